<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>sheet-12</dc:identifier>
  <dc:title>Valley survey. Sheet 12, North part : land use</dc:title>
  <dc:type>dataset</dc:type>
  <dc:subject>Land use</dc:subject>
  <dc:subject>20th century</dc:subject>
  <dc:creator>Roe, Jane, 1901-1980</dc:creator>
  <dc:creator>Valley Survey. Map Division</dc:creator>
  <dc:publisher>Valley Press</dc:publisher>
  <dc:date>1979</dc:date>
  <dc:language>eng</dc:language>
  <dc:language>fre</dc:language>
  <dct:modified>2020-01-02</dct:modified>
  <dct:abstract>First paragraph.

Second paragraph.</dct:abstract>
  <dct:spatial>Massachusetts</dct:spatial>
  <dct:spatial>Amherst (Mass.)</dct:spatial>
  <dct:issued>1979</dct:issued>
  <dct:references scheme="image/tiff">https://example.org/12.tif</dct:references>
  <dct:temporal>1970/1978</dct:temporal>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>42.25 -72.5</ows:LowerCorner>
    <ows:UpperCorner>42.375 -72.375</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
