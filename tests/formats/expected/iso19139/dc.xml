<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>iso-identifier</dc:identifier>
  <dc:identifier>https://example.org/dataset</dc:identifier>
  <dc:identifier>https://example.org/download</dc:identifier>
  <dc:identifier>https://example.org/distributor</dc:identifier>
  <dc:title>Title text</dc:title>
  <dc:creator>Originator organisation</dc:creator>
  <dc:subject>First keyword</dc:subject>
  <dc:subject>Second keyword</dc:subject>
  <dc:subject>inlandWaters</dc:subject>
  <dc:subject>environment</dc:subject>
  <dc:subject>Temporal keyword</dc:subject>
  <dc:description>Abstract text</dc:description>
  <dc:publisher>Publisher person</dc:publisher>
  <dc:date>2013-04</dc:date>
  <dc:type>series</dc:type>
  <dc:type>mapDigital</dc:type>
  <dc:format>Resource format</dc:format>
  <dc:format>Distribution format</dc:format>
  <dc:format>Distributor format</dc:format>
  <dc:source>Lineage statement</dc:source>
  <dc:language>fra</dc:language>
  <dc:relation>Parent identifier</dc:relation>
  <dc:relation>Related title</dc:relation>
  <dc:coverage>Place keyword</dc:coverage>
  <dc:coverage>Place code</dc:coverage>
  <dc:coverage>westlimit=5.5; southlimit=45.75; eastlimit=10.25; northlimit=47.875</dc:coverage>
  <dc:coverage>1998-02/2000-02</dc:coverage>
  <dc:coverage>1965-07-08</dc:coverage>
  <dc:rights>copyright</dc:rights>
  <dc:rights>Use limitation text</dc:rights>
  <dc:rights>Other constraint text</dc:rights>
  <dc:rights>patentPending</dc:rights>
</srw_dc:dc>
