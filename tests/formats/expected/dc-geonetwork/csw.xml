<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>firths</dc:identifier>
  <dc:identifier>urn:isbn:978-0-306-40615-7</dc:identifier>
  <dc:title>Firths</dc:title>
  <dc:type>nonGeographicDataset</dc:type>
  <dc:subject>oceans</dc:subject>
  <dc:creator>Roe, J. R.</dc:creator>
  <dc:date>2001</dc:date>
  <dc:coverage>North 56, South 55, East -2, West -4. (Forth)</dc:coverage>
  <dct:created>2001</dct:created>
  <dct:license>https://example.org/licence</dct:license>
  <dct:references scheme="OGC:WMS-http-get-capabilities">https://example.org/wms</dct:references>
  <dct:references scheme="OGC:WMS">https://example.org/wms</dct:references>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>55 -4</ows:LowerCorner>
    <ows:UpperCorner>56 -2</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
