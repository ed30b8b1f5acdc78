<?xml version="1.0"?>
<metadata xml:lang="en">
  <Esri>
    <ArcGISFormat>1.0</ArcGISFormat><ModDate>20200227</ModDate>
    <DataProperties>
      <itemProps><itemName>roads</itemName><itemLocation><linkage>Server=secrethost; Service=5151; Database=gis; User=secretuser</linkage></itemLocation></itemProps>
      <lineage><Process ToolSource="c:\secretdrive\tools">Merge</Process></lineage>
    </DataProperties>
  </Esri>
  <idinfo>
    <citation><citeinfo><origin>Example Highways</origin><title>Stale title</title><onlink>\\secretshare\gis\roads.shp</onlink></citeinfo></citation>
    <spdom><bounding><westbc>-100</westbc><eastbc>-90</eastbc><northbc>40</northbc><southbc>30</southbc></bounding></spdom>
  </idinfo>
  <dataIdInfo>
    <idCitation><resTitle>Roads of the Fens</resTitle><date><createDate>1993-01-01T00:00:00</createDate></date></idCitation>
    <idAbs>&lt;DIV STYLE="text-align:Left;"&gt;&lt;P&gt;&lt;SPAN&gt;Metalled roads.&lt;/SPAN&gt;&lt;/P&gt;&lt;P&gt;Copied from D:\secret folder\old\roads.gdb in 2019.&lt;/P&gt;&lt;/DIV&gt;</idAbs>
    <idStatus><ProgCd value="004"/></idStatus>
    <idPoC><rpOrgName>Example County</rpOrgName><role><RoleCd value="002"/></role><rpCntInfo><cntAddress><city>Ely</city></cntAddress></rpCntInfo></idPoC>
    <searchKeys><keyword>roads</keyword></searchKeys>
    <placeKeys><keyword>Ely
March</keyword></placeKeys>
    <tpCat><TopicCatCd value="018"/></tpCat>
    <resConst><LegConsts><useConsts><RestrictCd value="008"/></useConsts><othConsts>Credit the county.</othConsts></LegConsts></resConst>
    <dataLang><languageCode value="eng"/></dataLang>
    <dataScale><equScale><rfDenom>24000</rfDenom></equScale></dataScale>
    <dataExt>
      <geoEle><GeoBndBox esriExtentType="search"><westBL>0</westBL><eastBL>1</eastBL><northBL>53</northBL><southBL>52</southBL></GeoBndBox></geoEle>
      <tempEle><TempExtent><exTemp><TM_Period><tmBegin>2011-01-01T00:00:00</tmBegin></TM_Period></exTemp></TempExtent></tempEle>
    </dataExt>
  </dataIdInfo>
  <distInfo><distTranOps><onLineSrc><linkage>https://example.org/ows</linkage><protocol>OGC:WMS</protocol><orName>roads</orName></onLineSrc></distTranOps></distInfo>
  <mdFileID>copied-with-the-data</mdFileID>
  <Binary><Thumbnail><Data>secretpicture</Data></Thumbnail></Binary>
</metadata>
