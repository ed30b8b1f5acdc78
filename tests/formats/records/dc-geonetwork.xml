<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows" xmlns:geonet="http://www.fao.org/geonetwork">
<dc:identifier>firths</dc:identifier>
<dc:identifier>urn:isbn:978-0-306-40615-7</dc:identifier>
<dc:title>Firths</dc:title>
<dc:type>nonGeographicDataset</dc:type>
<dc:subject>oceans</dc:subject>
<dc:creator>Roe, J. R.</dc:creator>
<dct:created>2001</dct:created>
<dc:date>2001</dc:date>
<dc:coverage>North 56, South 55, East -2, West -4. (Forth)</dc:coverage>
<dct:license>https://example.org/licence</dct:license>
<dc:URI protocol="OGC:WMS-http-get-capabilities" name="firths" description="As a map">https://example.org/wms</dc:URI>
<ows:BoundingBox crs="urn:ogc:def:crs:EPSG::WGS 84 (EPSG:4326)"><ows:LowerCorner>-2 55</ows:LowerCorner><ows:UpperCorner>-4 56</ows:UpperCorner></ows:BoundingBox>
</csw:Record>
