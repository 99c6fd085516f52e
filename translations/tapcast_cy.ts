<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cy_GB" sourcelanguage="en_GB">
<extra-status>Model-made and unreviewed</extra-status>
<context>
    <name>QFileDialog</name>
    <message>
        <source>Look in:</source>
        <translation>Edrych yn:</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>&amp;Enw&apos;r ffeil:</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>Ffeiliau o fath:</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Agor</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Cadw</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>Iawn</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Canslo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cau</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Agor</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Cadw</translation>
    </message>
</context>
<context>
    <name>QUndoStack</name>
    <message>
        <source>Undo %1</source>
        <translation>Dadwneud %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Ail-wneud %1</translation>
    </message>
</context>
<context>
    <name>QWizard</name>
    <message>
        <source>&lt; &amp;Back</source>
        <translation>&lt; &amp;Yn ôl</translation>
    </message>
    <message>
        <source>&amp;Next &gt;</source>
        <translation>&amp;Nesaf &gt;</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>&amp;Gorffen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Canslo</translation>
    </message>
</context>
<context>
    <name>Tapcast</name>
    <message>
        <source>This setting is a dated series, so each value needs a year.</source>
        <translation>Cyfres ddyddiedig yw&apos;r gosodiad hwn, felly mae angen blwyddyn ar bob gwerth.</translation>
    </message>
    <message>
        <source>Write it like %1@2029-30=%2.</source>
        <translation>Ysgrifennwch ef fel %1@2029-30=%2.</translation>
    </message>
    <message>
        <source>A scenario&apos;s own points replace the whole series that it inherited.</source>
        <translation>Mae pwyntiau&apos;r senario ei hun yn disodli&apos;r gyfres gyfan a etifeddwyd.</translation>
    </message>
    <message>
        <source>The scenario&apos;s own value for %1 still applies there.</source>
        <translation>Mae gwerth y senario ei hun ar gyfer %1 yn dal yn gymwys yno.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not KEY=VALUE.</source>
        <translation>Nid yw &quot;%1&quot; ar ffurf KEY=VALUE.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, a year such as 2049-50 must follow the @.</source>
        <translation>Yn &quot;%1&quot;, rhaid i flwyddyn fel 2049-50 ddilyn yr @.</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;.</source>
        <translation>Nid oes gosodiad &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2. Notes: %3.</source>
        <translation>Gwallau: %1. Rhybuddion: %2. Nodiadau: %3.</translation>
    </message>
    <message>
        <source>List every problem in a project and its scenarios, with its place and remedy.</source>
        <translation>Rhestru pob problem mewn prosiect a&apos;i senarios, gyda&apos;i lleoliad a sut i&apos;w datrys.</translation>
    </message>
    <message>
        <source>--%1 takes %2, not &quot;%3&quot;.</source>
        <translation>Mae --%1 yn derbyn %2, nid &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>rhif cyfan o %1 i %2</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>rhif</translation>
    </message>
    <message>
        <source>a year such as 2049-50</source>
        <translation>blwyddyn fel 2049-50</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>un o %1</translation>
    </message>
    <message>
        <source>Threads to use (default: all cores). Results do not depend on it.</source>
        <translation>Nifer yr edafedd (diofyn: pob craidd). Nid yw&apos;r canlyniadau&apos;n dibynnu arno.</translation>
    </message>
    <message>
        <source>Replace a project that is already there.</source>
        <translation>Disodli prosiect sydd yno eisoes.</translation>
    </message>
    <message>
        <source>Name two projects, or one --scenario and what it is compared --against.</source>
        <translation>Enwch ddau brosiect, neu un --scenario a&apos;r hyn i gymharu ag ef (--against).</translation>
    </message>
    <message>
        <source>Only the second project has this scenario.</source>
        <translation>Dim ond yn yr ail brosiect y mae&apos;r senario hwn.</translation>
    </message>
    <message>
        <source>Compare it with another by --scenario and --against.</source>
        <translation>Cymharwch ef ag un arall drwy --scenario ac --against.</translation>
    </message>
    <message>
        <source>Only the first project has this scenario.</source>
        <translation>Dim ond yn y prosiect cyntaf y mae&apos;r senario hwn.</translation>
    </message>
    <message>
        <source>The effects are on %1, %2, %3 in %4.</source>
        <translation>Mae&apos;r effeithiau ar %1, %2, %3 yn %4.</translation>
    </message>
    <message>
        <source>List what differs between two projects or two scenarios, with each change&apos;s effect on the result.</source>
        <translation>Rhestru&apos;r gwahaniaethau rhwng dau brosiect neu ddau senario, gydag effaith pob newid ar y canlyniad.</translation>
    </message>
    <message>
        <source>The scenario to compare (default for two projects: all that they share).</source>
        <translation>Y senario i&apos;w gymharu (diofyn ar gyfer dau brosiect: pob un sy&apos;n gyffredin iddynt).</translation>
    </message>
    <message>
        <source>The scenario to start from (default in one project: its parent).</source>
        <translation>Y senario i ddechrau ohono (diofyn mewn un prosiect: ei riant).</translation>
    </message>
    <message>
        <source>The zone that effects are measured in (default: company).</source>
        <translation>Y parth y mesurir yr effeithiau ynddo (diofyn: company).</translation>
    </message>
    <message>
        <source>Their cohort (default: all).</source>
        <translation>Eu carfan (diofyn: all).</translation>
    </message>
    <message>
        <source>Their planning scenario (default: dyaa).</source>
        <translation>Eu senario cynllunio (diofyn: dyaa).</translation>
    </message>
    <message>
        <source>The year to look at (default: the final year).</source>
        <translation>Y flwyddyn i edrych arni (diofyn: y flwyddyn olaf).</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Diofyn: %1.</translation>
    </message>
    <message>
        <source>Also write the patterns as an EPANET input file.</source>
        <translation>Ysgrifennu&apos;r patrymau fel ffeil fewnbwn EPANET hefyd.</translation>
    </message>
    <message>
        <source>Name one scenario, one zone, one cohort and one planning scenario at most.</source>
        <translation>Enwch un senario, un parth, un garfan ac un senario cynllunio ar y mwyaf.</translation>
    </message>
    <message>
        <source>The last row is %1 of %2, %3, %4 in %5.</source>
        <translation>Y rhes olaf yw %1 ar gyfer %2, %3, %4 yn %5.</translation>
    </message>
    <message>
        <source>Show how one number of a forecast follows from the inputs (by default in the company&apos;s dry year).</source>
        <translation>Dangos sut mae un rhif mewn rhagolwg yn deillio o&apos;r mewnbynnau (yn ddiofyn, ym mlwyddyn sych y cwmni).</translation>
    </message>
    <message>
        <source>One of: %1 (the default), %2.</source>
        <translation>Un o: %1 (y rhagosodiad), %2.</translation>
    </message>
    <message>
        <source>How many levels of working to show (default: all).</source>
        <translation>Sawl lefel o&apos;r gwaith cyfrifo i&apos;w dangos (diofyn: pob un).</translation>
    </message>
    <message>
        <source>Show how the normal, dry-year and peak factors follow from history and weather.</source>
        <translation>Dangos sut mae&apos;r ffactorau arferol, blwyddyn sych a brig yn deillio o&apos;r hanes a&apos;r tywydd.</translation>
    </message>
    <message>
        <source>The scenario (default: the first).</source>
        <translation>Y senario (diofyn: y cyntaf).</translation>
    </message>
    <message>
        <source>Change a setting for this run only; may be repeated.</source>
        <translation>Newid gosodiad ar gyfer y rhediad hwn yn unig; gellir ei ailadrodd.</translation>
    </message>
    <message>
        <source>Only these zones; company is their total.</source>
        <translation>Y parthau hyn yn unig; company yw eu cyfanswm.</translation>
    </message>
    <message>
        <source>Clean DMAs&apos; flows, and find their events, seasons, peaking factors and daily patterns.</source>
        <translation>Glanhau llifoedd DMAs, a chanfod eu digwyddiadau, eu tymhorau, eu ffactorau brig a&apos;u patrymau dyddiol.</translation>
    </message>
    <message>
        <source>This scenario has no demand options, so it has no rows here.</source>
        <translation>Nid oes opsiynau galw yn y senario hwn, felly nid oes ganddo resi yma.</translation>
    </message>
    <message>
        <source>Set options to a bundle of the options table.</source>
        <translation>Gosodwch options i un o fwndeli&apos;r tabl options.</translation>
    </message>
    <message>
        <source>--from, --to and --against go with --table drivers.</source>
        <translation>Mae --from, --to ac --against yn mynd gyda --table drivers.</translation>
    </message>
    <message>
        <source>Forecast household demand for each zone, cohort, planning scenario and year, and the water balance.</source>
        <translation>Rhagweld galw aelwydydd ar gyfer pob parth, carfan, senario cynllunio a blwyddyn, a&apos;r cydbwysedd dŵr.</translation>
    </message>
    <message>
        <source>For drivers: the year to start from (default: the base year).</source>
        <translation>Ar gyfer drivers: y flwyddyn gychwyn (diofyn: y flwyddyn sylfaen).</translation>
    </message>
    <message>
        <source>For drivers: the year to end in (default: the final year).</source>
        <translation>Ar gyfer drivers: y flwyddyn orffen (diofyn: y flwyddyn olaf).</translation>
    </message>
    <message>
        <source>For drivers: start from this scenario, without --set, in the same year.</source>
        <translation>Ar gyfer drivers: dechrau o&apos;r senario hwn, heb --set, yn yr un flwyddyn.</translation>
    </message>
    <message>
        <source>--figure is missing.</source>
        <translation>Mae --figure ar goll.</translation>
    </message>
    <message>
        <source>Find the value of one setting that meets a figure (by default in the company&apos;s dry year). KEY@YEAR is a point of a dated series.</source>
        <translation>Canfod gwerth un gosodiad sy&apos;n cyrraedd ffigur (yn ddiofyn, ym mlwyddyn sych y cwmni). Pwynt mewn cyfres ddyddiedig yw KEY@YEAR.</translation>
    </message>
    <message>
        <source>What the result should be.</source>
        <translation>Yr hyn y dylai&apos;r canlyniad fod.</translation>
    </message>
    <message>
        <source>Change the setting for this zone only.</source>
        <translation>Newid y gosodiad ar gyfer y parth hwn yn unig.</translation>
    </message>
    <message>
        <source>Change the setting for this cohort only.</source>
        <translation>Newid y gosodiad ar gyfer y garfan hon yn unig.</translation>
    </message>
    <message>
        <source>Usage: tapcast-cli COMMAND …

Forecasts water demand without a display.

Commands:
</source>
        <translation>Defnydd: tapcast-cli COMMAND …

Yn rhagweld y galw am ddŵr heb sgrin.

Gorchmynion:
</translation>
    </message>
    <message>
        <source>
PROJECT is a .tapcast file, a folder of CSV tables or a workbook.
Exit status: 0 done, 1 bad data or a failed check, 2 bad usage.
tapcast-cli COMMAND --help gives a command&apos;s options and an example.
</source>
        <translation>
Ffeil .tapcast, ffolder o dablau CSV neu lyfr gwaith yw PROJECT.
Statws gadael: 0 wedi gorffen, 1 data gwallus neu wiriad wedi methu, 2 defnydd anghywir.
Mae tapcast-cli COMMAND --help yn rhoi opsiynau gorchymyn ac enghraifft.
</translation>
    </message>
    <message>
        <source>Usage: tapcast-cli %1 %2 [options]

%3

Options:
</source>
        <translation>Defnydd: tapcast-cli %1 %2 [opsiynau]

%3

Opsiynau:
</translation>
    </message>
    <message>
        <source>Show this text.</source>
        <translation>Dangos y testun hwn.</translation>
    </message>
    <message>
        <source>
Example:
  tapcast-cli %1 %2
</source>
        <translation>
Enghraifft:
  tapcast-cli %1 %2
</translation>
    </message>
    <message>
        <source>List every edit: who, when, what, and the old and new values.</source>
        <translation>Rhestru pob golygiad: pwy, pryd, beth, a&apos;r gwerthoedd hen a newydd.</translation>
    </message>
    <message>
        <source>Only the edits whose item has this text in it.</source>
        <translation>Dim ond y golygiadau y mae eu heitem yn cynnwys y testun hwn.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Ni newidiwyd dim.</translation>
    </message>
    <message>
        <source>Import %1 from %2</source>
        <translation>Mewngludo %1 o %2</translation>
    </message>
    <message>
        <source>Merge a file into one of a project&apos;s tables.</source>
        <translation>Cyfuno ffeil ag un o dablau prosiect.</translation>
    </message>
    <message>
        <source>Replace the whole table, not only the rows that the file has.</source>
        <translation>Disodli&apos;r tabl cyfan, nid dim ond y rhesi sydd yn y ffeil.</translation>
    </message>
    <message>
        <source>A dated series is pinned as KEY@YEAR, and any other setting as KEY.</source>
        <translation>Caiff cyfres ddyddiedig ei phinio fel KEY@YEAR, ac unrhyw osodiad arall fel KEY.</translation>
    </message>
    <message>
        <source>There is no lab &quot;%1&quot;.</source>
        <translation>Nid oes labordy &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Start one with --pin.</source>
        <translation>Dechreuwch un gyda --pin.</translation>
    </message>
    <message>
        <source>Edit a lab</source>
        <translation>Golygu labordy</translation>
    </message>
    <message>
        <source>Give a lab&apos;s curves: the present one, its reference and any sweep. Without NAME, list the labs.</source>
        <translation>Rhoi cromliniau labordy: yr un bresennol, ei chyfeirnod ac unrhyw ysgubiad. Heb NAME, rhestru&apos;r labordai.</translation>
    </message>
    <message>
        <source>Pin a setting, or move one; may be repeated. KEY@YEAR is a point of a dated series.</source>
        <translation>Pinio gosodiad, neu symud un; gellir ei ailadrodd. Pwynt mewn cyfres ddyddiedig yw KEY@YEAR.</translation>
    </message>
    <message>
        <source>Take a setting out of the lab.</source>
        <translation>Tynnu gosodiad o&apos;r labordy.</translation>
    </message>
    <message>
        <source>Give a curve for each of several values of this setting; or none.</source>
        <translation>Rhoi cromlin ar gyfer pob un o sawl gwerth i&apos;r gosodiad hwn; neu none.</translation>
    </message>
    <message>
        <source>First make the saved values the reference.</source>
        <translation>Yn gyntaf, gwneud y gwerthoedd a gadwyd yn gyfeirnod.</translation>
    </message>
    <message>
        <source>First go back to the scenario&apos;s values.</source>
        <translation>Yn gyntaf, mynd yn ôl i werthoedd y senario.</translation>
    </message>
    <message>
        <source>Keep the lab in the project.</source>
        <translation>Cadw&apos;r labordy yn y prosiect.</translation>
    </message>
    <message>
        <source>Rewrite a workbook, losing its formulas and formatting.</source>
        <translation>Ailysgrifennu llyfr gwaith, gan golli ei fformiwlâu a&apos;i fformatio.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Mae %1 ar goll.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>Mae &quot;%1&quot; yn un ymresymiad yn ormod.</translation>
    </message>
    <message>
        <source>… and %1 more. The check command lists them all.</source>
        <translation>… a %1 arall. Mae&apos;r gorchymyn check yn eu rhestru i gyd.</translation>
    </message>
    <message>
        <source>tapcast-cli %1: %2 See tapcast-cli %1 --help.</source>
        <translation>tapcast-cli %1: %2 Gweler tapcast-cli %1 --help.</translation>
    </message>
    <message>
        <source>error: There is not enough memory for this. Ask for fewer zones, cohorts or samples.</source>
        <translation>gwall: Nid oes digon o gof ar gyfer hyn. Gofynnwch am lai o barthau, carfanau neu samplau.</translation>
    </message>
    <message>
        <source>tapcast-cli: There is no command &quot;%1&quot;. %2</source>
        <translation>tapcast-cli: Nid oes gorchymyn &quot;%1&quot;. %2</translation>
    </message>
    <message>
        <source>Rank forecasting methods by a project&apos;s weighted matrix, or by the published one.</source>
        <translation>Rhestru dulliau rhagweld yn eu trefn yn ôl matrics pwysol prosiect, neu&apos;r un cyhoeddedig.</translation>
    </message>
    <message>
        <source>Only this level of concern: high, medium or low.</source>
        <translation>Y lefel pryder hon yn unig: high, medium neu low.</translation>
    </message>
    <message>
        <source>Give either --from or --example.</source>
        <translation>Rhowch naill ai --from neu --example.</translation>
    </message>
    <message>
        <source>--zones goes with --example six-zones.</source>
        <translation>Mae --zones yn mynd gydag --example six-zones.</translation>
    </message>
    <message>
        <source>Make a project file from tables, or from an example.</source>
        <translation>Creu ffeil prosiect o dablau, neu o enghraifft.</translation>
    </message>
    <message>
        <source>A folder of CSV tables, a workbook or another project.</source>
        <translation>Ffolder o dablau CSV, llyfr gwaith neu brosiect arall.</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Un o: %1.</translation>
    </message>
    <message>
        <source>Give the synthetic example this many zones.</source>
        <translation>Rhoi&apos;r nifer hwn o barthau i&apos;r enghraifft synthetig.</translation>
    </message>
    <message>
        <source>List the kinds of demand option whose lower and upper percentages are built in.</source>
        <translation>Rhestru&apos;r mathau o opsiwn galw y mae eu canrannau isaf ac uchaf yn rhan o&apos;r rhaglen.</translation>
    </message>
    <message>
        <source>Write a .csv, an .xlsx or a folder of CSV files, in place of printing.</source>
        <translation>Ysgrifennu .csv, .xlsx neu ffolder o ffeiliau CSV, yn lle argraffu.</translation>
    </message>
    <message>
        <source>One of: %1 (the default), %2; or all, with --out.</source>
        <translation>Un o: %1 (y rhagosodiad), %2; neu all, gydag --out.</translation>
    </message>
    <message>
        <source>--table all needs --out with an .xlsx file or a folder.</source>
        <translation>Mae --table all angen --out gyda ffeil .xlsx neu ffolder.</translation>
    </message>
    <message>
        <source>Writing here would change the command&apos;s own input.</source>
        <translation>Byddai ysgrifennu yma yn newid mewnbwn y gorchymyn ei hun.</translation>
    </message>
    <message>
        <source>Give --out another name.</source>
        <translation>Rhowch enw arall i --out.</translation>
    </message>
    <message>
        <source>The result could not be written: %1.</source>
        <translation>Nid oedd modd ysgrifennu&apos;r canlyniad: %1.</translation>
    </message>
    <message>
        <source>Check that the disk has room.</source>
        <translation>Gwiriwch fod lle ar y ddisg.</translation>
    </message>
    <message>
        <source>--%1 is for meter reads, and --y says that these are not.</source>
        <translation>Ar gyfer darlleniadau mesurydd y mae --%1, ac mae --y yn dweud nad dyna yw&apos;r rhain.</translation>
    </message>
    <message>
        <source>--table %1 is for meter reads. With --y there are coefficients and tests.</source>
        <translation>Ar gyfer darlleniadau mesurydd y mae --table %1. Gydag --y ceir coefficients a tests.</translation>
    </message>
    <message>
        <source>Fit a dynamic panel by GMM: to meter reads, with price and weather, or to any panel.</source>
        <translation>Ffitio panel dynamig drwy GMM: i ddarlleniadau mesurydd, gyda phris a thywydd, neu i unrhyw banel.</translation>
    </message>
    <message>
        <source>Model monthly non-household use by segment and zone, and hindcast it.</source>
        <translation>Modelu defnydd annomestig misol fesul segment a pharth, a llunio ôl-ragolwg ohono.</translation>
    </message>
    <message>
        <source>Each row of a planning table names its own cohort.</source>
        <translation>Mae pob rhes mewn tabl cynllunio yn enwi ei charfan ei hun.</translation>
    </message>
    <message>
        <source>Give the regulator&apos;s rows for each zone and planning scenario, with the years across.</source>
        <translation>Rhoi rhesi&apos;r rheoleiddiwr ar gyfer pob parth a senario cynllunio, gyda&apos;r blynyddoedd ar draws.</translation>
    </message>
    <message>
        <source>List the built-in row mapping, to edit and import as planning_rows.</source>
        <translation>Rhestru mapiad rhesi parod y rhaglen, i&apos;w olygu a&apos;i fewngludo fel planning_rows.</translation>
    </message>
    <message>
        <source>No factors could be found.</source>
        <translation>Nid oedd modd canfod unrhyw ffactorau.</translation>
    </message>
    <message>
        <source>The warnings give the reason.</source>
        <translation>Mae&apos;r rhybuddion yn rhoi&apos;r rheswm.</translation>
    </message>
    <message>
        <source>Reduce areas&apos; indexes to factors, and estimate use and patterns where there is no meter.</source>
        <translation>Crynhoi mynegeion ardaloedd yn ffactorau, ac amcangyfrif defnydd a phatrymau lle nad oes mesurydd.</translation>
    </message>
    <message>
        <source>Changing a workbook would lose its formulas and formatting.</source>
        <translation>Byddai newid llyfr gwaith yn colli ei fformiwlâu a&apos;i fformatio.</translation>
    </message>
    <message>
        <source>Make a project file from it with the new command, or add --force.</source>
        <translation>Crëwch ffeil prosiect ohono gyda&apos;r gorchymyn new, neu ychwanegwch --force.</translation>
    </message>
    <message>
        <source>This already exists.</source>
        <translation>Mae hwn yn bodoli eisoes.</translation>
    </message>
    <message>
        <source>Choose another name, or add --force to replace it.</source>
        <translation>Dewiswch enw arall, neu ychwanegwch --force i&apos;w ddisodli.</translation>
    </message>
    <message>
        <source>Only a .tapcast file can be published.</source>
        <translation>Dim ond ffeil .tapcast y gellir ei chyhoeddi.</translation>
    </message>
    <message>
        <source>Make one with tapcast-cli new PROJECT --from SOURCE.</source>
        <translation>Crëwch un gyda tapcast-cli new PROJECT --from SOURCE.</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>Cyhoeddi</translation>
    </message>
    <message>
        <source>Published. The fingerprint is %1.</source>
        <translation>Wedi&apos;i gyhoeddi. Yr ôl bys yw %1.</translation>
    </message>
    <message>
        <source>Store every scenario&apos;s results in the file, with a fingerprint of the inputs.</source>
        <translation>Storio canlyniadau pob senario yn y ffeil, gydag ôl bys o&apos;r mewnbynnau.</translation>
    </message>
    <message>
        <source>What is being published.</source>
        <translation>Yr hyn sy&apos;n cael ei gyhoeddi.</translation>
    </message>
    <message>
        <source>Show a file as it is understood, in the standard columns and units.</source>
        <translation>Dangos ffeil fel y caiff ei deall, yn y colofnau a&apos;r unedau safonol.</translation>
    </message>
    <message>
        <source>For growth: a local authority that is a zone, or lies wholly in one.</source>
        <translation>Ar gyfer growth: awdurdod lleol sy&apos;n barth, neu sydd yn gyfan gwbl o fewn un.</translation>
    </message>
    <message>
        <source>For growth: a table of area, zone and share.</source>
        <translation>Ar gyfer growth: tabl o area, zone a share.</translation>
    </message>
    <message>
        <source>--area and --shares go with growth.</source>
        <translation>Mae --area a --shares yn mynd gyda growth.</translation>
    </message>
    <message>
        <source>These are the ONS projections for local authorities, not for zones.</source>
        <translation>Amcanestyniadau&apos;r ONS ar gyfer awdurdodau lleol yw&apos;r rhain, nid ar gyfer parthau.</translation>
    </message>
    <message>
        <source>Pick areas with --area NAME or --shares FILE; &quot;read authorities&quot; lists them.</source>
        <translation>Dewiswch ardaloedd gydag --area NAME neu --shares FILE; mae &quot;read authorities&quot; yn eu rhestru.</translation>
    </message>
    <message>
        <source>KIND is one of %1, not &quot;%2&quot;.</source>
        <translation>Un o %1 yw KIND, nid &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Print a reference in Markdown (commands, settings or schema), the man page (man), or the shell completion (bash).</source>
        <translation>Argraffu cyfeirlyfr mewn Markdown (commands, settings neu schema), y dudalen man (man), neu gwblhau&apos;r gragen (bash).</translation>
    </message>
    <message>
        <source>List the assumptions: every value set, with its note, and the assumed defaults in use.</source>
        <translation>Rhestru&apos;r tybiaethau: pob gwerth a osodwyd, gyda&apos;i nodyn, a&apos;r rhagosodiadau tybiedig a ddefnyddir.</translation>
    </message>
    <message>
        <source>Only these scenarios, and what they inherit.</source>
        <translation>Y senarios hyn yn unig, a&apos;r hyn y maent yn ei etifeddu.</translation>
    </message>
    <message>
        <source>As in R: &apos;phc ~ adults + children + type * garden + log(value)&apos;.</source>
        <translation>Fel yn R: &apos;phc ~ adults + children + type * garden + log(value)&apos;.</translation>
    </message>
    <message>
        <source>Fit only the rows that pass this test: &apos;status == &quot;unmeasured&quot;&apos;.</source>
        <translation>Ffitio dim ond y rhesi sy&apos;n pasio&apos;r prawf hwn: &apos;status == &quot;unmeasured&quot;&apos;.</translation>
    </message>
    <message>
        <source>A category&apos;s reference level (default: the first in sorted order).</source>
        <translation>Lefel gyfeirio categori (diofyn: y gyntaf ar ôl eu trefnu).</translation>
    </message>
    <message>
        <source>Cluster the errors by this column, as when homes repeat across years.</source>
        <translation>Clystyru&apos;r gwallau yn ôl y golofn hon, er enghraifft pan fo cartrefi&apos;n ailymddangos dros y blynyddoedd.</translation>
    </message>
    <message>
        <source>Fill a column&apos;s gaps by interpolate, maximum, mean, mean:GROUP or chained (default: drop the row).</source>
        <translation>Llenwi bylchau colofn drwy interpolate, maximum, mean, mean:GROUP neu chained (diofyn: gollwng y rhes).</translation>
    </message>
    <message>
        <source>Treat cells as gaps: &apos;showers if showers == 0&apos;.</source>
        <translation>Trin celloedd fel bylchau: &apos;showers if showers == 0&apos;.</translation>
    </message>
    <message>
        <source>Choose among the formula&apos;s terms by aic or bic.</source>
        <translation>Dewis o blith termau&apos;r fformiwla yn ôl aic neu bic.</translation>
    </message>
    <message>
        <source>For --select: stepwise (the default), forward or backward.</source>
        <translation>Ar gyfer --select: stepwise (y rhagosodiad), forward neu backward.</translation>
    </message>
    <message>
        <source>For --select: terms that are forced in.</source>
        <translation>Ar gyfer --select: termau y mae&apos;n rhaid eu cynnwys.</translation>
    </message>
    <message>
        <source>For --select: choose within each basket first, then among the winners.</source>
        <translation>Ar gyfer --select: dewis o fewn pob basged yn gyntaf, yna o blith yr enillwyr.</translation>
    </message>
    <message>
        <source>Columns to leave out of the model.</source>
        <translation>Colofnau i&apos;w hepgor o&apos;r model.</translation>
    </message>
    <message>
        <source>Other formulas, for --table comparison.</source>
        <translation>Fformiwlâu eraill, ar gyfer --table comparison.</translation>
    </message>
    <message>
        <source>The name that a forecast knows a term by: num_adults=adults.</source>
        <translation>Yr enw sydd gan ragolwg ar derm: num_adults=adults.</translation>
    </message>
    <message>
        <source>Samples for --table resampling and holdout (default: 1000).</source>
        <translation>Samplau ar gyfer --table resampling a holdout (diofyn: 1000).</translation>
    </message>
    <message>
        <source>The share of rows in each refit (default: both 0.1 and 0.5).</source>
        <translation>Cyfran y rhesi ym mhob ailffitiad (diofyn: 0.1 a 0.5 ill dau).</translation>
    </message>
    <message>
        <source>Fixes the samples and the chained equations (default: 1).</source>
        <translation>Yn pennu&apos;r samplau a&apos;r hafaliadau cadwynog (diofyn: 1).</translation>
    </message>
    <message>
        <source>For --table holdout: the years to fit (default: the first half).</source>
        <translation>Ar gyfer --table holdout: y blynyddoedd i&apos;w ffitio (diofyn: yr hanner cyntaf).</translation>
    </message>
    <message>
        <source>For --table subzones: double-dynamic (the default), dynamic or static.</source>
        <translation>Ar gyfer --table subzones: double-dynamic (y rhagosodiad), dynamic neu static.</translation>
    </message>
    <message>
        <source>Its slope in l/home/day (default: 142.46).</source>
        <translation>Ei oledd mewn l/cartref/dydd (diofyn: 142.46).</translation>
    </message>
    <message>
        <source>Its losses term at full metering, in l/home/day (default: 40).</source>
        <translation>Ei derm colledion pan fo mesurydd ym mhob cartref, mewn l/cartref/dydd (diofyn: 40).</translation>
    </message>
    <message>
        <source>FILE is daily readings (property, date, litres, flags). --surveys and --properties imply it.</source>
        <translation>Darlleniadau dyddiol yw FILE (property, date, litres, flags). Mae --surveys a --properties yn awgrymu hynny.</translation>
    </message>
    <message>
        <source>The flags that drop a day, or none (default: every flag).</source>
        <translation>Y fflagiau sy&apos;n gollwng diwrnod, neu none (diofyn: pob fflag).</translation>
    </message>
    <message>
        <source>The fewest days that make a year&apos;s average (default: 1).</source>
        <translation>Y nifer lleiaf o ddiwrnodau sy&apos;n gwneud cyfartaledd blwyddyn (diofyn: 1).</translation>
    </message>
    <message>
        <source>For daily readings (default: 4).</source>
        <translation>Ar gyfer darlleniadau dyddiol (diofyn: 4).</translation>
    </message>
    <message>
        <source>Where it is not called %1.</source>
        <translation>Lle nad %1 yw ei henw.</translation>
    </message>
    <message>
        <source>The refits are shown by --table resampling.</source>
        <translation>Dangosir yr ailffitiadau gan --table resampling.</translation>
    </message>
    <message>
        <source>The other formulas are shown by --table comparison.</source>
        <translation>Dangosir y fformiwlâu eraill gan --table comparison.</translation>
    </message>
    <message>
        <source>--%1 goes with --select.</source>
        <translation>Mae --%1 yn mynd gyda --select.</translation>
    </message>
    <message>
        <source>--formula is missing. To look at the data first, give --table columns.</source>
        <translation>Mae --formula ar goll. I edrych ar y data yn gyntaf, rhowch --table columns.</translation>
    </message>
    <message>
        <source>Prepare and explore household data, then fit and validate a linear model.</source>
        <translation>Paratoi ac archwilio data aelwydydd, yna ffitio a dilysu model llinol.</translation>
    </message>
    <message>
        <source>Surveys: property, valid_from, valid_to and the answers.</source>
        <translation>Arolygon: property, valid_from, valid_to a&apos;r atebion.</translation>
    </message>
    <message>
        <source>Property records: property, meter_date and anything else.</source>
        <translation>Cofnodion eiddo: property, meter_date ac unrhyw beth arall.</translation>
    </message>
    <message>
        <source>Sub-zones: subzone, zone, status, properties, phc and each driver.</source>
        <translation>Is-barthau: subzone, zone, status, properties, phc a phob ysgogydd.</translation>
    </message>
    <message>
        <source>The sub-zones&apos; boundaries as GeoJSON, saved for the window&apos;s map.</source>
        <translation>Ffiniau&apos;r is-barthau fel GeoJSON, a gedwir ar gyfer map y ffenestr.</translation>
    </message>
    <message>
        <source>The PDF was not drawn: %1.</source>
        <translation>Ni luniwyd y PDF: %1.</translation>
    </message>
    <message>
        <source>Keep tapcast beside tapcast-cli, or ask for an .xlsx.</source>
        <translation>Cadwch tapcast wrth ymyl tapcast-cli, neu gofynnwch am .xlsx.</translation>
    </message>
    <message>
        <source>--out must name a .pdf or an .xlsx file.</source>
        <translation>Rhaid i --out enwi ffeil .pdf neu .xlsx.</translation>
    </message>
    <message>
        <source>Write a scenario&apos;s report: method, checks, assumptions, results, uncertainty and fingerprint.</source>
        <translation>Ysgrifennu adroddiad senario: dull, gwiriadau, tybiaethau, canlyniadau, ansicrwydd ac ôl bys.</translation>
    </message>
    <message>
        <source>The scenario to report on (default: the first).</source>
        <translation>Y senario i adrodd arno (diofyn: y cyntaf).</translation>
    </message>
    <message>
        <source>A .pdf with charts, or an .xlsx with every year.</source>
        <translation>Ffeil .pdf gyda siartiau, neu .xlsx gyda phob blwyddyn.</translation>
    </message>
    <message>
        <source>--planning takes one of %1, not &quot;%2&quot;.</source>
        <translation>Mae --planning yn derbyn un o %1, nid &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>A scenario, several with commas, or all (default: the first).</source>
        <translation>Senario, sawl un gydag atalnodau, neu all (diofyn: y cyntaf).</translation>
    </message>
    <message>
        <source>Change a setting for this run only; may be repeated. KEY@YEAR=VALUE sets a point of a dated series, and a value such as &apos;normal(sd=0.01)&apos; sets a distribution.</source>
        <translation>Newid gosodiad ar gyfer y rhediad hwn yn unig; gellir ei ailadrodd. Mae KEY@YEAR=VALUE yn gosod pwynt mewn cyfres ddyddiedig, ac mae gwerth fel &apos;normal(sd=0.01)&apos; yn gosod dosraniad.</translation>
    </message>
    <message>
        <source>Only these cohorts; measured and all are their sums.</source>
        <translation>Y carfanau hyn yn unig; measured ac all yw eu symiau.</translation>
    </message>
    <message>
        <source>Only these planning scenarios: nyaa, dyaa, dycp.</source>
        <translation>Y senarios cynllunio hyn yn unig: nyaa, dyaa, dycp.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Senario</translation>
    </message>
    <message>
        <source>ml_d, phc or pcc (the default).</source>
        <translation>ml_d, phc neu pcc (y rhagosodiad).</translation>
    </message>
    <message>
        <source>Name one zone, one cohort and one planning scenario at most.</source>
        <translation>Enwch un parth, un garfan ac un senario cynllunio ar y mwyaf.</translation>
    </message>
    <message>
        <source>The central %1 is %2.</source>
        <translation>Gwerth canolog %1 yw %2.</translation>
    </message>
    <message>
        <source>How many draws (default: %1).</source>
        <translation>Sawl tyniad (diofyn: %1).</translation>
    </message>
    <message>
        <source>The same seed gives the same draws (default: the uncertainty.seed setting).</source>
        <translation>Mae&apos;r un hedyn yn rhoi&apos;r un tyniadau (diofyn: y gosodiad uncertainty.seed).</translation>
    </message>
    <message>
        <source>hypercube or random (default: the uncertainty.sampling setting).</source>
        <translation>hypercube neu random (diofyn: y gosodiad uncertainty.sampling).</translation>
    </message>
    <message>
        <source>Sample just these keys. ovf.toilet and &apos;trend.*.rate&apos; each pick several.</source>
        <translation>Samplu&apos;r allweddi hyn yn unig. Mae ovf.toilet a &apos;trend.*.rate&apos; ill dau yn dewis sawl un.</translation>
    </message>
    <message>
        <source>The mean daily use that is too high (default: 2000 US gal/d).</source>
        <translation>Y defnydd dyddiol cymedrig sy&apos;n rhy uchel (diofyn: 2000 US gal/d).</translation>
    </message>
    <message>
        <source>The unit of the threshold and the results (default: that of the bills, or US gal/d for volumes).</source>
        <translation>Uned y trothwy a&apos;r canlyniadau (diofyn: uned y biliau, neu US gal/d ar gyfer cyfeintiau).</translation>
    </message>
    <message>
        <source>Cook&apos;s distance is too large above K/n (default: 4; 8 is stricter).</source>
        <translation>Mae pellter Cook yn rhy fawr uwchlaw K/n (diofyn: 4; mae 8 yn llymach).</translation>
    </message>
    <message>
        <source>What flags a month: and (both tests, the default), or, threshold, cook.</source>
        <translation>Beth sy&apos;n fflagio mis: and (y ddau brawf, y rhagosodiad), or, threshold, cook.</translation>
    </message>
    <message>
        <source>Test every location, not only those whose peak passes the threshold.</source>
        <translation>Profi pob lleoliad, nid dim ond y rhai y mae eu brig dros y trothwy.</translation>
    </message>
    <message>
        <source>For flags with no decision, in the cleaned table: keep (the default), drop or replace.</source>
        <translation>Ar gyfer fflagiau heb benderfyniad, yn y tabl glân: keep (y rhagosodiad), drop neu replace.</translation>
    </message>
    <message>
        <source>--location goes with --table series.</source>
        <translation>Mae --location yn mynd gyda --table series.</translation>
    </message>
    <message>
        <source>Flag outliers in billing records: location, month and use.</source>
        <translation>Fflagio allanolion mewn cofnodion bilio: location, month a use.</translation>
    </message>
    <message>
        <source>A table of location, month and decision (keep, drop or replace).</source>
        <translation>Tabl o location, month a decision (keep, drop neu replace).</translation>
    </message>
    <message>
        <source>For --table series: only these locations.</source>
        <translation>Ar gyfer --table series: y lleoliadau hyn yn unig.</translation>
    </message>
    <message>
        <source>Rank the uncertain inputs by their effect on one result (by default the company&apos;s dry year).</source>
        <translation>Trefnu&apos;r mewnbynnau ansicr yn ôl eu heffaith ar un canlyniad (yn ddiofyn, blwyddyn sych y cwmni).</translation>
    </message>
    <message>
        <source>There is no scenario &quot;%1&quot;.</source>
        <translation>Nid oes senario &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Set from the command line</source>
        <translation>Gosodwyd o&apos;r llinell orchymyn</translation>
    </message>
    <message>
        <source>Change settings and save. KEY= inherits again; KEY=unset cancels what is inherited.</source>
        <translation>Newid gosodiadau a chadw. Mae KEY= yn etifeddu eto; mae KEY=unset yn diddymu&apos;r hyn a etifeddir.</translation>
    </message>
    <message>
        <source>The scenario to change (default: the first).</source>
        <translation>Y senario i&apos;w newid (diofyn: y cyntaf).</translation>
    </message>
    <message>
        <source>For this zone only.</source>
        <translation>Ar gyfer y parth hwn yn unig.</translation>
    </message>
    <message>
        <source>For this cohort only.</source>
        <translation>Ar gyfer y garfan hon yn unig.</translation>
    </message>
    <message>
        <source>The point of a dated series to set. KEY@YEAR=VALUE does the same.</source>
        <translation>Y pwynt i&apos;w osod mewn cyfres ddyddiedig. Mae KEY@YEAR=VALUE yn gwneud yr un peth.</translation>
    </message>
    <message>
        <source>Where the value came from.</source>
        <translation>O ble y daeth y gwerth.</translation>
    </message>
    <message>
        <source>List every setting&apos;s key, unit, range, default and source; with a project, its added ones too.</source>
        <translation>Rhestru allwedd, uned, amrediad, rhagosodiad a ffynhonnell pob gosodiad; gyda phrosiect, y rhai a ychwanegwyd ato hefyd.</translation>
    </message>
    <message>
        <source>--%1 goes with --save.</source>
        <translation>Mae --%1 yn mynd gyda --save.</translation>
    </message>
    <message>
        <source>--name needs a name.</source>
        <translation>Mae angen enw ar --name.</translation>
    </message>
    <message>
        <source>A workbook cannot hold a study: give --save a .tapcast file or a folder.</source>
        <translation>Ni all llyfr gwaith ddal astudiaeth: rhowch ffeil .tapcast neu ffolder i --save.</translation>
    </message>
    <message>
        <source>Give either one project or data files.</source>
        <translation>Rhowch naill ai un prosiect neu ffeiliau data.</translation>
    </message>
    <message>
        <source>A saved study has its data already, so options for reading or linking it do not apply.</source>
        <translation>Mae gan astudiaeth a gadwyd ei data eisoes, felly nid yw&apos;r opsiynau darllen na chysylltu yn gymwys.</translation>
    </message>
    <message>
        <source>This project has no %1 study.</source>
        <translation>Nid oes astudiaeth %1 yn y prosiect hwn.</translation>
    </message>
    <message>
        <source>Run the command on a data file, with --save.</source>
        <translation>Rhedwch y gorchymyn ar ffeil ddata, gyda --save.</translation>
    </message>
    <message>
        <source>This project has several %1 studies.</source>
        <translation>Mae sawl astudiaeth %1 yn y prosiect hwn.</translation>
    </message>
    <message>
        <source>Give --study one of: %1.</source>
        <translation>Rhowch un o&apos;r rhain i --study: %1.</translation>
    </message>
    <message>
        <source>There is no %1 study &quot;%2&quot;.</source>
        <translation>Nid oes astudiaeth %1 o&apos;r enw &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>--unset does not know &quot;%1&quot;. %2</source>
        <translation>Nid yw --unset yn adnabod &quot;%1&quot;. %2</translation>
    </message>
    <message>
        <source>These are the results that were saved; they were not computed again.</source>
        <translation>Dyma&apos;r canlyniadau a gadwyd; ni chawsant eu hailgyfrifo.</translation>
    </message>
    <message>
        <source>Save the study %1</source>
        <translation>Cadw&apos;r astudiaeth %1</translation>
    </message>
    <message>
        <source>There is already a study &quot;%1&quot;.</source>
        <translation>Mae astudiaeth &quot;%1&quot; yn bodoli eisoes.</translation>
    </message>
    <message>
        <source>Give --name another, or add --force to replace it.</source>
        <translation>Rhowch enw arall i --name, neu ychwanegwch --force i&apos;w disodli.</translation>
    </message>
    <message>
        <source>Save the study, with its data, options and results, in this project.</source>
        <translation>Cadw&apos;r astudiaeth, gyda&apos;i data, ei hopsiynau a&apos;i chanlyniadau, yn y prosiect hwn.</translation>
    </message>
    <message>
        <source>The name to save it under (default: that of its file).</source>
        <translation>Yr enw i&apos;w chadw oddi tano (diofyn: enw ei ffeil).</translation>
    </message>
    <message>
        <source>Save only the path and checksum of the data, as is done for large files.</source>
        <translation>Cadw llwybr a swm gwirio&apos;r data yn unig, fel y gwneir gyda ffeiliau mawr.</translation>
    </message>
    <message>
        <source>Replace a study of that name.</source>
        <translation>Disodli astudiaeth o&apos;r enw hwnnw.</translation>
    </message>
    <message>
        <source>With a project as FILE: the study to run again.</source>
        <translation>Gyda phrosiect fel FILE: yr astudiaeth i&apos;w rhedeg eto.</translation>
    </message>
    <message>
        <source>With a project as FILE: a saved option to put back to its default.</source>
        <translation>Gyda phrosiect fel FILE: opsiwn a gadwyd i&apos;w adfer i&apos;w ragosodiad.</translation>
    </message>
    <message>
        <source>The file&apos;s name must end with .xlsx.</source>
        <translation>Rhaid i enw&apos;r ffeil orffen ag .xlsx.</translation>
    </message>
    <message>
        <source>Write a blank input workbook, which opens as a project once filled in.</source>
        <translation>Ysgrifennu llyfr gwaith mewnbwn gwag, sy&apos;n agor fel prosiect ar ôl ei lenwi.</translation>
    </message>
    <message>
        <source>--%1 goes with --table %2.</source>
        <translation>Mae --%1 yn mynd gyda --table %2.</translation>
    </message>
    <message>
        <source>Run the forecast on many draws of its uncertain inputs, and give the percentiles.</source>
        <translation>Rhedeg y rhagolwg ar lawer o dyniadau o&apos;i fewnbynnau ansicr, a rhoi&apos;r canraddau.</translation>
    </message>
    <message>
        <source>the uncertainty.samples setting</source>
        <translation>y gosodiad uncertainty.samples</translation>
    </message>
    <message>
        <source>For chance: what to stay at or below (default: the central forecast).</source>
        <translation>Ar gyfer chance: y gwerth i beidio â mynd drosto (diofyn: y rhagolwg canolog).</translation>
    </message>
    <message>
        <source>For replay and values: which draw, from 1 (the default).</source>
        <translation>Ar gyfer replay a values: pa dyniad, gan ddechrau o 1 (y rhagosodiad).</translation>
    </message>
    <message>
        <source>Write a project&apos;s tables as CSV files, which any command takes as a project.</source>
        <translation>Ysgrifennu tablau prosiect fel ffeiliau CSV, y mae unrhyw orchymyn yn eu derbyn fel prosiect.</translation>
    </message>
    <message>
        <source>Recompute a published project, and name every input or result that differs. It never writes the file.</source>
        <translation>Ailgyfrifo prosiect cyhoeddedig, ac enwi pob mewnbwn neu ganlyniad sy&apos;n wahanol. Nid yw byth yn ysgrifennu i&apos;r ffeil.</translation>
    </message>
    <message>
        <source>A workbench that forecasts water demand to 2100.

Example: tapcast --example south-staffs --page target</source>
        <translation>Mainc waith sy&apos;n rhagweld y galw am ddŵr hyd at 2100.

Enghraifft: tapcast --example south-staffs --page target</translation>
    </message>
    <message>
        <source>A .tapcast file, a folder of CSV tables or a workbook.</source>
        <translation>Ffeil .tapcast, ffolder o dablau CSV neu lyfr gwaith.</translation>
    </message>
    <message>
        <source>Open an example: %1.</source>
        <translation>Agor enghraifft: %1.</translation>
    </message>
    <message>
        <source>Never write the file; changes can be saved as a copy.</source>
        <translation>Peidio byth ag ysgrifennu i&apos;r ffeil; gellir cadw newidiadau fel copi.</translation>
    </message>
    <message>
        <source>Start on a page: %1.</source>
        <translation>Dechrau ar dudalen: %1.</translation>
    </message>
    <message>
        <source>Start on a scenario.</source>
        <translation>Dechrau ar senario.</translation>
    </message>
    <message>
        <source>light or dark.</source>
        <translation>light neu dark.</translation>
    </message>
    <message>
        <source>Save a picture of the window at 1366 × 768, and quit.</source>
        <translation>Cadw llun o&apos;r ffenestr ar 1366 × 768, a gadael.</translation>
    </message>
    <message>
        <source>Export the page&apos;s chart as .png, .svg, .pdf, .csv or .xlsx, and quit.</source>
        <translation>Allgludo siart y dudalen fel .png, .svg, .pdf, .csv neu .xlsx, a gadael.</translation>
    </message>
    <message>
        <source>Write the scenario&apos;s report as .pdf or .xlsx, and quit.</source>
        <translation>Ysgrifennu adroddiad y senario fel .pdf neu .xlsx, a gadael.</translation>
    </message>
    <message>
        <source>Name one project or one example.</source>
        <translation>Enwch un prosiect neu un enghraifft.</translation>
    </message>
    <message>
        <source>--%1 does not take &quot;%2&quot;. %3</source>
        <translation>Nid yw --%1 yn derbyn &quot;%2&quot;. %3</translation>
    </message>
    <message>
        <source>The picture was not saved.</source>
        <translation>Ni chadwyd y llun.</translation>
    </message>
    <message>
        <source>End its name with .png, and check that its folder exists.</source>
        <translation>Rhowch .png ar ddiwedd ei enw, a gwiriwch fod ei ffolder yn bodoli.</translation>
    </message>
    <message>
        <source>This page has no chart.</source>
        <translation>Nid oes siart ar y dudalen hon.</translation>
    </message>
    <message>
        <source>Choose another with --page, or check the project.</source>
        <translation>Dewiswch un arall gyda --page, neu gwiriwch y prosiect.</translation>
    </message>
    <message>
        <source>There is no display. Use tapcast-cli, or --screenshot FILE.png.</source>
        <translation>Nid oes sgrin. Defnyddiwch tapcast-cli, neu --screenshot FILE.png.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Agor</translation>
    </message>
    <message>
        <source>note</source>
        <translation>nodyn</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>rhybudd</translation>
    </message>
    <message>
        <source>error</source>
        <translation>gwall</translation>
    </message>
    <message>
        <source>sheet %1</source>
        <translation>dalen %1</translation>
    </message>
    <message>
        <source>table %1</source>
        <translation>tabl %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>rhes %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>colofn %1</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>senario %1</translation>
    </message>
    <message>
        <source>setting %1</source>
        <translation>gosodiad %1</translation>
    </message>
    <message>
        <source>zone %1</source>
        <translation>parth %1</translation>
    </message>
    <message>
        <source>The project has none yet: add one first.</source>
        <translation>Nid oes un yn y prosiect eto: ychwanegwch un yn gyntaf.</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>Ai &quot;%1&quot; oeddech chi&apos;n ei olygu?</translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation>Defnyddiwch un o: %1.</translation>
    </message>
    <message>
        <source>Household model</source>
        <translation>Model aelwydydd</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>Wedi&apos;i raddnodi</translation>
    </message>
    <message>
        <source>With price</source>
        <translation>Gyda phris</translation>
    </message>
    <message>
        <source>With overlays</source>
        <translation>Gyda throshaenau</translation>
    </message>
    <message>
        <source>With climate</source>
        <translation>Gyda&apos;r hinsawdd</translation>
    </message>
    <message>
        <source>With planning factor</source>
        <translation>Gyda ffactor cynllunio</translation>
    </message>
    <message>
        <source>With target</source>
        <translation>Gyda&apos;r targed</translation>
    </message>
    <message>
        <source>With demand options</source>
        <translation>Gydag opsiynau galw</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Difrifoldeb</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Ffeil</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Dalen</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabl</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Rhes</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colofn</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Gosodiad</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Parth</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Gwerth</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Beth i&apos;w wneud</translation>
    </message>
    <message>
        <source>No zone lies in a basin, so the basins are not used.</source>
        <translation>Nid oes yr un parth mewn basn, felly ni ddefnyddir y basnau.</translation>
    </message>
    <message>
        <source>Give each zone&apos;s basins and their shares.</source>
        <translation>Rhowch fasnau pob parth a&apos;u cyfrannau.</translation>
    </message>
    <message>
        <source>This is not a percentile.</source>
        <translation>Nid canradd yw hon.</translation>
    </message>
    <message>
        <source>Enter 1 to 100: the median is 50.</source>
        <translation>Rhowch 1 i 100: y canolrif yw 50.</translation>
    </message>
    <message>
        <source>This changes demand by %1%.</source>
        <translation>Mae hyn yn newid y galw %1%.</translation>
    </message>
    <message>
        <source>Enter a fraction: 0.0092 is 0.92%.</source>
        <translation>Rhowch ffracsiwn: 0.0092 yw 0.92%.</translation>
    </message>
    <message>
        <source>The climate basins table has no &quot;%1&quot;.</source>
        <translation>Nid oes &quot;%1&quot; yn nhabl y basnau hinsawdd.</translation>
    </message>
    <message>
        <source>There is no basin coverage, so the default climate uplifts are used.</source>
        <translation>Nid oes cwmpas basnau, felly defnyddir y codiadau hinsawdd diofyn.</translation>
    </message>
    <message>
        <source>Add its basins, or a row with a blank zone.</source>
        <translation>Ychwanegwch ei fasnau, neu res â pharth gwag.</translation>
    </message>
    <message>
        <source>The basins&apos; shares add up to %1, and are scaled to 1.</source>
        <translation>Cyfanswm cyfrannau&apos;r basnau yw %1, a chânt eu graddio i 1.</translation>
    </message>
    <message>
        <source>Make them add up to 1.</source>
        <translation>Gwnewch iddynt adio i 1.</translation>
    </message>
    <message>
        <source>The %1 basin&apos;s percentiles do not reach P%2, so P%3 is used.</source>
        <translation>Nid yw canraddau basn %1 yn cyrraedd P%2, felly defnyddir P%3.</translation>
    </message>
    <message>
        <source>Add that percentile to the climate basins table.</source>
        <translation>Ychwanegwch y ganradd honno at dabl y basnau hinsawdd.</translation>
    </message>
    <message>
        <source>%1% %2 at P%3</source>
        <translation>%1% %2 ar P%3</translation>
    </message>
    <message>
        <source>the basin table: %1</source>
        <translation>tabl y basnau: %1</translation>
    </message>
    <message>
        <source>the residuals need weather in the base year, and five years with both returns and weather</source>
        <translation>mae angen tywydd yn y flwyddyn sylfaen ar y gweddillion, a phum mlynedd â ffurflenni a thywydd</translation>
    </message>
    <message>
        <source>the household model&apos;s residuals over %1 years, against %2</source>
        <translation>gweddillion y model aelwydydd dros %1 o flynyddoedd, yn erbyn %2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 a %2 arall</translation>
    </message>
    <message>
        <source>The summer&apos;s weather is missing in %1, so the regression leaves those years out.</source>
        <translation>Mae tywydd yr haf ar goll yn %1, felly mae&apos;r atchweliad yn hepgor y blynyddoedd hynny.</translation>
    </message>
    <message>
        <source>The summer&apos;s weather is missing in %1, so those years are taken as not dry.</source>
        <translation>Mae tywydd yr haf ar goll yn %1, felly cymerir nad oedd y blynyddoedd hynny&apos;n sych.</translation>
    </message>
    <message>
        <source>Import temperature and rain for them, or list the dry years yourself in dry_years.</source>
        <translation>Mewngludwch dymheredd a glaw ar eu cyfer, neu rhestrwch y blynyddoedd sych eich hun yn dry_years.</translation>
    </message>
    <message>
        <source>A summer month&apos;s weather is missing in %1, so the station&apos;s mean for that month is used.</source>
        <translation>Mae tywydd un o fisoedd yr haf ar goll yn %1, felly defnyddir cymedr yr orsaf ar gyfer y mis hwnnw.</translation>
    </message>
    <message>
        <source>Fill it in from a nearby station.</source>
        <translation>Llenwch ef o orsaf gyfagos.</translation>
    </message>
    <message>
        <source>A dry year that is left out or has no demand is ignored: %1.</source>
        <translation>Anwybyddir blwyddyn sych sydd wedi&apos;i hepgor neu sydd heb alw: %1.</translation>
    </message>
    <message>
        <source>Add its history, or take it off the list.</source>
        <translation>Ychwanegwch ei hanes, neu tynnwch hi oddi ar y rhestr.</translation>
    </message>
    <message>
        <source>%1 is left out or lacks data, so %2 gives the dry-year factor.</source>
        <translation>Mae %1 wedi&apos;i hepgor neu heb ddata, felly %2 sy&apos;n rhoi&apos;r ffactor blwyddyn sych.</translation>
    </message>
    <message>
        <source>Add its history, or choose another year.</source>
        <translation>Ychwanegwch ei hanes, neu dewiswch flwyddyn arall.</translation>
    </message>
    <message>
        <source>Demand in %1 lies below the line, so the dry-year factor is under 1.</source>
        <translation>Mae&apos;r galw yn %1 o dan y llinell, felly mae&apos;r ffactor blwyddyn sych yn llai nag 1.</translation>
    </message>
    <message>
        <source>Choose another dry year. Restrictions may have held that one&apos;s demand down.</source>
        <translation>Dewiswch flwyddyn sych arall. Efallai fod cyfyngiadau wedi cadw&apos;r galw i lawr y flwyddyn honno.</translation>
    </message>
    <message>
        <source>The reporting method &quot;%1&quot; has under three years to fit, so it has no shift of its own and is taken as the nearest method that has.</source>
        <translation>Mae gan y dull adrodd &quot;%1&quot; lai na thair blynedd i&apos;w ffitio, felly nid oes ganddo ei symudiad ei hun a chaiff ei drin fel y dull agosaf sydd ag un.</translation>
    </message>
    <message>
        <source>Add years worked out by that method, or leave its years out.</source>
        <translation>Ychwanegwch flynyddoedd a gyfrifwyd drwy&apos;r dull hwnnw, neu hepgorwch ei flynyddoedd.</translation>
    </message>
    <message>
        <source>The line is fitted without %1, which the other terms already explain.</source>
        <translation>Caiff y llinell ei ffitio heb %1, gan fod y termau eraill eisoes yn ei esbonio.</translation>
    </message>
    <message>
        <source>Check that it varies from year to year, or do without it.</source>
        <translation>Gwiriwch ei fod yn amrywio o flwyddyn i flwyddyn, neu gwnewch hebddo.</translation>
    </message>
    <message>
        <source>If they are faults or bursts, list them in the excluded_days table or set peak.suspect_days to exclude. If they are real, raise peak.suspect_share.</source>
        <translation>Os namau neu fyrstiau ydynt, rhestrwch nhw yn y tabl excluded_days neu gosodwch peak.suspect_days i exclude. Os ydynt yn ddilys, codwch peak.suspect_share.</translation>
    </message>
    <message>
        <source>A year&apos;s peak rests on days far from those around them: %1.</source>
        <translation>Mae brig blwyddyn yn dibynnu ar ddiwrnodau sy&apos;n bell o&apos;r rhai o&apos;u cwmpas: %1.</translation>
    </message>
    <message>
        <source>Some days lie far from those around them, though in no peak: %1.</source>
        <translation>Mae rhai diwrnodau&apos;n bell o&apos;r rhai o&apos;u cwmpas, er nad ydynt mewn brig: %1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Rows without a station are ignored, because others have one.</source>
        <translation>Anwybyddir rhesi heb orsaf, gan fod gorsaf gan resi eraill.</translation>
    </message>
    <message>
        <source>Name their station.</source>
        <translation>Enwch eu gorsaf.</translation>
    </message>
    <message>
        <source>There is no zone &quot;%1&quot;, so its rows are ignored.</source>
        <translation>Nid oes parth &quot;%1&quot;, felly anwybyddir ei resi.</translation>
    </message>
    <message>
        <source>This run ends before it starts, so it excludes nothing.</source>
        <translation>Mae&apos;r cyfnod hwn yn gorffen cyn iddo ddechrau, felly nid yw&apos;n eithrio dim.</translation>
    </message>
    <message>
        <source>Give its last day, or leave that blank for one day.</source>
        <translation>Rhowch ei ddiwrnod olaf, neu gadewch hwnnw&apos;n wag ar gyfer un diwrnod.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no distribution input of its own, so this excludes nothing.</source>
        <translation>Nid oes gan &quot;%1&quot; ei fewnbwn dosbarthu ei hun, felly nid yw hyn yn eithrio dim.</translation>
    </message>
    <message>
        <source>Check the name, or leave the zone blank.</source>
        <translation>Gwiriwch yr enw, neu gadewch y parth yn wag.</translation>
    </message>
    <message>
        <source>Days given twice with different values are taken as missing: %1.</source>
        <translation>Cymerir bod diwrnodau a roddwyd ddwywaith â gwerthoedd gwahanol ar goll: %1.</translation>
    </message>
    <message>
        <source>Remove the wrong rows.</source>
        <translation>Tynnwch y rhesi anghywir.</translation>
    </message>
    <message>
        <source>Rows for a whole month or an impossible year are ignored (%1 of them).</source>
        <translation>Anwybyddir rhesi ar gyfer mis cyfan neu flwyddyn amhosibl (%1 ohonynt).</translation>
    </message>
    <message>
        <source>Give distribution input by day.</source>
        <translation>Rhowch y mewnbwn dosbarthu fesul diwrnod.</translation>
    </message>
    <message>
        <source>Leakage or non-household use is missing on some days (%1 of them), so it is taken as running straight between the days that have it.</source>
        <translation>Mae gollyngiadau neu ddefnydd annomestig ar goll ar rai diwrnodau (%1 ohonynt), felly cymerir llinell syth rhwng y diwrnodau sydd â gwerth.</translation>
    </message>
    <message>
        <source>Some returns are missing in %1, so the factors are worked out without those years.</source>
        <translation>Mae rhai ffurflenni ar goll yn %1, felly cyfrifir y ffactorau heb y blynyddoedd hynny.</translation>
    </message>
    <message>
        <source>Give each zone a measured and an unmeasured row, of zeros if there were no such homes.</source>
        <translation>Rhowch res measured a rhes unmeasured i bob parth, gyda seroau os nad oedd cartrefi o&apos;r fath.</translation>
    </message>
    <message>
        <source>Years with under 90% of their days are left out of the peaks: %1.</source>
        <translation>Caiff blynyddoedd sydd â llai na 90% o&apos;u diwrnodau eu hepgor o&apos;r brigau: %1.</translation>
    </message>
    <message>
        <source>Add the missing days if you have them.</source>
        <translation>Ychwanegwch y diwrnodau coll os ydynt gennych.</translation>
    </message>
    <message>
        <source>Years with no demand in the months searched are left out of the peaks: %1.</source>
        <translation>Caiff blynyddoedd heb alw yn y misoedd a chwiliwyd eu hepgor o&apos;r brigau: %1.</translation>
    </message>
    <message>
        <source>Check those months, and that leakage is less than distribution input.</source>
        <translation>Gwiriwch y misoedd hynny, a bod y gollyngiadau&apos;n llai na&apos;r mewnbwn dosbarthu.</translation>
    </message>
    <message>
        <source>That distribution cannot be fitted to these peaks, so a Gumbel is used.</source>
        <translation>Ni ellir ffitio&apos;r dosraniad hwnnw i&apos;r brigau hyn, felly defnyddir Gumbel.</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>Dewiswch un arall.</translation>
    </message>
    <message>
        <source>The base year&apos;s distribution input is not whole, so the absolute peak is set against the mean of %1.</source>
        <translation>Nid yw mewnbwn dosbarthu&apos;r flwyddyn sylfaen yn gyflawn, felly cymherir y brig absoliwt â chymedr %1.</translation>
    </message>
    <message>
        <source>Add the base year&apos;s days.</source>
        <translation>Ychwanegwch ddiwrnodau&apos;r flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>the company&apos;s</source>
        <translation>y cwmni</translation>
    </message>
    <message>
        <source>the zone&apos;s</source>
        <translation>y parth</translation>
    </message>
    <message>
        <source>%1 summer against winter demand in %2 years that were not dry</source>
        <translation>galw haf %1 yn erbyn galw&apos;r gaeaf mewn %2 o flynyddoedd nad oeddent yn sych</translation>
    </message>
    <message>
        <source>%1 regression on weather over %2 years</source>
        <translation>atchweliad %1 ar y tywydd dros %2 o flynyddoedd</translation>
    </message>
    <message>
        <source>%1 PCC trend through %2 years that were not dry</source>
        <translation>tuedd PCC %1 drwy %2 o flynyddoedd nad oeddent yn sych</translation>
    </message>
    <message>
        <source>under five whole years of distribution input remain to compare</source>
        <translation>mae llai na phum mlynedd gyfan o fewnbwn dosbarthu ar ôl i&apos;w cymharu</translation>
    </message>
    <message>
        <source>too few years have both returns and weather (six are needed, and one more for each added term)</source>
        <translation>nid oes digon o flynyddoedd â ffurflenni a thywydd (mae angen chwech, ac un arall am bob term ychwanegol)</translation>
    </message>
    <message>
        <source>under five years of returns remain to fit</source>
        <translation>mae llai na phum mlynedd o ffurflenni ar ôl i&apos;w ffitio</translation>
    </message>
    <message>
        <source>the base year has no whole year of demand to set against the line</source>
        <translation>nid oes gan y flwyddyn sylfaen flwyddyn gyfan o alw i&apos;w chymharu â&apos;r llinell</translation>
    </message>
    <message>
        <source>fitted ÷ actual in %1, from %2</source>
        <translation>ffitiedig ÷ gwirioneddol yn %1, ar sail %2</translation>
    </message>
    <message>
        <source>no year is taken as dry</source>
        <translation>ni chymerir bod yr un flwyddyn yn sych</translation>
    </message>
    <message>
        <source>the weather of %1 ÷ mean weather, from %2</source>
        <translation>tywydd %1 ÷ tywydd cymedrig, ar sail %2</translation>
    </message>
    <message>
        <source>actual ÷ fitted in %1, from %2</source>
        <translation>gwirioneddol ÷ ffitiedig yn %1, ar sail %2</translation>
    </message>
    <message>
        <source>the 1-in-%1-year %2-day peak (%3), from %4 years of %5 distribution input</source>
        <translation>y brig %2 diwrnod 1-mewn-%1-mlynedd (%3), o %4 o flynyddoedd o fewnbwn dosbarthu %5</translation>
    </message>
    <message>
        <source>%1: %2 Ml/d ÷ a normal year&apos;s %3</source>
        <translation>%1: %2 Ml/d ÷ %3 mewn blwyddyn arferol</translation>
    </message>
    <message>
        <source>%1, times the zone&apos;s %2% of household demand</source>
        <translation>%1, wedi&apos;i luosi â chyfran y parth o alw aelwydydd, sef %2%</translation>
    </message>
    <message>
        <source>there is no daily distribution input</source>
        <translation>nid oes mewnbwn dosbarthu dyddiol</translation>
    </message>
    <message>
        <source>five whole years of distribution input are needed, and there are %1</source>
        <translation>mae angen pum mlynedd gyfan o fewnbwn dosbarthu, a %1 sydd ar gael</translation>
    </message>
    <message>
        <source>There is no zone &quot;%1&quot;.</source>
        <translation>Nid oes parth &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>under 90% of its days</source>
        <translation>llai na 90% o&apos;i diwrnodau</translation>
    </message>
    <message>
        <source>no peak in the months searched</source>
        <translation>dim brig yn y misoedd a chwiliwyd</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Blwyddyn</translation>
    </message>
    <message>
        <source>Homes</source>
        <translation>Cartrefi</translation>
    </message>
    <message>
        <source>Dry</source>
        <translation>Sych</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Gwall safonol</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Dosraniad</translation>
    </message>
    <message>
        <source>Return period (years)</source>
        <translation>Cyfnod dychwelyd (blyn.)</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Dyddiad</translation>
    </message>
    <message>
        <source>Demand (Ml/d)</source>
        <translation>Galw (Ml/d)</translation>
    </message>
    <message>
        <source>365-day mean (Ml/d)</source>
        <translation>Cymedr 365 diwrnod (Ml/d)</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Eithriwyd</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Ar waith</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Ffactor</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Tarddiad</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Tymheredd (°C)</translation>
    </message>
    <message>
        <source>Rain (mm)</source>
        <translation>Glaw (mm)</translation>
    </message>
    <message>
        <source>PCC (l/head/day)</source>
        <translation>PCC (l/pen/dydd)</translation>
    </message>
    <message>
        <source>Warm and dry</source>
        <translation>Cynnes a sych</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Hepgorwyd</translation>
    </message>
    <message>
        <source>Mean temperature (°C)</source>
        <translation>Tymheredd cymedrig (°C)</translation>
    </message>
    <message>
        <source>Mean rain (mm)</source>
        <translation>Glaw cymedrig (mm)</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Gwirioneddol</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ffitiedig</translation>
    </message>
    <message>
        <source>Factor if dry</source>
        <translation>Ffactor os sych</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>Yn y ffit</translation>
    </message>
    <message>
        <source>Reporting method</source>
        <translation>Dull adrodd</translation>
    </message>
    <message>
        <source>Summer (Ml/d)</source>
        <translation>Haf (Ml/d)</translation>
    </message>
    <message>
        <source>Winter (Ml/d)</source>
        <translation>Gaeaf (Ml/d)</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Term</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Amcangyfrif</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>Days present</source>
        <translation>Diwrnodau ar gael</translation>
    </message>
    <message>
        <source>From</source>
        <translation>O</translation>
    </message>
    <message>
        <source>To</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Peak (Ml/d)</source>
        <translation>Brig (Ml/d)</translation>
    </message>
    <message>
        <source>P5</source>
        <translation>P5</translation>
    </message>
    <message>
        <source>P95</source>
        <translation>P95</translation>
    </message>
    <message>
        <source>Location parameter</source>
        <translation>Paramedr lleoliad</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Graddfa</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Siâp</translation>
    </message>
    <message>
        <source>Kolmogorov–Smirnov</source>
        <translation>Kolmogorov–Smirnov</translation>
    </message>
    <message>
        <source>Anderson–Darling</source>
        <translation>Anderson–Darling</translation>
    </message>
    <message>
        <source>p</source>
        <translation>p</translation>
    </message>
    <message>
        <source>Rolling mean (Ml/d)</source>
        <translation>Cymedr treigl (Ml/d)</translation>
    </message>
    <message>
        <source>Median around it (Ml/d)</source>
        <translation>Canolrif o&apos;i gwmpas (Ml/d)</translation>
    </message>
    <message>
        <source>In a peak</source>
        <translation>Mewn brig</translation>
    </message>
    <message>
        <source>Goal seek can change only a setting that is a quantity.</source>
        <translation>Dim ond gosodiad sy&apos;n faint rhifol y gall ceisio nod ei newid.</translation>
    </message>
    <message>
        <source>Compare scenarios instead.</source>
        <translation>Cymharwch senarios yn lle hynny.</translation>
    </message>
    <message>
        <source>This setting is one value, not a dated series.</source>
        <translation>Un gwerth yw&apos;r gosodiad hwn, nid cyfres ddyddiedig.</translation>
    </message>
    <message>
        <source>Say which point to change.</source>
        <translation>Nodwch pa bwynt i&apos;w newid.</translation>
    </message>
    <message>
        <source>Leave the year out.</source>
        <translation>Hepgorwch y flwyddyn.</translation>
    </message>
    <message>
        <source>This setting has no effect on the %1.</source>
        <translation>Nid yw&apos;r gosodiad hwn yn effeithio ar %1.</translation>
    </message>
    <message>
        <source>Choose another setting, or unset the target, which fixes PCC in its years.</source>
        <translation>Dewiswch osodiad arall, neu dadosodwch y targed, sy&apos;n pennu PCC yn ei flynyddoedd.</translation>
    </message>
    <message>
        <source>Choose another setting.</source>
        <translation>Dewiswch osodiad arall.</translation>
    </message>
    <message>
        <source>No value of this setting brings the %1 to %2: it reaches from %3 to %4.</source>
        <translation>Nid oes gwerth i&apos;r gosodiad hwn sy&apos;n dod â %1 i %2: mae&apos;n ymestyn o %3 i %4.</translation>
    </message>
    <message>
        <source>Choose a figure within that, or another setting.</source>
        <translation>Dewiswch ffigur o fewn hynny, neu osodiad arall.</translation>
    </message>
    <message>
        <source>Value needed</source>
        <translation>Gwerth gofynnol</translation>
    </message>
    <message>
        <source>Present value</source>
        <translation>Gwerth presennol</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesur</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Canlyniad</translation>
    </message>
    <message>
        <source>Present result</source>
        <translation>Canlyniad presennol</translation>
    </message>
    <message>
        <source>The sweep leaves out %1, which gives no forecast.</source>
        <translation>Mae&apos;r ysgubiad yn hepgor %1, nad yw&apos;n rhoi rhagolwg.</translation>
    </message>
    <message>
        <source>Set it to that value to see why.</source>
        <translation>Gosodwch ef i&apos;r gwerth hwnnw i weld pam.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Cromlin</translation>
    </message>
    <message>
        <source>PHC (l/home/day)</source>
        <translation>PHC (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>%1 of %2, %3, %4 in %5</source>
        <translation>%1 ar gyfer %2, %3, %4 yn %5</translation>
    </message>
    <message>
        <source>The forecast does not cover %1.</source>
        <translation>Nid yw&apos;r rhagolwg yn cwmpasu %1.</translation>
    </message>
    <message>
        <source>Choose a year from %1 to %2.</source>
        <translation>Dewiswch flwyddyn o %1 i %2.</translation>
    </message>
    <message>
        <source>There are no homes to give a %1.</source>
        <translation>Nid oes cartrefi i roi %1.</translation>
    </message>
    <message>
        <source>Choose another cohort or year, or Ml/d.</source>
        <translation>Dewiswch garfan neu flwyddyn arall, neu Ml/d.</translation>
    </message>
    <message>
        <source>Normal year (NYAA)</source>
        <translation>Blwyddyn arferol (NYAA)</translation>
    </message>
    <message>
        <source>Dry year (DYAA)</source>
        <translation>Blwyddyn sych (DYAA)</translation>
    </message>
    <message>
        <source>Critical period (DYCP)</source>
        <translation>Cyfnod critigol (DYCP)</translation>
    </message>
    <message>
        <source>Meter penetration</source>
        <translation>Treiddiad mesuryddion</translation>
    </message>
    <message>
        <source>Meter coefficient (l/home/day)</source>
        <translation>Cyfernod mesurydd (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>Total saving (l/home/day)</source>
        <translation>Cyfanswm arbed (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Tuedd</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Gweddill</translation>
    </message>
    <message>
        <source>Trend line</source>
        <translation>Llinell duedd</translation>
    </message>
    <message>
        <source>Weather variable</source>
        <translation>Newidyn tywydd</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Tywydd</translation>
    </message>
    <message>
        <source>Effect of weather</source>
        <translation>Effaith y tywydd</translation>
    </message>
    <message>
        <source>The study &quot;%1&quot; has no coefficients to forecast with.</source>
        <translation>Nid oes gan yr astudiaeth &quot;%1&quot; gyfernodau i ragweld â nhw.</translation>
    </message>
    <message>
        <source>typed in scenario %1</source>
        <translation>teipiwyd yn senario %1</translation>
    </message>
    <message>
        <source>published by Thames Water (WRMP19)</source>
        <translation>cyhoeddwyd gan Thames Water (WRMP19)</translation>
    </message>
    <message>
        <source>fitted in the study %1</source>
        <translation>ffitiwyd yn yr astudiaeth %1</translation>
    </message>
    <message>
        <source>No coefficient has been typed.</source>
        <translation>Nid oes cyfernod wedi&apos;i deipio.</translation>
    </message>
    <message>
        <source>Give coefficient.intercept, coefficient.adults and the rest, or choose another set.</source>
        <translation>Rhowch coefficient.intercept, coefficient.adults a&apos;r gweddill, neu dewiswch set arall.</translation>
    </message>
    <message>
        <source>The regression model of %1 needs %2, which the demographics do not give for every cohort.</source>
        <translation>Mae model atchweliad %1 angen %2, ond nid yw&apos;r ddemograffeg yn ei roi ar gyfer pob carfan.</translation>
    </message>
    <message>
        <source>Fill in a column of that name, with 0 if there is none. A row without a zone serves every zone.</source>
        <translation>Llenwch golofn o&apos;r enw hwnnw, gyda 0 os nad oes dim. Mae rhes heb barth yn gymwys i bob parth.</translation>
    </message>
    <message>
        <source>No coefficient uses this column.</source>
        <translation>Nid oes cyfernod yn defnyddio&apos;r golofn hon.</translation>
    </message>
    <message>
        <source>A share must be from 0 to 1.</source>
        <translation>Rhaid i gyfran fod rhwng 0 ac 1.</translation>
    </message>
    <message>
        <source>Enter a fraction: 0.25 is 25%.</source>
        <translation>Rhowch ffracsiwn: 0.25 yw 25%.</translation>
    </message>
    <message>
        <source>The shares of one category add up to %1 in %2.</source>
        <translation>Mae cyfrannau un categori yn adio i %1 yn %2.</translation>
    </message>
    <message>
        <source>Each is a share of all homes, and a flagged home counts only under its flagged type.</source>
        <translation>Cyfran o&apos;r holl gartrefi yw pob un, a dim ond o dan ei fath â fflag y mae cartref â fflag yn cyfrif.</translation>
    </message>
    <message>
        <source>The demographics name &quot;%1&quot;, which the project does not have.</source>
        <translation>Mae&apos;r ddemograffeg yn enwi &quot;%1&quot;, nad yw yn y prosiect.</translation>
    </message>
    <message>
        <source>Leave it blank for all.</source>
        <translation>Gadewch yn wag ar gyfer pob un.</translation>
    </message>
    <message>
        <source>The coefficients&apos; source gives no meter coefficient.</source>
        <translation>Nid yw ffynhonnell y cyfernodau&apos;n rhoi cyfernod mesurydd.</translation>
    </message>
    <message>
        <source>Type one, or choose a study that fits unmeasured homes and has measured ones too.</source>
        <translation>Teipiwch un, neu dewiswch astudiaeth sy&apos;n ffitio cartrefi heb fesurydd ac sydd â rhai â mesurydd hefyd.</translation>
    </message>
    <message>
        <source>modelled less observed for the measured homes of the study %1</source>
        <translation>wedi&apos;i fodelu llai&apos;r hyn a arsylwyd, ar gyfer cartrefi â mesurydd yr astudiaeth %1</translation>
    </message>
    <message>
        <source>The meter coefficient&apos;s slope cannot be fitted.</source>
        <translation>Ni ellir ffitio goledd y cyfernod mesurydd.</translation>
    </message>
    <message>
        <source>It needs three zones with this model, both kinds of home and different meter penetrations. Otherwise type it.</source>
        <translation>Mae angen tri pharth â&apos;r model hwn, y ddau fath o gartref a threiddiad mesuryddion gwahanol. Fel arall, teipiwch ef.</translation>
    </message>
    <message>
        <source>fitted to %1 zones; standard error %2</source>
        <translation>ffitiwyd i %1 o barthau; gwall safonol %2</translation>
    </message>
    <message>
        <source>There is no observed trend, because under five years of returns remain to fit.</source>
        <translation>Nid oes tuedd a arsylwyd, gan fod llai na phum mlynedd o ffurflenni ar ôl i&apos;w ffitio.</translation>
    </message>
    <message>
        <source>Add history, or type a trend in.</source>
        <translation>Ychwanegwch hanes, neu teipiwch duedd.</translation>
    </message>
    <message>
        <source>the model&apos;s residuals over %1 years; standard error %2</source>
        <translation>gweddillion y model dros %1 o flynyddoedd; gwall safonol %2</translation>
    </message>
    <message>
        <source>It has not been run. Open its page, or run regress with --save.</source>
        <translation>Nid yw wedi&apos;i rhedeg. Agorwch ei thudalen, neu rhedwch regress gyda --save.</translation>
    </message>
    <message>
        <source>There is no annual return for the base year, %1.</source>
        <translation>Nid oes ffurflen flynyddol ar gyfer y flwyddyn sylfaen, %1.</translation>
    </message>
    <message>
        <source>Add its measured and unmeasured rows, or change base_year. If the zone&apos;s name is mistyped in another table, correct it there.</source>
        <translation>Ychwanegwch ei rhesi measured ac unmeasured, neu newidiwch base_year. Os yw enw&apos;r parth wedi&apos;i gamdeipio mewn tabl arall, cywirwch ef yno.</translation>
    </message>
    <message>
        <source>The zone has no homes in the base year, %1.</source>
        <translation>Nid oes cartrefi yn y parth yn y flwyddyn sylfaen, %1.</translation>
    </message>
    <message>
        <source>Enter its properties, or remove the zone.</source>
        <translation>Rhowch nifer ei eiddo, neu tynnwch y parth.</translation>
    </message>
    <message>
        <source>There are no measured homes in %1, so measured cohorts take the unmeasured calibration factor.</source>
        <translation>Nid oes cartrefi â mesurydd yn %1, felly mae&apos;r carfanau â mesurydd yn cymryd ffactor graddnodi&apos;r rhai heb fesurydd.</translation>
    </message>
    <message>
        <source>There are no unmeasured homes in %1, so every cohort takes the measured calibration factor.</source>
        <translation>Nid oes cartrefi heb fesurydd yn %1, felly mae pob carfan yn cymryd ffactor graddnodi&apos;r rhai â mesurydd.</translation>
    </message>
    <message>
        <source>If there are some, add their row.</source>
        <translation>Os oes rhai, ychwanegwch eu rhes.</translation>
    </message>
    <message>
        <source>This error is larger than the forecast itself.</source>
        <translation>Mae&apos;r gwall hwn yn fwy na&apos;r rhagolwg ei hun.</translation>
    </message>
    <message>
        <source>Enter a fraction: 0.05 is 5%.</source>
        <translation>Rhowch ffracsiwn: 0.05 yw 5%.</translation>
    </message>
    <message>
        <source>default</source>
        <translation>diofyn</translation>
    </message>
    <message>
        <source>%1; standard error %2</source>
        <translation>%1; gwall safonol %2</translation>
    </message>
    <message>
        <source>The factor is taken as 1, because %1.</source>
        <translation>Cymerir mai 1 yw&apos;r ffactor, oherwydd %1.</translation>
    </message>
    <message>
        <source>Add history and weather, choose dry years, or type a factor in.</source>
        <translation>Ychwanegwch hanes a thywydd, dewiswch flynyddoedd sych, neu teipiwch ffactor.</translation>
    </message>
    <message>
        <source>taken as 1, because %1</source>
        <translation>cymerir ei fod yn 1, oherwydd %1</translation>
    </message>
    <message>
        <source>The critical period is left out, because %1.</source>
        <translation>Caiff y cyfnod critigol ei hepgor, oherwydd %1.</translation>
    </message>
    <message>
        <source>If you need it, import daily distribution input or type a peak factor in.</source>
        <translation>Os oes ei angen arnoch, mewngludwch fewnbwn dosbarthu dyddiol neu teipiwch ffactor brig.</translation>
    </message>
    <message>
        <source>replaced by the climate ensemble</source>
        <translation>disodlwyd gan yr ensemble hinsawdd</translation>
    </message>
    <message>
        <source>The climate year is not after the base year.</source>
        <translation>Nid yw&apos;r flwyddyn hinsawdd ar ôl y flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>Give it a year after %1.</source>
        <translation>Rhowch flwyddyn ar ôl %1.</translation>
    </message>
    <message>
        <source>The zone has no growth forecast.</source>
        <translation>Nid oes rhagolwg twf gan y parth.</translation>
    </message>
    <message>
        <source>The zone has no rows in growth forecast &quot;%1&quot;.</source>
        <translation>Nid oes rhesi gan y parth yn y rhagolwg twf &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Add its population and properties for %1 and at least one later year.</source>
        <translation>Ychwanegwch ei boblogaeth a&apos;i eiddo ar gyfer %1 ac o leiaf un flwyddyn ddiweddarach.</translation>
    </message>
    <message>
        <source>Growth forecast &quot;%1&quot; starts after the base year.</source>
        <translation>Mae&apos;r rhagolwg twf &quot;%1&quot; yn dechrau ar ôl y flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>Add a row for %1 or an earlier year.</source>
        <translation>Ychwanegwch res ar gyfer %1 neu flwyddyn gynharach.</translation>
    </message>
    <message>
        <source>Growth forecast &quot;%1&quot; has no year after the base year.</source>
        <translation>Nid oes blwyddyn ar ôl y flwyddyn sylfaen yn y rhagolwg twf &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Add a row for a year after %1.</source>
        <translation>Ychwanegwch res ar gyfer blwyddyn ar ôl %1.</translation>
    </message>
    <message>
        <source>Without rebasing, the forecast&apos;s step of %1 homes is booked as new homes.</source>
        <translation>Heb ailsylfaenu, cofnodir cam y rhagolwg o %1 o gartrefi fel cartrefi newydd.</translation>
    </message>
    <message>
        <source>Without rebasing, the forecast&apos;s step of %1 homes is booked as homes lost.</source>
        <translation>Heb ailsylfaenu, cofnodir cam y rhagolwg o %1 o gartrefi fel cartrefi a gollwyd.</translation>
    </message>
    <message>
        <source>Choose another rebasing option to join it to the annual return.</source>
        <translation>Dewiswch opsiwn ailsylfaenu arall i&apos;w gysylltu â&apos;r ffurflen flynyddol.</translation>
    </message>
    <message>
        <source>In the base year, growth forecast &quot;%1&quot; has %2 of %3 and the annual return has %4.</source>
        <translation>Yn y flwyddyn sylfaen, mae %2 yn %3 yn y rhagolwg twf &quot;%1&quot; ac yn %4 yn y ffurflen flynyddol.</translation>
    </message>
    <message>
        <source>Check that both cover the same area and count in units, not thousands.</source>
        <translation>Gwiriwch fod y ddau&apos;n cwmpasu&apos;r un ardal ac yn cyfrif mewn unedau, nid miloedd.</translation>
    </message>
    <message>
        <source>Growth forecast &quot;%1&quot; leaves the zone without %2 in %3.</source>
        <translation>Mae&apos;r rhagolwg twf &quot;%1&quot; yn gadael y parth heb %2 yn %3.</translation>
    </message>
    <message>
        <source>Give the forecast later years, or choose an earlier final year.</source>
        <translation>Rhowch flynyddoedd diweddarach i&apos;r rhagolwg, neu dewiswch flwyddyn olaf gynharach.</translation>
    </message>
    <message>
        <source>The growth forecast for %1 ends in %2, and is continued at the mean yearly step of its last five years.</source>
        <translation>Mae&apos;r rhagolwg twf ar gyfer %1 yn gorffen yn %2, a chaiff ei barhau ar gam blynyddol cymedrig ei bum mlynedd olaf.</translation>
    </message>
    <message>
        <source>Add later years if you have them.</source>
        <translation>Ychwanegwch flynyddoedd diweddarach os ydynt gennych.</translation>
    </message>
    <message>
        <source>More homes are demolished than the %1 that the zone has.</source>
        <translation>Caiff mwy o gartrefi eu dymchwel na&apos;r %1 sydd yn y parth.</translation>
    </message>
    <message>
        <source>Enter the homes lost in that one year.</source>
        <translation>Rhowch y cartrefi a gollwyd yn y flwyddyn honno&apos;n unig.</translation>
    </message>
    <message>
        <source>The base-year shares of optants and new homes leave no room for the rest.</source>
        <translation>Nid yw cyfrannau dewiswyr a chartrefi newydd yn y flwyddyn sylfaen yn gadael lle i&apos;r gweddill.</translation>
    </message>
    <message>
        <source>Lower them until they add up to less than 1.</source>
        <translation>Gostyngwch nhw nes eu bod yn adio i lai nag 1.</translation>
    </message>
    <message>
        <source>The metering strategy has no rows for %1, so no homes switch there.</source>
        <translation>Nid oes rhesi ar gyfer %1 yn y strategaeth fesuryddu, felly nid oes cartrefi&apos;n newid yno.</translation>
    </message>
    <message>
        <source>The default toilet trend reaches its end in %1, which is steep from a base year of %2.</source>
        <translation>Mae&apos;r duedd ddiofyn ar gyfer toiledau&apos;n dod i ben yn %1, sy&apos;n serth o flwyddyn sylfaen %2.</translation>
    </message>
    <message>
        <source>The default toilet trend ends in %1, so from a base year of %2 it does nothing.</source>
        <translation>Mae&apos;r duedd ddiofyn ar gyfer toiledau&apos;n dod i ben yn %1, felly o flwyddyn sylfaen %2 nid yw&apos;n gwneud dim.</translation>
    </message>
    <message>
        <source>Give the trend a point of your own, or unset it.</source>
        <translation>Rhowch eich pwynt eich hun i&apos;r duedd, neu dadosodwch hi.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no category, so it is reported as miscellaneous internal use.</source>
        <translation>Nid oes categori gan &quot;%1&quot;, felly adroddir arni fel defnydd mewnol amrywiol.</translation>
    </message>
    <message>
        <source>The category shares of &quot;%1&quot; add up to %2, and are scaled to 1.</source>
        <translation>Cyfanswm cyfrannau categori &quot;%1&quot; yw %2, a chânt eu graddio i 1.</translation>
    </message>
    <message>
        <source>Leave it blank for the whole company.</source>
        <translation>Gadewch yn wag ar gyfer y cwmni cyfan.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a category.</source>
        <translation>Nid yw &quot;%1&quot; yn gategori.</translation>
    </message>
    <message>
        <source>A yield cannot fall short by more than 100%.</source>
        <translation>Ni all cynnyrch fod fwy na 100% yn brin.</translation>
    </message>
    <message>
        <source>Enter a percentage from 0 to 100.</source>
        <translation>Rhowch ganran o 0 i 100.</translation>
    </message>
    <message>
        <source>Option &quot;%1&quot; has a blank percentage, which is taken as 0.</source>
        <translation>Mae gan yr opsiwn &quot;%1&quot; ganran wag, a gymerir fel 0.</translation>
    </message>
    <message>
        <source>Enter how far its yield may miss, or name it after a preset.</source>
        <translation>Rhowch faint y gall ei gynnyrch wyro, neu enwch ef ar ôl opsiwn parod.</translation>
    </message>
    <message>
        <source>Option &quot;%1&quot; has a yield by the base year. It counts only from %2, but there in full.</source>
        <translation>Mae gan yr opsiwn &quot;%1&quot; gynnyrch erbyn y flwyddyn sylfaen. Dim ond o %2 y mae&apos;n cyfrif, ond yn llawn bryd hynny.</translation>
    </message>
    <message>
        <source>Give only the saving beyond what the annual return already shows.</source>
        <translation>Rhowch yr arbediad y tu hwnt i&apos;r hyn sydd eisoes yn y ffurflen flynyddol yn unig.</translation>
    </message>
    <message>
        <source>This option already has a yield for that year.</source>
        <translation>Mae gan yr opsiwn hwn gynnyrch ar gyfer y flwyddyn honno eisoes.</translation>
    </message>
    <message>
        <source>Remove one of the two.</source>
        <translation>Tynnwch un o&apos;r ddau.</translation>
    </message>
    <message>
        <source>The %1 table offers several and none is chosen, so &quot;%2&quot; is used.</source>
        <translation>Mae&apos;r tabl %1 yn cynnig sawl un ac nid oes un wedi&apos;i ddewis, felly defnyddir &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Set %1 to the one that you mean.</source>
        <translation>Gosodwch %1 i&apos;r un rydych yn ei olygu.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>%1 and %2 other zones</source>
        <translation>%1 a %2 o barthau eraill</translation>
    </message>
    <message>
        <source>This setting is not sampled, so its distribution is unused.</source>
        <translation>Ni chaiff y gosodiad hwn ei samplu, felly ni ddefnyddir ei ddosraniad.</translation>
    </message>
    <message>
        <source>Clear it, and compare scenarios instead.</source>
        <translation>Cliriwch ef, a chymharwch senarios yn lle hynny.</translation>
    </message>
    <message>
        <source>The correlation of %1 with %2 is impossible.</source>
        <translation>Mae&apos;r cydberthyniad rhwng %1 a %2 yn amhosibl.</translation>
    </message>
    <message>
        <source>Enter a number from -1 to 1.</source>
        <translation>Rhowch rif o -1 i 1.</translation>
    </message>
    <message>
        <source>The correlation of %1 with %2 is given twice.</source>
        <translation>Rhoddir y cydberthyniad rhwng %1 a %2 ddwywaith.</translation>
    </message>
    <message>
        <source>A scenario without a parent solves for its own target.</source>
        <translation>Mae senario heb riant yn datrys ar gyfer ei darged ei hun.</translation>
    </message>
    <message>
        <source>This target is not used: the scenario keeps its parent&apos;s multiplier.</source>
        <translation>Ni ddefnyddir y targed hwn: mae&apos;r senario&apos;n cadw lluosydd ei riant.</translation>
    </message>
    <message>
        <source>Set target_solve to own.</source>
        <translation>Gosodwch target_solve i own.</translation>
    </message>
    <message>
        <source>A target in the base year or before it is ignored.</source>
        <translation>Anwybyddir targed yn y flwyddyn sylfaen neu cyn hynny.</translation>
    </message>
    <message>
        <source>Remove it, or give it a year after %1.</source>
        <translation>Tynnwch ef, neu rhowch flwyddyn ar ôl %1 iddo.</translation>
    </message>
    <message>
        <source>The release is not after the last target, so it is ignored.</source>
        <translation>Nid yw&apos;r rhyddhau ar ôl y targed olaf, felly caiff ei anwybyddu.</translation>
    </message>
    <message>
        <source>There is no annual return to start from.</source>
        <translation>Nid oes ffurflen flynyddol i ddechrau ohoni.</translation>
    </message>
    <message>
        <source>Enter the base year&apos;s population, properties and demand for each zone.</source>
        <translation>Rhowch boblogaeth, eiddo a galw&apos;r flwyddyn sylfaen ar gyfer pob parth.</translation>
    </message>
    <message>
        <source>The final year is before the base year, %1.</source>
        <translation>Mae&apos;r flwyddyn olaf cyn y flwyddyn sylfaen, %1.</translation>
    </message>
    <message>
        <source>Choose a later final year.</source>
        <translation>Dewiswch flwyddyn olaf ddiweddarach.</translation>
    </message>
    <message>
        <source>The calibration factor of %1 homes is %2, outside the usual 0.7 to 1.4.</source>
        <translation>Ffactor graddnodi cartrefi %1 yw %2, y tu allan i&apos;r 0.7 i 1.4 arferol.</translation>
    </message>
    <message>
        <source>Check the annual return and the micro-component values.</source>
        <translation>Gwiriwch y ffurflen flynyddol a gwerthoedd y microgydrannau.</translation>
    </message>
    <message>
        <source>The model of %1 homes cannot be matched to the annual return.</source>
        <translation>Ni ellir cysoni model cartrefi %1 â&apos;r ffurflen flynyddol.</translation>
    </message>
    <message>
        <source>Check that its micro-components use some water, and the base-year shares.</source>
        <translation>Gwiriwch fod ei ficrogydrannau&apos;n defnyddio rhywfaint o ddŵr, a gwiriwch gyfrannau&apos;r flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>The regression gives no use in the base year, so it cannot be calibrated.</source>
        <translation>Nid yw&apos;r atchweliad yn rhoi unrhyw ddefnydd yn y flwyddyn sylfaen, felly ni ellir ei raddnodi.</translation>
    </message>
    <message>
        <source>Check the coefficients and the demographics.</source>
        <translation>Gwiriwch y cyfernodau a&apos;r ddemograffeg.</translation>
    </message>
    <message>
        <source>The calibration factor is %1, outside the usual 0.7 to 1.4.</source>
        <translation>Y ffactor graddnodi yw %1, y tu allan i&apos;r 0.7 i 1.4 arferol.</translation>
    </message>
    <message>
        <source>Check the annual return, the coefficients and the demographics.</source>
        <translation>Gwiriwch y ffurflen flynyddol, y cyfernodau a&apos;r ddemograffeg.</translation>
    </message>
    <message>
        <source>In %1 the regression first leaves %2 homes no use, so theirs stops at 0.</source>
        <translation>Yn %1 mae&apos;r atchweliad yn gadael cartrefi %2 heb ddefnydd am y tro cyntaf, felly mae eu defnydd yn aros ar 0.</translation>
    </message>
    <message>
        <source>Check the meter coefficient and the demographics.</source>
        <translation>Gwiriwch y cyfernod mesurydd a&apos;r ddemograffeg.</translation>
    </message>
    <message>
        <source>In the base year the panel model gives %1 l/home/day, and the measured return %2. It is not calibrated.</source>
        <translation>Yn y flwyddyn sylfaen mae&apos;r model panel yn rhoi %1 l/cartref/dydd, a&apos;r ffurflen ar gyfer cartrefi â mesurydd %2. Nid yw wedi&apos;i raddnodi.</translation>
    </message>
    <message>
        <source>Check the study&apos;s unit of volume, its sample of properties and the dwellings table.</source>
        <translation>Gwiriwch uned gyfaint yr astudiaeth, ei sampl o eiddo a&apos;r tabl anheddau.</translation>
    </message>
    <message>
        <source>The occupancy of %1 homes leaves the usual 1.2 to 4 in %2, at %3.</source>
        <translation>Mae deiliadaeth cartrefi %1 yn gadael yr 1.2 i 4 arferol yn %2, ar %3.</translation>
    </message>
    <message>
        <source>Check the growth forecast and optant_occupancy_ratio.</source>
        <translation>Gwiriwch y rhagolwg twf ac optant_occupancy_ratio.</translation>
    </message>
    <message>
        <source>In %1 the metering plan first asks for more switches than there is room for, so they are scaled down.</source>
        <translation>Yn %1 mae&apos;r cynllun mesuryddu&apos;n gofyn am y tro cyntaf am fwy o newidiadau nag y mae lle iddynt, felly cânt eu lleihau.</translation>
    </message>
    <message>
        <source>Lower the plan or raise metering_ceiling if that is not what you mean.</source>
        <translation>Gostyngwch y cynllun neu codwch metering_ceiling os nad dyna&apos;ch bwriad.</translation>
    </message>
    <message>
        <source>The critical period is below the dry year.</source>
        <translation>Mae&apos;r cyfnod critigol yn is na&apos;r flwyddyn sych.</translation>
    </message>
    <message>
        <source>Check the peak and dry-year factors.</source>
        <translation>Gwiriwch y ffactorau brig a blwyddyn sych.</translation>
    </message>
    <message>
        <source>The target for %1 raises demand: PCC would be %2 without it.</source>
        <translation>Mae&apos;r targed ar gyfer %1 yn codi&apos;r galw: byddai PCC yn %2 hebddo.</translation>
    </message>
    <message>
        <source>Lower the target, or remove it.</source>
        <translation>Gostyngwch y targed, neu tynnwch ef.</translation>
    </message>
    <message>
        <source>In %1 the options first save more than households use, so demand stops at 0.</source>
        <translation>Yn %1 mae&apos;r opsiynau&apos;n arbed mwy nag y mae aelwydydd yn ei ddefnyddio am y tro cyntaf, felly mae&apos;r galw&apos;n aros ar 0.</translation>
    </message>
    <message>
        <source>Check that the yields are in Ml/d.</source>
        <translation>Gwiriwch fod y cynnyrch mewn Ml/d.</translation>
    </message>
    <message>
        <source>Demand falls to nothing in a target&apos;s year, so the target cannot be met.</source>
        <translation>Mae&apos;r galw&apos;n disgyn i ddim ym mlwyddyn targed, felly ni ellir cyrraedd y targed.</translation>
    </message>
    <message>
        <source>Check the trends and the climate uplift.</source>
        <translation>Gwiriwch y tueddiadau a&apos;r codiad hinsawdd.</translation>
    </message>
    <message>
        <source>The target is for the critical period, which needs a peak factor in every zone.</source>
        <translation>Mae&apos;r targed ar gyfer y cyfnod critigol, sydd angen ffactor brig ym mhob parth.</translation>
    </message>
    <message>
        <source>Set factor.peak, or apply the target to another planning scenario.</source>
        <translation>Gosodwch factor.peak, neu cymhwyswch y targed i senario cynllunio arall.</translation>
    </message>
    <message>
        <source>Measured households</source>
        <translation>Aelwydydd â mesurydd</translation>
    </message>
    <message>
        <source>Metered non-households</source>
        <translation>Annomestig â mesurydd</translation>
    </message>
    <message>
        <source>Unmeasured households</source>
        <translation>Aelwydydd heb fesurydd</translation>
    </message>
    <message>
        <source>Unmetered non-households</source>
        <translation>Annomestig heb fesurydd</translation>
    </message>
    <message>
        <source>Unbilled metered</source>
        <translation>Heb fil, â mesurydd</translation>
    </message>
    <message>
        <source>Unbilled unmetered</source>
        <translation>Heb fil, heb fesurydd</translation>
    </message>
    <message>
        <source>Recycled top-up</source>
        <translation>Atodi dŵr ailgylchu</translation>
    </message>
    <message>
        <source>Meter under-registration</source>
        <translation>Tangofnodi mesuryddion</translation>
    </message>
    <message>
        <source>Unauthorised use</source>
        <translation>Defnydd heb awdurdod</translation>
    </message>
    <message>
        <source>Real losses</source>
        <translation>Colledion real</translation>
    </message>
    <message>
        <source>Some draws give no finite distribution input.</source>
        <translation>Nid yw rhai tyniadau&apos;n rhoi mewnbwn dosbarthu meidraidd.</translation>
    </message>
    <message>
        <source>Narrow the widest distributions.</source>
        <translation>Culhewch y dosraniadau lletaf.</translation>
    </message>
    <message>
        <source>%1 (Ml/d)</source>
        <translation>%1 (Ml/d)</translation>
    </message>
    <message>
        <source>Distribution input</source>
        <translation>Mewnbwn dosbarthu</translation>
    </message>
    <message>
        <source>Households</source>
        <translation>Aelwydydd</translation>
    </message>
    <message>
        <source>Above %1</source>
        <translation>Uwchlaw %1</translation>
    </message>
    <message>
        <source>% of distribution input in %1</source>
        <translation>% o&apos;r mewnbwn dosbarthu yn %1</translation>
    </message>
    <message>
        <source>Distribution input (l/head/day)</source>
        <translation>Mewnbwn dosbarthu (l/pen/dydd)</translation>
    </message>
    <message>
        <source>Water available for use</source>
        <translation>Dŵr ar gael i&apos;w ddefnyddio</translation>
    </message>
    <message>
        <source>Target headroom</source>
        <translation>Lwfans targed</translation>
    </message>
    <message>
        <source>Surplus</source>
        <translation>Gwarged</translation>
    </message>
    <message>
        <source>First deficit</source>
        <translation>Diffyg cyntaf</translation>
    </message>
    <message>
        <source>Worst year</source>
        <translation>Blwyddyn waethaf</translation>
    </message>
    <message>
        <source>Surplus in it</source>
        <translation>Gwarged ynddi</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Amcanestyniad</translation>
    </message>
    <message>
        <source>historical average weather</source>
        <translation>tywydd cyfartalog hanesyddol</translation>
    </message>
    <message>
        <source>Weather of</source>
        <translation>Tywydd</translation>
    </message>
    <message>
        <source>the forecast&apos;s weather</source>
        <translation>tywydd y rhagolwg</translation>
    </message>
    <message>
        <source>Central surplus</source>
        <translation>Gwarged canolog</translation>
    </message>
    <message>
        <source>Chance of a deficit</source>
        <translation>Siawns o ddiffyg</translation>
    </message>
    <message>
        <source>Chance of one by then</source>
        <translation>Siawns o un erbyn hynny</translation>
    </message>
    <message>
        <source>Chance of one without headroom</source>
        <translation>Siawns o un heb lwfans</translation>
    </message>
    <message>
        <source>There is no supply to set demand against here.</source>
        <translation>Nid oes cyflenwad i gymharu&apos;r galw ag ef yma.</translation>
    </message>
    <message>
        <source>Enter the water available for use in the supply table, for this zone and planning scenario.</source>
        <translation>Rhowch y dŵr sydd ar gael i&apos;w ddefnyddio yn y tabl cyflenwad, ar gyfer y parth a&apos;r senario cynllunio hwn.</translation>
    </message>
    <message>
        <source>This scenario has no climate projections.</source>
        <translation>Nid oes amcanestyniadau hinsawdd gan y senario hwn.</translation>
    </message>
    <message>
        <source>Give a climate table to its panel study or its non-residential study.</source>
        <translation>Rhowch dabl hinsawdd i&apos;w astudiaeth banel neu ei astudiaeth ddibreswyl.</translation>
    </message>
    <message>
        <source>None of this scenario&apos;s models responds to a year&apos;s weather.</source>
        <translation>Nid oes yr un o fodelau&apos;r senario hwn yn ymateb i dywydd blwyddyn.</translation>
    </message>
    <message>
        <source>Give a weather table to its panel study or its non-residential study.</source>
        <translation>Rhowch dabl tywydd i&apos;w astudiaeth banel neu ei astudiaeth ddibreswyl.</translation>
    </message>
    <message>
        <source>The panel and non-residential studies share only %1 of their climate projections.</source>
        <translation>Dim ond %1 o&apos;u hamcanestyniadau hinsawdd sy&apos;n gyffredin i&apos;r astudiaethau panel a dibreswyl.</translation>
    </message>
    <message>
        <source>Give both the same climate table.</source>
        <translation>Rhowch yr un tabl hinsawdd i&apos;r ddwy.</translation>
    </message>
    <message>
        <source>This scenario&apos;s models have no projection &quot;%1&quot;, so historical average weather is used.</source>
        <translation>Nid oes amcanestyniad &quot;%1&quot; gan fodelau&apos;r senario hwn, felly defnyddir tywydd cyfartalog hanesyddol.</translation>
    </message>
    <message>
        <source>Choose the median, or one that its studies have.</source>
        <translation>Dewiswch y canolrif, neu un sydd yn ei astudiaethau.</translation>
    </message>
    <message>
        <source>the projection %1</source>
        <translation>yr amcanestyniad %1</translation>
    </message>
    <message>
        <source>l/home/day in the base year, from the study %1</source>
        <translation>l/cartref/dydd yn y flwyddyn sylfaen, o&apos;r astudiaeth %1</translation>
    </message>
    <message>
        <source>These segments of the study %1 give no forecast, so the others stand in for their homes: %2.</source>
        <translation>Nid yw&apos;r segmentau hyn o&apos;r astudiaeth %1 yn rhoi rhagolwg, felly mae&apos;r lleill yn cynrychioli eu cartrefi: %2.</translation>
    </message>
    <message>
        <source>Its segments table says why. Join them to other segments.</source>
        <translation>Mae ei thabl segmentau&apos;n dweud pam. Unwch nhw â segmentau eraill.</translation>
    </message>
    <message>
        <source>The study %1 has no properties in %2, so all its zones stand in.</source>
        <translation>Nid oes eiddo gan yr astudiaeth %1 yn %2, felly defnyddir ei holl barthau yn ei le.</translation>
    </message>
    <message>
        <source>Check that the study and the project name their zones alike.</source>
        <translation>Gwiriwch fod yr astudiaeth a&apos;r prosiect yn enwi eu parthau yr un fath.</translation>
    </message>
    <message>
        <source>The panel model has no cohort split, so the metering plan does nothing in %1.</source>
        <translation>Nid yw&apos;r model panel wedi&apos;i rannu&apos;n garfanau, felly nid yw&apos;r cynllun mesuryddu&apos;n gwneud dim yn %1.</translation>
    </message>
    <message>
        <source>The panel study has no response to price, so the published elasticities are used.</source>
        <translation>Nid oes ymateb i bris yn yr astudiaeth banel, felly defnyddir yr elastigeddau cyhoeddedig.</translation>
    </message>
    <message>
        <source>Choose them here, or give the study prices that change.</source>
        <translation>Dewiswch nhw yma, neu rhowch brisiau sy&apos;n newid i&apos;r astudiaeth.</translation>
    </message>
    <message>
        <source>A change in price counts from the base year, so points up to %1 are unused.</source>
        <translation>Mae newid mewn pris yn cyfrif o&apos;r flwyddyn sylfaen, felly ni ddefnyddir pwyntiau hyd at %1.</translation>
    </message>
    <message>
        <source>Give it later years.</source>
        <translation>Rhowch flynyddoedd diweddarach iddo.</translation>
    </message>
    <message>
        <source>The panel model needs a study of meter reads, and the project has none.</source>
        <translation>Mae angen astudiaeth o ddarlleniadau mesurydd ar y model panel, ac nid oes un yn y prosiect.</translation>
    </message>
    <message>
        <source>Load reads on the Panel page, or choose another model.</source>
        <translation>Llwythwch ddarlleniadau ar y dudalen Panel, neu dewiswch fodel arall.</translation>
    </message>
    <message>
        <source>The study %1 cannot give a forecast.</source>
        <translation>Ni all yr astudiaeth %1 roi rhagolwg.</translation>
    </message>
    <message>
        <source>Choose a study of meter reads.</source>
        <translation>Dewiswch astudiaeth o ddarlleniadau mesurydd.</translation>
    </message>
    <message>
        <source>The study %1 forecasts no group &quot;%2&quot;.</source>
        <translation>Nid yw&apos;r astudiaeth %1 yn rhagweld grŵp &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1 has no dwellings in %2.</source>
        <translation>Nid oes anheddau gan %1 yn %2.</translation>
    </message>
    <message>
        <source>Give one of its groups some.</source>
        <translation>Rhowch rai i un o&apos;i grwpiau.</translation>
    </message>
    <message>
        <source>long-run elasticity from the study %1, weighted by use</source>
        <translation>elastigedd hirdymor o&apos;r astudiaeth %1, wedi&apos;i bwysoli yn ôl defnydd</translation>
    </message>
    <message>
        <source>The growth forecast &quot;%1&quot; does not give %2 a population in every year.</source>
        <translation>Nid yw&apos;r rhagolwg twf &quot;%1&quot; yn rhoi poblogaeth i %2 ym mhob blwyddyn.</translation>
    </message>
    <message>
        <source>Give it two years or more, from the base year or before.</source>
        <translation>Rhowch ddwy flynedd neu fwy iddo, o&apos;r flwyddyn sylfaen neu cyn hynny.</translation>
    </message>
    <message>
        <source>The study counts no properties, so use grows from the base year&apos;s count, which is 0.</source>
        <translation>Nid yw&apos;r astudiaeth yn cyfrif unrhyw eiddo, felly mae&apos;r defnydd yn tyfu o gyfrif y flwyddyn sylfaen, sef 0.</translation>
    </message>
    <message>
        <source>Enter the base year&apos;s count.</source>
        <translation>Rhowch gyfrif y flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>The study models no segment &quot;%1&quot; in this zone, so its properties use nothing.</source>
        <translation>Nid yw&apos;r astudiaeth yn modelu segment &quot;%1&quot; yn y parth hwn, felly nid yw ei eiddo&apos;n defnyddio dim.</translation>
    </message>
    <message>
        <source>The study %1 names no zones, so its use is shared between them by population.</source>
        <translation>Nid yw&apos;r astudiaeth %1 yn enwi parthau, felly rhennir ei defnydd rhyngddynt yn ôl poblogaeth.</translation>
    </message>
    <message>
        <source>The study %1 has use in %2, which the project lacks, so that use is left out.</source>
        <translation>Mae gan yr astudiaeth %1 ddefnydd yn %2, nad yw yn y prosiect, felly hepgorir y defnydd hwnnw.</translation>
    </message>
    <message>
        <source>The study %1 has no use in %2.</source>
        <translation>Nid oes defnydd gan yr astudiaeth %1 yn %2.</translation>
    </message>
    <message>
        <source>The study %1 gives the water balance no non-household use.</source>
        <translation>Nid yw&apos;r astudiaeth %1 yn rhoi unrhyw ddefnydd annomestig i&apos;r cydbwysedd dŵr.</translation>
    </message>
    <message>
        <source>Ml/d: the mean shortfall of the study %1</source>
        <translation>Ml/d: diffyg cymedrig yr astudiaeth %1</translation>
    </message>
    <message>
        <source>This amount names no zone, so it counts in full in each of %1 zones.</source>
        <translation>Nid yw&apos;r swm hwn yn enwi parth, felly mae&apos;n cyfrif yn llawn ym mhob un o&apos;r %1 parth.</translation>
    </message>
    <message>
        <source>Give each zone its own.</source>
        <translation>Rhowch ei swm ei hun i bob parth.</translation>
    </message>
    <message>
        <source>Name the one that supplies it.</source>
        <translation>Enwch yr un sy&apos;n ei gyflenwi.</translation>
    </message>
    <message>
        <source>It gives no levels of use. Its page says why.</source>
        <translation>Nid yw&apos;n rhoi lefelau defnydd. Mae ei thudalen yn dweud pam.</translation>
    </message>
    <message>
        <source>It has not been run. Open its page, or run %1 with --save.</source>
        <translation>Nid yw wedi&apos;i rhedeg. Agorwch ei thudalen, neu rhedwch %1 gyda --save.</translation>
    </message>
    <message>
        <source>unmeasured use less the meter savings</source>
        <translation>defnydd heb fesurydd llai arbedion y mesurydd</translation>
    </message>
    <message>
        <source>matched to the unmeasured return</source>
        <translation>wedi&apos;i gysoni â&apos;r ffurflen ar gyfer cartrefi heb fesurydd</translation>
    </message>
    <message>
        <source>matched to the measured return</source>
        <translation>wedi&apos;i gysoni â&apos;r ffurflen ar gyfer cartrefi â mesurydd</translation>
    </message>
    <message>
        <source>in the base year, calibrated</source>
        <translation>yn y flwyddyn sylfaen, wedi&apos;i raddnodi</translation>
    </message>
    <message>
        <source>added to the meter coefficient to match the measured return</source>
        <translation>ychwanegwyd at y cyfernod mesurydd i gyfateb i&apos;r ffurflen ar gyfer cartrefi â mesurydd</translation>
    </message>
    <message>
        <source>against an unmeasured home of the same occupancy</source>
        <translation>o&apos;i gymharu â chartref heb fesurydd â&apos;r un ddeiliadaeth</translation>
    </message>
    <message>
        <source>Calibration, %1</source>
        <translation>Graddnodi, %1</translation>
    </message>
    <message>
        <source>Implied saving, %1</source>
        <translation>Arbediad ymhlyg, %1</translation>
    </message>
    <message>
        <source>Target multiplier, %1</source>
        <translation>Lluosydd targed, %1</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eiddo</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Poblogaeth</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>Deiliadaeth</translation>
    </message>
    <message>
        <source>Due to climate (Ml/d)</source>
        <translation>Oherwydd hinsawdd (Ml/d)</translation>
    </message>
    <message>
        <source>Removed by target (Ml/d)</source>
        <translation>Tynnwyd gan y targed (Ml/d)</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Cydran</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categori</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Cam</translation>
    </message>
    <message>
        <source>solved for the target</source>
        <translation>datryswyd ar gyfer y targed</translation>
    </message>
    <message>
        <source>kept from scenario %1</source>
        <translation>cadwyd o senario %1</translation>
    </message>
    <message>
        <source>Household yield (Ml/d)</source>
        <translation>Cynnyrch aelwydydd (Ml/d)</translation>
    </message>
    <message>
        <source>Non-household yield (Ml/d)</source>
        <translation>Cynnyrch annomestig (Ml/d)</translation>
    </message>
    <message>
        <source>Lower yield (Ml/d)</source>
        <translation>Cynnyrch isaf (Ml/d)</translation>
    </message>
    <message>
        <source>Central yield (Ml/d)</source>
        <translation>Cynnyrch canolog (Ml/d)</translation>
    </message>
    <message>
        <source>Upper yield (Ml/d)</source>
        <translation>Cynnyrch uchaf (Ml/d)</translation>
    </message>
    <message>
        <source>From scenario</source>
        <translation>O senario</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Ysgogydd</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Opsiwn</translation>
    </message>
    <message>
        <source>Least loss (Ml/d)</source>
        <translation>Colled leiaf (Ml/d)</translation>
    </message>
    <message>
        <source>Likeliest loss (Ml/d)</source>
        <translation>Colled debycaf (Ml/d)</translation>
    </message>
    <message>
        <source>Greatest loss (Ml/d)</source>
        <translation>Colled fwyaf (Ml/d)</translation>
    </message>
    <message>
        <source>There is no cohort &quot;%1&quot;.</source>
        <translation>Nid oes carfan &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>There is no planning scenario &quot;%1&quot;.</source>
        <translation>Nid oes senario cynllunio &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The critical period needs a peak factor.</source>
        <translation>Mae angen ffactor brig ar y cyfnod critigol.</translation>
    </message>
    <message>
        <source>Set factor.peak, or give the project daily distribution input.</source>
        <translation>Gosodwch factor.peak, neu rhowch fewnbwn dosbarthu dyddiol i&apos;r prosiect.</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>Carfan</translation>
    </message>
    <message>
        <source>Planning scenario</source>
        <translation>Senario cynllunio</translation>
    </message>
    <message>
        <source>At its P10</source>
        <translation>Ar ei P10</translation>
    </message>
    <message>
        <source>At its P90</source>
        <translation>Ar ei P90</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Cymedr</translation>
    </message>
    <message>
        <source>P%1</source>
        <translation>P%1</translation>
    </message>
    <message>
        <source>P10</source>
        <translation>P10</translation>
    </message>
    <message>
        <source>P90</source>
        <translation>P90</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dwysedd</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Tyniad</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>Tyniadau</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Ffigur</translation>
    </message>
    <message>
        <source>Chance of meeting it</source>
        <translation>Siawns o&apos;i gyrraedd</translation>
    </message>
    <message>
        <source>Draws with a value</source>
        <translation>Tyniadau â gwerth</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>Tynnwyd</translation>
    </message>
    <message>
        <source>Central</source>
        <translation>Canolog</translation>
    </message>
    <message>
        <source>First-order index</source>
        <translation>Mynegai trefn un</translation>
    </message>
    <message>
        <source>Total index</source>
        <translation>Mynegai cyfan</translation>
    </message>
    <message>
        <source>First-order, from</source>
        <translation>Trefn un, o</translation>
    </message>
    <message>
        <source>First-order, to</source>
        <translation>Trefn un, i</translation>
    </message>
    <message>
        <source>Total, from</source>
        <translation>Cyfan, o</translation>
    </message>
    <message>
        <source>Total, to</source>
        <translation>Cyfan, i</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Samplu</translation>
    </message>
    <message>
        <source>Error of the mean</source>
        <translation>Gwall y cymedr</translation>
    </message>
    <message>
        <source>Error of P50</source>
        <translation>Gwall P50</translation>
    </message>
    <message>
        <source>Error of P90</source>
        <translation>Gwall P90</translation>
    </message>
    <message>
        <source>Some draws give no finite %1.</source>
        <translation>Nid yw rhai tyniadau&apos;n rhoi %1 meidraidd.</translation>
    </message>
    <message>
        <source>In %1 only %2 of the %3 draws have %4 homes. Wherever some draws have none, PHC and PCC are of the others.</source>
        <translation>Yn %1 dim ond %2 o&apos;r %3 tyniad sydd â chartrefi %4. Lle bynnag y mae rhai tyniadau heb gartrefi, daw PHC a PCC o&apos;r lleill.</translation>
    </message>
    <message>
        <source>There is no draw %1.</source>
        <translation>Nid oes tyniad %1.</translation>
    </message>
    <message>
        <source>Choose one from 1 to %1.</source>
        <translation>Dewiswch un o 1 i %1.</translation>
    </message>
    <message>
        <source>There cannot be %1 draws.</source>
        <translation>Ni ellir cael %1 o dyniadau.</translation>
    </message>
    <message>
        <source>Ask for 1 to %1.</source>
        <translation>Gofynnwch am 1 i %1.</translation>
    </message>
    <message>
        <source>The forecast uses no quantity &quot;%1&quot; to sample.</source>
        <translation>Nid yw&apos;r rhagolwg yn defnyddio maint &quot;%1&quot; i&apos;w samplu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no spread, so sampling it changes nothing.</source>
        <translation>Nid oes gwasgariad gan &quot;%1&quot;, felly nid yw ei samplu&apos;n newid dim.</translation>
    </message>
    <message>
        <source>Give it a distribution.</source>
        <translation>Rhowch ddosraniad iddo.</translation>
    </message>
    <message>
        <source>Some draws leave no homes to give a %1.</source>
        <translation>Nid yw rhai tyniadau&apos;n gadael unrhyw gartrefi i roi %1.</translation>
    </message>
    <message>
        <source>Choose an earlier year, another cohort or Ml/d.</source>
        <translation>Dewiswch flwyddyn gynharach, carfan arall neu Ml/d.</translation>
    </message>
    <message>
        <source>Sobol indices cannot be estimated from %1 draws.</source>
        <translation>Ni ellir amcangyfrif mynegeion Sobol o %1 o dyniadau.</translation>
    </message>
    <message>
        <source>Ask for %1 or more; %2 is usual.</source>
        <translation>Gofynnwch am %1 neu fwy; %2 sy&apos;n arferol.</translation>
    </message>
    <message>
        <source>About %1% of the draws of %2 fall outside %3 to %4, and are held at those limits.</source>
        <translation>Mae tua %1% o dyniadau %2 y tu allan i %3 i %4, a chânt eu dal ar y terfynau hynny.</translation>
    </message>
    <message>
        <source>Narrow it, or use a distribution with limits.</source>
        <translation>Culhewch ef, neu defnyddiwch ddosraniad â therfynau.</translation>
    </message>
    <message>
        <source>The value, %1, lies outside its distribution %2, so the fan may miss the central forecast.</source>
        <translation>Mae&apos;r gwerth, %1, y tu allan i&apos;w ddosraniad %2, felly gall y wyntyll fethu&apos;r rhagolwg canolog.</translation>
    </message>
    <message>
        <source>Change one of them if that is not what you mean.</source>
        <translation>Newidiwch un ohonynt os nad dyna&apos;ch bwriad.</translation>
    </message>
    <message>
        <source>The distribution %1 reaches outside what this setting allows.</source>
        <translation>Mae&apos;r dosraniad %1 yn ymestyn y tu hwnt i&apos;r hyn y mae&apos;r gosodiad hwn yn ei ganiatáu.</translation>
    </message>
    <message>
        <source>Keep it within %1 to %2.</source>
        <translation>Cadwch ef o fewn %1 i %2.</translation>
    </message>
    <message>
        <source>The distribution %1 gives a value of 0 no spread.</source>
        <translation>Nid yw&apos;r dosraniad %1 yn rhoi gwasgariad i werth o 0.</translation>
    </message>
    <message>
        <source>Give it sd in place of cv.</source>
        <translation>Rhowch sd iddo yn lle cv.</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>tybiedig</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>amcangyfrifedig</translation>
    </message>
    <message>
        <source>The correlation of %1 with %2 is unused in scenario %3.</source>
        <translation>Ni ddefnyddir y cydberthyniad rhwng %1 a %2 yn senario %3.</translation>
    </message>
    <message>
        <source>Give both a distribution, for the same zones and cohorts.</source>
        <translation>Rhowch ddosraniad i&apos;r ddau, ar gyfer yr un parthau a charfanau.</translation>
    </message>
    <message>
        <source>The correlations between %1 cannot all hold.</source>
        <translation>Ni all y cydberthyniadau rhwng %1 i gyd fod yn wir.</translation>
    </message>
    <message>
        <source>Weaken them, or add the pairs that they imply: a pair left out counts as 0.</source>
        <translation>Gwanhewch nhw, neu ychwanegwch y parau sydd ymhlyg ynddynt: mae pâr a hepgorir yn cyfrif fel 0.</translation>
    </message>
    <message>
        <source>Metering</source>
        <translation>Mesuryddu</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tueddiadau</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Pris</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Troshaenau</translation>
    </message>
    <message>
        <source>Climate</source>
        <translation>Hinsawdd</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Targed</translation>
    </message>
    <message>
        <source>Demand options</source>
        <translation>Opsiynau galw</translation>
    </message>
    <message>
        <source>Planning factors</source>
        <translation>Ffactorau cynllunio</translation>
    </message>
    <message>
        <source>The projections have no area &quot;%1&quot;.</source>
        <translation>Nid oes ardal &quot;%1&quot; yn yr amcanestyniadau.</translation>
    </message>
    <message>
        <source>Several areas are called &quot;%1&quot;.</source>
        <translation>Mae sawl ardal o&apos;r enw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Give its code.</source>
        <translation>Rhowch ei chod.</translation>
    </message>
    <message>
        <source>%1 is not a share.</source>
        <translation>Nid yw %1 yn gyfran.</translation>
    </message>
    <message>
        <source>Enter a fraction from 0 to 1, or a percentage with its % sign.</source>
        <translation>Rhowch ffracsiwn o 0 i 1, neu ganran gyda&apos;i harwydd %.</translation>
    </message>
    <message>
        <source>This cell is empty.</source>
        <translation>Mae&apos;r gell hon yn wag.</translation>
    </message>
    <message>
        <source>Name the zone.</source>
        <translation>Enwch y parth.</translation>
    </message>
    <message>
        <source>The projections do not give both people and households for %1.</source>
        <translation>Nid yw&apos;r amcanestyniadau&apos;n rhoi pobl ac aelwydydd ill dau ar gyfer %1.</translation>
    </message>
    <message>
        <source>Use the areas within it.</source>
        <translation>Defnyddiwch yr ardaloedd sydd ynddi.</translation>
    </message>
    <message>
        <source>The shares of %1 add up to %2.</source>
        <translation>Mae cyfrannau %1 yn adio i %2.</translation>
    </message>
    <message>
        <source>Make them add up to 1 or less.</source>
        <translation>Gwnewch iddynt adio i 1 neu lai.</translation>
    </message>
    <message>
        <source>%1 lies within %2, which is also used, so its people may be counted twice.</source>
        <translation>Mae %1 o fewn %2, a ddefnyddir hefyd, felly gall ei phobl gael eu cyfrif ddwywaith.</translation>
    </message>
    <message>
        <source>Use either the larger area or its districts.</source>
        <translation>Defnyddiwch naill ai&apos;r ardal fwy neu ei dosbarthau.</translation>
    </message>
    <message>
        <source>The JSON is malformed: %1.</source>
        <translation>Mae&apos;r JSON wedi&apos;i gamffurfio: %1.</translation>
    </message>
    <message>
        <source>Download it again.</source>
        <translation>Lawrlwythwch ef eto.</translation>
    </message>
    <message>
        <source>The only JSON that can be read as a table is GOV.UK&apos;s list of bank holidays.</source>
        <translation>Yr unig JSON y gellir ei ddarllen fel tabl yw rhestr gwyliau banc GOV.UK.</translation>
    </message>
    <message>
        <source>Save other data as CSV.</source>
        <translation>Cadwch ddata arall fel CSV.</translation>
    </message>
    <message>
        <source>The row is over the limit of %1 columns.</source>
        <translation>Mae&apos;r rhes dros y terfyn o %1 o golofnau.</translation>
    </message>
    <message>
        <source>Give each record a row of its own.</source>
        <translation>Rhowch ei res ei hun i bob cofnod.</translation>
    </message>
    <message>
        <source>A quotation mark opens a cell and is never closed.</source>
        <translation>Mae dyfynnod yn agor cell ac nid yw byth yn cael ei gau.</translation>
    </message>
    <message>
        <source>Close or remove it, and check that the file is complete.</source>
        <translation>Caewch ef neu tynnwch ef, a gwiriwch fod y ffeil yn gyflawn.</translation>
    </message>
    <message>
        <source>The row is over the limit of %1 MB.</source>
        <translation>Mae&apos;r rhes dros y terfyn o %1 MB.</translation>
    </message>
    <message>
        <source>Look for a quotation mark that is never closed.</source>
        <translation>Chwiliwch am ddyfynnod nad yw byth yn cael ei gau.</translation>
    </message>
    <message>
        <source>The workbook</source>
        <translation>Y llyfr gwaith</translation>
    </message>
    <message>
        <source>The file</source>
        <translation>Y ffeil</translation>
    </message>
    <message>
        <source>This is neither text nor a workbook.</source>
        <translation>Nid testun na llyfr gwaith yw hwn.</translation>
    </message>
    <message>
        <source>Give a CSV, TSV, .xlsx or .xls file, unpacked if it is compressed.</source>
        <translation>Rhowch ffeil CSV, TSV, .xlsx neu .xls, wedi&apos;i dadbacio os yw wedi&apos;i chywasgu.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Ffolder yw hwn.</translation>
    </message>
    <message>
        <source>Name a file inside it.</source>
        <translation>Enwch ffeil sydd ynddo.</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1.</source>
        <translation>Ni ellir agor y ffeil: %1.</translation>
    </message>
    <message>
        <source>Check its name, and that you may read it.</source>
        <translation>Gwiriwch ei henw, a bod gennych hawl i&apos;w darllen.</translation>
    </message>
    <message>
        <source>Piped input</source>
        <translation>Mewnbwn drwy bibell</translation>
    </message>
    <message>
        <source>The text is not all UTF-8, and does not say which encoding it is in.</source>
        <translation>Nid yw&apos;r testun i gyd yn UTF-8, ac nid yw&apos;n nodi ei amgodiad.</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Gorllewin Ewrop</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Canol Ewrop</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cyrilig</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Groeg</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabeg</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Tsieinëeg Syml</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japaneg</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Corëeg</translation>
    </message>
    <message>
        <source>The text is not UTF-8, so it was read as windows-1252.</source>
        <translation>Nid yw&apos;r testun yn UTF-8, felly cafodd ei ddarllen fel windows-1252.</translation>
    </message>
    <message>
        <source>If accented letters look wrong, name the encoding with --encoding.</source>
        <translation>Os yw llythrennau ag acenion yn edrych yn anghywir, enwch yr amgodiad gydag --encoding.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known encoding.</source>
        <translation>Nid yw &quot;%1&quot; yn amgodiad hysbys.</translation>
    </message>
    <message>
        <source>Give --encoding a name such as UTF-8, UTF-16 or windows-1252.</source>
        <translation>Rhowch enw fel UTF-8, UTF-16 neu windows-1252 i --encoding.</translation>
    </message>
    <message>
        <source>The file cannot be read to its end: %1.</source>
        <translation>Ni ellir darllen y ffeil hyd ei diwedd: %1.</translation>
    </message>
    <message>
        <source>Copy it to a local disk and try again.</source>
        <translation>Copïwch hi i ddisg leol a rhowch gynnig arall arni.</translation>
    </message>
    <message>
        <source>The sheet is over the limit of %1 million cells.</source>
        <translation>Mae&apos;r ddalen dros y terfyn o %1 miliwn o gelloedd.</translation>
    </message>
    <message>
        <source>Save it as CSV, with a row for each record.</source>
        <translation>Cadwch hi fel CSV, gyda rhes ar gyfer pob cofnod.</translation>
    </message>
    <message>
        <source>Estimated values (%1) and provisional months (%2) were read like the rest.</source>
        <translation>Darllenwyd gwerthoedd amcangyfrifedig (%1) a misoedd dros dro (%2) fel y gweddill.</translation>
    </message>
    <message>
        <source>The line is no month, and was left out.</source>
        <translation>Nid mis yw&apos;r llinell, a chafodd ei hepgor.</translation>
    </message>
    <message>
        <source>If it holds readings, start it with the year and month.</source>
        <translation>Os oes darlleniadau ynddi, dechreuwch hi â&apos;r flwyddyn a&apos;r mis.</translation>
    </message>
    <message>
        <source>The workbook is damaged or incomplete.</source>
        <translation>Mae&apos;r llyfr gwaith wedi&apos;i ddifrodi neu&apos;n anghyflawn.</translation>
    </message>
    <message>
        <source>Copy or download it again, or open it in Excel and save it as .xlsx.</source>
        <translation>Copïwch neu lawrlwythwch ef eto, neu agorwch ef yn Excel a&apos;i gadw fel .xlsx.</translation>
    </message>
    <message>
        <source>%1 is over the limit of %2 MB.</source>
        <translation>%1: mae dros y terfyn o %2 MB.</translation>
    </message>
    <message>
        <source>Save only the rows and columns that you need, as CSV.</source>
        <translation>Cadwch y rhesi a&apos;r colofnau sydd eu hangen arnoch yn unig, fel CSV.</translation>
    </message>
    <message>
        <source>This is neither a table in plain text nor an Excel workbook.</source>
        <translation>Nid tabl mewn testun plaen na llyfr gwaith Excel yw hwn.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet and save it as .xlsx or CSV.</source>
        <translation>Agorwch ef mewn taenlen a&apos;i gadw fel .xlsx neu CSV.</translation>
    </message>
    <message>
        <source>The file has a password, is older than Excel 97, or is no workbook.</source>
        <translation>Mae cyfrinair ar y ffeil, mae&apos;n hŷn nag Excel 97, neu nid llyfr gwaith ydyw.</translation>
    </message>
    <message>
        <source>Open it in Excel and save it as .xlsx without a password.</source>
        <translation>Agorwch hi yn Excel a&apos;i chadw fel .xlsx heb gyfrinair.</translation>
    </message>
    <message>
        <source>This is a zip file, but not an .xlsx workbook.</source>
        <translation>Ffeil zip yw hon, ond nid llyfr gwaith .xlsx.</translation>
    </message>
    <message>
        <source>Unzip it, or if it is an .ods or .xlsb, save it as .xlsx.</source>
        <translation>Dadsipiwch hi, neu os yw&apos;n .ods neu&apos;n .xlsb, cadwch hi fel .xlsx.</translation>
    </message>
    <message>
        <source>Unzipped, the workbook</source>
        <translation>Y llyfr gwaith, ar ôl ei ddadsipio</translation>
    </message>
    <message>
        <source>Check its name and that you may read it.</source>
        <translation>Gwiriwch ei henw a bod gennych hawl i&apos;w darllen.</translation>
    </message>
    <message>
        <source>The map is larger than %1 MB.</source>
        <translation>Mae&apos;r map yn fwy na %1 MB.</translation>
    </message>
    <message>
        <source>Clip it to your area, or simplify its outlines.</source>
        <translation>Tociwch ef i&apos;ch ardal, neu symleiddiwch ei amlinellau.</translation>
    </message>
    <message>
        <source>Export the layer from your GIS as GeoJSON.</source>
        <translation>Allgludwch yr haen o&apos;ch GIS fel GeoJSON.</translation>
    </message>
    <message>
        <source>This is not GeoJSON: %1.</source>
        <translation>Nid GeoJSON yw hwn: %1.</translation>
    </message>
    <message>
        <source>The file holds no GeoJSON features.</source>
        <translation>Nid oes nodweddion GeoJSON yn y ffeil.</translation>
    </message>
    <message>
        <source>No feature has a property &quot;%1&quot;.</source>
        <translation>Nid oes gan yr un nodwedd briodwedd &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>No property names the areas.</source>
        <translation>Nid oes priodwedd yn enwi&apos;r ardaloedd.</translation>
    </message>
    <message>
        <source>Give each feature a property with its name or code.</source>
        <translation>Rhowch briodwedd i bob nodwedd gyda&apos;i henw neu ei chod.</translation>
    </message>
    <message>
        <source>Feature %1 has an outline that is not a ring of points.</source>
        <translation>Mae gan nodwedd %1 amlinell nad yw&apos;n gylch o bwyntiau.</translation>
    </message>
    <message>
        <source>Repair its geometry in your GIS.</source>
        <translation>Trwsiwch ei geometreg yn eich GIS.</translation>
    </message>
    <message>
        <source>The file holds no polygons.</source>
        <translation>Nid oes polygonau yn y ffeil.</translation>
    </message>
    <message>
        <source>Export a layer of areas.</source>
        <translation>Allgludwch haen o ardaloedd.</translation>
    </message>
    <message>
        <source>Features left out for want of a polygon or of &quot;%1&quot;: %2.</source>
        <translation>Nodweddion a hepgorwyd am nad oes ganddynt bolygon neu &quot;%1&quot;: %2.</translation>
    </message>
    <message>
        <source>Check that none of them is an area that you need.</source>
        <translation>Gwiriwch nad yw&apos;r un ohonynt yn ardal sydd ei hangen arnoch.</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ychwanegwyd</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Disodlwyd</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Heb newid</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Tynnwyd</translation>
    </message>
    <message>
        <source>There are no rows for a project&apos;s table here.</source>
        <translation>Nid oes rhesi ar gyfer tabl prosiect yma.</translation>
    </message>
    <message>
        <source>Check the file, its sheet and its kind.</source>
        <translation>Gwiriwch y ffeil, ei dalen a&apos;i math.</translation>
    </message>
    <message>
        <source>There is nothing between %1 and %2. Gaps: %3; rows missing in all: %4.</source>
        <translation>Nid oes dim rhwng %1 a %2. Bylchau: %3; cyfanswm y rhesi coll: %4.</translation>
    </message>
    <message>
        <source>Add the missing rows if you have them.</source>
        <translation>Ychwanegwch y rhesi coll os ydynt gennych.</translation>
    </message>
    <message>
        <source>%1 appears more than once. Repeated rows in all: %2.</source>
        <translation>Mae %1 yn ymddangos fwy nag unwaith. Cyfanswm y rhesi a ailadroddir: %2.</translation>
    </message>
    <message>
        <source>Remove the repeats, or tell them apart by zone or station.</source>
        <translation>Tynnwch yr ailadroddiadau, neu gwahaniaethwch rhyngddynt yn ôl parth neu orsaf.</translation>
    </message>
    <message>
        <source>%1 °C is beyond any weather.</source>
        <translation>Mae %1 °C y tu hwnt i unrhyw dywydd.</translation>
    </message>
    <message>
        <source>If the file is in Fahrenheit, give --unit degF. If this marks a missing value, empty the cell.</source>
        <translation>Os yw&apos;r ffeil mewn Fahrenheit, rhowch --unit degF. Os yw hyn yn dynodi gwerth coll, gwagiwch y gell.</translation>
    </message>
    <message>
        <source>in every row</source>
        <translation>ym mhob rhes</translation>
    </message>
    <message>
        <source>may be blank</source>
        <translation>gall fod yn wag</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>dewisol</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Gofynnol</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Nodiadau</translation>
    </message>
    <message>
        <source>Fill in annual_return and growth; the other sheets may stay as they are. Then open this workbook in Tapcast. Write years as 2021-22. To use another unit, name it in the heading, as in Population (000s).</source>
        <translation>Llenwch annual_return a growth; gall y dalenni eraill aros fel y maent. Yna agorwch y llyfr gwaith hwn yn Tapcast. Ysgrifennwch flynyddoedd fel 2021-22. I ddefnyddio uned arall, enwch hi yn y pennawd, fel yn Population (000s).</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Allwedd</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Uned</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Rhagosodiad</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Cod</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Ardal</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>O fewn</translation>
    </message>
    <message>
        <source>First year</source>
        <translation>Blwyddyn gyntaf</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Blwyddyn olaf</translation>
    </message>
    <message>
        <source>Population in the last year</source>
        <translation>Poblogaeth y flwyddyn olaf</translation>
    </message>
    <message>
        <source>Households in the last year</source>
        <translation>Aelwydydd y flwyddyn olaf</translation>
    </message>
    <message>
        <source>No table is called &quot;%1&quot;, so this was left out.</source>
        <translation>Nid oes tabl o&apos;r enw &quot;%1&quot;, felly cafodd hwn ei hepgor.</translation>
    </message>
    <message>
        <source>This is a second %1 table.</source>
        <translation>Dyma ail dabl %1.</translation>
    </message>
    <message>
        <source>Remove or rename one of the two.</source>
        <translation>Tynnwch neu ailenwch un o&apos;r ddau.</translation>
    </message>
    <message>
        <source>This is one table, not a project.</source>
        <translation>Un tabl yw hwn, nid prosiect.</translation>
    </message>
    <message>
        <source>Name its folder, or a workbook with a sheet for each table.</source>
        <translation>Enwch ei ffolder, neu lyfr gwaith â dalen ar gyfer pob tabl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>Nid yw &quot;%1&quot; yn un o: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit. Examples: Ml/d, m3/d, m3/h, l/s, ccf, 000s.</source>
        <translation>Nid yw &quot;%1&quot; yn uned hysbys. Enghreifftiau: Ml/d, m3/d, m3/h, l/s, ccf, 000s.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a field&apos;s name and = before it.</source>
        <translation>Mae angen enw maes ac = o flaen &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a row number.</source>
        <translation>Nid rhif rhes yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a reading option.</source>
        <translation>Nid opsiwn darllen yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The sheet to read.</source>
        <translation>Y ddalen i&apos;w darllen.</translation>
    </message>
    <message>
        <source>The heading that a field comes from; #3 is the third column.</source>
        <translation>Y pennawd y daw maes ohono; #3 yw&apos;r drydedd golofn.</translation>
    </message>
    <message>
        <source>One value for a field that the file has no column for.</source>
        <translation>Un gwerth ar gyfer maes nad oes colofn iddo yn y ffeil.</translation>
    </message>
    <message>
        <source>A column to leave out.</source>
        <translation>Colofn i&apos;w hepgor.</translation>
    </message>
    <message>
        <source>The unit that the file&apos;s numbers are in, such as m3/d or 000s.</source>
        <translation>Uned rhifau&apos;r ffeil, fel m3/d neu 000s.</translation>
    </message>
    <message>
        <source>The decimal mark.</source>
        <translation>Y marc degol.</translation>
    </message>
    <message>
        <source>Whether the day or the month comes first.</source>
        <translation>Ai&apos;r diwrnod ynteu&apos;r mis sy&apos;n dod gyntaf.</translation>
    </message>
    <message>
        <source>Whether 2022 means 2022-23 (start) or 2021-22 (end).</source>
        <translation>A yw 2022 yn golygu 2022-23 (start) ynteu 2021-22 (end).</translation>
    </message>
    <message>
        <source>The text encoding, such as UTF-8 or windows-1252.</source>
        <translation>Amgodiad y testun, fel UTF-8 neu windows-1252.</translation>
    </message>
    <message>
        <source>What parts the cells: comma, semicolon, tab, bar or space.</source>
        <translation>Beth sy&apos;n gwahanu&apos;r celloedd: comma, semicolon, tab, bar neu space.</translation>
    </message>
    <message>
        <source>The row that holds the headings; 0 if none does.</source>
        <translation>Y rhes sy&apos;n dal y penawdau; 0 os nad oes un.</translation>
    </message>
    <message>
        <source>Whether years head the columns or fill one.</source>
        <translation>A yw&apos;r blynyddoedd yn benawdau colofnau ynteu&apos;n llenwi un golofn.</translation>
    </message>
    <message>
        <source>What the numbers under years across are.</source>
        <translation>Beth yw&apos;r rhifau o dan flynyddoedd sy&apos;n rhedeg ar draws.</translation>
    </message>
    <message>
        <source>For tables of any columns: text, number, year, date or time.</source>
        <translation>Ar gyfer tablau ag unrhyw golofnau: text, number, year, date neu time.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a date, not a number.</source>
        <translation>Dyddiad yw &quot;%1&quot;, nid rhif.</translation>
    </message>
    <message>
        <source>Format the cell as a number and type it again.</source>
        <translation>Fformatiwch y gell fel rhif a&apos;i deipio eto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a percentage, which this column cannot hold.</source>
        <translation>Canran yw &quot;%1&quot;, ac ni all y golofn hon ddal canran.</translation>
    </message>
    <message>
        <source>Enter the amount itself.</source>
        <translation>Rhowch y swm ei hun.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>Nid rhif yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Enter a number alone, with any unit in the heading, or leave the cell empty.</source>
        <translation>Rhowch rif yn unig, gydag unrhyw uned yn y pennawd, neu gadewch y gell yn wag.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number in a column that has decimal points.</source>
        <translation>Nid rhif yw &quot;%1&quot; mewn colofn sydd â phwyntiau degol.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number in a column that has decimal commas.</source>
        <translation>Nid rhif yw &quot;%1&quot; mewn colofn sydd ag atalnodau degol.</translation>
    </message>
    <message>
        <source>Write the whole column one way; --decimal says which.</source>
        <translation>Ysgrifennwch y golofn gyfan yn yr un ffordd; mae --decimal yn nodi pa un.</translation>
    </message>
    <message>
        <source>The formula here (%1) has no stored value.</source>
        <translation>Nid oes gwerth wedi&apos;i storio gan y fformiwla yma (%1).</translation>
    </message>
    <message>
        <source>Open the workbook in Excel and save it, so that it is calculated.</source>
        <translation>Agorwch y llyfr gwaith yn Excel a&apos;i gadw, er mwyn iddo gael ei gyfrifo.</translation>
    </message>
    <message>
        <source>The cell holds the spreadsheet error %1.</source>
        <translation>Mae&apos;r gell yn cynnwys y gwall taenlen %1.</translation>
    </message>
    <message>
        <source>Mend its formula, or empty it.</source>
        <translation>Trwsiwch ei fformiwla, neu gwagiwch hi.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not UTF-8 text.</source>
        <translation>Nid testun UTF-8 yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Name the encoding, as in --encoding windows-1252.</source>
        <translation>Enwch yr amgodiad, fel yn --encoding windows-1252.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a year.</source>
        <translation>Nid blwyddyn yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Write it as 2021-22, 2021/22 or 2021.</source>
        <translation>Ysgrifennwch hi fel 2021-22, 2021/22 neu 2021.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date.</source>
        <translation>Nid dyddiad yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Write it as 2021-04-30, with any time after it as 06:15.</source>
        <translation>Ysgrifennwch ef fel 2021-04-30, gydag unrhyw amser ar ei ôl fel 06:15.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no date in a column that has the day first.</source>
        <translation>Nid dyddiad yw &quot;%1&quot; mewn colofn sydd â&apos;r diwrnod yn gyntaf.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no date in a column that has the month first.</source>
        <translation>Nid dyddiad yw &quot;%1&quot; mewn colofn sydd â&apos;r mis yn gyntaf.</translation>
    </message>
    <message>
        <source>Write the whole column one way; --date-order says which.</source>
        <translation>Ysgrifennwch y golofn gyfan yn yr un ffordd; mae --date-order yn nodi pa un.</translation>
    </message>
    <message>
        <source>If the column is text, give --type &quot;%1=text&quot;.</source>
        <translation>Os testun yw&apos;r golofn, rhowch --type &quot;%1=text&quot;.</translation>
    </message>
    <message>
        <source>%1 more cells cannot be read.</source>
        <translation>Ni ellir darllen %1 o gelloedd eraill.</translation>
    </message>
    <message>
        <source>Check that this is the right column.</source>
        <translation>Gwiriwch mai hon yw&apos;r golofn gywir.</translation>
    </message>
    <message>
        <source>UTC offset (hours)</source>
        <translation>Gwrthbwysiad UTC (oriau)</translation>
    </message>
    <message>
        <source>Row %1 is empty, or too far down to hold the headings.</source>
        <translation>Mae rhes %1 yn wag, neu&apos;n rhy bell i lawr i ddal y penawdau.</translation>
    </message>
    <message>
        <source>Give --header-row the number of the row of headings.</source>
        <translation>Rhowch rif rhes y penawdau i --header-row.</translation>
    </message>
    <message>
        <source>Billing records</source>
        <translation>Cofnodion bilio</translation>
    </message>
    <message>
        <source>Metered use, a row for each bill.</source>
        <translation>Defnydd a fesurwyd, gyda rhes ar gyfer pob bil.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Lleoliad</translation>
    </message>
    <message>
        <source>The home or account.</source>
        <translation>Y cartref neu&apos;r cyfrif.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mis</translation>
    </message>
    <message>
        <source>The month of the bill.</source>
        <translation>Mis y bil.</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Defnydd</translation>
    </message>
    <message>
        <source>Daily use, or the bill&apos;s volume.</source>
        <translation>Defnydd dyddiol, neu gyfaint y bil.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Diwrnodau</translation>
    </message>
    <message>
        <source>The days that it covers.</source>
        <translation>Y diwrnodau y mae&apos;n eu cwmpasu.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Dosbarth</translation>
    </message>
    <message>
        <source>The kind of customer.</source>
        <translation>Y math o gwsmer.</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Llifoedd</translation>
    </message>
    <message>
        <source>Meter readings: a time and a column for each DMA, or a row for each reading.</source>
        <translation>Darlleniadau mesurydd: amser a cholofn ar gyfer pob DMA, neu res ar gyfer pob darlleniad.</translation>
    </message>
    <message>
        <source>DMA</source>
        <translation>DMA</translation>
    </message>
    <message>
        <source>The district metered area.</source>
        <translation>Yr ardal fesuryddu.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Amser</translation>
    </message>
    <message>
        <source>On the local clock.</source>
        <translation>Yn ôl y cloc lleol.</translation>
    </message>
    <message>
        <source>Flow (m³/h)</source>
        <translation>Llif (m³/h)</translation>
    </message>
    <message>
        <source>The reading.</source>
        <translation>Y darlleniad.</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Gwyliau</translation>
    </message>
    <message>
        <source>Public holidays.</source>
        <translation>Gwyliau cyhoeddus.</translation>
    </message>
    <message>
        <source>The day.</source>
        <translation>Y diwrnod.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Teitl</translation>
    </message>
    <message>
        <source>Its name.</source>
        <translation>Ei enw.</translation>
    </message>
    <message>
        <source>Area shares</source>
        <translation>Cyfrannau ardal</translation>
    </message>
    <message>
        <source>The part of each local authority that lies in each zone.</source>
        <translation>Y rhan o bob awdurdod lleol sydd ym mhob parth.</translation>
    </message>
    <message>
        <source>Its name or ONS code.</source>
        <translation>Ei enw neu ei god ONS.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Cyfran</translation>
    </message>
    <message>
        <source>A fraction; the whole area if there is no such column.</source>
        <translation>Ffracsiwn; yr ardal gyfan os nad oes colofn o&apos;r fath.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Any columns.</source>
        <translation>Unrhyw golofnau.</translation>
    </message>
    <message>
        <source>--%1 names &quot;%2&quot;, but no column has that heading.</source>
        <translation>Mae --%1 yn enwi &quot;%2&quot;, ond nid oes colofn â&apos;r pennawd hwnnw.</translation>
    </message>
    <message>
        <source>The headings are: %1.</source>
        <translation>Y penawdau yw: %1.</translation>
    </message>
    <message>
        <source>Several columns could be %1.</source>
        <translation>Gallai sawl colofn fod yn %1.</translation>
    </message>
    <message>
        <source>No column is headed %1.</source>
        <translation>Nid oes colofn â&apos;r pennawd %1.</translation>
    </message>
    <message>
        <source>Add one, or give every row the same with --fill %1=VALUE.</source>
        <translation>Ychwanegwch un, neu rhowch yr un gwerth i bob rhes gyda --fill %1=VALUE.</translation>
    </message>
    <message>
        <source>Add one.</source>
        <translation>Ychwanegwch un.</translation>
    </message>
    <message>
        <source>An option names &quot;%1&quot;, which is no field here.</source>
        <translation>Mae opsiwn yn enwi &quot;%1&quot;, nad yw&apos;n faes yma.</translation>
    </message>
    <message>
        <source>These columns were left out: %1.</source>
        <translation>Hepgorwyd y colofnau hyn: %1.</translation>
    </message>
    <message>
        <source>To use one, head it with a field&apos;s name (%1) or give --column FIELD=HEADING.</source>
        <translation>I ddefnyddio un, rhowch enw maes (%1) yn bennawd iddi neu rhowch --column FIELD=HEADING.</translation>
    </message>
    <message>
        <source>Say which: %1.</source>
        <translation>Nodwch pa un: %1.</translation>
    </message>
    <message>
        <source>So it is with %1 more.</source>
        <translation>Mae&apos;r un peth yn wir am %1 arall.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for a note, and its row left out.</source>
        <translation>Cymerwyd mai nodyn oedd &quot;%1&quot;, a hepgorwyd ei res.</translation>
    </message>
    <message>
        <source>If it is data, fill in the rest of the row.</source>
        <translation>Os data ydyw, llenwch weddill y rhes.</translation>
    </message>
    <message>
        <source>The row &quot;%1&quot; was left out, so that nothing is counted twice.</source>
        <translation>Hepgorwyd y rhes &quot;%1&quot;, fel na chaiff dim ei gyfrif ddwywaith.</translation>
    </message>
    <message>
        <source>If it is no total, rename it.</source>
        <translation>Os nad cyfanswm ydyw, ailenwch hi.</translation>
    </message>
    <message>
        <source>The row &quot;%1&quot; was kept.</source>
        <translation>Cadwyd y rhes &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>If it sums the others, remove it.</source>
        <translation>Os yw&apos;n gyfanswm o&apos;r lleill, tynnwch hi.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is under no heading, and was left out.</source>
        <translation>Nid yw &quot;%1&quot; o dan bennawd, a chafodd ei hepgor.</translation>
    </message>
    <message>
        <source>Give its column a heading.</source>
        <translation>Rhowch bennawd i&apos;w golofn.</translation>
    </message>
    <message>
        <source>This row has more cells than there are headings.</source>
        <translation>Mae mwy o gelloedd yn y rhes hon nag sydd o benawdau.</translation>
    </message>
    <message>
        <source>Put quotation marks round any number or text that holds the separator.</source>
        <translation>Rhowch ddyfynodau o amgylch unrhyw rif neu destun sy&apos;n cynnwys y gwahanydd.</translation>
    </message>
    <message>
        <source>This row has fewer cells than there are headings.</source>
        <translation>Mae llai o gelloedd yn y rhes hon nag sydd o benawdau.</translation>
    </message>
    <message>
        <source>The last were taken as blank. Check that the file is complete.</source>
        <translation>Cymerwyd bod y rhai olaf yn wag. Gwiriwch fod y ffeil yn gyflawn.</translation>
    </message>
    <message>
        <source>%1 readings a day were combined into days.</source>
        <translation>Cyfunwyd %1 darlleniad y dydd yn ddiwrnodau.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has another decimal mark than the rest of its column.</source>
        <translation>Mae gan &quot;%1&quot; farc degol gwahanol i weddill ei golofn.</translation>
    </message>
    <message>
        <source>The rows are in different units.</source>
        <translation>Mae&apos;r rhesi mewn unedau gwahanol.</translation>
    </message>
    <message>
        <source>Put each column in one unit, and name that in its heading.</source>
        <translation>Rhowch bob colofn mewn un uned, ac enwch honno yn ei phennawd.</translation>
    </message>
    <message>
        <source>The numbers are too large to be Ml/d.</source>
        <translation>Mae&apos;r rhifau&apos;n rhy fawr i fod yn Ml/d.</translation>
    </message>
    <message>
        <source>The rows are not days, so a volume needs its period.</source>
        <translation>Nid diwrnodau yw&apos;r rhesi, felly mae angen cyfnod ar gyfaint.</translation>
    </message>
    <message>
        <source>No unit is stated, so flows were taken as m3/h.</source>
        <translation>Ni nodir uned, felly cymerwyd bod y llifoedd mewn m3/h.</translation>
    </message>
    <message>
        <source>If not, give --unit.</source>
        <translation>Os nad ydynt, rhowch --unit.</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;.</source>
        <translation>Nid oes dalen &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 was read.</source>
        <translation>Darllenwyd %1.</translation>
    </message>
    <message>
        <source>--sheet picks from: %1.</source>
        <translation>Mae --sheet yn dewis o blith: %1.</translation>
    </message>
    <message>
        <source>More than one sheet could be meant.</source>
        <translation>Gallai mwy nag un ddalen fod dan sylw.</translation>
    </message>
    <message>
        <source>There is nothing in it.</source>
        <translation>Nid oes dim ynddi.</translation>
    </message>
    <message>
        <source>Give it a row of headings, and rows of data under that.</source>
        <translation>Rhowch res o benawdau iddi, a rhesi o ddata o dan honno.</translation>
    </message>
    <message>
        <source>No row of headings was found.</source>
        <translation>Ni chanfuwyd rhes o benawdau.</translation>
    </message>
    <message>
        <source>If there is one, give --header-row.</source>
        <translation>Os oes un, rhowch --header-row.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be %2 or %3, and nothing in the file says which.</source>
        <translation>Gall &quot;%1&quot; fod yn %2 neu&apos;n %3, ac nid oes dim yn y ffeil yn dweud pa un.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as %2.</source>
        <translation>Darllenwyd &quot;%1&quot; fel %2.</translation>
    </message>
    <message>
        <source>If it means %1, give --year-is %2.</source>
        <translation>Os yw&apos;n golygu %1, rhowch --year-is %2.</translation>
    </message>
    <message>
        <source>%1 cannot be measured in %2.</source>
        <translation>Ni ellir mesur %1 mewn %2.</translation>
    </message>
    <message>
        <source>Correct --unit.</source>
        <translation>Cywirwch --unit.</translation>
    </message>
    <message>
        <source>Values in %1 were converted to %2.</source>
        <translation>Troswyd gwerthoedd mewn %1 i %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be US or imperial gallons.</source>
        <translation>Gall &quot;%1&quot; olygu galwyni UDA neu alwyni imperial.</translation>
    </message>
    <message>
        <source>US gallons</source>
        <translation>Galwyni UDA</translation>
    </message>
    <message>
        <source>Imperial gallons</source>
        <translation>Galwyni imperial</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit for this column.</source>
        <translation>Nid yw &quot;%1&quot; yn uned hysbys ar gyfer y golofn hon.</translation>
    </message>
    <message>
        <source>The numbers were taken as they stand; --unit scales them.</source>
        <translation>Cymerwyd y rhifau fel y maent; mae --unit yn eu graddio.</translation>
    </message>
    <message>
        <source>No field of this table can be measured in %1.</source>
        <translation>Ni ellir mesur unrhyw faes yn y tabl hwn mewn %1.</translation>
    </message>
    <message>
        <source>Correct --unit, or leave it out.</source>
        <translation>Cywirwch --unit, neu hepgorwch ef.</translation>
    </message>
    <message>
        <source>Nothing says what the numbers under the years are.</source>
        <translation>Nid oes dim yn dweud beth yw&apos;r rhifau o dan y blynyddoedd.</translation>
    </message>
    <message>
        <source>The table is too large to turn on its side.</source>
        <translation>Mae&apos;r tabl yn rhy fawr i&apos;w droi ar ei ochr.</translation>
    </message>
    <message>
        <source>Give it a column of years.</source>
        <translation>Rhowch golofn o flynyddoedd iddo.</translation>
    </message>
    <message>
        <source>No headings are years.</source>
        <translation>Nid oes yr un pennawd yn flwyddyn.</translation>
    </message>
    <message>
        <source>Leave out --years, or give --header-row.</source>
        <translation>Hepgorwch --years, neu rhowch --header-row.</translation>
    </message>
    <message>
        <source>There is no kind of table &quot;%1&quot;.</source>
        <translation>Nid oes math o dabl o&apos;r enw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>clipboard</source>
        <translation>clipfwrdd</translation>
    </message>
    <message>
        <source>There is nothing to paste.</source>
        <translation>Nid oes dim i&apos;w ludo.</translation>
    </message>
    <message>
        <source>Copy some cells first.</source>
        <translation>Copïwch rai celloedd yn gyntaf.</translation>
    </message>
    <message>
        <source>The copied cells are %1 columns wide, and there is room for %2.</source>
        <translation>Mae&apos;r celloedd a gopïwyd yn %1 colofn o led, ac mae lle i %2.</translation>
    </message>
    <message>
        <source>Paste further to the left, or copy fewer columns.</source>
        <translation>Gludwch ymhellach i&apos;r chwith, neu copïwch lai o golofnau.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Ni ellir ysgrifennu&apos;r ffeil: %1.</translation>
    </message>
    <message>
        <source>Check that its folder exists and has room, and close it in other programs.</source>
        <translation>Gwiriwch fod ei ffolder yn bodoli a bod lle ynddo, a chaewch hi mewn rhaglenni eraill.</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Ni ellir creu&apos;r ffolder.</translation>
    </message>
    <message>
        <source>Choose a place that you can write to, and a name that no file has.</source>
        <translation>Dewiswch le y gallwch ysgrifennu iddo, ac enw nad yw ar unrhyw ffeil.</translation>
    </message>
    <message>
        <source>Tables cannot be written as .%1.</source>
        <translation>Ni ellir ysgrifennu tablau fel .%1.</translation>
    </message>
    <message>
        <source>End the name with .csv or .xlsx, or name a folder.</source>
        <translation>Rhowch .csv neu .xlsx ar ddiwedd yr enw, neu enwch ffolder.</translation>
    </message>
    <message>
        <source>Export to CSV instead.</source>
        <translation>Allgludwch i CSV yn lle hynny.</translation>
    </message>
    <message>
        <source>A sheet holds at most 1,048,576 rows and 16,384 columns.</source>
        <translation>Mae dalen yn dal 1,048,576 o resi a 16,384 o golofnau ar y mwyaf.</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>Ni ellir creu&apos;r llyfr gwaith: %1</translation>
    </message>
    <message>
        <source>share of homes</source>
        <translation>cyfran y cartrefi</translation>
    </message>
    <message>
        <source>l/use</source>
        <translation>l/tro</translation>
    </message>
    <message>
        <source>l/use per ln(occupancy)</source>
        <translation>l/tro fesul ln(deiliadaeth)</translation>
    </message>
    <message>
        <source>uses/day</source>
        <translation>troeon/dydd</translation>
    </message>
    <message>
        <source>uses/day per ln(occupancy)</source>
        <translation>troeon/dydd fesul ln(deiliadaeth)</translation>
    </message>
    <message>
        <source>The share of homes that have it.</source>
        <translation>Cyfran y cartrefi sydd ag un.</translation>
    </message>
    <message>
        <source>Litres each use, in a home of one person.</source>
        <translation>Litrau bob tro, mewn cartref un person.</translation>
    </message>
    <message>
        <source>How the volume grows with the logarithm of occupancy.</source>
        <translation>Sut mae&apos;r cyfaint yn tyfu gyda logarithm y ddeiliadaeth.</translation>
    </message>
    <message>
        <source>Uses each day, in a home of one person.</source>
        <translation>Sawl tro y dydd, mewn cartref un person.</translation>
    </message>
    <message>
        <source>How the frequency grows with the logarithm of occupancy.</source>
        <translation>Sut mae&apos;r amlder yn tyfu gyda logarithm y ddeiliadaeth.</translation>
    </message>
    <message>
        <source>Micro-components</source>
        <translation>Microgydrannau</translation>
    </message>
    <message>
        <source>tables 3 to 5</source>
        <translation>tablau 3 i 5</translation>
    </message>
    <message>
        <source>%1 trend</source>
        <translation>Tuedd %1</translation>
    </message>
    <message>
        <source>The value runs straight from the base year&apos;s through each point, then stays.</source>
        <translation>Mae&apos;r gwerth yn rhedeg yn syth o werth y flwyddyn sylfaen drwy bob pwynt, yna&apos;n aros.</translation>
    </message>
    <message>
        <source>section 2.4.1.1</source>
        <translation>adran 2.4.1.1</translation>
    </message>
    <message>
        <source>The default point never raises a cohort that already flushes less.</source>
        <translation>Nid yw&apos;r pwynt diofyn byth yn codi carfan sydd eisoes yn fflysio llai.</translation>
    </message>
    <message>
        <source>%1: yearly change</source>
        <translation>%1: newid blynyddol</translation>
    </message>
    <message>
        <source>fraction a year</source>
        <translation>ffracsiwn y flwyddyn</translation>
    </message>
    <message>
        <source>Compound change in the whole component (0.01 is 1% a year).</source>
        <translation>Newid cyfansawdd yn y gydran gyfan (0.01 yw 1% y flwyddyn).</translation>
    </message>
    <message>
        <source>Regulator&apos;s categories</source>
        <translation>Categorïau&apos;r rheoleiddiwr</translation>
    </message>
    <message>
        <source>%1: share in %2</source>
        <translation>%1: cyfran yn %2</translation>
    </message>
    <message>
        <source>fraction</source>
        <translation>ffracsiwn</translation>
    </message>
    <message>
        <source>The part of the component that is reported under this category.</source>
        <translation>Y rhan o&apos;r gydran a adroddir o dan y categori hwn.</translation>
    </message>
    <message>
        <source>South Staffs Water, WRMP24 household forecast, %1</source>
        <translation>South Staffs Water, rhagolwg aelwydydd WRMP24, %1</translation>
    </message>
    <message>
        <source>factor</source>
        <translation>ffactor</translation>
    </message>
    <message>
        <source>From the company&apos;s history</source>
        <translation>O hanes y cwmni</translation>
    </message>
    <message>
        <source>table 6 (Severn basin median)</source>
        <translation>tabl 6 (canolrif basn Hafren)</translation>
    </message>
    <message>
        <source>Unless one is typed, a zone with basin coverage takes its basins&apos;.</source>
        <translation>Oni theipir un, mae parth sydd â chwmpas basnau yn cymryd gwerth ei fasnau.</translation>
    </message>
    <message>
        <source>month</source>
        <translation>mis</translation>
    </message>
    <message>
        <source>Normal-year factor, measured</source>
        <translation>Ffactor blwyddyn arferol, â mesurydd</translation>
    </message>
    <message>
        <source>Takes the base year&apos;s weather out of measured homes&apos; reported use.</source>
        <translation>Yn tynnu tywydd y flwyddyn sylfaen o&apos;r defnydd a adroddwyd ar gyfer cartrefi â mesurydd.</translation>
    </message>
    <message>
        <source>Normal-year factor, unmeasured</source>
        <translation>Ffactor blwyddyn arferol, heb fesurydd</translation>
    </message>
    <message>
        <source>Takes the base year&apos;s weather out of unmeasured homes&apos; reported use.</source>
        <translation>Yn tynnu tywydd y flwyddyn sylfaen o&apos;r defnydd a adroddwyd ar gyfer cartrefi heb fesurydd.</translation>
    </message>
    <message>
        <source>Dry-year factor</source>
        <translation>Ffactor blwyddyn sych</translation>
    </message>
    <message>
        <source>Dry-year annual average (DYAA) over the normal year.</source>
        <translation>Cyfartaledd blynyddol blwyddyn sych (DYAA) wedi&apos;i rannu â&apos;r flwyddyn arferol.</translation>
    </message>
    <message>
        <source>Peak factor</source>
        <translation>Ffactor brig</translation>
    </message>
    <message>
        <source>Dry-year critical period (DYCP) over the normal year.</source>
        <translation>Cyfnod critigol blwyddyn sych (DYCP) wedi&apos;i rannu â&apos;r flwyddyn arferol.</translation>
    </message>
    <message>
        <source>section 2.5.1</source>
        <translation>adran 2.5.1</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Dull</translation>
    </message>
    <message>
        <source>Trend in demand</source>
        <translation>Tuedd yn y galw</translation>
    </message>
    <message>
        <source>Summer against winter</source>
        <translation>Haf yn erbyn gaeaf</translation>
    </message>
    <message>
        <source>Regression on weather</source>
        <translation>Atchweliad ar y tywydd</translation>
    </message>
    <message>
        <source>The household model&apos;s residuals</source>
        <translation>Gweddillion y model aelwydydd</translation>
    </message>
    <message>
        <source>How the normal and dry-year factors are worked out. Summer against winter needs daily distribution input; the others need annual returns.</source>
        <translation>Sut y cyfrifir y ffactorau blwyddyn arferol a sych. Mae haf yn erbyn gaeaf angen mewnbwn dosbarthu dyddiol; mae&apos;r lleill angen ffurflenni blynyddol.</translation>
    </message>
    <message>
        <source>Worked out for</source>
        <translation>Cyfrifir ar gyfer</translation>
    </message>
    <message>
        <source>Each zone</source>
        <translation>Fesul parth</translation>
    </message>
    <message>
        <source>The whole company</source>
        <translation>Y cwmni cyfan</translation>
    </message>
    <message>
        <source>Whose history gives the normal, dry and peak factors.</source>
        <translation>Hanes pwy sy&apos;n rhoi&apos;r ffactorau arferol, sych a brig.</translation>
    </message>
    <message>
        <source>Dry years</source>
        <translation>Blynyddoedd sych</translation>
    </message>
    <message>
        <source>Warm, dry and above the line</source>
        <translation>Cynnes, sych ac uwchlaw&apos;r llinell</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Dim</translation>
    </message>
    <message>
        <source>The years kept out of the trend line, of which one gives the dry-year factor.</source>
        <translation>Y blynyddoedd a gedwir allan o&apos;r llinell duedd, y mae un ohonynt yn rhoi&apos;r ffactor blwyddyn sych.</translation>
    </message>
    <message>
        <source>Dry year to plan for</source>
        <translation>Blwyddyn sych y cynllun</translation>
    </message>
    <message>
        <source>The furthest above the line</source>
        <translation>Y bellaf uwchlaw&apos;r llinell</translation>
    </message>
    <message>
        <source>The year that gives the dry-year factor. It counts as dry whether listed or not.</source>
        <translation>Y flwyddyn sy&apos;n rhoi&apos;r ffactor blwyddyn sych. Mae&apos;n cyfrif yn sych p&apos;un a yw wedi&apos;i rhestru ai peidio.</translation>
    </message>
    <message>
        <source>Years left out</source>
        <translation>Blynyddoedd a hepgorir</translation>
    </message>
    <message>
        <source>Years with restrictions or doubtful returns. They are neither fitted nor dry.</source>
        <translation>Blynyddoedd â chyfyngiadau neu ffurflenni amheus. Ni chânt eu ffitio na&apos;u cyfrif yn sych.</translation>
    </message>
    <message>
        <source>The line follows</source>
        <translation>Mae&apos;r llinell yn dilyn</translation>
    </message>
    <message>
        <source>The year</source>
        <translation>Y flwyddyn</translation>
    </message>
    <message>
        <source>The year and meter penetration</source>
        <translation>Y flwyddyn a threiddiad mesuryddion</translation>
    </message>
    <message>
        <source>Meter penetration helps where metering has come in bursts.</source>
        <translation>Mae treiddiad mesuryddion yn helpu lle bu mesuryddu mewn pyliau.</translation>
    </message>
    <message>
        <source>Weather station</source>
        <translation>Gorsaf dywydd</translation>
    </message>
    <message>
        <source>The first in the table</source>
        <translation>Y gyntaf yn y tabl</translation>
    </message>
    <message>
        <source>Whose summers the dry years are chosen from.</source>
        <translation>Yr orsaf y dewisir y blynyddoedd sych o&apos;i hafau.</translation>
    </message>
    <message>
        <source>First month of summer</source>
        <translation>Mis cyntaf yr haf</translation>
    </message>
    <message>
        <source>Summer is six months long: 4 for April to September, 10 south of the equator.</source>
        <translation>Mae&apos;r haf yn para chwe mis: 4 ar gyfer Ebrill i Fedi, 10 i&apos;r de o&apos;r cyhydedd.</translation>
    </message>
    <message>
        <source>section 2.5.2</source>
        <translation>adran 2.5.2</translation>
    </message>
    <message>
        <source>Peak measure</source>
        <translation>Mesur y brig</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Cyfaint</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absoliwt</translation>
    </message>
    <message>
        <source>A factor grows with demand, and a volume does not. Absolute peaks suit a zone that has changed little.</source>
        <translation>Mae ffactor yn tyfu gyda&apos;r galw, ond nid felly cyfaint. Mae brigau absoliwt yn addas i barth nad yw wedi newid fawr ddim.</translation>
    </message>
    <message>
        <source>Peak volume</source>
        <translation>Cyfaint brig</translation>
    </message>
    <message>
        <source>Ml/d</source>
        <translation>Ml/d</translation>
    </message>
    <message>
        <source>Added to each zone&apos;s normal year, when the measure is volume and no peak factor is typed.</source>
        <translation>Ychwanegir at flwyddyn arferol pob parth, pan mai cyfaint yw&apos;r mesur ac na theipiwyd ffactor brig.</translation>
    </message>
    <message>
        <source>Length of the peak</source>
        <translation>Hyd y brig</translation>
    </message>
    <message>
        <source>days</source>
        <translation>diwrnod</translation>
    </message>
    <message>
        <source>Each year&apos;s peak is its highest mean over this many days.</source>
        <translation>Brig pob blwyddyn yw ei chymedr uchaf dros y nifer hwn o ddiwrnodau.</translation>
    </message>
    <message>
        <source>Return period</source>
        <translation>Cyfnod dychwelyd</translation>
    </message>
    <message>
        <source>years</source>
        <translation>blynyddoedd</translation>
    </message>
    <message>
        <source>The critical period is the peak that is passed once in this many years, on average.</source>
        <translation>Y cyfnod critigol yw&apos;r brig yr eir drosto unwaith yn y nifer hwn o flynyddoedd, ar gyfartaledd.</translation>
    </message>
    <message>
        <source>Distribution of peaks</source>
        <translation>Dosraniad y brigau</translation>
    </message>
    <message>
        <source>Gumbel</source>
        <translation>Gumbel</translation>
    </message>
    <message>
        <source>Generalised extreme value</source>
        <translation>Gwerth eithaf cyffredinol</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation>Log-normal</translation>
    </message>
    <message>
        <source>Fitted to the yearly peaks by L-moments.</source>
        <translation>Wedi&apos;i ffitio i&apos;r brigau blynyddol drwy L-fomentau.</translation>
    </message>
    <message>
        <source>First month searched</source>
        <translation>Mis cyntaf a chwilir</translation>
    </message>
    <message>
        <source>Search only the summer to keep winter bursts out of the peaks.</source>
        <translation>Chwiliwch yr haf yn unig i gadw byrstiau&apos;r gaeaf allan o&apos;r brigau.</translation>
    </message>
    <message>
        <source>Last month searched</source>
        <translation>Mis olaf a chwilir</translation>
    </message>
    <message>
        <source>It may be earlier in the calendar than the first: 11 to 3 is November to March.</source>
        <translation>Gall fod yn gynharach yn y calendr na&apos;r cyntaf: 11 i 3 yw Tachwedd i Fawrth.</translation>
    </message>
    <message>
        <source>A day is suspect beyond</source>
        <translation>Diwrnod yn amheus y tu hwnt i</translation>
    </message>
    <message>
        <source>How far from the median of the 29 days around it a day must lie to be listed.</source>
        <translation>Pa mor bell o ganolrif y 29 diwrnod o&apos;i gwmpas y mae&apos;n rhaid i ddiwrnod fod i gael ei restru.</translation>
    </message>
    <message>
        <source>Suspect days</source>
        <translation>Diwrnodau amheus</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Eu cadw</translation>
    </message>
    <message>
        <source>Exclude them all</source>
        <translation>Eu heithrio i gyd</translation>
    </message>
    <message>
        <source>To exclude only some, list them in the excluded days table.</source>
        <translation>I eithrio rhai yn unig, rhestrwch nhw yn nhabl y diwrnodau a eithrir.</translation>
    </message>
    <message>
        <source>Climate uplift, annual average</source>
        <translation>Codiad hinsawdd, cyfartaledd blynyddol</translation>
    </message>
    <message>
        <source>The rise in normal and dry-year demand by the climate year.</source>
        <translation>Y cynnydd yng ngalw blwyddyn arferol a sych erbyn y flwyddyn hinsawdd.</translation>
    </message>
    <message>
        <source>Climate uplift, critical period</source>
        <translation>Codiad hinsawdd, cyfnod critigol</translation>
    </message>
    <message>
        <source>The rise in critical-period demand by the climate year.</source>
        <translation>Y cynnydd yng ngalw&apos;r cyfnod critigol erbyn y flwyddyn hinsawdd.</translation>
    </message>
    <message>
        <source>Climate year</source>
        <translation>Blwyddyn hinsawdd</translation>
    </message>
    <message>
        <source>section 2.6.1</source>
        <translation>adran 2.6.1</translation>
    </message>
    <message>
        <source>When the uplifts are reached. They go on rising at the same pace after it.</source>
        <translation>Pryd y cyrhaeddir y codiadau. Maent yn dal i godi ar yr un cyflymder wedyn.</translation>
    </message>
    <message>
        <source>Climate percentile</source>
        <translation>Canradd hinsawdd</translation>
    </message>
    <message>
        <source>table 6</source>
        <translation>tabl 6</translation>
    </message>
    <message>
        <source>Where the climate basins table is read, for zones with basin coverage.</source>
        <translation>Ble y darllenir tabl y basnau hinsawdd, ar gyfer parthau sydd â chwmpas basnau.</translation>
    </message>
    <message>
        <source>Critical period</source>
        <translation>Cyfnod critigol</translation>
    </message>
    <message>
        <source>Base year</source>
        <translation>Blwyddyn sylfaen</translation>
    </message>
    <message>
        <source>Latest annual return</source>
        <translation>Y ffurflen ddiweddaraf</translation>
    </message>
    <message>
        <source>The year whose annual return the forecast starts from.</source>
        <translation>Y flwyddyn y mae&apos;r rhagolwg yn dechrau o&apos;i ffurflen flynyddol.</translation>
    </message>
    <message>
        <source>Final year</source>
        <translation>Blwyddyn olaf</translation>
    </message>
    <message>
        <source>table 2</source>
        <translation>tabl 2</translation>
    </message>
    <message>
        <source>The last year forecast. Shortening it changes no earlier year.</source>
        <translation>Blwyddyn olaf y rhagolwg. Nid yw ei fyrhau&apos;n newid unrhyw flwyddyn gynharach.</translation>
    </message>
    <message>
        <source>Month in which years start</source>
        <translation>Mis dechrau&apos;r flwyddyn</translation>
    </message>
    <message>
        <source>4 for April to March, 7 for July to June, 1 for calendar years.</source>
        <translation>4 ar gyfer Ebrill i Fawrth, 7 ar gyfer Gorffennaf i Fehefin, 1 ar gyfer blynyddoedd calendr.</translation>
    </message>
    <message>
        <source>Growth forecast</source>
        <translation>Rhagolwg twf</translation>
    </message>
    <message>
        <source>Which forecast of the growth table to use.</source>
        <translation>Pa ragolwg yn y tabl twf i&apos;w ddefnyddio.</translation>
    </message>
    <message>
        <source>Rebasing</source>
        <translation>Ailsylfaenu</translation>
    </message>
    <message>
        <source>Base year: keep the end point</source>
        <translation>Blwyddyn sylfaen: cadw&apos;r pwynt olaf</translation>
    </message>
    <message>
        <source>Full: keep the growth rate</source>
        <translation>Llawn: cadw&apos;r gyfradd twf</translation>
    </message>
    <message>
        <source>Full offset: keep the yearly steps</source>
        <translation>Gwrthbwyso llawn: cadw&apos;r camau blynyddol</translation>
    </message>
    <message>
        <source>None: keep the forecast, with a step</source>
        <translation>Dim: cadw&apos;r rhagolwg, gyda cham</translation>
    </message>
    <message>
        <source>section 2.2.2</source>
        <translation>adran 2.2.2</translation>
    </message>
    <message>
        <source>How the growth forecast is joined to the base year&apos;s annual return.</source>
        <translation>Sut y cysylltir y rhagolwg twf â ffurflen flynyddol y flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>Metering strategy</source>
        <translation>Strategaeth fesuryddu</translation>
    </message>
    <message>
        <source>No switches</source>
        <translation>Neb yn newid</translation>
    </message>
    <message>
        <source>Which strategy of the metering table to use.</source>
        <translation>Pa strategaeth yn y tabl mesuryddu i&apos;w defnyddio.</translation>
    </message>
    <message>
        <source>Metering ceiling</source>
        <translation>Terfyn mesuryddu</translation>
    </message>
    <message>
        <source>The most homes that can ever have a meter. Switches stop there.</source>
        <translation>Y nifer mwyaf o gartrefi a all fyth gael mesurydd. Mae&apos;r newid yn dod i ben yno.</translation>
    </message>
    <message>
        <source>Optant occupancy ratio</source>
        <translation>Cymhareb deiliadaeth dewiswyr</translation>
    </message>
    <message>
        <source>of unmeasured</source>
        <translation>o&apos;r rhai heb fesurydd</translation>
    </message>
    <message>
        <source>The occupancy of the first homes to opt for a meter, over the unmeasured mean.</source>
        <translation>Deiliadaeth y cartrefi cyntaf i ddewis mesurydd, wedi&apos;i rhannu â chymedr y rhai heb fesurydd.</translation>
    </message>
    <message>
        <source>Optants calibrated as</source>
        <translation>Graddnodi dewiswyr fel</translation>
    </message>
    <message>
        <source>Measured homes</source>
        <translation>Cartrefi â mesurydd</translation>
    </message>
    <message>
        <source>Unmeasured, less the meter saving</source>
        <translation>Heb fesurydd, llai arbediad y mesurydd</translation>
    </message>
    <message>
        <source>section 2.3.3</source>
        <translation>adran 2.3.3</translation>
    </message>
    <message>
        <source>As measured homes, optants can save far more than other switches do, which biases a comparison of metering strategies.</source>
        <translation>Fel cartrefi â mesurydd, gall dewiswyr arbed llawer mwy na chartrefi eraill sy&apos;n newid, sy&apos;n gogwyddo cymhariaeth o strategaethau mesuryddu.</translation>
    </message>
    <message>
        <source>Meter saving</source>
        <translation>Arbediad mesurydd</translation>
    </message>
    <message>
        <source>The use that a switched home gives up, at equal occupancy.</source>
        <translation>Y defnydd y mae cartref yn ei arbed ar ôl newid, ar yr un ddeiliadaeth.</translation>
    </message>
    <message>
        <source>Smart meter saving</source>
        <translation>Arbediad mesurydd clyfar</translation>
    </message>
    <message>
        <source>Thames Water&apos;s figure for progressive metering</source>
        <translation>Ffigur Thames Water ar gyfer mesuryddu graddol</translation>
    </message>
    <message>
        <source>A further saving, on top of the meter saving.</source>
        <translation>Arbediad pellach, ar ben arbediad y mesurydd.</translation>
    </message>
    <message>
        <source>Share of base-year measured homes</source>
        <translation>Cyfran cartrefi â mesurydd y flwyddyn sylfaen</translation>
    </message>
    <message>
        <source>Starts part of the measured homes in the optant or new cohort.</source>
        <translation>Yn dechrau rhan o&apos;r cartrefi â mesurydd yng ngharfan y dewiswyr neu&apos;r cartrefi newydd.</translation>
    </message>
    <message>
        <source>Target PCC</source>
        <translation>PCC targed</translation>
    </message>
    <message>
        <source>l/head/day</source>
        <translation>l/pen/dydd</translation>
    </message>
    <message>
        <source>The company&apos;s promised consumption per head. One multiplier bends every zone and cohort to meet it.</source>
        <translation>Y defnydd y pen a addawyd gan y cwmni. Mae un lluosydd yn plygu pob parth a charfan i&apos;w gyrraedd.</translation>
    </message>
    <message>
        <source>Target applies to</source>
        <translation>Targed yn gymwys i</translation>
    </message>
    <message>
        <source>Normal year</source>
        <translation>Blwyddyn arferol</translation>
    </message>
    <message>
        <source>Dry year</source>
        <translation>Blwyddyn sych</translation>
    </message>
    <message>
        <source>section 2.4.2.1</source>
        <translation>adran 2.4.2.1</translation>
    </message>
    <message>
        <source>The planning scenario whose PCC must equal the target.</source>
        <translation>Y senario cynllunio y mae&apos;n rhaid i&apos;w PCC fod yn hafal i&apos;r targed.</translation>
    </message>
    <message>
        <source>Target released by</source>
        <translation>Rhyddhau&apos;r targed erbyn</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Byth</translation>
    </message>
    <message>
        <source>The year by which the target&apos;s effect has faded. Without it the effect is held.</source>
        <translation>Y flwyddyn y bydd effaith y targed wedi pylu erbyn hynny. Hebddi, cynhelir yr effaith.</translation>
    </message>
    <message>
        <source>Target multiplier</source>
        <translation>Lluosydd targed</translation>
    </message>
    <message>
        <source>Solved for this scenario</source>
        <translation>Datrysir i&apos;r senario hwn</translation>
    </message>
    <message>
        <source>Kept from the parent</source>
        <translation>Cedwir o&apos;r rhiant</translation>
    </message>
    <message>
        <source>Scenarios that all meet a target agree in its year. Keeping the parent&apos;s multiplier lets their differences show.</source>
        <translation>Mae senarios sydd i gyd yn cyrraedd targed yn cytuno yn ei flwyddyn. Mae cadw lluosydd y rhiant yn dangos eu gwahaniaethau.</translation>
    </message>
    <message>
        <source>Trends stop in</source>
        <translation>Tueddiadau&apos;n gorffen yn</translation>
    </message>
    <message>
        <source>section 2.4.1</source>
        <translation>adran 2.4.1</translation>
    </message>
    <message>
        <source>Every component&apos;s trend and rate is held flat after this year.</source>
        <translation>Cedwir tuedd a chyfradd pob cydran yn wastad ar ôl y flwyddyn hon.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Blynyddoedd</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Twf</translation>
    </message>
    <message>
        <source>Overlay: %1</source>
        <translation>Troshaen: %1</translation>
    </message>
    <message>
        <source>An uplift on demand (0.03 is 3%): zero before its first point, straight between points and held after the last.</source>
        <translation>Codiad ar y galw (0.03 yw 3%): sero cyn ei bwynt cyntaf, yn syth rhwng pwyntiau ac yn wastad ar ôl yr olaf.</translation>
    </message>
    <message>
        <source>Thames Water, WRMP19 household forecast, %1</source>
        <translation>Thames Water, rhagolwg aelwydydd WRMP19, %1</translation>
    </message>
    <message>
        <source>Regression model</source>
        <translation>Model atchweliad</translation>
    </message>
    <message>
        <source>l/home/day</source>
        <translation>l/cartref/dydd</translation>
    </message>
    <message>
        <source>section %1</source>
        <translation>adran %1</translation>
    </message>
    <message>
        <source>Static coefficient</source>
        <translation>Cyfernod statig</translation>
    </message>
    <message>
        <source>101 in the Thames Valley and 61 in London. Calibration overrides it wherever the base year has both kinds of home.</source>
        <translation>101 yn Nyffryn Tafwys a 61 yn Llundain. Mae graddnodi&apos;n ei ddisodli lle bynnag y mae&apos;r ddau fath o gartref yn y flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>From the fit&apos;s measured homes</source>
        <translation>O gartrefi â mesurydd y ffit</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Goledd</translation>
    </message>
    <message>
        <source>What the coefficient loses between no meters and all, as the homes that chose a meter are joined by the rest.</source>
        <translation>Yr hyn y mae&apos;r cyfernod yn ei golli rhwng dim mesuryddion a mesurydd ym mhob cartref, wrth i&apos;r gweddill ymuno â&apos;r cartrefi a ddewisodd fesurydd.</translation>
    </message>
    <message>
        <source>Fitted to the zones</source>
        <translation>Wedi&apos;i ffitio i&apos;r parthau</translation>
    </message>
    <message>
        <source>Losses at full metering</source>
        <translation>Colledion ar fesuryddu llawn</translation>
    </message>
    <message>
        <source>Double dynamic adds this number, raised to the power of the penetration.</source>
        <translation>Mae dynamig dwbl yn ychwanegu&apos;r rhif hwn, wedi&apos;i godi i bŵer y treiddiad.</translation>
    </message>
    <message>
        <source>Meter coefficient</source>
        <translation>Cyfernod mesurydd</translation>
    </message>
    <message>
        <source>Double dynamic</source>
        <translation>Dynamig dwbl</translation>
    </message>
    <message>
        <source>Dynamic</source>
        <translation>Dynamig</translation>
    </message>
    <message>
        <source>Static</source>
        <translation>Statig</translation>
    </message>
    <message>
        <source>What a measured home uses less than the model says, as meter penetration rises.</source>
        <translation>Faint yn llai y mae cartref â mesurydd yn ei ddefnyddio nag a ddywed y model, wrth i dreiddiad mesuryddion godi.</translation>
    </message>
    <message>
        <source>Dynamic coefficient at full metering</source>
        <translation>Cyfernod dynamig ar fesuryddu llawn</translation>
    </message>
    <message>
        <source>Calibration overrides it wherever the base year has both kinds of home.</source>
        <translation>Mae graddnodi&apos;n ei ddisodli lle bynnag y mae&apos;r ddau fath o gartref yn y flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>The change in use per home since the base year, from technology and habits.</source>
        <translation>Y newid yn y defnydd fesul cartref ers y flwyddyn sylfaen, oherwydd technoleg ac arferion.</translation>
    </message>
    <message>
        <source>In the central trend: %1</source>
        <translation>Yn y duedd ganolog: %1</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Yn cyfrif</translation>
    </message>
    <message>
        <source>Each year the central trend moves by the mean of those that are counted.</source>
        <translation>Bob blwyddyn mae&apos;r duedd ganolog yn symud yn ôl cymedr y rhai sy&apos;n cyfrif.</translation>
    </message>
    <message>
        <source>From the model&apos;s past residuals</source>
        <translation>O weddillion blaenorol y model</translation>
    </message>
    <message>
        <source>The yearly drift of reported use away from the model.</source>
        <translation>Drifft blynyddol y defnydd a adroddwyd oddi wrth y model.</translation>
    </message>
    <message>
        <source>Years for which the observed trend counts</source>
        <translation>Blynyddoedd y mae&apos;r duedd a arsylwyd yn cyfrif</translation>
    </message>
    <message>
        <source>From the base year. After them the scenarios alone move the central trend.</source>
        <translation>O&apos;r flwyddyn sylfaen. Ar eu hôl, y senarios yn unig sy&apos;n symud y duedd ganolog.</translation>
    </message>
    <message>
        <source>Central trend</source>
        <translation>Tuedd ganolog</translation>
    </message>
    <message>
        <source>A path of your own, in place of the mean of the scenarios and their spread.</source>
        <translation>Eich llwybr eich hun, yn lle cymedr y senarios a&apos;u gwasgariad.</translation>
    </message>
    <message>
        <source>Regression</source>
        <translation>Atchweliad</translation>
    </message>
    <message>
        <source>Panel of meter reads</source>
        <translation>Panel o ddarlleniadau</translation>
    </message>
    <message>
        <source>What gives use per home. Each zone can have its own.</source>
        <translation>Beth sy&apos;n rhoi&apos;r defnydd fesul cartref. Gall pob parth gael ei fodel ei hun.</translation>
    </message>
    <message>
        <source>Trend scenarios</source>
        <translation>Senarios tuedd</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Cyfernodau</translation>
    </message>
    <message>
        <source>Published: Thames Water, WRMP19</source>
        <translation>Cyhoeddedig: Thames Water, WRMP19</translation>
    </message>
    <message>
        <source>Only those typed</source>
        <translation>Dim ond y rhai a deipiwyd</translation>
    </message>
    <message>
        <source>table 28</source>
        <translation>tabl 28</translation>
    </message>
    <message>
        <source>The published set, only those typed, or the name of a regression study.</source>
        <translation>Y set gyhoeddedig, dim ond y rhai a deipiwyd, neu enw astudiaeth atchweliad.</translation>
    </message>
    <message>
        <source>Fit: %1</source>
        <translation>Ffit: %1</translation>
    </message>
    <message>
        <source>Use for each unit of the driver. A value replaces that of the chosen set, or adds to the set; normal(sd=…) gives its standard error.</source>
        <translation>Y defnydd am bob uned o&apos;r ysgogydd. Mae gwerth yn disodli gwerth y set a ddewiswyd, neu&apos;n ychwanegu at y set; mae normal(sd=…) yn rhoi ei wall safonol.</translation>
    </message>
    <message>
        <source>Where the driver is a share of homes: its error, in the standard deviations of the population forecast. The shares are then scaled to add up to 1.</source>
        <translation>Lle mai cyfran o gartrefi yw&apos;r ysgogydd: ei wall, mewn gwyriadau safonol o&apos;r rhagolwg poblogaeth. Yna graddir y cyfrannau i adio i 1.</translation>
    </message>
    <message>
        <source>Coefficient of %1</source>
        <translation>Cyfernod %1</translation>
    </message>
    <message>
        <source>From the chosen set</source>
        <translation>O&apos;r set a ddewiswyd</translation>
    </message>
    <message>
        <source>Error in the share: %1</source>
        <translation>Gwall yn y gyfran: %1</translation>
    </message>
    <message>
        <source>standard deviations</source>
        <translation>gwyriadau safonol</translation>
    </message>
    <message>
        <source>Errors in shares of homes</source>
        <translation>Gwallau yng nghyfrannau cartrefi</translation>
    </message>
    <message>
        <source>Sydney Water, demand forecast model for PR2020</source>
        <translation>Sydney Water, model rhagweld galw ar gyfer PR2020</translation>
    </message>
    <message>
        <source>How far true use lies above the model&apos;s (0.02 is 2%). One draw holds for every year.</source>
        <translation>Faint y mae&apos;r gwir ddefnydd uwchlaw defnydd y model (0.02 yw 2%). Mae un tyniad yn gymwys i bob blwyddyn.</translation>
    </message>
    <message>
        <source>Ml/d in each zone</source>
        <translation>Ml/d ym mhob parth</translation>
    </message>
    <message>
        <source>The long-run elasticity, where the published ones are used: -0.2 means 0.2% less use for each 1% more price.</source>
        <translation>Yr elastigedd hirdymor, lle defnyddir y rhai cyhoeddedig: mae -0.2 yn golygu 0.2% yn llai o ddefnydd am bob 1% o gynnydd yn y pris.</translation>
    </message>
    <message>
        <source>Change in real price</source>
        <translation>Newid yn y pris real</translation>
    </message>
    <message>
        <source>In the price of a unit of water since the base year, without inflation (0.1 is 10%): straight from 0 through each point, then held. Only metered use responds.</source>
        <translation>Ym mhris uned o ddŵr ers y flwyddyn sylfaen, heb chwyddiant (0.1 yw 10%): yn syth o 0 drwy bob pwynt, yna&apos;n wastad. Dim ond defnydd â mesurydd sy&apos;n ymateb.</translation>
    </message>
    <message>
        <source>Single dwellings, price rise</source>
        <translation>Anheddau sengl, pris yn codi</translation>
    </message>
    <message>
        <source>Single dwellings, price fall</source>
        <translation>Anheddau sengl, pris yn gostwng</translation>
    </message>
    <message>
        <source>Other dwellings, price rise</source>
        <translation>Anheddau eraill, pris yn codi</translation>
    </message>
    <message>
        <source>Other dwellings, price fall</source>
        <translation>Anheddau eraill, pris yn gostwng</translation>
    </message>
    <message>
        <source>Use in single dwellings</source>
        <translation>Defnydd mewn anheddau sengl</translation>
    </message>
    <message>
        <source>share of measured household use</source>
        <translation>cyfran o ddefnydd aelwydydd â mesurydd</translation>
    </message>
    <message>
        <source>Weighs the published elasticities of single dwellings against those of flats and other dwellings.</source>
        <translation>Yn pwysoli elastigeddau cyhoeddedig anheddau sengl yn erbyn rhai fflatiau ac anheddau eraill.</translation>
    </message>
    <message>
        <source>Strength of a fitted response</source>
        <translation>Cryfder ymateb a ffitiwyd</translation>
    </message>
    <message>
        <source>times the fit&apos;s</source>
        <translation>gwaith gwerth y ffit</translation>
    </message>
    <message>
        <source>As fitted</source>
        <translation>Fel y ffitiwyd</translation>
    </message>
    <message>
        <source>Scales the elasticities of a fit. As fitted it is 1, with the fit&apos;s standard error as its spread.</source>
        <translation>Yn graddio elastigeddau ffit. Fel y ffitiwyd, mae&apos;n 1, gyda gwall safonol y ffit yn wasgariad iddo.</translation>
    </message>
    <message>
        <source>times the normal year</source>
        <translation>gwaith y flwyddyn arferol</translation>
    </message>
    <message>
        <source>On all non-household use.</source>
        <translation>Ar bob defnydd annomestig.</translation>
    </message>
    <message>
        <source>Bias correction</source>
        <translation>Cywiriad gogwydd</translation>
    </message>
    <message>
        <source>Added to the model&apos;s use.</source>
        <translation>Ychwanegir at ddefnydd y model.</translation>
    </message>
    <message>
        <source>The study&apos;s mean shortfall</source>
        <translation>Diffyg cymedrig yr astudiaeth</translation>
    </message>
    <message>
        <source>Other non-household use</source>
        <translation>Defnydd annomestig arall</translation>
    </message>
    <message>
        <source>Metered use that is in neither the study nor the large users table.</source>
        <translation>Defnydd â mesurydd nad yw yn yr astudiaeth nac yn nhabl y defnyddwyr mawr.</translation>
    </message>
    <message>
        <source>Non-household price elasticity</source>
        <translation>Elastigedd pris annomestig</translation>
    </message>
    <message>
        <source>Modelled use is multiplied by 1 + this × the relative change in real price.</source>
        <translation>Lluosir y defnydd a fodelwyd ag 1 + hwn × y newid cymharol yn y pris real.</translation>
    </message>
    <message>
        <source>Densification: growth forecast at the fit</source>
        <translation>Dwysáu: rhagolwg twf adeg y ffit</translation>
    </message>
    <message>
        <source>No densification</source>
        <translation>Dim dwysáu</translation>
    </message>
    <message>
        <source>Modelled use is multiplied by the scenario&apos;s population forecast ÷ this one.</source>
        <translation>Lluosir y defnydd a fodelwyd â rhagolwg poblogaeth y senario ÷ hwn.</translation>
    </message>
    <message>
        <source>Non-household dry-year factor</source>
        <translation>Ffactor blwyddyn sych annomestig</translation>
    </message>
    <message>
        <source>Non-household peak factor</source>
        <translation>Ffactor brig annomestig</translation>
    </message>
    <message>
        <source>Non-household model error</source>
        <translation>Gwall y model annomestig</translation>
    </message>
    <message>
        <source>Straight between its points; the first and last are held.</source>
        <translation>Yn syth rhwng ei bwyntiau; yn wastad cyn y cyntaf ac ar ôl yr olaf.</translation>
    </message>
    <message>
        <source>Leakage.</source>
        <translation>Gollyngiadau.</translation>
    </message>
    <message>
        <source>fraction of billed metered use</source>
        <translation>ffracsiwn o ddefnydd â mesurydd a filiwyd</translation>
    </message>
    <message>
        <source>What meters miss. Set it to 0 if the annual return already includes it.</source>
        <translation>Yr hyn y mae mesuryddion yn ei fethu. Gosodwch ef i 0 os yw&apos;r ffurflen flynyddol eisoes yn ei gynnwys.</translation>
    </message>
    <message>
        <source>fraction of distribution input</source>
        <translation>ffracsiwn o&apos;r mewnbwn dosbarthu</translation>
    </message>
    <message>
        <source>Water taken illegally. The total that it is a share of includes it.</source>
        <translation>Dŵr a gymerir yn anghyfreithlon. Mae&apos;r cyfanswm y mae&apos;n gyfran ohono yn ei gynnwys.</translation>
    </message>
    <message>
        <source>Unbilled metered use</source>
        <translation>Defnydd heb fil, â mesurydd</translation>
    </message>
    <message>
        <source>Such as the company&apos;s own works.</source>
        <translation>Er enghraifft, gweithfeydd y cwmni ei hun.</translation>
    </message>
    <message>
        <source>Unbilled unmetered use</source>
        <translation>Defnydd heb fil, heb fesurydd</translation>
    </message>
    <message>
        <source>Such as firefighting and flushing mains.</source>
        <translation>Er enghraifft, diffodd tân a fflysio prif bibellau.</translation>
    </message>
    <message>
        <source>Properties with recycled water</source>
        <translation>Eiddo â dŵr wedi&apos;i ailgylchu</translation>
    </message>
    <message>
        <source>in each zone</source>
        <translation>ym mhob parth</translation>
    </message>
    <message>
        <source>Top-up of recycled water</source>
        <translation>Atodi dŵr wedi&apos;i ailgylchu</translation>
    </message>
    <message>
        <source>l/property/day</source>
        <translation>l/eiddo/dydd</translation>
    </message>
    <message>
        <source>Drinking water added to recycled supplies, for each property that has one.</source>
        <translation>Dŵr yfed a ychwanegir at gyflenwadau wedi&apos;u hailgylchu, ar gyfer pob eiddo sydd ag un.</translation>
    </message>
    <message>
        <source>Climate projection</source>
        <translation>Amcanestyniad hinsawdd</translation>
    </message>
    <message>
        <source>The median member</source>
        <translation>Yr aelod canolrifol</translation>
    </message>
    <message>
        <source>None: historical average weather</source>
        <translation>Dim: tywydd cyfartalog hanesyddol</translation>
    </message>
    <message>
        <source>Whose average weather the panel and non-residential models are run in, where their studies have projections.</source>
        <translation>Yr amcanestyniad y rhedir y modelau panel a dibreswyl yn ei dywydd cyfartalog, lle mae gan eu hastudiaethau amcanestyniadau.</translation>
    </message>
    <message>
        <source>Panel model</source>
        <translation>Model panel</translation>
    </message>
    <message>
        <source>Uplift from the projection</source>
        <translation>Codiad o&apos;r amcanestyniad</translation>
    </message>
    <message>
        <source>From the projection</source>
        <translation>O&apos;r amcanestyniad</translation>
    </message>
    <message>
        <source>On the panel and non-residential models&apos; use, in every year. The median member&apos;s spreads from the lowest member to the highest.</source>
        <translation>Ar ddefnydd y modelau panel a dibreswyl, ym mhob blwyddyn. Mae codiad yr aelod canolrifol yn ymledu o&apos;r aelod isaf i&apos;r uchaf.</translation>
    </message>
    <message>
        <source>Panel model error</source>
        <translation>Gwall y model panel</translation>
    </message>
    <message>
        <source>Non-household use</source>
        <translation>Defnydd annomestig</translation>
    </message>
    <message>
        <source>Water balance</source>
        <translation>Cydbwysedd dŵr</translation>
    </message>
    <message>
        <source>Climate ensemble</source>
        <translation>Ensemble hinsawdd</translation>
    </message>
    <message>
        <source>The project&apos;s first</source>
        <translation>Y gyntaf yn y prosiect</translation>
    </message>
    <message>
        <source>Panel study</source>
        <translation>Astudiaeth banel</translation>
    </message>
    <message>
        <source>The study of meter reads that gives use per home where the household model is panel.</source>
        <translation>Yr astudiaeth o ddarlleniadau mesurydd sy&apos;n rhoi&apos;r defnydd fesul cartref lle mai panel yw&apos;r model aelwydydd.</translation>
    </message>
    <message>
        <source>Household elasticities</source>
        <translation>Elastigeddau aelwydydd</translation>
    </message>
    <message>
        <source>The panel model&apos;s, or else published</source>
        <translation>Rhai&apos;r model panel, neu rai cyhoeddedig</translation>
    </message>
    <message>
        <source>Published: Sydney Water</source>
        <translation>Cyhoeddedig: Sydney Water</translation>
    </message>
    <message>
        <source>How measured households respond to a change in price.</source>
        <translation>Sut mae aelwydydd â mesurydd yn ymateb i newid mewn pris.</translation>
    </message>
    <message>
        <source>Non-residential study</source>
        <translation>Astudiaeth ddibreswyl</translation>
    </message>
    <message>
        <source>The study that gives each segment&apos;s use.</source>
        <translation>Yr astudiaeth sy&apos;n rhoi defnydd pob segment.</translation>
    </message>
    <message>
        <source>How far the outcome lies from the forecast, in the standard deviations of the forecast errors table. One draw holds for every year.</source>
        <translation>Pa mor bell yw&apos;r canlyniad o&apos;r rhagolwg, yng ngwyriadau safonol tabl gwallau&apos;r rhagolwg. Mae un tyniad yn gymwys i bob blwyddyn.</translation>
    </message>
    <message>
        <source>section 2.6.3.1</source>
        <translation>adran 2.6.3.1</translation>
    </message>
    <message>
        <source>How far the truth lies above the base year&apos;s annual return (0.02 is 2%). Give it a distribution to doubt the return.</source>
        <translation>Faint y mae&apos;r gwir werth uwchlaw ffurflen flynyddol y flwyddyn sylfaen (0.02 yw 2%). Rhowch ddosraniad iddo i amau&apos;r ffurflen.</translation>
    </message>
    <message>
        <source>Population forecast error</source>
        <translation>Gwall y rhagolwg poblogaeth</translation>
    </message>
    <message>
        <source>Property forecast error</source>
        <translation>Gwall y rhagolwg eiddo</translation>
    </message>
    <message>
        <source>Metering plan error</source>
        <translation>Gwall y cynllun mesuryddu</translation>
    </message>
    <message>
        <source>Base-year population error</source>
        <translation>Gwall poblogaeth y flwyddyn sylfaen</translation>
    </message>
    <message>
        <source>Base-year property error</source>
        <translation>Gwall eiddo&apos;r flwyddyn sylfaen</translation>
    </message>
    <message>
        <source>Base-year demand error, measured</source>
        <translation>Gwall galw&apos;r flwyddyn sylfaen, â mesurydd</translation>
    </message>
    <message>
        <source>Base-year demand error, unmeasured</source>
        <translation>Gwall galw&apos;r flwyddyn sylfaen, heb fesurydd</translation>
    </message>
    <message>
        <source>How many times the forecast is run to find its percentiles.</source>
        <translation>Sawl gwaith y rhedir y rhagolwg i ganfod ei ganraddau.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Hedyn</translation>
    </message>
    <message>
        <source>The same seed always gives the same draws.</source>
        <translation>Mae&apos;r un hedyn bob amser yn rhoi&apos;r un tyniadau.</translation>
    </message>
    <message>
        <source>Latin hypercube</source>
        <translation>Hyperciwb Lladin</translation>
    </message>
    <message>
        <source>Plain random</source>
        <translation>Hap syml</translation>
    </message>
    <message>
        <source>section 2.6.3.2</source>
        <translation>adran 2.6.3.2</translation>
    </message>
    <message>
        <source>A hypercube spreads each input&apos;s draws evenly, so it needs fewer of them.</source>
        <translation>Mae hyperciwb yn gwasgaru tyniadau pob mewnbwn yn gyson, felly mae angen llai ohonynt.</translation>
    </message>
    <message>
        <source>Bundle of demand options</source>
        <translation>Bwndel o opsiynau galw</translation>
    </message>
    <message>
        <source>None: a baseline forecast</source>
        <translation>Dim: rhagolwg llinell sylfaen</translation>
    </message>
    <message>
        <source>Naming a bundle makes the scenario a final plan: its yields come off demand.</source>
        <translation>Mae enwi bwndel yn gwneud y senario&apos;n gynllun terfynol: tynnir ei gynnyrch o&apos;r galw.</translation>
    </message>
    <message>
        <source>Forecast errors</source>
        <translation>Gwallau&apos;r rhagolwg</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the name of the total of all zones.</source>
        <translation>&quot;%1&quot; yw enw cyfanswm yr holl barthau.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a cohort that unmeasured homes switch to.</source>
        <translation>Ni all &quot;%1&quot; fod yn garfan y mae cartrefi heb fesurydd yn newid iddi.</translation>
    </message>
    <message>
        <source>A component&apos;s name can hold only letters, digits, - and _; &quot;%1&quot; has more.</source>
        <translation>Dim ond llythrennau, digidau, - a _ a ganiateir yn enw cydran; mae mwy na hynny yn &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Rename it, or remove its rows.</source>
        <translation>Rhowch enw arall, neu tynnwch y rhesi.</translation>
    </message>
    <message>
        <source>Rename or remove the column.</source>
        <translation>Ailenwch neu tynnwch y golofn.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like a mistyped cohort.</source>
        <translation>Mae &quot;%1&quot; yn edrych fel carfan wedi&apos;i chamdeipio.</translation>
    </message>
    <message>
        <source>If not, add it to the cohorts table.</source>
        <translation>Os nad yw, ychwanegwch hi at y tabl carfanau.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as a cohort of newly metered homes.</source>
        <translation>Cymerir bod &quot;%1&quot; yn garfan o gartrefi sydd newydd gael mesurydd.</translation>
    </message>
    <message>
        <source>Add it to the cohorts table to confirm that.</source>
        <translation>Ychwanegwch hi at y tabl carfanau i gadarnhau hynny.</translation>
    </message>
    <message>
        <source>Scenario &quot;%1&quot; is its own ancestor: %2.</source>
        <translation>Mae&apos;r senario &quot;%1&quot; yn hynafiad iddo&apos;i hun: %2.</translation>
    </message>
    <message>
        <source>Clear the parent of one of them.</source>
        <translation>Cliriwch riant un ohonynt.</translation>
    </message>
    <message>
        <source>Type a name.</source>
        <translation>Teipiwch enw.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is already in use.</source>
        <translation>Mae&apos;r enw &quot;%1&quot; eisoes yn cael ei ddefnyddio.</translation>
    </message>
    <message>
        <source>%1 Or enter: %2.</source>
        <translation>%1 Neu rhowch: %2.</translation>
    </message>
    <message>
        <source>Enter a whole number from %1 to %2%3.</source>
        <translation>Rhowch rif cyfan o %1 i %2%3.</translation>
    </message>
    <message>
        <source>Enter a number from %1 to %2%3.</source>
        <translation>Rhowch rif o %1 i %2%3.</translation>
    </message>
    <message>
        <source>A component of your own needs a row in the components table.</source>
        <translation>Mae angen rhes yn y tabl cydrannau ar eich cydran eich hun.</translation>
    </message>
    <message>
        <source>This setting is for the whole company.</source>
        <translation>Mae&apos;r gosodiad hwn ar gyfer y cwmni cyfan.</translation>
    </message>
    <message>
        <source>Leave the zone out.</source>
        <translation>Hepgorwch y parth.</translation>
    </message>
    <message>
        <source>This setting cannot differ by cohort.</source>
        <translation>Ni all y gosodiad hwn amrywio yn ôl carfan.</translation>
    </message>
    <message>
        <source>Leave the cohort out.</source>
        <translation>Hepgorwch y garfan.</translation>
    </message>
    <message>
        <source>Only optants and new homes can have a base-year share.</source>
        <translation>Dim ond dewiswyr a chartrefi newydd a all gael cyfran yn y flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>Give the year in which it is reached.</source>
        <translation>Rhowch y flwyddyn y caiff ei gyrraedd.</translation>
    </message>
    <message>
        <source>This row has no value.</source>
        <translation>Nid oes gwerth yn y rhes hon.</translation>
    </message>
    <message>
        <source>Fill it in, or remove the row.</source>
        <translation>Llenwch ef, neu tynnwch y rhes.</translation>
    </message>
    <message>
        <source>Only a setting that is a quantity can have a distribution.</source>
        <translation>Dim ond gosodiad sy&apos;n faint rhifol a all gael dosraniad.</translation>
    </message>
    <message>
        <source>This series is both unset and given points.</source>
        <translation>Mae&apos;r gyfres hon wedi&apos;i dadosod ac mae ganddi bwyntiau hefyd.</translation>
    </message>
    <message>
        <source>Remove this row: a scenario&apos;s own points replace the inherited ones.</source>
        <translation>Tynnwch y rhes hon: mae pwyntiau&apos;r senario ei hun yn disodli&apos;r rhai a etifeddwyd.</translation>
    </message>
    <message>
        <source>This value is for all cohorts, so it overrides their own defaults (%1).</source>
        <translation>Mae&apos;r gwerth hwn ar gyfer pob carfan, felly mae&apos;n disodli eu rhagosodiadau eu hunain (%1).</translation>
    </message>
    <message>
        <source>Name a cohort to change only that one.</source>
        <translation>Enwch garfan i newid honno&apos;n unig.</translation>
    </message>
    <message>
        <source>Write it like 2021-22.</source>
        <translation>Ysgrifennwch hi fel 2021-22.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of years.</source>
        <translation>Nid rhestr o flynyddoedd yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Write it like 2018-19 2022-23.</source>
        <translation>Ysgrifennwch hi fel 2018-19 2022-23.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>Nid yw &quot;%1&quot; yn un o&apos;r dewisiadau.</translation>
    </message>
    <message>
        <source>The %1 table has no &quot;%2&quot;.</source>
        <translation>Nid oes &quot;%2&quot; yn y tabl %1.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>Mae %1 y tu allan i&apos;r amrediad.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here.</source>
        <translation>Nid yw &quot;%1&quot; yn hysbys yma.</translation>
    </message>
    <message>
        <source>%1 is negative.</source>
        <translation>Mae %1 yn negatif.</translation>
    </message>
    <message>
        <source>%1 is too small.</source>
        <translation>Mae %1 yn rhy fach.</translation>
    </message>
    <message>
        <source>Enter %1 or more.</source>
        <translation>Rhowch %1 neu fwy.</translation>
    </message>
    <message>
        <source>%1 is too large to be right.</source>
        <translation>Mae %1 yn rhy fawr i fod yn gywir.</translation>
    </message>
    <message>
        <source>Check the number and its unit.</source>
        <translation>Gwiriwch y rhif a&apos;i uned.</translation>
    </message>
    <message>
        <source>This repeats row %1: it has the same %2.</source>
        <translation>Mae hon yn ailadrodd rhes %1: mae ganddi&apos;r un %2.</translation>
    </message>
    <message>
        <source>There are people but no homes.</source>
        <translation>Mae pobl ond dim cartrefi.</translation>
    </message>
    <message>
        <source>Enter the number of homes.</source>
        <translation>Rhowch nifer y cartrefi.</translation>
    </message>
    <message>
        <source>This gives an occupancy of %1 people a home.</source>
        <translation>Mae hyn yn rhoi deiliadaeth o %1 o bobl y cartref.</translation>
    </message>
    <message>
        <source>Population and properties are both counted in units, not thousands.</source>
        <translation>Cyfrifir poblogaeth ac eiddo mewn unedau, nid miloedd.</translation>
    </message>
    <message>
        <source>There is demand but no population.</source>
        <translation>Mae galw ond dim poblogaeth.</translation>
    </message>
    <message>
        <source>This gives a PCC of %1 l/head/day.</source>
        <translation>Mae hyn yn rhoi PCC o %1 l/pen/dydd.</translation>
    </message>
    <message>
        <source>Demand is in Ml/d, and population in units, not thousands.</source>
        <translation>Mae&apos;r galw mewn Ml/d, a&apos;r boblogaeth mewn unedau, nid miloedd.</translation>
    </message>
    <message>
        <source>Unmeasured</source>
        <translation>Heb fesurydd</translation>
    </message>
    <message>
        <source>Existing measured</source>
        <translation>Â mesurydd eisoes</translation>
    </message>
    <message>
        <source>Optants</source>
        <translation>Dewiswyr</translation>
    </message>
    <message>
        <source>New homes</source>
        <translation>Cartrefi newydd</translation>
    </message>
    <message>
        <source>Compulsory</source>
        <translation>Gorfodol</translation>
    </message>
    <message>
        <source>Progressive</source>
        <translation>Graddol</translation>
    </message>
    <message>
        <source>All measured</source>
        <translation>Pawb â mesurydd</translation>
    </message>
    <message>
        <source>All households</source>
        <translation>Pob aelwyd</translation>
    </message>
    <message>
        <source>Toilet</source>
        <translation>Toiled</translation>
    </message>
    <message>
        <source>Shower</source>
        <translation>Cawod</translation>
    </message>
    <message>
        <source>Bath</source>
        <translation>Bath</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Tap</translation>
    </message>
    <message>
        <source>Dishwasher</source>
        <translation>Golchwr llestri</translation>
    </message>
    <message>
        <source>Washing machine</source>
        <translation>Peiriant golchi</translation>
    </message>
    <message>
        <source>Softener</source>
        <translation>Meddalydd</translation>
    </message>
    <message>
        <source>External</source>
        <translation>Allanol</translation>
    </message>
    <message>
        <source>Plumbing losses</source>
        <translation>Colledion plymwaith</translation>
    </message>
    <message>
        <source>Miscellaneous</source>
        <translation>Amrywiol</translation>
    </message>
    <message>
        <source>Toilet flushing</source>
        <translation>Fflysio toiledau</translation>
    </message>
    <message>
        <source>Personal washing</source>
        <translation>Ymolchi</translation>
    </message>
    <message>
        <source>Clothes washing</source>
        <translation>Golchi dillad</translation>
    </message>
    <message>
        <source>Dishwashing</source>
        <translation>Golchi llestri</translation>
    </message>
    <message>
        <source>Miscellaneous internal</source>
        <translation>Mewnol amrywiol</translation>
    </message>
    <message>
        <source>External use</source>
        <translation>Defnydd allanol</translation>
    </message>
    <message>
        <source>Ownership</source>
        <translation>Perchnogaeth</translation>
    </message>
    <message>
        <source>Volume slope</source>
        <translation>Goledd cyfaint</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Amlder</translation>
    </message>
    <message>
        <source>Frequency slope</source>
        <translation>Goledd amlder</translation>
    </message>
    <message>
        <source>kept in the project file</source>
        <translation>cedwir yn ffeil y prosiect</translation>
    </message>
    <message>
        <source>To take this release&apos;s, delete its rows from the defaults table.</source>
        <translation>I ddefnyddio un y fersiwn hon, dilëwch ei resi o&apos;r tabl rhagosodiadau.</translation>
    </message>
    <message>
        <source>The project keeps a default for %1 that is not this release&apos;s.</source>
        <translation>Mae&apos;r prosiect yn cadw rhagosodiad ar gyfer %1 sy&apos;n wahanol i un y fersiwn hon.</translation>
    </message>
    <message>
        <source>The default that the project keeps for %1 is not one that it can have.</source>
        <translation>Nid yw&apos;r rhagosodiad y mae&apos;r prosiect yn ei gadw ar gyfer %1 yn un a ganiateir.</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 rhes</translation>
    </message>
    <message>
        <source>Option reference</source>
        <translation>Cyfeirnod opsiwn</translation>
    </message>
    <message>
        <source>Lower (%)</source>
        <translation>Isaf (%)</translation>
    </message>
    <message>
        <source>Upper (%)</source>
        <translation>Uchaf (%)</translation>
    </message>
    <message>
        <source>COVID-19</source>
        <translation>COVID-19</translation>
    </message>
    <message>
        <source>section 2.6.4</source>
        <translation>adran 2.6.4</translation>
    </message>
    <message>
        <source>Sustainable development (P10)</source>
        <translation>Datblygu cynaliadwy (P10)</translation>
    </message>
    <message>
        <source>Market forces (P95)</source>
        <translation>Grymoedd y farchnad (P95)</translation>
    </message>
    <message>
        <source>Sustainable development</source>
        <translation>Datblygu cynaliadwy</translation>
    </message>
    <message>
        <source>Incremental change</source>
        <translation>Newid cynyddrannol</translation>
    </message>
    <message>
        <source>Asymptote</source>
        <translation>Asymptot</translation>
    </message>
    <message>
        <source>Market forces</source>
        <translation>Grymoedd y farchnad</translation>
    </message>
    <message>
        <source>Observed trend</source>
        <translation>Tuedd a arsylwyd</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 yn %2</translation>
    </message>
    <message>
        <source>this scenario</source>
        <translation>y senario hwn</translation>
    </message>
    <message>
        <source>inherited from %1</source>
        <translation>etifeddwyd o %1</translation>
    </message>
    <message>
        <source>synthetic</source>
        <translation>synthetig</translation>
    </message>
    <message>
        <source>Synthetic: central growth, and meters only on request</source>
        <translation>Synthetig: twf canolog, a mesuryddion ar gais yn unig</translation>
    </message>
    <message>
        <source>Faster growth in people and homes</source>
        <translation>Twf cyflymach mewn pobl a chartrefi</translation>
    </message>
    <message>
        <source>Slower growth in people and homes</source>
        <translation>Twf arafach mewn pobl a chartrefi</translation>
    </message>
    <message>
        <source>Most homes metered within ten years</source>
        <translation>Mesurydd yn y rhan fwyaf o gartrefi o fewn deng mlynedd</translation>
    </message>
    <message>
        <source>The same programme, with smart meters</source>
        <translation>Yr un rhaglen, gyda mesuryddion clyfar</translation>
    </message>
    <message>
        <source>A promise of 110 l/head/day</source>
        <translation>Addewid o 110 l/pen/dydd</translation>
    </message>
    <message>
        <source>The preferred bundle of demand options</source>
        <translation>Y bwndel o opsiynau galw a ffefrir</translation>
    </message>
    <message>
        <source>People in households, in units, not thousands.</source>
        <translation>Pobl mewn aelwydydd, mewn unedau, nid miloedd.</translation>
    </message>
    <message>
        <source>Occupied homes, in units; voids are left out.</source>
        <translation>Cartrefi â phobl yn byw ynddynt, mewn unedau; hepgorir eiddo gwag.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statws</translation>
    </message>
    <message>
        <source>&quot;measured&quot; or &quot;unmeasured&quot;.</source>
        <translation>&quot;measured&quot; neu &quot;unmeasured&quot;.</translation>
    </message>
    <message>
        <source>Annual returns</source>
        <translation>Ffurflenni blynyddol</translation>
    </message>
    <message>
        <source>Reported people, homes and household use for each zone and meter status. The base year is needed; earlier years are history.</source>
        <translation>Y bobl, y cartrefi a defnydd aelwydydd a adroddwyd ar gyfer pob parth a statws mesurydd. Mae angen y flwyddyn sylfaen; hanes yw&apos;r blynyddoedd cynharach.</translation>
    </message>
    <message>
        <source>Household consumption as reported, in Ml/d.</source>
        <translation>Defnydd aelwydydd fel yr adroddwyd, mewn Ml/d.</translation>
    </message>
    <message>
        <source>Any label that changes when the way of reporting did.</source>
        <translation>Unrhyw label sy&apos;n newid pan newidiodd y dull adrodd.</translation>
    </message>
    <message>
        <source>Homes that gain a meter in each year, by strategy and zone. A year without a row has no switches.</source>
        <translation>Cartrefi sy&apos;n cael mesurydd ym mhob blwyddyn, fesul strategaeth a pharth. Nid oes neb yn newid mewn blwyddyn heb res.</translation>
    </message>
    <message>
        <source>Strategy</source>
        <translation>Strategaeth</translation>
    </message>
    <message>
        <source>The name that the metering setting picks.</source>
        <translation>Yr enw y mae&apos;r gosodiad metering yn ei ddewis.</translation>
    </message>
    <message>
        <source>Homes that ask for a meter in the year.</source>
        <translation>Cartrefi sy&apos;n gofyn am fesurydd yn ystod y flwyddyn.</translation>
    </message>
    <message>
        <source>Homes metered compulsorily.</source>
        <translation>Cartrefi sy&apos;n cael mesurydd yn orfodol.</translation>
    </message>
    <message>
        <source>Homes given a smart meter.</source>
        <translation>Cartrefi sy&apos;n cael mesurydd clyfar.</translation>
    </message>
    <message>
        <source>Demolitions</source>
        <translation>Dymchweliadau</translation>
    </message>
    <message>
        <source>Homes lost, from all cohorts alike.</source>
        <translation>Cartrefi a gollir, o bob carfan fel ei gilydd.</translation>
    </message>
    <message>
        <source>Homes that switch to a cohort of your own.</source>
        <translation>Cartrefi sy&apos;n newid i un o&apos;ch carfanau eich hun.</translation>
    </message>
    <message>
        <source>The water resource zone.</source>
        <translation>Y parth adnoddau dŵr.</translation>
    </message>
    <message>
        <source>The water resource zone; blank for the whole company.</source>
        <translation>Y parth adnoddau dŵr; gwag ar gyfer y cwmni cyfan.</translation>
    </message>
    <message>
        <source>A year, such as 2021-22.</source>
        <translation>Blwyddyn, fel 2021-22.</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Disgrifiad</translation>
    </message>
    <message>
        <source>What it stands for.</source>
        <translation>Beth mae&apos;n ei gynrychioli.</translation>
    </message>
    <message>
        <source>Forecasts of people and homes for each zone, from the base year or before. Years between those given are filled in on a straight line.</source>
        <translation>Rhagolygon o bobl a chartrefi ar gyfer pob parth, o&apos;r flwyddyn sylfaen neu cyn hynny. Llenwir y blynyddoedd rhwng y rhai a roddir ar linell syth.</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Rhagolwg</translation>
    </message>
    <message>
        <source>The name that the growth setting picks.</source>
        <translation>Yr enw y mae&apos;r gosodiad growth yn ei ddewis.</translation>
    </message>
    <message>
        <source>Added cohorts</source>
        <translation>Carfanau ychwanegol</translation>
    </message>
    <message>
        <source>Metered cohorts of your own, each fed from unmeasured homes by a column of the metering table.</source>
        <translation>Eich carfanau â mesurydd eich hun, pob un yn cael cartrefi heb fesurydd drwy golofn yn y tabl mesuryddu.</translation>
    </message>
    <message>
        <source>Added components</source>
        <translation>Cydrannau ychwanegol</translation>
    </message>
    <message>
        <source>Uses of water beyond the ten built in.</source>
        <translation>Defnyddiau dŵr y tu hwnt i&apos;r deg parod.</translation>
    </message>
    <message>
        <source>Its name in setting keys: letters, digits, - and _.</source>
        <translation>Ei henw mewn allweddi gosodiadau: llythrennau, digidau, - a _.</translation>
    </message>
    <message>
        <source>The share of homes that are of this type and not flagged.</source>
        <translation>Cyfran y cartrefi sydd o&apos;r math hwn a heb fflag.</translation>
    </message>
    <message>
        <source>Demographics</source>
        <translation>Demograffeg</translation>
    </message>
    <message>
        <source>What a regression model needs to know of each zone&apos;s homes: a column for each driver. Years between those given are filled in on a straight line, and the first and last are held.</source>
        <translation>Yr hyn y mae angen i fodel atchweliad ei wybod am gartrefi pob parth: colofn ar gyfer pob ysgogydd. Llenwir y blynyddoedd rhwng y rhai a roddir ar linell syth, ac mae&apos;n wastad cyn y gyntaf ac ar ôl yr olaf.</translation>
    </message>
    <message>
        <source>The water resource zone; blank for every zone.</source>
        <translation>Y parth adnoddau dŵr; gwag ar gyfer pob parth.</translation>
    </message>
    <message>
        <source>A cohort, or measured; blank for all homes.</source>
        <translation>Carfan, neu measured; gwag ar gyfer pob cartref.</translation>
    </message>
    <message>
        <source>Child share</source>
        <translation>Cyfran plant</translation>
    </message>
    <message>
        <source>The share of people who are children.</source>
        <translation>Cyfran y bobl sy&apos;n blant.</translation>
    </message>
    <message>
        <source>Semi-detached</source>
        <translation>Tŷ pâr</translation>
    </message>
    <message>
        <source>Terraced</source>
        <translation>Tŷ teras</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Fflat</translation>
    </message>
    <message>
        <source>Flat block</source>
        <translation>Bloc fflatiau</translation>
    </message>
    <message>
        <source>Rateable value (£)</source>
        <translation>Gwerth ardrethol (£)</translation>
    </message>
    <message>
        <source>The mean over homes.</source>
        <translation>Y cymedr dros gartrefi.</translation>
    </message>
    <message>
        <source>The mean of any other driver, such as flagged_terraced.</source>
        <translation>Cymedr unrhyw ysgogydd arall, fel flagged_terraced.</translation>
    </message>
    <message>
        <source>Method matrix</source>
        <translation>Matrics dulliau</translation>
    </message>
    <message>
        <source>Scores of forecasting methods against weighted criteria. A level of concern that has no rows here keeps the published matrix.</source>
        <translation>Sgoriau dulliau rhagweld yn erbyn meini prawf pwysol. Mae lefel pryder sydd heb resi yma yn cadw&apos;r matrics cyhoeddedig.</translation>
    </message>
    <message>
        <source>Level of concern</source>
        <translation>Lefel pryder</translation>
    </message>
    <message>
        <source>High, medium, low, or one of your own.</source>
        <translation>High, medium, low, neu un o&apos;ch rhai eich hun.</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Maen prawf</translation>
    </message>
    <message>
        <source>What the method is judged on.</source>
        <translation>Yr hyn y bernir y dull arno.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Pwysau</translation>
    </message>
    <message>
        <source>The criterion&apos;s, the same for every method.</source>
        <translation>Pwysau&apos;r maen prawf, yr un fath ar gyfer pob dull.</translation>
    </message>
    <message>
        <source>The forecasting method.</source>
        <translation>Y dull rhagweld.</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Sgôr</translation>
    </message>
    <message>
        <source>Out of 10.</source>
        <translation>Allan o 10.</translation>
    </message>
    <message>
        <source>Planning table rows</source>
        <translation>Rhesi&apos;r tablau cynllunio</translation>
    </message>
    <message>
        <source>Which result goes in each row of the regulator&apos;s tables. While it is empty, the WRMP19 rows are used.</source>
        <translation>Pa ganlyniad sy&apos;n mynd ym mhob rhes o dablau&apos;r rheoleiddiwr. Tra bydd yn wag, defnyddir rhesi WRMP19.</translation>
    </message>
    <message>
        <source>Row reference</source>
        <translation>Cyfeirnod rhes</translation>
    </message>
    <message>
        <source>The regulator&apos;s. A * stands for BL, or for FP in a final plan.</source>
        <translation>Un y rheoleiddiwr. Mae * yn sefyll am BL, neu am FP mewn cynllun terfynol.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>What the row is called.</source>
        <translation>Enw&apos;r rhes.</translation>
    </message>
    <message>
        <source>A result, such as ml_d, pcc, properties or distribution_input.</source>
        <translation>Canlyniad, fel ml_d, pcc, properties neu distribution_input.</translation>
    </message>
    <message>
        <source>Blank for all cohorts.</source>
        <translation>Gwag ar gyfer pob carfan.</translation>
    </message>
    <message>
        <source>As it is to be printed.</source>
        <translation>Fel y mae i&apos;w hargraffu.</translation>
    </message>
    <message>
        <source>What the figure is multiplied by: 0.001 for thousands. Blank is 1.</source>
        <translation>Yr hyn y lluosir y ffigur ag ef: 0.001 ar gyfer miloedd. Mae gwag yn golygu 1.</translation>
    </message>
    <message>
        <source>Labs</source>
        <translation>Labordai</translation>
    </message>
    <message>
        <source>The settings pinned in each lab. They never change a scenario.</source>
        <translation>Y gosodiadau sydd wedi&apos;u pinio ym mhob labordy. Nid ydynt byth yn newid senario.</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Labordy</translation>
    </message>
    <message>
        <source>A key from the settings reference.</source>
        <translation>Allwedd o&apos;r cyfeirlyfr gosodiadau.</translation>
    </message>
    <message>
        <source>Blank for the scenario&apos;s own.</source>
        <translation>Gwag ar gyfer gwerth y senario ei hun.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Cyfeirbwynt</translation>
    </message>
    <message>
        <source>Its value in the frozen reference; blank for the scenario&apos;s own.</source>
        <translation>Ei werth yn y cyfeirnod a rewyd; gwag ar gyfer gwerth y senario ei hun.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Ysgubo</translation>
    </message>
    <message>
        <source>1 for the setting that is drawn as a family of curves.</source>
        <translation>1 ar gyfer y gosodiad a lunnir fel teulu o gromliniau.</translation>
    </message>
    <message>
        <source>Kept defaults</source>
        <translation>Rhagosodiadau a gedwir</translation>
    </message>
    <message>
        <source>The file holds every default that it was saved with. Those that differ from this release&apos;s are listed in the program, and are used in their place.</source>
        <translation>Mae&apos;r ffeil yn dal pob rhagosodiad y cafodd ei chadw gydag ef. Rhestrir yn y rhaglen y rhai sy&apos;n wahanol i rai&apos;r fersiwn hon, a&apos;u defnyddio yn eu lle.</translation>
    </message>
    <message>
        <source>A setting, or a table that has assumed rows.</source>
        <translation>Gosodiad, neu dabl sydd â rhesi tybiedig.</translation>
    </message>
    <message>
        <source>Blank for a dated series without points.</source>
        <translation>Gwag ar gyfer cyfres ddyddiedig heb bwyntiau.</translation>
    </message>
    <message>
        <source>Its uncertainty, such as normal(sd=0.01).</source>
        <translation>Ei ansicrwydd, fel normal(sd=0.01).</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Senarios</translation>
    </message>
    <message>
        <source>The scenario tree. A scenario inherits every setting that it does not change.</source>
        <translation>Coeden y senarios. Mae senario&apos;n etifeddu pob gosodiad nad yw&apos;n ei newid.</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Rhiant</translation>
    </message>
    <message>
        <source>The scenario that it inherits from; blank for none.</source>
        <translation>Y senario y mae&apos;n etifeddu ohono; gwag os nad oes un.</translation>
    </message>
    <message>
        <source>What it is for.</source>
        <translation>Beth yw ei ddiben.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Gosodiadau</translation>
    </message>
    <message>
        <source>Every assumption that departs from the built-in defaults, a row each.</source>
        <translation>Pob tybiaeth sy&apos;n gwyro oddi wrth ragosodiadau&apos;r rhaglen, un i bob rhes.</translation>
    </message>
    <message>
        <source>The scenario that sets it.</source>
        <translation>Y senario sy&apos;n ei osod.</translation>
    </message>
    <message>
        <source>A number, year or word; &quot;unset&quot; cancels what would be inherited.</source>
        <translation>Rhif, blwyddyn neu air; mae &quot;unset&quot; yn diddymu&apos;r hyn a fyddai&apos;n cael ei etifeddu.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nodyn</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Hanes</translation>
    </message>
    <message>
        <source>Every edit that the project has had, oldest first.</source>
        <translation>Pob golygiad a wnaed i&apos;r prosiect, yr hynaf yn gyntaf.</translation>
    </message>
    <message>
        <source>When, in UTC (ISO 8601).</source>
        <translation>Pryd, yn UTC (ISO 8601).</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Defnyddiwr</translation>
    </message>
    <message>
        <source>The account that made the edit.</source>
        <translation>Y cyfrif a wnaeth y golygiad.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Gweithred</translation>
    </message>
    <message>
        <source>What the user did.</source>
        <translation>Beth wnaeth y defnyddiwr.</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Eitem</translation>
    </message>
    <message>
        <source>The table, row and column changed.</source>
        <translation>Y tabl, y rhes a&apos;r golofn a newidiwyd.</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Hen werth</translation>
    </message>
    <message>
        <source>Blank for an addition.</source>
        <translation>Gwag ar gyfer ychwanegiad.</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Gwerth newydd</translation>
    </message>
    <message>
        <source>Blank for a removal.</source>
        <translation>Gwag ar gyfer dilead.</translation>
    </message>
    <message>
        <source>Years between those given are filled in on a straight line, and the first and last are held.</source>
        <translation>Llenwir y blynyddoedd rhwng y rhai a roddir ar linell syth, ac mae&apos;n wastad cyn y gyntaf ac ar ôl yr olaf.</translation>
    </message>
    <message>
        <source>nyaa, dyaa or dycp; blank for all.</source>
        <translation>nyaa, dyaa neu dycp; gwag ar gyfer pob un.</translation>
    </message>
    <message>
        <source>Dwellings</source>
        <translation>Anheddau</translation>
    </message>
    <message>
        <source>The mix of dwelling groups for the panel model. It is scaled to the growth forecast&apos;s homes.</source>
        <translation>Y cymysgedd o grwpiau anheddau ar gyfer y model panel. Caiff ei raddio i gartrefi&apos;r rhagolwg twf.</translation>
    </message>
    <message>
        <source>Blank for zones without their own rows.</source>
        <translation>Gwag ar gyfer parthau heb eu rhesi eu hunain.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grŵp</translation>
    </message>
    <message>
        <source>As in the panel study&apos;s levels.</source>
        <translation>Fel yn lefelau&apos;r astudiaeth banel.</translation>
    </message>
    <message>
        <source>A count, or a share.</source>
        <translation>Nifer, neu gyfran.</translation>
    </message>
    <message>
        <source>Non-household properties</source>
        <translation>Eiddo annomestig</translation>
    </message>
    <message>
        <source>Properties in each segment of the non-residential study. A segment without rows keeps its last count.</source>
        <translation>Eiddo ym mhob segment o&apos;r astudiaeth ddibreswyl. Mae segment heb resi yn cadw ei gyfrif diwethaf.</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Segment</translation>
    </message>
    <message>
        <source>As in the study.</source>
        <translation>Fel yn yr astudiaeth.</translation>
    </message>
    <message>
        <source>Metered</source>
        <translation>Â mesurydd</translation>
    </message>
    <message>
        <source>Properties with a meter.</source>
        <translation>Eiddo sydd â mesurydd.</translation>
    </message>
    <message>
        <source>Unmetered</source>
        <translation>Heb fesurydd</translation>
    </message>
    <message>
        <source>Those without, which are taken to use as much.</source>
        <translation>Y rhai heb un, y cymerir eu bod yn defnyddio&apos;r un faint.</translation>
    </message>
    <message>
        <source>Large users</source>
        <translation>Defnyddwyr mawr</translation>
    </message>
    <message>
        <source>The largest non-household users, each with a forecast of its own.</source>
        <translation>Y defnyddwyr annomestig mwyaf, pob un â&apos;i ragolwg ei hun.</translation>
    </message>
    <message>
        <source>Use (Ml/d)</source>
        <translation>Defnydd (Ml/d)</translation>
    </message>
    <message>
        <source>In a normal year.</source>
        <translation>Mewn blwyddyn arferol.</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Cyflenwad</translation>
    </message>
    <message>
        <source>What distribution input is set against. Without rows of its own, the company has the sum of its zones.</source>
        <translation>Yr hyn y cymherir y mewnbwn dosbarthu ag ef. Heb ei resi ei hun, mae gan y cwmni gyfanswm ei barthau.</translation>
    </message>
    <message>
        <source>Blank for the whole company.</source>
        <translation>Gwag ar gyfer y cwmni cyfan.</translation>
    </message>
    <message>
        <source>Water available for use (Ml/d)</source>
        <translation>Dŵr ar gael i&apos;w ddefnyddio (Ml/d)</translation>
    </message>
    <message>
        <source>After outage and transfers.</source>
        <translation>Ar ôl toriadau a throsglwyddiadau.</translation>
    </message>
    <message>
        <source>Target headroom (Ml/d)</source>
        <translation>Lwfans targed (Ml/d)</translation>
    </message>
    <message>
        <source>The margin to keep; blank for none.</source>
        <translation>Yr hyn i&apos;w gadw wrth gefn; gwag os nad oes dim.</translation>
    </message>
    <message>
        <source>The standard deviation of the growth forecast and the metering plan, as a fraction, by years after the base year. While it is empty, assumed values are used.</source>
        <translation>Gwyriad safonol y rhagolwg twf a&apos;r cynllun mesuryddu, fel ffracsiwn, yn ôl y blynyddoedd ar ôl y flwyddyn sylfaen. Tra bydd yn wag, defnyddir gwerthoedd tybiedig.</translation>
    </message>
    <message>
        <source>Years ahead</source>
        <translation>Blynyddoedd ymlaen</translation>
    </message>
    <message>
        <source>Errors run straight between rows from 0 in the base year, and hold after the last.</source>
        <translation>Mae&apos;r gwallau&apos;n rhedeg yn syth rhwng rhesi o 0 yn y flwyddyn sylfaen, ac yn wastad ar ôl yr olaf.</translation>
    </message>
    <message>
        <source>0.05 is 5% of the population.</source>
        <translation>0.05 yw 5% o&apos;r boblogaeth.</translation>
    </message>
    <message>
        <source>0.05 is 5% of the properties.</source>
        <translation>0.05 yw 5% o&apos;r eiddo.</translation>
    </message>
    <message>
        <source>0.05 is 5% of that year&apos;s switches.</source>
        <translation>0.05 yw 5% o&apos;r cartrefi sy&apos;n newid y flwyddyn honno.</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Cydberthyniadau</translation>
    </message>
    <message>
        <source>Uncertain settings that tend to be high or low together.</source>
        <translation>Gosodiadau ansicr sy&apos;n tueddu i fod yn uchel neu&apos;n isel gyda&apos;i gilydd.</translation>
    </message>
    <message>
        <source>A setting that has a distribution.</source>
        <translation>Gosodiad sydd â dosraniad.</translation>
    </message>
    <message>
        <source>Other setting</source>
        <translation>Gosodiad arall</translation>
    </message>
    <message>
        <source>Another, or the same one to correlate its zones and cohorts.</source>
        <translation>Un arall, neu&apos;r un un i gydberthyn ei barthau a&apos;i garfanau.</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Cydberthyniad</translation>
    </message>
    <message>
        <source>Of their ranks, from -1 to 1.</source>
        <translation>Rhwng eu safleoedd, o -1 i 1.</translation>
    </message>
    <message>
        <source>The water that each option saves, by bundle and year: nothing before its first row, straight between rows, and held after the last.</source>
        <translation>Y dŵr y mae pob opsiwn yn ei arbed, fesul bwndel a blwyddyn: dim cyn ei res gyntaf, yn syth rhwng rhesi, ac yn wastad ar ôl yr olaf.</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>Bwndel</translation>
    </message>
    <message>
        <source>The name that the options setting picks.</source>
        <translation>Yr enw y mae&apos;r gosodiad options yn ei ddewis.</translation>
    </message>
    <message>
        <source>Its name. A preset&apos;s name or reference fills in blank percentages.</source>
        <translation>Ei enw. Mae enw neu gyfeirnod opsiwn parod yn llenwi canrannau gwag.</translation>
    </message>
    <message>
        <source>Household (or HH) or non-household (or NHH).</source>
        <translation>Household (neu HH) ar gyfer aelwydydd, neu non-household (neu NHH) ar gyfer annomestig.</translation>
    </message>
    <message>
        <source>Yield (Ml/d)</source>
        <translation>Cynnyrch (Ml/d)</translation>
    </message>
    <message>
        <source>The central saving in that year.</source>
        <translation>Yr arbediad canolog yn y flwyddyn honno.</translation>
    </message>
    <message>
        <source>How far the yield may fall short.</source>
        <translation>Faint yn brin y gall y cynnyrch fod.</translation>
    </message>
    <message>
        <source>How far the yield may be exceeded.</source>
        <translation>Faint y gellir rhagori ar y cynnyrch.</translation>
    </message>
    <message>
        <source>Excluded days</source>
        <translation>Diwrnodau a eithrir</translation>
    </message>
    <message>
        <source>Days of distribution input that no factor may rest on, such as bursts and meter faults.</source>
        <translation>Diwrnodau o fewnbwn dosbarthu na chaiff unrhyw ffactor ddibynnu arnynt, fel byrstiau a namau ar fesuryddion.</translation>
    </message>
    <message>
        <source>Blank for every zone&apos;s series.</source>
        <translation>Gwag ar gyfer cyfres pob parth.</translation>
    </message>
    <message>
        <source>A day, or a whole month.</source>
        <translation>Diwrnod, neu fis cyfan.</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Tan</translation>
    </message>
    <message>
        <source>The last of a run of days.</source>
        <translation>Yr olaf mewn cyfnod o ddiwrnodau.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Rheswm</translation>
    </message>
    <message>
        <source>Why, for the reviewer.</source>
        <translation>Pam, ar gyfer yr adolygydd.</translation>
    </message>
    <message>
        <source>Climate basins</source>
        <translation>Basnau hinsawdd</translation>
    </message>
    <message>
        <source>The rise in demand by the climate year, for each river basin and percentile.</source>
        <translation>Y cynnydd yn y galw erbyn y flwyddyn hinsawdd, ar gyfer pob basn afon a chanradd.</translation>
    </message>
    <message>
        <source>Basin</source>
        <translation>Basn</translation>
    </message>
    <message>
        <source>The river basin.</source>
        <translation>Y basn afon.</translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation>Canradd</translation>
    </message>
    <message>
        <source>Of the climate projections: 50 is the median.</source>
        <translation>O&apos;r amcanestyniadau hinsawdd: 50 yw&apos;r canolrif.</translation>
    </message>
    <message>
        <source>Annual average</source>
        <translation>Cyfartaledd blwyddyn</translation>
    </message>
    <message>
        <source>A fraction: 0.0092 is 0.92%.</source>
        <translation>Ffracsiwn: 0.0092 yw 0.92%.</translation>
    </message>
    <message>
        <source>A fraction: 0.0242 is 2.42%.</source>
        <translation>Ffracsiwn: 0.0242 yw 2.42%.</translation>
    </message>
    <message>
        <source>Basin coverage</source>
        <translation>Cwmpas basnau</translation>
    </message>
    <message>
        <source>The basins that each zone lies in. They give its climate uplifts, unless those are typed.</source>
        <translation>Y basnau y mae pob parth ynddynt. Nhw sy&apos;n rhoi ei godiadau hinsawdd, oni theipir y rheini.</translation>
    </message>
    <message>
        <source>As in the climate basins table.</source>
        <translation>Fel yn nhabl y basnau hinsawdd.</translation>
    </message>
    <message>
        <source>The fraction of the zone in that basin.</source>
        <translation>Y ffracsiwn o&apos;r parth sydd yn y basn hwnnw.</translation>
    </message>
    <message>
        <source>Daily or monthly weather, from which dry years are chosen.</source>
        <translation>Tywydd dyddiol neu fisol, y dewisir blynyddoedd sych ohono.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Gorsaf</translation>
    </message>
    <message>
        <source>Needed only with several.</source>
        <translation>Dim ond os oes sawl un y mae ei hangen.</translation>
    </message>
    <message>
        <source>A day (2021-04-30) or a month (2021-04).</source>
        <translation>Diwrnod (2021-04-30) neu fis (2021-04).</translation>
    </message>
    <message>
        <source>Maximum (°C)</source>
        <translation>Uchafswm (°C)</translation>
    </message>
    <message>
        <source>Mean daily maximum temperature.</source>
        <translation>Cymedr y tymheredd uchaf dyddiol.</translation>
    </message>
    <message>
        <source>Minimum (°C)</source>
        <translation>Isafswm (°C)</translation>
    </message>
    <message>
        <source>Mean daily minimum temperature.</source>
        <translation>Cymedr y tymheredd isaf dyddiol.</translation>
    </message>
    <message>
        <source>Mean (°C)</source>
        <translation>Cymedr (°C)</translation>
    </message>
    <message>
        <source>Mean temperature.</source>
        <translation>Tymheredd cymedrig.</translation>
    </message>
    <message>
        <source>Total for the day or month.</source>
        <translation>Cyfanswm y diwrnod neu&apos;r mis.</translation>
    </message>
    <message>
        <source>Sunshine (hours)</source>
        <translation>Heulwen (oriau)</translation>
    </message>
    <message>
        <source>Evaporation (mm)</source>
        <translation>Anweddiad (mm)</translation>
    </message>
    <message>
        <source>Water put into supply each day, from which the peak factor is worked out.</source>
        <translation>Y dŵr a roddir yn y cyflenwad bob dydd, y cyfrifir y ffactor brig ohono.</translation>
    </message>
    <message>
        <source>A day.</source>
        <translation>Diwrnod.</translation>
    </message>
    <message>
        <source>Distribution input (Ml/d)</source>
        <translation>Mewnbwn dosbarthu (Ml/d)</translation>
    </message>
    <message>
        <source>The day&apos;s total.</source>
        <translation>Cyfanswm y diwrnod.</translation>
    </message>
    <message>
        <source>Leakage (Ml/d)</source>
        <translation>Gollyngiadau (Ml/d)</translation>
    </message>
    <message>
        <source>Taken off where given.</source>
        <translation>Fe&apos;i tynnir lle y&apos;i rhoddir.</translation>
    </message>
    <message>
        <source>Non-household (Ml/d)</source>
        <translation>Annomestig (Ml/d)</translation>
    </message>
    <message>
        <source>a column</source>
        <translation>colofn</translation>
    </message>
    <message>
        <source>%1: and %2 more</source>
        <translation>%1: a %2 arall</translation>
    </message>
    <message>
        <source>a row</source>
        <translation>rhes</translation>
    </message>
    <message>
        <source>%1 cells changed</source>
        <translation>%1 o gelloedd wedi newid</translation>
    </message>
    <message>
        <source>Effect (Ml/d)</source>
        <translation>Effaith (Ml/d)</translation>
    </message>
    <message>
        <source>On PHC (l/home/day)</source>
        <translation>Ar PHC (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>On PCC (l/head/day)</source>
        <translation>Ar PCC (l/pen/dydd)</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Gwahaniaeth</translation>
    </message>
    <message>
        <source>Largest users</source>
        <translation>Defnyddwyr mwyaf</translation>
    </message>
    <message>
        <source>Modelled use</source>
        <translation>Defnydd a fodelwyd</translation>
    </message>
    <message>
        <source>the study&apos;s use per property × the properties</source>
        <translation>defnydd yr astudiaeth fesul eiddo × yr eiddo</translation>
    </message>
    <message>
        <source>Price response</source>
        <translation>Ymateb i bris</translation>
    </message>
    <message>
        <source>1 + elasticity × the change in price</source>
        <translation>1 + elastigedd × y newid yn y pris</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmentau</translation>
    </message>
    <message>
        <source>Densification</source>
        <translation>Dwysáu</translation>
    </message>
    <message>
        <source>population now forecast ÷ that at the fit</source>
        <translation>y boblogaeth a ragwelir nawr ÷ yr un adeg y ffit</translation>
    </message>
    <message>
        <source>All but unauthorised use</source>
        <translation>Popeth ond defnydd heb awdurdod</translation>
    </message>
    <message>
        <source>homes</source>
        <translation>cartrefi</translation>
    </message>
    <message>
        <source>people</source>
        <translation>pobl</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Adroddwyd</translation>
    </message>
    <message>
        <source>Growth forecast for %1</source>
        <translation>Rhagolwg twf ar gyfer %1</translation>
    </message>
    <message>
        <source>growth table, straight between its years</source>
        <translation>y tabl twf, yn syth rhwng ei flynyddoedd</translation>
    </message>
    <message>
        <source>Homes in the zone</source>
        <translation>Cartrefi yn y parth</translation>
    </message>
    <message>
        <source>People in the zone</source>
        <translation>Pobl yn y parth</translation>
    </message>
    <message>
        <source>Part of the gap kept</source>
        <translation>Y rhan o&apos;r bwlch a gedwir</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Gwyriad safonol</translation>
    </message>
    <message>
        <source>forecast errors table</source>
        <translation>tabl gwallau&apos;r rhagolwg</translation>
    </message>
    <message>
        <source>In the base year</source>
        <translation>Yn y flwyddyn sylfaen</translation>
    </message>
    <message>
        <source>this cohort starts empty</source>
        <translation>mae&apos;r garfan hon yn dechrau&apos;n wag</translation>
    </message>
    <message>
        <source>unmeasured homes stay as in the base year</source>
        <translation>mae cartrefi heb fesurydd yn aros fel yn y flwyddyn sylfaen</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Pobl</translation>
    </message>
    <message>
        <source>The cohort&apos;s share</source>
        <translation>Cyfran y garfan</translation>
    </message>
    <message>
        <source>Demolished</source>
        <translation>Dymchwelwyd</translation>
    </message>
    <message>
        <source>its share of each year&apos;s demolitions and falls in homes</source>
        <translation>ei chyfran o ddymchweliadau a gostyngiadau cartrefi pob blwyddyn</translation>
    </message>
    <message>
        <source>Switched to a meter</source>
        <translation>Wedi newid i fesurydd</translation>
    </message>
    <message>
        <source>metering plan summed over the years, as far as there was room</source>
        <translation>swm y cynllun mesuryddu dros y blynyddoedd, cyn belled ag yr oedd lle</translation>
    </message>
    <message>
        <source>Built</source>
        <translation>Adeiladwyd</translation>
    </message>
    <message>
        <source>the zone&apos;s demolitions and falls in homes</source>
        <translation>dymchweliadau a gostyngiadau cartrefi&apos;r parth</translation>
    </message>
    <message>
        <source>people per home</source>
        <translation>pobl fesul cartref</translation>
    </message>
    <message>
        <source>Use per home</source>
        <translation>Defnydd fesul cartref</translation>
    </message>
    <message>
        <source>the study %1, at the base year&apos;s price in average weather</source>
        <translation>yr astudiaeth %1, ar bris y flwyddyn sylfaen mewn tywydd cyfartalog</translation>
    </message>
    <message>
        <source>Change in price</source>
        <translation>Newid yn y pris</translation>
    </message>
    <message>
        <source>Long-run elasticity</source>
        <translation>Elastigedd hirdymor</translation>
    </message>
    <message>
        <source>Lag behind the long run</source>
        <translation>Oediad y tu ôl i&apos;r hirdymor</translation>
    </message>
    <message>
        <source>The zone&apos;s normal year</source>
        <translation>Blwyddyn arferol y parth</translation>
    </message>
    <message>
        <source>before climate change, the target and demand options</source>
        <translation>cyn newid hinsawdd, y targed ac opsiynau galw</translation>
    </message>
    <message>
        <source>Years since the base year</source>
        <translation>Blynyddoedd ers y flwyddyn sylfaen</translation>
    </message>
    <message>
        <source>Years to %1</source>
        <translation>Blynyddoedd tan %1</translation>
    </message>
    <message>
        <source>straight between these points, and level after the last</source>
        <translation>yn syth rhwng y pwyntiau hyn, ac yn wastad ar ôl yr olaf</translation>
    </message>
    <message>
        <source>The company&apos;s PCC without it</source>
        <translation>PCC y cwmni hebddo</translation>
    </message>
    <message>
        <source>Household yields in the zone</source>
        <translation>Cynnyrch aelwydydd yn y parth</translation>
    </message>
    <message>
        <source>bundle %1, with the zone&apos;s share of the company&apos;s options</source>
        <translation>bwndel %1, gyda chyfran y parth o opsiynau&apos;r cwmni</translation>
    </message>
    <message>
        <source>Left by demand options</source>
        <translation>Ar ôl wedi&apos;r opsiynau galw</translation>
    </message>
    <message>
        <source>The zone&apos;s demand before them</source>
        <translation>Galw&apos;r parth cyn y rheini</translation>
    </message>
    <message>
        <source>Without climate change</source>
        <translation>Heb newid hinsawdd</translation>
    </message>
    <message>
        <source>Without the target</source>
        <translation>Heb y targed</translation>
    </message>
    <message>
        <source>All homes</source>
        <translation>Pob cartref</translation>
    </message>
    <message>
        <source>This cohort has no homes in %1.</source>
        <translation>Nid oes cartrefi yn y garfan hon yn %1.</translation>
    </message>
    <message>
        <source>Choose another cohort or year.</source>
        <translation>Dewiswch garfan neu flwyddyn arall.</translation>
    </message>
    <message>
        <source>The working gives %1, but the forecast has %2.</source>
        <translation>Mae&apos;r gwaith cyfrifo&apos;n rhoi %1, ond %2 sydd yn y rhagolwg.</translation>
    </message>
    <message>
        <source>This is a fault in Tapcast. Please report it, with the project.</source>
        <translation>Nam yn Tapcast yw hwn. Rhowch wybod amdano, gan anfon y prosiect.</translation>
    </message>
    <message>
        <source>annual return, %1</source>
        <translation>ffurflen flynyddol, %1</translation>
    </message>
    <message>
        <source>ln occupancy</source>
        <translation>ln deiliadaeth</translation>
    </message>
    <message>
        <source>Base year in normal weather</source>
        <translation>Blwyddyn sylfaen mewn tywydd arferol</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Graddnodi</translation>
    </message>
    <message>
        <source>Base year as modelled</source>
        <translation>Blwyddyn sylfaen fel y&apos;i modelwyd</translation>
    </message>
    <message>
        <source>An unmeasured home&apos;s use</source>
        <translation>Defnydd cartref heb fesurydd</translation>
    </message>
    <message>
        <source>at the base year&apos;s unmeasured occupancy</source>
        <translation>ar ddeiliadaeth heb fesurydd y flwyddyn sylfaen</translation>
    </message>
    <message>
        <source>Left to match</source>
        <translation>Ar ôl i&apos;w gysoni</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Cyfernod</translation>
    </message>
    <message>
        <source>Mean per home</source>
        <translation>Cymedr fesul cartref</translation>
    </message>
    <message>
        <source>demographics table</source>
        <translation>tabl demograffeg</translation>
    </message>
    <message>
        <source>Share of people</source>
        <translation>Cyfran y bobl</translation>
    </message>
    <message>
        <source>Most saved so far</source>
        <translation>Y mwyaf a arbedwyd hyd yma</translation>
    </message>
    <message>
        <source>the total saving is held at its highest</source>
        <translation>cedwir cyfanswm yr arbediad ar ei uchaf</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Lefel</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Rhan o</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Cam</translation>
    </message>
    <message>
        <source>Formula or source</source>
        <translation>Fformiwla neu ffynhonnell</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Cyfrifiad</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Galw</translation>
    </message>
    <message>
        <source>PHC</source>
        <translation>PHC</translation>
    </message>
    <message>
        <source>PCC</source>
        <translation>PCC</translation>
    </message>
    <message>
        <source>Due to climate</source>
        <translation>Oherwydd hinsawdd</translation>
    </message>
    <message>
        <source>Removed by the target</source>
        <translation>Tynnwyd gan y targed</translation>
    </message>
    <message>
        <source>Supply-demand balance</source>
        <translation>Cydbwysedd cyflenwad a galw</translation>
    </message>
    <message>
        <source>There is no figure &quot;%1&quot;.</source>
        <translation>Nid oes ffigur &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Measured non-household consumption</source>
        <translation>Defnydd annomestig â mesurydd</translation>
    </message>
    <message>
        <source>Unmeasured non-household consumption</source>
        <translation>Defnydd annomestig heb fesurydd</translation>
    </message>
    <message>
        <source>Measured household consumption</source>
        <translation>Defnydd aelwydydd â mesurydd</translation>
    </message>
    <message>
        <source>Unmeasured household consumption</source>
        <translation>Defnydd aelwydydd heb fesurydd</translation>
    </message>
    <message>
        <source>Measured household PCC</source>
        <translation>PCC aelwydydd â mesurydd</translation>
    </message>
    <message>
        <source>Unmeasured household PCC</source>
        <translation>PCC aelwydydd heb fesurydd</translation>
    </message>
    <message>
        <source>Average household PCC</source>
        <translation>PCC cyfartalog aelwydydd</translation>
    </message>
    <message>
        <source>Total leakage</source>
        <translation>Cyfanswm gollyngiadau</translation>
    </message>
    <message>
        <source>Measured properties (households only)</source>
        <translation>Eiddo â mesurydd (aelwydydd yn unig)</translation>
    </message>
    <message>
        <source>Total properties (households only, no voids)</source>
        <translation>Cyfanswm eiddo (aelwydydd yn unig, heb eiddo gwag)</translation>
    </message>
    <message>
        <source>Total population (households only)</source>
        <translation>Cyfanswm poblogaeth (aelwydydd yn unig)</translation>
    </message>
    <message>
        <source>Measured household occupancy</source>
        <translation>Deiliadaeth aelwydydd â mesurydd</translation>
    </message>
    <message>
        <source>Unmeasured household occupancy</source>
        <translation>Deiliadaeth aelwydydd heb fesurydd</translation>
    </message>
    <message>
        <source>Household metering penetration (no voids)</source>
        <translation>Treiddiad mesuryddion aelwydydd (heb eiddo gwag)</translation>
    </message>
    <message>
        <source>The study &quot;%1&quot; is published as it was saved, since its linked data is missing.</source>
        <translation>Cyhoeddir yr astudiaeth &quot;%1&quot; fel y&apos;i cadwyd, gan fod ei data cysylltiedig ar goll.</translation>
    </message>
    <message>
        <source>Put the data beside the project, so that it can be checked.</source>
        <translation>Rhowch y data wrth ymyl y prosiect, fel y gellir ei wirio.</translation>
    </message>
    <message>
        <source>No note</source>
        <translation>Dim nodyn</translation>
    </message>
    <message>
        <source>Changed since its note</source>
        <translation>Wedi newid ers ei nodyn</translation>
    </message>
    <message>
        <source>Not this release&apos;s default</source>
        <translation>Nid rhagosodiad y fersiwn hon</translation>
    </message>
    <message>
        <source>Assumed default</source>
        <translation>Rhagosodiad tybiedig</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Sylw</translation>
    </message>
    <message>
        <source>Values set: %1, of which without a note: %2. Assumed defaults in use: %3.</source>
        <translation>Gwerthoedd a osodwyd: %1, ac o&apos;r rheini heb nodyn: %2. Rhagosodiadau tybiedig ar waith: %3.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Di-deitl</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Adroddiad</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testun</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;: %2</source>
        <translation>Dalen &quot;%1&quot;: %2</translation>
    </message>
    <message>
        <source>Draft: this project has not been published.</source>
        <translation>Drafft: nid yw&apos;r prosiect hwn wedi&apos;i gyhoeddi.</translation>
    </message>
    <message>
        <source>Draft: the inputs have changed since they were published at %1.</source>
        <translation>Drafft: mae&apos;r mewnbynnau wedi newid ers eu cyhoeddi ar %1.</translation>
    </message>
    <message>
        <source>The inputs are those that %1 published at %2.</source>
        <translation>Y mewnbynnau yw&apos;r rhai a gyhoeddwyd gan %1 ar %2.</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Dewis</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Parthau</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Pob un</translation>
    </message>
    <message>
        <source>Each zone&apos;s growth forecast is joined to its annual return for %1, and its homes are split into metering cohorts. A household model gives the use of each home. Overlays, climate change, the planning factors, any target and any demand options are then applied in turn. Tapcast&apos;s manual gives the equations.</source>
        <translation>Cysylltir rhagolwg twf pob parth â&apos;i ffurflen flynyddol ar gyfer %1, a rhennir ei gartrefi&apos;n garfanau mesuryddu. Mae model aelwydydd yn rhoi defnydd pob cartref. Yna cymhwysir troshaenau, newid hinsawdd, y ffactorau cynllunio, unrhyw darged ac unrhyw opsiynau galw yn eu tro. Mae llawlyfr Tapcast yn rhoi&apos;r hafaliadau.</translation>
    </message>
    <message>
        <source>Method choices</source>
        <translation>Dewisiadau dull</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Rhesi</translation>
    </message>
    <message>
        <source>Study &quot;%1&quot;</source>
        <translation>Astudiaeth &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Gwiriadau</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lle</translation>
    </message>
    <message>
        <source>Data checks</source>
        <translation>Gwiriadau data</translation>
    </message>
    <message>
        <source>The tables were checked for gaps, repeats, unknown names and slips of unit, and the forecast for odd occupancies and calibration factors. Warnings: %1. Notes: %2.</source>
        <translation>Gwiriwyd y tablau am fylchau, ailadrodd, enwau anhysbys a chamgymeriadau uned, a&apos;r rhagolwg am ddeiliadaethau a ffactorau graddnodi anarferol. Rhybuddion: %1. Nodiadau: %2.</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>Y data</translation>
    </message>
    <message>
        <source>What the checks found</source>
        <translation>Canfyddiadau&apos;r gwiriadau</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Tybiaethau</translation>
    </message>
    <message>
        <source>Every setting that is not listed is at its default, whose source the settings reference gives.</source>
        <translation>Mae pob gosodiad nad yw wedi&apos;i restru ar ei ragosodiad, y rhoddir ei ffynhonnell yn y cyfeirlyfr gosodiadau.</translation>
    </message>
    <message>
        <source>Assumptions register</source>
        <translation>Cofrestr tybiaethau</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Ffactorau</translation>
    </message>
    <message>
        <source>These are multipliers and fractions, but for a regression&apos;s coefficients, which are in l/home/day, and a peak volume, which is in Ml/d.</source>
        <translation>Lluosyddion a ffracsiynau yw&apos;r rhain, ac eithrio cyfernodau atchweliad, sydd mewn l/cartref/dydd, a chyfaint brig, sydd mewn Ml/d.</translation>
    </message>
    <message>
        <source>Weather, peak, climate and calibration factors</source>
        <translation>Ffactorau tywydd, brig, hinsawdd a graddnodi</translation>
    </message>
    <message>
        <source>Fingerprint</source>
        <translation>Ôl bys</translation>
    </message>
    <message>
        <source>SHA-256 of the inputs</source>
        <translation>SHA-256 y mewnbynnau</translation>
    </message>
    <message>
        <source>Engine version</source>
        <translation>Fersiwn y peiriant</translation>
    </message>
    <message>
        <source>Sampler version</source>
        <translation>Fersiwn y samplwr</translation>
    </message>
    <message>
        <source>Entries in the history</source>
        <translation>Cofnodion yn yr hanes</translation>
    </message>
    <message>
        <source>Report written</source>
        <translation>Ysgrifennwyd yr adroddiad</translation>
    </message>
    <message>
        <source>To check this report, open the project in Tapcast, choose Verify, and compare the fingerprints. That shows that the results follow from the inputs, not who made them.</source>
        <translation>I wirio&apos;r adroddiad hwn, agorwch y prosiect yn Tapcast, dewiswch Gwirio, a chymharwch yr olion bysedd. Mae hynny&apos;n dangos bod y canlyniadau&apos;n deillio o&apos;r mewnbynnau, nid pwy a&apos;u gwnaeth.</translation>
    </message>
    <message>
        <source>What this report was made from</source>
        <translation>Sail yr adroddiad hwn</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Cwmni</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Crynodeb</translation>
    </message>
    <message>
        <source>In the scenario &quot;%1&quot;, the company&apos;s household demand in a dry year goes from %2 Ml/d in %3 to %4 Ml/d in %5. Use per head goes from %6 to %7 l/head/day, and the population from %8 to %9.</source>
        <translation>Yn y senario &quot;%1&quot;, mae galw aelwydydd y cwmni mewn blwyddyn sych yn mynd o %2 Ml/d yn %3 i %4 Ml/d yn %5. Mae&apos;r defnydd y pen yn mynd o %6 i %7 l/pen/dydd, a&apos;r boblogaeth o %8 i %9.</translation>
    </message>
    <message>
        <source>The company&apos;s household demand in a dry year, in every scenario (Ml/d)</source>
        <translation>Galw aelwydydd y cwmni mewn blwyddyn sych, ym mhob senario (Ml/d)</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Canlyniadau</translation>
    </message>
    <message>
        <source>NYAA and DYAA are the annual averages of a normal and a dry year, and DYCP is the dry year&apos;s critical period. PCC is use per head. Demand is that of households.</source>
        <translation>Cyfartaleddau blynyddol blwyddyn arferol a blwyddyn sych yw NYAA a DYAA, a DYCP yw cyfnod critigol y flwyddyn sych. PCC yw&apos;r defnydd y pen. Galw aelwydydd yw&apos;r galw.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Ansicrwydd</translation>
    </message>
    <message>
        <source>The whole forecast was run on %1 draws of its uncertain settings. Eight draws in ten lie between P10 and P90. The company&apos;s percentiles are not the sums of the zones&apos;. Where a scenario gives no distribution, the width of the default one is assumed.</source>
        <translation>Rhedwyd y rhagolwg cyfan ar %1 o dyniadau o&apos;i osodiadau ansicr. Mae wyth tyniad o bob deg rhwng P10 a P90. Nid symiau canraddau&apos;r parthau yw canraddau&apos;r cwmni. Lle nad yw senario&apos;n rhoi dosraniad, mae lled yr un diofyn yn dybiedig.</translation>
    </message>
    <message>
        <source>Household demand in a dry year (Ml/d)</source>
        <translation>Galw aelwydydd mewn blwyddyn sych (Ml/d)</translation>
    </message>
    <message>
        <source>Planning tables</source>
        <translation>Tablau cynllunio</translation>
    </message>
    <message>
        <source>The references follow the project&apos;s row mapping, or else the tables of WRMP19. No compliance with a later template is claimed. The workbook has every zone and year.</source>
        <translation>Mae&apos;r cyfeirnodau&apos;n dilyn mapiad rhesi&apos;r prosiect, neu fel arall dablau WRMP19. Ni honnir cydymffurfio â thempled diweddarach. Mae pob parth a blwyddyn yn y llyfr gwaith.</translation>
    </message>
    <message>
        <source>The study &quot;%1&quot; is of an unknown kind.</source>
        <translation>Mae&apos;r astudiaeth &quot;%1&quot; o fath anhysbys.</translation>
    </message>
    <message>
        <source>Open it with a newer Tapcast.</source>
        <translation>Agorwch â fersiwn mwy newydd o Tapcast.</translation>
    </message>
    <message>
        <source>Its linked data is missing. Put it beside the project.</source>
        <translation>Mae ei data cysylltiedig ar goll. Rhowch ef wrth ymyl y prosiect.</translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation>%1 tabl</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Rhan</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Cyhoeddwyd</translation>
    </message>
    <message>
        <source>Found now</source>
        <translation>Canfuwyd nawr</translation>
    </message>
    <message>
        <source>This is not what was published. The first difference is in %1.</source>
        <translation>Nid dyma a gyhoeddwyd. Mae&apos;r gwahaniaeth cyntaf yn %1.</translation>
    </message>
    <message>
        <source>The inputs are those that were published, and the forecasts follow from them. Studies that could not be checked: %1.</source>
        <translation>Y mewnbynnau yw&apos;r rhai a gyhoeddwyd, ac mae&apos;r rhagolygon yn deillio ohonynt. Astudiaethau nad oedd modd eu gwirio: %1.</translation>
    </message>
    <message>
        <source>The inputs are those that were published, and every result follows from them.</source>
        <translation>Y mewnbynnau yw&apos;r rhai a gyhoeddwyd, ac mae pob canlyniad yn deillio ohonynt.</translation>
    </message>
    <message>
        <source>This project has not been published, so there is nothing to verify.</source>
        <translation>Nid yw&apos;r prosiect hwn wedi&apos;i gyhoeddi, felly nid oes dim i&apos;w wirio.</translation>
    </message>
    <message>
        <source>Its author should publish it, and send it again.</source>
        <translation>Dylai ei awdur ei gyhoeddi, a&apos;i anfon eto.</translation>
    </message>
    <message>
        <source>It was published by Tapcast %1 with sampler %2; this is Tapcast %3 with sampler %4.</source>
        <translation>Fe&apos;i cyhoeddwyd gan Tapcast %1 gyda samplwr %2; dyma Tapcast %3 gyda samplwr %4.</translation>
    </message>
    <message>
        <source>that lies outside its limits</source>
        <translation>mae hynny y tu allan i&apos;w derfynau</translation>
    </message>
    <message>
        <source>it would be too wide to sample</source>
        <translation>byddai&apos;n rhy lydan i&apos;w samplu</translation>
    </message>
    <message>
        <source>it needs a centre above 0</source>
        <translation>mae angen canol uwchlaw 0 arno</translation>
    </message>
    <message>
        <source>its limits leave no room</source>
        <translation>nid yw ei derfynau&apos;n gadael lle</translation>
    </message>
    <message>
        <source>its standard deviation can be at most %1 there</source>
        <translation>gall ei wyriad safonol fod yn %1 ar y mwyaf yno</translation>
    </message>
    <message>
        <source>The distribution %1 cannot be centred on %2: %3.</source>
        <translation>Ni ellir canoli&apos;r dosraniad %1 ar %2: %3.</translation>
    </message>
    <message>
        <source>Correct its numbers or the value, or choose another kind of distribution.</source>
        <translation>Cywirwch ei rifau neu&apos;r gwerth, neu dewiswch fath arall o ddosraniad.</translation>
    </message>
    <message>
        <source>Write one of: %1.</source>
        <translation>Ysgrifennwch un o: %1.</translation>
    </message>
    <message>
        <source>it is not clear what its numbers stand for</source>
        <translation>nid yw&apos;n glir beth mae ei rifau&apos;n ei gynrychioli</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>nid rhif yw &quot;%1&quot;</translation>
    </message>
    <message>
        <source>it gives %1 twice</source>
        <translation>mae&apos;n rhoi %1 ddwywaith</translation>
    </message>
    <message>
        <source>those are not its parameters</source>
        <translation>nid dyna ei baramedrau</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>mae %1 yn rhy fawr</translation>
    </message>
    <message>
        <source>%1 is negative</source>
        <translation>mae %1 yn negatif</translation>
    </message>
    <message>
        <source>%1 is not above 0</source>
        <translation>nid yw %1 uwchlaw 0</translation>
    </message>
    <message>
        <source>%1 is above %2</source>
        <translation>mae %1 uwchlaw %2</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Sefydlog</translation>
    </message>
    <message>
        <source>Truncated normal</source>
        <translation>Normal cwtogedig</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gama</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>Beta</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Unffurf</translation>
    </message>
    <message>
        <source>Triangular</source>
        <translation>Trionglog</translation>
    </message>
    <message>
        <source>PERT</source>
        <translation>PERT</translation>
    </message>
    <message>
        <source>Standard deviation ÷ value</source>
        <translation>Gwyriad safonol ÷ gwerth</translation>
    </message>
    <message>
        <source>Standard deviation of the logarithm</source>
        <translation>Gwyriad safonol y logarithm</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Canolrif</translation>
    </message>
    <message>
        <source>Most likely</source>
        <translation>Mwyaf tebygol</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Isafswm</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Uchafswm</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alffa</translation>
    </message>
    <message>
        <source>Survey size (alpha + beta)</source>
        <translation>Maint yr arolwg (alffa + beta)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known distribution.</source>
        <translation>Nid yw &quot;%1&quot; yn ddosraniad hysbys.</translation>
    </message>
    <message>
        <source>its numbers belong in brackets</source>
        <translation>dylai ei rifau fod mewn cromfachau</translation>
    </message>
    <message>
        <source>The distribution %1 cannot be read: %2.</source>
        <translation>Ni ellir darllen y dosraniad %1: %2.</translation>
    </message>
    <message>
        <source>The distribution %1 is impossible: %2.</source>
        <translation>Mae&apos;r dosraniad %1 yn amhosibl: %2.</translation>
    </message>
    <message>
        <source>Correct its numbers.</source>
        <translation>Cywirwch ei rifau.</translation>
    </message>
    <message>
        <source>There are no more independent instruments than terms.</source>
        <translation>Nid oes mwy o offerynnau annibynnol nag o dermau.</translation>
    </message>
    <message>
        <source>No unit has two differences that far apart.</source>
        <translation>Nid oes gan yr un uned ddau wahaniaeth mor bell â hynny oddi wrth ei gilydd.</translation>
    </message>
    <message>
        <source>Its estimated variance is not positive, as can happen with few units.</source>
        <translation>Nid yw ei amrywiant amcangyfrifedig yn bositif, fel a all ddigwydd gydag ychydig o unedau.</translation>
    </message>
    <message>
        <source>One of the two terms could not be estimated.</source>
        <translation>Nid oedd modd amcangyfrif un o&apos;r ddau derm.</translation>
    </message>
    <message>
        <source>There is no pattern to write.</source>
        <translation>Nid oes patrwm i&apos;w ysgrifennu.</translation>
    </message>
    <message>
        <source>A pattern needs clean readings for every time of day.</source>
        <translation>Mae angen darlleniadau glân ar gyfer pob adeg o&apos;r dydd ar batrwm.</translation>
    </message>
    <message>
        <source>Dates to treat as Sundays.</source>
        <translation>Dyddiadau i&apos;w trin fel dyddiau Sul.</translation>
    </message>
    <message>
        <source>Area sizes</source>
        <translation>Maint ardaloedd</translation>
    </message>
    <message>
        <source>A table of dma and any of clients, connections and population.</source>
        <translation>Tabl o dma ac unrhyw rai o clients, connections a population.</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Mesuryddion</translation>
    </message>
    <message>
        <source>A table of dma, meter and sign (1 or -1), for DMAs that are a sum of meters.</source>
        <translation>Tabl o dma, meter a sign (1 neu -1), ar gyfer DMAs sy&apos;n swm o fesuryddion.</translation>
    </message>
    <message>
        <source>Work orders</source>
        <translation>Archebion gwaith</translation>
    </message>
    <message>
        <source>A table of dma, start, end and description, to list beside the events.</source>
        <translation>Tabl o dma, start, end a description, i&apos;w rhestru wrth ymyl y digwyddiadau.</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Penderfyniadau</translation>
    </message>
    <message>
        <source>A table of dma, start and action (keep or remove), such as the events table, edited.</source>
        <translation>Tabl o dma, start ac action (keep neu remove), fel y tabl digwyddiadau wedi&apos;i olygu.</translation>
    </message>
    <message>
        <source>Seasons</source>
        <translation>Tymhorau</translation>
    </message>
    <message>
        <source>A table of dma, month and season (winter, summer or neither) that overrules the trees.</source>
        <translation>Tabl o dma, month a season (winter, summer neu neither) sy&apos;n drech na&apos;r coed.</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Toriadau</translation>
    </message>
    <message>
        <source>A table of dma and height: where to cut each tree of months.</source>
        <translation>Tabl o dma a height: ble i dorri pob coeden o fisoedd.</translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation>Defnydd</translation>
    </message>
    <message>
        <source>A table of dma and the variables to predict, such as the flows command&apos;s variables.</source>
        <translation>Tabl o dma a&apos;r newidynnau i&apos;w rhagfynegi, fel newidynnau&apos;r gorchymyn flows.</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Patrymau</translation>
    </message>
    <message>
        <source>A table of dma and multiplier, such as the flows command&apos;s patterns.</source>
        <translation>Tabl o dma a multiplier, fel patrymau&apos;r gorchymyn flows.</translation>
    </message>
    <message>
        <source>Clients</source>
        <translation>Cleientiaid</translation>
    </message>
    <message>
        <source>A table of connection, type and volume (m³ a year).</source>
        <translation>Tabl o connection, type a volume (m³ y flwyddyn).</translation>
    </message>
    <message>
        <source>Client types</source>
        <translation>Mathau o gleient</translation>
    </message>
    <message>
        <source>A table of type and category: domestic, commerce, collective or public.</source>
        <translation>Tabl o type a category: domestic, commerce, collective neu public.</translation>
    </message>
    <message>
        <source>Census</source>
        <translation>Cyfrifiad</translation>
    </message>
    <message>
        <source>A table of unit and a column for each count.</source>
        <translation>Tabl o unit a cholofn ar gyfer pob cyfrif.</translation>
    </message>
    <message>
        <source>Census map</source>
        <translation>Map y cyfrifiad</translation>
    </message>
    <message>
        <source>The census units&apos; outlines, as GeoJSON.</source>
        <translation>Amlinellau unedau&apos;r cyfrifiad, fel GeoJSON.</translation>
    </message>
    <message>
        <source>Pipes</source>
        <translation>Pibellau</translation>
    </message>
    <message>
        <source>A table of dma, length (m), year, diameter (mm) and material.</source>
        <translation>Tabl o dma, length (m), year, diameter (mm) a material.</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Diffiniadau</translation>
    </message>
    <message>
        <source>A table of index, kind, numerator, denominator and scale, in place of the presets.</source>
        <translation>Tabl o index, kind, numerator, denominator a scale, yn lle&apos;r rhai parod.</translation>
    </message>
    <message>
        <source>Segment rules</source>
        <translation>Rheolau segment</translation>
    </message>
    <message>
        <source>A table of segment and a column for each attribute that is tested.</source>
        <translation>Tabl o segment a cholofn ar gyfer pob priodoledd a brofir.</translation>
    </message>
    <message>
        <source>A table of date and any of station, tmax, rain and evaporation: 30 years, if you have them.</source>
        <translation>Tabl o date ac unrhyw rai o station, tmax, rain ac evaporation: 30 mlynedd, os ydynt gennych.</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Prisiau</translation>
    </message>
    <message>
        <source>A table of date and price: the real price of a unit of water from that date on.</source>
        <translation>Tabl o date a price: pris real uned o ddŵr o&apos;r dyddiad hwnnw ymlaen.</translation>
    </message>
    <message>
        <source>Climate projections</source>
        <translation>Amcanestyniadau hinsawdd</translation>
    </message>
    <message>
        <source>A table of property and any of zone, station, group and what the rules test.</source>
        <translation>Tabl o property ac unrhyw rai o zone, station, group a&apos;r hyn y mae&apos;r rheolau&apos;n ei brofi.</translation>
    </message>
    <message>
        <source>Burst main repaired</source>
        <translation>Trwsiwyd prif bibell a fyrstiodd</translation>
    </message>
    <message>
        <source>Synthetic loggers</source>
        <translation>Cofnodwyr synthetig</translation>
    </message>
    <message>
        <source>Synthetic town</source>
        <translation>Tref synthetig</translation>
    </message>
    <message>
        <source>District flows (synthetic)</source>
        <translation>Llifoedd ardal (synthetig)</translation>
    </message>
    <message>
        <source>A year of made-up loggers in 18 districts, and estimates for 12 more that have no meter.</source>
        <translation>Blwyddyn o gofnodwyr dychmygol mewn 18 ardal, ac amcangyfrifon ar gyfer 12 arall sydd heb fesurydd.</translation>
    </message>
    <message>
        <source>Thames Water&apos;s coefficients in place of the fit</source>
        <translation>Cyfernodau Thames Water yn lle&apos;r ffit</translation>
    </message>
    <message>
        <source>The other household model</source>
        <translation>Y model aelwydydd arall</translation>
    </message>
    <message>
        <source>Household monitor</source>
        <translation>Monitor aelwydydd</translation>
    </message>
    <message>
        <source>Synthetic: a regression fitted to 2,000 monitored homes, validated, and used to forecast six zones.</source>
        <translation>Synthetig: atchweliad wedi&apos;i ffitio i 2,000 o gartrefi a fonitrwyd, ei ddilysu, a&apos;i ddefnyddio i ragweld chwe pharth.</translation>
    </message>
    <message>
        <source>Synthetic bills</source>
        <translation>Biliau synthetig</translation>
    </message>
    <message>
        <source>Billing outliers (synthetic)</source>
        <translation>Allanolion bilio (synthetig)</translation>
    </message>
    <message>
        <source>Eight years of made-up bills for 400 homes, screened for leaks and misreads.</source>
        <translation>Wyth mlynedd o filiau dychmygol ar gyfer 400 o gartrefi, wedi&apos;u sgrinio am ollyngiadau a chamddarlleniadau.</translation>
    </message>
    <message>
        <source>Synthetic: an unchanged real price, and the median climate projection</source>
        <translation>Synthetig: pris real heb newid, a&apos;r amcanestyniad hinsawdd canolrifol</translation>
    </message>
    <message>
        <source>The real price 30% higher by 2034-35</source>
        <translation>Y pris real 30% yn uwch erbyn 2034-35</translation>
    </message>
    <message>
        <source>Real losses halved by 2049-50</source>
        <translation>Colledion real wedi&apos;u haneru erbyn 2049-50</translation>
    </message>
    <message>
        <source>The last 30 years&apos; average weather</source>
        <translation>Tywydd cyfartalog y 30 mlynedd diwethaf</translation>
    </message>
    <message>
        <source>That price rise, with another household model and the published elasticities</source>
        <translation>Y cynnydd hwnnw yn y pris, gyda model aelwydydd arall a&apos;r elastigeddau cyhoeddedig</translation>
    </message>
    <message>
        <source>Whole system (synthetic)</source>
        <translation>System gyfan (synthetig)</translation>
    </message>
    <message>
        <source>From made-up meter reads to distribution input: price, weather, climate projections and a deficit.</source>
        <translation>O ddarlleniadau mesurydd dychmygol i fewnbwn dosbarthu: pris, tywydd, amcanestyniadau hinsawdd a diffyg.</translation>
    </message>
    <message>
        <source>South Staffs</source>
        <translation>South Staffs</translation>
    </message>
    <message>
        <source>A real company&apos;s published forecast, rebuilt: one zone and four growth scenarios.</source>
        <translation>Rhagolwg cyhoeddedig cwmni go iawn, wedi&apos;i ail-greu: un parth a phedwar senario twf.</translation>
    </message>
    <message>
        <source>Six zones (synthetic)</source>
        <translation>Chwe pharth (synthetig)</translation>
    </message>
    <message>
        <source>A made-up company with metering strategies, a target and a critical period.</source>
        <translation>Cwmni dychmygol gyda strategaethau mesuryddu, targed a chyfnod critigol.</translation>
    </message>
    <message>
        <source>This is not a Tapcast project.</source>
        <translation>Nid prosiect Tapcast yw hwn.</translation>
    </message>
    <message>
        <source>Open a .tapcast file, a folder of CSV tables or a workbook.</source>
        <translation>Agorwch ffeil .tapcast, ffolder o dablau CSV neu lyfr gwaith.</translation>
    </message>
    <message>
        <source>This project is in format version %1, and this Tapcast reads up to version %2.</source>
        <translation>Mae&apos;r prosiect hwn yn fersiwn %1 o&apos;r fformat, ac mae&apos;r Tapcast hwn yn darllen hyd at fersiwn %2.</translation>
    </message>
    <message>
        <source>its table %1 has a formula in place of a column</source>
        <translation>mae fformiwla yn lle colofn yn ei thabl %1</translation>
    </message>
    <message>
        <source>it has no %1 table</source>
        <translation>nid oes ganddi dabl %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in this file is not one of Tapcast&apos;s tables.</source>
        <translation>Nid yw &quot;%1&quot; yn y ffeil hon yn un o dablau Tapcast.</translation>
    </message>
    <message>
        <source>It is not read, and a save will leave it out.</source>
        <translation>Ni chaiff ei ddarllen, a chaiff ei hepgor wrth gadw.</translation>
    </message>
    <message>
        <source>there is no room for a copy in the present format</source>
        <translation>nid oes lle i gopi yn y fformat presennol</translation>
    </message>
    <message>
        <source>This project is in the older format version %1.</source>
        <translation>Mae&apos;r prosiect hwn mewn fersiwn hŷn o&apos;r fformat, sef %1.</translation>
    </message>
    <message>
        <source>Once you save it, an older Tapcast will not open it.</source>
        <translation>Ar ôl i chi ei gadw, ni fydd Tapcast hŷn yn ei agor.</translation>
    </message>
    <message>
        <source>the new file did not read back as it was written</source>
        <translation>nid oedd y ffeil newydd yr un fath wrth ei darllen yn ôl</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>nid yw ei ffolder yn bodoli</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>mae&apos;n ddarllen-yn-unig</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>nid ffeil ydyw</translation>
    </message>
    <message>
        <source>another program is saving it</source>
        <translation>mae rhaglen arall wrthi&apos;n ei gadw</translation>
    </message>
    <message>
        <source>its folder is read-only, or the disk is full</source>
        <translation>mae ei ffolder yn ddarllen-yn-unig, neu mae&apos;r ddisg yn llawn</translation>
    </message>
    <message>
        <source>This file cannot be read.</source>
        <translation>Ni ellir darllen y ffeil hon.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Nid oes ffeil o&apos;r fath.</translation>
    </message>
    <message>
        <source>Check its name, its folder and your access to it.</source>
        <translation>Gwiriwch ei henw, ei ffolder a&apos;ch mynediad iddi.</translation>
    </message>
    <message>
        <source>This file is damaged: %1.</source>
        <translation>Mae&apos;r ffeil hon wedi&apos;i difrodi: %1.</translation>
    </message>
    <message>
        <source>Open a backup, or ask for the file to be sent again.</source>
        <translation>Agorwch gopi wrth gefn, neu gofynnwch am gael anfon y ffeil eto.</translation>
    </message>
    <message>
        <source>The project was not saved: %1.</source>
        <translation>Ni chadwyd y prosiect: %1.</translation>
    </message>
    <message>
        <source>Any earlier file is unharmed. Check that the disk has room and that you may write there, or save somewhere else.</source>
        <translation>Mae unrhyw ffeil gynharach yn ddiogel. Gwiriwch fod lle ar y ddisg a bod gennych hawl i ysgrifennu yno, neu cadwch yn rhywle arall.</translation>
    </message>
    <message>
        <source>A workbook cannot hold studies, so it leaves out: %1.</source>
        <translation>Ni all llyfr gwaith ddal astudiaethau, felly mae&apos;n hepgor: %1.</translation>
    </message>
    <message>
        <source>Save a .tapcast file or a folder to keep them.</source>
        <translation>Cadwch ffeil .tapcast neu ffolder er mwyn peidio â&apos;u colli.</translation>
    </message>
    <message>
        <source>A workbook cannot hold published results, so it leaves them out.</source>
        <translation>Ni all llyfr gwaith ddal canlyniadau cyhoeddedig, felly mae&apos;n eu hepgor.</translation>
    </message>
    <message>
        <source>Give a unit such as m3, ccf, l/d or US gal/d.</source>
        <translation>Rhowch uned fel m3, ccf, l/d neu US gal/d.</translation>
    </message>
    <message>
        <source>Give a unit of daily use, such as l/d, m3/d or US gal/d.</source>
        <translation>Rhowch uned o ddefnydd dyddiol, fel l/d, m3/d neu US gal/d.</translation>
    </message>
    <message>
        <source>The bills name no unit, so they were taken as daily use in the unit of the threshold.</source>
        <translation>Nid yw&apos;r biliau&apos;n enwi uned, felly fe&apos;u cymerwyd fel defnydd dyddiol yn uned y trothwy.</translation>
    </message>
    <message>
        <source>If they are volumes, give their unit.</source>
        <translation>Os cyfeintiau ydynt, rhowch eu huned.</translation>
    </message>
    <message>
        <source>The bills have a number of days, which was not used because they are not volumes.</source>
        <translation>Mae gan y biliau nifer o ddiwrnodau, na chafodd ei ddefnyddio gan nad cyfeintiau ydynt.</translation>
    </message>
    <message>
        <source>If they are, give their unit, such as m3.</source>
        <translation>Os dyna ydynt, rhowch eu huned, fel m3.</translation>
    </message>
    <message>
        <source>The files give their bills in different units.</source>
        <translation>Mae&apos;r ffeiliau&apos;n rhoi eu biliau mewn unedau gwahanol.</translation>
    </message>
    <message>
        <source>Screen them one at a time.</source>
        <translation>Sgriniwch nhw un ar y tro.</translation>
    </message>
    <message>
        <source>There are no bills.</source>
        <translation>Nid oes biliau.</translation>
    </message>
    <message>
        <source>Give a row for each bill, under the headings.</source>
        <translation>Rhowch res ar gyfer pob bil, o dan y penawdau.</translation>
    </message>
    <message>
        <source>There is no location &quot;%1&quot;.</source>
        <translation>Nid oes lleoliad &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Spell it as the bills do.</source>
        <translation>Sillafwch ef fel y mae yn y biliau.</translation>
    </message>
    <message>
        <source>This column is not one of Tapcast&apos;s.</source>
        <translation>Nid yw&apos;r golofn hon yn un o rai Tapcast.</translation>
    </message>
    <message>
        <source>This column is missing from the file.</source>
        <translation>Mae&apos;r golofn hon ar goll o&apos;r ffeil.</translation>
    </message>
    <message>
        <source>Open a copy from before it was altered.</source>
        <translation>Agorwch gopi o&apos;r adeg cyn iddi gael ei newid.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not what this column holds.</source>
        <translation>Nid yw &quot;%1&quot; y math o werth sydd yn y golofn hon.</translation>
    </message>
    <message>
        <source>Enter the value again.</source>
        <translation>Rhowch y gwerth eto.</translation>
    </message>
    <message>
        <source>its table %1 has gained or lost a column</source>
        <translation>mae ei thabl %1 wedi ennill neu golli colofn</translation>
    </message>
    <message>
        <source>The study&apos;s record of how to read this file is damaged.</source>
        <translation>Mae cofnod yr astudiaeth o sut i ddarllen y ffeil hon wedi&apos;i ddifrodi.</translation>
    </message>
    <message>
        <source>Load the data again.</source>
        <translation>Llwythwch y data eto.</translation>
    </message>
    <message>
        <source>The study&apos;s linked file is not there.</source>
        <translation>Nid yw ffeil gysylltiedig yr astudiaeth yno.</translation>
    </message>
    <message>
        <source>Put it back or beside the project, or load the data again.</source>
        <translation>Rhowch hi yn ôl neu wrth ymyl y prosiect, neu llwythwch y data eto.</translation>
    </message>
    <message>
        <source>The study&apos;s linked file has changed.</source>
        <translation>Mae ffeil gysylltiedig yr astudiaeth wedi newid.</translation>
    </message>
    <message>
        <source>Put the original back, or load the data again to use this one.</source>
        <translation>Rhowch y ffeil wreiddiol yn ôl, neu llwythwch y data eto i ddefnyddio hon.</translation>
    </message>
    <message>
        <source>The study &quot;%1&quot; has no table &quot;%2&quot;.</source>
        <translation>Nid oes tabl &quot;%2&quot; gan yr astudiaeth &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Load it from a file.</source>
        <translation>Llwythwch ef o ffeil.</translation>
    </message>
    <message>
        <source>This row has %1 cells, not %2.</source>
        <translation>Mae %1 o gelloedd yn y rhes hon, nid %2.</translation>
    </message>
    <message>
        <source>Correct it, or unpack the project again.</source>
        <translation>Cywirwch hi, neu dadbaciwch y prosiect eto.</translation>
    </message>
    <message>
        <source>This table of the studies is missing.</source>
        <translation>Mae&apos;r tabl hwn o&apos;r astudiaethau ar goll.</translation>
    </message>
    <message>
        <source>Open a copy from before it was removed.</source>
        <translation>Agorwch gopi o&apos;r adeg cyn iddo gael ei dynnu.</translation>
    </message>
    <message>
        <source>There is no study &quot;%1&quot;.</source>
        <translation>Nid oes astudiaeth &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This study has no name of its own.</source>
        <translation>Nid oes gan yr astudiaeth hon ei henw ei hun.</translation>
    </message>
    <message>
        <source>Give each study a different name.</source>
        <translation>Rhowch enw gwahanol i bob astudiaeth.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;.</source>
        <translation>Nid oes colofn &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The %1 table has no column &quot;%2&quot;.</source>
        <translation>Nid oes colofn &quot;%2&quot; yn y tabl %1.</translation>
    </message>
    <message>
        <source>Give one of its columns that heading.</source>
        <translation>Rhowch y pennawd hwnnw i un o&apos;i golofnau.</translation>
    </message>
    <message>
        <source>Give one of its columns that heading, or name it in the option %1.</source>
        <translation>Rhowch y pennawd hwnnw i un o&apos;i golofnau, neu enwch hi yn yr opsiwn %1.</translation>
    </message>
    <message>
        <source>Correct it, or leave the cell blank.</source>
        <translation>Cywirwch ef, neu gadewch y gell yn wag.</translation>
    </message>
    <message>
        <source>Write it like 2024-01-31, or a month like 2024-01.</source>
        <translation>Ysgrifennwch ef fel 2024-01-31, neu fis fel 2024-01.</translation>
    </message>
    <message>
        <source>Unit of volume</source>
        <translation>Uned gyfaint</translation>
    </message>
    <message>
        <source>One of %1; ml is megalitres. Needed unless the heading gives it in brackets, or it is m3.</source>
        <translation>Un o %1; megalitrau yw ml. Mae ei hangen oni bai bod y pennawd yn ei rhoi mewn cromfachau, neu mai m3 ydyw.</translation>
    </message>
    <message>
        <source>Set the option volume-unit to one of: %1.</source>
        <translation>Gosodwch yr opsiwn volume-unit i un o: %1.</translation>
    </message>
    <message>
        <source>The unit of &quot;%1&quot; is not clear.</source>
        <translation>Nid yw uned &quot;%1&quot; yn glir.</translation>
    </message>
    <message>
        <source>Volumes are taken to be in cubic metres.</source>
        <translation>Cymerir bod y cyfeintiau mewn metrau ciwbig.</translation>
    </message>
    <message>
        <source>Use ÷ use in average weather</source>
        <translation>Defnydd ÷ defnydd mewn tywydd cyfartalog</translation>
    </message>
    <message>
        <source>Period starting</source>
        <translation>Dechrau&apos;r cyfnod</translation>
    </message>
    <message>
        <source>Held out</source>
        <translation>Neilltuwyd</translation>
    </message>
    <message>
        <source>Actual (%1)</source>
        <translation>Gwirioneddol (%1)</translation>
    </message>
    <message>
        <source>Modelled (%1)</source>
        <translation>Modelwyd (%1)</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Cyfnodau</translation>
    </message>
    <message>
        <source>Bias (%1)</source>
        <translation>Gogwydd (%1)</translation>
    </message>
    <message>
        <source>Bias (% of mean actual)</source>
        <translation>Gogwydd (% o&apos;r gwir gymedr)</translation>
    </message>
    <message>
        <source>MAPE (% of actual)</source>
        <translation>MAPE (% o&apos;r gwir)</translation>
    </message>
    <message>
        <source>RMSE (%1)</source>
        <translation>RMSE (%1)</translation>
    </message>
    <message>
        <source>A price needs a date, and must be above 0.</source>
        <translation>Mae angen dyddiad ar bris, a rhaid iddo fod uwchlaw 0.</translation>
    </message>
    <message>
        <source>Correct the row, or remove it.</source>
        <translation>Cywirwch y rhes, neu tynnwch hi.</translation>
    </message>
    <message>
        <source>This date already has a price.</source>
        <translation>Mae pris gan y dyddiad hwn eisoes.</translation>
    </message>
    <message>
        <source>The rules test &quot;%1&quot;, which the %2 table lacks.</source>
        <translation>Mae&apos;r rheolau&apos;n profi &quot;%1&quot;, nad yw yn y tabl %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a rule.</source>
        <translation>Nid rheol yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Write a word, a range such as 333-508, or limits such as &gt;332 &lt;=508.</source>
        <translation>Ysgrifennwch air, amrediad fel 333-508, neu derfynau fel &gt;332 &lt;=508.</translation>
    </message>
    <message>
        <source>This rule names no segment.</source>
        <translation>Nid yw&apos;r rheol hon yn enwi segment.</translation>
    </message>
    <message>
        <source>Name one, or remove the row.</source>
        <translation>Enwch un, neu tynnwch y rhes.</translation>
    </message>
    <message>
        <source>The weather of %1 is given twice.</source>
        <translation>Rhoddir tywydd %1 ddwywaith.</translation>
    </message>
    <message>
        <source>Remove one of the rows, or name each one&apos;s station.</source>
        <translation>Tynnwch un o&apos;r rhesi, neu enwch orsaf pob un.</translation>
    </message>
    <message>
        <source>The weather%1 does not give %2 for every season.</source>
        <translation>Nid yw&apos;r tywydd%1 yn rhoi %2 ar gyfer pob tymor.</translation>
    </message>
    <message>
        <source>Give at least one whole year of each variable that the weather table has.</source>
        <translation>Rhowch o leiaf un flwyddyn gyfan o bob newidyn sydd yn y tabl tywydd.</translation>
    </message>
    <message>
        <source>Climate projections need past weather to be compared with.</source>
        <translation>Mae angen tywydd y gorffennol i gymharu amcanestyniadau hinsawdd ag ef.</translation>
    </message>
    <message>
        <source>Add a weather table.</source>
        <translation>Ychwanegwch dabl tywydd.</translation>
    </message>
    <message>
        <source>The climate projections are monthly, but the model counts hot and dry days.</source>
        <translation>Mae&apos;r amcanestyniadau hinsawdd yn fisol, ond mae&apos;r model yn cyfrif diwrnodau poeth a sych.</translation>
    </message>
    <message>
        <source>Give daily projections, or monthly weather.</source>
        <translation>Rhowch amcanestyniadau dyddiol, neu dywydd misol.</translation>
    </message>
    <message>
        <source>The projection %1 has no rows for the station &quot;%2&quot;.</source>
        <translation>Nid oes rhesi gan yr amcanestyniad %1 ar gyfer yr orsaf &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Give every projection each station of the weather table.</source>
        <translation>Rhowch bob gorsaf yn y tabl tywydd i bob amcanestyniad.</translation>
    </message>
    <message>
        <source>The weather table has no dated tmax, rain or evaporation.</source>
        <translation>Nid oes tmax, rain nac evaporation â dyddiad yn y tabl tywydd.</translation>
    </message>
    <message>
        <source>Add one of those, or remove the table.</source>
        <translation>Ychwanegwch un o&apos;r rheini, neu tynnwch y tabl.</translation>
    </message>
    <message>
        <source>The weather is monthly, so hot, wet and dry days cannot be counted.</source>
        <translation>Mae&apos;r tywydd yn fisol, felly ni ellir cyfrif diwrnodau poeth, gwlyb a sych.</translation>
    </message>
    <message>
        <source>Average weather rests on %1 years, not the usual 30.</source>
        <translation>Mae&apos;r tywydd cyfartalog yn seiliedig ar %1 o flynyddoedd, nid y 30 arferol.</translation>
    </message>
    <message>
        <source>This is not a number of 0 or more.</source>
        <translation>Nid yw hwn yn rhif o 0 neu fwy.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; must be in %2.</source>
        <translation>Rhaid i&apos;r golofn &quot;%1&quot; fod mewn %2.</translation>
    </message>
    <message>
        <source>Convert it if it is not, and take the brackets out of its heading.</source>
        <translation>Troswch hi os nad yw, a thynnwch y cromfachau o&apos;i phennawd.</translation>
    </message>
    <message>
        <source>%1: no event now starts at %2, so those decisions have no effect.</source>
        <translation>%1: nid oes digwyddiad yn dechrau am %2 bellach, felly nid oes effaith i&apos;r penderfyniadau hynny.</translation>
    </message>
    <message>
        <source>The data or the options have changed since. Review the events around those times.</source>
        <translation>Mae&apos;r data neu&apos;r opsiynau wedi newid ers hynny. Adolygwch y digwyddiadau o gwmpas yr amseroedd hynny.</translation>
    </message>
    <message>
        <source>%1: no reading has four earlier days of its type, so only constant flow is detected.</source>
        <translation>%1: nid oes gan yr un darlleniad bedwar diwrnod cynharach o&apos;i fath, felly dim ond llif cyson a ganfyddir.</translation>
    </message>
    <message>
        <source>%1 has no scenarios %2, because the cut leaves every month in one cluster.</source>
        <translation>Nid oes gan %1 senarios %2, gan fod y toriad yn gadael pob mis mewn un clwstwr.</translation>
    </message>
    <message>
        <source>%1 has no scenarios %2, because no month has a week of clean readings.</source>
        <translation>Nid oes gan %1 senarios %2, gan nad oes wythnos o ddarlleniadau glân mewn unrhyw fis.</translation>
    </message>
    <message>
        <source>%1 has no scenarios %2, because the clean readings do not cover such days.</source>
        <translation>Nid oes gan %1 senarios %2, gan nad yw&apos;r darlleniadau glân yn cwmpasu diwrnodau o&apos;r fath.</translation>
    </message>
    <message>
        <source>%1 has no pattern or peaking factors for %2, because its mean flow is not above its night minimum.</source>
        <translation>Nid oes gan %1 batrwm na ffactorau brig ar gyfer %2, gan nad yw ei llif cymedrig uwchlaw ei hisafswm nos.</translation>
    </message>
    <message>
        <source>%1: severe events too long to remove unseen are left for review: %2.</source>
        <translation>%1: gadewir digwyddiadau difrifol sy&apos;n rhy hir i&apos;w tynnu heb eu gweld i&apos;w hadolygu: %2.</translation>
    </message>
    <message>
        <source>There are no flow readings.</source>
        <translation>Nid oes darlleniadau llif.</translation>
    </message>
    <message>
        <source>Give a time and a column for each DMA, or the columns dma, time and flow.</source>
        <translation>Rhowch amser a cholofn ar gyfer pob DMA, neu&apos;r colofnau dma, time a flow.</translation>
    </message>
    <message>
        <source>No DMA could be analysed.</source>
        <translation>Nid oedd modd dadansoddi unrhyw DMA.</translation>
    </message>
    <message>
        <source>The warnings give each one&apos;s reason.</source>
        <translation>Mae&apos;r rhybuddion yn rhoi&apos;r rheswm am bob un.</translation>
    </message>
    <message>
        <source>%1 is read every %2 minutes, so it keeps that step.</source>
        <translation>Darllenir %1 bob %2 munud, felly mae&apos;n cadw&apos;r cam hwnnw.</translation>
    </message>
    <message>
        <source>%1 has no usable readings, so it is left out.</source>
        <translation>Nid oes darlleniadau defnyddiadwy gan %1, felly caiff ei hepgor.</translation>
    </message>
    <message>
        <source>Check that its meters&apos; records overlap.</source>
        <translation>Gwiriwch fod cofnodion ei mesuryddion yn gorgyffwrdd.</translation>
    </message>
    <message>
        <source>Check its column in the file.</source>
        <translation>Gwiriwch ei cholofn yn y ffeil.</translation>
    </message>
    <message>
        <source>%1 runs from %2 to %3, which is too long, so it is left out.</source>
        <translation>Mae %1 yn rhedeg o %2 i %3, sy&apos;n rhy hir, felly caiff ei hepgor.</translation>
    </message>
    <message>
        <source>Check those two dates, or choose a longer step.</source>
        <translation>Gwiriwch y ddau ddyddiad hynny, neu dewiswch gam hirach.</translation>
    </message>
    <message>
        <source>%1: the sum of its meters is negative at %2 steps.</source>
        <translation>%1: mae swm ei mesuryddion yn negatif ar %2 o gamau.</translation>
    </message>
    <message>
        <source>Check each meter&apos;s sign and unit.</source>
        <translation>Gwiriwch arwydd ac uned pob mesurydd.</translation>
    </message>
    <message>
        <source>Give a zone such as %1, or a fixed offset such as +01:00.</source>
        <translation>Rhowch gylchfa fel %1, neu wrthbwysiad sefydlog fel +01:00.</translation>
    </message>
    <message>
        <source>Give months from 1 to 12, such as 6,7,8,9.</source>
        <translation>Rhowch fisoedd o 1 i 12, fel 6,7,8,9.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Cylchfa amser</translation>
    </message>
    <message>
        <source>The clock that the times are on, such as Europe/London or +01:00 (default: the offsets in the file, else UTC).</source>
        <translation>Y cloc y mae&apos;r amseroedd arno, fel Europe/London neu +01:00 (diofyn: y gwrthbwysiadau yn y ffeil, neu fel arall UTC).</translation>
    </message>
    <message>
        <source>Step (minutes)</source>
        <translation>Cam (munudau)</translation>
    </message>
    <message>
        <source>The regular step to put readings on (default: the data&apos;s own, but at least 15).</source>
        <translation>Y cam rheolaidd i osod darlleniadau arno (diofyn: cam y data ei hun, ond o leiaf 15).</translation>
    </message>
    <message>
        <source>Readings are</source>
        <translation>Math o ddarlleniad</translation>
    </message>
    <message>
        <source>average: the mean of the interval that starts at its time. instant: the flow at that moment.</source>
        <translation>average: cymedr y cyfwng sy&apos;n dechrau ar ei amser. instant: y llif ar yr eiliad honno.</translation>
    </message>
    <message>
        <source>Interpolate up to (minutes)</source>
        <translation>Rhyngosod hyd at (munudau)</translation>
    </message>
    <message>
        <source>The longest missing time to interpolate.</source>
        <translation>Yr amser coll hiraf i&apos;w ryngosod.</translation>
    </message>
    <message>
        <source>Lowest valid flow (m³/h)</source>
        <translation>Llif dilys isaf (m³/h)</translation>
    </message>
    <message>
        <source>Readings below this, in m³/h, are listed and left out.</source>
        <translation>Caiff darlleniadau islaw hyn, mewn m³/h, eu rhestru a&apos;u hepgor.</translation>
    </message>
    <message>
        <source>Highest valid flow (m³/h)</source>
        <translation>Llif dilys uchaf (m³/h)</translation>
    </message>
    <message>
        <source>Readings above this, in m³/h, are listed and left out.</source>
        <translation>Caiff darlleniadau uwchlaw hyn, mewn m³/h, eu rhestru a&apos;u hepgor.</translation>
    </message>
    <message>
        <source>Days of history</source>
        <translation>Diwrnodau o hanes</translation>
    </message>
    <message>
        <source>How many earlier days of its type a reading is compared with.</source>
        <translation>Â sawl diwrnod cynharach o&apos;i fath y cymherir darlleniad.</translation>
    </message>
    <message>
        <source>Outlier beyond (Qn)</source>
        <translation>Allanolyn y tu hwnt i (Qn)</translation>
    </message>
    <message>
        <source>A reading this many Qn from the median is an outlier.</source>
        <translation>Mae darlleniad sydd gymaint â hyn o Qn o&apos;r canolrif yn allanolyn.</translation>
    </message>
    <message>
        <source>Spike beyond (Qn)</source>
        <translation>Pigyn y tu hwnt i (Qn)</translation>
    </message>
    <message>
        <source>A lone reading this many Qn from the median is a spike.</source>
        <translation>Mae darlleniad unigol sydd gymaint â hyn o Qn o&apos;r canolrif yn bigyn.</translation>
    </message>
    <message>
        <source>Constant below (m³/h)²</source>
        <translation>Cyson islaw (m³/h)²</translation>
    </message>
    <message>
        <source>Four readings in a row with less variance than this are constant flow.</source>
        <translation>Llif cyson yw pedwar darlleniad yn olynol sydd â llai o amrywiant na hyn.</translation>
    </message>
    <message>
        <source>Remove from severity</source>
        <translation>Tynnu o ddifrifoldeb</translation>
    </message>
    <message>
        <source>The least severity of an event that is removed unless you keep it.</source>
        <translation>Difrifoldeb lleiaf digwyddiad a dynnir oni bai eich bod yn ei gadw.</translation>
    </message>
    <message>
        <source>Remove from departure</source>
        <translation>Tynnu o wyriad</translation>
    </message>
    <message>
        <source>The least share of the median by which such an event differs from it.</source>
        <translation>Y gwahaniaeth lleiaf rhwng digwyddiad o&apos;r fath a&apos;r canolrif, fel cyfran o&apos;r canolrif.</translation>
    </message>
    <message>
        <source>Review if over (hours)</source>
        <translation>Adolygu os dros (oriau)</translation>
    </message>
    <message>
        <source>Such an event is left for review if it lasts longer than this.</source>
        <translation>Gadewir digwyddiad o&apos;r fath i&apos;w adolygu os yw&apos;n para&apos;n hirach na hyn.</translation>
    </message>
    <message>
        <source>Hemisphere</source>
        <translation>Hemisffer</translation>
    </message>
    <message>
        <source>north or south: which cluster of months is summer.</source>
        <translation>north neu south: pa glwstwr o fisoedd yw&apos;r haf.</translation>
    </message>
    <message>
        <source>Cut every tree at (m³/h)</source>
        <translation>Torri pob coeden ar (m³/h)</translation>
    </message>
    <message>
        <source>Where to cut the months&apos; trees (default: into two clusters).</source>
        <translation>Ble i dorri coed y misoedd (diofyn: yn ddau glwstwr).</translation>
    </message>
    <message>
        <source>Summer months</source>
        <translation>Misoedd yr haf</translation>
    </message>
    <message>
        <source>Overrule the trees: these months, such as 6,7,8,9, are summer and the rest winter.</source>
        <translation>Yn drech na&apos;r coed: y misoedd hyn, fel 6,7,8,9, yw&apos;r haf a&apos;r gweddill yw&apos;r gaeaf.</translation>
    </message>
    <message>
        <source>Keep losses in</source>
        <translation>Cynnwys colledion</translation>
    </message>
    <message>
        <source>Do not subtract the night minimum from uses, peaking factors and patterns.</source>
        <translation>Peidio â thynnu isafswm y nos o&apos;r defnydd, y ffactorau brig a&apos;r patrymau.</translation>
    </message>
    <message>
        <source>The pattern %1 %2 does not fill a day, so it is left out.</source>
        <translation>Nid yw&apos;r patrwm %1 %2 yn llenwi diwrnod, felly caiff ei hepgor.</translation>
    </message>
    <message>
        <source>Give a multiplier for each step from midnight to midnight.</source>
        <translation>Rhowch luosydd ar gyfer pob cam o hanner nos i hanner nos.</translation>
    </message>
    <message>
        <source>negative readings</source>
        <translation>darlleniadau negatif</translation>
    </message>
    <message>
        <source>If water can flow back through this meter, set min-flow below zero.</source>
        <translation>Os gall dŵr lifo&apos;n ôl drwy&apos;r mesurydd hwn, gosodwch min-flow islaw sero.</translation>
    </message>
    <message>
        <source>readings out of range</source>
        <translation>darlleniadau y tu allan i&apos;r amrediad</translation>
    </message>
    <message>
        <source>If they are real, widen min-flow and max-flow.</source>
        <translation>Os ydynt yn ddilys, ehangwch min-flow a max-flow.</translation>
    </message>
    <message>
        <source>second, different readings for one time</source>
        <translation>ail ddarlleniadau gwahanol ar gyfer un amser</translation>
    </message>
    <message>
        <source>Check whether two exports overlap.</source>
        <translation>Gwiriwch a yw dau allgludiad yn gorgyffwrdd.</translation>
    </message>
    <message>
        <source>If the clocks went back then, give the timezone, such as Europe/London.</source>
        <translation>Os aeth y clociau&apos;n ôl bryd hynny, rhowch y gylchfa amser (timezone), fel Europe/London.</translation>
    </message>
    <message>
        <source>readings in the hour that the clocks skip</source>
        <translation>darlleniadau yn yr awr y mae&apos;r clociau&apos;n ei neidio</translation>
    </message>
    <message>
        <source>The logger seems to ignore summer time: give the timezone as a fixed offset, such as %1.</source>
        <translation>Mae&apos;n ymddangos bod y cofnodydd yn anwybyddu amser haf: rhowch y gylchfa amser (timezone) fel gwrthbwysiad sefydlog, fel %1.</translation>
    </message>
    <message>
        <source>%1: %2 were left out (%3, from %4); the rejected table lists them.</source>
        <translation>%1: hepgorwyd %2 (%3, o %4); mae&apos;r tabl rejected yn eu rhestru.</translation>
    </message>
    <message>
        <source>All days</source>
        <translation>Pob diwrnod</translation>
    </message>
    <message>
        <source>Winter</source>
        <translation>Gaeaf</translation>
    </message>
    <message>
        <source>Summer</source>
        <translation>Haf</translation>
    </message>
    <message>
        <source>Winter working day</source>
        <translation>Diwrnod gwaith gaeaf</translation>
    </message>
    <message>
        <source>Winter Saturday</source>
        <translation>Sadwrn gaeaf</translation>
    </message>
    <message>
        <source>Winter Sunday or holiday</source>
        <translation>Sul neu ŵyl gaeaf</translation>
    </message>
    <message>
        <source>Summer working day</source>
        <translation>Diwrnod gwaith haf</translation>
    </message>
    <message>
        <source>Summer Saturday</source>
        <translation>Sadwrn haf</translation>
    </message>
    <message>
        <source>Summer Sunday or holiday</source>
        <translation>Sul neu ŵyl haf</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Dechrau</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Diwedd</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Math</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nos</translation>
    </message>
    <message>
        <source>Excess (m³/h)</source>
        <translation>Gormodedd (m³/h)</translation>
    </message>
    <message>
        <source>By you</source>
        <translation>Gennych chi</translation>
    </message>
    <message>
        <source>Median (m³/h)</source>
        <translation>Canolrif (m³/h)</translation>
    </message>
    <message>
        <source>Qn (m³/h)</source>
        <translation>Qn (m³/h)</translation>
    </message>
    <message>
        <source>Outlier</source>
        <translation>Allanolyn</translation>
    </message>
    <message>
        <source>Step (min)</source>
        <translation>Cam (mun)</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Darlleniadau</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Ailadrodd</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Gwrthodwyd</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Camau</translation>
    </message>
    <message>
        <source>Interpolated</source>
        <translation>Rhyngosodwyd</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Argaeledd</translation>
    </message>
    <message>
        <source>Too little history</source>
        <translation>Dim digon o hanes</translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>Allanolion</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Digwyddiadau</translation>
    </message>
    <message>
        <source>Share removed</source>
        <translation>Cyfran a dynnwyd</translation>
    </message>
    <message>
        <source>Minimum before (m³/h)</source>
        <translation>Isafswm cyn (m³/h)</translation>
    </message>
    <message>
        <source>Maximum before (m³/h)</source>
        <translation>Uchafswm cyn (m³/h)</translation>
    </message>
    <message>
        <source>Mean before (m³/h)</source>
        <translation>Cymedr cyn (m³/h)</translation>
    </message>
    <message>
        <source>Minimum after (m³/h)</source>
        <translation>Isafswm wedyn (m³/h)</translation>
    </message>
    <message>
        <source>Maximum after (m³/h)</source>
        <translation>Uchafswm wedyn (m³/h)</translation>
    </message>
    <message>
        <source>Mean after (m³/h)</source>
        <translation>Cymedr wedyn (m³/h)</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Mesurydd</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Llinell</translation>
    </message>
    <message>
        <source>This cannot be used.</source>
        <translation>Ni ellir defnyddio hwn.</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>Rhowch: %1.</translation>
    </message>
    <message>
        <source>a date, or a date and time</source>
        <translation>dyddiad, neu ddyddiad ac amser</translation>
    </message>
    <message>
        <source>The %1 table names DMAs that have no flows: %2.</source>
        <translation>Mae&apos;r tabl %1 yn enwi DMAs sydd heb lifoedd: %2.</translation>
    </message>
    <message>
        <source>Check that they are spelt as in the flows.</source>
        <translation>Gwiriwch eu bod wedi&apos;u sillafu fel yn y llifoedd.</translation>
    </message>
    <message>
        <source>1 for an inlet or -1 for an outlet</source>
        <translation>1 ar gyfer mewnfa neu -1 ar gyfer allfa</translation>
    </message>
    <message>
        <source>the DMA&apos;s name</source>
        <translation>enw&apos;r DMA</translation>
    </message>
    <message>
        <source>There are no flows for this meter.</source>
        <translation>Nid oes llifoedd ar gyfer y mesurydd hwn.</translation>
    </message>
    <message>
        <source>each meter once for a DMA</source>
        <translation>pob mesurydd unwaith ar gyfer DMA</translation>
    </message>
    <message>
        <source>keep or remove</source>
        <translation>keep neu remove</translation>
    </message>
    <message>
        <source>a month from 1 to 12</source>
        <translation>mis o 1 i 12</translation>
    </message>
    <message>
        <source>winter, summer or neither</source>
        <translation>winter, summer neu neither</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Tymor</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Adeg o&apos;r dydd</translation>
    </message>
    <message>
        <source>Mean flow (m³/h)</source>
        <translation>Llif cymedrig (m³/h)</translation>
    </message>
    <message>
        <source>Height (m³/h)</source>
        <translation>Uchder (m³/h)</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>Deilen</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Clwstwr</translation>
    </message>
    <message>
        <source>Cut (m³/h)</source>
        <translation>Toriad (m³/h)</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Coeden</translation>
    </message>
    <message>
        <source>Month or weekday</source>
        <translation>Mis neu ddiwrnod</translation>
    </message>
    <message>
        <source>Losses (m³/h)</source>
        <translation>Colledion (m³/h)</translation>
    </message>
    <message>
        <source>Mean use (m³/h)</source>
        <translation>Defnydd cymedrig (m³/h)</translation>
    </message>
    <message>
        <source>Instantaneous peaking factor</source>
        <translation>Ffactor brig enydaidd</translation>
    </message>
    <message>
        <source>Daily peaking factor</source>
        <translation>Ffactor brig dyddiol</translation>
    </message>
    <message>
        <source>Monthly peaking factor</source>
        <translation>Ffactor brig misol</translation>
    </message>
    <message>
        <source>Use (l/client/day)</source>
        <translation>Defnydd (l/cleient/dydd)</translation>
    </message>
    <message>
        <source>Use (l/connection/day)</source>
        <translation>Defnydd (l/cysylltiad/dydd)</translation>
    </message>
    <message>
        <source>Night use (l/client/h)</source>
        <translation>Defnydd nos (l/cleient/awr)</translation>
    </message>
    <message>
        <source>Night use (l/connection/h)</source>
        <translation>Defnydd nos (l/cysylltiad/awr)</translation>
    </message>
    <message>
        <source>Minimum (l/client/day)</source>
        <translation>Isafswm (l/cleient/dydd)</translation>
    </message>
    <message>
        <source>Minimum (l/connection/day)</source>
        <translation>Isafswm (l/cysylltiad/dydd)</translation>
    </message>
    <message>
        <source>Reference peaking factor</source>
        <translation>Ffactor brig cyfeirio</translation>
    </message>
    <message>
        <source>Reference night use (l/client/h)</source>
        <translation>Defnydd nos cyfeirio (l/cleient/awr)</translation>
    </message>
    <message>
        <source>Reference minimum (l/connection/day)</source>
        <translation>Isafswm cyfeirio (l/cysylltiad/dydd)</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>Lluosydd</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Chwith</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Maint</translation>
    </message>
    <message>
        <source>l/day</source>
        <translation>l/dydd</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Lefel (%1)</translation>
    </message>
    <message>
        <source>Average weather (Ml/d)</source>
        <translation>Tywydd cyfartalog (Ml/d)</translation>
    </message>
    <message>
        <source>Last price ÷ the level&apos;s</source>
        <translation>Pris olaf ÷ pris y lefel</translation>
    </message>
    <message>
        <source>t</source>
        <translation>t</translation>
    </message>
    <message>
        <source>Seasonal factor</source>
        <translation>Ffactor tymhorol</translation>
    </message>
    <message>
        <source>Use (%1)</source>
        <translation>Defnydd (%1)</translation>
    </message>
    <message>
        <source>Deseasonalised</source>
        <translation>Heb y tymhorau</translation>
    </message>
    <message>
        <source>Weather-corrected</source>
        <translation>Cywirwyd am dywydd</translation>
    </message>
    <message>
        <source>Mean shortfall (Ml/d)</source>
        <translation>Diffyg cymedrig (Ml/d)</translation>
    </message>
    <message>
        <source>The hindcast leaves out series with too little before the last %1 months, in: %2.</source>
        <translation>Mae&apos;r ôl-ragolwg yn hepgor cyfresi sydd â rhy ychydig cyn y %1 mis olaf, yn: %2.</translation>
    </message>
    <message>
        <source>Hold out fewer months to test them.</source>
        <translation>Neilltuwch lai o fisoedd i&apos;w profi.</translation>
    </message>
    <message>
        <source>Same month last year (Ml/d)</source>
        <translation>Yr un mis y llynedd (Ml/d)</translation>
    </message>
    <message>
        <source>Same month, last year fitted (Ml/d)</source>
        <translation>Yr un mis, blwyddyn olaf y ffit (Ml/d)</translation>
    </message>
    <message>
        <source>The data stops before the year of the level ends.</source>
        <translation>Mae&apos;r data&apos;n dod i ben cyn diwedd blwyddyn y lefel.</translation>
    </message>
    <message>
        <source>Choose an earlier level-year, or clear it.</source>
        <translation>Dewiswch level-year gynharach, neu cliriwch hi.</translation>
    </message>
    <message>
        <source>%1 in %2 is not modelled. %3</source>
        <translation>Nid yw %1 yn %2 wedi&apos;i fodelu. %3</translation>
    </message>
    <message>
        <source>Add months, or join it to another segment.</source>
        <translation>Ychwanegwch fisoedd, neu unwch ef â segment arall.</translation>
    </message>
    <message>
        <source>There is no weather table, so the model has no response to weather.</source>
        <translation>Nid oes tabl tywydd, felly nid yw&apos;r model yn ymateb i&apos;r tywydd.</translation>
    </message>
    <message>
        <source>It has too few months in a row for seasonal factors, which take about 24.</source>
        <translation>Nid oes ganddo ddigon o fisoedd yn olynol ar gyfer ffactorau tymhorol, sydd angen tua 24.</translation>
    </message>
    <message>
        <source>Fewer than 12 of its months have weather.</source>
        <translation>Mae tywydd gan lai na 12 o&apos;i fisoedd.</translation>
    </message>
    <message>
        <source>Fewer than six months of the year of the level have both use and weather.</source>
        <translation>Mae defnydd a thywydd gan lai na chwe mis o flwyddyn y lefel.</translation>
    </message>
    <message>
        <source>Year of the level</source>
        <translation>Blwyddyn y lefel</translation>
    </message>
    <message>
        <source>The year whose weather-corrected use is carried forward (default: the last twelve months).</source>
        <translation>Y flwyddyn y caiff ei defnydd, wedi&apos;i gywiro am dywydd, ei gario ymlaen (diofyn: y deuddeg mis diwethaf).</translation>
    </message>
    <message>
        <source>Months held out</source>
        <translation>Misoedd a neilltuir</translation>
    </message>
    <message>
        <source>The hindcast forecasts these last months from a fit without them. The forecast itself uses them all.</source>
        <translation>Mae&apos;r ôl-ragolwg yn rhagweld y misoedd olaf hyn o ffit hebddynt. Mae&apos;r rhagolwg ei hun yn eu defnyddio i gyd.</translation>
    </message>
    <message>
        <source>Price elasticity</source>
        <translation>Elastigedd pris</translation>
    </message>
    <message>
        <source>For the hindcast and the bias correction, where there is a prices table.</source>
        <translation>Ar gyfer yr ôl-ragolwg a&apos;r cywiriad gogwydd, lle mae tabl prisiau.</translation>
    </message>
    <message>
        <source>Segments left out</source>
        <translation>Segmentau a hepgorir</translation>
    </message>
    <message>
        <source>Segments not to model, such as the largest users.</source>
        <translation>Segmentau i beidio â&apos;u modelu, fel y defnyddwyr mwyaf.</translation>
    </message>
    <message>
        <source>Preset rules</source>
        <translation>Rheolau parod</translation>
    </message>
    <message>
        <source>Without a rules table: sydney gives Sydney Water&apos;s segments, from property_type.</source>
        <translation>Heb dabl rheolau: mae sydney yn rhoi segmentau Sydney Water, o property_type.</translation>
    </message>
    <message>
        <source>First month of the year</source>
        <translation>Mis cyntaf y flwyddyn</translation>
    </message>
    <message>
        <source>Where the year of the level, and each year of past weather, starts.</source>
        <translation>Ble mae blwyddyn y lefel, a phob blwyddyn o dywydd y gorffennol, yn dechrau.</translation>
    </message>
    <message>
        <source>Month column</source>
        <translation>Colofn y mis</translation>
    </message>
    <message>
        <source>Volume column</source>
        <translation>Colofn y cyfaint</translation>
    </message>
    <message>
        <source>Segment column</source>
        <translation>Colofn y segment</translation>
    </message>
    <message>
        <source>Zone column</source>
        <translation>Colofn y parth</translation>
    </message>
    <message>
        <source>Properties column</source>
        <translation>Colofn yr eiddo</translation>
    </message>
    <message>
        <source>Rows that match no segment (%1) or several (%2) are left out. This is the first.</source>
        <translation>Hepgorir rhesi nad ydynt yn cyfateb i unrhyw segment (%1) neu sy&apos;n cyfateb i sawl un (%2). Dyma&apos;r gyntaf.</translation>
    </message>
    <message>
        <source>Mend the rules or the rows.</source>
        <translation>Cywirwch y rheolau neu&apos;r rhesi.</translation>
    </message>
    <message>
        <source>The preset does not model the segment &quot;%1&quot;.</source>
        <translation>Nid yw&apos;r rheolau parod yn modelu&apos;r segment &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A forecast takes it from the large users table, or from non_household.other.</source>
        <translation>Mae rhagolwg yn ei gymryd o dabl y defnyddwyr mawr, neu o non_household.other.</translation>
    </message>
    <message>
        <source>There is no segment &quot;%1&quot; to leave out.</source>
        <translation>Nid oes segment &quot;%1&quot; i&apos;w hepgor.</translation>
    </message>
    <message>
        <source>%1 monthly totals are 0 or less, or have no count of properties, and are taken as gaps.</source>
        <translation>Mae %1 o gyfansymiau misol yn 0 neu lai, neu heb gyfrif eiddo, a chânt eu trin fel bylchau.</translation>
    </message>
    <message>
        <source>%1 rows lack a month or a volume, and are left out.</source>
        <translation>Mae %1 o resi heb fis neu gyfaint, a chânt eu hepgor.</translation>
    </message>
    <message>
        <source>Fill them in.</source>
        <translation>Llenwch nhw.</translation>
    </message>
    <message>
        <source>No row is left to model.</source>
        <translation>Nid oes rhes ar ôl i&apos;w modelu.</translation>
    </message>
    <message>
        <source>Check the months, the volumes and the segments.</source>
        <translation>Gwiriwch y misoedd, y cyfeintiau a&apos;r segmentau.</translation>
    </message>
    <message>
        <source>The weather table has no station for this row.</source>
        <translation>Nid oes gorsaf ar gyfer y rhes hon yn y tabl tywydd.</translation>
    </message>
    <message>
        <source>Add a column station, or name the stations after the zones.</source>
        <translation>Ychwanegwch golofn station, neu enwch y gorsafoedd ar ôl y parthau.</translation>
    </message>
    <message>
        <source>Give a number.</source>
        <translation>Rhowch rif.</translation>
    </message>
    <message>
        <source>Give a number of %1 or more.</source>
        <translation>Rhowch rif o %1 neu fwy.</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>Rhowch rif o %1 i %2.</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>Rhowch rif cyfan o %1 i %2.</translation>
    </message>
    <message>
        <source>Give rising numbers, with commas between them.</source>
        <translation>Rhowch rifau esgynnol, gydag atalnodau rhyngddynt.</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>Rhowch un o: %1.</translation>
    </message>
    <message>
        <source>The option %1 cannot be &quot;%2&quot;.</source>
        <translation>Ni all yr opsiwn %1 fod yn &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Collapse the instruments, or limit their lags, as with 2:4.</source>
        <translation>Cywasgwch yr offerynnau, neu cyfyngwch ar eu hoediadau, er enghraifft gyda 2:4.</translation>
    </message>
    <message>
        <source>Left out, because they never change or other terms explain them: %1.</source>
        <translation>Hepgorwyd, gan nad ydynt byth yn newid neu fod termau eraill yn eu hesbonio: %1.</translation>
    </message>
    <message>
        <source>The other estimates stand.</source>
        <translation>Mae&apos;r amcangyfrifon eraill yn sefyll.</translation>
    </message>
    <message>
        <source>There are too many instruments: %1 for %2 units. That biases the estimates and weakens Hansen&apos;s test.</source>
        <translation>Mae gormod o offerynnau: %1 ar gyfer %2 o unedau. Mae hynny&apos;n gogwyddo&apos;r amcangyfrifon ac yn gwanhau prawf Hansen.</translation>
    </message>
    <message>
        <source>The weight matrix is singular (rank %1 of %2), so a generalised inverse is used.</source>
        <translation>Mae&apos;r matrics pwysau yn hynod (ranc %1 o %2), felly defnyddir gwrthdro cyffredinol.</translation>
    </message>
    <message>
        <source>Persistence is %1. At 1 or more in size the model never settles, so it has no long run and gives no forecast.</source>
        <translation>Y parhad yw %1. Ar faint o 1 neu fwy nid yw&apos;r model byth yn sefydlogi, felly nid oes ganddo hirdymor ac nid yw&apos;n rhoi rhagolwg.</translation>
    </message>
    <message>
        <source>Look for a trend that the model lacks, or try the other estimator.</source>
        <translation>Chwiliwch am duedd nad yw yn y model, neu rhowch gynnig ar yr amcangyfrifyn arall.</translation>
    </message>
    <message>
        <source>There are too few periods: no unit has enough in a row with every value, and the model needs %1.</source>
        <translation>Nid oes digon o gyfnodau: nid oes gan yr un uned ddigon yn olynol â phob gwerth, ac mae angen %1 ar y model.</translation>
    </message>
    <message>
        <source>Add periods, fill the gaps, or use fewer lags.</source>
        <translation>Ychwanegwch gyfnodau, llenwch y bylchau, neu defnyddiwch lai o oediadau.</translation>
    </message>
    <message>
        <source>There are too many instruments: %1, and the limit is %2.</source>
        <translation>Mae gormod o offerynnau: %1, a&apos;r terfyn yw %2.</translation>
    </message>
    <message>
        <source>The instruments cannot tell the terms apart.</source>
        <translation>Ni all yr offerynnau wahaniaethu rhwng y termau.</translation>
    </message>
    <message>
        <source>Check that y changes, and add units, periods or instrument lags.</source>
        <translation>Gwiriwch fod y newidyn y yn newid, ac ychwanegwch unedau, cyfnodau neu oediadau offerynnau.</translation>
    </message>
    <message>
        <source>The weight matrix is singular: %1 units give it a rank of %2, too low for the terms.</source>
        <translation>Mae&apos;r matrics pwysau yn hynod: mae %1 o unedau&apos;n rhoi ranc o %2 iddo, sy&apos;n rhy isel i&apos;r termau.</translation>
    </message>
    <message>
        <source>Use one step, or join small segments.</source>
        <translation>Defnyddiwch un cam, neu unwch segmentau bach.</translation>
    </message>
    <message>
        <source>Segment %1: %2</source>
        <translation>Segment %1: %2</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prawf</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Ystadegyn</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Graddau rhyddid</translation>
    </message>
    <message>
        <source>The property %1 is listed twice.</source>
        <translation>Rhestrir yr eiddo %1 ddwywaith.</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Eiddo</translation>
    </message>
    <message>
        <source>Segments matched</source>
        <translation>Segmentau cyfatebol</translation>
    </message>
    <message>
        <source>Not in the properties table</source>
        <translation>Ddim yn y tabl eiddo</translation>
    </message>
    <message>
        <source>Properties that match no segment are left out: %1.</source>
        <translation>Hepgorir eiddo nad yw&apos;n cyfateb i unrhyw segment: %1.</translation>
    </message>
    <message>
        <source>Properties that match several segments are left out: %1.</source>
        <translation>Hepgorir eiddo sy&apos;n cyfateb i sawl segment: %1.</translation>
    </message>
    <message>
        <source>Mend the rules or the properties. The table unmatched lists them all.</source>
        <translation>Cywirwch y rheolau neu&apos;r eiddo. Mae&apos;r tabl unmatched yn eu rhestru i gyd.</translation>
    </message>
    <message>
        <source>The weather table has no station for the property %1.</source>
        <translation>Nid oes gorsaf ar gyfer yr eiddo %1 yn y tabl tywydd.</translation>
    </message>
    <message>
        <source>Give each property a station that the weather table names, or name the stations after the zones.</source>
        <translation>Rhowch orsaf a enwir yn y tabl tywydd i bob eiddo, neu enwch y gorsafoedd ar ôl y parthau.</translation>
    </message>
    <message>
        <source>Give the first and last lag, such as 2:4. The first is 2 or more.</source>
        <translation>Rhowch yr oediad cyntaf a&apos;r olaf, fel 2:4. Mae&apos;r cyntaf yn 2 neu fwy.</translation>
    </message>
    <message>
        <source>A panel with y also needs the options id and time.</source>
        <translation>Mae panel sydd â&apos;r opsiwn y hefyd angen yr opsiynau id a time.</translation>
    </message>
    <message>
        <source>Name the columns that hold the unit and the period.</source>
        <translation>Enwch y colofnau sy&apos;n dal yr uned a&apos;r cyfnod.</translation>
    </message>
    <message>
        <source>The option %1 is for meter reads, and y says that these are not.</source>
        <translation>Ar gyfer darlleniadau mesurydd y mae&apos;r opsiwn %1, ac mae&apos;r opsiwn y yn dweud nad dyna yw&apos;r rhain.</translation>
    </message>
    <message>
        <source>Clear one of the two.</source>
        <translation>Cliriwch un o&apos;r ddau.</translation>
    </message>
    <message>
        <source>The option %1 goes with y.</source>
        <translation>Mae&apos;r opsiwn %1 yn mynd gyda&apos;r opsiwn y.</translation>
    </message>
    <message>
        <source>Name the column to explain in y. For meter reads, clear both.</source>
        <translation>Enwch y golofn i&apos;w hesbonio yn yr opsiwn y. Ar gyfer darlleniadau mesurydd, cliriwch y ddau.</translation>
    </message>
    <message>
        <source>The model of meter reads has one lag.</source>
        <translation>Un oediad sydd gan y model o ddarlleniadau mesurydd.</translation>
    </message>
    <message>
        <source>1 or 2. Two steps have Windmeijer&apos;s corrected errors.</source>
        <translation>1 neu 2. Mae gan ddau gam wallau wedi&apos;u cywiro yn null Windmeijer.</translation>
    </message>
    <message>
        <source>Instrument lags</source>
        <translation>Oediadau offerynnau</translation>
    </message>
    <message>
        <source>The lags of y that serve as instruments.</source>
        <translation>Oediadau&apos;r newidyn y sy&apos;n gweithredu fel offerynnau.</translation>
    </message>
    <message>
        <source>Lags of y</source>
        <translation>Oediadau y</translation>
    </message>
    <message>
        <source>How many lags of y are terms.</source>
        <translation>Sawl un o oediadau&apos;r newidyn y sy&apos;n dermau.</translation>
    </message>
    <message>
        <source>System GMM</source>
        <translation>GMM system</translation>
    </message>
    <message>
        <source>Add the equations in levels (Blundell and Bond) to the differences.</source>
        <translation>Ychwanegu&apos;r hafaliadau mewn lefelau (Blundell a Bond) at y gwahaniaethau.</translation>
    </message>
    <message>
        <source>Collapse instruments</source>
        <translation>Cywasgu offerynnau</translation>
    </message>
    <message>
        <source>One instrument for each lag, not for each lag and period.</source>
        <translation>Un offeryn ar gyfer pob oediad, nid ar gyfer pob oediad a chyfnod.</translation>
    </message>
    <message>
        <source>Time effects</source>
        <translation>Effeithiau amser</translation>
    </message>
    <message>
        <source>A term for each period. They absorb a price that all share.</source>
        <translation>Term ar gyfer pob cyfnod. Maent yn amsugno pris sy&apos;n gyffredin i bawb.</translation>
    </message>
    <message>
        <source>Unit or property column</source>
        <translation>Colofn yr uned neu&apos;r eiddo</translation>
    </message>
    <message>
        <source>The column that names the unit. For reads, property is found by itself.</source>
        <translation>Y golofn sy&apos;n enwi&apos;r uned. Ar gyfer darlleniadau, canfyddir property yn awtomatig.</translation>
    </message>
    <message>
        <source>Fit each value of this column by itself, in place of rules.</source>
        <translation>Ffitio pob gwerth yn y golofn hon ar wahân, yn lle rheolau.</translation>
    </message>
    <message>
        <source>Reads: preset rules</source>
        <translation>Darlleniadau: rheolau parod</translation>
    </message>
    <message>
        <source>For reads without a rules table: sydney gives Sydney Water&apos;s 34 segments.</source>
        <translation>Ar gyfer darlleniadau heb dabl rheolau: mae sydney yn rhoi 34 segment Sydney Water.</translation>
    </message>
    <message>
        <source>Reads: dwelling groups</source>
        <translation>Darlleniadau: grwpiau anheddau</translation>
    </message>
    <message>
        <source>For reads: the columns that make the dwelling forecast&apos;s groups (default: group, if there is one).</source>
        <translation>Ar gyfer darlleniadau: y colofnau sy&apos;n ffurfio grwpiau&apos;r rhagolwg anheddau (diofyn: group, os oes un).</translation>
    </message>
    <message>
        <source>Reads: quarters held out</source>
        <translation>Darlleniadau: chwarteri a neilltuir</translation>
    </message>
    <message>
        <source>For reads: the last quarters are left out of the fit, to test the hindcast.</source>
        <translation>Ar gyfer darlleniadau: hepgorir y chwarteri olaf o&apos;r ffit, i brofi&apos;r ôl-ragolwg.</translation>
    </message>
    <message>
        <source>Reads: first month of the year</source>
        <translation>Darlleniadau: mis cyntaf y flwyddyn</translation>
    </message>
    <message>
        <source>For reads: where each year of past weather starts.</source>
        <translation>Ar gyfer darlleniadau: ble mae pob blwyddyn o dywydd y gorffennol yn dechrau.</translation>
    </message>
    <message>
        <source>Reads: start column</source>
        <translation>Darlleniadau: colofn dechrau</translation>
    </message>
    <message>
        <source>For reads: the date of the read before, where it is not called start.</source>
        <translation>Ar gyfer darlleniadau: dyddiad y darlleniad blaenorol, lle nad start yw ei enw.</translation>
    </message>
    <message>
        <source>Reads: end column</source>
        <translation>Darlleniadau: colofn diwedd</translation>
    </message>
    <message>
        <source>For reads: the date of the read, where it is not called end.</source>
        <translation>Ar gyfer darlleniadau: dyddiad y darlleniad, lle nad end yw ei enw.</translation>
    </message>
    <message>
        <source>Reads: volume column</source>
        <translation>Darlleniadau: colofn cyfaint</translation>
    </message>
    <message>
        <source>For reads: the water used, where it is not called volume.</source>
        <translation>Ar gyfer darlleniadau: y dŵr a ddefnyddiwyd, lle nad volume yw ei enw.</translation>
    </message>
    <message>
        <source>Ready panel: y</source>
        <translation>Panel parod: y</translation>
    </message>
    <message>
        <source>The column to explain, or log(COL). Without it the data is taken as meter reads.</source>
        <translation>Y golofn i&apos;w hesbonio, neu log(COL). Hebddi, cymerir mai darlleniadau mesurydd yw&apos;r data.</translation>
    </message>
    <message>
        <source>Ready panel: x</source>
        <translation>Panel parod: x</translation>
    </message>
    <message>
        <source>Regressors, each its own instrument: COL, log(COL) or lag(COL,1).</source>
        <translation>Atchwelyddion, pob un yn offeryn iddo&apos;i hun: COL, log(COL) neu lag(COL,1).</translation>
    </message>
    <message>
        <source>Ready panel: period column</source>
        <translation>Panel parod: colofn y cyfnod</translation>
    </message>
    <message>
        <source>Whole numbers, years, dates, or quarters such as 2024Q1.</source>
        <translation>Rhifau cyfan, blynyddoedd, dyddiadau, neu chwarteri fel 2024Q1.</translation>
    </message>
    <message>
        <source>Ready panel: test as equal</source>
        <translation>Panel parod: profi&apos;n hafal</translation>
    </message>
    <message>
        <source>Two terms, for a Wald test that they are equal.</source>
        <translation>Dau derm, ar gyfer prawf Wald eu bod yn hafal.</translation>
    </message>
    <message>
        <source>Ready panel: constant</source>
        <translation>Panel parod: cysonyn</translation>
    </message>
    <message>
        <source>Give system GMM&apos;s levels a constant. Meter reads always have one.</source>
        <translation>Rhoi cysonyn i lefelau GMM system. Mae gan ddarlleniadau mesurydd un bob amser.</translation>
    </message>
    <message>
        <source>Name two terms.</source>
        <translation>Enwch ddau derm.</translation>
    </message>
    <message>
        <source>Year (l/property/day)</source>
        <translation>Blwyddyn (l/eiddo/dydd)</translation>
    </message>
    <message>
        <source>Jan to Mar</source>
        <translation>Ion i Maw</translation>
    </message>
    <message>
        <source>Apr to Jun</source>
        <translation>Ebr i Meh</translation>
    </message>
    <message>
        <source>Jul to Sep</source>
        <translation>Gorff i Medi</translation>
    </message>
    <message>
        <source>Oct to Dec</source>
        <translation>Hyd i Rhag</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>Darlleniadau</translation>
    </message>
    <message>
        <source>Zero reads</source>
        <translation>Darllen sero</translation>
    </message>
    <message>
        <source>Overlapping</source>
        <translation>Gorgyffwrdd</translation>
    </message>
    <message>
        <source>Unusable</source>
        <translation>Annefnyddiadwy</translation>
    </message>
    <message>
        <source>Properties forecast</source>
        <translation>Eiddo a ragwelir</translation>
    </message>
    <message>
        <source>Smearing factor</source>
        <translation>Ffactor taenu</translation>
    </message>
    <message>
        <source>Persistence is 1 or more in size.</source>
        <translation>Mae maint y parhad yn 1 neu fwy.</translation>
    </message>
    <message>
        <source>%1 properties have fewer than five whole quarters, so they are not forecast.</source>
        <translation>Mae gan %1 eiddo lai na phum chwarter cyfan, felly ni chânt eu rhagweld.</translation>
    </message>
    <message>
        <source>These are not meter reads, which have the columns property, start, end and volume.</source>
        <translation>Nid darlleniadau mesurydd yw&apos;r rhain; mae gan y rheini&apos;r colofnau property, start, end a volume.</translation>
    </message>
    <message>
        <source>For a panel that is ready to fit, give the options id, time and y. For reads under other headings, give start, end and volume.</source>
        <translation>Ar gyfer panel sy&apos;n barod i&apos;w ffitio, rhowch yr opsiynau id, time ac y. Ar gyfer darlleniadau o dan benawdau eraill, rhowch start, end a volume.</translation>
    </message>
    <message>
        <source>Most reads start the day after the last one ended, so both dates count as days of use.</source>
        <translation>Mae&apos;r rhan fwyaf o ddarlleniadau&apos;n dechrau drannoeth diwedd yr un blaenorol, felly mae&apos;r ddau ddyddiad yn cyfrif fel diwrnodau o ddefnydd.</translation>
    </message>
    <message>
        <source>%1 reads name no property, and are left out.</source>
        <translation>Nid yw %1 o ddarlleniadau&apos;n enwi eiddo, a chânt eu hepgor.</translation>
    </message>
    <message>
        <source>Reads that are blank, negative or of no length are left out: %1, of which this is one.</source>
        <translation>Hepgorir darlleniadau sy&apos;n wag, yn negatif neu heb hyd: %1, a dyma un ohonynt.</translation>
    </message>
    <message>
        <source>Correct their dates and volumes.</source>
        <translation>Cywirwch eu dyddiadau a&apos;u cyfeintiau.</translation>
    </message>
    <message>
        <source>Reads that overlap an earlier read of their property are left out: %1, of which this is one.</source>
        <translation>Hepgorir darlleniadau sy&apos;n gorgyffwrdd â darlleniad cynharach o&apos;u heiddo: %1, a dyma un ohonynt.</translation>
    </message>
    <message>
        <source>Remove repeated bills, and give a second meter its own property.</source>
        <translation>Tynnwch filiau a ailadroddir, a rhowch ei eiddo ei hun i ail fesurydd.</translation>
    </message>
    <message>
        <source>Reads of zero have no logarithm and are left out: %1, of which this is one.</source>
        <translation>Nid oes logarithm gan ddarlleniadau o sero a chânt eu hepgor: %1, a dyma un ohonynt.</translation>
    </message>
    <message>
        <source>There is no usable read.</source>
        <translation>Nid oes darlleniad defnyddiadwy.</translation>
    </message>
    <message>
        <source>Check the dates and volumes.</source>
        <translation>Gwiriwch y dyddiadau a&apos;r cyfeintiau.</translation>
    </message>
    <message>
        <source>Quarter starting</source>
        <translation>Dechrau&apos;r chwarter</translation>
    </message>
    <message>
        <source>Days read</source>
        <translation>Dyddiau darllen</translation>
    </message>
    <message>
        <source>Volume (m³)</source>
        <translation>Cyfaint (m³)</translation>
    </message>
    <message>
        <source>Use (l/day)</source>
        <translation>Defnydd (l/dydd)</translation>
    </message>
    <message>
        <source>Whole quarter</source>
        <translation>Chwarter cyfan</translation>
    </message>
    <message>
        <source>A forecast takes rises and falls to act alike.</source>
        <translation>Mae rhagolwg yn cymryd bod cynnydd a gostyngiad yn gweithredu yr un fath.</translation>
    </message>
    <message>
        <source>The price only ever fell, so the response to a rise is unknown (segments: %1).</source>
        <translation>Dim ond gostwng a wnaeth y pris, felly nid yw&apos;r ymateb i gynnydd yn hysbys (segmentau: %1).</translation>
    </message>
    <message>
        <source>The price never fell, so the response to a fall is unknown (segments: %1).</source>
        <translation>Ni ostyngodd y pris erioed, felly nid yw&apos;r ymateb i ostyngiad yn hysbys (segmentau: %1).</translation>
    </message>
    <message>
        <source>The time effects absorb the price, so there is no elasticity (segments: %1).</source>
        <translation>Mae&apos;r effeithiau amser yn amsugno&apos;r pris, felly nid oes elastigedd (segmentau: %1).</translation>
    </message>
    <message>
        <source>The price never changed, so there is no elasticity (segments: %1).</source>
        <translation>Ni newidiodd y pris erioed, felly nid oes elastigedd (segmentau: %1).</translation>
    </message>
    <message>
        <source>The other terms stand, and a price scenario can use the published elasticities.</source>
        <translation>Mae&apos;r termau eraill yn sefyll, a gall senario pris ddefnyddio&apos;r elastigeddau cyhoeddedig.</translation>
    </message>
    <message>
        <source>%1 reads lack weather for over a tenth of their days, and are not fitted.</source>
        <translation>Mae %1 o ddarlleniadau heb dywydd ar gyfer mwy na degfed ran o&apos;u diwrnodau, ac ni chânt eu ffitio.</translation>
    </message>
    <message>
        <source>Extend the weather table.</source>
        <translation>Estynnwch y tabl tywydd.</translation>
    </message>
    <message>
        <source>%1 reads have no price for the quarter before, and are not fitted.</source>
        <translation>Mae %1 o ddarlleniadau heb bris ar gyfer y chwarter blaenorol, ac ni chânt eu ffitio.</translation>
    </message>
    <message>
        <source>Start the prices table earlier.</source>
        <translation>Dechreuwch y tabl prisiau&apos;n gynharach.</translation>
    </message>
    <message>
        <source>There is no prices table, so the model has no response to price.</source>
        <translation>Nid oes tabl prisiau, felly nid yw&apos;r model yn ymateb i bris.</translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation>Parhad</translation>
    </message>
    <message>
        <source>Elasticity, rise</source>
        <translation>Elastigedd, cynnydd</translation>
    </message>
    <message>
        <source>Its standard error</source>
        <translation>Ei wall safonol</translation>
    </message>
    <message>
        <source>Elasticity, fall</source>
        <translation>Elastigedd, gostwng</translation>
    </message>
    <message>
        <source>p that they are equal</source>
        <translation>p eu bod yn hafal</translation>
    </message>
    <message>
        <source>Coefficient, rise</source>
        <translation>Cyfernod, cynnydd</translation>
    </message>
    <message>
        <source>Coefficient, fall</source>
        <translation>Cyfernod, gostwng</translation>
    </message>
    <message>
        <source>Mean price</source>
        <translation>Pris cymedrig</translation>
    </message>
    <message>
        <source>Last price</source>
        <translation>Pris olaf</translation>
    </message>
    <message>
        <source>%1 values of %2 are 0 or less, and have no logarithm.</source>
        <translation>Mae %1 o werthoedd %2 yn 0 neu lai, ac nid oes ganddynt logarithm.</translation>
    </message>
    <message>
        <source>They count as gaps.</source>
        <translation>Maent yn cyfrif fel bylchau.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a period.</source>
        <translation>Nid cyfnod yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Use whole numbers, years, dates, or quarters such as 2024Q1.</source>
        <translation>Defnyddiwch rifau cyfan, blynyddoedd, dyddiadau, neu chwarteri fel 2024Q1.</translation>
    </message>
    <message>
        <source>The periods span over %1 steps.</source>
        <translation>Mae&apos;r cyfnodau&apos;n ymestyn dros fwy na %1 o gamau.</translation>
    </message>
    <message>
        <source>Look for a mistyped one, or number them 1, 2, 3…</source>
        <translation>Chwiliwch am un wedi&apos;i gamdeipio, neu rhifwch nhw 1, 2, 3…</translation>
    </message>
    <message>
        <source>%1 of the %2 periods have no rows at all, and no lag reaches across them.</source>
        <translation>Nid oes rhesi o gwbl gan %1 o&apos;r %2 cyfnod, ac nid oes oediad yn ymestyn ar eu traws.</translation>
    </message>
    <message>
        <source>If there is no real gap, number the periods 1, 2, 3…</source>
        <translation>Os nad oes bwlch go iawn, rhifwch y cyfnodau 1, 2, 3…</translation>
    </message>
    <message>
        <source>%1 units by %2 periods is too large a panel.</source>
        <translation>Mae %1 o unedau wrth %2 o gyfnodau yn banel rhy fawr.</translation>
    </message>
    <message>
        <source>Check the options id and time.</source>
        <translation>Gwiriwch yr opsiynau id a time.</translation>
    </message>
    <message>
        <source>%1 already has a row for %2, in row %3.</source>
        <translation>Mae gan %1 res ar gyfer %2 eisoes, yn rhes %3.</translation>
    </message>
    <message>
        <source>Remove one of the two, or check the options id and time.</source>
        <translation>Tynnwch un o&apos;r ddwy, neu gwiriwch yr opsiynau id a time.</translation>
    </message>
    <message>
        <source>%1 rows lack a unit or a period, and are left out.</source>
        <translation>Mae %1 o resi heb uned neu gyfnod, a chânt eu hepgor.</translation>
    </message>
    <message>
        <source>%1 cannot be its own instrument.</source>
        <translation>Ni all %1 fod yn offeryn iddo&apos;i hun.</translation>
    </message>
    <message>
        <source>Take it out of x. The option lags adds lags of y.</source>
        <translation>Tynnwch ef o x. Mae&apos;r opsiwn lags yn ychwanegu oediadau&apos;r newidyn y.</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(gwag)</translation>
    </message>
    <message>
        <source>There is no term &quot;%1&quot; to test.</source>
        <translation>Nid oes term &quot;%1&quot; i&apos;w brofi.</translation>
    </message>
    <message>
        <source>There are no indexes.</source>
        <translation>Nid oes mynegeion.</translation>
    </message>
    <message>
        <source>Add the clients, the census or the pipes.</source>
        <translation>Ychwanegwch y cleientiaid, y cyfrifiad neu&apos;r pibellau.</translation>
    </message>
    <message>
        <source>Give a column of numbers for each index.</source>
        <translation>Rhowch golofn o rifau ar gyfer pob mynegai.</translation>
    </message>
    <message>
        <source>No factor correlates strongly enough to predict: %1.</source>
        <translation>Nid oes ffactor yn cydberthyn yn ddigon cryf i ragfynegi: %1.</translation>
    </message>
    <message>
        <source>Each index needs a name of its own.</source>
        <translation>Mae angen ei enw ei hun ar bob mynegai.</translation>
    </message>
    <message>
        <source>Name it, or remove the row.</source>
        <translation>Enwch ef, neu tynnwch y rhes.</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Mynegai</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Math</translation>
    </message>
    <message>
        <source>Numerator</source>
        <translation>Rhifiadur</translation>
    </message>
    <message>
        <source>Denominator</source>
        <translation>Enwadur</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Newidyn</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Rhagfynegwyd</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Isel</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Uchel</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Pellter</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Toriad</translation>
    </message>
    <message>
        <source>Group mean</source>
        <translation>Cymedr y grŵp</translation>
    </message>
    <message>
        <source>Mean of all areas</source>
        <translation>Cymedr pob ardal</translation>
    </message>
    <message>
        <source>Standard deviations</source>
        <translation>Gwyriadau safonol</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Ardaloedd</translation>
    </message>
    <message>
        <source>Residual SD</source>
        <translation>SD y gweddillion</translation>
    </message>
    <message>
        <source>Leave-one-out error</source>
        <translation>Gwall hepgor un</translation>
    </message>
    <message>
        <source>The same, of the mean</source>
        <translation>Yr un peth, i&apos;r cymedr</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Allosodwyd</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Arsylwyd</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Uchder</translation>
    </message>
    <message>
        <source>most areas lack it</source>
        <translation>nid yw gan y rhan fwyaf o ardaloedd</translation>
    </message>
    <message>
        <source>These areas lack one of the %1 indexes, so they have no such factors: %2.</source>
        <translation>Mae un o&apos;r mynegeion %1 ar goll yn yr ardaloedd hyn, felly nid oes ganddynt ffactorau o&apos;r fath: %2.</translation>
    </message>
    <message>
        <source>Fill in the blanks, or leave that index out.</source>
        <translation>Llenwch y bylchau, neu hepgorwch y mynegai hwnnw.</translation>
    </message>
    <message>
        <source>The %1 indexes allow only %2 factors.</source>
        <translation>Dim ond %2 o ffactorau y mae&apos;r mynegeion %1 yn eu caniatáu.</translation>
    </message>
    <message>
        <source>Ask for fewer.</source>
        <translation>Gofynnwch am lai.</translation>
    </message>
    <message>
        <source>The %1 indexes have no KMO: %2 areas are too few for %3 indexes, or none of them correlate.</source>
        <translation>Nid oes KMO gan y mynegeion %1: mae %2 o ardaloedd yn rhy ychydig ar gyfer %3 o fynegeion, neu nid oes yr un ohonynt yn cydberthyn.</translation>
    </message>
    <message>
        <source>Add areas, or use fewer indexes.</source>
        <translation>Ychwanegwch ardaloedd, neu defnyddiwch lai o fynegeion.</translation>
    </message>
    <message>
        <source>The %1 factors explain %2% of the variance with KMO %3, short of what is wanted, and no weak index is left to drop.</source>
        <translation>Mae&apos;r ffactorau %1 yn esbonio %2% o&apos;r amrywiant gyda KMO %3, sy&apos;n llai na&apos;r nod, ac nid oes mynegai gwan ar ôl i&apos;w ollwng.</translation>
    </message>
    <message>
        <source>it is constant</source>
        <translation>mae&apos;n gyson</translation>
    </message>
    <message>
        <source>it follows from earlier indexes</source>
        <translation>mae&apos;n deillio o fynegeion cynharach</translation>
    </message>
    <message>
        <source>Left out of the %1 factors: %2.</source>
        <translation>Hepgorwyd o&apos;r ffactorau %1: %2.</translation>
    </message>
    <message>
        <source>it loads weakly</source>
        <translation>mae ei lwythiad yn wan</translation>
    </message>
    <message>
        <source>There are no %1 factors, as %2 indexes vary over %3 eligible areas.</source>
        <translation>Nid oes ffactorau %1, gan fod %2 o fynegeion yn amrywio dros %3 o ardaloedd cymwys.</translation>
    </message>
    <message>
        <source>Factors need at least two indexes and three areas.</source>
        <translation>Mae angen o leiaf ddau fynegai a thair ardal ar ffactorau.</translation>
    </message>
    <message>
        <source>There is no pattern for the scenario &quot;%1&quot;.</source>
        <translation>Nid oes patrwm ar gyfer y senario &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Choose another scenario.</source>
        <translation>Dewiswch senario arall.</translation>
    </message>
    <message>
        <source>%1 connections</source>
        <translation>%1 o gysylltiadau</translation>
    </message>
    <message>
        <source>no clients</source>
        <translation>dim cleientiaid</translation>
    </message>
    <message>
        <source>%1% domestic clients</source>
        <translation>%1% yn gleientiaid domestig</translation>
    </message>
    <message>
        <source>%1 l/client/day</source>
        <translation>%1 l/cleient/dydd</translation>
    </message>
    <message>
        <source>Not eligible for some or all factors: %1.</source>
        <translation>Ddim yn gymwys ar gyfer rhai o&apos;r ffactorau neu bob un: %1.</translation>
    </message>
    <message>
        <source>The option all-areas uses them anyway.</source>
        <translation>Mae&apos;r opsiwn all-areas yn eu defnyddio beth bynnag.</translation>
    </message>
    <message>
        <source>a numerator</source>
        <translation>rhifiadur</translation>
    </message>
    <message>
        <source>These indexes were left out: %1. They need %2.</source>
        <translation>Hepgorwyd y mynegeion hyn: %1. Mae angen %2 arnynt.</translation>
    </message>
    <message>
        <source>Edit the definitions to use the names in the totals table.</source>
        <translation>Golygwch y diffiniadau i ddefnyddio&apos;r enwau yn y tabl cyfansymiau.</translation>
    </message>
    <message>
        <source>The %1 table was not used, as the data is a table of indexes.</source>
        <translation>Ni ddefnyddiwyd y tabl %1, gan mai tabl o fynegeion yw&apos;r data.</translation>
    </message>
    <message>
        <source>To work indexes out, give a register with a column &quot;connection&quot; as the data.</source>
        <translation>I gyfrifo mynegeion, rhowch gofrestr â cholofn &quot;connection&quot; fel y data.</translation>
    </message>
    <message>
        <source>This area is listed twice.</source>
        <translation>Rhestrir yr ardal hon ddwywaith.</translation>
    </message>
    <message>
        <source>Keep one row for each area.</source>
        <translation>Cadwch un rhes ar gyfer pob ardal.</translation>
    </message>
    <message>
        <source>There are no areas.</source>
        <translation>Nid oes ardaloedd.</translation>
    </message>
    <message>
        <source>Give a row for each area and a column for each index.</source>
        <translation>Rhowch res ar gyfer pob ardal a cholofn ar gyfer pob mynegai.</translation>
    </message>
    <message>
        <source>These columns are not all numbers, so they were left out: %1.</source>
        <translation>Nid rhifau yn unig sydd yn y colofnau hyn, felly cawsant eu hepgor: %1.</translation>
    </message>
    <message>
        <source>If one of them should count, correct the cells that hold text.</source>
        <translation>Os dylai un ohonynt gyfrif, cywirwch y celloedd sy&apos;n cynnwys testun.</translation>
    </message>
    <message>
        <source>This is no category of client.</source>
        <translation>Nid categori o gleient yw hwn.</translation>
    </message>
    <message>
        <source>The client type &quot;%1&quot; is not known.</source>
        <translation>Nid yw&apos;r math o gleient &quot;%1&quot; yn hysbys.</translation>
    </message>
    <message>
        <source>Give it a category (%1) in the client-types table.</source>
        <translation>Rhowch gategori (%1) iddo yn y tabl client-types.</translation>
    </message>
    <message>
        <source>Clients of connections that are not in the register were left out: %1.</source>
        <translation>Hepgorwyd cleientiaid cysylltiadau nad ydynt yn y gofrestr: %1.</translation>
    </message>
    <message>
        <source>Check that both tables spell the connections alike.</source>
        <translation>Gwiriwch fod y ddau dabl yn sillafu&apos;r cysylltiadau yr un fath.</translation>
    </message>
    <message>
        <source>This connection is listed twice.</source>
        <translation>Rhestrir y cysylltiad hwn ddwywaith.</translation>
    </message>
    <message>
        <source>Keep one row for each connection.</source>
        <translation>Cadwch un rhes ar gyfer pob cysylltiad.</translation>
    </message>
    <message>
        <source>Factors of each kind</source>
        <translation>Ffactorau o bob math</translation>
    </message>
    <message>
        <source>How many factors to keep for each kind of index (default: those with an eigenvalue above 1).</source>
        <translation>Sawl ffactor i&apos;w cadw ar gyfer pob math o fynegai (diofyn: y rhai â gwerth eigen uwchlaw 1).</translation>
    </message>
    <message>
        <source>Drop loadings under</source>
        <translation>Gollwng llwythiadau dan</translation>
    </message>
    <message>
        <source>An index that loads less than this on every factor is dropped.</source>
        <translation>Gollyngir mynegai sydd â llwythiad llai na hyn ar bob ffactor.</translation>
    </message>
    <message>
        <source>Variance wanted</source>
        <translation>Amrywiant gofynnol</translation>
    </message>
    <message>
        <source>The share of variance that the factors should explain.</source>
        <translation>Y gyfran o&apos;r amrywiant y dylai&apos;r ffactorau ei hesbonio.</translation>
    </message>
    <message>
        <source>KMO wanted</source>
        <translation>KMO gofynnol</translation>
    </message>
    <message>
        <source>The sampling adequacy that the indexes should reach.</source>
        <translation>Y digonolrwydd samplu y dylai&apos;r mynegeion ei gyrraedd.</translation>
    </message>
    <message>
        <source>Whose consumption variables and patterns to use: all, W, S, WW and so on.</source>
        <translation>Y senario y defnyddir ei newidynnau defnydd a&apos;i batrymau: all, W, S, WW ac yn y blaen.</translation>
    </message>
    <message>
        <source>Regress if |r| is over</source>
        <translation>Atchwelyd os yw |r| dros</translation>
    </message>
    <message>
        <source>A variable is regressed on the factors that correlate with it more than this.</source>
        <translation>Caiff newidyn ei atchwelyd ar y ffactorau sy&apos;n cydberthyn ag ef yn fwy na hyn.</translation>
    </message>
    <message>
        <source>Prediction interval</source>
        <translation>Cyfwng rhagfynegi</translation>
    </message>
    <message>
        <source>The coverage of the prediction intervals.</source>
        <translation>Cwmpas y cyfyngau rhagfynegi.</translation>
    </message>
    <message>
        <source>Pattern groups</source>
        <translation>Grwpiau patrymau</translation>
    </message>
    <message>
        <source>How many groups of patterns to make (default: cut at the tree&apos;s widest gap).</source>
        <translation>Sawl grŵp o batrymau i&apos;w creu (diofyn: torri ar fwlch lletaf y goeden).</translation>
    </message>
    <message>
        <source>Cut the tree at</source>
        <translation>Torri&apos;r goeden ar</translation>
    </message>
    <message>
        <source>Where to cut the patterns&apos; tree, unless a number of groups is given.</source>
        <translation>Ble i dorri coeden y patrymau, oni roddir nifer y grwpiau.</translation>
    </message>
    <message>
        <source>Share census units by</source>
        <translation>Rhannu unedau cyfrifiad yn ôl</translation>
    </message>
    <message>
        <source>How census counts pass to DMAs: by clients, volume or area.</source>
        <translation>Sut mae cyfrifon y cyfrifiad yn trosglwyddo i DMAs: yn ôl clients, volume neu area.</translation>
    </message>
    <message>
        <source>Tariff levels (m³/month)</source>
        <translation>Lefelau tariff (m³/mis)</translation>
    </message>
    <message>
        <source>The monthly volumes at which each further level of domestic use starts.</source>
        <translation>Y cyfeintiau misol lle mae pob lefel bellach o ddefnydd domestig yn dechrau.</translation>
    </message>
    <message>
        <source>Pipe bands (year laid)</source>
        <translation>Bandiau pibellau (blwyddyn gosod)</translation>
    </message>
    <message>
        <source>The last installation year of each band of pipes.</source>
        <translation>Blwyddyn osod olaf pob band o bibellau.</translation>
    </message>
    <message>
        <source>Pipe size bands (mm)</source>
        <translation>Bandiau maint pibellau (mm)</translation>
    </message>
    <message>
        <source>The largest diameter of each band of pipes.</source>
        <translation>Diamedr mwyaf pob band o bibellau.</translation>
    </message>
    <message>
        <source>Fewest connections</source>
        <translation>Lleiaf o gysylltiadau</translation>
    </message>
    <message>
        <source>A smaller area is not eligible.</source>
        <translation>Nid yw ardal lai yn gymwys.</translation>
    </message>
    <message>
        <source>Most connections</source>
        <translation>Mwyaf o gysylltiadau</translation>
    </message>
    <message>
        <source>A larger area is not eligible.</source>
        <translation>Nid yw ardal fwy yn gymwys.</translation>
    </message>
    <message>
        <source>Domestic clients over</source>
        <translation>Cleientiaid domestig dros</translation>
    </message>
    <message>
        <source>An eligible area has more than this share of domestic clients.</source>
        <translation>Mae gan ardal gymwys fwy na&apos;r gyfran hon o gleientiaid domestig.</translation>
    </message>
    <message>
        <source>Use under (l/client/day)</source>
        <translation>Defnydd dan (l/cleient/dydd)</translation>
    </message>
    <message>
        <source>For billing indexes, an eligible area uses less than this, in l/client/day.</source>
        <translation>Ar gyfer mynegeion bilio, mae ardal gymwys yn defnyddio llai na hyn, mewn l/cleient/dydd.</translation>
    </message>
    <message>
        <source>Use every area</source>
        <translation>Defnyddio pob ardal</translation>
    </message>
    <message>
        <source>Use every area, eligible or not.</source>
        <translation>Defnyddio pob ardal, boed yn gymwys ai peidio.</translation>
    </message>
    <message>
        <source>This area&apos;s consumption is given twice.</source>
        <translation>Rhoddir defnydd yr ardal hon ddwywaith.</translation>
    </message>
    <message>
        <source>These areas have consumption but no indexes: %1.</source>
        <translation>Mae gan yr ardaloedd hyn ddefnydd ond dim mynegeion: %1.</translation>
    </message>
    <message>
        <source>Check their spelling.</source>
        <translation>Gwiriwch eu sillafiad.</translation>
    </message>
    <message>
        <source>Under four areas have consumption for the scenario &quot;%1&quot;, so nothing is predicted.</source>
        <translation>Mae defnydd gan lai na phedair ardal ar gyfer y senario &quot;%1&quot;, felly ni ragfynegir dim.</translation>
    </message>
    <message>
        <source>Add metered areas, or choose another scenario.</source>
        <translation>Ychwanegwch ardaloedd â mesurydd, neu dewiswch senario arall.</translation>
    </message>
    <message>
        <source>KMO</source>
        <translation>KMO</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Rownd</translation>
    </message>
    <message>
        <source>Indexes</source>
        <translation>Mynegeion</translation>
    </message>
    <message>
        <source>Variance explained</source>
        <translation>Amrywiant a esbonnir</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Llwythiad</translation>
    </message>
    <message>
        <source>Adequate</source>
        <translation>Digonol</translation>
    </message>
    <message>
        <source>Then dropped</source>
        <translation>Gollyngwyd wedyn</translation>
    </message>
    <message>
        <source>Eigenvalue</source>
        <translation>Gwerth eigen</translation>
    </message>
    <message>
        <source>Variance explained, rotated</source>
        <translation>Amrywiant a esbonnir, wedi cylchdroi</translation>
    </message>
    <message>
        <source>Communality</source>
        <translation>Cymunedoldeb</translation>
    </message>
    <message>
        <source>Left out because</source>
        <translation>Rheswm dros hepgor</translation>
    </message>
    <message>
        <source>Eligible</source>
        <translation>Cymwys</translation>
    </message>
    <message>
        <source>For billing indexes</source>
        <translation>Ar gyfer mynegeion bilio</translation>
    </message>
    <message>
        <source>Why not</source>
        <translation>Pam ddim</translation>
    </message>
    <message>
        <source>Census unit</source>
        <translation>Uned cyfrifiad</translation>
    </message>
    <message>
        <source>Client type</source>
        <translation>Math o gleient</translation>
    </message>
    <message>
        <source>Pipes in DMAs that have no connections were left out: %1.</source>
        <translation>Hepgorwyd pibellau mewn DMAs sydd heb gysylltiadau: %1.</translation>
    </message>
    <message>
        <source>Check the DMAs&apos; spelling.</source>
        <translation>Gwiriwch sillafiad y DMAs.</translation>
    </message>
    <message>
        <source>These materials count as unknown: %1.</source>
        <translation>Mae&apos;r deunyddiau hyn yn cyfrif fel rhai anhysbys: %1.</translation>
    </message>
    <message>
        <source>If they are not, write steel, iron, asbestos cement or plastic.</source>
        <translation>Os nad ydynt, ysgrifennwch steel, iron, asbestos cement neu plastic.</translation>
    </message>
    <message>
        <source>This census unit is listed twice.</source>
        <translation>Rhestrir yr uned cyfrifiad hon ddwywaith.</translation>
    </message>
    <message>
        <source>Keep one row for each unit.</source>
        <translation>Cadwch un rhes ar gyfer pob uned.</translation>
    </message>
    <message>
        <source>The census lacks these units, so DMAs&apos; counts leave them out: %1.</source>
        <translation>Nid yw&apos;r unedau hyn yn y cyfrifiad, felly mae cyfrifon y DMAs yn eu hepgor: %1.</translation>
    </message>
    <message>
        <source>Check that the units have the same codes in both tables.</source>
        <translation>Gwiriwch fod gan yr unedau yr un codau yn y ddau dabl.</translation>
    </message>
    <message>
        <source>There is already a total called &quot;%1&quot;.</source>
        <translation>Mae cyfanswm o&apos;r enw &quot;%1&quot; eisoes.</translation>
    </message>
    <message>
        <source>Give the census column &quot;%1&quot; another heading.</source>
        <translation>Rhowch bennawd arall i golofn &quot;%1&quot; y cyfrifiad.</translation>
    </message>
    <message>
        <source>These domestic connections are in no census unit: %1.</source>
        <translation>Nid yw&apos;r cysylltiadau domestig hyn mewn unrhyw uned cyfrifiad: %1.</translation>
    </message>
    <message>
        <source>Give each a unit, or a position in the same coordinates as the map of units.</source>
        <translation>Rhowch uned i bob un, neu safle yn yr un cyfesurynnau â&apos;r map o unedau.</translation>
    </message>
    <message>
        <source>Weighting by volume needs the clients&apos; volumes.</source>
        <translation>Mae pwysoli yn ôl cyfaint angen cyfeintiau&apos;r cleientiaid.</translation>
    </message>
    <message>
        <source>Weighting by area needs a map of the census units.</source>
        <translation>Mae pwysoli yn ôl arwynebedd angen map o unedau&apos;r cyfrifiad.</translation>
    </message>
    <message>
        <source>Add that, or weight by clients.</source>
        <translation>Ychwanegwch hynny, neu pwysolwch yn ôl cleientiaid.</translation>
    </message>
    <message>
        <source>These census units were shared by clients instead: %1.</source>
        <translation>Rhannwyd yr unedau cyfrifiad hyn yn ôl cleientiaid yn lle hynny: %1.</translation>
    </message>
    <message>
        <source>Check that each has an outline, and its connections have positions.</source>
        <translation>Gwiriwch fod amlinell gan bob un, a bod safleoedd gan ei chysylltiadau.</translation>
    </message>
    <message>
        <source>Check that their clients have volumes.</source>
        <translation>Gwiriwch fod cyfeintiau gan eu cleientiaid.</translation>
    </message>
    <message>
        <source>The data is not daily readings, so nothing was prepared.</source>
        <translation>Nid darlleniadau dyddiol yw&apos;r data, felly ni pharatowyd dim.</translation>
    </message>
    <message>
        <source>Add surveys or property records, or say that the data is daily.</source>
        <translation>Ychwanegwch arolygon neu gofnodion eiddo, neu nodwch fod y data&apos;n ddyddiol.</translation>
    </message>
    <message>
        <source>The terms were not selected, so there is no path.</source>
        <translation>Ni chafodd y termau eu dethol, felly nid oes llwybr.</translation>
    </message>
    <message>
        <source>Select by AIC or BIC.</source>
        <translation>Detholwch yn ôl AIC neu BIC.</translation>
    </message>
    <message>
        <source>A model of %1 cannot be applied to an area&apos;s means.</source>
        <translation>Ni ellir cymhwyso model o %1 i gymedrau ardal.</translation>
    </message>
    <message>
        <source>Fit the use itself, in litres.</source>
        <translation>Ffitiwch y defnydd ei hun, mewn litrau.</translation>
    </message>
    <message>
        <source>There are no sub-zones.</source>
        <translation>Nid oes is-barthau.</translation>
    </message>
    <message>
        <source>Add a table of subzone, zone, status, properties, phc and each driver&apos;s mean.</source>
        <translation>Ychwanegwch dabl o subzone, zone, status, properties, phc a chymedr pob ysgogydd.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is left out of the comparison. %2</source>
        <translation>Hepgorir &quot;%1&quot; o&apos;r gymhariaeth. %2</translation>
    </message>
    <message>
        <source>The fits that are compared use different rows, so their AIC and BIC do not compare.</source>
        <translation>Mae&apos;r ffitiau a gymherir yn defnyddio rhesi gwahanol, felly ni ellir cymharu eu AIC na&apos;u BIC.</translation>
    </message>
    <message>
        <source>The model&apos;s columns have no gaps.</source>
        <translation>Nid oes bylchau yng ngholofnau&apos;r model.</translation>
    </message>
    <message>
        <source>There is nothing to fill.</source>
        <translation>Nid oes dim i&apos;w lenwi.</translation>
    </message>
    <message>
        <source>There is no formula.</source>
        <translation>Nid oes fformiwla.</translation>
    </message>
    <message>
        <source>Give one such as phc ~ adults + children.</source>
        <translation>Rhowch un fel phc ~ adults + children.</translation>
    </message>
    <message>
        <source>Estimate (l/home/day)</source>
        <translation>Amcangyfrif (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>Share of</source>
        <translation>Cyfran o</translation>
    </message>
    <message>
        <source>Mean in the data</source>
        <translation>Cymedr yn y data</translation>
    </message>
    <message>
        <source>%1 holds text such as &quot;%2&quot;, where numbers are needed.</source>
        <translation>Mae %1 yn cynnwys testun fel &quot;%2&quot;, lle mae angen rhifau.</translation>
    </message>
    <message>
        <source>Choose a column of numbers.</source>
        <translation>Dewiswch golofn o rifau.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is text in %2, which is otherwise numbers.</source>
        <translation>Testun yw &quot;%1&quot; yn %2, sydd fel arall yn rhifau.</translation>
    </message>
    <message>
        <source>Mend or empty the cell. If the column is a category, write factor(%1).</source>
        <translation>Cywirwch neu gwagiwch y gell. Os categori yw&apos;r golofn, ysgrifennwch factor(%1).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a metering status.</source>
        <translation>Nid statws mesurydd yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Write measured or unmeasured.</source>
        <translation>Ysgrifennwch measured neu unmeasured.</translation>
    </message>
    <message>
        <source>%1 is blank</source>
        <translation>mae %1 yn wag</translation>
    </message>
    <message>
        <source>%1 cannot be worked out</source>
        <translation>ni ellir cyfrifo %1</translation>
    </message>
    <message>
        <source>%1 cannot be worked out for this row. Rows dropped for that: %2.</source>
        <translation>Ni ellir cyfrifo %1 ar gyfer y rhes hon. Rhesi a ollyngwyd o&apos;r herwydd: %2.</translation>
    </message>
    <message>
        <source>A logarithm needs a value above zero, and a division a divisor that is not zero.</source>
        <translation>Mae angen gwerth uwchlaw sero ar logarithm, a rhannydd nad yw&apos;n sero wrth rannu.</translation>
    </message>
    <message>
        <source>The category %1 has only one level, &quot;%2&quot;, in the rows that are fitted.</source>
        <translation>Dim ond un lefel, &quot;%2&quot;, sydd gan y categori %1 yn y rhesi a ffitir.</translation>
    </message>
    <message>
        <source>Take it out of the formula, or widen the filter.</source>
        <translation>Tynnwch ef o&apos;r fformiwla, neu ehangwch yr hidlydd.</translation>
    </message>
    <message>
        <source>%1 has no level &quot;%2&quot; in the rows that are fitted.</source>
        <translation>Nid oes lefel &quot;%2&quot; gan %1 yn y rhesi a ffitir.</translation>
    </message>
    <message>
        <source>To make it a category write factor(%1).</source>
        <translation>I&apos;w wneud yn gategori, ysgrifennwch factor(%1).</translation>
    </message>
    <message>
        <source>With %1 the model has more than %2 coefficients.</source>
        <translation>Gyda %1 mae gan y model fwy na %2 o gyfernodau.</translation>
    </message>
    <message>
        <source>Take it out. An identifier explains nothing: cluster the errors by it.</source>
        <translation>Tynnwch ef. Nid yw dynodydd yn esbonio dim: clystyrwch y gwallau yn ei ôl.</translation>
    </message>
    <message>
        <source>There are fewer rows (%1) than terms (%2: %3).</source>
        <translation>Mae llai o resi (%1) nag o dermau (%2: %3).</translation>
    </message>
    <message>
        <source>Use fewer terms or more rows.</source>
        <translation>Defnyddiwch lai o dermau neu fwy o resi.</translation>
    </message>
    <message>
        <source>%1 rows by %2 terms is too large to fit.</source>
        <translation>Mae %1 o resi wrth %2 o dermau yn rhy fawr i&apos;w ffitio.</translation>
    </message>
    <message>
        <source>Average daily readings to a row for each home and year first.</source>
        <translation>Yn gyntaf, cyfartaleddwch y darlleniadau dyddiol yn un rhes ar gyfer pob cartref a blwyddyn.</translation>
    </message>
    <message>
        <source>There are no rows to fit.</source>
        <translation>Nid oes rhesi i&apos;w ffitio.</translation>
    </message>
    <message>
        <source>No row is left to fit: %1.</source>
        <translation>Nid oes rhes ar ôl i&apos;w ffitio: %1.</translation>
    </message>
    <message>
        <source>Widen the filter, fill the gaps or leave out the column that has them.</source>
        <translation>Ehangwch yr hidlydd, llenwch y bylchau neu hepgorwch y golofn lle maent.</translation>
    </message>
    <message>
        <source>Rows dropped: %1 of %2, where %3.</source>
        <translation>Rhesi a ollyngwyd: %1 o %2 (%3).</translation>
    </message>
    <message>
        <source>%1 has values too large to fit.</source>
        <translation>Mae gan %1 werthoedd sy&apos;n rhy fawr i&apos;w ffitio.</translation>
    </message>
    <message>
        <source>Give it in larger units.</source>
        <translation>Rhowch ef mewn unedau mwy.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Cyntaf</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Ail</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Ar goll</translation>
    </message>
    <message>
        <source>Distinct</source>
        <translation>Gwahanol</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>Seroau</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Lleiaf</translation>
    </message>
    <message>
        <source>Lower quartile</source>
        <translation>Chwartel isaf</translation>
    </message>
    <message>
        <source>Upper quartile</source>
        <translation>Chwartel uchaf</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Mwyaf</translation>
    </message>
    <message>
        <source>Repeats row</source>
        <translation>Ailadrodd rhes</translation>
    </message>
    <message>
        <source>What is repeated</source>
        <translation>Beth a ailadroddir</translation>
    </message>
    <message>
        <source>Share of zeros</source>
        <translation>Cyfran y seroau</translation>
    </message>
    <message>
        <source>Chi-square</source>
        <translation>Chi-sgwâr</translation>
    </message>
    <message>
        <source>Cramér&apos;s V</source>
        <translation>V Cramér</translation>
    </message>
    <message>
        <source>Least expected count</source>
        <translation>Cyfrif disgwyliedig lleiaf</translation>
    </message>
    <message>
        <source>Error if not clustered</source>
        <translation>Gwall heb glystyru</translation>
    </message>
    <message>
        <source>left out by the filter</source>
        <translation>hepgorwyd gan yr hidlydd</translation>
    </message>
    <message>
        <source>Variance inflation</source>
        <translation>Chwyddiant amrywiant</translation>
    </message>
    <message>
        <source>Widening of the error</source>
        <translation>Lledu&apos;r gwall</translation>
    </message>
    <message>
        <source>Standardised residual</source>
        <translation>Gweddill safonedig</translation>
    </message>
    <message>
        <source>Leverage</source>
        <translation>Trosoledd</translation>
    </message>
    <message>
        <source>Cook&apos;s distance</source>
        <translation>Pellter Cook</translation>
    </message>
    <message>
        <source>Normal score</source>
        <translation>Sgôr normal</translation>
    </message>
    <message>
        <source>Term or statistic</source>
        <translation>Term neu ystadegyn</translation>
    </message>
    <message>
        <source>± error</source>
        <translation>± gwall</translation>
    </message>
    <message>
        <source>%1 is not a test with a yes or no answer.</source>
        <translation>Nid yw %1 yn brawf ag ateb ie neu na.</translation>
    </message>
    <message>
        <source>Compare it with something, as in status == &quot;unmeasured&quot; or adults &gt; 0.</source>
        <translation>Cymharwch ef â rhywbeth, fel yn status == &quot;unmeasured&quot; neu adults &gt; 0.</translation>
    </message>
    <message>
        <source>%1 cannot be used here, or not with that many values.</source>
        <translation>Ni ellir defnyddio %1 yma, neu nid gyda chymaint â hynny o werthoedd.</translation>
    </message>
    <message>
        <source>The functions are log, log10, log2, log1p, exp, sqrt, abs, is.na and I, each of one value.</source>
        <translation>Y ffwythiannau yw log, log10, log2, log1p, exp, sqrt, abs, is.na ac I, pob un ag un gwerth.</translation>
    </message>
    <message>
        <source>%1 would be read as a subtraction.</source>
        <translation>Byddai %1 yn cael ei ddarllen fel tynnu.</translation>
    </message>
    <message>
        <source>Put a year or a date between quotes, as in &quot;2015-16&quot;.</source>
        <translation>Rhowch flwyddyn neu ddyddiad rhwng dyfynodau, fel yn &quot;2015-16&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a date.</source>
        <translation>Nid dyddiad yw %1.</translation>
    </message>
    <message>
        <source>Write it as &quot;2015-04-01&quot;.</source>
        <translation>Ysgrifennwch ef fel &quot;2015-04-01&quot;.</translation>
    </message>
    <message>
        <source>No row has &quot;%1&quot; in %2.</source>
        <translation>Nid oes rhes â &quot;%1&quot; yn %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be compared with %2, which does not hold text.</source>
        <translation>Ni ellir cymharu &quot;%1&quot; â %2, nad yw&apos;n cynnwys testun.</translation>
    </message>
    <message>
        <source>Write a number as 12.5, a year as &quot;2015-16&quot; and a date as &quot;2015-04-01&quot;.</source>
        <translation>Ysgrifennwch rif fel 12.5, blwyddyn fel &quot;2015-16&quot; a dyddiad fel &quot;2015-04-01&quot;.</translation>
    </message>
    <message>
        <source>It ends too soon.</source>
        <translation>Mae&apos;n gorffen yn rhy fuan.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of place at character %2.</source>
        <translation>Mae &quot;%1&quot; allan o&apos;i le wrth nod %2.</translation>
    </message>
    <message>
        <source>It is too long.</source>
        <translation>Mae&apos;n rhy hir.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read. %2</source>
        <translation>Ni ellir darllen &quot;%1&quot;. %2</translation>
    </message>
    <message>
        <source>Put text between quotes, and a column name that has spaces or signs between `backticks`.</source>
        <translation>Rhowch destun rhwng dyfynodau, ac enw colofn sydd â bylchau neu arwyddion rhwng `ôl-ddyfynodau`.</translation>
    </message>
    <message>
        <source>The formula has more than %1 terms.</source>
        <translation>Mae mwy na %1 o dermau yn y fformiwla.</translation>
    </message>
    <message>
        <source>Ask for fewer interactions.</source>
        <translation>Gofynnwch am lai o ryngweithiadau.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 1 to 30.</source>
        <translation>Nid yw %1 yn rhif cyfan o 1 i 30.</translation>
    </message>
    <message>
        <source>Put arithmetic inside I(), as in I(x^0.5).</source>
        <translation>Rhowch rifyddeg y tu mewn i I(), fel yn I(x^0.5).</translation>
    </message>
    <message>
        <source>%1 is not a term.</source>
        <translation>Nid term yw %1.</translation>
    </message>
    <message>
        <source>Join columns with + : or *, and put arithmetic inside I(), as in I(a/b).</source>
        <translation>Cysylltwch golofnau â + : neu *, a rhowch rifyddeg y tu mewn i I(), fel yn I(a/b).</translation>
    </message>
    <message>
        <source>%1 is taken away, but was not there.</source>
        <translation>Tynnir %1, ond nid oedd yno.</translation>
    </message>
    <message>
        <source>For a subtraction write I(a - b).</source>
        <translation>I dynnu un gwerth o&apos;r llall, ysgrifennwch I(a - b).</translation>
    </message>
    <message>
        <source>In a formula ^ asks for interactions, so %1 is just %2.</source>
        <translation>Mewn fformiwla mae ^ yn gofyn am ryngweithiadau, felly dim ond %2 yw %1.</translation>
    </message>
    <message>
        <source>For a power write I(%1).</source>
        <translation>Ar gyfer pŵer, ysgrifennwch I(%1).</translation>
    </message>
    <message>
        <source>Only plain powers are offered, not orthogonal polynomials.</source>
        <translation>Dim ond pwerau syml a gynigir, nid polynomialau orthogonol.</translation>
    </message>
    <message>
        <source>Write poly(x, 2, raw = TRUE), or x + I(x^2).</source>
        <translation>Ysgrifennwch poly(x, 2, raw = TRUE), neu x + I(x^2).</translation>
    </message>
    <message>
        <source>The formula has no ~.</source>
        <translation>Nid oes ~ yn y fformiwla.</translation>
    </message>
    <message>
        <source>Write what is explained, ~, then what explains it: phc ~ adults + type.</source>
        <translation>Ysgrifennwch yr hyn a esbonnir, ~, yna&apos;r hyn sy&apos;n ei esbonio: phc ~ adults + type.</translation>
    </message>
    <message>
        <source>%1 cannot explain itself, and is left off the right-hand side.</source>
        <translation>Ni all %1 ei esbonio ei hun, a chaiff ei hepgor o&apos;r ochr dde.</translation>
    </message>
    <message>
        <source>Take it out of the terms.</source>
        <translation>Tynnwch ef o&apos;r termau.</translation>
    </message>
    <message>
        <source>The formula has no terms.</source>
        <translation>Nid oes termau yn y fformiwla.</translation>
    </message>
    <message>
        <source>Add a column after the ~.</source>
        <translation>Ychwanegwch golofn ar ôl y ~.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; count as different levels.</source>
        <translation>Mae &quot;%1&quot; a &quot;%2&quot; yn cyfrif fel lefelau gwahanol.</translation>
    </message>
    <message>
        <source>If they are the same, spell them alike.</source>
        <translation>Os yr un peth ydynt, sillafwch nhw yr un fath.</translation>
    </message>
    <message>
        <source>A category has no maximum to fill its gaps with.</source>
        <translation>Nid oes gan gategori uchafswm i lenwi ei fylchau.</translation>
    </message>
    <message>
        <source>Choose interpolate, mean or chained.</source>
        <translation>Dewiswch interpolate, mean neu chained.</translation>
    </message>
    <message>
        <source>Gaps filled by %1: %2 of %3.</source>
        <translation>Bylchau a lenwyd drwy %1: %2 o %3.</translation>
    </message>
    <message>
        <source>Cells erased where %1: %2.</source>
        <translation>Celloedd a ddilëwyd lle mae %1: %2.</translation>
    </message>
    <message>
        <source>chained equations</source>
        <translation>hafaliadau cadwynog</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than one weight for %2 concern.</source>
        <translation>Mae gan &quot;%1&quot; fwy nag un pwysau ar gyfer lefel pryder %2.</translation>
    </message>
    <message>
        <source>Give it the same weight for every method.</source>
        <translation>Rhowch yr un pwysau iddo ar gyfer pob dull.</translation>
    </message>
    <message>
        <source>%1 has no score for &quot;%2&quot; at %3 concern.</source>
        <translation>Nid oes sgôr gan %1 ar gyfer &quot;%2&quot; ar lefel pryder %3.</translation>
    </message>
    <message>
        <source>Score every method against every criterion.</source>
        <translation>Sgoriwch bob dull yn erbyn pob maen prawf.</translation>
    </message>
    <message>
        <source>Acceptance by stakeholders</source>
        <translation>Derbyniol i randdeiliaid</translation>
    </message>
    <message>
        <source>Explicit treatment of uncertainty</source>
        <translation>Ymdrin yn benodol ag ansicrwydd</translation>
    </message>
    <message>
        <source>Underpinned by valid data</source>
        <translation>Yn seiliedig ar ddata dilys</translation>
    </message>
    <message>
        <source>Transparency and clarity</source>
        <translation>Tryloywder ac eglurder</translation>
    </message>
    <message>
        <source>Appropriate to level of risk</source>
        <translation>Priodol i lefel y risg</translation>
    </message>
    <message>
        <source>Logical and theoretical approach</source>
        <translation>Dull rhesymegol a damcaniaethol</translation>
    </message>
    <message>
        <source>Empirical validation</source>
        <translation>Dilysu empirig</translation>
    </message>
    <message>
        <source>Explicit treatment of what explains use</source>
        <translation>Ymdrin yn benodol â&apos;r hyn sy&apos;n esbonio defnydd</translation>
    </message>
    <message>
        <source>Flexibility for new scenarios</source>
        <translation>Hyblyg ar gyfer senarios newydd</translation>
    </message>
    <message>
        <source>Regression models</source>
        <translation>Modelau atchweliad</translation>
    </message>
    <message>
        <source>Micro-component models</source>
        <translation>Modelau microgydrannau</translation>
    </message>
    <message>
        <source>Major consumption groups</source>
        <translation>Prif grwpiau defnydd</translation>
    </message>
    <message>
        <source>Variable flow methods</source>
        <translation>Dulliau llif amrywiol</translation>
    </message>
    <message>
        <source>Trend-based models</source>
        <translation>Modelau ar sail tuedd</translation>
    </message>
    <message>
        <source>Micro-simulation</source>
        <translation>Micro-efelychu</translation>
    </message>
    <message>
        <source>Proxies of consumption</source>
        <translation>Procsis defnydd</translation>
    </message>
    <message>
        <source>Per capita methods</source>
        <translation>Dulliau y pen</translation>
    </message>
    <message>
        <source>Existing study data</source>
        <translation>Data astudiaethau presennol</translation>
    </message>
    <message>
        <source>Weighted score</source>
        <translation>Sgôr bwysol</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Safle</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Gradd</translation>
    </message>
    <message>
        <source>%1 is left out, as it cannot be forecast.</source>
        <translation>Hepgorir %1, gan na ellir ei ragweld.</translation>
    </message>
    <message>
        <source>The formula has no category %1, so its reference is not used.</source>
        <translation>Nid oes categori %1 yn y fformiwla, felly ni ddefnyddir ei lefel gyfeirio.</translation>
    </message>
    <message>
        <source>%1 follows exactly from %2, so it is dropped.</source>
        <translation>Mae %1 yn deillio&apos;n union o %2, felly caiff ei ollwng.</translation>
    </message>
    <message>
        <source>%1 is the same in every row that is fitted, so it is dropped.</source>
        <translation>Mae %1 yr un fath ym mhob rhes a ffitir, felly caiff ei ollwng.</translation>
    </message>
    <message>
        <source>The data cannot show its effect apart from the other terms&apos;. Take one of them out.</source>
        <translation>Ni all y data ddangos ei effaith ar wahân i effaith y termau eraill. Tynnwch un ohonynt.</translation>
    </message>
    <message>
        <source>Nothing can be estimated from these values.</source>
        <translation>Ni ellir amcangyfrif dim o&apos;r gwerthoedd hyn.</translation>
    </message>
    <message>
        <source>Check that the terms are not all zero, and that no value is absurdly large.</source>
        <translation>Gwiriwch nad yw&apos;r termau i gyd yn sero, ac nad oes unrhyw werth yn afresymol o fawr.</translation>
    </message>
    <message>
        <source>There are as many terms as rows, so the fit has no errors.</source>
        <translation>Mae cynifer o dermau ag o resi, felly nid oes gwallau gan y ffit.</translation>
    </message>
    <message>
        <source>Errors are clustered by %1, which is blank here.</source>
        <translation>Caiff gwallau eu clystyru yn ôl %1, sy&apos;n wag yma.</translation>
    </message>
    <message>
        <source>Fill it in, or filter with !is.na(%1).</source>
        <translation>Llenwch ef, neu hidlwch gyda !is.na(%1).</translation>
    </message>
    <message>
        <source>%1 has one value, and so makes one cluster.</source>
        <translation>Un gwerth sydd gan %1, ac felly mae&apos;n creu un clwstwr.</translation>
    </message>
    <message>
        <source>Cluster by the property.</source>
        <translation>Clystyrwch yn ôl yr eiddo.</translation>
    </message>
    <message>
        <source>With only %1 clusters the errors are unreliable.</source>
        <translation>Gyda dim ond %1 clwstwr mae&apos;r gwallau&apos;n annibynadwy.</translation>
    </message>
    <message>
        <source>Cluster by something finer, such as the property.</source>
        <translation>Clystyrwch yn ôl rhywbeth manach, fel yr eiddo.</translation>
    </message>
    <message>
        <source>Rows left out by the filter: %1 of %2.</source>
        <translation>Rhesi a hepgorwyd gan yr hidlydd: %1 o %2.</translation>
    </message>
    <message>
        <source>This column of the readings is not used.</source>
        <translation>Ni ddefnyddir y golofn hon o&apos;r darlleniadau.</translation>
    </message>
    <message>
        <source>A flag is a column of yes and no, or a name in a column called flags.</source>
        <translation>Colofn o yes a no yw fflag, neu enw mewn colofn o&apos;r enw flags.</translation>
    </message>
    <message>
        <source>No reading has the flag &quot;%1&quot;.</source>
        <translation>Nid oes darlleniad â&apos;r fflag &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Fflagiau</translation>
    </message>
    <message>
        <source>Mean (l/day)</source>
        <translation>Cymedr (l/dydd)</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Gollyngwyd</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Rheol</translation>
    </message>
    <message>
        <source>Share of the year</source>
        <translation>Cyfran o&apos;r flwyddyn</translation>
    </message>
    <message>
        <source>Readings kept: %1 of %2.</source>
        <translation>Darlleniadau a gadwyd: %1 o %2.</translation>
    </message>
    <message>
        <source>The table of what was removed says why. Check that the files name properties alike.</source>
        <translation>Mae tabl yr hyn a dynnwyd yn dweud pam. Gwiriwch fod y ffeiliau&apos;n enwi eiddo yr un fath.</translation>
    </message>
    <message>
        <source>Homes use %1 litres a day on average, which is hard to believe.</source>
        <translation>Mae cartrefi&apos;n defnyddio %1 litr y dydd ar gyfartaledd, sy&apos;n anodd ei gredu.</translation>
    </message>
    <message>
        <source>Give one reading for each property and day, in litres.</source>
        <translation>Rhowch un darlleniad ar gyfer pob eiddo a diwrnod, mewn litrau.</translation>
    </message>
    <message>
        <source>This property has a record already.</source>
        <translation>Mae cofnod gan yr eiddo hwn eisoes.</translation>
    </message>
    <message>
        <source>Keep one row for each property. What changes over time belongs in the surveys.</source>
        <translation>Cadwch un rhes ar gyfer pob eiddo. Yn yr arolygon y mae lle&apos;r hyn sy&apos;n newid dros amser.</translation>
    </message>
    <message>
        <source>This survey starts before the property&apos;s last one ends. Surveys that do: %1.</source>
        <translation>Mae&apos;r arolwg hwn yn dechrau cyn i arolwg blaenorol yr eiddo ddod i ben. Arolygon o&apos;r fath: %1.</translation>
    </message>
    <message>
        <source>The days that they share go to the later one.</source>
        <translation>Mae&apos;r diwrnodau sy&apos;n gyffredin iddynt yn mynd i&apos;r un diweddaraf.</translation>
    </message>
    <message>
        <source>This survey has no start, or ends before it starts.</source>
        <translation>Nid oes dechrau i&apos;r arolwg hwn, neu mae&apos;n gorffen cyn iddo ddechrau.</translation>
    </message>
    <message>
        <source>Give the first and last days on which its answers hold.</source>
        <translation>Rhowch y diwrnod cyntaf a&apos;r olaf y mae ei atebion yn ddilys.</translation>
    </message>
    <message>
        <source>This column must hold dates, and this is not one.</source>
        <translation>Rhaid i&apos;r golofn hon gynnwys dyddiadau, ac nid dyddiad yw hwn.</translation>
    </message>
    <message>
        <source>Write each as 2015-04-01 or 01/04/2015.</source>
        <translation>Ysgrifennwch bob un fel 2015-04-01 neu 01/04/2015.</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;.</source>
        <translation>Ni all --%1 fod yn &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>It takes %1.</source>
        <translation>Mae&apos;n derbyn %1.</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>rhif o %1 i %2</translation>
    </message>
    <message>
        <source>COLUMN=METHOD, such as rateable_value=mean:type</source>
        <translation>COLUMN=METHOD, fel rateable_value=mean:type</translation>
    </message>
    <message>
        <source>a group only after mean</source>
        <translation>grŵp ar ôl mean yn unig</translation>
    </message>
    <message>
        <source>COLUMN if TEST, such as showers if showers == 0</source>
        <translation>COLUMN if TEST, fel showers if showers == 0</translation>
    </message>
    <message>
        <source>CATEGORY=LEVEL</source>
        <translation>CATEGORY=LEVEL</translation>
    </message>
    <message>
        <source>NAME=TERM+TERM…</source>
        <translation>NAME=TERM+TERM…</translation>
    </message>
    <message>
        <source>a share of the rows, above 0 and at most 1</source>
        <translation>cyfran o&apos;r rhesi, uwchlaw 0 a dim mwy nag 1</translation>
    </message>
    <message>
        <source>TERM=DRIVER</source>
        <translation>TERM=DRIVER</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ffit</translation>
    </message>
    <message>
        <source>summer rain (mm)</source>
        <translation>glaw&apos;r haf (mm)</translation>
    </message>
    <message>
        <source>summer temperature (°C)</source>
        <translation>tymheredd yr haf (°C)</translation>
    </message>
    <message>
        <source>summer sunshine (hours)</source>
        <translation>heulwen yr haf (oriau)</translation>
    </message>
    <message>
        <source>Residual degrees of freedom</source>
        <translation>Graddau rhyddid gweddilliol</translation>
    </message>
    <message>
        <source>Residual sum of squares</source>
        <translation>Swm sgwariau&apos;r gweddillion</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fformiwla</translation>
    </message>
    <message>
        <source>The formula has no term &quot;%1&quot;.</source>
        <translation>Nid oes term &quot;%1&quot; yn y fformiwla.</translation>
    </message>
    <message>
        <source>No home is unmeasured in one year and measured later.</source>
        <translation>Nid oes cartref sydd heb fesurydd mewn un flwyddyn ac â mesurydd yn ddiweddarach.</translation>
    </message>
    <message>
        <source>This validation needs homes that gained a meter while they were monitored.</source>
        <translation>Mae&apos;r dilysu hwn angen cartrefi a gafodd fesurydd tra oeddent yn cael eu monitro.</translation>
    </message>
    <message>
        <source>Years from metering</source>
        <translation>Blynyddoedd o&apos;r mesuryddu</translation>
    </message>
    <message>
        <source>Lower whisker</source>
        <translation>Blewyn isaf</translation>
    </message>
    <message>
        <source>Upper whisker</source>
        <translation>Blewyn uchaf</translation>
    </message>
    <message>
        <source>A meter coefficient needs a model of unmeasured homes alone.</source>
        <translation>Mae cyfernod mesurydd angen model o gartrefi heb fesurydd yn unig.</translation>
    </message>
    <message>
        <source>Filter with %1 == &quot;unmeasured&quot;.</source>
        <translation>Hidlwch gyda %1 == &quot;unmeasured&quot;.</translation>
    </message>
    <message>
        <source>No measured home has every value that the model needs.</source>
        <translation>Nid oes gan yr un cartref â mesurydd bob gwerth sydd ei angen ar y model.</translation>
    </message>
    <message>
        <source>Keep measured homes in the data, and leave them out of the fit with the filter.</source>
        <translation>Cadwch gartrefi â mesurydd yn y data, a&apos;u hepgor o&apos;r ffit gyda&apos;r hidlydd.</translation>
    </message>
    <message>
        <source>Measured rows</source>
        <translation>Rhesi â mesurydd</translation>
    </message>
    <message>
        <source>Observed mean</source>
        <translation>Cymedr a arsylwyd</translation>
    </message>
    <message>
        <source>Modelled mean</source>
        <translation>Cymedr a fodelwyd</translation>
    </message>
    <message>
        <source>The rows that are fitted have fewer than two values of %1.</source>
        <translation>Mae gan y rhesi a ffitir lai na dau werth o %1.</translation>
    </message>
    <message>
        <source>This validation fits some and predicts the rest, so it needs at least two.</source>
        <translation>Mae&apos;r dilysu hwn yn ffitio rhai ac yn rhagfynegi&apos;r gweddill, felly mae angen o leiaf ddau.</translation>
    </message>
    <message>
        <source>No row that is fitted is in %1.</source>
        <translation>Nid oes rhes a ffitir yn %1.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Samplau</translation>
    </message>
    <message>
        <source>Share of rows</source>
        <translation>Cyfran y rhesi</translation>
    </message>
    <message>
        <source>A sample of %1 of the rows has fewer rows (%2) than there are terms (%3).</source>
        <translation>Mae gan sampl o %1 o&apos;r rhesi lai o resi (%2) nag sydd o dermau (%3).</translation>
    </message>
    <message>
        <source>Use a larger fraction.</source>
        <translation>Defnyddiwch ffracsiwn mwy.</translation>
    </message>
    <message>
        <source>No row of another year can be predicted from these years.</source>
        <translation>Ni ellir rhagfynegi unrhyw res o flwyddyn arall o&apos;r blynyddoedd hyn.</translation>
    </message>
    <message>
        <source>Leave some years out, and keep the year out of the formula&apos;s categories.</source>
        <translation>Hepgorwch rai blynyddoedd, a chadwch y flwyddyn allan o gategorïau&apos;r fformiwla.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Sampl</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>Gwall (%)</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Gwall</translation>
    </message>
    <message>
        <source>Rows not predicted</source>
        <translation>Rhesi heb eu rhagfynegi</translation>
    </message>
    <message>
        <source>Seasons cannot be compared for %1.</source>
        <translation>Ni ellir cymharu tymhorau ar gyfer %1.</translation>
    </message>
    <message>
        <source>Rows left out of the seasons&apos; fits for lacking one: %1.</source>
        <translation>Rhesi a hepgorwyd o ffitiau&apos;r tymhorau am fod un ar goll: %1.</translation>
    </message>
    <message>
        <source>Their mean</source>
        <translation>Eu cymedr</translation>
    </message>
    <message>
        <source>Whole year</source>
        <translation>Blwyddyn gyfan</translation>
    </message>
    <message>
        <source>This sub-zone has no usable %1.</source>
        <translation>Nid oes %1 defnyddiadwy gan yr is-barth hwn.</translation>
    </message>
    <message>
        <source>Fill it in, or take the row out.</source>
        <translation>Llenwch ef, neu tynnwch y rhes.</translation>
    </message>
    <message>
        <source>This row lacks its sub-zone, zone or status, or clashes with another.</source>
        <translation>Mae&apos;r rhes hon heb ei his-barth, ei pharth neu ei statws, neu mae&apos;n gwrthdaro ag un arall.</translation>
    </message>
    <message>
        <source>Give each sub-zone one zone, and one row for each status.</source>
        <translation>Rhowch un parth i bob is-barth, ac un rhes ar gyfer pob statws.</translation>
    </message>
    <message>
        <source>Sub-zone</source>
        <translation>Is-barth</translation>
    </message>
    <message>
        <source>Observed (l/home/day)</source>
        <translation>Arsylwyd (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>Modelled (l/home/day)</source>
        <translation>Modelwyd (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>Residual (l/home/day)</source>
        <translation>Gweddill (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>Residual (%)</source>
        <translation>Gweddill (%)</translation>
    </message>
    <message>
        <source>Raw use</source>
        <translation>Defnydd crai</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Penderfyniad</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Cyfnod</translation>
    </message>
    <message>
        <source>Months left blank because their record has too little else to replace them from: %1.</source>
        <translation>Misoedd a adawyd yn wag am nad oes digon arall yn eu cofnod i&apos;w disodli: %1.</translation>
    </message>
    <message>
        <source>Keep or drop them.</source>
        <translation>Cadwch neu gollyngwch nhw.</translation>
    </message>
    <message>
        <source>Decisions that have no effect because their month is not flagged: %1.</source>
        <translation>Penderfyniadau heb effaith am nad yw eu mis wedi&apos;i fflagio: %1.</translation>
    </message>
    <message>
        <source>They apply again under options that flag it.</source>
        <translation>Byddant yn gymwys eto o dan opsiynau sy&apos;n ei fflagio.</translation>
    </message>
    <message>
        <source>Decisions need the columns location, month and decision.</source>
        <translation>Mae angen y colofnau location, month a decision ar benderfyniadau.</translation>
    </message>
    <message>
        <source>Start from the screening&apos;s own table of decisions.</source>
        <translation>Dechreuwch o dabl penderfyniadau&apos;r sgrinio ei hun.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a decision.</source>
        <translation>Nid penderfyniad yw &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This decision has no location or no month.</source>
        <translation>Mae&apos;r penderfyniad hwn heb leoliad neu heb fis.</translation>
    </message>
    <message>
        <source>An earlier row decides this month differently.</source>
        <translation>Mae rhes gynharach yn penderfynu&apos;n wahanol ar y mis hwn.</translation>
    </message>
    <message>
        <source>Load the data again, as billing records.</source>
        <translation>Llwythwch y data eto, fel cofnodion bilio.</translation>
    </message>
    <message>
        <source>The bills need a column of locations, as text.</source>
        <translation>Mae angen colofn o leoliadau, fel testun, ar y biliau.</translation>
    </message>
    <message>
        <source>The bills need a column of months, as dates.</source>
        <translation>Mae angen colofn o fisoedd, fel dyddiadau, ar y biliau.</translation>
    </message>
    <message>
        <source>The bills need a column of use, as numbers.</source>
        <translation>Mae angen colofn o ddefnydd, fel rhifau, ar y biliau.</translation>
    </message>
    <message>
        <source>The days of a bill must be a number.</source>
        <translation>Rhaid i ddiwrnodau bil fod yn rhif.</translation>
    </message>
    <message>
        <source>Use (US gal/d)</source>
        <translation>Defnydd (US gal/d)</translation>
    </message>
    <message>
        <source>Seasonal</source>
        <translation>Tymhorol</translation>
    </message>
    <message>
        <source>Cook&apos;s D</source>
        <translation>D Cook</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Gwerth amgen</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Trothwy</translation>
    </message>
    <message>
        <source>k</source>
        <translation>k</translation>
    </message>
    <message>
        <source>Screened</source>
        <translation>Sgriniwyd</translation>
    </message>
    <message>
        <source>Their bills</source>
        <translation>Eu biliau</translation>
    </message>
    <message>
        <source>Untestable</source>
        <translation>Amhrofadwy</translation>
    </message>
    <message>
        <source>Locations flagged</source>
        <translation>Lleoliadau â fflag</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Dewiswyd</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nifer</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Ystyr</translation>
    </message>
    <message>
        <source>Rows read</source>
        <translation>Rhesi a ddarllenwyd</translation>
    </message>
    <message>
        <source>Rows with no location or month or use: left out</source>
        <translation>Rhesi heb leoliad, mis neu ddefnydd: hepgorwyd</translation>
    </message>
    <message>
        <source>Exact repeats of another bill: dropped</source>
        <translation>Union ailadrodd bil arall: gollyngwyd</translation>
    </message>
    <message>
        <source>Negative bills: listed apart and left out</source>
        <translation>Biliau negatif: rhestrwyd ar wahân a&apos;u hepgor</translation>
    </message>
    <message>
        <source>Bills added to another of the same period</source>
        <translation>Biliau a ychwanegwyd at un arall o&apos;r un cyfnod</translation>
    </message>
    <message>
        <source>Billing periods that remain</source>
        <translation>Cyfnodau bilio sydd ar ôl</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Lleoliadau</translation>
    </message>
    <message>
        <source>Locations billed monthly</source>
        <translation>Lleoliadau a filir yn fisol</translation>
    </message>
    <message>
        <source>Locations billed every two months</source>
        <translation>Lleoliadau a filir bob deufis</translation>
    </message>
    <message>
        <source>Locations billed quarterly</source>
        <translation>Lleoliadau a filir yn chwarterol</translation>
    </message>
    <message>
        <source>Months most often between two bills</source>
        <translation>Y misoedd rhwng dau fil gan amlaf</translation>
    </message>
    <message>
        <source>Locations with two years or more of varying bills</source>
        <translation>Lleoliadau â dwy flynedd neu fwy o filiau amrywiol</translation>
    </message>
    <message>
        <source>Locations with under two years of bills</source>
        <translation>Lleoliadau â llai na dwy flynedd o filiau</translation>
    </message>
    <message>
        <source>Locations with nothing but zeros</source>
        <translation>Lleoliadau â dim ond seroau</translation>
    </message>
    <message>
        <source>Locations billed the same every time</source>
        <translation>Lleoliadau a filir yr un faint bob tro</translation>
    </message>
    <message>
        <source>Locations that passed the bulk screen</source>
        <translation>Lleoliadau a aeth drwy&apos;r sgrinio bras</translation>
    </message>
    <message>
        <source>Those of them judged by the threshold alone</source>
        <translation>Y rhai ohonynt a farnwyd yn ôl y trothwy&apos;n unig</translation>
    </message>
    <message>
        <source>Locations with a flag</source>
        <translation>Lleoliadau â fflag</translation>
    </message>
    <message>
        <source>Billing periods flagged</source>
        <translation>Cyfnodau bilio a fflagiwyd</translation>
    </message>
    <message>
        <source>Months a bill</source>
        <translation>Misoedd y bil</translation>
    </message>
    <message>
        <source>Bills</source>
        <translation>Biliau</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Brig</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Cofnod</translation>
    </message>
    <message>
        <source>Flags at a location</source>
        <translation>Fflagiau mewn lleoliad</translation>
    </message>
    <message>
        <source>As billed</source>
        <translation>Fel y biliwyd</translation>
    </message>
    <message>
        <source>Rows left out for lack of a location, a month or a use: %1.</source>
        <translation>Rhesi a hepgorwyd am eu bod heb leoliad, mis neu ddefnydd: %1.</translation>
    </message>
    <message>
        <source>Exact repeats dropped: %1.</source>
        <translation>Union ailadroddiadau a ollyngwyd: %1.</translation>
    </message>
    <message>
        <source>Bills summed with another of the same period: %1.</source>
        <translation>Biliau a adiwyd at un arall o&apos;r un cyfnod: %1.</translation>
    </message>
    <message>
        <source>Negative bills listed apart and left out: %1.</source>
        <translation>Biliau negatif a restrwyd ar wahân a&apos;u hepgor: %1.</translation>
    </message>
    <message>
        <source>Records that Cook&apos;s distance cannot judge: %1 short, %2 all zero, %3 constant.</source>
        <translation>Cofnodion na all pellter Cook eu barnu: %1 yn fyr, %2 yn sero i gyd, %3 yn gyson.</translation>
    </message>
    <message>
        <source>At a threshold of %6, %1 of %2 locations were screened, %3 of them by the threshold alone. Months flagged: %4; locations flagged: %5.</source>
        <translation>Ar drothwy o %6, sgriniwyd %1 o %2 lleoliad, %3 ohonynt yn ôl y trothwy&apos;n unig. Misoedd a fflagiwyd: %4; lleoliadau a fflagiwyd: %5.</translation>
    </message>
    <message>
        <source>No location&apos;s use passes the threshold.</source>
        <translation>Nid yw defnydd unrhyw leoliad dros y trothwy.</translation>
    </message>
    <message>
        <source>Check the bills&apos; unit, lower the threshold, or screen all locations.</source>
        <translation>Gwiriwch uned y biliau, gostyngwch y trothwy, neu sgriniwch bob lleoliad.</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Fflagiwyd</translation>
    </message>
    <message>
        <source>%1, low</source>
        <translation>%1, isel</translation>
    </message>
    <message>
        <source>%1, high</source>
        <translation>%1, uchel</translation>
    </message>
    <message>
        <source>A chart cannot be saved as this kind of file.</source>
        <translation>Ni ellir cadw siart fel y math hwn o ffeil.</translation>
    </message>
    <message>
        <source>End the name with .png, .svg, .pdf, .csv or .xlsx.</source>
        <translation>Rhowch .png, .svg, .pdf, .csv neu .xlsx ar ddiwedd yr enw.</translation>
    </message>
    <message>
        <source>The chart was not saved: %1.</source>
        <translation>Ni chadwyd y siart: %1.</translation>
    </message>
    <message>
        <source>Check that the disk has room and that you may write there.</source>
        <translation>Gwiriwch fod lle ar y ddisg a bod gennych hawl i ysgrifennu yno.</translation>
    </message>
    <message>
        <source>Show the chart&apos;s numbers</source>
        <translation>Dangos rhifau&apos;r siart</translation>
    </message>
    <message>
        <source>The chart&apos;s numbers</source>
        <translation>Rhifau&apos;r siart</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copïo</translation>
    </message>
    <message>
        <source>Copy the picture, or the table when it is shown</source>
        <translation>Copïo&apos;r llun, neu&apos;r tabl pan gaiff ei ddangos</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Allgludo…</translation>
    </message>
    <message>
        <source>Save as PNG, SVG, PDF, CSV or a workbook</source>
        <translation>Cadw fel PNG, SVG, PDF, CSV neu lyfr gwaith</translation>
    </message>
    <message>
        <source>Export chart</source>
        <translation>Allgludo siart</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>Llun (*.png)</translation>
    </message>
    <message>
        <source>Scalable picture (*.svg)</source>
        <translation>Llun graddadwy (*.svg)</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Numbers as CSV (*.csv)</source>
        <translation>Rhifau fel CSV (*.csv)</translation>
    </message>
    <message>
        <source>Numbers as a workbook (*.xlsx)</source>
        <translation>Rhifau fel llyfr gwaith (*.xlsx)</translation>
    </message>
    <message>
        <source>Tick another scenario to compare with, or add one under Scenarios.</source>
        <translation>Ticiwch senario arall i gymharu ag ef, neu ychwanegwch un o dan Senarios.</translation>
    </message>
    <message>
        <source>In %1 they run from %2 (%3) to %4 %5 (%6).</source>
        <translation>Yn %1 maent yn amrywio o %2 (%3) i %4 %5 (%6).</translation>
    </message>
    <message>
        <source>There is no forecast of this for: %1.</source>
        <translation>Nid oes rhagolwg o hyn ar gyfer: %1.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Instead of</source>
        <translation>Yn lle</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>Yn uno</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Gyda</translation>
    </message>
    <message>
        <source>Cluster %1</source>
        <translation>Clwstwr %1</translation>
    </message>
    <message>
        <source>Clusters: %1, cut at %2. Drag the line, or press + or −.</source>
        <translation>Clystyrau: %1, wedi&apos;u torri ar %2. Llusgwch y llinell, neu pwyswch + neu −.</translation>
    </message>
    <message>
        <source>Hour of the day</source>
        <translation>Awr o&apos;r dydd</translation>
    </message>
    <message>
        <source>There is no critical period here, because a zone has no peak factor.

Give it one under Planning factors, or choose another planning scenario.</source>
        <translation>Nid oes cyfnod critigol yma, gan fod parth heb ffactor brig.

Rhowch un iddo o dan Ffactorau cynllunio, neu dewiswch senario cynllunio arall.</translation>
    </message>
    <message>
        <source>Before the last edit</source>
        <translation>Cyn y golygiad diwethaf</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>yn %1</translation>
    </message>
    <message>
        <source>before the last edit</source>
        <translation>cyn y golygiad diwethaf</translation>
    </message>
    <message>
        <source> (%1%)</source>
        <translation> (%1%)</translation>
    </message>
    <message>
        <source>%1 higher</source>
        <translation>%1 yn uwch</translation>
    </message>
    <message>
        <source>%1 lower</source>
        <translation>%1 yn is</translation>
    </message>
    <message>
        <source>%1 in %2 is %3 %4</source>
        <translation>%1 yn %2 yw %3 %4</translation>
    </message>
    <message>
        <source>%1: %2 than in %3.</source>
        <translation>%1: %2 nag yn %3.</translation>
    </message>
    <message>
        <source>%1: %2 than %3.</source>
        <translation>%1: %2 nag yr oedd %3.</translation>
    </message>
    <message>
        <source>%1, the same as %2.</source>
        <translation>%1, yr un fath ag yr oedd %2.</translation>
    </message>
    <message>
        <source>The gap is widest in %1, at %2.</source>
        <translation>Mae&apos;r bwlch ar ei letaf yn %1, sef %2.</translation>
    </message>
    <message>
        <source>The target removes %1 Ml/d in %2: a promise, not a modelled saving.</source>
        <translation>Mae&apos;r targed yn tynnu %1 Ml/d yn %2: addewid, nid arbediad a fodelwyd.</translation>
    </message>
    <message>
        <source>The target adds %1 Ml/d in %2.</source>
        <translation>Mae&apos;r targed yn ychwanegu %1 Ml/d yn %2.</translation>
    </message>
    <message>
        <source>Stopped. Change anything to start again.</source>
        <translation>Wedi stopio. Newidiwch unrhyw beth i ailddechrau.</translation>
    </message>
    <message>
        <source>There is no forecast yet.

%1 %2

Click a problem in the list below to go to its place.</source>
        <translation>Nid oes rhagolwg eto.

%1 %2

Cliciwch broblem yn y rhestr isod i fynd ati.</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Hydred</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Dwyreiniad</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Lledred</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Gogleddiad</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 i %2</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Cyfanswm</translation>
    </message>
    <message>
        <source>%1 (chosen)</source>
        <translation>%1 (dewiswyd)</translation>
    </message>
    <message>
        <source>As chosen, zone by zone</source>
        <translation>Fel y dewiswyd, fesul parth</translation>
    </message>
    <message>
        <source>The %1 largest of %2 zones are drawn.</source>
        <translation>Dangosir y %1 mwyaf o&apos;r %2 parth.</translation>
    </message>
    <message>
        <source>This cohort has no homes in this scenario.</source>
        <translation>Nid oes cartrefi yn y garfan hon yn y senario hwn.</translation>
    </message>
    <message>
        <source>There are no numbers here to plot over time.</source>
        <translation>Nid oes rhifau yma i&apos;w plotio dros amser.</translation>
    </message>
    <message>
        <source>This column has no numbers to plot yet.</source>
        <translation>Nid oes rhifau i&apos;w plotio yn y golofn hon eto.</translation>
    </message>
    <message>
        <source>The first %1 of %2 series. Filter the table to see others.</source>
        <translation>Y %1 gyntaf o %2 cyfres. Hidlwch y tabl i weld eraill.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nawr</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>y cyfeirnod</translation>
    </message>
    <message>
        <source>Dashed lines: %1.</source>
        <translation>Llinellau toredig: %1.</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Ailenwi…</translation>
    </message>
    <message>
        <source>Rename this lab</source>
        <translation>Ailenwi&apos;r labordy hwn</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Dileu</translation>
    </message>
    <message>
        <source>Delete this lab</source>
        <translation>Dileu&apos;r labordy hwn</translation>
    </message>
    <message>
        <source>Pin the settings that you want to move. The lab is saved with the project, and never changes a scenario.</source>
        <translation>Piniwch y gosodiadau rydych am eu symud. Cedwir y labordy gyda&apos;r prosiect, ac nid yw byth yn newid senario.</translation>
    </message>
    <message>
        <source>Uncertainty fan</source>
        <translation>Gwyntyll ansicrwydd</translation>
    </message>
    <message>
        <source>Make-up</source>
        <translation>Cyfansoddiad</translation>
    </message>
    <message>
        <source>Each cohort</source>
        <translation>Fesul carfan</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Dim byd</translation>
    </message>
    <message>
        <source>Lower chart</source>
        <translation>Siart isaf</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Newydd…</translation>
    </message>
    <message>
        <source>Start another lab</source>
        <translation>Dechrau labordy arall</translation>
    </message>
    <message>
        <source>Pin a setting…</source>
        <translation>Pinio gosodiad…</translation>
    </message>
    <message>
        <source>First lab</source>
        <translation>Labordy cyntaf</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Enw</translation>
    </message>
    <message>
        <source>Sensitivity lab</source>
        <translation>Labordy sensitifrwydd</translation>
    </message>
    <message>
        <source>Move any settings beside large charts, freeze a reference, or sweep one as a family of curves.</source>
        <translation>Symudwch unrhyw osodiadau wrth ymyl siartiau mawr, rhewch gyfeirnod, neu ysgubwch un fel teulu o gromliniau.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Rhewi</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Ailosod</translation>
    </message>
    <message>
        <source>Make the present curve the reference</source>
        <translation>Gwneud y gromlin bresennol yn gyfeirnod</translation>
    </message>
    <message>
        <source>Go back to the scenario&apos;s values</source>
        <translation>Mynd yn ôl i werthoedd y senario</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Cyflwyno</translation>
    </message>
    <message>
        <source>Fill the screen, or stop doing so (F11)</source>
        <translation>Llenwi&apos;r sgrin, neu beidio (F11)</translation>
    </message>
    <message>
        <source>There is no forecast with these values.</source>
        <translation>Nid oes rhagolwg gyda&apos;r gwerthoedd hyn.</translation>
    </message>
    <message>
        <source>A growth forecast never quite matches the homes and people that the company reported in its base year. Rebasing decides what becomes of the gap.</source>
        <translation>Nid yw rhagolwg twf byth yn cyfateb yn union i&apos;r cartrefi a&apos;r bobl a adroddodd y cwmni yn ei flwyddyn sylfaen. Ailsylfaenu sy&apos;n penderfynu beth a ddaw o&apos;r bwlch.</translation>
    </message>
    <message>
        <source>The upper chart has each option less the chosen one. See which close the gap and which carry it on.</source>
        <translation>Mae&apos;r siart uchaf yn dangos pob opsiwn llai&apos;r un a ddewiswyd. Gwelwch pa rai sy&apos;n cau&apos;r bwlch a pha rai sy&apos;n ei gario ymlaen.</translation>
    </message>
    <message>
        <source>Choose each option in turn, and watch demand below.</source>
        <translation>Dewiswch bob opsiwn yn ei dro, a gwyliwch y galw isod.</translation>
    </message>
    <message>
        <source>Without rebasing, the whole gap arrives as a step in the first year.</source>
        <translation>Heb ailsylfaenu, daw&apos;r bwlch cyfan fel cam yn y flwyddyn gyntaf.</translation>
    </message>
    <message>
        <source>Each option less the chosen one</source>
        <translation>Pob opsiwn llai&apos;r un a ddewiswyd</translation>
    </message>
    <message>
        <source>Occupancy: PHC falls while PCC rises</source>
        <translation>Deiliadaeth: PHC yn gostwng a PCC yn codi</translation>
    </message>
    <message>
        <source>Much of a home&apos;s water is shared: the garden, the washing machine, a leak. So a smaller household uses less in all, but more for each person.</source>
        <translation>Rhennir llawer o ddŵr cartref: yr ardd, y peiriant golchi, gollyngiad. Felly mae aelwyd lai yn defnyddio llai i gyd, ond mwy ar gyfer pob person.</translation>
    </message>
    <message>
        <source>Drag the population error to the left: the same homes now hold fewer people.</source>
        <translation>Llusgwch wall y boblogaeth i&apos;r chwith: mae llai o bobl yn yr un cartrefi nawr.</translation>
    </message>
    <message>
        <source>Use per home (PHC) falls, and use per head (PCC) rises. Nobody&apos;s habits changed.</source>
        <translation>Mae&apos;r defnydd fesul cartref (PHC) yn gostwng, a&apos;r defnydd y pen (PCC) yn codi. Ni newidiodd arferion neb.</translation>
    </message>
    <message>
        <source>Reset, and add homes with the other slider. The effect is the same.</source>
        <translation>Ailosodwch, ac ychwanegwch gartrefi gyda&apos;r llithrydd arall. Yr un yw&apos;r effaith.</translation>
    </message>
    <message>
        <source>Optants against compulsory metering</source>
        <translation>Dewiswyr yn erbyn mesuryddu gorfodol</translation>
    </message>
    <message>
        <source>Optants are small households who gain by a meter, and their leaving makes the unmeasured pool larger per home. Compulsory metering takes homes as they come, and saves only what the meter saves.</source>
        <translation>Aelwydydd bach sydd ar eu hennill o gael mesurydd yw dewiswyr, ac wrth iddynt adael mae mwy o bobl fesul cartref ymhlith y rhai heb fesurydd. Mae mesuryddu gorfodol yn cymryd cartrefi fel y dônt, ac yn arbed dim ond yr hyn y mae&apos;r mesurydd yn ei arbed.</translation>
    </message>
    <message>
        <source>Compare the strategies in the upper chart, then choose one with compulsory metering.</source>
        <translation>Cymharwch y strategaethau yn y siart uchaf, yna dewiswch un â mesuryddu gorfodol.</translation>
    </message>
    <message>
        <source>Move the optants&apos; occupancy towards 1, and watch the cohorts&apos; occupancies close up.</source>
        <translation>Symudwch ddeiliadaeth y dewiswyr tuag at 1, a gwyliwch ddeiliadaethau&apos;r carfanau&apos;n closio.</translation>
    </message>
    <message>
        <source>Optants calibrated as measured homes seem to save far more than the meter saving. Calibrate them as unmeasured ones, and compare the strategies again.</source>
        <translation>Mae dewiswyr a raddnodir fel cartrefi â mesurydd fel pe baent yn arbed llawer mwy nag arbediad y mesurydd. Graddnodwch nhw fel rhai heb fesurydd, a chymharwch y strategaethau eto.</translation>
    </message>
    <message>
        <source>Choosing dry years</source>
        <translation>Dewis blynyddoedd sych</translation>
    </message>
    <message>
        <source>The dry-year factor is how far demand in one dry year stood above the trend of the others. Which years count as dry is a judgement, and the whole plan scales with it.</source>
        <translation>Y ffactor blwyddyn sych yw faint yr oedd y galw mewn un flwyddyn sych uwchlaw tuedd y lleill. Mater o farn yw pa flynyddoedd sy&apos;n cyfrif yn sych, ac mae&apos;r cynllun cyfan yn newid gyda hynny.</translation>
    </message>
    <message>
        <source>The upper chart shows past demand and its trend. The lower one is the dry-year forecast.</source>
        <translation>Mae&apos;r siart uchaf yn dangos galw&apos;r gorffennol a&apos;i duedd. Rhagolwg y flwyddyn sych yw&apos;r un isaf.</translation>
    </message>
    <message>
        <source>Choose another dry year, and see the forecast move.</source>
        <translation>Dewiswch flwyddyn sych arall, a gwelwch y rhagolwg yn symud.</translation>
    </message>
    <message>
        <source>Type a shorter list of dry years. Those left out now pull the trend up, and the factor falls.</source>
        <translation>Teipiwch restr fyrrach o flynyddoedd sych. Mae&apos;r rhai a hepgorir nawr yn tynnu&apos;r duedd i fyny, ac mae&apos;r ffactor yn gostwng.</translation>
    </message>
    <message>
        <source>What a target hides</source>
        <translation>Beth mae targed yn ei guddio</translation>
    </message>
    <message>
        <source>A target bends the forecast to a promised figure, whatever the model says. The saving is assumed, not explained.</source>
        <translation>Mae targed yn plygu&apos;r rhagolwg at ffigur a addawyd, beth bynnag a ddywed y model. Caiff yr arbediad ei dybio, nid ei esbonio.</translation>
    </message>
    <message>
        <source>Drag the showers&apos; trend up. In 2049-50 the upper curve does not move.</source>
        <translation>Llusgwch duedd y cawodydd i fyny. Yn 2049-50 nid yw&apos;r gromlin uchaf yn symud.</translation>
    </message>
    <message>
        <source>The lower chart shows the line without the target: what has to be saved has grown.</source>
        <translation>Mae&apos;r siart isaf yn dangos y llinell heb y targed: mae&apos;r hyn y mae&apos;n rhaid ei arbed wedi tyfu.</translation>
    </message>
    <message>
        <source>Move the target itself, and ask what would deliver it.</source>
        <translation>Symudwch y targed ei hun, a gofynnwch beth fyddai&apos;n ei gyflawni.</translation>
    </message>
    <message>
        <source>Hypercube against random sampling</source>
        <translation>Hyperciwb yn erbyn hapsamplu</translation>
    </message>
    <message>
        <source>Random draws bunch up by chance. A Latin hypercube takes one draw from each equal slice of every input, so a few draws go further.</source>
        <translation>Mae tyniadau ar hap yn clystyru drwy siawns. Mae hyperciwb Lladin yn cymryd un tyniad o bob tafell gyfartal o bob mewnbwn, felly mae ychydig o dyniadau&apos;n mynd ymhellach.</translation>
    </message>
    <message>
        <source>With 50 random draws, change the seed a few times and watch the median wander.</source>
        <translation>Gyda 50 o dyniadau ar hap, newidiwch yr hedyn ychydig o weithiau a gwyliwch y canolrif yn crwydro.</translation>
    </message>
    <message>
        <source>Switch to the hypercube, and change the seed again.</source>
        <translation>Trowch at yr hyperciwb, a newidiwch yr hedyn eto.</translation>
    </message>
    <message>
        <source>The lower chart measures the gain: large for the mean, and smaller for a percentile.</source>
        <translation>Mae&apos;r siart isaf yn mesur y fantais: mawr ar gyfer y cymedr, a llai ar gyfer canradd.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Gwers</translation>
    </message>
    <message>
        <source>Open the six-zone example</source>
        <translation>Agor yr enghraifft chwe pharth</translation>
    </message>
    <message>
        <source>It has the weather and the metering strategies that every lesson needs.</source>
        <translation>Mae ganddi&apos;r tywydd a&apos;r strategaethau mesuryddu sydd eu hangen ar bob gwers.</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Gwersi</translation>
    </message>
    <message>
        <source>Six short lessons on the open project. Nothing that you move here changes it.</source>
        <translation>Chwe gwers fer ar y prosiect sydd ar agor. Nid oes dim a symudwch yma yn ei newid.</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Dadbinio</translation>
    </message>
    <message>
        <source>Draw a curve for each of several values</source>
        <translation>Llunio cromlin ar gyfer pob un o sawl gwerth</translation>
    </message>
    <message>
        <source>Scenario: %1</source>
        <translation>Senario: %1</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Cyfeirnod: %1</translation>
    </message>
    <message>
        <source>All zones</source>
        <translation>Pob parth</translation>
    </message>
    <message>
        <source>All cohorts</source>
        <translation>Pob carfan</translation>
    </message>
    <message>
        <source>Pin a setting</source>
        <translation>Pinio gosodiad</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Chwilio</translation>
    </message>
    <message>
        <source>people/home</source>
        <translation>pobl/cartref</translation>
    </message>
    <message>
        <source>% of homes</source>
        <translation>% o gartrefi</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Llawlyfr</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Canfod ar y dudalen hon</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Yn ôl</translation>
    </message>
    <message>
        <source>The page before (Alt+Left)</source>
        <translation>Y dudalen flaenorol (Alt+Left)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Cynnwys</translation>
    </message>
    <message>
        <source>Every page of the manual, which is in English</source>
        <translation>Pob tudalen o&apos;r llawlyfr, sydd yn Saesneg</translation>
    </message>
    <message>
        <source>Growth from local authority projections</source>
        <translation>Twf o amcanestyniadau awdurdodau lleol</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Cyfrannau</translation>
    </message>
    <message>
        <source>Share of the area (%)</source>
        <translation>Cyfran o&apos;r ardal (%)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Mewngludo</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ychwanegu</translation>
    </message>
    <message>
        <source>Find an area</source>
        <translation>Canfod ardal</translation>
    </message>
    <message>
        <source>Give areas the same zone to join them. Add an area twice to divide it between zones.</source>
        <translation>Rhowch yr un parth i ardaloedd i&apos;w huno. Ychwanegwch ardal ddwywaith i&apos;w rhannu rhwng parthau.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Tynnu</translation>
    </message>
    <message>
        <source>Shares from a file…</source>
        <translation>Cyfrannau o ffeil…</translation>
    </message>
    <message>
        <source>Name of the forecast</source>
        <translation>Enw&apos;r rhagolwg</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, yn %2</translation>
    </message>
    <message>
        <source>A table of area, zone and share</source>
        <translation>Tabl o area, zone a share</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls)</source>
        <translation>Tablau (*.csv *.tsv *.txt *.xlsx *.xls)</translation>
    </message>
    <message>
        <source>Row %1 needs a zone and a share.</source>
        <translation>Mae angen parth a chyfran ar res %1.</translation>
    </message>
    <message>
        <source>Give the forecast a name.</source>
        <translation>Rhowch enw i&apos;r rhagolwg.</translation>
    </message>
    <message>
        <source>Type an area&apos;s name and press Enter to add it.</source>
        <translation>Teipiwch enw ardal a phwyswch Enter i&apos;w hychwanegu.</translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>Ni fewngludwyd dim</translation>
    </message>
    <message>
        <source>%1: %2 rows added, %3 replaced, %4 unchanged and %5 removed.</source>
        <translation>%1: ychwanegwyd %2 o resi, disodlwyd %3, %4 heb newid a thynnwyd %5.</translation>
    </message>
    <message>
        <source>Into the table</source>
        <translation>I&apos;r tabl</translation>
    </message>
    <message>
        <source>The ONS household projections, or a table of area, year, population and properties</source>
        <translation>Amcanestyniadau aelwydydd yr ONS, neu dabl o area, year, population a properties</translation>
    </message>
    <message>
        <source>Save a blank input workbook</source>
        <translation>Cadw llyfr gwaith mewnbwn gwag</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Llyfr gwaith (*.xlsx)</translation>
    </message>
    <message>
        <source>%1 has %2 people in %3 homes</source>
        <translation>Mae gan %1 %2 o bobl mewn %3 o gartrefi</translation>
    </message>
    <message>
        <source>In the growth forecast for that year, %1.</source>
        <translation>Yn y rhagolwg twf ar gyfer y flwyddyn honno: %1.</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Prosiect newydd</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Canslo</translation>
    </message>
    <message>
        <source>Leave, and lose what you have entered?</source>
        <translation>Gadael, a cholli&apos;r hyn rydych wedi&apos;i roi?</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Gadael</translation>
    </message>
    <message>
        <source>Each zone needs a forecast of its people and homes. Take it from the Office for National Statistics&apos; household projections as downloaded, from a file of your own, or type it in.</source>
        <translation>Mae angen rhagolwg o&apos;i bobl a&apos;i gartrefi ar bob parth. Cymerwch ef o amcanestyniadau aelwydydd y Swyddfa Ystadegau Gwladol fel y&apos;u lawrlwythwyd, o&apos;ch ffeil eich hun, neu teipiwch ef.</translation>
    </message>
    <message>
        <source>From the ONS projections…</source>
        <translation>O amcanestyniadau&apos;r ONS…</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>O ffeil…</translation>
    </message>
    <message>
        <source>Add a zone to type in…</source>
        <translation>Ychwanegu parth i&apos;w deipio…</translation>
    </message>
    <message>
        <source>The forecast starts from one year&apos;s annual return. Type or paste each zone&apos;s people, homes and household demand, for measured and unmeasured homes.</source>
        <translation>Mae&apos;r rhagolwg yn dechrau o ffurflen flynyddol un flwyddyn. Teipiwch neu gludwch bobl, cartrefi a galw aelwydydd pob parth, ar gyfer cartrefi â mesurydd a heb fesurydd.</translation>
    </message>
    <message>
        <source>Everything else starts at its default. Metering, trends, weather and targets each have a page of their own.</source>
        <translation>Mae popeth arall yn dechrau ar ei ragosodiad. Mae gan fesuryddu, tueddiadau, tywydd a thargedau dudalen yr un.</translation>
    </message>
    <message>
        <source>Add zone</source>
        <translation>Ychwanegu parth</translation>
    </message>
    <message>
        <source>Choose the base year</source>
        <translation>Dewiswch y flwyddyn sylfaen</translation>
    </message>
    <message>
        <source>1 of 3: Zones and their growth</source>
        <translation>1 o 3: Parthau a&apos;u twf</translation>
    </message>
    <message>
        <source>2 of 3: The base year</source>
        <translation>2 o 3: Y flwyddyn sylfaen</translation>
    </message>
    <message>
        <source>3 of 3: Your first forecast</source>
        <translation>3 o 3: Eich rhagolwg cyntaf</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Gorffen</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nesaf</translation>
    </message>
    <message>
        <source>The lists on the left can change this.</source>
        <translation>Gall y rhestrau ar y chwith newid hyn.</translation>
    </message>
    <message>
        <source>The checks found nothing wrong.</source>
        <translation>Ni chanfu&apos;r gwiriadau ddim o&apos;i le.</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>clipfwrdd y system</translation>
    </message>
    <message>
        <source>As understood</source>
        <translation>Fel y&apos;i deallwyd</translation>
    </message>
    <message>
        <source>Forget my choices</source>
        <translation>Anghofio fy newisiadau</translation>
    </message>
    <message>
        <source>Import from %1</source>
        <translation>Mewngludo o %1</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Plot</translation>
    </message>
    <message>
        <source>The file as it is</source>
        <translation>Y ffeil fel y mae</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Yn darllen…</translation>
    </message>
    <message>
        <source>Rows understood: %1</source>
        <translation>Rhesi a ddeallwyd: %1</translation>
    </message>
    <message>
        <source>This cannot be imported yet: see the checks below</source>
        <translation>Ni ellir mewngludo hwn eto: gweler y gwiriadau isod</translation>
    </message>
    <message>
        <source>%1, with your choices for the last file like it</source>
        <translation>%1, gyda&apos;ch dewisiadau ar gyfer y ffeil debyg ddiwethaf</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colofnau</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Rhifau</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Dyddiadau</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Amseroedd</translation>
    </message>
    <message>
        <source>Work it out</source>
        <translation>Awtomatig</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Ateb</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Dewis…</translation>
    </message>
    <message>
        <source>(found in the layout)</source>
        <translation>(canfuwyd yn y cynllun)</translation>
    </message>
    <message>
        <source>Always &quot;%1&quot;</source>
        <translation>Bob amser &quot;%1&quot;</translation>
    </message>
    <message>
        <source>One value for all rows…</source>
        <translation>Un gwerth i bob rhes…</translation>
    </message>
    <message>
        <source>The value for every row</source>
        <translation>Y gwerth ar gyfer pob rhes</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Uned %1</translation>
    </message>
    <message>
        <source>As headed</source>
        <translation>Fel y pennawd</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Rhes %1</translation>
    </message>
    <message>
        <source>Headings</source>
        <translation>Penawdau</translation>
    </message>
    <message>
        <source>Years run</source>
        <translation>Blynyddoedd</translation>
    </message>
    <message>
        <source>Down a column</source>
        <translation>I lawr colofn</translation>
    </message>
    <message>
        <source>Across the headings</source>
        <translation>Ar draws y penawdau</translation>
    </message>
    <message>
        <source>2022 means</source>
        <translation>Ystyr 2022</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Marc degol</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>Pwynt: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>Atalnod: 1.234,5</translation>
    </message>
    <message>
        <source>Day first: 31/01</source>
        <translation>Dydd yn gyntaf: 31/01</translation>
    </message>
    <message>
        <source>Month first: 01/31</source>
        <translation>Mis yn gyntaf: 01/31</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Gwahanydd</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Atalnod</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Hanner colon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Bar</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Bylchau</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Amgodiad</translation>
    </message>
    <message>
        <source>Insert a row in %1</source>
        <translation>Mewnosod rhes yn %1</translation>
    </message>
    <message>
        <source>Delete rows of %1</source>
        <translation>Dileu rhesi o %1</translation>
    </message>
    <message>
        <source>Clear cells of %1</source>
        <translation>Clirio celloedd %1</translation>
    </message>
    <message>
        <source>Paste into %1</source>
        <translation>Gludo i %1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Golygu %1</translation>
    </message>
    <message>
        <source>The copied cells have more rows than there is room for.</source>
        <translation>Mae gan y celloedd a gopïwyd fwy o resi nag y mae lle iddynt.</translation>
    </message>
    <message>
        <source>Paste higher up, or copy fewer rows.</source>
        <translation>Gludwch yn uwch i fyny, neu copïwch lai o resi.</translation>
    </message>
    <message>
        <source>Paste settings</source>
        <translation>Gludo gosodiadau</translation>
    </message>
    <message>
        <source>Revert settings</source>
        <translation>Adfer gosodiadau</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Newid %1</translation>
    </message>
    <message>
        <source>, for all zones</source>
        <translation>, ar gyfer pob parth</translation>
    </message>
    <message>
        <source>, for all cohorts</source>
        <translation>, ar gyfer pob carfan</translation>
    </message>
    <message>
        <source>Not used in %1, which has %2: %3</source>
        <translation>Ni ddefnyddir yn %1, sydd â %2: %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit the column %2.</source>
        <translation>Nid yw &quot;%1&quot; yn addas i&apos;r golofn %2.</translation>
    </message>
    <message>
        <source>Write it like %1.</source>
        <translation>Ysgrifennwch ef fel %1.</translation>
    </message>
    <message>
        <source>Owned
(share)</source>
        <translation>Perchen
(cyfran)</translation>
    </message>
    <message>
        <source>Volume
(l/use)</source>
        <translation>Cyfaint
(l/tro)</translation>
    </message>
    <message>
        <source>Volume
slope</source>
        <translation>Goledd
cyfaint</translation>
    </message>
    <message>
        <source>Uses
a day</source>
        <translation>Troeon
y dydd</translation>
    </message>
    <message>
        <source>Uses
slope</source>
        <translation>Goledd
troeon</translation>
    </message>
    <message>
        <source>Value that trends</source>
        <translation>Gwerth â thuedd</translation>
    </message>
    <message>
        <source>No trends are in force.</source>
        <translation>Nid oes tueddiadau mewn grym.</translation>
    </message>
    <message>
        <source>Trends in force:
%1</source>
        <translation>Tueddiadau mewn grym:
%1</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Corff</translation>
    </message>
    <message>
        <source>Clothes</source>
        <translation>Dillad</translation>
    </message>
    <message>
        <source>Dishes</source>
        <translation>Llestri</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Arall</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Tu allan</translation>
    </message>
    <message>
        <source>Category shares</source>
        <translation>Cyfrannau categori</translation>
    </message>
    <message>
        <source>A home&apos;s use is ownership × volume × frequency, summed. Calibration holds the base year to the annual return, so a change here shows in later years.</source>
        <translation>Defnydd cartref yw swm perchnogaeth × cyfaint × amlder. Mae graddnodi&apos;n clymu&apos;r flwyddyn sylfaen wrth y ffurflen flynyddol, felly mae newid yma i&apos;w weld mewn blynyddoedd diweddarach.</translation>
    </message>
    <message>
        <source>How appliances and habits change over the years.</source>
        <translation>Sut mae offer ac arferion yn newid dros y blynyddoedd.</translation>
    </message>
    <message>
        <source>How each component is divided between the six uses that the regulator asks for. Each row adds up to 1.</source>
        <translation>Sut y rhennir pob cydran rhwng y chwe defnydd y mae&apos;r rheoleiddiwr yn gofyn amdanynt. Mae pob rhes yn adio i 1.</translation>
    </message>
    <message>
        <source>Nothing has been edited yet.</source>
        <translation>Nid oes dim wedi&apos;i olygu eto.</translation>
    </message>
    <message>
        <source>Metering plan</source>
        <translation>Cynllun mesuryddu</translation>
    </message>
    <message>
        <source>All tables</source>
        <translation>Pob tabl</translation>
    </message>
    <message>
        <source>Everything that you have entered, as the project file holds it.</source>
        <translation>Popeth rydych wedi&apos;i roi, fel y mae yn ffeil y prosiect.</translation>
    </message>
    <message>
        <source>From the base year&apos;s weather to a normal year, and from that to a dry year and its peak.</source>
        <translation>O dywydd y flwyddyn sylfaen i flwyddyn arferol, ac o honno i flwyddyn sych a&apos;i brig.</translation>
    </message>
    <message>
        <source>Saving at equal occupancy (%)</source>
        <translation>Arbediad ar yr un ddeiliadaeth (%)</translation>
    </message>
    <message>
        <source>Homes in %1</source>
        <translation>Cartrefi yn %1</translation>
    </message>
    <message>
        <source>Meter savings</source>
        <translation>Arbedion mesurydd</translation>
    </message>
    <message>
        <source>Implied savings</source>
        <translation>Arbedion ymhlyg</translation>
    </message>
    <message>
        <source>Growth and rebasing</source>
        <translation>Twf ac ailsylfaenu</translation>
    </message>
    <message>
        <source>A growth forecast seldom starts at the annual return. Rebasing joins the two.</source>
        <translation>Anaml y mae rhagolwg twf yn dechrau ar y ffurflen flynyddol. Mae ailsylfaenu&apos;n cysylltu&apos;r ddau.</translation>
    </message>
    <message>
        <source>Which homes gain a meter, and what they save.</source>
        <translation>Pa gartrefi sy&apos;n cael mesurydd, a beth maent yn ei arbed.</translation>
    </message>
    <message>
        <source>A promised consumption per head, which the forecast is bent to meet.</source>
        <translation>Defnydd y pen a addawyd, y plygir y rhagolwg i&apos;w gyrraedd.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ychwanegu…</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (parod)</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ychwanegu %1</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Ailenwi %1</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Dileu %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is deleted, with its data and settings. Undo brings it back.</source>
        <translation>Dilëwyd &quot;%1&quot;, ynghyd â&apos;r data a&apos;r gosodiadau. Gallwch ei adfer drwy Dadwneud.</translation>
    </message>
    <message>
        <source>zone</source>
        <translation>parth</translation>
    </message>
    <message>
        <source>A new zone gets empty rows in the annual returns and growth tables, for you to fill in.</source>
        <translation>Mae parth newydd yn cael rhesi gwag yn nhablau&apos;r ffurflenni blynyddol a thwf, i chi eu llenwi.</translation>
    </message>
    <message>
        <source>Cohorts</source>
        <translation>Carfanau</translation>
    </message>
    <message>
        <source>cohort</source>
        <translation>carfan</translation>
    </message>
    <message>
        <source>A new cohort, such as change of occupier, gets a column in the metering plan.</source>
        <translation>Mae carfan newydd, fel newid deiliad, yn cael colofn yn y cynllun mesuryddu.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Cydrannau</translation>
    </message>
    <message>
        <source>component</source>
        <translation>cydran</translation>
    </message>
    <message>
        <source>A new use of water, such as hot_tub, gets a row among the micro-components.</source>
        <translation>Mae defnydd newydd o ddŵr, fel hot_tub, yn cael rhes ymhlith y microgydrannau.</translation>
    </message>
    <message>
        <source>Zones and cohorts</source>
        <translation>Parthau a charfanau</translation>
    </message>
    <message>
        <source>What the company is divided into. A new name reaches every table and setting.</source>
        <translation>Sut y rhennir y cwmni. Mae enw newydd yn cyrraedd pob tabl a gosodiad.</translation>
    </message>
    <message>
        <source>One of your own…</source>
        <translation>Un eich hun…</translation>
    </message>
    <message>
        <source>Add an overlay</source>
        <translation>Ychwanegu troshaen</translation>
    </message>
    <message>
        <source>Add overlay</source>
        <translation>Ychwanegu troshaen</translation>
    </message>
    <message>
        <source>Overlays and climate</source>
        <translation>Troshaenau a hinsawdd</translation>
    </message>
    <message>
        <source>Uplifts that multiply the whole forecast, such as the effect of COVID-19 or of a warmer climate.</source>
        <translation>Codiadau sy&apos;n lluosi&apos;r rhagolwg cyfan, fel effaith COVID-19 neu hinsawdd gynhesach.</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Astudiaethau</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Adolygu</translation>
    </message>
    <message>
        <source>Classroom</source>
        <translation>Dosbarth</translation>
    </message>
    <message>
        <source>Differences between scenarios</source>
        <translation>Gwahaniaethau rhwng senarios</translation>
    </message>
    <message>
        <source>Differences are from the scenario in the toolbar.</source>
        <translation>Mesurir y gwahaniaethau o&apos;r senario yn y bar offer.</translation>
    </message>
    <message>
        <source>Household demand for the scenario in the toolbar. It follows every edit. Click a point to see how it was worked out.</source>
        <translation>Galw aelwydydd ar gyfer y senario yn y bar offer. Mae&apos;n dilyn pob golygiad. Cliciwch bwynt i weld sut y&apos;i cyfrifwyd.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Llinellau</translation>
    </message>
    <message>
        <source>One, and without climate</source>
        <translation>Un, a heb yr hinsawdd</translation>
    </message>
    <message>
        <source>Each planning scenario</source>
        <translation>Pob senario cynllunio</translation>
    </message>
    <message>
        <source>Each stage of the method</source>
        <translation>Pob cam o&apos;r dull</translation>
    </message>
    <message>
        <source>Who uses the water, and what for.</source>
        <translation>Pwy sy&apos;n defnyddio&apos;r dŵr, ac i beth.</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Pentwr</translation>
    </message>
    <message>
        <source>Compare scenarios</source>
        <translation>Cymharu senarios</translation>
    </message>
    <message>
        <source>Several scenarios at once, and how far apart they are.</source>
        <translation>Sawl senario ar unwaith, a pha mor bell ydynt oddi wrth ei gilydd.</translation>
    </message>
    <message>
        <source>What this scenario changes</source>
        <translation>Beth mae&apos;r senario hwn yn ei newid</translation>
    </message>
    <message>
        <source>Add child…</source>
        <translation>Plentyn newydd…</translation>
    </message>
    <message>
        <source>Duplicate…</source>
        <translation>Dyblygu…</translation>
    </message>
    <message>
        <source>Inherits from</source>
        <translation>Yn etifeddu o</translation>
    </message>
    <message>
        <source>Describe scenario</source>
        <translation>Disgrifio senario</translation>
    </message>
    <message>
        <source>Nothing: only the built-in defaults</source>
        <translation>Dim: rhagosodiadau&apos;r rhaglen yn unig</translation>
    </message>
    <message>
        <source>Add scenario</source>
        <translation>Ychwanegu senario</translation>
    </message>
    <message>
        <source>Duplicate scenario</source>
        <translation>Dyblygu senario</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>Copi o %1</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>Ailenwi senario</translation>
    </message>
    <message>
        <source>Change parent</source>
        <translation>Newid rhiant</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>Dileu senario</translation>
    </message>
    <message>
        <source>A scenario inherits every setting that it does not change. If you delete one, its children keep what they inherited.</source>
        <translation>Mae senario&apos;n etifeddu pob gosodiad nad yw&apos;n ei newid. Os dilëwch un, mae ei blant yn cadw&apos;r hyn a etifeddwyd.</translation>
    </message>
    <message>
        <source>Changed only</source>
        <translation>Newidiadau&apos;n unig</translation>
    </message>
    <message>
        <source>Search by name or key</source>
        <translation>Chwilio yn ôl enw neu allwedd</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Pob gosodiad</translation>
    </message>
    <message>
        <source>Every assumption that Tapcast has, for any zone or cohort.</source>
        <translation>Pob tybiaeth sydd gan Tapcast, ar gyfer unrhyw barth neu garfan.</translation>
    </message>
    <message>
        <source>This table is filled in once there is a forecast.</source>
        <translation>Llenwir y tabl hwn pan fydd rhagolwg.</translation>
    </message>
    <message>
        <source>This scenario has nothing to list here.</source>
        <translation>Nid oes gan y senario hon ddim i&apos;w restru yma.</translation>
    </message>
    <message>
        <source>+ Add a point</source>
        <translation>+ Pwynt newydd</translation>
    </message>
    <message>
        <source>Add a point to %1</source>
        <translation>Ychwanegu pwynt at %1</translation>
    </message>
    <message>
        <source>Year of point %1</source>
        <translation>Blwyddyn pwynt %1</translation>
    </message>
    <message>
        <source>Remove point %1</source>
        <translation>Tynnu pwynt %1</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Adfer</translation>
    </message>
    <message>
        <source>Inherit this value again (F8)</source>
        <translation>Etifeddu&apos;r gwerth hwn eto (F8)</translation>
    </message>
    <message>
        <source>Spread…</source>
        <translation>Gwasgariad…</translation>
    </message>
    <message>
        <source>Say how uncertain this value is</source>
        <translation>Nodi pa mor ansicr yw&apos;r gwerth hwn</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Nodyn…</translation>
    </message>
    <message>
        <source>Say where this value came from</source>
        <translation>Nodi o ble y daeth y gwerth hwn</translation>
    </message>
    <message>
        <source>Setting key: %1</source>
        <translation>Allwedd y gosodiad: %1</translation>
    </message>
    <message>
        <source>Except: %1</source>
        <translation>Ac eithrio: %1</translation>
    </message>
    <message>
        <source>Spread: %1, %2</source>
        <translation>Gwasgariad: %1, %2</translation>
    </message>
    <message>
        <source>There is already a point in that year.</source>
        <translation>Mae pwynt yn y flwyddyn honno eisoes.</translation>
    </message>
    <message>
        <source>Revert %1</source>
        <translation>Adfer %1</translation>
    </message>
    <message>
        <source>Change the spread of %1</source>
        <translation>Newid gwasgariad %1</translation>
    </message>
    <message>
        <source>Where did this value come from?</source>
        <translation>O ble y daeth y gwerth hwn?</translation>
    </message>
    <message>
        <source>Note on %1</source>
        <translation>Nodyn ar %1</translation>
    </message>
    <message>
        <source>Bold: this scenario&apos;s. Plain: inherited. Grey: default. *Differs by cohort.</source>
        <translation>Trwm: y senario hwn. Plaen: etifeddwyd. Llwyd: diofyn. *Yn amrywio yn ôl carfan.</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Hidlo yn ôl enw</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>Mewnosod rhes</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Dileu rhesi</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Mewngludo…</translation>
    </message>
    <message>
        <source>This table is empty. Import a file, paste cells from a spreadsheet, or type in its first row.</source>
        <translation>Mae&apos;r tabl hwn yn wag. Mewngludwch ffeil, gludwch gelloedd o daenlen, neu teipiwch yn ei res gyntaf.</translation>
    </message>
    <message>
        <source>Assumed rows</source>
        <translation>Rhesi tybiedig</translation>
    </message>
    <message>
        <source>Copy them up to edit</source>
        <translation>Eu copïo i&apos;w golygu</translation>
    </message>
    <message>
        <source>Copy the assumed rows</source>
        <translation>Copïo&apos;r rhesi tybiedig</translation>
    </message>
    <message>
        <source>Assumed until you give your own</source>
        <translation>Tybiedig nes i chi roi eich rhai eich hun</translation>
    </message>
    <message>
        <source>Zone shown</source>
        <translation>Parth a ddangosir</translation>
    </message>
    <message>
        <source>Cohort shown</source>
        <translation>Carfan a ddangosir</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Yn gymwys i</translation>
    </message>
    <message>
        <source>This applies where the household model is the regression. Choose it on the Coefficients tab.</source>
        <translation>Mae hyn yn gymwys lle mai&apos;r atchweliad yw&apos;r model aelwydydd. Dewiswch ef ar y tab Cyfernodau.</translation>
    </message>
    <message>
        <source>Base-year mean</source>
        <translation>Cymedr bl. sylfaen</translation>
    </message>
    <message>
        <source>Adds (l/home/day)</source>
        <translation>Yn adio (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>Total saving: penetration × coefficient</source>
        <translation>Cyfanswm arbed: treiddiad × cyfernod</translation>
    </message>
    <message>
        <source>Meter penetration (%)</source>
        <translation>Treiddiad mesuryddion (%)</translation>
    </message>
    <message>
        <source>Zones&apos; base years</source>
        <translation>Blwyddyn sylfaen y parthau</translation>
    </message>
    <message>
        <source>Calibration moves the curve by %1 l/home/day in %2, to pass through its base year.</source>
        <translation>Mae graddnodi&apos;n symud y gromlin %1 l/cartref/dydd yn %2, i fynd drwy ei flwyddyn sylfaen.</translation>
    </message>
    <message>
        <source>Change in use per home (%)</source>
        <translation>Newid mewn defnydd fesul cartref (%)</translation>
    </message>
    <message>
        <source>The central trend changes use by %1% by %2.</source>
        <translation>Mae&apos;r duedd ganolog yn newid y defnydd %1% erbyn %2.</translation>
    </message>
    <message>
        <source>Residuals need five years of annual returns.</source>
        <translation>Mae angen pum mlynedd o ffurflenni blynyddol ar weddillion.</translation>
    </message>
    <message>
        <source>Past residuals</source>
        <translation>Gweddillion blaenorol</translation>
    </message>
    <message>
        <source>Reported less modelled (%)</source>
        <translation>Adroddwyd llai modelwyd (%)</translation>
    </message>
    <message>
        <source>With weather</source>
        <translation>Gyda&apos;r tywydd</translation>
    </message>
    <message>
        <source>Use drifts from the model by %1% a year (± %2).</source>
        <translation>Mae&apos;r defnydd yn drifftio o&apos;r model %1% y flwyddyn (± %2).</translation>
    </message>
    <message>
        <source>Of what is left, %1 explains %2%.</source>
        <translation>O&apos;r hyn sy&apos;n weddill, mae %1 yn esbonio %2%.</translation>
    </message>
    <message>
        <source>That gives a normal-year factor of %1.</source>
        <translation>Mae hynny&apos;n rhoi ffactor blwyddyn arferol o %1.</translation>
    </message>
    <message>
        <source>In %1 the regression gives %2 %3 and micro-components %4: a difference of %5%.</source>
        <translation>Yn %1 mae&apos;r atchweliad yn rhoi %2 %3 a&apos;r microgydrannau %4: gwahaniaeth o %5%.</translation>
    </message>
    <message>
        <source>Coefficients in use</source>
        <translation>Cyfernodau ar waith</translation>
    </message>
    <message>
        <source>Type a value for</source>
        <translation>Teipio gwerth ar gyfer</translation>
    </message>
    <message>
        <source>Fit a model</source>
        <translation>Ffitio model</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Gweddillion</translation>
    </message>
    <message>
        <source>Both models</source>
        <translation>Y ddau fodel</translation>
    </message>
    <message>
        <source>Use per home from a regression on who lives there and in what, in place of micro-components.</source>
        <translation>Defnydd fesul cartref o atchweliad ar bwy sy&apos;n byw yno ac ym mha fath o gartref, yn lle microgydrannau.</translation>
    </message>
    <message>
        <source>This scenario has the same data and settings as %1.

Choose another scenario, or another file, to compare it with.</source>
        <translation>Mae gan y senario hwn yr un data a gosodiadau â %1.

Dewiswch senario arall, neu ffeil arall, i&apos;w gymharu.</translation>
    </message>
    <message>
        <source>From %1 in %2 to %3 %4 here.</source>
        <translation>O %1 yn %2 i %3 %4 yma.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Newid</translation>
    </message>
    <message>
        <source>Change in %1</source>
        <translation>Newid yn %1</translation>
    </message>
    <message>
        <source>Raises it</source>
        <translation>Yn ei godi</translation>
    </message>
    <message>
        <source>Lowers it</source>
        <translation>Yn ei ostwng</translation>
    </message>
    <message>
        <source>This project</source>
        <translation>Y prosiect hwn</translation>
    </message>
    <message>
        <source>Every cell that differs between the files</source>
        <translation>Pob cell sy&apos;n wahanol rhwng y ffeiliau</translation>
    </message>
    <message>
        <source>Changes and their effects</source>
        <translation>Newidiadau a&apos;u heffeithiau</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Dechrau o</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>Ffeil arall…</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Cymharu â</translation>
    </message>
    <message>
        <source>Projects (*.tapcast *.xlsx *.xls)</source>
        <translation>Prosiectau (*.tapcast *.xlsx *.xls)</translation>
    </message>
    <message>
        <source>in this project</source>
        <translation>yn y prosiect hwn</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Beth newidiodd</translation>
    </message>
    <message>
        <source>How the scenario in the toolbar differs from another, or from a draft, and what each change does.</source>
        <translation>Sut mae&apos;r senario yn y bar offer yn wahanol i un arall, neu i ddrafft, a beth mae pob newid yn ei wneud.</translation>
    </message>
    <message>
        <source>Explain a number</source>
        <translation>Esbonio rhif</translation>
    </message>
    <message>
        <source>Each formula with your numbers in it. Open a row to go down towards the inputs.</source>
        <translation>Pob fformiwla gyda&apos;ch rhifau chi ynddi. Agorwch res i fynd i lawr tuag at y mewnbynnau.</translation>
    </message>
    <message>
        <source>Go to this input</source>
        <translation>Mynd i&apos;r mewnbwn hwn</translation>
    </message>
    <message>
        <source>Working or source</source>
        <translation>Cyfrifiad neu ffynhonnell</translation>
    </message>
    <message>
        <source>%1 in %2: %3</source>
        <translation>%1 yn %2: %3</translation>
    </message>
    <message>
        <source>Explain</source>
        <translation>Esbonio</translation>
    </message>
    <message>
        <source>Figure %1.</source>
        <translation>Ffigur %1.</translation>
    </message>
    <message>
        <source>Table %1.</source>
        <translation>Tabl %1.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Tudalen %1 o %2</translation>
    </message>
    <message>
        <source>Every scenario</source>
        <translation>Pob senario</translation>
    </message>
    <message>
        <source>This scenario</source>
        <translation>Y senario hwn</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Popeth</translation>
    </message>
    <message>
        <source>Values without a note</source>
        <translation>Gwerthoedd heb nodyn</translation>
    </message>
    <message>
        <source>Assumed defaults</source>
        <translation>Rhagosodiadau tybiedig</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Dangos</translation>
    </message>
    <message>
        <source>Every value that was set, and every default that is only assumed. Double-click one to go to it.</source>
        <translation>Pob gwerth a osodwyd, a phob rhagosodiad nad yw ond yn dybiedig. Cliciwch ddwywaith ar un i fynd ato.</translation>
    </message>
    <message>
        <source>Fingerprint: %1</source>
        <translation>Ôl bys: %1</translation>
    </message>
    <message>
        <source>Water demand forecast, scenario &quot;%1&quot;</source>
        <translation>Rhagolwg o&apos;r galw am ddŵr, senario &quot;%1&quot;</translation>
    </message>
    <message>
        <source>A report cannot be saved as this kind of file.</source>
        <translation>Ni ellir cadw adroddiad fel y math hwn o ffeil.</translation>
    </message>
    <message>
        <source>End the name with .pdf or .xlsx.</source>
        <translation>Rhowch .pdf neu .xlsx ar ddiwedd yr enw.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Cadwyd %1</translation>
    </message>
    <message>
        <source>Planning table</source>
        <translation>Tabl cynllunio</translation>
    </message>
    <message>
        <source>Export every zone…</source>
        <translation>Allgludo pob parth…</translation>
    </message>
    <message>
        <source>Write the report…</source>
        <translation>Llunio&apos;r adroddiad…</translation>
    </message>
    <message>
        <source>A PDF to append to a plan, or a workbook with every year.</source>
        <translation>PDF i&apos;w atodi i gynllun, neu lyfr gwaith gyda phob blwyddyn.</translation>
    </message>
    <message>
        <source>Row mapping</source>
        <translation>Mapiad rhesi</translation>
    </message>
    <message>
        <source>Report and tables</source>
        <translation>Adroddiad a thablau</translation>
    </message>
    <message>
        <source>The scenario in the toolbar as a report, and in the regulator&apos;s rows and units.</source>
        <translation>Y senario yn y bar offer fel adroddiad, ac yn rhesi ac unedau&apos;r rheoleiddiwr.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Mewnbwn</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Astudiaeth</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Swm gwirio</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Fel y cyhoeddwyd</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Gwahanol</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Heb ei wirio</translation>
    </message>
    <message>
        <source>Published by %1 on %2, with Tapcast %3.</source>
        <translation>Cyhoeddwyd gan %1 ar %2, gyda Tapcast %3.</translation>
    </message>
    <message>
        <source>Verify again</source>
        <translation>Gwirio eto</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Canfyddiadau</translation>
    </message>
    <message>
        <source>Publish…</source>
        <translation>Cyhoeddi…</translation>
    </message>
    <message>
        <source>Verifying shows that the results follow from the inputs, not who made them. Compare the fingerprint with the one in the company&apos;s report.</source>
        <translation>Mae gwirio&apos;n dangos bod y canlyniadau&apos;n deillio o&apos;r mewnbynnau, nid pwy a&apos;u gwnaeth. Cymharwch yr ôl bys â&apos;r un yn adroddiad y cwmni.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Wedi stopio.</translation>
    </message>
    <message>
        <source>Publishing runs every scenario, fan and study, and stores the results with a fingerprint of the inputs. Then save the project and send the file.</source>
        <translation>Mae cyhoeddi&apos;n rhedeg pob senario, gwyntyll ac astudiaeth, ac yn storio&apos;r canlyniadau gydag ôl bys o&apos;r mewnbynnau. Yna cadwch y prosiect ac anfonwch y ffeil.</translation>
    </message>
    <message>
        <source>Recomputing everything…</source>
        <translation>Yn ailgyfrifo popeth…</translation>
    </message>
    <message>
        <source>This project has not been published.</source>
        <translation>Nid yw&apos;r prosiect hwn wedi&apos;i gyhoeddi.</translation>
    </message>
    <message>
        <source>What is being published?</source>
        <translation>Beth sy&apos;n cael ei gyhoeddi?</translation>
    </message>
    <message>
        <source>Published. Save the project to keep it.</source>
        <translation>Wedi&apos;i gyhoeddi. Cadwch y prosiect er mwyn peidio â cholli hyn.</translation>
    </message>
    <message>
        <source>Nothing was published, since the project changed meanwhile.</source>
        <translation>Ni chyhoeddwyd dim, gan fod y prosiect wedi newid yn y cyfamser.</translation>
    </message>
    <message>
        <source>Publish and verify</source>
        <translation>Cyhoeddi a gwirio</translation>
    </message>
    <message>
        <source>Whether the stored results follow from the inputs that are in the file now.</source>
        <translation>A yw&apos;r canlyniadau a storiwyd yn deillio o&apos;r mewnbynnau sydd yn y ffeil nawr.</translation>
    </message>
    <message>
        <source>Edit the study&apos;s %1</source>
        <translation>Golygu %1 yr astudiaeth</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Heb ei osod</translation>
    </message>
    <message>
        <source>GeoJSON (*.geojson *.json)</source>
        <translation>GeoJSON (*.geojson *.json)</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Llwytho…</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>Llwytho %1</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>Allgludo %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Tynnu %1</translation>
    </message>
    <message>
        <source>linked</source>
        <translation>cysylltwyd</translation>
    </message>
    <message>
        <source>none</source>
        <translation>dim</translation>
    </message>
    <message>
        <source>Further tables</source>
        <translation>Tablau pellach</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opsiynau</translation>
    </message>
    <message>
        <source>Export patterns…</source>
        <translation>Allgludo patrymau…</translation>
    </message>
    <message>
        <source>Export for EPANET…</source>
        <translation>Allgludo i EPANET…</translation>
    </message>
    <message>
        <source>Export for EPANET</source>
        <translation>Allgludo i EPANET</translation>
    </message>
    <message>
        <source>EPANET input (*.inp)</source>
        <translation>Mewnbwn EPANET (*.inp)</translation>
    </message>
    <message>
        <source>There are no results yet.</source>
        <translation>Nid oes canlyniadau eto.</translation>
    </message>
    <message>
        <source>There is no such series.</source>
        <translation>Nid oes cyfres o&apos;r fath.</translation>
    </message>
    <message>
        <source>The forecast carries forward a level of %1.</source>
        <translation>Mae&apos;r rhagolwg yn cario lefel o %1 ymlaen.</translation>
    </message>
    <message>
        <source>Without season and weather</source>
        <translation>Heb dymor na thywydd</translation>
    </message>
    <message>
        <source>Seasonal factors</source>
        <translation>Ffactorau tymhorol</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Cyfres</translation>
    </message>
    <message>
        <source>Hindcast</source>
        <translation>Ôl-ragolwg</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Lefelau</translation>
    </message>
    <message>
        <source>Options and tables</source>
        <translation>Opsiynau a thablau</translation>
    </message>
    <message>
        <source>This study needs monthly use: a table of month and volume, with segment, zone and properties if you have them. Two years give it seasons, and two more let it test itself. Then add weather and prices.</source>
        <translation>Mae angen defnydd misol ar yr astudiaeth hon: tabl o month a volume, gyda segment, zone a properties os ydynt gennych. Mae dwy flynedd yn rhoi tymhorau iddi, a dwy arall yn gadael iddi ei phrofi ei hun. Yna ychwanegwch dywydd a phrisiau.</translation>
    </message>
    <message>
        <source>Non-residential</source>
        <translation>Dibreswyl</translation>
    </message>
    <message>
        <source>Business use in each segment and zone, without its seasons and weather, for the water balance.</source>
        <translation>Defnydd busnesau ym mhob segment a pharth, heb effaith tymhorau a thywydd, ar gyfer y cydbwysedd dŵr.</translation>
    </message>
    <message>
        <source>Hansen</source>
        <translation>Hansen</translation>
    </message>
    <message>
        <source>Doubt the instruments</source>
        <translation>Amheuwch yr offerynnau</translation>
    </message>
    <message>
        <source>No sign of bad instruments</source>
        <translation>Dim arwydd o offerynnau gwael</translation>
    </message>
    <message>
        <source>AR(1)</source>
        <translation>AR(1)</translation>
    </message>
    <message>
        <source>As expected of differences</source>
        <translation>Fel y disgwylir o wahaniaethau</translation>
    </message>
    <message>
        <source>Unusual: the errors may drift</source>
        <translation>Anarferol: gall y gwallau ddrifftio</translation>
    </message>
    <message>
        <source>AR(2)</source>
        <translation>AR(2)</translation>
    </message>
    <message>
        <source>Start the instruments at lag 3</source>
        <translation>Dechreuwch yr offerynnau ar oediad 3</translation>
    </message>
    <message>
        <source>No sign of correlated errors</source>
        <translation>Dim arwydd o wallau cydberthynol</translation>
    </message>
    <message>
        <source>Wald</source>
        <translation>Wald</translation>
    </message>
    <message>
        <source>The two terms differ</source>
        <translation>Mae&apos;r ddau derm yn wahanol</translation>
    </message>
    <message>
        <source>The two terms may be equal</source>
        <translation>Gall y ddau derm fod yn hafal</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Offerynnau</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unedau</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Arsylwadau</translation>
    </message>
    <message>
        <source>df</source>
        <translation>df</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Profion</translation>
    </message>
    <message>
        <source>Long-run price elasticities</source>
        <translation>Elastigeddau pris hirdymor</translation>
    </message>
    <message>
        <source>Each bar is the 95% interval. At −0.2, a price 10% higher lowers use by about 2%.</source>
        <translation>Y cyfwng 95% yw pob bar. Ar −0.2, mae pris sydd 10% yn uwch yn gostwng y defnydd tua 2%.</translation>
    </message>
    <message>
        <source>Elasticity (% change in use for 1% in price)</source>
        <translation>Elastigedd (% newid mewn defnydd am 1% mewn pris)</translation>
    </message>
    <message>
        <source>Price rise</source>
        <translation>Pris yn codi</translation>
    </message>
    <message>
        <source>Price fall</source>
        <translation>Pris yn gostwng</translation>
    </message>
    <message>
        <source>%1: rise</source>
        <translation>%1: cynnydd</translation>
    </message>
    <message>
        <source>%1: fall</source>
        <translation>%1: gostwng</translation>
    </message>
    <message>
        <source>Elasticities need meter reads and a prices table in which the price changes.</source>
        <translation>Mae elastigeddau angen darlleniadau mesurydd a thabl prisiau lle mae&apos;r pris yn newid.</translation>
    </message>
    <message>
        <source>What each kind of property settles at, at the last price and in average weather. A forecast with the panel model multiplies these by its dwellings.</source>
        <translation>Y lefel y mae pob math o eiddo&apos;n sefydlogi arni, ar y pris olaf ac mewn tywydd cyfartalog. Mae rhagolwg â&apos;r model panel yn lluosi&apos;r rhain â&apos;i anheddau.</translation>
    </message>
    <message>
        <source>Use in a forecast</source>
        <translation>Defnydd mewn rhagolwg</translation>
    </message>
    <message>
        <source>Unmatched properties (%1)</source>
        <translation>Eiddo heb ei baru (%1)</translation>
    </message>
    <message>
        <source>Elasticities</source>
        <translation>Elastigeddau</translation>
    </message>
    <message>
        <source>This study needs meter reads: a row for each, with its property, start, end and volume. Then add properties, weather and prices. It also fits any panel with a row for each unit and period, once you name its columns under Options and tables.</source>
        <translation>Mae angen darlleniadau mesurydd ar yr astudiaeth hon: rhes ar gyfer pob un, gyda property, start, end a volume. Yna ychwanegwch eiddo, tywydd a phrisiau. Mae hefyd yn ffitio unrhyw banel sydd â rhes ar gyfer pob uned a chyfnod, ar ôl i chi enwi ei golofnau o dan Opsiynau a thablau.</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Panel</translation>
    </message>
    <message>
        <source>How homes respond to price and weather, from their meter reads.</source>
        <translation>Sut mae cartrefi&apos;n ymateb i bris a thywydd, o&apos;u darlleniadau mesurydd.</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Y model</translation>
    </message>
    <message>
        <source>Same month last year</source>
        <translation>Yr un mis y llynedd</translation>
    </message>
    <message>
        <source>Same month, last year fitted</source>
        <translation>Yr un mis, blwyddyn olaf y ffit</translation>
    </message>
    <message>
        <source>Over the %1 periods held out, the model misses by %2% of actual use on average, with a bias of %3%.</source>
        <translation>Dros y %1 cyfnod a neilltuwyd, mae gwall y model yn %2% o&apos;r gwir ddefnydd ar gyfartaledd, gyda gogwydd o %3%.</translation>
    </message>
    <message>
        <source>Over the %1 periods fitted (none is held out), the model misses by %2% of actual use on average, with a bias of %3%.</source>
        <translation>Dros y %1 cyfnod a ffitiwyd (ni neilltuwyd yr un), mae gwall y model yn %2% o&apos;r gwir ddefnydd ar gyfartaledd, gyda gogwydd o %3%.</translation>
    </message>
    <message>
        <source>The same month last year misses by %1%.</source>
        <translation>Gwall yr un mis y llynedd yw %1%.</translation>
    </message>
    <message>
        <source>Change (% of use in average weather)</source>
        <translation>Newid (% o&apos;r defnydd mewn tywydd cyfartalog)</translation>
    </message>
    <message>
        <source>Change in use</source>
        <translation>Newid mewn defnydd</translation>
    </message>
    <message>
        <source>From %1% to %2%.</source>
        <translation>O %1% i %2%.</translation>
    </message>
    <message>
        <source>There is no hindcast here. It needs meter reads, or monthly use, that could be modelled.</source>
        <translation>Nid oes ôl-ragolwg yma. Mae angen darlleniadau mesurydd, neu ddefnydd misol, y gellid eu modelu.</translation>
    </message>
    <message>
        <source>Hindcast of %1: %2</source>
        <translation>Ôl-ragolwg %1: %2</translation>
    </message>
    <message>
        <source>held out</source>
        <translation>neilltuwyd</translation>
    </message>
    <message>
        <source>Errors of the hindcast</source>
        <translation>Gwallau&apos;r ôl-ragolwg</translation>
    </message>
    <message>
        <source>Each past year&apos;s weather</source>
        <translation>Tywydd pob blwyddyn a fu</translation>
    </message>
    <message>
        <source>Load weather under Options and tables to replay past years.</source>
        <translation>Llwythwch dywydd o dan Opsiynau a thablau i ailchwarae blynyddoedd a fu.</translation>
    </message>
    <message>
        <source>Each climate projection</source>
        <translation>Pob amcanestyniad hinsawdd</translation>
    </message>
    <message>
        <source>Load climate projections under Options and tables to compare them.</source>
        <translation>Llwythwch amcanestyniadau hinsawdd o dan Opsiynau a thablau i&apos;w cymharu.</translation>
    </message>
    <message>
        <source>Sydney Water&apos;s segments</source>
        <translation>Segmentau Sydney Water</translation>
    </message>
    <message>
        <source>A row matches when all its cells do. A cell is blank for anything, or words with | between them, a range (333-508) or limits (&gt;332 &lt;=508). The preset applies until you have rules of your own.</source>
        <translation>Mae rhes yn cyfateb pan fo&apos;i holl gelloedd yn cyfateb. Mae cell yn wag ar gyfer unrhyw beth, neu&apos;n eiriau â | rhyngddynt, yn amrediad (333-508) neu&apos;n derfynau (&gt;332 &lt;=508). Mae&apos;r rheolau parod yn gymwys nes bod gennych eich rheolau eich hun.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Parod</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Oriau</translation>
    </message>
    <message>
        <source>Sudden variation</source>
        <translation>Amrywiad sydyn</translation>
    </message>
    <message>
        <source>Spike</source>
        <translation>Pigyn</translation>
    </message>
    <message>
        <source>Constant flow</source>
        <translation>Llif cyson</translation>
    </message>
    <message>
        <source>Flow increase</source>
        <translation>Llif yn codi</translation>
    </message>
    <message>
        <source>Flow decrease</source>
        <translation>Llif yn gostwng</translation>
    </message>
    <message>
        <source>Long duration</source>
        <translation>Cyfnod hir</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Cadwyd</translation>
    </message>
    <message>
        <source>For review</source>
        <translation>I&apos;w adolygu</translation>
    </message>
    <message>
        <source>%1, at night</source>
        <translation>%1, yn y nos</translation>
    </message>
    <message>
        <source>%1, by you</source>
        <translation>%1, gennych chi</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Rhestr</translation>
    </message>
    <message>
        <source>Removed, for review or decided</source>
        <translation>Tynnwyd, i&apos;w hadolygu neu penderfynwyd</translation>
    </message>
    <message>
        <source>Beside a work order</source>
        <translation>Wrth ymyl archeb waith</translation>
    </message>
    <message>
        <source>All, the most severe first</source>
        <translation>Pob un, y gwaethaf yn gyntaf</translation>
    </message>
    <message>
        <source>All, by time</source>
        <translation>Pob un, yn ôl amser</translation>
    </message>
    <message>
        <source>Accept the events as faults, and clean them out</source>
        <translation>Derbyn y digwyddiadau fel namau, a&apos;u glanhau o&apos;r data</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Cadw</translation>
    </message>
    <message>
        <source>Reject the events: their readings are real</source>
        <translation>Gwrthod y digwyddiadau: mae eu darlleniadau&apos;n ddilys</translation>
    </message>
    <message>
        <source>Undecide</source>
        <translation>Ailagor</translation>
    </message>
    <message>
        <source>Leave the events to the rule</source>
        <translation>Gadael y digwyddiadau i&apos;r rheol</translation>
    </message>
    <message>
        <source>Whole record</source>
        <translation>Cofnod cyfan</translation>
    </message>
    <message>
        <source>%1 of %2 events</source>
        <translation>%1 o %2 digwyddiad</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wrthi…</translation>
    </message>
    <message>
        <source>The series can be drawn only from the study&apos;s data.</source>
        <translation>Dim ond o ddata&apos;r astudiaeth y gellir llunio&apos;r gyfres.</translation>
    </message>
    <message>
        <source>Decide on events of %1</source>
        <translation>Penderfynu ar ddigwyddiadau %1</translation>
    </message>
    <message>
        <source>Ward distance (m³/h)</source>
        <translation>Pellter Ward (m³/h)</translation>
    </message>
    <message>
        <source>Median ± %1 Qn</source>
        <translation>Canolrif ± %1 Qn</translation>
    </message>
    <message>
        <source>Local time (scroll to zoom, drag to pan)</source>
        <translation>Amser lleol (sgroliwch i chwyddo, llusgwch i symud)</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Llif</translation>
    </message>
    <message>
        <source>%1% available, %2% removed. Cleaning: maximum %3 to %4 m³/h, mean %5 to %6.</source>
        <translation>%1% ar gael, tynnwyd %2%. Glanhau: uchafswm o %3 i %4 m³/h, cymedr o %5 i %6.</translation>
    </message>
    <message>
        <source>Months of %1</source>
        <translation>Misoedd %1</translation>
    </message>
    <message>
        <source>Each month&apos;s mean day</source>
        <translation>Diwrnod cymedrig pob mis</translation>
    </message>
    <message>
        <source>A tree needs two months that each have a week of clean readings.</source>
        <translation>Mae coeden angen dau fis sydd ag wythnos o ddarlleniadau glân yr un.</translation>
    </message>
    <message>
        <source>Sunday or holiday</source>
        <translation>Sul neu ŵyl</translation>
    </message>
    <message>
        <source>%1: days of the week in %2</source>
        <translation>%1: dyddiau&apos;r wythnos yn %2</translation>
    </message>
    <message>
        <source>Each weekday&apos;s mean day</source>
        <translation>Cymedr pob dydd o&apos;r wythnos</translation>
    </message>
    <message>
        <source>This DMA has too few days in that season.</source>
        <translation>Nid oes gan y DMA hon ddigon o ddiwrnodau yn y tymor hwnnw.</translation>
    </message>
    <message>
        <source>Daily patterns of %1</source>
        <translation>Patrymau dyddiol %1</translation>
    </message>
    <message>
        <source>The mean day over its own mean, with losses left in.</source>
        <translation>Y diwrnod cymedrig wedi&apos;i rannu â&apos;i gymedr ei hun, gan gynnwys colledion.</translation>
    </message>
    <message>
        <source>The mean day, less the night minimum, over its own mean.</source>
        <translation>Y diwrnod cymedrig, llai isafswm y nos, wedi&apos;i rannu â&apos;i gymedr ei hun.</translation>
    </message>
    <message>
        <source>This DMA has no pattern for those days. The notes say why.</source>
        <translation>Nid oes patrwm gan y DMA hon ar gyfer y diwrnodau hynny. Mae&apos;r nodiadau&apos;n dweud pam.</translation>
    </message>
    <message>
        <source>No DMA has this for this scenario. Uses per client or connection need the sizes beside this chart.</source>
        <translation>Nid yw hyn gan unrhyw DMA ar gyfer y senario hwn. Mae defnydd fesul cleient neu gysylltiad angen y meintiau wrth ymyl y siart hwn.</translation>
    </message>
    <message>
        <source>Reference: 2 + 70/√population</source>
        <translation>Cyfeirnod: 2 + 70/√poblogaeth</translation>
    </message>
    <message>
        <source>Above the reference: %1 of %2 DMAs.</source>
        <translation>Uwchlaw&apos;r cyfeirnod: %1 o %2 DMA.</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Dim un</translation>
    </message>
    <message>
        <source>Export cleaned flows…</source>
        <translation>Allgludo llifoedd glân…</translation>
    </message>
    <message>
        <source>Left out before averaging</source>
        <translation>Hepgorwyd cyn cyfartaleddu</translation>
    </message>
    <message>
        <source>Before and after cleaning</source>
        <translation>Cyn ac ar ôl glanhau</translation>
    </message>
    <message>
        <source>Move the cut of %1</source>
        <translation>Symud toriad %1</translation>
    </message>
    <message>
        <source>Set the seasons of %1</source>
        <translation>Gosod tymhorau %1</translation>
    </message>
    <message>
        <source>%1 (yours)</source>
        <translation>%1 (eich un chi)</translation>
    </message>
    <message>
        <source>Take back this DMA&apos;s cut and the seasons that you chose</source>
        <translation>Tynnu&apos;n ôl doriad y DMA hon a&apos;r tymhorau a ddewisoch</translation>
    </message>
    <message>
        <source>The scenarios use working days, Saturdays and Sundays. The tree shows how well those fit this DMA.</source>
        <translation>Mae&apos;r senarios yn defnyddio diwrnodau gwaith, dyddiau Sadwrn a dyddiau Sul. Mae&apos;r goeden yn dangos pa mor dda y maent yn gweddu i&apos;r DMA hon.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Cymharu</translation>
    </message>
    <message>
        <source>Winter days</source>
        <translation>Dyddiau&apos;r gaeaf</translation>
    </message>
    <message>
        <source>Summer days</source>
        <translation>Dyddiau&apos;r haf</translation>
    </message>
    <message>
        <source>Working days</source>
        <translation>Dyddiau gwaith</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Cysylltiadau</translation>
    </message>
    <message>
        <source>Consumption variables</source>
        <translation>Newidynnau defnydd</translation>
    </message>
    <message>
        <source>UTC, or as written</source>
        <translation>UTC, neu fel y nodwyd</translation>
    </message>
    <message>
        <source>Weekdays</source>
        <translation>Dyddiau</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Newidynnau</translation>
    </message>
    <message>
        <source>This study needs logger readings: a time and a column for each district metered area (DMA), or the columns dma, time and flow. Steps may be uneven. A few weeks are enough to find events, and a year to find seasons.</source>
        <translation>Mae angen darlleniadau cofnodwyr ar yr astudiaeth hon: amser a cholofn ar gyfer pob ardal fesuryddu (DMA), neu&apos;r colofnau dma, time a flow. Gall y camau fod yn anghyson. Mae ychydig wythnosau&apos;n ddigon i ganfod digwyddiadau, a blwyddyn i ganfod tymhorau.</translation>
    </message>
    <message>
        <source>DMA flows</source>
        <translation>Llifoedd DMA</translation>
    </message>
    <message>
        <source>Clean logger data, then find each district&apos;s seasons, peaking factors and daily patterns.</source>
        <translation>Glanhewch ddata cofnodwyr, yna canfyddwch dymhorau, ffactorau brig a phatrymau dyddiol pob ardal.</translation>
    </message>
    <message>
        <source>This needs the consumption of four or more metered areas. Take it from a flows study, or load it under Options and tables.</source>
        <translation>Mae hyn angen defnydd pedair neu fwy o ardaloedd â mesurydd. Cymerwch ef o astudiaeth llifoedd, neu llwythwch ef o dan Opsiynau a thablau.</translation>
    </message>
    <message>
        <source>No factor correlates strongly enough with any variable.</source>
        <translation>Nid oes ffactor yn cydberthyn yn ddigon cryf ag unrhyw newidyn.</translation>
    </message>
    <message>
        <source>There are no factors. The notes say why.</source>
        <translation>Nid oes ffactorau. Mae&apos;r nodiadau&apos;n dweud pam.</translation>
    </message>
    <message>
        <source>Loadings after varimax rotation</source>
        <translation>Llwythiadau ar ôl cylchdro varimax</translation>
    </message>
    <message>
        <source>The factors explain %1% of the variance over %2 areas. KMO: %3.</source>
        <translation>Mae&apos;r ffactorau&apos;n esbonio %1% o&apos;r amrywiant dros %2 o ardaloedd. KMO: %3.</translation>
    </message>
    <message>
        <source>Correlation of consumption with the factors</source>
        <translation>Cydberthyniad y defnydd â&apos;r ffactorau</translation>
    </message>
    <message>
        <source>Each variable is regressed on the factors in bold, whose |r| is over %1.</source>
        <translation>Caiff pob newidyn ei atchwelyd ar y ffactorau mewn print trwm, y mae eu |r| dros %1.</translation>
    </message>
    <message>
        <source>Every area that has the factors is metered.</source>
        <translation>Mae mesurydd gan bob ardal sydd â&apos;r ffactorau.</translation>
    </message>
    <message>
        <source>%1% interval</source>
        <translation>Cyfwng %1%</translation>
    </message>
    <message>
        <source>Areas without a meter</source>
        <translation>Ardaloedd heb fesurydd</translation>
    </message>
    <message>
        <source>Metered areas</source>
        <translation>Ardaloedd â mesurydd</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Hafal</translation>
    </message>
    <message>
        <source>Each metered area, from the others</source>
        <translation>Pob ardal â mesurydd, o&apos;r lleill</translation>
    </message>
    <message>
        <source>Typical error %1, against %2 for the plain mean. R² is %3.</source>
        <translation>Gwall nodweddiadol %1, o&apos;i gymharu â %2 ar gyfer y cymedr syml. R² yw %3.</translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation>Mesurwyd: %1</translation>
    </message>
    <message>
        <source>Metered areas&apos; patterns</source>
        <translation>Patrymau ardaloedd â mesurydd</translation>
    </message>
    <message>
        <source>Each group&apos;s pattern</source>
        <translation>Patrwm pob grŵp</translation>
    </message>
    <message>
        <source>Ward distance</source>
        <translation>Pellter Ward</translation>
    </message>
    <message>
        <source>This needs the patterns of two or more metered areas. Take them from a flows study, or load them under Options and tables.</source>
        <translation>Mae hyn angen patrymau dwy neu fwy o ardaloedd â mesurydd. Cymerwch nhw o astudiaeth llifoedd, neu llwythwch nhw o dan Opsiynau a thablau.</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Grŵp %1</translation>
    </message>
    <message>
        <source>Stands out in (standard deviations)</source>
        <translation>Yn sefyll allan yn (gwyriadau safonol)</translation>
    </message>
    <message>
        <source>Unmetered areas given its pattern</source>
        <translation>Ardaloedd heb fesurydd sy&apos;n cael ei batrwm</translation>
    </message>
    <message>
        <source>Eligibility</source>
        <translation>Cymhwystra</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Cyfansymiau</translation>
    </message>
    <message>
        <source>Census weights</source>
        <translation>Pwysau&apos;r cyfrifiad</translation>
    </message>
    <message>
        <source>Factor scores</source>
        <translation>Sgoriau ffactor</translation>
    </message>
    <message>
        <source>An index is scale × numerator ÷ denominator. Each is one or more totals joined by + and -, and a census column is a total under its own heading. Clear a row to drop its index.</source>
        <translation>Mynegai yw graddfa × rhifiadur ÷ enwadur. Un neu fwy o gyfansymiau wedi&apos;u cysylltu â + a - yw pob un, ac mae colofn cyfrifiad yn gyfanswm o dan ei phennawd ei hun. Cliriwch res i ollwng ei mynegai.</translation>
    </message>
    <message>
        <source>Kind of index</source>
        <translation>Math o fynegai</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Awtomatig</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rowndiau</translation>
    </message>
    <message>
        <source>Communalities</source>
        <translation>Cymunedoldebau</translation>
    </message>
    <message>
        <source>Move the cut of the patterns</source>
        <translation>Symud toriad y patrymau</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grwpiau</translation>
    </message>
    <message>
        <source>Take consumption from</source>
        <translation>Cymryd defnydd o</translation>
    </message>
    <message>
        <source>Copy the consumption variables and patterns of a DMA flows study into this one</source>
        <translation>Copïo newidynnau defnydd a phatrymau astudiaeth llifoedd DMA i&apos;r astudiaeth hon</translation>
    </message>
    <message>
        <source>Take consumption from %1</source>
        <translation>Cymryd defnydd o %1</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>Rhagfynegiadau</translation>
    </message>
    <message>
        <source>This study needs a table with a row for each area and a column for each index. Or give it a register of service connections (connection and dma), then add clients, a census and pipes, and it works the indexes out.</source>
        <translation>Mae&apos;r astudiaeth hon angen tabl â rhes ar gyfer pob ardal a cholofn ar gyfer pob mynegai. Neu rhowch gofrestr o gysylltiadau gwasanaeth iddi (connection a dma), yna ychwanegwch gleientiaid, cyfrifiad a phibellau, a bydd yn cyfrifo&apos;r mynegeion.</translation>
    </message>
    <message>
        <source>Area profiles</source>
        <translation>Proffiliau ardal</translation>
    </message>
    <message>
        <source>Relate use to census, billing and pipe data, and estimate it for areas without a meter.</source>
        <translation>Cysylltwch ddefnydd â data cyfrifiad, bilio a phibellau, a&apos;i amcangyfrif ar gyfer ardaloedd heb fesurydd.</translation>
    </message>
    <message>
        <source>Load the map</source>
        <translation>Llwytho&apos;r map</translation>
    </message>
    <message>
        <source>Remove %1 from the study</source>
        <translation>Tynnu %1 o&apos;r astudiaeth</translation>
    </message>
    <message>
        <source>%1: none</source>
        <translation>%1: dim</translation>
    </message>
    <message>
        <source>The data is daily: property, date, litres, flags</source>
        <translation>Mae&apos;r data&apos;n ddyddiol: property, date, litres, flags</translation>
    </message>
    <message>
        <source>Surveys</source>
        <translation>Arolygon</translation>
    </message>
    <message>
        <source>property, valid_from, valid_to, and the answers</source>
        <translation>property, valid_from, valid_to, a&apos;r atebion</translation>
    </message>
    <message>
        <source>Property records</source>
        <translation>Cofnodion eiddo</translation>
    </message>
    <message>
        <source>property, meter_date, and anything else about the home</source>
        <translation>property, meter_date, ac unrhyw beth arall am y cartref</translation>
    </message>
    <message>
        <source>Flags that drop a day</source>
        <translation>Fflagiau sy&apos;n gollwng dydd</translation>
    </message>
    <message>
        <source>Every flag</source>
        <translation>Pob fflag</translation>
    </message>
    <message>
        <source>Their names, with commas between; or none.</source>
        <translation>Eu henwau, gydag atalnodau rhyngddynt; neu none.</translation>
    </message>
    <message>
        <source>Fewest days in a year</source>
        <translation>Lleiaf o ddyddiau y flwyddyn</translation>
    </message>
    <message>
        <source>Years start in month</source>
        <translation>Mis dechrau&apos;r flwyddyn</translation>
    </message>
    <message>
        <source>Treat as gaps</source>
        <translation>Trin fel bylchau</translation>
    </message>
    <message>
        <source>showers if showers == 0</source>
        <translation>showers if showers == 0</translation>
    </message>
    <message>
        <source>A column, &quot;if&quot; and a test: for zeros that mean &quot;not asked&quot;.</source>
        <translation>Colofn, &quot;if&quot; a phrawf: ar gyfer seroau sy&apos;n golygu &quot;ni ofynnwyd&quot;.</translation>
    </message>
    <message>
        <source>What each rule removed</source>
        <translation>Beth a dynnodd pob rheol</translation>
    </message>
    <message>
        <source>Combinations of flags</source>
        <translation>Cyfuniadau o fflagiau</translation>
    </message>
    <message>
        <source>The prepared table</source>
        <translation>Y tabl a baratowyd</translation>
    </message>
    <message>
        <source>A row for each property, survey and year</source>
        <translation>Rhes ar gyfer pob eiddo, arolwg a blwyddyn</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Un golofn</translation>
    </message>
    <message>
        <source>Missing values and ranges</source>
        <translation>Gwerthoedd coll ac amrediadau</translation>
    </message>
    <message>
        <source>Every column</source>
        <translation>Pob colofn</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Dyblygiadau</translation>
    </message>
    <message>
        <source>Rows that repeat an earlier one, or its property and year</source>
        <translation>Rhesi sy&apos;n ailadrodd un gynharach, neu ei heiddo a&apos;i blwyddyn</translation>
    </message>
    <message>
        <source>Between numbers</source>
        <translation>Rhwng rhifau</translation>
    </message>
    <message>
        <source>Between categories</source>
        <translation>Rhwng categorïau</translation>
    </message>
    <message>
        <source>The fit is exact, so it has no residuals to judge.</source>
        <translation>Mae&apos;r ffit yn union, felly nid oes ganddi weddillion i&apos;w barnu.</translation>
    </message>
    <message>
        <source>Fitted value</source>
        <translation>Gwerth ffitiedig</translation>
    </message>
    <message>
        <source>Residual (SD)</source>
        <translation>Gweddill (SD)</translation>
    </message>
    <message>
        <source>Fitted to %1 rows: %2 more have gaps and %3 fail the filter. R² %4 (adjusted %5), residual error %6, F %7, AIC %8, BIC %9.</source>
        <translation>Ffitiwyd i %1 o resi: mae bylchau mewn %2 arall ac mae %3 yn methu&apos;r hidlydd. R² %4 (addasedig %5), gwall gweddilliol %6, F %7, AIC %8, BIC %9.</translation>
    </message>
    <message>
        <source>Normal Q-Q</source>
        <translation>Q-Q normal</translation>
    </message>
    <message>
        <source>Scale and location</source>
        <translation>Graddfa a lleoliad</translation>
    </message>
    <message>
        <source>√|residual (SD)|</source>
        <translation>√|gweddill (SD)|</translation>
    </message>
    <message>
        <source>Selection path</source>
        <translation>Llwybr dethol</translation>
    </message>
    <message>
        <source>Lower is better. Chosen: %1</source>
        <translation>Gorau po isaf. Dewiswyd: %1</translation>
    </message>
    <message>
        <source>Mean by year</source>
        <translation>Cymedr blynyddol</translation>
    </message>
    <message>
        <source>Only numbers, and yes or no, have a mean.</source>
        <translation>Dim ond rhifau, ac ie neu na, sydd â chymedr.</translation>
    </message>
    <message>
        <source>Every value is 0 in %1, which may mean &quot;not asked&quot;.</source>
        <translation>Mae pob gwerth yn 0 yn %1, a all olygu &quot;ni ofynnwyd&quot;.</translation>
    </message>
    <message>
        <source>Readings removed</source>
        <translation>Darlleniadau a dynnwyd</translation>
    </message>
    <message>
        <source>Share of the year&apos;s readings (%)</source>
        <translation>Cyfran o ddarlleniadau&apos;r flwyddyn (%)</translation>
    </message>
    <message>
        <source>No reading was removed.</source>
        <translation>Ni thynnwyd unrhyw ddarlleniad.</translation>
    </message>
    <message>
        <source>red</source>
        <translation>coch</translation>
    </message>
    <message>
        <source>amber</source>
        <translation>ambr</translation>
    </message>
    <message>
        <source>green</source>
        <translation>gwyrdd</translation>
    </message>
    <message>
        <source>Clear scores</source>
        <translation>Clirio sgoriau</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit there. Weights are 0 or more, and scores from 0 to 10.</source>
        <translation>Nid yw &quot;%1&quot; yn addas yno. Mae pwysau&apos;n 0 neu fwy, a sgoriau o 0 i 10.</translation>
    </message>
    <message>
        <source>Change the method matrix</source>
        <translation>Newid y matrics dulliau</translation>
    </message>
    <message>
        <source>Weighted scores</source>
        <translation>Sgoriau pwysol</translation>
    </message>
    <message>
        <source>Weight × score, summed</source>
        <translation>Swm pwysau × sgôr</translation>
    </message>
    <message>
        <source>Best, with %1: %2.</source>
        <translation>Y gorau, gyda %1: %2.</translation>
    </message>
    <message>
        <source>It needs a name of its own.</source>
        <translation>Mae angen ei enw ei hun arno.</translation>
    </message>
    <message>
        <source>Scores of methods against criteria</source>
        <translation>Sgoriau dulliau yn erbyn meini prawf</translation>
    </message>
    <message>
        <source>Remove method</source>
        <translation>Tynnu dull</translation>
    </message>
    <message>
        <source>Remove a method</source>
        <translation>Tynnu dull</translation>
    </message>
    <message>
        <source>Back to published</source>
        <translation>Adfer y cyhoeddedig</translation>
    </message>
    <message>
        <source>Restore the method matrix</source>
        <translation>Adfer y matrics dulliau</translation>
    </message>
    <message>
        <source>Add criterion</source>
        <translation>Maen prawf newydd</translation>
    </message>
    <message>
        <source>Add method</source>
        <translation>Dull newydd</translation>
    </message>
    <message>
        <source>Method choice</source>
        <translation>Dewis dull</translation>
    </message>
    <message>
        <source>Score forecasting methods against weighted criteria. It starts from Thames Water&apos;s matrices for WRMP19.</source>
        <translation>Sgoriwch ddulliau rhagweld yn erbyn meini prawf pwysol. Mae&apos;n dechrau o fatricsau Thames Water ar gyfer WRMP19.</translation>
    </message>
    <message>
        <source>Keep this fit</source>
        <translation>Cadw&apos;r ffit hon</translation>
    </message>
    <message>
        <source>Its name in the comparison</source>
        <translation>Ei henw yn y gymhariaeth</translation>
    </message>
    <message>
        <source>Fit %1</source>
        <translation>Ffit %1</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Mae angen enw arni.</translation>
    </message>
    <message>
        <source>Keep the fit %1</source>
        <translation>Cadw&apos;r ffit %1</translation>
    </message>
    <message>
        <source>Refits</source>
        <translation>Ailffitiadau</translation>
    </message>
    <message>
        <source>Shares of the rows</source>
        <translation>Cyfrannau o&apos;r rhesi</translation>
    </message>
    <message>
        <source>Coefficients over the refits</source>
        <translation>Cyfernodau dros yr ailffitiadau</translation>
    </message>
    <message>
        <source>Against meter penetration</source>
        <translation>Yn erbyn treiddiad mesuryddion</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogram</translation>
    </message>
    <message>
        <source>Sub-zones</source>
        <translation>Is-barthau</translation>
    </message>
    <message>
        <source>subzone, zone, status, properties, phc, and each driver&apos;s mean</source>
        <translation>subzone, zone, status, properties, phc, a chymedr pob ysgogydd</translation>
    </message>
    <message>
        <source>Boundaries</source>
        <translation>Ffiniau</translation>
    </message>
    <message>
        <source>GeoJSON, with each sub-zone&apos;s name as a property</source>
        <translation>GeoJSON, gydag enw pob is-barth yn briodwedd</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Ystadegau</translation>
    </message>
    <message>
        <source>Statistics of the fit</source>
        <translation>Ystadegau&apos;r ffit</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Rhesi a hepgorwyd</translation>
    </message>
    <message>
        <source>Above about 5, a term is largely told by the others</source>
        <translation>Uwchlaw tua 5, esbonnir term i raddau helaeth gan y lleill</translation>
    </message>
    <message>
        <source>Covariance</source>
        <translation>Cydamrywiant</translation>
    </message>
    <message>
        <source>Covariance of the coefficients</source>
        <translation>Cydamrywiant y cyfernodau</translation>
    </message>
    <message>
        <source>Drivers for a forecast</source>
        <translation>Ysgogyddion rhagolwg</translation>
    </message>
    <message>
        <source>What a forecast needs of each zone</source>
        <translation>Yr hyn y mae rhagolwg ei angen am bob parth</translation>
    </message>
    <message>
        <source>Nothing: fit every ticked term</source>
        <translation>Dim: ffitio pob term a diciwyd</translation>
    </message>
    <message>
        <source>Stepwise</source>
        <translation>Fesul cam</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Ymlaen</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>Yn ôl</translation>
    </message>
    <message>
        <source>Select by</source>
        <translation>Dethol yn ôl</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Cyfeiriad</translation>
    </message>
    <message>
        <source>A term&apos;s own menu forces it in or puts it in a basket.</source>
        <translation>Mae dewislen y term ei hun yn gorfodi ei gynnwys neu&apos;n ei roi mewn basged.</translation>
    </message>
    <message>
        <source>Keep this fit…</source>
        <translation>Cadw&apos;r ffit hon…</translation>
    </message>
    <message>
        <source>Go back to</source>
        <translation>Mynd yn ôl i</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Anghofio</translation>
    </message>
    <message>
        <source>AIC and BIC compare only where n is the same</source>
        <translation>Dim ond lle mae n yr un fath y gellir cymharu AIC a BIC</translation>
    </message>
    <message>
        <source>Kept fits</source>
        <translation>Ffitiau a gadwyd</translation>
    </message>
    <message>
        <source>Ways to fill gaps</source>
        <translation>Ffyrdd o lenwi bylchau</translation>
    </message>
    <message>
        <source>The model under each way of filling its gaps</source>
        <translation>Y model o dan bob ffordd o lenwi ei fylchau</translation>
    </message>
    <message>
        <source>Refit to samples</source>
        <translation>Ailffitio i samplau</translation>
    </message>
    <message>
        <source>Predict other years</source>
        <translation>Rhagfynegi blyn. eraill</translation>
    </message>
    <message>
        <source>Train on</source>
        <translation>Hyfforddi ar</translation>
    </message>
    <message>
        <source>The first half of the years</source>
        <translation>Hanner cyntaf y blynyddoedd</translation>
    </message>
    <message>
        <source>Leave one zone out</source>
        <translation>Hepgor un parth</translation>
    </message>
    <message>
        <source>Summer and winter</source>
        <translation>Haf a gaeaf</translation>
    </message>
    <message>
        <source>Summer use</source>
        <translation>Defnydd haf</translation>
    </message>
    <message>
        <source>Winter use</source>
        <translation>Defnydd gaeaf</translation>
    </message>
    <message>
        <source>Homes that gained a meter</source>
        <translation>Cartrefi a gafodd fesurydd</translation>
    </message>
    <message>
        <source>Metering status</source>
        <translation>Statws mesurydd</translation>
    </message>
    <message>
        <source>Modelled less observed, for measured homes</source>
        <translation>Modelwyd llai arsylwyd, i gartrefi â mesurydd</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Paratoi</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Archwilio</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnosteg</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Dethol</translation>
    </message>
    <message>
        <source>Validate</source>
        <translation>Dilysu</translation>
    </message>
    <message>
        <source>Tick columns below, or type as in R</source>
        <translation>Ticiwch golofnau isod, neu teipiwch fel yn R</translation>
    </message>
    <message>
        <source>As in R: + adds a term, : and * interact, - 1 drops the intercept.</source>
        <translation>Fel yn R: mae + yn ychwanegu term, mae : a * yn rhyngweithio, ac mae - 1 yn gollwng y rhyngdoriad.</translation>
    </message>
    <message>
        <source>Fit only rows where</source>
        <translation>Ffitio rhesi lle mae</translation>
    </message>
    <message>
        <source>Every row</source>
        <translation>Pob rhes</translation>
    </message>
    <message>
        <source>For example: status == &quot;unmeasured&quot; &amp; adults &gt; 0</source>
        <translation>Er enghraifft: status == &quot;unmeasured&quot; &amp; adults &gt; 0</translation>
    </message>
    <message>
        <source>Cluster errors by</source>
        <translation>Clystyru gwallau yn ôl</translation>
    </message>
    <message>
        <source>Where homes repeat across years, choose the property, or the errors are too small.</source>
        <translation>Lle mae cartrefi&apos;n ailymddangos dros y blynyddoedd, dewiswch yr eiddo, neu bydd y gwallau&apos;n rhy fach.</translation>
    </message>
    <message>
        <source>Regression needs a table with a row for each home and year: its use, and whatever might explain it. Or give it a monitor&apos;s daily readings (property, date, litres, flags), and add the surveys and property records on the Prepare tab.</source>
        <translation>Mae atchweliad angen tabl â rhes ar gyfer pob cartref a blwyddyn: ei ddefnydd, ac unrhyw beth a allai ei esbonio. Neu rhowch ddarlleniadau dyddiol monitor iddo (property, date, litres, flags), ac ychwanegwch yr arolygon a&apos;r cofnodion eiddo ar y tab Paratoi.</translation>
    </message>
    <message>
        <source>Fit and validate a model of household use, which a forecast can then take its coefficients from.</source>
        <translation>Ffitiwch a dilyswch fodel o ddefnydd aelwydydd, y gall rhagolwg wedyn gymryd ei gyfernodau ohono.</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Nid oes rhai.</translation>
    </message>
    <message>
        <source>This term</source>
        <translation>Y term hwn</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Yn ôl</translation>
    </message>
    <message>
        <source>Enter as</source>
        <translation>Cynnwys fel</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Rhif</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logarithm</translation>
    </message>
    <message>
        <source>Interact with</source>
        <translation>Rhyngweithio â</translation>
    </message>
    <message>
        <source>Merge into one category with</source>
        <translation>Cyfuno&apos;n un categori â</translation>
    </message>
    <message>
        <source>Reference level</source>
        <translation>Lefel gyfeirio</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>Y gyntaf</translation>
    </message>
    <message>
        <source>Gaps in %1</source>
        <translation>Bylchau yn %1</translation>
    </message>
    <message>
        <source>Drop the row</source>
        <translation>Gollwng y rhes</translation>
    </message>
    <message>
        <source>Interpolate between the property&apos;s years</source>
        <translation>Rhyngosod rhwng blynyddoedd yr eiddo</translation>
    </message>
    <message>
        <source>Carry the property&apos;s maximum</source>
        <translation>Cario uchafswm yr eiddo</translation>
    </message>
    <message>
        <source>Chained equations</source>
        <translation>Hafaliadau cadwynog</translation>
    </message>
    <message>
        <source>Mean of all rows</source>
        <translation>Cymedr pob rhes</translation>
    </message>
    <message>
        <source>Mean within %1</source>
        <translation>Cymedr o fewn %1</translation>
    </message>
    <message>
        <source>Force into the selection</source>
        <translation>Gorfodi i&apos;r detholiad</translation>
    </message>
    <message>
        <source>Cannot be forecast</source>
        <translation>Ni ellir ei ragweld</translation>
    </message>
    <message>
        <source>Basket…</source>
        <translation>Basged…</translation>
    </message>
    <message>
        <source>Basket</source>
        <translation>Basged</translation>
    </message>
    <message>
        <source>The basket in which this term competes first; empty for none.</source>
        <translation>Y fasged y mae&apos;r term hwn yn cystadlu ynddi gyntaf; gwag os nad oes un.</translation>
    </message>
    <message>
        <source>forced</source>
        <translation>gorfodwyd</translation>
    </message>
    <message>
        <source>cannot be forecast</source>
        <translation>ni ellir ei ragweld</translation>
    </message>
    <message>
        <source>not selected</source>
        <translation>heb ei ddethol</translation>
    </message>
    <message>
        <source>Observed less modelled (%)</source>
        <translation>Arsylwyd llai modelwyd (%)</translation>
    </message>
    <message>
        <source>Mean of the refits against the whole fit</source>
        <translation>Cymedr yr ailffitiadau yn erbyn y ffit gyfan</translation>
    </message>
    <message>
        <source>Term, in the table&apos;s order</source>
        <translation>Term, yn nhrefn y tabl</translation>
    </message>
    <message>
        <source>Difference (standard errors)</source>
        <translation>Gwahaniaeth (gwallau safonol)</translation>
    </message>
    <message>
        <source>%1% of rows</source>
        <translation>%1% o&apos;r rhesi</translation>
    </message>
    <message>
        <source>± 1 SD</source>
        <translation>± 1 SD</translation>
    </message>
    <message>
        <source>Predicting other years</source>
        <translation>Rhagfynegi blynyddoedd eraill</translation>
    </message>
    <message>
        <source>Error of a sample&apos;s total (%)</source>
        <translation>Gwall cyfanswm sampl (%)</translation>
    </message>
    <message>
        <source>Samples of a tenth of the other years&apos; rows</source>
        <translation>Samplau o ddegfed ran o resi&apos;r blynyddoedd eraill</translation>
    </message>
    <message>
        <source>Trained on %1 rows, the model misses the total of the other %2 by %3%. Across samples the SD is %4%, and %5% are within 5%.</source>
        <translation>Wedi&apos;i hyfforddi ar %1 o resi, gwall y model ar gyfanswm y %2 arall yw %3%. Ar draws samplau mae&apos;r SD yn %4%, ac mae %5% o fewn 5%.</translation>
    </message>
    <message>
        <source>Each zone, from a fit to the others</source>
        <translation>Pob parth, o ffit i&apos;r lleill</translation>
    </message>
    <message>
        <source>Zone (rows)</source>
        <translation>Parth (rhesi)</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Dim gwall</translation>
    </message>
    <message>
        <source>The largest error is %1%, in %2.</source>
        <translation>Y gwall mwyaf yw %1%, yn %2.</translation>
    </message>
    <message>
        <source>Summer and winter coefficients</source>
        <translation>Cyfernodau&apos;r haf a&apos;r gaeaf</translation>
    </message>
    <message>
        <source>Whole-year coefficient</source>
        <translation>Cyfernod blwyddyn gyfan</translation>
    </message>
    <message>
        <source>Seasonal coefficient</source>
        <translation>Cyfernod tymhorol</translation>
    </message>
    <message>
        <source>The mean of the two seasons is within %1 of every whole-year coefficient.</source>
        <translation>Mae cymedr y ddau dymor o fewn %1 i bob cyfernod blwyddyn gyfan.</translation>
    </message>
    <message>
        <source>Years before and after</source>
        <translation>Blynyddoedd cyn ac ar ôl</translation>
    </message>
    <message>
        <source>Use (l/home/day)</source>
        <translation>Defnydd (l/cartref/dydd)</translation>
    </message>
    <message>
        <source>Never metered</source>
        <translation>Dim mesurydd erioed</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Cyn</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Wedyn</translation>
    </message>
    <message>
        <source>Median use moves by %1 l/home/day from the last year without a meter to the first with one.</source>
        <translation>Mae&apos;r defnydd canolrifol yn symud %1 l/cartref/dydd o&apos;r flwyddyn olaf heb fesurydd i&apos;r gyntaf ag un.</translation>
    </message>
    <message>
        <source>Sub-zones&apos; residuals</source>
        <translation>Gweddillion is-barthau</translation>
    </message>
    <message>
        <source>Residuals and meters</source>
        <translation>Gweddillion a mesuryddion</translation>
    </message>
    <message>
        <source>Slope %1 ± %2: none, if the meter coefficient is right.</source>
        <translation>Goledd %1 ± %2: dim, os yw&apos;r cyfernod mesurydd yn gywir.</translation>
    </message>
    <message>
        <source>Observed less modelled</source>
        <translation>Arsylwyd llai modelwyd</translation>
    </message>
    <message>
        <source>Load the sub-zones&apos; boundaries, as GeoJSON, to see a map.</source>
        <translation>Llwythwch ffiniau&apos;r is-barthau, fel GeoJSON, i weld map.</translation>
    </message>
    <message>
        <source>Below −6%</source>
        <translation>Islaw −6%</translation>
    </message>
    <message>
        <source>−6 to −2</source>
        <translation>−6 i −2</translation>
    </message>
    <message>
        <source>−2 to 2</source>
        <translation>−2 i 2</translation>
    </message>
    <message>
        <source>2 to 6</source>
        <translation>2 i 6</translation>
    </message>
    <message>
        <source>Above 6%</source>
        <translation>Dros 6%</translation>
    </message>
    <message>
        <source>No figure</source>
        <translation>Dim ffigur</translation>
    </message>
    <message>
        <source>Sub-zones that the map lacks: %1.</source>
        <translation>Is-barthau nad ydynt ar y map: %1.</translation>
    </message>
    <message>
        <source>Cleaned table</source>
        <translation>Tabl glân</translation>
    </message>
    <message>
        <source>Start a regression on it</source>
        <translation>Dechrau atchweliad arno</translation>
    </message>
    <message>
        <source>%1, regression</source>
        <translation>%1, atchweliad</translation>
    </message>
    <message>
        <source>Start a panel study on it</source>
        <translation>Dechrau astudiaeth banel arno</translation>
    </message>
    <message>
        <source>%1, panel</source>
        <translation>%1, panel</translation>
    </message>
    <message>
        <source>Save the cleaned table</source>
        <translation>Cadw&apos;r tabl glân</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>The cleaned table is in %1.</source>
        <translation>Mae&apos;r tabl glân yn %1.</translation>
    </message>
    <message>
        <source>Add the study %1</source>
        <translation>Ychwanegu&apos;r astudiaeth %1</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Gollwng</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Disodli</translation>
    </message>
    <message>
        <source>Flagged months</source>
        <translation>Misoedd â fflag</translation>
    </message>
    <message>
        <source>Find a location</source>
        <translation>Canfod lleoliad</translation>
    </message>
    <message>
        <source>Keep the bills that are selected as they are</source>
        <translation>Cadw&apos;r biliau a ddewiswyd fel y maent</translation>
    </message>
    <message>
        <source>Leave the bills that are selected out of the cleaned table</source>
        <translation>Hepgor y biliau a ddewiswyd o&apos;r tabl glân</translation>
    </message>
    <message>
        <source>Replace the bills that are selected by trend × season, fitted without the flags</source>
        <translation>Disodli&apos;r biliau a ddewiswyd â thuedd × tymor, wedi&apos;u ffitio heb y fflagiau</translation>
    </message>
    <message>
        <source>Take the decision back</source>
        <translation>Tynnu&apos;r penderfyniad yn ôl</translation>
    </message>
    <message>
        <source>Decide on flagged months</source>
        <translation>Penderfynu ar fisoedd â fflag</translation>
    </message>
    <message>
        <source>Listed: %1 of %2. Decisions: %3. In the list, press K, D or R to decide and move on.</source>
        <translation>Rhestrwyd: %1 o %2. Penderfyniadau: %3. Yn y rhestr, pwyswch K (cadw), D (gollwng) neu R (disodli) a symud ymlaen.</translation>
    </message>
    <message>
        <source>Pick a flag, or type any location&apos;s name, to plot its bills.</source>
        <translation>Dewiswch fflag, neu teipiwch enw unrhyw leoliad, i blotio ei filiau.</translation>
    </message>
    <message>
        <source>Plotting a location needs the bills themselves.</source>
        <translation>Mae angen y biliau eu hunain i blotio lleoliad.</translation>
    </message>
    <message>
        <source>Trend × season</source>
        <translation>Tuedd × tymor</translation>
    </message>
    <message>
        <source>Replaced by</source>
        <translation>Disodlwyd gan</translation>
    </message>
    <message>
        <source>Month of the year (1 is January)</source>
        <translation>Mis o&apos;r flwyddyn (1 yw Ionawr)</translation>
    </message>
    <message>
        <source>Use ÷ trend</source>
        <translation>Defnydd ÷ tuedd</translation>
    </message>
    <message>
        <source>This location has no bill that can be used.</source>
        <translation>Nid oes gan y lleoliad hwn fil y gellir ei ddefnyddio.</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>Lleoliad %1</translation>
    </message>
    <message>
        <source>%1 of %2 bills flagged.</source>
        <translation>Fflagiwyd %1 o %2 bil.</translation>
    </message>
    <message>
        <source>The record is too short or too even for Cook&apos;s distance.</source>
        <translation>Mae&apos;r cofnod yn rhy fyr neu&apos;n rhy wastad ar gyfer pellter Cook.</translation>
    </message>
    <message>
        <source>Threshold alone</source>
        <translation>Trothwy&apos;n unig</translation>
    </message>
    <message>
        <source>What the threshold does</source>
        <translation>Beth mae&apos;r trothwy&apos;n ei wneud</translation>
    </message>
    <message>
        <source>Months flagged under the chosen rule.</source>
        <translation>Misoedd a fflagiwyd o dan y rheol a ddewiswyd.</translation>
    </message>
    <message>
        <source>Months flagged</source>
        <translation>Misoedd â fflag</translation>
    </message>
    <message>
        <source>Nothing is flagged.</source>
        <translation>Nid oes dim wedi&apos;i fflagio.</translation>
    </message>
    <message>
        <source>Flags per location</source>
        <translation>Fflagiau fesul lleoliad</translation>
    </message>
    <message>
        <source>Many flags at one location point to a large user, not to faults.</source>
        <translation>Mae llawer o fflagiau mewn un lleoliad yn awgrymu defnyddiwr mawr, nid namau.</translation>
    </message>
    <message>
        <source>None of the %1 locations passes the threshold. Check the bills&apos; unit, lower the threshold, or screen all locations.</source>
        <translation>Nid oes yr un o&apos;r %1 lleoliad dros y trothwy. Gwiriwch uned y biliau, gostyngwch y trothwy, neu sgriniwch bob lleoliad.</translation>
    </message>
    <message>
        <source>Flagged: %1 of %2 bills, at %3 of %4 locations. %5 locations were screened, %6 of them by the threshold alone.</source>
        <translation>Fflagiwyd: %1 o %2 bil, mewn %3 o %4 lleoliad. Sgriniwyd %5 lleoliad, %6 ohonynt yn ôl y trothwy&apos;n unig.</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Heb ei nodi</translation>
    </message>
    <message>
        <source>Over threshold and Cook&apos;s limit</source>
        <translation>Dros y trothwy a therfyn Cook</translation>
    </message>
    <message>
        <source>Over threshold or Cook&apos;s limit</source>
        <translation>Dros y trothwy neu derfyn Cook</translation>
    </message>
    <message>
        <source>Over threshold</source>
        <translation>Dros y trothwy</translation>
    </message>
    <message>
        <source>Over Cook&apos;s limit</source>
        <translation>Dros derfyn Cook</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Canfod</translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Misol</translation>
    </message>
    <message>
        <source>Bimonthly</source>
        <translation>Bob deufis</translation>
    </message>
    <message>
        <source>Quarterly</source>
        <translation>Chwarterol</translation>
    </message>
    <message>
        <source>Peak over threshold</source>
        <translation>Brig dros y trothwy</translation>
    </message>
    <message>
        <source>Bills are in</source>
        <translation>Uned y biliau</translation>
    </message>
    <message>
        <source>A volume is divided by the days that its bill covers.</source>
        <translation>Rhennir cyfaint â&apos;r diwrnodau y mae ei fil yn eu cwmpasu.</translation>
    </message>
    <message>
        <source>Billing</source>
        <translation>Bilio</translation>
    </message>
    <message>
        <source>Detected for each location from the gaps between its bills.</source>
        <translation>Fe&apos;i canfyddir ar gyfer pob lleoliad o&apos;r bylchau rhwng ei filiau.</translation>
    </message>
    <message>
        <source>Mean daily use that is hard to believe of one home. Tampa Bay Water&apos;s is 2,000 US gallons a day.</source>
        <translation>Defnydd dyddiol cymedrig sy&apos;n anodd ei gredu am un cartref. Un Tampa Bay Water yw 2,000 o alwyni UDA y dydd.</translation>
    </message>
    <message>
        <source>Its unit</source>
        <translation>Ei uned</translation>
    </message>
    <message>
        <source>The results are in this unit too.</source>
        <translation>Mae&apos;r canlyniadau yn yr uned hon hefyd.</translation>
    </message>
    <message>
        <source>Cook&apos;s limit k</source>
        <translation>Terfyn Cook k</translation>
    </message>
    <message>
        <source>A bill is out of character when its Cook&apos;s distance passes k ÷ the number of bills. 4 is usual; 8 flags fewer.</source>
        <translation>Mae bil yn annodweddiadol pan fo&apos;i bellter Cook dros k ÷ nifer y biliau. 4 sy&apos;n arferol; mae 8 yn fflagio llai.</translation>
    </message>
    <message>
        <source>Flag a bill that is</source>
        <translation>Fflagio bil sydd</translation>
    </message>
    <message>
        <source>Where a record is too short or too even for Cook&apos;s distance, only the threshold applies.</source>
        <translation>Lle mae cofnod yn rhy fyr neu&apos;n rhy wastad ar gyfer pellter Cook, dim ond y trothwy sy&apos;n gymwys.</translation>
    </message>
    <message>
        <source>The bulk screen: which locations are analysed.</source>
        <translation>Y sgrinio bras: pa leoliadau a ddadansoddir.</translation>
    </message>
    <message>
        <source>Negative bills</source>
        <translation>Biliau negatif</translation>
    </message>
    <message>
        <source>Thresholds and rules</source>
        <translation>Trothwyon a rheolau</translation>
    </message>
    <message>
        <source>Flagged locations</source>
        <translation>Lleoliadau â fflag</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Niferoedd</translation>
    </message>
    <message>
        <source>Undecided flags</source>
        <translation>Fflagiau agored</translation>
    </message>
    <message>
        <source>Screening needs a table with a row for each bill: the location, the month, and the use, either as a volume or as a daily mean. Bills may be monthly, bimonthly or quarterly, in any order. Two years or more let it tell a fault from a home&apos;s own trend and season.</source>
        <translation>Mae sgrinio angen tabl â rhes ar gyfer pob bil: y lleoliad, y mis, a&apos;r defnydd, naill ai fel cyfaint neu fel cymedr dyddiol. Gall biliau fod yn fisol, bob deufis neu&apos;n chwarterol, mewn unrhyw drefn. Gyda dwy flynedd neu fwy, gall wahaniaethu rhwng nam a thuedd a thymor y cartref ei hun.</translation>
    </message>
    <message>
        <source>Screening</source>
        <translation>Sgrinio</translation>
    </message>
    <message>
        <source>Find bills that are too high, or out of character for their home, and decide what to do with them.</source>
        <translation>Canfyddwch filiau sy&apos;n rhy uchel, neu&apos;n annodweddiadol o&apos;u cartref, a phenderfynwch beth i&apos;w wneud â nhw.</translation>
    </message>
    <message>
        <source>Load data</source>
        <translation>Llwytho data</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls *.json)</source>
        <translation>Tablau (*.csv *.tsv *.txt *.xlsx *.xls *.json)</translation>
    </message>
    <message>
        <source>The file changed while it was being loaded.</source>
        <translation>Newidiodd y ffeil wrth iddi gael ei llwytho.</translation>
    </message>
    <message>
        <source>Load it again.</source>
        <translation>Llwythwch hi eto.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 ffeil</translation>
    </message>
    <message>
        <source>%1 rows, linked to %2</source>
        <translation>%1 rhes, wedi&apos;u cysylltu â %2</translation>
    </message>
    <message>
        <source>Linked to %1</source>
        <translation>Cysylltwyd â %1</translation>
    </message>
    <message>
        <source>%1 rows, kept in the project</source>
        <translation>%1 rhes, a gedwir yn y prosiect</translation>
    </message>
    <message>
        <source>%1 rows from %2, kept in the project</source>
        <translation>%1 rhes o %2, a gedwir yn y prosiect</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Ceisio eto</translation>
    </message>
    <message>
        <source>Read the data and run the study again</source>
        <translation>Darllen y data a rhedeg yr astudiaeth eto</translation>
    </message>
    <message>
        <source>Show what was noted in reading and running the study</source>
        <translation>Dangos yr hyn a nodwyd wrth ddarllen a rhedeg yr astudiaeth</translation>
    </message>
    <message>
        <source>Load data…</source>
        <translation>Llwytho data…</translation>
    </message>
    <message>
        <source>Add a synthetic example</source>
        <translation>Ychwanegu enghraifft synthetig</translation>
    </message>
    <message>
        <source>This project has no such study yet</source>
        <translation>Nid oes astudiaeth o&apos;r fath yn y prosiect hwn eto</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Rheoli</translation>
    </message>
    <message>
        <source>New study from a file…</source>
        <translation>Astudiaeth newydd o ffeil…</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dyblygu</translation>
    </message>
    <message>
        <source>Delete the study %1</source>
        <translation>Dileu&apos;r astudiaeth %1</translation>
    </message>
    <message>
        <source>Export results…</source>
        <translation>Allgludo canlyniadau…</translation>
    </message>
    <message>
        <source>Load from a file…</source>
        <translation>Llwytho o ffeil…</translation>
    </message>
    <message>
        <source>Link to a file…</source>
        <translation>Cysylltu â ffeil…</translation>
    </message>
    <message>
        <source>Add a file…</source>
        <translation>Ychwanegu ffeil…</translation>
    </message>
    <message>
        <source>Export data…</source>
        <translation>Allgludo data…</translation>
    </message>
    <message>
        <source>Add an example study</source>
        <translation>Ychwanegu astudiaeth enghreifftiol</translation>
    </message>
    <message>
        <source>Duplicate the study %1</source>
        <translation>Dyblygu&apos;r astudiaeth %1</translation>
    </message>
    <message>
        <source>Rename the study</source>
        <translation>Ailenwi&apos;r astudiaeth</translation>
    </message>
    <message>
        <source>Rename the study %1</source>
        <translation>Ailenwi&apos;r astudiaeth %1</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>Nodiadau (%1)</translation>
    </message>
    <message>
        <source>These are the results that were saved.</source>
        <translation>Dyma&apos;r canlyniadau a gadwyd.</translation>
    </message>
    <message>
        <source>Set %1 of the study %2</source>
        <translation>Gosod %1 yr astudiaeth %2</translation>
    </message>
    <message>
        <source>Load %1 into the study %2</source>
        <translation>Llwytho %1 i&apos;r astudiaeth %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3.</source>
        <translation>Nid yw &quot;%1&quot; yn rhif o %2 i %3.</translation>
    </message>
    <message>
        <source>Distribution input goes from %1 Ml/d (%2 l/head/day) in %3 to %4 Ml/d (%5 l/head/day) in %6.</source>
        <translation>Mae&apos;r mewnbwn dosbarthu&apos;n mynd o %1 Ml/d (%2 l/pen/dydd) yn %3 i %4 Ml/d (%5 l/pen/dydd) yn %6.</translation>
    </message>
    <message>
        <source>It is not complete until it has real losses and non-household use.</source>
        <translation>Nid yw&apos;n gyflawn nes bod ganddo golledion real a defnydd annomestig.</translation>
    </message>
    <message>
        <source>There is no non-household use yet. Type it as other use, list the large users, or model it on the Non-residential page.</source>
        <translation>Nid oes defnydd annomestig eto. Teipiwch ef fel defnydd arall, rhestrwch y defnyddwyr mawr, neu modelwch ef ar y dudalen Dibreswyl.</translation>
    </message>
    <message>
        <source>Non-household use (Ml/d)</source>
        <translation>Defnydd annomestig (Ml/d)</translation>
    </message>
    <message>
        <source>From %1 to %2 Ml/d.</source>
        <translation>O %1 i %2 Ml/d.</translation>
    </message>
    <message>
        <source>Water (Ml/d)</source>
        <translation>Dŵr (Ml/d)</translation>
    </message>
    <message>
        <source>With target headroom</source>
        <translation>Gyda&apos;r lwfans targed</translation>
    </message>
    <message>
        <source>Available for use</source>
        <translation>Ar gael i&apos;w ddefnyddio</translation>
    </message>
    <message>
        <source>There is no deficit. In %1 the balance is %2 Ml/d.</source>
        <translation>Nid oes diffyg. Yn %1 y cydbwysedd yw %2 Ml/d.</translation>
    </message>
    <message>
        <source>The first deficit is in %1. In %2 the balance is %3 Ml/d.</source>
        <translation>Mae&apos;r diffyg cyntaf yn %1. Yn %2 y cydbwysedd yw %3 Ml/d.</translation>
    </message>
    <message>
        <source>first deficit</source>
        <translation>diffyg cyntaf</translation>
    </message>
    <message>
        <source>Surplus after headroom (Ml/d)</source>
        <translation>Gwarged ar ôl lwfans (Ml/d)</translation>
    </message>
    <message>
        <source>In %1, eight draws in ten lie between %2 and %3 %4.</source>
        <translation>Yn %1, mae wyth tyniad o bob deg rhwng %2 a %3 %4.</translation>
    </message>
    <message>
        <source>With a supply, this shows the chance of a deficit in each year.</source>
        <translation>Gyda chyflenwad, mae hyn yn dangos y siawns o ddiffyg ym mhob blwyddyn.</translation>
    </message>
    <message>
        <source>Draws in deficit (%)</source>
        <translation>Tyniadau mewn diffyg (%)</translation>
    </message>
    <message>
        <source>Without it</source>
        <translation>Hebddo</translation>
    </message>
    <message>
        <source>In %1 it is %2%, or %3% without headroom.</source>
        <translation>Yn %1 mae&apos;n %2%, neu&apos;n %3% heb lwfans.</translation>
    </message>
    <message>
        <source>Amounts in Ml/d belong to a zone: choose one above to see or change its own.</source>
        <translation>Mae symiau mewn Ml/d yn perthyn i barth: dewiswch un uchod i weld neu newid ei symiau ef.</translation>
    </message>
    <message>
        <source>Distribution input per head</source>
        <translation>Mewnbwn dosbarthu y pen</translation>
    </message>
    <message>
        <source>Edit the supply</source>
        <translation>Golygu&apos;r cyflenwad</translation>
    </message>
    <message>
        <source>Non-household</source>
        <translation>Annomestig</translation>
    </message>
    <message>
        <source>Properties and large users</source>
        <translation>Eiddo a defnyddwyr mawr</translation>
    </message>
    <message>
        <source>Fan</source>
        <translation>Gwyntyll</translation>
    </message>
    <message>
        <source>Supply and demand</source>
        <translation>Cyflenwad a galw</translation>
    </message>
    <message>
        <source>Weather range</source>
        <translation>Amrediad tywydd</translation>
    </message>
    <message>
        <source>From households to distribution input, and that against supply, climate and weather.</source>
        <translation>O aelwydydd i fewnbwn dosbarthu, a hwnnw yn erbyn cyflenwad, hinsawdd a thywydd.</translation>
    </message>
    <message>
        <source>Price and panel model</source>
        <translation>Pris a model panel</translation>
    </message>
    <message>
        <source>What a change in price does to metered homes, and use per home from their meter reads.</source>
        <translation>Effaith newid mewn pris ar gartrefi â mesurydd, a&apos;r defnydd fesul cartref o&apos;u darlleniadau mesurydd.</translation>
    </message>
    <message>
        <source>Supply and other users</source>
        <translation>Cyflenwad a defnydd arall</translation>
    </message>
    <message>
        <source>The tables behind the water balance. Each is optional.</source>
        <translation>Y tablau sy&apos;n sail i&apos;r cydbwysedd dŵr. Mae pob un yn ddewisol.</translation>
    </message>
    <message>
        <source>Households move here only where their model is the panel.</source>
        <translation>Dim ond lle mai&apos;r panel yw eu model y mae aelwydydd yn symud yma.</translation>
    </message>
    <message>
        <source>Distribution input above that in historical average weather (Ml/d)</source>
        <translation>Mewnbwn dosbarthu uwchlaw&apos;r un mewn tywydd cyfartalog hanesyddol (Ml/d)</translation>
    </message>
    <message>
        <source>Other projections</source>
        <translation>Amcanestyniadau eraill</translation>
    </message>
    <message>
        <source>Above historical (Ml/d)</source>
        <translation>Uwchlaw&apos;r hanesyddol (Ml/d)</translation>
    </message>
    <message>
        <source>The projections change distribution input by %1% to %2% of its %3 Ml/d in historical average weather.</source>
        <translation>Mae&apos;r amcanestyniadau&apos;n newid y mewnbwn dosbarthu rhwng %1% a %2% o&apos;i %3 Ml/d mewn tywydd cyfartalog hanesyddol.</translation>
    </message>
    <message>
        <source>The forecast uses %1: %2%.</source>
        <translation>Mae&apos;r rhagolwg yn defnyddio %1: %2%.</translation>
    </message>
    <message>
        <source>Average weather</source>
        <translation>Tywydd cyfartalog</translation>
    </message>
    <message>
        <source>Range of %1 years&apos; weather</source>
        <translation>Amrediad tywydd %1 o flynyddoedd</translation>
    </message>
    <message>
        <source>The weather of %1 would change the base year&apos;s distribution input by %2%, and that of %3 by %4%.</source>
        <translation>Byddai tywydd %1 yn newid mewnbwn dosbarthu&apos;r flwyddyn sylfaen %2%, a thywydd %3 yn ei newid %4%.</translation>
    </message>
    <message>
        <source>Every draw takes the value itself.</source>
        <translation>Mae pob tyniad yn cymryd y gwerth ei hun.</translation>
    </message>
    <message>
        <source>Eight draws in ten lie between %1 and %2.</source>
        <translation>Mae wyth tyniad o bob deg rhwng %1 a %2.</translation>
    </message>
    <message>
        <source>Value (%1)</source>
        <translation>Gwerth (%1)</translation>
    </message>
    <message>
        <source>Density (chance per unit)</source>
        <translation>Dwysedd (siawns fesul uned)</translation>
    </message>
    <message>
        <source>central</source>
        <translation>canolog</translation>
    </message>
    <message>
        <source>Uncertainty of %1</source>
        <translation>Ansicrwydd %1</translation>
    </message>
    <message>
        <source>Inherit again</source>
        <translation>Etifeddu eto</translation>
    </message>
    <message>
        <source>Given by</source>
        <translation>Pennir gan</translation>
    </message>
    <message>
        <source>Without a centre of its own, it is centred on the setting&apos;s value. It never changes the central forecast.</source>
        <translation>Heb ei ganol ei hun, caiff ei ganoli ar werth y gosodiad. Nid yw byth yn newid y rhagolwg canolog.</translation>
    </message>
    <message>
        <source>%1 needs a number.</source>
        <translation>Mae angen rhif ar %1.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Cedwir fel %1</translation>
    </message>
    <message>
        <source>The density is drawn once the numbers are possible.</source>
        <translation>Llunnir y dwysedd pan fydd y rhifau&apos;n bosibl.</translation>
    </message>
    <message>
        <source>Setting at its P10</source>
        <translation>Gosodiad ar ei P10</translation>
    </message>
    <message>
        <source>Setting at its P90</source>
        <translation>Gosodiad ar ei P90</translation>
    </message>
    <message>
        <source>Each setting is moved alone. The widest swing, of %1 %2, is from: %3.</source>
        <translation>Symudir pob gosodiad ar ei ben ei hun. Daw&apos;r amrywiad mwyaf, sef %1 %2, o: %3.</translation>
    </message>
    <message>
        <source>Share of the variance (%)</source>
        <translation>Cyfran o&apos;r amrywiant (%)</translation>
    </message>
    <message>
        <source>Total, with its interactions</source>
        <translation>Cyfan, gyda&apos;i ryngweithiadau</translation>
    </message>
    <message>
        <source>First order: alone</source>
        <translation>Trefn un: ar ei ben ei hun</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 i %3)</translation>
    </message>
    <message>
        <source>The largest share, %1%, is from: %2. Lines are the totals&apos; 95% intervals.</source>
        <translation>Daw&apos;r gyfran fwyaf, %1%, o: %2. Cyfyngau 95% y cyfansymiau yw&apos;r llinellau.</translation>
    </message>
    <message>
        <source>Draws (count)</source>
        <translation>Tyniadau (nifer)</translation>
    </message>
    <message>
        <source>Typical error (%1)</source>
        <translation>Gwall nodweddiadol (%1)</translation>
    </message>
    <message>
        <source>Hypercube, mean</source>
        <translation>Hyperciwb, cymedr</translation>
    </message>
    <message>
        <source>Hypercube, P90</source>
        <translation>Hyperciwb, P90</translation>
    </message>
    <message>
        <source>Random, mean</source>
        <translation>Ar hap, cymedr</translation>
    </message>
    <message>
        <source>Random, P90</source>
        <translation>Ar hap, P90</translation>
    </message>
    <message>
        <source>Nothing uncertain moves this number.</source>
        <translation>Nid oes dim ansicr yn symud y rhif hwn.</translation>
    </message>
    <message>
        <source>With %1 draws, random sampling misses the mean by %2 times as much as a hypercube, and P90 by %3 times.</source>
        <translation>Gyda %1 o dyniadau, mae gwall hapsamplu %2 gwaith cymaint â gwall hyperciwb ar gyfer y cymedr, a %3 gwaith ar gyfer P90.</translation>
    </message>
    <message>
        <source>No setting has a spread.</source>
        <translation>Nid oes gwasgariad gan unrhyw osodiad.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>I gyd</translation>
    </message>
    <message>
        <source>%1 goes from %2 (%3) to %4 %5 (%6).</source>
        <translation>Mae %1 yn mynd o %2 (%3) i %4 %5 (%6).</translation>
    </message>
    <message>
        <source>This scenario adopts no bundle of options. Enter some under Demand options, then choose the bundle here.</source>
        <translation>Nid yw&apos;r senario hwn yn mabwysiadu bwndel o opsiynau. Rhowch rai o dan Opsiynau galw, yna dewiswch y bwndel yma.</translation>
    </message>
    <message>
        <source>Headroom component D4: %1</source>
        <translation>Cydran lwfans D4: %1</translation>
    </message>
    <message>
        <source>Lost yield (Ml/d)</source>
        <translation>Cynnyrch a gollir (Ml/d)</translation>
    </message>
    <message>
        <source>Least to greatest</source>
        <translation>Lleiaf i&apos;r mwyaf</translation>
    </message>
    <message>
        <source>P10 to P90</source>
        <translation>P10 i P90</translation>
    </message>
    <message>
        <source>P25 to P75</source>
        <translation>P25 i P75</translation>
    </message>
    <message>
        <source>In %1 the options save %2 Ml/d, and could fall short by up to %3.</source>
        <translation>Yn %1 mae&apos;r opsiynau&apos;n arbed %2 Ml/d, a gallent fod hyd at %3 yn brin.</translation>
    </message>
    <message>
        <source>Tornado</source>
        <translation>Tornado</translation>
    </message>
    <message>
        <source>Sobol indices</source>
        <translation>Mynegeion Sobol</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Cydgyfeiriant</translation>
    </message>
    <message>
        <source>in</source>
        <translation>yn</translation>
    </message>
    <message>
        <source>to this scenario in</source>
        <translation>i&apos;r senario hwn yn</translation>
    </message>
    <message>
        <source>As it stands</source>
        <translation>Fel y mae</translation>
    </message>
    <message>
        <source>%1 in %2 is now %3 %4. Type the figure that you want.</source>
        <translation>%1 yn %2 yw %3 %4 ar hyn o bryd. Teipiwch y ffigur rydych am ei gael.</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Nod</translation>
    </message>
    <message>
        <source>Meeting the goal</source>
        <translation>Cyrraedd y nod</translation>
    </message>
    <message>
        <source>The goal is met with %1 at %2 (%3).</source>
        <translation>Cyrhaeddir y nod gyda %1 ar %2 (%3).</translation>
    </message>
    <message>
        <source>Use this value</source>
        <translation>Defnyddio&apos;r gwerth</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>Y nod</translation>
    </message>
    <message>
        <source>The setting to change</source>
        <translation>Y gosodiad i&apos;w newid</translation>
    </message>
    <message>
        <source>Goal seek</source>
        <translation>Ceisio nod</translation>
    </message>
    <message>
        <source>Why it moved</source>
        <translation>Pam y symudodd</translation>
    </message>
    <message>
        <source>A change between two years or scenarios, shared among its causes. The shares add up exactly, in any order.</source>
        <translation>Newid rhwng dwy flwyddyn neu ddau senario, wedi&apos;i rannu rhwng ei achosion. Mae&apos;r cyfrannau&apos;n adio&apos;n union, mewn unrhyw drefn.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitifrwydd</translation>
    </message>
    <message>
        <source>Which uncertain settings matter most, and how many draws are enough.</source>
        <translation>Pa osodiadau ansicr sydd bwysicaf, a sawl tyniad sy&apos;n ddigon.</translation>
    </message>
    <message>
        <source>The value of one setting that meets a figure in a year.</source>
        <translation>Gwerth un gosodiad sy&apos;n cyrraedd ffigur mewn blwyddyn.</translation>
    </message>
    <message>
        <source>Draw %1</source>
        <translation>Tyniad %1</translation>
    </message>
    <message>
        <source>Rough: %1 of %2 draws.</source>
        <translation>Bras: %1 o %2 tyniad.</translation>
    </message>
    <message>
        <source>From %1 draws.</source>
        <translation>O %1 o dyniadau.</translation>
    </message>
    <message>
        <source>P%1 to P%2</source>
        <translation>P%1 i P%2</translation>
    </message>
    <message>
        <source>The chance of %1 %2 or less is %3%.</source>
        <translation>Y siawns o %1 %2 neu lai yw %3%.</translation>
    </message>
    <message>
        <source>Draws (%)</source>
        <translation>Tyniadau (%)</translation>
    </message>
    <message>
        <source>your figure</source>
        <translation>eich ffigur</translation>
    </message>
    <message>
        <source>Enter a draw&apos;s number, or click a bar of the histogram to replay a draw from it.</source>
        <translation>Rhowch rif tyniad, neu cliciwch far yn yr histogram i ailchwarae tyniad ohono.</translation>
    </message>
    <message>
        <source>Table lists the value that each setting took.</source>
        <translation>Mae Tabl yn rhestru&apos;r gwerth a gymerodd pob gosodiad.</translation>
    </message>
    <message>
        <source>Chance of at most</source>
        <translation>Siawns o ddim mwy na</translation>
    </message>
    <message>
        <source>Replay draw</source>
        <translation>Ailchwarae tyniad</translation>
    </message>
    <message>
        <source>Replayed draw</source>
        <translation>Tyniad a ailchwaraewyd</translation>
    </message>
    <message>
        <source>The forecast run on many draws of its uncertain settings. Change one and the fan follows; click a year for its histogram.</source>
        <translation>Y rhagolwg wedi&apos;i redeg ar lawer o dyniadau o&apos;i osodiadau ansicr. Newidiwch un a bydd y wyntyll yn dilyn; cliciwch flwyddyn i weld ei histogram.</translation>
    </message>
    <message>
        <source>Kind of setting</source>
        <translation>Math o osodiad</translation>
    </message>
    <message>
        <source>Cohort to change</source>
        <translation>Carfan i&apos;w newid</translation>
    </message>
    <message>
        <source>Uncertain settings</source>
        <translation>Gosodiadau ansicr</translation>
    </message>
    <message>
        <source>Pick a setting here or in the list, and press Spread.</source>
        <translation>Dewiswch osodiad yma neu yn y rhestr, a phwyswch Gwasgariad.</translation>
    </message>
    <message>
        <source>Published percentages</source>
        <translation>Canrannau cyhoeddedig</translation>
    </message>
    <message>
        <source>Yields</source>
        <translation>Cynnyrch</translation>
    </message>
    <message>
        <source>Final plan</source>
        <translation>Cynllun terfynol</translation>
    </message>
    <message>
        <source>A bundle of demand options taken off the forecast, and the headroom that doubt about their yield needs.</source>
        <translation>Bwndel o opsiynau galw a dynnir o&apos;r rhagolwg, a&apos;r lwfans sydd ei angen oherwydd amheuaeth am eu cynnyrch.</translation>
    </message>
    <message>
        <source>Spreads</source>
        <translation>Gwasgariad</translation>
    </message>
    <message>
        <source>How uncertain each setting is. The default widths are assumed: replace those that matter with your own evidence.</source>
        <translation>Pa mor ansicr yw pob gosodiad. Mae&apos;r lledau diofyn yn dybiedig: disodlwch y rhai sy&apos;n bwysig â&apos;ch tystiolaeth eich hun.</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Ymgeisydd</translation>
    </message>
    <message>
        <source>No return</source>
        <translation>Dim ffurflen</translation>
    </message>
    <message>
        <source>There is no dry-year factor: %1.</source>
        <translation>Nid oes ffactor blwyddyn sych: %1.</translation>
    </message>
    <message>
        <source>Dry-year factor %1 ± %2, from %3.</source>
        <translation>Ffactor blwyddyn sych %1 ± %2, o %3.</translation>
    </message>
    <message>
        <source>Zones use their own.</source>
        <translation>Mae parthau&apos;n defnyddio eu rhai eu hunain.</translation>
    </message>
    <message>
        <source>A typed one is used instead.</source>
        <translation>Defnyddir un a deipiwyd yn ei le.</translation>
    </message>
    <message>
        <source>Summers</source>
        <translation>Hafau</translation>
    </message>
    <message>
        <source>Summers at %1</source>
        <translation>Hafau yn %1</translation>
    </message>
    <message>
        <source>Click a year to mark it dry, or not.</source>
        <translation>Cliciwch flwyddyn i&apos;w nodi&apos;n sych, neu beidio.</translation>
    </message>
    <message>
        <source>Summer rain (mm)</source>
        <translation>Glaw&apos;r haf (mm)</translation>
    </message>
    <message>
        <source>Summer temperature (°C)</source>
        <translation>Tymheredd yr haf (°C)</translation>
    </message>
    <message>
        <source>Dry years are chosen from summer weather. Import a Met Office station file under Weather, or list the years yourself.</source>
        <translation>Dewisir blynyddoedd sych ar sail tywydd yr haf. Mewngludwch ffeil gorsaf y Swyddfa Dywydd o dan Tywydd, neu rhestrwch y blynyddoedd eich hun.</translation>
    </message>
    <message>
        <source>Year ÷ its winter (ratio)</source>
        <translation>Blwyddyn ÷ ei gaeaf (cymhareb)</translation>
    </message>
    <message>
        <source>This method needs daily demand. Import it under Distribution input.</source>
        <translation>Mae angen galw dyddiol ar y dull hwn. Mewngludwch ef o dan Mewnbwn dosbarthu.</translation>
    </message>
    <message>
        <source>This method needs past years&apos; annual returns.</source>
        <translation>Mae angen ffurflenni blynyddol blynyddoedd blaenorol ar y dull hwn.</translation>
    </message>
    <message>
        <source>The critical period is worked out from five years or more of daily demand. Import it under Distribution input, or type a peak factor under Planning factors.</source>
        <translation>Cyfrifir y cyfnod critigol o bum mlynedd neu fwy o alw dyddiol. Mewngludwch ef o dan Mewnbwn dosbarthu, neu teipiwch ffactor brig o dan Ffactorau cynllunio.</translation>
    </message>
    <message>
        <source>GEV</source>
        <translation>GEV</translation>
    </message>
    <message>
        <source>Once in %1 years: %2 (90% interval %3 to %4).</source>
        <translation>Unwaith mewn %1 mlynedd: %2 (cyfwng 90% o %3 i %4).</translation>
    </message>
    <message>
        <source>The fit is poor (Anderson–Darling p = %1).</source>
        <translation>Mae&apos;r ffit yn wael (Anderson–Darling p = %1).</translation>
    </message>
    <message>
        <source>The fit is adequate (Anderson–Darling p = %1).</source>
        <translation>Mae&apos;r ffit yn ddigonol (Anderson–Darling p = %1).</translation>
    </message>
    <message>
        <source>Yearly peak</source>
        <translation>Brig blynyddol</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>Amheus</translation>
    </message>
    <message>
        <source>%1: daily demand</source>
        <translation>%1: galw dyddiol</translation>
    </message>
    <message>
        <source>Click a suspect day or a peak to exclude it, and again to restore a day. The wheel zooms.</source>
        <translation>Cliciwch ddiwrnod amheus neu frig i&apos;w eithrio, ac eto i adfer diwrnod. Mae&apos;r olwyn yn chwyddo.</translation>
    </message>
    <message>
        <source>365-day mean</source>
        <translation>Cymedr 365 diwrnod</translation>
    </message>
    <message>
        <source>%1-day mean</source>
        <translation>Cymedr %1 diwrnod</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Dyddiol</translation>
    </message>
    <message>
        <source>There is no peak factor: %1.</source>
        <translation>Nid oes ffactor brig: %1.</translation>
    </message>
    <message>
        <source>Peak ÷ mean (factor)</source>
        <translation>Brig ÷ cymedr (ffactor)</translation>
    </message>
    <message>
        <source>Peak − mean (Ml/d)</source>
        <translation>Brig − cymedr (Ml/d)</translation>
    </message>
    <message>
        <source>%1: return periods</source>
        <translation>%1: cyfnodau dychwelyd</translation>
    </message>
    <message>
        <source>90% interval</source>
        <translation>Cyfwng 90%</translation>
    </message>
    <message>
        <source>Terms of the line</source>
        <translation>Termau&apos;r llinell</translation>
    </message>
    <message>
        <source>Change dry years</source>
        <translation>Newid blynyddoedd sych</translation>
    </message>
    <message>
        <source>Return periods</source>
        <translation>Cyfnodau dychwelyd</translation>
    </message>
    <message>
        <source>Yearly peaks</source>
        <translation>Brigau blynyddol</translation>
    </message>
    <message>
        <source>Goodness of fit</source>
        <translation>Llwyddiant y ffit</translation>
    </message>
    <message>
        <source>Restore a day</source>
        <translation>Adfer diwrnod</translation>
    </message>
    <message>
        <source>Exclude days</source>
        <translation>Eithrio diwrnodau</translation>
    </message>
    <message>
        <source>suspect reading</source>
        <translation>darlleniad amheus</translation>
    </message>
    <message>
        <source>not a peak of demand</source>
        <translation>nid brig yn y galw</translation>
    </message>
    <message>
        <source>Climate uplifts by river basin and percentile, weighted by how much of each zone lies in each basin.</source>
        <translation>Codiadau hinsawdd yn ôl basn afon a chanradd, wedi&apos;u pwysoli yn ôl faint o bob parth sydd ym mhob basn.</translation>
    </message>
    <message>
        <source>Warm, dry summers lie in the top left quarter. The normal year is the line through the other years.</source>
        <translation>Mae hafau cynnes, sych yn y chwarter chwith uchaf. Y flwyddyn arferol yw&apos;r llinell drwy&apos;r blynyddoedd eraill.</translation>
    </message>
    <message>
        <source>Each year&apos;s highest week against its mean, and how high that is in a rare year.</source>
        <translation>Wythnos uchaf pob blwyddyn yn erbyn ei chymedr, a pha mor uchel yw honno mewn blwyddyn brin.</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Pob ffeil (*)</translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation>Copïo&apos;r tabl cyfan</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Gludo</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Clirio</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Allgludo</translation>
    </message>
    <message>
        <source>About Tapcast</source>
        <translation>Ynghylch Tapcast</translation>
    </message>
    <message>
        <source>Tapcast %1 forecasts water demand to 2100.

It is built on Qt, Qt Charts and QCustomPlot. The last two are licensed under the GNU General Public License, version 3, and so is this program. It comes with no warranty.

The Welsh and Portuguese translations are model-made and unreviewed.</source>
        <translation>Mae Tapcast %1 yn rhagweld y galw am ddŵr hyd at 2100.

Mae wedi&apos;i adeiladu ar Qt, Qt Charts a QCustomPlot. Mae&apos;r ddau olaf wedi&apos;u trwyddedu o dan Drwydded Gyhoeddus Gyffredinol GNU, fersiwn 3, ac felly hefyd y rhaglen hon. Nid oes unrhyw warant gyda hi.

Gwnaed y cyfieithiadau Cymraeg a Phortiwgaleg gan fodel, ac nid ydynt wedi&apos;u hadolygu.</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Iaith</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Iaith</translation>
    </message>
    <message>
        <source>The language changes when you next start Tapcast.</source>
        <translation>Bydd yr iaith yn newid y tro nesaf y byddwch yn cychwyn Tapcast.</translation>
    </message>
    <message>
        <source>As this computer</source>
        <translation>Fel y cyfrifiadur hwn</translation>
    </message>
    <message>
        <source>%1 (model-made, unreviewed)</source>
        <translation>%1 (gan fodel, heb ei adolygu)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Bar offer</translation>
    </message>
    <message>
        <source>The parent scenario</source>
        <translation>Y rhiant-senario</translation>
    </message>
    <message>
        <source>Open for review</source>
        <translation>Agor i adolygu</translation>
    </message>
    <message>
        <source>Export tables</source>
        <translation>Allgludo tablau</translation>
    </message>
    <message>
        <source>That folder already has CSV files. Those named after the project&apos;s tables will be replaced.</source>
        <translation>Mae ffeiliau CSV yn y ffolder hwnnw eisoes. Caiff y rhai sydd ag enwau tablau&apos;r prosiect eu disodli.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Ffeil</translation>
    </message>
    <message>
        <source>&amp;New project…</source>
        <translation>Prosiect &amp;newydd…</translation>
    </message>
    <message>
        <source>Three steps from your data to a first forecast.</source>
        <translation>Tri cham o&apos;ch data i ragolwg cyntaf.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Agor…</translation>
    </message>
    <message>
        <source>A Tapcast file, or a workbook with a sheet for each table.</source>
        <translation>Ffeil Tapcast, neu lyfr gwaith â dalen ar gyfer pob tabl.</translation>
    </message>
    <message>
        <source>Open for re&amp;view…</source>
        <translation>Agor i ad&amp;olygu…</translation>
    </message>
    <message>
        <source>Check somebody else&apos;s file, in a window that never writes it.</source>
        <translation>Gwirio ffeil rhywun arall, mewn ffenestr nad yw byth yn ysgrifennu iddi.</translation>
    </message>
    <message>
        <source>Tapcast project (*.tapcast)</source>
        <translation>Prosiect Tapcast (*.tapcast)</translation>
    </message>
    <message>
        <source>Open a &amp;folder of tables…</source>
        <translation>Agor &amp;ffolder o dablau…</translation>
    </message>
    <message>
        <source>A CSV file for each table, such as annual_return.csv.</source>
        <translation>Ffeil CSV ar gyfer pob tabl, fel annual_return.csv.</translation>
    </message>
    <message>
        <source>Open a folder of tables</source>
        <translation>Agor ffolder o dablau</translation>
    </message>
    <message>
        <source>Save a &amp;blank input workbook…</source>
        <translation>Cadw llyfr gwaith mewn&amp;bwn gwag…</translation>
    </message>
    <message>
        <source>Fill it in with Excel, and open it as a project.</source>
        <translation>Llenwch ef yn Excel, a&apos;i agor fel prosiect.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Agor &amp;diweddar</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Agor &amp;enghraifft</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Cadw</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Cad&amp;w fel…</translation>
    </message>
    <message>
        <source>&amp;Export results…</source>
        <translation>Allgludo canl&amp;yniadau…</translation>
    </message>
    <message>
        <source>&amp;Write a report…</source>
        <translation>Y&amp;sgrifennu adroddiad…</translation>
    </message>
    <message>
        <source>Export &amp;tables to a folder…</source>
        <translation>Allgludo &amp;tablau i ffolder…</translation>
    </message>
    <message>
        <source>&amp;Close project</source>
        <translation>Cau&apos;r &amp;prosiect</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Gadael</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Mewngludo…</translation>
    </message>
    <message>
        <source>Import from the cli&amp;pboard…</source>
        <translation>Mewngludo o&apos;r cl&amp;ipfwrdd…</translation>
    </message>
    <message>
        <source>Import &amp;local authority projections…</source>
        <translation>Mewngludo amcanestyniadau awdurdodau &amp;lleol…</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>Allgludo canlyniadau</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Golygu</translation>
    </message>
    <message>
        <source>&amp;Undo:</source>
        <translation>&amp;Dadwneud:</translation>
    </message>
    <message>
        <source>&amp;Redo:</source>
        <translation>&amp;Ail-wneud:</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Dadwneud</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Ail-wneud</translation>
    </message>
    <message>
        <source>Undo the last edit (Ctrl+Z)</source>
        <translation>Dadwneud y golygiad diwethaf (Ctrl+Z)</translation>
    </message>
    <message>
        <source>Redo (Ctrl+Y)</source>
        <translation>Ail-wneud (Ctrl+Y)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>G&amp;weld</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <translation>Tudalen &amp;nesaf</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <translation>Tudalen &amp;flaenorol</translation>
    </message>
    <message>
        <source>&amp;List of pages</source>
        <translation>&amp;Rhestr tudalennau</translation>
    </message>
    <message>
        <source>P&amp;roblems</source>
        <translation>&amp;Problemau</translation>
    </message>
    <message>
        <source>Present &amp;full screen</source>
        <translation>Cyflwyno ar &amp;sgrin lawn</translation>
    </message>
    <message>
        <source>&amp;End the presentation</source>
        <translation>&amp;Gorffen y cyflwyniad</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>&amp;Thema dywyll</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Cymorth</translation>
    </message>
    <message>
        <source>Help on this &amp;page</source>
        <translation>Cymorth ar y &amp;dudalen hon</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Llawlyfr</translation>
    </message>
    <message>
        <source>About this &amp;example</source>
        <translation>Ynghylch yr &amp;enghraifft hon</translation>
    </message>
    <message>
        <source>&amp;About Tapcast</source>
        <translation>&amp;Ynghylch Tapcast</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Adfer</translation>
    </message>
    <message>
        <source>a new project</source>
        <translation>prosiect newydd</translation>
    </message>
    <message>
        <source>Tapcast closed unexpectedly with unsaved changes to %1, last made %2.</source>
        <translation>Caeodd Tapcast yn annisgwyl gyda newidiadau heb eu cadw (%1), a wnaed ddiwethaf ar %2.</translation>
    </message>
    <message>
        <source>Recover them</source>
        <translation>Eu hadfer</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Eu gwaredu</translation>
    </message>
    <message>
        <source>Review, with what-if changes: these are no longer the file&apos;s numbers. Undo to return to them, or save a copy.</source>
        <translation>Adolygu, gyda newidiadau beth-os: nid rhifau&apos;r ffeil yw&apos;r rhain bellach. Dewiswch Dadwneud i ddychwelyd atynt, neu cadwch gopi.</translation>
    </message>
    <message>
        <source>Review: the file is never written. You can try changes, and save them as a copy.</source>
        <translation>Adolygu: ni ysgrifennir byth i&apos;r ffeil. Gallwch roi cynnig ar newidiadau, a&apos;u cadw fel copi.</translation>
    </message>
    <message>
        <source>This project is also open in another window, on %1. You will be asked before saving over its changes.</source>
        <translation>Mae&apos;r prosiect hwn hefyd ar agor mewn ffenestr arall, ar %1. Gofynnir i chi cyn cadw dros ei newidiadau.</translation>
    </message>
    <message>
        <source>The file has changed on disk since you opened it.</source>
        <translation>Mae&apos;r ffeil wedi newid ar y ddisg ers i chi ei hagor.</translation>
    </message>
    <message>
        <source>Open it again</source>
        <translation>Ei hagor eto</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Tudalennau</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Dim problemau</translation>
    </message>
    <message>
        <source>Errors: %1   Warnings: %2   Notes: %3</source>
        <translation>Gwallau: %1   Rhybuddion: %2   Nodiadau: %3</translation>
    </message>
    <message>
        <source>Show or hide the problems (F9)</source>
        <translation>Dangos neu guddio&apos;r problemau (F9)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopio</translation>
    </message>
    <message>
        <source>Stop the calculation</source>
        <translation>Stopio&apos;r cyfrifo</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemau</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Cynnydd</translation>
    </message>
    <message>
        <source>Nothing was changed. %1 %2</source>
        <translation>Ni newidiwyd dim. %1 %2</translation>
    </message>
    <message>
        <source>Nothing was changed</source>
        <translation>Ni newidiwyd dim</translation>
    </message>
    <message>
        <source>A calculation failed (%1). Your project is unchanged.</source>
        <translation>Methodd cyfrifiad (%1). Nid yw eich prosiect wedi newid.</translation>
    </message>
    <message>
        <source>Recovered work</source>
        <translation>Gwaith a adferwyd</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Newidiadau heb eu cadw</translation>
    </message>
    <message>
        <source>Do you want to save your changes to &quot;%1&quot;?</source>
        <translation>Ydych chi am gadw eich newidiadau i &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Cadw copi…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Cadw</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>Peidio â chadw</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since you opened it. Saving over it would lose those changes.</source>
        <translation>Mae &quot;%1&quot; wedi newid ar y ddisg ers i chi ei hagor. Byddai cadw drosti&apos;n colli&apos;r newidiadau hynny.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Cadw fel…</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Cadw drosti</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Cadw fel</translation>
    </message>
    <message>
        <source>A file under review is never written.</source>
        <translation>Ni ysgrifennir byth i ffeil sy&apos;n cael ei hadolygu.</translation>
    </message>
    <message>
        <source>Save a copy under another name.</source>
        <translation>Cadwch gopi o dan enw arall.</translation>
    </message>
    <message>
        <source>Tapcast</source>
        <translation>Tapcast</translation>
    </message>
    <message>
        <source>Water demand to 2100, with every assumption in the open.</source>
        <translation>Y galw am ddŵr hyd at 2100, gyda phob tybiaeth yn y golwg.</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Dechrau</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Enghreifftiau</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Diweddar</translation>
    </message>
    <message>
        <source>Projects that you open or save will be listed here.</source>
        <translation>Rhestrir yma y prosiectau y byddwch yn eu hagor neu eu cadw.</translation>
    </message>
    <message>
        <source>This is a project or one of its tables, which the results would spoil.</source>
        <translation>Prosiect neu un o&apos;i dablau yw hwn, a byddai&apos;r canlyniadau yn ei ddifetha.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Nid yw ei ffolder yn bodoli.</translation>
    </message>
    <message>
        <source>This table has no rows.</source>
        <translation>Nid oes rhesi yn y tabl hwn.</translation>
    </message>
    <message>
        <source>It needs --%1.</source>
        <translation>Mae angen --%1 arno.</translation>
    </message>
    <message>
        <source>Months that a bill covers: 1, 2, 3, 6 or auto (the default).</source>
        <translation>Y misoedd y mae bil yn eu cwmpasu: 1, 2, 3, 6 neu auto (y rhagosodiad).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are taken as different names.</source>
        <translation>Cymerir &quot;%1&quot; a &quot;%2&quot; fel enwau gwahanol.</translation>
    </message>
    <message>
        <source>If they are one, spell it one way.</source>
        <translation>Os yr un ydynt, sillafwch ef un ffordd.</translation>
    </message>
    <message>
        <source>That column names the rows, so give the term another name with the study&apos;s driver option.</source>
        <translation>Mae&apos;r golofn honno&apos;n enwi&apos;r rhesi, felly rhowch enw arall i&apos;r term gydag opsiwn driver yr astudiaeth.</translation>
    </message>
    <message>
        <source>The central trend ends at or beyond the outer trend scenarios, which are the fan&apos;s P10 and P90.</source>
        <translation>Mae&apos;r duedd ganolog yn gorffen ar y senarios tuedd allanol neu y tu hwnt iddynt, sef P10 a P90 y wyntyll.</translation>
    </message>
    <message>
        <source>Widen those scenarios, or give central_trend a distribution.</source>
        <translation>Lledwch y senarios hynny, neu rhowch ddosraniad i central_trend.</translation>
    </message>
    <message>
        <source>This setting has no effect.</source>
        <translation>Nid yw&apos;r gosodiad hwn yn cael unrhyw effaith.</translation>
    </message>
    <message>
        <source>Factors are worked out for the company. Leave the zone out, or change factor.level.</source>
        <translation>Cyfrifir y ffactorau ar gyfer y cwmni. Hepgorwch y parth, neu newidiwch factor.level.</translation>
    </message>
    <message>
        <source>It needs peak.measure=volume and factor.peak=auto.</source>
        <translation>Mae angen peak.measure=volume a factor.peak=auto arno.</translation>
    </message>
    <message>
        <source>The peak is a volume, so give peak.volume the distribution.</source>
        <translation>Cyfaint yw&apos;r brig, felly rhowch y dosraniad i peak.volume.</translation>
    </message>
    <message>
        <source>This cohort is calibrated to the annual return. For optants, set optant_calibration=unmeasured.</source>
        <translation>Caiff y garfan hon ei graddnodi i&apos;r ffurflen flynyddol. Ar gyfer dewiswyr, gosodwch optant_calibration=unmeasured.</translation>
    </message>
    <message>
        <source>The scenario keeps its parent&apos;s target multiplier.</source>
        <translation>Mae&apos;r senario&apos;n cadw lluosydd targed ei riant.</translation>
    </message>
    <message>
        <source>In %1 the options first save more than non-households use, so that stops at 0.</source>
        <translation>Yn %1 mae&apos;r opsiynau am y tro cyntaf yn arbed mwy na&apos;r defnydd annomestig, felly mae hwnnw&apos;n stopio ar 0.</translation>
    </message>
    <message>
        <source>The projection %1 changes use by over a quarter, which is hard to believe.</source>
        <translation>Mae&apos;r amcanestyniad %1 yn newid y defnydd o dros chwarter, sy&apos;n anodd ei gredu.</translation>
    </message>
    <message>
        <source>Check that the study&apos;s climate and weather tables are in the same units.</source>
        <translation>Gwiriwch fod tablau hinsawdd a thywydd yr astudiaeth yn yr un unedau.</translation>
    </message>
    <message>
        <source>The study %1 could not model %2, so that use is missing from the balance.</source>
        <translation>Ni allai&apos;r astudiaeth %1 fodelu %2, felly mae&apos;r defnydd hwnnw ar goll o&apos;r cydbwysedd.</translation>
    </message>
    <message>
        <source>Join it to another segment; or leave it out, and enter it as other use.</source>
        <translation>Unwch ef â segment arall; neu hepgorwch ef, a&apos;i nodi fel defnydd arall.</translation>
    </message>
    <message>
        <source>This must be in a zone.</source>
        <translation>Rhaid i hwn fod mewn parth.</translation>
    </message>
    <message>
        <source>The project has several such studies and none is chosen, so &quot;%1&quot; is used.</source>
        <translation>Mae sawl astudiaeth o&apos;r fath yn y prosiect ac ni ddewiswyd un, felly defnyddir &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Panel model&apos;s use per home</source>
        <translation>Defnydd fesul cartref y model panel</translation>
    </message>
    <message>
        <source>Climate uplift of non-household use</source>
        <translation>Codiad hinsawdd y defnydd annomestig</translation>
    </message>
    <message>
        <source>Only one of %1 and %2 has a distribution of its own here, so they are not correlated.</source>
        <translation>Dim ond un o %1 a %2 sydd â&apos;i ddosraniad ei hun yma, felly nid ydynt wedi&apos;u cydberthyn.</translation>
    </message>
    <message>
        <source>The file has no %1, so its new years have none.</source>
        <translation>Nid oes %1 yn y ffeil, felly nid oes dim gan ei blynyddoedd newydd.</translation>
    </message>
    <message>
        <source>Add that column, or fill it in afterwards.</source>
        <translation>Ychwanegwch y golofn honno, neu llenwch hi wedyn.</translation>
    </message>
    <message>
        <source>These columns are new to the table, and will be used: %1.</source>
        <translation>Mae&apos;r colofnau hyn yn newydd i&apos;r tabl, a chânt eu defnyddio: %1.</translation>
    </message>
    <message>
        <source>Leave out a total or a remark with --ignore HEADING.</source>
        <translation>Hepgorwch gyfanswm neu sylw gyda --ignore HEADING.</translation>
    </message>
    <message>
        <source>Name each column&apos;s unit in its heading, or give --unit FIELD=UNIT.</source>
        <translation>Enwch uned pob colofn yn ei phennawd, neu rhowch --unit FIELD=UNIT.</translation>
    </message>
    <message>
        <source>This row names no zone, so it is for the whole company and not for %1.</source>
        <translation>Nid yw&apos;r rhes hon yn enwi parth, felly mae ar gyfer y cwmni cyfan ac nid ar gyfer %1.</translation>
    </message>
    <message>
        <source>If that is not what you mean, name the zone on every row.</source>
        <translation>Os nad hynny rydych yn ei olygu, enwch y parth ar bob rhes.</translation>
    </message>
    <message>
        <source>Leakage and non-household use come to more than distribution input on most days.</source>
        <translation>Mae gollyngiadau a defnydd annomestig yn fwy na&apos;r mewnbwn dosbarthu ar y rhan fwyaf o ddyddiau.</translation>
    </message>
    <message>
        <source>Headroom is more than the water available in most rows.</source>
        <translation>Mae&apos;r lwfans yn fwy na&apos;r dŵr sydd ar gael yn y rhan fwyaf o resi.</translation>
    </message>
    <message>
        <source>Cells such as &quot;%1&quot; were taken as missing readings: %2.</source>
        <translation>Cymerwyd celloedd fel &quot;%1&quot; fel darlleniadau coll: %2.</translation>
    </message>
    <message>
        <source>Correct them if they have a value.</source>
        <translation>Cywirwch nhw os oes gwerth iddynt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and years like it were read as past years.</source>
        <translation>Darllenwyd &quot;%1&quot; a blynyddoedd tebyg fel blynyddoedd a fu.</translation>
    </message>
    <message>
        <source>Write all four digits if they are not.</source>
        <translation>Ysgrifennwch y pedwar digid os nad ydynt.</translation>
    </message>
    <message>
        <source>If it is none of them, give every row the same with --fill %1=VALUE.</source>
        <translation>Os nad yw&apos;n un ohonynt, rhowch yr un peth i bob rhes gyda --fill %1=VALUE.</translation>
    </message>
    <message>
        <source>Rows share their date and time with an earlier one: %1.</source>
        <translation>Rhesi sy&apos;n rhannu eu dyddiad a&apos;u hamser ag un gynharach: %1.</translation>
    </message>
    <message>
        <source>Every date is the same day of its month, so the rows were read as months.</source>
        <translation>Yr un diwrnod o&apos;i fis yw pob dyddiad, felly darllenwyd y rhesi fel misoedd.</translation>
    </message>
    <message>
        <source>This column is headed %1, so it was not read as %2.</source>
        <translation>%1 yw pennawd y golofn hon, felly ni chafodd ei darllen fel %2.</translation>
    </message>
    <message>
        <source>To overrule its heading, give --unit &quot;%1=%2&quot;.</source>
        <translation>I ddiystyru ei phennawd, rhowch --unit &quot;%1=%2&quot;.</translation>
    </message>
    <message>
        <source>If it holds something else, leave it out with --ignore &quot;%1&quot;.</source>
        <translation>Os yw&apos;n dal rhywbeth arall, hepgorwch hi gyda --ignore &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Name its column too: --unit HEADING=UNIT.</source>
        <translation>Enwch ei cholofn hefyd: --unit HEADING=UNIT.</translation>
    </message>
    <message>
        <source>The scenarios start their years in different months, but share their annual returns.</source>
        <translation>Mae&apos;r senarios yn dechrau eu blynyddoedd mewn misoedd gwahanol, ond yn rhannu eu ffurflenni blynyddol.</translation>
    </message>
    <message>
        <source>Set it once, in the scenario that the others descend from.</source>
        <translation>Gosodwch ef unwaith, yn y senario y mae&apos;r lleill yn deillio ohono.</translation>
    </message>
    <message>
        <source>On distribution input (Ml/d)</source>
        <translation>Ar y mewnbwn dosbarthu (Ml/d)</translation>
    </message>
    <message>
        <source>On the surplus (Ml/d)</source>
        <translation>Ar y gwarged (Ml/d)</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>heb ei roi</translation>
    </message>
    <message>
        <source>supply table, straight between its years</source>
        <translation>y tabl cyflenwad, yn syth rhwng ei flynyddoedd</translation>
    </message>
    <message>
        <source>the same working, a year earlier</source>
        <translation>yr un cyfrifiad, flwyddyn ynghynt</translation>
    </message>
    <message>
        <source>Share of homes left standing</source>
        <translation>Cyfran y cartrefi sy&apos;n dal i sefyll</translation>
    </message>
    <message>
        <source>Homes in the zone a year earlier</source>
        <translation>Cartrefi yn y parth flwyddyn ynghynt</translation>
    </message>
    <message>
        <source>Spread of the pool&apos;s occupancy</source>
        <translation>Gwasgariad deiliadaeth y gronfa</translation>
    </message>
    <message>
        <source>1 − the ratio at first, and narrower after each year&apos;s optants</source>
        <translation>1 − y gymhareb i ddechrau, ac yn gulach ar ôl dewiswyr pob blwyddyn</translation>
    </message>
    <message>
        <source>Optants&apos; share of the pool</source>
        <translation>Cyfran y dewiswyr o&apos;r gronfa</translation>
    </message>
    <message>
        <source>Their occupancy</source>
        <translation>Eu deiliadaeth</translation>
    </message>
    <message>
        <source>Homes switched in the year</source>
        <translation>Cartrefi a newidiwyd yn y flwyddyn</translation>
    </message>
    <message>
        <source>metering plan, as far as there was room</source>
        <translation>y cynllun mesuryddu, hyd y bu lle</translation>
    </message>
    <message>
        <source>Unmeasured occupancy a year earlier</source>
        <translation>Deiliadaeth heb fesurydd flwyddyn ynghynt</translation>
    </message>
    <message>
        <source>Optants&apos; occupancy</source>
        <translation>Deiliadaeth y dewiswyr</translation>
    </message>
    <message>
        <source>the mean of those whom the optants leave behind</source>
        <translation>cymedr y rhai y mae&apos;r dewiswyr yn eu gadael ar ôl</translation>
    </message>
    <message>
        <source>In the year&apos;s new homes</source>
        <translation>Yng nghartrefi newydd y flwyddyn</translation>
    </message>
    <message>
        <source>People in the zone a year earlier</source>
        <translation>Pobl yn y parth flwyddyn ynghynt</translation>
    </message>
    <message>
        <source>Scale to the zone&apos;s total</source>
        <translation>Graddio i gyfanswm y parth</translation>
    </message>
    <message>
        <source>People a year earlier</source>
        <translation>Pobl flwyddyn ynghynt</translation>
    </message>
    <message>
        <source>Fingerprint of the inputs</source>
        <translation>Ôl bys y mewnbynnau</translation>
    </message>
    <message>
        <source>Stored list of inputs</source>
        <translation>Rhestr y mewnbynnau a gadwyd</translation>
    </message>
    <message>
        <source>Stored results</source>
        <translation>Canlyniadau a gadwyd</translation>
    </message>
    <message>
        <source>Publication</source>
        <translation>Cyhoeddiad</translation>
    </message>
    <message>
        <source>Draws and seeds</source>
        <translation>Tyniadau a hadau</translation>
    </message>
    <message>
        <source>Fans</source>
        <translation>Gwyntyllau</translation>
    </message>
    <message>
        <source>(inherited)</source>
        <translation>(wedi&apos;i etifeddu)</translation>
    </message>
    <message>
        <source>Zones on the panel model are not split: unmeasured homes stay as in the base year, and measured homes use what a model of their meter reads gives.</source>
        <translation>Ni chaiff parthau ar y model panel eu rhannu: mae cartrefi heb fesurydd yn aros fel yn y flwyddyn sylfaen, a chartrefi â mesurydd yn defnyddio&apos;r hyn y mae model o&apos;u darlleniadau yn ei roi.</translation>
    </message>
    <message>
        <source>Non-household use, losses and the other lines of the water balance are added to give distribution input.</source>
        <translation>Ychwanegir defnydd annomestig, colledion a llinellau eraill y cydbwysedd dŵr i roi&apos;r mewnbwn dosbarthu.</translation>
    </message>
    <message>
        <source>The weather&apos;s columns, and member: the projection&apos;s name.</source>
        <translation>Colofnau&apos;r tywydd, a member: enw&apos;r amcanestyniad.</translation>
    </message>
    <message>
        <source>It is rewritten as plain CSV. The file as it was is kept as %1.</source>
        <translation>Caiff ei hailysgrifennu fel CSV plaen. Cedwir y ffeil fel yr oedd fel %1.</translation>
    </message>
    <message>
        <source>This column is in %1, and its rules are in %2.</source>
        <translation>Mae&apos;r golofn hon mewn %1, a&apos;i rheolau mewn %2.</translation>
    </message>
    <message>
        <source>Convert it, or head the rules&apos; column with the same unit.</source>
        <translation>Troswch hi, neu rhowch yr un uned ym mhennawd colofn y rheolau.</translation>
    </message>
    <message>
        <source>Put one of these in its heading&apos;s brackets: %1.</source>
        <translation>Rhowch un o&apos;r rhain yng nghromfachau ei phennawd: %1.</translation>
    </message>
    <message>
        <source>No column is headed sign, so every meter is taken as an inlet.</source>
        <translation>Nid oes colofn â&apos;r pennawd sign, felly cymerir pob mesurydd fel mewnfa.</translation>
    </message>
    <message>
        <source>No column is headed dma, so each work order is listed for every DMA.</source>
        <translation>Nid oes colofn â&apos;r pennawd dma, felly rhestrir pob archeb waith ar gyfer pob DMA.</translation>
    </message>
    <message>
        <source>Rows of one month have different dates, so they are not monthly totals.</source>
        <translation>Mae dyddiadau gwahanol gan resi o&apos;r un mis, felly nid cyfansymiau misol ydynt.</translation>
    </message>
    <message>
        <source>Sum the volumes by month, and give each row its month alone.</source>
        <translation>Adiwch y cyfeintiau fesul mis, a rhowch ei mis yn unig i bob rhes.</translation>
    </message>
    <message>
        <source>Rows that repeat an earlier one exactly are added to it: %1.</source>
        <translation>Caiff rhesi sy&apos;n ailadrodd un gynharach yn union eu hadio ati: %1.</translation>
    </message>
    <message>
        <source>Remove them, unless they are other customers.</source>
        <translation>Tynnwch nhw, oni bai mai cwsmeriaid eraill ydynt.</translation>
    </message>
    <message>
        <source>Most reads cover five months or more, and the model needs one for each quarter.</source>
        <translation>Mae&apos;r rhan fwyaf o&apos;r darlleniadau&apos;n cwmpasu pum mis neu fwy, ac mae angen un ar y model ar gyfer pob chwarter.</translation>
    </message>
    <message>
        <source>Use homes that are read quarterly, or fit a ready panel of half-years with the options id, time and y.</source>
        <translation>Defnyddiwch gartrefi a ddarllenir bob chwarter, neu ffitiwch banel parod o hanner blynyddoedd gyda&apos;r opsiynau id, time ac y.</translation>
    </message>
    <message>
        <source>No column names the areas, so they are numbered, and every column is an index.</source>
        <translation>Nid oes colofn yn enwi&apos;r ardaloedd, felly cânt eu rhifo, ac mae pob colofn yn fynegai.</translation>
    </message>
    <message>
        <source>If one does, head it dma.</source>
        <translation>Os oes un, rhowch y pennawd dma iddi.</translation>
    </message>
    <message>
        <source>The flag &quot;%1&quot; drops %2% of the readings.</source>
        <translation>Mae&apos;r fflag &quot;%1&quot; yn gollwng %2% o&apos;r darlleniadau.</translation>
    </message>
    <message>
        <source>If it marks no error, list only those that do in drop-flags.</source>
        <translation>Os nad yw&apos;n nodi gwall, rhestrwch yn drop-flags y rhai sy&apos;n gwneud hynny yn unig.</translation>
    </message>
    <message>
        <source>Most readings have no property record or no survey.</source>
        <translation>Nid oes cofnod eiddo neu arolwg gan y rhan fwyaf o&apos;r darlleniadau.</translation>
    </message>
    <message>
        <source>Days were dropped for these flags: %1.</source>
        <translation>Gollyngwyd dyddiau oherwydd y fflagiau hyn: %1.</translation>
    </message>
    <message>
        <source>Many readings repeat a day of their property, and only a day&apos;s first would count.</source>
        <translation>Mae llawer o ddarlleniadau&apos;n ailadrodd diwrnod eu heiddo, a dim ond un cyntaf y dydd fyddai&apos;n cyfrif.</translation>
    </message>
    <message>
        <source>Locations billed half-yearly</source>
        <translation>Lleoliadau a gaiff fil bob hanner blwyddyn</translation>
    </message>
    <message>
        <source>Locations billed monthly: %1; bimonthly: %2; quarterly: %3; half-yearly: %4.</source>
        <translation>Lleoliadau a gaiff fil bob mis: %1; bob deufis: %2; bob chwarter: %3; bob hanner blwyddyn: %4.</translation>
    </message>
    <message>
        <source>Most bills are not 1, 2, 3 or 6 months apart, so their daily use will be wrong.</source>
        <translation>Nid yw&apos;r rhan fwyaf o&apos;r biliau 1, 2, 3 na 6 mis ar wahân, felly bydd eu defnydd dyddiol yn anghywir.</translation>
    </message>
    <message>
        <source>Add a column of the days that each bill covers.</source>
        <translation>Ychwanegwch golofn o&apos;r dyddiau y mae pob bil yn eu cwmpasu.</translation>
    </message>
    <message>
        <source>Median with %1</source>
        <translation>Canolrif gyda %1</translation>
    </message>
    <message>
        <source>A series is replaced whole for its zone, so give the file every year to keep.</source>
        <translation>Caiff cyfres ei disodli&apos;n gyfan ar gyfer ei pharth, felly rhowch yn y ffeil bob blwyddyn i&apos;w chadw.</translation>
    </message>
    <message>
        <source>Replace the whole table</source>
        <translation>Disodli&apos;r tabl cyfan</translation>
    </message>
    <message>
        <source>Use if it holds numbers</source>
        <translation>Defnyddio os yw&apos;n dal rhifau</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Hepgor</translation>
    </message>
    <message>
        <source>%1 more zones</source>
        <translation>%1 parth arall</translation>
    </message>
    <message>
        <source>Deleted &quot;%1&quot;. Undo brings it back.</source>
        <translation>Dilëwyd &quot;%1&quot;. Daw Dadwneud ag ef yn ôl.</translation>
    </message>
    <message>
        <source>Distribution input changes by %1 Ml/d.</source>
        <translation>Mae&apos;r mewnbwn dosbarthu&apos;n newid %1 Ml/d.</translation>
    </message>
    <message>
        <source>Rows fitted</source>
        <translation>Rhesi a ffitiwyd</translation>
    </message>
    <message>
        <source>Rows dropped</source>
        <translation>Rhesi a ollyngwyd</translation>
    </message>
    <message>
        <source>Adjusted R²</source>
        <translation>R² wedi&apos;i addasu</translation>
    </message>
    <message>
        <source>Residual standard error</source>
        <translation>Gwall safonol gweddilliol</translation>
    </message>
    <message>
        <source>AIC</source>
        <translation>AIC</translation>
    </message>
    <message>
        <source>BIC</source>
        <translation>BIC</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Degrees of freedom, model</source>
        <translation>Graddau rhyddid, model</translation>
    </message>
    <message>
        <source>Degrees of freedom, residual</source>
        <translation>Graddau rhyddid, gweddill</translation>
    </message>
    <message>
        <source>p of F</source>
        <translation>p F</translation>
    </message>
    <message>
        <source>Lowest residual</source>
        <translation>Gweddill isaf</translation>
    </message>
    <message>
        <source>Lower quartile of residuals</source>
        <translation>Chwartel isaf y gweddillion</translation>
    </message>
    <message>
        <source>Median residual</source>
        <translation>Gweddill canolrifol</translation>
    </message>
    <message>
        <source>Upper quartile of residuals</source>
        <translation>Chwartel uchaf y gweddillion</translation>
    </message>
    <message>
        <source>Highest residual</source>
        <translation>Gweddill uchaf</translation>
    </message>
    <message>
        <source>Rows left out by the filter</source>
        <translation>Rhesi a hepgorwyd gan yr hidlydd</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Clystyrau</translation>
    </message>
    <message>
        <source>No property or date</source>
        <translation>Dim eiddo neu ddyddiad</translation>
    </message>
    <message>
        <source>No property record</source>
        <translation>Dim cofnod eiddo</translation>
    </message>
    <message>
        <source>Outside every survey</source>
        <translation>Y tu allan i bob arolwg</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Dim darlleniad</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negatif</translation>
    </message>
    <message>
        <source>Repeated day</source>
        <translation>Diwrnod a ailadroddwyd</translation>
    </message>
    <message>
        <source>Too few days</source>
        <translation>Rhy ychydig o ddyddiau</translation>
    </message>
    <message>
        <source>Last quarter&apos;s use (log)</source>
        <translation>Defnydd y chwarter diwethaf (log)</translation>
    </message>
    <message>
        <source>Price, if it rose or held</source>
        <translation>Pris, os cododd neu os arhosodd</translation>
    </message>
    <message>
        <source>Price, if it fell</source>
        <translation>Pris, os gostyngodd</translation>
    </message>
    <message>
        <source>March to May</source>
        <translation>Mawrth i Fai</translation>
    </message>
    <message>
        <source>June to August</source>
        <translation>Mehefin i Awst</translation>
    </message>
    <message>
        <source>September to November</source>
        <translation>Medi i Dachwedd</translation>
    </message>
    <message>
        <source>Temperature anomaly</source>
        <translation>Anomaledd tymheredd</translation>
    </message>
    <message>
        <source>Rain anomaly</source>
        <translation>Anomaledd glaw</translation>
    </message>
    <message>
        <source>Evaporation anomaly</source>
        <translation>Anomaledd anweddiad</translation>
    </message>
    <message>
        <source>Days over 30 °C</source>
        <translation>Dyddiau dros 30 °C</translation>
    </message>
    <message>
        <source>Days over 40 °C</source>
        <translation>Dyddiau dros 40 °C</translation>
    </message>
    <message>
        <source>Days with over 2 mm</source>
        <translation>Dyddiau â thros 2 mm</translation>
    </message>
    <message>
        <source>Longest run without rain</source>
        <translation>Y cyfnod hiraf heb law</translation>
    </message>
    <message>
        <source>Longest run with at most 1 mm</source>
        <translation>Y cyfnod hiraf â 1 mm ar y mwyaf</translation>
    </message>
    <message>
        <source>Flagged %1</source>
        <translation>Fflagiwyd %1</translation>
    </message>
    <message>
        <source>Half-yearly</source>
        <translation>Bob hanner blwyddyn</translation>
    </message>
    <message>
        <source>Notes…</source>
        <translation>Nodiadau…</translation>
    </message>
    <message>
        <source>Zones with a deficit of their own: %1.</source>
        <translation>Parthau â&apos;u diffyg eu hunain: %1.</translation>
    </message>
    <message>
        <source>From %1 to %2: %3</source>
        <translation>O %1 i %2: %3</translation>
    </message>
    <message>
        <source>Show the working of the central run in this year</source>
        <translation>Dangos cyfrifiad y rhediad canolog yn y flwyddyn hon</translation>
    </message>
    <message>
        <source>In this scenario the value also replaces those inherited for single zones or cohorts.</source>
        <translation>Yn y senario hwn mae&apos;r gwerth hefyd yn disodli&apos;r rhai a etifeddwyd ar gyfer parthau neu garfannau unigol.</translation>
    </message>
    <message>
        <source>To keep them, set them in this scenario first.</source>
        <translation>I&apos;w cadw, gosodwch nhw yn y senario hwn yn gyntaf.</translation>
    </message>
    <message>
        <source>The series has no point in this year, so the distribution is unused.</source>
        <translation>Nid oes pwynt gan y gyfres yn y flwyddyn hon, felly ni ddefnyddir y dosraniad.</translation>
    </message>
    <message>
        <source>Give it the year of a point, or no year.</source>
        <translation>Rhowch flwyddyn un o&apos;r pwyntiau iddo, neu ddim blwyddyn.</translation>
    </message>
</context>
</TS>
