<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Creator name</origin>
        <pubdate>200304</pubdate>
        <title>An untranslated title</title>
        <geoform>http://purl.org/dc/dcmitype/Service; Second type</geoform>
        <pubinfo>
          <pubplace>Unknown</pubplace>
          <publish>Publisher name</publish>
        </pubinfo>
        <othercit>Other title: Second title; Other title: Alternative title text; Date of creation: 2000-05-06</othercit>
        <onlink>https://example.org/identifier</onlink>
        <onlink>https://example.org/reference</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Abstract text

Description text</abstract>
      <purpose>Unknown</purpose>
    </descript>
    <timeperd>
      <timeinfo>
        <mdattim>
          <sngdate><caldate>1961</caldate></sngdate>
          <sngdate><caldate>197503</caldate></sngdate>
        </mdattim>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>Periodicity text</update>
    </status>
    <spdom>
      <bounding>
        <westbc>170</westbc>
        <eastbc>-175.25</eastbc>
        <northbc>0</northbc>
        <southbc>-20.5</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>urn:example:thesaurus</themekt>
        <themekey>First keyword</themekey>
      </theme>
      <theme>
        <themekt>None</themekt>
        <themekey>Second keyword</themekey>
      </theme>
      <place>
        <placekt>None</placekt>
        <placekey>Place name</placekey>
      </place>
      <temporal>
        <tempkt>None</tempkt>
        <tempkey>Period name</tempkey>
      </temporal>
    </keywords>
    <accconst>Access rights text</accconst>
    <useconst>Rights text; Licence text</useconst>
    <ptcontac>
      <cntinfo>
        <cntorgp><cntorg>Contributor name</cntorg></cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </ptcontac>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>Relation text</title>
      </citeinfo>
    </crossref>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>Parent text</title>
      </citeinfo>
    </crossref>
  </idinfo>
  <dataqual>
    <logic>Unknown</logic>
    <complete>Unknown</complete>
    <lineage>
      <procstep>
        <procdesc>Source text</procdesc>
        <procdate>Unknown</procdate>
      </procstep>
    </lineage>
  </dataqual>
  <distinfo>
    <distrib>
      <cntinfo>
        <cntperp><cntper>Unknown</cntper></cntperp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </distrib>
    <distliab>Unknown</distliab>
    <stdorder>
      <digform>
        <digtinfo><formname>Unknown</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer><networka><networkr>https://example.org/reference</networkr></networka></computer>
            <accinstr>Name: Reference label</accinstr>
          </onlinopt>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>Format name</formname></digtinfo>
        <digtopt>
          <offoptn>
            <offmedia>Medium text</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
        </digtopt>
      </digform>
      <fees>Unknown</fees>
    </stdorder>
  </distinfo>
  <metainfo>
    <metd>20120708</metd>
    <metc>
      <cntinfo>
        <cntorgp><cntorg>Contributor name</cntorg></cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </metc>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
</metadata>
