<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>polder-view</dc:identifier>
  <dc:title>Polders in beeld</dc:title>
  <dc:type>service</dc:type>
  <dc:relation>water-series</dc:relation>
  <dc:date>2020-01-02</dc:date>
  <dct:modified>2021-05-06</dct:modified>
  <dct:abstract>A view of the polders.</dct:abstract>
  <dct:isPartOf>water-series</dct:isPartOf>
  <dct:issued>2020-01-02</dct:issued>
  <dct:references scheme="OGC:WMS">https://example.org/ows</dct:references>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>52 4</ows:LowerCorner>
    <ows:UpperCorner>53 6</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
