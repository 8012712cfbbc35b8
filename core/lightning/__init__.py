"""Lightning risk to IEC 62305-2.

A `description.Description` holds what is known of a structure. `resolve.resolve` turns it into a
`model.Building` of plain numbers, `risk.assess` judges that, and `protection.search` improves it.
"""
