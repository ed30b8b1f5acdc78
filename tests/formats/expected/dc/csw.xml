<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>dc-identifier</dc:identifier>
  <dc:identifier>https://example.org/identifier</dc:identifier>
  <dc:title>An untranslated title</dc:title>
  <dc:title>Second title</dc:title>
  <dc:type>http://purl.org/dc/dcmitype/Service</dc:type>
  <dc:type>Second type</dc:type>
  <dc:subject scheme="urn:example:thesaurus">First keyword</dc:subject>
  <dc:subject>Second keyword</dc:subject>
  <dc:format>Format name</dc:format>
  <dc:relation>Relation text</dc:relation>
  <dc:creator>Creator name</dc:creator>
  <dc:description>Description text</dc:description>
  <dc:publisher>Publisher name</dc:publisher>
  <dc:contributor>Contributor name</dc:contributor>
  <dc:date>2001/2002</dc:date>
  <dc:source>Source text</dc:source>
  <dc:language>cym</dc:language>
  <dc:coverage>1961</dc:coverage>
  <dc:coverage>1975-03</dc:coverage>
  <dc:rights>Rights text</dc:rights>
  <dct:modified>2012-07-08</dct:modified>
  <dct:abstract>Abstract text</dct:abstract>
  <dct:spatial>Place name</dct:spatial>
  <dct:accessRights>Access rights text</dct:accessRights>
  <dct:alternative>Alternative title text</dct:alternative>
  <dct:created>2000-05-06</dct:created>
  <dct:isPartOf>Parent text</dct:isPartOf>
  <dct:issued>2003-04</dct:issued>
  <dct:license>Licence text</dct:license>
  <dct:medium>Medium text</dct:medium>
  <dct:references>https://example.org/identifier</dct:references>
  <dct:references>https://example.org/reference</dct:references>
  <dct:temporal>Period name</dct:temporal>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>-20.5 170</ows:LowerCorner>
    <ows:UpperCorner>0 -175.25</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
