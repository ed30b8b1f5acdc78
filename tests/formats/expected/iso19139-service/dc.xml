<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>service-identifier</dc:identifier>
  <dc:identifier>https://example.org/operation</dc:identifier>
  <dc:title>Service title</dc:title>
  <dc:contributor>Owner person</dc:contributor>
  <dc:date>2018-03-04</dc:date>
  <dc:type>service</dc:type>
  <dc:coverage>westlimit=1; southlimit=3; eastlimit=2; northlimit=4</dc:coverage>
</srw_dc:dc>
