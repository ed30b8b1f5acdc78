<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo>
    <nonSort>The </nonSort>
    <title>title text &amp; Môn</title>
  </titleInfo>
  <titleInfo type="alternative"><title>Alternative title text</title></titleInfo>
  <name type="corporate">
    <namePart>First originator</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="corporate">
    <namePart>Second originator</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="corporate">
    <namePart>Supplier name</namePart>
    <role><roleTerm type="text">distributor</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>map</genre>
  <genre>dataset</genre>
  <originInfo><frequency>monthly</frequency></originInfo>
  <physicalDescription>
    <form authority="marcform">electronic</form>
    <form>Format name</form>
  </physicalDescription>
  <abstract>Abstract text, which is long enough to be wrapped in an outline of seventy-two columns.</abstract>
  <note displayLabel="Supplemental information">Reference system text</note>
  <note displayLabel="Status">Complete</note>
  <subject><topic>First keyword</topic></subject>
  <subject><topic>Second keyword</topic></subject>
  <subject><geographic>Northern Ireland</geographic></subject>
  <subject><geographic>Administrative area</geographic></subject>
  <subject><geographic>Postcode district</geographic></subject>
  <subject>
    <temporal encoding="w3cdtf" point="start">1988-02-03</temporal>
    <temporal encoding="w3cdtf" point="end">1991-04</temporal>
  </subject>
  <subject>
    <cartographics>
      <scale>Scale not given</scale>
      <coordinates>(W 4°45ʹ00ʺ--E 1°30ʹ00ʺ/N 53°30ʹ00ʺ--N 51°07ʹ30ʺ)</coordinates>
    </cartographics>
  </subject>
  <subject>
    <cartographics>
      <scale>Scale not given</scale>
      <coordinates>(W 6°00ʹ00ʺ--W 5°00ʹ00ʺ/N 55°00ʹ00ʺ--N 54°00ʹ00ʺ)</coordinates>
    </cartographics>
  </subject>
  <relatedItem><titleInfo><title>Associated dataset</title></titleInfo></relatedItem>
  <location><url displayLabel="Supplier" note="information">https://example.org/supplier</url></location>
  <accessCondition type="restriction on access">financial</accessCondition>
  <accessCondition type="use and reproduction">Use constraint text</accessCondition>
  <recordInfo>
    <recordChangeDate encoding="w3cdtf">2016-11-02</recordChangeDate>
    <recordIdentifier>ngdf-file</recordIdentifier>
  </recordInfo>
</mods>
