"""The problems of AlphaGeometry, Newclid and AlphaGeometry 2, translated to `.geo`."""
