<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco" xmlns:gml="http://www.opengis.net/gml/3.2">
  <fileIdentifier><gco:CharacterString>swiss-identifier</gco:CharacterString></fileIdentifier>
  <language><gco:CharacterString>ger</gco:CharacterString></language>
  <contact gco:nilReason="unknown"/>
  <dateStamp><gco:Date>2020-01-02</gco:Date></dateStamp>
  <locale><PT_Locale id="second"><languageCode><LanguageCode codeList="#LanguageCode" codeListValue="fre"/></languageCode></PT_Locale></locale>
  <identificationInfo>
    <MD_DataIdentification>
      <citation>
        <CI_Citation>
          <title>
            <gco:CharacterString>German title</gco:CharacterString>
            <PT_FreeText>
              <textGroup><LocalisedCharacterString locale="#second">French title</LocalisedCharacterString></textGroup>
              <textGroup><LocalisedCharacterString locale="#IT">Italian title</LocalisedCharacterString></textGroup>
              <textGroup><LocalisedCharacterString locale="#EN"/></textGroup>
            </PT_FreeText>
          </title>
          <date>
            <CI_Date>
              <date><gco:Date>2009-08-07</gco:Date></date>
              <dateType><CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="revision"/></dateType>
            </CI_Date>
          </date>
        </CI_Citation>
      </citation>
      <abstract>
        <PT_FreeText>
          <textGroup><LocalisedCharacterString locale="#FR">French abstract</LocalisedCharacterString></textGroup>
          <textGroup><LocalisedCharacterString locale="#DE">German abstract</LocalisedCharacterString></textGroup>
        </PT_FreeText>
      </abstract>
      <status><MD_ProgressCode codeList="#MD_ProgressCode" codeListValue="historicalArchive"/></status>
      <pointOfContact>
        <CI_ResponsibleParty>
          <individualName><gco:CharacterString>Forename Surname</gco:CharacterString></individualName>
          <organisationName>
            <gco:CharacterString>German office</gco:CharacterString>
            <PT_FreeText>
              <textGroup><LocalisedCharacterString locale="#FR">French office</LocalisedCharacterString></textGroup>
              <textGroup><LocalisedCharacterString locale="#DE">German office</LocalisedCharacterString></textGroup>
            </PT_FreeText>
          </organisationName>
          <contactInfo><CI_Contact><address><CI_Address><deliveryPoint><gco:CharacterString>Street name 12</gco:CharacterString></deliveryPoint></CI_Address></address></CI_Contact></contactInfo>
          <role><CI_RoleCode codeList="#CI_RoleCode" codeListValue="custodian"/></role>
        </CI_ResponsibleParty>
      </pointOfContact>
      <descriptiveKeywords>
        <MD_Keywords>
          <keyword>
            <gco:CharacterString>German keyword</gco:CharacterString>
            <PT_FreeText><textGroup><LocalisedCharacterString locale="#locale-fr">French keyword</LocalisedCharacterString></textGroup></PT_FreeText>
          </keyword>
        </MD_Keywords>
      </descriptiveKeywords>
      <language gco:nilReason="unknown"/>
      <extent>
        <EX_Extent>
          <temporalElement>
            <EX_TemporalExtent>
              <extent>
                <gml:TimePeriod gml:id="geometry-1">
                  <gml:begin><gml:TimeInstant gml:id="geometry-3"><gml:timePosition>1999</gml:timePosition></gml:TimeInstant></gml:begin>
                  <gml:endPosition indeterminatePosition="now"/>
                </gml:TimePeriod>
              </extent>
            </EX_TemporalExtent>
          </temporalElement>
        </EX_Extent>
      </extent>
    </MD_DataIdentification>
  </identificationInfo>
</MD_Metadata>
