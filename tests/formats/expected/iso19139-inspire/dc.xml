<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>polders</dc:identifier>
  <dc:identifier>https://example.org/ows</dc:identifier>
  <dc:identifier>https://example.org/polders.gpkg</dc:identifier>
  <dc:identifier>polders-1</dc:identifier>
  <dc:identifier>https://doi.org/10.5555/Polders.1</dc:identifier>
  <dc:title>De polders</dc:title>
  <dc:creator>Anna Visser</dc:creator>
  <dc:subject>Hydrography</dc:subject>
  <dc:subject>inlandWaters</dc:subject>
  <dc:subject>Holocene peat</dc:subject>
  <dc:description>First paragraph, which is wrapped over two lines.

Second paragraph.</dc:description>
  <dc:contributor>Waterschap Voorbeeld</dc:contributor>
  <dc:date>2001-02-03</dc:date>
  <dc:type>dataset</dc:type>
  <dc:format>GeoPackage</dc:format>
  <dc:source>Traced from air photographs.</dc:source>
  <dc:language>nld</dc:language>
  <dc:relation>water-series</dc:relation>
  <dc:coverage>Holland</dc:coverage>
  <dc:coverage>westlimit=4; southlimit=52; eastlimit=6; northlimit=53</dc:coverage>
  <dc:coverage>1990-05-01/..</dc:coverage>
  <dc:rights>Open to all</dc:rights>
  <dc:rights>Attribution licence</dc:rights>
  <dc:rights>https://example.org/licence</dc:rights>
</srw_dc:dc>
