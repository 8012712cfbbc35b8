import pytest
from headless import import_checkout
from other_numpy import refuse_what_where_would_wrap
from thorough import is_thorough

import_checkout()
refuse_what_where_would_wrap()


def pytest_addoption(parser):
    parser.addoption("--thorough", action="store_true", help="run the slowest tests too")


def pytest_collection_modifyitems(config, items):
    for item in [] if config.getoption("thorough") else filter(is_thorough, items):
        item.add_marker(pytest.mark.skip(reason="slow: it runs with --thorough"))
