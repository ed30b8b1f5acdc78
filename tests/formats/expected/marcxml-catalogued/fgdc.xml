<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Roe, Jane, 1901-1980</origin>
        <origin>Valley Survey. Map Division</origin>
        <pubdate>1979</pubdate>
        <title>Valley survey. Sheet 12, North part : land use</title>
        <geoform>Topographic maps; map</geoform>
        <pubinfo>
          <pubplace>Amherst, Mass.</pubplace>
          <publish>Valley Press</publish>
        </pubinfo>
        <othercit>Identifier: 10.5555/sheet.12</othercit>
        <onlink>https://example.org/12.tif</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>First paragraph.

Second paragraph.</abstract>
      <purpose>Unknown</purpose>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>1970</begdate>
          <enddate>1978</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>Unknown</update>
    </status>
    <spdom>
      <bounding>
        <westbc>-72.5</westbc>
        <eastbc>-72.375</eastbc>
        <northbc>42.375</northbc>
        <southbc>42.25</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>LCSH</themekt>
        <themekey>Land use</themekey>
      </theme>
      <place>
        <placekt>LCSH</placekt>
        <placekey>Massachusetts</placekey>
        <placekey>Amherst (Mass.)</placekey>
      </place>
      <temporal>
        <tempkt>LCSH</tempkt>
        <tempkey>20th century</tempkey>
      </temporal>
    </keywords>
    <accconst>Unknown</accconst>
    <useconst>Unknown</useconst>
  </idinfo>
  <dataqual>
    <logic>Unknown</logic>
    <complete>Unknown</complete>
    <lineage>
      <srcinfo>
        <srccite>
          <citeinfo>
            <origin>Unknown</origin>
            <pubdate>Unknown</pubdate>
            <title>Unknown</title>
          </citeinfo>
        </srccite>
        <srcscale>24000</srcscale>
        <typesrc>Unknown</typesrc>
        <srctime>
          <timeinfo><sngdate><caldate>Unknown</caldate></sngdate></timeinfo>
          <srccurr>Unknown</srccurr>
        </srctime>
        <srccitea>1:24000</srccitea>
        <srccontr>Unknown</srccontr>
      </srcinfo>
      <procstep>
        <procdesc>Unknown</procdesc>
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
        <digtinfo><formname>image/tiff</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer><networka><networkr>https://example.org/12.tif</networkr></networka></computer>
            <accinstr>Name: Scanned copy</accinstr>
          </onlinopt>
        </digtopt>
      </digform>
      <fees>Unknown</fees>
    </stdorder>
  </distinfo>
  <metainfo>
    <metd>20200102</metd>
    <metc>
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
    </metc>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
</metadata>
