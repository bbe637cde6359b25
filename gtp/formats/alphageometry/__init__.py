"""The problem format of AlphaGeometry, read by translating it to `.geo`."""
