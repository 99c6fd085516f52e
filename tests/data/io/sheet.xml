<worksheet><sheetData>
<row r="1"><c r="A1" t="s"><v>0</v></c><c t="inlineStr"><is><r><t>da</t></r><r><rPr><b/></rPr><t>y</t></r><rPh><t>no</t></rPh></is></c><c t="str"><f>"x"</f><v>x</v></c></row>
<row><c t="inlineStr"><is><t>A_x0026_B</t></is></c><c s="1"><v>42824</v></c><c s="2"><f>1/4</f><v>0.25</v></c></row>
<row r="3"><c r="B3"><v>42825</v></c><c r="C3" t="e"><v>#N/A</v></c></row>
</sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells></worksheet>
