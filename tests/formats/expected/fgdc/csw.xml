<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>fgdc-file</dc:identifier>
  <dc:title>A title text</dc:title>
  <dc:type>dataset</dc:type>
  <dc:subject>First keyword</dc:subject>
  <dc:subject>Second keyword</dc:subject>
  <dc:subject>Temporal keyword</dc:subject>
  <dc:format>Format name</dc:format>
  <dc:relation>Related title</dc:relation>
  <dc:creator>First originator</dc:creator>
  <dc:creator>Second originator</dc:creator>
  <dc:publisher>Publisher name</dc:publisher>
  <dc:date>2003-04-05</dc:date>
  <dc:source>Process description</dc:source>
  <dc:language>en</dc:language>
  <dc:rights>Use constraint text</dc:rights>
  <dct:modified>2011-12-13</dct:modified>
  <dct:abstract>Abstract text</dct:abstract>
  <dct:spatial>Place keyword</dct:spatial>
  <dct:accessRights>Access constraint text</dct:accessRights>
  <dct:issued>2003-04-05</dct:issued>
  <dct:references>https://example.org/citation</dct:references>
  <dct:references scheme="Format name">ftp://example.org/download</dct:references>
  <dct:temporal>1979-06-07/1981-08-09</dct:temporal>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>-13.76 -71.5</ows:LowerCorner>
    <ows:UpperCorner>-12.125 -70.25</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
