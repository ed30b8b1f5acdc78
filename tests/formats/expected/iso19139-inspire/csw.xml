<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>polders</dc:identifier>
  <dc:title>De polders</dc:title>
  <dc:type>dataset</dc:type>
  <dc:subject>Hydrography</dc:subject>
  <dc:subject>inlandWaters</dc:subject>
  <dc:subject>Holocene peat</dc:subject>
  <dc:format>GeoPackage</dc:format>
  <dc:relation>water-series</dc:relation>
  <dc:creator>Anna Visser</dc:creator>
  <dc:contributor>Waterschap Voorbeeld</dc:contributor>
  <dc:date>2001-02-03</dc:date>
  <dc:source>Traced from air photographs.</dc:source>
  <dc:language>nld</dc:language>
  <dc:rights>Attribution licence</dc:rights>
  <dct:modified>2021-05-06</dct:modified>
  <dct:abstract>First paragraph, which is wrapped over two lines.

Second paragraph.</dct:abstract>
  <dct:spatial>Holland</dct:spatial>
  <dct:accessRights>Open to all</dct:accessRights>
  <dct:created>2001-02-03</dct:created>
  <dct:isPartOf>water-series</dct:isPartOf>
  <dct:license>https://example.org/licence</dct:license>
  <dct:references scheme="OGC:WMS">https://example.org/ows</dct:references>
  <dct:references scheme="OGC:WFS">https://example.org/ows</dct:references>
  <dct:references scheme="GeoPackage">https://example.org/polders.gpkg</dct:references>
  <dct:temporal>1990-05-01/..</dct:temporal>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>52 4</ows:LowerCorner>
    <ows:UpperCorner>53 6</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
