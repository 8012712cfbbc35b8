from headless import import_checkout

import_checkout()
