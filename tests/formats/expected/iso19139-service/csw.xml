<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>service-identifier</dc:identifier>
  <dc:title>Service title</dc:title>
  <dc:type>service</dc:type>
  <dc:contributor>Owner person</dc:contributor>
  <dc:date>2018-03-04</dc:date>
  <dct:created>2018-03-04</dct:created>
  <dct:references>https://example.org/operation</dct:references>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>3 1</ows:LowerCorner>
    <ows:UpperCorner>4 2</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
