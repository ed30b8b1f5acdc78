"""The XML namespaces that several formats use."""

DC = "http://purl.org/dc/elements/1.1/"
DCT = "http://purl.org/dc/terms/"
GCO = "http://www.isotc211.org/2005/gco"
GMD = "http://www.isotc211.org/2005/gmd"
