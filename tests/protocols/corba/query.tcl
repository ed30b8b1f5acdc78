# Usage: tclsh query.tcl IOR. Begins a session with Combat, which shares no code with omniORB, and searches.
package require combat
corba::init
fconfigure stdout -encoding utf-8

proc id {name} { return IDL:opengis.org/OGC_CatalogService/$name:1.0 }
proc struct {name members} { list struct [id $name] $members }

set message [struct CG_Message [list sessionID {long long} destinationID wstring \
    requestID [struct CG_RequestID {sessionID {long long} counter long}] additionalInfo wstring]]
set name [list union [id CG_CollectionName] long {1 wstring 2 wstring}]
set format {enum {XML HTML TXT NV}}
set request [struct CG_QueryRequest [list base $message \
    queryExpression [struct CG_QueryExpression {theQuery wstring theNamespace wstring
        theLanguage {enum {OGC_Common OGC_Filter}} queryParameters any}] \
    resultType {enum {validate resultSetID hits results}} iteratorSize long cursor long returnFormat $format \
    presentation [list union [id CG_PresentationDescription] long {1 {sequence wstring} 2 {enum {full summary brief}}}] \
    sortField {sequence long} queryScope {enum {distributed locale}} collectionID $name \
    catalogType {enum {product collection service}} asynchronous boolean maxLevel long]]
set response [struct CG_QueryResponse [list base $message \
    retrievedData [struct CG_ReturnData [list encoding $format payload any]] resultSetID $name \
    status {enum {success successResultsAvailable}} hits long cursor long]]

set object [corba::string_to_object [lindex $argv 0]]
set base {sessionID 0 destinationID {} requestID {sessionID 0 counter 1} additionalInfo {}}
set session [struct CG_InitSessionRequest [list base $message]]
set base [dict get [corba::dii $object [list $session initSession [list [list in $session]]] [list base $base]] base]

proc search {query format} {
    global object request response base
    set invalid [list exception [id InvalidQuery] {diagnostic wstring}]
    corba::dii $object [list $response query [list [list in $request]] [list $invalid]] [list base $base \
        queryExpression [list theQuery $query theNamespace {} theLanguage OGC_Common queryParameters {null {}}] \
        resultType results iteratorSize 10 cursor 1 returnFormat $format presentation {2 brief} sortField {} \
        queryScope locale collectionID {1 {}} catalogType product asynchronous 0 maxLevel 0]
}

foreach format {XML NV} { puts [dict get [search "dc:title like 'T\u0177%'" $format] retrievedData payload] }
catch {search "nonsense = 1" XML} refusal
puts $refusal
