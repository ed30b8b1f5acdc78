<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>marc-identifier</dc:identifier>
  <dc:title>Title text : subtitle text</dc:title>
  <dc:type>dataset</dc:type>
  <dc:subject>Controlled keyword</dc:subject>
  <dc:subject>Free keyword</dc:subject>
  <dc:creator>Main person, 1900</dc:creator>
  <dc:creator>Main body</dc:creator>
  <dc:creator>Added person</dc:creator>
  <dc:creator>Added body</dc:creator>
  <dc:publisher>First publisher</dc:publisher>
  <dc:publisher>Second publisher</dc:publisher>
  <dc:date>1987</dc:date>
  <dc:rights>Use constraint text</dc:rights>
  <dct:abstract>Abstract text</dct:abstract>
  <dct:spatial>Place keyword</dct:spatial>
  <dct:accessRights>Access constraint text</dct:accessRights>
  <dct:alternative>Alternative title text</dct:alternative>
  <dct:issued>1987</dct:issued>
  <dct:issued>1992</dct:issued>
  <dct:references>https://example.org/link</dct:references>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>-10.126667 -4.758333</ows:LowerCorner>
    <ows:UpperCorner>53.5 1.5</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
