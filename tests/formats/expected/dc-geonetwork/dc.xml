<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>firths</dc:identifier>
  <dc:identifier>https://example.org/wms</dc:identifier>
  <dc:identifier>urn:isbn:978-0-306-40615-7</dc:identifier>
  <dc:title>Firths</dc:title>
  <dc:creator>Roe, J. R.</dc:creator>
  <dc:subject>oceans</dc:subject>
  <dc:date>2001</dc:date>
  <dc:type>nonGeographicDataset</dc:type>
  <dc:coverage>Forth</dc:coverage>
  <dc:coverage>westlimit=-4; southlimit=55; eastlimit=-2; northlimit=56</dc:coverage>
  <dc:rights>https://example.org/licence</dc:rights>
</srw_dc:dc>
