<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <ListRecords>
    <record><header><identifier>oai:example.org:1</identifier></header>
      <metadata><metadata><idinfo><citation><citeinfo><title>Washes of the Fens</title></citeinfo></citation></idinfo></metadata></metadata>
    </record>
    <record><header status="deleted"><identifier>oai:example.org:2</identifier></header></record>
    <record><header><identifier>oai:example.org:3</identifier></header>
      <metadata><oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"><dc:identifier>fen-reeds</dc:identifier><dc:title>Reeds of the Fens</dc:title></oai_dc:dc></metadata>
    </record>
    <resumptionToken>more</resumptionToken>
  </ListRecords>
</OAI-PMH>
