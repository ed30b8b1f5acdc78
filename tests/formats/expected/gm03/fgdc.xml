<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>German office</origin>
        <pubdate>Unknown</pubdate>
        <title>German title</title>
        <edition>Edition text</edition>
        <serinfo>
          <sername>Collective title</sername>
          <issue>Unknown</issue>
        </serinfo>
        <othercit>Other title: French title; Other title: Alternative title text; Date of creation: 2014-03-02</othercit>
        <onlink>https://example.org/dataset</onlink>
        <onlink>https://example.org/download</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>German abstract</abstract>
      <purpose>Purpose text</purpose>
      <supplinf>Supplemental text</supplinf>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>20010203</begdate>
          <enddate>20040506</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Planned</progress>
      <update>continual</update>
    </status>
    <spdom>
      <bounding>
        <westbc>7.125</westbc>
        <eastbc>9.75</eastbc>
        <northbc>47.5</northbc>
        <southbc>46.25</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>Theme keyword</themekey>
      </theme>
      <theme>
        <themekt>ISO 19115 Topic Category</themekt>
        <themekey>planningCadastre</themekey>
        <themekey>planningCadastre_Planning</themekey>
      </theme>
      <place>
        <placekt>None</placekt>
        <placekey>Place keyword</placekey>
        <placekey>Place code</placekey>
      </place>
      <temporal>
        <tempkt>None</tempkt>
        <tempkey>Temporal keyword</tempkey>
      </temporal>
    </keywords>
    <accconst>Other constraint text; license</accconst>
    <useconst>Use limitation text</useconst>
    <ptcontac>
      <cntinfo>
        <cntperp><cntper>Person with no role</cntper></cntperp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </ptcontac>
    <datacred>German office (custodian)</datacred>
  </idinfo>
  <dataqual>
    <logic>Unknown</logic>
    <complete>Unknown</complete>
    <lineage>
      <procstep>
        <procdesc>German lineage</procdesc>
        <procdate>Unknown</procdate>
      </procstep>
    </lineage>
  </dataqual>
  <spdoinfo><direct>Vector</direct></spdoinfo>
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
            <computer><networka><networkr>https://example.org/download</networkr></networka></computer>
            <accinstr>Name: Download link</accinstr>
          </onlinopt>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>Format name</formname></digtinfo>
        <digtopt>
          <offoptn>
            <offmedia>Unknown</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
        </digtopt>
      </digform>
      <fees>Unknown</fees>
    </stdorder>
  </distinfo>
  <metainfo>
    <metd>20190506</metd>
    <metc>
      <cntinfo>
        <cntorgp><cntorg>Metadata organisation</cntorg></cntorgp>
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
