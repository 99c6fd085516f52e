<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_PT" sourcelanguage="en_GB">
<extra-status>Model-made and unreviewed</extra-status>
<context>
    <name>QFileDialog</name>
    <message>
        <source>Look in:</source>
        <translation>Procurar em:</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>&amp;Nome do ficheiro:</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>Ficheiros do tipo:</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
</context>
<context>
    <name>QUndoStack</name>
    <message>
        <source>Undo %1</source>
        <translation>Anular %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Refazer %1</translation>
    </message>
</context>
<context>
    <name>QWizard</name>
    <message>
        <source>&lt; &amp;Back</source>
        <translation>&lt; &amp;Anterior</translation>
    </message>
    <message>
        <source>&amp;Next &gt;</source>
        <translation>&amp;Seguinte &gt;</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>&amp;Concluir</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>Tapcast</name>
    <message>
        <source>This setting is a dated series, so each value needs a year.</source>
        <translation>Este parâmetro é uma série datada, pelo que cada valor precisa de um ano.</translation>
    </message>
    <message>
        <source>Write it like %1@2029-30=%2.</source>
        <translation>Escreva-o como %1@2029-30=%2.</translation>
    </message>
    <message>
        <source>A scenario&apos;s own points replace the whole series that it inherited.</source>
        <translation>Os pontos próprios de um cenário substituem toda a série que herdou.</translation>
    </message>
    <message>
        <source>The scenario&apos;s own value for %1 still applies there.</source>
        <translation>O valor próprio do cenário para %1 continua a aplicar-se aí.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not KEY=VALUE.</source>
        <translation>&quot;%1&quot; não tem a forma KEY=VALUE.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, a year such as 2049-50 must follow the @.</source>
        <translation>Em &quot;%1&quot;, a seguir a @ tem de vir um ano, como 2049-50.</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;.</source>
        <translation>Não existe o parâmetro &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2. Notes: %3.</source>
        <translation>Erros: %1. Avisos: %2. Notas: %3.</translation>
    </message>
    <message>
        <source>List every problem in a project and its scenarios, with its place and remedy.</source>
        <translation>Lista todos os problemas de um projeto e dos seus cenários, com o local e a solução.</translation>
    </message>
    <message>
        <source>--%1 takes %2, not &quot;%3&quot;.</source>
        <translation>--%1 aceita %2, e não &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>um número inteiro de %1 a %2</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>um número</translation>
    </message>
    <message>
        <source>a year such as 2049-50</source>
        <translation>um ano, como 2049-50</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>um de %1</translation>
    </message>
    <message>
        <source>Threads to use (default: all cores). Results do not depend on it.</source>
        <translation>Threads a usar (predefinição: todos os núcleos). Não afeta os resultados.</translation>
    </message>
    <message>
        <source>Replace a project that is already there.</source>
        <translation>Substitui um projeto já existente.</translation>
    </message>
    <message>
        <source>Name two projects, or one --scenario and what it is compared --against.</source>
        <translation>Indique dois projetos, ou um --scenario e, em --against, aquele com que se compara.</translation>
    </message>
    <message>
        <source>Only the second project has this scenario.</source>
        <translation>Só o segundo projeto tem este cenário.</translation>
    </message>
    <message>
        <source>Compare it with another by --scenario and --against.</source>
        <translation>Compare-o com outro através de --scenario e --against.</translation>
    </message>
    <message>
        <source>Only the first project has this scenario.</source>
        <translation>Só o primeiro projeto tem este cenário.</translation>
    </message>
    <message>
        <source>The effects are on %1, %2, %3 in %4.</source>
        <translation>Os efeitos referem-se a %1, %2, %3 em %4.</translation>
    </message>
    <message>
        <source>List what differs between two projects or two scenarios, with each change&apos;s effect on the result.</source>
        <translation>Lista as diferenças entre dois projetos ou dois cenários, com o efeito de cada alteração no resultado.</translation>
    </message>
    <message>
        <source>The scenario to compare (default for two projects: all that they share).</source>
        <translation>O cenário a comparar (predefinição com dois projetos: todos os comuns).</translation>
    </message>
    <message>
        <source>The scenario to start from (default in one project: its parent).</source>
        <translation>O cenário de partida (predefinição num só projeto: o cenário-pai).</translation>
    </message>
    <message>
        <source>The zone that effects are measured in (default: company).</source>
        <translation>A zona em que se medem os efeitos (predefinição: company).</translation>
    </message>
    <message>
        <source>Their cohort (default: all).</source>
        <translation>A respetiva coorte (predefinição: all).</translation>
    </message>
    <message>
        <source>Their planning scenario (default: dyaa).</source>
        <translation>O respetivo cenário de planeamento (predefinição: dyaa).</translation>
    </message>
    <message>
        <source>The year to look at (default: the final year).</source>
        <translation>O ano a analisar (predefinição: o ano final).</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Predefinição: %1.</translation>
    </message>
    <message>
        <source>Also write the patterns as an EPANET input file.</source>
        <translation>Escreve também os padrões num ficheiro de entrada do EPANET.</translation>
    </message>
    <message>
        <source>Name one scenario, one zone, one cohort and one planning scenario at most.</source>
        <translation>Indique no máximo um cenário, uma zona, uma coorte e um cenário de planeamento.</translation>
    </message>
    <message>
        <source>The last row is %1 of %2, %3, %4 in %5.</source>
        <translation>A última linha é %1 de %2, %3, %4 em %5.</translation>
    </message>
    <message>
        <source>Show how one number of a forecast follows from the inputs (by default in the company&apos;s dry year).</source>
        <translation>Mostra como um número da previsão resulta dos dados de entrada (por predefinição, no ano seco da empresa).</translation>
    </message>
    <message>
        <source>One of: %1 (the default), %2.</source>
        <translation>Um de: %1 (predefinição), %2.</translation>
    </message>
    <message>
        <source>How many levels of working to show (default: all).</source>
        <translation>Quantos níveis do cálculo mostrar (predefinição: todos).</translation>
    </message>
    <message>
        <source>Show how the normal, dry-year and peak factors follow from history and weather.</source>
        <translation>Mostra como os fatores de ano normal, de ano seco e de ponta resultam do histórico e da meteorologia.</translation>
    </message>
    <message>
        <source>The scenario (default: the first).</source>
        <translation>O cenário (predefinição: o primeiro).</translation>
    </message>
    <message>
        <source>Change a setting for this run only; may be repeated.</source>
        <translation>Altera um parâmetro só nesta execução; pode repetir-se.</translation>
    </message>
    <message>
        <source>Only these zones; company is their total.</source>
        <translation>Só estas zonas; company é o seu total.</translation>
    </message>
    <message>
        <source>Clean DMAs&apos; flows, and find their events, seasons, peaking factors and daily patterns.</source>
        <translation>Limpa os caudais das DMA e determina eventos, estações, fatores de ponta e padrões diários.</translation>
    </message>
    <message>
        <source>This scenario has no demand options, so it has no rows here.</source>
        <translation>Este cenário não tem opções de procura, pelo que não tem linhas aqui.</translation>
    </message>
    <message>
        <source>Set options to a bundle of the options table.</source>
        <translation>Defina options como um pacote da tabela options.</translation>
    </message>
    <message>
        <source>--from, --to and --against go with --table drivers.</source>
        <translation>--from, --to e --against usam-se com --table drivers.</translation>
    </message>
    <message>
        <source>Forecast household demand for each zone, cohort, planning scenario and year, and the water balance.</source>
        <translation>Prevê a procura doméstica por zona, coorte, cenário de planeamento e ano, e o balanço hídrico.</translation>
    </message>
    <message>
        <source>For drivers: the year to start from (default: the base year).</source>
        <translation>Para drivers: o ano inicial (predefinição: o ano base).</translation>
    </message>
    <message>
        <source>For drivers: the year to end in (default: the final year).</source>
        <translation>Para drivers: o ano de chegada (predefinição: o ano final).</translation>
    </message>
    <message>
        <source>For drivers: start from this scenario, without --set, in the same year.</source>
        <translation>Para drivers: parte deste cenário, sem --set, no mesmo ano.</translation>
    </message>
    <message>
        <source>--figure is missing.</source>
        <translation>Falta --figure.</translation>
    </message>
    <message>
        <source>Find the value of one setting that meets a figure (by default in the company&apos;s dry year). KEY@YEAR is a point of a dated series.</source>
        <translation>Procura o valor de um parâmetro que atinge um objetivo (por predefinição, no ano seco da empresa). KEY@YEAR é um ponto de uma série datada.</translation>
    </message>
    <message>
        <source>What the result should be.</source>
        <translation>O valor que o resultado deve ter.</translation>
    </message>
    <message>
        <source>Change the setting for this zone only.</source>
        <translation>Altera o parâmetro só nesta zona.</translation>
    </message>
    <message>
        <source>Change the setting for this cohort only.</source>
        <translation>Altera o parâmetro só nesta coorte.</translation>
    </message>
    <message>
        <source>Usage: tapcast-cli COMMAND …

Forecasts water demand without a display.

Commands:
</source>
        <translation>Utilização: tapcast-cli COMMAND …

Prevê a procura de água sem interface gráfica.

Comandos:
</translation>
    </message>
    <message>
        <source>
PROJECT is a .tapcast file, a folder of CSV tables or a workbook.
Exit status: 0 done, 1 bad data or a failed check, 2 bad usage.
tapcast-cli COMMAND --help gives a command&apos;s options and an example.
</source>
        <translation>
PROJECT é um ficheiro .tapcast, uma pasta de tabelas CSV ou um livro.
Código de saída: 0 concluído, 1 dados inválidos ou verificação falhada, 2 utilização incorreta.
tapcast-cli COMMAND --help mostra as opções de um comando e um exemplo.
</translation>
    </message>
    <message>
        <source>Usage: tapcast-cli %1 %2 [options]

%3

Options:
</source>
        <translation>Utilização: tapcast-cli %1 %2 [opções]

%3

Opções:
</translation>
    </message>
    <message>
        <source>Show this text.</source>
        <translation>Mostra este texto.</translation>
    </message>
    <message>
        <source>
Example:
  tapcast-cli %1 %2
</source>
        <translation>
Exemplo:
  tapcast-cli %1 %2
</translation>
    </message>
    <message>
        <source>List every edit: who, when, what, and the old and new values.</source>
        <translation>Lista todas as edições: quem, quando, o quê, e os valores antigo e novo.</translation>
    </message>
    <message>
        <source>Only the edits whose item has this text in it.</source>
        <translation>Só as edições cujo item contém este texto.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nada foi alterado.</translation>
    </message>
    <message>
        <source>Import %1 from %2</source>
        <translation>Importar %1 de %2</translation>
    </message>
    <message>
        <source>Merge a file into one of a project&apos;s tables.</source>
        <translation>Integra um ficheiro numa das tabelas de um projeto.</translation>
    </message>
    <message>
        <source>Replace the whole table, not only the rows that the file has.</source>
        <translation>Substitui toda a tabela, e não só as linhas que o ficheiro tem.</translation>
    </message>
    <message>
        <source>A dated series is pinned as KEY@YEAR, and any other setting as KEY.</source>
        <translation>Uma série datada afixa-se como KEY@YEAR, e qualquer outro parâmetro como KEY.</translation>
    </message>
    <message>
        <source>There is no lab &quot;%1&quot;.</source>
        <translation>Não existe o laboratório &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Start one with --pin.</source>
        <translation>Crie um com --pin.</translation>
    </message>
    <message>
        <source>Edit a lab</source>
        <translation>Editar um laboratório</translation>
    </message>
    <message>
        <source>Give a lab&apos;s curves: the present one, its reference and any sweep. Without NAME, list the labs.</source>
        <translation>Dá as curvas de um laboratório: a atual, a de referência e o eventual varrimento. Sem NAME, lista os laboratórios.</translation>
    </message>
    <message>
        <source>Pin a setting, or move one; may be repeated. KEY@YEAR is a point of a dated series.</source>
        <translation>Afixa ou altera um parâmetro; pode repetir-se. KEY@YEAR é um ponto de uma série datada.</translation>
    </message>
    <message>
        <source>Take a setting out of the lab.</source>
        <translation>Retira um parâmetro do laboratório.</translation>
    </message>
    <message>
        <source>Give a curve for each of several values of this setting; or none.</source>
        <translation>Dá uma curva para cada um de vários valores deste parâmetro; ou none.</translation>
    </message>
    <message>
        <source>First make the saved values the reference.</source>
        <translation>Começa por tomar os valores guardados como referência.</translation>
    </message>
    <message>
        <source>First go back to the scenario&apos;s values.</source>
        <translation>Começa por repor os valores do cenário.</translation>
    </message>
    <message>
        <source>Keep the lab in the project.</source>
        <translation>Guarda o laboratório no projeto.</translation>
    </message>
    <message>
        <source>Rewrite a workbook, losing its formulas and formatting.</source>
        <translation>Reescreve um livro, perdendo as fórmulas e a formatação.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>&quot;%1&quot; é um argumento a mais.</translation>
    </message>
    <message>
        <source>… and %1 more. The check command lists them all.</source>
        <translation>… e mais %1. O comando check lista todos.</translation>
    </message>
    <message>
        <source>tapcast-cli %1: %2 See tapcast-cli %1 --help.</source>
        <translation>tapcast-cli %1: %2 Consulte tapcast-cli %1 --help.</translation>
    </message>
    <message>
        <source>error: There is not enough memory for this. Ask for fewer zones, cohorts or samples.</source>
        <translation>erro: Não há memória suficiente. Peça menos zonas, coortes ou amostras.</translation>
    </message>
    <message>
        <source>tapcast-cli: There is no command &quot;%1&quot;. %2</source>
        <translation>tapcast-cli: Não existe o comando &quot;%1&quot;. %2</translation>
    </message>
    <message>
        <source>Rank forecasting methods by a project&apos;s weighted matrix, or by the published one.</source>
        <translation>Ordena os métodos de previsão pela matriz ponderada de um projeto, ou pela publicada.</translation>
    </message>
    <message>
        <source>Only this level of concern: high, medium or low.</source>
        <translation>Só este nível de preocupação: high, medium ou low.</translation>
    </message>
    <message>
        <source>Give either --from or --example.</source>
        <translation>Indique --from ou --example, mas não ambos.</translation>
    </message>
    <message>
        <source>--zones goes with --example six-zones.</source>
        <translation>--zones usa-se com --example six-zones.</translation>
    </message>
    <message>
        <source>Make a project file from tables, or from an example.</source>
        <translation>Cria um ficheiro de projeto a partir de tabelas ou de um exemplo.</translation>
    </message>
    <message>
        <source>A folder of CSV tables, a workbook or another project.</source>
        <translation>Uma pasta de tabelas CSV, um livro ou outro projeto.</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Um de: %1.</translation>
    </message>
    <message>
        <source>Give the synthetic example this many zones.</source>
        <translation>Dá ao exemplo sintético este número de zonas.</translation>
    </message>
    <message>
        <source>List the kinds of demand option whose lower and upper percentages are built in.</source>
        <translation>Lista os tipos de opção de procura com percentagens inferior e superior incorporadas.</translation>
    </message>
    <message>
        <source>Write a .csv, an .xlsx or a folder of CSV files, in place of printing.</source>
        <translation>Escreve um .csv, um .xlsx ou uma pasta de ficheiros CSV, em vez de mostrar no ecrã.</translation>
    </message>
    <message>
        <source>One of: %1 (the default), %2; or all, with --out.</source>
        <translation>Um de: %1 (predefinição), %2; ou all, com --out.</translation>
    </message>
    <message>
        <source>--table all needs --out with an .xlsx file or a folder.</source>
        <translation>--table all precisa de --out com um ficheiro .xlsx ou uma pasta.</translation>
    </message>
    <message>
        <source>Writing here would change the command&apos;s own input.</source>
        <translation>Escrever aqui alteraria os dados de entrada do próprio comando.</translation>
    </message>
    <message>
        <source>Give --out another name.</source>
        <translation>Indique outro nome em --out.</translation>
    </message>
    <message>
        <source>The result could not be written: %1.</source>
        <translation>Não foi possível escrever o resultado: %1.</translation>
    </message>
    <message>
        <source>Check that the disk has room.</source>
        <translation>Verifique se há espaço no disco.</translation>
    </message>
    <message>
        <source>--%1 is for meter reads, and --y says that these are not.</source>
        <translation>--%1 destina-se a leituras de contadores, e --y indica que estes dados não o são.</translation>
    </message>
    <message>
        <source>--table %1 is for meter reads. With --y there are coefficients and tests.</source>
        <translation>--table %1 destina-se a leituras de contadores. Com --y existem coefficients e tests.</translation>
    </message>
    <message>
        <source>Fit a dynamic panel by GMM: to meter reads, with price and weather, or to any panel.</source>
        <translation>Ajusta um painel dinâmico por GMM: a leituras de contadores, com preço e meteorologia, ou a qualquer painel.</translation>
    </message>
    <message>
        <source>Model monthly non-household use by segment and zone, and hindcast it.</source>
        <translation>Modela o consumo não doméstico mensal por segmento e zona, e faz a sua retroprevisão.</translation>
    </message>
    <message>
        <source>Each row of a planning table names its own cohort.</source>
        <translation>Cada linha de uma tabela de planeamento indica a sua própria coorte.</translation>
    </message>
    <message>
        <source>Give the regulator&apos;s rows for each zone and planning scenario, with the years across.</source>
        <translation>Dá as linhas do regulador para cada zona e cenário de planeamento, com os anos em colunas.</translation>
    </message>
    <message>
        <source>List the built-in row mapping, to edit and import as planning_rows.</source>
        <translation>Lista a correspondência de linhas incorporada, para editar e importar como planning_rows.</translation>
    </message>
    <message>
        <source>No factors could be found.</source>
        <translation>Não foi possível obter fatores.</translation>
    </message>
    <message>
        <source>The warnings give the reason.</source>
        <translation>Os avisos indicam o motivo.</translation>
    </message>
    <message>
        <source>Reduce areas&apos; indexes to factors, and estimate use and patterns where there is no meter.</source>
        <translation>Reduz os índices das áreas a fatores, e estima o consumo e os padrões onde não há contador.</translation>
    </message>
    <message>
        <source>Changing a workbook would lose its formulas and formatting.</source>
        <translation>Alterar um livro faria perder as fórmulas e a formatação.</translation>
    </message>
    <message>
        <source>Make a project file from it with the new command, or add --force.</source>
        <translation>Crie um ficheiro de projeto a partir dele com o comando new, ou acrescente --force.</translation>
    </message>
    <message>
        <source>This already exists.</source>
        <translation>Já existe.</translation>
    </message>
    <message>
        <source>Choose another name, or add --force to replace it.</source>
        <translation>Escolha outro nome, ou acrescente --force para o substituir.</translation>
    </message>
    <message>
        <source>Only a .tapcast file can be published.</source>
        <translation>Só é possível publicar um ficheiro .tapcast.</translation>
    </message>
    <message>
        <source>Make one with tapcast-cli new PROJECT --from SOURCE.</source>
        <translation>Crie um com tapcast-cli new PROJECT --from SOURCE.</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>Publicar</translation>
    </message>
    <message>
        <source>Published. The fingerprint is %1.</source>
        <translation>Publicado. A impressão digital é %1.</translation>
    </message>
    <message>
        <source>Store every scenario&apos;s results in the file, with a fingerprint of the inputs.</source>
        <translation>Guarda no ficheiro os resultados de todos os cenários, com uma impressão digital dos dados de entrada.</translation>
    </message>
    <message>
        <source>What is being published.</source>
        <translation>O que se está a publicar.</translation>
    </message>
    <message>
        <source>Show a file as it is understood, in the standard columns and units.</source>
        <translation>Mostra um ficheiro tal como é interpretado, nas colunas e unidades normalizadas.</translation>
    </message>
    <message>
        <source>For growth: a local authority that is a zone, or lies wholly in one.</source>
        <translation>Para growth: uma autarquia que é uma zona, ou que fica toda dentro de uma.</translation>
    </message>
    <message>
        <source>For growth: a table of area, zone and share.</source>
        <translation>Para growth: uma tabela com area, zone e share.</translation>
    </message>
    <message>
        <source>--area and --shares go with growth.</source>
        <translation>--area e --shares usam-se com growth.</translation>
    </message>
    <message>
        <source>These are the ONS projections for local authorities, not for zones.</source>
        <translation>Estas são as projeções do ONS para autarquias, e não para zonas.</translation>
    </message>
    <message>
        <source>Pick areas with --area NAME or --shares FILE; &quot;read authorities&quot; lists them.</source>
        <translation>Escolha áreas com --area NAME ou --shares FILE; &quot;read authorities&quot; lista-as.</translation>
    </message>
    <message>
        <source>KIND is one of %1, not &quot;%2&quot;.</source>
        <translation>KIND é um de %1, e não &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Print a reference in Markdown (commands, settings or schema), the man page (man), or the shell completion (bash).</source>
        <translation>Mostra uma referência em Markdown (commands, settings ou schema), a página de manual (man) ou o preenchimento automático da shell (bash).</translation>
    </message>
    <message>
        <source>List the assumptions: every value set, with its note, and the assumed defaults in use.</source>
        <translation>Lista os pressupostos: todos os valores definidos, com a sua nota, e as predefinições assumidas em uso.</translation>
    </message>
    <message>
        <source>Only these scenarios, and what they inherit.</source>
        <translation>Só estes cenários, e o que herdam.</translation>
    </message>
    <message>
        <source>As in R: &apos;phc ~ adults + children + type * garden + log(value)&apos;.</source>
        <translation>Como em R: &apos;phc ~ adults + children + type * garden + log(value)&apos;.</translation>
    </message>
    <message>
        <source>Fit only the rows that pass this test: &apos;status == &quot;unmeasured&quot;&apos;.</source>
        <translation>Ajusta só às linhas que passam este teste: &apos;status == &quot;unmeasured&quot;&apos;.</translation>
    </message>
    <message>
        <source>A category&apos;s reference level (default: the first in sorted order).</source>
        <translation>O nível de referência de uma categoria (predefinição: o primeiro, depois de ordenados).</translation>
    </message>
    <message>
        <source>Cluster the errors by this column, as when homes repeat across years.</source>
        <translation>Agrupa os erros por esta coluna, como quando as habitações se repetem em vários anos.</translation>
    </message>
    <message>
        <source>Fill a column&apos;s gaps by interpolate, maximum, mean, mean:GROUP or chained (default: drop the row).</source>
        <translation>Preenche as lacunas de uma coluna por interpolate, maximum, mean, mean:GROUP ou chained (predefinição: excluir a linha).</translation>
    </message>
    <message>
        <source>Treat cells as gaps: &apos;showers if showers == 0&apos;.</source>
        <translation>Trata células como lacunas: &apos;showers if showers == 0&apos;.</translation>
    </message>
    <message>
        <source>Choose among the formula&apos;s terms by aic or bic.</source>
        <translation>Escolhe entre os termos da fórmula por aic ou bic.</translation>
    </message>
    <message>
        <source>For --select: stepwise (the default), forward or backward.</source>
        <translation>Para --select: stepwise (predefinição), forward ou backward.</translation>
    </message>
    <message>
        <source>For --select: terms that are forced in.</source>
        <translation>Para --select: termos de inclusão forçada.</translation>
    </message>
    <message>
        <source>For --select: choose within each basket first, then among the winners.</source>
        <translation>Para --select: escolhe primeiro dentro de cada cabaz, e depois entre os vencedores.</translation>
    </message>
    <message>
        <source>Columns to leave out of the model.</source>
        <translation>Colunas a excluir do modelo.</translation>
    </message>
    <message>
        <source>Other formulas, for --table comparison.</source>
        <translation>Outras fórmulas, para --table comparison.</translation>
    </message>
    <message>
        <source>The name that a forecast knows a term by: num_adults=adults.</source>
        <translation>O nome pelo qual a previsão conhece um termo: num_adults=adults.</translation>
    </message>
    <message>
        <source>Samples for --table resampling and holdout (default: 1000).</source>
        <translation>Amostras para --table resampling e holdout (predefinição: 1000).</translation>
    </message>
    <message>
        <source>The share of rows in each refit (default: both 0.1 and 0.5).</source>
        <translation>A proporção de linhas em cada reajustamento (predefinição: 0.1 e 0.5).</translation>
    </message>
    <message>
        <source>Fixes the samples and the chained equations (default: 1).</source>
        <translation>Fixa as amostras e as equações encadeadas (predefinição: 1).</translation>
    </message>
    <message>
        <source>For --table holdout: the years to fit (default: the first half).</source>
        <translation>Para --table holdout: os anos a ajustar (predefinição: a primeira metade).</translation>
    </message>
    <message>
        <source>For --table subzones: double-dynamic (the default), dynamic or static.</source>
        <translation>Para --table subzones: double-dynamic (predefinição), dynamic ou static.</translation>
    </message>
    <message>
        <source>Its slope in l/home/day (default: 142.46).</source>
        <translation>O seu declive em l/fogo/dia (predefinição: 142.46).</translation>
    </message>
    <message>
        <source>Its losses term at full metering, in l/home/day (default: 40).</source>
        <translation>O seu termo de perdas com medição total, em l/fogo/dia (predefinição: 40).</translation>
    </message>
    <message>
        <source>FILE is daily readings (property, date, litres, flags). --surveys and --properties imply it.</source>
        <translation>FILE contém leituras diárias (property, date, litres, flags). Implícito com --surveys e --properties.</translation>
    </message>
    <message>
        <source>The flags that drop a day, or none (default: every flag).</source>
        <translation>As sinalizações que excluem um dia, ou none (predefinição: todas).</translation>
    </message>
    <message>
        <source>The fewest days that make a year&apos;s average (default: 1).</source>
        <translation>O mínimo de dias para a média de um ano (predefinição: 1).</translation>
    </message>
    <message>
        <source>For daily readings (default: 4).</source>
        <translation>Para leituras diárias (predefinição: 4).</translation>
    </message>
    <message>
        <source>Where it is not called %1.</source>
        <translation>Quando não se chama %1.</translation>
    </message>
    <message>
        <source>The refits are shown by --table resampling.</source>
        <translation>Os reajustamentos são mostrados por --table resampling.</translation>
    </message>
    <message>
        <source>The other formulas are shown by --table comparison.</source>
        <translation>As outras fórmulas são mostradas por --table comparison.</translation>
    </message>
    <message>
        <source>--%1 goes with --select.</source>
        <translation>--%1 usa-se com --select.</translation>
    </message>
    <message>
        <source>--formula is missing. To look at the data first, give --table columns.</source>
        <translation>Falta --formula. Para ver primeiro os dados, indique --table columns.</translation>
    </message>
    <message>
        <source>Prepare and explore household data, then fit and validate a linear model.</source>
        <translation>Prepara e explora dados de agregados, e depois ajusta e valida um modelo linear.</translation>
    </message>
    <message>
        <source>Surveys: property, valid_from, valid_to and the answers.</source>
        <translation>Inquéritos: property, valid_from, valid_to e as respostas.</translation>
    </message>
    <message>
        <source>Property records: property, meter_date and anything else.</source>
        <translation>Registos de imóveis: property, meter_date e quaisquer outras colunas.</translation>
    </message>
    <message>
        <source>Sub-zones: subzone, zone, status, properties, phc and each driver.</source>
        <translation>Subzonas: subzone, zone, status, properties, phc e cada determinante.</translation>
    </message>
    <message>
        <source>The sub-zones&apos; boundaries as GeoJSON, saved for the window&apos;s map.</source>
        <translation>Os limites das subzonas em GeoJSON, guardados para o mapa da janela.</translation>
    </message>
    <message>
        <source>The PDF was not drawn: %1.</source>
        <translation>O PDF não foi gerado: %1.</translation>
    </message>
    <message>
        <source>Keep tapcast beside tapcast-cli, or ask for an .xlsx.</source>
        <translation>Mantenha o tapcast junto do tapcast-cli, ou peça um .xlsx.</translation>
    </message>
    <message>
        <source>--out must name a .pdf or an .xlsx file.</source>
        <translation>--out tem de indicar um ficheiro .pdf ou .xlsx.</translation>
    </message>
    <message>
        <source>Write a scenario&apos;s report: method, checks, assumptions, results, uncertainty and fingerprint.</source>
        <translation>Escreve o relatório de um cenário: método, verificações, pressupostos, resultados, incerteza e impressão digital.</translation>
    </message>
    <message>
        <source>The scenario to report on (default: the first).</source>
        <translation>O cenário do relatório (predefinição: o primeiro).</translation>
    </message>
    <message>
        <source>A .pdf with charts, or an .xlsx with every year.</source>
        <translation>Um .pdf com gráficos, ou um .xlsx com todos os anos.</translation>
    </message>
    <message>
        <source>--planning takes one of %1, not &quot;%2&quot;.</source>
        <translation>--planning aceita um de %1, e não &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>A scenario, several with commas, or all (default: the first).</source>
        <translation>Um cenário, vários separados por vírgulas, ou all (predefinição: o primeiro).</translation>
    </message>
    <message>
        <source>Change a setting for this run only; may be repeated. KEY@YEAR=VALUE sets a point of a dated series, and a value such as &apos;normal(sd=0.01)&apos; sets a distribution.</source>
        <translation>Altera um parâmetro só nesta execução; pode repetir-se. KEY@YEAR=VALUE define um ponto de uma série datada, e um valor como &apos;normal(sd=0.01)&apos; define uma distribuição.</translation>
    </message>
    <message>
        <source>Only these cohorts; measured and all are their sums.</source>
        <translation>Só estas coortes; measured e all são as suas somas.</translation>
    </message>
    <message>
        <source>Only these planning scenarios: nyaa, dyaa, dycp.</source>
        <translation>Só estes cenários de planeamento: nyaa, dyaa, dycp.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>ml_d, phc or pcc (the default).</source>
        <translation>ml_d, phc ou pcc (predefinição).</translation>
    </message>
    <message>
        <source>Name one zone, one cohort and one planning scenario at most.</source>
        <translation>Indique no máximo uma zona, uma coorte e um cenário de planeamento.</translation>
    </message>
    <message>
        <source>The central %1 is %2.</source>
        <translation>O valor central de %1 é %2.</translation>
    </message>
    <message>
        <source>How many draws (default: %1).</source>
        <translation>Número de sorteios (predefinição: %1).</translation>
    </message>
    <message>
        <source>The same seed gives the same draws (default: the uncertainty.seed setting).</source>
        <translation>A mesma semente dá os mesmos sorteios (predefinição: o parâmetro uncertainty.seed).</translation>
    </message>
    <message>
        <source>hypercube or random (default: the uncertainty.sampling setting).</source>
        <translation>hypercube ou random (predefinição: o parâmetro uncertainty.sampling).</translation>
    </message>
    <message>
        <source>Sample just these keys. ovf.toilet and &apos;trend.*.rate&apos; each pick several.</source>
        <translation>Amostra só estas chaves. Tanto ovf.toilet como &apos;trend.*.rate&apos; abrangem várias.</translation>
    </message>
    <message>
        <source>The mean daily use that is too high (default: 2000 US gal/d).</source>
        <translation>O consumo médio diário considerado excessivo (predefinição: 2000 US gal/d).</translation>
    </message>
    <message>
        <source>The unit of the threshold and the results (default: that of the bills, or US gal/d for volumes).</source>
        <translation>A unidade do limiar e dos resultados (predefinição: a das faturas, ou US gal/d para volumes).</translation>
    </message>
    <message>
        <source>Cook&apos;s distance is too large above K/n (default: 4; 8 is stricter).</source>
        <translation>A distância de Cook é excessiva acima de K/n (predefinição: 4; 8 é mais restritivo).</translation>
    </message>
    <message>
        <source>What flags a month: and (both tests, the default), or, threshold, cook.</source>
        <translation>O que sinaliza um mês: and (ambos os testes, predefinição), or, threshold, cook.</translation>
    </message>
    <message>
        <source>Test every location, not only those whose peak passes the threshold.</source>
        <translation>Testa todos os locais, e não só aqueles cujo pico ultrapassa o limiar.</translation>
    </message>
    <message>
        <source>For flags with no decision, in the cleaned table: keep (the default), drop or replace.</source>
        <translation>Para sinalizações sem decisão, na tabela limpa: keep (predefinição), drop ou replace.</translation>
    </message>
    <message>
        <source>--location goes with --table series.</source>
        <translation>--location usa-se com --table series.</translation>
    </message>
    <message>
        <source>Flag outliers in billing records: location, month and use.</source>
        <translation>Sinaliza valores atípicos em registos de faturação: location, month e use.</translation>
    </message>
    <message>
        <source>A table of location, month and decision (keep, drop or replace).</source>
        <translation>Uma tabela com location, month e decision (keep, drop ou replace).</translation>
    </message>
    <message>
        <source>For --table series: only these locations.</source>
        <translation>Para --table series: só estes locais.</translation>
    </message>
    <message>
        <source>Rank the uncertain inputs by their effect on one result (by default the company&apos;s dry year).</source>
        <translation>Ordena as entradas incertas pelo seu efeito num resultado (por predefinição, o ano seco da empresa).</translation>
    </message>
    <message>
        <source>There is no scenario &quot;%1&quot;.</source>
        <translation>Não existe o cenário &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Set from the command line</source>
        <translation>Definido na linha de comandos</translation>
    </message>
    <message>
        <source>Change settings and save. KEY= inherits again; KEY=unset cancels what is inherited.</source>
        <translation>Altera parâmetros e guarda. KEY= volta a herdar; KEY=unset cancela o que é herdado.</translation>
    </message>
    <message>
        <source>The scenario to change (default: the first).</source>
        <translation>O cenário a alterar (predefinição: o primeiro).</translation>
    </message>
    <message>
        <source>For this zone only.</source>
        <translation>Só para esta zona.</translation>
    </message>
    <message>
        <source>For this cohort only.</source>
        <translation>Só para esta coorte.</translation>
    </message>
    <message>
        <source>The point of a dated series to set. KEY@YEAR=VALUE does the same.</source>
        <translation>O ponto a definir numa série datada. KEY@YEAR=VALUE faz o mesmo.</translation>
    </message>
    <message>
        <source>Where the value came from.</source>
        <translation>A origem do valor.</translation>
    </message>
    <message>
        <source>List every setting&apos;s key, unit, range, default and source; with a project, its added ones too.</source>
        <translation>Lista a chave, unidade, intervalo, predefinição e fonte de cada parâmetro; com um projeto, também os que este acrescenta.</translation>
    </message>
    <message>
        <source>--%1 goes with --save.</source>
        <translation>--%1 usa-se com --save.</translation>
    </message>
    <message>
        <source>--name needs a name.</source>
        <translation>--name precisa de um nome.</translation>
    </message>
    <message>
        <source>A workbook cannot hold a study: give --save a .tapcast file or a folder.</source>
        <translation>Um livro não pode conter um estudo: indique em --save um ficheiro .tapcast ou uma pasta.</translation>
    </message>
    <message>
        <source>Give either one project or data files.</source>
        <translation>Indique um projeto ou ficheiros de dados, mas não ambos.</translation>
    </message>
    <message>
        <source>A saved study has its data already, so options for reading or linking it do not apply.</source>
        <translation>Um estudo guardado já tem os seus dados, pelo que as opções de leitura ou de ligação não se aplicam.</translation>
    </message>
    <message>
        <source>This project has no %1 study.</source>
        <translation>Este projeto não tem nenhum estudo %1.</translation>
    </message>
    <message>
        <source>Run the command on a data file, with --save.</source>
        <translation>Execute o comando sobre um ficheiro de dados, com --save.</translation>
    </message>
    <message>
        <source>This project has several %1 studies.</source>
        <translation>Este projeto tem vários estudos %1.</translation>
    </message>
    <message>
        <source>Give --study one of: %1.</source>
        <translation>Indique em --study um de: %1.</translation>
    </message>
    <message>
        <source>There is no %1 study &quot;%2&quot;.</source>
        <translation>Não existe o estudo %1 &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>--unset does not know &quot;%1&quot;. %2</source>
        <translation>--unset não reconhece &quot;%1&quot;. %2</translation>
    </message>
    <message>
        <source>These are the results that were saved; they were not computed again.</source>
        <translation>Estes são os resultados guardados; não foram recalculados.</translation>
    </message>
    <message>
        <source>Save the study %1</source>
        <translation>Guardar o estudo %1</translation>
    </message>
    <message>
        <source>There is already a study &quot;%1&quot;.</source>
        <translation>Já existe um estudo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Give --name another, or add --force to replace it.</source>
        <translation>Indique outro em --name, ou acrescente --force para o substituir.</translation>
    </message>
    <message>
        <source>Save the study, with its data, options and results, in this project.</source>
        <translation>Guarda o estudo neste projeto, com os dados, as opções e os resultados.</translation>
    </message>
    <message>
        <source>The name to save it under (default: that of its file).</source>
        <translation>O nome com que é guardado (predefinição: o do seu ficheiro).</translation>
    </message>
    <message>
        <source>Save only the path and checksum of the data, as is done for large files.</source>
        <translation>Guarda só o caminho e a soma de controlo dos dados, como se faz com ficheiros grandes.</translation>
    </message>
    <message>
        <source>Replace a study of that name.</source>
        <translation>Substitui um estudo com esse nome.</translation>
    </message>
    <message>
        <source>With a project as FILE: the study to run again.</source>
        <translation>Com um projeto como FILE: o estudo a executar de novo.</translation>
    </message>
    <message>
        <source>With a project as FILE: a saved option to put back to its default.</source>
        <translation>Com um projeto como FILE: uma opção guardada a repor na predefinição.</translation>
    </message>
    <message>
        <source>The file&apos;s name must end with .xlsx.</source>
        <translation>O nome do ficheiro tem de terminar em .xlsx.</translation>
    </message>
    <message>
        <source>Write a blank input workbook, which opens as a project once filled in.</source>
        <translation>Cria um livro de entrada em branco, que abre como projeto depois de preenchido.</translation>
    </message>
    <message>
        <source>--%1 goes with --table %2.</source>
        <translation>--%1 usa-se com --table %2.</translation>
    </message>
    <message>
        <source>Run the forecast on many draws of its uncertain inputs, and give the percentiles.</source>
        <translation>Executa a previsão com muitos sorteios das entradas incertas, e dá os percentis.</translation>
    </message>
    <message>
        <source>the uncertainty.samples setting</source>
        <translation>o parâmetro uncertainty.samples</translation>
    </message>
    <message>
        <source>For chance: what to stay at or below (default: the central forecast).</source>
        <translation>Para chance: o valor a não exceder (predefinição: a previsão central).</translation>
    </message>
    <message>
        <source>For replay and values: which draw, from 1 (the default).</source>
        <translation>Para replay e values: qual o sorteio, a partir de 1 (predefinição).</translation>
    </message>
    <message>
        <source>Write a project&apos;s tables as CSV files, which any command takes as a project.</source>
        <translation>Escreve as tabelas de um projeto em ficheiros CSV, que qualquer comando aceita como projeto.</translation>
    </message>
    <message>
        <source>Recompute a published project, and name every input or result that differs. It never writes the file.</source>
        <translation>Recalcula um projeto publicado e indica cada entrada ou resultado que difere. Nunca altera o ficheiro.</translation>
    </message>
    <message>
        <source>A workbench that forecasts water demand to 2100.

Example: tapcast --example south-staffs --page target</source>
        <translation>Um ambiente de trabalho que prevê a procura de água até 2100.

Exemplo: tapcast --example south-staffs --page target</translation>
    </message>
    <message>
        <source>A .tapcast file, a folder of CSV tables or a workbook.</source>
        <translation>Um ficheiro .tapcast, uma pasta de tabelas CSV ou um livro.</translation>
    </message>
    <message>
        <source>Open an example: %1.</source>
        <translation>Abre um exemplo: %1.</translation>
    </message>
    <message>
        <source>Never write the file; changes can be saved as a copy.</source>
        <translation>Nunca altera o ficheiro; as alterações podem ser guardadas numa cópia.</translation>
    </message>
    <message>
        <source>Start on a page: %1.</source>
        <translation>Começa numa página: %1.</translation>
    </message>
    <message>
        <source>Start on a scenario.</source>
        <translation>Começa num cenário.</translation>
    </message>
    <message>
        <source>light or dark.</source>
        <translation>light ou dark.</translation>
    </message>
    <message>
        <source>Save a picture of the window at 1366 × 768, and quit.</source>
        <translation>Guarda uma imagem da janela a 1366 × 768, e sai.</translation>
    </message>
    <message>
        <source>Export the page&apos;s chart as .png, .svg, .pdf, .csv or .xlsx, and quit.</source>
        <translation>Exporta o gráfico da página como .png, .svg, .pdf, .csv ou .xlsx, e sai.</translation>
    </message>
    <message>
        <source>Write the scenario&apos;s report as .pdf or .xlsx, and quit.</source>
        <translation>Escreve o relatório do cenário como .pdf ou .xlsx, e sai.</translation>
    </message>
    <message>
        <source>Name one project or one example.</source>
        <translation>Indique um projeto ou um exemplo.</translation>
    </message>
    <message>
        <source>--%1 does not take &quot;%2&quot;. %3</source>
        <translation>--%1 não aceita &quot;%2&quot;. %3</translation>
    </message>
    <message>
        <source>The picture was not saved.</source>
        <translation>A imagem não foi guardada.</translation>
    </message>
    <message>
        <source>End its name with .png, and check that its folder exists.</source>
        <translation>Termine o nome em .png e verifique se a pasta existe.</translation>
    </message>
    <message>
        <source>This page has no chart.</source>
        <translation>Esta página não tem gráfico.</translation>
    </message>
    <message>
        <source>Choose another with --page, or check the project.</source>
        <translation>Escolha outra com --page, ou verifique o projeto.</translation>
    </message>
    <message>
        <source>There is no display. Use tapcast-cli, or --screenshot FILE.png.</source>
        <translation>Não há ecrã. Use tapcast-cli, ou --screenshot FILE.png.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>note</source>
        <translation>nota</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>aviso</translation>
    </message>
    <message>
        <source>error</source>
        <translation>erro</translation>
    </message>
    <message>
        <source>sheet %1</source>
        <translation>folha %1</translation>
    </message>
    <message>
        <source>table %1</source>
        <translation>tabela %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>linha %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>coluna %1</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>cenário %1</translation>
    </message>
    <message>
        <source>setting %1</source>
        <translation>parâmetro %1</translation>
    </message>
    <message>
        <source>zone %1</source>
        <translation>zona %1</translation>
    </message>
    <message>
        <source>The project has none yet: add one first.</source>
        <translation>Ainda não existe no projeto: adicione primeiro.</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>Queria dizer &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation>Use um de: %1.</translation>
    </message>
    <message>
        <source>Household model</source>
        <translation>Modelo doméstico</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>Calibrado</translation>
    </message>
    <message>
        <source>With price</source>
        <translation>Com preço</translation>
    </message>
    <message>
        <source>With overlays</source>
        <translation>Com ajustes</translation>
    </message>
    <message>
        <source>With climate</source>
        <translation>Com clima</translation>
    </message>
    <message>
        <source>With planning factor</source>
        <translation>Com fator de planeamento</translation>
    </message>
    <message>
        <source>With target</source>
        <translation>Com meta</translation>
    </message>
    <message>
        <source>With demand options</source>
        <translation>Com opções de procura</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravidade</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Ficheiro</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Folha</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>O que fazer</translation>
    </message>
    <message>
        <source>No zone lies in a basin, so the basins are not used.</source>
        <translation>Nenhuma zona fica numa bacia, pelo que as bacias não são usadas.</translation>
    </message>
    <message>
        <source>Give each zone&apos;s basins and their shares.</source>
        <translation>Indique as bacias de cada zona e as suas proporções.</translation>
    </message>
    <message>
        <source>This is not a percentile.</source>
        <translation>Isto não é um percentil.</translation>
    </message>
    <message>
        <source>Enter 1 to 100: the median is 50.</source>
        <translation>Introduza de 1 a 100: a mediana é 50.</translation>
    </message>
    <message>
        <source>This changes demand by %1%.</source>
        <translation>Isto altera a procura em %1%.</translation>
    </message>
    <message>
        <source>Enter a fraction: 0.0092 is 0.92%.</source>
        <translation>Introduza uma fração: 0.0092 é 0.92%.</translation>
    </message>
    <message>
        <source>The climate basins table has no &quot;%1&quot;.</source>
        <translation>A tabela de clima por bacia não tem &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>There is no basin coverage, so the default climate uplifts are used.</source>
        <translation>Não há cobertura das bacias, pelo que se usam os acréscimos climáticos predefinidos.</translation>
    </message>
    <message>
        <source>Add its basins, or a row with a blank zone.</source>
        <translation>Adicione as suas bacias, ou uma linha com a zona em branco.</translation>
    </message>
    <message>
        <source>The basins&apos; shares add up to %1, and are scaled to 1.</source>
        <translation>As proporções das bacias somam %1, e são normalizadas para 1.</translation>
    </message>
    <message>
        <source>Make them add up to 1.</source>
        <translation>Faça com que somem 1.</translation>
    </message>
    <message>
        <source>The %1 basin&apos;s percentiles do not reach P%2, so P%3 is used.</source>
        <translation>Os percentis da bacia %1 não chegam a P%2, pelo que se usa P%3.</translation>
    </message>
    <message>
        <source>Add that percentile to the climate basins table.</source>
        <translation>Adicione esse percentil à tabela de clima por bacia.</translation>
    </message>
    <message>
        <source>%1% %2 at P%3</source>
        <translation>%1% %2 em P%3</translation>
    </message>
    <message>
        <source>the basin table: %1</source>
        <translation>a tabela de bacias: %1</translation>
    </message>
    <message>
        <source>the residuals need weather in the base year, and five years with both returns and weather</source>
        <translation>os resíduos precisam de meteorologia no ano base, e de cinco anos com reportes e meteorologia</translation>
    </message>
    <message>
        <source>the household model&apos;s residuals over %1 years, against %2</source>
        <translation>resíduos do modelo doméstico em %1 anos, face a %2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 e mais %2</translation>
    </message>
    <message>
        <source>The summer&apos;s weather is missing in %1, so the regression leaves those years out.</source>
        <translation>Falta a meteorologia do verão em %1, pelo que a regressão exclui esses anos.</translation>
    </message>
    <message>
        <source>The summer&apos;s weather is missing in %1, so those years are taken as not dry.</source>
        <translation>Falta a meteorologia do verão em %1, pelo que esses anos são considerados não secos.</translation>
    </message>
    <message>
        <source>Import temperature and rain for them, or list the dry years yourself in dry_years.</source>
        <translation>Importe a temperatura e a precipitação desses anos, ou indique os anos secos em dry_years.</translation>
    </message>
    <message>
        <source>A summer month&apos;s weather is missing in %1, so the station&apos;s mean for that month is used.</source>
        <translation>Falta a meteorologia de um mês de verão em %1, pelo que se usa a média da estação para esse mês.</translation>
    </message>
    <message>
        <source>Fill it in from a nearby station.</source>
        <translation>Preencha-a a partir de uma estação próxima.</translation>
    </message>
    <message>
        <source>A dry year that is left out or has no demand is ignored: %1.</source>
        <translation>Um ano seco excluído ou sem procura é ignorado: %1.</translation>
    </message>
    <message>
        <source>Add its history, or take it off the list.</source>
        <translation>Adicione o seu histórico, ou retire-o da lista.</translation>
    </message>
    <message>
        <source>%1 is left out or lacks data, so %2 gives the dry-year factor.</source>
        <translation>%1 está excluído ou não tem dados, pelo que o fator de ano seco vem de %2.</translation>
    </message>
    <message>
        <source>Add its history, or choose another year.</source>
        <translation>Adicione o seu histórico, ou escolha outro ano.</translation>
    </message>
    <message>
        <source>Demand in %1 lies below the line, so the dry-year factor is under 1.</source>
        <translation>A procura em %1 fica abaixo da reta, pelo que o fator de ano seco é inferior a 1.</translation>
    </message>
    <message>
        <source>Choose another dry year. Restrictions may have held that one&apos;s demand down.</source>
        <translation>Escolha outro ano seco. A procura desse pode ter sido contida por restrições.</translation>
    </message>
    <message>
        <source>The reporting method &quot;%1&quot; has under three years to fit, so it has no shift of its own and is taken as the nearest method that has.</source>
        <translation>O método de reporte &quot;%1&quot; tem menos de três anos para ajustar, pelo que não tem desvio próprio e é tratado como o método mais próximo que o tenha.</translation>
    </message>
    <message>
        <source>Add years worked out by that method, or leave its years out.</source>
        <translation>Adicione anos calculados por esse método, ou exclua os seus anos.</translation>
    </message>
    <message>
        <source>The line is fitted without %1, which the other terms already explain.</source>
        <translation>A reta é ajustada sem %1, que os outros termos já explicam.</translation>
    </message>
    <message>
        <source>Check that it varies from year to year, or do without it.</source>
        <translation>Verifique se varia de ano para ano, ou prescinda desse termo.</translation>
    </message>
    <message>
        <source>If they are faults or bursts, list them in the excluded_days table or set peak.suspect_days to exclude. If they are real, raise peak.suspect_share.</source>
        <translation>Se forem avarias ou roturas, indique-os na tabela excluded_days ou defina peak.suspect_days como exclude. Se forem reais, aumente peak.suspect_share.</translation>
    </message>
    <message>
        <source>A year&apos;s peak rests on days far from those around them: %1.</source>
        <translation>A ponta de um ano assenta em dias muito diferentes dos vizinhos: %1.</translation>
    </message>
    <message>
        <source>Some days lie far from those around them, though in no peak: %1.</source>
        <translation>Alguns dias são muito diferentes dos vizinhos, embora fora das pontas: %1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Rows without a station are ignored, because others have one.</source>
        <translation>As linhas sem estação são ignoradas, porque outras a têm.</translation>
    </message>
    <message>
        <source>Name their station.</source>
        <translation>Indique a sua estação.</translation>
    </message>
    <message>
        <source>There is no zone &quot;%1&quot;, so its rows are ignored.</source>
        <translation>Não existe a zona &quot;%1&quot;, pelo que as suas linhas são ignoradas.</translation>
    </message>
    <message>
        <source>This run ends before it starts, so it excludes nothing.</source>
        <translation>Este período termina antes de começar, pelo que nada exclui.</translation>
    </message>
    <message>
        <source>Give its last day, or leave that blank for one day.</source>
        <translation>Indique o último dia, ou deixe-o em branco para um só dia.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no distribution input of its own, so this excludes nothing.</source>
        <translation>&quot;%1&quot; não tem dados próprios de água entrada no sistema, pelo que isto nada exclui.</translation>
    </message>
    <message>
        <source>Check the name, or leave the zone blank.</source>
        <translation>Verifique o nome, ou deixe a zona em branco.</translation>
    </message>
    <message>
        <source>Days given twice with different values are taken as missing: %1.</source>
        <translation>Os dias indicados duas vezes com valores diferentes são considerados em falta: %1.</translation>
    </message>
    <message>
        <source>Remove the wrong rows.</source>
        <translation>Remova as linhas erradas.</translation>
    </message>
    <message>
        <source>Rows for a whole month or an impossible year are ignored (%1 of them).</source>
        <translation>As linhas de um mês inteiro ou de um ano impossível são ignoradas (%1 ao todo).</translation>
    </message>
    <message>
        <source>Give distribution input by day.</source>
        <translation>Indique a água entrada no sistema por dia.</translation>
    </message>
    <message>
        <source>Leakage or non-household use is missing on some days (%1 of them), so it is taken as running straight between the days that have it.</source>
        <translation>Faltam as fugas ou o consumo não doméstico em alguns dias (%1 ao todo), pelo que são interpolados linearmente entre os dias que os têm.</translation>
    </message>
    <message>
        <source>Some returns are missing in %1, so the factors are worked out without those years.</source>
        <translation>Faltam alguns reportes em %1, pelo que os fatores são calculados sem esses anos.</translation>
    </message>
    <message>
        <source>Give each zone a measured and an unmeasured row, of zeros if there were no such homes.</source>
        <translation>Dê a cada zona uma linha measured e uma unmeasured, com zeros se não havia tais habitações.</translation>
    </message>
    <message>
        <source>Years with under 90% of their days are left out of the peaks: %1.</source>
        <translation>Os anos com menos de 90% dos dias são excluídos das pontas: %1.</translation>
    </message>
    <message>
        <source>Add the missing days if you have them.</source>
        <translation>Adicione os dias em falta, se os tiver.</translation>
    </message>
    <message>
        <source>Years with no demand in the months searched are left out of the peaks: %1.</source>
        <translation>Os anos sem procura nos meses pesquisados são excluídos das pontas: %1.</translation>
    </message>
    <message>
        <source>Check those months, and that leakage is less than distribution input.</source>
        <translation>Verifique esses meses, e se as fugas são inferiores à água entrada no sistema.</translation>
    </message>
    <message>
        <source>That distribution cannot be fitted to these peaks, so a Gumbel is used.</source>
        <translation>Não é possível ajustar essa distribuição a estas pontas, pelo que se usa a de Gumbel.</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>Escolha outra.</translation>
    </message>
    <message>
        <source>The base year&apos;s distribution input is not whole, so the absolute peak is set against the mean of %1.</source>
        <translation>A água entrada no sistema no ano base está incompleta, pelo que a ponta absoluta é comparada com a média de %1.</translation>
    </message>
    <message>
        <source>Add the base year&apos;s days.</source>
        <translation>Adicione os dias do ano base.</translation>
    </message>
    <message>
        <source>the company&apos;s</source>
        <translation>da empresa</translation>
    </message>
    <message>
        <source>the zone&apos;s</source>
        <translation>da zona</translation>
    </message>
    <message>
        <source>%1 summer against winter demand in %2 years that were not dry</source>
        <translation>procura de verão face à de inverno %1 em %2 anos não secos</translation>
    </message>
    <message>
        <source>%1 regression on weather over %2 years</source>
        <translation>regressão %1 sobre a meteorologia em %2 anos</translation>
    </message>
    <message>
        <source>%1 PCC trend through %2 years that were not dry</source>
        <translation>tendência do PCC %1 em %2 anos não secos</translation>
    </message>
    <message>
        <source>under five whole years of distribution input remain to compare</source>
        <translation>restam menos de cinco anos completos de água entrada no sistema para comparar</translation>
    </message>
    <message>
        <source>too few years have both returns and weather (six are needed, and one more for each added term)</source>
        <translation>há poucos anos com reportes e meteorologia (são precisos seis, e mais um por cada termo adicionado)</translation>
    </message>
    <message>
        <source>under five years of returns remain to fit</source>
        <translation>restam menos de cinco anos de reportes para ajustar</translation>
    </message>
    <message>
        <source>the base year has no whole year of demand to set against the line</source>
        <translation>o ano base não tem um ano completo de procura para comparar com a reta</translation>
    </message>
    <message>
        <source>fitted ÷ actual in %1, from %2</source>
        <translation>ajustado ÷ real em %1, a partir de %2</translation>
    </message>
    <message>
        <source>no year is taken as dry</source>
        <translation>nenhum ano é considerado seco</translation>
    </message>
    <message>
        <source>the weather of %1 ÷ mean weather, from %2</source>
        <translation>meteorologia de %1 ÷ meteorologia média, a partir de %2</translation>
    </message>
    <message>
        <source>actual ÷ fitted in %1, from %2</source>
        <translation>real ÷ ajustado em %1, a partir de %2</translation>
    </message>
    <message>
        <source>the 1-in-%1-year %2-day peak (%3), from %4 years of %5 distribution input</source>
        <translation>ponta de %2 dias com período de retorno de %1 anos (%3), a partir de %4 anos de água entrada no sistema %5</translation>
    </message>
    <message>
        <source>%1: %2 Ml/d ÷ a normal year&apos;s %3</source>
        <translation>%1: %2 Ml/d ÷ %3 de um ano normal</translation>
    </message>
    <message>
        <source>%1, times the zone&apos;s %2% of household demand</source>
        <translation>%1, vezes os %2% da zona na procura doméstica</translation>
    </message>
    <message>
        <source>there is no daily distribution input</source>
        <translation>não há dados diários de água entrada no sistema</translation>
    </message>
    <message>
        <source>five whole years of distribution input are needed, and there are %1</source>
        <translation>são precisos cinco anos completos de água entrada no sistema, e há %1</translation>
    </message>
    <message>
        <source>There is no zone &quot;%1&quot;.</source>
        <translation>Não existe a zona &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>under 90% of its days</source>
        <translation>menos de 90% dos dias</translation>
    </message>
    <message>
        <source>no peak in the months searched</source>
        <translation>sem ponta nos meses pesquisados</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Ano</translation>
    </message>
    <message>
        <source>Homes</source>
        <translation>Habitações</translation>
    </message>
    <message>
        <source>Dry</source>
        <translation>Seco</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Erro-padrão</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribuição</translation>
    </message>
    <message>
        <source>Return period (years)</source>
        <translation>Período de retorno (anos)</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Demand (Ml/d)</source>
        <translation>Procura (Ml/d)</translation>
    </message>
    <message>
        <source>365-day mean (Ml/d)</source>
        <translation>Média de 365 dias (Ml/d)</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Excluído</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Em uso</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Fator</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origem</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Temperatura (°C)</translation>
    </message>
    <message>
        <source>Rain (mm)</source>
        <translation>Chuva (mm)</translation>
    </message>
    <message>
        <source>PCC (l/head/day)</source>
        <translation>PCC (l/hab/dia)</translation>
    </message>
    <message>
        <source>Warm and dry</source>
        <translation>Quente e seco</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Excluído</translation>
    </message>
    <message>
        <source>Mean temperature (°C)</source>
        <translation>Temperatura média (°C)</translation>
    </message>
    <message>
        <source>Mean rain (mm)</source>
        <translation>Chuva média (mm)</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustado</translation>
    </message>
    <message>
        <source>Factor if dry</source>
        <translation>Fator se seco</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>No ajustamento</translation>
    </message>
    <message>
        <source>Reporting method</source>
        <translation>Método de reporte</translation>
    </message>
    <message>
        <source>Summer (Ml/d)</source>
        <translation>Verão (Ml/d)</translation>
    </message>
    <message>
        <source>Winter (Ml/d)</source>
        <translation>Inverno (Ml/d)</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Termo</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimativa</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>Days present</source>
        <translation>Dias com dados</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>Peak (Ml/d)</source>
        <translation>Ponta (Ml/d)</translation>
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
        <translation>Parâmetro de localização</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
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
        <translation>Média móvel (Ml/d)</translation>
    </message>
    <message>
        <source>Median around it (Ml/d)</source>
        <translation>Mediana em redor (Ml/d)</translation>
    </message>
    <message>
        <source>In a peak</source>
        <translation>Numa ponta</translation>
    </message>
    <message>
        <source>Goal seek can change only a setting that is a quantity.</source>
        <translation>Atingir objetivo só pode alterar um parâmetro que seja uma quantidade.</translation>
    </message>
    <message>
        <source>Compare scenarios instead.</source>
        <translation>Em alternativa, compare cenários.</translation>
    </message>
    <message>
        <source>This setting is one value, not a dated series.</source>
        <translation>Este parâmetro é um valor único, e não uma série datada.</translation>
    </message>
    <message>
        <source>Say which point to change.</source>
        <translation>Indique o ponto a alterar.</translation>
    </message>
    <message>
        <source>Leave the year out.</source>
        <translation>Omita o ano.</translation>
    </message>
    <message>
        <source>This setting has no effect on the %1.</source>
        <translation>Este parâmetro não tem efeito em %1.</translation>
    </message>
    <message>
        <source>Choose another setting, or unset the target, which fixes PCC in its years.</source>
        <translation>Escolha outro parâmetro, ou cancele a meta, que fixa o PCC nos seus anos.</translation>
    </message>
    <message>
        <source>Choose another setting.</source>
        <translation>Escolha outro parâmetro.</translation>
    </message>
    <message>
        <source>No value of this setting brings the %1 to %2: it reaches from %3 to %4.</source>
        <translation>Nenhum valor deste parâmetro leva %1 a %2: só vai de %3 a %4.</translation>
    </message>
    <message>
        <source>Choose a figure within that, or another setting.</source>
        <translation>Escolha um valor nesse intervalo, ou outro parâmetro.</translation>
    </message>
    <message>
        <source>Value needed</source>
        <translation>Valor necessário</translation>
    </message>
    <message>
        <source>Present value</source>
        <translation>Valor atual</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Present result</source>
        <translation>Resultado atual</translation>
    </message>
    <message>
        <source>The sweep leaves out %1, which gives no forecast.</source>
        <translation>O varrimento exclui %1, que não dá previsão.</translation>
    </message>
    <message>
        <source>Set it to that value to see why.</source>
        <translation>Defina-o com esse valor para ver porquê.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>PHC (l/home/day)</source>
        <translation>PHC (l/fogo/dia)</translation>
    </message>
    <message>
        <source>%1 of %2, %3, %4 in %5</source>
        <translation>%1 de %2, %3, %4 em %5</translation>
    </message>
    <message>
        <source>The forecast does not cover %1.</source>
        <translation>A previsão não abrange %1.</translation>
    </message>
    <message>
        <source>Choose a year from %1 to %2.</source>
        <translation>Escolha um ano de %1 a %2.</translation>
    </message>
    <message>
        <source>There are no homes to give a %1.</source>
        <translation>Não há habitações para calcular %1.</translation>
    </message>
    <message>
        <source>Choose another cohort or year, or Ml/d.</source>
        <translation>Escolha outra coorte ou outro ano, ou Ml/d.</translation>
    </message>
    <message>
        <source>Normal year (NYAA)</source>
        <translation>Ano normal (NYAA)</translation>
    </message>
    <message>
        <source>Dry year (DYAA)</source>
        <translation>Ano seco (DYAA)</translation>
    </message>
    <message>
        <source>Critical period (DYCP)</source>
        <translation>Período crítico (DYCP)</translation>
    </message>
    <message>
        <source>Meter penetration</source>
        <translation>Taxa de medição</translation>
    </message>
    <message>
        <source>Meter coefficient (l/home/day)</source>
        <translation>Coeficiente do contador (l/fogo/dia)</translation>
    </message>
    <message>
        <source>Total saving (l/home/day)</source>
        <translation>Poupança total (l/fogo/dia)</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Tendência</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Resíduo</translation>
    </message>
    <message>
        <source>Trend line</source>
        <translation>Reta de tendência</translation>
    </message>
    <message>
        <source>Weather variable</source>
        <translation>Variável meteorológica</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Meteorologia</translation>
    </message>
    <message>
        <source>Effect of weather</source>
        <translation>Efeito meteorológico</translation>
    </message>
    <message>
        <source>The study &quot;%1&quot; has no coefficients to forecast with.</source>
        <translation>O estudo &quot;%1&quot; não tem coeficientes para a previsão.</translation>
    </message>
    <message>
        <source>typed in scenario %1</source>
        <translation>introduzido no cenário %1</translation>
    </message>
    <message>
        <source>published by Thames Water (WRMP19)</source>
        <translation>publicado pela Thames Water (WRMP19)</translation>
    </message>
    <message>
        <source>fitted in the study %1</source>
        <translation>ajustado no estudo %1</translation>
    </message>
    <message>
        <source>No coefficient has been typed.</source>
        <translation>Não foi introduzido nenhum coeficiente.</translation>
    </message>
    <message>
        <source>Give coefficient.intercept, coefficient.adults and the rest, or choose another set.</source>
        <translation>Indique coefficient.intercept, coefficient.adults e os restantes, ou escolha outro conjunto.</translation>
    </message>
    <message>
        <source>The regression model of %1 needs %2, which the demographics do not give for every cohort.</source>
        <translation>O modelo de regressão de %1 precisa de %2, que a demografia não dá para todas as coortes.</translation>
    </message>
    <message>
        <source>Fill in a column of that name, with 0 if there is none. A row without a zone serves every zone.</source>
        <translation>Preencha uma coluna com esse nome, com 0 se não houver. Uma linha sem zona serve para todas as zonas.</translation>
    </message>
    <message>
        <source>No coefficient uses this column.</source>
        <translation>Nenhum coeficiente usa esta coluna.</translation>
    </message>
    <message>
        <source>A share must be from 0 to 1.</source>
        <translation>Uma proporção tem de estar entre 0 e 1.</translation>
    </message>
    <message>
        <source>Enter a fraction: 0.25 is 25%.</source>
        <translation>Introduza uma fração: 0.25 é 25%.</translation>
    </message>
    <message>
        <source>The shares of one category add up to %1 in %2.</source>
        <translation>As proporções de uma categoria somam %1 em %2.</translation>
    </message>
    <message>
        <source>Each is a share of all homes, and a flagged home counts only under its flagged type.</source>
        <translation>Cada uma é uma proporção de todas as habitações, e uma habitação sinalizada só conta no seu tipo sinalizado.</translation>
    </message>
    <message>
        <source>The demographics name &quot;%1&quot;, which the project does not have.</source>
        <translation>A demografia refere &quot;%1&quot;, que o projeto não tem.</translation>
    </message>
    <message>
        <source>Leave it blank for all.</source>
        <translation>Deixe em branco para todas.</translation>
    </message>
    <message>
        <source>The coefficients&apos; source gives no meter coefficient.</source>
        <translation>A fonte dos coeficientes não dá o coeficiente do contador.</translation>
    </message>
    <message>
        <source>Type one, or choose a study that fits unmeasured homes and has measured ones too.</source>
        <translation>Introduza um, ou escolha um estudo ajustado a habitações sem contador e que também as tenha com contador.</translation>
    </message>
    <message>
        <source>modelled less observed for the measured homes of the study %1</source>
        <translation>modelado menos observado nas habitações com contador do estudo %1</translation>
    </message>
    <message>
        <source>The meter coefficient&apos;s slope cannot be fitted.</source>
        <translation>Não é possível ajustar o declive do coeficiente do contador.</translation>
    </message>
    <message>
        <source>It needs three zones with this model, both kinds of home and different meter penetrations. Otherwise type it.</source>
        <translation>São precisas três zonas com este modelo, os dois tipos de habitação e taxas de medição diferentes. Caso contrário, introduza-o.</translation>
    </message>
    <message>
        <source>fitted to %1 zones; standard error %2</source>
        <translation>ajustado a %1 zonas; erro-padrão %2</translation>
    </message>
    <message>
        <source>There is no observed trend, because under five years of returns remain to fit.</source>
        <translation>Não há tendência observada, porque restam menos de cinco anos de reportes para ajustar.</translation>
    </message>
    <message>
        <source>Add history, or type a trend in.</source>
        <translation>Adicione histórico, ou introduza uma tendência.</translation>
    </message>
    <message>
        <source>the model&apos;s residuals over %1 years; standard error %2</source>
        <translation>resíduos do modelo em %1 anos; erro-padrão %2</translation>
    </message>
    <message>
        <source>It has not been run. Open its page, or run regress with --save.</source>
        <translation>Não foi executado. Abra a sua página, ou execute regress com --save.</translation>
    </message>
    <message>
        <source>There is no annual return for the base year, %1.</source>
        <translation>Não há reporte anual para o ano base, %1.</translation>
    </message>
    <message>
        <source>Add its measured and unmeasured rows, or change base_year. If the zone&apos;s name is mistyped in another table, correct it there.</source>
        <translation>Adicione as suas linhas measured e unmeasured, ou altere base_year. Se o nome da zona estiver mal escrito noutra tabela, corrija-o lá.</translation>
    </message>
    <message>
        <source>The zone has no homes in the base year, %1.</source>
        <translation>A zona não tem habitações no ano base, %1.</translation>
    </message>
    <message>
        <source>Enter its properties, or remove the zone.</source>
        <translation>Introduza os seus imóveis, ou remova a zona.</translation>
    </message>
    <message>
        <source>There are no measured homes in %1, so measured cohorts take the unmeasured calibration factor.</source>
        <translation>Não há habitações com contador em %1, pelo que as coortes com contador usam o fator de calibração das sem contador.</translation>
    </message>
    <message>
        <source>There are no unmeasured homes in %1, so every cohort takes the measured calibration factor.</source>
        <translation>Não há habitações sem contador em %1, pelo que todas as coortes usam o fator de calibração das com contador.</translation>
    </message>
    <message>
        <source>If there are some, add their row.</source>
        <translation>Se existirem, adicione a respetiva linha.</translation>
    </message>
    <message>
        <source>This error is larger than the forecast itself.</source>
        <translation>Este erro é maior do que a própria previsão.</translation>
    </message>
    <message>
        <source>Enter a fraction: 0.05 is 5%.</source>
        <translation>Introduza uma fração: 0.05 é 5%.</translation>
    </message>
    <message>
        <source>default</source>
        <translation>predefinição</translation>
    </message>
    <message>
        <source>%1; standard error %2</source>
        <translation>%1; erro-padrão %2</translation>
    </message>
    <message>
        <source>The factor is taken as 1, because %1.</source>
        <translation>O fator é considerado 1, porque %1.</translation>
    </message>
    <message>
        <source>Add history and weather, choose dry years, or type a factor in.</source>
        <translation>Adicione histórico e meteorologia, escolha anos secos, ou introduza um fator.</translation>
    </message>
    <message>
        <source>taken as 1, because %1</source>
        <translation>considerado 1, porque %1</translation>
    </message>
    <message>
        <source>The critical period is left out, because %1.</source>
        <translation>O período crítico é omitido, porque %1.</translation>
    </message>
    <message>
        <source>If you need it, import daily distribution input or type a peak factor in.</source>
        <translation>Se precisar dele, importe dados diários de água entrada no sistema ou introduza um fator de ponta.</translation>
    </message>
    <message>
        <source>replaced by the climate ensemble</source>
        <translation>substituído pelo conjunto de projeções climáticas</translation>
    </message>
    <message>
        <source>The climate year is not after the base year.</source>
        <translation>O ano climático não é posterior ao ano base.</translation>
    </message>
    <message>
        <source>Give it a year after %1.</source>
        <translation>Indique um ano posterior a %1.</translation>
    </message>
    <message>
        <source>The zone has no growth forecast.</source>
        <translation>A zona não tem previsão de crescimento.</translation>
    </message>
    <message>
        <source>The zone has no rows in growth forecast &quot;%1&quot;.</source>
        <translation>A zona não tem linhas na previsão de crescimento &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Add its population and properties for %1 and at least one later year.</source>
        <translation>Adicione a sua população e os seus imóveis para %1 e pelo menos um ano posterior.</translation>
    </message>
    <message>
        <source>Growth forecast &quot;%1&quot; starts after the base year.</source>
        <translation>A previsão de crescimento &quot;%1&quot; começa depois do ano base.</translation>
    </message>
    <message>
        <source>Add a row for %1 or an earlier year.</source>
        <translation>Adicione uma linha para %1 ou um ano anterior.</translation>
    </message>
    <message>
        <source>Growth forecast &quot;%1&quot; has no year after the base year.</source>
        <translation>A previsão de crescimento &quot;%1&quot; não tem nenhum ano posterior ao ano base.</translation>
    </message>
    <message>
        <source>Add a row for a year after %1.</source>
        <translation>Adicione uma linha para um ano posterior a %1.</translation>
    </message>
    <message>
        <source>Without rebasing, the forecast&apos;s step of %1 homes is booked as new homes.</source>
        <translation>Sem rebaseamento, o salto de %1 habitações da previsão é registado como habitações novas.</translation>
    </message>
    <message>
        <source>Without rebasing, the forecast&apos;s step of %1 homes is booked as homes lost.</source>
        <translation>Sem rebaseamento, o salto de %1 habitações da previsão é registado como habitações perdidas.</translation>
    </message>
    <message>
        <source>Choose another rebasing option to join it to the annual return.</source>
        <translation>Escolha outra opção de rebaseamento para a ligar ao reporte anual.</translation>
    </message>
    <message>
        <source>In the base year, growth forecast &quot;%1&quot; has %2 of %3 and the annual return has %4.</source>
        <translation>No ano base, %2 é %3 na previsão de crescimento &quot;%1&quot; e %4 no reporte anual.</translation>
    </message>
    <message>
        <source>Check that both cover the same area and count in units, not thousands.</source>
        <translation>Verifique se ambos abrangem a mesma área e contam em unidades, e não em milhares.</translation>
    </message>
    <message>
        <source>Growth forecast &quot;%1&quot; leaves the zone without %2 in %3.</source>
        <translation>A previsão de crescimento &quot;%1&quot; deixa a zona sem %2 em %3.</translation>
    </message>
    <message>
        <source>Give the forecast later years, or choose an earlier final year.</source>
        <translation>Acrescente anos posteriores à previsão, ou antecipe o ano final.</translation>
    </message>
    <message>
        <source>The growth forecast for %1 ends in %2, and is continued at the mean yearly step of its last five years.</source>
        <translation>A previsão de crescimento de %1 termina em %2, e é prolongada com a variação anual média dos últimos cinco anos.</translation>
    </message>
    <message>
        <source>Add later years if you have them.</source>
        <translation>Adicione anos posteriores, se os tiver.</translation>
    </message>
    <message>
        <source>More homes are demolished than the %1 that the zone has.</source>
        <translation>São demolidas mais habitações do que as %1 que a zona tem.</translation>
    </message>
    <message>
        <source>Enter the homes lost in that one year.</source>
        <translation>Introduza as habitações perdidas apenas nesse ano.</translation>
    </message>
    <message>
        <source>The base-year shares of optants and new homes leave no room for the rest.</source>
        <translation>As proporções de optantes e de habitações novas no ano base não deixam lugar para as restantes.</translation>
    </message>
    <message>
        <source>Lower them until they add up to less than 1.</source>
        <translation>Reduza-as até somarem menos de 1.</translation>
    </message>
    <message>
        <source>The metering strategy has no rows for %1, so no homes switch there.</source>
        <translation>A estratégia de medição não tem linhas para %1, pelo que aí nenhuma habitação passa a ter contador.</translation>
    </message>
    <message>
        <source>The default toilet trend reaches its end in %1, which is steep from a base year of %2.</source>
        <translation>A tendência predefinida dos autoclismos termina em %1, o que é abrupto com o ano base %2.</translation>
    </message>
    <message>
        <source>The default toilet trend ends in %1, so from a base year of %2 it does nothing.</source>
        <translation>A tendência predefinida dos autoclismos termina em %1, pelo que não tem efeito com o ano base %2.</translation>
    </message>
    <message>
        <source>Give the trend a point of your own, or unset it.</source>
        <translation>Dê à tendência um ponto seu, ou cancele-a com unset.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no category, so it is reported as miscellaneous internal use.</source>
        <translation>&quot;%1&quot; não tem categoria, pelo que é reportado em usos interiores diversos.</translation>
    </message>
    <message>
        <source>The category shares of &quot;%1&quot; add up to %2, and are scaled to 1.</source>
        <translation>As proporções por categoria de &quot;%1&quot; somam %2, e são normalizadas para 1.</translation>
    </message>
    <message>
        <source>Leave it blank for the whole company.</source>
        <translation>Deixe em branco para toda a empresa.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a category.</source>
        <translation>&quot;%1&quot; não é uma categoria.</translation>
    </message>
    <message>
        <source>A yield cannot fall short by more than 100%.</source>
        <translation>Uma poupança não pode ficar aquém em mais de 100%.</translation>
    </message>
    <message>
        <source>Enter a percentage from 0 to 100.</source>
        <translation>Introduza uma percentagem de 0 a 100.</translation>
    </message>
    <message>
        <source>Option &quot;%1&quot; has a blank percentage, which is taken as 0.</source>
        <translation>A opção &quot;%1&quot; tem uma percentagem em branco, que é considerada 0.</translation>
    </message>
    <message>
        <source>Enter how far its yield may miss, or name it after a preset.</source>
        <translation>Introduza quanto a poupança se pode desviar, ou dê-lhe o nome de uma opção predefinida.</translation>
    </message>
    <message>
        <source>Option &quot;%1&quot; has a yield by the base year. It counts only from %2, but there in full.</source>
        <translation>A opção &quot;%1&quot; já tem poupança no ano base. Só conta a partir de %2, mas então por inteiro.</translation>
    </message>
    <message>
        <source>Give only the saving beyond what the annual return already shows.</source>
        <translation>Indique só a poupança para além da que o reporte anual já reflete.</translation>
    </message>
    <message>
        <source>This option already has a yield for that year.</source>
        <translation>Esta opção já tem uma poupança para esse ano.</translation>
    </message>
    <message>
        <source>Remove one of the two.</source>
        <translation>Remova uma das duas.</translation>
    </message>
    <message>
        <source>The %1 table offers several and none is chosen, so &quot;%2&quot; is used.</source>
        <translation>A tabela %1 oferece várias e nenhuma foi escolhida, pelo que se usa &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Set %1 to the one that you mean.</source>
        <translation>Defina %1 com a que pretende.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>%1 and %2 other zones</source>
        <translation>%1 e outras %2 zonas</translation>
    </message>
    <message>
        <source>This setting is not sampled, so its distribution is unused.</source>
        <translation>Este parâmetro não é amostrado, pelo que a sua distribuição não é usada.</translation>
    </message>
    <message>
        <source>Clear it, and compare scenarios instead.</source>
        <translation>Limpe-a e, em alternativa, compare cenários.</translation>
    </message>
    <message>
        <source>The correlation of %1 with %2 is impossible.</source>
        <translation>A correlação de %1 com %2 é impossível.</translation>
    </message>
    <message>
        <source>Enter a number from -1 to 1.</source>
        <translation>Introduza um número de -1 a 1.</translation>
    </message>
    <message>
        <source>The correlation of %1 with %2 is given twice.</source>
        <translation>A correlação de %1 com %2 está indicada duas vezes.</translation>
    </message>
    <message>
        <source>A scenario without a parent solves for its own target.</source>
        <translation>Um cenário sem pai calcula o multiplicador da sua própria meta.</translation>
    </message>
    <message>
        <source>This target is not used: the scenario keeps its parent&apos;s multiplier.</source>
        <translation>Esta meta não é usada: o cenário mantém o multiplicador do cenário-pai.</translation>
    </message>
    <message>
        <source>Set target_solve to own.</source>
        <translation>Defina target_solve como own.</translation>
    </message>
    <message>
        <source>A target in the base year or before it is ignored.</source>
        <translation>Uma meta no ano base ou antes dele é ignorada.</translation>
    </message>
    <message>
        <source>Remove it, or give it a year after %1.</source>
        <translation>Remova-a, ou indique um ano posterior a %1.</translation>
    </message>
    <message>
        <source>The release is not after the last target, so it is ignored.</source>
        <translation>O fim da meta não é posterior à última meta, pelo que é ignorado.</translation>
    </message>
    <message>
        <source>There is no annual return to start from.</source>
        <translation>Não há nenhum reporte anual de onde partir.</translation>
    </message>
    <message>
        <source>Enter the base year&apos;s population, properties and demand for each zone.</source>
        <translation>Introduza a população, os imóveis e a procura do ano base para cada zona.</translation>
    </message>
    <message>
        <source>The final year is before the base year, %1.</source>
        <translation>O ano final é anterior ao ano base, %1.</translation>
    </message>
    <message>
        <source>Choose a later final year.</source>
        <translation>Escolha um ano final posterior.</translation>
    </message>
    <message>
        <source>The calibration factor of %1 homes is %2, outside the usual 0.7 to 1.4.</source>
        <translation>O fator de calibração das habitações %1 é %2, fora do intervalo habitual de 0.7 a 1.4.</translation>
    </message>
    <message>
        <source>Check the annual return and the micro-component values.</source>
        <translation>Verifique o reporte anual e os valores dos microcomponentes.</translation>
    </message>
    <message>
        <source>The model of %1 homes cannot be matched to the annual return.</source>
        <translation>Não é possível acertar o modelo das habitações %1 com o reporte anual.</translation>
    </message>
    <message>
        <source>Check that its micro-components use some water, and the base-year shares.</source>
        <translation>Verifique se os seus microcomponentes consomem alguma água, e as proporções do ano base.</translation>
    </message>
    <message>
        <source>The regression gives no use in the base year, so it cannot be calibrated.</source>
        <translation>A regressão não dá consumo no ano base, pelo que não pode ser calibrada.</translation>
    </message>
    <message>
        <source>Check the coefficients and the demographics.</source>
        <translation>Verifique os coeficientes e a demografia.</translation>
    </message>
    <message>
        <source>The calibration factor is %1, outside the usual 0.7 to 1.4.</source>
        <translation>O fator de calibração é %1, fora do intervalo habitual de 0.7 a 1.4.</translation>
    </message>
    <message>
        <source>Check the annual return, the coefficients and the demographics.</source>
        <translation>Verifique o reporte anual, os coeficientes e a demografia.</translation>
    </message>
    <message>
        <source>In %1 the regression first leaves %2 homes no use, so theirs stops at 0.</source>
        <translation>Em %1, a regressão deixa pela primeira vez as habitações %2 sem consumo, pelo que este fica em 0.</translation>
    </message>
    <message>
        <source>Check the meter coefficient and the demographics.</source>
        <translation>Verifique o coeficiente do contador e a demografia.</translation>
    </message>
    <message>
        <source>In the base year the panel model gives %1 l/home/day, and the measured return %2. It is not calibrated.</source>
        <translation>No ano base, o modelo de painel dá %1 l/fogo/dia, e o reporte com contador %2. O modelo não é calibrado.</translation>
    </message>
    <message>
        <source>Check the study&apos;s unit of volume, its sample of properties and the dwellings table.</source>
        <translation>Verifique a unidade de volume do estudo, a sua amostra de imóveis e a tabela de alojamentos.</translation>
    </message>
    <message>
        <source>The occupancy of %1 homes leaves the usual 1.2 to 4 in %2, at %3.</source>
        <translation>A ocupação das habitações %1 sai do intervalo habitual de 1.2 a 4 em %2, com %3.</translation>
    </message>
    <message>
        <source>Check the growth forecast and optant_occupancy_ratio.</source>
        <translation>Verifique a previsão de crescimento e optant_occupancy_ratio.</translation>
    </message>
    <message>
        <source>In %1 the metering plan first asks for more switches than there is room for, so they are scaled down.</source>
        <translation>Em %1, o plano de medição pede pela primeira vez mais transições do que as possíveis, pelo que são reduzidas.</translation>
    </message>
    <message>
        <source>Lower the plan or raise metering_ceiling if that is not what you mean.</source>
        <translation>Reduza o plano ou aumente metering_ceiling, se não é isso que pretende.</translation>
    </message>
    <message>
        <source>The critical period is below the dry year.</source>
        <translation>O período crítico fica abaixo do ano seco.</translation>
    </message>
    <message>
        <source>Check the peak and dry-year factors.</source>
        <translation>Verifique os fatores de ponta e de ano seco.</translation>
    </message>
    <message>
        <source>The target for %1 raises demand: PCC would be %2 without it.</source>
        <translation>A meta para %1 aumenta a procura: sem ela, o PCC seria %2.</translation>
    </message>
    <message>
        <source>Lower the target, or remove it.</source>
        <translation>Baixe a meta, ou remova-a.</translation>
    </message>
    <message>
        <source>In %1 the options first save more than households use, so demand stops at 0.</source>
        <translation>Em %1, as opções poupam pela primeira vez mais do que os agregados consomem, pelo que a procura fica em 0.</translation>
    </message>
    <message>
        <source>Check that the yields are in Ml/d.</source>
        <translation>Verifique se as poupanças estão em Ml/d.</translation>
    </message>
    <message>
        <source>Demand falls to nothing in a target&apos;s year, so the target cannot be met.</source>
        <translation>A procura cai para zero no ano de uma meta, pelo que a meta não pode ser cumprida.</translation>
    </message>
    <message>
        <source>Check the trends and the climate uplift.</source>
        <translation>Verifique as tendências e o acréscimo climático.</translation>
    </message>
    <message>
        <source>The target is for the critical period, which needs a peak factor in every zone.</source>
        <translation>A meta é para o período crítico, que precisa de um fator de ponta em todas as zonas.</translation>
    </message>
    <message>
        <source>Set factor.peak, or apply the target to another planning scenario.</source>
        <translation>Defina factor.peak, ou aplique a meta a outro cenário de planeamento.</translation>
    </message>
    <message>
        <source>Measured households</source>
        <translation>Doméstico com contador</translation>
    </message>
    <message>
        <source>Metered non-households</source>
        <translation>Não doméstico com contador</translation>
    </message>
    <message>
        <source>Unmeasured households</source>
        <translation>Doméstico sem contador</translation>
    </message>
    <message>
        <source>Unmetered non-households</source>
        <translation>Não doméstico sem contador</translation>
    </message>
    <message>
        <source>Unbilled metered</source>
        <translation>Não faturado medido</translation>
    </message>
    <message>
        <source>Unbilled unmetered</source>
        <translation>Não faturado não medido</translation>
    </message>
    <message>
        <source>Recycled top-up</source>
        <translation>Reforço da reutilizada</translation>
    </message>
    <message>
        <source>Meter under-registration</source>
        <translation>Submedição dos contadores</translation>
    </message>
    <message>
        <source>Unauthorised use</source>
        <translation>Uso não autorizado</translation>
    </message>
    <message>
        <source>Real losses</source>
        <translation>Perdas reais</translation>
    </message>
    <message>
        <source>Some draws give no finite distribution input.</source>
        <translation>Alguns sorteios não dão um valor finito de água entrada no sistema.</translation>
    </message>
    <message>
        <source>Narrow the widest distributions.</source>
        <translation>Estreite as distribuições mais largas.</translation>
    </message>
    <message>
        <source>%1 (Ml/d)</source>
        <translation>%1 (Ml/d)</translation>
    </message>
    <message>
        <source>Distribution input</source>
        <translation>Água entrada no sistema</translation>
    </message>
    <message>
        <source>Households</source>
        <translation>Agregados</translation>
    </message>
    <message>
        <source>Above %1</source>
        <translation>Acima de %1</translation>
    </message>
    <message>
        <source>% of distribution input in %1</source>
        <translation>% da água entrada em %1</translation>
    </message>
    <message>
        <source>Distribution input (l/head/day)</source>
        <translation>Água entrada no sistema (l/hab/dia)</translation>
    </message>
    <message>
        <source>Water available for use</source>
        <translation>Água disponível para uso</translation>
    </message>
    <message>
        <source>Target headroom</source>
        <translation>Margem de segurança</translation>
    </message>
    <message>
        <source>Surplus</source>
        <translation>Excedente</translation>
    </message>
    <message>
        <source>First deficit</source>
        <translation>Primeiro défice</translation>
    </message>
    <message>
        <source>Worst year</source>
        <translation>Pior ano</translation>
    </message>
    <message>
        <source>Surplus in it</source>
        <translation>Excedente nesse ano</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projeção</translation>
    </message>
    <message>
        <source>historical average weather</source>
        <translation>meteorologia média histórica</translation>
    </message>
    <message>
        <source>Weather of</source>
        <translation>Meteorologia de</translation>
    </message>
    <message>
        <source>the forecast&apos;s weather</source>
        <translation>a meteorologia da previsão</translation>
    </message>
    <message>
        <source>Central surplus</source>
        <translation>Excedente central</translation>
    </message>
    <message>
        <source>Chance of a deficit</source>
        <translation>Probabilidade de défice</translation>
    </message>
    <message>
        <source>Chance of one by then</source>
        <translation>Probabilidade até então</translation>
    </message>
    <message>
        <source>Chance of one without headroom</source>
        <translation>Probabilidade sem margem</translation>
    </message>
    <message>
        <source>There is no supply to set demand against here.</source>
        <translation>Não há aqui oferta com que comparar a procura.</translation>
    </message>
    <message>
        <source>Enter the water available for use in the supply table, for this zone and planning scenario.</source>
        <translation>Introduza a água disponível para uso na tabela de oferta, para esta zona e este cenário de planeamento.</translation>
    </message>
    <message>
        <source>This scenario has no climate projections.</source>
        <translation>Este cenário não tem projeções climáticas.</translation>
    </message>
    <message>
        <source>Give a climate table to its panel study or its non-residential study.</source>
        <translation>Dê uma tabela de clima ao seu estudo de painel ou ao seu estudo não residencial.</translation>
    </message>
    <message>
        <source>None of this scenario&apos;s models responds to a year&apos;s weather.</source>
        <translation>Nenhum dos modelos deste cenário responde à meteorologia de um ano.</translation>
    </message>
    <message>
        <source>Give a weather table to its panel study or its non-residential study.</source>
        <translation>Dê uma tabela de meteorologia ao seu estudo de painel ou ao seu estudo não residencial.</translation>
    </message>
    <message>
        <source>The panel and non-residential studies share only %1 of their climate projections.</source>
        <translation>Os estudos de painel e não residencial só têm em comum %1 das suas projeções climáticas.</translation>
    </message>
    <message>
        <source>Give both the same climate table.</source>
        <translation>Dê a ambos a mesma tabela de clima.</translation>
    </message>
    <message>
        <source>This scenario&apos;s models have no projection &quot;%1&quot;, so historical average weather is used.</source>
        <translation>Os modelos deste cenário não têm a projeção &quot;%1&quot;, pelo que se usa a meteorologia média histórica.</translation>
    </message>
    <message>
        <source>Choose the median, or one that its studies have.</source>
        <translation>Escolha a mediana, ou uma que os seus estudos tenham.</translation>
    </message>
    <message>
        <source>the projection %1</source>
        <translation>a projeção %1</translation>
    </message>
    <message>
        <source>l/home/day in the base year, from the study %1</source>
        <translation>l/fogo/dia no ano base, do estudo %1</translation>
    </message>
    <message>
        <source>These segments of the study %1 give no forecast, so the others stand in for their homes: %2.</source>
        <translation>Estes segmentos do estudo %1 não dão previsão, pelo que os outros representam as suas habitações: %2.</translation>
    </message>
    <message>
        <source>Its segments table says why. Join them to other segments.</source>
        <translation>A tabela de segmentos indica porquê. Junte-os a outros segmentos.</translation>
    </message>
    <message>
        <source>The study %1 has no properties in %2, so all its zones stand in.</source>
        <translation>O estudo %1 não tem imóveis em %2, pelo que se usam todas as suas zonas.</translation>
    </message>
    <message>
        <source>Check that the study and the project name their zones alike.</source>
        <translation>Verifique se o estudo e o projeto dão os mesmos nomes às zonas.</translation>
    </message>
    <message>
        <source>The panel model has no cohort split, so the metering plan does nothing in %1.</source>
        <translation>O modelo de painel não distingue coortes, pelo que o plano de medição não tem efeito em %1.</translation>
    </message>
    <message>
        <source>The panel study has no response to price, so the published elasticities are used.</source>
        <translation>O estudo de painel não tem resposta ao preço, pelo que se usam as elasticidades publicadas.</translation>
    </message>
    <message>
        <source>Choose them here, or give the study prices that change.</source>
        <translation>Escolha-as aqui, ou dê ao estudo preços que variem.</translation>
    </message>
    <message>
        <source>A change in price counts from the base year, so points up to %1 are unused.</source>
        <translation>Uma variação do preço conta a partir do ano base, pelo que os pontos até %1 não são usados.</translation>
    </message>
    <message>
        <source>Give it later years.</source>
        <translation>Indique anos posteriores.</translation>
    </message>
    <message>
        <source>The panel model needs a study of meter reads, and the project has none.</source>
        <translation>O modelo de painel precisa de um estudo de leituras de contadores, e o projeto não tem nenhum.</translation>
    </message>
    <message>
        <source>Load reads on the Panel page, or choose another model.</source>
        <translation>Carregue leituras na página Painel, ou escolha outro modelo.</translation>
    </message>
    <message>
        <source>The study %1 cannot give a forecast.</source>
        <translation>O estudo %1 não permite obter uma previsão.</translation>
    </message>
    <message>
        <source>Choose a study of meter reads.</source>
        <translation>Escolha um estudo de leituras de contadores.</translation>
    </message>
    <message>
        <source>The study %1 forecasts no group &quot;%2&quot;.</source>
        <translation>O estudo %1 não prevê nenhum grupo &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1 has no dwellings in %2.</source>
        <translation>%1 não tem alojamentos em %2.</translation>
    </message>
    <message>
        <source>Give one of its groups some.</source>
        <translation>Atribua alguns a um dos seus grupos.</translation>
    </message>
    <message>
        <source>long-run elasticity from the study %1, weighted by use</source>
        <translation>elasticidade de longo prazo do estudo %1, ponderada pelo consumo</translation>
    </message>
    <message>
        <source>The growth forecast &quot;%1&quot; does not give %2 a population in every year.</source>
        <translation>A previsão de crescimento &quot;%1&quot; não dá a %2 uma população em todos os anos.</translation>
    </message>
    <message>
        <source>Give it two years or more, from the base year or before.</source>
        <translation>Indique dois ou mais anos, a partir do ano base ou de antes.</translation>
    </message>
    <message>
        <source>The study counts no properties, so use grows from the base year&apos;s count, which is 0.</source>
        <translation>O estudo não conta imóveis, pelo que o consumo cresce a partir da contagem do ano base, que é 0.</translation>
    </message>
    <message>
        <source>Enter the base year&apos;s count.</source>
        <translation>Introduza a contagem do ano base.</translation>
    </message>
    <message>
        <source>The study models no segment &quot;%1&quot; in this zone, so its properties use nothing.</source>
        <translation>O estudo não modela o segmento &quot;%1&quot; nesta zona, pelo que os seus imóveis nada consomem.</translation>
    </message>
    <message>
        <source>The study %1 names no zones, so its use is shared between them by population.</source>
        <translation>O estudo %1 não indica zonas, pelo que o seu consumo é repartido entre elas pela população.</translation>
    </message>
    <message>
        <source>The study %1 has use in %2, which the project lacks, so that use is left out.</source>
        <translation>O estudo %1 tem consumo em %2, que não existe no projeto, pelo que esse consumo é excluído.</translation>
    </message>
    <message>
        <source>The study %1 has no use in %2.</source>
        <translation>O estudo %1 não tem consumo em %2.</translation>
    </message>
    <message>
        <source>The study %1 gives the water balance no non-household use.</source>
        <translation>O estudo %1 não dá consumo não doméstico ao balanço hídrico.</translation>
    </message>
    <message>
        <source>Ml/d: the mean shortfall of the study %1</source>
        <translation>Ml/d: a subestimação média do estudo %1</translation>
    </message>
    <message>
        <source>This amount names no zone, so it counts in full in each of %1 zones.</source>
        <translation>Esta quantidade não indica zona, pelo que conta por inteiro em cada uma das %1 zonas.</translation>
    </message>
    <message>
        <source>Give each zone its own.</source>
        <translation>Dê a cada zona o seu valor.</translation>
    </message>
    <message>
        <source>Name the one that supplies it.</source>
        <translation>Indique a que o abastece.</translation>
    </message>
    <message>
        <source>It gives no levels of use. Its page says why.</source>
        <translation>Não dá níveis de consumo. A sua página indica porquê.</translation>
    </message>
    <message>
        <source>It has not been run. Open its page, or run %1 with --save.</source>
        <translation>Não foi executado. Abra a sua página, ou execute %1 com --save.</translation>
    </message>
    <message>
        <source>unmeasured use less the meter savings</source>
        <translation>consumo sem contador menos as poupanças com o contador</translation>
    </message>
    <message>
        <source>matched to the unmeasured return</source>
        <translation>acertado com o reporte sem contador</translation>
    </message>
    <message>
        <source>matched to the measured return</source>
        <translation>acertado com o reporte com contador</translation>
    </message>
    <message>
        <source>in the base year, calibrated</source>
        <translation>no ano base, calibrado</translation>
    </message>
    <message>
        <source>added to the meter coefficient to match the measured return</source>
        <translation>somado ao coeficiente do contador para acertar com o reporte com contador</translation>
    </message>
    <message>
        <source>against an unmeasured home of the same occupancy</source>
        <translation>face a uma habitação sem contador com a mesma ocupação</translation>
    </message>
    <message>
        <source>Calibration, %1</source>
        <translation>Calibração, %1</translation>
    </message>
    <message>
        <source>Implied saving, %1</source>
        <translation>Poupança implícita, %1</translation>
    </message>
    <message>
        <source>Target multiplier, %1</source>
        <translation>Multiplicador da meta, %1</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Imóveis</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>População</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Due to climate (Ml/d)</source>
        <translation>Devido ao clima (Ml/d)</translation>
    </message>
    <message>
        <source>Removed by target (Ml/d)</source>
        <translation>Retirado pela meta (Ml/d)</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoria</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>solved for the target</source>
        <translation>calculado para a meta</translation>
    </message>
    <message>
        <source>kept from scenario %1</source>
        <translation>mantido do cenário %1</translation>
    </message>
    <message>
        <source>Household yield (Ml/d)</source>
        <translation>Poupança doméstica (Ml/d)</translation>
    </message>
    <message>
        <source>Non-household yield (Ml/d)</source>
        <translation>Poupança não doméstica (Ml/d)</translation>
    </message>
    <message>
        <source>Lower yield (Ml/d)</source>
        <translation>Poupança inferior (Ml/d)</translation>
    </message>
    <message>
        <source>Central yield (Ml/d)</source>
        <translation>Poupança central (Ml/d)</translation>
    </message>
    <message>
        <source>Upper yield (Ml/d)</source>
        <translation>Poupança superior (Ml/d)</translation>
    </message>
    <message>
        <source>From scenario</source>
        <translation>Do cenário</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Determinante</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Opção</translation>
    </message>
    <message>
        <source>Least loss (Ml/d)</source>
        <translation>Perda mínima (Ml/d)</translation>
    </message>
    <message>
        <source>Likeliest loss (Ml/d)</source>
        <translation>Perda mais provável (Ml/d)</translation>
    </message>
    <message>
        <source>Greatest loss (Ml/d)</source>
        <translation>Perda máxima (Ml/d)</translation>
    </message>
    <message>
        <source>There is no cohort &quot;%1&quot;.</source>
        <translation>Não existe a coorte &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>There is no planning scenario &quot;%1&quot;.</source>
        <translation>Não existe o cenário de planeamento &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The critical period needs a peak factor.</source>
        <translation>O período crítico precisa de um fator de ponta.</translation>
    </message>
    <message>
        <source>Set factor.peak, or give the project daily distribution input.</source>
        <translation>Defina factor.peak, ou dê ao projeto dados diários de água entrada no sistema.</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>Coorte</translation>
    </message>
    <message>
        <source>Planning scenario</source>
        <translation>Cenário de planeamento</translation>
    </message>
    <message>
        <source>At its P10</source>
        <translation>No seu P10</translation>
    </message>
    <message>
        <source>At its P90</source>
        <translation>No seu P90</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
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
        <translation>Densidade</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Sorteio</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>Sorteios</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Chance of meeting it</source>
        <translation>Probabilidade de cumprir</translation>
    </message>
    <message>
        <source>Draws with a value</source>
        <translation>Sorteios com valor</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>Sorteado</translation>
    </message>
    <message>
        <source>Central</source>
        <translation>Central</translation>
    </message>
    <message>
        <source>First-order index</source>
        <translation>Índice de 1.ª ordem</translation>
    </message>
    <message>
        <source>Total index</source>
        <translation>Índice total</translation>
    </message>
    <message>
        <source>First-order, from</source>
        <translation>1.ª ordem, de</translation>
    </message>
    <message>
        <source>First-order, to</source>
        <translation>1.ª ordem, até</translation>
    </message>
    <message>
        <source>Total, from</source>
        <translation>Total, de</translation>
    </message>
    <message>
        <source>Total, to</source>
        <translation>Total, até</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Amostragem</translation>
    </message>
    <message>
        <source>Error of the mean</source>
        <translation>Erro da média</translation>
    </message>
    <message>
        <source>Error of P50</source>
        <translation>Erro do P50</translation>
    </message>
    <message>
        <source>Error of P90</source>
        <translation>Erro do P90</translation>
    </message>
    <message>
        <source>Some draws give no finite %1.</source>
        <translation>Alguns sorteios não dão um valor finito de %1.</translation>
    </message>
    <message>
        <source>In %1 only %2 of the %3 draws have %4 homes. Wherever some draws have none, PHC and PCC are of the others.</source>
        <translation>Em %1, só %2 dos %3 sorteios têm habitações %4. Quando alguns sorteios não as têm, o PHC e o PCC são os dos restantes.</translation>
    </message>
    <message>
        <source>There is no draw %1.</source>
        <translation>Não existe o sorteio %1.</translation>
    </message>
    <message>
        <source>Choose one from 1 to %1.</source>
        <translation>Escolha um de 1 a %1.</translation>
    </message>
    <message>
        <source>There cannot be %1 draws.</source>
        <translation>Não pode haver %1 sorteios.</translation>
    </message>
    <message>
        <source>Ask for 1 to %1.</source>
        <translation>Peça de 1 a %1.</translation>
    </message>
    <message>
        <source>The forecast uses no quantity &quot;%1&quot; to sample.</source>
        <translation>A previsão não usa nenhuma quantidade &quot;%1&quot; que se possa amostrar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no spread, so sampling it changes nothing.</source>
        <translation>&quot;%1&quot; não tem dispersão, pelo que amostrá-lo nada altera.</translation>
    </message>
    <message>
        <source>Give it a distribution.</source>
        <translation>Dê-lhe uma distribuição.</translation>
    </message>
    <message>
        <source>Some draws leave no homes to give a %1.</source>
        <translation>Alguns sorteios não deixam habitações para calcular %1.</translation>
    </message>
    <message>
        <source>Choose an earlier year, another cohort or Ml/d.</source>
        <translation>Escolha um ano anterior, outra coorte ou Ml/d.</translation>
    </message>
    <message>
        <source>Sobol indices cannot be estimated from %1 draws.</source>
        <translation>Não é possível estimar índices de Sobol com %1 sorteios.</translation>
    </message>
    <message>
        <source>Ask for %1 or more; %2 is usual.</source>
        <translation>Peça %1 ou mais; o habitual é %2.</translation>
    </message>
    <message>
        <source>About %1% of the draws of %2 fall outside %3 to %4, and are held at those limits.</source>
        <translation>Cerca de %1% dos sorteios de %2 ficam fora do intervalo de %3 a %4, e são retidos nesses limites.</translation>
    </message>
    <message>
        <source>Narrow it, or use a distribution with limits.</source>
        <translation>Estreite-a, ou use uma distribuição com limites.</translation>
    </message>
    <message>
        <source>The value, %1, lies outside its distribution %2, so the fan may miss the central forecast.</source>
        <translation>O valor, %1, fica fora da sua distribuição %2, pelo que o leque pode não conter a previsão central.</translation>
    </message>
    <message>
        <source>Change one of them if that is not what you mean.</source>
        <translation>Altere um deles, se não é isso que pretende.</translation>
    </message>
    <message>
        <source>The distribution %1 reaches outside what this setting allows.</source>
        <translation>A distribuição %1 ultrapassa o que este parâmetro permite.</translation>
    </message>
    <message>
        <source>Keep it within %1 to %2.</source>
        <translation>Mantenha-a entre %1 e %2.</translation>
    </message>
    <message>
        <source>The distribution %1 gives a value of 0 no spread.</source>
        <translation>A distribuição %1 não dá dispersão a um valor de 0.</translation>
    </message>
    <message>
        <source>Give it sd in place of cv.</source>
        <translation>Indique sd em vez de cv.</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>assumido</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>estimado</translation>
    </message>
    <message>
        <source>The correlation of %1 with %2 is unused in scenario %3.</source>
        <translation>A correlação de %1 com %2 não é usada no cenário %3.</translation>
    </message>
    <message>
        <source>Give both a distribution, for the same zones and cohorts.</source>
        <translation>Dê uma distribuição a ambos, para as mesmas zonas e coortes.</translation>
    </message>
    <message>
        <source>The correlations between %1 cannot all hold.</source>
        <translation>As correlações entre %1 não podem verificar-se todas.</translation>
    </message>
    <message>
        <source>Weaken them, or add the pairs that they imply: a pair left out counts as 0.</source>
        <translation>Enfraqueça-as, ou adicione os pares que implicam: um par omitido conta como 0.</translation>
    </message>
    <message>
        <source>Metering</source>
        <translation>Medição</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendências</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preço</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Climate</source>
        <translation>Clima</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Meta</translation>
    </message>
    <message>
        <source>Demand options</source>
        <translation>Opções de procura</translation>
    </message>
    <message>
        <source>Planning factors</source>
        <translation>Fatores de planeamento</translation>
    </message>
    <message>
        <source>The projections have no area &quot;%1&quot;.</source>
        <translation>As projeções não têm a área &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Several areas are called &quot;%1&quot;.</source>
        <translation>Há várias áreas chamadas &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Give its code.</source>
        <translation>Indique o seu código.</translation>
    </message>
    <message>
        <source>%1 is not a share.</source>
        <translation>%1 não é uma proporção.</translation>
    </message>
    <message>
        <source>Enter a fraction from 0 to 1, or a percentage with its % sign.</source>
        <translation>Introduza uma fração de 0 a 1, ou uma percentagem com o sinal %.</translation>
    </message>
    <message>
        <source>This cell is empty.</source>
        <translation>Esta célula está vazia.</translation>
    </message>
    <message>
        <source>Name the zone.</source>
        <translation>Indique a zona.</translation>
    </message>
    <message>
        <source>The projections do not give both people and households for %1.</source>
        <translation>As projeções não dão simultaneamente pessoas e agregados para %1.</translation>
    </message>
    <message>
        <source>Use the areas within it.</source>
        <translation>Use as áreas que a compõem.</translation>
    </message>
    <message>
        <source>The shares of %1 add up to %2.</source>
        <translation>As proporções de %1 somam %2.</translation>
    </message>
    <message>
        <source>Make them add up to 1 or less.</source>
        <translation>Faça com que somem 1 ou menos.</translation>
    </message>
    <message>
        <source>%1 lies within %2, which is also used, so its people may be counted twice.</source>
        <translation>%1 fica dentro de %2, que também é usada, pelo que a sua população pode ser contada duas vezes.</translation>
    </message>
    <message>
        <source>Use either the larger area or its districts.</source>
        <translation>Use a área maior ou as suas subdivisões, mas não ambas.</translation>
    </message>
    <message>
        <source>The JSON is malformed: %1.</source>
        <translation>O JSON está mal formado: %1.</translation>
    </message>
    <message>
        <source>Download it again.</source>
        <translation>Transfira-o de novo.</translation>
    </message>
    <message>
        <source>The only JSON that can be read as a table is GOV.UK&apos;s list of bank holidays.</source>
        <translation>O único JSON que pode ser lido como tabela é a lista de feriados do GOV.UK.</translation>
    </message>
    <message>
        <source>Save other data as CSV.</source>
        <translation>Guarde os outros dados como CSV.</translation>
    </message>
    <message>
        <source>The row is over the limit of %1 columns.</source>
        <translation>A linha excede o limite de %1 colunas.</translation>
    </message>
    <message>
        <source>Give each record a row of its own.</source>
        <translation>Dê a cada registo a sua própria linha.</translation>
    </message>
    <message>
        <source>A quotation mark opens a cell and is never closed.</source>
        <translation>Uma célula abre aspas que nunca são fechadas.</translation>
    </message>
    <message>
        <source>Close or remove it, and check that the file is complete.</source>
        <translation>Feche-as ou remova-as, e verifique se o ficheiro está completo.</translation>
    </message>
    <message>
        <source>The row is over the limit of %1 MB.</source>
        <translation>A linha excede o limite de %1 MB.</translation>
    </message>
    <message>
        <source>Look for a quotation mark that is never closed.</source>
        <translation>Procure aspas que nunca são fechadas.</translation>
    </message>
    <message>
        <source>The workbook</source>
        <translation>O livro</translation>
    </message>
    <message>
        <source>The file</source>
        <translation>O ficheiro</translation>
    </message>
    <message>
        <source>This is neither text nor a workbook.</source>
        <translation>Isto não é texto nem um livro.</translation>
    </message>
    <message>
        <source>Give a CSV, TSV, .xlsx or .xls file, unpacked if it is compressed.</source>
        <translation>Indique um ficheiro CSV, TSV, .xlsx ou .xls, descomprimido se for o caso.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Isto é uma pasta.</translation>
    </message>
    <message>
        <source>Name a file inside it.</source>
        <translation>Indique um ficheiro dentro dela.</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1.</source>
        <translation>Não é possível abrir o ficheiro: %1.</translation>
    </message>
    <message>
        <source>Check its name, and that you may read it.</source>
        <translation>Verifique o nome, e se tem permissão para o ler.</translation>
    </message>
    <message>
        <source>Piped input</source>
        <translation>Entrada por pipe</translation>
    </message>
    <message>
        <source>The text is not all UTF-8, and does not say which encoding it is in.</source>
        <translation>O texto não é todo UTF-8, e não indica a sua codificação.</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Europa Ocidental</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Europa Central</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Grego</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Chinês simplificado</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonês</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>The text is not UTF-8, so it was read as windows-1252.</source>
        <translation>O texto não é UTF-8, pelo que foi lido como windows-1252.</translation>
    </message>
    <message>
        <source>If accented letters look wrong, name the encoding with --encoding.</source>
        <translation>Se as letras acentuadas parecerem erradas, indique a codificação com --encoding.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known encoding.</source>
        <translation>&quot;%1&quot; não é uma codificação conhecida.</translation>
    </message>
    <message>
        <source>Give --encoding a name such as UTF-8, UTF-16 or windows-1252.</source>
        <translation>Indique em --encoding um nome como UTF-8, UTF-16 ou windows-1252.</translation>
    </message>
    <message>
        <source>The file cannot be read to its end: %1.</source>
        <translation>Não é possível ler o ficheiro até ao fim: %1.</translation>
    </message>
    <message>
        <source>Copy it to a local disk and try again.</source>
        <translation>Copie-o para um disco local e tente de novo.</translation>
    </message>
    <message>
        <source>The sheet is over the limit of %1 million cells.</source>
        <translation>A folha excede o limite de %1 milhões de células.</translation>
    </message>
    <message>
        <source>Save it as CSV, with a row for each record.</source>
        <translation>Guarde-a como CSV, com uma linha por registo.</translation>
    </message>
    <message>
        <source>Estimated values (%1) and provisional months (%2) were read like the rest.</source>
        <translation>Os valores estimados (%1) e os meses provisórios (%2) foram lidos como os restantes.</translation>
    </message>
    <message>
        <source>The line is no month, and was left out.</source>
        <translation>A linha não é um mês, e foi excluída.</translation>
    </message>
    <message>
        <source>If it holds readings, start it with the year and month.</source>
        <translation>Se contém leituras, comece-a pelo ano e pelo mês.</translation>
    </message>
    <message>
        <source>The workbook is damaged or incomplete.</source>
        <translation>O livro está danificado ou incompleto.</translation>
    </message>
    <message>
        <source>Copy or download it again, or open it in Excel and save it as .xlsx.</source>
        <translation>Copie-o ou transfira-o de novo, ou abra-o no Excel e guarde-o como .xlsx.</translation>
    </message>
    <message>
        <source>%1 is over the limit of %2 MB.</source>
        <translation>%1 excede o limite de %2 MB.</translation>
    </message>
    <message>
        <source>Save only the rows and columns that you need, as CSV.</source>
        <translation>Guarde só as linhas e colunas de que precisa, como CSV.</translation>
    </message>
    <message>
        <source>This is neither a table in plain text nor an Excel workbook.</source>
        <translation>Isto não é uma tabela em texto simples nem um livro do Excel.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet and save it as .xlsx or CSV.</source>
        <translation>Abra-o numa folha de cálculo e guarde-o como .xlsx ou CSV.</translation>
    </message>
    <message>
        <source>The file has a password, is older than Excel 97, or is no workbook.</source>
        <translation>O ficheiro tem palavra-passe, é anterior ao Excel 97 ou não é um livro.</translation>
    </message>
    <message>
        <source>Open it in Excel and save it as .xlsx without a password.</source>
        <translation>Abra-o no Excel e guarde-o como .xlsx sem palavra-passe.</translation>
    </message>
    <message>
        <source>This is a zip file, but not an .xlsx workbook.</source>
        <translation>Isto é um ficheiro zip, mas não um livro .xlsx.</translation>
    </message>
    <message>
        <source>Unzip it, or if it is an .ods or .xlsb, save it as .xlsx.</source>
        <translation>Descomprima-o ou, se for .ods ou .xlsb, guarde-o como .xlsx.</translation>
    </message>
    <message>
        <source>Unzipped, the workbook</source>
        <translation>Descomprimido, o livro</translation>
    </message>
    <message>
        <source>Check its name and that you may read it.</source>
        <translation>Verifique o nome e se tem permissão para o ler.</translation>
    </message>
    <message>
        <source>The map is larger than %1 MB.</source>
        <translation>O mapa tem mais de %1 MB.</translation>
    </message>
    <message>
        <source>Clip it to your area, or simplify its outlines.</source>
        <translation>Recorte-o pela sua área, ou simplifique os contornos.</translation>
    </message>
    <message>
        <source>Export the layer from your GIS as GeoJSON.</source>
        <translation>Exporte a camada do seu SIG como GeoJSON.</translation>
    </message>
    <message>
        <source>This is not GeoJSON: %1.</source>
        <translation>Isto não é GeoJSON: %1.</translation>
    </message>
    <message>
        <source>The file holds no GeoJSON features.</source>
        <translation>O ficheiro não contém elementos GeoJSON.</translation>
    </message>
    <message>
        <source>No feature has a property &quot;%1&quot;.</source>
        <translation>Nenhum elemento tem a propriedade &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>No property names the areas.</source>
        <translation>Nenhuma propriedade dá nome às áreas.</translation>
    </message>
    <message>
        <source>Give each feature a property with its name or code.</source>
        <translation>Dê a cada elemento uma propriedade com o seu nome ou código.</translation>
    </message>
    <message>
        <source>Feature %1 has an outline that is not a ring of points.</source>
        <translation>O elemento %1 tem um contorno que não é um anel de pontos.</translation>
    </message>
    <message>
        <source>Repair its geometry in your GIS.</source>
        <translation>Repare a geometria no seu SIG.</translation>
    </message>
    <message>
        <source>The file holds no polygons.</source>
        <translation>O ficheiro não contém polígonos.</translation>
    </message>
    <message>
        <source>Export a layer of areas.</source>
        <translation>Exporte uma camada de áreas.</translation>
    </message>
    <message>
        <source>Features left out for want of a polygon or of &quot;%1&quot;: %2.</source>
        <translation>Elementos excluídos por falta de polígono ou de &quot;%1&quot;: %2.</translation>
    </message>
    <message>
        <source>Check that none of them is an area that you need.</source>
        <translation>Verifique se nenhum deles é uma área de que precisa.</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Adicionado</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Substituído</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Inalterado</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Removido</translation>
    </message>
    <message>
        <source>There are no rows for a project&apos;s table here.</source>
        <translation>Não há aqui linhas para uma tabela do projeto.</translation>
    </message>
    <message>
        <source>Check the file, its sheet and its kind.</source>
        <translation>Verifique o ficheiro, a folha e o tipo.</translation>
    </message>
    <message>
        <source>There is nothing between %1 and %2. Gaps: %3; rows missing in all: %4.</source>
        <translation>Não há nada entre %1 e %2. Lacunas: %3; total de linhas em falta: %4.</translation>
    </message>
    <message>
        <source>Add the missing rows if you have them.</source>
        <translation>Adicione as linhas em falta, se as tiver.</translation>
    </message>
    <message>
        <source>%1 appears more than once. Repeated rows in all: %2.</source>
        <translation>%1 aparece mais de uma vez. Total de linhas repetidas: %2.</translation>
    </message>
    <message>
        <source>Remove the repeats, or tell them apart by zone or station.</source>
        <translation>Remova as repetições, ou distinga-as por zona ou estação.</translation>
    </message>
    <message>
        <source>%1 °C is beyond any weather.</source>
        <translation>%1 °C é uma temperatura do ar impossível.</translation>
    </message>
    <message>
        <source>If the file is in Fahrenheit, give --unit degF. If this marks a missing value, empty the cell.</source>
        <translation>Se o ficheiro está em Fahrenheit, indique --unit degF. Se isto assinala um valor em falta, esvazie a célula.</translation>
    </message>
    <message>
        <source>in every row</source>
        <translation>em todas as linhas</translation>
    </message>
    <message>
        <source>may be blank</source>
        <translation>pode ficar em branco</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Necessária</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Fill in annual_return and growth; the other sheets may stay as they are. Then open this workbook in Tapcast. Write years as 2021-22. To use another unit, name it in the heading, as in Population (000s).</source>
        <translation>Preencha annual_return e growth; as outras folhas podem ficar como estão. Depois abra este livro no Tapcast. Escreva os anos como 2021-22. Para usar outra unidade, indique-a no cabeçalho, como em Population (000s).</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Chave</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predefinição</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Dentro de</translation>
    </message>
    <message>
        <source>First year</source>
        <translation>Primeiro ano</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Último ano</translation>
    </message>
    <message>
        <source>Population in the last year</source>
        <translation>População no último ano</translation>
    </message>
    <message>
        <source>Households in the last year</source>
        <translation>Agregados no último ano</translation>
    </message>
    <message>
        <source>No table is called &quot;%1&quot;, so this was left out.</source>
        <translation>Nenhuma tabela se chama &quot;%1&quot;, pelo que isto foi excluído.</translation>
    </message>
    <message>
        <source>This is a second %1 table.</source>
        <translation>Esta é uma segunda tabela %1.</translation>
    </message>
    <message>
        <source>Remove or rename one of the two.</source>
        <translation>Remova uma das duas, ou mude-lhe o nome.</translation>
    </message>
    <message>
        <source>This is one table, not a project.</source>
        <translation>Isto é uma só tabela, e não um projeto.</translation>
    </message>
    <message>
        <source>Name its folder, or a workbook with a sheet for each table.</source>
        <translation>Indique a sua pasta, ou um livro com uma folha por tabela.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; não é um de: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit. Examples: Ml/d, m3/d, m3/h, l/s, ccf, 000s.</source>
        <translation>&quot;%1&quot; não é uma unidade conhecida. Exemplos: Ml/d, m3/d, m3/h, l/s, ccf, 000s.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a field&apos;s name and = before it.</source>
        <translation>&quot;%1&quot; tem de ser precedido do nome de um campo e de =.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a row number.</source>
        <translation>&quot;%1&quot; não é um número de linha.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a reading option.</source>
        <translation>&quot;%1&quot; não é uma opção de leitura.</translation>
    </message>
    <message>
        <source>The sheet to read.</source>
        <translation>A folha a ler.</translation>
    </message>
    <message>
        <source>The heading that a field comes from; #3 is the third column.</source>
        <translation>O cabeçalho de onde vem um campo; #3 é a terceira coluna.</translation>
    </message>
    <message>
        <source>One value for a field that the file has no column for.</source>
        <translation>Um valor único para um campo sem coluna no ficheiro.</translation>
    </message>
    <message>
        <source>A column to leave out.</source>
        <translation>Uma coluna a excluir.</translation>
    </message>
    <message>
        <source>The unit that the file&apos;s numbers are in, such as m3/d or 000s.</source>
        <translation>A unidade dos números do ficheiro, como m3/d ou 000s.</translation>
    </message>
    <message>
        <source>The decimal mark.</source>
        <translation>O separador decimal.</translation>
    </message>
    <message>
        <source>Whether the day or the month comes first.</source>
        <translation>Se vem primeiro o dia ou o mês.</translation>
    </message>
    <message>
        <source>Whether 2022 means 2022-23 (start) or 2021-22 (end).</source>
        <translation>Se 2022 significa 2022-23 (start) ou 2021-22 (end).</translation>
    </message>
    <message>
        <source>The text encoding, such as UTF-8 or windows-1252.</source>
        <translation>A codificação do texto, como UTF-8 ou windows-1252.</translation>
    </message>
    <message>
        <source>What parts the cells: comma, semicolon, tab, bar or space.</source>
        <translation>O que separa as células: comma, semicolon, tab, bar ou space.</translation>
    </message>
    <message>
        <source>The row that holds the headings; 0 if none does.</source>
        <translation>A linha dos cabeçalhos; 0 se não houver.</translation>
    </message>
    <message>
        <source>Whether years head the columns or fill one.</source>
        <translation>Se os anos encabeçam as colunas ou preenchem uma.</translation>
    </message>
    <message>
        <source>What the numbers under years across are.</source>
        <translation>O que são os números, quando os anos encabeçam as colunas.</translation>
    </message>
    <message>
        <source>For tables of any columns: text, number, year, date or time.</source>
        <translation>Para tabelas de colunas livres: text, number, year, date ou time.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a date, not a number.</source>
        <translation>&quot;%1&quot; é uma data, e não um número.</translation>
    </message>
    <message>
        <source>Format the cell as a number and type it again.</source>
        <translation>Formate a célula como número e volte a escrevê-lo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a percentage, which this column cannot hold.</source>
        <translation>&quot;%1&quot; é uma percentagem, que esta coluna não admite.</translation>
    </message>
    <message>
        <source>Enter the amount itself.</source>
        <translation>Introduza a própria quantidade.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>&quot;%1&quot; não é um número.</translation>
    </message>
    <message>
        <source>Enter a number alone, with any unit in the heading, or leave the cell empty.</source>
        <translation>Introduza só o número, com a unidade no cabeçalho, ou deixe a célula vazia.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number in a column that has decimal points.</source>
        <translation>&quot;%1&quot; não é um número numa coluna com ponto decimal.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number in a column that has decimal commas.</source>
        <translation>&quot;%1&quot; não é um número numa coluna com vírgula decimal.</translation>
    </message>
    <message>
        <source>Write the whole column one way; --decimal says which.</source>
        <translation>Escreva toda a coluna da mesma forma; --decimal indica qual.</translation>
    </message>
    <message>
        <source>The formula here (%1) has no stored value.</source>
        <translation>Esta fórmula (%1) não tem valor guardado.</translation>
    </message>
    <message>
        <source>Open the workbook in Excel and save it, so that it is calculated.</source>
        <translation>Abra o livro no Excel e guarde-o, para que seja calculada.</translation>
    </message>
    <message>
        <source>The cell holds the spreadsheet error %1.</source>
        <translation>A célula contém o erro de folha de cálculo %1.</translation>
    </message>
    <message>
        <source>Mend its formula, or empty it.</source>
        <translation>Corrija a fórmula, ou esvazie a célula.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not UTF-8 text.</source>
        <translation>&quot;%1&quot; não é texto UTF-8.</translation>
    </message>
    <message>
        <source>Name the encoding, as in --encoding windows-1252.</source>
        <translation>Indique a codificação, como em --encoding windows-1252.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a year.</source>
        <translation>&quot;%1&quot; não é um ano.</translation>
    </message>
    <message>
        <source>Write it as 2021-22, 2021/22 or 2021.</source>
        <translation>Escreva-o como 2021-22, 2021/22 ou 2021.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date.</source>
        <translation>&quot;%1&quot; não é uma data.</translation>
    </message>
    <message>
        <source>Write it as 2021-04-30, with any time after it as 06:15.</source>
        <translation>Escreva-a como 2021-04-30, seguida da eventual hora como 06:15.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no date in a column that has the day first.</source>
        <translation>&quot;%1&quot; não é uma data numa coluna com o dia primeiro.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no date in a column that has the month first.</source>
        <translation>&quot;%1&quot; não é uma data numa coluna com o mês primeiro.</translation>
    </message>
    <message>
        <source>Write the whole column one way; --date-order says which.</source>
        <translation>Escreva toda a coluna da mesma forma; --date-order indica qual.</translation>
    </message>
    <message>
        <source>If the column is text, give --type &quot;%1=text&quot;.</source>
        <translation>Se a coluna é de texto, indique --type &quot;%1=text&quot;.</translation>
    </message>
    <message>
        <source>%1 more cells cannot be read.</source>
        <translation>Há mais %1 células que não podem ser lidas.</translation>
    </message>
    <message>
        <source>Check that this is the right column.</source>
        <translation>Verifique se esta é a coluna certa.</translation>
    </message>
    <message>
        <source>UTC offset (hours)</source>
        <translation>Desvio de UTC (horas)</translation>
    </message>
    <message>
        <source>Row %1 is empty, or too far down to hold the headings.</source>
        <translation>A linha %1 está vazia, ou demasiado abaixo para conter os cabeçalhos.</translation>
    </message>
    <message>
        <source>Give --header-row the number of the row of headings.</source>
        <translation>Indique em --header-row o número da linha de cabeçalhos.</translation>
    </message>
    <message>
        <source>Billing records</source>
        <translation>Registos de faturação</translation>
    </message>
    <message>
        <source>Metered use, a row for each bill.</source>
        <translation>Consumo medido, uma linha por fatura.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>The home or account.</source>
        <translation>A habitação ou a conta.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mês</translation>
    </message>
    <message>
        <source>The month of the bill.</source>
        <translation>O mês da fatura.</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Consumo</translation>
    </message>
    <message>
        <source>Daily use, or the bill&apos;s volume.</source>
        <translation>O consumo diário, ou o volume da fatura.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Dias</translation>
    </message>
    <message>
        <source>The days that it covers.</source>
        <translation>Os dias que abrange.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>The kind of customer.</source>
        <translation>O tipo de cliente.</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Caudais</translation>
    </message>
    <message>
        <source>Meter readings: a time and a column for each DMA, or a row for each reading.</source>
        <translation>Leituras de contadores: a hora e uma coluna por DMA, ou uma linha por leitura.</translation>
    </message>
    <message>
        <source>DMA</source>
        <translation>DMA</translation>
    </message>
    <message>
        <source>The district metered area.</source>
        <translation>A zona de medição e controlo.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>On the local clock.</source>
        <translation>Na hora local.</translation>
    </message>
    <message>
        <source>Flow (m³/h)</source>
        <translation>Caudal (m³/h)</translation>
    </message>
    <message>
        <source>The reading.</source>
        <translation>A leitura.</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Feriados</translation>
    </message>
    <message>
        <source>Public holidays.</source>
        <translation>Feriados oficiais.</translation>
    </message>
    <message>
        <source>The day.</source>
        <translation>O dia.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Its name.</source>
        <translation>O seu nome.</translation>
    </message>
    <message>
        <source>Area shares</source>
        <translation>Proporções das áreas</translation>
    </message>
    <message>
        <source>The part of each local authority that lies in each zone.</source>
        <translation>A parte de cada autarquia que fica em cada zona.</translation>
    </message>
    <message>
        <source>Its name or ONS code.</source>
        <translation>O seu nome ou código ONS.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporção</translation>
    </message>
    <message>
        <source>A fraction; the whole area if there is no such column.</source>
        <translation>Uma fração; toda a área se esta coluna não existir.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Any columns.</source>
        <translation>Quaisquer colunas.</translation>
    </message>
    <message>
        <source>--%1 names &quot;%2&quot;, but no column has that heading.</source>
        <translation>--%1 indica &quot;%2&quot;, mas nenhuma coluna tem esse cabeçalho.</translation>
    </message>
    <message>
        <source>The headings are: %1.</source>
        <translation>Os cabeçalhos são: %1.</translation>
    </message>
    <message>
        <source>Several columns could be %1.</source>
        <translation>Várias colunas podem ser %1.</translation>
    </message>
    <message>
        <source>No column is headed %1.</source>
        <translation>Nenhuma coluna tem o cabeçalho %1.</translation>
    </message>
    <message>
        <source>Add one, or give every row the same with --fill %1=VALUE.</source>
        <translation>Adicione uma, ou dê o mesmo valor a todas as linhas com --fill %1=VALUE.</translation>
    </message>
    <message>
        <source>Add one.</source>
        <translation>Adicione uma.</translation>
    </message>
    <message>
        <source>An option names &quot;%1&quot;, which is no field here.</source>
        <translation>Uma opção indica &quot;%1&quot;, que aqui não é um campo.</translation>
    </message>
    <message>
        <source>These columns were left out: %1.</source>
        <translation>Estas colunas foram excluídas: %1.</translation>
    </message>
    <message>
        <source>To use one, head it with a field&apos;s name (%1) or give --column FIELD=HEADING.</source>
        <translation>Para usar uma, ponha no cabeçalho o nome de um campo (%1) ou indique --column FIELD=HEADING.</translation>
    </message>
    <message>
        <source>Say which: %1.</source>
        <translation>Indique qual: %1.</translation>
    </message>
    <message>
        <source>So it is with %1 more.</source>
        <translation>O mesmo acontece com mais %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for a note, and its row left out.</source>
        <translation>&quot;%1&quot; foi considerado uma nota, e a sua linha excluída.</translation>
    </message>
    <message>
        <source>If it is data, fill in the rest of the row.</source>
        <translation>Se são dados, preencha o resto da linha.</translation>
    </message>
    <message>
        <source>The row &quot;%1&quot; was left out, so that nothing is counted twice.</source>
        <translation>A linha &quot;%1&quot; foi excluída, para que nada seja contado duas vezes.</translation>
    </message>
    <message>
        <source>If it is no total, rename it.</source>
        <translation>Se não é um total, mude-lhe o nome.</translation>
    </message>
    <message>
        <source>The row &quot;%1&quot; was kept.</source>
        <translation>A linha &quot;%1&quot; foi mantida.</translation>
    </message>
    <message>
        <source>If it sums the others, remove it.</source>
        <translation>Se é a soma das outras, remova-a.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is under no heading, and was left out.</source>
        <translation>&quot;%1&quot; não está sob nenhum cabeçalho, e foi excluído.</translation>
    </message>
    <message>
        <source>Give its column a heading.</source>
        <translation>Dê um cabeçalho à sua coluna.</translation>
    </message>
    <message>
        <source>This row has more cells than there are headings.</source>
        <translation>Esta linha tem mais células do que cabeçalhos.</translation>
    </message>
    <message>
        <source>Put quotation marks round any number or text that holds the separator.</source>
        <translation>Ponha entre aspas qualquer número ou texto que contenha o separador.</translation>
    </message>
    <message>
        <source>This row has fewer cells than there are headings.</source>
        <translation>Esta linha tem menos células do que cabeçalhos.</translation>
    </message>
    <message>
        <source>The last were taken as blank. Check that the file is complete.</source>
        <translation>As últimas foram consideradas em branco. Verifique se o ficheiro está completo.</translation>
    </message>
    <message>
        <source>%1 readings a day were combined into days.</source>
        <translation>As %1 leituras por dia foram agregadas em dias.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has another decimal mark than the rest of its column.</source>
        <translation>&quot;%1&quot; tem um separador decimal diferente do resto da coluna.</translation>
    </message>
    <message>
        <source>The rows are in different units.</source>
        <translation>As linhas estão em unidades diferentes.</translation>
    </message>
    <message>
        <source>Put each column in one unit, and name that in its heading.</source>
        <translation>Ponha cada coluna numa só unidade, e indique-a no cabeçalho.</translation>
    </message>
    <message>
        <source>The numbers are too large to be Ml/d.</source>
        <translation>Os números são demasiado grandes para serem Ml/d.</translation>
    </message>
    <message>
        <source>The rows are not days, so a volume needs its period.</source>
        <translation>As linhas não são dias, pelo que um volume precisa do seu período.</translation>
    </message>
    <message>
        <source>No unit is stated, so flows were taken as m3/h.</source>
        <translation>Não é indicada unidade, pelo que os caudais foram considerados em m3/h.</translation>
    </message>
    <message>
        <source>If not, give --unit.</source>
        <translation>Se não for o caso, indique --unit.</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;.</source>
        <translation>Não existe a folha &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 was read.</source>
        <translation>Foi lida a folha %1.</translation>
    </message>
    <message>
        <source>--sheet picks from: %1.</source>
        <translation>--sheet escolhe entre: %1.</translation>
    </message>
    <message>
        <source>More than one sheet could be meant.</source>
        <translation>Há mais de uma folha possível.</translation>
    </message>
    <message>
        <source>There is nothing in it.</source>
        <translation>Não tem conteúdo.</translation>
    </message>
    <message>
        <source>Give it a row of headings, and rows of data under that.</source>
        <translation>Inclua uma linha de cabeçalhos, com linhas de dados por baixo.</translation>
    </message>
    <message>
        <source>No row of headings was found.</source>
        <translation>Não foi encontrada uma linha de cabeçalhos.</translation>
    </message>
    <message>
        <source>If there is one, give --header-row.</source>
        <translation>Se existir, indique --header-row.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be %2 or %3, and nothing in the file says which.</source>
        <translation>&quot;%1&quot; pode ser %2 ou %3, e nada no ficheiro indica qual.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as %2.</source>
        <translation>&quot;%1&quot; foi lido como %2.</translation>
    </message>
    <message>
        <source>If it means %1, give --year-is %2.</source>
        <translation>Se significa %1, indique --year-is %2.</translation>
    </message>
    <message>
        <source>%1 cannot be measured in %2.</source>
        <translation>Não é possível medir %1 em %2.</translation>
    </message>
    <message>
        <source>Correct --unit.</source>
        <translation>Corrija --unit.</translation>
    </message>
    <message>
        <source>Values in %1 were converted to %2.</source>
        <translation>Os valores em %1 foram convertidos para %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be US or imperial gallons.</source>
        <translation>&quot;%1&quot; pode referir-se a galões americanos ou imperiais.</translation>
    </message>
    <message>
        <source>US gallons</source>
        <translation>Galões americanos</translation>
    </message>
    <message>
        <source>Imperial gallons</source>
        <translation>Galões imperiais</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit for this column.</source>
        <translation>&quot;%1&quot; não é uma unidade conhecida para esta coluna.</translation>
    </message>
    <message>
        <source>The numbers were taken as they stand; --unit scales them.</source>
        <translation>Os números foram usados tal como estão; --unit converte-os.</translation>
    </message>
    <message>
        <source>No field of this table can be measured in %1.</source>
        <translation>Nenhum campo desta tabela pode ser medido em %1.</translation>
    </message>
    <message>
        <source>Correct --unit, or leave it out.</source>
        <translation>Corrija --unit, ou omita esta opção.</translation>
    </message>
    <message>
        <source>Nothing says what the numbers under the years are.</source>
        <translation>Nada indica o que são os números sob os anos.</translation>
    </message>
    <message>
        <source>The table is too large to turn on its side.</source>
        <translation>A tabela é demasiado grande para ser transposta.</translation>
    </message>
    <message>
        <source>Give it a column of years.</source>
        <translation>Dê-lhe uma coluna de anos.</translation>
    </message>
    <message>
        <source>No headings are years.</source>
        <translation>Nenhum cabeçalho é um ano.</translation>
    </message>
    <message>
        <source>Leave out --years, or give --header-row.</source>
        <translation>Omita --years, ou indique --header-row.</translation>
    </message>
    <message>
        <source>There is no kind of table &quot;%1&quot;.</source>
        <translation>Não existe o tipo de tabela &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>clipboard</source>
        <translation>área de transferência</translation>
    </message>
    <message>
        <source>There is nothing to paste.</source>
        <translation>Não há nada para colar.</translation>
    </message>
    <message>
        <source>Copy some cells first.</source>
        <translation>Copie primeiro algumas células.</translation>
    </message>
    <message>
        <source>The copied cells are %1 columns wide, and there is room for %2.</source>
        <translation>As células copiadas ocupam %1 colunas, e só há espaço para %2.</translation>
    </message>
    <message>
        <source>Paste further to the left, or copy fewer columns.</source>
        <translation>Cole mais à esquerda, ou copie menos colunas.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Não é possível escrever o ficheiro: %1.</translation>
    </message>
    <message>
        <source>Check that its folder exists and has room, and close it in other programs.</source>
        <translation>Verifique se a pasta existe e tem espaço, e feche-o noutros programas.</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Não é possível criar a pasta.</translation>
    </message>
    <message>
        <source>Choose a place that you can write to, and a name that no file has.</source>
        <translation>Escolha um local onde possa escrever, e um nome que nenhum ficheiro tenha.</translation>
    </message>
    <message>
        <source>Tables cannot be written as .%1.</source>
        <translation>Não é possível escrever tabelas como .%1.</translation>
    </message>
    <message>
        <source>End the name with .csv or .xlsx, or name a folder.</source>
        <translation>Termine o nome em .csv ou .xlsx, ou indique uma pasta.</translation>
    </message>
    <message>
        <source>Export to CSV instead.</source>
        <translation>Em alternativa, exporte para CSV.</translation>
    </message>
    <message>
        <source>A sheet holds at most 1,048,576 rows and 16,384 columns.</source>
        <translation>Uma folha tem no máximo 1 048 576 linhas e 16 384 colunas.</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>Não é possível criar o livro: %1</translation>
    </message>
    <message>
        <source>share of homes</source>
        <translation>fração das habitações</translation>
    </message>
    <message>
        <source>l/use</source>
        <translation>l/uso</translation>
    </message>
    <message>
        <source>l/use per ln(occupancy)</source>
        <translation>l/uso por ln(ocupação)</translation>
    </message>
    <message>
        <source>uses/day</source>
        <translation>usos/dia</translation>
    </message>
    <message>
        <source>uses/day per ln(occupancy)</source>
        <translation>usos/dia por ln(ocupação)</translation>
    </message>
    <message>
        <source>The share of homes that have it.</source>
        <translation>A proporção de habitações que o têm.</translation>
    </message>
    <message>
        <source>Litres each use, in a home of one person.</source>
        <translation>Litros por uso, numa habitação de uma pessoa.</translation>
    </message>
    <message>
        <source>How the volume grows with the logarithm of occupancy.</source>
        <translation>Como o volume cresce com o logaritmo da ocupação.</translation>
    </message>
    <message>
        <source>Uses each day, in a home of one person.</source>
        <translation>Usos por dia, numa habitação de uma pessoa.</translation>
    </message>
    <message>
        <source>How the frequency grows with the logarithm of occupancy.</source>
        <translation>Como a frequência cresce com o logaritmo da ocupação.</translation>
    </message>
    <message>
        <source>Micro-components</source>
        <translation>Microcomponentes</translation>
    </message>
    <message>
        <source>tables 3 to 5</source>
        <translation>tabelas 3 a 5</translation>
    </message>
    <message>
        <source>%1 trend</source>
        <translation>%1: tendência</translation>
    </message>
    <message>
        <source>The value runs straight from the base year&apos;s through each point, then stays.</source>
        <translation>O valor segue em linha reta desde o do ano base, por cada ponto, e depois mantém-se.</translation>
    </message>
    <message>
        <source>section 2.4.1.1</source>
        <translation>secção 2.4.1.1</translation>
    </message>
    <message>
        <source>The default point never raises a cohort that already flushes less.</source>
        <translation>O ponto predefinido nunca faz subir uma coorte cujas descargas já são menores.</translation>
    </message>
    <message>
        <source>%1: yearly change</source>
        <translation>%1: variação anual</translation>
    </message>
    <message>
        <source>fraction a year</source>
        <translation>fração por ano</translation>
    </message>
    <message>
        <source>Compound change in the whole component (0.01 is 1% a year).</source>
        <translation>Variação composta de todo o componente (0.01 é 1% ao ano).</translation>
    </message>
    <message>
        <source>Regulator&apos;s categories</source>
        <translation>Categorias do regulador</translation>
    </message>
    <message>
        <source>%1: share in %2</source>
        <translation>%1: parte em %2</translation>
    </message>
    <message>
        <source>fraction</source>
        <translation>fração</translation>
    </message>
    <message>
        <source>The part of the component that is reported under this category.</source>
        <translation>A parte do componente que é reportada nesta categoria.</translation>
    </message>
    <message>
        <source>South Staffs Water, WRMP24 household forecast, %1</source>
        <translation>South Staffs Water, previsão doméstica do WRMP24, %1</translation>
    </message>
    <message>
        <source>factor</source>
        <translation>fator</translation>
    </message>
    <message>
        <source>From the company&apos;s history</source>
        <translation>Do histórico da empresa</translation>
    </message>
    <message>
        <source>table 6 (Severn basin median)</source>
        <translation>tabela 6 (mediana da bacia do Severn)</translation>
    </message>
    <message>
        <source>Unless one is typed, a zone with basin coverage takes its basins&apos;.</source>
        <translation>Se não for introduzido, uma zona com cobertura de bacias usa o das suas bacias.</translation>
    </message>
    <message>
        <source>month</source>
        <translation>mês</translation>
    </message>
    <message>
        <source>Normal-year factor, measured</source>
        <translation>Fator de ano normal, com contador</translation>
    </message>
    <message>
        <source>Takes the base year&apos;s weather out of measured homes&apos; reported use.</source>
        <translation>Retira o efeito meteorológico do ano base ao consumo reportado das habitações com contador.</translation>
    </message>
    <message>
        <source>Normal-year factor, unmeasured</source>
        <translation>Fator de ano normal, sem contador</translation>
    </message>
    <message>
        <source>Takes the base year&apos;s weather out of unmeasured homes&apos; reported use.</source>
        <translation>Retira o efeito meteorológico do ano base ao consumo reportado das habitações sem contador.</translation>
    </message>
    <message>
        <source>Dry-year factor</source>
        <translation>Fator de ano seco</translation>
    </message>
    <message>
        <source>Dry-year annual average (DYAA) over the normal year.</source>
        <translation>Média anual em ano seco (DYAA) a dividir pelo ano normal.</translation>
    </message>
    <message>
        <source>Peak factor</source>
        <translation>Fator de ponta</translation>
    </message>
    <message>
        <source>Dry-year critical period (DYCP) over the normal year.</source>
        <translation>Período crítico em ano seco (DYCP) a dividir pelo ano normal.</translation>
    </message>
    <message>
        <source>section 2.5.1</source>
        <translation>secção 2.5.1</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Trend in demand</source>
        <translation>Tendência da procura</translation>
    </message>
    <message>
        <source>Summer against winter</source>
        <translation>Verão face ao inverno</translation>
    </message>
    <message>
        <source>Regression on weather</source>
        <translation>Regressão meteorológica</translation>
    </message>
    <message>
        <source>The household model&apos;s residuals</source>
        <translation>Resíduos do modelo doméstico</translation>
    </message>
    <message>
        <source>How the normal and dry-year factors are worked out. Summer against winter needs daily distribution input; the others need annual returns.</source>
        <translation>Como se calculam os fatores de ano normal e de ano seco. Verão face ao inverno precisa de dados diários de água entrada no sistema; os outros, de reportes anuais.</translation>
    </message>
    <message>
        <source>Worked out for</source>
        <translation>Calculados para</translation>
    </message>
    <message>
        <source>Each zone</source>
        <translation>Cada zona</translation>
    </message>
    <message>
        <source>The whole company</source>
        <translation>Toda a empresa</translation>
    </message>
    <message>
        <source>Whose history gives the normal, dry and peak factors.</source>
        <translation>De quem é o histórico que dá os fatores de ano normal, de ano seco e de ponta.</translation>
    </message>
    <message>
        <source>Dry years</source>
        <translation>Anos secos</translation>
    </message>
    <message>
        <source>Warm, dry and above the line</source>
        <translation>Quentes, secos e acima da reta</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>The years kept out of the trend line, of which one gives the dry-year factor.</source>
        <translation>Os anos que ficam fora da reta de tendência, um dos quais dá o fator de ano seco.</translation>
    </message>
    <message>
        <source>Dry year to plan for</source>
        <translation>Ano seco de planeamento</translation>
    </message>
    <message>
        <source>The furthest above the line</source>
        <translation>O mais acima da reta</translation>
    </message>
    <message>
        <source>The year that gives the dry-year factor. It counts as dry whether listed or not.</source>
        <translation>O ano que dá o fator de ano seco. Conta como seco, conste ou não da lista.</translation>
    </message>
    <message>
        <source>Years left out</source>
        <translation>Anos excluídos</translation>
    </message>
    <message>
        <source>Years with restrictions or doubtful returns. They are neither fitted nor dry.</source>
        <translation>Anos com restrições ou reportes duvidosos. Não entram no ajustamento nem contam como secos.</translation>
    </message>
    <message>
        <source>The line follows</source>
        <translation>A reta depende de</translation>
    </message>
    <message>
        <source>The year</source>
        <translation>Ano</translation>
    </message>
    <message>
        <source>The year and meter penetration</source>
        <translation>Ano e taxa de medição</translation>
    </message>
    <message>
        <source>Meter penetration helps where metering has come in bursts.</source>
        <translation>A taxa de medição ajuda quando os contadores foram instalados por vagas.</translation>
    </message>
    <message>
        <source>Weather station</source>
        <translation>Estação meteorológica</translation>
    </message>
    <message>
        <source>The first in the table</source>
        <translation>A primeira da tabela</translation>
    </message>
    <message>
        <source>Whose summers the dry years are chosen from.</source>
        <translation>A estação cujos verões servem para escolher os anos secos.</translation>
    </message>
    <message>
        <source>First month of summer</source>
        <translation>Primeiro mês do verão</translation>
    </message>
    <message>
        <source>Summer is six months long: 4 for April to September, 10 south of the equator.</source>
        <translation>O verão dura seis meses: 4 para abril a setembro, 10 a sul do equador.</translation>
    </message>
    <message>
        <source>section 2.5.2</source>
        <translation>secção 2.5.2</translation>
    </message>
    <message>
        <source>Peak measure</source>
        <translation>Medida da ponta</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absoluta</translation>
    </message>
    <message>
        <source>A factor grows with demand, and a volume does not. Absolute peaks suit a zone that has changed little.</source>
        <translation>Um fator cresce com a procura, e um volume não. As pontas absolutas servem para uma zona que pouco mudou.</translation>
    </message>
    <message>
        <source>Peak volume</source>
        <translation>Volume de ponta</translation>
    </message>
    <message>
        <source>Ml/d</source>
        <translation>Ml/d</translation>
    </message>
    <message>
        <source>Added to each zone&apos;s normal year, when the measure is volume and no peak factor is typed.</source>
        <translation>Somado ao ano normal de cada zona, quando a medida é o volume e não se introduz um fator de ponta.</translation>
    </message>
    <message>
        <source>Length of the peak</source>
        <translation>Duração da ponta</translation>
    </message>
    <message>
        <source>days</source>
        <translation>dias</translation>
    </message>
    <message>
        <source>Each year&apos;s peak is its highest mean over this many days.</source>
        <translation>A ponta de cada ano é a sua média mais alta neste número de dias.</translation>
    </message>
    <message>
        <source>Return period</source>
        <translation>Período de retorno</translation>
    </message>
    <message>
        <source>years</source>
        <translation>anos</translation>
    </message>
    <message>
        <source>The critical period is the peak that is passed once in this many years, on average.</source>
        <translation>O período crítico é a ponta excedida, em média, uma vez neste número de anos.</translation>
    </message>
    <message>
        <source>Distribution of peaks</source>
        <translation>Distribuição das pontas</translation>
    </message>
    <message>
        <source>Gumbel</source>
        <translation>Gumbel</translation>
    </message>
    <message>
        <source>Generalised extreme value</source>
        <translation>Generalizada de extremos</translation>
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
        <translation>Ajustada às pontas anuais por momentos-L.</translation>
    </message>
    <message>
        <source>First month searched</source>
        <translation>Primeiro mês pesquisado</translation>
    </message>
    <message>
        <source>Search only the summer to keep winter bursts out of the peaks.</source>
        <translation>Pesquise só o verão para deixar as roturas de inverno fora das pontas.</translation>
    </message>
    <message>
        <source>Last month searched</source>
        <translation>Último mês pesquisado</translation>
    </message>
    <message>
        <source>It may be earlier in the calendar than the first: 11 to 3 is November to March.</source>
        <translation>Pode vir antes do primeiro no calendário: 11 a 3 é de novembro a março.</translation>
    </message>
    <message>
        <source>A day is suspect beyond</source>
        <translation>Um dia é suspeito além de</translation>
    </message>
    <message>
        <source>How far from the median of the 29 days around it a day must lie to be listed.</source>
        <translation>Quanto um dia se tem de afastar da mediana dos 29 dias em redor para ser listado.</translation>
    </message>
    <message>
        <source>Suspect days</source>
        <translation>Dias suspeitos</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Mantê-los</translation>
    </message>
    <message>
        <source>Exclude them all</source>
        <translation>Excluir todos</translation>
    </message>
    <message>
        <source>To exclude only some, list them in the excluded days table.</source>
        <translation>Para excluir só alguns, indique-os na tabela de dias excluídos.</translation>
    </message>
    <message>
        <source>Climate uplift, annual average</source>
        <translation>Acréscimo climático, média anual</translation>
    </message>
    <message>
        <source>The rise in normal and dry-year demand by the climate year.</source>
        <translation>O aumento da procura em ano normal e em ano seco até ao ano climático.</translation>
    </message>
    <message>
        <source>Climate uplift, critical period</source>
        <translation>Acréscimo climático, período crítico</translation>
    </message>
    <message>
        <source>The rise in critical-period demand by the climate year.</source>
        <translation>O aumento da procura no período crítico até ao ano climático.</translation>
    </message>
    <message>
        <source>Climate year</source>
        <translation>Ano climático</translation>
    </message>
    <message>
        <source>section 2.6.1</source>
        <translation>secção 2.6.1</translation>
    </message>
    <message>
        <source>When the uplifts are reached. They go on rising at the same pace after it.</source>
        <translation>Quando se atingem os acréscimos. Depois, continuam a subir ao mesmo ritmo.</translation>
    </message>
    <message>
        <source>Climate percentile</source>
        <translation>Percentil climático</translation>
    </message>
    <message>
        <source>table 6</source>
        <translation>tabela 6</translation>
    </message>
    <message>
        <source>Where the climate basins table is read, for zones with basin coverage.</source>
        <translation>Onde se lê a tabela de clima por bacia, nas zonas com cobertura de bacias.</translation>
    </message>
    <message>
        <source>Critical period</source>
        <translation>Período crítico</translation>
    </message>
    <message>
        <source>Base year</source>
        <translation>Ano base</translation>
    </message>
    <message>
        <source>Latest annual return</source>
        <translation>Último reporte anual</translation>
    </message>
    <message>
        <source>The year whose annual return the forecast starts from.</source>
        <translation>O ano de cujo reporte anual parte a previsão.</translation>
    </message>
    <message>
        <source>Final year</source>
        <translation>Ano final</translation>
    </message>
    <message>
        <source>table 2</source>
        <translation>tabela 2</translation>
    </message>
    <message>
        <source>The last year forecast. Shortening it changes no earlier year.</source>
        <translation>O último ano previsto. Antecipá-lo não altera os anos anteriores.</translation>
    </message>
    <message>
        <source>Month in which years start</source>
        <translation>Mês em que o ano começa</translation>
    </message>
    <message>
        <source>4 for April to March, 7 for July to June, 1 for calendar years.</source>
        <translation>4 para abril a março, 7 para julho a junho, 1 para anos civis.</translation>
    </message>
    <message>
        <source>Growth forecast</source>
        <translation>Previsão de crescimento</translation>
    </message>
    <message>
        <source>Which forecast of the growth table to use.</source>
        <translation>A previsão a usar, de entre as da tabela de crescimento.</translation>
    </message>
    <message>
        <source>Rebasing</source>
        <translation>Rebaseamento</translation>
    </message>
    <message>
        <source>Base year: keep the end point</source>
        <translation>Ano base: manter o ponto final</translation>
    </message>
    <message>
        <source>Full: keep the growth rate</source>
        <translation>Total: manter a taxa de crescimento</translation>
    </message>
    <message>
        <source>Full offset: keep the yearly steps</source>
        <translation>Translação: manter as variações anuais</translation>
    </message>
    <message>
        <source>None: keep the forecast, with a step</source>
        <translation>Nenhum: manter a previsão, com salto</translation>
    </message>
    <message>
        <source>section 2.2.2</source>
        <translation>secção 2.2.2</translation>
    </message>
    <message>
        <source>How the growth forecast is joined to the base year&apos;s annual return.</source>
        <translation>Como a previsão de crescimento é ligada ao reporte anual do ano base.</translation>
    </message>
    <message>
        <source>Metering strategy</source>
        <translation>Estratégia de medição</translation>
    </message>
    <message>
        <source>No switches</source>
        <translation>Sem transições</translation>
    </message>
    <message>
        <source>Which strategy of the metering table to use.</source>
        <translation>A estratégia a usar, de entre as da tabela de medição.</translation>
    </message>
    <message>
        <source>Metering ceiling</source>
        <translation>Teto de medição</translation>
    </message>
    <message>
        <source>The most homes that can ever have a meter. Switches stop there.</source>
        <translation>O máximo de habitações que podem vir a ter contador. As transições param aí.</translation>
    </message>
    <message>
        <source>Optant occupancy ratio</source>
        <translation>Rácio de ocupação dos optantes</translation>
    </message>
    <message>
        <source>of unmeasured</source>
        <translation>das sem contador</translation>
    </message>
    <message>
        <source>The occupancy of the first homes to opt for a meter, over the unmeasured mean.</source>
        <translation>A ocupação das primeiras habitações a optar por contador, a dividir pela média das sem contador.</translation>
    </message>
    <message>
        <source>Optants calibrated as</source>
        <translation>Optantes calibrados como</translation>
    </message>
    <message>
        <source>Measured homes</source>
        <translation>Com contador</translation>
    </message>
    <message>
        <source>Unmeasured, less the meter saving</source>
        <translation>Sem contador, menos a poupança</translation>
    </message>
    <message>
        <source>section 2.3.3</source>
        <translation>secção 2.3.3</translation>
    </message>
    <message>
        <source>As measured homes, optants can save far more than other switches do, which biases a comparison of metering strategies.</source>
        <translation>Como habitações com contador, os optantes podem poupar muito mais do que as outras transições, o que enviesa a comparação de estratégias de medição.</translation>
    </message>
    <message>
        <source>Meter saving</source>
        <translation>Poupança com contador</translation>
    </message>
    <message>
        <source>The use that a switched home gives up, at equal occupancy.</source>
        <translation>O consumo de que uma habitação prescinde ao passar a ter contador, com igual ocupação.</translation>
    </message>
    <message>
        <source>Smart meter saving</source>
        <translation>Poupança com telecontagem</translation>
    </message>
    <message>
        <source>Thames Water&apos;s figure for progressive metering</source>
        <translation>Valor da Thames Water para a medição progressiva</translation>
    </message>
    <message>
        <source>A further saving, on top of the meter saving.</source>
        <translation>Uma poupança adicional dos contadores inteligentes, além da poupança com contador.</translation>
    </message>
    <message>
        <source>Share of base-year measured homes</source>
        <translation>Parte das habitações com contador no ano base</translation>
    </message>
    <message>
        <source>Starts part of the measured homes in the optant or new cohort.</source>
        <translation>Coloca à partida parte das habitações com contador na coorte de optantes ou de habitações novas.</translation>
    </message>
    <message>
        <source>Target PCC</source>
        <translation>Meta de PCC</translation>
    </message>
    <message>
        <source>l/head/day</source>
        <translation>l/hab/dia</translation>
    </message>
    <message>
        <source>The company&apos;s promised consumption per head. One multiplier bends every zone and cohort to meet it.</source>
        <translation>A capitação prometida pela empresa. Um só multiplicador força todas as zonas e coortes a cumpri-la.</translation>
    </message>
    <message>
        <source>Target applies to</source>
        <translation>A meta aplica-se a</translation>
    </message>
    <message>
        <source>Normal year</source>
        <translation>Ano normal</translation>
    </message>
    <message>
        <source>Dry year</source>
        <translation>Ano seco</translation>
    </message>
    <message>
        <source>section 2.4.2.1</source>
        <translation>secção 2.4.2.1</translation>
    </message>
    <message>
        <source>The planning scenario whose PCC must equal the target.</source>
        <translation>O cenário de planeamento cujo PCC tem de igualar a meta.</translation>
    </message>
    <message>
        <source>Target released by</source>
        <translation>Fim da meta em</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>The year by which the target&apos;s effect has faded. Without it the effect is held.</source>
        <translation>O ano em que o efeito da meta já se dissipou. Sem ele, o efeito mantém-se.</translation>
    </message>
    <message>
        <source>Target multiplier</source>
        <translation>Multiplicador da meta</translation>
    </message>
    <message>
        <source>Solved for this scenario</source>
        <translation>Calculado para este cenário</translation>
    </message>
    <message>
        <source>Kept from the parent</source>
        <translation>Mantido do cenário-pai</translation>
    </message>
    <message>
        <source>Scenarios that all meet a target agree in its year. Keeping the parent&apos;s multiplier lets their differences show.</source>
        <translation>Os cenários que cumprem uma meta coincidem no ano dela. Manter o multiplicador do cenário-pai deixa ver as diferenças.</translation>
    </message>
    <message>
        <source>Trends stop in</source>
        <translation>Tendências param em</translation>
    </message>
    <message>
        <source>section 2.4.1</source>
        <translation>secção 2.4.1</translation>
    </message>
    <message>
        <source>Every component&apos;s trend and rate is held flat after this year.</source>
        <translation>A tendência e a taxa de cada componente ficam constantes após este ano.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Anos</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Crescimento</translation>
    </message>
    <message>
        <source>Overlay: %1</source>
        <translation>Ajuste: %1</translation>
    </message>
    <message>
        <source>An uplift on demand (0.03 is 3%): zero before its first point, straight between points and held after the last.</source>
        <translation>Um acréscimo à procura (0.03 é 3%): zero antes do primeiro ponto, linear entre pontos e constante após o último.</translation>
    </message>
    <message>
        <source>Thames Water, WRMP19 household forecast, %1</source>
        <translation>Thames Water, previsão doméstica do WRMP19, %1</translation>
    </message>
    <message>
        <source>Regression model</source>
        <translation>Modelo de regressão</translation>
    </message>
    <message>
        <source>l/home/day</source>
        <translation>l/fogo/dia</translation>
    </message>
    <message>
        <source>section %1</source>
        <translation>secção %1</translation>
    </message>
    <message>
        <source>Static coefficient</source>
        <translation>Coeficiente estático</translation>
    </message>
    <message>
        <source>101 in the Thames Valley and 61 in London. Calibration overrides it wherever the base year has both kinds of home.</source>
        <translation>101 no vale do Tamisa e 61 em Londres. A calibração sobrepõe-se-lhe sempre que o ano base tem os dois tipos de habitação.</translation>
    </message>
    <message>
        <source>From the fit&apos;s measured homes</source>
        <translation>Das habitações com contador do estudo</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Declive</translation>
    </message>
    <message>
        <source>What the coefficient loses between no meters and all, as the homes that chose a meter are joined by the rest.</source>
        <translation>O que o coeficiente perde entre nenhum contador e todos, à medida que as restantes habitações se juntam às que optaram por contador.</translation>
    </message>
    <message>
        <source>Fitted to the zones</source>
        <translation>Ajustado às zonas</translation>
    </message>
    <message>
        <source>Losses at full metering</source>
        <translation>Perdas com medição total</translation>
    </message>
    <message>
        <source>Double dynamic adds this number, raised to the power of the penetration.</source>
        <translation>O duplo dinâmico soma este valor elevado à taxa de medição.</translation>
    </message>
    <message>
        <source>Meter coefficient</source>
        <translation>Coeficiente do contador</translation>
    </message>
    <message>
        <source>Double dynamic</source>
        <translation>Duplo dinâmico</translation>
    </message>
    <message>
        <source>Dynamic</source>
        <translation>Dinâmico</translation>
    </message>
    <message>
        <source>Static</source>
        <translation>Estático</translation>
    </message>
    <message>
        <source>What a measured home uses less than the model says, as meter penetration rises.</source>
        <translation>O que uma habitação com contador consome a menos do que o modelo indica, à medida que a taxa de medição sobe.</translation>
    </message>
    <message>
        <source>Dynamic coefficient at full metering</source>
        <translation>Coeficiente dinâmico com medição total</translation>
    </message>
    <message>
        <source>Calibration overrides it wherever the base year has both kinds of home.</source>
        <translation>A calibração sobrepõe-se-lhe sempre que o ano base tem os dois tipos de habitação.</translation>
    </message>
    <message>
        <source>The change in use per home since the base year, from technology and habits.</source>
        <translation>A variação do consumo por habitação desde o ano base, devida à tecnologia e aos hábitos.</translation>
    </message>
    <message>
        <source>In the central trend: %1</source>
        <translation>Na tendência central: %1</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Incluído</translation>
    </message>
    <message>
        <source>Each year the central trend moves by the mean of those that are counted.</source>
        <translation>Em cada ano, a tendência central varia segundo a média dos que são incluídos.</translation>
    </message>
    <message>
        <source>From the model&apos;s past residuals</source>
        <translation>Dos resíduos passados do modelo</translation>
    </message>
    <message>
        <source>The yearly drift of reported use away from the model.</source>
        <translation>A deriva anual do consumo reportado em relação ao modelo.</translation>
    </message>
    <message>
        <source>Years for which the observed trend counts</source>
        <translation>Anos em que conta a tendência observada</translation>
    </message>
    <message>
        <source>From the base year. After them the scenarios alone move the central trend.</source>
        <translation>A partir do ano base. Depois, só os cenários movem a tendência central.</translation>
    </message>
    <message>
        <source>Central trend</source>
        <translation>Tendência central</translation>
    </message>
    <message>
        <source>A path of your own, in place of the mean of the scenarios and their spread.</source>
        <translation>Uma trajetória sua, em vez da média dos cenários e da respetiva dispersão.</translation>
    </message>
    <message>
        <source>Regression</source>
        <translation>Regressão</translation>
    </message>
    <message>
        <source>Panel of meter reads</source>
        <translation>Painel de leituras</translation>
    </message>
    <message>
        <source>What gives use per home. Each zone can have its own.</source>
        <translation>O que dá o consumo por habitação. Cada zona pode ter o seu.</translation>
    </message>
    <message>
        <source>Trend scenarios</source>
        <translation>Cenários de tendência</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>Published: Thames Water, WRMP19</source>
        <translation>Publicados: Thames Water, WRMP19</translation>
    </message>
    <message>
        <source>Only those typed</source>
        <translation>Só os introduzidos</translation>
    </message>
    <message>
        <source>table 28</source>
        <translation>tabela 28</translation>
    </message>
    <message>
        <source>The published set, only those typed, or the name of a regression study.</source>
        <translation>O conjunto publicado, só os introduzidos, ou o nome de um estudo de regressão.</translation>
    </message>
    <message>
        <source>Fit: %1</source>
        <translation>Ajustamento: %1</translation>
    </message>
    <message>
        <source>Use for each unit of the driver. A value replaces that of the chosen set, or adds to the set; normal(sd=…) gives its standard error.</source>
        <translation>Consumo por unidade do determinante. Um valor substitui o do conjunto escolhido, ou junta-se ao conjunto; normal(sd=…) dá o seu erro-padrão.</translation>
    </message>
    <message>
        <source>Where the driver is a share of homes: its error, in the standard deviations of the population forecast. The shares are then scaled to add up to 1.</source>
        <translation>Quando o determinante é uma proporção de habitações: o seu erro, em desvios-padrão da previsão da população. As proporções são depois normalizadas para somarem 1.</translation>
    </message>
    <message>
        <source>Coefficient of %1</source>
        <translation>Coeficiente de %1</translation>
    </message>
    <message>
        <source>From the chosen set</source>
        <translation>Do conjunto escolhido</translation>
    </message>
    <message>
        <source>Error in the share: %1</source>
        <translation>Erro na proporção: %1</translation>
    </message>
    <message>
        <source>standard deviations</source>
        <translation>desvios-padrão</translation>
    </message>
    <message>
        <source>Errors in shares of homes</source>
        <translation>Erros nas proporções de habitações</translation>
    </message>
    <message>
        <source>Sydney Water, demand forecast model for PR2020</source>
        <translation>Sydney Water, modelo de previsão da procura para o PR2020</translation>
    </message>
    <message>
        <source>How far true use lies above the model&apos;s (0.02 is 2%). One draw holds for every year.</source>
        <translation>Quanto o consumo real excede o do modelo (0.02 é 2%). Um sorteio vale para todos os anos.</translation>
    </message>
    <message>
        <source>Ml/d in each zone</source>
        <translation>Ml/d em cada zona</translation>
    </message>
    <message>
        <source>The long-run elasticity, where the published ones are used: -0.2 means 0.2% less use for each 1% more price.</source>
        <translation>A elasticidade de longo prazo, quando se usam as publicadas: -0.2 significa menos 0.2% de consumo por cada 1% a mais no preço.</translation>
    </message>
    <message>
        <source>Change in real price</source>
        <translation>Variação do preço real</translation>
    </message>
    <message>
        <source>In the price of a unit of water since the base year, without inflation (0.1 is 10%): straight from 0 through each point, then held. Only metered use responds.</source>
        <translation>No preço de uma unidade de água desde o ano base, sem inflação (0.1 é 10%): linear desde 0, por cada ponto, e depois constante. Só o consumo medido responde.</translation>
    </message>
    <message>
        <source>Single dwellings, price rise</source>
        <translation>Moradias, subida do preço</translation>
    </message>
    <message>
        <source>Single dwellings, price fall</source>
        <translation>Moradias, descida do preço</translation>
    </message>
    <message>
        <source>Other dwellings, price rise</source>
        <translation>Outros alojamentos, subida do preço</translation>
    </message>
    <message>
        <source>Other dwellings, price fall</source>
        <translation>Outros alojamentos, descida do preço</translation>
    </message>
    <message>
        <source>Use in single dwellings</source>
        <translation>Consumo em moradias</translation>
    </message>
    <message>
        <source>share of measured household use</source>
        <translation>fração do consumo doméstico medido</translation>
    </message>
    <message>
        <source>Weighs the published elasticities of single dwellings against those of flats and other dwellings.</source>
        <translation>Pondera as elasticidades publicadas das moradias face às dos apartamentos e outros alojamentos.</translation>
    </message>
    <message>
        <source>Strength of a fitted response</source>
        <translation>Intensidade da resposta ajustada</translation>
    </message>
    <message>
        <source>times the fit&apos;s</source>
        <translation>vezes a ajustada</translation>
    </message>
    <message>
        <source>As fitted</source>
        <translation>Como ajustada</translation>
    </message>
    <message>
        <source>Scales the elasticities of a fit. As fitted it is 1, with the fit&apos;s standard error as its spread.</source>
        <translation>Multiplica as elasticidades de um ajustamento. Como ajustada vale 1, tendo por dispersão o erro-padrão do ajustamento.</translation>
    </message>
    <message>
        <source>times the normal year</source>
        <translation>vezes o ano normal</translation>
    </message>
    <message>
        <source>On all non-household use.</source>
        <translation>Sobre todo o consumo não doméstico.</translation>
    </message>
    <message>
        <source>Bias correction</source>
        <translation>Correção do viés</translation>
    </message>
    <message>
        <source>Added to the model&apos;s use.</source>
        <translation>Somada ao consumo do modelo.</translation>
    </message>
    <message>
        <source>The study&apos;s mean shortfall</source>
        <translation>Subestimação média do estudo</translation>
    </message>
    <message>
        <source>Other non-household use</source>
        <translation>Outro consumo não doméstico</translation>
    </message>
    <message>
        <source>Metered use that is in neither the study nor the large users table.</source>
        <translation>Consumo medido que não consta do estudo nem da tabela de grandes consumidores.</translation>
    </message>
    <message>
        <source>Non-household price elasticity</source>
        <translation>Elasticidade-preço não doméstica</translation>
    </message>
    <message>
        <source>Modelled use is multiplied by 1 + this × the relative change in real price.</source>
        <translation>O consumo modelado é multiplicado por 1 + este valor × a variação relativa do preço real.</translation>
    </message>
    <message>
        <source>Densification: growth forecast at the fit</source>
        <translation>Densificação: previsão de crescimento no ajustamento</translation>
    </message>
    <message>
        <source>No densification</source>
        <translation>Sem densificação</translation>
    </message>
    <message>
        <source>Modelled use is multiplied by the scenario&apos;s population forecast ÷ this one.</source>
        <translation>O consumo modelado é multiplicado pela previsão da população do cenário ÷ esta.</translation>
    </message>
    <message>
        <source>Non-household dry-year factor</source>
        <translation>Fator de ano seco não doméstico</translation>
    </message>
    <message>
        <source>Non-household peak factor</source>
        <translation>Fator de ponta não doméstico</translation>
    </message>
    <message>
        <source>Non-household model error</source>
        <translation>Erro do modelo não doméstico</translation>
    </message>
    <message>
        <source>Straight between its points; the first and last are held.</source>
        <translation>Linear entre os pontos; o primeiro e o último mantêm-se.</translation>
    </message>
    <message>
        <source>Leakage.</source>
        <translation>Fugas.</translation>
    </message>
    <message>
        <source>fraction of billed metered use</source>
        <translation>fração do consumo faturado medido</translation>
    </message>
    <message>
        <source>What meters miss. Set it to 0 if the annual return already includes it.</source>
        <translation>O que os contadores não registam. Defina como 0 se o reporte anual já o incluir.</translation>
    </message>
    <message>
        <source>fraction of distribution input</source>
        <translation>fração da água entrada no sistema</translation>
    </message>
    <message>
        <source>Water taken illegally. The total that it is a share of includes it.</source>
        <translation>Água obtida ilicitamente. Está incluída no total de que é uma fração.</translation>
    </message>
    <message>
        <source>Unbilled metered use</source>
        <translation>Consumo não faturado medido</translation>
    </message>
    <message>
        <source>Such as the company&apos;s own works.</source>
        <translation>Como o das instalações da própria empresa.</translation>
    </message>
    <message>
        <source>Unbilled unmetered use</source>
        <translation>Consumo não faturado não medido</translation>
    </message>
    <message>
        <source>Such as firefighting and flushing mains.</source>
        <translation>Como o combate a incêndios e a lavagem de condutas.</translation>
    </message>
    <message>
        <source>Properties with recycled water</source>
        <translation>Imóveis com água reutilizada</translation>
    </message>
    <message>
        <source>in each zone</source>
        <translation>em cada zona</translation>
    </message>
    <message>
        <source>Top-up of recycled water</source>
        <translation>Reforço da água reutilizada</translation>
    </message>
    <message>
        <source>l/property/day</source>
        <translation>l/imóvel/dia</translation>
    </message>
    <message>
        <source>Drinking water added to recycled supplies, for each property that has one.</source>
        <translation>Água potável adicionada ao abastecimento de água reutilizada, por cada imóvel que o tem.</translation>
    </message>
    <message>
        <source>Climate projection</source>
        <translation>Projeção climática</translation>
    </message>
    <message>
        <source>The median member</source>
        <translation>O membro mediano</translation>
    </message>
    <message>
        <source>None: historical average weather</source>
        <translation>Nenhuma: média histórica</translation>
    </message>
    <message>
        <source>Whose average weather the panel and non-residential models are run in, where their studies have projections.</source>
        <translation>A projeção com cuja meteorologia média se executam os modelos de painel e não residencial, quando os seus estudos têm projeções.</translation>
    </message>
    <message>
        <source>Panel model</source>
        <translation>Modelo de painel</translation>
    </message>
    <message>
        <source>Uplift from the projection</source>
        <translation>Acréscimo da projeção</translation>
    </message>
    <message>
        <source>From the projection</source>
        <translation>Da projeção</translation>
    </message>
    <message>
        <source>On the panel and non-residential models&apos; use, in every year. The median member&apos;s spreads from the lowest member to the highest.</source>
        <translation>Sobre o consumo dos modelos de painel e não residencial, em todos os anos. A dispersão do membro mediano vai do membro mais baixo ao mais alto.</translation>
    </message>
    <message>
        <source>Panel model error</source>
        <translation>Erro do modelo de painel</translation>
    </message>
    <message>
        <source>Non-household use</source>
        <translation>Consumo não doméstico</translation>
    </message>
    <message>
        <source>Water balance</source>
        <translation>Balanço hídrico</translation>
    </message>
    <message>
        <source>Climate ensemble</source>
        <translation>Conjunto climático</translation>
    </message>
    <message>
        <source>The project&apos;s first</source>
        <translation>O primeiro do projeto</translation>
    </message>
    <message>
        <source>Panel study</source>
        <translation>Estudo de painel</translation>
    </message>
    <message>
        <source>The study of meter reads that gives use per home where the household model is panel.</source>
        <translation>O estudo de leituras de contadores que dá o consumo por habitação quando o modelo doméstico é o de painel.</translation>
    </message>
    <message>
        <source>Household elasticities</source>
        <translation>Elasticidades domésticas</translation>
    </message>
    <message>
        <source>The panel model&apos;s, or else published</source>
        <translation>As do painel, ou então as publicadas</translation>
    </message>
    <message>
        <source>Published: Sydney Water</source>
        <translation>Publicadas: Sydney Water</translation>
    </message>
    <message>
        <source>How measured households respond to a change in price.</source>
        <translation>Como os agregados com contador respondem a uma variação do preço.</translation>
    </message>
    <message>
        <source>Non-residential study</source>
        <translation>Estudo não residencial</translation>
    </message>
    <message>
        <source>The study that gives each segment&apos;s use.</source>
        <translation>O estudo que dá o consumo de cada segmento.</translation>
    </message>
    <message>
        <source>How far the outcome lies from the forecast, in the standard deviations of the forecast errors table. One draw holds for every year.</source>
        <translation>Quanto a realidade se afasta da previsão, em desvios-padrão da tabela de erros de previsão. Um sorteio vale para todos os anos.</translation>
    </message>
    <message>
        <source>section 2.6.3.1</source>
        <translation>secção 2.6.3.1</translation>
    </message>
    <message>
        <source>How far the truth lies above the base year&apos;s annual return (0.02 is 2%). Give it a distribution to doubt the return.</source>
        <translation>Quanto o valor real fica acima do reporte anual do ano base (0.02 é 2%). Dê-lhe uma distribuição para pôr o reporte em dúvida.</translation>
    </message>
    <message>
        <source>Population forecast error</source>
        <translation>Erro da previsão da população</translation>
    </message>
    <message>
        <source>Property forecast error</source>
        <translation>Erro da previsão de imóveis</translation>
    </message>
    <message>
        <source>Metering plan error</source>
        <translation>Erro do plano de medição</translation>
    </message>
    <message>
        <source>Base-year population error</source>
        <translation>Erro da população no ano base</translation>
    </message>
    <message>
        <source>Base-year property error</source>
        <translation>Erro dos imóveis no ano base</translation>
    </message>
    <message>
        <source>Base-year demand error, measured</source>
        <translation>Erro da procura no ano base, com contador</translation>
    </message>
    <message>
        <source>Base-year demand error, unmeasured</source>
        <translation>Erro da procura no ano base, sem contador</translation>
    </message>
    <message>
        <source>How many times the forecast is run to find its percentiles.</source>
        <translation>Quantas vezes se executa a previsão para obter os seus percentis.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>The same seed always gives the same draws.</source>
        <translation>A mesma semente dá sempre os mesmos sorteios.</translation>
    </message>
    <message>
        <source>Latin hypercube</source>
        <translation>Hipercubo latino</translation>
    </message>
    <message>
        <source>Plain random</source>
        <translation>Aleatória simples</translation>
    </message>
    <message>
        <source>section 2.6.3.2</source>
        <translation>secção 2.6.3.2</translation>
    </message>
    <message>
        <source>A hypercube spreads each input&apos;s draws evenly, so it needs fewer of them.</source>
        <translation>Um hipercubo distribui uniformemente os sorteios de cada entrada, pelo que precisa de menos.</translation>
    </message>
    <message>
        <source>Bundle of demand options</source>
        <translation>Pacote de opções de procura</translation>
    </message>
    <message>
        <source>None: a baseline forecast</source>
        <translation>Nenhum: previsão de referência</translation>
    </message>
    <message>
        <source>Naming a bundle makes the scenario a final plan: its yields come off demand.</source>
        <translation>Indicar um pacote torna o cenário um plano final: as suas poupanças são deduzidas à procura.</translation>
    </message>
    <message>
        <source>Forecast errors</source>
        <translation>Erros de previsão</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the name of the total of all zones.</source>
        <translation>&quot;%1&quot; é o nome do total de todas as zonas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a cohort that unmeasured homes switch to.</source>
        <translation>&quot;%1&quot; não pode ser uma coorte para onde transitam habitações sem contador.</translation>
    </message>
    <message>
        <source>A component&apos;s name can hold only letters, digits, - and _; &quot;%1&quot; has more.</source>
        <translation>O nome de um componente só pode ter letras, algarismos, - e _; &quot;%1&quot; tem outros carateres.</translation>
    </message>
    <message>
        <source>Rename it, or remove its rows.</source>
        <translation>Mude-lhe o nome, ou remova as suas linhas.</translation>
    </message>
    <message>
        <source>Rename or remove the column.</source>
        <translation>Mude o nome da coluna ou remova-a.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like a mistyped cohort.</source>
        <translation>&quot;%1&quot; parece ser uma coorte mal escrita.</translation>
    </message>
    <message>
        <source>If not, add it to the cohorts table.</source>
        <translation>Se não for, adicione-a à tabela de coortes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as a cohort of newly metered homes.</source>
        <translation>&quot;%1&quot; é considerada uma coorte de habitações que passam a ter contador.</translation>
    </message>
    <message>
        <source>Add it to the cohorts table to confirm that.</source>
        <translation>Adicione-a à tabela de coortes para o confirmar.</translation>
    </message>
    <message>
        <source>Scenario &quot;%1&quot; is its own ancestor: %2.</source>
        <translation>O cenário &quot;%1&quot; é ascendente de si próprio: %2.</translation>
    </message>
    <message>
        <source>Clear the parent of one of them.</source>
        <translation>Limpe o cenário-pai de um deles.</translation>
    </message>
    <message>
        <source>Type a name.</source>
        <translation>Escreva um nome.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is already in use.</source>
        <translation>O nome &quot;%1&quot; já está a ser usado.</translation>
    </message>
    <message>
        <source>%1 Or enter: %2.</source>
        <translation>%1 Ou introduza: %2.</translation>
    </message>
    <message>
        <source>Enter a whole number from %1 to %2%3.</source>
        <translation>Introduza um número inteiro de %1 a %2%3.</translation>
    </message>
    <message>
        <source>Enter a number from %1 to %2%3.</source>
        <translation>Introduza um número de %1 a %2%3.</translation>
    </message>
    <message>
        <source>A component of your own needs a row in the components table.</source>
        <translation>Um componente seu precisa de uma linha na tabela de componentes.</translation>
    </message>
    <message>
        <source>This setting is for the whole company.</source>
        <translation>Este parâmetro é para toda a empresa.</translation>
    </message>
    <message>
        <source>Leave the zone out.</source>
        <translation>Omita a zona.</translation>
    </message>
    <message>
        <source>This setting cannot differ by cohort.</source>
        <translation>Este parâmetro não pode variar por coorte.</translation>
    </message>
    <message>
        <source>Leave the cohort out.</source>
        <translation>Omita a coorte.</translation>
    </message>
    <message>
        <source>Only optants and new homes can have a base-year share.</source>
        <translation>Só os optantes e as habitações novas podem ter uma proporção no ano base.</translation>
    </message>
    <message>
        <source>Give the year in which it is reached.</source>
        <translation>Indique o ano em que é atingido.</translation>
    </message>
    <message>
        <source>This row has no value.</source>
        <translation>Esta linha não tem valor.</translation>
    </message>
    <message>
        <source>Fill it in, or remove the row.</source>
        <translation>Preencha-o, ou remova a linha.</translation>
    </message>
    <message>
        <source>Only a setting that is a quantity can have a distribution.</source>
        <translation>Só um parâmetro que seja uma quantidade pode ter uma distribuição.</translation>
    </message>
    <message>
        <source>This series is both unset and given points.</source>
        <translation>Esta série está como unset e tem pontos ao mesmo tempo.</translation>
    </message>
    <message>
        <source>Remove this row: a scenario&apos;s own points replace the inherited ones.</source>
        <translation>Remova esta linha: os pontos próprios de um cenário substituem os herdados.</translation>
    </message>
    <message>
        <source>This value is for all cohorts, so it overrides their own defaults (%1).</source>
        <translation>Este valor é para todas as coortes, pelo que se sobrepõe às predefinições de cada uma (%1).</translation>
    </message>
    <message>
        <source>Name a cohort to change only that one.</source>
        <translation>Indique uma coorte para alterar só essa.</translation>
    </message>
    <message>
        <source>Write it like 2021-22.</source>
        <translation>Escreva-o como 2021-22.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of years.</source>
        <translation>&quot;%1&quot; não é uma lista de anos.</translation>
    </message>
    <message>
        <source>Write it like 2018-19 2022-23.</source>
        <translation>Escreva-a como 2018-19 2022-23.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>&quot;%1&quot; não é uma das opções.</translation>
    </message>
    <message>
        <source>The %1 table has no &quot;%2&quot;.</source>
        <translation>A tabela %1 não tem &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 está fora do intervalo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here.</source>
        <translation>&quot;%1&quot; não é reconhecido aqui.</translation>
    </message>
    <message>
        <source>%1 is negative.</source>
        <translation>%1 é negativo.</translation>
    </message>
    <message>
        <source>%1 is too small.</source>
        <translation>%1 é demasiado pequeno.</translation>
    </message>
    <message>
        <source>Enter %1 or more.</source>
        <translation>Introduza %1 ou mais.</translation>
    </message>
    <message>
        <source>%1 is too large to be right.</source>
        <translation>%1 é demasiado grande para estar certo.</translation>
    </message>
    <message>
        <source>Check the number and its unit.</source>
        <translation>Verifique o número e a unidade.</translation>
    </message>
    <message>
        <source>This repeats row %1: it has the same %2.</source>
        <translation>Isto repete a linha %1: coincide em %2.</translation>
    </message>
    <message>
        <source>There are people but no homes.</source>
        <translation>Há pessoas, mas não há habitações.</translation>
    </message>
    <message>
        <source>Enter the number of homes.</source>
        <translation>Introduza o número de habitações.</translation>
    </message>
    <message>
        <source>This gives an occupancy of %1 people a home.</source>
        <translation>Isto dá uma ocupação de %1 pessoas por habitação.</translation>
    </message>
    <message>
        <source>Population and properties are both counted in units, not thousands.</source>
        <translation>A população e os imóveis contam-se em unidades, e não em milhares.</translation>
    </message>
    <message>
        <source>There is demand but no population.</source>
        <translation>Há procura, mas não há população.</translation>
    </message>
    <message>
        <source>This gives a PCC of %1 l/head/day.</source>
        <translation>Isto dá um PCC de %1 l/hab/dia.</translation>
    </message>
    <message>
        <source>Demand is in Ml/d, and population in units, not thousands.</source>
        <translation>A procura é em Ml/d, e a população em unidades, e não em milhares.</translation>
    </message>
    <message>
        <source>Unmeasured</source>
        <translation>Sem contador</translation>
    </message>
    <message>
        <source>Existing measured</source>
        <translation>Já com contador</translation>
    </message>
    <message>
        <source>Optants</source>
        <translation>Optantes</translation>
    </message>
    <message>
        <source>New homes</source>
        <translation>Habitações novas</translation>
    </message>
    <message>
        <source>Compulsory</source>
        <translation>Obrigatória</translation>
    </message>
    <message>
        <source>Progressive</source>
        <translation>Progressiva</translation>
    </message>
    <message>
        <source>All measured</source>
        <translation>Todos com contador</translation>
    </message>
    <message>
        <source>All households</source>
        <translation>Todos os agregados</translation>
    </message>
    <message>
        <source>Toilet</source>
        <translation>Autoclismo</translation>
    </message>
    <message>
        <source>Shower</source>
        <translation>Duche</translation>
    </message>
    <message>
        <source>Bath</source>
        <translation>Banheira</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Torneira</translation>
    </message>
    <message>
        <source>Dishwasher</source>
        <translation>Máq. de loiça</translation>
    </message>
    <message>
        <source>Washing machine</source>
        <translation>Máquina de roupa</translation>
    </message>
    <message>
        <source>Softener</source>
        <translation>Descalcificador</translation>
    </message>
    <message>
        <source>External</source>
        <translation>Exterior</translation>
    </message>
    <message>
        <source>Plumbing losses</source>
        <translation>Perdas prediais</translation>
    </message>
    <message>
        <source>Miscellaneous</source>
        <translation>Diversos</translation>
    </message>
    <message>
        <source>Toilet flushing</source>
        <translation>Autoclismos</translation>
    </message>
    <message>
        <source>Personal washing</source>
        <translation>Higiene pessoal</translation>
    </message>
    <message>
        <source>Clothes washing</source>
        <translation>Lavagem de roupa</translation>
    </message>
    <message>
        <source>Dishwashing</source>
        <translation>Lavagem de loiça</translation>
    </message>
    <message>
        <source>Miscellaneous internal</source>
        <translation>Usos interiores diversos</translation>
    </message>
    <message>
        <source>External use</source>
        <translation>Uso exterior</translation>
    </message>
    <message>
        <source>Ownership</source>
        <translation>Posse</translation>
    </message>
    <message>
        <source>Volume slope</source>
        <translation>Declive do volume</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequência</translation>
    </message>
    <message>
        <source>Frequency slope</source>
        <translation>Declive da frequência</translation>
    </message>
    <message>
        <source>kept in the project file</source>
        <translation>mantido no ficheiro do projeto</translation>
    </message>
    <message>
        <source>To take this release&apos;s, delete its rows from the defaults table.</source>
        <translation>Para usar a desta versão, elimine as suas linhas da tabela de predefinições.</translation>
    </message>
    <message>
        <source>The project keeps a default for %1 that is not this release&apos;s.</source>
        <translation>O projeto mantém para %1 uma predefinição que não é a desta versão.</translation>
    </message>
    <message>
        <source>The default that the project keeps for %1 is not one that it can have.</source>
        <translation>A predefinição que o projeto mantém para %1 não é admissível.</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 linhas</translation>
    </message>
    <message>
        <source>Option reference</source>
        <translation>Ref. da opção</translation>
    </message>
    <message>
        <source>Lower (%)</source>
        <translation>Inferior (%)</translation>
    </message>
    <message>
        <source>Upper (%)</source>
        <translation>Superior (%)</translation>
    </message>
    <message>
        <source>COVID-19</source>
        <translation>COVID-19</translation>
    </message>
    <message>
        <source>section 2.6.4</source>
        <translation>secção 2.6.4</translation>
    </message>
    <message>
        <source>Sustainable development (P10)</source>
        <translation>Desenvolvimento sustentável (P10)</translation>
    </message>
    <message>
        <source>Market forces (P95)</source>
        <translation>Forças de mercado (P95)</translation>
    </message>
    <message>
        <source>Sustainable development</source>
        <translation>Desenvolvimento sustentável</translation>
    </message>
    <message>
        <source>Incremental change</source>
        <translation>Mudança gradual</translation>
    </message>
    <message>
        <source>Asymptote</source>
        <translation>Assíntota</translation>
    </message>
    <message>
        <source>Market forces</source>
        <translation>Forças de mercado</translation>
    </message>
    <message>
        <source>Observed trend</source>
        <translation>Tendência observada</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>this scenario</source>
        <translation>este cenário</translation>
    </message>
    <message>
        <source>inherited from %1</source>
        <translation>herdado de %1</translation>
    </message>
    <message>
        <source>synthetic</source>
        <translation>sintético</translation>
    </message>
    <message>
        <source>Synthetic: central growth, and meters only on request</source>
        <translation>Sintético: crescimento central, e contadores só a pedido</translation>
    </message>
    <message>
        <source>Faster growth in people and homes</source>
        <translation>Crescimento mais rápido de pessoas e habitações</translation>
    </message>
    <message>
        <source>Slower growth in people and homes</source>
        <translation>Crescimento mais lento de pessoas e habitações</translation>
    </message>
    <message>
        <source>Most homes metered within ten years</source>
        <translation>A maioria das habitações com contador em dez anos</translation>
    </message>
    <message>
        <source>The same programme, with smart meters</source>
        <translation>O mesmo programa, com contadores inteligentes</translation>
    </message>
    <message>
        <source>A promise of 110 l/head/day</source>
        <translation>Uma promessa de 110 l/hab/dia</translation>
    </message>
    <message>
        <source>The preferred bundle of demand options</source>
        <translation>O pacote preferido de opções de procura</translation>
    </message>
    <message>
        <source>People in households, in units, not thousands.</source>
        <translation>Pessoas em agregados, em unidades, e não em milhares.</translation>
    </message>
    <message>
        <source>Occupied homes, in units; voids are left out.</source>
        <translation>Habitações ocupadas, em unidades; excluem-se as devolutas.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>&quot;measured&quot; or &quot;unmeasured&quot;.</source>
        <translation>&quot;measured&quot; ou &quot;unmeasured&quot;.</translation>
    </message>
    <message>
        <source>Annual returns</source>
        <translation>Reportes anuais</translation>
    </message>
    <message>
        <source>Reported people, homes and household use for each zone and meter status. The base year is needed; earlier years are history.</source>
        <translation>Pessoas, habitações e consumo doméstico reportados por zona e estado de medição. O ano base é obrigatório; os anos anteriores são o histórico.</translation>
    </message>
    <message>
        <source>Household consumption as reported, in Ml/d.</source>
        <translation>O consumo doméstico tal como reportado, em Ml/d.</translation>
    </message>
    <message>
        <source>Any label that changes when the way of reporting did.</source>
        <translation>Qualquer rótulo que mude quando mudou a forma de reportar.</translation>
    </message>
    <message>
        <source>Homes that gain a meter in each year, by strategy and zone. A year without a row has no switches.</source>
        <translation>Habitações que passam a ter contador em cada ano, por estratégia e zona. Um ano sem linha não tem transições.</translation>
    </message>
    <message>
        <source>Strategy</source>
        <translation>Estratégia</translation>
    </message>
    <message>
        <source>The name that the metering setting picks.</source>
        <translation>O nome escolhido no parâmetro metering.</translation>
    </message>
    <message>
        <source>Homes that ask for a meter in the year.</source>
        <translation>Habitações que pedem contador nesse ano.</translation>
    </message>
    <message>
        <source>Homes metered compulsorily.</source>
        <translation>Habitações com instalação obrigatória de contador.</translation>
    </message>
    <message>
        <source>Homes given a smart meter.</source>
        <translation>Habitações que recebem um contador inteligente.</translation>
    </message>
    <message>
        <source>Demolitions</source>
        <translation>Demolições</translation>
    </message>
    <message>
        <source>Homes lost, from all cohorts alike.</source>
        <translation>Habitações perdidas, de todas as coortes por igual.</translation>
    </message>
    <message>
        <source>Homes that switch to a cohort of your own.</source>
        <translation>Habitações que transitam para uma coorte sua.</translation>
    </message>
    <message>
        <source>The water resource zone.</source>
        <translation>A zona de recursos hídricos.</translation>
    </message>
    <message>
        <source>The water resource zone; blank for the whole company.</source>
        <translation>A zona de recursos hídricos; em branco para toda a empresa.</translation>
    </message>
    <message>
        <source>A year, such as 2021-22.</source>
        <translation>Um ano, como 2021-22.</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descrição</translation>
    </message>
    <message>
        <source>What it stands for.</source>
        <translation>O que representa.</translation>
    </message>
    <message>
        <source>Forecasts of people and homes for each zone, from the base year or before. Years between those given are filled in on a straight line.</source>
        <translation>Previsões de pessoas e habitações por zona, a partir do ano base ou de antes. Os anos intermédios são interpolados linearmente.</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Previsão</translation>
    </message>
    <message>
        <source>The name that the growth setting picks.</source>
        <translation>O nome escolhido no parâmetro growth.</translation>
    </message>
    <message>
        <source>Added cohorts</source>
        <translation>Coortes adicionadas</translation>
    </message>
    <message>
        <source>Metered cohorts of your own, each fed from unmeasured homes by a column of the metering table.</source>
        <translation>As suas próprias coortes com contador, cada uma alimentada por habitações sem contador através de uma coluna da tabela de medição.</translation>
    </message>
    <message>
        <source>Added components</source>
        <translation>Componentes adicionados</translation>
    </message>
    <message>
        <source>Uses of water beyond the ten built in.</source>
        <translation>Usos da água para além dos dez incorporados.</translation>
    </message>
    <message>
        <source>Its name in setting keys: letters, digits, - and _.</source>
        <translation>O seu nome nas chaves dos parâmetros: letras, algarismos, - e _.</translation>
    </message>
    <message>
        <source>The share of homes that are of this type and not flagged.</source>
        <translation>A proporção de habitações deste tipo e não sinalizadas.</translation>
    </message>
    <message>
        <source>Demographics</source>
        <translation>Demografia</translation>
    </message>
    <message>
        <source>What a regression model needs to know of each zone&apos;s homes: a column for each driver. Years between those given are filled in on a straight line, and the first and last are held.</source>
        <translation>O que um modelo de regressão precisa de saber das habitações de cada zona: uma coluna por determinante. Os anos intermédios são interpolados linearmente, e o primeiro e o último mantêm-se.</translation>
    </message>
    <message>
        <source>The water resource zone; blank for every zone.</source>
        <translation>A zona de recursos hídricos; em branco para todas as zonas.</translation>
    </message>
    <message>
        <source>A cohort, or measured; blank for all homes.</source>
        <translation>Uma coorte, ou measured; em branco para todas as habitações.</translation>
    </message>
    <message>
        <source>Child share</source>
        <translation>Fração de crianças</translation>
    </message>
    <message>
        <source>The share of people who are children.</source>
        <translation>A proporção de pessoas que são crianças.</translation>
    </message>
    <message>
        <source>Semi-detached</source>
        <translation>Geminada</translation>
    </message>
    <message>
        <source>Terraced</source>
        <translation>Em banda</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Apartamento</translation>
    </message>
    <message>
        <source>Flat block</source>
        <translation>Prédio</translation>
    </message>
    <message>
        <source>Rateable value (£)</source>
        <translation>Valor tributável (£)</translation>
    </message>
    <message>
        <source>The mean over homes.</source>
        <translation>A média das habitações.</translation>
    </message>
    <message>
        <source>The mean of any other driver, such as flagged_terraced.</source>
        <translation>A média de qualquer outro determinante, como flagged_terraced.</translation>
    </message>
    <message>
        <source>Method matrix</source>
        <translation>Matriz de métodos</translation>
    </message>
    <message>
        <source>Scores of forecasting methods against weighted criteria. A level of concern that has no rows here keeps the published matrix.</source>
        <translation>Pontuações dos métodos de previsão segundo critérios ponderados. Um nível de preocupação sem linhas aqui mantém a matriz publicada.</translation>
    </message>
    <message>
        <source>Level of concern</source>
        <translation>Nível de preocupação</translation>
    </message>
    <message>
        <source>High, medium, low, or one of your own.</source>
        <translation>High (alto), medium (médio), low (baixo), ou um seu.</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Critério</translation>
    </message>
    <message>
        <source>What the method is judged on.</source>
        <translation>Aquilo por que o método é avaliado.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>The criterion&apos;s, the same for every method.</source>
        <translation>O do critério, igual para todos os métodos.</translation>
    </message>
    <message>
        <source>The forecasting method.</source>
        <translation>O método de previsão.</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Pontuação</translation>
    </message>
    <message>
        <source>Out of 10.</source>
        <translation>De 0 a 10.</translation>
    </message>
    <message>
        <source>Planning table rows</source>
        <translation>Linhas de planeamento</translation>
    </message>
    <message>
        <source>Which result goes in each row of the regulator&apos;s tables. While it is empty, the WRMP19 rows are used.</source>
        <translation>Que resultado vai para cada linha das tabelas do regulador. Enquanto estiver vazia, usam-se as linhas do WRMP19.</translation>
    </message>
    <message>
        <source>Row reference</source>
        <translation>Ref. da linha</translation>
    </message>
    <message>
        <source>The regulator&apos;s. A * stands for BL, or for FP in a final plan.</source>
        <translation>A do regulador. Um * representa BL, ou FP num plano final.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Rótulo</translation>
    </message>
    <message>
        <source>What the row is called.</source>
        <translation>O nome da linha.</translation>
    </message>
    <message>
        <source>A result, such as ml_d, pcc, properties or distribution_input.</source>
        <translation>Um resultado, como ml_d, pcc, properties ou distribution_input.</translation>
    </message>
    <message>
        <source>Blank for all cohorts.</source>
        <translation>Em branco para todas as coortes.</translation>
    </message>
    <message>
        <source>As it is to be printed.</source>
        <translation>Tal como deve ser impressa.</translation>
    </message>
    <message>
        <source>What the figure is multiplied by: 0.001 for thousands. Blank is 1.</source>
        <translation>Por quanto se multiplica o valor: 0.001 para milhares. Em branco é 1.</translation>
    </message>
    <message>
        <source>Labs</source>
        <translation>Laboratórios</translation>
    </message>
    <message>
        <source>The settings pinned in each lab. They never change a scenario.</source>
        <translation>Os parâmetros afixados em cada laboratório. Nunca alteram um cenário.</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Laboratório</translation>
    </message>
    <message>
        <source>A key from the settings reference.</source>
        <translation>Uma chave da referência de parâmetros.</translation>
    </message>
    <message>
        <source>Blank for the scenario&apos;s own.</source>
        <translation>Em branco para o do próprio cenário.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referência</translation>
    </message>
    <message>
        <source>Its value in the frozen reference; blank for the scenario&apos;s own.</source>
        <translation>O seu valor na referência congelada; em branco para o do próprio cenário.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Varrimento</translation>
    </message>
    <message>
        <source>1 for the setting that is drawn as a family of curves.</source>
        <translation>1 para o parâmetro desenhado como família de curvas.</translation>
    </message>
    <message>
        <source>Kept defaults</source>
        <translation>Predefinições mantidas</translation>
    </message>
    <message>
        <source>The file holds every default that it was saved with. Those that differ from this release&apos;s are listed in the program, and are used in their place.</source>
        <translation>O ficheiro contém todas as predefinições com que foi guardado. As que diferem das desta versão são listadas no programa, e usadas em vez delas.</translation>
    </message>
    <message>
        <source>A setting, or a table that has assumed rows.</source>
        <translation>Um parâmetro, ou uma tabela com linhas assumidas.</translation>
    </message>
    <message>
        <source>Blank for a dated series without points.</source>
        <translation>Em branco para uma série datada sem pontos.</translation>
    </message>
    <message>
        <source>Its uncertainty, such as normal(sd=0.01).</source>
        <translation>A sua incerteza, como normal(sd=0.01).</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Cenários</translation>
    </message>
    <message>
        <source>The scenario tree. A scenario inherits every setting that it does not change.</source>
        <translation>A árvore de cenários. Um cenário herda todos os parâmetros que não altera.</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Pai</translation>
    </message>
    <message>
        <source>The scenario that it inherits from; blank for none.</source>
        <translation>O cenário de que herda; em branco para nenhum.</translation>
    </message>
    <message>
        <source>What it is for.</source>
        <translation>Para que serve.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Parâmetros</translation>
    </message>
    <message>
        <source>Every assumption that departs from the built-in defaults, a row each.</source>
        <translation>Todos os pressupostos que se afastam das predefinições incorporadas, um por linha.</translation>
    </message>
    <message>
        <source>The scenario that sets it.</source>
        <translation>O cenário que o define.</translation>
    </message>
    <message>
        <source>A number, year or word; &quot;unset&quot; cancels what would be inherited.</source>
        <translation>Um número, ano ou palavra; &quot;unset&quot; cancela o que seria herdado.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>Every edit that the project has had, oldest first.</source>
        <translation>Todas as edições do projeto, a começar pela mais antiga.</translation>
    </message>
    <message>
        <source>When, in UTC (ISO 8601).</source>
        <translation>Quando, em UTC (ISO 8601).</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilizador</translation>
    </message>
    <message>
        <source>The account that made the edit.</source>
        <translation>A conta que fez a edição.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Ação</translation>
    </message>
    <message>
        <source>What the user did.</source>
        <translation>O que o utilizador fez.</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>The table, row and column changed.</source>
        <translation>A tabela, linha e coluna alteradas.</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Valor antigo</translation>
    </message>
    <message>
        <source>Blank for an addition.</source>
        <translation>Em branco numa adição.</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Valor novo</translation>
    </message>
    <message>
        <source>Blank for a removal.</source>
        <translation>Em branco numa remoção.</translation>
    </message>
    <message>
        <source>Years between those given are filled in on a straight line, and the first and last are held.</source>
        <translation>Os anos intermédios são interpolados linearmente, e o primeiro e o último mantêm-se.</translation>
    </message>
    <message>
        <source>nyaa, dyaa or dycp; blank for all.</source>
        <translation>nyaa, dyaa ou dycp; em branco para todos.</translation>
    </message>
    <message>
        <source>Dwellings</source>
        <translation>Alojamentos</translation>
    </message>
    <message>
        <source>The mix of dwelling groups for the panel model. It is scaled to the growth forecast&apos;s homes.</source>
        <translation>A composição dos grupos de alojamentos para o modelo de painel. É escalada para as habitações da previsão de crescimento.</translation>
    </message>
    <message>
        <source>Blank for zones without their own rows.</source>
        <translation>Em branco para as zonas sem linhas próprias.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>As in the panel study&apos;s levels.</source>
        <translation>Como nos níveis do estudo de painel.</translation>
    </message>
    <message>
        <source>A count, or a share.</source>
        <translation>Uma contagem, ou uma proporção.</translation>
    </message>
    <message>
        <source>Non-household properties</source>
        <translation>Imóveis não domésticos</translation>
    </message>
    <message>
        <source>Properties in each segment of the non-residential study. A segment without rows keeps its last count.</source>
        <translation>Imóveis em cada segmento do estudo não residencial. Um segmento sem linhas mantém a última contagem.</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Segmento</translation>
    </message>
    <message>
        <source>As in the study.</source>
        <translation>Como no estudo.</translation>
    </message>
    <message>
        <source>Metered</source>
        <translation>Com contador</translation>
    </message>
    <message>
        <source>Properties with a meter.</source>
        <translation>Imóveis com contador.</translation>
    </message>
    <message>
        <source>Unmetered</source>
        <translation>Sem contador</translation>
    </message>
    <message>
        <source>Those without, which are taken to use as much.</source>
        <translation>Os que não o têm, que se considera consumirem o mesmo.</translation>
    </message>
    <message>
        <source>Large users</source>
        <translation>Grandes consumidores</translation>
    </message>
    <message>
        <source>The largest non-household users, each with a forecast of its own.</source>
        <translation>Os maiores consumidores não domésticos, cada um com a sua previsão.</translation>
    </message>
    <message>
        <source>Use (Ml/d)</source>
        <translation>Consumo (Ml/d)</translation>
    </message>
    <message>
        <source>In a normal year.</source>
        <translation>Num ano normal.</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Oferta</translation>
    </message>
    <message>
        <source>What distribution input is set against. Without rows of its own, the company has the sum of its zones.</source>
        <translation>Aquilo com que se compara a água entrada no sistema. Sem linhas próprias, a empresa tem a soma das suas zonas.</translation>
    </message>
    <message>
        <source>Blank for the whole company.</source>
        <translation>Em branco para toda a empresa.</translation>
    </message>
    <message>
        <source>Water available for use (Ml/d)</source>
        <translation>Água disponível para uso (Ml/d)</translation>
    </message>
    <message>
        <source>After outage and transfers.</source>
        <translation>Após indisponibilidades e transferências.</translation>
    </message>
    <message>
        <source>Target headroom (Ml/d)</source>
        <translation>Margem de segurança (Ml/d)</translation>
    </message>
    <message>
        <source>The margin to keep; blank for none.</source>
        <translation>A margem a manter; em branco para nenhuma.</translation>
    </message>
    <message>
        <source>The standard deviation of the growth forecast and the metering plan, as a fraction, by years after the base year. While it is empty, assumed values are used.</source>
        <translation>O desvio-padrão da previsão de crescimento e do plano de medição, em fração, por anos após o ano base. Enquanto estiver vazia, usam-se valores assumidos.</translation>
    </message>
    <message>
        <source>Years ahead</source>
        <translation>Anos à frente</translation>
    </message>
    <message>
        <source>Errors run straight between rows from 0 in the base year, and hold after the last.</source>
        <translation>Os erros são lineares entre linhas, desde 0 no ano base, e mantêm-se após a última.</translation>
    </message>
    <message>
        <source>0.05 is 5% of the population.</source>
        <translation>0.05 é 5% da população.</translation>
    </message>
    <message>
        <source>0.05 is 5% of the properties.</source>
        <translation>0.05 é 5% dos imóveis.</translation>
    </message>
    <message>
        <source>0.05 is 5% of that year&apos;s switches.</source>
        <translation>0.05 é 5% das transições desse ano.</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Correlações</translation>
    </message>
    <message>
        <source>Uncertain settings that tend to be high or low together.</source>
        <translation>Parâmetros incertos que tendem a ser altos ou baixos em conjunto.</translation>
    </message>
    <message>
        <source>A setting that has a distribution.</source>
        <translation>Um parâmetro que tem uma distribuição.</translation>
    </message>
    <message>
        <source>Other setting</source>
        <translation>Outro parâmetro</translation>
    </message>
    <message>
        <source>Another, or the same one to correlate its zones and cohorts.</source>
        <translation>Outro, ou o mesmo para correlacionar as suas zonas e coortes.</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlação</translation>
    </message>
    <message>
        <source>Of their ranks, from -1 to 1.</source>
        <translation>Das suas ordens, de -1 a 1.</translation>
    </message>
    <message>
        <source>The water that each option saves, by bundle and year: nothing before its first row, straight between rows, and held after the last.</source>
        <translation>A água que cada opção poupa, por pacote e ano: nada antes da primeira linha, linear entre linhas, e constante após a última.</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>Pacote</translation>
    </message>
    <message>
        <source>The name that the options setting picks.</source>
        <translation>O nome escolhido no parâmetro options.</translation>
    </message>
    <message>
        <source>Its name. A preset&apos;s name or reference fills in blank percentages.</source>
        <translation>O seu nome. O nome ou a referência de uma opção predefinida preenche as percentagens em branco.</translation>
    </message>
    <message>
        <source>Household (or HH) or non-household (or NHH).</source>
        <translation>Household ou HH (doméstico), ou non-household ou NHH (não doméstico).</translation>
    </message>
    <message>
        <source>Yield (Ml/d)</source>
        <translation>Poupança (Ml/d)</translation>
    </message>
    <message>
        <source>The central saving in that year.</source>
        <translation>A poupança central nesse ano.</translation>
    </message>
    <message>
        <source>How far the yield may fall short.</source>
        <translation>Quanto a poupança pode ficar aquém.</translation>
    </message>
    <message>
        <source>How far the yield may be exceeded.</source>
        <translation>Quanto a poupança pode ser excedida.</translation>
    </message>
    <message>
        <source>Excluded days</source>
        <translation>Dias excluídos</translation>
    </message>
    <message>
        <source>Days of distribution input that no factor may rest on, such as bursts and meter faults.</source>
        <translation>Dias de água entrada no sistema em que nenhum fator pode assentar, como roturas e avarias de contadores.</translation>
    </message>
    <message>
        <source>Blank for every zone&apos;s series.</source>
        <translation>Em branco para as séries de todas as zonas.</translation>
    </message>
    <message>
        <source>A day, or a whole month.</source>
        <translation>Um dia, ou um mês inteiro.</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>The last of a run of days.</source>
        <translation>O último de uma sequência de dias.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Why, for the reviewer.</source>
        <translation>A razão, para o revisor.</translation>
    </message>
    <message>
        <source>Climate basins</source>
        <translation>Clima por bacia</translation>
    </message>
    <message>
        <source>The rise in demand by the climate year, for each river basin and percentile.</source>
        <translation>O aumento da procura até ao ano climático, por bacia hidrográfica e percentil.</translation>
    </message>
    <message>
        <source>Basin</source>
        <translation>Bacia</translation>
    </message>
    <message>
        <source>The river basin.</source>
        <translation>A bacia hidrográfica.</translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation>Percentil</translation>
    </message>
    <message>
        <source>Of the climate projections: 50 is the median.</source>
        <translation>Das projeções climáticas: 50 é a mediana.</translation>
    </message>
    <message>
        <source>Annual average</source>
        <translation>Média anual</translation>
    </message>
    <message>
        <source>A fraction: 0.0092 is 0.92%.</source>
        <translation>Uma fração: 0.0092 é 0.92%.</translation>
    </message>
    <message>
        <source>A fraction: 0.0242 is 2.42%.</source>
        <translation>Uma fração: 0.0242 é 2.42%.</translation>
    </message>
    <message>
        <source>Basin coverage</source>
        <translation>Cobertura de bacias</translation>
    </message>
    <message>
        <source>The basins that each zone lies in. They give its climate uplifts, unless those are typed.</source>
        <translation>As bacias em que fica cada zona. Dão os seus acréscimos climáticos, salvo se estes forem introduzidos.</translation>
    </message>
    <message>
        <source>As in the climate basins table.</source>
        <translation>Como na tabela de clima por bacia.</translation>
    </message>
    <message>
        <source>The fraction of the zone in that basin.</source>
        <translation>A fração da zona nessa bacia.</translation>
    </message>
    <message>
        <source>Daily or monthly weather, from which dry years are chosen.</source>
        <translation>Dados meteorológicos diários ou mensais, a partir dos quais se escolhem os anos secos.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estação</translation>
    </message>
    <message>
        <source>Needed only with several.</source>
        <translation>Só é necessária se houver várias.</translation>
    </message>
    <message>
        <source>A day (2021-04-30) or a month (2021-04).</source>
        <translation>Um dia (2021-04-30) ou um mês (2021-04).</translation>
    </message>
    <message>
        <source>Maximum (°C)</source>
        <translation>Máxima (°C)</translation>
    </message>
    <message>
        <source>Mean daily maximum temperature.</source>
        <translation>Média da temperatura máxima diária.</translation>
    </message>
    <message>
        <source>Minimum (°C)</source>
        <translation>Mínima (°C)</translation>
    </message>
    <message>
        <source>Mean daily minimum temperature.</source>
        <translation>Média da temperatura mínima diária.</translation>
    </message>
    <message>
        <source>Mean (°C)</source>
        <translation>Média (°C)</translation>
    </message>
    <message>
        <source>Mean temperature.</source>
        <translation>Temperatura média.</translation>
    </message>
    <message>
        <source>Total for the day or month.</source>
        <translation>Total do dia ou do mês.</translation>
    </message>
    <message>
        <source>Sunshine (hours)</source>
        <translation>Insolação (horas)</translation>
    </message>
    <message>
        <source>Evaporation (mm)</source>
        <translation>Evaporação (mm)</translation>
    </message>
    <message>
        <source>Water put into supply each day, from which the peak factor is worked out.</source>
        <translation>A água introduzida no sistema em cada dia, a partir da qual se calcula o fator de ponta.</translation>
    </message>
    <message>
        <source>A day.</source>
        <translation>Um dia.</translation>
    </message>
    <message>
        <source>Distribution input (Ml/d)</source>
        <translation>Água entrada no sistema (Ml/d)</translation>
    </message>
    <message>
        <source>The day&apos;s total.</source>
        <translation>O total do dia.</translation>
    </message>
    <message>
        <source>Leakage (Ml/d)</source>
        <translation>Fugas (Ml/d)</translation>
    </message>
    <message>
        <source>Taken off where given.</source>
        <translation>Deduz-se, quando indicado.</translation>
    </message>
    <message>
        <source>Non-household (Ml/d)</source>
        <translation>Não doméstico (Ml/d)</translation>
    </message>
    <message>
        <source>a column</source>
        <translation>uma coluna</translation>
    </message>
    <message>
        <source>%1: and %2 more</source>
        <translation>%1: e mais %2</translation>
    </message>
    <message>
        <source>a row</source>
        <translation>uma linha</translation>
    </message>
    <message>
        <source>%1 cells changed</source>
        <translation>%1 células alteradas</translation>
    </message>
    <message>
        <source>Effect (Ml/d)</source>
        <translation>Efeito (Ml/d)</translation>
    </message>
    <message>
        <source>On PHC (l/home/day)</source>
        <translation>No PHC (l/fogo/dia)</translation>
    </message>
    <message>
        <source>On PCC (l/head/day)</source>
        <translation>No PCC (l/hab/dia)</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Largest users</source>
        <translation>Maiores consumidores</translation>
    </message>
    <message>
        <source>Modelled use</source>
        <translation>Consumo modelado</translation>
    </message>
    <message>
        <source>the study&apos;s use per property × the properties</source>
        <translation>o consumo por imóvel do estudo × os imóveis</translation>
    </message>
    <message>
        <source>Price response</source>
        <translation>Resposta ao preço</translation>
    </message>
    <message>
        <source>1 + elasticity × the change in price</source>
        <translation>1 + elasticidade × a variação do preço</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmentos</translation>
    </message>
    <message>
        <source>Densification</source>
        <translation>Densificação</translation>
    </message>
    <message>
        <source>population now forecast ÷ that at the fit</source>
        <translation>população agora prevista ÷ a do ajustamento</translation>
    </message>
    <message>
        <source>All but unauthorised use</source>
        <translation>Tudo exceto o uso não autorizado</translation>
    </message>
    <message>
        <source>homes</source>
        <translation>habitações</translation>
    </message>
    <message>
        <source>people</source>
        <translation>pessoas</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Reportado</translation>
    </message>
    <message>
        <source>Growth forecast for %1</source>
        <translation>Previsão de crescimento para %1</translation>
    </message>
    <message>
        <source>growth table, straight between its years</source>
        <translation>tabela de crescimento, linear entre os seus anos</translation>
    </message>
    <message>
        <source>Homes in the zone</source>
        <translation>Habitações na zona</translation>
    </message>
    <message>
        <source>People in the zone</source>
        <translation>Pessoas na zona</translation>
    </message>
    <message>
        <source>Part of the gap kept</source>
        <translation>Parte da diferença mantida</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Desvio-padrão</translation>
    </message>
    <message>
        <source>forecast errors table</source>
        <translation>tabela de erros de previsão</translation>
    </message>
    <message>
        <source>In the base year</source>
        <translation>No ano base</translation>
    </message>
    <message>
        <source>this cohort starts empty</source>
        <translation>esta coorte começa vazia</translation>
    </message>
    <message>
        <source>unmeasured homes stay as in the base year</source>
        <translation>as habitações sem contador ficam como no ano base</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Pessoas</translation>
    </message>
    <message>
        <source>The cohort&apos;s share</source>
        <translation>A parte da coorte</translation>
    </message>
    <message>
        <source>Demolished</source>
        <translation>Demolidas</translation>
    </message>
    <message>
        <source>its share of each year&apos;s demolitions and falls in homes</source>
        <translation>a sua parte das demolições e reduções de habitações de cada ano</translation>
    </message>
    <message>
        <source>Switched to a meter</source>
        <translation>Passaram a ter contador</translation>
    </message>
    <message>
        <source>metering plan summed over the years, as far as there was room</source>
        <translation>plano de medição somado ao longo dos anos, até onde foi possível</translation>
    </message>
    <message>
        <source>Built</source>
        <translation>Construídas</translation>
    </message>
    <message>
        <source>the zone&apos;s demolitions and falls in homes</source>
        <translation>as demolições e reduções de habitações da zona</translation>
    </message>
    <message>
        <source>people per home</source>
        <translation>pessoas por habitação</translation>
    </message>
    <message>
        <source>Use per home</source>
        <translation>Consumo por habitação</translation>
    </message>
    <message>
        <source>the study %1, at the base year&apos;s price in average weather</source>
        <translation>o estudo %1, ao preço do ano base e com meteorologia média</translation>
    </message>
    <message>
        <source>Change in price</source>
        <translation>Variação do preço</translation>
    </message>
    <message>
        <source>Long-run elasticity</source>
        <translation>Elasticidade de longo prazo</translation>
    </message>
    <message>
        <source>Lag behind the long run</source>
        <translation>Atraso face ao longo prazo</translation>
    </message>
    <message>
        <source>The zone&apos;s normal year</source>
        <translation>O ano normal da zona</translation>
    </message>
    <message>
        <source>before climate change, the target and demand options</source>
        <translation>antes das alterações climáticas, da meta e das opções de procura</translation>
    </message>
    <message>
        <source>Years since the base year</source>
        <translation>Anos desde o ano base</translation>
    </message>
    <message>
        <source>Years to %1</source>
        <translation>Anos até %1</translation>
    </message>
    <message>
        <source>straight between these points, and level after the last</source>
        <translation>linear entre estes pontos, e constante após o último</translation>
    </message>
    <message>
        <source>The company&apos;s PCC without it</source>
        <translation>O PCC da empresa sem ela</translation>
    </message>
    <message>
        <source>Household yields in the zone</source>
        <translation>Poupanças domésticas na zona</translation>
    </message>
    <message>
        <source>bundle %1, with the zone&apos;s share of the company&apos;s options</source>
        <translation>pacote %1, com a parte da zona nas opções da empresa</translation>
    </message>
    <message>
        <source>Left by demand options</source>
        <translation>Resta após as opções de procura</translation>
    </message>
    <message>
        <source>The zone&apos;s demand before them</source>
        <translation>A procura da zona antes delas</translation>
    </message>
    <message>
        <source>Without climate change</source>
        <translation>Sem alterações climáticas</translation>
    </message>
    <message>
        <source>Without the target</source>
        <translation>Sem a meta</translation>
    </message>
    <message>
        <source>All homes</source>
        <translation>Todas as habitações</translation>
    </message>
    <message>
        <source>This cohort has no homes in %1.</source>
        <translation>Esta coorte não tem habitações em %1.</translation>
    </message>
    <message>
        <source>Choose another cohort or year.</source>
        <translation>Escolha outra coorte ou outro ano.</translation>
    </message>
    <message>
        <source>The working gives %1, but the forecast has %2.</source>
        <translation>O cálculo dá %1, mas a previsão tem %2.</translation>
    </message>
    <message>
        <source>This is a fault in Tapcast. Please report it, with the project.</source>
        <translation>Isto é uma falha do Tapcast. Comunique-a, por favor, juntando o projeto.</translation>
    </message>
    <message>
        <source>annual return, %1</source>
        <translation>reporte anual, %1</translation>
    </message>
    <message>
        <source>ln occupancy</source>
        <translation>ln da ocupação</translation>
    </message>
    <message>
        <source>Base year in normal weather</source>
        <translation>Ano base com meteorologia normal</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibração</translation>
    </message>
    <message>
        <source>Base year as modelled</source>
        <translation>Ano base modelado</translation>
    </message>
    <message>
        <source>An unmeasured home&apos;s use</source>
        <translation>Consumo de uma habitação sem contador</translation>
    </message>
    <message>
        <source>at the base year&apos;s unmeasured occupancy</source>
        <translation>com a ocupação sem contador do ano base</translation>
    </message>
    <message>
        <source>Left to match</source>
        <translation>Falta acertar</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coeficiente</translation>
    </message>
    <message>
        <source>Mean per home</source>
        <translation>Média por habitação</translation>
    </message>
    <message>
        <source>demographics table</source>
        <translation>tabela de demografia</translation>
    </message>
    <message>
        <source>Share of people</source>
        <translation>Proporção de pessoas</translation>
    </message>
    <message>
        <source>Most saved so far</source>
        <translation>Poupança máxima até agora</translation>
    </message>
    <message>
        <source>the total saving is held at its highest</source>
        <translation>a poupança total mantém-se no seu máximo</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Parte de</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Formula or source</source>
        <translation>Fórmula ou fonte</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Procura</translation>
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
        <translation>Devido ao clima</translation>
    </message>
    <message>
        <source>Removed by the target</source>
        <translation>Retirado pela meta</translation>
    </message>
    <message>
        <source>Supply-demand balance</source>
        <translation>Balanço oferta-procura</translation>
    </message>
    <message>
        <source>There is no figure &quot;%1&quot;.</source>
        <translation>Não existe o valor &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Measured non-household consumption</source>
        <translation>Consumo não doméstico com contador</translation>
    </message>
    <message>
        <source>Unmeasured non-household consumption</source>
        <translation>Consumo não doméstico sem contador</translation>
    </message>
    <message>
        <source>Measured household consumption</source>
        <translation>Consumo doméstico com contador</translation>
    </message>
    <message>
        <source>Unmeasured household consumption</source>
        <translation>Consumo doméstico sem contador</translation>
    </message>
    <message>
        <source>Measured household PCC</source>
        <translation>PCC doméstico com contador</translation>
    </message>
    <message>
        <source>Unmeasured household PCC</source>
        <translation>PCC doméstico sem contador</translation>
    </message>
    <message>
        <source>Average household PCC</source>
        <translation>PCC doméstico médio</translation>
    </message>
    <message>
        <source>Total leakage</source>
        <translation>Total de fugas</translation>
    </message>
    <message>
        <source>Measured properties (households only)</source>
        <translation>Imóveis com contador (só domésticos)</translation>
    </message>
    <message>
        <source>Total properties (households only, no voids)</source>
        <translation>Total de imóveis (só domésticos, sem devolutos)</translation>
    </message>
    <message>
        <source>Total population (households only)</source>
        <translation>População total (só em agregados)</translation>
    </message>
    <message>
        <source>Measured household occupancy</source>
        <translation>Ocupação dos agregados com contador</translation>
    </message>
    <message>
        <source>Unmeasured household occupancy</source>
        <translation>Ocupação dos agregados sem contador</translation>
    </message>
    <message>
        <source>Household metering penetration (no voids)</source>
        <translation>Taxa de medição doméstica (sem devolutos)</translation>
    </message>
    <message>
        <source>The study &quot;%1&quot; is published as it was saved, since its linked data is missing.</source>
        <translation>O estudo &quot;%1&quot; é publicado tal como foi guardado, porque faltam os seus dados ligados.</translation>
    </message>
    <message>
        <source>Put the data beside the project, so that it can be checked.</source>
        <translation>Coloque os dados junto do projeto, para que possa ser verificado.</translation>
    </message>
    <message>
        <source>No note</source>
        <translation>Sem nota</translation>
    </message>
    <message>
        <source>Changed since its note</source>
        <translation>Alterado desde a nota</translation>
    </message>
    <message>
        <source>Not this release&apos;s default</source>
        <translation>Não é a predefinição desta versão</translation>
    </message>
    <message>
        <source>Assumed default</source>
        <translation>Predefinição assumida</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Observação</translation>
    </message>
    <message>
        <source>Values set: %1, of which without a note: %2. Assumed defaults in use: %3.</source>
        <translation>Valores definidos: %1, dos quais sem nota: %2. Predefinições assumidas em uso: %3.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;: %2</source>
        <translation>Folha &quot;%1&quot;: %2</translation>
    </message>
    <message>
        <source>Draft: this project has not been published.</source>
        <translation>Rascunho: este projeto não foi publicado.</translation>
    </message>
    <message>
        <source>Draft: the inputs have changed since they were published at %1.</source>
        <translation>Rascunho: os dados de entrada mudaram desde que foram publicados em %1.</translation>
    </message>
    <message>
        <source>The inputs are those that %1 published at %2.</source>
        <translation>Os dados de entrada são os que %1 publicou em %2.</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Escolha</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Each zone&apos;s growth forecast is joined to its annual return for %1, and its homes are split into metering cohorts. A household model gives the use of each home. Overlays, climate change, the planning factors, any target and any demand options are then applied in turn. Tapcast&apos;s manual gives the equations.</source>
        <translation>A previsão de crescimento de cada zona é ligada ao seu reporte anual de %1, e as suas habitações são repartidas por coortes de medição. Um modelo doméstico dá o consumo de cada habitação. Aplicam-se depois, por esta ordem, os ajustes, as alterações climáticas, os fatores de planeamento e as eventuais meta e opções de procura. As equações constam do manual do Tapcast.</translation>
    </message>
    <message>
        <source>Method choices</source>
        <translation>Escolhas de método</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Study &quot;%1&quot;</source>
        <translation>Estudo &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Verificações</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Data checks</source>
        <translation>Verificação dos dados</translation>
    </message>
    <message>
        <source>The tables were checked for gaps, repeats, unknown names and slips of unit, and the forecast for odd occupancies and calibration factors. Warnings: %1. Notes: %2.</source>
        <translation>As tabelas foram verificadas quanto a lacunas, repetições, nomes desconhecidos e lapsos de unidade, e a previsão quanto a ocupações e fatores de calibração anómalos. Avisos: %1. Notas: %2.</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>Os dados</translation>
    </message>
    <message>
        <source>What the checks found</source>
        <translation>O que as verificações detetaram</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Pressupostos</translation>
    </message>
    <message>
        <source>Every setting that is not listed is at its default, whose source the settings reference gives.</source>
        <translation>Os parâmetros não listados têm o valor predefinido, cuja fonte consta da referência de parâmetros.</translation>
    </message>
    <message>
        <source>Assumptions register</source>
        <translation>Registo de pressupostos</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Fatores</translation>
    </message>
    <message>
        <source>These are multipliers and fractions, but for a regression&apos;s coefficients, which are in l/home/day, and a peak volume, which is in Ml/d.</source>
        <translation>São multiplicadores e frações, exceto os coeficientes de uma regressão, em l/fogo/dia, e o volume de ponta, em Ml/d.</translation>
    </message>
    <message>
        <source>Weather, peak, climate and calibration factors</source>
        <translation>Fatores meteorológicos, de ponta, climáticos e de calibração</translation>
    </message>
    <message>
        <source>Fingerprint</source>
        <translation>Impressão digital</translation>
    </message>
    <message>
        <source>SHA-256 of the inputs</source>
        <translation>SHA-256 dos dados de entrada</translation>
    </message>
    <message>
        <source>Engine version</source>
        <translation>Versão do motor</translation>
    </message>
    <message>
        <source>Sampler version</source>
        <translation>Versão do amostrador</translation>
    </message>
    <message>
        <source>Entries in the history</source>
        <translation>Entradas no histórico</translation>
    </message>
    <message>
        <source>Report written</source>
        <translation>Relatório gerado em</translation>
    </message>
    <message>
        <source>To check this report, open the project in Tapcast, choose Verify, and compare the fingerprints. That shows that the results follow from the inputs, not who made them.</source>
        <translation>Para verificar este relatório, abra o projeto no Tapcast, escolha Verificar e compare as impressões digitais. Isso mostra que os resultados decorrem dos dados de entrada, mas não quem os produziu.</translation>
    </message>
    <message>
        <source>What this report was made from</source>
        <translation>Em que se baseia este relatório</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Empresa</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>In the scenario &quot;%1&quot;, the company&apos;s household demand in a dry year goes from %2 Ml/d in %3 to %4 Ml/d in %5. Use per head goes from %6 to %7 l/head/day, and the population from %8 to %9.</source>
        <translation>No cenário &quot;%1&quot;, a procura doméstica da empresa em ano seco passa de %2 Ml/d em %3 para %4 Ml/d em %5. A capitação passa de %6 para %7 l/hab/dia, e a população de %8 para %9.</translation>
    </message>
    <message>
        <source>The company&apos;s household demand in a dry year, in every scenario (Ml/d)</source>
        <translation>Procura doméstica da empresa em ano seco, em todos os cenários (Ml/d)</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>NYAA and DYAA are the annual averages of a normal and a dry year, and DYCP is the dry year&apos;s critical period. PCC is use per head. Demand is that of households.</source>
        <translation>NYAA e DYAA são as médias anuais de um ano normal e de um ano seco, e DYCP é o período crítico do ano seco. PCC é a capitação. A procura é a doméstica.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incerteza</translation>
    </message>
    <message>
        <source>The whole forecast was run on %1 draws of its uncertain settings. Eight draws in ten lie between P10 and P90. The company&apos;s percentiles are not the sums of the zones&apos;. Where a scenario gives no distribution, the width of the default one is assumed.</source>
        <translation>Toda a previsão foi executada com %1 sorteios dos seus parâmetros incertos. Oito em cada dez sorteios ficam entre P10 e P90. Os percentis da empresa não são a soma dos das zonas. Quando um cenário não indica uma distribuição, a largura da predefinida é assumida.</translation>
    </message>
    <message>
        <source>Household demand in a dry year (Ml/d)</source>
        <translation>Procura doméstica em ano seco (Ml/d)</translation>
    </message>
    <message>
        <source>Planning tables</source>
        <translation>Tabelas de planeamento</translation>
    </message>
    <message>
        <source>The references follow the project&apos;s row mapping, or else the tables of WRMP19. No compliance with a later template is claimed. The workbook has every zone and year.</source>
        <translation>As referências seguem a correspondência de linhas do projeto ou, na sua falta, as tabelas do WRMP19. Não se declara conformidade com modelos posteriores. O livro tem todas as zonas e todos os anos.</translation>
    </message>
    <message>
        <source>The study &quot;%1&quot; is of an unknown kind.</source>
        <translation>O estudo &quot;%1&quot; é de um tipo desconhecido.</translation>
    </message>
    <message>
        <source>Open it with a newer Tapcast.</source>
        <translation>Abra-o com um Tapcast mais recente.</translation>
    </message>
    <message>
        <source>Its linked data is missing. Put it beside the project.</source>
        <translation>Faltam os seus dados ligados. Coloque-os junto do projeto.</translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation>%1 tabelas</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>Found now</source>
        <translation>Obtido agora</translation>
    </message>
    <message>
        <source>This is not what was published. The first difference is in %1.</source>
        <translation>Isto não é o que foi publicado. A primeira diferença está em %1.</translation>
    </message>
    <message>
        <source>The inputs are those that were published, and the forecasts follow from them. Studies that could not be checked: %1.</source>
        <translation>Os dados de entrada são os publicados, e as previsões decorrem deles. Estudos que não foi possível verificar: %1.</translation>
    </message>
    <message>
        <source>The inputs are those that were published, and every result follows from them.</source>
        <translation>Os dados de entrada são os publicados, e todos os resultados decorrem deles.</translation>
    </message>
    <message>
        <source>This project has not been published, so there is nothing to verify.</source>
        <translation>Este projeto não foi publicado, pelo que não há nada a verificar.</translation>
    </message>
    <message>
        <source>Its author should publish it, and send it again.</source>
        <translation>O autor deve publicá-lo e enviá-lo de novo.</translation>
    </message>
    <message>
        <source>It was published by Tapcast %1 with sampler %2; this is Tapcast %3 with sampler %4.</source>
        <translation>Foi publicado pelo Tapcast %1 com o amostrador %2; este é o Tapcast %3 com o amostrador %4.</translation>
    </message>
    <message>
        <source>that lies outside its limits</source>
        <translation>esse valor fica fora dos seus limites</translation>
    </message>
    <message>
        <source>it would be too wide to sample</source>
        <translation>ficaria demasiado larga para amostrar</translation>
    </message>
    <message>
        <source>it needs a centre above 0</source>
        <translation>precisa de um centro superior a 0</translation>
    </message>
    <message>
        <source>its limits leave no room</source>
        <translation>os seus limites não deixam margem</translation>
    </message>
    <message>
        <source>its standard deviation can be at most %1 there</source>
        <translation>o seu desvio-padrão pode aí ser no máximo %1</translation>
    </message>
    <message>
        <source>The distribution %1 cannot be centred on %2: %3.</source>
        <translation>Não é possível centrar a distribuição %1 em %2: %3.</translation>
    </message>
    <message>
        <source>Correct its numbers or the value, or choose another kind of distribution.</source>
        <translation>Corrija os seus números ou o valor, ou escolha outro tipo de distribuição.</translation>
    </message>
    <message>
        <source>Write one of: %1.</source>
        <translation>Escreva um de: %1.</translation>
    </message>
    <message>
        <source>it is not clear what its numbers stand for</source>
        <translation>não é claro o que os seus números representam</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>&quot;%1&quot; não é um número</translation>
    </message>
    <message>
        <source>it gives %1 twice</source>
        <translation>indica %1 duas vezes</translation>
    </message>
    <message>
        <source>those are not its parameters</source>
        <translation>esses não são os seus parâmetros</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>%1 é demasiado grande</translation>
    </message>
    <message>
        <source>%1 is negative</source>
        <translation>%1 é negativo</translation>
    </message>
    <message>
        <source>%1 is not above 0</source>
        <translation>%1 não é superior a 0</translation>
    </message>
    <message>
        <source>%1 is above %2</source>
        <translation>%1 é superior a %2</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixa</translation>
    </message>
    <message>
        <source>Truncated normal</source>
        <translation>Normal truncada</translation>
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
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Triangular</source>
        <translation>Triangular</translation>
    </message>
    <message>
        <source>PERT</source>
        <translation>PERT</translation>
    </message>
    <message>
        <source>Standard deviation ÷ value</source>
        <translation>Desvio-padrão ÷ valor</translation>
    </message>
    <message>
        <source>Standard deviation of the logarithm</source>
        <translation>Desvio-padrão do logaritmo</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Most likely</source>
        <translation>Mais provável</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>Survey size (alpha + beta)</source>
        <translation>Dimensão da amostra (alfa + beta)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known distribution.</source>
        <translation>&quot;%1&quot; não é uma distribuição conhecida.</translation>
    </message>
    <message>
        <source>its numbers belong in brackets</source>
        <translation>os seus números devem ficar entre parênteses</translation>
    </message>
    <message>
        <source>The distribution %1 cannot be read: %2.</source>
        <translation>Não é possível ler a distribuição %1: %2.</translation>
    </message>
    <message>
        <source>The distribution %1 is impossible: %2.</source>
        <translation>A distribuição %1 é impossível: %2.</translation>
    </message>
    <message>
        <source>Correct its numbers.</source>
        <translation>Corrija os seus números.</translation>
    </message>
    <message>
        <source>There are no more independent instruments than terms.</source>
        <translation>Não há mais instrumentos independentes do que termos.</translation>
    </message>
    <message>
        <source>No unit has two differences that far apart.</source>
        <translation>Nenhuma unidade tem duas diferenças tão afastadas.</translation>
    </message>
    <message>
        <source>Its estimated variance is not positive, as can happen with few units.</source>
        <translation>A sua variância estimada não é positiva, o que pode acontecer com poucas unidades.</translation>
    </message>
    <message>
        <source>One of the two terms could not be estimated.</source>
        <translation>Não foi possível estimar um dos dois termos.</translation>
    </message>
    <message>
        <source>There is no pattern to write.</source>
        <translation>Não há nenhum padrão para escrever.</translation>
    </message>
    <message>
        <source>A pattern needs clean readings for every time of day.</source>
        <translation>Um padrão precisa de leituras limpas para todas as horas do dia.</translation>
    </message>
    <message>
        <source>Dates to treat as Sundays.</source>
        <translation>Datas a tratar como domingos.</translation>
    </message>
    <message>
        <source>Area sizes</source>
        <translation>Dimensão das áreas</translation>
    </message>
    <message>
        <source>A table of dma and any of clients, connections and population.</source>
        <translation>Uma tabela com dma e qualquer de clients, connections e population.</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Contadores</translation>
    </message>
    <message>
        <source>A table of dma, meter and sign (1 or -1), for DMAs that are a sum of meters.</source>
        <translation>Uma tabela com dma, meter e sign (1 ou -1), para as DMA que são uma soma de contadores.</translation>
    </message>
    <message>
        <source>Work orders</source>
        <translation>Ordens de trabalho</translation>
    </message>
    <message>
        <source>A table of dma, start, end and description, to list beside the events.</source>
        <translation>Uma tabela com dma, start, end e description, a listar junto dos eventos.</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Decisões</translation>
    </message>
    <message>
        <source>A table of dma, start and action (keep or remove), such as the events table, edited.</source>
        <translation>Uma tabela com dma, start e action (keep ou remove), como a tabela de eventos, editada.</translation>
    </message>
    <message>
        <source>Seasons</source>
        <translation>Estações</translation>
    </message>
    <message>
        <source>A table of dma, month and season (winter, summer or neither) that overrules the trees.</source>
        <translation>Uma tabela com dma, month e season (winter, summer ou neither) que prevalece sobre as árvores.</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>A table of dma and height: where to cut each tree of months.</source>
        <translation>Uma tabela com dma e height: onde cortar cada árvore de meses.</translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation>Consumo</translation>
    </message>
    <message>
        <source>A table of dma and the variables to predict, such as the flows command&apos;s variables.</source>
        <translation>Uma tabela com dma e as variáveis a prever, como a tabela variables do comando flows.</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Padrões</translation>
    </message>
    <message>
        <source>A table of dma and multiplier, such as the flows command&apos;s patterns.</source>
        <translation>Uma tabela com dma e multiplier, como a tabela patterns do comando flows.</translation>
    </message>
    <message>
        <source>Clients</source>
        <translation>Clientes</translation>
    </message>
    <message>
        <source>A table of connection, type and volume (m³ a year).</source>
        <translation>Uma tabela com connection, type e volume (m³ por ano).</translation>
    </message>
    <message>
        <source>Client types</source>
        <translation>Tipos de cliente</translation>
    </message>
    <message>
        <source>A table of type and category: domestic, commerce, collective or public.</source>
        <translation>Uma tabela com type e category: domestic, commerce, collective ou public.</translation>
    </message>
    <message>
        <source>Census</source>
        <translation>Censos</translation>
    </message>
    <message>
        <source>A table of unit and a column for each count.</source>
        <translation>Uma tabela com unit e uma coluna por contagem.</translation>
    </message>
    <message>
        <source>Census map</source>
        <translation>Mapa censitário</translation>
    </message>
    <message>
        <source>The census units&apos; outlines, as GeoJSON.</source>
        <translation>Os contornos das unidades censitárias, em GeoJSON.</translation>
    </message>
    <message>
        <source>Pipes</source>
        <translation>Condutas</translation>
    </message>
    <message>
        <source>A table of dma, length (m), year, diameter (mm) and material.</source>
        <translation>Uma tabela com dma, length (m), year, diameter (mm) e material.</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Definições</translation>
    </message>
    <message>
        <source>A table of index, kind, numerator, denominator and scale, in place of the presets.</source>
        <translation>Uma tabela com index, kind, numerator, denominator e scale, em vez das predefinições.</translation>
    </message>
    <message>
        <source>Segment rules</source>
        <translation>Regras de segmentos</translation>
    </message>
    <message>
        <source>A table of segment and a column for each attribute that is tested.</source>
        <translation>Uma tabela com segment e uma coluna por atributo testado.</translation>
    </message>
    <message>
        <source>A table of date and any of station, tmax, rain and evaporation: 30 years, if you have them.</source>
        <translation>Uma tabela com date e qualquer de station, tmax, rain e evaporation: 30 anos, se os tiver.</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preços</translation>
    </message>
    <message>
        <source>A table of date and price: the real price of a unit of water from that date on.</source>
        <translation>Uma tabela com date e price: o preço real de uma unidade de água a partir dessa data.</translation>
    </message>
    <message>
        <source>Climate projections</source>
        <translation>Projeções climáticas</translation>
    </message>
    <message>
        <source>A table of property and any of zone, station, group and what the rules test.</source>
        <translation>Uma tabela com property e qualquer de zone, station, group e o que as regras testam.</translation>
    </message>
    <message>
        <source>Burst main repaired</source>
        <translation>Rotura de conduta reparada</translation>
    </message>
    <message>
        <source>Synthetic loggers</source>
        <translation>Registadores sintéticos</translation>
    </message>
    <message>
        <source>Synthetic town</source>
        <translation>Cidade sintética</translation>
    </message>
    <message>
        <source>District flows (synthetic)</source>
        <translation>Caudais de DMA (sintético)</translation>
    </message>
    <message>
        <source>A year of made-up loggers in 18 districts, and estimates for 12 more that have no meter.</source>
        <translation>Um ano de registos fictícios em 18 setores, e estimativas para outros 12 sem contador.</translation>
    </message>
    <message>
        <source>Thames Water&apos;s coefficients in place of the fit</source>
        <translation>Os coeficientes da Thames Water em vez do ajustamento</translation>
    </message>
    <message>
        <source>The other household model</source>
        <translation>O outro modelo doméstico</translation>
    </message>
    <message>
        <source>Household monitor</source>
        <translation>Monitorização doméstica</translation>
    </message>
    <message>
        <source>Synthetic: a regression fitted to 2,000 monitored homes, validated, and used to forecast six zones.</source>
        <translation>Sintético: uma regressão ajustada a 2000 habitações monitorizadas, validada e usada para prever seis zonas.</translation>
    </message>
    <message>
        <source>Synthetic bills</source>
        <translation>Faturas sintéticas</translation>
    </message>
    <message>
        <source>Billing outliers (synthetic)</source>
        <translation>Faturas atípicas (sintético)</translation>
    </message>
    <message>
        <source>Eight years of made-up bills for 400 homes, screened for leaks and misreads.</source>
        <translation>Oito anos de faturas fictícias de 400 habitações, com triagem de fugas e erros de leitura.</translation>
    </message>
    <message>
        <source>Synthetic: an unchanged real price, and the median climate projection</source>
        <translation>Sintético: preço real inalterado, e a projeção climática mediana</translation>
    </message>
    <message>
        <source>The real price 30% higher by 2034-35</source>
        <translation>O preço real 30% mais alto até 2034-35</translation>
    </message>
    <message>
        <source>Real losses halved by 2049-50</source>
        <translation>Perdas reais reduzidas a metade até 2049-50</translation>
    </message>
    <message>
        <source>The last 30 years&apos; average weather</source>
        <translation>A meteorologia média dos últimos 30 anos</translation>
    </message>
    <message>
        <source>That price rise, with another household model and the published elasticities</source>
        <translation>Essa subida do preço, com outro modelo doméstico e as elasticidades publicadas</translation>
    </message>
    <message>
        <source>Whole system (synthetic)</source>
        <translation>Sistema completo (sintético)</translation>
    </message>
    <message>
        <source>From made-up meter reads to distribution input: price, weather, climate projections and a deficit.</source>
        <translation>De leituras fictícias à água entrada no sistema: preço, meteorologia, projeções climáticas e um défice.</translation>
    </message>
    <message>
        <source>South Staffs</source>
        <translation>South Staffs</translation>
    </message>
    <message>
        <source>A real company&apos;s published forecast, rebuilt: one zone and four growth scenarios.</source>
        <translation>A previsão publicada de uma empresa real, reconstruída: uma zona e quatro cenários de crescimento.</translation>
    </message>
    <message>
        <source>Six zones (synthetic)</source>
        <translation>Seis zonas (sintético)</translation>
    </message>
    <message>
        <source>A made-up company with metering strategies, a target and a critical period.</source>
        <translation>Uma empresa fictícia com estratégias de medição, uma meta e um período crítico.</translation>
    </message>
    <message>
        <source>This is not a Tapcast project.</source>
        <translation>Isto não é um projeto do Tapcast.</translation>
    </message>
    <message>
        <source>Open a .tapcast file, a folder of CSV tables or a workbook.</source>
        <translation>Abra um ficheiro .tapcast, uma pasta de tabelas CSV ou um livro.</translation>
    </message>
    <message>
        <source>This project is in format version %1, and this Tapcast reads up to version %2.</source>
        <translation>Este projeto está na versão %1 do formato, e este Tapcast lê até à versão %2.</translation>
    </message>
    <message>
        <source>its table %1 has a formula in place of a column</source>
        <translation>a sua tabela %1 tem uma fórmula em vez de uma coluna</translation>
    </message>
    <message>
        <source>it has no %1 table</source>
        <translation>não tem a tabela %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in this file is not one of Tapcast&apos;s tables.</source>
        <translation>&quot;%1&quot;, neste ficheiro, não é uma das tabelas do Tapcast.</translation>
    </message>
    <message>
        <source>It is not read, and a save will leave it out.</source>
        <translation>Não é lida, e será omitida ao guardar.</translation>
    </message>
    <message>
        <source>there is no room for a copy in the present format</source>
        <translation>não há espaço para uma cópia no formato atual</translation>
    </message>
    <message>
        <source>This project is in the older format version %1.</source>
        <translation>Este projeto está na versão %1 do formato, mais antiga.</translation>
    </message>
    <message>
        <source>Once you save it, an older Tapcast will not open it.</source>
        <translation>Depois de o guardar, um Tapcast mais antigo não o abrirá.</translation>
    </message>
    <message>
        <source>the new file did not read back as it was written</source>
        <translation>o novo ficheiro, ao ser relido, não correspondia ao que foi escrito</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>a sua pasta não existe</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>é só de leitura</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>não é um ficheiro</translation>
    </message>
    <message>
        <source>another program is saving it</source>
        <translation>outro programa está a guardá-lo</translation>
    </message>
    <message>
        <source>its folder is read-only, or the disk is full</source>
        <translation>a sua pasta é só de leitura, ou o disco está cheio</translation>
    </message>
    <message>
        <source>This file cannot be read.</source>
        <translation>Não é possível ler este ficheiro.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Esse ficheiro não existe.</translation>
    </message>
    <message>
        <source>Check its name, its folder and your access to it.</source>
        <translation>Verifique o nome, a pasta e as suas permissões de acesso.</translation>
    </message>
    <message>
        <source>This file is damaged: %1.</source>
        <translation>Este ficheiro está danificado: %1.</translation>
    </message>
    <message>
        <source>Open a backup, or ask for the file to be sent again.</source>
        <translation>Abra uma cópia de segurança, ou peça que o ficheiro seja reenviado.</translation>
    </message>
    <message>
        <source>The project was not saved: %1.</source>
        <translation>O projeto não foi guardado: %1.</translation>
    </message>
    <message>
        <source>Any earlier file is unharmed. Check that the disk has room and that you may write there, or save somewhere else.</source>
        <translation>O ficheiro anterior, se existir, está intacto. Verifique se há espaço no disco e se pode escrever aí, ou guarde noutro local.</translation>
    </message>
    <message>
        <source>A workbook cannot hold studies, so it leaves out: %1.</source>
        <translation>Um livro não pode conter estudos, pelo que omite: %1.</translation>
    </message>
    <message>
        <source>Save a .tapcast file or a folder to keep them.</source>
        <translation>Guarde um ficheiro .tapcast ou uma pasta para os manter.</translation>
    </message>
    <message>
        <source>A workbook cannot hold published results, so it leaves them out.</source>
        <translation>Um livro não pode conter resultados publicados, pelo que os omite.</translation>
    </message>
    <message>
        <source>Give a unit such as m3, ccf, l/d or US gal/d.</source>
        <translation>Indique uma unidade como m3, ccf, l/d ou US gal/d.</translation>
    </message>
    <message>
        <source>Give a unit of daily use, such as l/d, m3/d or US gal/d.</source>
        <translation>Indique uma unidade de consumo diário, como l/d, m3/d ou US gal/d.</translation>
    </message>
    <message>
        <source>The bills name no unit, so they were taken as daily use in the unit of the threshold.</source>
        <translation>As faturas não indicam unidade, pelo que foram consideradas consumo diário na unidade do limiar.</translation>
    </message>
    <message>
        <source>If they are volumes, give their unit.</source>
        <translation>Se são volumes, indique a unidade.</translation>
    </message>
    <message>
        <source>The bills have a number of days, which was not used because they are not volumes.</source>
        <translation>As faturas têm um número de dias, que não foi usado porque não são volumes.</translation>
    </message>
    <message>
        <source>If they are, give their unit, such as m3.</source>
        <translation>Se o são, indique a unidade, como m3.</translation>
    </message>
    <message>
        <source>The files give their bills in different units.</source>
        <translation>Os ficheiros têm as faturas em unidades diferentes.</translation>
    </message>
    <message>
        <source>Screen them one at a time.</source>
        <translation>Faça a triagem de um de cada vez.</translation>
    </message>
    <message>
        <source>There are no bills.</source>
        <translation>Não há faturas.</translation>
    </message>
    <message>
        <source>Give a row for each bill, under the headings.</source>
        <translation>Indique uma linha por fatura, sob os cabeçalhos.</translation>
    </message>
    <message>
        <source>There is no location &quot;%1&quot;.</source>
        <translation>Não existe o local &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Spell it as the bills do.</source>
        <translation>Escreva-o como nas faturas.</translation>
    </message>
    <message>
        <source>This column is not one of Tapcast&apos;s.</source>
        <translation>Esta coluna não é do Tapcast.</translation>
    </message>
    <message>
        <source>This column is missing from the file.</source>
        <translation>Esta coluna falta no ficheiro.</translation>
    </message>
    <message>
        <source>Open a copy from before it was altered.</source>
        <translation>Abra uma cópia anterior à alteração.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not what this column holds.</source>
        <translation>&quot;%1&quot; não é do tipo que esta coluna contém.</translation>
    </message>
    <message>
        <source>Enter the value again.</source>
        <translation>Introduza de novo o valor.</translation>
    </message>
    <message>
        <source>its table %1 has gained or lost a column</source>
        <translation>a sua tabela %1 ganhou ou perdeu uma coluna</translation>
    </message>
    <message>
        <source>The study&apos;s record of how to read this file is damaged.</source>
        <translation>O registo do estudo sobre como ler este ficheiro está danificado.</translation>
    </message>
    <message>
        <source>Load the data again.</source>
        <translation>Carregue de novo os dados.</translation>
    </message>
    <message>
        <source>The study&apos;s linked file is not there.</source>
        <translation>O ficheiro ligado ao estudo não foi encontrado.</translation>
    </message>
    <message>
        <source>Put it back or beside the project, or load the data again.</source>
        <translation>Reponha-o ou coloque-o junto do projeto, ou carregue de novo os dados.</translation>
    </message>
    <message>
        <source>The study&apos;s linked file has changed.</source>
        <translation>O ficheiro ligado ao estudo foi alterado.</translation>
    </message>
    <message>
        <source>Put the original back, or load the data again to use this one.</source>
        <translation>Reponha o original, ou carregue de novo os dados para usar este.</translation>
    </message>
    <message>
        <source>The study &quot;%1&quot; has no table &quot;%2&quot;.</source>
        <translation>O estudo &quot;%1&quot; não tem a tabela &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Load it from a file.</source>
        <translation>Carregue-a de um ficheiro.</translation>
    </message>
    <message>
        <source>This row has %1 cells, not %2.</source>
        <translation>Esta linha tem %1 células, e não %2.</translation>
    </message>
    <message>
        <source>Correct it, or unpack the project again.</source>
        <translation>Corrija-a, ou extraia de novo o projeto.</translation>
    </message>
    <message>
        <source>This table of the studies is missing.</source>
        <translation>Falta esta tabela dos estudos.</translation>
    </message>
    <message>
        <source>Open a copy from before it was removed.</source>
        <translation>Abra uma cópia anterior à remoção.</translation>
    </message>
    <message>
        <source>There is no study &quot;%1&quot;.</source>
        <translation>Não existe o estudo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This study has no name of its own.</source>
        <translation>Este estudo não tem um nome só seu.</translation>
    </message>
    <message>
        <source>Give each study a different name.</source>
        <translation>Dê a cada estudo um nome diferente.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;.</source>
        <translation>Não existe a coluna &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The %1 table has no column &quot;%2&quot;.</source>
        <translation>A tabela %1 não tem a coluna &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Give one of its columns that heading.</source>
        <translation>Dê esse cabeçalho a uma das suas colunas.</translation>
    </message>
    <message>
        <source>Give one of its columns that heading, or name it in the option %1.</source>
        <translation>Dê esse cabeçalho a uma das suas colunas, ou indique-a na opção %1.</translation>
    </message>
    <message>
        <source>Correct it, or leave the cell blank.</source>
        <translation>Corrija o valor, ou deixe a célula em branco.</translation>
    </message>
    <message>
        <source>Write it like 2024-01-31, or a month like 2024-01.</source>
        <translation>Escreva-a como 2024-01-31, ou um mês como 2024-01.</translation>
    </message>
    <message>
        <source>Unit of volume</source>
        <translation>Unidade de volume</translation>
    </message>
    <message>
        <source>One of %1; ml is megalitres. Needed unless the heading gives it in brackets, or it is m3.</source>
        <translation>Uma de %1; ml são megalitros. Necessária, salvo se o cabeçalho a indicar entre parênteses ou se for m3.</translation>
    </message>
    <message>
        <source>Set the option volume-unit to one of: %1.</source>
        <translation>Defina a opção volume-unit como uma de: %1.</translation>
    </message>
    <message>
        <source>The unit of &quot;%1&quot; is not clear.</source>
        <translation>A unidade de &quot;%1&quot; não é clara.</translation>
    </message>
    <message>
        <source>Volumes are taken to be in cubic metres.</source>
        <translation>Os volumes são considerados em metros cúbicos.</translation>
    </message>
    <message>
        <source>Use ÷ use in average weather</source>
        <translation>Consumo ÷ o de meteorologia média</translation>
    </message>
    <message>
        <source>Period starting</source>
        <translation>Início do período</translation>
    </message>
    <message>
        <source>Held out</source>
        <translation>Reservado</translation>
    </message>
    <message>
        <source>Actual (%1)</source>
        <translation>Real (%1)</translation>
    </message>
    <message>
        <source>Modelled (%1)</source>
        <translation>Modelado (%1)</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Períodos</translation>
    </message>
    <message>
        <source>Bias (%1)</source>
        <translation>Viés (%1)</translation>
    </message>
    <message>
        <source>Bias (% of mean actual)</source>
        <translation>Viés (% da média real)</translation>
    </message>
    <message>
        <source>MAPE (% of actual)</source>
        <translation>MAPE (% do real)</translation>
    </message>
    <message>
        <source>RMSE (%1)</source>
        <translation>RMSE (%1)</translation>
    </message>
    <message>
        <source>A price needs a date, and must be above 0.</source>
        <translation>Um preço precisa de uma data, e tem de ser superior a 0.</translation>
    </message>
    <message>
        <source>Correct the row, or remove it.</source>
        <translation>Corrija a linha, ou remova-a.</translation>
    </message>
    <message>
        <source>This date already has a price.</source>
        <translation>Esta data já tem um preço.</translation>
    </message>
    <message>
        <source>The rules test &quot;%1&quot;, which the %2 table lacks.</source>
        <translation>As regras testam &quot;%1&quot;, que falta na tabela %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a rule.</source>
        <translation>&quot;%1&quot; não é uma regra.</translation>
    </message>
    <message>
        <source>Write a word, a range such as 333-508, or limits such as &gt;332 &lt;=508.</source>
        <translation>Escreva uma palavra, um intervalo como 333-508, ou limites como &gt;332 &lt;=508.</translation>
    </message>
    <message>
        <source>This rule names no segment.</source>
        <translation>Esta regra não indica nenhum segmento.</translation>
    </message>
    <message>
        <source>Name one, or remove the row.</source>
        <translation>Indique um, ou remova a linha.</translation>
    </message>
    <message>
        <source>The weather of %1 is given twice.</source>
        <translation>A meteorologia de %1 está indicada duas vezes.</translation>
    </message>
    <message>
        <source>Remove one of the rows, or name each one&apos;s station.</source>
        <translation>Remova uma das linhas, ou indique a estação de cada uma.</translation>
    </message>
    <message>
        <source>The weather%1 does not give %2 for every season.</source>
        <translation>A meteorologia%1 não dá %2 para todas as estações do ano.</translation>
    </message>
    <message>
        <source>Give at least one whole year of each variable that the weather table has.</source>
        <translation>Indique pelo menos um ano completo de cada variável da tabela de meteorologia.</translation>
    </message>
    <message>
        <source>Climate projections need past weather to be compared with.</source>
        <translation>As projeções climáticas precisam de meteorologia passada para comparação.</translation>
    </message>
    <message>
        <source>Add a weather table.</source>
        <translation>Adicione uma tabela de meteorologia.</translation>
    </message>
    <message>
        <source>The climate projections are monthly, but the model counts hot and dry days.</source>
        <translation>As projeções climáticas são mensais, mas o modelo conta dias quentes e secos.</translation>
    </message>
    <message>
        <source>Give daily projections, or monthly weather.</source>
        <translation>Forneça projeções diárias, ou meteorologia mensal.</translation>
    </message>
    <message>
        <source>The projection %1 has no rows for the station &quot;%2&quot;.</source>
        <translation>A projeção %1 não tem linhas para a estação &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Give every projection each station of the weather table.</source>
        <translation>Inclua em cada projeção todas as estações da tabela de meteorologia.</translation>
    </message>
    <message>
        <source>The weather table has no dated tmax, rain or evaporation.</source>
        <translation>A tabela de meteorologia não tem tmax, rain nem evaporation com data.</translation>
    </message>
    <message>
        <source>Add one of those, or remove the table.</source>
        <translation>Adicione uma destas colunas, ou remova a tabela.</translation>
    </message>
    <message>
        <source>The weather is monthly, so hot, wet and dry days cannot be counted.</source>
        <translation>A meteorologia é mensal, pelo que não é possível contar dias quentes, chuvosos e secos.</translation>
    </message>
    <message>
        <source>Average weather rests on %1 years, not the usual 30.</source>
        <translation>A meteorologia média assenta em %1 anos, e não nos 30 habituais.</translation>
    </message>
    <message>
        <source>This is not a number of 0 or more.</source>
        <translation>Isto não é um número igual ou superior a 0.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; must be in %2.</source>
        <translation>A coluna &quot;%1&quot; tem de estar em %2.</translation>
    </message>
    <message>
        <source>Convert it if it is not, and take the brackets out of its heading.</source>
        <translation>Converta-a se não estiver, e retire os parênteses do cabeçalho.</translation>
    </message>
    <message>
        <source>%1: no event now starts at %2, so those decisions have no effect.</source>
        <translation>%1: já nenhum evento começa em %2, pelo que essas decisões não têm efeito.</translation>
    </message>
    <message>
        <source>The data or the options have changed since. Review the events around those times.</source>
        <translation>Os dados ou as opções mudaram entretanto. Reveja os eventos próximos dessas horas.</translation>
    </message>
    <message>
        <source>%1: no reading has four earlier days of its type, so only constant flow is detected.</source>
        <translation>%1: nenhuma leitura tem quatro dias anteriores do seu tipo, pelo que só se deteta caudal constante.</translation>
    </message>
    <message>
        <source>%1 has no scenarios %2, because the cut leaves every month in one cluster.</source>
        <translation>%1 não tem os cenários %2, porque o corte deixa todos os meses num só grupo.</translation>
    </message>
    <message>
        <source>%1 has no scenarios %2, because no month has a week of clean readings.</source>
        <translation>%1 não tem os cenários %2, porque nenhum mês tem uma semana de leituras limpas.</translation>
    </message>
    <message>
        <source>%1 has no scenarios %2, because the clean readings do not cover such days.</source>
        <translation>%1 não tem os cenários %2, porque as leituras limpas não abrangem esses dias.</translation>
    </message>
    <message>
        <source>%1 has no pattern or peaking factors for %2, because its mean flow is not above its night minimum.</source>
        <translation>%1 não tem padrão nem fatores de ponta para %2, porque o caudal médio não excede o mínimo noturno.</translation>
    </message>
    <message>
        <source>%1: severe events too long to remove unseen are left for review: %2.</source>
        <translation>%1: eventos graves, demasiado longos para remover sem análise, ficam para revisão: %2.</translation>
    </message>
    <message>
        <source>There are no flow readings.</source>
        <translation>Não há leituras de caudal.</translation>
    </message>
    <message>
        <source>Give a time and a column for each DMA, or the columns dma, time and flow.</source>
        <translation>Indique a hora e uma coluna por DMA, ou as colunas dma, time e flow.</translation>
    </message>
    <message>
        <source>No DMA could be analysed.</source>
        <translation>Não foi possível analisar nenhuma DMA.</translation>
    </message>
    <message>
        <source>The warnings give each one&apos;s reason.</source>
        <translation>Os avisos indicam o motivo de cada uma.</translation>
    </message>
    <message>
        <source>%1 is read every %2 minutes, so it keeps that step.</source>
        <translation>%1 tem leituras a cada %2 minutos, pelo que mantém esse passo.</translation>
    </message>
    <message>
        <source>%1 has no usable readings, so it is left out.</source>
        <translation>%1 não tem leituras utilizáveis, pelo que é excluída.</translation>
    </message>
    <message>
        <source>Check that its meters&apos; records overlap.</source>
        <translation>Verifique se os registos dos seus contadores se sobrepõem.</translation>
    </message>
    <message>
        <source>Check its column in the file.</source>
        <translation>Verifique a sua coluna no ficheiro.</translation>
    </message>
    <message>
        <source>%1 runs from %2 to %3, which is too long, so it is left out.</source>
        <translation>%1 vai de %2 a %3, o que é demasiado longo, pelo que é excluída.</translation>
    </message>
    <message>
        <source>Check those two dates, or choose a longer step.</source>
        <translation>Verifique essas duas datas, ou escolha um passo maior.</translation>
    </message>
    <message>
        <source>%1: the sum of its meters is negative at %2 steps.</source>
        <translation>%1: a soma dos seus contadores é negativa em %2 passos.</translation>
    </message>
    <message>
        <source>Check each meter&apos;s sign and unit.</source>
        <translation>Verifique o sinal e a unidade de cada contador.</translation>
    </message>
    <message>
        <source>Give a zone such as %1, or a fixed offset such as +01:00.</source>
        <translation>Indique um fuso como %1, ou um desvio fixo como +01:00.</translation>
    </message>
    <message>
        <source>Give months from 1 to 12, such as 6,7,8,9.</source>
        <translation>Indique meses de 1 a 12, como 6,7,8,9.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuso horário</translation>
    </message>
    <message>
        <source>The clock that the times are on, such as Europe/London or +01:00 (default: the offsets in the file, else UTC).</source>
        <translation>O fuso em que estão as horas, como Europe/London ou +01:00 (predefinição: os desvios do ficheiro, senão UTC).</translation>
    </message>
    <message>
        <source>Step (minutes)</source>
        <translation>Passo (minutos)</translation>
    </message>
    <message>
        <source>The regular step to put readings on (default: the data&apos;s own, but at least 15).</source>
        <translation>O passo regular a dar às leituras (predefinição: o dos dados, mas pelo menos 15).</translation>
    </message>
    <message>
        <source>Readings are</source>
        <translation>As leituras são</translation>
    </message>
    <message>
        <source>average: the mean of the interval that starts at its time. instant: the flow at that moment.</source>
        <translation>average: a média do intervalo que começa nessa hora. instant: o caudal nesse instante.</translation>
    </message>
    <message>
        <source>Interpolate up to (minutes)</source>
        <translation>Interpolar até (minutos)</translation>
    </message>
    <message>
        <source>The longest missing time to interpolate.</source>
        <translation>A maior falha de dados a interpolar.</translation>
    </message>
    <message>
        <source>Lowest valid flow (m³/h)</source>
        <translation>Caudal mínimo válido (m³/h)</translation>
    </message>
    <message>
        <source>Readings below this, in m³/h, are listed and left out.</source>
        <translation>As leituras abaixo deste valor, em m³/h, são listadas e excluídas.</translation>
    </message>
    <message>
        <source>Highest valid flow (m³/h)</source>
        <translation>Caudal máximo válido (m³/h)</translation>
    </message>
    <message>
        <source>Readings above this, in m³/h, are listed and left out.</source>
        <translation>As leituras acima deste valor, em m³/h, são listadas e excluídas.</translation>
    </message>
    <message>
        <source>Days of history</source>
        <translation>Dias de histórico</translation>
    </message>
    <message>
        <source>How many earlier days of its type a reading is compared with.</source>
        <translation>Com quantos dias anteriores do mesmo tipo se compara uma leitura.</translation>
    </message>
    <message>
        <source>Outlier beyond (Qn)</source>
        <translation>Atípico além de (Qn)</translation>
    </message>
    <message>
        <source>A reading this many Qn from the median is an outlier.</source>
        <translation>Uma leitura a este número de Qn da mediana é um valor atípico.</translation>
    </message>
    <message>
        <source>Spike beyond (Qn)</source>
        <translation>Pico além de (Qn)</translation>
    </message>
    <message>
        <source>A lone reading this many Qn from the median is a spike.</source>
        <translation>Uma leitura isolada a este número de Qn da mediana é um pico.</translation>
    </message>
    <message>
        <source>Constant below (m³/h)²</source>
        <translation>Constante abaixo de (m³/h)²</translation>
    </message>
    <message>
        <source>Four readings in a row with less variance than this are constant flow.</source>
        <translation>Quatro leituras seguidas com variância inferior a esta são caudal constante.</translation>
    </message>
    <message>
        <source>Remove from severity</source>
        <translation>Gravidade para remover</translation>
    </message>
    <message>
        <source>The least severity of an event that is removed unless you keep it.</source>
        <translation>A gravidade mínima de um evento para ser removido, a menos que o mantenha.</translation>
    </message>
    <message>
        <source>Remove from departure</source>
        <translation>Desvio para remover</translation>
    </message>
    <message>
        <source>The least share of the median by which such an event differs from it.</source>
        <translation>A fração mínima da mediana em que tal evento difere dela.</translation>
    </message>
    <message>
        <source>Review if over (hours)</source>
        <translation>Rever se exceder (horas)</translation>
    </message>
    <message>
        <source>Such an event is left for review if it lasts longer than this.</source>
        <translation>Tal evento fica para revisão se durar mais do que isto.</translation>
    </message>
    <message>
        <source>Hemisphere</source>
        <translation>Hemisfério</translation>
    </message>
    <message>
        <source>north or south: which cluster of months is summer.</source>
        <translation>north ou south: qual o grupo de meses que é o verão.</translation>
    </message>
    <message>
        <source>Cut every tree at (m³/h)</source>
        <translation>Cortar as árvores em (m³/h)</translation>
    </message>
    <message>
        <source>Where to cut the months&apos; trees (default: into two clusters).</source>
        <translation>Onde cortar as árvores de meses (predefinição: em dois grupos).</translation>
    </message>
    <message>
        <source>Summer months</source>
        <translation>Meses de verão</translation>
    </message>
    <message>
        <source>Overrule the trees: these months, such as 6,7,8,9, are summer and the rest winter.</source>
        <translation>Prevalece sobre as árvores: estes meses, como 6,7,8,9, são verão e os restantes inverno.</translation>
    </message>
    <message>
        <source>Keep losses in</source>
        <translation>Manter as perdas</translation>
    </message>
    <message>
        <source>Do not subtract the night minimum from uses, peaking factors and patterns.</source>
        <translation>Não subtrair o mínimo noturno aos consumos, fatores de ponta e padrões.</translation>
    </message>
    <message>
        <source>The pattern %1 %2 does not fill a day, so it is left out.</source>
        <translation>O padrão %1 %2 não preenche um dia, pelo que é excluído.</translation>
    </message>
    <message>
        <source>Give a multiplier for each step from midnight to midnight.</source>
        <translation>Indique um multiplicador para cada passo, da meia-noite à meia-noite.</translation>
    </message>
    <message>
        <source>negative readings</source>
        <translation>leituras negativas</translation>
    </message>
    <message>
        <source>If water can flow back through this meter, set min-flow below zero.</source>
        <translation>Se a água puder refluir por este contador, defina min-flow abaixo de zero.</translation>
    </message>
    <message>
        <source>readings out of range</source>
        <translation>leituras fora do intervalo</translation>
    </message>
    <message>
        <source>If they are real, widen min-flow and max-flow.</source>
        <translation>Se forem reais, alargue min-flow e max-flow.</translation>
    </message>
    <message>
        <source>second, different readings for one time</source>
        <translation>segundas leituras, diferentes, para a mesma hora</translation>
    </message>
    <message>
        <source>Check whether two exports overlap.</source>
        <translation>Verifique se há duas exportações sobrepostas.</translation>
    </message>
    <message>
        <source>If the clocks went back then, give the timezone, such as Europe/London.</source>
        <translation>Se os relógios atrasaram nessa altura, indique timezone, como Europe/London.</translation>
    </message>
    <message>
        <source>readings in the hour that the clocks skip</source>
        <translation>leituras na hora que os relógios saltam</translation>
    </message>
    <message>
        <source>The logger seems to ignore summer time: give the timezone as a fixed offset, such as %1.</source>
        <translation>O registador parece ignorar a hora de verão: indique timezone como desvio fixo, como %1.</translation>
    </message>
    <message>
        <source>%1: %2 were left out (%3, from %4); the rejected table lists them.</source>
        <translation>%1: foram excluídas %2 (%3, a partir de %4); a tabela rejected lista-as.</translation>
    </message>
    <message>
        <source>All days</source>
        <translation>Todos os dias</translation>
    </message>
    <message>
        <source>Winter</source>
        <translation>Inverno</translation>
    </message>
    <message>
        <source>Summer</source>
        <translation>Verão</translation>
    </message>
    <message>
        <source>Winter working day</source>
        <translation>Dia útil de inverno</translation>
    </message>
    <message>
        <source>Winter Saturday</source>
        <translation>Sábado de inverno</translation>
    </message>
    <message>
        <source>Winter Sunday or holiday</source>
        <translation>Domingo ou feriado de inverno</translation>
    </message>
    <message>
        <source>Summer working day</source>
        <translation>Dia útil de verão</translation>
    </message>
    <message>
        <source>Summer Saturday</source>
        <translation>Sábado de verão</translation>
    </message>
    <message>
        <source>Summer Sunday or holiday</source>
        <translation>Domingo ou feriado de verão</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fim</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noite</translation>
    </message>
    <message>
        <source>Excess (m³/h)</source>
        <translation>Excesso (m³/h)</translation>
    </message>
    <message>
        <source>By you</source>
        <translation>Por si</translation>
    </message>
    <message>
        <source>Median (m³/h)</source>
        <translation>Mediana (m³/h)</translation>
    </message>
    <message>
        <source>Qn (m³/h)</source>
        <translation>Qn (m³/h)</translation>
    </message>
    <message>
        <source>Outlier</source>
        <translation>Atípico</translation>
    </message>
    <message>
        <source>Step (min)</source>
        <translation>Passo (min)</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Leituras</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Repetições</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rejeitadas</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>Interpolated</source>
        <translation>Interpolados</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Disponibilidade</translation>
    </message>
    <message>
        <source>Too little history</source>
        <translation>Histórico insuficiente</translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>Atípicos</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Share removed</source>
        <translation>Fração removida</translation>
    </message>
    <message>
        <source>Minimum before (m³/h)</source>
        <translation>Mínimo antes (m³/h)</translation>
    </message>
    <message>
        <source>Maximum before (m³/h)</source>
        <translation>Máximo antes (m³/h)</translation>
    </message>
    <message>
        <source>Mean before (m³/h)</source>
        <translation>Média antes (m³/h)</translation>
    </message>
    <message>
        <source>Minimum after (m³/h)</source>
        <translation>Mínimo depois (m³/h)</translation>
    </message>
    <message>
        <source>Maximum after (m³/h)</source>
        <translation>Máximo depois (m³/h)</translation>
    </message>
    <message>
        <source>Mean after (m³/h)</source>
        <translation>Média depois (m³/h)</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Contador</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>This cannot be used.</source>
        <translation>Isto não pode ser usado.</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>Indique %1.</translation>
    </message>
    <message>
        <source>a date, or a date and time</source>
        <translation>uma data, ou uma data e hora</translation>
    </message>
    <message>
        <source>The %1 table names DMAs that have no flows: %2.</source>
        <translation>A tabela %1 refere DMA sem caudais: %2.</translation>
    </message>
    <message>
        <source>Check that they are spelt as in the flows.</source>
        <translation>Verifique se estão escritas como nos caudais.</translation>
    </message>
    <message>
        <source>1 for an inlet or -1 for an outlet</source>
        <translation>1 para uma entrada ou -1 para uma saída</translation>
    </message>
    <message>
        <source>the DMA&apos;s name</source>
        <translation>o nome da DMA</translation>
    </message>
    <message>
        <source>There are no flows for this meter.</source>
        <translation>Não há caudais para este contador.</translation>
    </message>
    <message>
        <source>each meter once for a DMA</source>
        <translation>cada contador uma só vez por DMA</translation>
    </message>
    <message>
        <source>keep or remove</source>
        <translation>keep ou remove</translation>
    </message>
    <message>
        <source>a month from 1 to 12</source>
        <translation>um mês de 1 a 12</translation>
    </message>
    <message>
        <source>winter, summer or neither</source>
        <translation>winter, summer ou neither</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Estação</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Hora do dia</translation>
    </message>
    <message>
        <source>Mean flow (m³/h)</source>
        <translation>Caudal médio (m³/h)</translation>
    </message>
    <message>
        <source>Height (m³/h)</source>
        <translation>Altura (m³/h)</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>Folha</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Cut (m³/h)</source>
        <translation>Corte (m³/h)</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Árvore</translation>
    </message>
    <message>
        <source>Month or weekday</source>
        <translation>Mês ou dia da semana</translation>
    </message>
    <message>
        <source>Losses (m³/h)</source>
        <translation>Perdas (m³/h)</translation>
    </message>
    <message>
        <source>Mean use (m³/h)</source>
        <translation>Consumo médio (m³/h)</translation>
    </message>
    <message>
        <source>Instantaneous peaking factor</source>
        <translation>Fator de ponta instantâneo</translation>
    </message>
    <message>
        <source>Daily peaking factor</source>
        <translation>Fator de ponta diário</translation>
    </message>
    <message>
        <source>Monthly peaking factor</source>
        <translation>Fator de ponta mensal</translation>
    </message>
    <message>
        <source>Use (l/client/day)</source>
        <translation>Consumo (l/cliente/dia)</translation>
    </message>
    <message>
        <source>Use (l/connection/day)</source>
        <translation>Consumo (l/ramal/dia)</translation>
    </message>
    <message>
        <source>Night use (l/client/h)</source>
        <translation>Consumo noturno (l/cliente/h)</translation>
    </message>
    <message>
        <source>Night use (l/connection/h)</source>
        <translation>Consumo noturno (l/ramal/h)</translation>
    </message>
    <message>
        <source>Minimum (l/client/day)</source>
        <translation>Mínimo (l/cliente/dia)</translation>
    </message>
    <message>
        <source>Minimum (l/connection/day)</source>
        <translation>Mínimo (l/ramal/dia)</translation>
    </message>
    <message>
        <source>Reference peaking factor</source>
        <translation>Fator de ponta de referência</translation>
    </message>
    <message>
        <source>Reference night use (l/client/h)</source>
        <translation>Consumo noturno de referência (l/cliente/h)</translation>
    </message>
    <message>
        <source>Reference minimum (l/connection/day)</source>
        <translation>Mínimo de referência (l/ramal/dia)</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>Multiplicador</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Esquerda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Direita</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Dimensão</translation>
    </message>
    <message>
        <source>l/day</source>
        <translation>l/dia</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Nível (%1)</translation>
    </message>
    <message>
        <source>Average weather (Ml/d)</source>
        <translation>Meteorologia média (Ml/d)</translation>
    </message>
    <message>
        <source>Last price ÷ the level&apos;s</source>
        <translation>Último preço ÷ o do nível</translation>
    </message>
    <message>
        <source>t</source>
        <translation>t</translation>
    </message>
    <message>
        <source>Seasonal factor</source>
        <translation>Fator sazonal</translation>
    </message>
    <message>
        <source>Use (%1)</source>
        <translation>Consumo (%1)</translation>
    </message>
    <message>
        <source>Deseasonalised</source>
        <translation>Dessazonalizado</translation>
    </message>
    <message>
        <source>Weather-corrected</source>
        <translation>Sem efeito meteorológico</translation>
    </message>
    <message>
        <source>Mean shortfall (Ml/d)</source>
        <translation>Subestimação média (Ml/d)</translation>
    </message>
    <message>
        <source>The hindcast leaves out series with too little before the last %1 months, in: %2.</source>
        <translation>A retroprevisão exclui as séries com poucos dados antes dos últimos %1 meses, em: %2.</translation>
    </message>
    <message>
        <source>Hold out fewer months to test them.</source>
        <translation>Reserve menos meses para as testar.</translation>
    </message>
    <message>
        <source>Same month last year (Ml/d)</source>
        <translation>Mês homólogo (Ml/d)</translation>
    </message>
    <message>
        <source>Same month, last year fitted (Ml/d)</source>
        <translation>Mesmo mês, último ano ajustado (Ml/d)</translation>
    </message>
    <message>
        <source>The data stops before the year of the level ends.</source>
        <translation>Os dados terminam antes do fim do ano do nível.</translation>
    </message>
    <message>
        <source>Choose an earlier level-year, or clear it.</source>
        <translation>Escolha um level-year anterior, ou limpe-o.</translation>
    </message>
    <message>
        <source>%1 in %2 is not modelled. %3</source>
        <translation>%1 em %2 não é modelado. %3</translation>
    </message>
    <message>
        <source>Add months, or join it to another segment.</source>
        <translation>Adicione meses, ou junte-o a outro segmento.</translation>
    </message>
    <message>
        <source>There is no weather table, so the model has no response to weather.</source>
        <translation>Não há tabela de meteorologia, pelo que o modelo não responde à meteorologia.</translation>
    </message>
    <message>
        <source>It has too few months in a row for seasonal factors, which take about 24.</source>
        <translation>Tem poucos meses seguidos para fatores sazonais, que exigem cerca de 24.</translation>
    </message>
    <message>
        <source>Fewer than 12 of its months have weather.</source>
        <translation>Menos de 12 dos seus meses têm dados meteorológicos.</translation>
    </message>
    <message>
        <source>Fewer than six months of the year of the level have both use and weather.</source>
        <translation>Menos de seis meses do ano do nível têm consumo e dados meteorológicos.</translation>
    </message>
    <message>
        <source>Year of the level</source>
        <translation>Ano do nível</translation>
    </message>
    <message>
        <source>The year whose weather-corrected use is carried forward (default: the last twelve months).</source>
        <translation>O ano cujo consumo, corrigido da meteorologia, é projetado (predefinição: os últimos doze meses).</translation>
    </message>
    <message>
        <source>Months held out</source>
        <translation>Meses reservados</translation>
    </message>
    <message>
        <source>The hindcast forecasts these last months from a fit without them. The forecast itself uses them all.</source>
        <translation>A retroprevisão prevê estes últimos meses a partir de um ajustamento sem eles. A previsão propriamente dita usa-os todos.</translation>
    </message>
    <message>
        <source>Price elasticity</source>
        <translation>Elasticidade-preço</translation>
    </message>
    <message>
        <source>For the hindcast and the bias correction, where there is a prices table.</source>
        <translation>Para a retroprevisão e a correção do viés, quando há uma tabela de preços.</translation>
    </message>
    <message>
        <source>Segments left out</source>
        <translation>Segmentos excluídos</translation>
    </message>
    <message>
        <source>Segments not to model, such as the largest users.</source>
        <translation>Segmentos a não modelar, como os maiores consumidores.</translation>
    </message>
    <message>
        <source>Preset rules</source>
        <translation>Regras predefinidas</translation>
    </message>
    <message>
        <source>Without a rules table: sydney gives Sydney Water&apos;s segments, from property_type.</source>
        <translation>Sem tabela de regras: sydney dá os segmentos da Sydney Water, a partir de property_type.</translation>
    </message>
    <message>
        <source>First month of the year</source>
        <translation>Primeiro mês do ano</translation>
    </message>
    <message>
        <source>Where the year of the level, and each year of past weather, starts.</source>
        <translation>Onde começa o ano do nível, e cada ano de meteorologia passada.</translation>
    </message>
    <message>
        <source>Month column</source>
        <translation>Coluna do mês</translation>
    </message>
    <message>
        <source>Volume column</source>
        <translation>Coluna do volume</translation>
    </message>
    <message>
        <source>Segment column</source>
        <translation>Coluna do segmento</translation>
    </message>
    <message>
        <source>Zone column</source>
        <translation>Coluna da zona</translation>
    </message>
    <message>
        <source>Properties column</source>
        <translation>Coluna dos imóveis</translation>
    </message>
    <message>
        <source>Rows that match no segment (%1) or several (%2) are left out. This is the first.</source>
        <translation>As linhas que não correspondem a nenhum segmento (%1) ou que correspondem a vários (%2) são excluídas. Esta é a primeira.</translation>
    </message>
    <message>
        <source>Mend the rules or the rows.</source>
        <translation>Corrija as regras ou as linhas.</translation>
    </message>
    <message>
        <source>The preset does not model the segment &quot;%1&quot;.</source>
        <translation>A predefinição não modela o segmento &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A forecast takes it from the large users table, or from non_household.other.</source>
        <translation>A previsão obtém-no da tabela de grandes consumidores, ou de non_household.other.</translation>
    </message>
    <message>
        <source>There is no segment &quot;%1&quot; to leave out.</source>
        <translation>Não existe o segmento &quot;%1&quot; para excluir.</translation>
    </message>
    <message>
        <source>%1 monthly totals are 0 or less, or have no count of properties, and are taken as gaps.</source>
        <translation>%1 totais mensais são iguais ou inferiores a 0, ou não têm contagem de imóveis, e são considerados lacunas.</translation>
    </message>
    <message>
        <source>%1 rows lack a month or a volume, and are left out.</source>
        <translation>%1 linhas não têm mês ou volume, e são excluídas.</translation>
    </message>
    <message>
        <source>Fill them in.</source>
        <translation>Preencha-as.</translation>
    </message>
    <message>
        <source>No row is left to model.</source>
        <translation>Não resta nenhuma linha para modelar.</translation>
    </message>
    <message>
        <source>Check the months, the volumes and the segments.</source>
        <translation>Verifique os meses, os volumes e os segmentos.</translation>
    </message>
    <message>
        <source>The weather table has no station for this row.</source>
        <translation>A tabela de meteorologia não tem estação para esta linha.</translation>
    </message>
    <message>
        <source>Add a column station, or name the stations after the zones.</source>
        <translation>Adicione uma coluna station, ou dê às estações os nomes das zonas.</translation>
    </message>
    <message>
        <source>Give a number.</source>
        <translation>Indique um número.</translation>
    </message>
    <message>
        <source>Give a number of %1 or more.</source>
        <translation>Indique um número igual ou superior a %1.</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>Indique um número de %1 a %2.</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>Indique um número inteiro de %1 a %2.</translation>
    </message>
    <message>
        <source>Give rising numbers, with commas between them.</source>
        <translation>Indique números crescentes, separados por vírgulas.</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>Indique um de: %1.</translation>
    </message>
    <message>
        <source>The option %1 cannot be &quot;%2&quot;.</source>
        <translation>A opção %1 não pode ser &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Collapse the instruments, or limit their lags, as with 2:4.</source>
        <translation>Colapse os instrumentos, ou limite os seus desfasamentos, como em 2:4.</translation>
    </message>
    <message>
        <source>Left out, because they never change or other terms explain them: %1.</source>
        <translation>Excluídos, porque nunca variam ou outros termos os explicam: %1.</translation>
    </message>
    <message>
        <source>The other estimates stand.</source>
        <translation>As outras estimativas mantêm-se válidas.</translation>
    </message>
    <message>
        <source>There are too many instruments: %1 for %2 units. That biases the estimates and weakens Hansen&apos;s test.</source>
        <translation>Há demasiados instrumentos: %1 para %2 unidades. Isso enviesa as estimativas e enfraquece o teste de Hansen.</translation>
    </message>
    <message>
        <source>The weight matrix is singular (rank %1 of %2), so a generalised inverse is used.</source>
        <translation>A matriz de ponderação é singular (característica %1 em %2), pelo que se usa uma inversa generalizada.</translation>
    </message>
    <message>
        <source>Persistence is %1. At 1 or more in size the model never settles, so it has no long run and gives no forecast.</source>
        <translation>A persistência é %1. Com 1 ou mais em valor absoluto o modelo nunca estabiliza, pelo que não tem longo prazo nem dá previsão.</translation>
    </message>
    <message>
        <source>Look for a trend that the model lacks, or try the other estimator.</source>
        <translation>Procure uma tendência que falte ao modelo, ou experimente o outro estimador.</translation>
    </message>
    <message>
        <source>There are too few periods: no unit has enough in a row with every value, and the model needs %1.</source>
        <translation>Há poucos períodos: nenhuma unidade tem períodos seguidos suficientes com todos os valores, e o modelo precisa de %1.</translation>
    </message>
    <message>
        <source>Add periods, fill the gaps, or use fewer lags.</source>
        <translation>Adicione períodos, preencha as lacunas ou use menos desfasamentos.</translation>
    </message>
    <message>
        <source>There are too many instruments: %1, and the limit is %2.</source>
        <translation>Há demasiados instrumentos: %1, e o limite é %2.</translation>
    </message>
    <message>
        <source>The instruments cannot tell the terms apart.</source>
        <translation>Os instrumentos não permitem distinguir os termos.</translation>
    </message>
    <message>
        <source>Check that y changes, and add units, periods or instrument lags.</source>
        <translation>Verifique se y varia, e adicione unidades, períodos ou desfasamentos dos instrumentos.</translation>
    </message>
    <message>
        <source>The weight matrix is singular: %1 units give it a rank of %2, too low for the terms.</source>
        <translation>A matriz de ponderação é singular: %1 unidades dão-lhe característica %2, insuficiente para os termos.</translation>
    </message>
    <message>
        <source>Use one step, or join small segments.</source>
        <translation>Use um só passo, ou junte segmentos pequenos.</translation>
    </message>
    <message>
        <source>Segment %1: %2</source>
        <translation>Segmento %1: %2</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Teste</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Estatística</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Graus de liberdade</translation>
    </message>
    <message>
        <source>The property %1 is listed twice.</source>
        <translation>O imóvel %1 está listado duas vezes.</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Imóvel</translation>
    </message>
    <message>
        <source>Segments matched</source>
        <translation>Segmentos associados</translation>
    </message>
    <message>
        <source>Not in the properties table</source>
        <translation>Não consta da tabela de imóveis</translation>
    </message>
    <message>
        <source>Properties that match no segment are left out: %1.</source>
        <translation>Os imóveis que não correspondem a nenhum segmento são excluídos: %1.</translation>
    </message>
    <message>
        <source>Properties that match several segments are left out: %1.</source>
        <translation>Os imóveis que correspondem a vários segmentos são excluídos: %1.</translation>
    </message>
    <message>
        <source>Mend the rules or the properties. The table unmatched lists them all.</source>
        <translation>Corrija as regras ou os imóveis. A tabela unmatched lista-os todos.</translation>
    </message>
    <message>
        <source>The weather table has no station for the property %1.</source>
        <translation>A tabela de meteorologia não tem estação para o imóvel %1.</translation>
    </message>
    <message>
        <source>Give each property a station that the weather table names, or name the stations after the zones.</source>
        <translation>Dê a cada imóvel uma estação da tabela de meteorologia, ou dê às estações os nomes das zonas.</translation>
    </message>
    <message>
        <source>Give the first and last lag, such as 2:4. The first is 2 or more.</source>
        <translation>Indique o primeiro e o último desfasamento, como 2:4. O primeiro é 2 ou mais.</translation>
    </message>
    <message>
        <source>A panel with y also needs the options id and time.</source>
        <translation>Um painel com y precisa também das opções id e time.</translation>
    </message>
    <message>
        <source>Name the columns that hold the unit and the period.</source>
        <translation>Indique as colunas que contêm a unidade e o período.</translation>
    </message>
    <message>
        <source>The option %1 is for meter reads, and y says that these are not.</source>
        <translation>A opção %1 destina-se a leituras de contadores, e y indica que estes dados não o são.</translation>
    </message>
    <message>
        <source>Clear one of the two.</source>
        <translation>Limpe uma das duas.</translation>
    </message>
    <message>
        <source>The option %1 goes with y.</source>
        <translation>A opção %1 usa-se com y.</translation>
    </message>
    <message>
        <source>Name the column to explain in y. For meter reads, clear both.</source>
        <translation>Indique em y a coluna a explicar. Para leituras de contadores, limpe ambas.</translation>
    </message>
    <message>
        <source>The model of meter reads has one lag.</source>
        <translation>O modelo de leituras de contadores tem um só desfasamento.</translation>
    </message>
    <message>
        <source>1 or 2. Two steps have Windmeijer&apos;s corrected errors.</source>
        <translation>1 ou 2. Com dois passos, os erros têm a correção de Windmeijer.</translation>
    </message>
    <message>
        <source>Instrument lags</source>
        <translation>Desfas. dos instrumentos</translation>
    </message>
    <message>
        <source>The lags of y that serve as instruments.</source>
        <translation>Os desfasamentos de y que servem de instrumentos.</translation>
    </message>
    <message>
        <source>Lags of y</source>
        <translation>Desfasamentos de y</translation>
    </message>
    <message>
        <source>How many lags of y are terms.</source>
        <translation>Quantos desfasamentos de y são termos.</translation>
    </message>
    <message>
        <source>System GMM</source>
        <translation>GMM de sistema</translation>
    </message>
    <message>
        <source>Add the equations in levels (Blundell and Bond) to the differences.</source>
        <translation>Juntar às diferenças as equações em níveis (Blundell e Bond).</translation>
    </message>
    <message>
        <source>Collapse instruments</source>
        <translation>Colapsar instrumentos</translation>
    </message>
    <message>
        <source>One instrument for each lag, not for each lag and period.</source>
        <translation>Um instrumento por desfasamento, e não por desfasamento e período.</translation>
    </message>
    <message>
        <source>Time effects</source>
        <translation>Efeitos temporais</translation>
    </message>
    <message>
        <source>A term for each period. They absorb a price that all share.</source>
        <translation>Um termo por período. Absorvem um preço comum a todos.</translation>
    </message>
    <message>
        <source>Unit or property column</source>
        <translation>Coluna da unidade ou imóvel</translation>
    </message>
    <message>
        <source>The column that names the unit. For reads, property is found by itself.</source>
        <translation>A coluna que identifica a unidade. Nas leituras, property é detetada automaticamente.</translation>
    </message>
    <message>
        <source>Fit each value of this column by itself, in place of rules.</source>
        <translation>Ajustar separadamente cada valor desta coluna, em vez de usar regras.</translation>
    </message>
    <message>
        <source>Reads: preset rules</source>
        <translation>Leituras: regras predefinidas</translation>
    </message>
    <message>
        <source>For reads without a rules table: sydney gives Sydney Water&apos;s 34 segments.</source>
        <translation>Para leituras sem tabela de regras: sydney dá os 34 segmentos da Sydney Water.</translation>
    </message>
    <message>
        <source>Reads: dwelling groups</source>
        <translation>Leituras: grupos de alojamentos</translation>
    </message>
    <message>
        <source>For reads: the columns that make the dwelling forecast&apos;s groups (default: group, if there is one).</source>
        <translation>Para leituras: as colunas que formam os grupos da previsão de alojamentos (predefinição: group, se existir).</translation>
    </message>
    <message>
        <source>Reads: quarters held out</source>
        <translation>Leituras: trimestres reservados</translation>
    </message>
    <message>
        <source>For reads: the last quarters are left out of the fit, to test the hindcast.</source>
        <translation>Para leituras: os últimos trimestres ficam fora do ajustamento, para testar a retroprevisão.</translation>
    </message>
    <message>
        <source>Reads: first month of the year</source>
        <translation>Leituras: primeiro mês do ano</translation>
    </message>
    <message>
        <source>For reads: where each year of past weather starts.</source>
        <translation>Para leituras: onde começa cada ano de meteorologia passada.</translation>
    </message>
    <message>
        <source>Reads: start column</source>
        <translation>Leituras: coluna do início</translation>
    </message>
    <message>
        <source>For reads: the date of the read before, where it is not called start.</source>
        <translation>Para leituras: a data da leitura anterior, quando não se chama start.</translation>
    </message>
    <message>
        <source>Reads: end column</source>
        <translation>Leituras: coluna do fim</translation>
    </message>
    <message>
        <source>For reads: the date of the read, where it is not called end.</source>
        <translation>Para leituras: a data da leitura, quando não se chama end.</translation>
    </message>
    <message>
        <source>Reads: volume column</source>
        <translation>Leituras: coluna do volume</translation>
    </message>
    <message>
        <source>For reads: the water used, where it is not called volume.</source>
        <translation>Para leituras: a água consumida, quando não se chama volume.</translation>
    </message>
    <message>
        <source>Ready panel: y</source>
        <translation>Painel pronto: y</translation>
    </message>
    <message>
        <source>The column to explain, or log(COL). Without it the data is taken as meter reads.</source>
        <translation>A coluna a explicar, ou log(COL). Sem ela, os dados são considerados leituras de contadores.</translation>
    </message>
    <message>
        <source>Ready panel: x</source>
        <translation>Painel pronto: x</translation>
    </message>
    <message>
        <source>Regressors, each its own instrument: COL, log(COL) or lag(COL,1).</source>
        <translation>Regressores, cada um instrumento de si próprio: COL, log(COL) ou lag(COL,1).</translation>
    </message>
    <message>
        <source>Ready panel: period column</source>
        <translation>Painel pronto: coluna do período</translation>
    </message>
    <message>
        <source>Whole numbers, years, dates, or quarters such as 2024Q1.</source>
        <translation>Números inteiros, anos, datas, ou trimestres como 2024Q1.</translation>
    </message>
    <message>
        <source>Ready panel: test as equal</source>
        <translation>Painel pronto: testar igualdade</translation>
    </message>
    <message>
        <source>Two terms, for a Wald test that they are equal.</source>
        <translation>Dois termos, para um teste de Wald à sua igualdade.</translation>
    </message>
    <message>
        <source>Ready panel: constant</source>
        <translation>Painel pronto: constante</translation>
    </message>
    <message>
        <source>Give system GMM&apos;s levels a constant. Meter reads always have one.</source>
        <translation>Dar uma constante aos níveis do GMM de sistema. As leituras de contadores têm-na sempre.</translation>
    </message>
    <message>
        <source>Name two terms.</source>
        <translation>Indique dois termos.</translation>
    </message>
    <message>
        <source>Year (l/property/day)</source>
        <translation>Ano (l/imóvel/dia)</translation>
    </message>
    <message>
        <source>Jan to Mar</source>
        <translation>Jan. a mar.</translation>
    </message>
    <message>
        <source>Apr to Jun</source>
        <translation>Abr. a jun.</translation>
    </message>
    <message>
        <source>Jul to Sep</source>
        <translation>Jul. a set.</translation>
    </message>
    <message>
        <source>Oct to Dec</source>
        <translation>Out. a dez.</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>Leituras</translation>
    </message>
    <message>
        <source>Zero reads</source>
        <translation>Leituras nulas</translation>
    </message>
    <message>
        <source>Overlapping</source>
        <translation>Sobrepostas</translation>
    </message>
    <message>
        <source>Unusable</source>
        <translation>Inutilizáveis</translation>
    </message>
    <message>
        <source>Properties forecast</source>
        <translation>Imóveis previstos</translation>
    </message>
    <message>
        <source>Smearing factor</source>
        <translation>Fator de smearing</translation>
    </message>
    <message>
        <source>Persistence is 1 or more in size.</source>
        <translation>A persistência é 1 ou mais em valor absoluto.</translation>
    </message>
    <message>
        <source>%1 properties have fewer than five whole quarters, so they are not forecast.</source>
        <translation>%1 imóveis têm menos de cinco trimestres completos, pelo que não são previstos.</translation>
    </message>
    <message>
        <source>These are not meter reads, which have the columns property, start, end and volume.</source>
        <translation>Estes dados não são leituras de contadores, que têm as colunas property, start, end e volume.</translation>
    </message>
    <message>
        <source>For a panel that is ready to fit, give the options id, time and y. For reads under other headings, give start, end and volume.</source>
        <translation>Para um painel pronto a ajustar, indique as opções id, time e y. Para leituras com outros cabeçalhos, indique start, end e volume.</translation>
    </message>
    <message>
        <source>Most reads start the day after the last one ended, so both dates count as days of use.</source>
        <translation>A maioria das leituras começa no dia a seguir ao fim da anterior, pelo que ambas as datas contam como dias de consumo.</translation>
    </message>
    <message>
        <source>%1 reads name no property, and are left out.</source>
        <translation>%1 leituras não indicam imóvel, e são excluídas.</translation>
    </message>
    <message>
        <source>Reads that are blank, negative or of no length are left out: %1, of which this is one.</source>
        <translation>As leituras em branco, negativas ou de duração nula são excluídas: %1, entre as quais esta.</translation>
    </message>
    <message>
        <source>Correct their dates and volumes.</source>
        <translation>Corrija as suas datas e volumes.</translation>
    </message>
    <message>
        <source>Reads that overlap an earlier read of their property are left out: %1, of which this is one.</source>
        <translation>As leituras que se sobrepõem a uma anterior do mesmo imóvel são excluídas: %1, entre as quais esta.</translation>
    </message>
    <message>
        <source>Remove repeated bills, and give a second meter its own property.</source>
        <translation>Remova as faturas repetidas, e trate um segundo contador como outro imóvel.</translation>
    </message>
    <message>
        <source>Reads of zero have no logarithm and are left out: %1, of which this is one.</source>
        <translation>As leituras nulas não têm logaritmo e são excluídas: %1, entre as quais esta.</translation>
    </message>
    <message>
        <source>There is no usable read.</source>
        <translation>Não há nenhuma leitura utilizável.</translation>
    </message>
    <message>
        <source>Check the dates and volumes.</source>
        <translation>Verifique as datas e os volumes.</translation>
    </message>
    <message>
        <source>Quarter starting</source>
        <translation>Início do trimestre</translation>
    </message>
    <message>
        <source>Days read</source>
        <translation>Dias lidos</translation>
    </message>
    <message>
        <source>Volume (m³)</source>
        <translation>Volume (m³)</translation>
    </message>
    <message>
        <source>Use (l/day)</source>
        <translation>Consumo (l/dia)</translation>
    </message>
    <message>
        <source>Whole quarter</source>
        <translation>Trimestre completo</translation>
    </message>
    <message>
        <source>A forecast takes rises and falls to act alike.</source>
        <translation>A previsão considera que subidas e descidas atuam da mesma forma.</translation>
    </message>
    <message>
        <source>The price only ever fell, so the response to a rise is unknown (segments: %1).</source>
        <translation>O preço só desceu, pelo que se desconhece a resposta a uma subida (segmentos: %1).</translation>
    </message>
    <message>
        <source>The price never fell, so the response to a fall is unknown (segments: %1).</source>
        <translation>O preço nunca desceu, pelo que se desconhece a resposta a uma descida (segmentos: %1).</translation>
    </message>
    <message>
        <source>The time effects absorb the price, so there is no elasticity (segments: %1).</source>
        <translation>Os efeitos temporais absorvem o preço, pelo que não há elasticidade (segmentos: %1).</translation>
    </message>
    <message>
        <source>The price never changed, so there is no elasticity (segments: %1).</source>
        <translation>O preço nunca variou, pelo que não há elasticidade (segmentos: %1).</translation>
    </message>
    <message>
        <source>The other terms stand, and a price scenario can use the published elasticities.</source>
        <translation>Os outros termos mantêm-se válidos, e um cenário de preço pode usar as elasticidades publicadas.</translation>
    </message>
    <message>
        <source>%1 reads lack weather for over a tenth of their days, and are not fitted.</source>
        <translation>%1 leituras não têm meteorologia em mais de um décimo dos seus dias, e não entram no ajustamento.</translation>
    </message>
    <message>
        <source>Extend the weather table.</source>
        <translation>Prolongue a tabela de meteorologia.</translation>
    </message>
    <message>
        <source>%1 reads have no price for the quarter before, and are not fitted.</source>
        <translation>%1 leituras não têm preço para o trimestre anterior, e não entram no ajustamento.</translation>
    </message>
    <message>
        <source>Start the prices table earlier.</source>
        <translation>Comece a tabela de preços mais cedo.</translation>
    </message>
    <message>
        <source>There is no prices table, so the model has no response to price.</source>
        <translation>Não há tabela de preços, pelo que o modelo não responde ao preço.</translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation>Persistência</translation>
    </message>
    <message>
        <source>Elasticity, rise</source>
        <translation>Elasticidade, subida</translation>
    </message>
    <message>
        <source>Its standard error</source>
        <translation>O seu erro-padrão</translation>
    </message>
    <message>
        <source>Elasticity, fall</source>
        <translation>Elasticidade, descida</translation>
    </message>
    <message>
        <source>p that they are equal</source>
        <translation>p da igualdade</translation>
    </message>
    <message>
        <source>Coefficient, rise</source>
        <translation>Coeficiente, subida</translation>
    </message>
    <message>
        <source>Coefficient, fall</source>
        <translation>Coeficiente, descida</translation>
    </message>
    <message>
        <source>Mean price</source>
        <translation>Preço médio</translation>
    </message>
    <message>
        <source>Last price</source>
        <translation>Último preço</translation>
    </message>
    <message>
        <source>%1 values of %2 are 0 or less, and have no logarithm.</source>
        <translation>%1 valores de %2 são iguais ou inferiores a 0, e não têm logaritmo.</translation>
    </message>
    <message>
        <source>They count as gaps.</source>
        <translation>Contam como lacunas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a period.</source>
        <translation>&quot;%1&quot; não é um período.</translation>
    </message>
    <message>
        <source>Use whole numbers, years, dates, or quarters such as 2024Q1.</source>
        <translation>Use números inteiros, anos, datas, ou trimestres como 2024Q1.</translation>
    </message>
    <message>
        <source>The periods span over %1 steps.</source>
        <translation>Os períodos abrangem mais de %1 passos.</translation>
    </message>
    <message>
        <source>Look for a mistyped one, or number them 1, 2, 3…</source>
        <translation>Procure um mal escrito, ou numere-os 1, 2, 3…</translation>
    </message>
    <message>
        <source>%1 of the %2 periods have no rows at all, and no lag reaches across them.</source>
        <translation>%1 dos %2 períodos não têm nenhuma linha, e nenhum desfasamento os transpõe.</translation>
    </message>
    <message>
        <source>If there is no real gap, number the periods 1, 2, 3…</source>
        <translation>Se não há uma lacuna real, numere os períodos 1, 2, 3…</translation>
    </message>
    <message>
        <source>%1 units by %2 periods is too large a panel.</source>
        <translation>Um painel de %1 unidades por %2 períodos é demasiado grande.</translation>
    </message>
    <message>
        <source>Check the options id and time.</source>
        <translation>Verifique as opções id e time.</translation>
    </message>
    <message>
        <source>%1 already has a row for %2, in row %3.</source>
        <translation>%1 já tem uma linha para %2, na linha %3.</translation>
    </message>
    <message>
        <source>Remove one of the two, or check the options id and time.</source>
        <translation>Remova uma das duas, ou verifique as opções id e time.</translation>
    </message>
    <message>
        <source>%1 rows lack a unit or a period, and are left out.</source>
        <translation>%1 linhas não têm unidade ou período, e são excluídas.</translation>
    </message>
    <message>
        <source>%1 cannot be its own instrument.</source>
        <translation>%1 não pode ser instrumento de si próprio.</translation>
    </message>
    <message>
        <source>Take it out of x. The option lags adds lags of y.</source>
        <translation>Retire-o de x. A opção lags adiciona desfasamentos de y.</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(em branco)</translation>
    </message>
    <message>
        <source>There is no term &quot;%1&quot; to test.</source>
        <translation>Não existe o termo &quot;%1&quot; para testar.</translation>
    </message>
    <message>
        <source>There are no indexes.</source>
        <translation>Não há índices.</translation>
    </message>
    <message>
        <source>Add the clients, the census or the pipes.</source>
        <translation>Adicione os clientes, os censos ou as condutas.</translation>
    </message>
    <message>
        <source>Give a column of numbers for each index.</source>
        <translation>Indique uma coluna de números por índice.</translation>
    </message>
    <message>
        <source>No factor correlates strongly enough to predict: %1.</source>
        <translation>Nenhum fator tem correlação suficiente para prever: %1.</translation>
    </message>
    <message>
        <source>Each index needs a name of its own.</source>
        <translation>Cada índice precisa de um nome só seu.</translation>
    </message>
    <message>
        <source>Name it, or remove the row.</source>
        <translation>Dê-lhe um nome, ou remova a linha.</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Numerator</source>
        <translation>Numerador</translation>
    </message>
    <message>
        <source>Denominator</source>
        <translation>Denominador</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Previsto</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Baixo</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distância</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Group mean</source>
        <translation>Média do grupo</translation>
    </message>
    <message>
        <source>Mean of all areas</source>
        <translation>Média de todas as áreas</translation>
    </message>
    <message>
        <source>Standard deviations</source>
        <translation>Desvios-padrão</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Áreas</translation>
    </message>
    <message>
        <source>Residual SD</source>
        <translation>DP residual</translation>
    </message>
    <message>
        <source>Leave-one-out error</source>
        <translation>Erro de validação cruzada</translation>
    </message>
    <message>
        <source>The same, of the mean</source>
        <translation>O mesmo, da média</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Extrapolado</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>most areas lack it</source>
        <translation>falta na maioria das áreas</translation>
    </message>
    <message>
        <source>These areas lack one of the %1 indexes, so they have no such factors: %2.</source>
        <translation>Falta a estas áreas um dos índices %1, pelo que não têm esses fatores: %2.</translation>
    </message>
    <message>
        <source>Fill in the blanks, or leave that index out.</source>
        <translation>Preencha os valores em branco, ou exclua esse índice.</translation>
    </message>
    <message>
        <source>The %1 indexes allow only %2 factors.</source>
        <translation>Os índices %1 só permitem %2 fatores.</translation>
    </message>
    <message>
        <source>Ask for fewer.</source>
        <translation>Peça menos.</translation>
    </message>
    <message>
        <source>The %1 indexes have no KMO: %2 areas are too few for %3 indexes, or none of them correlate.</source>
        <translation>Os índices %1 não têm KMO: %2 áreas são poucas para %3 índices, ou estes não se correlacionam.</translation>
    </message>
    <message>
        <source>Add areas, or use fewer indexes.</source>
        <translation>Adicione áreas, ou use menos índices.</translation>
    </message>
    <message>
        <source>The %1 factors explain %2% of the variance with KMO %3, short of what is wanted, and no weak index is left to drop.</source>
        <translation>Os fatores %1 explicam %2% da variância com KMO %3, aquém do pretendido, e não resta nenhum índice fraco para excluir.</translation>
    </message>
    <message>
        <source>it is constant</source>
        <translation>é constante</translation>
    </message>
    <message>
        <source>it follows from earlier indexes</source>
        <translation>decorre de índices anteriores</translation>
    </message>
    <message>
        <source>Left out of the %1 factors: %2.</source>
        <translation>Excluídos dos fatores %1: %2.</translation>
    </message>
    <message>
        <source>it loads weakly</source>
        <translation>tem peso fatorial fraco</translation>
    </message>
    <message>
        <source>There are no %1 factors, as %2 indexes vary over %3 eligible areas.</source>
        <translation>Não há fatores %1, pois %2 índices variam em %3 áreas elegíveis.</translation>
    </message>
    <message>
        <source>Factors need at least two indexes and three areas.</source>
        <translation>Os fatores exigem pelo menos dois índices e três áreas.</translation>
    </message>
    <message>
        <source>There is no pattern for the scenario &quot;%1&quot;.</source>
        <translation>Não há padrão para o cenário &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Choose another scenario.</source>
        <translation>Escolha outro cenário.</translation>
    </message>
    <message>
        <source>%1 connections</source>
        <translation>%1 ramais</translation>
    </message>
    <message>
        <source>no clients</source>
        <translation>sem clientes</translation>
    </message>
    <message>
        <source>%1% domestic clients</source>
        <translation>%1% de clientes domésticos</translation>
    </message>
    <message>
        <source>%1 l/client/day</source>
        <translation>%1 l/cliente/dia</translation>
    </message>
    <message>
        <source>Not eligible for some or all factors: %1.</source>
        <translation>Não elegíveis para alguns ou todos os fatores: %1.</translation>
    </message>
    <message>
        <source>The option all-areas uses them anyway.</source>
        <translation>A opção all-areas usa-as mesmo assim.</translation>
    </message>
    <message>
        <source>a numerator</source>
        <translation>um numerador</translation>
    </message>
    <message>
        <source>These indexes were left out: %1. They need %2.</source>
        <translation>Estes índices foram excluídos: %1. Precisam de %2.</translation>
    </message>
    <message>
        <source>Edit the definitions to use the names in the totals table.</source>
        <translation>Edite as definições para usar os nomes da tabela de totais.</translation>
    </message>
    <message>
        <source>The %1 table was not used, as the data is a table of indexes.</source>
        <translation>A tabela %1 não foi usada, pois os dados são uma tabela de índices.</translation>
    </message>
    <message>
        <source>To work indexes out, give a register with a column &quot;connection&quot; as the data.</source>
        <translation>Para calcular índices, indique como dados um cadastro com uma coluna &quot;connection&quot;.</translation>
    </message>
    <message>
        <source>This area is listed twice.</source>
        <translation>Esta área está listada duas vezes.</translation>
    </message>
    <message>
        <source>Keep one row for each area.</source>
        <translation>Mantenha uma linha por área.</translation>
    </message>
    <message>
        <source>There are no areas.</source>
        <translation>Não há áreas.</translation>
    </message>
    <message>
        <source>Give a row for each area and a column for each index.</source>
        <translation>Indique uma linha por área e uma coluna por índice.</translation>
    </message>
    <message>
        <source>These columns are not all numbers, so they were left out: %1.</source>
        <translation>Estas colunas não contêm só números, pelo que foram excluídas: %1.</translation>
    </message>
    <message>
        <source>If one of them should count, correct the cells that hold text.</source>
        <translation>Se alguma deve contar, corrija as células que contêm texto.</translation>
    </message>
    <message>
        <source>This is no category of client.</source>
        <translation>Isto não é uma categoria de cliente.</translation>
    </message>
    <message>
        <source>The client type &quot;%1&quot; is not known.</source>
        <translation>O tipo de cliente &quot;%1&quot; não é conhecido.</translation>
    </message>
    <message>
        <source>Give it a category (%1) in the client-types table.</source>
        <translation>Atribua-lhe uma categoria (%1) na tabela client-types.</translation>
    </message>
    <message>
        <source>Clients of connections that are not in the register were left out: %1.</source>
        <translation>Foram excluídos os clientes de ramais que não constam do cadastro: %1.</translation>
    </message>
    <message>
        <source>Check that both tables spell the connections alike.</source>
        <translation>Verifique se os ramais estão escritos da mesma forma nas duas tabelas.</translation>
    </message>
    <message>
        <source>This connection is listed twice.</source>
        <translation>Este ramal está listado duas vezes.</translation>
    </message>
    <message>
        <source>Keep one row for each connection.</source>
        <translation>Mantenha uma linha por ramal.</translation>
    </message>
    <message>
        <source>Factors of each kind</source>
        <translation>Fatores de cada tipo</translation>
    </message>
    <message>
        <source>How many factors to keep for each kind of index (default: those with an eigenvalue above 1).</source>
        <translation>Quantos fatores reter por tipo de índice (predefinição: os de valor próprio superior a 1).</translation>
    </message>
    <message>
        <source>Drop loadings under</source>
        <translation>Excluir pesos abaixo de</translation>
    </message>
    <message>
        <source>An index that loads less than this on every factor is dropped.</source>
        <translation>Um índice com peso inferior a este em todos os fatores é excluído.</translation>
    </message>
    <message>
        <source>Variance wanted</source>
        <translation>Variância pretendida</translation>
    </message>
    <message>
        <source>The share of variance that the factors should explain.</source>
        <translation>A proporção da variância que os fatores devem explicar.</translation>
    </message>
    <message>
        <source>KMO wanted</source>
        <translation>KMO pretendido</translation>
    </message>
    <message>
        <source>The sampling adequacy that the indexes should reach.</source>
        <translation>A adequação amostral que os índices devem atingir.</translation>
    </message>
    <message>
        <source>Whose consumption variables and patterns to use: all, W, S, WW and so on.</source>
        <translation>O cenário cujas variáveis e padrões de consumo se usam: all, W, S, WW, etc.</translation>
    </message>
    <message>
        <source>Regress if |r| is over</source>
        <translation>Regressão se |r| exceder</translation>
    </message>
    <message>
        <source>A variable is regressed on the factors that correlate with it more than this.</source>
        <translation>A regressão de uma variável usa os fatores cuja correlação com ela excede este valor.</translation>
    </message>
    <message>
        <source>Prediction interval</source>
        <translation>Intervalo de predição</translation>
    </message>
    <message>
        <source>The coverage of the prediction intervals.</source>
        <translation>A cobertura dos intervalos de predição.</translation>
    </message>
    <message>
        <source>Pattern groups</source>
        <translation>Grupos de padrões</translation>
    </message>
    <message>
        <source>How many groups of patterns to make (default: cut at the tree&apos;s widest gap).</source>
        <translation>Quantos grupos de padrões formar (predefinição: cortar no maior salto da árvore).</translation>
    </message>
    <message>
        <source>Cut the tree at</source>
        <translation>Cortar a árvore em</translation>
    </message>
    <message>
        <source>Where to cut the patterns&apos; tree, unless a number of groups is given.</source>
        <translation>Onde cortar a árvore de padrões, salvo se for indicado um número de grupos.</translation>
    </message>
    <message>
        <source>Share census units by</source>
        <translation>Repartir os censos por</translation>
    </message>
    <message>
        <source>How census counts pass to DMAs: by clients, volume or area.</source>
        <translation>Como as contagens dos censos passam para as DMA: por clients, volume ou area.</translation>
    </message>
    <message>
        <source>Tariff levels (m³/month)</source>
        <translation>Escalões (m³/mês)</translation>
    </message>
    <message>
        <source>The monthly volumes at which each further level of domestic use starts.</source>
        <translation>Os volumes mensais em que começa cada novo escalão de consumo doméstico.</translation>
    </message>
    <message>
        <source>Pipe bands (year laid)</source>
        <translation>Classes de condutas (ano)</translation>
    </message>
    <message>
        <source>The last installation year of each band of pipes.</source>
        <translation>O último ano de instalação de cada classe de condutas.</translation>
    </message>
    <message>
        <source>Pipe size bands (mm)</source>
        <translation>Classes de diâmetro (mm)</translation>
    </message>
    <message>
        <source>The largest diameter of each band of pipes.</source>
        <translation>O maior diâmetro de cada classe de condutas.</translation>
    </message>
    <message>
        <source>Fewest connections</source>
        <translation>Mínimo de ramais</translation>
    </message>
    <message>
        <source>A smaller area is not eligible.</source>
        <translation>Uma área menor não é elegível.</translation>
    </message>
    <message>
        <source>Most connections</source>
        <translation>Máximo de ramais</translation>
    </message>
    <message>
        <source>A larger area is not eligible.</source>
        <translation>Uma área maior não é elegível.</translation>
    </message>
    <message>
        <source>Domestic clients over</source>
        <translation>Clientes domésticos acima de</translation>
    </message>
    <message>
        <source>An eligible area has more than this share of domestic clients.</source>
        <translation>Uma área elegível tem mais do que esta proporção de clientes domésticos.</translation>
    </message>
    <message>
        <source>Use under (l/client/day)</source>
        <translation>Consumo até (l/cliente/dia)</translation>
    </message>
    <message>
        <source>For billing indexes, an eligible area uses less than this, in l/client/day.</source>
        <translation>Para os índices de faturação, uma área elegível consome menos do que isto, em l/cliente/dia.</translation>
    </message>
    <message>
        <source>Use every area</source>
        <translation>Usar todas as áreas</translation>
    </message>
    <message>
        <source>Use every area, eligible or not.</source>
        <translation>Usar todas as áreas, elegíveis ou não.</translation>
    </message>
    <message>
        <source>This area&apos;s consumption is given twice.</source>
        <translation>O consumo desta área está indicado duas vezes.</translation>
    </message>
    <message>
        <source>These areas have consumption but no indexes: %1.</source>
        <translation>Estas áreas têm consumo, mas não têm índices: %1.</translation>
    </message>
    <message>
        <source>Check their spelling.</source>
        <translation>Verifique como estão escritas.</translation>
    </message>
    <message>
        <source>Under four areas have consumption for the scenario &quot;%1&quot;, so nothing is predicted.</source>
        <translation>Menos de quatro áreas têm consumo para o cenário &quot;%1&quot;, pelo que nada é previsto.</translation>
    </message>
    <message>
        <source>Add metered areas, or choose another scenario.</source>
        <translation>Adicione áreas com contador, ou escolha outro cenário.</translation>
    </message>
    <message>
        <source>KMO</source>
        <translation>KMO</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Ronda</translation>
    </message>
    <message>
        <source>Indexes</source>
        <translation>Índices</translation>
    </message>
    <message>
        <source>Variance explained</source>
        <translation>Variância explicada</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Adequate</source>
        <translation>Adequado</translation>
    </message>
    <message>
        <source>Then dropped</source>
        <translation>Depois excluído</translation>
    </message>
    <message>
        <source>Eigenvalue</source>
        <translation>Valor próprio</translation>
    </message>
    <message>
        <source>Variance explained, rotated</source>
        <translation>Variância explicada, após rotação</translation>
    </message>
    <message>
        <source>Communality</source>
        <translation>Comunalidade</translation>
    </message>
    <message>
        <source>Left out because</source>
        <translation>Excluído porque</translation>
    </message>
    <message>
        <source>Eligible</source>
        <translation>Elegível</translation>
    </message>
    <message>
        <source>For billing indexes</source>
        <translation>Para índices de faturação</translation>
    </message>
    <message>
        <source>Why not</source>
        <translation>Porque não</translation>
    </message>
    <message>
        <source>Census unit</source>
        <translation>Unidade censitária</translation>
    </message>
    <message>
        <source>Client type</source>
        <translation>Tipo de cliente</translation>
    </message>
    <message>
        <source>Pipes in DMAs that have no connections were left out: %1.</source>
        <translation>Foram excluídas as condutas de DMA sem ramais: %1.</translation>
    </message>
    <message>
        <source>Check the DMAs&apos; spelling.</source>
        <translation>Verifique como estão escritas as DMA.</translation>
    </message>
    <message>
        <source>These materials count as unknown: %1.</source>
        <translation>Estes materiais contam como desconhecidos: %1.</translation>
    </message>
    <message>
        <source>If they are not, write steel, iron, asbestos cement or plastic.</source>
        <translation>Se não o são, escreva steel, iron, asbestos cement ou plastic.</translation>
    </message>
    <message>
        <source>This census unit is listed twice.</source>
        <translation>Esta unidade censitária está listada duas vezes.</translation>
    </message>
    <message>
        <source>Keep one row for each unit.</source>
        <translation>Mantenha uma linha por unidade.</translation>
    </message>
    <message>
        <source>The census lacks these units, so DMAs&apos; counts leave them out: %1.</source>
        <translation>Estas unidades faltam nos censos, pelo que as contagens das DMA as omitem: %1.</translation>
    </message>
    <message>
        <source>Check that the units have the same codes in both tables.</source>
        <translation>Verifique se as unidades têm os mesmos códigos nas duas tabelas.</translation>
    </message>
    <message>
        <source>There is already a total called &quot;%1&quot;.</source>
        <translation>Já existe um total chamado &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Give the census column &quot;%1&quot; another heading.</source>
        <translation>Dê outro cabeçalho à coluna &quot;%1&quot; dos censos.</translation>
    </message>
    <message>
        <source>These domestic connections are in no census unit: %1.</source>
        <translation>Estes ramais domésticos não estão em nenhuma unidade censitária: %1.</translation>
    </message>
    <message>
        <source>Give each a unit, or a position in the same coordinates as the map of units.</source>
        <translation>Dê a cada um uma unidade, ou uma posição nas mesmas coordenadas do mapa de unidades.</translation>
    </message>
    <message>
        <source>Weighting by volume needs the clients&apos; volumes.</source>
        <translation>A ponderação por volume precisa dos volumes dos clientes.</translation>
    </message>
    <message>
        <source>Weighting by area needs a map of the census units.</source>
        <translation>A ponderação por área precisa de um mapa das unidades censitárias.</translation>
    </message>
    <message>
        <source>Add that, or weight by clients.</source>
        <translation>Adicione esses dados, ou pondere por clientes.</translation>
    </message>
    <message>
        <source>These census units were shared by clients instead: %1.</source>
        <translation>Estas unidades censitárias foram, em alternativa, repartidas por clientes: %1.</translation>
    </message>
    <message>
        <source>Check that each has an outline, and its connections have positions.</source>
        <translation>Verifique se cada uma tem contorno, e se os seus ramais têm posição.</translation>
    </message>
    <message>
        <source>Check that their clients have volumes.</source>
        <translation>Verifique se os seus clientes têm volumes.</translation>
    </message>
    <message>
        <source>The data is not daily readings, so nothing was prepared.</source>
        <translation>Os dados não são leituras diárias, pelo que nada foi preparado.</translation>
    </message>
    <message>
        <source>Add surveys or property records, or say that the data is daily.</source>
        <translation>Adicione inquéritos ou registos de imóveis, ou indique que os dados são diários.</translation>
    </message>
    <message>
        <source>The terms were not selected, so there is no path.</source>
        <translation>Não houve seleção de termos, pelo que não há percurso.</translation>
    </message>
    <message>
        <source>Select by AIC or BIC.</source>
        <translation>Selecione por AIC ou BIC.</translation>
    </message>
    <message>
        <source>A model of %1 cannot be applied to an area&apos;s means.</source>
        <translation>Um modelo de %1 não pode ser aplicado às médias de uma área.</translation>
    </message>
    <message>
        <source>Fit the use itself, in litres.</source>
        <translation>Ajuste o próprio consumo, em litros.</translation>
    </message>
    <message>
        <source>There are no sub-zones.</source>
        <translation>Não há subzonas.</translation>
    </message>
    <message>
        <source>Add a table of subzone, zone, status, properties, phc and each driver&apos;s mean.</source>
        <translation>Adicione uma tabela com subzone, zone, status, properties, phc e a média de cada determinante.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is left out of the comparison. %2</source>
        <translation>&quot;%1&quot; é excluído da comparação. %2</translation>
    </message>
    <message>
        <source>The fits that are compared use different rows, so their AIC and BIC do not compare.</source>
        <translation>Os ajustamentos comparados usam linhas diferentes, pelo que os seus AIC e BIC não são comparáveis.</translation>
    </message>
    <message>
        <source>The model&apos;s columns have no gaps.</source>
        <translation>As colunas do modelo não têm lacunas.</translation>
    </message>
    <message>
        <source>There is nothing to fill.</source>
        <translation>Não há nada a preencher.</translation>
    </message>
    <message>
        <source>There is no formula.</source>
        <translation>Não há fórmula.</translation>
    </message>
    <message>
        <source>Give one such as phc ~ adults + children.</source>
        <translation>Indique uma, como phc ~ adults + children.</translation>
    </message>
    <message>
        <source>Estimate (l/home/day)</source>
        <translation>Estimativa (l/fogo/dia)</translation>
    </message>
    <message>
        <source>Share of</source>
        <translation>Proporção de</translation>
    </message>
    <message>
        <source>Mean in the data</source>
        <translation>Média nos dados</translation>
    </message>
    <message>
        <source>%1 holds text such as &quot;%2&quot;, where numbers are needed.</source>
        <translation>%1 contém texto, como &quot;%2&quot;, onde são precisos números.</translation>
    </message>
    <message>
        <source>Choose a column of numbers.</source>
        <translation>Escolha uma coluna de números.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is text in %2, which is otherwise numbers.</source>
        <translation>&quot;%1&quot; é texto em %2, que de resto contém números.</translation>
    </message>
    <message>
        <source>Mend or empty the cell. If the column is a category, write factor(%1).</source>
        <translation>Corrija ou esvazie a célula. Se a coluna é uma categoria, escreva factor(%1).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a metering status.</source>
        <translation>&quot;%1&quot; não é um estado de medição.</translation>
    </message>
    <message>
        <source>Write measured or unmeasured.</source>
        <translation>Escreva measured ou unmeasured.</translation>
    </message>
    <message>
        <source>%1 is blank</source>
        <translation>%1 está em branco</translation>
    </message>
    <message>
        <source>%1 cannot be worked out</source>
        <translation>não é possível calcular %1</translation>
    </message>
    <message>
        <source>%1 cannot be worked out for this row. Rows dropped for that: %2.</source>
        <translation>Não é possível calcular %1 para esta linha. Linhas excluídas por isso: %2.</translation>
    </message>
    <message>
        <source>A logarithm needs a value above zero, and a division a divisor that is not zero.</source>
        <translation>Um logaritmo precisa de um valor superior a zero, e uma divisão de um divisor não nulo.</translation>
    </message>
    <message>
        <source>The category %1 has only one level, &quot;%2&quot;, in the rows that are fitted.</source>
        <translation>A categoria %1 tem um só nível, &quot;%2&quot;, nas linhas ajustadas.</translation>
    </message>
    <message>
        <source>Take it out of the formula, or widen the filter.</source>
        <translation>Retire-a da fórmula, ou alargue o filtro.</translation>
    </message>
    <message>
        <source>%1 has no level &quot;%2&quot; in the rows that are fitted.</source>
        <translation>%1 não tem o nível &quot;%2&quot; nas linhas ajustadas.</translation>
    </message>
    <message>
        <source>To make it a category write factor(%1).</source>
        <translation>Para a tornar uma categoria, escreva factor(%1).</translation>
    </message>
    <message>
        <source>With %1 the model has more than %2 coefficients.</source>
        <translation>Com %1, o modelo tem mais de %2 coeficientes.</translation>
    </message>
    <message>
        <source>Take it out. An identifier explains nothing: cluster the errors by it.</source>
        <translation>Retire esse termo. Um identificador nada explica: use-o para agrupar os erros.</translation>
    </message>
    <message>
        <source>There are fewer rows (%1) than terms (%2: %3).</source>
        <translation>Há menos linhas (%1) do que termos (%2: %3).</translation>
    </message>
    <message>
        <source>Use fewer terms or more rows.</source>
        <translation>Use menos termos ou mais linhas.</translation>
    </message>
    <message>
        <source>%1 rows by %2 terms is too large to fit.</source>
        <translation>%1 linhas por %2 termos é demasiado para ajustar.</translation>
    </message>
    <message>
        <source>Average daily readings to a row for each home and year first.</source>
        <translation>Reduza primeiro as leituras diárias a uma média por habitação e ano.</translation>
    </message>
    <message>
        <source>There are no rows to fit.</source>
        <translation>Não há linhas para ajustar.</translation>
    </message>
    <message>
        <source>No row is left to fit: %1.</source>
        <translation>Não resta nenhuma linha para ajustar: %1.</translation>
    </message>
    <message>
        <source>Widen the filter, fill the gaps or leave out the column that has them.</source>
        <translation>Alargue o filtro, preencha as lacunas ou exclua a coluna que as tem.</translation>
    </message>
    <message>
        <source>Rows dropped: %1 of %2, where %3.</source>
        <translation>Linhas excluídas: %1 de %2, em que %3.</translation>
    </message>
    <message>
        <source>%1 has values too large to fit.</source>
        <translation>%1 tem valores demasiado grandes para ajustar.</translation>
    </message>
    <message>
        <source>Give it in larger units.</source>
        <translation>Use unidades maiores.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primeira</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segunda</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Em falta</translation>
    </message>
    <message>
        <source>Distinct</source>
        <translation>Distintos</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>Zeros</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>DP</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Lower quartile</source>
        <translation>Quartil inferior</translation>
    </message>
    <message>
        <source>Upper quartile</source>
        <translation>Quartil superior</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Repeats row</source>
        <translation>Repete a linha</translation>
    </message>
    <message>
        <source>What is repeated</source>
        <translation>O que se repete</translation>
    </message>
    <message>
        <source>Share of zeros</source>
        <translation>Fração de zeros</translation>
    </message>
    <message>
        <source>Chi-square</source>
        <translation>Qui-quadrado</translation>
    </message>
    <message>
        <source>Cramér&apos;s V</source>
        <translation>V de Cramér</translation>
    </message>
    <message>
        <source>Least expected count</source>
        <translation>Menor contagem esperada</translation>
    </message>
    <message>
        <source>Error if not clustered</source>
        <translation>Erro sem agrupamento</translation>
    </message>
    <message>
        <source>left out by the filter</source>
        <translation>excluídas pelo filtro</translation>
    </message>
    <message>
        <source>Variance inflation</source>
        <translation>Inflação da variância</translation>
    </message>
    <message>
        <source>Widening of the error</source>
        <translation>Aumento do erro</translation>
    </message>
    <message>
        <source>Standardised residual</source>
        <translation>Resíduo padronizado</translation>
    </message>
    <message>
        <source>Leverage</source>
        <translation>Alavancagem</translation>
    </message>
    <message>
        <source>Cook&apos;s distance</source>
        <translation>Distância de Cook</translation>
    </message>
    <message>
        <source>Normal score</source>
        <translation>Quantil normal</translation>
    </message>
    <message>
        <source>Term or statistic</source>
        <translation>Termo ou estatística</translation>
    </message>
    <message>
        <source>± error</source>
        <translation>± erro</translation>
    </message>
    <message>
        <source>%1 is not a test with a yes or no answer.</source>
        <translation>%1 não é um teste com resposta sim ou não.</translation>
    </message>
    <message>
        <source>Compare it with something, as in status == &quot;unmeasured&quot; or adults &gt; 0.</source>
        <translation>Compare-o com algo, como em status == &quot;unmeasured&quot; ou adults &gt; 0.</translation>
    </message>
    <message>
        <source>%1 cannot be used here, or not with that many values.</source>
        <translation>%1 não pode ser usado aqui, ou não com esse número de valores.</translation>
    </message>
    <message>
        <source>The functions are log, log10, log2, log1p, exp, sqrt, abs, is.na and I, each of one value.</source>
        <translation>As funções são log, log10, log2, log1p, exp, sqrt, abs, is.na e I, todas de um só valor.</translation>
    </message>
    <message>
        <source>%1 would be read as a subtraction.</source>
        <translation>%1 seria lido como uma subtração.</translation>
    </message>
    <message>
        <source>Put a year or a date between quotes, as in &quot;2015-16&quot;.</source>
        <translation>Ponha um ano ou uma data entre aspas, como em &quot;2015-16&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a date.</source>
        <translation>%1 não é uma data.</translation>
    </message>
    <message>
        <source>Write it as &quot;2015-04-01&quot;.</source>
        <translation>Escreva-a como &quot;2015-04-01&quot;.</translation>
    </message>
    <message>
        <source>No row has &quot;%1&quot; in %2.</source>
        <translation>Nenhuma linha tem &quot;%1&quot; em %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be compared with %2, which does not hold text.</source>
        <translation>&quot;%1&quot; não pode ser comparado com %2, que não contém texto.</translation>
    </message>
    <message>
        <source>Write a number as 12.5, a year as &quot;2015-16&quot; and a date as &quot;2015-04-01&quot;.</source>
        <translation>Escreva um número como 12.5, um ano como &quot;2015-16&quot; e uma data como &quot;2015-04-01&quot;.</translation>
    </message>
    <message>
        <source>It ends too soon.</source>
        <translation>A expressão está incompleta.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of place at character %2.</source>
        <translation>&quot;%1&quot; está fora do lugar na posição %2.</translation>
    </message>
    <message>
        <source>It is too long.</source>
        <translation>A expressão é demasiado longa.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read. %2</source>
        <translation>Não é possível ler &quot;%1&quot;. %2</translation>
    </message>
    <message>
        <source>Put text between quotes, and a column name that has spaces or signs between `backticks`.</source>
        <translation>Ponha o texto entre aspas, e um nome de coluna com espaços ou sinais entre `acentos graves`.</translation>
    </message>
    <message>
        <source>The formula has more than %1 terms.</source>
        <translation>A fórmula tem mais de %1 termos.</translation>
    </message>
    <message>
        <source>Ask for fewer interactions.</source>
        <translation>Peça menos interações.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 1 to 30.</source>
        <translation>%1 não é um número inteiro de 1 a 30.</translation>
    </message>
    <message>
        <source>Put arithmetic inside I(), as in I(x^0.5).</source>
        <translation>Ponha a aritmética dentro de I(), como em I(x^0.5).</translation>
    </message>
    <message>
        <source>%1 is not a term.</source>
        <translation>%1 não é um termo.</translation>
    </message>
    <message>
        <source>Join columns with + : or *, and put arithmetic inside I(), as in I(a/b).</source>
        <translation>Ligue colunas com + : ou *, e ponha a aritmética dentro de I(), como em I(a/b).</translation>
    </message>
    <message>
        <source>%1 is taken away, but was not there.</source>
        <translation>%1 é retirado, mas não estava presente.</translation>
    </message>
    <message>
        <source>For a subtraction write I(a - b).</source>
        <translation>Para uma subtração, escreva I(a - b).</translation>
    </message>
    <message>
        <source>In a formula ^ asks for interactions, so %1 is just %2.</source>
        <translation>Numa fórmula, ^ pede interações, pelo que %1 é apenas %2.</translation>
    </message>
    <message>
        <source>For a power write I(%1).</source>
        <translation>Para uma potência, escreva I(%1).</translation>
    </message>
    <message>
        <source>Only plain powers are offered, not orthogonal polynomials.</source>
        <translation>Só há potências simples, e não polinómios ortogonais.</translation>
    </message>
    <message>
        <source>Write poly(x, 2, raw = TRUE), or x + I(x^2).</source>
        <translation>Escreva poly(x, 2, raw = TRUE), ou x + I(x^2).</translation>
    </message>
    <message>
        <source>The formula has no ~.</source>
        <translation>A fórmula não tem ~.</translation>
    </message>
    <message>
        <source>Write what is explained, ~, then what explains it: phc ~ adults + type.</source>
        <translation>Escreva o que é explicado, ~, e depois o que o explica: phc ~ adults + type.</translation>
    </message>
    <message>
        <source>%1 cannot explain itself, and is left off the right-hand side.</source>
        <translation>%1 não se pode explicar a si próprio, e é omitido do lado direito.</translation>
    </message>
    <message>
        <source>Take it out of the terms.</source>
        <translation>Retire-o dos termos.</translation>
    </message>
    <message>
        <source>The formula has no terms.</source>
        <translation>A fórmula não tem termos.</translation>
    </message>
    <message>
        <source>Add a column after the ~.</source>
        <translation>Adicione uma coluna a seguir a ~.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; count as different levels.</source>
        <translation>&quot;%1&quot; e &quot;%2&quot; contam como níveis diferentes.</translation>
    </message>
    <message>
        <source>If they are the same, spell them alike.</source>
        <translation>Se são o mesmo, escreva-os da mesma forma.</translation>
    </message>
    <message>
        <source>A category has no maximum to fill its gaps with.</source>
        <translation>Uma categoria não tem máximo com que preencher as lacunas.</translation>
    </message>
    <message>
        <source>Choose interpolate, mean or chained.</source>
        <translation>Escolha interpolate, mean ou chained.</translation>
    </message>
    <message>
        <source>Gaps filled by %1: %2 of %3.</source>
        <translation>Lacunas preenchidas por %1: %2 de %3.</translation>
    </message>
    <message>
        <source>Cells erased where %1: %2.</source>
        <translation>Células apagadas em que %1: %2.</translation>
    </message>
    <message>
        <source>chained equations</source>
        <translation>equações encadeadas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than one weight for %2 concern.</source>
        <translation>&quot;%1&quot; tem mais de um peso no nível de preocupação %2.</translation>
    </message>
    <message>
        <source>Give it the same weight for every method.</source>
        <translation>Dê-lhe o mesmo peso em todos os métodos.</translation>
    </message>
    <message>
        <source>%1 has no score for &quot;%2&quot; at %3 concern.</source>
        <translation>%1 não tem pontuação para &quot;%2&quot; no nível de preocupação %3.</translation>
    </message>
    <message>
        <source>Score every method against every criterion.</source>
        <translation>Pontue todos os métodos em todos os critérios.</translation>
    </message>
    <message>
        <source>Acceptance by stakeholders</source>
        <translation>Aceitação pelas partes interessadas</translation>
    </message>
    <message>
        <source>Explicit treatment of uncertainty</source>
        <translation>Tratamento explícito da incerteza</translation>
    </message>
    <message>
        <source>Underpinned by valid data</source>
        <translation>Assente em dados válidos</translation>
    </message>
    <message>
        <source>Transparency and clarity</source>
        <translation>Transparência e clareza</translation>
    </message>
    <message>
        <source>Appropriate to level of risk</source>
        <translation>Adequado ao nível de risco</translation>
    </message>
    <message>
        <source>Logical and theoretical approach</source>
        <translation>Abordagem lógica e teórica</translation>
    </message>
    <message>
        <source>Empirical validation</source>
        <translation>Validação empírica</translation>
    </message>
    <message>
        <source>Explicit treatment of what explains use</source>
        <translation>Tratamento explícito do que explica o consumo</translation>
    </message>
    <message>
        <source>Flexibility for new scenarios</source>
        <translation>Flexibilidade para novos cenários</translation>
    </message>
    <message>
        <source>Regression models</source>
        <translation>Modelos de regressão</translation>
    </message>
    <message>
        <source>Micro-component models</source>
        <translation>Modelos de microcomponentes</translation>
    </message>
    <message>
        <source>Major consumption groups</source>
        <translation>Grandes grupos de consumo</translation>
    </message>
    <message>
        <source>Variable flow methods</source>
        <translation>Métodos de caudal variável</translation>
    </message>
    <message>
        <source>Trend-based models</source>
        <translation>Modelos de tendência</translation>
    </message>
    <message>
        <source>Micro-simulation</source>
        <translation>Microssimulação</translation>
    </message>
    <message>
        <source>Proxies of consumption</source>
        <translation>Indicadores indiretos</translation>
    </message>
    <message>
        <source>Per capita methods</source>
        <translation>Métodos de capitação</translation>
    </message>
    <message>
        <source>Existing study data</source>
        <translation>Dados de estudos prévios</translation>
    </message>
    <message>
        <source>Weighted score</source>
        <translation>Pontuação ponderada</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Ordem</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Avaliação</translation>
    </message>
    <message>
        <source>%1 is left out, as it cannot be forecast.</source>
        <translation>%1 é excluído, pois não pode ser previsto.</translation>
    </message>
    <message>
        <source>The formula has no category %1, so its reference is not used.</source>
        <translation>A fórmula não tem a categoria %1, pelo que a sua referência não é usada.</translation>
    </message>
    <message>
        <source>%1 follows exactly from %2, so it is dropped.</source>
        <translation>%1 decorre exatamente de %2, pelo que é excluído.</translation>
    </message>
    <message>
        <source>%1 is the same in every row that is fitted, so it is dropped.</source>
        <translation>%1 é igual em todas as linhas ajustadas, pelo que é excluído.</translation>
    </message>
    <message>
        <source>The data cannot show its effect apart from the other terms&apos;. Take one of them out.</source>
        <translation>Os dados não permitem separar o seu efeito do dos outros termos. Retire um deles.</translation>
    </message>
    <message>
        <source>Nothing can be estimated from these values.</source>
        <translation>Nada pode ser estimado a partir destes valores.</translation>
    </message>
    <message>
        <source>Check that the terms are not all zero, and that no value is absurdly large.</source>
        <translation>Verifique se os termos não são todos zero, e se nenhum valor é absurdamente grande.</translation>
    </message>
    <message>
        <source>There are as many terms as rows, so the fit has no errors.</source>
        <translation>Há tantos termos como linhas, pelo que o ajustamento não tem erros.</translation>
    </message>
    <message>
        <source>Errors are clustered by %1, which is blank here.</source>
        <translation>Os erros são agrupados por %1, que aqui está em branco.</translation>
    </message>
    <message>
        <source>Fill it in, or filter with !is.na(%1).</source>
        <translation>Preencha o valor, ou filtre com !is.na(%1).</translation>
    </message>
    <message>
        <source>%1 has one value, and so makes one cluster.</source>
        <translation>%1 tem um só valor, pelo que forma um só grupo.</translation>
    </message>
    <message>
        <source>Cluster by the property.</source>
        <translation>Agrupe pelo imóvel.</translation>
    </message>
    <message>
        <source>With only %1 clusters the errors are unreliable.</source>
        <translation>Com apenas %1 grupos, os erros não são fiáveis.</translation>
    </message>
    <message>
        <source>Cluster by something finer, such as the property.</source>
        <translation>Agrupe por algo mais fino, como o imóvel.</translation>
    </message>
    <message>
        <source>Rows left out by the filter: %1 of %2.</source>
        <translation>Linhas excluídas pelo filtro: %1 de %2.</translation>
    </message>
    <message>
        <source>This column of the readings is not used.</source>
        <translation>Esta coluna das leituras não é usada.</translation>
    </message>
    <message>
        <source>A flag is a column of yes and no, or a name in a column called flags.</source>
        <translation>Uma sinalização é uma coluna de yes e no, ou um nome numa coluna chamada flags.</translation>
    </message>
    <message>
        <source>No reading has the flag &quot;%1&quot;.</source>
        <translation>Nenhuma leitura tem a sinalização &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Sinalizações</translation>
    </message>
    <message>
        <source>Mean (l/day)</source>
        <translation>Média (l/dia)</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Excluídas</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regra</translation>
    </message>
    <message>
        <source>Share of the year</source>
        <translation>Fração do ano</translation>
    </message>
    <message>
        <source>Readings kept: %1 of %2.</source>
        <translation>Leituras mantidas: %1 de %2.</translation>
    </message>
    <message>
        <source>The table of what was removed says why. Check that the files name properties alike.</source>
        <translation>A tabela do que foi removido indica porquê. Verifique se os ficheiros identificam os imóveis da mesma forma.</translation>
    </message>
    <message>
        <source>Homes use %1 litres a day on average, which is hard to believe.</source>
        <translation>As habitações consomem em média %1 litros por dia, o que é pouco credível.</translation>
    </message>
    <message>
        <source>Give one reading for each property and day, in litres.</source>
        <translation>Indique uma leitura por imóvel e dia, em litros.</translation>
    </message>
    <message>
        <source>This property has a record already.</source>
        <translation>Este imóvel já tem um registo.</translation>
    </message>
    <message>
        <source>Keep one row for each property. What changes over time belongs in the surveys.</source>
        <translation>Mantenha uma linha por imóvel. O que muda ao longo do tempo pertence aos inquéritos.</translation>
    </message>
    <message>
        <source>This survey starts before the property&apos;s last one ends. Surveys that do: %1.</source>
        <translation>Este inquérito começa antes de terminar o anterior do imóvel. Inquéritos nessa situação: %1.</translation>
    </message>
    <message>
        <source>The days that they share go to the later one.</source>
        <translation>Os dias em comum são atribuídos ao mais recente.</translation>
    </message>
    <message>
        <source>This survey has no start, or ends before it starts.</source>
        <translation>Este inquérito não tem início, ou termina antes de começar.</translation>
    </message>
    <message>
        <source>Give the first and last days on which its answers hold.</source>
        <translation>Indique o primeiro e o último dia em que as respostas são válidas.</translation>
    </message>
    <message>
        <source>This column must hold dates, and this is not one.</source>
        <translation>Esta coluna tem de conter datas, e isto não é uma data.</translation>
    </message>
    <message>
        <source>Write each as 2015-04-01 or 01/04/2015.</source>
        <translation>Escreva cada uma como 2015-04-01 ou 01/04/2015.</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;.</source>
        <translation>--%1 não pode ser &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>It takes %1.</source>
        <translation>Aceita %1.</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>um número de %1 a %2</translation>
    </message>
    <message>
        <source>COLUMN=METHOD, such as rateable_value=mean:type</source>
        <translation>COLUMN=METHOD, como rateable_value=mean:type</translation>
    </message>
    <message>
        <source>a group only after mean</source>
        <translation>um grupo apenas a seguir a mean</translation>
    </message>
    <message>
        <source>COLUMN if TEST, such as showers if showers == 0</source>
        <translation>COLUMN if TEST, como showers if showers == 0</translation>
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
        <translation>uma proporção das linhas, superior a 0 e no máximo 1</translation>
    </message>
    <message>
        <source>TERM=DRIVER</source>
        <translation>TERM=DRIVER</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustamento</translation>
    </message>
    <message>
        <source>summer rain (mm)</source>
        <translation>chuva de verão (mm)</translation>
    </message>
    <message>
        <source>summer temperature (°C)</source>
        <translation>temperatura de verão (°C)</translation>
    </message>
    <message>
        <source>summer sunshine (hours)</source>
        <translation>insolação de verão (horas)</translation>
    </message>
    <message>
        <source>Residual degrees of freedom</source>
        <translation>Graus de liberdade residuais</translation>
    </message>
    <message>
        <source>Residual sum of squares</source>
        <translation>Soma dos quadrados dos resíduos</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>The formula has no term &quot;%1&quot;.</source>
        <translation>A fórmula não tem o termo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>No home is unmeasured in one year and measured later.</source>
        <translation>Nenhuma habitação está sem contador num ano e com contador mais tarde.</translation>
    </message>
    <message>
        <source>This validation needs homes that gained a meter while they were monitored.</source>
        <translation>Esta validação precisa de habitações que passaram a ter contador enquanto eram monitorizadas.</translation>
    </message>
    <message>
        <source>Years from metering</source>
        <translation>Anos desde o contador</translation>
    </message>
    <message>
        <source>Lower whisker</source>
        <translation>Bigode inferior</translation>
    </message>
    <message>
        <source>Upper whisker</source>
        <translation>Bigode superior</translation>
    </message>
    <message>
        <source>A meter coefficient needs a model of unmeasured homes alone.</source>
        <translation>O coeficiente do contador exige um modelo só de habitações sem contador.</translation>
    </message>
    <message>
        <source>Filter with %1 == &quot;unmeasured&quot;.</source>
        <translation>Filtre com %1 == &quot;unmeasured&quot;.</translation>
    </message>
    <message>
        <source>No measured home has every value that the model needs.</source>
        <translation>Nenhuma habitação com contador tem todos os valores de que o modelo precisa.</translation>
    </message>
    <message>
        <source>Keep measured homes in the data, and leave them out of the fit with the filter.</source>
        <translation>Mantenha nos dados as habitações com contador, e exclua-as do ajustamento com o filtro.</translation>
    </message>
    <message>
        <source>Measured rows</source>
        <translation>Linhas com contador</translation>
    </message>
    <message>
        <source>Observed mean</source>
        <translation>Média observada</translation>
    </message>
    <message>
        <source>Modelled mean</source>
        <translation>Média modelada</translation>
    </message>
    <message>
        <source>The rows that are fitted have fewer than two values of %1.</source>
        <translation>As linhas ajustadas têm menos de dois valores de %1.</translation>
    </message>
    <message>
        <source>This validation fits some and predicts the rest, so it needs at least two.</source>
        <translation>Esta validação ajusta a uns e prevê os restantes, pelo que precisa de pelo menos dois.</translation>
    </message>
    <message>
        <source>No row that is fitted is in %1.</source>
        <translation>Nenhuma linha ajustada pertence a %1.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>Share of rows</source>
        <translation>Fração das linhas</translation>
    </message>
    <message>
        <source>A sample of %1 of the rows has fewer rows (%2) than there are terms (%3).</source>
        <translation>Uma amostra de %1 das linhas tem menos linhas (%2) do que termos (%3).</translation>
    </message>
    <message>
        <source>Use a larger fraction.</source>
        <translation>Use uma fração maior.</translation>
    </message>
    <message>
        <source>No row of another year can be predicted from these years.</source>
        <translation>Nenhuma linha de outro ano pode ser prevista a partir destes anos.</translation>
    </message>
    <message>
        <source>Leave some years out, and keep the year out of the formula&apos;s categories.</source>
        <translation>Deixe alguns anos de fora, e não inclua o ano nas categorias da fórmula.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Amostra</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>Erro (%)</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>Rows not predicted</source>
        <translation>Linhas não previstas</translation>
    </message>
    <message>
        <source>Seasons cannot be compared for %1.</source>
        <translation>Não é possível comparar as estações para %1.</translation>
    </message>
    <message>
        <source>Rows left out of the seasons&apos; fits for lacking one: %1.</source>
        <translation>Linhas excluídas dos ajustamentos sazonais por lhes faltar uma estação: %1.</translation>
    </message>
    <message>
        <source>Their mean</source>
        <translation>A sua média</translation>
    </message>
    <message>
        <source>Whole year</source>
        <translation>Ano inteiro</translation>
    </message>
    <message>
        <source>This sub-zone has no usable %1.</source>
        <translation>Esta subzona não tem um valor utilizável de %1.</translation>
    </message>
    <message>
        <source>Fill it in, or take the row out.</source>
        <translation>Preencha-o, ou retire a linha.</translation>
    </message>
    <message>
        <source>This row lacks its sub-zone, zone or status, or clashes with another.</source>
        <translation>Esta linha não tem subzona, zona ou estado, ou entra em conflito com outra.</translation>
    </message>
    <message>
        <source>Give each sub-zone one zone, and one row for each status.</source>
        <translation>Dê a cada subzona uma só zona, e uma linha por estado.</translation>
    </message>
    <message>
        <source>Sub-zone</source>
        <translation>Subzona</translation>
    </message>
    <message>
        <source>Observed (l/home/day)</source>
        <translation>Observado (l/fogo/dia)</translation>
    </message>
    <message>
        <source>Modelled (l/home/day)</source>
        <translation>Modelado (l/fogo/dia)</translation>
    </message>
    <message>
        <source>Residual (l/home/day)</source>
        <translation>Resíduo (l/fogo/dia)</translation>
    </message>
    <message>
        <source>Residual (%)</source>
        <translation>Resíduo (%)</translation>
    </message>
    <message>
        <source>Raw use</source>
        <translation>Consumo bruto</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Decisão</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Período</translation>
    </message>
    <message>
        <source>Months left blank because their record has too little else to replace them from: %1.</source>
        <translation>Meses deixados em branco porque o seu registo não tem dados suficientes para os substituir: %1.</translation>
    </message>
    <message>
        <source>Keep or drop them.</source>
        <translation>Mantenha-os ou exclua-os.</translation>
    </message>
    <message>
        <source>Decisions that have no effect because their month is not flagged: %1.</source>
        <translation>Decisões sem efeito porque o seu mês não está sinalizado: %1.</translation>
    </message>
    <message>
        <source>They apply again under options that flag it.</source>
        <translation>Voltam a aplicar-se com opções que o sinalizem.</translation>
    </message>
    <message>
        <source>Decisions need the columns location, month and decision.</source>
        <translation>As decisões precisam das colunas location, month e decision.</translation>
    </message>
    <message>
        <source>Start from the screening&apos;s own table of decisions.</source>
        <translation>Parta da tabela de decisões da própria triagem.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a decision.</source>
        <translation>&quot;%1&quot; não é uma decisão.</translation>
    </message>
    <message>
        <source>This decision has no location or no month.</source>
        <translation>Esta decisão não tem local ou não tem mês.</translation>
    </message>
    <message>
        <source>An earlier row decides this month differently.</source>
        <translation>Uma linha anterior decide este mês de outra forma.</translation>
    </message>
    <message>
        <source>Load the data again, as billing records.</source>
        <translation>Carregue de novo os dados, como registos de faturação.</translation>
    </message>
    <message>
        <source>The bills need a column of locations, as text.</source>
        <translation>As faturas precisam de uma coluna de locais, como texto.</translation>
    </message>
    <message>
        <source>The bills need a column of months, as dates.</source>
        <translation>As faturas precisam de uma coluna de meses, como datas.</translation>
    </message>
    <message>
        <source>The bills need a column of use, as numbers.</source>
        <translation>As faturas precisam de uma coluna de consumo, como números.</translation>
    </message>
    <message>
        <source>The days of a bill must be a number.</source>
        <translation>Os dias de uma fatura têm de ser um número.</translation>
    </message>
    <message>
        <source>Use (US gal/d)</source>
        <translation>Consumo (US gal/d)</translation>
    </message>
    <message>
        <source>Seasonal</source>
        <translation>Sazonal</translation>
    </message>
    <message>
        <source>Cook&apos;s D</source>
        <translation>D de Cook</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Substituição</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Limiar</translation>
    </message>
    <message>
        <source>k</source>
        <translation>k</translation>
    </message>
    <message>
        <source>Screened</source>
        <translation>Triados</translation>
    </message>
    <message>
        <source>Their bills</source>
        <translation>Suas faturas</translation>
    </message>
    <message>
        <source>Untestable</source>
        <translation>Não testáveis</translation>
    </message>
    <message>
        <source>Locations flagged</source>
        <translation>Locais sinalizados</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Escolhido</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Rows read</source>
        <translation>Linhas lidas</translation>
    </message>
    <message>
        <source>Rows with no location or month or use: left out</source>
        <translation>Linhas sem local, mês ou consumo: excluídas</translation>
    </message>
    <message>
        <source>Exact repeats of another bill: dropped</source>
        <translation>Repetições exatas de outra fatura: excluídas</translation>
    </message>
    <message>
        <source>Negative bills: listed apart and left out</source>
        <translation>Faturas negativas: listadas à parte e excluídas</translation>
    </message>
    <message>
        <source>Bills added to another of the same period</source>
        <translation>Faturas somadas a outra do mesmo período</translation>
    </message>
    <message>
        <source>Billing periods that remain</source>
        <translation>Períodos de faturação restantes</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Locais</translation>
    </message>
    <message>
        <source>Locations billed monthly</source>
        <translation>Locais com faturação mensal</translation>
    </message>
    <message>
        <source>Locations billed every two months</source>
        <translation>Locais com faturação bimestral</translation>
    </message>
    <message>
        <source>Locations billed quarterly</source>
        <translation>Locais com faturação trimestral</translation>
    </message>
    <message>
        <source>Months most often between two bills</source>
        <translation>Intervalo mais frequente entre faturas, em meses</translation>
    </message>
    <message>
        <source>Locations with two years or more of varying bills</source>
        <translation>Locais com dois ou mais anos de faturas variáveis</translation>
    </message>
    <message>
        <source>Locations with under two years of bills</source>
        <translation>Locais com menos de dois anos de faturas</translation>
    </message>
    <message>
        <source>Locations with nothing but zeros</source>
        <translation>Locais só com zeros</translation>
    </message>
    <message>
        <source>Locations billed the same every time</source>
        <translation>Locais com faturas sempre iguais</translation>
    </message>
    <message>
        <source>Locations that passed the bulk screen</source>
        <translation>Locais retidos na triagem inicial</translation>
    </message>
    <message>
        <source>Those of them judged by the threshold alone</source>
        <translation>Destes, os avaliados só pelo limiar</translation>
    </message>
    <message>
        <source>Locations with a flag</source>
        <translation>Locais com sinalização</translation>
    </message>
    <message>
        <source>Billing periods flagged</source>
        <translation>Períodos de faturação sinalizados</translation>
    </message>
    <message>
        <source>Months a bill</source>
        <translation>Meses por fatura</translation>
    </message>
    <message>
        <source>Bills</source>
        <translation>Faturas</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registo</translation>
    </message>
    <message>
        <source>Flags at a location</source>
        <translation>Sinalizações num local</translation>
    </message>
    <message>
        <source>As billed</source>
        <translation>Faturado</translation>
    </message>
    <message>
        <source>Rows left out for lack of a location, a month or a use: %1.</source>
        <translation>Linhas excluídas por falta de local, mês ou consumo: %1.</translation>
    </message>
    <message>
        <source>Exact repeats dropped: %1.</source>
        <translation>Repetições exatas excluídas: %1.</translation>
    </message>
    <message>
        <source>Bills summed with another of the same period: %1.</source>
        <translation>Faturas somadas a outra do mesmo período: %1.</translation>
    </message>
    <message>
        <source>Negative bills listed apart and left out: %1.</source>
        <translation>Faturas negativas listadas à parte e excluídas: %1.</translation>
    </message>
    <message>
        <source>Records that Cook&apos;s distance cannot judge: %1 short, %2 all zero, %3 constant.</source>
        <translation>Registos que a distância de Cook não pode avaliar: %1 curtos, %2 só com zeros, %3 constantes.</translation>
    </message>
    <message>
        <source>At a threshold of %6, %1 of %2 locations were screened, %3 of them by the threshold alone. Months flagged: %4; locations flagged: %5.</source>
        <translation>Com um limiar de %6, foram triados %1 de %2 locais, %3 dos quais só pelo limiar. Meses sinalizados: %4; locais sinalizados: %5.</translation>
    </message>
    <message>
        <source>No location&apos;s use passes the threshold.</source>
        <translation>O consumo não ultrapassa o limiar em nenhum local.</translation>
    </message>
    <message>
        <source>Check the bills&apos; unit, lower the threshold, or screen all locations.</source>
        <translation>Verifique a unidade das faturas, baixe o limiar, ou faça a triagem de todos os locais.</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Sinalizado</translation>
    </message>
    <message>
        <source>%1, low</source>
        <translation>%1, inferior</translation>
    </message>
    <message>
        <source>%1, high</source>
        <translation>%1, superior</translation>
    </message>
    <message>
        <source>A chart cannot be saved as this kind of file.</source>
        <translation>Não é possível guardar um gráfico neste tipo de ficheiro.</translation>
    </message>
    <message>
        <source>End the name with .png, .svg, .pdf, .csv or .xlsx.</source>
        <translation>Termine o nome em .png, .svg, .pdf, .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>The chart was not saved: %1.</source>
        <translation>O gráfico não foi guardado: %1.</translation>
    </message>
    <message>
        <source>Check that the disk has room and that you may write there.</source>
        <translation>Verifique se há espaço no disco e se pode escrever aí.</translation>
    </message>
    <message>
        <source>Show the chart&apos;s numbers</source>
        <translation>Mostrar os números do gráfico</translation>
    </message>
    <message>
        <source>The chart&apos;s numbers</source>
        <translation>Os números do gráfico</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the picture, or the table when it is shown</source>
        <translation>Copiar a imagem, ou a tabela quando visível</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Save as PNG, SVG, PDF, CSV or a workbook</source>
        <translation>Guardar como PNG, SVG, PDF, CSV ou livro</translation>
    </message>
    <message>
        <source>Export chart</source>
        <translation>Exportar gráfico</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>Imagem (*.png)</translation>
    </message>
    <message>
        <source>Scalable picture (*.svg)</source>
        <translation>Imagem vetorial (*.svg)</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Numbers as CSV (*.csv)</source>
        <translation>Números em CSV (*.csv)</translation>
    </message>
    <message>
        <source>Numbers as a workbook (*.xlsx)</source>
        <translation>Números num livro (*.xlsx)</translation>
    </message>
    <message>
        <source>Tick another scenario to compare with, or add one under Scenarios.</source>
        <translation>Assinale outro cenário para comparar, ou adicione um em Cenários.</translation>
    </message>
    <message>
        <source>In %1 they run from %2 (%3) to %4 %5 (%6).</source>
        <translation>Em %1 vão de %2 (%3) a %4 %5 (%6).</translation>
    </message>
    <message>
        <source>There is no forecast of this for: %1.</source>
        <translation>Não há previsão disto para: %1.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Instead of</source>
        <translation>Em vez de</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>Junta</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Com</translation>
    </message>
    <message>
        <source>Cluster %1</source>
        <translation>Grupo %1</translation>
    </message>
    <message>
        <source>Clusters: %1, cut at %2. Drag the line, or press + or −.</source>
        <translation>Grupos: %1, com corte em %2. Arraste a linha, ou prima + ou −.</translation>
    </message>
    <message>
        <source>Hour of the day</source>
        <translation>Hora do dia</translation>
    </message>
    <message>
        <source>There is no critical period here, because a zone has no peak factor.

Give it one under Planning factors, or choose another planning scenario.</source>
        <translation>Não há aqui período crítico, porque uma zona não tem fator de ponta.

Dê-lhe um em Fatores de planeamento, ou escolha outro cenário de planeamento.</translation>
    </message>
    <message>
        <source>Before the last edit</source>
        <translation>Antes da última edição</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>em %1</translation>
    </message>
    <message>
        <source>before the last edit</source>
        <translation>antes da última edição</translation>
    </message>
    <message>
        <source> (%1%)</source>
        <translation> (%1%)</translation>
    </message>
    <message>
        <source>%1 higher</source>
        <translation>mais %1</translation>
    </message>
    <message>
        <source>%1 lower</source>
        <translation>menos %1</translation>
    </message>
    <message>
        <source>%1 in %2 is %3 %4</source>
        <translation>%1 em %2 é %3 %4</translation>
    </message>
    <message>
        <source>%1: %2 than in %3.</source>
        <translation>%1: %2 do que em %3.</translation>
    </message>
    <message>
        <source>%1: %2 than %3.</source>
        <translation>%1: %2 do que %3.</translation>
    </message>
    <message>
        <source>%1, the same as %2.</source>
        <translation>%1, o mesmo que %2.</translation>
    </message>
    <message>
        <source>The gap is widest in %1, at %2.</source>
        <translation>A diferença é máxima em %1, com %2.</translation>
    </message>
    <message>
        <source>The target removes %1 Ml/d in %2: a promise, not a modelled saving.</source>
        <translation>A meta retira %1 Ml/d em %2: uma promessa, e não uma poupança modelada.</translation>
    </message>
    <message>
        <source>The target adds %1 Ml/d in %2.</source>
        <translation>A meta acrescenta %1 Ml/d em %2.</translation>
    </message>
    <message>
        <source>Stopped. Change anything to start again.</source>
        <translation>Parado. Altere qualquer valor para recomeçar.</translation>
    </message>
    <message>
        <source>There is no forecast yet.

%1 %2

Click a problem in the list below to go to its place.</source>
        <translation>Ainda não há previsão.

%1 %2

Clique num problema da lista abaixo para ir ao local.</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Coord. este</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Coord. norte</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>%1 (chosen)</source>
        <translation>%1 (escolha atual)</translation>
    </message>
    <message>
        <source>As chosen, zone by zone</source>
        <translation>Como escolhido, zona a zona</translation>
    </message>
    <message>
        <source>The %1 largest of %2 zones are drawn.</source>
        <translation>São desenhadas as %1 maiores de %2 zonas.</translation>
    </message>
    <message>
        <source>This cohort has no homes in this scenario.</source>
        <translation>Esta coorte não tem habitações neste cenário.</translation>
    </message>
    <message>
        <source>There are no numbers here to plot over time.</source>
        <translation>Não há aqui números para representar ao longo do tempo.</translation>
    </message>
    <message>
        <source>This column has no numbers to plot yet.</source>
        <translation>Esta coluna ainda não tem números para representar.</translation>
    </message>
    <message>
        <source>The first %1 of %2 series. Filter the table to see others.</source>
        <translation>As primeiras %1 de %2 séries. Filtre a tabela para ver outras.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>a referência</translation>
    </message>
    <message>
        <source>Dashed lines: %1.</source>
        <translation>Linhas tracejadas: %1.</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renomear…</translation>
    </message>
    <message>
        <source>Rename this lab</source>
        <translation>Renomear este laboratório</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete this lab</source>
        <translation>Eliminar este laboratório</translation>
    </message>
    <message>
        <source>Pin the settings that you want to move. The lab is saved with the project, and never changes a scenario.</source>
        <translation>Afixe os parâmetros que pretende variar. O laboratório é guardado com o projeto, e nunca altera um cenário.</translation>
    </message>
    <message>
        <source>Uncertainty fan</source>
        <translation>Leque de incerteza</translation>
    </message>
    <message>
        <source>Make-up</source>
        <translation>Composição</translation>
    </message>
    <message>
        <source>Each cohort</source>
        <translation>Cada coorte</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Lower chart</source>
        <translation>Gráfico inferior</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Novo…</translation>
    </message>
    <message>
        <source>Start another lab</source>
        <translation>Criar outro laboratório</translation>
    </message>
    <message>
        <source>Pin a setting…</source>
        <translation>Afixar parâmetro…</translation>
    </message>
    <message>
        <source>First lab</source>
        <translation>Laboratório 1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Sensitivity lab</source>
        <translation>Lab. de sensibilidade</translation>
    </message>
    <message>
        <source>Move any settings beside large charts, freeze a reference, or sweep one as a family of curves.</source>
        <translation>Varie quaisquer parâmetros junto de gráficos grandes, congele uma referência, ou varra um deles numa família de curvas.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Congelar</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Repor</translation>
    </message>
    <message>
        <source>Make the present curve the reference</source>
        <translation>Tomar a curva atual como referência</translation>
    </message>
    <message>
        <source>Go back to the scenario&apos;s values</source>
        <translation>Voltar aos valores do cenário</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Apresentar</translation>
    </message>
    <message>
        <source>Fill the screen, or stop doing so (F11)</source>
        <translation>Entrar ou sair do ecrã inteiro (F11)</translation>
    </message>
    <message>
        <source>There is no forecast with these values.</source>
        <translation>Não há previsão com estes valores.</translation>
    </message>
    <message>
        <source>A growth forecast never quite matches the homes and people that the company reported in its base year. Rebasing decides what becomes of the gap.</source>
        <translation>Uma previsão de crescimento nunca coincide exatamente com as habitações e as pessoas que a empresa reportou no ano base. O rebaseamento decide o que acontece à diferença.</translation>
    </message>
    <message>
        <source>The upper chart has each option less the chosen one. See which close the gap and which carry it on.</source>
        <translation>O gráfico superior mostra cada opção menos a escolhida. Veja quais eliminam a diferença e quais a prolongam.</translation>
    </message>
    <message>
        <source>Choose each option in turn, and watch demand below.</source>
        <translation>Escolha uma opção de cada vez, e observe a procura em baixo.</translation>
    </message>
    <message>
        <source>Without rebasing, the whole gap arrives as a step in the first year.</source>
        <translation>Sem rebaseamento, toda a diferença surge como um salto no primeiro ano.</translation>
    </message>
    <message>
        <source>Each option less the chosen one</source>
        <translation>Cada opção menos a escolhida</translation>
    </message>
    <message>
        <source>Occupancy: PHC falls while PCC rises</source>
        <translation>Ocupação: o PHC desce e o PCC sobe</translation>
    </message>
    <message>
        <source>Much of a home&apos;s water is shared: the garden, the washing machine, a leak. So a smaller household uses less in all, but more for each person.</source>
        <translation>Grande parte da água de uma habitação é partilhada: o jardim, a máquina de roupa, uma fuga. Por isso, um agregado menor consome menos no total, mas mais por pessoa.</translation>
    </message>
    <message>
        <source>Drag the population error to the left: the same homes now hold fewer people.</source>
        <translation>Arraste o erro da população para a esquerda: as mesmas habitações passam a ter menos pessoas.</translation>
    </message>
    <message>
        <source>Use per home (PHC) falls, and use per head (PCC) rises. Nobody&apos;s habits changed.</source>
        <translation>O consumo por habitação (PHC) desce, e a capitação (PCC) sobe. Ninguém mudou de hábitos.</translation>
    </message>
    <message>
        <source>Reset, and add homes with the other slider. The effect is the same.</source>
        <translation>Reponha, e adicione habitações com o outro cursor. O efeito é o mesmo.</translation>
    </message>
    <message>
        <source>Optants against compulsory metering</source>
        <translation>Optantes face à medição obrigatória</translation>
    </message>
    <message>
        <source>Optants are small households who gain by a meter, and their leaving makes the unmeasured pool larger per home. Compulsory metering takes homes as they come, and saves only what the meter saves.</source>
        <translation>Os optantes são agregados pequenos que ganham com um contador, e a sua saída aumenta a dimensão média dos que ficam sem contador. A medição obrigatória abrange as habitações sem distinção, e só poupa o que o contador poupa.</translation>
    </message>
    <message>
        <source>Compare the strategies in the upper chart, then choose one with compulsory metering.</source>
        <translation>Compare as estratégias no gráfico superior, e depois escolha uma com medição obrigatória.</translation>
    </message>
    <message>
        <source>Move the optants&apos; occupancy towards 1, and watch the cohorts&apos; occupancies close up.</source>
        <translation>Aproxime de 1 a ocupação dos optantes, e veja as ocupações das coortes convergirem.</translation>
    </message>
    <message>
        <source>Optants calibrated as measured homes seem to save far more than the meter saving. Calibrate them as unmeasured ones, and compare the strategies again.</source>
        <translation>Os optantes calibrados como habitações com contador parecem poupar muito mais do que a poupança do contador. Calibre-os como habitações sem contador e volte a comparar as estratégias.</translation>
    </message>
    <message>
        <source>Choosing dry years</source>
        <translation>Escolher anos secos</translation>
    </message>
    <message>
        <source>The dry-year factor is how far demand in one dry year stood above the trend of the others. Which years count as dry is a judgement, and the whole plan scales with it.</source>
        <translation>O fator de ano seco mede quanto a procura de um ano seco ficou acima da tendência dos outros. Que anos contam como secos é uma questão de juízo, e todo o plano varia em proporção.</translation>
    </message>
    <message>
        <source>The upper chart shows past demand and its trend. The lower one is the dry-year forecast.</source>
        <translation>O gráfico superior mostra a procura passada e a sua tendência. O inferior é a previsão de ano seco.</translation>
    </message>
    <message>
        <source>Choose another dry year, and see the forecast move.</source>
        <translation>Escolha outro ano seco, e veja a previsão mudar.</translation>
    </message>
    <message>
        <source>Type a shorter list of dry years. Those left out now pull the trend up, and the factor falls.</source>
        <translation>Escreva uma lista mais curta de anos secos. Os que saem passam a puxar a tendência para cima, e o fator desce.</translation>
    </message>
    <message>
        <source>What a target hides</source>
        <translation>O que uma meta esconde</translation>
    </message>
    <message>
        <source>A target bends the forecast to a promised figure, whatever the model says. The saving is assumed, not explained.</source>
        <translation>Uma meta força a previsão a um valor prometido, diga o modelo o que disser. A poupança é assumida, e não explicada.</translation>
    </message>
    <message>
        <source>Drag the showers&apos; trend up. In 2049-50 the upper curve does not move.</source>
        <translation>Arraste para cima a tendência dos duches. Em 2049-50, a curva superior não se move.</translation>
    </message>
    <message>
        <source>The lower chart shows the line without the target: what has to be saved has grown.</source>
        <translation>O gráfico inferior mostra a linha sem a meta: o que é preciso poupar aumentou.</translation>
    </message>
    <message>
        <source>Move the target itself, and ask what would deliver it.</source>
        <translation>Mova a própria meta, e pergunte-se o que permitiria cumpri-la.</translation>
    </message>
    <message>
        <source>Hypercube against random sampling</source>
        <translation>Hipercubo face à amostragem aleatória</translation>
    </message>
    <message>
        <source>Random draws bunch up by chance. A Latin hypercube takes one draw from each equal slice of every input, so a few draws go further.</source>
        <translation>Os sorteios aleatórios aglomeram-se por acaso. Um hipercubo latino faz um sorteio em cada fatia igual de cada entrada, pelo que poucos sorteios rendem mais.</translation>
    </message>
    <message>
        <source>With 50 random draws, change the seed a few times and watch the median wander.</source>
        <translation>Com 50 sorteios aleatórios, mude a semente algumas vezes e veja a mediana oscilar.</translation>
    </message>
    <message>
        <source>Switch to the hypercube, and change the seed again.</source>
        <translation>Passe para o hipercubo, e volte a mudar a semente.</translation>
    </message>
    <message>
        <source>The lower chart measures the gain: large for the mean, and smaller for a percentile.</source>
        <translation>O gráfico inferior mede o ganho: grande para a média, e menor para um percentil.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lição</translation>
    </message>
    <message>
        <source>Open the six-zone example</source>
        <translation>Abrir o exemplo de seis zonas</translation>
    </message>
    <message>
        <source>It has the weather and the metering strategies that every lesson needs.</source>
        <translation>Tem a meteorologia e as estratégias de medição de que as lições precisam.</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lições</translation>
    </message>
    <message>
        <source>Six short lessons on the open project. Nothing that you move here changes it.</source>
        <translation>Seis lições breves sobre o projeto aberto. Nada do que variar aqui o altera.</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Draw a curve for each of several values</source>
        <translation>Desenhar uma curva para cada um de vários valores</translation>
    </message>
    <message>
        <source>Scenario: %1</source>
        <translation>Cenário: %1</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referência: %1</translation>
    </message>
    <message>
        <source>All zones</source>
        <translation>Todas as zonas</translation>
    </message>
    <message>
        <source>All cohorts</source>
        <translation>Todas as coortes</translation>
    </message>
    <message>
        <source>Pin a setting</source>
        <translation>Afixar parâmetro</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Procurar</translation>
    </message>
    <message>
        <source>people/home</source>
        <translation>pessoas/fogo</translation>
    </message>
    <message>
        <source>% of homes</source>
        <translation>% das habitações</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Localizar nesta página</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>The page before (Alt+Left)</source>
        <translation>A página anterior (Alt+Left)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Every page of the manual, which is in English</source>
        <translation>Todas as páginas do manual, que está em inglês</translation>
    </message>
    <message>
        <source>Growth from local authority projections</source>
        <translation>Crescimento a partir de projeções por autarquia</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Proporções</translation>
    </message>
    <message>
        <source>Share of the area (%)</source>
        <translation>Parte da área (%)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Find an area</source>
        <translation>Procurar uma área</translation>
    </message>
    <message>
        <source>Give areas the same zone to join them. Add an area twice to divide it between zones.</source>
        <translation>Dê a mesma zona a várias áreas para as juntar. Adicione uma área duas vezes para a repartir por zonas.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Shares from a file…</source>
        <translation>Proporções de ficheiro…</translation>
    </message>
    <message>
        <source>Name of the forecast</source>
        <translation>Nome da previsão</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, em %2</translation>
    </message>
    <message>
        <source>A table of area, zone and share</source>
        <translation>Uma tabela com area, zone e share</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls)</source>
        <translation>Tabelas (*.csv *.tsv *.txt *.xlsx *.xls)</translation>
    </message>
    <message>
        <source>Row %1 needs a zone and a share.</source>
        <translation>A linha %1 precisa de uma zona e de uma proporção.</translation>
    </message>
    <message>
        <source>Give the forecast a name.</source>
        <translation>Dê um nome à previsão.</translation>
    </message>
    <message>
        <source>Type an area&apos;s name and press Enter to add it.</source>
        <translation>Escreva o nome de uma área e prima Enter para a adicionar.</translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>Nada foi importado</translation>
    </message>
    <message>
        <source>%1: %2 rows added, %3 replaced, %4 unchanged and %5 removed.</source>
        <translation>%1: %2 linhas adicionadas, %3 substituídas, %4 inalteradas e %5 removidas.</translation>
    </message>
    <message>
        <source>Into the table</source>
        <translation>Para a tabela</translation>
    </message>
    <message>
        <source>The ONS household projections, or a table of area, year, population and properties</source>
        <translation>As projeções de agregados do ONS, ou uma tabela com area, year, population e properties</translation>
    </message>
    <message>
        <source>Save a blank input workbook</source>
        <translation>Guardar livro de entrada em branco</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Livro (*.xlsx)</translation>
    </message>
    <message>
        <source>%1 has %2 people in %3 homes</source>
        <translation>%1 tem %2 pessoas em %3 habitações</translation>
    </message>
    <message>
        <source>In the growth forecast for that year, %1.</source>
        <translation>Na previsão de crescimento para esse ano, %1.</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Novo projeto</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Leave, and lose what you have entered?</source>
        <translation>Sair e perder o que introduziu?</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Sair</translation>
    </message>
    <message>
        <source>Each zone needs a forecast of its people and homes. Take it from the Office for National Statistics&apos; household projections as downloaded, from a file of your own, or type it in.</source>
        <translation>Cada zona precisa de uma previsão de pessoas e habitações. Obtenha-a das projeções de agregados do Office for National Statistics, tal como transferidas, ou de um ficheiro seu, ou introduza-a.</translation>
    </message>
    <message>
        <source>From the ONS projections…</source>
        <translation>Das projeções do ONS…</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>De um ficheiro…</translation>
    </message>
    <message>
        <source>Add a zone to type in…</source>
        <translation>Adicionar zona a preencher…</translation>
    </message>
    <message>
        <source>The forecast starts from one year&apos;s annual return. Type or paste each zone&apos;s people, homes and household demand, for measured and unmeasured homes.</source>
        <translation>A previsão parte do reporte anual de um ano. Introduza ou cole as pessoas, as habitações e a procura doméstica de cada zona, para habitações com e sem contador.</translation>
    </message>
    <message>
        <source>Everything else starts at its default. Metering, trends, weather and targets each have a page of their own.</source>
        <translation>Tudo o resto começa com a predefinição. A medição, as tendências, a meteorologia e as metas têm cada uma a sua página.</translation>
    </message>
    <message>
        <source>Add zone</source>
        <translation>Adicionar zona</translation>
    </message>
    <message>
        <source>Choose the base year</source>
        <translation>Escolha o ano base</translation>
    </message>
    <message>
        <source>1 of 3: Zones and their growth</source>
        <translation>1 de 3: As zonas e o seu crescimento</translation>
    </message>
    <message>
        <source>2 of 3: The base year</source>
        <translation>2 de 3: O ano base</translation>
    </message>
    <message>
        <source>3 of 3: Your first forecast</source>
        <translation>3 de 3: A sua primeira previsão</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Concluir</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Seguinte</translation>
    </message>
    <message>
        <source>The lists on the left can change this.</source>
        <translation>Pode alterar isto nas listas à esquerda.</translation>
    </message>
    <message>
        <source>The checks found nothing wrong.</source>
        <translation>As verificações não detetaram problemas.</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>área de transferência</translation>
    </message>
    <message>
        <source>As understood</source>
        <translation>Como interpretado</translation>
    </message>
    <message>
        <source>Forget my choices</source>
        <translation>Esquecer as escolhas</translation>
    </message>
    <message>
        <source>Import from %1</source>
        <translation>Importar de %1</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>The file as it is</source>
        <translation>O ficheiro original</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>A ler…</translation>
    </message>
    <message>
        <source>Rows understood: %1</source>
        <translation>Linhas interpretadas: %1</translation>
    </message>
    <message>
        <source>This cannot be imported yet: see the checks below</source>
        <translation>Ainda não é possível importar: veja as verificações abaixo</translation>
    </message>
    <message>
        <source>%1, with your choices for the last file like it</source>
        <translation>%1, com as suas escolhas para o último ficheiro semelhante</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datas</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Work it out</source>
        <translation>Detetar</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Resposta</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>(found in the layout)</source>
        <translation>(obtido da disposição)</translation>
    </message>
    <message>
        <source>Always &quot;%1&quot;</source>
        <translation>Sempre &quot;%1&quot;</translation>
    </message>
    <message>
        <source>One value for all rows…</source>
        <translation>Um valor para todas as linhas…</translation>
    </message>
    <message>
        <source>The value for every row</source>
        <translation>O valor para todas as linhas</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Unidade de %1</translation>
    </message>
    <message>
        <source>As headed</source>
        <translation>Do cabeçalho</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Linha %1</translation>
    </message>
    <message>
        <source>Headings</source>
        <translation>Cabeçalhos</translation>
    </message>
    <message>
        <source>Years run</source>
        <translation>Anos dispostos</translation>
    </message>
    <message>
        <source>Down a column</source>
        <translation>Numa coluna</translation>
    </message>
    <message>
        <source>Across the headings</source>
        <translation>Nos cabeçalhos</translation>
    </message>
    <message>
        <source>2022 means</source>
        <translation>2022 significa</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Sinal decimal</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>Ponto: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>Vírgula: 1.234,5</translation>
    </message>
    <message>
        <source>Day first: 31/01</source>
        <translation>Dia primeiro: 31/01</translation>
    </message>
    <message>
        <source>Month first: 01/31</source>
        <translation>Mês primeiro: 01/31</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Vírgula</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Ponto e vírgula</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulação</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Espaços</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>Insert a row in %1</source>
        <translation>Inserir linha em %1</translation>
    </message>
    <message>
        <source>Delete rows of %1</source>
        <translation>Eliminar linhas de %1</translation>
    </message>
    <message>
        <source>Clear cells of %1</source>
        <translation>Limpar células de %1</translation>
    </message>
    <message>
        <source>Paste into %1</source>
        <translation>Colar em %1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Editar %1</translation>
    </message>
    <message>
        <source>The copied cells have more rows than there is room for.</source>
        <translation>As células copiadas têm mais linhas do que as que cabem.</translation>
    </message>
    <message>
        <source>Paste higher up, or copy fewer rows.</source>
        <translation>Cole mais acima, ou copie menos linhas.</translation>
    </message>
    <message>
        <source>Paste settings</source>
        <translation>Colar parâmetros</translation>
    </message>
    <message>
        <source>Revert settings</source>
        <translation>Reverter parâmetros</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Alterar %1</translation>
    </message>
    <message>
        <source>, for all zones</source>
        <translation>, para todas as zonas</translation>
    </message>
    <message>
        <source>, for all cohorts</source>
        <translation>, para todas as coortes</translation>
    </message>
    <message>
        <source>Not used in %1, which has %2: %3</source>
        <translation>Não usado em %1, que tem %2: %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit the column %2.</source>
        <translation>&quot;%1&quot; não é válido na coluna %2.</translation>
    </message>
    <message>
        <source>Write it like %1.</source>
        <translation>Escreva-o como %1.</translation>
    </message>
    <message>
        <source>Owned
(share)</source>
        <translation>Posse
(fração)</translation>
    </message>
    <message>
        <source>Volume
(l/use)</source>
        <translation>Volume
(l/uso)</translation>
    </message>
    <message>
        <source>Volume
slope</source>
        <translation>Declive
volume</translation>
    </message>
    <message>
        <source>Uses
a day</source>
        <translation>Usos
por dia</translation>
    </message>
    <message>
        <source>Uses
slope</source>
        <translation>Declive
usos</translation>
    </message>
    <message>
        <source>Value that trends</source>
        <translation>Valor com tendência</translation>
    </message>
    <message>
        <source>No trends are in force.</source>
        <translation>Não há tendências em vigor.</translation>
    </message>
    <message>
        <source>Trends in force:
%1</source>
        <translation>Tendências em vigor:
%1</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Corpo</translation>
    </message>
    <message>
        <source>Clothes</source>
        <translation>Roupa</translation>
    </message>
    <message>
        <source>Dishes</source>
        <translation>Loiça</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Outros</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Exterior</translation>
    </message>
    <message>
        <source>Category shares</source>
        <translation>Partes por categoria</translation>
    </message>
    <message>
        <source>A home&apos;s use is ownership × volume × frequency, summed. Calibration holds the base year to the annual return, so a change here shows in later years.</source>
        <translation>O consumo de uma habitação é a soma de posse × volume × frequência. A calibração fixa o ano base no reporte anual, pelo que uma alteração aqui só se nota nos anos seguintes.</translation>
    </message>
    <message>
        <source>How appliances and habits change over the years.</source>
        <translation>Como os equipamentos e os hábitos mudam ao longo dos anos.</translation>
    </message>
    <message>
        <source>How each component is divided between the six uses that the regulator asks for. Each row adds up to 1.</source>
        <translation>Como cada componente se reparte pelos seis usos pedidos pelo regulador. Cada linha soma 1.</translation>
    </message>
    <message>
        <source>Nothing has been edited yet.</source>
        <translation>Ainda nada foi editado.</translation>
    </message>
    <message>
        <source>Metering plan</source>
        <translation>Plano de medição</translation>
    </message>
    <message>
        <source>All tables</source>
        <translation>Todas as tabelas</translation>
    </message>
    <message>
        <source>Everything that you have entered, as the project file holds it.</source>
        <translation>Tudo o que introduziu, tal como consta do ficheiro do projeto.</translation>
    </message>
    <message>
        <source>From the base year&apos;s weather to a normal year, and from that to a dry year and its peak.</source>
        <translation>Da meteorologia do ano base para um ano normal, e deste para um ano seco e a sua ponta.</translation>
    </message>
    <message>
        <source>Saving at equal occupancy (%)</source>
        <translation>Poupança com igual ocupação (%)</translation>
    </message>
    <message>
        <source>Homes in %1</source>
        <translation>Habitações em %1</translation>
    </message>
    <message>
        <source>Meter savings</source>
        <translation>Poupança com contador</translation>
    </message>
    <message>
        <source>Implied savings</source>
        <translation>Poupanças implícitas</translation>
    </message>
    <message>
        <source>Growth and rebasing</source>
        <translation>Crescimento e rebaseamento</translation>
    </message>
    <message>
        <source>A growth forecast seldom starts at the annual return. Rebasing joins the two.</source>
        <translation>Uma previsão de crescimento raramente parte do reporte anual. O rebaseamento liga os dois.</translation>
    </message>
    <message>
        <source>Which homes gain a meter, and what they save.</source>
        <translation>Que habitações passam a ter contador, e quanto poupam.</translation>
    </message>
    <message>
        <source>A promised consumption per head, which the forecast is bent to meet.</source>
        <translation>Uma capitação prometida, que a previsão é forçada a cumprir.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Adicionar…</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (de origem)</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Adicionar %1</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Renomear %1</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Eliminar %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is deleted, with its data and settings. Undo brings it back.</source>
        <translation>Elimina-se &quot;%1&quot;, com os seus dados e parâmetros. Pode recuperar tudo com Anular.</translation>
    </message>
    <message>
        <source>zone</source>
        <translation>zona</translation>
    </message>
    <message>
        <source>A new zone gets empty rows in the annual returns and growth tables, for you to fill in.</source>
        <translation>Uma nova zona recebe linhas vazias nas tabelas de reportes anuais e de crescimento, para preencher.</translation>
    </message>
    <message>
        <source>Cohorts</source>
        <translation>Coortes</translation>
    </message>
    <message>
        <source>cohort</source>
        <translation>coorte</translation>
    </message>
    <message>
        <source>A new cohort, such as change of occupier, gets a column in the metering plan.</source>
        <translation>Uma nova coorte, como a de mudança de ocupante, recebe uma coluna no plano de medição.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>component</source>
        <translation>componente</translation>
    </message>
    <message>
        <source>A new use of water, such as hot_tub, gets a row among the micro-components.</source>
        <translation>Um novo uso da água, como hot_tub, recebe uma linha nos microcomponentes.</translation>
    </message>
    <message>
        <source>Zones and cohorts</source>
        <translation>Zonas e coortes</translation>
    </message>
    <message>
        <source>What the company is divided into. A new name reaches every table and setting.</source>
        <translation>Como a empresa se divide. Um novo nome propaga-se a todas as tabelas e parâmetros.</translation>
    </message>
    <message>
        <source>One of your own…</source>
        <translation>Personalizado…</translation>
    </message>
    <message>
        <source>Add an overlay</source>
        <translation>Adicionar um ajuste</translation>
    </message>
    <message>
        <source>Add overlay</source>
        <translation>Adicionar ajuste</translation>
    </message>
    <message>
        <source>Overlays and climate</source>
        <translation>Ajustes e clima</translation>
    </message>
    <message>
        <source>Uplifts that multiply the whole forecast, such as the effect of COVID-19 or of a warmer climate.</source>
        <translation>Acréscimos que multiplicam toda a previsão, como o efeito da COVID-19 ou de um clima mais quente.</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Estudos</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisão</translation>
    </message>
    <message>
        <source>Classroom</source>
        <translation>Sala de aula</translation>
    </message>
    <message>
        <source>Differences between scenarios</source>
        <translation>Diferenças entre cenários</translation>
    </message>
    <message>
        <source>Differences are from the scenario in the toolbar.</source>
        <translation>As diferenças são face ao cenário da barra de ferramentas.</translation>
    </message>
    <message>
        <source>Household demand for the scenario in the toolbar. It follows every edit. Click a point to see how it was worked out.</source>
        <translation>A procura doméstica do cenário da barra de ferramentas. Acompanha cada edição. Clique num ponto para ver como foi calculado.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>One, and without climate</source>
        <translation>Uma, e sem clima</translation>
    </message>
    <message>
        <source>Each planning scenario</source>
        <translation>Cada cenário de planeamento</translation>
    </message>
    <message>
        <source>Each stage of the method</source>
        <translation>Cada etapa do método</translation>
    </message>
    <message>
        <source>Who uses the water, and what for.</source>
        <translation>Quem usa a água, e para quê.</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Empilhar</translation>
    </message>
    <message>
        <source>Compare scenarios</source>
        <translation>Comparar cenários</translation>
    </message>
    <message>
        <source>Several scenarios at once, and how far apart they are.</source>
        <translation>Vários cenários em simultâneo, e quanto diferem.</translation>
    </message>
    <message>
        <source>What this scenario changes</source>
        <translation>O que este cenário altera</translation>
    </message>
    <message>
        <source>Add child…</source>
        <translation>Novo filho…</translation>
    </message>
    <message>
        <source>Duplicate…</source>
        <translation>Duplicar…</translation>
    </message>
    <message>
        <source>Inherits from</source>
        <translation>Herda de</translation>
    </message>
    <message>
        <source>Describe scenario</source>
        <translation>Descrever cenário</translation>
    </message>
    <message>
        <source>Nothing: only the built-in defaults</source>
        <translation>Nada: só as predefinições incorporadas</translation>
    </message>
    <message>
        <source>Add scenario</source>
        <translation>Adicionar cenário</translation>
    </message>
    <message>
        <source>Duplicate scenario</source>
        <translation>Duplicar cenário</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 (cópia)</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>Renomear cenário</translation>
    </message>
    <message>
        <source>Change parent</source>
        <translation>Mudar cenário-pai</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>Eliminar cenário</translation>
    </message>
    <message>
        <source>A scenario inherits every setting that it does not change. If you delete one, its children keep what they inherited.</source>
        <translation>Um cenário herda todos os parâmetros que não altera. Se eliminar um, os seus filhos mantêm o que herdaram.</translation>
    </message>
    <message>
        <source>Changed only</source>
        <translation>Só alterados</translation>
    </message>
    <message>
        <source>Search by name or key</source>
        <translation>Procurar por nome ou chave</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Todos os parâmetros</translation>
    </message>
    <message>
        <source>Every assumption that Tapcast has, for any zone or cohort.</source>
        <translation>Todos os pressupostos do Tapcast, para qualquer zona ou coorte.</translation>
    </message>
    <message>
        <source>This table is filled in once there is a forecast.</source>
        <translation>Esta tabela é preenchida quando houver uma previsão.</translation>
    </message>
    <message>
        <source>This scenario has nothing to list here.</source>
        <translation>Este cenário não tem nada a listar aqui.</translation>
    </message>
    <message>
        <source>+ Add a point</source>
        <translation>+ Novo ponto</translation>
    </message>
    <message>
        <source>Add a point to %1</source>
        <translation>Adicionar um ponto a %1</translation>
    </message>
    <message>
        <source>Year of point %1</source>
        <translation>Ano do ponto %1</translation>
    </message>
    <message>
        <source>Remove point %1</source>
        <translation>Remover o ponto %1</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Reverter</translation>
    </message>
    <message>
        <source>Inherit this value again (F8)</source>
        <translation>Voltar a herdar este valor (F8)</translation>
    </message>
    <message>
        <source>Spread…</source>
        <translation>Dispersão…</translation>
    </message>
    <message>
        <source>Say how uncertain this value is</source>
        <translation>Indicar a incerteza deste valor</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Nota…</translation>
    </message>
    <message>
        <source>Say where this value came from</source>
        <translation>Indicar a origem deste valor</translation>
    </message>
    <message>
        <source>Setting key: %1</source>
        <translation>Chave do parâmetro: %1</translation>
    </message>
    <message>
        <source>Except: %1</source>
        <translation>Exceto: %1</translation>
    </message>
    <message>
        <source>Spread: %1, %2</source>
        <translation>Dispersão: %1, %2</translation>
    </message>
    <message>
        <source>There is already a point in that year.</source>
        <translation>Já existe um ponto nesse ano.</translation>
    </message>
    <message>
        <source>Revert %1</source>
        <translation>Reverter %1</translation>
    </message>
    <message>
        <source>Change the spread of %1</source>
        <translation>Alterar a dispersão de %1</translation>
    </message>
    <message>
        <source>Where did this value come from?</source>
        <translation>Qual é a origem deste valor?</translation>
    </message>
    <message>
        <source>Note on %1</source>
        <translation>Nota sobre %1</translation>
    </message>
    <message>
        <source>Bold: this scenario&apos;s. Plain: inherited. Grey: default. *Differs by cohort.</source>
        <translation>Negrito: deste cenário. Normal: herdado. Cinzento: predefinido. *Varia por coorte.</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Filtrar por nome</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>Inserir linha</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Eliminar linhas</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>This table is empty. Import a file, paste cells from a spreadsheet, or type in its first row.</source>
        <translation>Esta tabela está vazia. Importe um ficheiro, cole células de uma folha de cálculo, ou escreva na primeira linha.</translation>
    </message>
    <message>
        <source>Assumed rows</source>
        <translation>Linhas assumidas</translation>
    </message>
    <message>
        <source>Copy them up to edit</source>
        <translation>Copiar para editar</translation>
    </message>
    <message>
        <source>Copy the assumed rows</source>
        <translation>Copiar as linhas assumidas</translation>
    </message>
    <message>
        <source>Assumed until you give your own</source>
        <translation>Assumidas até indicar as suas</translation>
    </message>
    <message>
        <source>Zone shown</source>
        <translation>Zona mostrada</translation>
    </message>
    <message>
        <source>Cohort shown</source>
        <translation>Coorte mostrada</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Aplica-se a</translation>
    </message>
    <message>
        <source>This applies where the household model is the regression. Choose it on the Coefficients tab.</source>
        <translation>Aplica-se quando o modelo doméstico é a regressão. Escolha-a no separador Coeficientes.</translation>
    </message>
    <message>
        <source>Base-year mean</source>
        <translation>Média no ano base</translation>
    </message>
    <message>
        <source>Adds (l/home/day)</source>
        <translation>Soma (l/fogo/dia)</translation>
    </message>
    <message>
        <source>Total saving: penetration × coefficient</source>
        <translation>Poupança total: taxa de medição × coeficiente</translation>
    </message>
    <message>
        <source>Meter penetration (%)</source>
        <translation>Taxa de medição (%)</translation>
    </message>
    <message>
        <source>Zones&apos; base years</source>
        <translation>Anos base das zonas</translation>
    </message>
    <message>
        <source>Calibration moves the curve by %1 l/home/day in %2, to pass through its base year.</source>
        <translation>A calibração desloca a curva %1 l/fogo/dia em %2, para passar pelo seu ano base.</translation>
    </message>
    <message>
        <source>Change in use per home (%)</source>
        <translation>Variação do consumo por habitação (%)</translation>
    </message>
    <message>
        <source>The central trend changes use by %1% by %2.</source>
        <translation>A tendência central altera o consumo em %1% até %2.</translation>
    </message>
    <message>
        <source>Residuals need five years of annual returns.</source>
        <translation>Os resíduos precisam de cinco anos de reportes anuais.</translation>
    </message>
    <message>
        <source>Past residuals</source>
        <translation>Resíduos passados</translation>
    </message>
    <message>
        <source>Reported less modelled (%)</source>
        <translation>Reportado menos modelado (%)</translation>
    </message>
    <message>
        <source>With weather</source>
        <translation>Com meteorologia</translation>
    </message>
    <message>
        <source>Use drifts from the model by %1% a year (± %2).</source>
        <translation>O consumo afasta-se do modelo %1% por ano (± %2).</translation>
    </message>
    <message>
        <source>Of what is left, %1 explains %2%.</source>
        <translation>Do que resta, %1 explica %2%.</translation>
    </message>
    <message>
        <source>That gives a normal-year factor of %1.</source>
        <translation>Isso dá um fator de ano normal de %1.</translation>
    </message>
    <message>
        <source>In %1 the regression gives %2 %3 and micro-components %4: a difference of %5%.</source>
        <translation>Em %1, a regressão dá %2 %3 e os microcomponentes %4: uma diferença de %5%.</translation>
    </message>
    <message>
        <source>Coefficients in use</source>
        <translation>Coeficientes em uso</translation>
    </message>
    <message>
        <source>Type a value for</source>
        <translation>Introduzir valor para</translation>
    </message>
    <message>
        <source>Fit a model</source>
        <translation>Ajustar modelo</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Resíduos</translation>
    </message>
    <message>
        <source>Both models</source>
        <translation>Os dois modelos</translation>
    </message>
    <message>
        <source>Use per home from a regression on who lives there and in what, in place of micro-components.</source>
        <translation>O consumo por habitação a partir de uma regressão sobre quem lá vive e o tipo de casa, em vez dos microcomponentes.</translation>
    </message>
    <message>
        <source>This scenario has the same data and settings as %1.

Choose another scenario, or another file, to compare it with.</source>
        <translation>Este cenário tem os mesmos dados e parâmetros que %1.

Escolha outro cenário, ou outro ficheiro, para comparar.</translation>
    </message>
    <message>
        <source>From %1 in %2 to %3 %4 here.</source>
        <translation>De %1 em %2 para %3 %4 aqui.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Alteração</translation>
    </message>
    <message>
        <source>Change in %1</source>
        <translation>Variação de %1</translation>
    </message>
    <message>
        <source>Raises it</source>
        <translation>Aumenta</translation>
    </message>
    <message>
        <source>Lowers it</source>
        <translation>Reduz</translation>
    </message>
    <message>
        <source>This project</source>
        <translation>Este projeto</translation>
    </message>
    <message>
        <source>Every cell that differs between the files</source>
        <translation>Todas as células que diferem entre os ficheiros</translation>
    </message>
    <message>
        <source>Changes and their effects</source>
        <translation>Alterações e seus efeitos</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>Outro ficheiro…</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparar com</translation>
    </message>
    <message>
        <source>Projects (*.tapcast *.xlsx *.xls)</source>
        <translation>Projetos (*.tapcast *.xlsx *.xls)</translation>
    </message>
    <message>
        <source>in this project</source>
        <translation>neste projeto</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>O que mudou</translation>
    </message>
    <message>
        <source>How the scenario in the toolbar differs from another, or from a draft, and what each change does.</source>
        <translation>Em que difere o cenário da barra de ferramentas de outro, ou de um rascunho, e o efeito de cada alteração.</translation>
    </message>
    <message>
        <source>Explain a number</source>
        <translation>Explicar um número</translation>
    </message>
    <message>
        <source>Each formula with your numbers in it. Open a row to go down towards the inputs.</source>
        <translation>Cada fórmula com os seus números. Abra uma linha para descer até aos dados de entrada.</translation>
    </message>
    <message>
        <source>Go to this input</source>
        <translation>Ir para esta entrada</translation>
    </message>
    <message>
        <source>Working or source</source>
        <translation>Cálculo ou fonte</translation>
    </message>
    <message>
        <source>%1 in %2: %3</source>
        <translation>%1 em %2: %3</translation>
    </message>
    <message>
        <source>Explain</source>
        <translation>Explicar</translation>
    </message>
    <message>
        <source>Figure %1.</source>
        <translation>Figura %1.</translation>
    </message>
    <message>
        <source>Table %1.</source>
        <translation>Tabela %1.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Every scenario</source>
        <translation>Todos os cenários</translation>
    </message>
    <message>
        <source>This scenario</source>
        <translation>Este cenário</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tudo</translation>
    </message>
    <message>
        <source>Values without a note</source>
        <translation>Valores sem nota</translation>
    </message>
    <message>
        <source>Assumed defaults</source>
        <translation>Predefinições assumidas</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Every value that was set, and every default that is only assumed. Double-click one to go to it.</source>
        <translation>Todos os valores definidos, e todas as predefinições apenas assumidas. Faça duplo clique num deles para lá ir.</translation>
    </message>
    <message>
        <source>Fingerprint: %1</source>
        <translation>Impressão digital: %1</translation>
    </message>
    <message>
        <source>Water demand forecast, scenario &quot;%1&quot;</source>
        <translation>Previsão da procura de água, cenário &quot;%1&quot;</translation>
    </message>
    <message>
        <source>A report cannot be saved as this kind of file.</source>
        <translation>Não é possível guardar um relatório neste tipo de ficheiro.</translation>
    </message>
    <message>
        <source>End the name with .pdf or .xlsx.</source>
        <translation>Termine o nome em .pdf ou .xlsx.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Guardado: %1</translation>
    </message>
    <message>
        <source>Planning table</source>
        <translation>Tabela de planeamento</translation>
    </message>
    <message>
        <source>Export every zone…</source>
        <translation>Exportar todas as zonas…</translation>
    </message>
    <message>
        <source>Write the report…</source>
        <translation>Gerar o relatório…</translation>
    </message>
    <message>
        <source>A PDF to append to a plan, or a workbook with every year.</source>
        <translation>Um PDF para anexar a um plano, ou um livro com todos os anos.</translation>
    </message>
    <message>
        <source>Row mapping</source>
        <translation>Correspondência</translation>
    </message>
    <message>
        <source>Report and tables</source>
        <translation>Relatório e tabelas</translation>
    </message>
    <message>
        <source>The scenario in the toolbar as a report, and in the regulator&apos;s rows and units.</source>
        <translation>O cenário da barra de ferramentas como relatório, e nas linhas e unidades do regulador.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudo</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Soma de controlo</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Como publicado</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Difere</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Não verificado</translation>
    </message>
    <message>
        <source>Published by %1 on %2, with Tapcast %3.</source>
        <translation>Publicado por %1 em %2, com o Tapcast %3.</translation>
    </message>
    <message>
        <source>Verify again</source>
        <translation>Verificar de novo</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Conclusões</translation>
    </message>
    <message>
        <source>Publish…</source>
        <translation>Publicar…</translation>
    </message>
    <message>
        <source>Verifying shows that the results follow from the inputs, not who made them. Compare the fingerprint with the one in the company&apos;s report.</source>
        <translation>A verificação mostra que os resultados decorrem dos dados de entrada, mas não quem os produziu. Compare a impressão digital com a do relatório da empresa.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Parado.</translation>
    </message>
    <message>
        <source>Publishing runs every scenario, fan and study, and stores the results with a fingerprint of the inputs. Then save the project and send the file.</source>
        <translation>Publicar executa todos os cenários, leques e estudos, e guarda os resultados com uma impressão digital dos dados de entrada. Depois, guarde o projeto e envie o ficheiro.</translation>
    </message>
    <message>
        <source>Recomputing everything…</source>
        <translation>A recalcular tudo…</translation>
    </message>
    <message>
        <source>This project has not been published.</source>
        <translation>Este projeto não foi publicado.</translation>
    </message>
    <message>
        <source>What is being published?</source>
        <translation>O que se está a publicar?</translation>
    </message>
    <message>
        <source>Published. Save the project to keep it.</source>
        <translation>Publicado. Guarde o projeto para manter a publicação.</translation>
    </message>
    <message>
        <source>Nothing was published, since the project changed meanwhile.</source>
        <translation>Nada foi publicado, porque o projeto mudou entretanto.</translation>
    </message>
    <message>
        <source>Publish and verify</source>
        <translation>Publicar e verificar</translation>
    </message>
    <message>
        <source>Whether the stored results follow from the inputs that are in the file now.</source>
        <translation>Se os resultados guardados decorrem dos dados de entrada que estão agora no ficheiro.</translation>
    </message>
    <message>
        <source>Edit the study&apos;s %1</source>
        <translation>Editar %1 do estudo</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Não definido</translation>
    </message>
    <message>
        <source>GeoJSON (*.geojson *.json)</source>
        <translation>GeoJSON (*.geojson *.json)</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Carregar…</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>Carregar %1</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>Exportar %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Remover %1</translation>
    </message>
    <message>
        <source>linked</source>
        <translation>ligado</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>Further tables</source>
        <translation>Outras tabelas</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>Export patterns…</source>
        <translation>Exportar padrões…</translation>
    </message>
    <message>
        <source>Export for EPANET…</source>
        <translation>Exportar para EPANET…</translation>
    </message>
    <message>
        <source>Export for EPANET</source>
        <translation>Exportar para EPANET</translation>
    </message>
    <message>
        <source>EPANET input (*.inp)</source>
        <translation>Entrada do EPANET (*.inp)</translation>
    </message>
    <message>
        <source>There are no results yet.</source>
        <translation>Ainda não há resultados.</translation>
    </message>
    <message>
        <source>There is no such series.</source>
        <translation>Essa série não existe.</translation>
    </message>
    <message>
        <source>The forecast carries forward a level of %1.</source>
        <translation>A previsão projeta um nível de %1.</translation>
    </message>
    <message>
        <source>Without season and weather</source>
        <translation>Sem sazonalidade nem meteorologia</translation>
    </message>
    <message>
        <source>Seasonal factors</source>
        <translation>Fatores sazonais</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>Hindcast</source>
        <translation>Retroprevisão</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Níveis</translation>
    </message>
    <message>
        <source>Options and tables</source>
        <translation>Opções e tabelas</translation>
    </message>
    <message>
        <source>This study needs monthly use: a table of month and volume, with segment, zone and properties if you have them. Two years give it seasons, and two more let it test itself. Then add weather and prices.</source>
        <translation>Este estudo precisa de consumos mensais: uma tabela com month e volume, e com segment, zone e properties, se os tiver. Dois anos dão-lhe a sazonalidade, e outros dois permitem-lhe testar-se. Depois, adicione meteorologia e preços.</translation>
    </message>
    <message>
        <source>Non-residential</source>
        <translation>Não residencial</translation>
    </message>
    <message>
        <source>Business use in each segment and zone, without its seasons and weather, for the water balance.</source>
        <translation>O consumo das empresas por segmento e zona, sem sazonalidade nem meteorologia, para o balanço hídrico.</translation>
    </message>
    <message>
        <source>Hansen</source>
        <translation>Hansen</translation>
    </message>
    <message>
        <source>Doubt the instruments</source>
        <translation>Instrumentos duvidosos</translation>
    </message>
    <message>
        <source>No sign of bad instruments</source>
        <translation>Sem indícios de maus instrumentos</translation>
    </message>
    <message>
        <source>AR(1)</source>
        <translation>AR(1)</translation>
    </message>
    <message>
        <source>As expected of differences</source>
        <translation>Como esperado em diferenças</translation>
    </message>
    <message>
        <source>Unusual: the errors may drift</source>
        <translation>Invulgar: os erros podem ter deriva</translation>
    </message>
    <message>
        <source>AR(2)</source>
        <translation>AR(2)</translation>
    </message>
    <message>
        <source>Start the instruments at lag 3</source>
        <translation>Comece os instrumentos no desfasamento 3</translation>
    </message>
    <message>
        <source>No sign of correlated errors</source>
        <translation>Sem indícios de erros correlacionados</translation>
    </message>
    <message>
        <source>Wald</source>
        <translation>Wald</translation>
    </message>
    <message>
        <source>The two terms differ</source>
        <translation>Os dois termos diferem</translation>
    </message>
    <message>
        <source>The two terms may be equal</source>
        <translation>Os dois termos podem ser iguais</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumentos</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>df</source>
        <translation>gl</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Testes</translation>
    </message>
    <message>
        <source>Long-run price elasticities</source>
        <translation>Elasticidades-preço de longo prazo</translation>
    </message>
    <message>
        <source>Each bar is the 95% interval. At −0.2, a price 10% higher lowers use by about 2%.</source>
        <translation>Cada barra é o intervalo a 95%. Com −0.2, um preço 10% mais alto reduz o consumo cerca de 2%.</translation>
    </message>
    <message>
        <source>Elasticity (% change in use for 1% in price)</source>
        <translation>Elasticidade (variação % do consumo por 1% no preço)</translation>
    </message>
    <message>
        <source>Price rise</source>
        <translation>Subida do preço</translation>
    </message>
    <message>
        <source>Price fall</source>
        <translation>Descida do preço</translation>
    </message>
    <message>
        <source>%1: rise</source>
        <translation>%1: subida</translation>
    </message>
    <message>
        <source>%1: fall</source>
        <translation>%1: descida</translation>
    </message>
    <message>
        <source>Elasticities need meter reads and a prices table in which the price changes.</source>
        <translation>As elasticidades precisam de leituras de contadores e de uma tabela de preços em que o preço varie.</translation>
    </message>
    <message>
        <source>What each kind of property settles at, at the last price and in average weather. A forecast with the panel model multiplies these by its dwellings.</source>
        <translation>O nível em que cada tipo de imóvel estabiliza, ao último preço e com meteorologia média. Uma previsão com o modelo de painel multiplica estes valores pelos seus alojamentos.</translation>
    </message>
    <message>
        <source>Use in a forecast</source>
        <translation>Usar numa previsão</translation>
    </message>
    <message>
        <source>Unmatched properties (%1)</source>
        <translation>Imóveis sem segmento (%1)</translation>
    </message>
    <message>
        <source>Elasticities</source>
        <translation>Elasticidades</translation>
    </message>
    <message>
        <source>This study needs meter reads: a row for each, with its property, start, end and volume. Then add properties, weather and prices. It also fits any panel with a row for each unit and period, once you name its columns under Options and tables.</source>
        <translation>Este estudo precisa de leituras de contadores: uma linha por leitura, com property, start, end e volume. Depois, adicione imóveis, meteorologia e preços. Também ajusta qualquer painel com uma linha por unidade e período, se indicar as suas colunas em Opções e tabelas.</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Painel</translation>
    </message>
    <message>
        <source>How homes respond to price and weather, from their meter reads.</source>
        <translation>Como as habitações respondem ao preço e à meteorologia, a partir das leituras dos seus contadores.</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>O modelo</translation>
    </message>
    <message>
        <source>Same month last year</source>
        <translation>Mês homólogo</translation>
    </message>
    <message>
        <source>Same month, last year fitted</source>
        <translation>Mesmo mês, último ano ajustado</translation>
    </message>
    <message>
        <source>Over the %1 periods held out, the model misses by %2% of actual use on average, with a bias of %3%.</source>
        <translation>Nos %1 períodos reservados, o modelo erra em média %2% do consumo real, com um viés de %3%.</translation>
    </message>
    <message>
        <source>Over the %1 periods fitted (none is held out), the model misses by %2% of actual use on average, with a bias of %3%.</source>
        <translation>Nos %1 períodos ajustados (nenhum reservado), o modelo erra em média %2% do consumo real, com um viés de %3%.</translation>
    </message>
    <message>
        <source>The same month last year misses by %1%.</source>
        <translation>O mês homólogo do ano anterior erra %1%.</translation>
    </message>
    <message>
        <source>Change (% of use in average weather)</source>
        <translation>Variação (% do consumo com meteorologia média)</translation>
    </message>
    <message>
        <source>Change in use</source>
        <translation>Variação do consumo</translation>
    </message>
    <message>
        <source>From %1% to %2%.</source>
        <translation>De %1% a %2%.</translation>
    </message>
    <message>
        <source>There is no hindcast here. It needs meter reads, or monthly use, that could be modelled.</source>
        <translation>Não há aqui retroprevisão. São precisas leituras de contadores, ou consumos mensais, que se possam modelar.</translation>
    </message>
    <message>
        <source>Hindcast of %1: %2</source>
        <translation>Retroprevisão de %1: %2</translation>
    </message>
    <message>
        <source>held out</source>
        <translation>reservado</translation>
    </message>
    <message>
        <source>Errors of the hindcast</source>
        <translation>Erros da retroprevisão</translation>
    </message>
    <message>
        <source>Each past year&apos;s weather</source>
        <translation>Meteorologia de cada ano passado</translation>
    </message>
    <message>
        <source>Load weather under Options and tables to replay past years.</source>
        <translation>Carregue meteorologia em Opções e tabelas para reproduzir anos passados.</translation>
    </message>
    <message>
        <source>Each climate projection</source>
        <translation>Cada projeção climática</translation>
    </message>
    <message>
        <source>Load climate projections under Options and tables to compare them.</source>
        <translation>Carregue projeções climáticas em Opções e tabelas para as comparar.</translation>
    </message>
    <message>
        <source>Sydney Water&apos;s segments</source>
        <translation>Segmentos da Sydney Water</translation>
    </message>
    <message>
        <source>A row matches when all its cells do. A cell is blank for anything, or words with | between them, a range (333-508) or limits (&gt;332 &lt;=508). The preset applies until you have rules of your own.</source>
        <translation>Uma linha corresponde quando todas as suas células correspondem. Uma célula fica em branco para qualquer valor, ou tem palavras separadas por |, um intervalo (333-508) ou limites (&gt;332 &lt;=508). A predefinição aplica-se até ter regras suas.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Predefinição</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Sudden variation</source>
        <translation>Variação súbita</translation>
    </message>
    <message>
        <source>Spike</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>Constant flow</source>
        <translation>Caudal constante</translation>
    </message>
    <message>
        <source>Flow increase</source>
        <translation>Aumento de caudal</translation>
    </message>
    <message>
        <source>Flow decrease</source>
        <translation>Redução de caudal</translation>
    </message>
    <message>
        <source>Long duration</source>
        <translation>Longa duração</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Mantido</translation>
    </message>
    <message>
        <source>For review</source>
        <translation>A rever</translation>
    </message>
    <message>
        <source>%1, at night</source>
        <translation>%1, de noite</translation>
    </message>
    <message>
        <source>%1, by you</source>
        <translation>%1, por si</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Removed, for review or decided</source>
        <translation>Removidos, a rever ou decididos</translation>
    </message>
    <message>
        <source>Beside a work order</source>
        <translation>Junto de ordem de trabalho</translation>
    </message>
    <message>
        <source>All, the most severe first</source>
        <translation>Todos, os mais graves primeiro</translation>
    </message>
    <message>
        <source>All, by time</source>
        <translation>Todos, por data</translation>
    </message>
    <message>
        <source>Accept the events as faults, and clean them out</source>
        <translation>Aceitar os eventos como anomalias, e removê-los</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Manter</translation>
    </message>
    <message>
        <source>Reject the events: their readings are real</source>
        <translation>Rejeitar os eventos: as suas leituras são reais</translation>
    </message>
    <message>
        <source>Undecide</source>
        <translation>Sem decisão</translation>
    </message>
    <message>
        <source>Leave the events to the rule</source>
        <translation>Deixar que a regra decida os eventos</translation>
    </message>
    <message>
        <source>Whole record</source>
        <translation>Todo o registo</translation>
    </message>
    <message>
        <source>%1 of %2 events</source>
        <translation>%1 de %2 eventos</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>A calcular…</translation>
    </message>
    <message>
        <source>The series can be drawn only from the study&apos;s data.</source>
        <translation>A série só pode ser desenhada a partir dos dados do estudo.</translation>
    </message>
    <message>
        <source>Decide on events of %1</source>
        <translation>Decidir sobre eventos de %1</translation>
    </message>
    <message>
        <source>Ward distance (m³/h)</source>
        <translation>Distância de Ward (m³/h)</translation>
    </message>
    <message>
        <source>Median ± %1 Qn</source>
        <translation>Mediana ± %1 Qn</translation>
    </message>
    <message>
        <source>Local time (scroll to zoom, drag to pan)</source>
        <translation>Hora local (rode para ampliar, arraste para deslocar)</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Caudal</translation>
    </message>
    <message>
        <source>%1% available, %2% removed. Cleaning: maximum %3 to %4 m³/h, mean %5 to %6.</source>
        <translation>%1% disponível, %2% removido. Limpeza: máximo de %3 para %4 m³/h, média de %5 para %6.</translation>
    </message>
    <message>
        <source>Months of %1</source>
        <translation>Meses de %1</translation>
    </message>
    <message>
        <source>Each month&apos;s mean day</source>
        <translation>Dia médio de cada mês</translation>
    </message>
    <message>
        <source>A tree needs two months that each have a week of clean readings.</source>
        <translation>Uma árvore precisa de dois meses com uma semana de leituras limpas cada.</translation>
    </message>
    <message>
        <source>Sunday or holiday</source>
        <translation>Domingo ou feriado</translation>
    </message>
    <message>
        <source>%1: days of the week in %2</source>
        <translation>%1: dias da semana em %2</translation>
    </message>
    <message>
        <source>Each weekday&apos;s mean day</source>
        <translation>Média de cada dia da semana</translation>
    </message>
    <message>
        <source>This DMA has too few days in that season.</source>
        <translation>Esta DMA tem poucos dias nessa estação.</translation>
    </message>
    <message>
        <source>Daily patterns of %1</source>
        <translation>Padrões diários de %1</translation>
    </message>
    <message>
        <source>The mean day over its own mean, with losses left in.</source>
        <translation>O dia médio a dividir pela sua média, com as perdas incluídas.</translation>
    </message>
    <message>
        <source>The mean day, less the night minimum, over its own mean.</source>
        <translation>O dia médio, menos o mínimo noturno, a dividir pela sua média.</translation>
    </message>
    <message>
        <source>This DMA has no pattern for those days. The notes say why.</source>
        <translation>Esta DMA não tem padrão para esses dias. As notas indicam porquê.</translation>
    </message>
    <message>
        <source>No DMA has this for this scenario. Uses per client or connection need the sizes beside this chart.</source>
        <translation>Nenhuma DMA tem este valor neste cenário. Os consumos por cliente ou ramal precisam das dimensões ao lado deste gráfico.</translation>
    </message>
    <message>
        <source>Reference: 2 + 70/√population</source>
        <translation>Referência: 2 + 70/√população</translation>
    </message>
    <message>
        <source>Above the reference: %1 of %2 DMAs.</source>
        <translation>Acima da referência: %1 de %2 DMA.</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Export cleaned flows…</source>
        <translation>Exportar caudais limpos…</translation>
    </message>
    <message>
        <source>Left out before averaging</source>
        <translation>Excluídas antes da média</translation>
    </message>
    <message>
        <source>Before and after cleaning</source>
        <translation>Antes e depois da limpeza</translation>
    </message>
    <message>
        <source>Move the cut of %1</source>
        <translation>Mover o corte de %1</translation>
    </message>
    <message>
        <source>Set the seasons of %1</source>
        <translation>Definir as estações de %1</translation>
    </message>
    <message>
        <source>%1 (yours)</source>
        <translation>%1 (escolha sua)</translation>
    </message>
    <message>
        <source>Take back this DMA&apos;s cut and the seasons that you chose</source>
        <translation>Anular o corte desta DMA e as estações que escolheu</translation>
    </message>
    <message>
        <source>The scenarios use working days, Saturdays and Sundays. The tree shows how well those fit this DMA.</source>
        <translation>Os cenários usam dias úteis, sábados e domingos. A árvore mostra até que ponto se adequam a esta DMA.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Winter days</source>
        <translation>Dias de inverno</translation>
    </message>
    <message>
        <source>Summer days</source>
        <translation>Dias de verão</translation>
    </message>
    <message>
        <source>Working days</source>
        <translation>Dias úteis</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Ramais</translation>
    </message>
    <message>
        <source>Consumption variables</source>
        <translation>Variáveis de consumo</translation>
    </message>
    <message>
        <source>UTC, or as written</source>
        <translation>UTC, ou como escrito</translation>
    </message>
    <message>
        <source>Weekdays</source>
        <translation>Dias da semana</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variáveis</translation>
    </message>
    <message>
        <source>This study needs logger readings: a time and a column for each district metered area (DMA), or the columns dma, time and flow. Steps may be uneven. A few weeks are enough to find events, and a year to find seasons.</source>
        <translation>Este estudo precisa de leituras de registadores: a hora e uma coluna por zona de medição e controlo (DMA), ou as colunas dma, time e flow. Os passos podem ser irregulares. Bastam algumas semanas para detetar eventos, e um ano para detetar estações.</translation>
    </message>
    <message>
        <source>DMA flows</source>
        <translation>Caudais de DMA</translation>
    </message>
    <message>
        <source>Clean logger data, then find each district&apos;s seasons, peaking factors and daily patterns.</source>
        <translation>Limpe os dados dos registadores, e obtenha as estações, os fatores de ponta e os padrões diários de cada setor.</translation>
    </message>
    <message>
        <source>This needs the consumption of four or more metered areas. Take it from a flows study, or load it under Options and tables.</source>
        <translation>É preciso o consumo de quatro ou mais áreas com contador. Obtenha-o de um estudo de caudais, ou carregue-o em Opções e tabelas.</translation>
    </message>
    <message>
        <source>No factor correlates strongly enough with any variable.</source>
        <translation>Nenhum fator tem correlação suficiente com nenhuma variável.</translation>
    </message>
    <message>
        <source>There are no factors. The notes say why.</source>
        <translation>Não há fatores. As notas indicam porquê.</translation>
    </message>
    <message>
        <source>Loadings after varimax rotation</source>
        <translation>Pesos após rotação varimax</translation>
    </message>
    <message>
        <source>The factors explain %1% of the variance over %2 areas. KMO: %3.</source>
        <translation>Os fatores explicam %1% da variância em %2 áreas. KMO: %3.</translation>
    </message>
    <message>
        <source>Correlation of consumption with the factors</source>
        <translation>Correlação do consumo com os fatores</translation>
    </message>
    <message>
        <source>Each variable is regressed on the factors in bold, whose |r| is over %1.</source>
        <translation>A regressão de cada variável usa os fatores a negrito, cujo |r| excede %1.</translation>
    </message>
    <message>
        <source>Every area that has the factors is metered.</source>
        <translation>Todas as áreas que têm os fatores têm contador.</translation>
    </message>
    <message>
        <source>%1% interval</source>
        <translation>Intervalo a %1%</translation>
    </message>
    <message>
        <source>Areas without a meter</source>
        <translation>Áreas sem contador</translation>
    </message>
    <message>
        <source>Metered areas</source>
        <translation>Áreas com contador</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Igualdade</translation>
    </message>
    <message>
        <source>Each metered area, from the others</source>
        <translation>Cada área com contador, a partir das outras</translation>
    </message>
    <message>
        <source>Typical error %1, against %2 for the plain mean. R² is %3.</source>
        <translation>Erro típico de %1, contra %2 da média simples. O R² é %3.</translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation>Medido: %1</translation>
    </message>
    <message>
        <source>Metered areas&apos; patterns</source>
        <translation>Padrões das áreas com contador</translation>
    </message>
    <message>
        <source>Each group&apos;s pattern</source>
        <translation>Padrão de cada grupo</translation>
    </message>
    <message>
        <source>Ward distance</source>
        <translation>Distância de Ward</translation>
    </message>
    <message>
        <source>This needs the patterns of two or more metered areas. Take them from a flows study, or load them under Options and tables.</source>
        <translation>São precisos os padrões de duas ou mais áreas com contador. Obtenha-os de um estudo de caudais, ou carregue-os em Opções e tabelas.</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Grupo %1</translation>
    </message>
    <message>
        <source>Stands out in (standard deviations)</source>
        <translation>Destaca-se em (desvios-padrão)</translation>
    </message>
    <message>
        <source>Unmetered areas given its pattern</source>
        <translation>Áreas sem contador com este padrão</translation>
    </message>
    <message>
        <source>Eligibility</source>
        <translation>Elegibilidade</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totais</translation>
    </message>
    <message>
        <source>Census weights</source>
        <translation>Pesos censitários</translation>
    </message>
    <message>
        <source>Factor scores</source>
        <translation>Scores fatoriais</translation>
    </message>
    <message>
        <source>An index is scale × numerator ÷ denominator. Each is one or more totals joined by + and -, and a census column is a total under its own heading. Clear a row to drop its index.</source>
        <translation>Um índice é escala × numerador ÷ denominador. Cada um destes é um ou mais totais ligados por + e -, e uma coluna dos censos é um total com o nome do seu cabeçalho. Limpe uma linha para excluir o seu índice.</translation>
    </message>
    <message>
        <source>Kind of index</source>
        <translation>Tipo de índice</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>Communalities</source>
        <translation>Comunalidades</translation>
    </message>
    <message>
        <source>Move the cut of the patterns</source>
        <translation>Mover o corte dos padrões</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Take consumption from</source>
        <translation>Obter o consumo de</translation>
    </message>
    <message>
        <source>Copy the consumption variables and patterns of a DMA flows study into this one</source>
        <translation>Copiar para este estudo as variáveis e os padrões de consumo de um estudo de caudais de DMA</translation>
    </message>
    <message>
        <source>Take consumption from %1</source>
        <translation>Obter o consumo de %1</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>Predições</translation>
    </message>
    <message>
        <source>This study needs a table with a row for each area and a column for each index. Or give it a register of service connections (connection and dma), then add clients, a census and pipes, and it works the indexes out.</source>
        <translation>Este estudo precisa de uma tabela com uma linha por área e uma coluna por índice. Ou forneça um cadastro de ramais (connection e dma), adicione clientes, censos e condutas, e o estudo calcula os índices.</translation>
    </message>
    <message>
        <source>Area profiles</source>
        <translation>Perfis de áreas</translation>
    </message>
    <message>
        <source>Relate use to census, billing and pipe data, and estimate it for areas without a meter.</source>
        <translation>Relacione o consumo com dados dos censos, da faturação e das condutas, e estime-o para áreas sem contador.</translation>
    </message>
    <message>
        <source>Load the map</source>
        <translation>Carregar o mapa</translation>
    </message>
    <message>
        <source>Remove %1 from the study</source>
        <translation>Remover %1 do estudo</translation>
    </message>
    <message>
        <source>%1: none</source>
        <translation>%1: nenhum</translation>
    </message>
    <message>
        <source>The data is daily: property, date, litres, flags</source>
        <translation>Os dados são diários: property, date, litres, flags</translation>
    </message>
    <message>
        <source>Surveys</source>
        <translation>Inquéritos</translation>
    </message>
    <message>
        <source>property, valid_from, valid_to, and the answers</source>
        <translation>property, valid_from, valid_to, e as respostas</translation>
    </message>
    <message>
        <source>Property records</source>
        <translation>Registos de imóveis</translation>
    </message>
    <message>
        <source>property, meter_date, and anything else about the home</source>
        <translation>property, meter_date, e outros dados da habitação</translation>
    </message>
    <message>
        <source>Flags that drop a day</source>
        <translation>Sinalizações a excluir</translation>
    </message>
    <message>
        <source>Every flag</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Their names, with commas between; or none.</source>
        <translation>Os seus nomes, separados por vírgulas; ou none.</translation>
    </message>
    <message>
        <source>Fewest days in a year</source>
        <translation>Mínimo de dias por ano</translation>
    </message>
    <message>
        <source>Years start in month</source>
        <translation>O ano começa no mês</translation>
    </message>
    <message>
        <source>Treat as gaps</source>
        <translation>Tratar como lacunas</translation>
    </message>
    <message>
        <source>showers if showers == 0</source>
        <translation>showers if showers == 0</translation>
    </message>
    <message>
        <source>A column, &quot;if&quot; and a test: for zeros that mean &quot;not asked&quot;.</source>
        <translation>Uma coluna, &quot;if&quot; e um teste: para zeros que significam &quot;não perguntado&quot;.</translation>
    </message>
    <message>
        <source>What each rule removed</source>
        <translation>O que cada regra removeu</translation>
    </message>
    <message>
        <source>Combinations of flags</source>
        <translation>Combinações de sinalizações</translation>
    </message>
    <message>
        <source>The prepared table</source>
        <translation>A tabela preparada</translation>
    </message>
    <message>
        <source>A row for each property, survey and year</source>
        <translation>Uma linha por imóvel, inquérito e ano</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Uma coluna</translation>
    </message>
    <message>
        <source>Missing values and ranges</source>
        <translation>Valores em falta e intervalos</translation>
    </message>
    <message>
        <source>Every column</source>
        <translation>Todas as colunas</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Duplicados</translation>
    </message>
    <message>
        <source>Rows that repeat an earlier one, or its property and year</source>
        <translation>Linhas que repetem uma anterior, ou o seu imóvel e ano</translation>
    </message>
    <message>
        <source>Between numbers</source>
        <translation>Entre números</translation>
    </message>
    <message>
        <source>Between categories</source>
        <translation>Entre categorias</translation>
    </message>
    <message>
        <source>The fit is exact, so it has no residuals to judge.</source>
        <translation>O ajustamento é exato, pelo que não tem resíduos a avaliar.</translation>
    </message>
    <message>
        <source>Fitted value</source>
        <translation>Valor ajustado</translation>
    </message>
    <message>
        <source>Residual (SD)</source>
        <translation>Resíduo (DP)</translation>
    </message>
    <message>
        <source>Fitted to %1 rows: %2 more have gaps and %3 fail the filter. R² %4 (adjusted %5), residual error %6, F %7, AIC %8, BIC %9.</source>
        <translation>Ajustado a %1 linhas: outras %2 têm lacunas e %3 não passam o filtro. R² %4 (ajustado %5), erro residual %6, F %7, AIC %8, BIC %9.</translation>
    </message>
    <message>
        <source>Normal Q-Q</source>
        <translation>Q-Q normal</translation>
    </message>
    <message>
        <source>Scale and location</source>
        <translation>Escala e localização</translation>
    </message>
    <message>
        <source>√|residual (SD)|</source>
        <translation>√|resíduo (DP)|</translation>
    </message>
    <message>
        <source>Selection path</source>
        <translation>Percurso da seleção</translation>
    </message>
    <message>
        <source>Lower is better. Chosen: %1</source>
        <translation>Quanto menor, melhor. Escolhido: %1</translation>
    </message>
    <message>
        <source>Mean by year</source>
        <translation>Média por ano</translation>
    </message>
    <message>
        <source>Only numbers, and yes or no, have a mean.</source>
        <translation>Só os números, e sim ou não, têm média.</translation>
    </message>
    <message>
        <source>Every value is 0 in %1, which may mean &quot;not asked&quot;.</source>
        <translation>Todos os valores são 0 em %1, o que pode significar &quot;não perguntado&quot;.</translation>
    </message>
    <message>
        <source>Readings removed</source>
        <translation>Leituras removidas</translation>
    </message>
    <message>
        <source>Share of the year&apos;s readings (%)</source>
        <translation>Parte das leituras do ano (%)</translation>
    </message>
    <message>
        <source>No reading was removed.</source>
        <translation>Nenhuma leitura foi removida.</translation>
    </message>
    <message>
        <source>red</source>
        <translation>vermelho</translation>
    </message>
    <message>
        <source>amber</source>
        <translation>amarelo</translation>
    </message>
    <message>
        <source>green</source>
        <translation>verde</translation>
    </message>
    <message>
        <source>Clear scores</source>
        <translation>Limpar pontuações</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit there. Weights are 0 or more, and scores from 0 to 10.</source>
        <translation>&quot;%1&quot; não é válido aí. Os pesos são 0 ou mais, e as pontuações de 0 a 10.</translation>
    </message>
    <message>
        <source>Change the method matrix</source>
        <translation>Alterar a matriz de métodos</translation>
    </message>
    <message>
        <source>Weighted scores</source>
        <translation>Pontuações ponderadas</translation>
    </message>
    <message>
        <source>Weight × score, summed</source>
        <translation>Soma de peso × pontuação</translation>
    </message>
    <message>
        <source>Best, with %1: %2.</source>
        <translation>Melhor, com %1: %2.</translation>
    </message>
    <message>
        <source>It needs a name of its own.</source>
        <translation>Precisa de um nome só seu.</translation>
    </message>
    <message>
        <source>Scores of methods against criteria</source>
        <translation>Pontuações dos métodos por critério</translation>
    </message>
    <message>
        <source>Remove method</source>
        <translation>Remover método</translation>
    </message>
    <message>
        <source>Remove a method</source>
        <translation>Remover um método</translation>
    </message>
    <message>
        <source>Back to published</source>
        <translation>Repor a publicada</translation>
    </message>
    <message>
        <source>Restore the method matrix</source>
        <translation>Repor a matriz de métodos</translation>
    </message>
    <message>
        <source>Add criterion</source>
        <translation>Novo critério</translation>
    </message>
    <message>
        <source>Add method</source>
        <translation>Novo método</translation>
    </message>
    <message>
        <source>Method choice</source>
        <translation>Escolha do método</translation>
    </message>
    <message>
        <source>Score forecasting methods against weighted criteria. It starts from Thames Water&apos;s matrices for WRMP19.</source>
        <translation>Pontue os métodos de previsão segundo critérios ponderados, partindo das matrizes da Thames Water para o WRMP19.</translation>
    </message>
    <message>
        <source>Keep this fit</source>
        <translation>Reter ajustamento</translation>
    </message>
    <message>
        <source>Its name in the comparison</source>
        <translation>O seu nome na comparação</translation>
    </message>
    <message>
        <source>Fit %1</source>
        <translation>Ajustamento %1</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Precisa de um nome.</translation>
    </message>
    <message>
        <source>Keep the fit %1</source>
        <translation>Reter o ajustamento %1</translation>
    </message>
    <message>
        <source>Refits</source>
        <translation>Reajustamentos</translation>
    </message>
    <message>
        <source>Shares of the rows</source>
        <translation>Frações das linhas</translation>
    </message>
    <message>
        <source>Coefficients over the refits</source>
        <translation>Coeficientes nos reajustamentos</translation>
    </message>
    <message>
        <source>Against meter penetration</source>
        <translation>Face à taxa de medição</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histograma</translation>
    </message>
    <message>
        <source>Sub-zones</source>
        <translation>Subzonas</translation>
    </message>
    <message>
        <source>subzone, zone, status, properties, phc, and each driver&apos;s mean</source>
        <translation>subzone, zone, status, properties, phc, e a média de cada determinante</translation>
    </message>
    <message>
        <source>Boundaries</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>GeoJSON, with each sub-zone&apos;s name as a property</source>
        <translation>GeoJSON, com o nome de cada subzona como propriedade</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estatísticas</translation>
    </message>
    <message>
        <source>Statistics of the fit</source>
        <translation>Estatísticas do ajustamento</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Linhas excluídas</translation>
    </message>
    <message>
        <source>Above about 5, a term is largely told by the others</source>
        <translation>Acima de cerca de 5, um termo é em grande parte explicado pelos outros</translation>
    </message>
    <message>
        <source>Covariance</source>
        <translation>Covariância</translation>
    </message>
    <message>
        <source>Covariance of the coefficients</source>
        <translation>Covariância dos coeficientes</translation>
    </message>
    <message>
        <source>Drivers for a forecast</source>
        <translation>Determinantes da previsão</translation>
    </message>
    <message>
        <source>What a forecast needs of each zone</source>
        <translation>O que uma previsão precisa de cada zona</translation>
    </message>
    <message>
        <source>Nothing: fit every ticked term</source>
        <translation>Nada: usar os termos assinalados</translation>
    </message>
    <message>
        <source>Stepwise</source>
        <translation>Passo a passo</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Progressiva</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>Regressiva</translation>
    </message>
    <message>
        <source>Select by</source>
        <translation>Selecionar por</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Direção</translation>
    </message>
    <message>
        <source>A term&apos;s own menu forces it in or puts it in a basket.</source>
        <translation>O menu de cada termo força a sua inclusão ou coloca-o num cabaz.</translation>
    </message>
    <message>
        <source>Keep this fit…</source>
        <translation>Reter ajustamento…</translation>
    </message>
    <message>
        <source>Go back to</source>
        <translation>Voltar a</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Esquecer</translation>
    </message>
    <message>
        <source>AIC and BIC compare only where n is the same</source>
        <translation>AIC e BIC só são comparáveis com o mesmo n</translation>
    </message>
    <message>
        <source>Kept fits</source>
        <translation>Ajustamentos retidos</translation>
    </message>
    <message>
        <source>Ways to fill gaps</source>
        <translation>Preenchimento de lacunas</translation>
    </message>
    <message>
        <source>The model under each way of filling its gaps</source>
        <translation>O modelo com cada forma de preencher as lacunas</translation>
    </message>
    <message>
        <source>Refit to samples</source>
        <translation>Reajustar a amostras</translation>
    </message>
    <message>
        <source>Predict other years</source>
        <translation>Prever outros anos</translation>
    </message>
    <message>
        <source>Train on</source>
        <translation>Treinar com</translation>
    </message>
    <message>
        <source>The first half of the years</source>
        <translation>A primeira metade dos anos</translation>
    </message>
    <message>
        <source>Leave one zone out</source>
        <translation>Deixar uma zona de fora</translation>
    </message>
    <message>
        <source>Summer and winter</source>
        <translation>Verão e inverno</translation>
    </message>
    <message>
        <source>Summer use</source>
        <translation>Consumo de verão</translation>
    </message>
    <message>
        <source>Winter use</source>
        <translation>Consumo de inverno</translation>
    </message>
    <message>
        <source>Homes that gained a meter</source>
        <translation>Habitações com novo contador</translation>
    </message>
    <message>
        <source>Metering status</source>
        <translation>Estado de medição</translation>
    </message>
    <message>
        <source>Modelled less observed, for measured homes</source>
        <translation>Modelado menos observado, nas habitações com contador</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Preparar</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnóstico</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Seleção</translation>
    </message>
    <message>
        <source>Validate</source>
        <translation>Validar</translation>
    </message>
    <message>
        <source>Tick columns below, or type as in R</source>
        <translation>Assinale colunas abaixo, ou escreva como em R</translation>
    </message>
    <message>
        <source>As in R: + adds a term, : and * interact, - 1 drops the intercept.</source>
        <translation>Como em R: + adiciona um termo, : e * criam interações, - 1 retira a constante.</translation>
    </message>
    <message>
        <source>Fit only rows where</source>
        <translation>Ajustar só linhas com</translation>
    </message>
    <message>
        <source>Every row</source>
        <translation>Todas as linhas</translation>
    </message>
    <message>
        <source>For example: status == &quot;unmeasured&quot; &amp; adults &gt; 0</source>
        <translation>Por exemplo: status == &quot;unmeasured&quot; &amp; adults &gt; 0</translation>
    </message>
    <message>
        <source>Cluster errors by</source>
        <translation>Agrupar erros por</translation>
    </message>
    <message>
        <source>Where homes repeat across years, choose the property, or the errors are too small.</source>
        <translation>Quando as habitações se repetem em vários anos, escolha o imóvel, ou os erros ficam demasiado pequenos.</translation>
    </message>
    <message>
        <source>Regression needs a table with a row for each home and year: its use, and whatever might explain it. Or give it a monitor&apos;s daily readings (property, date, litres, flags), and add the surveys and property records on the Prepare tab.</source>
        <translation>A regressão precisa de uma tabela com uma linha por habitação e ano: o seu consumo, e tudo o que o possa explicar. Ou forneça leituras diárias de monitorização (property, date, litres, flags), e adicione os inquéritos e os registos de imóveis no separador Preparar.</translation>
    </message>
    <message>
        <source>Fit and validate a model of household use, which a forecast can then take its coefficients from.</source>
        <translation>Ajuste e valide um modelo do consumo doméstico, cujos coeficientes uma previsão pode depois usar.</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Não há.</translation>
    </message>
    <message>
        <source>This term</source>
        <translation>Este termo</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>Enter as</source>
        <translation>Incluir como</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logaritmo</translation>
    </message>
    <message>
        <source>Interact with</source>
        <translation>Interação com</translation>
    </message>
    <message>
        <source>Merge into one category with</source>
        <translation>Fundir numa categoria com</translation>
    </message>
    <message>
        <source>Reference level</source>
        <translation>Nível de referência</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>O primeiro</translation>
    </message>
    <message>
        <source>Gaps in %1</source>
        <translation>Lacunas em %1</translation>
    </message>
    <message>
        <source>Drop the row</source>
        <translation>Excluir a linha</translation>
    </message>
    <message>
        <source>Interpolate between the property&apos;s years</source>
        <translation>Interpolar entre os anos do imóvel</translation>
    </message>
    <message>
        <source>Carry the property&apos;s maximum</source>
        <translation>Usar o máximo do imóvel</translation>
    </message>
    <message>
        <source>Chained equations</source>
        <translation>Equações encadeadas</translation>
    </message>
    <message>
        <source>Mean of all rows</source>
        <translation>Média de todas as linhas</translation>
    </message>
    <message>
        <source>Mean within %1</source>
        <translation>Média por %1</translation>
    </message>
    <message>
        <source>Force into the selection</source>
        <translation>Forçar na seleção</translation>
    </message>
    <message>
        <source>Cannot be forecast</source>
        <translation>Não pode ser previsto</translation>
    </message>
    <message>
        <source>Basket…</source>
        <translation>Cabaz…</translation>
    </message>
    <message>
        <source>Basket</source>
        <translation>Cabaz</translation>
    </message>
    <message>
        <source>The basket in which this term competes first; empty for none.</source>
        <translation>O cabaz em que este termo compete primeiro; vazio para nenhum.</translation>
    </message>
    <message>
        <source>forced</source>
        <translation>forçado</translation>
    </message>
    <message>
        <source>cannot be forecast</source>
        <translation>não pode ser previsto</translation>
    </message>
    <message>
        <source>not selected</source>
        <translation>não selecionado</translation>
    </message>
    <message>
        <source>Observed less modelled (%)</source>
        <translation>Observado menos modelado (%)</translation>
    </message>
    <message>
        <source>Mean of the refits against the whole fit</source>
        <translation>Média dos reajustamentos face ao ajustamento global</translation>
    </message>
    <message>
        <source>Term, in the table&apos;s order</source>
        <translation>Termo, pela ordem da tabela</translation>
    </message>
    <message>
        <source>Difference (standard errors)</source>
        <translation>Diferença (erros-padrão)</translation>
    </message>
    <message>
        <source>%1% of rows</source>
        <translation>%1% das linhas</translation>
    </message>
    <message>
        <source>± 1 SD</source>
        <translation>± 1 DP</translation>
    </message>
    <message>
        <source>Predicting other years</source>
        <translation>Previsão de outros anos</translation>
    </message>
    <message>
        <source>Error of a sample&apos;s total (%)</source>
        <translation>Erro do total de uma amostra (%)</translation>
    </message>
    <message>
        <source>Samples of a tenth of the other years&apos; rows</source>
        <translation>Amostras de um décimo das linhas dos outros anos</translation>
    </message>
    <message>
        <source>Trained on %1 rows, the model misses the total of the other %2 by %3%. Across samples the SD is %4%, and %5% are within 5%.</source>
        <translation>Treinado com %1 linhas, o modelo erra o total das outras %2 em %3%. Entre amostras, o DP é %4%, e %5% têm erro até 5%.</translation>
    </message>
    <message>
        <source>Each zone, from a fit to the others</source>
        <translation>Cada zona, a partir do ajustamento às outras</translation>
    </message>
    <message>
        <source>Zone (rows)</source>
        <translation>Zona (linhas)</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Sem erro</translation>
    </message>
    <message>
        <source>The largest error is %1%, in %2.</source>
        <translation>O maior erro é de %1%, em %2.</translation>
    </message>
    <message>
        <source>Summer and winter coefficients</source>
        <translation>Coeficientes de verão e de inverno</translation>
    </message>
    <message>
        <source>Whole-year coefficient</source>
        <translation>Coeficiente anual</translation>
    </message>
    <message>
        <source>Seasonal coefficient</source>
        <translation>Coeficiente sazonal</translation>
    </message>
    <message>
        <source>The mean of the two seasons is within %1 of every whole-year coefficient.</source>
        <translation>A média das duas estações difere no máximo %1 de cada coeficiente anual.</translation>
    </message>
    <message>
        <source>Years before and after</source>
        <translation>Anos antes e depois</translation>
    </message>
    <message>
        <source>Use (l/home/day)</source>
        <translation>Consumo (l/fogo/dia)</translation>
    </message>
    <message>
        <source>Never metered</source>
        <translation>Nunca com contador</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>Median use moves by %1 l/home/day from the last year without a meter to the first with one.</source>
        <translation>O consumo mediano varia %1 l/fogo/dia do último ano sem contador para o primeiro com contador.</translation>
    </message>
    <message>
        <source>Sub-zones&apos; residuals</source>
        <translation>Resíduos das subzonas</translation>
    </message>
    <message>
        <source>Residuals and meters</source>
        <translation>Resíduos e contadores</translation>
    </message>
    <message>
        <source>Slope %1 ± %2: none, if the meter coefficient is right.</source>
        <translation>Declive %1 ± %2: nulo, se o coeficiente do contador estiver certo.</translation>
    </message>
    <message>
        <source>Observed less modelled</source>
        <translation>Observado menos modelado</translation>
    </message>
    <message>
        <source>Load the sub-zones&apos; boundaries, as GeoJSON, to see a map.</source>
        <translation>Carregue os limites das subzonas, em GeoJSON, para ver um mapa.</translation>
    </message>
    <message>
        <source>Below −6%</source>
        <translation>Abaixo de −6%</translation>
    </message>
    <message>
        <source>−6 to −2</source>
        <translation>−6 a −2</translation>
    </message>
    <message>
        <source>−2 to 2</source>
        <translation>−2 a 2</translation>
    </message>
    <message>
        <source>2 to 6</source>
        <translation>2 a 6</translation>
    </message>
    <message>
        <source>Above 6%</source>
        <translation>Acima de 6%</translation>
    </message>
    <message>
        <source>No figure</source>
        <translation>Sem valor</translation>
    </message>
    <message>
        <source>Sub-zones that the map lacks: %1.</source>
        <translation>Subzonas que faltam no mapa: %1.</translation>
    </message>
    <message>
        <source>Cleaned table</source>
        <translation>Tabela limpa</translation>
    </message>
    <message>
        <source>Start a regression on it</source>
        <translation>Usar numa nova regressão</translation>
    </message>
    <message>
        <source>%1, regression</source>
        <translation>%1, regressão</translation>
    </message>
    <message>
        <source>Start a panel study on it</source>
        <translation>Usar num novo estudo de painel</translation>
    </message>
    <message>
        <source>%1, panel</source>
        <translation>%1, painel</translation>
    </message>
    <message>
        <source>Save the cleaned table</source>
        <translation>Guardar a tabela limpa</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>The cleaned table is in %1.</source>
        <translation>A tabela limpa está em %1.</translation>
    </message>
    <message>
        <source>Add the study %1</source>
        <translation>Adicionar o estudo %1</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Flagged months</source>
        <translation>Meses sinalizados</translation>
    </message>
    <message>
        <source>Find a location</source>
        <translation>Procurar um local</translation>
    </message>
    <message>
        <source>Keep the bills that are selected as they are</source>
        <translation>Manter as faturas selecionadas como estão</translation>
    </message>
    <message>
        <source>Leave the bills that are selected out of the cleaned table</source>
        <translation>Excluir da tabela limpa as faturas selecionadas</translation>
    </message>
    <message>
        <source>Replace the bills that are selected by trend × season, fitted without the flags</source>
        <translation>Substituir as faturas selecionadas por tendência × sazonalidade, ajustadas sem as sinalizadas</translation>
    </message>
    <message>
        <source>Take the decision back</source>
        <translation>Anular a decisão</translation>
    </message>
    <message>
        <source>Decide on flagged months</source>
        <translation>Decidir sobre meses sinalizados</translation>
    </message>
    <message>
        <source>Listed: %1 of %2. Decisions: %3. In the list, press K, D or R to decide and move on.</source>
        <translation>Listados: %1 de %2. Decisões: %3. Na lista, prima K (manter), D (excluir) ou R (substituir) e avance.</translation>
    </message>
    <message>
        <source>Pick a flag, or type any location&apos;s name, to plot its bills.</source>
        <translation>Escolha uma sinalização, ou escreva o nome de um local, para ver o gráfico das suas faturas.</translation>
    </message>
    <message>
        <source>Plotting a location needs the bills themselves.</source>
        <translation>O gráfico de um local precisa das próprias faturas.</translation>
    </message>
    <message>
        <source>Trend × season</source>
        <translation>Tendência × sazonal</translation>
    </message>
    <message>
        <source>Replaced by</source>
        <translation>Substituído por</translation>
    </message>
    <message>
        <source>Month of the year (1 is January)</source>
        <translation>Mês do ano (1 é janeiro)</translation>
    </message>
    <message>
        <source>Use ÷ trend</source>
        <translation>Consumo ÷ tendência</translation>
    </message>
    <message>
        <source>This location has no bill that can be used.</source>
        <translation>Este local não tem nenhuma fatura utilizável.</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>Local %1</translation>
    </message>
    <message>
        <source>%1 of %2 bills flagged.</source>
        <translation>%1 de %2 faturas sinalizadas.</translation>
    </message>
    <message>
        <source>The record is too short or too even for Cook&apos;s distance.</source>
        <translation>O registo é demasiado curto ou uniforme para a distância de Cook.</translation>
    </message>
    <message>
        <source>Threshold alone</source>
        <translation>Só o limiar</translation>
    </message>
    <message>
        <source>What the threshold does</source>
        <translation>O efeito do limiar</translation>
    </message>
    <message>
        <source>Months flagged under the chosen rule.</source>
        <translation>Meses sinalizados com a regra escolhida.</translation>
    </message>
    <message>
        <source>Months flagged</source>
        <translation>Meses sinalizados</translation>
    </message>
    <message>
        <source>Nothing is flagged.</source>
        <translation>Nada está sinalizado.</translation>
    </message>
    <message>
        <source>Flags per location</source>
        <translation>Sinalizações por local</translation>
    </message>
    <message>
        <source>Many flags at one location point to a large user, not to faults.</source>
        <translation>Muitas sinalizações num local indiciam um grande consumidor, e não anomalias.</translation>
    </message>
    <message>
        <source>None of the %1 locations passes the threshold. Check the bills&apos; unit, lower the threshold, or screen all locations.</source>
        <translation>Nenhum dos %1 locais ultrapassa o limiar. Verifique a unidade das faturas, baixe o limiar, ou faça a triagem de todos os locais.</translation>
    </message>
    <message>
        <source>Flagged: %1 of %2 bills, at %3 of %4 locations. %5 locations were screened, %6 of them by the threshold alone.</source>
        <translation>Sinalizadas: %1 de %2 faturas, em %3 de %4 locais. Foram triados %5 locais, %6 dos quais só pelo limiar.</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Não indicada</translation>
    </message>
    <message>
        <source>Over threshold and Cook&apos;s limit</source>
        <translation>Acima do limiar e do limite de Cook</translation>
    </message>
    <message>
        <source>Over threshold or Cook&apos;s limit</source>
        <translation>Acima do limiar ou do limite de Cook</translation>
    </message>
    <message>
        <source>Over threshold</source>
        <translation>Acima do limiar</translation>
    </message>
    <message>
        <source>Over Cook&apos;s limit</source>
        <translation>Acima do limite de Cook</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detetar</translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Mensal</translation>
    </message>
    <message>
        <source>Bimonthly</source>
        <translation>Bimestral</translation>
    </message>
    <message>
        <source>Quarterly</source>
        <translation>Trimestral</translation>
    </message>
    <message>
        <source>Peak over threshold</source>
        <translation>Pico acima do limiar</translation>
    </message>
    <message>
        <source>Bills are in</source>
        <translation>Faturas em</translation>
    </message>
    <message>
        <source>A volume is divided by the days that its bill covers.</source>
        <translation>Um volume é dividido pelos dias que a fatura abrange.</translation>
    </message>
    <message>
        <source>Billing</source>
        <translation>Faturação</translation>
    </message>
    <message>
        <source>Detected for each location from the gaps between its bills.</source>
        <translation>Detetada em cada local pelos intervalos entre as suas faturas.</translation>
    </message>
    <message>
        <source>Mean daily use that is hard to believe of one home. Tampa Bay Water&apos;s is 2,000 US gallons a day.</source>
        <translation>O consumo médio diário pouco credível para uma só habitação. O da Tampa Bay Water é de 2000 galões americanos por dia.</translation>
    </message>
    <message>
        <source>Its unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>The results are in this unit too.</source>
        <translation>Os resultados também são nesta unidade.</translation>
    </message>
    <message>
        <source>Cook&apos;s limit k</source>
        <translation>Limite de Cook k</translation>
    </message>
    <message>
        <source>A bill is out of character when its Cook&apos;s distance passes k ÷ the number of bills. 4 is usual; 8 flags fewer.</source>
        <translation>Uma fatura é anómala quando a sua distância de Cook excede k ÷ o número de faturas. O habitual é 4; 8 sinaliza menos.</translation>
    </message>
    <message>
        <source>Flag a bill that is</source>
        <translation>Sinalizar faturas</translation>
    </message>
    <message>
        <source>Where a record is too short or too even for Cook&apos;s distance, only the threshold applies.</source>
        <translation>Quando um registo é demasiado curto ou uniforme para a distância de Cook, só se aplica o limiar.</translation>
    </message>
    <message>
        <source>The bulk screen: which locations are analysed.</source>
        <translation>A triagem inicial: que locais são analisados.</translation>
    </message>
    <message>
        <source>Negative bills</source>
        <translation>Faturas negativas</translation>
    </message>
    <message>
        <source>Thresholds and rules</source>
        <translation>Limiares e regras</translation>
    </message>
    <message>
        <source>Flagged locations</source>
        <translation>Locais sinalizados</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Contagens</translation>
    </message>
    <message>
        <source>Undecided flags</source>
        <translation>Sinalizadas sem decisão</translation>
    </message>
    <message>
        <source>Screening needs a table with a row for each bill: the location, the month, and the use, either as a volume or as a daily mean. Bills may be monthly, bimonthly or quarterly, in any order. Two years or more let it tell a fault from a home&apos;s own trend and season.</source>
        <translation>A triagem precisa de uma tabela com uma linha por fatura: o local, o mês e o consumo, como volume ou como média diária. As faturas podem ser mensais, bimestrais ou trimestrais, por qualquer ordem. Dois ou mais anos permitem distinguir uma anomalia da tendência e da sazonalidade da própria habitação.</translation>
    </message>
    <message>
        <source>Screening</source>
        <translation>Triagem</translation>
    </message>
    <message>
        <source>Find bills that are too high, or out of character for their home, and decide what to do with them.</source>
        <translation>Encontre faturas demasiado altas, ou anómalas para a sua habitação, e decida o que fazer com elas.</translation>
    </message>
    <message>
        <source>Load data</source>
        <translation>Carregar dados</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls *.json)</source>
        <translation>Tabelas (*.csv *.tsv *.txt *.xlsx *.xls *.json)</translation>
    </message>
    <message>
        <source>The file changed while it was being loaded.</source>
        <translation>O ficheiro foi alterado enquanto era carregado.</translation>
    </message>
    <message>
        <source>Load it again.</source>
        <translation>Carregue-o de novo.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 ficheiros</translation>
    </message>
    <message>
        <source>%1 rows, linked to %2</source>
        <translation>%1 linhas, ligadas a %2</translation>
    </message>
    <message>
        <source>Linked to %1</source>
        <translation>Ligado a %1</translation>
    </message>
    <message>
        <source>%1 rows, kept in the project</source>
        <translation>%1 linhas, guardadas no projeto</translation>
    </message>
    <message>
        <source>%1 rows from %2, kept in the project</source>
        <translation>%1 linhas de %2, guardadas no projeto</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>Read the data and run the study again</source>
        <translation>Ler os dados e executar o estudo de novo</translation>
    </message>
    <message>
        <source>Show what was noted in reading and running the study</source>
        <translation>Mostrar as notas da leitura e da execução do estudo</translation>
    </message>
    <message>
        <source>Load data…</source>
        <translation>Carregar dados…</translation>
    </message>
    <message>
        <source>Add a synthetic example</source>
        <translation>Adicionar exemplo sintético</translation>
    </message>
    <message>
        <source>This project has no such study yet</source>
        <translation>Este projeto ainda não tem um estudo deste tipo</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Gerir</translation>
    </message>
    <message>
        <source>New study from a file…</source>
        <translation>Novo estudo de um ficheiro…</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Delete the study %1</source>
        <translation>Eliminar o estudo %1</translation>
    </message>
    <message>
        <source>Export results…</source>
        <translation>Exportar resultados…</translation>
    </message>
    <message>
        <source>Load from a file…</source>
        <translation>Carregar de ficheiro…</translation>
    </message>
    <message>
        <source>Link to a file…</source>
        <translation>Ligar a um ficheiro…</translation>
    </message>
    <message>
        <source>Add a file…</source>
        <translation>Adicionar ficheiro…</translation>
    </message>
    <message>
        <source>Export data…</source>
        <translation>Exportar dados…</translation>
    </message>
    <message>
        <source>Add an example study</source>
        <translation>Adicionar estudo de exemplo</translation>
    </message>
    <message>
        <source>Duplicate the study %1</source>
        <translation>Duplicar o estudo %1</translation>
    </message>
    <message>
        <source>Rename the study</source>
        <translation>Renomear o estudo</translation>
    </message>
    <message>
        <source>Rename the study %1</source>
        <translation>Renomear o estudo %1</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>Notas (%1)</translation>
    </message>
    <message>
        <source>These are the results that were saved.</source>
        <translation>Estes são os resultados guardados.</translation>
    </message>
    <message>
        <source>Set %1 of the study %2</source>
        <translation>Definir %1 do estudo %2</translation>
    </message>
    <message>
        <source>Load %1 into the study %2</source>
        <translation>Carregar %1 no estudo %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3.</source>
        <translation>&quot;%1&quot; não é um número de %2 a %3.</translation>
    </message>
    <message>
        <source>Distribution input goes from %1 Ml/d (%2 l/head/day) in %3 to %4 Ml/d (%5 l/head/day) in %6.</source>
        <translation>A água entrada no sistema passa de %1 Ml/d (%2 l/hab/dia) em %3 para %4 Ml/d (%5 l/hab/dia) em %6.</translation>
    </message>
    <message>
        <source>It is not complete until it has real losses and non-household use.</source>
        <translation>Só fica completa quando tiver perdas reais e consumo não doméstico.</translation>
    </message>
    <message>
        <source>There is no non-household use yet. Type it as other use, list the large users, or model it on the Non-residential page.</source>
        <translation>Ainda não há consumo não doméstico. Introduza-o como outro consumo, liste os grandes consumidores, ou modele-o na página Não residencial.</translation>
    </message>
    <message>
        <source>Non-household use (Ml/d)</source>
        <translation>Consumo não doméstico (Ml/d)</translation>
    </message>
    <message>
        <source>From %1 to %2 Ml/d.</source>
        <translation>De %1 para %2 Ml/d.</translation>
    </message>
    <message>
        <source>Water (Ml/d)</source>
        <translation>Água (Ml/d)</translation>
    </message>
    <message>
        <source>With target headroom</source>
        <translation>Com margem de segurança</translation>
    </message>
    <message>
        <source>Available for use</source>
        <translation>Disponível para uso</translation>
    </message>
    <message>
        <source>There is no deficit. In %1 the balance is %2 Ml/d.</source>
        <translation>Não há défice. Em %1, o saldo é de %2 Ml/d.</translation>
    </message>
    <message>
        <source>The first deficit is in %1. In %2 the balance is %3 Ml/d.</source>
        <translation>O primeiro défice ocorre em %1. Em %2, o saldo é de %3 Ml/d.</translation>
    </message>
    <message>
        <source>first deficit</source>
        <translation>primeiro défice</translation>
    </message>
    <message>
        <source>Surplus after headroom (Ml/d)</source>
        <translation>Excedente após a margem (Ml/d)</translation>
    </message>
    <message>
        <source>In %1, eight draws in ten lie between %2 and %3 %4.</source>
        <translation>Em %1, oito em cada dez sorteios ficam entre %2 e %3 %4.</translation>
    </message>
    <message>
        <source>With a supply, this shows the chance of a deficit in each year.</source>
        <translation>Com dados de oferta, mostra a probabilidade de défice em cada ano.</translation>
    </message>
    <message>
        <source>Draws in deficit (%)</source>
        <translation>Sorteios em défice (%)</translation>
    </message>
    <message>
        <source>Without it</source>
        <translation>Sem margem</translation>
    </message>
    <message>
        <source>In %1 it is %2%, or %3% without headroom.</source>
        <translation>Em %1 é de %2%, ou de %3% sem margem.</translation>
    </message>
    <message>
        <source>Amounts in Ml/d belong to a zone: choose one above to see or change its own.</source>
        <translation>As quantidades em Ml/d pertencem a uma zona: escolha uma acima para ver ou alterar as suas.</translation>
    </message>
    <message>
        <source>Distribution input per head</source>
        <translation>Água entrada por habitante</translation>
    </message>
    <message>
        <source>Edit the supply</source>
        <translation>Editar a oferta</translation>
    </message>
    <message>
        <source>Non-household</source>
        <translation>Não doméstico</translation>
    </message>
    <message>
        <source>Properties and large users</source>
        <translation>Imóveis e grandes consumidores</translation>
    </message>
    <message>
        <source>Fan</source>
        <translation>Leque</translation>
    </message>
    <message>
        <source>Supply and demand</source>
        <translation>Oferta e procura</translation>
    </message>
    <message>
        <source>Weather range</source>
        <translation>Gama meteorológica</translation>
    </message>
    <message>
        <source>From households to distribution input, and that against supply, climate and weather.</source>
        <translation>Dos agregados à água entrada no sistema, e esta face à oferta, ao clima e à meteorologia.</translation>
    </message>
    <message>
        <source>Price and panel model</source>
        <translation>Preço e modelo de painel</translation>
    </message>
    <message>
        <source>What a change in price does to metered homes, and use per home from their meter reads.</source>
        <translation>O efeito de uma variação do preço nas habitações com contador, e o consumo por habitação a partir das suas leituras.</translation>
    </message>
    <message>
        <source>Supply and other users</source>
        <translation>Oferta e outros consumos</translation>
    </message>
    <message>
        <source>The tables behind the water balance. Each is optional.</source>
        <translation>As tabelas de suporte ao balanço hídrico. Todas são opcionais.</translation>
    </message>
    <message>
        <source>Households move here only where their model is the panel.</source>
        <translation>Aqui, o consumo doméstico só varia quando o seu modelo é o de painel.</translation>
    </message>
    <message>
        <source>Distribution input above that in historical average weather (Ml/d)</source>
        <translation>Água entrada acima da obtida com meteorologia média histórica (Ml/d)</translation>
    </message>
    <message>
        <source>Other projections</source>
        <translation>Outras projeções</translation>
    </message>
    <message>
        <source>Above historical (Ml/d)</source>
        <translation>Acima do histórico (Ml/d)</translation>
    </message>
    <message>
        <source>The projections change distribution input by %1% to %2% of its %3 Ml/d in historical average weather.</source>
        <translation>As projeções alteram a água entrada no sistema entre %1% e %2% dos seus %3 Ml/d com meteorologia média histórica.</translation>
    </message>
    <message>
        <source>The forecast uses %1: %2%.</source>
        <translation>A previsão usa %1: %2%.</translation>
    </message>
    <message>
        <source>Average weather</source>
        <translation>Meteorologia média</translation>
    </message>
    <message>
        <source>Range of %1 years&apos; weather</source>
        <translation>Gama de %1 anos de meteorologia</translation>
    </message>
    <message>
        <source>The weather of %1 would change the base year&apos;s distribution input by %2%, and that of %3 by %4%.</source>
        <translation>A meteorologia de %1 alteraria a água entrada no sistema do ano base em %2%, e a de %3 em %4%.</translation>
    </message>
    <message>
        <source>Every draw takes the value itself.</source>
        <translation>Todos os sorteios tomam o próprio valor.</translation>
    </message>
    <message>
        <source>Eight draws in ten lie between %1 and %2.</source>
        <translation>Oito em cada dez sorteios ficam entre %1 e %2.</translation>
    </message>
    <message>
        <source>Value (%1)</source>
        <translation>Valor (%1)</translation>
    </message>
    <message>
        <source>Density (chance per unit)</source>
        <translation>Densidade (probabilidade por unidade)</translation>
    </message>
    <message>
        <source>central</source>
        <translation>central</translation>
    </message>
    <message>
        <source>Uncertainty of %1</source>
        <translation>Incerteza de %1</translation>
    </message>
    <message>
        <source>Inherit again</source>
        <translation>Voltar a herdar</translation>
    </message>
    <message>
        <source>Given by</source>
        <translation>Definida por</translation>
    </message>
    <message>
        <source>Without a centre of its own, it is centred on the setting&apos;s value. It never changes the central forecast.</source>
        <translation>Sem centro próprio, é centrada no valor do parâmetro. Nunca altera a previsão central.</translation>
    </message>
    <message>
        <source>%1 needs a number.</source>
        <translation>%1 precisa de um número.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Guardada como %1</translation>
    </message>
    <message>
        <source>The density is drawn once the numbers are possible.</source>
        <translation>A densidade é desenhada quando os números forem admissíveis.</translation>
    </message>
    <message>
        <source>Setting at its P10</source>
        <translation>Parâmetro no seu P10</translation>
    </message>
    <message>
        <source>Setting at its P90</source>
        <translation>Parâmetro no seu P90</translation>
    </message>
    <message>
        <source>Each setting is moved alone. The widest swing, of %1 %2, is from: %3.</source>
        <translation>Cada parâmetro varia isoladamente. A maior amplitude, de %1 %2, deve-se a: %3.</translation>
    </message>
    <message>
        <source>Share of the variance (%)</source>
        <translation>Parte da variância (%)</translation>
    </message>
    <message>
        <source>Total, with its interactions</source>
        <translation>Total, com as interações</translation>
    </message>
    <message>
        <source>First order: alone</source>
        <translation>1.ª ordem: isolado</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 a %3)</translation>
    </message>
    <message>
        <source>The largest share, %1%, is from: %2. Lines are the totals&apos; 95% intervals.</source>
        <translation>A maior parte, %1%, deve-se a: %2. As linhas são os intervalos a 95% dos totais.</translation>
    </message>
    <message>
        <source>Draws (count)</source>
        <translation>Sorteios (número)</translation>
    </message>
    <message>
        <source>Typical error (%1)</source>
        <translation>Erro típico (%1)</translation>
    </message>
    <message>
        <source>Hypercube, mean</source>
        <translation>Hipercubo, média</translation>
    </message>
    <message>
        <source>Hypercube, P90</source>
        <translation>Hipercubo, P90</translation>
    </message>
    <message>
        <source>Random, mean</source>
        <translation>Aleatória, média</translation>
    </message>
    <message>
        <source>Random, P90</source>
        <translation>Aleatória, P90</translation>
    </message>
    <message>
        <source>Nothing uncertain moves this number.</source>
        <translation>Nenhuma incerteza afeta este número.</translation>
    </message>
    <message>
        <source>With %1 draws, random sampling misses the mean by %2 times as much as a hypercube, and P90 by %3 times.</source>
        <translation>Com %1 sorteios, o erro da amostragem aleatória é %2 vezes o do hipercubo na média, e %3 vezes no P90.</translation>
    </message>
    <message>
        <source>No setting has a spread.</source>
        <translation>Nenhum parâmetro tem dispersão.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>No total</translation>
    </message>
    <message>
        <source>%1 goes from %2 (%3) to %4 %5 (%6).</source>
        <translation>%1 passa de %2 (%3) para %4 %5 (%6).</translation>
    </message>
    <message>
        <source>This scenario adopts no bundle of options. Enter some under Demand options, then choose the bundle here.</source>
        <translation>Este cenário não adota nenhum pacote de opções. Introduza algumas em Opções de procura, e depois escolha aqui o pacote.</translation>
    </message>
    <message>
        <source>Headroom component D4: %1</source>
        <translation>Componente D4 da margem: %1</translation>
    </message>
    <message>
        <source>Lost yield (Ml/d)</source>
        <translation>Poupança perdida (Ml/d)</translation>
    </message>
    <message>
        <source>Least to greatest</source>
        <translation>Do mínimo ao máximo</translation>
    </message>
    <message>
        <source>P10 to P90</source>
        <translation>P10 a P90</translation>
    </message>
    <message>
        <source>P25 to P75</source>
        <translation>P25 a P75</translation>
    </message>
    <message>
        <source>In %1 the options save %2 Ml/d, and could fall short by up to %3.</source>
        <translation>Em %1, as opções poupam %2 Ml/d, e podem ficar aquém em até %3.</translation>
    </message>
    <message>
        <source>Tornado</source>
        <translation>Tornado</translation>
    </message>
    <message>
        <source>Sobol indices</source>
        <translation>Índices de Sobol</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergência</translation>
    </message>
    <message>
        <source>in</source>
        <translation>em</translation>
    </message>
    <message>
        <source>to this scenario in</source>
        <translation>para este cenário em</translation>
    </message>
    <message>
        <source>As it stands</source>
        <translation>Situação atual</translation>
    </message>
    <message>
        <source>%1 in %2 is now %3 %4. Type the figure that you want.</source>
        <translation>%1 em %2 é agora %3 %4. Introduza o valor pretendido.</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Meeting the goal</source>
        <translation>Com o objetivo atingido</translation>
    </message>
    <message>
        <source>The goal is met with %1 at %2 (%3).</source>
        <translation>O objetivo é atingido com %1 em %2 (%3).</translation>
    </message>
    <message>
        <source>Use this value</source>
        <translation>Usar este valor</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>O objetivo</translation>
    </message>
    <message>
        <source>The setting to change</source>
        <translation>O parâmetro a alterar</translation>
    </message>
    <message>
        <source>Goal seek</source>
        <translation>Atingir objetivo</translation>
    </message>
    <message>
        <source>Why it moved</source>
        <translation>Porque variou</translation>
    </message>
    <message>
        <source>A change between two years or scenarios, shared among its causes. The shares add up exactly, in any order.</source>
        <translation>Uma variação entre dois anos ou cenários, repartida pelas suas causas. As partes somam exatamente o total, por qualquer ordem.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>Which uncertain settings matter most, and how many draws are enough.</source>
        <translation>Que parâmetros incertos mais pesam, e quantos sorteios bastam.</translation>
    </message>
    <message>
        <source>The value of one setting that meets a figure in a year.</source>
        <translation>O valor de um parâmetro que atinge um objetivo num dado ano.</translation>
    </message>
    <message>
        <source>Draw %1</source>
        <translation>Sorteio %1</translation>
    </message>
    <message>
        <source>Rough: %1 of %2 draws.</source>
        <translation>Aproximado: %1 de %2 sorteios.</translation>
    </message>
    <message>
        <source>From %1 draws.</source>
        <translation>Com %1 sorteios.</translation>
    </message>
    <message>
        <source>P%1 to P%2</source>
        <translation>P%1 a P%2</translation>
    </message>
    <message>
        <source>The chance of %1 %2 or less is %3%.</source>
        <translation>A probabilidade de %1 %2 ou menos é de %3%.</translation>
    </message>
    <message>
        <source>Draws (%)</source>
        <translation>Sorteios (%)</translation>
    </message>
    <message>
        <source>your figure</source>
        <translation>o seu valor</translation>
    </message>
    <message>
        <source>Enter a draw&apos;s number, or click a bar of the histogram to replay a draw from it.</source>
        <translation>Introduza o número de um sorteio, ou clique numa barra do histograma para repetir um dos seus sorteios.</translation>
    </message>
    <message>
        <source>Table lists the value that each setting took.</source>
        <translation>A Tabela lista o valor que cada parâmetro tomou.</translation>
    </message>
    <message>
        <source>Chance of at most</source>
        <translation>Prob. de não exceder</translation>
    </message>
    <message>
        <source>Replay draw</source>
        <translation>Repetir sorteio</translation>
    </message>
    <message>
        <source>Replayed draw</source>
        <translation>Sorteio repetido</translation>
    </message>
    <message>
        <source>The forecast run on many draws of its uncertain settings. Change one and the fan follows; click a year for its histogram.</source>
        <translation>A previsão executada com muitos sorteios dos parâmetros incertos. Altere um e o leque acompanha; clique num ano para ver o histograma.</translation>
    </message>
    <message>
        <source>Kind of setting</source>
        <translation>Tipo de parâmetro</translation>
    </message>
    <message>
        <source>Cohort to change</source>
        <translation>Coorte a alterar</translation>
    </message>
    <message>
        <source>Uncertain settings</source>
        <translation>Parâmetros incertos</translation>
    </message>
    <message>
        <source>Pick a setting here or in the list, and press Spread.</source>
        <translation>Escolha um parâmetro aqui ou na lista, e prima Dispersão.</translation>
    </message>
    <message>
        <source>Published percentages</source>
        <translation>Percentagens publicadas</translation>
    </message>
    <message>
        <source>Yields</source>
        <translation>Poupanças</translation>
    </message>
    <message>
        <source>Final plan</source>
        <translation>Plano final</translation>
    </message>
    <message>
        <source>A bundle of demand options taken off the forecast, and the headroom that doubt about their yield needs.</source>
        <translation>Um pacote de opções de procura deduzido à previsão, e a margem exigida pela incerteza da sua poupança.</translation>
    </message>
    <message>
        <source>Spreads</source>
        <translation>Dispersões</translation>
    </message>
    <message>
        <source>How uncertain each setting is. The default widths are assumed: replace those that matter with your own evidence.</source>
        <translation>A incerteza de cada parâmetro. As larguras predefinidas são assumidas: substitua as que importam por dados seus.</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Candidato</translation>
    </message>
    <message>
        <source>No return</source>
        <translation>Sem reporte</translation>
    </message>
    <message>
        <source>There is no dry-year factor: %1.</source>
        <translation>Não há fator de ano seco: %1.</translation>
    </message>
    <message>
        <source>Dry-year factor %1 ± %2, from %3.</source>
        <translation>Fator de ano seco %1 ± %2, a partir de %3.</translation>
    </message>
    <message>
        <source>Zones use their own.</source>
        <translation>As zonas usam o seu.</translation>
    </message>
    <message>
        <source>A typed one is used instead.</source>
        <translation>Usa-se em vez dele o introduzido.</translation>
    </message>
    <message>
        <source>Summers</source>
        <translation>Verões</translation>
    </message>
    <message>
        <source>Summers at %1</source>
        <translation>Verões em %1</translation>
    </message>
    <message>
        <source>Click a year to mark it dry, or not.</source>
        <translation>Clique num ano para o marcar ou desmarcar como seco.</translation>
    </message>
    <message>
        <source>Summer rain (mm)</source>
        <translation>Chuva de verão (mm)</translation>
    </message>
    <message>
        <source>Summer temperature (°C)</source>
        <translation>Temperatura de verão (°C)</translation>
    </message>
    <message>
        <source>Dry years are chosen from summer weather. Import a Met Office station file under Weather, or list the years yourself.</source>
        <translation>Os anos secos são escolhidos pela meteorologia do verão. Importe um ficheiro de estação do Met Office em Meteorologia, ou indique os anos.</translation>
    </message>
    <message>
        <source>Year ÷ its winter (ratio)</source>
        <translation>Ano ÷ o seu inverno (rácio)</translation>
    </message>
    <message>
        <source>This method needs daily demand. Import it under Distribution input.</source>
        <translation>Este método precisa da procura diária. Importe-a em Água entrada no sistema.</translation>
    </message>
    <message>
        <source>This method needs past years&apos; annual returns.</source>
        <translation>Este método precisa dos reportes anuais de anos anteriores.</translation>
    </message>
    <message>
        <source>The critical period is worked out from five years or more of daily demand. Import it under Distribution input, or type a peak factor under Planning factors.</source>
        <translation>O período crítico é calculado a partir de cinco ou mais anos de procura diária. Importe-a em Água entrada no sistema, ou introduza um fator de ponta em Fatores de planeamento.</translation>
    </message>
    <message>
        <source>GEV</source>
        <translation>GEV</translation>
    </message>
    <message>
        <source>Once in %1 years: %2 (90% interval %3 to %4).</source>
        <translation>Uma vez em %1 anos: %2 (intervalo a 90%: %3 a %4).</translation>
    </message>
    <message>
        <source>The fit is poor (Anderson–Darling p = %1).</source>
        <translation>O ajustamento é fraco (Anderson–Darling p = %1).</translation>
    </message>
    <message>
        <source>The fit is adequate (Anderson–Darling p = %1).</source>
        <translation>O ajustamento é adequado (Anderson–Darling p = %1).</translation>
    </message>
    <message>
        <source>Yearly peak</source>
        <translation>Ponta anual</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>Suspeito</translation>
    </message>
    <message>
        <source>%1: daily demand</source>
        <translation>%1: procura diária</translation>
    </message>
    <message>
        <source>Click a suspect day or a peak to exclude it, and again to restore a day. The wheel zooms.</source>
        <translation>Clique num dia suspeito ou numa ponta para excluir, e de novo para repor um dia. A roda do rato amplia.</translation>
    </message>
    <message>
        <source>365-day mean</source>
        <translation>Média de 365 dias</translation>
    </message>
    <message>
        <source>%1-day mean</source>
        <translation>Média de %1 dias</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Diária</translation>
    </message>
    <message>
        <source>There is no peak factor: %1.</source>
        <translation>Não há fator de ponta: %1.</translation>
    </message>
    <message>
        <source>Peak ÷ mean (factor)</source>
        <translation>Ponta ÷ média (fator)</translation>
    </message>
    <message>
        <source>Peak − mean (Ml/d)</source>
        <translation>Ponta − média (Ml/d)</translation>
    </message>
    <message>
        <source>%1: return periods</source>
        <translation>%1: períodos de retorno</translation>
    </message>
    <message>
        <source>90% interval</source>
        <translation>Intervalo a 90%</translation>
    </message>
    <message>
        <source>Terms of the line</source>
        <translation>Termos da reta</translation>
    </message>
    <message>
        <source>Change dry years</source>
        <translation>Alterar anos secos</translation>
    </message>
    <message>
        <source>Return periods</source>
        <translation>Períodos de retorno</translation>
    </message>
    <message>
        <source>Yearly peaks</source>
        <translation>Pontas anuais</translation>
    </message>
    <message>
        <source>Goodness of fit</source>
        <translation>Testes de aderência</translation>
    </message>
    <message>
        <source>Restore a day</source>
        <translation>Repor um dia</translation>
    </message>
    <message>
        <source>Exclude days</source>
        <translation>Excluir dias</translation>
    </message>
    <message>
        <source>suspect reading</source>
        <translation>leitura suspeita</translation>
    </message>
    <message>
        <source>not a peak of demand</source>
        <translation>não é uma ponta de procura</translation>
    </message>
    <message>
        <source>Climate uplifts by river basin and percentile, weighted by how much of each zone lies in each basin.</source>
        <translation>Acréscimos climáticos por bacia hidrográfica e percentil, ponderados pela parte de cada zona em cada bacia.</translation>
    </message>
    <message>
        <source>Warm, dry summers lie in the top left quarter. The normal year is the line through the other years.</source>
        <translation>Os verões quentes e secos ficam no quadrante superior esquerdo. O ano normal é a reta que passa pelos outros anos.</translation>
    </message>
    <message>
        <source>Each year&apos;s highest week against its mean, and how high that is in a rare year.</source>
        <translation>A semana mais alta de cada ano face à sua média, e o valor que atinge num ano raro.</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os ficheiros (*)</translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation>Copiar toda a tabela</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>About Tapcast</source>
        <translation>Acerca do Tapcast</translation>
    </message>
    <message>
        <source>Tapcast %1 forecasts water demand to 2100.

It is built on Qt, Qt Charts and QCustomPlot. The last two are licensed under the GNU General Public License, version 3, and so is this program. It comes with no warranty.

The Welsh and Portuguese translations are model-made and unreviewed.</source>
        <translation>O Tapcast %1 prevê a procura de água até 2100.

Baseia-se no Qt, no Qt Charts e no QCustomPlot. Os dois últimos estão licenciados ao abrigo da GNU General Public License, versão 3, tal como este programa. É fornecido sem qualquer garantia.

As traduções para galês e português foram feitas por um modelo de IA e não foram revistas.</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>The language changes when you next start Tapcast.</source>
        <translation>O idioma muda da próxima vez que iniciar o Tapcast.</translation>
    </message>
    <message>
        <source>As this computer</source>
        <translation>O deste computador</translation>
    </message>
    <message>
        <source>%1 (model-made, unreviewed)</source>
        <translation>%1 (feito por IA, não revisto)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de ferramentas</translation>
    </message>
    <message>
        <source>The parent scenario</source>
        <translation>O cenário-pai</translation>
    </message>
    <message>
        <source>Open for review</source>
        <translation>Abrir para revisão</translation>
    </message>
    <message>
        <source>Export tables</source>
        <translation>Exportar tabelas</translation>
    </message>
    <message>
        <source>That folder already has CSV files. Those named after the project&apos;s tables will be replaced.</source>
        <translation>Essa pasta já tem ficheiros CSV. Os que têm o nome de tabelas do projeto serão substituídos.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Ficheiro</translation>
    </message>
    <message>
        <source>&amp;New project…</source>
        <translation>&amp;Novo projeto…</translation>
    </message>
    <message>
        <source>Three steps from your data to a first forecast.</source>
        <translation>Três passos dos seus dados até uma primeira previsão.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>A Tapcast file, or a workbook with a sheet for each table.</source>
        <translation>Um ficheiro do Tapcast, ou um livro com uma folha por tabela.</translation>
    </message>
    <message>
        <source>Open for re&amp;view…</source>
        <translation>Abrir para re&amp;visão…</translation>
    </message>
    <message>
        <source>Check somebody else&apos;s file, in a window that never writes it.</source>
        <translation>Verifique o ficheiro de outra pessoa, numa janela que nunca o altera.</translation>
    </message>
    <message>
        <source>Tapcast project (*.tapcast)</source>
        <translation>Projeto do Tapcast (*.tapcast)</translation>
    </message>
    <message>
        <source>Open a &amp;folder of tables…</source>
        <translation>Abrir &amp;pasta de tabelas…</translation>
    </message>
    <message>
        <source>A CSV file for each table, such as annual_return.csv.</source>
        <translation>Um ficheiro CSV por tabela, como annual_return.csv.</translation>
    </message>
    <message>
        <source>Open a folder of tables</source>
        <translation>Abrir pasta de tabelas</translation>
    </message>
    <message>
        <source>Save a &amp;blank input workbook…</source>
        <translation>Guardar livro de entrada em &amp;branco…</translation>
    </message>
    <message>
        <source>Fill it in with Excel, and open it as a project.</source>
        <translation>Preencha-o no Excel, e abra-o como projeto.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Abrir um e&amp;xemplo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Export results…</source>
        <translation>&amp;Exportar resultados…</translation>
    </message>
    <message>
        <source>&amp;Write a report…</source>
        <translation>Gerar re&amp;latório…</translation>
    </message>
    <message>
        <source>Export &amp;tables to a folder…</source>
        <translation>Exportar &amp;tabelas para uma pasta…</translation>
    </message>
    <message>
        <source>&amp;Close project</source>
        <translation>&amp;Fechar projeto</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Sair</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>Import from the cli&amp;pboard…</source>
        <translation>Importar &amp;da área de transferência…</translation>
    </message>
    <message>
        <source>Import &amp;local authority projections…</source>
        <translation>Importar pro&amp;jeções por autarquia…</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>Exportar resultados</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo:</source>
        <translation>&amp;Anular:</translation>
    </message>
    <message>
        <source>&amp;Redo:</source>
        <translation>&amp;Refazer:</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Anular</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>Undo the last edit (Ctrl+Z)</source>
        <translation>Anular a última edição (Ctrl+Z)</translation>
    </message>
    <message>
        <source>Redo (Ctrl+Y)</source>
        <translation>Refazer (Ctrl+Y)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <translation>Página &amp;seguinte</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <translation>Página &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;List of pages</source>
        <translation>&amp;Lista de páginas</translation>
    </message>
    <message>
        <source>P&amp;roblems</source>
        <translation>&amp;Problemas</translation>
    </message>
    <message>
        <source>Present &amp;full screen</source>
        <translation>Apresentar em &amp;ecrã inteiro</translation>
    </message>
    <message>
        <source>&amp;End the presentation</source>
        <translation>&amp;Terminar a apresentação</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Tema es&amp;curo</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Ajuda</translation>
    </message>
    <message>
        <source>Help on this &amp;page</source>
        <translation>Ajuda desta &amp;página</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>About this &amp;example</source>
        <translation>Acerca deste &amp;exemplo</translation>
    </message>
    <message>
        <source>&amp;About Tapcast</source>
        <translation>&amp;Acerca do Tapcast</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>a new project</source>
        <translation>um projeto novo</translation>
    </message>
    <message>
        <source>Tapcast closed unexpectedly with unsaved changes to %1, last made %2.</source>
        <translation>O Tapcast fechou inesperadamente com alterações não guardadas em %1 (última alteração: %2).</translation>
    </message>
    <message>
        <source>Recover them</source>
        <translation>Recuperá-las</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Descartá-las</translation>
    </message>
    <message>
        <source>Review, with what-if changes: these are no longer the file&apos;s numbers. Undo to return to them, or save a copy.</source>
        <translation>Revisão, com alterações hipotéticas: estes já não são os números do ficheiro. Anule para voltar a eles, ou guarde uma cópia.</translation>
    </message>
    <message>
        <source>Review: the file is never written. You can try changes, and save them as a copy.</source>
        <translation>Revisão: o ficheiro nunca é alterado. Pode experimentar alterações, e guardá-las numa cópia.</translation>
    </message>
    <message>
        <source>This project is also open in another window, on %1. You will be asked before saving over its changes.</source>
        <translation>Este projeto também está aberto noutra janela, em %1. Ser-lhe-á pedida confirmação antes de guardar por cima das alterações dela.</translation>
    </message>
    <message>
        <source>The file has changed on disk since you opened it.</source>
        <translation>O ficheiro foi alterado no disco desde que o abriu.</translation>
    </message>
    <message>
        <source>Open it again</source>
        <translation>Abrir de novo</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Sem problemas</translation>
    </message>
    <message>
        <source>Errors: %1   Warnings: %2   Notes: %3</source>
        <translation>Erros: %1   Avisos: %2   Notas: %3</translation>
    </message>
    <message>
        <source>Show or hide the problems (F9)</source>
        <translation>Mostrar ou ocultar os problemas (F9)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Stop the calculation</source>
        <translation>Parar o cálculo</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>Nothing was changed. %1 %2</source>
        <translation>Nada foi alterado. %1 %2</translation>
    </message>
    <message>
        <source>Nothing was changed</source>
        <translation>Nada foi alterado</translation>
    </message>
    <message>
        <source>A calculation failed (%1). Your project is unchanged.</source>
        <translation>Um cálculo falhou (%1). O seu projeto não foi alterado.</translation>
    </message>
    <message>
        <source>Recovered work</source>
        <translation>Trabalho recuperado</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Alterações não guardadas</translation>
    </message>
    <message>
        <source>Do you want to save your changes to &quot;%1&quot;?</source>
        <translation>Pretende guardar as alterações a &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Guardar cópia…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>Não guardar</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since you opened it. Saving over it would lose those changes.</source>
        <translation>&quot;%1&quot; foi alterado no disco desde que o abriu. Se guardar por cima, essas alterações perdem-se.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Guardar por cima</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>A file under review is never written.</source>
        <translation>Um ficheiro em revisão nunca é alterado.</translation>
    </message>
    <message>
        <source>Save a copy under another name.</source>
        <translation>Guarde uma cópia com outro nome.</translation>
    </message>
    <message>
        <source>Tapcast</source>
        <translation>Tapcast</translation>
    </message>
    <message>
        <source>Water demand to 2100, with every assumption in the open.</source>
        <translation>A procura de água até 2100, com todos os pressupostos à vista.</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Começar</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recentes</translation>
    </message>
    <message>
        <source>Projects that you open or save will be listed here.</source>
        <translation>Os projetos que abrir ou guardar serão listados aqui.</translation>
    </message>
    <message>
        <source>This is a project or one of its tables, which the results would spoil.</source>
        <translation>Isto é um projeto ou uma das suas tabelas, que os resultados estragariam.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>A sua pasta não existe.</translation>
    </message>
    <message>
        <source>This table has no rows.</source>
        <translation>Esta tabela não tem linhas.</translation>
    </message>
    <message>
        <source>It needs --%1.</source>
        <translation>Precisa de --%1.</translation>
    </message>
    <message>
        <source>Months that a bill covers: 1, 2, 3, 6 or auto (the default).</source>
        <translation>Meses abrangidos por uma fatura: 1, 2, 3, 6 ou auto (predefinição).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are taken as different names.</source>
        <translation>&quot;%1&quot; e &quot;%2&quot; são tomados como nomes diferentes.</translation>
    </message>
    <message>
        <source>If they are one, spell it one way.</source>
        <translation>Se são o mesmo, escreva-o de uma só forma.</translation>
    </message>
    <message>
        <source>That column names the rows, so give the term another name with the study&apos;s driver option.</source>
        <translation>Essa coluna identifica as linhas, por isso dê outro nome ao termo com a opção driver do estudo.</translation>
    </message>
    <message>
        <source>The central trend ends at or beyond the outer trend scenarios, which are the fan&apos;s P10 and P90.</source>
        <translation>A tendência central termina nos cenários de tendência extremos ou para lá deles, que são o P10 e o P90 do leque.</translation>
    </message>
    <message>
        <source>Widen those scenarios, or give central_trend a distribution.</source>
        <translation>Alargue esses cenários, ou dê uma distribuição a central_trend.</translation>
    </message>
    <message>
        <source>This setting has no effect.</source>
        <translation>Este parâmetro não tem efeito.</translation>
    </message>
    <message>
        <source>Factors are worked out for the company. Leave the zone out, or change factor.level.</source>
        <translation>Os fatores são calculados para a empresa. Omita a zona, ou altere factor.level.</translation>
    </message>
    <message>
        <source>It needs peak.measure=volume and factor.peak=auto.</source>
        <translation>Precisa de peak.measure=volume e factor.peak=auto.</translation>
    </message>
    <message>
        <source>The peak is a volume, so give peak.volume the distribution.</source>
        <translation>A ponta é um volume, por isso dê a distribuição a peak.volume.</translation>
    </message>
    <message>
        <source>This cohort is calibrated to the annual return. For optants, set optant_calibration=unmeasured.</source>
        <translation>Esta coorte é calibrada pelo reporte anual. Para os optantes, defina optant_calibration=unmeasured.</translation>
    </message>
    <message>
        <source>The scenario keeps its parent&apos;s target multiplier.</source>
        <translation>O cenário mantém o multiplicador da meta do seu ascendente.</translation>
    </message>
    <message>
        <source>In %1 the options first save more than non-households use, so that stops at 0.</source>
        <translation>Em %1 as opções poupam pela primeira vez mais do que o consumo não doméstico, que por isso fica em 0.</translation>
    </message>
    <message>
        <source>The projection %1 changes use by over a quarter, which is hard to believe.</source>
        <translation>A projeção %1 altera o consumo em mais de um quarto, o que é pouco credível.</translation>
    </message>
    <message>
        <source>Check that the study&apos;s climate and weather tables are in the same units.</source>
        <translation>Verifique se as tabelas de clima e de meteorologia do estudo estão nas mesmas unidades.</translation>
    </message>
    <message>
        <source>The study %1 could not model %2, so that use is missing from the balance.</source>
        <translation>O estudo %1 não conseguiu modelar %2, pelo que esse consumo falta no balanço.</translation>
    </message>
    <message>
        <source>Join it to another segment; or leave it out, and enter it as other use.</source>
        <translation>Junte-o a outro segmento; ou omita-o, e introduza-o como outro consumo.</translation>
    </message>
    <message>
        <source>This must be in a zone.</source>
        <translation>Isto tem de pertencer a uma zona.</translation>
    </message>
    <message>
        <source>The project has several such studies and none is chosen, so &quot;%1&quot; is used.</source>
        <translation>O projeto tem vários estudos deste tipo e nenhum foi escolhido, pelo que se usa &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Panel model&apos;s use per home</source>
        <translation>Consumo por habitação do modelo de painel</translation>
    </message>
    <message>
        <source>Climate uplift of non-household use</source>
        <translation>Acréscimo climático do consumo não doméstico</translation>
    </message>
    <message>
        <source>Only one of %1 and %2 has a distribution of its own here, so they are not correlated.</source>
        <translation>Só um de %1 e %2 tem aqui distribuição própria, pelo que não estão correlacionados.</translation>
    </message>
    <message>
        <source>The file has no %1, so its new years have none.</source>
        <translation>O ficheiro não tem %1, pelo que os seus anos novos ficam sem valor.</translation>
    </message>
    <message>
        <source>Add that column, or fill it in afterwards.</source>
        <translation>Acrescente essa coluna, ou preencha-a depois.</translation>
    </message>
    <message>
        <source>These columns are new to the table, and will be used: %1.</source>
        <translation>Estas colunas são novas na tabela, e serão usadas: %1.</translation>
    </message>
    <message>
        <source>Leave out a total or a remark with --ignore HEADING.</source>
        <translation>Omita um total ou uma observação com --ignore HEADING.</translation>
    </message>
    <message>
        <source>Name each column&apos;s unit in its heading, or give --unit FIELD=UNIT.</source>
        <translation>Indique a unidade de cada coluna no cabeçalho, ou use --unit FIELD=UNIT.</translation>
    </message>
    <message>
        <source>This row names no zone, so it is for the whole company and not for %1.</source>
        <translation>Esta linha não indica zona, pelo que vale para toda a empresa e não para %1.</translation>
    </message>
    <message>
        <source>If that is not what you mean, name the zone on every row.</source>
        <translation>Se não é isso que pretende, indique a zona em todas as linhas.</translation>
    </message>
    <message>
        <source>Leakage and non-household use come to more than distribution input on most days.</source>
        <translation>As fugas e o consumo não doméstico excedem a água entrada no sistema na maioria dos dias.</translation>
    </message>
    <message>
        <source>Headroom is more than the water available in most rows.</source>
        <translation>A margem de segurança excede a água disponível na maioria das linhas.</translation>
    </message>
    <message>
        <source>Cells such as &quot;%1&quot; were taken as missing readings: %2.</source>
        <translation>Células como &quot;%1&quot; foram tomadas como leituras em falta: %2.</translation>
    </message>
    <message>
        <source>Correct them if they have a value.</source>
        <translation>Corrija-as se tiverem um valor.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and years like it were read as past years.</source>
        <translation>&quot;%1&quot; e anos semelhantes foram lidos como anos passados.</translation>
    </message>
    <message>
        <source>Write all four digits if they are not.</source>
        <translation>Escreva os quatro algarismos se não o forem.</translation>
    </message>
    <message>
        <source>If it is none of them, give every row the same with --fill %1=VALUE.</source>
        <translation>Se não for nenhuma delas, dê o mesmo a todas as linhas com --fill %1=VALUE.</translation>
    </message>
    <message>
        <source>Rows share their date and time with an earlier one: %1.</source>
        <translation>Linhas com a mesma data e hora de uma anterior: %1.</translation>
    </message>
    <message>
        <source>Every date is the same day of its month, so the rows were read as months.</source>
        <translation>Todas as datas caem no mesmo dia do mês, pelo que as linhas foram lidas como meses.</translation>
    </message>
    <message>
        <source>This column is headed %1, so it was not read as %2.</source>
        <translation>O cabeçalho desta coluna diz %1, pelo que não foi lida como %2.</translation>
    </message>
    <message>
        <source>To overrule its heading, give --unit &quot;%1=%2&quot;.</source>
        <translation>Para ignorar o cabeçalho, use --unit &quot;%1=%2&quot;.</translation>
    </message>
    <message>
        <source>If it holds something else, leave it out with --ignore &quot;%1&quot;.</source>
        <translation>Se contém outra coisa, omita-a com --ignore &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Name its column too: --unit HEADING=UNIT.</source>
        <translation>Indique também a coluna: --unit HEADING=UNIT.</translation>
    </message>
    <message>
        <source>The scenarios start their years in different months, but share their annual returns.</source>
        <translation>Os cenários começam o ano em meses diferentes, mas partilham os reportes anuais.</translation>
    </message>
    <message>
        <source>Set it once, in the scenario that the others descend from.</source>
        <translation>Defina-o uma só vez, no cenário de que os outros descendem.</translation>
    </message>
    <message>
        <source>On distribution input (Ml/d)</source>
        <translation>Na água entrada no sistema (Ml/d)</translation>
    </message>
    <message>
        <source>On the surplus (Ml/d)</source>
        <translation>No excedente (Ml/d)</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>não indicado</translation>
    </message>
    <message>
        <source>supply table, straight between its years</source>
        <translation>tabela de oferta, em linha reta entre os seus anos</translation>
    </message>
    <message>
        <source>the same working, a year earlier</source>
        <translation>o mesmo cálculo, um ano antes</translation>
    </message>
    <message>
        <source>Share of homes left standing</source>
        <translation>Fração das habitações que se mantêm</translation>
    </message>
    <message>
        <source>Homes in the zone a year earlier</source>
        <translation>Habitações na zona um ano antes</translation>
    </message>
    <message>
        <source>Spread of the pool&apos;s occupancy</source>
        <translation>Dispersão da ocupação do grupo</translation>
    </message>
    <message>
        <source>1 − the ratio at first, and narrower after each year&apos;s optants</source>
        <translation>1 − o rácio no início, e menor após os optantes de cada ano</translation>
    </message>
    <message>
        <source>Optants&apos; share of the pool</source>
        <translation>Fração de optantes no grupo</translation>
    </message>
    <message>
        <source>Their occupancy</source>
        <translation>A sua ocupação</translation>
    </message>
    <message>
        <source>Homes switched in the year</source>
        <translation>Habitações transferidas no ano</translation>
    </message>
    <message>
        <source>metering plan, as far as there was room</source>
        <translation>plano de medição, até onde foi possível</translation>
    </message>
    <message>
        <source>Unmeasured occupancy a year earlier</source>
        <translation>Ocupação sem contador um ano antes</translation>
    </message>
    <message>
        <source>Optants&apos; occupancy</source>
        <translation>Ocupação dos optantes</translation>
    </message>
    <message>
        <source>the mean of those whom the optants leave behind</source>
        <translation>a média dos que ficam após a saída dos optantes</translation>
    </message>
    <message>
        <source>In the year&apos;s new homes</source>
        <translation>Nas habitações novas do ano</translation>
    </message>
    <message>
        <source>People in the zone a year earlier</source>
        <translation>Pessoas na zona um ano antes</translation>
    </message>
    <message>
        <source>Scale to the zone&apos;s total</source>
        <translation>Ajuste ao total da zona</translation>
    </message>
    <message>
        <source>People a year earlier</source>
        <translation>Pessoas um ano antes</translation>
    </message>
    <message>
        <source>Fingerprint of the inputs</source>
        <translation>Impressão digital dos dados de entrada</translation>
    </message>
    <message>
        <source>Stored list of inputs</source>
        <translation>Lista guardada dos dados de entrada</translation>
    </message>
    <message>
        <source>Stored results</source>
        <translation>Resultados guardados</translation>
    </message>
    <message>
        <source>Publication</source>
        <translation>Publicação</translation>
    </message>
    <message>
        <source>Draws and seeds</source>
        <translation>Sorteios e sementes</translation>
    </message>
    <message>
        <source>Fans</source>
        <translation>Leques</translation>
    </message>
    <message>
        <source>(inherited)</source>
        <translation>(herdado)</translation>
    </message>
    <message>
        <source>Zones on the panel model are not split: unmeasured homes stay as in the base year, and measured homes use what a model of their meter reads gives.</source>
        <translation>As zonas com o modelo de painel não são divididas: as habitações sem contador ficam como no ano base, e as que têm contador consomem o que dá um modelo das suas leituras.</translation>
    </message>
    <message>
        <source>Non-household use, losses and the other lines of the water balance are added to give distribution input.</source>
        <translation>O consumo não doméstico, as perdas e as outras linhas do balanço hídrico somam-se para dar a água entrada no sistema.</translation>
    </message>
    <message>
        <source>The weather&apos;s columns, and member: the projection&apos;s name.</source>
        <translation>As colunas da meteorologia, e member: o nome da projeção.</translation>
    </message>
    <message>
        <source>It is rewritten as plain CSV. The file as it was is kept as %1.</source>
        <translation>É reescrito como CSV simples. O ficheiro tal como estava fica guardado como %1.</translation>
    </message>
    <message>
        <source>This column is in %1, and its rules are in %2.</source>
        <translation>Esta coluna está em %1, e as suas regras em %2.</translation>
    </message>
    <message>
        <source>Convert it, or head the rules&apos; column with the same unit.</source>
        <translation>Converta-a, ou ponha a mesma unidade no cabeçalho da coluna das regras.</translation>
    </message>
    <message>
        <source>Put one of these in its heading&apos;s brackets: %1.</source>
        <translation>Ponha uma destas entre parênteses no cabeçalho: %1.</translation>
    </message>
    <message>
        <source>No column is headed sign, so every meter is taken as an inlet.</source>
        <translation>Nenhuma coluna se chama sign, pelo que todos os contadores são tomados como entradas.</translation>
    </message>
    <message>
        <source>No column is headed dma, so each work order is listed for every DMA.</source>
        <translation>Nenhuma coluna se chama dma, pelo que cada ordem de trabalho é listada em todas as DMA.</translation>
    </message>
    <message>
        <source>Rows of one month have different dates, so they are not monthly totals.</source>
        <translation>Linhas do mesmo mês têm datas diferentes, pelo que não são totais mensais.</translation>
    </message>
    <message>
        <source>Sum the volumes by month, and give each row its month alone.</source>
        <translation>Some os volumes por mês, e dê a cada linha apenas o seu mês.</translation>
    </message>
    <message>
        <source>Rows that repeat an earlier one exactly are added to it: %1.</source>
        <translation>As linhas que repetem exatamente uma anterior são somadas a ela: %1.</translation>
    </message>
    <message>
        <source>Remove them, unless they are other customers.</source>
        <translation>Retire-as, a menos que sejam outros clientes.</translation>
    </message>
    <message>
        <source>Most reads cover five months or more, and the model needs one for each quarter.</source>
        <translation>A maioria das leituras cobre cinco meses ou mais, e o modelo precisa de uma por trimestre.</translation>
    </message>
    <message>
        <source>Use homes that are read quarterly, or fit a ready panel of half-years with the options id, time and y.</source>
        <translation>Use habitações lidas trimestralmente, ou ajuste um painel já pronto de semestres com as opções id, time e y.</translation>
    </message>
    <message>
        <source>No column names the areas, so they are numbered, and every column is an index.</source>
        <translation>Nenhuma coluna identifica as áreas, pelo que são numeradas, e todas as colunas são índices.</translation>
    </message>
    <message>
        <source>If one does, head it dma.</source>
        <translation>Se alguma o faz, chame-lhe dma.</translation>
    </message>
    <message>
        <source>The flag &quot;%1&quot; drops %2% of the readings.</source>
        <translation>A sinalização &quot;%1&quot; exclui %2% das leituras.</translation>
    </message>
    <message>
        <source>If it marks no error, list only those that do in drop-flags.</source>
        <translation>Se não assinala um erro, liste em drop-flags apenas as que o fazem.</translation>
    </message>
    <message>
        <source>Most readings have no property record or no survey.</source>
        <translation>A maioria das leituras não tem registo do imóvel ou não tem inquérito.</translation>
    </message>
    <message>
        <source>Days were dropped for these flags: %1.</source>
        <translation>Foram excluídos dias por estas sinalizações: %1.</translation>
    </message>
    <message>
        <source>Many readings repeat a day of their property, and only a day&apos;s first would count.</source>
        <translation>Muitas leituras repetem um dia do seu imóvel, e só a primeira de cada dia contaria.</translation>
    </message>
    <message>
        <source>Locations billed half-yearly</source>
        <translation>Locais faturados semestralmente</translation>
    </message>
    <message>
        <source>Locations billed monthly: %1; bimonthly: %2; quarterly: %3; half-yearly: %4.</source>
        <translation>Locais faturados por mês: %1; por bimestre: %2; por trimestre: %3; por semestre: %4.</translation>
    </message>
    <message>
        <source>Most bills are not 1, 2, 3 or 6 months apart, so their daily use will be wrong.</source>
        <translation>A maioria das faturas não dista 1, 2, 3 ou 6 meses, pelo que o seu consumo diário ficará errado.</translation>
    </message>
    <message>
        <source>Add a column of the days that each bill covers.</source>
        <translation>Acrescente uma coluna com os dias que cada fatura cobre.</translation>
    </message>
    <message>
        <source>Median with %1</source>
        <translation>Mediana com %1</translation>
    </message>
    <message>
        <source>A series is replaced whole for its zone, so give the file every year to keep.</source>
        <translation>Uma série é substituída por inteiro na sua zona, por isso inclua no ficheiro todos os anos a manter.</translation>
    </message>
    <message>
        <source>Replace the whole table</source>
        <translation>Substituir toda a tabela</translation>
    </message>
    <message>
        <source>Use if it holds numbers</source>
        <translation>Usar se tiver números</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>%1 more zones</source>
        <translation>mais %1 zonas</translation>
    </message>
    <message>
        <source>Deleted &quot;%1&quot;. Undo brings it back.</source>
        <translation>&quot;%1&quot; foi eliminado. Anular repõe-no.</translation>
    </message>
    <message>
        <source>Distribution input changes by %1 Ml/d.</source>
        <translation>A água entrada no sistema varia %1 Ml/d.</translation>
    </message>
    <message>
        <source>Rows fitted</source>
        <translation>Linhas ajustadas</translation>
    </message>
    <message>
        <source>Rows dropped</source>
        <translation>Linhas excluídas</translation>
    </message>
    <message>
        <source>Adjusted R²</source>
        <translation>R² ajustado</translation>
    </message>
    <message>
        <source>Residual standard error</source>
        <translation>Erro-padrão residual</translation>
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
        <translation>Graus de liberdade, modelo</translation>
    </message>
    <message>
        <source>Degrees of freedom, residual</source>
        <translation>Graus de liberdade, resíduo</translation>
    </message>
    <message>
        <source>p of F</source>
        <translation>p de F</translation>
    </message>
    <message>
        <source>Lowest residual</source>
        <translation>Menor resíduo</translation>
    </message>
    <message>
        <source>Lower quartile of residuals</source>
        <translation>Quartil inferior dos resíduos</translation>
    </message>
    <message>
        <source>Median residual</source>
        <translation>Resíduo mediano</translation>
    </message>
    <message>
        <source>Upper quartile of residuals</source>
        <translation>Quartil superior dos resíduos</translation>
    </message>
    <message>
        <source>Highest residual</source>
        <translation>Maior resíduo</translation>
    </message>
    <message>
        <source>Rows left out by the filter</source>
        <translation>Linhas omitidas pelo filtro</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>No property or date</source>
        <translation>Sem imóvel ou data</translation>
    </message>
    <message>
        <source>No property record</source>
        <translation>Sem registo do imóvel</translation>
    </message>
    <message>
        <source>Outside every survey</source>
        <translation>Fora de todos os inquéritos</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Sem leitura</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativa</translation>
    </message>
    <message>
        <source>Repeated day</source>
        <translation>Dia repetido</translation>
    </message>
    <message>
        <source>Too few days</source>
        <translation>Dias insuficientes</translation>
    </message>
    <message>
        <source>Last quarter&apos;s use (log)</source>
        <translation>Consumo do trimestre anterior (log)</translation>
    </message>
    <message>
        <source>Price, if it rose or held</source>
        <translation>Preço, se subiu ou se manteve</translation>
    </message>
    <message>
        <source>Price, if it fell</source>
        <translation>Preço, se desceu</translation>
    </message>
    <message>
        <source>March to May</source>
        <translation>Março a maio</translation>
    </message>
    <message>
        <source>June to August</source>
        <translation>Junho a agosto</translation>
    </message>
    <message>
        <source>September to November</source>
        <translation>Setembro a novembro</translation>
    </message>
    <message>
        <source>Temperature anomaly</source>
        <translation>Anomalia de temperatura</translation>
    </message>
    <message>
        <source>Rain anomaly</source>
        <translation>Anomalia de precipitação</translation>
    </message>
    <message>
        <source>Evaporation anomaly</source>
        <translation>Anomalia de evaporação</translation>
    </message>
    <message>
        <source>Days over 30 °C</source>
        <translation>Dias acima de 30 °C</translation>
    </message>
    <message>
        <source>Days over 40 °C</source>
        <translation>Dias acima de 40 °C</translation>
    </message>
    <message>
        <source>Days with over 2 mm</source>
        <translation>Dias com mais de 2 mm</translation>
    </message>
    <message>
        <source>Longest run without rain</source>
        <translation>Maior período sem chuva</translation>
    </message>
    <message>
        <source>Longest run with at most 1 mm</source>
        <translation>Maior período com 1 mm no máximo</translation>
    </message>
    <message>
        <source>Flagged %1</source>
        <translation>Sinalizado %1</translation>
    </message>
    <message>
        <source>Half-yearly</source>
        <translation>Semestral</translation>
    </message>
    <message>
        <source>Notes…</source>
        <translation>Notas…</translation>
    </message>
    <message>
        <source>Zones with a deficit of their own: %1.</source>
        <translation>Zonas com défice próprio: %1.</translation>
    </message>
    <message>
        <source>From %1 to %2: %3</source>
        <translation>De %1 a %2: %3</translation>
    </message>
    <message>
        <source>Show the working of the central run in this year</source>
        <translation>Mostrar o cálculo da previsão central neste ano</translation>
    </message>
    <message>
        <source>In this scenario the value also replaces those inherited for single zones or cohorts.</source>
        <translation>Neste cenário o valor também substitui os herdados para zonas ou coortes específicas.</translation>
    </message>
    <message>
        <source>To keep them, set them in this scenario first.</source>
        <translation>Para os manter, defina-os primeiro neste cenário.</translation>
    </message>
    <message>
        <source>The series has no point in this year, so the distribution is unused.</source>
        <translation>A série não tem ponto neste ano, pelo que a distribuição não é usada.</translation>
    </message>
    <message>
        <source>Give it the year of a point, or no year.</source>
        <translation>Dê-lhe o ano de um ponto, ou nenhum ano.</translation>
    </message>
</context>
</TS>
