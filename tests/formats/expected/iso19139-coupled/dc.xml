<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>polder-view</dc:identifier>
  <dc:identifier>https://example.org/ows</dc:identifier>
  <dc:title>Polders in beeld</dc:title>
  <dc:description>A view of the polders.</dc:description>
  <dc:date>2020-01-02</dc:date>
  <dc:type>service</dc:type>
  <dc:relation>water-series</dc:relation>
  <dc:coverage>westlimit=4; southlimit=52; eastlimit=6; northlimit=53</dc:coverage>
</srw_dc:dc>
