<?xml version="1.0" encoding="UTF-8"?>
<metadata>
  <idinfo>
    <citation><citeinfo>
      <origin>First originator</origin><origin>Second originator</origin>
      <pubdate>20030405</pubdate>
      <title>A title text</title>
      <edition>Edition text</edition>
      <geoform>vector digital data</geoform>
      <serinfo><sername>Series name</sername></serinfo>
      <pubinfo><pubplace>Publication place</pubplace><publish>Publisher name</publish></pubinfo>
      <othercit>Other citation text</othercit>
      <onlink>https://example.org/citation</onlink>
    </citeinfo></citation>
    <descript>
      <abstract>Abstract text</abstract><purpose>Purpose text</purpose>
      <supplinf>Supplemental text</supplinf><langdata>en</langdata>
    </descript>
    <timeperd><timeinfo><rngdates>
      <begdate>19790607</begdate><begtime>0830</begtime><enddate>19810809</enddate><endtime>1745</endtime>
    </rngdates></timeinfo></timeperd>
    <status><progress>Planned</progress><update>As needed</update></status>
    <spdom>
      <bounding><westbc>-71.5</westbc><eastbc>-70.25</eastbc><northbc>-12.125</northbc><southbc>-13.76</southbc></bounding>
      <dsgpoly><dsgpolyo><gring>Outer ring</gring></dsgpolyo><dsgpolyx><gring>Exclusion ring</gring></dsgpolyx></dsgpoly>
    </spdom>
    <keywords>
      <theme><themekt>Theme thesaurus</themekt><themekey>First keyword</themekey><themekey>Second keyword</themekey></theme>
      <place><placekt>Place thesaurus</placekt><placekey>Place keyword</placekey></place>
      <temporal><tempkey>Temporal keyword</tempkey></temporal>
    </keywords>
    <accconst>Access constraint text</accconst>
    <useconst>Use constraint text</useconst>
    <ptcontac><cntinfo>
      <cntorgp><cntorg>Contact organisation</cntorg><cntper>Contact person</cntper></cntorgp>
      <cntaddr>
        <address>First address line</address><address/><address>Second address line</address>
        <city>Contact city</city><state>Contact state</state>
        <postal>Contact postcode</postal><country>Contact country</country>
      </cntaddr>
      <cntvoice>First telephone</cntvoice><cntvoice>Second telephone</cntvoice>
      <cntfax>Contact fax</cntfax><cntemail>contact@example.org</cntemail><hours>Hours text</hours>
    </cntinfo></ptcontac>
    <browse><browsen>sample.png</browsen><browsed>Sample description</browsed><browset>Sample type</browset></browse>
    <crossref><citeinfo><origin>Related originator</origin><title>Related title</title></citeinfo></crossref>
  </idinfo>
  <dataqual><lineage>
    <srcinfo><srcscale>24000</srcscale><typesrc>Source medium</typesrc><srccontr>Source contribution</srccontr></srcinfo>
    <procstep><procdesc>Process description</procdesc></procstep>
  </lineage></dataqual>
  <spdoinfo><indspref>Indirect reference text</indspref><direct>Vector</direct></spdoinfo>
  <spref><horizsys>
    <cordsysn><geogcsn>Geographic system</geogcsn><projcsn>Projected system</projcsn></cordsysn>
    <planar><gridsys><gridsysn>Grid name</gridsysn></gridsys><mapproj><mapprojn>Projection name</mapprojn></mapproj></planar>
    <geodetic><horizdn>Datum name</horizdn></geodetic>
  </horizsys></spref>
  <eainfo><detailed>
    <enttyp><enttypl>Entity label</enttypl><enttypd>Entity definition</enttypd></enttyp>
    <attr><attrlabl>Attribute label</attrlabl><attrdef>Attribute definition</attrdef></attr>
  </detailed></eainfo>
  <distinfo>
    <distrib><cntinfo><cntperp><cntper>Distributor person</cntper></cntperp></cntinfo></distrib>
    <resdesc>Resource description</resdesc>
    <stdorder>
      <digform>
        <digtinfo><formname>Format name</formname></digtinfo>
        <digtopt>
          <onlinopt><computer><networka><networkr>ftp://example.org/download</networkr></networka></computer></onlinopt>
          <offoptn><offmedia>CD-ROM</offmedia></offoptn>
        </digtopt>
      </digform>
      <fees>Fees text</fees><ordering>Ordering text</ordering>
    </stdorder>
    <techpreq>Prerequisites text</techpreq>
    <availabl><timeinfo><sngdate><caldate>2005</caldate></sngdate><begtime>0900</begtime></timeinfo></availabl>
  </distinfo>
  <metainfo>
    <metd>20111213</metd>
    <metc><cntinfo><cntorgp><cntorg>Metadata organisation</cntorg></cntorgp></cntinfo></metc>
  </metainfo>
</metadata>
