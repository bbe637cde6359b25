"""GeoGebra's drawings, translated to `.geo`. Nothing in a file is ever run."""
