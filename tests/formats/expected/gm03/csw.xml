<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>gm03-identifier</dc:identifier>
  <dc:title>German title</dc:title>
  <dc:type>series</dc:type>
  <dc:subject>Theme keyword</dc:subject>
  <dc:subject>Temporal keyword</dc:subject>
  <dc:subject>planningCadastre</dc:subject>
  <dc:subject>planningCadastre_Planning</dc:subject>
  <dc:format>Format name</dc:format>
  <dc:creator>German office</dc:creator>
  <dc:date>2014-03-02</dc:date>
  <dc:source>German lineage</dc:source>
  <dc:language>de</dc:language>
  <dc:rights>Use limitation text</dc:rights>
  <dct:modified>2019-05-06</dct:modified>
  <dct:abstract>German abstract</dct:abstract>
  <dct:spatial>Place keyword</dct:spatial>
  <dct:spatial>Place code</dct:spatial>
  <dct:accessRights>Other constraint text</dct:accessRights>
  <dct:accessRights>license</dct:accessRights>
  <dct:alternative>Alternative title text</dct:alternative>
  <dct:created>2014-03-02</dct:created>
  <dct:references>https://example.org/dataset</dct:references>
  <dct:references>https://example.org/download</dct:references>
  <dct:temporal>2001-02-03/2004-05-06</dct:temporal>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>46.25 7.125</ows:LowerCorner>
    <ows:UpperCorner>47.5 9.75</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
