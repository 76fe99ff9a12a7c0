import pytest
from hypothesis import HealthCheck, settings

from core.text import catalogues, language
from tests import pseudo_language

pytest.register_assert_rewrite("tests.support", "tests.browser.tab")
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_data_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("ROOTPRINT_DATA", str(tmp_path / "data"))


@pytest.fixture(scope="session")
def pseudo_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locales")
    pseudo_language.write(folder)
    return folder


@pytest.fixture
def with_pseudo(pseudo_folder, monkeypatch):
    """The made-up language can be chosen, here and in any server that the test starts."""
    monkeypatch.setenv(catalogues.OWN_FOLDER_VARIABLE, str(pseudo_folder))
    catalogues.files.cache_clear()
    yield
    catalogues.files.cache_clear()


@pytest.fixture
def in_pseudo(with_pseudo):
    with language.speaking(pseudo_language.CODE):
        yield
