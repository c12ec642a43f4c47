"""The makers' figures as CSV, behind one strict loader. The audit is in `catalogs.audit`."""

from catalogs.loader import load_catalog
from catalogs.tables import CatalogError

__all__ = ["CatalogError", "load_catalog"]
