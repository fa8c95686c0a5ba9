<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<extra-translator>Model-translated: written by a language model, and not reviewed by a native speaker.</extra-translator>
<context>
<name>Sunspread</name>
<message>
<source>0.65 EUR/MWh and 2.6 % of the zonal price, within one building (secondary sources, December 2026)</source>
<translation>0,65 EUR/MWh e il 2,6 % del prezzo zonale, nello stesso edificio (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>1,904 EUR in 2012 (Palmer et al. 2015, Table 9) with 10 % VAT; earlier years assumed</source>
<translation>1.904 EUR nel 2012 (Palmer et al. 2015, tabella 9) con IVA al 10 %; anni precedenti ipotizzati</translation>
</message>
<message>
<source>1. Assess the roofs</source>
<translation>1. Valuta i tetti</translation>
</message>
<message>
<source>10 EUR/MWh in the North; 4 in the Centre, none in the South (secondary sources, December 2026)</source>
<translation>10 EUR/MWh al Nord; 4 al Centro, nulla al Sud (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>10.57 EUR/MWh in 2024 (secondary sources, December 2026)</source>
<translation>10,57 EUR/MWh nel 2024 (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>2. Place the households</source>
<translation>2. Colloca le famiglie</translation>
</message>
<message>
<source>3. Simulate adoption</source>
<translation>3. Simula l'adozione</translation>
</message>
<message>
<source>96,000 EUR over 10 years (secondary sources, December 2026)</source>
<translation>96.000 EUR in 10 anni (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>&lt;b&gt;Census sections&lt;/b&gt; may be Istat's, with the counts in the layer or in a separate &lt;b&gt;census table&lt;/b&gt;, or any polygons with a count of households. With none, households are estimated from floor space.</source>
<translation>Le &lt;b&gt;sezioni di censimento&lt;/b&gt; possono essere quelle dell'Istat, con i conteggi nel layer o in una &lt;b&gt;tabella del censimento&lt;/b&gt; separata, o poligoni qualsiasi con un numero di famiglie. Se mancano, le famiglie sono stimate dalla superficie dei piani.</translation>
</message>
<message>
<source>&lt;b&gt;Observed adoption&lt;/b&gt; is a table with year and either adopters or installed_kwp, cumulative at each year's end, and perhaps section_id; or a layer of plants with their dates. The scenario must start no later than those years, and hold their prices and support.</source>
<translation>L'&lt;b&gt;adozione osservata&lt;/b&gt; è una tabella con year e adopters oppure installed_kwp, cumulati a fine anno, ed eventualmente section_id; oppure un layer di impianti con le loro date. Lo scenario deve iniziare non dopo quegli anni, e averne i prezzi e gli incentivi.</translation>
</message>
<message>
<source>&lt;b&gt;install&lt;/b&gt; also upgrades an engine that is out of date, and does nothing to one that is ready. &lt;b&gt;repair&lt;/b&gt; builds it afresh. &lt;b&gt;remove&lt;/b&gt; deletes it; your studies are kept.</source>
<translation>&lt;b&gt;install&lt;/b&gt; aggiorna anche un motore superato, e non tocca uno già pronto. &lt;b&gt;repair&lt;/b&gt; lo ricostruisce da zero. &lt;b&gt;remove&lt;/b&gt; lo elimina; i tuoi studi restano.</translation>
</message>
<message>
<source>&lt;b&gt;small&lt;/b&gt; is a few blocks, and runs in seconds. &lt;b&gt;full&lt;/b&gt; has 1,290 buildings on 2.47 km².</source>
<translation>&lt;b&gt;small&lt;/b&gt; comprende pochi isolati, e richiede pochi secondi. &lt;b&gt;full&lt;/b&gt; ha 1.290 edifici su 2,47 km².</translation>
</message>
<message>
<source>A Python that has the engine's packages already. Nothing is installed into it.</source>
<translation>Un Python che ha già i pacchetti del motore. Non vi viene installato nulla.</translation>
</message>
<message>
<source>A community has up to 20 members, none more than twice the radius from another. To change the size, write exchange.community_size=50 under the advanced settings.</source>
<translation>Una comunità ha fino a 20 membri, distanti tra loro al massimo due volte il raggio. Per cambiarne la dimensione, scrivi exchange.community_size=50 nei parametri avanzati.</translation>
</message>
<message>
<source>A day with a higher mean is a cooling day.</source>
<translation>Un giorno con media più alta è di raffrescamento.</translation>
</message>
<message>
<source>A day with a lower mean is a heating day.</source>
<translation>Un giorno con media più bassa è di riscaldamento.</translation>
</message>
<message>
<source>A file</source>
<translation>un file</translation>
</message>
<message>
<source>A file of the engine could not be written. Close other QGIS windows, check that an antivirus is not blocking it, and try again.</source>
<translation>Impossibile scrivere un file del motore. Chiudi le altre finestre di QGIS, controlla che un antivirus non lo blocchi e riprova.</translation>
</message>
<message>
<source>A gap in the surface model</source>
<translation>Una lacuna nel modello di superficie</translation>
</message>
<message>
<source>A list of tables with: {0}.</source>
<translation>Un elenco di tabelle con: {0}.</translation>
</message>
<message>
<source>A majority of owners may build on the whole roof and share it behind one meter, at Italy's prices of 2019.</source>
<translation>La maggioranza dei proprietari può usare tutto il tetto e condividerlo dietro un solo contatore, ai prezzi italiani del 2019.</translation>
</message>
<message>
<source>A model's own results</source>
<translation>Risultati propri di un modello</translation>
</message>
<message>
<source>A package would pay for {ideal} households, and {adopters} adopt: the lost opportunity is {lost}.</source>
<translation>Un pacchetto converrebbe a {ideal} famiglie, e {adopters} lo adottano: l'occasione persa è di {lost}.</translation>
</message>
<message>
<source>A plane is too rough if its heights scatter more than this (RMS).</source>
<translation>Una falda è troppo irregolare se le sue quote si disperdono più di così (RMS).</translation>
</message>
<message>
<source>A plant for each household; a block's plant behind one meter; or one whose output is shared virtually, hour by hour, within its building or across a community.</source>
<translation>Un impianto per famiglia; un impianto condominiale dietro un solo contatore; o uno la cui produzione è condivisa virtualmente, ora per ora, nell'edificio o in una comunità.</translation>
</message>
<message>
<source>A radius of {radius} m makes {links} links among {nodes} nodes, which use {demand} and produce {production}.</source>
<translation>Un raggio di {radius} m dà {links} collegamenti tra {nodes} nodi, che consumano {demand} e producono {production}.</translation>
</message>
<message>
<source>A roof built in only some runs counts as partly built, which understates its surplus.</source>
<translation>Un tetto coperto solo in alcune repliche conta come coperto in parte, il che ne sottostima l'eccedenza.</translation>
</message>
<message>
<source>A scenario of your own, as the scenario editor saves it. Separate several with semicolons.</source>
<translation>Un tuo scenario, come lo salva l'editor degli scenari. Separane più d'uno con punto e virgola.</translation>
</message>
<message>
<source>A scenario's potential differs from this: it counts only roofs that take part, with its own modules.</source>
<translation>Il potenziale di uno scenario è diverso: conta solo i tetti che partecipano, con i propri moduli.</translation>
</message>
<message>
<source>A setting, then =LOW:HIGH, =LOW:HIGH:STEP or =A,B,C.</source>
<translation>Un parametro, poi =MIN:MAX, =MIN:MAX:PASSO oppure =A,B,C.</translation>
</message>
<message>
<source>A shared roof needs more than this share of the votes; 1 means all.</source>
<translation>Un tetto comune richiede più di questa quota dei voti; 1 significa tutti.</translation>
</message>
<message>
<source>A simple curve forecast those years better: trust the model's comparisons more than its levels.</source>
<translation>Una curva semplice ha previsto meglio quegli anni: del modello sono più affidabili i confronti che i livelli.</translation>
</message>
<message>
<source>A single day of a study's year, written MM-DD. Empty: the whole year.</source>
<translation>Un solo giorno dell'anno di uno studio, scritto MM-GG. Vuoto: l'anno intero.</translation>
</message>
<message>
<source>A smaller footprint of unknown use is a shed or a garage.</source>
<translation>Una sagoma più piccola di uso ignoto è una tettoia o un garage.</translation>
</message>
<message>
<source>A spot is usable if modules there get this share of what the best orientation gets under an open sky.</source>
<translation>Un punto è utilizzabile se i moduli vi ricevono questa quota di ciò che riceve l'orientamento migliore a cielo aperto.</translation>
</message>
<message>
<source>A synthetic district.</source>
<translation>Un quartiere sintetico.</translation>
</message>
<message>
<source>A typical summer day</source>
<translation>Un giorno tipo d'estate</translation>
</message>
<message>
<source>A typical winter day</source>
<translation>Un giorno tipo d'inverno</translation>
</message>
<message>
<source>A value holds for every scenario unless some are named: {names}.</source>
<translation>Un valore vale per tutti gli scenari, salvo dove ne sono indicati alcuni: {names}.</translation>
</message>
<message>
<source>About</source>
<translation>Informazioni</translation>
</message>
<message>
<source>About the scenario</source>
<translation>Informazioni sullo scenario</translation>
</message>
<message>
<source>About the study</source>
<translation>Informazioni sullo studio</translation>
</message>
<message>
<source>About {0} households will be placed in the buildings.</source>
<translation>Negli edifici saranno collocate circa {0} famiglie.</translation>
</message>
<message>
<source>Above the median in every model</source>
<translation>Sopra la mediana in tutti i modelli</translation>
</message>
<message>
<source>Above the median in no model</source>
<translation>Sopra la mediana in nessun modello</translation>
</message>
<message>
<source>Across the range of the strongest settings</source>
<translation>Lungo l'intervallo dei parametri più influenti</translation>
</message>
<message>
<source>Across {sections} sections, simulated and observed amounts in {year} have a correlation of {correlation}.</source>
<translation>Su {sections} sezioni, i valori simulati e osservati nel {year} hanno una correlazione di {correlation}.</translation>
</message>
<message>
<source>Action</source>
<translation>Azione</translation>
</message>
<message>
<source>Activities are fitted to {0} diary days from {1}.</source>
<translation>Le attività sono adattate a {0} giorni di diario di {1}.</translation>
</message>
<message>
<source>Add</source>
<translation>Aggiungi</translation>
</message>
<message>
<source>Add a file…</source>
<translation>Aggiungi file…</translation>
</message>
<message>
<source>Add a page for each section</source>
<translation>Aggiungi una pagina per sezione</translation>
</message>
<message>
<source>Add an atlas with a page for each section</source>
<translation>Aggiungi un atlante con una pagina per sezione</translation>
</message>
<message>
<source>Add the layers to the project</source>
<translation>Aggiungi i layer al progetto</translation>
</message>
<message>
<source>Add the layout to the project, to edit it</source>
<translation>Aggiungi il layout al progetto, per modificarlo</translation>
</message>
<message>
<source>Add the maps to the project</source>
<translation>Aggiungi le mappe al progetto</translation>
</message>
<message>
<source>Added production (kWh)</source>
<translation>Produzione in più (kWh)</translation>
</message>
<message>
<source>Added shared energy</source>
<translation>Energia condivisa in più</translation>
</message>
<message>
<source>Added shared energy (kWh)</source>
<translation>Energia condivisa in più (kWh)</translation>
</message>
<message>
<source>Added to its air temperature.</source>
<translation>Aggiunto alla sua temperatura dell'aria.</translation>
</message>
<message>
<source>Added to that for each household.</source>
<translation>Aggiunta a quella per ogni famiglia.</translation>
</message>
<message>
<source>Added to the premium, above its cap.</source>
<translation>Aggiunto al premio, oltre il suo massimo.</translation>
</message>
<message>
<source>Adding the maps</source>
<translation>Aggiunta delle mappe</translation>
</message>
<message>
<source>Address of the PVGIS service, which is asked only when the weather is given as pvgis.</source>
<translation>Indirizzo del servizio PVGIS, interrogato solo quando il meteo è indicato come pvgis.</translation>
</message>
<message>
<source>Adopted</source>
<translation>Ha adottato</translation>
</message>
<message>
<source>Adopters</source>
<translation>Adottanti</translation>
</message>
<message>
<source>Adopters among the households able to adopt</source>
<translation>Adottanti tra le famiglie che possono adottare</translation>
</message>
<message>
<source>Adopters among those who could (%)</source>
<translation>Adottanti tra chi potrebbe (%)</translation>
</message>
<message>
<source>Adopters by package</source>
<translation>Adottanti per pacchetto</translation>
</message>
<message>
<source>Adopters in the poorest fifth (%)</source>
<translation>Adottanti nel quinto più povero (%)</translation>
</message>
<message>
<source>Adopters, high</source>
<translation>Adottanti, massimo</translation>
</message>
<message>
<source>Adopters, low</source>
<translation>Adottanti, minimo</translation>
</message>
<message>
<source>Adoption by milieu</source>
<translation>Adozione per milieu</translation>
</message>
<message>
<source>Advertising campaigns.</source>
<translation>Campagne informative.</translation>
</message>
<message>
<source>Advice and permits in the first year, as a share of the cost.</source>
<translation>Consulenze e permessi nel primo anno, come quota del costo.</translation>
</message>
<message>
<source>Afterwards you can tick &lt;b&gt;Excluded&lt;/b&gt; on any building of the study, such as a listed one; the next stages leave it out.</source>
<translation>In seguito puoi spuntare &lt;b&gt;Escluso&lt;/b&gt; su qualsiasi edificio dello studio, ad esempio uno vincolato; le fasi successive lo lasceranno fuori.</translation>
</message>
<message>
<source>Age</source>
<translation>Età</translation>
</message>
<message>
<source>All figures</source>
<translation>Tutti i valori</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Tutti i file (*)</translation>
</message>
<message>
<source>All for whom it pays</source>
<translation>Tutti quelli a cui conviene</translation>
</message>
<message>
<source>All policies tried</source>
<translation>Tutte le politiche provate</translation>
</message>
<message>
<source>All public support, national tax deductions too, or the grants alone.</source>
<translation>Tutto il sostegno pubblico, comprese le detrazioni fiscali nazionali, o i soli contributi.</translation>
</message>
<message>
<source>Alone</source>
<translation>Da solo</translation>
</message>
<message>
<source>Also charge the cost as equal yearly outflows over this time, as Palmer et al. 2015 do. 0: do not.</source>
<translation>Addebita il costo anche come uscite annue uguali in questo periodo, come Palmer et al. 2015. 0: no.</translation>
</message>
<message>
<source>Also write the layer `modules`, with module rectangles fitted on each plane.</source>
<translation>Scrivi anche il layer `modules`, con i rettangoli dei moduli disposti su ogni falda.</translation>
</message>
<message>
<source>Ambitious middle class</source>
<translation>Ceto medio ambizioso</translation>
</message>
<message>
<source>Animate the timelines</source>
<translation>Anima l'evoluzione nel tempo</translation>
</message>
<message>
<source>Appraisal</source>
<translation>Valutazione economica</translation>
</message>
<message>
<source>Appraising the plants</source>
<translation>Valutazione degli impianti</translation>
</message>
<message>
<source>April (kWh)</source>
<translation>Aprile (kWh)</translation>
</message>
<message>
<source>Area (m²)</source>
<translation>Superficie (m²)</translation>
</message>
<message>
<source>Areas to exclude</source>
<translation>Aree da escludere</translation>
</message>
<message>
<source>As {preset}, with local prices.</source>
<translation>Come {preset}, con prezzi locali.</translation>
</message>
<message>
<source>As {preset}, with other values of {keys}.</source>
<translation>Come {preset}, con altri valori di {keys}.</translation>
</message>
<message>
<source>As {preset}.</source>
<translation>Come {preset}.</translation>
</message>
<message>
<source>Assessed</source>
<translation>Valutato</translation>
</message>
<message>
<source>Assessing roofs</source>
<translation>Valutazione dei tetti</translation>
</message>
<message>
<source>Assumed</source>
<translation>Ipotesi</translation>
</message>
<message>
<source>Assumed for {0}: {1}, in {2}.</source>
<translation>Ipotesi per {0}: {1}, in {2}.</translation>
</message>
<message>
<source>Assumed where no census count tells: {0}.</source>
<translation>Ipotizzato dove il censimento non lo dice: {0}.</translation>
</message>
<message>
<source>Assumed: {what}</source>
<translation>Ipotesi: {what}</translation>
</message>
<message>
<source>Assumptions</source>
<translation>Ipotesi</translation>
</message>
<message>
<source>Assumptions and their sources</source>
<translation>Le ipotesi e le loro fonti</translation>
</message>
<message>
<source>At activation thresholds of {thresholds} of the sunny hours, {links} of the producers' links are active, and the mixed index is {index}.</source>
<translation>Con soglie di attivazione pari a {thresholds} delle ore di sole, i collegamenti attivi dei produttori sono {links}, e l'indice misto è {index}.</translation>
</message>
<message>
<source>At least {low} points less</source>
<translation>Almeno {low} punti in meno</translation>
</message>
<message>
<source>At least {low} points more</source>
<translation>Almeno {low} punti in più</translation>
</message>
<message>
<source>At the end of {year}</source>
<translation>Alla fine del {year}</translation>
</message>
<message>
<source>At the end, {bought} households have bought a plant, {leased} lease one, and {subscribed} subscribe to community solar.</source>
<translation>Alla fine, {bought} famiglie hanno comprato un impianto, {leased} ne noleggiano uno, e {subscribed} sono abbonate al solare di comunità.</translation>
</message>
<message>
<source>At the end, {pv} households have PV only, {both} have PV and a green roof, and {green} a green roof only.</source>
<translation>Alla fine, {pv} famiglie hanno solo il fotovoltaico, {both} fotovoltaico e tetto verde, e {green} solo il tetto verde.</translation>
</message>
<message>
<source>At {central} a kWh from the grid and {neighbour} from a neighbour, buyers save {saved} and sellers earn {earned}, before the cost of any link.</source>
<translation>A {central} per kWh dalla rete e {neighbour} da un vicino, chi compra risparmia {saved} e chi vende guadagna {earned}, prima del costo dei collegamenti.</translation>
</message>
<message>
<source>Atlas, {page} of {pages}</source>
<translation>Atlante, {page} di {pages}</translation>
</message>
<message>
<source>August (kWh)</source>
<translation>Agosto (kWh)</translation>
</message>
<message>
<source>Author</source>
<translation>Autore</translation>
</message>
<message>
<source>Author or office</source>
<translation>Autore o ufficio</translation>
</message>
<message>
<source>Average bonus on top of the rates.</source>
<translation>Maggiorazione media sulle tariffe.</translation>
</message>
<message>
<source>Avoided losses refunded under the mode `building`, as a share of the market price.</source>
<translation>Perdite evitate rimborsate nella modalità `building`, come quota del prezzo di mercato.</translation>
</message>
<message>
<source>Aware enough</source>
<translation>Abbastanza consapevoli</translation>
</message>
<message>
<source>Awareness</source>
<translation>Consapevolezza</translation>
</message>
<message>
<source>Azimuth (°)</source>
<translation>Azimut (°)</translation>
</message>
<message>
<source>Back these roofs first: {roofs}. Fully built, they would add {added} of shared energy.</source>
<translation>Tetti da sostenere per primi: {roofs}. Coperti del tutto, aggiungerebbero {added} di energia condivisa.</translation>
</message>
<message>
<source>Back to the preset's value</source>
<translation>Torna al valore predefinito</translation>
</message>
<message>
<source>Balancing sun and demand</source>
<translation>Bilancio tra sole e domanda</translation>
</message>
<message>
<source>Balancing the totals</source>
<translation>Bilancio dei totali</translation>
</message>
<message>
<source>Bare ground; beyond the DSM it gives the far horizon.</source>
<translation>Il suolo nudo; oltre il DSM fornisce l'orizzonte lontano.</translation>
</message>
<message>
<source>Barrier</source>
<translation>Ostacolo</translation>
</message>
<message>
<source>Baseline</source>
<translation>Riferimento</translation>
</message>
<message>
<source>Bass curve</source>
<translation>Curva di Bass</translation>
</message>
<message>
<source>Batteries</source>
<translation>Batterie</translation>
</message>
<message>
<source>Batteries (kWh)</source>
<translation>Batterie (kWh)</translation>
</message>
<message>
<source>Before {year}</source>
<translation>Prima del {year}</translation>
</message>
<message>
<source>Begins at this share</source>
<translation>Inizia a questa quota</translation>
</message>
<message>
<source>Begins in</source>
<translation>Inizia nel</translation>
</message>
<message>
<source>Beside it go its tables (NAME-tables.xlsx), and a QGIS project with the print layout (NAME-layout.qgz), in which every text, table and map can be edited.</source>
<translation>Accanto salva le sue tabelle (NOME-tables.xlsx) e un progetto QGIS con il layout di stampa (NOME-layout.qgz), in cui ogni testo, tabella e mappa si può modificare.</translation>
</message>
<message>
<source>Best package</source>
<translation>Pacchetto migliore</translation>
</message>
<message>
<source>Best scenario</source>
<translation>Scenario migliore</translation>
</message>
<message>
<source>Blocks choose among PV, a green roof and both, with a 30 % tax credit, a green-roof subsidy and a campaign, at Italy's prices of 2019.</source>
<translation>I condomini scelgono tra fotovoltaico, tetto verde o entrambi, con un credito d'imposta del 30 %, un sussidio al tetto verde e una campagna, ai prezzi italiani del 2019.</translation>
</message>
<message>
<source>Both scenarios under the same assumptions</source>
<translation>I due scenari con le stesse ipotesi</translation>
</message>
<message>
<source>Bought</source>
<translation>Acquisto</translation>
</message>
<message>
<source>Budget over all years</source>
<translation>Bilancio su tutti gli anni</translation>
</message>
<message>
<source>Building</source>
<translation>Edificio</translation>
</message>
<message>
<source>Building footprints</source>
<translation>Sagome degli edifici</translation>
</message>
<message>
<source>Building footprints (synthetic)</source>
<translation>Sagome degli edifici (sintetiche)</translation>
</message>
<message>
<source>Building ids are from the field {0}.</source>
<translation>Gli identificativi degli edifici vengono dal campo {0}.</translation>
</message>
<message>
<source>Building ids are the row numbers.</source>
<translation>Gli identificativi degli edifici sono i numeri di riga.</translation>
</message>
<message>
<source>Building ids are {0}.</source>
<translation>Identificativi degli edifici: {0}.</translation>
</message>
<message>
<source>Building the district</source>
<translation>Costruzione del quartiere</translation>
</message>
<message>
<source>Building {id}</source>
<translation>Edificio {id}</translation>
</message>
<message>
<source>Buildings</source>
<translation>Edifici</translation>
</message>
<message>
<source>Buy, lease or subscribe</source>
<translation>Acquisto, noleggio o abbonamento</translation>
</message>
<message>
<source>Buyers, lessees and subscribers</source>
<translation>Chi compra, noleggia e si abbona</translation>
</message>
<message>
<source>By income and tenure</source>
<translation>Per reddito e titolo di godimento</translation>
</message>
<message>
<source>By the end of the year (else the last)</source>
<translation>Entro la fine dell'anno (altrimenti l'ultimo)</translation>
</message>
<message>
<source>By the shortest routes it takes {links} links, {length} long (I_N {i_n}, I_CN {i_cn}).</source>
<translation>Con i percorsi più corti servono {links} collegamenti, lunghi {length} (I_N {i_n}, I_CN {i_cn}).</translation>
</message>
<message>
<source>CO₂ avoided</source>
<translation>CO₂ evitata</translation>
</message>
<message>
<source>CO₂ avoided (t)</source>
<translation>CO₂ evitata (t)</translation>
</message>
<message>
<source>CO₂ avoided over the period</source>
<translation>CO₂ evitata nel periodo</translation>
</message>
<message>
<source>CO₂ avoided over the period (t)</source>
<translation>CO₂ evitata nel periodo (t)</translation>
</message>
<message>
<source>CO₂ of the grid power that PV replaces.</source>
<translation>CO₂ dell'energia di rete sostituita dal fotovoltaico.</translation>
</message>
<message>
<source>CRS of rasters that state none, such as EPSG:32632. If empty, that of the other inputs is tried.</source>
<translation>SR dei raster che non ne indicano uno, ad esempio EPSG:32632. Se vuoto, si prova quello degli altri dati.</translation>
</message>
<message>
<source>Calibrate on observed adoption</source>
<translation>Calibra sull'adozione osservata</translation>
</message>
<message>
<source>Calibrate on past adoption…</source>
<translation>Calibra sull'adozione passata…</translation>
</message>
<message>
<source>Calibrated</source>
<translation>Calibrato</translation>
</message>
<message>
<source>Calibrated model</source>
<translation>Modello calibrato</translation>
</message>
<message>
<source>Calibrated scenario</source>
<translation>Scenario calibrato</translation>
</message>
<message>
<source>Calibration</source>
<translation>Calibrazione</translation>
</message>
<message>
<source>Cancel</source>
<translation>Annulla</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Annullato.</translation>
</message>
<message>
<source>Canopy</source>
<translation>Alberi</translation>
</message>
<message>
<source>Canopy: {0}.</source>
<translation>Alberi: {0}.</translation>
</message>
<message>
<source>Capacity (kWp)</source>
<translation>Potenza (kWp)</translation>
</message>
<message>
<source>Category</source>
<translation>Categoria</translation>
</message>
<message>
<source>Caution</source>
<translation>Attenzione</translation>
</message>
<message>
<source>Census</source>
<translation>Censimento</translation>
</message>
<message>
<source>Census fields: {0}; also {1}.</source>
<translation>Campi del censimento: {0}; inoltre {1}.</translation>
</message>
<message>
<source>Census sections</source>
<translation>Sezioni di censimento</translation>
</message>
<message>
<source>Census sections (synthetic)</source>
<translation>Sezioni di censimento (sintetiche)</translation>
</message>
<message>
<source>Census table</source>
<translation>Tabella del censimento</translation>
</message>
<message>
<source>Census: {0} has {1} sections with {2} {3}; {4} of them, with {5}, are in the study area.</source>
<translation>Censimento: {0} ha {1} sezioni con {2} {3}; {4} di esse, con {5}, sono nell'area di studio.</translation>
</message>
<message>
<source>Central supply, of demand</source>
<translation>Fornitura dalla rete, sulla domanda</translation>
</message>
<message>
<source>Chance plays a part, so results are means over runs. More runs take longer.</source>
<translation>Il caso ha un ruolo, quindi i risultati sono medie su più repliche. Più repliche richiedono più tempo.</translation>
</message>
<message>
<source>Change in a module's power for each degree of cell temperature.</source>
<translation>Variazione della potenza di un modulo per ogni grado di temperatura delle celle.</translation>
</message>
<message>
<source>Change the selected scenario, or a copy of a preset.</source>
<translation>Modifica lo scenario selezionato, o una copia di uno predefinito.</translation>
</message>
<message>
<source>Changed alone, these make no difference under {scenario}: {settings}.</source>
<translation>Variati da soli, questi non fanno differenza con {scenario}: {settings}.</translation>
</message>
<message>
<source>Changed from the preset.</source>
<translation>Diverso dal predefinito.</translation>
</message>
<message>
<source>Changed. The preset has: {value}</source>
<translation>Modificato. Il predefinito è: {value}</translation>
</message>
<message>
<source>Chart</source>
<translation>Grafico</translation>
</message>
<message>
<source>Chart data</source>
<translation>Dati dei grafici</translation>
</message>
<message>
<source>Charts</source>
<translation>Grafici</translation>
</message>
<message>
<source>Check that you may use this service, and any key in the address.</source>
<translation>Controllare di poter usare questo servizio, e l'eventuale chiave nell'indirizzo.</translation>
</message>
<message>
<source>Check the address, and that the service covers this place.</source>
<translation>Controllare l'indirizzo, e che il servizio copra questo luogo.</translation>
</message>
<message>
<source>Check the data</source>
<translation>Controlla i dati</translation>
</message>
<message>
<source>Check the proxy's user name and password.</source>
<translation>Controllare nome utente e password del proxy.</translation>
</message>
<message>
<source>Check the user name, password or key in the address.</source>
<translation>Controllare nome utente, password o chiave nell'indirizzo.</translation>
</message>
<message>
<source>Checking the data</source>
<translation>Controllo dei dati</translation>
</message>
<message>
<source>Checking the inputs</source>
<translation>Controllo dei dati</translation>
</message>
<message>
<source>Choose &lt;b&gt;presets&lt;/b&gt;, a &lt;b&gt;scenario file&lt;/b&gt; of your own, or both. The first scenario is the baseline with which the others are compared.</source>
<translation>Scegli &lt;b&gt;scenari predefiniti&lt;/b&gt;, un tuo &lt;b&gt;file di scenario&lt;/b&gt;, o entrambi. Il primo scenario è il riferimento con cui si confrontano gli altri.</translation>
</message>
<message>
<source>Choose a &lt;b&gt;study&lt;/b&gt; and type one of its &lt;b&gt;scenarios&lt;/b&gt;; with no scenario, every usable roof is taken as built. Or choose &lt;b&gt;points&lt;/b&gt; of your own, with the fields node_id, demand_kwh and production_kwh.</source>
<translation>Scegli uno &lt;b&gt;studio&lt;/b&gt; e scrivi uno dei suoi &lt;b&gt;scenari&lt;/b&gt;; senza scenario, ogni tetto utilizzabile è considerato coperto. Oppure scegli dei &lt;b&gt;punti&lt;/b&gt; tuoi, con i campi node_id, demand_kwh e production_kwh.</translation>
</message>
<message>
<source>Choose a simulated &lt;b&gt;study&lt;/b&gt; and run it: nothing else is needed. The sentences and charts go into the output study, where the dashboard and the report show them.</source>
<translation>Scegli uno &lt;b&gt;studio&lt;/b&gt; simulato ed esegui: non serve altro. Frasi e grafici vanno nello studio in uscita, dove il cruscotto e la relazione li mostrano.</translation>
</message>
<message>
<source>Choose a surface model (DSM), or else the footprints' field of building heights.</source>
<translation>Scegli un modello di superficie (DSM), oppure il campo delle sagome con le altezze degli edifici.</translation>
</message>
<message>
<source>Choose a weather file, or fetch one from PVGIS.</source>
<translation>Scegli un file meteo, o scaricane uno da PVGIS.</translation>
</message>
<message>
<source>Choose either a study or a layer of points.</source>
<translation>Scegli uno studio oppure un layer di punti.</translation>
</message>
<message>
<source>Choose one scenario only: one of the study, a preset or a file.</source>
<translation>Scegli un solo scenario: uno dello studio, uno predefinito o un file.</translation>
</message>
<message>
<source>Choose the layer of building footprints.</source>
<translation>Scegli il layer delle sagome degli edifici.</translation>
</message>
<message>
<source>Chosen</source>
<translation>Scelta</translation>
</message>
<message>
<source>Chosen for this study</source>
<translation>Scelto per questo studio</translation>
</message>
<message>
<source>Class</source>
<translation>Classe</translation>
</message>
<message>
<source>Clerks' households</source>
<translation>Famiglie di impiegati</translation>
</message>
<message>
<source>Close</source>
<translation>Chiudi</translation>
</message>
<message>
<source>Code</source>
<translation>Codice</translation>
</message>
<message>
<source>Column of the census table that names each section. Empty: found by itself.</source>
<translation>Colonna della tabella del censimento che identifica ogni sezione. Vuoto: trovata da sé.</translation>
</message>
<message>
<source>Column {place}, {name}: {fault}</source>
<translation>Colonna {place}, {name}: {fault}</translation>
</message>
<message>
<source>Combinations of the settings, from the lowest results to the highest</source>
<translation>Combinazioni dei parametri, dai risultati più bassi ai più alti</translation>
</message>
<message>
<source>Combinations to simulate</source>
<translation>Combinazioni da simulare</translation>
</message>
<message>
<source>Communication</source>
<translation>Comunicazione</translation>
</message>
<message>
<source>Community</source>
<translation>Comunità</translation>
</message>
<message>
<source>Community boundaries</source>
<translation>Confini delle comunità</translation>
</message>
<message>
<source>Community solar needed</source>
<translation>Solare di comunità necessario</translation>
</message>
<message>
<source>Community solar subscribed (kWp)</source>
<translation>Solare di comunità in abbonamento (kWp)</translation>
</message>
<message>
<source>Compared with</source>
<translation>Confrontato con</translation>
</message>
<message>
<source>Comparisons</source>
<translation>Confronti</translation>
</message>
<message>
<source>Compiling and testing the engine on a small district</source>
<translation>Compilazione e prova del motore su un piccolo quartiere</translation>
</message>
<message>
<source>Conservative</source>
<translation>Prudente</translation>
</message>
<message>
<source>Contacts of each household.</source>
<translation>Contatti di ogni famiglia.</translation>
</message>
<message>
<source>Contacts replaced by ones from anywhere.</source>
<translation>Contatti sostituiti da altri di qualsiasi luogo.</translation>
</message>
<message>
<source>Contacts that a household hears in each step.</source>
<translation>Contatti che una famiglia ascolta a ogni passo.</translation>
</message>
<message>
<source>Contacts that are sought in the household's own section.</source>
<translation>Contatti cercati nella sezione della famiglia stessa.</translation>
</message>
<message>
<source>Contents</source>
<translation>Indice</translation>
</message>
<message>
<source>Copy as a picture</source>
<translation>Copia come immagine</translation>
</message>
<message>
<source>Cost (thousands)</source>
<translation>Costo (migliaia)</translation>
</message>
<message>
<source>Cost of a green roof, which only flat roofs can have.</source>
<translation>Costo di un tetto verde, possibile solo sui tetti piani.</translation>
</message>
<message>
<source>Cost of solar power at the start (¤/kWh)</source>
<translation>Costo dell'energia solare all'inizio (¤/kWh)</translation>
</message>
<message>
<source>Costs and gains</source>
<translation>Costi e benefici</translation>
</message>
<message>
<source>Country of the assumptions</source>
<translation>Paese delle ipotesi</translation>
</message>
<message>
<source>Currency</source>
<translation>Valuta</translation>
</message>
<message>
<source>Currency of every amount. It is a label: nothing is converted.</source>
<translation>Valuta di tutti gli importi. È un'etichetta: nulla viene convertito.</translation>
</message>
<message>
<source>DSM tiles</source>
<translation>Riquadri del DSM</translation>
</message>
<message>
<source>DSM: {0}{1}; {2} by {3} cells.</source>
<translation>DSM: {0}{1}; {2} per {3} celle.</translation>
</message>
<message>
<source>Daily electricity for cooling or heating the rooms under a roof.</source>
<translation>Elettricità giornaliera per raffrescare o riscaldare i locali sotto un tetto.</translation>
</message>
<message>
<source>Data</source>
<translation>Dati</translation>
</message>
<message>
<source>Data and record</source>
<translation>Dati e tracciabilità</translation>
</message>
<message>
<source>Date</source>
<translation>Data</translation>
</message>
<message>
<source>Date and source of the scenario's figures, each as `key: source`.</source>
<translation>Data e fonte dei valori dello scenario, ciascuna come `chiave: fonte`.</translation>
</message>
<message>
<source>Days on which it applies.</source>
<translation>Giorni in cui si applica.</translation>
</message>
<message>
<source>December (kWh)</source>
<translation>Dicembre (kWh)</translation>
</message>
<message>
<source>Decision model</source>
<translation>Modello decisionale</translation>
</message>
<message>
<source>Decision models compared</source>
<translation>Modelli decisionali a confronto</translation>
</message>
<message>
<source>Decisions</source>
<translation>Decisioni</translation>
</message>
<message>
<source>Demand</source>
<translation>Domanda</translation>
</message>
<message>
<source>Demand (kW)</source>
<translation>Domanda (kW)</translation>
</message>
<message>
<source>Demand (kWh a year)</source>
<translation>Domanda (kWh all'anno)</translation>
</message>
<message>
<source>Demand (kWh)</source>
<translation>Domanda (kWh)</translation>
</message>
<message>
<source>Demand (kWh/year)</source>
<translation>Domanda (kWh/anno)</translation>
</message>
<message>
<source>Demand profile</source>
<translation>Profilo di domanda</translation>
</message>
<message>
<source>Demo inputs</source>
<translation>Dati della demo</translation>
</message>
<message>
<source>Description</source>
<translation>Descrizione</translation>
</message>
<message>
<source>Difference (points)</source>
<translation>Differenza (punti)</translation>
</message>
<message>
<source>Difference in a plant's lifetime output that moves the environmental utility.</source>
<translation>Differenza nella produzione di un impianto nella sua vita che sposta l'utilità ambientale.</translation>
</message>
<message>
<source>Difference in income per head that moves the ability to pay.</source>
<translation>Differenza di reddito pro capite che sposta la capacità di spesa.</translation>
</message>
<message>
<source>Difference in income that moves the income utility.</source>
<translation>Differenza di reddito che sposta l'utilità del reddito.</translation>
</message>
<message>
<source>Diffusion curve</source>
<translation>Curva di diffusione</translation>
</message>
<message>
<source>Dobos 2014, PVWatts version 5</source>
<translation>Dobos 2014, PVWatts versione 5</translation>
</message>
<message>
<source>Dobos 2014, PVWatts version 5, premium module</source>
<translation>Dobos 2014, PVWatts versione 5, modulo premium</translation>
</message>
<message>
<source>Dobos 2014, PVWatts version 5, without its allowance for shade</source>
<translation>Dobos 2014, PVWatts versione 5, senza la sua quota per le ombre</translation>
</message>
<message>
<source>Download Python (from github.com, with uv) if this computer has none that suits</source>
<translation>Scarica Python (da github.com, con uv) se questo computer non ne ha uno adatto</translation>
</message>
<message>
<source>Download Python and install</source>
<translation>Scarica Python e installa</translation>
</message>
<message>
<source>Downloading Python</source>
<translation>Scaricamento di Python</translation>
</message>
<message>
<source>Drawing the households</source>
<translation>Estrazione delle famiglie</translation>
</message>
<message>
<source>Duplicate of another</source>
<translation>Duplicato di un altro</translation>
</message>
<message>
<source>Dwellings</source>
<translation>Abitazioni</translation>
</message>
<message>
<source>EPW, PVGIS, TMY3, a plain table or twelve monthly means.</source>
<translation>EPW, PVGIS, TMY3, una semplice tabella o dodici medie mensili.</translation>
</message>
<message>
<source>EPW, PVGIS, TMY3, a plain table or twelve monthly means. Type pvgis to fetch a year online.</source>
<translation>EPW, PVGIS, TMY3, una semplice tabella o dodici medie mensili. Scrivi pvgis per scaricare un anno.</translation>
</message>
<message>
<source>Each owner may build on an equal part of the roof, under Italy's rules and prices of 2019.</source>
<translation>Ogni proprietario può usare una parte uguale del tetto, con le regole e i prezzi italiani del 2019.</translation>
</message>
<message>
<source>Each part too small</source>
<translation>Ogni parte è troppo piccola</translation>
</message>
<message>
<source>Each section in the last year fitted</source>
<translation>Ogni sezione nell'ultimo anno calibrato</translation>
</message>
<message>
<source>Each section's code begins with {start}, followed by its label.</source>
<translation>Il codice di ogni sezione è {start} seguito dalla sua etichetta.</translation>
</message>
<message>
<source>Early adopters</source>
<translation>Primi adottanti</translation>
</message>
<message>
<source>Early majority</source>
<translation>Maggioranza precoce</translation>
</message>
<message>
<source>Edit…</source>
<translation>Modifica…</translation>
</message>
<message>
<source>Education</source>
<translation>Istruzione</translation>
</message>
<message>
<source>Effect of each setting over its range (Morris)</source>
<translation>Effetto di ogni parametro nel suo intervallo (Morris)</translation>
</message>
<message>
<source>Efficiency of the scenario's modules; it scales what fits on each roof.</source>
<translation>Efficienza dei moduli dello scenario; determina quanto sta su ogni tetto.</translation>
</message>
<message>
<source>Electricity demand</source>
<translation>Domanda elettrica</translation>
</message>
<message>
<source>Electricity prices</source>
<translation>Prezzi dell'elettricità</translation>
</message>
<message>
<source>Elevation data</source>
<translation>Dati altimetrici</translation>
</message>
<message>
<source>Empty: a quarter of them, at most 3.</source>
<translation>Vuoto: un quarto, al massimo 3.</translation>
</message>
<message>
<source>End of year</source>
<translation>Fine dell'anno</translation>
</message>
<message>
<source>Energies are for one year.</source>
<translation>Le energie si riferiscono a un anno.</translation>
</message>
<message>
<source>Energies are for the day {day}.</source>
<translation>Le energie si riferiscono al giorno {day}.</translation>
</message>
<message>
<source>Energy (kWh)</source>
<translation>Energia (kWh)</translation>
</message>
<message>
<source>Energy exchange</source>
<translation>Scambio di energia</translation>
</message>
<message>
<source>Energy flows</source>
<translation>Flussi di energia</translation>
</message>
<message>
<source>Energy flows between neighbours</source>
<translation>Flussi di energia tra vicini</translation>
</message>
<message>
<source>Energy out for each kWh put in.</source>
<translation>Energia resa per ogni kWh accumulato.</translation>
</message>
<message>
<source>Engine set-up…</source>
<translation>Configurazione del motore…</translation>
</message>
<message>
<source>Enlightened middle class</source>
<translation>Borghesia illuminata</translation>
</message>
<message>
<source>Environment</source>
<translation>Ambiente</translation>
</message>
<message>
<source>Eurostat, Italy 2017–18</source>
<translation>Eurostat, Italia 2017–18</translation>
</message>
<message>
<source>Every household counts once, under the first obstacle that it meets.</source>
<translation>Ogni famiglia conta una sola volta, al primo ostacolo che incontra.</translation>
</message>
<message>
<source>Every usable roof, or from C1 to C4 growing shares of the flat and pitched roof area.</source>
<translation>Ogni tetto utilizzabile, o da C1 a C4 quote crescenti della superficie dei tetti piani e a falde.</translation>
</message>
<message>
<source>Exchange among the nodes of {file}.</source>
<translation>Scambio tra i nodi di {file}.</translation>
</message>
<message>
<source>Exchange between neighbours</source>
<translation>Scambio tra vicini</translation>
</message>
<message>
<source>Exchange between neighbours…</source>
<translation>Scambio tra vicini…</translation>
</message>
<message>
<source>Exchange nodes</source>
<translation>Nodi dello scambio</translation>
</message>
<message>
<source>Exchange with the full potential built on every roof that is not excluded.</source>
<translation>Scambio con l'intero potenziale installato su ogni tetto non escluso.</translation>
</message>
<message>
<source>Exchange with the plants of {scenario} at the end of {year}, as means over its runs.</source>
<translation>Scambio con gli impianti di {scenario} alla fine del {year}, come medie delle sue repliche.</translation>
</message>
<message>
<source>Exchange with the roof shares of scenario {name} built.</source>
<translation>Scambio con le quote di tetto dello scenario {name} installate.</translation>
</message>
<message>
<source>Exchanging every 15 minutes</source>
<translation>Scambio ogni 15 minuti</translation>
</message>
<message>
<source>Excluded</source>
<translation>Escluso</translation>
</message>
<message>
<source>Excluded zones</source>
<translation>Zone escluse</translation>
</message>
<message>
<source>Existing plants</source>
<translation>Impianti esistenti</translation>
</message>
<message>
<source>Existing plants: {0}, with {1} kWp, on {2} buildings.</source>
<translation>Impianti esistenti: {0}, con {1} kWp, su {2} edifici.</translation>
</message>
<message>
<source>Expect roughly {0} and {1} GB of memory; the very first run takes longer.</source>
<translation>Servono all'incirca {0} e {1} GB di memoria; la primissima esecuzione dura di più.</translation>
</message>
<message>
<source>Expected yearly growth of the retail price.</source>
<translation>Crescita annua attesa del prezzo al dettaglio.</translation>
</message>
<message>
<source>Expected yearly upkeep, as a share of the net cost.</source>
<translation>Manutenzione annua attesa, come quota del costo netto.</translation>
</message>
<message>
<source>Experiments</source>
<translation>Esperimenti</translation>
</message>
<message>
<source>Exponent of the ratio of uncertainties that weighs a contact's pressure.</source>
<translation>Esponente del rapporto tra le incertezze che pesa la pressione di un contatto.</translation>
</message>
<message>
<source>Export (kW)</source>
<translation>Immissione (kW)</translation>
</message>
<message>
<source>Export maps and animations</source>
<translation>Esporta mappe e animazioni</translation>
</message>
<message>
<source>Export maps and animations…</source>
<translation>Esporta mappe e animazioni…</translation>
</message>
<message>
<source>Export price per kWh</source>
<translation>Prezzo di vendita per kWh</translation>
</message>
<message>
<source>Exports earn nothing else while the tariff runs.</source>
<translation>L'energia immessa non rende altro finché dura la tariffa.</translation>
</message>
<message>
<source>Exports may be sold at the market price.</source>
<translation>L'energia immessa si può vendere al prezzo di mercato.</translation>
</message>
<message>
<source>Exports may offset the market value of imports.</source>
<translation>L'energia immessa può compensare il valore di mercato dei prelievi (scambio sul posto).</translation>
</message>
<message>
<source>Exports may offset the year's imports at the retail price.</source>
<translation>L'energia immessa può compensare i prelievi dell'anno al prezzo al dettaglio.</translation>
</message>
<message>
<source>Fall in perceived complexity at a fair.</source>
<translation>Calo della complessità percepita a una fiera.</translation>
</message>
<message>
<source>Fall of the cost for each doubling of the world's capacity, under the trend `experience`.</source>
<translation>Calo del costo a ogni raddoppio della potenza mondiale, con la tendenza `experience`.</translation>
</message>
<message>
<source>Far from the others</source>
<translation>Lontano dagli altri</translation>
</message>
<message>
<source>February (kWh)</source>
<translation>Febbraio (kWh)</translation>
</message>
<message>
<source>Feed-in tariffs and premiums.</source>
<translation>Tariffe incentivanti e premi.</translation>
</message>
<message>
<source>Fetch it from PVGIS</source>
<translation>Scaricalo da PVGIS</translation>
</message>
<message>
<source>Fetching a typical year from PVGIS</source>
<translation>Scaricamento di un anno tipo da PVGIS</translation>
</message>
<message>
<source>Fetching the {0}</source>
<translation>Scaricamento: {0}</translation>
</message>
<message>
<source>Field of the existing plants with their power in kWp. Empty: a name such as kwp.</source>
<translation>Campo degli impianti esistenti con la potenza in kWp. Vuoto: un nome come kwp.</translation>
</message>
<message>
<source>Field of the polygons that names each section, and joins a census table. Empty: found by itself.</source>
<translation>Campo dei poligoni che identifica ogni sezione, e collega una tabella del censimento. Vuoto: trovato da sé.</translation>
</message>
<message>
<source>Field that identifies a building. If empty, a usual name is looked for.</source>
<translation>Campo che identifica un edificio. Se vuoto, si cerca un nome consueto.</translation>
</message>
<message>
<source>Field with each section's number of households. Empty: Istat's PF1, or a name such as households.</source>
<translation>Campo con il numero di famiglie di ogni sezione. Vuoto: PF1 dell'Istat, o un nome come households.</translation>
</message>
<message>
<source>Field with each section's number of residents. Empty: Istat's P1, or a name such as population.</source>
<translation>Campo con il numero di residenti di ogni sezione. Vuoto: P1 dell'Istat, o un nome come population.</translation>
</message>
<message>
<source>Field with the building's use. If empty, a usual name is looked for.</source>
<translation>Campo con la destinazione d'uso. Se vuoto, si cerca un nome consueto.</translation>
</message>
<message>
<source>Field with the floors above ground. If empty, a usual name is looked for.</source>
<translation>Campo con i piani fuori terra. Se vuoto, si cerca un nome consueto.</translation>
</message>
<message>
<source>Field with the number of dwellings. If empty, a usual name is looked for.</source>
<translation>Campo con il numero di abitazioni. Se vuoto, si cerca un nome consueto.</translation>
</message>
<message>
<source>Fields whose names the study needs are kept under others: {0}.</source>
<translation>I campi con nomi che servono allo studio sono conservati con altri nomi: {0}.</translation>
</message>
<message>
<source>File</source>
<translation>File</translation>
</message>
<message>
<source>Fills the residential buildings of a study with households that match the census: their size, social group, income, tenure and a year of electricity demand. They are synthetic: none stands for a real family.</source>
<translation>Riempie gli edifici residenziali di uno studio con famiglie coerenti con il censimento: dimensione, gruppo sociale, reddito, titolo di godimento e un anno di domanda elettrica. Sono sintetiche: nessuna rappresenta una famiglia reale.</translation>
</message>
<message>
<source>Find a setting</source>
<translation>Cerca un parametro</translation>
</message>
<message>
<source>Find how often one scenario beats another when the assumed settings vary.</source>
<translation>Scopri quanto spesso uno scenario ne supera un altro al variare dei parametri ipotizzati.</translation>
</message>
<message>
<source>Finding</source>
<translation>Conclusione</translation>
</message>
<message>
<source>Finding peaks and typical days</source>
<translation>Calcolo dei picchi e dei giorni tipo</translation>
</message>
<message>
<source>Findings</source>
<translation>Conclusioni</translation>
</message>
<message>
<source>Finds how much solar power each roof can carry, places households in the buildings, and simulates who adopts over the years under each policy. The results load as maps, and are saved together in one file: the study.</source>
<translation>Trova quanta potenza fotovoltaica può ospitare ogni tetto, colloca le famiglie negli edifici, e simula chi adotta negli anni con ogni politica. I risultati sono caricati come mappe, e salvati insieme in un solo file: lo studio.</translation>
</message>
<message>
<source>Finds the values of some settings under which the model repeats what happened in your area. The last years are held back to test its forecast, beside a Bass curve and a straight line.</source>
<translation>Trova i valori di alcuni parametri con cui il modello riproduce ciò che è accaduto nella tua area. Gli ultimi anni sono tenuti da parte per verificarne la previsione, accanto a una curva di Bass e a una retta.</translation>
</message>
<message>
<source>Fingerprint</source>
<translation>Impronta</translation>
</message>
<message>
<source>First and last age: 1 under 35, 2 to 44, 3 to 54, 4 to 65, 5 older.</source>
<translation>Prima e ultima età: 1 sotto i 35, 2 fino a 44, 3 fino a 54, 4 fino a 65, 5 oltre.</translation>
</message>
<message>
<source>First and last schooling: 1 primary, 2 lower and 3 upper secondary, 4 and 5 higher.</source>
<translation>Primo e ultimo titolo di studio: 1 elementare, 2 media, 3 superiore, 4 e 5 universitario.</translation>
</message>
<message>
<source>First and last type that belongs: 1 single over 60, 2 younger single, 3 couple with one or two children, 4 with more, 5 couple, 6 single parent.</source>
<translation>Primo e ultimo tipo compreso: 1 persona sola oltre i 60 anni, 2 persona sola più giovane, 3 coppia con uno o due figli, 4 con più figli, 5 coppia, 6 genitore solo.</translation>
</message>
<message>
<source>First date on which a new plant gets it. Empty: from the beginning.</source>
<translation>Prima data in cui un nuovo impianto ne beneficia. Vuoto: dall'inizio.</translation>
</message>
<message>
<source>First date. Empty: from the beginning.</source>
<translation>Prima data. Vuoto: dall'inizio.</translation>
</message>
<message>
<source>First hour, by the clock.</source>
<translation>Prima ora, secondo l'orologio.</translation>
</message>
<message>
<source>First year</source>
<translation>Primo anno</translation>
</message>
<message>
<source>First {count}, by rank</source>
<translation>Primi {count}, in ordine</translation>
</message>
<message>
<source>Fit to the census</source>
<translation>Accordo con il censimento</translation>
</message>
<message>
<source>Fitted to observed adoption</source>
<translation>Calibrato sull'adozione osservata</translation>
</message>
<message>
<source>Fixed part.</source>
<translation>Parte fissa.</translation>
</message>
<message>
<source>Flat</source>
<translation>Piano</translation>
</message>
<message>
<source>Floor space for each household where none are counted, with its part of the walls, stairs and empty flats.</source>
<translation>Superficie di piano per famiglia dove non sono contate, con la sua parte di muri, scale e alloggi vuoti.</translation>
</message>
<message>
<source>Floors</source>
<translation>Piani</translation>
</message>
<message>
<source>Folder for the files</source>
<translation>Cartella per i file</translation>
</message>
<message>
<source>Folder for the maps</source>
<translation>Cartella per le mappe</translation>
</message>
<message>
<source>Folder for the scenarios</source>
<translation>Cartella per gli scenari</translation>
</message>
<message>
<source>Folder of surface model tiles</source>
<translation>Cartella dei riquadri del modello di superficie</translation>
</message>
<message>
<source>Folder of wheels</source>
<translation>Cartella di wheel</translation>
</message>
<message>
<source>Footprint (m²)</source>
<translation>Sagoma (m²)</translation>
</message>
<message>
<source>Footprints</source>
<translation>Sagome</translation>
</message>
<message>
<source>Footprints that overlap others: {0}. Each shared part counts for one roof only.</source>
<translation>Sagome sovrapposte ad altre: {0}. Ogni parte comune conta per un solo tetto.</translation>
</message>
<message>
<source>Footprints: {0}, {1} buildings in {2}.</source>
<translation>Sagome: {0}, {1} edifici in {2}.</translation>
</message>
<message>
<source>For a computer with no internet: a folder filled by “pip download” elsewhere.</source>
<translation>Per un computer senza internet: una cartella riempita altrove con “pip download”.</translation>
</message>
<message>
<source>For a layer of nodes: relative scatter of each quarter-hour about the typical day. 0: constant profiles.</source>
<translation>Per un layer di nodi: dispersione relativa di ogni quarto d'ora attorno al giorno tipo. 0: profili costanti.</translation>
</message>
<message>
<source>For a percentage, add the sign %.</source>
<translation>Per una percentuale, aggiungi il segno %.</translation>
</message>
<message>
<source>For the reader.</source>
<translation>Per chi legge.</translation>
</message>
<message>
<source>For what you leave empty a placeholder stands in, and the results say so.</source>
<translation>Per ciò che lasci vuoto si usa un valore provvisorio, e i risultati lo dicono.</translation>
</message>
<message>
<source>For {0} of the daytime, {1} has more global irradiance than the sun can give to level ground. If it was measured on a slope or facing the sun, the yields are wrong: give horizontal values.</source>
<translation>Per il {0} delle ore diurne, {1} ha più irraggiamento globale di quanto il sole possa dare a un piano orizzontale. Se è stato misurato su un piano inclinato o rivolto al sole, le rese sono sbagliate: fornisci valori sul piano orizzontale.</translation>
</message>
<message>
<source>Foreign citizens</source>
<translation>Cittadini stranieri</translation>
</message>
<message>
<source>Fourth fifth</source>
<translation>Quarto quinto</translation>
</message>
<message>
<source>From</source>
<translation>Da</translation>
</message>
<message>
<source>From a single run, so chance alone may explain a difference.</source>
<translation>Da una sola replica: una differenza può essere dovuta solo al caso.</translation>
</message>
<message>
<source>From the grid (kWh)</source>
<translation>Dalla rete (kWh)</translation>
</message>
<message>
<source>Fully used</source>
<translation>Tutto sfruttato</translation>
</message>
<message>
<source>Further output of PV over a green roof, at 0 °C.</source>
<translation>Produzione in più del fotovoltaico su un tetto verde, a 0 °C.</translation>
</message>
<message>
<source>Further refund under the mode `building`.</source>
<translation>Ulteriore rimborso nella modalità `building`.</translation>
</message>
<message>
<source>Further yearly interest that the public pays the lender.</source>
<translation>Ulteriore interesse annuo che il pubblico paga al creditore.</translation>
</message>
<message>
<source>GME, Italy 2017–18</source>
<translation>GME, Italia 2017–18</translation>
</message>
<message>
<source>GW</source>
<translation>GW</translation>
</message>
<message>
<source>Gagnon et al. 2016, NREL rooftop survey</source>
<translation>Gagnon et al. 2016, indagine NREL sui tetti</translation>
</message>
<message>
<source>Gains are savings on bills and earnings, before the plants' price, upkeep, loans and leases.</source>
<translation>I guadagni sono risparmi in bolletta e ricavi, al lordo di prezzo, manutenzione, prestiti e canoni degli impianti.</translation>
</message>
<message>
<source>Gaps in the heights up to this width are filled from their rim.</source>
<translation>Le lacune nelle quote fino a questa larghezza sono riempite dal loro bordo.</translation>
</message>
<message>
<source>Germany</source>
<translation>Germania</translation>
</message>
<message>
<source>Getting started</source>
<translation>Per iniziare</translation>
</message>
<message>
<source>Getting the packages</source>
<translation>Scaricamento dei pacchetti</translation>
</message>
<message>
<source>Give a &lt;b&gt;surface model&lt;/b&gt; with cells of 1 m or finer if you can. With only a field of heights, roofs are taken as flat and partly usable, and the potential is a rough figure.</source>
<translation>Se puoi, usa un &lt;b&gt;modello di superficie&lt;/b&gt; con celle di 1 m o più fini. Con il solo campo delle altezze, i tetti sono considerati piani e in parte utilizzabili, e il potenziale è approssimativo.</translation>
</message>
<message>
<source>Give the scenario a name that no other has.</source>
<translation>Dai allo scenario un nome che nessun altro ha.</translation>
</message>
<message>
<source>Given to neighbours (kWh)</source>
<translation>Ceduta ai vicini (kWh)</translation>
</message>
<message>
<source>Given to other buildings (kWh/year)</source>
<translation>Ceduta ad altri edifici (kWh/anno)</translation>
</message>
<message>
<source>Grants over the period ({currency})</source>
<translation>Contributi nel periodo ({currency})</translation>
</message>
<message>
<source>Grants paid</source>
<translation>Contributi pagati</translation>
</message>
<message>
<source>Grants paid (¤)</source>
<translation>Contributi pagati (¤)</translation>
</message>
<message>
<source>Grants paid in the dearest run (¤)</source>
<translation>Contributi pagati nella replica più costosa (¤)</translation>
</message>
<message>
<source>Grants received by the class (¤)</source>
<translation>Contributi ricevuti dalla classe (¤)</translation>
</message>
<message>
<source>Graph of the flows</source>
<translation>Grafo dei flussi</translation>
</message>
<message>
<source>GraphML (*.graphml)</source>
<translation>GraphML (*.graphml)</translation>
</message>
<message>
<source>Greatest power in and out, per kWh of capacity.</source>
<translation>Potenza massima di carica e scarica, per kWh di capacità.</translation>
</message>
<message>
<source>Green roof (m²)</source>
<translation>Tetto verde (m²)</translation>
</message>
<message>
<source>Green roof only</source>
<translation>Solo tetto verde</translation>
</message>
<message>
<source>Green roofs</source>
<translation>Tetti verdi</translation>
</message>
<message>
<source>Green roofs cover {area} m² of the {flat} m² of flat roof that households could green. They save {saved} kWh a year, with {days} cooling days expected, and raise the output of PV above them by {gain} %.</source>
<translation>I tetti verdi coprono {area} m² dei {flat} m² di tetto piano che le famiglie potrebbero inverdire. Fanno risparmiare {saved} kWh all'anno, con {days} giorni di raffrescamento attesi, e aumentano del {gain} % la produzione del fotovoltaico soprastante.</translation>
</message>
<message>
<source>Grid charges refunded on each kWh offset (CUsf).</source>
<translation>Oneri di rete rimborsati su ogni kWh compensato (CUsf).</translation>
</message>
<message>
<source>Grid charges refunded on virtually shared energy.</source>
<translation>Oneri di rete rimborsati sull'energia condivisa virtualmente.</translation>
</message>
<message>
<source>Group code</source>
<translation>Codice del gruppo</translation>
</message>
<message>
<source>Grouping</source>
<translation>Raggruppamento</translation>
</message>
<message>
<source>Guaranteed yearly mean price of sold exports.</source>
<translation>Prezzo medio annuo garantito dell'energia venduta.</translation>
</message>
<message>
<source>HTML files (*.html)</source>
<translation>File HTML (*.html)</translation>
</message>
<message>
<source>Hedonists</source>
<translation>Edonisti</translation>
</message>
<message>
<source>Height (m)</source>
<translation>Altezza (m)</translation>
</message>
<message>
<source>Height of one floor, to turn floors into a height.</source>
<translation>Altezza di un piano, per convertire i piani in altezza.</translation>
</message>
<message>
<source>Heights above ground of trees that the DSM lacks.</source>
<translation>Altezze dal suolo degli alberi che mancano nel DSM.</translation>
</message>
<message>
<source>Heights are from the field {0}, typically {1} m.</source>
<translation>Le altezze vengono dal campo {0}, tipicamente {1} m.</translation>
</message>
<message>
<source>Heights are from the field {0}{1}.</source>
<translation>Le altezze vengono dal campo {0}{1}.</translation>
</message>
<message>
<source>Heights are the floors times {0} m.</source>
<translation>Le altezze sono i piani per {0} m.</translation>
</message>
<message>
<source>Heights in metres, or floors. The roofs' shapes are then assumed.</source>
<translation>Altezze in metri, o piani. Le forme dei tetti sono allora ipotizzate.</translation>
</message>
<message>
<source>Heights of the ground with its buildings and trees.</source>
<translation>Quote del suolo con edifici e alberi.</translation>
</message>
<message>
<source>Here {scenario} differs from the study's results of that name, in {settings}.</source>
<translation>Qui {scenario} differisce dai risultati omonimi dello studio, in {settings}.</translation>
</message>
<message>
<source>High</source>
<translation>Massimo</translation>
</message>
<message>
<source>Highest premium.</source>
<translation>Premio massimo.</translation>
</message>
<message>
<source>Highest share of potential</source>
<translation>Quota massima del potenziale</translation>
</message>
<message>
<source>Horizontal axis</source>
<translation>Asse orizzontale</translation>
</message>
<message>
<source>Hour</source>
<translation>Ora</translation>
</message>
<message>
<source>Hour at which the band ends; it may run past midnight.</source>
<translation>Ora in cui la fascia termina; può superare la mezzanotte.</translation>
</message>
<message>
<source>Household</source>
<translation>Famiglia</translation>
</message>
<message>
<source>Household count</source>
<translation>Numero di famiglie</translation>
</message>
<message>
<source>Household type</source>
<translation>Tipo di famiglia</translation>
</message>
<message>
<source>Households</source>
<translation>Famiglie</translation>
</message>
<message>
<source>Households (%)</source>
<translation>Famiglie (%)</translation>
</message>
<message>
<source>Households a year, under {scenario}</source>
<translation>Famiglie all'anno, con {scenario}</translation>
</message>
<message>
<source>Households able to use their roof</source>
<translation>Famiglie che possono usare il proprio tetto</translation>
</message>
<message>
<source>Households also subscribe to {power} in plants elsewhere.</source>
<translation>Le famiglie sono inoltre abbonate a {power} di impianti situati altrove.</translation>
</message>
<message>
<source>Households are synthetic: the figures say nothing of those who really live here.</source>
<translation>Le famiglie sono sintetiche: i valori non dicono nulla su chi vive davvero qui.</translation>
</message>
<message>
<source>Households by section</source>
<translation>Famiglie per sezione</translation>
</message>
<message>
<source>Households by social group</source>
<translation>Famiglie per gruppo sociale</translation>
</message>
<message>
<source>Households not placed</source>
<translation>Famiglie non collocate</translation>
</message>
<message>
<source>Households of 1</source>
<translation>Famiglie di 1 componente</translation>
</message>
<message>
<source>Households of 2</source>
<translation>Famiglie di 2 componenti</translation>
</message>
<message>
<source>Households of 3</source>
<translation>Famiglie di 3 componenti</translation>
</message>
<message>
<source>Households of 4</source>
<translation>Famiglie di 4 componenti</translation>
</message>
<message>
<source>Households of 5</source>
<translation>Famiglie di 5 componenti</translation>
</message>
<message>
<source>Households of 6 or more</source>
<translation>Famiglie di 6 o più componenti</translation>
</message>
<message>
<source>Households of one milieu that decide as one. More is quicker, and coarser.</source>
<translation>Famiglie di un milieu che decidono come una sola. Più sono, più è rapido e grossolano.</translation>
</message>
<message>
<source>Households of the observed area</source>
<translation>Famiglie dell'area osservata</translation>
</message>
<message>
<source>Households that do not own</source>
<translation>Famiglie non proprietarie</translation>
</message>
<message>
<source>Households that have adopted at the start, where no existing plants are given.</source>
<translation>Famiglie che hanno già adottato all'inizio, se non sono forniti gli impianti esistenti.</translation>
</message>
<message>
<source>Households that lease</source>
<translation>Famiglie che noleggiano</translation>
</message>
<message>
<source>Households with solar power</source>
<translation>Famiglie con il fotovoltaico</translation>
</message>
<message>
<source>Households' cost of capital (WACC), above inflation.</source>
<translation>Costo del capitale delle famiglie (WACC), oltre l'inflazione.</translation>
</message>
<message>
<source>Households, tenants too, that join a community only to consume.</source>
<translation>Famiglie, inquilini compresi, che entrano in una comunità solo come consumatori.</translation>
</message>
<message>
<source>Households: {0} in {1} buildings, {2} of them not owners, using {3} MWh a year.</source>
<translation>Famiglie: {0} in {1} edifici, di cui {2} non proprietarie, con un consumo di {3} MWh all'anno.</translation>
</message>
<message>
<source>How convinced a household must be. Changing the model alone brings that model's own threshold.</source>
<translation>Quanto deve essere convinta una famiglia. Cambiando solo il modello si usa la soglia propria di quel modello.</translation>
</message>
<message>
<source>How diffuse light is spread over the sky: brighter around the sun and at the horizon, or evenly.</source>
<translation>Come la luce diffusa è distribuita nel cielo: più intensa attorno al sole e all'orizzonte, o uniforme.</translation>
</message>
<message>
<source>How far one talk moves an opinion.</source>
<translation>Di quanto una conversazione sposta un'opinione.</translation>
</message>
<message>
<source>How far the weather file's clock is ahead of UTC, taken on trust. Empty: checked against the sun.</source>
<translation>Di quanto l'orario del file meteo è avanti rispetto a UTC, senza verifica. Vuoto: verificato con il sole.</translation>
</message>
<message>
<source>How far to trust these results</source>
<translation>Quanto fidarsi di questi risultati</translation>
</message>
<message>
<source>How its contacts divide among the milieus, in their order.</source>
<translation>Come i suoi contatti si dividono tra i milieu, nel loro ordine.</translation>
</message>
<message>
<source>How long a download is used again. 0: never.</source>
<translation>Per quanto tempo si riusa un file scaricato. 0: mai.</translation>
</message>
<message>
<source>How long a service may stay silent.</source>
<translation>Per quanto tempo un servizio può non rispondere.</translation>
</message>
<message>
<source>How long it is paid.</source>
<translation>Per quanto tempo è pagata.</translation>
</message>
<message>
<source>How long the premium is paid.</source>
<translation>Per quanto tempo è pagato il premio.</translation>
</message>
<message>
<source>How members divide a plant's cost and benefits.</source>
<translation>Come i membri si dividono costi e benefici di un impianto.</translation>
</message>
<message>
<source>How often a request is repeated after a passing fault.</source>
<translation>Quante volte si ripete una richiesta dopo un guasto passeggero.</translation>
</message>
<message>
<source>How solar spreads</source>
<translation>Come si diffonde il fotovoltaico</translation>
</message>
<message>
<source>How sure is it?</source>
<translation>Quanto è sicuro?</translation>
</message>
<message>
<source>How the cost falls.</source>
<translation>Come scende il costo.</translation>
</message>
<message>
<source>How the cost per kWp changes with the plant's size.</source>
<translation>Come il costo per kWp cambia con la taglia dell'impianto.</translation>
</message>
<message>
<source>How the data were read</source>
<translation>Come sono stati letti i dati</translation>
</message>
<message>
<source>How well the fit matched, in sentences that the report repeats.</source>
<translation>Quanto è riuscita la calibrazione, in frasi che la relazione riporta.</translation>
</message>
<message>
<source>Hub</source>
<translation>Hub</translation>
</message>
<message>
<source>Hub: supplies the most neighbours</source>
<translation>Hub: rifornisce più vicini</translation>
</message>
<message>
<source>Hubs and nodes</source>
<translation>Hub e nodi</translation>
</message>
<message>
<source>Hubs, which supply the most neighbours ({degree}): {hubs}.</source>
<translation>Hub, che riforniscono più vicini ({degree}): {hubs}.</translation>
</message>
<message>
<source>Import (kW)</source>
<translation>Prelievo (kW)</translation>
</message>
<message>
<source>In 15-minute steps, neighbours exchange {exchanged}. The grid still supplies {supply} of the demand ({operating} while the sun shines), and {loss} of the production finds no taker.</source>
<translation>A passi di 15 minuti, i vicini scambiano {exchanged}. La quota della domanda ancora fornita dalla rete è {supply} ({operating} nelle ore di sole), e quella della produzione che nessuno prende è {loss}.</translation>
</message>
<message>
<source>In nine cases of ten, {scenario} ends between {own_low} and {own_high}, and {baseline} between {other_low} and {other_high}.</source>
<translation>In nove casi su dieci, {scenario} termina tra {own_low} e {own_high}, e {baseline} tra {other_low} e {other_high}.</translation>
</message>
<message>
<source>In percentage points, in the last year.</source>
<translation>In punti percentuali, nell'ultimo anno.</translation>
</message>
<message>
<source>In the last year, payback makes up {payback} % of the households' utility, the environment {environment} %, income {income} % and communication {communication} %.</source>
<translation>Nell'ultimo anno l'utilità delle famiglie è così composta: tempo di ritorno {payback} %, ambiente {environment} %, reddito {income} % e comunicazione {communication} %.</translation>
</message>
<message>
<source>In the other {ties} % of cases the two are within 1 % of each other, which counts as a tie.</source>
<translation>Nel restante {ties} % dei casi i due differiscono meno dell'1 %, il che conta come pareggio.</translation>
</message>
<message>
<source>In the sweep, the chance that a new producer is a neighbour of an earlier one.</source>
<translation>Nell'esplorazione, la probabilità che un nuovo produttore sia vicino a uno precedente.</translation>
</message>
<message>
<source>In the years held back ({years}), the model is off by {model} %, a Bass curve by {bass} % and a straight line by {line} %. Years within the model's band: {inside} of {count}.</source>
<translation>Negli anni tenuti da parte ({years}), lo scarto è {model} % per il modello, {bass} % per una curva di Bass e {line} % per una retta. Anni entro l'intervallo del modello: {inside} su {count}.</translation>
</message>
<message>
<source>In this scenario</source>
<translation>In questo scenario</translation>
</message>
<message>
<source>Income</source>
<translation>Reddito</translation>
</message>
<message>
<source>Income (¤ a year)</source>
<translation>Reddito (¤ all'anno)</translation>
</message>
<message>
<source>Income that gives half of its factor. Empty: the study's mean.</source>
<translation>Reddito che dà metà del suo fattore. Vuoto: la media dello studio.</translation>
</message>
<message>
<source>Innovators</source>
<translation>Innovatori</translation>
</message>
<message>
<source>Input</source>
<translation>Dato</translation>
</message>
<message>
<source>Install</source>
<translation>Installa</translation>
</message>
<message>
<source>Install from a folder of wheels</source>
<translation>Installa da una cartella di wheel</translation>
</message>
<message>
<source>Install the engine</source>
<translation>Installa il motore</translation>
</message>
<message>
<source>Installed</source>
<translation>Installato</translation>
</message>
<message>
<source>Installed (kWp)</source>
<translation>Installato (kWp)</translation>
</message>
<message>
<source>Installed (kWp), high</source>
<translation>Installato (kWp), massimo</translation>
</message>
<message>
<source>Installed (kWp), low</source>
<translation>Installato (kWp), minimo</translation>
</message>
<message>
<source>Installed cost at the start.</source>
<translation>Costo installato all'inizio.</translation>
</message>
<message>
<source>Installed power</source>
<translation>Potenza installata</translation>
</message>
<message>
<source>Installed power over potential, in the last year.</source>
<translation>Potenza installata rispetto al potenziale, nell'ultimo anno.</translation>
</message>
<message>
<source>Installed, over the baseline</source>
<translation>Installato, oltre il riferimento</translation>
</message>
<message>
<source>Installers offer leases.</source>
<translation>Gli installatori offrono il noleggio.</translation>
</message>
<message>
<source>Internal rate of return at the start</source>
<translation>Tasso interno di rendimento all'inizio</translation>
</message>
<message>
<source>Irradiation (kWh/m² a year)</source>
<translation>Irraggiamento (kWh/m² all'anno)</translation>
</message>
<message>
<source>Istat's, or any polygons with a count of households. With none, floor space gives an estimate.</source>
<translation>Quelle dell'Istat, o poligoni qualsiasi con un numero di famiglie. Se mancano, si stima dalla superficie dei piani.</translation>
</message>
<message>
<source>It can be compared with the footprints only once they are read.</source>
<translation>Si potrà confrontare con le sagome solo dopo averle lette.</translation>
</message>
<message>
<source>It can be compared with the sun only once the footprints tell where the site is.</source>
<translation>Si potrà confrontare con il sole solo quando le sagome diranno dov'è il sito.</translation>
</message>
<message>
<source>It installs {power} less than {baseline}.</source>
<translation>Installa {power} meno di {baseline}.</translation>
</message>
<message>
<source>It installs {power} more than {baseline}, at a public cost of {cost} for each kWp added.</source>
<translation>Installa {power} più di {baseline}, con un costo pubblico di {cost} per ogni kWp aggiunto.</translation>
</message>
<message>
<source>It installs {power} more than {baseline}.</source>
<translation>Installa {power} più di {baseline}.</translation>
</message>
<message>
<source>It is ahead in {share} of the runs, so the difference may be chance.</source>
<translation>È in vantaggio solo in una parte delle repliche ({share}), quindi la differenza può essere casuale.</translation>
</message>
<message>
<source>It misses the goal of the search.</source>
<translation>Non raggiunge l'obiettivo della ricerca.</translation>
</message>
<message>
<source>It must be {range}.</source>
<translation>Deve essere {range}.</translation>
</message>
<message>
<source>It takes a few minutes. If you cancel it, the same inputs later go on where it stopped.</source>
<translation>Richiede qualche minuto. Se annulli, con gli stessi dati riprenderà da dove si è fermato.</translation>
</message>
<message>
<source>It would be downloaded from github.com with the tool uv: about 60 MB.</source>
<translation>Verrebbe scaricato da github.com con lo strumento uv: circa 60 MB.</translation>
</message>
<message>
<source>Italian tax law, 2019</source>
<translation>Normativa fiscale italiana, 2019</translation>
</message>
<message>
<source>Italy</source>
<translation>Italia</translation>
</message>
<message>
<source>Italy had no such subscriptions in 2019: the offer is that of a study of Iowa, with an assumed premium.</source>
<translation>Nel 2019 l'Italia non aveva abbonamenti simili: l'offerta è quella di uno studio sull'Iowa, con un sovrapprezzo ipotizzato.</translation>
</message>
<message>
<source>Italy in 2026: a block shares its roof virtually, and earns the premium on what its members use in the same hour.</source>
<translation>Italia nel 2026: un condominio condivide virtualmente il tetto, e riceve il premio su ciò che i membri consumano nella stessa ora.</translation>
</message>
<message>
<source>Italy in 2026: a plant for each owner, with the tax deduction, and exports sold at the market price.</source>
<translation>Italia nel 2026: un impianto per ogni proprietario, con la detrazione fiscale, e l'energia immessa venduta al prezzo di mercato.</translation>
</message>
<message>
<source>Italy in 2026: blocks and houses form an energy community, and earn the premium on what its members use in the same hour.</source>
<translation>Italia nel 2026: condomini e case formano una comunità energetica, e ricevono il premio su ciò che i membri consumano nella stessa ora.</translation>
</message>
<message>
<source>Italy's five feed-in schemes from 2006 to 2026, with households that weigh payback, environment, income and talk.</source>
<translation>I cinque Conti Energia dal 2006 al 2026, con famiglie che valutano tempo di ritorno, ambiente, reddito e passaparola.</translation>
</message>
<message>
<source>Its cost per kWp over pv.cost_per_kwp.</source>
<translation>Il suo costo per kWp rispetto a pv.cost_per_kwp.</translation>
</message>
<message>
<source>Its cost per kWp, as a multiple of pv.cost_per_kwp.</source>
<translation>Il suo costo per kWp, come multiplo di pv.cost_per_kwp.</translation>
</message>
<message>
<source>Its modules' efficiency over pv.module_efficiency.</source>
<translation>Efficienza dei suoi moduli rispetto a pv.module_efficiency.</translation>
</message>
<message>
<source>Its name, such as one-to-many. Empty: the full potential of the roofs.</source>
<translation>Il suo nome, ad esempio one-to-many. Vuoto: l'intero potenziale dei tetti.</translation>
</message>
<message>
<source>Its name. Or choose a preset or a file below.</source>
<translation>Il suo nome. Oppure scegli sotto uno scenario predefinito o un file.</translation>
</message>
<message>
<source>Its rise with the day's temperature.</source>
<translation>Il suo aumento con la temperatura del giorno.</translation>
</message>
<message>
<source>Its weight; only the proportions count.</source>
<translation>Il suo peso; contano solo le proporzioni.</translation>
</message>
<message>
<source>Its yearly charge for upkeep, as a share of the net cost.</source>
<translation>Il suo canone annuo di manutenzione, come quota del costo netto.</translation>
</message>
<message>
<source>January (kWh)</source>
<translation>Gennaio (kWh)</translation>
</message>
<message>
<source>Joined {0} rows of {1} to {2} by {3} = {4}.</source>
<translation>Unite {0} righe di {1} a {2} tramite {3} = {4}.</translation>
</message>
<message>
<source>July (kWh)</source>
<translation>Luglio (kWh)</translation>
</message>
<message>
<source>June (kWh)</source>
<translation>Giugno (kWh)</translation>
</message>
<message>
<source>Keep the roofs and households of the study</source>
<translation>Mantieni tetti e famiglie dello studio</translation>
</message>
<message>
<source>Key</source>
<translation>Chiave</translation>
</message>
<message>
<source>Kind</source>
<translation>Tipo</translation>
</message>
<message>
<source>Known consumption of all the study's households together, to which demand is scaled.</source>
<translation>Consumo noto di tutte le famiglie dello studio, a cui la domanda viene scalata.</translation>
</message>
<message>
<source>Known mean consumption of a household, to which demand is scaled.</source>
<translation>Consumo medio noto di una famiglia, a cui la domanda viene scalata.</translation>
</message>
<message>
<source>Laggards</source>
<translation>Ritardatari</translation>
</message>
<message>
<source>Language</source>
<translation>Lingua</translation>
</message>
<message>
<source>Larger green roofs cost less.</source>
<translation>I tetti verdi più grandi costano meno.</translation>
</message>
<message>
<source>Largest cost that one household may claim on.</source>
<translation>Spesa massima detraibile per una famiglia.</translation>
</message>
<message>
<source>Largest grant for one household.</source>
<translation>Contributo massimo per una famiglia.</translation>
</message>
<message>
<source>Largest plant of the band.</source>
<translation>Impianto più grande della fascia.</translation>
</message>
<message>
<source>Last date on which a new plant gets it. Empty: no end.</source>
<translation>Ultima data in cui un nuovo impianto ne beneficia. Vuoto: senza fine.</translation>
</message>
<message>
<source>Last date. Empty: no end.</source>
<translation>Ultima data. Vuoto: senza fine.</translation>
</message>
<message>
<source>Late majority</source>
<translation>Maggioranza tardiva</translation>
</message>
<message>
<source>Leased</source>
<translation>Noleggio</translation>
</message>
<message>
<source>Least share of the poorest fifth that adopts, from 0 to 1</source>
<translation>Quota minima di adottanti nel quinto più povero, da 0 a 1</translation>
</message>
<message>
<source>Leave it empty for Istat's files, or a name such as households.</source>
<translation>Lascialo vuoto per i file dell'Istat, o per un nome come households.</translation>
</message>
<message>
<source>Length (m)</source>
<translation>Lunghezza (m)</translation>
</message>
<message>
<source>Levers, one a line</source>
<translation>Leve, una per riga</translation>
</message>
<message>
<source>Life of a plant, over which it is appraised.</source>
<translation>Vita di un impianto, su cui viene valutato.</translation>
</message>
<message>
<source>Links the buildings that lie within a radius of each other, and finds how much solar surplus they can pass on, along which links, and which buildings are hubs. It also proposes energy communities, and ranks the roofs whose plants would add most to the energy that these share.</source>
<translation>Collega gli edifici che distano meno di un raggio dato, e trova quanta eccedenza solare possono cedersi, lungo quali collegamenti, e quali edifici sono hub. Propone anche comunità energetiche, e ordina i tetti i cui impianti aumenterebbero di più l'energia condivisa.</translation>
</message>
<message>
<source>Links used</source>
<translation>Collegamenti usati</translation>
</message>
<message>
<source>Local prices, for the neutral presets</source>
<translation>Prezzi locali, per gli scenari neutri</translation>
</message>
<message>
<source>Lonely old ladies and young unemployed</source>
<translation>Anziane sole e giovani disoccupati</translation>
</message>
<message>
<source>Longest link (m)</source>
<translation>Collegamento più lungo (m)</translation>
</message>
<message>
<source>Looking for Python</source>
<translation>Ricerca di Python</translation>
</message>
<message>
<source>Low</source>
<translation>Minimo</translation>
</message>
<message>
<source>Low-income Italian households</source>
<translation>Famiglie a basso reddito di soli italiani</translation>
</message>
<message>
<source>Low-income households with foreigners</source>
<translation>Famiglie a basso reddito con stranieri</translation>
</message>
<message>
<source>Lowest share of potential</source>
<translation>Quota minima del potenziale</translation>
</message>
<message>
<source>Main barrier</source>
<translation>Ostacolo principale</translation>
</message>
<message>
<source>Main cause of untapped potential</source>
<translation>Causa principale del potenziale non sfruttato</translation>
</message>
<message>
<source>Make it the baseline</source>
<translation>Usa come riferimento</translation>
</message>
<message>
<source>Make the demo's input files</source>
<translation>Crea i file della demo</translation>
</message>
<message>
<source>Making the demo district</source>
<translation>Creazione del quartiere della demo</translation>
</message>
<message>
<source>Many settings are assumed, not measured. This varies them over their plausible ranges, shows which ones the result hangs on, and says how often one scenario beats another.</source>
<translation>Molti parametri sono ipotizzati, non misurati. Questo algoritmo li varia nei loro intervalli plausibili, mostra da quali dipende il risultato, e dice quanto spesso uno scenario ne supera un altro.</translation>
</message>
<message>
<source>Map</source>
<translation>Mappa</translation>
</message>
<message>
<source>Maps</source>
<translation>Mappe</translation>
</message>
<message>
<source>Maps of the report “{title}”</source>
<translation>Mappe della relazione “{title}”</translation>
</message>
<message>
<source>March (kWh)</source>
<translation>Marzo (kWh)</translation>
</message>
<message>
<source>Market price below which the premium rises.</source>
<translation>Prezzo di mercato sotto il quale il premio aumenta.</translation>
</message>
<message>
<source>Market price of exports in the first year.</source>
<translation>Prezzo di mercato dell'energia immessa nel primo anno.</translation>
</message>
<message>
<source>May (kWh)</source>
<translation>Maggio (kWh)</translation>
</message>
<message>
<source>Mean net present value</source>
<translation>Valore attuale netto medio</translation>
</message>
<message>
<source>Mean opinion at the start, from −1 to 1.</source>
<translation>Opinione media all'inizio, da −1 a 1.</translation>
</message>
<message>
<source>Mean size of a household where the census does not tell. Unset: that of the social groups.</source>
<translation>Dimensione media di una famiglia, dove il censimento non la dà. Vuoto: quella dei gruppi sociali.</translation>
</message>
<message>
<source>Mean size of the effect</source>
<translation>Entità media dell'effetto</translation>
</message>
<message>
<source>Mean utility in the last year (0 to 1)</source>
<translation>Utilità media nell'ultimo anno (da 0 a 1)</translation>
</message>
<message>
<source>Meaning</source>
<translation>Significato</translation>
</message>
<message>
<source>Means of the runs, in the last year, for the sections that have households or roofs that take part. The spreadsheet that comes with this report has more.</source>
<translation>Medie delle repliche, nell'ultimo anno, per le sezioni che hanno famiglie o tetti che partecipano. Altri valori sono nel foglio di calcolo allegato a questa relazione.</translation>
</message>
<message>
<source>Means of the runs, in the last year; CO₂ over the whole period. Households are synthetic.</source>
<translation>Medie delle repliche, nell'ultimo anno; CO₂ sull'intero periodo. Le famiglie sono sintetiche.</translation>
</message>
<message>
<source>Means of {0} runs; in brackets, the range of 95 % of them.</source>
<translation>Medie di {0} repliche; tra parentesi, l'intervallo che ne contiene il 95 %.</translation>
</message>
<message>
<source>Means of {runs} runs. Ranges hold 95 % of the runs; they leave out errors in the assumptions.</source>
<translation>Medie di {runs} repliche. Gli intervalli contengono il 95 % delle repliche; non comprendono gli errori nelle ipotesi.</translation>
</message>
<message>
<source>Measure</source>
<translation>Grandezza</translation>
</message>
<message>
<source>Median cost of solar power at the start</source>
<translation>Costo mediano dell'energia solare all'inizio</translation>
</message>
<message>
<source>Median internal rate of return at the start</source>
<translation>Tasso interno di rendimento mediano all'inizio</translation>
</message>
<message>
<source>Median net present value at the start</source>
<translation>Valore attuale netto mediano all'inizio</translation>
</message>
<message>
<source>Median payback at the start</source>
<translation>Tempo di ritorno mediano all'inizio</translation>
</message>
<message>
<source>Members</source>
<translation>Membri</translation>
</message>
<message>
<source>Members in work</source>
<translation>Membri occupati</translation>
</message>
<message>
<source>Members of the communities</source>
<translation>Membri delle comunità</translation>
</message>
<message>
<source>Members under 20</source>
<translation>Membri sotto i 20 anni</translation>
</message>
<message>
<source>Metered demand: {0} of {1}'s years, read in {2}, with a mean of {3} kWh. Gaps ({4}) take the readings of the same weekday nearby.</source>
<translation>Domanda misurata: {0} degli anni di {1}, letti in {2}, con una media di {3} kWh. Le lacune ({4}) prendono le letture dello stesso giorno di una settimana vicina.</translation>
</message>
<message>
<source>Metered years of households, to use in place of the activity model.</source>
<translation>Anni di consumi misurati di famiglie, da usare al posto del modello delle attività.</translation>
</message>
<message>
<source>Method</source>
<translation>Metodo</translation>
</message>
<message>
<source>Middle fifth</source>
<translation>Quinto centrale</translation>
</message>
<message>
<source>Milieu</source>
<translation>Milieu</translation>
</message>
<message>
<source>Mittal et al. 2017</source>
<translation>Mittal et al. 2017</translation>
</message>
<message>
<source>Mittal et al. 2017, Eq. 1, with the social group as its fourth attribute</source>
<translation>Mittal et al. 2017, eq. 1, con il gruppo sociale come quarto attributo</translation>
</message>
<message>
<source>Mittal et al. 2017, Eq. 9</source>
<translation>Mittal et al. 2017, eq. 9</translation>
</message>
<message>
<source>Mittal et al. 2017, Eqs. 2 and 3</source>
<translation>Mittal et al. 2017, eq. 2 e 3</translation>
</message>
<message>
<source>Mittal et al. 2017, Table 1</source>
<translation>Mittal et al. 2017, tabella 1</translation>
</message>
<message>
<source>Mittal et al. 2017, who also start with no adopters and give each household its discount rate</source>
<translation>Mittal et al. 2017, che pure partono senza adottanti e danno a ogni famiglia il suo tasso di sconto</translation>
</message>
<message>
<source>Mixed index</source>
<translation>Indice misto</translation>
</message>
<message>
<source>Mixed index by radius, at an activation threshold of {0} %</source>
<translation>Indice misto per raggio, con soglia di attivazione {0} %</translation>
</message>
<message>
<source>Modelled</source>
<translation>Nel modello</translation>
</message>
<message>
<source>Models compared</source>
<translation>Modelli confrontati</translation>
</message>
<message>
<source>Models that put it above their median section</source>
<translation>Modelli che la pongono sopra la loro sezione mediana</translation>
</message>
<message>
<source>Module area over usable area on a flat plane. It sets the spacing of the rows, and so their shading.</source>
<translation>Superficie dei moduli rispetto a quella utilizzabile, su un tetto piano. Determina la distanza tra le file, e quindi le loro ombre.</translation>
</message>
<message>
<source>Module area over usable area on a pitched plane.</source>
<translation>Superficie dei moduli rispetto a quella utilizzabile, su una falda inclinata.</translation>
</message>
<message>
<source>Modules</source>
<translation>Moduli</translation>
</message>
<message>
<source>Modules that fit</source>
<translation>Moduli installabili</translation>
</message>
<message>
<source>Money for grants each calendar year. Empty: no limit.</source>
<translation>Fondi per i contributi in ogni anno solare. Vuoto: nessun limite.</translation>
</message>
<message>
<source>Monthly chance of a visit to a fair, and to a seminar, at full awareness. Each is visited once.</source>
<translation>Probabilità mensile di visitare una fiera, e un seminario, con piena consapevolezza. Ciascuno si visita una volta.</translation>
</message>
<message>
<source>Monthly pull of an adopting contact on awareness and complexity.</source>
<translation>Influenza mensile di un contatto adottante su consapevolezza e complessità.</translation>
</message>
<message>
<source>More</source>
<translation>Altro</translation>
</message>
<message>
<source>More are surer and slower.</source>
<translation>Più sono, più è sicuro e lento.</translation>
</message>
<message>
<source>More inputs</source>
<translation>Altri dati</translation>
</message>
<message>
<source>Morris's screening cannot tell which of {settings} is the strongest under {scenario}: their intervals overlap. More samples may tell.</source>
<translation>Il metodo di Morris non distingue quale tra {settings} sia il più influente con {scenario}: i loro intervalli si sovrappongono. Più campioni potrebbero chiarirlo.</translation>
</message>
<message>
<source>Most contacts that a household keeps, on average.</source>
<translation>Numero massimo di contatti di una famiglia, in media.</translation>
</message>
<message>
<source>Most likely package</source>
<translation>Pacchetto più probabile</translation>
</message>
<message>
<source>Most policies to try</source>
<translation>Numero massimo di politiche da provare</translation>
</message>
<message>
<source>Most usual yearly number without a campaign, from 1 to 5.</source>
<translation>Numero annuo più frequente senza campagna, da 1 a 5.</translation>
</message>
<message>
<source>Mostly gives</source>
<translation>Per lo più cede</translation>
</message>
<message>
<source>Mostly receives</source>
<translation>Per lo più riceve</translation>
</message>
<message>
<source>Mounting</source>
<translation>Montaggio</translation>
</message>
<message>
<source>N,NE,E,SE,S,SW,W,NW</source>
<translation>N,NE,E,SE,S,SO,O,NO</translation>
</message>
<message>
<source>Name</source>
<translation>Nome</translation>
</message>
<message>
<source>Name and office</source>
<translation>Nome e ufficio</translation>
</message>
<message>
<source>Name in the results. Empty: the name of the file.</source>
<translation>Nome nei risultati. Vuoto: il nome del file.</translation>
</message>
<message>
<source>Names, separated by semicolons.</source>
<translation>Nomi, separati da punto e virgola.</translation>
</message>
<message>
<source>National mean income of a household, to which the groups' incomes are relative.</source>
<translation>Reddito familiare medio nazionale, a cui sono riferiti i redditi dei gruppi.</translation>
</message>
<message>
<source>Nearest households that each knows.</source>
<translation>Famiglie più vicine che ciascuna conosce.</translation>
</message>
<message>
<source>Neighbours supplied</source>
<translation>Vicini riforniti</translation>
</message>
<message>
<source>Neighbours within the radius</source>
<translation>Vicini entro il raggio</translation>
</message>
<message>
<source>Neo-achievers</source>
<translation>Neo-affermati</translation>
</message>
<message>
<source>Net present value at the start (¤/kWp)</source>
<translation>Valore attuale netto all'inizio (¤/kWp)</translation>
</message>
<message>
<source>Never</source>
<translation>Mai</translation>
</message>
<message>
<source>New adopters</source>
<translation>Nuovi adottanti</translation>
</message>
<message>
<source>New adopters by social group</source>
<translation>Nuovi adottanti per gruppo sociale</translation>
</message>
<message>
<source>Next: choose the policies</source>
<translation>Avanti: scegli le politiche</translation>
</message>
<message>
<source>No Python can be downloaded for this kind of computer. Install Python 3.11 or newer.</source>
<translation>Per questo tipo di computer non si può scaricare Python. Installa Python 3.11 o successivo.</translation>
</message>
<message>
<source>No `modules` layer is written: without a DSM, edges and obstacles are unknown.</source>
<translation>Il layer `modules` non viene scritto: senza DSM, bordi e ostacoli sono ignoti.</translation>
</message>
<message>
<source>No census was given, so households are estimated from floor space: the footprints' dwellings where given, one household to a house, and else one to {0} m². The sections are squares of {1} m.</source>
<translation>Non è stato fornito un censimento, quindi le famiglie sono stimate dalla superficie dei piani: le abitazioni delle sagome dove indicate, una famiglia per casa, e altrimenti una ogni {0} m². Le sezioni sono quadrati di {1} m.</translation>
</message>
<message>
<source>No country's support: a majority of owners may share the whole roof behind one meter. Give your own prices.</source>
<translation>Nessun incentivo nazionale: la maggioranza dei proprietari può condividere tutto il tetto dietro un solo contatore. Servono i prezzi locali.</translation>
</message>
<message>
<source>No country's support: a plant for each owner, and exports sold at the market price. Give your own prices.</source>
<translation>Nessun incentivo nazionale: un impianto per ogni proprietario, e l'energia immessa venduta al prezzo di mercato. Servono i prezzi locali.</translation>
</message>
<message>
<source>No exchange</source>
<translation>Nessuno scambio</translation>
</message>
<message>
<source>No export</source>
<translation>Nessuna immissione</translation>
</message>
<message>
<source>No field tells the buildings' use, so their size decides. See buildings.use_field.</source>
<translation>Nessun campo indica l'uso degli edifici, quindi decide la loro dimensione. Vedere buildings.use_field.</translation>
</message>
<message>
<source>No footprint</source>
<translation>Senza sagoma</translation>
</message>
<message>
<source>No height given</source>
<translation>Altezza non indicata</translation>
</message>
<message>
<source>No households</source>
<translation>Nessuna famiglia</translation>
</message>
<message>
<source>No node produces anything, so nothing is exchanged.</source>
<translation>Nessun nodo produce, quindi non c'è scambio.</translation>
</message>
<message>
<source>No plant, or it never pays</source>
<translation>Nessun impianto, o non si ripaga mai</translation>
</message>
<message>
<source>No policy has been simulated in this study, so it says nothing about who would adopt.</source>
<translation>In questo studio non è stata simulata alcuna politica, quindi non dice nulla su chi adotterebbe il fotovoltaico.</translation>
</message>
<message>
<source>No results yet. On the page Data, try the demo, open a study or choose your data.</source>
<translation>Ancora nessun risultato. Nella pagina Dati, prova la demo, apri uno studio o scegli i tuoi dati.</translation>
</message>
<message>
<source>No roof is usable. The column `unusable_reason` of `roof_planes` says why.</source>
<translation>Nessun tetto è utilizzabile. La colonna `unusable_reason` di `roof_planes` dice perché.</translation>
</message>
<message>
<source>No roof takes part</source>
<translation>Nessun tetto partecipa</translation>
</message>
<message>
<source>No scenario to show. Run some on the page Policies, or tick some under Scenarios.</source>
<translation>Nessuno scenario da mostrare. Simulane nella pagina Politiche, o spuntane in Scenari.</translation>
</message>
<message>
<source>No sensitivity study has tested whether the conclusions hold under other assumptions.</source>
<translation>Nessuna analisi di sensibilità ha verificato se le conclusioni reggono con altre ipotesi.</translation>
</message>
<message>
<source>No solar</source>
<translation>Nessun impianto</translation>
</message>
<message>
<source>No two nodes lie within {0} m, so nothing is exchanged. Try a larger radius.</source>
<translation>Nessuna coppia di nodi dista meno di {0} m, quindi non c'è scambio. Provare un raggio maggiore.</translation>
</message>
<message>
<source>No values of these settings reproduce the course of the years: the misses exceed the model's own chance. Its bands leave that error out. Check the prices and support of those years, or fit other settings.</source>
<translation>Nessun valore di questi parametri riproduce l'andamento degli anni: gli scarti superano la variabilità del modello. I suoi intervalli non comprendono quell'errore. Controllare prezzi e incentivi di quegli anni, o calibrare altri parametri.</translation>
</message>
<message>
<source>No year was held back, so the forecast is untested.</source>
<translation>Nessun anno è stato tenuto da parte, quindi la previsione non è verificata.</translation>
</message>
<message>
<source>Nobody gets the grant, because policy.{0} is 0. For no limit, leave it empty.</source>
<translation>Nessuno riceve il contributo, perché policy.{0} è 0. Per non porre limiti, lasciarlo vuoto.</translation>
</message>
<message>
<source>Nobody takes the loan: policy.loan_rate is above the households' own finance.discount_rate.</source>
<translation>Nessuno prende il prestito: policy.loan_rate supera il finance.discount_rate delle famiglie.</translation>
</message>
<message>
<source>Node</source>
<translation>Nodo</translation>
</message>
<message>
<source>None</source>
<translation>Nessuno</translation>
</message>
<message>
<source>None of the {tried} policies tried meets the goal by {year}. The nearest is {scenario} with {policy}. Widen the levers, add one, or ask for less.</source>
<translation>Nessuna delle {tried} politiche provate raggiunge l'obiettivo entro il {year}. La più vicina è {scenario} con {policy}. Occorre allargare le leve, aggiungerne una, o chiedere di meno.</translation>
</message>
<message>
<source>Not assessed</source>
<translation>Non valutato</translation>
</message>
<message>
<source>Not convinced</source>
<translation>Non convinta</translation>
</message>
<message>
<source>Not every scenario is calibrated: those that are not are no forecast.</source>
<translation>Non tutti gli scenari sono calibrati: quelli che non lo sono non sono una previsione.</translation>
</message>
<message>
<source>Not ready to run.</source>
<translation>Non si può ancora eseguire.</translation>
</message>
<message>
<source>Not usable</source>
<translation>Non utilizzabile</translation>
</message>
<message>
<source>Nothing</source>
<translation>Niente</translation>
</message>
<message>
<source>Nothing fits</source>
<translation>Nessuno spazio utile</translation>
</message>
<message>
<source>Nothing to show.</source>
<translation>Niente da mostrare.</translation>
</message>
<message>
<source>November (kWh)</source>
<translation>Novembre (kWh)</translation>
</message>
<message>
<source>Number of adopting contacts that moves the communication utility.</source>
<translation>Numero di contatti adottanti che sposta l'utilità della comunicazione.</translation>
</message>
<message>
<source>Number of different years of demand that households draw from.</source>
<translation>Numero di diversi profili annui di domanda da cui attingono le famiglie.</translation>
</message>
<message>
<source>Observed</source>
<translation>Osservato</translation>
</message>
<message>
<source>Observed adoption</source>
<translation>Adozione osservata</translation>
</message>
<message>
<source>Observed and simulated adoption</source>
<translation>Adozione osservata e simulata</translation>
</message>
<message>
<source>October (kWh)</source>
<translation>Ottobre (kWh)</translation>
</message>
<message>
<source>Of payback, environment, income and communication. They sum to 1.</source>
<translation>Di tempo di ritorno, ambiente, reddito e comunicazione. La somma è 1.</translation>
</message>
<message>
<source>Of payback, income, advertising and neighbours in the attitude. They sum to 1.</source>
<translation>Di tempo di ritorno, reddito, pubblicità e vicini nell'atteggiamento. La somma è 1.</translation>
</message>
<message>
<source>Of the designs swept, the best at a threshold of {threshold} has a radius of {radius} m and {share} of the possible producers (mixed index {index}).</source>
<translation>Tra le configurazioni esplorate, la migliore con soglia {threshold} ha un raggio di {radius} m e una quota di produttori pari a {share} di quelli possibili (indice misto {index}).</translation>
</message>
<message>
<source>Of the households that could have a plant, {high} % adopt in the milieu {first}, and {low} % in the milieu {last}.</source>
<translation>Tra le famiglie che potrebbero avere un impianto, la quota che adotta è {high} % nel milieu {first}, e {low} % nel milieu {last}.</translation>
</message>
<message>
<source>Of the variance of the {measure} under {scenario}, {setting} causes {alone} % alone, and {total} % with its interactions (Sobol's indices).</source>
<translation>Della varianza del risultato ({measure}) con {scenario}, {setting} causa {alone} % da solo, e {total} % con le sue interazioni (indici di Sobol).</translation>
</message>
<message>
<source>Of the {0} features of {1}, the {2} in the study area are read.</source>
<translation>Dei {0} elementi di {1}, sono letti i {2} nell'area di studio.</translation>
</message>
<message>
<source>Of the {0} plants of {1}, these are left out: {2}.</source>
<translation>Dei {0} impianti di {1}, sono esclusi: {2}.</translation>
</message>
<message>
<source>Of the {counted} households in the census's {sections} sections, {placed} are placed in buildings.</source>
<translation>Delle {counted} famiglie delle {sections} sezioni di censimento, {placed} sono collocate negli edifici.</translation>
</message>
<message>
<source>Of {buildings} buildings, {assessed} had their roof assessed, and panels fit on {suitable}. Their usable {area} could carry {power} and produce {energy} a year.</source>
<translation>Su {buildings} edifici, il tetto è stato valutato per {assessed}, e su {suitable} c'è posto per i pannelli. I loro {area} utilizzabili potrebbero ospitare {power} e produrre {energy} all'anno.</translation>
</message>
<message>
<source>Of {sections} sections, all models put {high} above their median section and {low} at or below it.</source>
<translation>Su {sections} sezioni, tutti i modelli ne pongono {high} sopra la loro sezione mediana e {low} alla pari o sotto.</translation>
</message>
<message>
<source>Of {tried} policies tried, the cheapest that reaches {target} of the potential by {year} is {scenario} with {policy}.</source>
<translation>Su {tried} politiche provate, la meno costosa che porta la quota del potenziale a {target} entro il {year} è {scenario} con {policy}.</translation>
</message>
<message>
<source>Of {tried} policies tried, the one that does most by {year} within {budget} is {scenario} with {policy}.</source>
<translation>Su {tried} politiche provate, quella che ottiene di più entro il {year} con {budget} è {scenario} con {policy}.</translation>
</message>
<message>
<source>On most buildings, planes explain less than half of the roof, so the potentials are probably too low. The DSM may be coarse or noisy, or the footprints may not line up with it.</source>
<translation>Sulla maggior parte degli edifici le falde spiegano meno di metà del tetto, quindi i potenziali sono probabilmente troppo bassi. Il DSM può essere grossolano o rumoroso, o le sagome possono non essergli allineate.</translation>
</message>
<message>
<source>On totals alone, as if timing did not matter, neighbours exchange {exchanged} and the least central supply is {central}.</source>
<translation>Sui soli totali, come se l'orario non contasse, i vicini scambiano {exchanged} e la fornitura minima dalla rete è di {central}.</translation>
</message>
<message>
<source>On {runs} fresh runs it reaches {share} of the potential ({low} to {high}) and {poorest} of the poorest fifth's households, at a cost of {cost}. It meets the goal in {held} % of those runs.</source>
<translation>Su {runs} nuove repliche raggiunge una quota del potenziale pari a {share} (da {low} a {high}) e {poorest} delle famiglie del quinto più povero, con un costo di {cost}. Repliche in cui centra l'obiettivo: {held} %.</translation>
</message>
<message>
<source>One click sets it up: choose Plugins &gt; Sunspread &gt; Engine set-up, or run the algorithm “Install the engine” (sunspread:installengine).</source>
<translation>Basta un clic: scegli Plugin &gt; Sunspread &gt; Configurazione del motore, oppure esegui l'algoritmo “Installa il motore” (sunspread:installengine).</translation>
</message>
<message>
<source>One policy under each decision model</source>
<translation>Una politica con ogni modello decisionale</translation>
</message>
<message>
<source>One sentence for lists and the report.</source>
<translation>Una frase per gli elenchi e la relazione.</translation>
</message>
<message>
<source>One sentence for the report. Empty: a list of the changes.</source>
<translation>Una frase per la relazione. Vuoto: l'elenco delle modifiche.</translation>
</message>
<message>
<source>One setting changed at a time</source>
<translation>Un parametro variato alla volta</translation>
</message>
<message>
<source>Online sources</source>
<translation>Fonti in rete</translation>
</message>
<message>
<source>Only for plants larger than this.</source>
<translation>Solo per impianti più grandi di così.</translation>
</message>
<message>
<source>Only for plants up to this size.</source>
<translation>Solo per impianti fino a questa taglia.</translation>
</message>
<message>
<source>Only ground in the surface model</source>
<translation>Solo suolo nel modello di superficie</translation>
</message>
<message>
<source>Only households with at most this income.</source>
<translation>Solo le famiglie con al massimo questo reddito.</translation>
</message>
<message>
<source>Only in these sections, by `section_id`.</source>
<translation>Solo in queste sezioni, per `section_id`.</translation>
</message>
<message>
<source>Only inside the polygons of this layer.</source>
<translation>Solo dentro i poligoni di questo layer.</translation>
</message>
<message>
<source>Only opinions further from neutral than this exert pressure.</source>
<translation>Fanno pressione solo le opinioni più lontane di così dalla neutralità.</translation>
</message>
<message>
<source>Only opinions less uncertain than this exert pressure.</source>
<translation>Fanno pressione solo le opinioni meno incerte di così.</translation>
</message>
<message>
<source>Only the simulation is repeated. Your edits of the study's layers count.</source>
<translation>Si ripete solo la simulazione. Le tue modifiche ai layer dello studio contano.</translation>
</message>
<message>
<source>Only what differs</source>
<translation>Solo le differenze</translation>
</message>
<message>
<source>Only where the totals are those of an area wider than the study.</source>
<translation>Solo se i totali sono quelli di un'area più ampia dello studio.</translation>
</message>
<message>
<source>Only {0} of the buildings sampled stand above the ground in {1}. It may be older than the footprints, or shifted against them.</source>
<translation>Solo una parte ({0}) degli edifici campionati emerge dal suolo in {1}. Può essere più vecchio delle sagome, o spostato rispetto a esse.</translation>
</message>
<message>
<source>Only {names} is calibrated. An uncalibrated model compares scenarios and is no forecast.</source>
<translation>Calibrati: solo {names}. Un modello non calibrato confronta scenari e non è una previsione.</translation>
</message>
<message>
<source>Open Sunspread</source>
<translation>Apri Sunspread</translation>
</message>
<message>
<source>Open a file</source>
<translation>Apri un file</translation>
</message>
<message>
<source>Open a study</source>
<translation>Apri uno studio</translation>
</message>
<message>
<source>Open a study…</source>
<translation>Apri uno studio…</translation>
</message>
<message>
<source>Open the PDF when it is ready</source>
<translation>Apri il PDF quando è pronto</translation>
</message>
<message>
<source>Open the layout, to edit it</source>
<translation>Apri il layout, per modificarlo</translation>
</message>
<message>
<source>Opinions</source>
<translation>Opinioni</translation>
</message>
<message>
<source>Optimistic</source>
<translation>Ottimista</translation>
</message>
<message>
<source>Or a policy preset</source>
<translation>Oppure una politica predefinita</translation>
</message>
<message>
<source>Or policy presets</source>
<translation>Oppure politiche predefinite</translation>
</message>
<message>
<source>Other policies tried</source>
<translation>Altre politiche provate</translation>
</message>
<message>
<source>Other sections</source>
<translation>Altre sezioni</translation>
</message>
<message>
<source>Other ways</source>
<translation>Altri modi</translation>
</message>
<message>
<source>Outcomes</source>
<translation>Esiti</translation>
</message>
<message>
<source>Output</source>
<translation>File in uscita</translation>
</message>
<message>
<source>Outside the surface model</source>
<translation>Fuori dal modello di superficie</translation>
</message>
<message>
<source>Over the plausible range of the assumed settings, {scenario} beats {baseline} in {wins} % of cases and loses in {losses} %, judged by the {measure} in {year}.</source>
<translation>Nell'intervallo plausibile dei parametri ipotizzati, {scenario} supera {baseline} nel {wins} % dei casi e perde nel {losses} % (criterio: {measure} nel {year}).</translation>
</message>
<message>
<source>Over the ranges that were given, {scenario} beats {baseline} in {wins} % of cases and loses in {losses} %, judged by the {measure} in {year}.</source>
<translation>Negli intervalli indicati, {scenario} supera {baseline} nel {wins} % dei casi e perde nel {losses} % (criterio: {measure} nel {year}).</translation>
</message>
<message>
<source>Overview</source>
<translation>Panoramica</translation>
</message>
<message>
<source>Owners</source>
<translation>Proprietari</translation>
</message>
<message>
<source>Owners gain {owner}, and tenants {tenant}.</source>
<translation>I proprietari guadagnano {owner}, gli inquilini {tenant}.</translation>
</message>
<message>
<source>Owners may buy or lease a plant, and anyone may subscribe to the utility's community solar, at Italy's prices of 2019.</source>
<translation>I proprietari possono comprare o noleggiare un impianto, e chiunque può abbonarsi al solare di comunità del fornitore, ai prezzi italiani del 2019.</translation>
</message>
<message>
<source>Owners with a roof</source>
<translation>Proprietari con un tetto</translation>
</message>
<message>
<source>Owners with no roof to use</source>
<translation>Proprietari senza un tetto da usare</translation>
</message>
<message>
<source>Owns the home</source>
<translation>Proprietaria dell'abitazione</translation>
</message>
<message>
<source>PDF document (*.pdf)</source>
<translation>Documento PDF (*.pdf)</translation>
</message>
<message>
<source>PV and green roof</source>
<translation>Fotovoltaico e tetto verde</translation>
</message>
<message>
<source>PV only</source>
<translation>Solo fotovoltaico</translation>
</message>
<message>
<source>PV systems chosen</source>
<translation>Impianti scelti</translation>
</message>
<message>
<source>PVGIS, API non-interactive service</source>
<translation>PVGIS, servizio API non interattivo</translation>
</message>
<message>
<source>Page {page} of {pages}</source>
<translation>Pagina {page} di {pages}</translation>
</message>
<message>
<source>Pages of the atlas</source>
<translation>Pagine dell'atlante</translation>
</message>
<message>
<source>Paid on exports.</source>
<translation>Pagato sull'energia immessa.</translation>
</message>
<message>
<source>Palmer et al. 2015</source>
<translation>Palmer et al. 2015</translation>
</message>
<message>
<source>Palmer et al. 2015, Eq. 12</source>
<translation>Palmer et al. 2015, eq. 12</translation>
</message>
<message>
<source>Palmer et al. 2015, Eq. 13, which gives no unit</source>
<translation>Palmer et al. 2015, eq. 13, che non indica l'unità</translation>
</message>
<message>
<source>Palmer et al. 2015, Eq. 14</source>
<translation>Palmer et al. 2015, eq. 14</translation>
</message>
<message>
<source>Palmer et al. 2015, Table 9, as are the learning rates</source>
<translation>Palmer et al. 2015, tabella 9, come i tassi di apprendimento</translation>
</message>
<message>
<source>Palmer et al. 2015, Tables 5 to 7 and 14</source>
<translation>Palmer et al. 2015, tabelle da 5 a 7 e 14</translation>
</message>
<message>
<source>Palmer et al. 2015, as are lifetime, degradation, discount rate and depreciation</source>
<translation>Palmer et al. 2015, come vita utile, degrado, tasso di sconto e ammortamento</translation>
</message>
<message>
<source>Part of each roof's potential that is built.</source>
<translation>Parte del potenziale di ogni tetto che viene installata.</translation>
</message>
<message>
<source>Part of its community's potential that a buyer expects to be built and to compete for the same demand.</source>
<translation>Parte del potenziale della sua comunità che un acquirente si aspetta venga installata e concorra per la stessa domanda.</translation>
</message>
<message>
<source>Part of the cost that a grant pays.</source>
<translation>Parte del costo pagata da un contributo.</translation>
</message>
<message>
<source>Part of the cost, less any grant, returned through tax.</source>
<translation>Parte del costo, al netto dei contributi, restituita come detrazione fiscale.</translation>
</message>
<message>
<source>Part of the cost, less any grant, that a loan covers.</source>
<translation>Parte del costo, al netto dei contributi, coperta da un prestito.</translation>
</message>
<message>
<source>Part of the reward for energy shared between buildings that goes to the plant.</source>
<translation>Parte dell'incentivo sull'energia condivisa tra edifici che va all'impianto.</translation>
</message>
<message>
<source>Partly outside the surface model</source>
<translation>In parte fuori dal modello di superficie</translation>
</message>
<message>
<source>Payback</source>
<translation>Tempo di ritorno</translation>
</message>
<message>
<source>Payback at the start</source>
<translation>Tempo di ritorno all'inizio</translation>
</message>
<message>
<source>Payback at the start (years)</source>
<translation>Tempo di ritorno all'inizio (anni)</translation>
</message>
<message>
<source>Payback time that adds nothing to the attitude.</source>
<translation>Tempo di ritorno che non aggiunge nulla all'atteggiamento.</translation>
</message>
<message>
<source>Peak export</source>
<translation>Picco di immissione</translation>
</message>
<message>
<source>Peak export (kW)</source>
<translation>Picco di immissione (kW)</translation>
</message>
<message>
<source>Peak export (kW), high</source>
<translation>Picco di immissione (kW), massimo</translation>
</message>
<message>
<source>Peak export (kW), low</source>
<translation>Picco di immissione (kW), minimo</translation>
</message>
<message>
<source>Peak export to the grid</source>
<translation>Picco di immissione in rete</translation>
</message>
<message>
<source>Peak import</source>
<translation>Picco di prelievo</translation>
</message>
<message>
<source>Peak power (kWp)</source>
<translation>Potenza di picco (kWp)</translation>
</message>
<message>
<source>Peak power of a square metre of module.</source>
<translation>Potenza di picco di un metro quadrato di modulo.</translation>
</message>
<message>
<source>Pensioners</source>
<translation>Pensionati</translation>
</message>
<message>
<source>People in households</source>
<translation>Persone in famiglia</translation>
</message>
<message>
<source>People in work</source>
<translation>Persone occupate</translation>
</message>
<message>
<source>People of 20 to 34</source>
<translation>Persone da 20 a 34 anni</translation>
</message>
<message>
<source>People of 65 or more</source>
<translation>Persone di 65 anni o più</translation>
</message>
<message>
<source>People under 20</source>
<translation>Persone sotto i 20 anni</translation>
</message>
<message>
<source>People with a degree</source>
<translation>Persone laureate</translation>
</message>
<message>
<source>People with lower secondary school</source>
<translation>Persone con licenza media</translation>
</message>
<message>
<source>People with upper secondary school</source>
<translation>Persone con diploma superiore</translation>
</message>
<message>
<source>Perez et al. 1990</source>
<translation>Perez et al. 1990</translation>
</message>
<message>
<source>Pick a building</source>
<translation>Scegli edificio</translation>
</message>
<message>
<source>Pick a section</source>
<translation>Scegli sezione</translation>
</message>
<message>
<source>Place and date</source>
<translation>Luogo e data</translation>
</message>
<message>
<source>Place in the range (%)</source>
<translation>Posizione nell'intervallo (%)</translation>
</message>
<message>
<source>Placeholders stand in for local prices. Set {0}.</source>
<translation>Al posto dei prezzi locali ci sono valori provvisori. Impostare {0}.</translation>
</message>
<message>
<source>Planes with less tilt count as flat, and carry racks.</source>
<translation>Le falde meno inclinate contano come piane, e portano cavalletti.</translation>
</message>
<message>
<source>Plant cost per kWp</source>
<translation>Costo dell'impianto per kWp</translation>
</message>
<message>
<source>Plants</source>
<translation>Impianti</translation>
</message>
<message>
<source>Plants on schools, offices or warehouses.</source>
<translation>Impianti su scuole, uffici o capannoni.</translation>
</message>
<message>
<source>Plants smaller than the roof</source>
<translation>Impianti più piccoli del tetto</translation>
</message>
<message>
<source>Plausible values</source>
<translation>Valori plausibili</translation>
</message>
<message>
<source>Plausible values of those settings, one list a sample. The runs take the samples in turn.</source>
<translation>Valori plausibili di quei parametri, un elenco per campione. Le repliche usano i campioni a turno.</translation>
</message>
<message>
<source>Policies</source>
<translation>Politiche</translation>
</message>
<message>
<source>Policy preset</source>
<translation>Politica predefinita</translation>
</message>
<message>
<source>Policy presets (with none and no file: one-to-one and one-to-many)</source>
<translation>Politiche predefinite (senza scelta né file: one-to-one e one-to-many)</translation>
</message>
<message>
<source>Policy search</source>
<translation>Ricerca della politica</translation>
</message>
<message>
<source>Polygons within which a community may share, such as substation areas. Empty: the whole study.</source>
<translation>Poligoni entro cui una comunità può condividere, come le aree delle cabine primarie. Vuoto: l'intero studio.</translation>
</message>
<message>
<source>Poorest fifth</source>
<translation>Quinto più povero</translation>
</message>
<message>
<source>Possible producers that produce (%)</source>
<translation>Produttori possibili che producono (%)</translation>
</message>
<message>
<source>Potential</source>
<translation>Potenziale</translation>
</message>
<message>
<source>Potential (kWh a year)</source>
<translation>Potenziale (kWh all'anno)</translation>
</message>
<message>
<source>Potential (kWp)</source>
<translation>Potenziale (kWp)</translation>
</message>
<message>
<source>Potential on roofs that take no part</source>
<translation>Potenziale sui tetti che non partecipano</translation>
</message>
<message>
<source>Potential that takes no part (kWp)</source>
<translation>Potenziale che non partecipa (kWp)</translation>
</message>
<message>
<source>Power (kWp)</source>
<translation>Potenza (kWp)</translation>
</message>
<message>
<source>Precarious consumers</source>
<translation>Consumatori precari</translation>
</message>
<message>
<source>Premium on all output.</source>
<translation>Premio su tutta la produzione.</translation>
</message>
<message>
<source>Premium on output used on the spot.</source>
<translation>Premio sulla produzione consumata sul posto.</translation>
</message>
<message>
<source>Premium on virtually shared energy, by size of plant.</source>
<translation>Premio sull'energia condivisa virtualmente, per taglia di impianto.</translation>
</message>
<message>
<source>Preparing the engine's folder</source>
<translation>Preparazione della cartella del motore</translation>
</message>
<message>
<source>Preset that gives every setting which the file leaves out. Empty: the defaults.</source>
<translation>Scenario predefinito che fornisce ogni parametro omesso dal file. Vuoto: i valori predefiniti.</translation>
</message>
<message>
<source>Price in the band, as a multiple of prices.retail.</source>
<translation>Prezzo nella fascia, come multiplo di prices.retail.</translation>
</message>
<message>
<source>Price of energy from a neighbour.</source>
<translation>Prezzo dell'energia da un vicino.</translation>
</message>
<message>
<source>Price of energy from the grid.</source>
<translation>Prezzo dell'energia dalla rete.</translation>
</message>
<message>
<source>Price that households pay in the first year.</source>
<translation>Prezzo pagato dalle famiglie nel primo anno.</translation>
</message>
<message>
<source>Probability of adoption</source>
<translation>Probabilità di adozione</translation>
</message>
<message>
<source>Production</source>
<translation>Produzione</translation>
</message>
<message>
<source>Production (kW)</source>
<translation>Produzione (kW)</translation>
</message>
<message>
<source>Production (kWh a year)</source>
<translation>Produzione (kWh all'anno)</translation>
</message>
<message>
<source>Production (kWh)</source>
<translation>Produzione (kWh)</translation>
</message>
<message>
<source>Production (kWh/year)</source>
<translation>Produzione (kWh/anno)</translation>
</message>
<message>
<source>Production in the last year</source>
<translation>Produzione nell'ultimo anno</translation>
</message>
<message>
<source>Production, of demand</source>
<translation>Produzione, sulla domanda</translation>
</message>
<message>
<source>Profile shift (weeks)</source>
<translation>Sfasamento del profilo (settimane)</translation>
</message>
<message>
<source>Progress cannot be saved in {0} ({1}), so the experiment would start again if it were stopped.</source>
<translation>L'avanzamento non si può salvare in {0} ({1}), quindi l'esperimento ripartirebbe da capo se venisse interrotto.</translation>
</message>
<message>
<source>Proposed communities</source>
<translation>Comunità proposte</translation>
</message>
<message>
<source>Proposed communities: {count}, of up to {size} members. They share {shared}; groups of the same sizes formed by distance alone share {by_distance}.</source>
<translation>Comunità proposte: {count}, fino a {size} membri. Condividono {shared}; gruppi delle stesse dimensioni formati solo per distanza condividono {by_distance}.</translation>
</message>
<message>
<source>Proposed energy communities</source>
<translation>Comunità energetiche proposte</translation>
</message>
<message>
<source>Proposed: today's rules and prices for the site's country ({country}).</source>
<translation>Proposta: le regole e i prezzi attuali del paese del sito ({country}).</translation>
</message>
<message>
<source>Proposing communities</source>
<translation>Proposta delle comunità</translation>
</message>
<message>
<source>Public spending</source>
<translation>Spesa pubblica</translation>
</message>
<message>
<source>Public spending (¤)</source>
<translation>Spesa pubblica (¤)</translation>
</message>
<message>
<source>Public spending (¤), high</source>
<translation>Spesa pubblica (¤), massimo</translation>
</message>
<message>
<source>Public spending (¤), low</source>
<translation>Spesa pubblica (¤), minimo</translation>
</message>
<message>
<source>Public spending counts every kind of support in the scenario, national or local, for as long as the plants receive it. Scenarios that are simulated together share their random numbers, so that a difference from the baseline is taken run by run.</source>
<translation>La spesa pubblica comprende ogni forma di sostegno dello scenario, nazionale o locale, per tutto il tempo in cui gli impianti la ricevono. Gli scenari simulati insieme usano gli stessi numeri casuali, così la differenza dal riferimento è calcolata replica per replica.</translation>
</message>
<message>
<source>Public spending per kWp added</source>
<translation>Spesa pubblica per kWp aggiunto</translation>
</message>
<message>
<source>Public spending within the period</source>
<translation>Spesa pubblica nel periodo</translation>
</message>
<message>
<source>Public spending, over the baseline</source>
<translation>Spesa pubblica, oltre il riferimento</translation>
</message>
<message>
<source>Public spending, over the plants' lives</source>
<translation>Spesa pubblica, sulla vita degli impianti</translation>
</message>
<message>
<source>Public support</source>
<translation>Sostegno pubblico</translation>
</message>
<message>
<source>Public support for it, up to its cost.</source>
<translation>Sostegno pubblico, fino al suo costo.</translation>
</message>
<message>
<source>QGIS cannot open the layer {layer} of {file}. Run the study again.</source>
<translation>QGIS non riesce ad aprire il layer {layer} di {file}. Esegui di nuovo lo studio.</translation>
</message>
<message>
<source>QGIS could not start the algorithm. Restart QGIS, and try again.</source>
<translation>QGIS non è riuscito ad avviare l'algoritmo. Riavvia QGIS e riprova.</translation>
</message>
<message>
<source>QGIS project</source>
<translation>Progetto QGIS</translation>
</message>
<message>
<source>QGIS project with the layout</source>
<translation>Progetto QGIS con il layout</translation>
</message>
<message>
<source>QGIS's proxy settings are used. With no internet, give a folder of wheels made on another computer.</source>
<translation>Si usano le impostazioni proxy di QGIS. Senza internet, indica una cartella di wheel preparata su un altro computer.</translation>
</message>
<message>
<source>Radii of the design sweep, as multiples of the chosen one. An empty list: no sweep.</source>
<translation>Raggi da esplorare, come multipli di quello scelto. Elenco vuoto: nessuna esplorazione.</translation>
</message>
<message>
<source>Ramshani et al. 2020</source>
<translation>Ramshani et al. 2020</translation>
</message>
<message>
<source>Ramshani et al. 2020, Eq. 13</source>
<translation>Ramshani et al. 2020, eq. 13</translation>
</message>
<message>
<source>Ramshani et al. 2020, Eq. 15</source>
<translation>Ramshani et al. 2020, eq. 15</translation>
</message>
<message>
<source>Ramshani et al. 2020, Table 3</source>
<translation>Ramshani et al. 2020, tabella 3</translation>
</message>
<message>
<source>Ramshani et al. 2020, Table 8</source>
<translation>Ramshani et al. 2020, tabella 8</translation>
</message>
<message>
<source>Range</source>
<translation>Intervallo</translation>
</message>
<message>
<source>Rank</source>
<translation>Posizione</translation>
</message>
<message>
<source>Reach of a neighbourhood.</source>
<translation>Raggio del vicinato.</translation>
</message>
<message>
<source>Read as {0}, the time stamps of {1} disagree with the sun. They were {2}.</source>
<translation>Letti come {0}, gli orari di {1} non concordano con il sole. Sono stati {2}.</translation>
</message>
<message>
<source>Read the warnings in chapter 2 before using any figure.</source>
<translation>Leggere le avvertenze del capitolo 2 prima di usare qualsiasi valore.</translation>
</message>
<message>
<source>Reading the inputs</source>
<translation>Lettura dei dati</translation>
</message>
<message>
<source>Reading the roofs' output</source>
<translation>Lettura della produzione dei tetti</translation>
</message>
<message>
<source>Reading the scenario</source>
<translation>Lettura dello scenario</translation>
</message>
<message>
<source>Reading the study</source>
<translation>Lettura dello studio</translation>
</message>
<message>
<source>Ready to run. Two scenarios take about {minutes} min and {memory} GB of memory.</source>
<translation>Tutto pronto. Due scenari richiedono circa {minutes} min e {memory} GB di memoria.</translation>
</message>
<message>
<source>Ready to run. {0}</source>
<translation>Tutto pronto. {0}</translation>
</message>
<message>
<source>Received from neighbours (kWh)</source>
<translation>Ricevuta dai vicini (kWh)</translation>
</message>
<message>
<source>Received from other buildings (kWh/year)</source>
<translation>Ricevuta da altri edifici (kWh/anno)</translation>
</message>
<message>
<source>Refuse a DSM on which the buildings do not stand out, as with bare terrain or a hillshade.</source>
<translation>Rifiuta un DSM su cui gli edifici non emergono, come un terreno nudo o un'ombreggiatura.</translation>
</message>
<message>
<source>Remove</source>
<translation>Rimuovi</translation>
</message>
<message>
<source>Remove the column that is selected, or the last.</source>
<translation>Rimuovi la colonna selezionata, o l'ultima.</translation>
</message>
<message>
<source>Remove the engine from this computer? Your studies are kept, and you can install it again.</source>
<translation>Rimuovere il motore da questo computer? I tuoi studi restano, e potrai installarlo di nuovo.</translation>
</message>
<message>
<source>Repair</source>
<translation>Ripara</translation>
</message>
<message>
<source>Replace {file}, with its tables and layout?</source>
<translation>Sostituire {file}, con le sue tabelle e il suo layout?</translation>
</message>
<message>
<source>Report</source>
<translation>Relazione</translation>
</message>
<message>
<source>Report, with all its options…</source>
<translation>Relazione, con tutte le opzioni…</translation>
</message>
<message>
<source>Report…</source>
<translation>Relazione…</translation>
</message>
<message>
<source>Resample the DSM to cells of this size. With 0 it keeps its own, unless they are finer than 0.1 m.</source>
<translation>Ricampiona il DSM a celle di questa dimensione. Con 0 mantiene le sue, se non sono più fini di 0,1 m.</translation>
</message>
<message>
<source>Result to judge by</source>
<translation>Risultato con cui giudicare</translation>
</message>
<message>
<source>Results</source>
<translation>Risultati</translation>
</message>
<message>
<source>Results by building</source>
<translation>Risultati per edificio</translation>
</message>
<message>
<source>Results by section</source>
<translation>Risultati per sezione</translation>
</message>
<message>
<source>Results of earlier simulations no longer hold, and are left out of the new study.</source>
<translation>I risultati delle simulazioni precedenti non valgono più, e sono esclusi dal nuovo studio.</translation>
</message>
<message>
<source>Resuming: {0} results were saved before the experiment was stopped.</source>
<translation>Ripresa: {0} risultati erano stati salvati prima dell'interruzione.</translation>
</message>
<message>
<source>Retail price per kWh</source>
<translation>Prezzo di acquisto per kWh</translation>
</message>
<message>
<source>Retired blue-collars' households</source>
<translation>Famiglie di operai in pensione</translation>
</message>
<message>
<source>Richest fifth</source>
<translation>Quinto più ricco</translation>
</message>
<message>
<source>Rise in awareness after a month with new panels in the section.</source>
<translation>Aumento della consapevolezza dopo un mese con nuovi pannelli nella sezione.</translation>
</message>
<message>
<source>Rise in awareness from a fair, a seminar or a campaign's contact.</source>
<translation>Aumento della consapevolezza grazie a una fiera, un seminario o una campagna.</translation>
</message>
<message>
<source>Rogers' categories</source>
<translation>Categorie di Rogers</translation>
</message>
<message>
<source>Rogers' categories of adopters</source>
<translation>Categorie di adottanti di Rogers</translation>
</message>
<message>
<source>Roof excluded</source>
<translation>Tetto escluso</translation>
</message>
<message>
<source>Roof not assessed</source>
<translation>Tetto non valutato</translation>
</message>
<message>
<source>Roof plane</source>
<translation>Falda</translation>
</message>
<message>
<source>Roof planes</source>
<translation>Falde</translation>
</message>
<message>
<source>Roof planes by yearly yield</source>
<translation>Falde per resa annua</translation>
</message>
<message>
<source>Roof shapes are assumed, not measured.</source>
<translation>Le forme dei tetti sono ipotizzate, non misurate.</translation>
</message>
<message>
<source>Roof shapes are assumed: with no DSM, each footprint is extruded to a flat roof, and {0} of its sunlit area is taken as usable (roofs.extruded_usable_share). The potentials are rough estimates, above all for single buildings.</source>
<translation>Le forme dei tetti sono ipotizzate: senza DSM, ogni sagoma è estrusa con un tetto piano, e una parte ({0}) della sua superficie soleggiata è considerata utilizzabile (roofs.extruded_usable_share). I potenziali sono stime approssimative, soprattutto per i singoli edifici.</translation>
</message>
<message>
<source>Roof too small</source>
<translation>Tetto troppo piccolo</translation>
</message>
<message>
<source>Roof-share scenarios, on totals</source>
<translation>Scenari di quota dei tetti, sui totali</translation>
</message>
<message>
<source>Roofs</source>
<translation>Tetti</translation>
</message>
<message>
<source>Roofs and households</source>
<translation>Tetti e famiglie</translation>
</message>
<message>
<source>Roofs in withheld sections are left out.</source>
<translation>I tetti delle sezioni oscurate sono omessi.</translation>
</message>
<message>
<source>Roofs to back first</source>
<translation>Tetti da sostenere per primi</translation>
</message>
<message>
<source>Rooftop solar: {name}</source>
<translation>Fotovoltaico sui tetti: {name}</translation>
</message>
<message>
<source>Rules and prices</source>
<translation>Regole e prezzi</translation>
</message>
<message>
<source>Rules and prices of {country}, {year}.</source>
<translation>Regole e prezzi: {country}, {year}.</translation>
</message>
<message>
<source>Rules and prices: {origin}.</source>
<translation>Regole e prezzi: {origin}.</translation>
</message>
<message>
<source>Ruling class</source>
<translation>Classe dirigente</translation>
</message>
<message>
<source>Run</source>
<translation>Replica</translation>
</message>
<message>
<source>Run `simulate` on it first.</source>
<translation>Eseguire prima `simulate`.</translation>
</message>
<message>
<source>Run a whole study</source>
<translation>Esegui uno studio completo</translation>
</message>
<message>
<source>Run one scenario under every decision model</source>
<translation>Simula uno scenario con tutti i modelli decisionali</translation>
</message>
<message>
<source>Run or open a study first.</source>
<translation>Prima esegui o apri uno studio.</translation>
</message>
<message>
<source>Run the simulation only</source>
<translation>Esegui solo la simulazione</translation>
</message>
<message>
<source>Run the study</source>
<translation>Esegui lo studio</translation>
</message>
<message>
<source>Runs</source>
<translation>Repliche</translation>
</message>
<message>
<source>Runs ahead of the baseline</source>
<translation>Repliche sopra il riferimento</translation>
</message>
<message>
<source>Runs at each point</source>
<translation>Repliche in ogni punto</translation>
</message>
<message>
<source>Runs of each policy</source>
<translation>Repliche di ogni politica</translation>
</message>
<message>
<source>Runs of each scenario</source>
<translation>Repliche di ogni scenario</translation>
</message>
<message>
<source>Samples</source>
<translation>Campioni</translation>
</message>
<message>
<source>Save as</source>
<translation>Salva come</translation>
</message>
<message>
<source>Save as {kind}…</source>
<translation>Salva come {kind}…</translation>
</message>
<message>
<source>Save or copy this chart</source>
<translation>Salva o copia questo grafico</translation>
</message>
<message>
<source>Save study as</source>
<translation>Salva lo studio in</translation>
</message>
<message>
<source>Save the chart</source>
<translation>Salva il grafico</translation>
</message>
<message>
<source>Save the study as</source>
<translation>Salva lo studio come</translation>
</message>
<message>
<source>Saved as {file}.</source>
<translation>Salvato in {file}.</translation>
</message>
<message>
<source>Saved of it on a cooling day.</source>
<translation>Quota risparmiata in un giorno di raffrescamento.</translation>
</message>
<message>
<source>Saved of it on a heating day.</source>
<translation>Quota risparmiata in un giorno di riscaldamento.</translation>
</message>
<message>
<source>Saving (¤)</source>
<translation>Risparmio (¤)</translation>
</message>
<message>
<source>Savings a year</source>
<translation>Risparmi all'anno</translation>
</message>
<message>
<source>Savings and earnings (¤/year)</source>
<translation>Risparmi e ricavi (¤/anno)</translation>
</message>
<message>
<source>Savings and earnings in the last year</source>
<translation>Risparmi e ricavi nell'ultimo anno</translation>
</message>
<message>
<source>Savings and earnings per household (¤/year)</source>
<translation>Risparmi e ricavi per famiglia (¤/anno)</translation>
</message>
<message>
<source>Savings and earnings per household (¤/year), high</source>
<translation>Risparmi e ricavi per famiglia (¤/anno), massimo</translation>
</message>
<message>
<source>Savings and earnings per household (¤/year), low</source>
<translation>Risparmi e ricavi per famiglia (¤/anno), minimo</translation>
</message>
<message>
<source>Savings and earnings per household in the last year, adopter or not ({currency})</source>
<translation>Risparmi e ricavi per famiglia nell'ultimo anno, adottante o no ({currency})</translation>
</message>
<message>
<source>Scenario</source>
<translation>Scenario</translation>
</message>
<message>
<source>Scenario (*.toml)</source>
<translation>Scenario (*.toml)</translation>
</message>
<message>
<source>Scenario editor</source>
<translation>Editor degli scenari</translation>
</message>
<message>
<source>Scenario file</source>
<translation>File di scenario</translation>
</message>
<message>
<source>Scenario of the study</source>
<translation>Scenario dello studio</translation>
</message>
<message>
<source>Scenario {name}</source>
<translation>Scenario {name}</translation>
</message>
<message>
<source>Scenarios</source>
<translation>Scenari</translation>
</message>
<message>
<source>Scenarios of the study (else all)</source>
<translation>Scenari dello studio (altrimenti tutti)</translation>
</message>
<message>
<source>Scenarios to report, one a line (with none: all)</source>
<translation>Scenari da riportare, uno per riga (se vuoto: tutti)</translation>
</message>
<message>
<source>Schiera et al. 2019</source>
<translation>Schiera et al. 2019</translation>
</message>
<message>
<source>Schiera et al. 2019, Appendix A</source>
<translation>Schiera et al. 2019, appendice A</translation>
</message>
<message>
<source>Schiera et al. 2019, Eq. 11</source>
<translation>Schiera et al. 2019, eq. 11</translation>
</message>
<message>
<source>Schiera et al. 2019, Eq. 13</source>
<translation>Schiera et al. 2019, eq. 13</translation>
</message>
<message>
<source>Schiera et al. 2019, Eq. 29</source>
<translation>Schiera et al. 2019, eq. 29</translation>
</message>
<message>
<source>Schiera et al. 2019, Table 2</source>
<translation>Schiera et al. 2019, tabella 2</translation>
</message>
<message>
<source>Schiera et al. 2019, Table 4 (Italy, 2017)</source>
<translation>Schiera et al. 2019, tabella 4 (Italia, 2017)</translation>
</message>
<message>
<source>Schiera et al. 2019, Tables 4 to 6</source>
<translation>Schiera et al. 2019, tabelle da 4 a 6</translation>
</message>
<message>
<source>Search for the best policy</source>
<translation>Cerca la politica migliore</translation>
</message>
<message>
<source>Search for the best policy…</source>
<translation>Cerca la politica migliore…</translation>
</message>
<message>
<source>Season</source>
<translation>Stagione</translation>
</message>
<message>
<source>Second fifth</source>
<translation>Secondo quinto</translation>
</message>
<message>
<source>Section</source>
<translation>Sezione</translation>
</message>
<message>
<source>Section by section</source>
<translation>Sezione per sezione</translation>
</message>
<message>
<source>Section {id}</source>
<translation>Sezione {id}</translation>
</message>
<message>
<source>Section {section} · Households: {households}</source>
<translation>Sezione {section} · Famiglie: {households}</translation>
</message>
<message>
<source>Sections</source>
<translation>Sezioni</translation>
</message>
<message>
<source>Sections of the buildings</source>
<translation>Sezioni degli edifici</translation>
</message>
<message>
<source>Sections whose figures are withheld: {count}. That holds for any with fewer than {least} households, and for the next smallest where subtracting from the totals would give those away. They count in the totals.</source>
<translation>Sezioni con valori oscurati: {count}. Vale per tutte quelle con meno di {least} famiglie, e per la successiva più piccola se sottraendo dai totali si potrebbero ricavare. Sono comprese nei totali.</translation>
</message>
<message>
<source>Sections year by year</source>
<translation>Le sezioni anno per anno</translation>
</message>
<message>
<source>See the table below</source>
<translation>Vedere la tabella sotto</translation>
</message>
<message>
<source>See where rooftop solar spreads under each policy. New here? The demo is a made-up Turin district.</source>
<translation>Guarda dove si diffonde il fotovoltaico con ogni politica. È la prima volta? La demo è un quartiere torinese inventato.</translation>
</message>
<message>
<source>Seed</source>
<translation>Seme</translation>
</message>
<message>
<source>Select buildings or sections on a map of the study, to see their roofs, payback and typical days.</source>
<translation>Seleziona edifici o sezioni su una mappa dello studio, per vederne i tetti, il tempo di ritorno e i giorni tipo.</translation>
</message>
<message>
<source>Selection</source>
<translation>Selezione</translation>
</message>
<message>
<source>Self-consumed</source>
<translation>Autoconsumata</translation>
</message>
<message>
<source>Self-consumed (kW)</source>
<translation>Autoconsumata (kW)</translation>
</message>
<message>
<source>Self-consumed (kWh/year)</source>
<translation>Autoconsumata (kWh/anno)</translation>
</message>
<message>
<source>Self-consumption</source>
<translation>Autoconsumo</translation>
</message>
<message>
<source>Self-sufficiency</source>
<translation>Autosufficienza</translation>
</message>
<message>
<source>Self-sufficiency (%)</source>
<translation>Autosufficienza (%)</translation>
</message>
<message>
<source>Sends the site's position to the European Commission's weather service.</source>
<translation>Invia la posizione del sito al servizio meteorologico della Commissione europea.</translation>
</message>
<message>
<source>Sensitivity analysis…</source>
<translation>Analisi di sensibilità…</translation>
</message>
<message>
<source>September (kWh)</source>
<translation>Settembre (kWh)</translation>
</message>
<message>
<source>Series</source>
<translation>Serie</translation>
</message>
<message>
<source>Set by the scenario</source>
<translation>Fissato dallo scenario</translation>
</message>
<message>
<source>Set up the engine…</source>
<translation>Configura il motore…</translation>
</message>
<message>
<source>Set-up met an unexpected fault; see the log.</source>
<translation>La configurazione ha incontrato un errore imprevisto; vedi il log.</translation>
</message>
<message>
<source>Setting</source>
<translation>Parametro</translation>
</message>
<message>
<source>Setting at its high end</source>
<translation>Parametro al massimo</translation>
</message>
<message>
<source>Setting at its low end</source>
<translation>Parametro al minimo</translation>
</message>
<message>
<source>Settings</source>
<translation>Parametri</translation>
</message>
<message>
<source>Settings of roofs and households, one a line:</source>
<translation>Parametri di tetti e famiglie, uno per riga:</translation>
</message>
<message>
<source>Settings to fit, one a line</source>
<translation>Parametri da calibrare, uno per riga</translation>
</message>
<message>
<source>Settings to vary, one a line (else all assumed ones)</source>
<translation>Parametri da variare, uno per riga (altrimenti tutti quelli ipotizzati)</translation>
</message>
<message>
<source>Settings, one a line</source>
<translation>Parametri, uno per riga</translation>
</message>
<message>
<source>Shading loss</source>
<translation>Perdita per ombre</translation>
</message>
<message>
<source>Shadows are traced cell by cell up to this distance, and plane by plane up to twice as far.</source>
<translation>Le ombre sono tracciate cella per cella fino a questa distanza, e falda per falda fino al doppio.</translation>
</message>
<message>
<source>Share (%)</source>
<translation>Quota (%)</translation>
</message>
<message>
<source>Share of all households at the end</source>
<translation>Quota di tutte le famiglie alla fine</translation>
</message>
<message>
<source>Share of each class that has adopted at the end</source>
<translation>Quota di ogni classe che alla fine ha adottato</translation>
</message>
<message>
<source>Share of households that do not own their home, where the census does not tell. Unset: that of the social groups.</source>
<translation>Quota di famiglie non proprietarie dell'abitazione, dove il censimento non la dà. Vuoto: quella dei gruppi sociali.</translation>
</message>
<message>
<source>Share of potential</source>
<translation>Quota del potenziale</translation>
</message>
<message>
<source>Share of potential (%)</source>
<translation>Quota del potenziale (%)</translation>
</message>
<message>
<source>Share of potential, high</source>
<translation>Quota del potenziale, massimo</translation>
</message>
<message>
<source>Share of potential, low</source>
<translation>Quota del potenziale, minimo</translation>
</message>
<message>
<source>Share of potential, year by year</source>
<translation>Quota del potenziale, anno per anno</translation>
</message>
<message>
<source>Share of the adopters there that counts.</source>
<translation>Quota degli adottanti del luogo che conta.</translation>
</message>
<message>
<source>Share of the households able to adopt</source>
<translation>Quota delle famiglie che possono adottare</translation>
</message>
<message>
<source>Share of the light that the ground reflects.</source>
<translation>Quota della luce riflessa dal suolo.</translation>
</message>
<message>
<source>Share of the nation's households</source>
<translation>Quota delle famiglie del paese</translation>
</message>
<message>
<source>Share of the output lost to dirt, mismatch, wiring and outages. Shade, heat and the inverter are apart.</source>
<translation>Quota della produzione persa per sporco, disaccoppiamento, cavi e fermi. Ombre, calore e inverter sono a parte.</translation>
</message>
<message>
<source>Share of the premium lost per share of the cost granted: 1.25 halves it at 40 %.</source>
<translation>Quota del premio persa per quota del costo coperta da contributo: 1,25 lo dimezza al 40 %.</translation>
</message>
<message>
<source>Share of the roofs' potential that is installed</source>
<translation>Quota installata del potenziale dei tetti</translation>
</message>
<message>
<source>Share of the samples (%)</source>
<translation>Quota dei campioni (%)</translation>
</message>
<message>
<source>Share of the variance (%)</source>
<translation>Quota della varianza (%)</translation>
</message>
<message>
<source>Share on planes</source>
<translation>Quota su falde</translation>
</message>
<message>
<source>Share that adopts</source>
<translation>Quota che adotta</translation>
</message>
<message>
<source>Share that adopts, high</source>
<translation>Quota che adotta, massimo</translation>
</message>
<message>
<source>Share that adopts, low</source>
<translation>Quota che adotta, minimo</translation>
</message>
<message>
<source>Share the output with the energy community of the area.</source>
<translation>Condividi la produzione con la comunità energetica dell'area.</translation>
</message>
<message>
<source>Shared (kWh)</source>
<translation>Condivisa (kWh)</translation>
</message>
<message>
<source>Shared between buildings in the last year</source>
<translation>Condivisa tra edifici nell'ultimo anno</translation>
</message>
<message>
<source>Shares of the time with production for which a link must carry energy to count as active.</source>
<translation>Quote del tempo di produzione in cui un collegamento deve portare energia per contare come attivo.</translation>
</message>
<message>
<source>Sharing</source>
<translation>Condivisione</translation>
</message>
<message>
<source>Shortest network</source>
<translation>Rete più corta</translation>
</message>
<message>
<source>Shortest network, on totals</source>
<translation>Rete più corta, sui totali</translation>
</message>
<message>
<source>Show</source>
<translation>Mostra</translation>
</message>
<message>
<source>Signature</source>
<translation>Firma</translation>
</message>
<message>
<source>Silver pensioners</source>
<translation>Pensioni d'argento</translation>
</message>
<message>
<source>Simulated</source>
<translation>Simulato</translation>
</message>
<message>
<source>Simulates, on the roofs and households of a study, who installs solar power and when. Households weigh payback, income and what their neighbours and friends think. Run it again for each new policy: the roofs are not assessed again, and scenarios of other names are kept.</source>
<translation>Simula, sui tetti e le famiglie di uno studio, chi installa il fotovoltaico e quando. Le famiglie valutano il tempo di ritorno, il reddito e ciò che pensano vicini e amici. Eseguilo di nuovo per ogni nuova politica: i tetti non vengono rivalutati, e gli scenari con altri nomi restano.</translation>
</message>
<message>
<source>Simulating the households' demand</source>
<translation>Simulazione della domanda delle famiglie</translation>
</message>
<message>
<source>Site</source>
<translation>Sito</translation>
</message>
<message>
<source>Size</source>
<translation>Dimensione</translation>
</message>
<message>
<source>Size for each household, and efficiency</source>
<translation>Taglia per famiglia, ed efficienza</translation>
</message>
<message>
<source>Size for each household.</source>
<translation>Taglia per ogni famiglia.</translation>
</message>
<message>
<source>Size of one household's plant: its yearly demand, the best NPV, or all of its part of the roof.</source>
<translation>Taglia dell'impianto di una famiglia: la sua domanda annua, il VAN migliore, o tutta la sua parte di tetto.</translation>
</message>
<message>
<source>Size of the plant.</source>
<translation>Taglia dell'impianto.</translation>
</message>
<message>
<source>Smaller planes not listed: {count}.</source>
<translation>Falde minori non elencate: {count}.</translation>
</message>
<message>
<source>Smallest plant.</source>
<translation>Impianto più piccolo.</translation>
</message>
<message>
<source>Sobol's indices cannot tell which of {settings} causes most of the variance of the {measure} under {scenario}: their intervals overlap.</source>
<translation>Gli indici di Sobol non distinguono quale tra {settings} causi la parte maggiore della varianza del risultato ({measure}) con {scenario}: i loro intervalli si sovrappongono.</translation>
</message>
<message>
<source>Social group</source>
<translation>Gruppo sociale</translation>
</message>
<message>
<source>Social groups</source>
<translation>Gruppi sociali</translation>
</message>
<message>
<source>Social groups: {0}, from {1}.</source>
<translation>Gruppi sociali: {0}, da {1}.</translation>
</message>
<message>
<source>Social network</source>
<translation>Rete sociale</translation>
</message>
<message>
<source>Solar plants</source>
<translation>Impianti fotovoltaici</translation>
</message>
<message>
<source>Solar plants that are there already. Their owners are the first adopters.</source>
<translation>Impianti fotovoltaici già presenti. I loro proprietari sono i primi adottanti.</translation>
</message>
<message>
<source>Solar potential by building</source>
<translation>Potenziale fotovoltaico per edificio</translation>
</message>
<message>
<source>Solar power meets {own} of the demand here before any exchange, and {local} with it; the self-sufficiency of {scenario} is {simulated}. The production is the same, but here each roof has its mean plant, which serves every household of the building, adopter or not, and has no battery. Quote the scenario's figure for its policy, and these for what sharing among all could reach.</source>
<translation>Qui il fotovoltaico copre il {own} della domanda prima di ogni scambio, e il {local} con lo scambio; l'autosufficienza di {scenario} è del {simulated}. La produzione è la stessa, ma qui ogni tetto ha il suo impianto medio, che serve tutte le famiglie dell'edificio, adottanti o no, e non ha batteria. Cita il valore dello scenario per la sua politica, e questi per ciò che la condivisione fra tutti potrebbe raggiungere.</translation>
</message>
<message>
<source>Some roofs could not be assessed, and have no potential. By `status`: {0}.</source>
<translation>Alcuni tetti non si sono potuti valutare, e non hanno un potenziale. Per `status`: {0}.</translation>
</message>
<message>
<source>Source</source>
<translation>Fonte</translation>
</message>
<message>
<source>Splits each roof into planes, works out the shade from buildings, trees and hills, and finds the area, power and yearly energy of the modules that fit. This is the slow stage, and is needed only once for a district.</source>
<translation>Divide ogni tetto in falde, calcola le ombre di edifici, alberi e colline, e trova superficie, potenza ed energia annua dei moduli installabili. È la fase lenta, e serve una sola volta per quartiere.</translation>
</message>
<message>
<source>Spread over every usable link, that takes {links} links, {length} long (I_N {i_n}, I_CN {i_cn}).</source>
<translation>Ripartendo su tutti i collegamenti utili ne servono {links}, lunghi {length} (I_N {i_n}, I_CN {i_cn}).</translation>
</message>
<message>
<source>Standard deviation of opinions at the start.</source>
<translation>Deviazione standard delle opinioni all'inizio.</translation>
</message>
<message>
<source>Start of its SHA-256</source>
<translation>Inizio del suo SHA-256</translation>
</message>
<message>
<source>Starting from bare roofs, back these first: {roofs}. Their communities would share {added}.</source>
<translation>Partendo da tetti vuoti, sostenere per primi: {roofs}. Le loro comunità condividerebbero {added}.</translation>
</message>
<message>
<source>Starting the engine</source>
<translation>Avvio del motore</translation>
</message>
<message>
<source>Starts from {preset}. Settings that differ: {count}.</source>
<translation>Parte da {preset}. Parametri diversi: {count}.</translation>
</message>
<message>
<source>Status</source>
<translation>Stato</translation>
</message>
<message>
<source>Steeper planes are unusable.</source>
<translation>Le falde più ripide non sono utilizzabili.</translation>
</message>
<message>
<source>Step</source>
<translation>Passo</translation>
</message>
<message>
<source>Straight line</source>
<translation>Retta</translation>
</message>
<message>
<source>Study</source>
<translation>Studio</translation>
</message>
<message>
<source>Study with the findings</source>
<translation>Studio con le conclusioni</translation>
</message>
<message>
<source>Styling the maps</source>
<translation>Applicazione degli stili alle mappe</translation>
</message>
<message>
<source>Subscribed</source>
<translation>Abbonamento</translation>
</message>
<message>
<source>Subscribed elsewhere (kWp)</source>
<translation>In abbonamento altrove (kWp)</translation>
</message>
<message>
<source>Subscribed in plants elsewhere</source>
<translation>In abbonamento a impianti altrove</translation>
</message>
<message>
<source>Such as a heritage zone: nothing new is built on the buildings inside.</source>
<translation>Ad esempio una zona vincolata: sugli edifici al suo interno non si installa nulla di nuovo.</translation>
</message>
<message>
<source>Such as behaviour.threshold, or with a range: prices.retail=0.18:0.30.</source>
<translation>Ad esempio behaviour.threshold, o con un intervallo: prices.retail=0.18:0.30.</translation>
</message>
<message>
<source>Such as opinions.spread, or with a range: behaviour.threshold=0.6:0.8.</source>
<translation>Ad esempio opinions.spread, o con un intervallo: behaviour.threshold=0.6:0.8.</translation>
</message>
<message>
<source>Such as policy.grant_share=0.3. They apply to every scenario.</source>
<translation>Ad esempio policy.grant_share=0.3. Valgono per tutti gli scenari.</translation>
</message>
<message>
<source>Such as solar.albedo=0.25</source>
<translation>Ad esempio solar.albedo=0.25</translation>
</message>
<message>
<source>Such as substation areas: no community crosses them.</source>
<translation>Ad esempio le aree delle cabine primarie: nessuna comunità le attraversa.</translation>
</message>
<message>
<source>Such as: Rooftop solar in our district</source>
<translation>Ad esempio: Il fotovoltaico nel nostro quartiere</translation>
</message>
<message>
<source>Summary</source>
<translation>Sintesi</translation>
</message>
<message>
<source>Summing the buildings' demand</source>
<translation>Somma della domanda degli edifici</translation>
</message>
<message>
<source>Sunlight and PV output</source>
<translation>Sole e produzione fotovoltaica</translation>
</message>
<message>
<source>Sunspread calculates in a Python environment of its own, so that it cannot disturb QGIS. Run this once to set it up. It takes a few minutes: about 300 MB to download and 1 GB on disk.</source>
<translation>Sunspread calcola in un proprio ambiente Python, per non disturbare QGIS. Esegui questo algoritmo una volta per prepararlo. Richiede qualche minuto: circa 300 MB da scaricare e 1 GB su disco.</translation>
</message>
<message>
<source>Sunspread calculates in a Python environment of its own, so that it cannot disturb QGIS. Setting it up takes a few minutes, once: about 300 MB to download and 1 GB on disk, in this folder:</source>
<translation>Sunspread calcola in un proprio ambiente Python, per non disturbare QGIS. Prepararlo richiede qualche minuto, una sola volta: circa 300 MB da scaricare e 1 GB su disco, in questa cartella:</translation>
</message>
<message>
<source>Sunspread engine set-up</source>
<translation>Configurazione del motore di Sunspread</translation>
</message>
<message>
<source>Sunspread has no presets for the site's country. Give local prices to the neutral pair.</source>
<translation>Sunspread non ha scenari predefiniti per il paese del sito. Inserisci i prezzi locali nella coppia neutra.</translation>
</message>
<message>
<source>Sunspread met an unexpected fault. The details are in View &gt; Panels &gt; Log Messages.</source>
<translation>Sunspread ha incontrato un errore imprevisto. I dettagli sono in Visualizza &gt; Pannelli &gt; Messaggi di log.</translation>
</message>
<message>
<source>Sunspread study (*.gpkg)</source>
<translation>Studio di Sunspread (*.gpkg)</translation>
</message>
<message>
<source>Sunspread's engine is damaged, perhaps because Python or QGIS was updated.</source>
<translation>Il motore di Sunspread è danneggiato, forse perché Python o QGIS è stato aggiornato.</translation>
</message>
<message>
<source>Sunspread's engine is not installed yet.</source>
<translation>Il motore di Sunspread non è ancora installato.</translation>
</message>
<message>
<source>Surface model</source>
<translation>Modello di superficie</translation>
</message>
<message>
<source>Surface model (DSM)</source>
<translation>Modello di superficie (DSM)</translation>
</message>
<message>
<source>Surface model (synthetic)</source>
<translation>Modello di superficie (sintetico)</translation>
</message>
<message>
<source>Surplus that no neighbour takes (kWh)</source>
<translation>Eccedenza che nessun vicino prende (kWh)</translation>
</message>
<message>
<source>Surveying the surroundings</source>
<translation>Rilievo dei dintorni</translation>
</message>
<message>
<source>Sweeping radii and producers</source>
<translation>Esplorazione di raggi e produttori</translation>
</message>
<message>
<source>Switch on the Processing plugin, and try again.</source>
<translation>Attiva il plugin Processing e riprova.</translation>
</message>
<message>
<source>Synthetic households</source>
<translation>Famiglie sintetiche</translation>
</message>
<message>
<source>Table of a year's hourly market prices, in place of prices.wholesale.</source>
<translation>Tabella di un anno di prezzi orari di mercato, al posto di prices.wholesale.</translation>
</message>
<message>
<source>Table of a year's hourly retail prices, in place of prices.retail.</source>
<translation>Tabella di un anno di prezzi orari al dettaglio, al posto di prices.retail.</translation>
</message>
<message>
<source>Table of your own appliances. Empty: assumed Italian ones.</source>
<translation>Tabella dei tuoi elettrodomestici. Vuoto: quelli ipotizzati per l'Italia.</translation>
</message>
<message>
<source>Table of your own social groups. Empty: Istat's nine groups of 2017.</source>
<translation>Tabella dei tuoi gruppi sociali. Vuoto: i nove gruppi dell'Istat del 2017.</translation>
</message>
<message>
<source>Tables</source>
<translation>Tabelle</translation>
</message>
<message>
<source>Target: share of the potential, from 0 to 1</source>
<translation>Obiettivo: quota del potenziale, da 0 a 1</translation>
</message>
<message>
<source>Template</source>
<translation>Modello di frase</translation>
</message>
<message>
<source>Temporary study</source>
<translation>Studio temporaneo</translation>
</message>
<message>
<source>Tenant</source>
<translation>Inquilino</translation>
</message>
<message>
<source>Tenants</source>
<translation>Inquilini</translation>
</message>
<message>
<source>Tenants may buy into their building's plant.</source>
<translation>Gli inquilini possono partecipare all'impianto del loro edificio.</translation>
</message>
<message>
<source>Tenants' part of the roof</source>
<translation>Parte di tetto degli inquilini</translation>
</message>
<message>
<source>Terrain</source>
<translation>Terreno</translation>
</message>
<message>
<source>Terrain model</source>
<translation>Modello del terreno</translation>
</message>
<message>
<source>Terrain: {0}.</source>
<translation>Terreno: {0}.</translation>
</message>
<message>
<source>Test the assumptions (sensitivity)</source>
<translation>Verifica le ipotesi (sensibilità)</translation>
</message>
<message>
<source>That depends on the scenario, whose modules and roofs may differ.</source>
<translation>Dipende dallo scenario, che può avere moduli e tetti diversi.</translation>
</message>
<message>
<source>That includes the buildings on which nothing new may be built: {count}.</source>
<translation>Sono compresi gli edifici su cui non si può installare nulla di nuovo: {count}.</translation>
</message>
<message>
<source>That is as much as under {baseline}.</source>
<translation>È quanto si ottiene con {baseline}.</translation>
</message>
<message>
<source>The DSM's open ground lies {0} m {1} the terrain {2}. Their units or zero levels differ, so heights and the far horizon may be wrong.</source>
<translation>Il suolo libero del DSM è {0} m {1} il terreno {2}. Le loro unità o quote zero sono diverse, quindi le altezze e l'orizzonte lontano possono essere errati.</translation>
</message>
<message>
<source>The Italian rules come from secondary sources of December 2026, and the prices are assumed: check both before use.</source>
<translation>Le regole italiane vengono da fonti secondarie del dicembre 2026, e i prezzi sono ipotizzati: vanno controllati entrambi prima dell'uso.</translation>
</message>
<message>
<source>The PV systems on offer.</source>
<translation>Gli impianti fotovoltaici offerti.</translation>
</message>
<message>
<source>The Python at {path} lacks what the engine needs.</source>
<translation>Al Python in {path} manca ciò che serve al motore.</translation>
</message>
<message>
<source>The Python chosen for the engine, {path}, does not exist. Correct or clear the variable SUNSPREAD_PYTHON, or the choice under Engine set-up.</source>
<translation>Il Python scelto per il motore, {path}, non esiste. Correggi o cancella la variabile SUNSPREAD_PYTHON, o la scelta in Configurazione del motore.</translation>
</message>
<message>
<source>The baseline is {name}.</source>
<translation>Il riferimento è {name}.</translation>
</message>
<message>
<source>The buildings, by `building_id`.</source>
<translation>Gli edifici, per `building_id`.</translation>
</message>
<message>
<source>The climates that buyers weigh. None: the study's weather year.</source>
<translation>I climi considerati dagli acquirenti. Nessuno: l'anno meteorologico dello studio.</translation>
</message>
<message>
<source>The cost is all public support, over their whole life, for the plants built up to {year}.</source>
<translation>Il costo è tutto il sostegno pubblico, sull'intera vita, agli impianti realizzati fino al {year}.</translation>
</message>
<message>
<source>The cost is that of the grants alone, paid up to {year}.</source>
<translation>Il costo è quello dei soli contributi, pagati fino al {year}.</translation>
</message>
<message>
<source>The data cannot tell {one} and {other} apart: a change of one makes up for a change of the other (correlation {correlation}).</source>
<translation>I dati non distinguono {one} da {other}: una variazione dell'uno compensa una variazione dell'altro (correlazione {correlation}).</translation>
</message>
<message>
<source>The data say little about {setting}: most of the range from {low} to {high} fits.</source>
<translation>I dati dicono poco su {setting}: va bene quasi tutto l'intervallo da {low} a {high}.</translation>
</message>
<message>
<source>The decision model</source>
<translation>Il modello decisionale</translation>
</message>
<message>
<source>The decision model that was fitted. Under another, the calibration is dropped.</source>
<translation>Il modello decisionale che è stato calibrato. Con un altro modello la calibrazione viene scartata.</translation>
</message>
<message>
<source>The direct and diffuse irradiance of {0} miss the global by {1} when added up. The global and the diffuse are used; check that no columns are swapped.</source>
<translation>La somma dell'irraggiamento diretto e diffuso di {0} si scosta del {1} dal globale. Si usano il globale e il diffuso; controlla che le colonne non siano scambiate.</translation>
</message>
<message>
<source>The disk is full. The engine needs about 1.5 GB while it installs: free some space and try again.</source>
<translation>Il disco è pieno. Per installare il motore servono circa 1,5 GB: libera spazio e riprova.</translation>
</message>
<message>
<source>The district</source>
<translation>Il quartiere</translation>
</message>
<message>
<source>The district is synthetic.</source>
<translation>Il quartiere è sintetico.</translation>
</message>
<message>
<source>The district year by year</source>
<translation>Il quartiere anno per anno</translation>
</message>
<message>
<source>The download could not be reached. Check the internet connection and try again. If your office uses a proxy, enter it under Settings &gt; Options &gt; Network. With no internet, install from a folder of wheels.</source>
<translation>Impossibile raggiungere i file da scaricare. Controlla la connessione a internet e riprova. Se il tuo ufficio usa un proxy, inseriscilo in Impostazioni &gt; Opzioni &gt; Rete. Senza internet, installa da una cartella di wheel.</translation>
</message>
<message>
<source>The download of uv arrived damaged. Try again.</source>
<translation>Il file di uv è arrivato danneggiato. Riprova.</translation>
</message>
<message>
<source>The download's certificate is not trusted, as happens behind a proxy that inspects traffic. Ask your IT office to set PIP_CERT to its certificate, or install from a folder of wheels.</source>
<translation>Il certificato del sito non è attendibile, come accade dietro un proxy che ispeziona il traffico. Chiedi al tuo servizio informatico di impostare PIP_CERT sul suo certificato, oppure installa da una cartella di wheel.</translation>
</message>
<message>
<source>The edits of {name} could not be saved: {cause}</source>
<translation>Impossibile salvare le modifiche di {name}: {cause}</translation>
</message>
<message>
<source>The engine could not be installed. Try again; the log has the details.</source>
<translation>Impossibile installare il motore. Riprova; i dettagli sono nel log.</translation>
</message>
<message>
<source>The engine is being set up in another window. Wait for that to finish.</source>
<translation>Il motore è in configurazione in un'altra finestra. Attendi che finisca.</translation>
</message>
<message>
<source>The engine is installed and ready.</source>
<translation>Il motore è installato e pronto.</translation>
</message>
<message>
<source>The engine is removed.</source>
<translation>Il motore è stato rimosso.</translation>
</message>
<message>
<source>The engine needs Python 3.11 or newer with its venv module, and this computer has none. Let Sunspread download one, or install it yourself (on Debian and Ubuntu, the package python3-venv).</source>
<translation>Il motore richiede Python 3.11 o successivo con il modulo venv, che questo computer non ha. Lascia che Sunspread lo scarichi, oppure installalo tu (su Debian e Ubuntu, il pacchetto python3-venv).</translation>
</message>
<message>
<source>The engine runs on the Python that you chose: {path}</source>
<translation>Il motore usa il Python che hai scelto: {path}</translation>
</message>
<message>
<source>The engine stopped without a result (status {status}). The computer may have run out of memory.</source>
<translation>Il motore si è fermato senza un risultato (stato {status}). La memoria del computer potrebbe essersi esaurita.</translation>
</message>
<message>
<source>The engine's Python</source>
<translation>Il Python del motore</translation>
</message>
<message>
<source>The engine's Python, {path}, does not start.</source>
<translation>Il Python del motore, {path}, non si avvia.</translation>
</message>
<message>
<source>The engine's folder {folder} could not be changed: {cause}. Close other QGIS windows and retry.</source>
<translation>Impossibile modificare la cartella del motore {folder}: {cause}. Chiudi le altre finestre di QGIS e riprova.</translation>
</message>
<message>
<source>The exchange leaves out the batteries of {0}: it overstates the surplus.</source>
<translation>Lo scambio non considera le batterie di {0}: sovrastima l'eccedenza.</translation>
</message>
<message>
<source>The exchange's savings are in {0}, but its default prices are Italian ones in {1}, and nothing is converted. Set {2}.</source>
<translation>I risparmi dello scambio sono in {0}, ma i suoi prezzi predefiniti sono quelli italiani in {1}, e nulla viene convertito. Imposta {2}.</translation>
</message>
<message>
<source>The existing plants of {0} buildings date from {1} or later, but count as there from the start. A later time.start_year would be truer.</source>
<translation>Gli impianti esistenti di {0} edifici risalgono al {1} o dopo, ma contano come presenti dall'inizio. Un time.start_year successivo sarebbe più fedele.</translation>
</message>
<message>
<source>The figures of the {count} sections are in the spreadsheet that comes with this report.</source>
<translation>I valori delle {count} sezioni sono nel foglio di calcolo allegato a questa relazione.</translation>
</message>
<message>
<source>The fit of {scenario}: {fit}</source>
<translation>La calibrazione di {scenario}: {fit}</translation>
</message>
<message>
<source>The fixed wording of this report was translated from English by a language model.</source>
<translation>I testi fissi di questa relazione sono stati tradotti dall'inglese da un modello linguistico.</translation>
</message>
<message>
<source>The flows that the maps show: the totals balanced over every usable link, or over the shortest; or the sum of the 15-minute exchanges. `auto` is `timed` for a study and `spread` for a layer of nodes.</source>
<translation>I flussi mostrati nelle mappe: i totali bilanciati su tutti i collegamenti utili, o sui più corti; oppure la somma degli scambi ogni 15 minuti. `auto` vale `timed` per uno studio e `spread` per un layer di nodi.</translation>
</message>
<message>
<source>The folder {folder} has no wheel of {package} for this computer's Python. Add one and try again.</source>
<translation>La cartella {folder} non ha un wheel di {package} per il Python di questo computer. Aggiungilo e riprova.</translation>
</message>
<message>
<source>The folder {folder} holds no wheels (.whl files).</source>
<translation>La cartella {folder} non contiene wheel (file .whl).</translation>
</message>
<message>
<source>The goal includes a cost of at most {budget}.</source>
<translation>L'obiettivo comprende un costo di al massimo {budget}.</translation>
</message>
<message>
<source>The goal includes adoption by at least {floor} of the poorest fifth.</source>
<translation>L'obiettivo comprende una quota di adottanti di almeno {floor} nel quinto più povero.</translation>
</message>
<message>
<source>The green roof's cost, subsidy and cooling demand are assumed, and its gain in PV output is at the top of what has been measured: give local values.</source>
<translation>Costo, sussidio e domanda di raffrescamento del tetto verde sono ipotizzati, e il suo guadagno di produzione è al massimo di quanto misurato: servono valori locali.</translation>
</message>
<message>
<source>The highest quarter of an hour in the last year, net of the demand of all the section's households.</source>
<translation>Il quarto d'ora più alto dell'ultimo anno, al netto della domanda di tutte le famiglie della sezione.</translation>
</message>
<message>
<source>The households are synthetic: they match the statistics of their section and describe nobody. Step by step each weighs what panels would cost and earn on its own roof, and what its neighbours think.</source>
<translation>Le famiglie sono sintetiche: rispecchiano le statistiche della loro sezione e non descrivono nessuno. Passo dopo passo, ciascuna valuta quanto costerebbero e renderebbero i pannelli sul proprio tetto, e che cosa ne pensano i vicini.</translation>
</message>
<message>
<source>The households fit the census poorly in “{0}”: {1} against {2}. Its counts may contradict one another, or include institutions.</source>
<translation>Le famiglie si accordano male con il censimento in “{0}”: {1} contro {2}. I suoi conteggi possono contraddirsi, o comprendere le convivenze.</translation>
</message>
<message>
<source>The households were fitted to {count} further counts of the census. The largest gap is in “{measure}”: {modelled} against the census's {census}.</source>
<translation>Le famiglie sono state adattate ad altri {count} conteggi del censimento. Lo scarto maggiore è in “{measure}”: {modelled} contro {census} del censimento.</translation>
</message>
<message>
<source>The installer's discount rate.</source>
<translation>Tasso di sconto dell'installatore.</translation>
</message>
<message>
<source>The inverter's nominal efficiency.</source>
<translation>Rendimento nominale dell'inverter.</translation>
</message>
<message>
<source>The irradiation in {0} was read as {1}.</source>
<translation>L'irraggiamento di {0} è stato letto in {1}.</translation>
</message>
<message>
<source>The layer has only totals, so those steps follow an assumed day of homes and solar power.</source>
<translation>Il layer ha solo i totali, quindi quei passi seguono un giorno tipo ipotizzato di abitazioni e fotovoltaico.</translation>
</message>
<message>
<source>The layer {layer} of {file} cannot be read ({cause}). Run the study again.</source>
<translation>Impossibile leggere il layer {layer} di {file} ({cause}). Esegui di nuovo lo studio.</translation>
</message>
<message>
<source>The layer {name} could not be copied for the engine: {cause}</source>
<translation>Impossibile copiare il layer {name} per il motore: {cause}</translation>
</message>
<message>
<source>The layer {name} could not be read. Save your area with Export &gt; Save As, and use that.</source>
<translation>Impossibile leggere il layer {name}. Salva la tua area con Esporta &gt; Salva come, e usa quella.</translation>
</message>
<message>
<source>The layer {name} has edits that are not saved. Save them, so that they count?</source>
<translation>Il layer {name} ha modifiche non salvate. Salvarle, perché se ne tenga conto?</translation>
</message>
<message>
<source>The layer {name} has no features to use. Check its filter and its selection.</source>
<translation>Il layer {name} non ha elementi da usare. Controllane il filtro e la selezione.</translation>
</message>
<message>
<source>The layer {name} is a picture from a map service, not heights. Choose an elevation raster.</source>
<translation>Il layer {name} è un'immagine di un servizio di mappe e non contiene quote. Scegli un raster di quote.</translation>
</message>
<message>
<source>The layer {name} is too large to copy whole. Save your area with Export &gt; Save As, and use that.</source>
<translation>Il layer {name} è troppo grande per copiarlo tutto. Salva la tua area con Esporta &gt; Salva come, e usa quella.</translation>
</message>
<message>
<source>The lead depends most on {setting}: higher values favour {favoured}.</source>
<translation>Il vantaggio dipende soprattutto da {setting}: valori più alti favoriscono {favoured}.</translation>
</message>
<message>
<source>The load on the grid</source>
<translation>Il carico sulla rete</translation>
</message>
<message>
<source>The long side of a module in that layer.</source>
<translation>Il lato lungo di un modulo in quel layer.</translation>
</message>
<message>
<source>The longest gap in irradiance that is filled from the days around it.</source>
<translation>La lacuna più lunga nell'irradianza che viene riempita con i giorni vicini.</translation>
</message>
<message>
<source>The lost opportunity</source>
<translation>L'occasione persa</translation>
</message>
<message>
<source>The map, hubs and savings are those of the 15-minute steps.</source>
<translation>Mappa, hub e risparmi sono quelli dei passi di 15 minuti.</translation>
</message>
<message>
<source>The map, hubs and savings are those of the totals, by the shortest routes.</source>
<translation>Mappa, hub e risparmi sono quelli dei totali, con i percorsi più corti.</translation>
</message>
<message>
<source>The map, hubs and savings are those of the totals, spread over every usable link.</source>
<translation>Mappa, hub e risparmi sono quelli dei totali, ripartiti su tutti i collegamenti utili.</translation>
</message>
<message>
<source>The milieus.</source>
<translation>I milieu.</translation>
</message>
<message>
<source>The model does not reproduce where adoption took place: treat its maps with caution.</source>
<translation>Il modello non riproduce dove è avvenuta l'adozione: le sue mappe vanno lette con cautela.</translation>
</message>
<message>
<source>The model is calibrated on past adoption; read how well it fits before relying on it.</source>
<translation>Il modello è calibrato sull'adozione passata; prima di farvi affidamento, leggere quanto bene la riproduce.</translation>
</message>
<message>
<source>The model is uncalibrated: it compares scenarios and is no forecast.</source>
<translation>Il modello non è calibrato: confronta scenari e non è una previsione.</translation>
</message>
<message>
<source>The model is uncalibrated: rely on the order of the policies, not on these figures.</source>
<translation>Il modello non è calibrato: è affidabile l'ordine delle politiche, non questi valori.</translation>
</message>
<message>
<source>The model is uncalibrated: use it to compare scenarios, not as a forecast. The bands show chance between runs, and leave out the far greater doubt about the settings.</source>
<translation>Il modello non è calibrato: serve a confrontare scenari, non è una previsione. Gli intervalli mostrano la variabilità tra le repliche, e non comprendono l'incertezza, ben maggiore, sui parametri.</translation>
</message>
<message>
<source>The models disagree</source>
<translation>I modelli non concordano</translation>
</message>
<message>
<source>The modules' peak power over the inverter's rating.</source>
<translation>Potenza di picco dei moduli rispetto alla potenza nominale dell'inverter.</translation>
</message>
<message>
<source>The most members of a proposed community. 0: propose none.</source>
<translation>Numero massimo di membri di una comunità proposta. 0: nessuna proposta.</translation>
</message>
<message>
<source>The outlines of the buildings.</source>
<translation>I contorni degli edifici.</translation>
</message>
<message>
<source>The packages cannot be downloaded through a SOCKS proxy. Choose an HTTP proxy under Settings &gt; Options &gt; Network, or install from a folder of wheels.</source>
<translation>I pacchetti non si possono scaricare tramite un proxy SOCKS. Scegli un proxy HTTP in Impostazioni &gt; Opzioni &gt; Rete, oppure installa da una cartella di wheel.</translation>
</message>
<message>
<source>The part of the households' demand that solar power meets, in the last year.</source>
<translation>La parte della domanda delle famiglie coperta dal fotovoltaico, nell'ultimo anno.</translation>
</message>
<message>
<source>The pictures show single buildings and small sections. Check them before you publish them.</source>
<translation>Le immagini mostrano singoli edifici e sezioni piccole. Controllale prima di pubblicarle.</translation>
</message>
<message>
<source>The plants of {0} in {1} are left out, since that year is not over.</source>
<translation>Gli impianti del {0} in {1} sono esclusi, perché quell'anno non è finito.</translation>
</message>
<message>
<source>The potential_kwp of {0} buildings is no longer the sum of their roof planes. The smaller of the two is used: to raise a potential, raise it in both layers.</source>
<translation>Il potential_kwp di {0} edifici non è più la somma delle loro falde. Si usa il minore dei due: per aumentare un potenziale, va aumentato in entrambi i layer.</translation>
</message>
<message>
<source>The premium as a share of that price. With both empty, there is no community solar.</source>
<translation>Il sovrapprezzo come quota di quel prezzo. Se entrambi sono vuoti, non c'è solare di comunità.</translation>
</message>
<message>
<source>The presets are {0}.</source>
<translation>Gli scenari predefiniti sono {0}.</translation>
</message>
<message>
<source>The proxy did not let the download through. Check its address, user and password under Settings &gt; Options &gt; Network and try again, or install from a folder of wheels.</source>
<translation>Il proxy ha bloccato lo scaricamento. Controllane indirizzo, utente e password in Impostazioni &gt; Opzioni &gt; Rete e riprova, oppure installa da una cartella di wheel.</translation>
</message>
<message>
<source>The report is a PDF. Give it a name that ends in .pdf, not {file}.</source>
<translation>La relazione è un PDF. Dalle un nome che termini con .pdf, non {file}.</translation>
</message>
<message>
<source>The report is saved as {file}.</source>
<translation>La relazione è salvata in {file}.</translation>
</message>
<message>
<source>The report's maps could not be stored in {file} ({cause}). Check that the disk has room.</source>
<translation>Impossibile salvare le mappe della relazione in {file} ({cause}). Controlla che ci sia spazio sul disco.</translation>
</message>
<message>
<source>The result is a scenario file with many plausible values. Simulate it, and every band includes that doubt. If you cancel, the same inputs later go on where it stopped.</source>
<translation>Il risultato è un file di scenario con molti valori plausibili. Simulalo, e ogni intervallo comprenderà quell'incertezza. Se annulli, con gli stessi dati riprenderà da dove si è fermato.</translation>
</message>
<message>
<source>The results of {0} date from before the roofs or households were edited. Simulate them again before comparing.</source>
<translation>I risultati di {0} precedono le modifiche a tetti o famiglie. Vanno simulati di nuovo prima di confrontarli.</translation>
</message>
<message>
<source>The room that those modules leave to edges and obstacles.</source>
<translation>Lo spazio che quei moduli lasciano da bordi e ostacoli.</translation>
</message>
<message>
<source>The rules and prices are those of {0} in {1}, but the site is in {2}. Start from {3}, with local prices.</source>
<translation>Le regole e i prezzi sono quelli di un altro paese ({0}, {1}) rispetto al sito ({2}). Conviene partire da {3}, con prezzi locali.</translation>
</message>
<message>
<source>The rules and prices of {0} in {1}, in {2}.</source>
<translation>Regole e prezzi: {0}, {1}, in {2}.</translation>
</message>
<message>
<source>The same inputs, settings and seed ({seed}) give the same figures.</source>
<translation>Gli stessi dati, gli stessi parametri e lo stesso seme ({seed}) danno gli stessi risultati.</translation>
</message>
<message>
<source>The same seed and inputs give the same numbers.</source>
<translation>Lo stesso seme e gli stessi dati danno gli stessi numeri.</translation>
</message>
<message>
<source>The scenario starts in {0}, so the years of {1} before {2} are not used. To use them, set time.start_year={3}, with the prices of that time.</source>
<translation>Lo scenario inizia nel {0}, quindi gli anni di {1} prima del {2} non sono usati. Per usarli, impostare time.start_year={3}, con i prezzi di allora.</translation>
</message>
<message>
<source>The scenario takes the name of this file.</source>
<translation>Lo scenario prende il nome di questo file.</translation>
</message>
<message>
<source>The scenarios compared are {names}.</source>
<translation>Gli scenari confrontati sono {names}.</translation>
</message>
<message>
<source>The settings that were fitted to observed adoption.</source>
<translation>I parametri calibrati sull'adozione osservata.</translation>
</message>
<message>
<source>The shapes of the roofs are assumed, not measured, so that is a rough estimate.</source>
<translation>Le forme dei tetti sono ipotizzate, non misurate: è quindi una stima approssimativa.</translation>
</message>
<message>
<source>The short side of a module in that layer.</source>
<translation>Il lato corto di un modulo in quel layer.</translation>
</message>
<message>
<source>The side of the tiles in which a city is worked. Smaller tiles need less memory.</source>
<translation>Il lato dei riquadri in cui si elabora una città. Riquadri più piccoli richiedono meno memoria.</translation>
</message>
<message>
<source>The simulation starts on 1 January of this year.</source>
<translation>La simulazione inizia il 1º gennaio di quest'anno.</translation>
</message>
<message>
<source>The site is in {0}, but these are Italy's: {1}.</source>
<translation>Il paese del sito è {0}, ma questi dati sono italiani: {1}.</translation>
</message>
<message>
<source>The smallest usable piece of a plane, along the slope.</source>
<translation>La più piccola parte utilizzabile di una falda, lungo la pendenza.</translation>
</message>
<message>
<source>The study cannot run yet. Mend what is marked in red, and check again.</source>
<translation>Lo studio non può ancora partire. Correggi ciò che è segnato in rosso, e ricontrolla.</translation>
</message>
<message>
<source>The study is in {0}, at latitude {1} and longitude {2}, in the time zone {3}. Grid north is {4}° off true north; azimuths are from true north.</source>
<translation>Lo studio è in {0}, a latitudine {1} e longitudine {2}, nel fuso orario {3}. Il nord del reticolo si scosta di {4}° dal nord geografico; gli azimut sono dal nord geografico.</translation>
</message>
<message>
<source>The study {file} was computed by Sunspread {version}, and this report made by Sunspread {reporter}.</source>
<translation>Lo studio {file} è stato calcolato con Sunspread {version}, e questa relazione prodotta con Sunspread {reporter}.</translation>
</message>
<message>
<source>The study's existing plants on {0} buildings date from {1} or later. The fit starts without them, but `simulate` would start with them: simulate on a study with only the plants from before {2}.</source>
<translation>Gli impianti esistenti dello studio su {0} edifici risalgono al {1} o dopo. La calibrazione parte senza di essi, ma `simulate` partirebbe con essi: simulare su uno studio con i soli impianti precedenti al {2}.</translation>
</message>
<message>
<source>The subscribers need {kwp} kWp of community solar, which is on no roof of the study.</source>
<translation>Agli abbonati servono {kwp} kWp di solare di comunità, che non stanno su alcun tetto dello studio.</translation>
</message>
<message>
<source>The sweep leaves out {0} m, which would make over {1} links.</source>
<translation>L'esplorazione tralascia {0} m, che darebbe più di {1} collegamenti.</translation>
</message>
<message>
<source>The tables are saved beside it as a spreadsheet, and the layout as a QGIS project.</source>
<translation>Accanto sono salvati le tabelle, come foglio di calcolo, e il layout, come progetto QGIS.</translation>
</message>
<message>
<source>The time stamps of {0} are in {1}, and were {2} to fit the sun.</source>
<translation>Gli orari di {0} sono in {1}, e sono stati {2} per concordare con il sole.</translation>
</message>
<message>
<source>The time stamps of {0} are in {1}{2}, and agree with the sun.</source>
<translation>Gli orari di {0} sono in {1}{2}, e concordano con il sole.</translation>
</message>
<message>
<source>The time stamps of {0} are taken as UTC{1}, unchecked.</source>
<translation>Gli orari di {0} sono considerati UTC{1}, senza verifica.</translation>
</message>
<message>
<source>The title and the author may have {count} characters each. Shorten them.</source>
<translation>Il titolo e l'autore possono avere {count} caratteri ciascuno. Accorciali.</translation>
</message>
<message>
<source>The trend never takes the cost below this.</source>
<translation>La tendenza non porta mai il costo sotto questo valore.</translation>
</message>
<message>
<source>The types of optimism.</source>
<translation>I tipi di ottimismo.</translation>
</message>
<message>
<source>The typical footprint of {0} covers {1} m², and counts as one building. Check that these are not blocks, parcels or buildings merged into one feature.</source>
<translation>L'impronta tipica di {0} copre {1} m² e conta come un solo edificio. Controlla che non siano isolati, particelle o edifici uniti in un solo elemento.</translation>
</message>
<message>
<source>The utility then bills {revenue} {currency} a year, against {without} {currency} with no solar power.</source>
<translation>Il fornitore fattura allora {revenue} {currency} all'anno, contro {without} {currency} senza fotovoltaico.</translation>
</message>
<message>
<source>The utility's yearly revenue</source>
<translation>I ricavi annui del fornitore</translation>
</message>
<message>
<source>The whole study has fewer than {least} households, and its totals are not withheld.</source>
<translation>L'intero studio ha meno di {least} famiglie, e i suoi totali non sono oscurati.</translation>
</message>
<message>
<source>The work was stopped, because one of its layers was removed.</source>
<translation>Il lavoro è stato interrotto, perché uno dei suoi layer è stato rimosso.</translation>
</message>
<message>
<source>The world's capacity by date, for the trend `experience`.</source>
<translation>La potenza mondiale per data, per la tendenza `experience`.</translation>
</message>
<message>
<source>Their cost per m² over green_cost_per_m2.</source>
<translation>Il loro costo per m² rispetto a green_cost_per_m2.</translation>
</message>
<message>
<source>Their figures are left out of the maps, tables, atlas and workbook. 0 shows all.</source>
<translation>I loro valori sono omessi da mappe, tabelle, atlante e foglio di calcolo. 0 le mostra tutte.</translation>
</message>
<message>
<source>Their output in a year</source>
<translation>Loro produzione annua</translation>
</message>
<message>
<source>Theory of how a household decides.</source>
<translation>Teoria di come decide una famiglia.</translation>
</message>
<message>
<source>There are no warnings.</source>
<translation>Non ci sono avvertenze.</translation>
</message>
<message>
<source>There at the start (kWp)</source>
<translation>Presente all'inizio (kWp)</translation>
</message>
<message>
<source>There is no build of {package} for this computer's Python. Let Sunspread download a Python.</source>
<translation>Non esiste una versione di {package} per il Python di questo computer. Lascia che Sunspread scarichi un Python.</translation>
</message>
<message>
<source>There was no census: the households are estimated from floor space.</source>
<translation>Non c'era un censimento: le famiglie sono stimate dalla superficie dei piani.</translation>
</message>
<message>
<source>There were none.</source>
<translation>Non ce ne sono.</translation>
</message>
<message>
<source>These figures are estimates for planning. They show where a closer survey would pay, and do not take its place: the strength of a roof, its owners' wishes and the grid's limits are unknown to them.</source>
<translation>Questi valori sono stime per la pianificazione. Indicano dove converrebbe un rilievo più accurato, e non lo sostituiscono: ignorano la portanza dei tetti, la volontà dei proprietari e i limiti della rete.</translation>
</message>
<message>
<source>These indices may be off by up to {margin} points. Four times the samples would halve that.</source>
<translation>Questi indici possono sbagliare fino a {margin} punti. Quadruplicando i campioni l'errore si dimezzerebbe.</translation>
</message>
<message>
<source>These scenarios ran on different roofs or households. Run them again before comparing them.</source>
<translation>Questi scenari sono stati simulati su tetti o famiglie diversi. Vanno simulati di nuovo prima di confrontarli.</translation>
</message>
<message>
<source>They may be used</source>
<translation>Si possono usare</translation>
</message>
<message>
<source>They may not be used</source>
<translation>Non si possono usare</translation>
</message>
<message>
<source>This district is synthetic: it is no real place, and its results describe none.</source>
<translation>Questo quartiere è sintetico: non è un luogo reale, e i suoi risultati non ne descrivono alcuno.</translation>
</message>
<message>
<source>This is the outlook of 2013, in which the fifth scheme goes on. The rates are those for 1 to 3 kWp, used for every size; some could not be confirmed.</source>
<translation>È la prospettiva del 2013, in cui il quinto Conto Energia prosegue. Le tariffe sono quelle da 1 a 3 kWp, usate per ogni taglia; alcune non si sono potute confermare.</translation>
</message>
<message>
<source>This section</source>
<translation>Questa sezione</translation>
</message>
<message>
<source>This study follows {households} households as they decide whether to put solar panels on their roofs. The roofs that can take part have room for {potential}.</source>
<translation>Questo studio segue {households} famiglie mentre decidono se installare pannelli fotovoltaici sul proprio tetto. I tetti che possono partecipare possono ospitare {potential}.</translation>
</message>
<message>
<source>This text is in English.</source>
<translation>Questo testo è in italiano.</translation>
</message>
<message>
<source>This version of Sunspread needs newer packages than its engine has.</source>
<translation>Questa versione di Sunspread richiede pacchetti più recenti di quelli del suo motore.</translation>
</message>
<message>
<source>Tick at least one scenario.</source>
<translation>Spunta almeno uno scenario.</translation>
</message>
<message>
<source>Tick the scenarios to run. The first one ticked is the baseline for the others.</source>
<translation>Spunta gli scenari da simulare. Il primo spuntato è il riferimento per gli altri.</translation>
</message>
<message>
<source>Tilt (°)</source>
<translation>Inclinazione (°)</translation>
</message>
<message>
<source>Tilt of the racks on flat planes. They face the equator.</source>
<translation>Inclinazione dei cavalletti sui tetti piani. Sono rivolti verso l'equatore.</translation>
</message>
<message>
<source>Time zone of the households' clocks, such as Europe/Rome. Empty: found on the map.</source>
<translation>Fuso orario delle famiglie, ad esempio Europe/Rome. Vuoto: ricavato dalla mappa.</translation>
</message>
<message>
<source>Time-of-use bands of the retail price.</source>
<translation>Fasce orarie del prezzo al dettaglio.</translation>
</message>
<message>
<source>Time-use diaries to fit the activity model to. Empty: assumed routines.</source>
<translation>Diari di uso del tempo a cui adattare il modello delle attività. Vuoto: abitudini ipotizzate.</translation>
</message>
<message>
<source>Times a year that it reaches the average household.</source>
<translation>Volte all'anno in cui raggiunge la famiglia media.</translation>
</message>
<message>
<source>Times that a household hears a contact.</source>
<translation>Volte in cui una famiglia ascolta un contatto.</translation>
</message>
<message>
<source>Title</source>
<translation>Titolo</translation>
</message>
<message>
<source>To</source>
<translation>A</translation>
</message>
<message>
<source>To allow the download, tick “Download Python” (DOWNLOAD_PYTHON) and run again.</source>
<translation>Per consentire lo scaricamento, spunta “Scarica Python” (DOWNLOAD_PYTHON) ed esegui di nuovo.</translation>
</message>
<message>
<source>To build</source>
<translation>Da installare</translation>
</message>
<message>
<source>To build (kWp)</source>
<translation>Da installare (kWp)</translation>
</message>
<message>
<source>To compare the decision models, tick a single scenario.</source>
<translation>Per confrontare i modelli decisionali, spunta un solo scenario.</translation>
</message>
<message>
<source>Told</source>
<translation>Told</translation>
</message>
<message>
<source>Tolerant progressives</source>
<translation>Progressisti tolleranti</translation>
</message>
<message>
<source>Tonnes a year</source>
<translation>Tonnellate all'anno</translation>
</message>
<message>
<source>Topic</source>
<translation>Argomento</translation>
</message>
<message>
<source>Trade-off curve</source>
<translation>Curva dei compromessi</translation>
</message>
<message>
<source>Traditional conservatives</source>
<translation>Tradizionalisti conservatori</translation>
</message>
<message>
<source>Traditional provincial households</source>
<translation>Famiglie tradizionali della provincia</translation>
</message>
<message>
<source>Tree heights</source>
<translation>Altezze degli alberi</translation>
</message>
<message>
<source>Tries combinations of the levers that you control, and finds the cheapest that reaches a &lt;b&gt;target&lt;/b&gt;, or the one that does most within a &lt;b&gt;budget&lt;/b&gt;. Fresh runs confirm the winners.</source>
<translation>Prova combinazioni delle leve che controlli, e trova la meno costosa che raggiunge un &lt;b&gt;obiettivo&lt;/b&gt;, o quella che ottiene di più entro un &lt;b&gt;bilancio&lt;/b&gt;. Nuove repliche confermano le migliori.</translation>
</message>
<message>
<source>Trust in the roof shape</source>
<translation>Affidabilità della forma del tetto</translation>
</message>
<message>
<source>Trust in the roof shapes (`roof_trust`): {0}.</source>
<translation>Affidabilità delle forme dei tetti (`roof_trust`): {0}.</translation>
</message>
<message>
<source>Try again</source>
<translation>Riprova</translation>
</message>
<message>
<source>Try the demo</source>
<translation>Prova la demo</translation>
</message>
<message>
<source>Turnkey cost at the start. A table by date is interpolated, and the trend goes on from its end.</source>
<translation>Costo chiavi in mano all'inizio. Una tabella per date è interpolata, e la tendenza prosegue dalla sua fine.</translation>
</message>
<message>
<source>Two-letter code of the country whose rules and prices these are. Empty: none.</source>
<translation>Codice di due lettere del paese a cui si riferiscono regole e prezzi. Vuoto: nessuno.</translation>
</message>
<message>
<source>Two-letter code of the country, such as IT. Empty: that of the time zone.</source>
<translation>Codice di due lettere del paese, ad esempio IT. Vuoto: quello del fuso orario.</translation>
</message>
<message>
<source>Type a number, with no unit and no mark between the thousands.</source>
<translation>Scrivi un numero, senza unità e senza separatore delle migliaia.</translation>
</message>
<message>
<source>Type a whole number.</source>
<translation>Scrivi un numero intero.</translation>
</message>
<message>
<source>Type a year, or a date such as 2027-07 or 2027-07-01.</source>
<translation>Scrivi un anno, o una data come 2027-07 o 2027-07-01.</translation>
</message>
<message>
<source>Typical days</source>
<translation>Giorni tipo</translation>
</message>
<message>
<source>Uncalibrated: this compares scenarios, and is not a forecast.</source>
<translation>Non calibrato: confronta scenari, e non è una previsione.</translation>
</message>
<message>
<source>Unchanged</source>
<translation>Senza modifiche</translation>
</message>
<message>
<source>Unchanged, {scenario} reaches {share_before} at a cost of {cost_before}.</source>
<translation>Senza modifiche, {scenario} arriva a {share_before} con un costo di {cost_before}.</translation>
</message>
<message>
<source>Under the same policy and prices, the {models} decision models end between {low} % of the potential ({lowest}) and {high} % ({highest}).</source>
<translation>Con la stessa politica e gli stessi prezzi, i {models} modelli decisionali terminano tra {low} % del potenziale ({lowest}) e {high} % ({highest}).</translation>
</message>
<message>
<source>Under {amount}</source>
<translation>Meno di {amount}</translation>
</message>
<message>
<source>Under {scenario}, the average household of the poorest fifth gains {poorest} in the last year, and that of the richest {richest}.</source>
<translation>Con {scenario}, nell'ultimo anno la famiglia media del quinto più povero guadagna {poorest}, e quella del più ricco {richest}.</translation>
</message>
<message>
<source>Under {scenario}, the {measure} in {year} depends most on {setting}: it is {at_low} at {low} and {at_high} at {high}, against {unchanged} with nothing changed (means of {runs} runs).</source>
<translation>Con {scenario}, il risultato ({measure} nel {year}) dipende soprattutto da {setting}: vale {at_low} con {low} e {at_high} con {high}, contro {unchanged} senza modifiche (medie di {runs} repliche).</translation>
</message>
<message>
<source>Under {scenario}, the {measure} in {year} is {unchanged} with nothing changed (means of {runs} runs). These runs cannot tell which of {settings} moves it most; more runs may.</source>
<translation>Con {scenario}, il risultato ({measure} nel {year}) vale {unchanged} senza modifiche (medie di {runs} repliche). Queste repliche non distinguono quale tra {settings} lo influenzi di più; più repliche potrebbero chiarirlo.</translation>
</message>
<message>
<source>Under {scenario}, {adopters} households have solar power by the end of {year}, and {installed} stand on the roofs: {share} of the potential. Public support comes to {spending}.</source>
<translation>Con {scenario}, alla fine del {year} hanno il fotovoltaico {adopters} famiglie, e sui tetti sono installati {installed} ({share} del potenziale). Il sostegno pubblico ammonta a {spending}.</translation>
</message>
<message>
<source>Unit</source>
<translation>Unità</translation>
</message>
<message>
<source>Unit of the DSM's heights, and of terrain and canopy files that state none. With auto: the unit that the file states, else that of its CRS, else metres.</source>
<translation>Unità delle quote del DSM, e dei file di terreno e alberi che non ne indicano una. Con auto: l'unità indicata dal file, altrimenti quella del suo SR, altrimenti metri.</translation>
</message>
<message>
<source>Unit of the height field where a value names none. With auto: that of the footprints' CRS, else metres.</source>
<translation>Unità del campo delle altezze, dove un valore non la indica. Con auto: quella del SR delle sagome, altrimenti metri.</translation>
</message>
<message>
<source>United States</source>
<translation>Stati Uniti</translation>
</message>
<message>
<source>Unknown</source>
<translation>Sconosciuto</translation>
</message>
<message>
<source>Unmatched keys in {0}: {1}.</source>
<translation>Chiavi senza corrispondenza in {0}: {1}.</translation>
</message>
<message>
<source>Unpacking the packages</source>
<translation>Estrazione dei pacchetti</translation>
</message>
<message>
<source>Untapped potential</source>
<translation>Potenziale non sfruttato</translation>
</message>
<message>
<source>Untapped potential (kWp)</source>
<translation>Potenziale non sfruttato (kWp)</translation>
</message>
<message>
<source>Untapped potential by its main cause</source>
<translation>Potenziale non sfruttato per causa principale</translation>
</message>
<message>
<source>Until it is calibrated on local data, the result compares policies with each other. It is not a forecast.</source>
<translation>Finché non è calibrato su dati locali, il risultato confronta le politiche tra loro. Non è una previsione.</translation>
</message>
<message>
<source>Upgrade</source>
<translation>Aggiorna</translation>
</message>
<message>
<source>Usable area (m²)</source>
<translation>Superficie utilizzabile (m²)</translation>
</message>
<message>
<source>Usable capacity for each kWp of PV. 0: no batteries.</source>
<translation>Capacità utile per ogni kWp di fotovoltaico. 0: nessuna batteria.</translation>
</message>
<message>
<source>Usable m²</source>
<translation>m² utili</translation>
</message>
<message>
<source>Usable roof</source>
<translation>Tetto utilizzabile</translation>
</message>
<message>
<source>Usable roofs</source>
<translation>Tetti utilizzabili</translation>
</message>
<message>
<source>Use</source>
<translation>Uso</translation>
</message>
<message>
<source>Use an existing Python</source>
<translation>Usa un Python esistente</translation>
</message>
<message>
<source>Uses are from the field {0}: {1}; {2} unknown.</source>
<translation>Le destinazioni d'uso vengono dal campo {0}: {1}; ignote: {2}.</translation>
</message>
<message>
<source>Using {python}</source>
<translation>In uso: {python}</translation>
</message>
<message>
<source>Value</source>
<translation>Valore</translation>
</message>
<message>
<source>Value axis</source>
<translation>Asse dei valori</translation>
</message>
<message>
<source>Value, high</source>
<translation>Valore, massimo</translation>
</message>
<message>
<source>Value, low</source>
<translation>Valore, minimo</translation>
</message>
<message>
<source>Values</source>
<translation>Valori</translation>
</message>
<message>
<source>Variation of the effect</source>
<translation>Variazione dell'effetto</translation>
</message>
<message>
<source>Varying the assumed settings</source>
<translation>Variazione dei parametri ipotizzati</translation>
</message>
<message>
<source>Verdict</source>
<translation>Giudizio</translation>
</message>
<message>
<source>Very conservative</source>
<translation>Molto prudente</translation>
</message>
<message>
<source>Very optimistic</source>
<translation>Molto ottimista</translation>
</message>
<message>
<source>Virtual sharing lowers no bill, and sharing.premium is empty: shared energy earns next to nothing.</source>
<translation>La condivisione virtuale non riduce le bollette, e sharing.premium è vuoto: l'energia condivisa non rende quasi nulla.</translation>
</message>
<message>
<source>Volpe, PhD thesis, University of Catania</source>
<translation>Volpe, tesi di dottorato, Università di Catania</translation>
</message>
<message>
<source>Wait for the work in hand to end, or cancel it.</source>
<translation>Attendi la fine del lavoro in corso, o annullalo.</translation>
</message>
<message>
<source>Warning</source>
<translation>Avvertenza</translation>
</message>
<message>
<source>Warnings</source>
<translation>Avvertenze</translation>
</message>
<message>
<source>Warnings ({count}) and notes</source>
<translation>Avvertenze ({count}) e note</translation>
</message>
<message>
<source>Warnings about the data and the assumptions</source>
<translation>Avvertenze sui dati e sulle ipotesi</translation>
</message>
<message>
<source>Warnings: {count}.</source>
<translation>Avvertenze: {count}.</translation>
</message>
<message>
<source>Weather</source>
<translation>Meteo</translation>
</message>
<message>
<source>Weather (*.epw *.csv *.json *.txt *.xlsx)</source>
<translation>Meteo (*.epw *.csv *.json *.txt *.xlsx)</translation>
</message>
<message>
<source>Weather file. Empty: the study's own year.</source>
<translation>File meteo. Vuoto: l'anno dello studio.</translation>
</message>
<message>
<source>Weather from {0}, and a mean of {1} °C.</source>
<translation>Meteo da {0}, e una media di {1} °C.</translation>
</message>
<message>
<source>Weather year</source>
<translation>Anno meteorologico</translation>
</message>
<message>
<source>Weather year (a file, or the word pvgis)</source>
<translation>Anno meteorologico (un file, o la parola pvgis)</translation>
</message>
<message>
<source>Weight of intention against perceived control.</source>
<translation>Peso dell'intenzione rispetto al controllo percepito.</translation>
</message>
<message>
<source>Weight of social pressure against innovativeness.</source>
<translation>Peso della pressione sociale rispetto alla propensione a innovare.</translation>
</message>
<message>
<source>Weighted utility</source>
<translation>Utilità ponderata</translation>
</message>
<message>
<source>What Sunspread understood</source>
<translation>Che cosa ha capito Sunspread</translation>
</message>
<message>
<source>What a new plant is worth to a household</source>
<translation>Quanto vale un nuovo impianto per una famiglia</translation>
</message>
<message>
<source>What a subscriber to community solar pays above the retail price of the day, both fixed for good. Empty: premium_share counts.</source>
<translation>Quanto un abbonato al solare di comunità paga oltre il prezzo al dettaglio del momento, entrambi fissati per sempre. Vuoto: conta premium_share.</translation>
</message>
<message>
<source>What causes the spread (Sobol)</source>
<translation>Che cosa causa la dispersione (Sobol)</translation>
</message>
<message>
<source>What counts as cost</source>
<translation>Che cosa conta come costo</translation>
</message>
<message>
<source>What holds households back</source>
<translation>Che cosa frena le famiglie</translation>
</message>
<message>
<source>What it costs the public.</source>
<translation>Quanto costa al pubblico.</translation>
</message>
<message>
<source>What makes two households alike, in equal parts.</source>
<translation>Che cosa rende simili due famiglie, in parti uguali.</translation>
</message>
<message>
<source>What matters most</source>
<translation>Ciò che conta di più</translation>
</message>
<message>
<source>What public money buys</source>
<translation>Che cosa si ottiene con il denaro pubblico</translation>
</message>
<message>
<source>What stands in the way</source>
<translation>Gli ostacoli</translation>
</message>
<message>
<source>What the policies cost, and who gains</source>
<translation>Quanto costano le politiche, e chi ci guadagna</translation>
</message>
<message>
<source>What the utility is made of</source>
<translation>Di che cosa è fatta l'utilità</translation>
</message>
<message>
<source>What to check before relying on the scenario. Shown with its results.</source>
<translation>Che cosa controllare prima di affidarsi allo scenario. Compare con i suoi risultati.</translation>
</message>
<message>
<source>Where</source>
<translation>Dove</translation>
</message>
<message>
<source>Where the decision models agree</source>
<translation>Dove i modelli decisionali concordano</translation>
</message>
<message>
<source>Where the fit was made: west, south, east and north, in degrees. Elsewhere the scenario is uncalibrated.</source>
<translation>Dove è stata fatta la calibrazione: ovest, sud, est e nord, in gradi. Altrove lo scenario non è calibrato.</translation>
</message>
<message>
<source>Where the models agree</source>
<translation>Dove i modelli concordano</translation>
</message>
<message>
<source>Where the net cost is this many years of savings, the chance of affording a plant is the household's affordability factor; it rises as the years fall. Empty: that factor, every month.</source>
<translation>Se il costo netto equivale a questi anni di risparmi, la probabilità di potersi permettere un impianto è il fattore di accessibilità della famiglia; cresce al calare degli anni. Vuoto: quel fattore, ogni mese.</translation>
</message>
<message>
<source>Where the section lies</source>
<translation>Dove si trova la sezione</translation>
</message>
<message>
<source>Where the sections' counts come as a separate table, as Istat's do.</source>
<translation>Se i conteggi delle sezioni sono in una tabella separata, come quelli dell'Istat.</translation>
</message>
<message>
<source>Whether upkeep follows each year's cost of a new plant, or the cost paid.</source>
<translation>Se la manutenzione segue il costo di un impianto nuovo di ogni anno, o il costo pagato.</translation>
</message>
<message>
<source>Who adopts</source>
<translation>Chi adotta</translation>
</message>
<message>
<source>Who adopts, and when</source>
<translation>Chi adotta, e quando</translation>
</message>
<message>
<source>Who decides on a shared roof: one vote an owner, one a household, or owners by their demand.</source>
<translation>Chi decide su un tetto comune: un voto per proprietario, uno per famiglia, o i proprietari in base alla domanda.</translation>
</message>
<message>
<source>Who gains</source>
<translation>Chi ci guadagna</translation>
</message>
<message>
<source>Who gets the grants</source>
<translation>Chi riceve i contributi</translation>
</message>
<message>
<source>Who subscribes</source>
<translation>Chi si abbona</translation>
</message>
<message>
<source>Who, and when</source>
<translation>Chi, e quando</translation>
</message>
<message>
<source>Why unusable</source>
<translation>Perché non utilizzabile</translation>
</message>
<message>
<source>Willing, but outvoted</source>
<translation>Favorevole, ma in minoranza</translation>
</message>
<message>
<source>With all settings moving (Morris's screening), the strongest under {scenario} is {settings}.</source>
<translation>Variando tutti i parametri (metodo di Morris), il più influente con {scenario} è {settings}.</translation>
</message>
<message>
<source>With auto, the report is in the language of QGIS.</source>
<translation>Con auto, la relazione è nella lingua di QGIS.</translation>
</message>
<message>
<source>With every plant, or only where it raises the NPV.</source>
<translation>Con ogni impianto, o solo dove aumenta il VAN.</translation>
</message>
<message>
<source>With interactions</source>
<translation>Con le interazioni</translation>
</message>
<message>
<source>With no policy chosen, two are compared: &lt;b&gt;one-to-one&lt;/b&gt;, where each household has its own part of the roof, and &lt;b&gt;one-to-many&lt;/b&gt;, where a building's owners share one plant. Both have Italy's rules and prices of 2019.</source>
<translation>Se non scegli una politica, se ne confrontano due: &lt;b&gt;one-to-one&lt;/b&gt;, in cui ogni famiglia ha la sua parte di tetto, e &lt;b&gt;one-to-many&lt;/b&gt;, in cui i proprietari di un edificio condividono un impianto. Entrambe hanno le regole e i prezzi italiani del 2019.</translation>
</message>
<message>
<source>With no scenario: what is built</source>
<translation>Senza scenario: che cosa è installato</translation>
</message>
<message>
<source>With no solar power</source>
<translation>Senza fotovoltaico</translation>
</message>
<message>
<source>With no study: points</source>
<translation>Senza studio: punti</translation>
</message>
<message>
<source>With no surface model: field of building heights</source>
<translation>Senza modello di superficie: campo delle altezze degli edifici</translation>
</message>
<message>
<source>Withheld</source>
<translation>Oscurato</translation>
</message>
<message>
<source>Withheld for privacy</source>
<translation>Oscurato per riservatezza</translation>
</message>
<message>
<source>Withhold sections with fewer households than</source>
<translation>Oscura le sezioni con meno famiglie di</translation>
</message>
<message>
<source>Within {points} points</source>
<translation>Entro {points} punti</translation>
</message>
<message>
<source>Without a DSM: the share of a sunlit roof taken as usable, for the slopes and clutter that cannot be seen.</source>
<translation>Senza DSM: la quota di un tetto soleggiato considerata utilizzabile, per le pendenze e gli ingombri che non si vedono.</translation>
</message>
<message>
<source>Working class</source>
<translation>Classe operaia</translation>
</message>
<message>
<source>Would also add shared energy</source>
<translation>Altri che aggiungono energia condivisa</translation>
</message>
<message>
<source>Write each &lt;b&gt;lever&lt;/b&gt; with its range, as policy.grant_share=0:0.6, or with its values, as sharing.mode=individual,one-meter.</source>
<translation>Scrivi ogni &lt;b&gt;leva&lt;/b&gt; con il suo intervallo, come policy.grant_share=0:0.6, o con i suoi valori, come sharing.mode=individual,one-meter.</translation>
</message>
<message>
<source>Write the report</source>
<translation>Scrivi la relazione</translation>
</message>
<message>
<source>Writes a PDF that is ready to sign: a summary, maps, curves, what each policy costs and who gains, the assumptions with their sources, and the warnings.</source>
<translation>Scrive un PDF pronto da firmare: sintesi, mappe, curve, quanto costa ogni politica e chi ci guadagna, le ipotesi con le loro fonti, e le avvertenze.</translation>
</message>
<message>
<source>Writes footprints, a surface model, census sections and a weather year for a synthetic district in the style of Turin. It is not a real place. Give the four files to “Run a whole study”.</source>
<translation>Scrive sagome, modello di superficie, sezioni di censimento e anno meteorologico di un quartiere sintetico in stile torinese. Non è un luogo reale. Passa i quattro file a “Esegui uno studio completo”.</translation>
</message>
<message>
<source>Writes into a folder every map of a study as a PNG picture with its legend, each scenario's timeline as an animated GIF for slides, and a QGIS project with all the maps, which opens without the plugin.</source>
<translation>Scrive in una cartella ogni mappa di uno studio come immagine PNG con legenda, l'evoluzione di ogni scenario come GIF animata per le presentazioni, e un progetto QGIS con tutte le mappe, che si apre senza il plugin.</translation>
</message>
<message>
<source>Writing the report</source>
<translation>Scrittura della relazione</translation>
</message>
<message>
<source>Writing the results</source>
<translation>Scrittura dei risultati</translation>
</message>
<message>
<source>Year</source>
<translation>Anno</translation>
</message>
<message>
<source>Year built</source>
<translation>Anno di installazione</translation>
</message>
<message>
<source>Year in which they are built.</source>
<translation>Anno in cui sono realizzati.</translation>
</message>
<message>
<source>Year of adoption</source>
<translation>Anno di adozione</translation>
</message>
<message>
<source>Year of grid parity</source>
<translation>Anno della parità di rete</translation>
</message>
<message>
<source>Year of the assumptions</source>
<translation>Anno delle ipotesi</translation>
</message>
<message>
<source>Year of the scenario (else its last)</source>
<translation>Anno dello scenario (altrimenti l'ultimo)</translation>
</message>
<message>
<source>Year of those rules and prices.</source>
<translation>Anno di quelle regole e di quei prezzi.</translation>
</message>
<message>
<source>Yearly chance that a contact is replaced.</source>
<translation>Probabilità annua che un contatto sia sostituito.</translation>
</message>
<message>
<source>Yearly change in the number of households that decide. The study's are those of the fullest year.</source>
<translation>Variazione annua del numero di famiglie che decidono. Quelle dello studio sono dell'anno in cui sono di più.</translation>
</message>
<message>
<source>Yearly cut of the rates for new plants, from the start.</source>
<translation>Riduzione annua delle tariffe per i nuovi impianti, dall'inizio.</translation>
</message>
<message>
<source>Yearly demand is assumed from size and income: {0} kWh for one person of average income, without electric heating or cars. Give the local mean with demand.mean_kwh.</source>
<translation>La domanda annua è ipotizzata da dimensione e reddito: {0} kWh per una persona di reddito medio, senza riscaldamento né auto elettrici. La media locale si indica con demand.mean_kwh.</translation>
</message>
<message>
<source>Yearly discount rate.</source>
<translation>Tasso di sconto annuo.</translation>
</message>
<message>
<source>Yearly fall of that cost.</source>
<translation>Calo annuo di quel costo.</translation>
</message>
<message>
<source>Yearly fall of the cost, under the trend `rate`.</source>
<translation>Calo annuo del costo, con la tendenza `rate`.</translation>
</message>
<message>
<source>Yearly fee per kWp while it is paid.</source>
<translation>Canone annuo per kWp finché è pagata.</translation>
</message>
<message>
<source>Yearly fee per plant while it is paid.</source>
<translation>Canone annuo per impianto finché è pagata.</translation>
</message>
<message>
<source>Yearly growth of the market price, above inflation.</source>
<translation>Crescita annua del prezzo di mercato, oltre l'inflazione.</translation>
</message>
<message>
<source>Yearly growth of the retail price, above inflation.</source>
<translation>Crescita annua del prezzo al dettaglio, oltre l'inflazione.</translation>
</message>
<message>
<source>Yearly interest that the borrower pays.</source>
<translation>Interesse annuo pagato dal debitore.</translation>
</message>
<message>
<source>Yearly irradiation of the roofs (kWh/m²)</source>
<translation>Irraggiamento annuo dei tetti (kWh/m²)</translation>
</message>
<message>
<source>Yearly loss of output.</source>
<translation>Perdita annua di produzione.</translation>
</message>
<message>
<source>Yearly number in a household that a campaign reaches.</source>
<translation>Numero annuo in una famiglia raggiunta da una campagna.</translation>
</message>
<message>
<source>Yearly output of the community's plant. Empty: the mean of the roofs.</source>
<translation>Produzione annua dell'impianto di comunità. Vuoto: la media dei tetti.</translation>
</message>
<message>
<source>Yearly savings per household</source>
<translation>Risparmi annui per famiglia</translation>
</message>
<message>
<source>Yearly upkeep, as a share of the plant's cost.</source>
<translation>Manutenzione annua, come quota del costo dell'impianto.</translation>
</message>
<message>
<source>Years</source>
<translation>Anni</translation>
</message>
<message>
<source>Years of equal repayments.</source>
<translation>Anni di rate costanti.</translation>
</message>
<message>
<source>Years over which it returns.</source>
<translation>Anni in cui viene restituita.</translation>
</message>
<message>
<source>Years to hold back</source>
<translation>Anni da tenere da parte</translation>
</message>
<message>
<source>Years to simulate.</source>
<translation>Anni da simulare.</translation>
</message>
<message>
<source>Years until it is replaced, at that year's cost.</source>
<translation>Anni prima della sostituzione, al costo di quell'anno.</translation>
</message>
<message>
<source>Yield (kWh/kWp a year)</source>
<translation>Resa (kWh/kWp all'anno)</translation>
</message>
<message>
<source>You get the best policies as scenario files, ready to simulate, and the curve of adoption against cost. If you cancel, the same inputs later go on where it stopped.</source>
<translation>Ottieni le politiche migliori come file di scenario, pronti da simulare, e la curva dell'adozione rispetto al costo. Se annulli, con gli stessi dati riprenderà da dove si è fermato.</translation>
</message>
<message>
<source>You need &lt;b&gt;building footprints&lt;/b&gt;, a &lt;b&gt;weather year&lt;/b&gt;, and either a &lt;b&gt;surface model&lt;/b&gt; or a field of building heights. &lt;b&gt;Census sections&lt;/b&gt; make the households realistic; without them, they are estimated from floor space.</source>
<translation>Servono le &lt;b&gt;sagome degli edifici&lt;/b&gt;, un &lt;b&gt;anno meteorologico&lt;/b&gt;, e un &lt;b&gt;modello di superficie&lt;/b&gt; oppure un campo con le altezze degli edifici. Le &lt;b&gt;sezioni di censimento&lt;/b&gt; rendono realistiche le famiglie; senza, sono stimate dalla superficie dei piani.</translation>
</message>
<message>
<source>Young blue-collars</source>
<translation>Giovani blue-collar</translation>
</message>
<message>
<source>Your own data</source>
<translation>I tuoi dati</translation>
</message>
<message>
<source>a list: a; b</source>
<translation>un elenco: a; b</translation>
</message>
<message>
<source>a placeholder, 2026</source>
<translation>valore provvisorio, 2026</translation>
</message>
<message>
<source>a placeholder, 2026; its fall is assumed</source>
<translation>valore provvisorio, 2026; il suo calo è ipotizzato</translation>
</message>
<message>
<source>about {0} tenants (households.tenant_share)</source>
<translation>circa {0} di inquilini (households.tenant_share)</translation>
</message>
<message>
<source>as a cautious projection, as far as the fit to past years supports it and the rules hold;</source>
<translation>come proiezione prudente, per quanto lo consente l'accordo con gli anni passati e finché valgono le regole;</translation>
</message>
<message>
<source>as a forecast of how much will be built, or by when, unless the scenario is calibrated;</source>
<translation>come previsione di quanto sarà installato, o entro quando, se lo scenario non è calibrato;</translation>
</message>
<message>
<source>as a promise: past adoption says little about a policy that has never been tried;</source>
<translation>come una promessa: l'adozione passata dice poco su una politica mai sperimentata;</translation>
</message>
<message>
<source>assumed</source>
<translation>ipotesi</translation>
</message>
<message>
<source>assumed for 2006</source>
<translation>ipotesi per il 2006</translation>
</message>
<message>
<source>assumed for 2006; its growth from Palmer et al. 2015</source>
<translation>ipotesi per il 2006; la crescita da Palmer et al. 2015</translation>
</message>
<message>
<source>assumed for 2019, as is the subsidy</source>
<translation>ipotesi per il 2019, come il sussidio</translation>
</message>
<message>
<source>assumed for 2019; Mittal et al. 2017 try 0.08 to 0.12 USD on a price that grows by 4 % a year</source>
<translation>ipotesi per il 2019; Mittal et al. 2017 provano da 0,08 a 0,12 USD su un prezzo che cresce del 4 % all'anno</translation>
</message>
<message>
<source>assumed for 2026</source>
<translation>ipotesi per il 2026</translation>
</message>
<message>
<source>assumed for 2026, in the hours of sun</source>
<translation>ipotesi per il 2026, nelle ore di sole</translation>
</message>
<message>
<source>assumed for 2026, the part of the bill that a kWh saves</source>
<translation>ipotesi per il 2026, la parte della bolletta che un kWh fa risparmiare</translation>
</message>
<message>
<source>assumed for 2026, with its fall, its floor and its change with size</source>
<translation>ipotesi per il 2026, con il suo calo, il suo minimo e la variazione con la taglia</translation>
</message>
<message>
<source>assumed to reach a tenth of the households each year, at no cost; that of Ramshani et al. 2020 reaches all</source>
<translation>si ipotizza che raggiunga ogni anno un decimo delle famiglie, senza costi; quella di Ramshani et al. 2020 le raggiunge tutte</translation>
</message>
<message>
<source>assumed: fitted to the case study of Schiera et al. 2019</source>
<translation>ipotesi: adattata al caso di studio di Schiera et al. 2019</translation>
</message>
<message>
<source>assumed: fitted to the case study of Schiera et al. 2019, within its 1,340–1,730 €</source>
<translation>ipotesi: adattata al caso di studio di Schiera et al. 2019, entro i suoi 1.340–1.730 €</translation>
</message>
<message>
<source>assumed; Ramshani et al. 2020 do not discount</source>
<translation>ipotesi; Ramshani et al. 2020 non attualizzano</translation>
</message>
<message>
<source>assumed; the figure is that of the first prices in Mittal et al. 2017</source>
<translation>ipotesi; il valore è quello dei primi prezzi di Mittal et al. 2017</translation>
</message>
<message>
<source>at least {low}</source>
<translation>almeno {low}</translation>
</message>
<message>
<source>at most {high}</source>
<translation>al massimo {high}</translation>
</message>
<message>
<source>battery.bought has no effect, because battery.kwh_per_kwp is 0. Give the size that is on offer.</source>
<translation>battery.bought non ha effetto, perché battery.kwh_per_kwp è 0. Indicare la taglia offerta.</translation>
</message>
<message>
<source>behaviour.threshold is {0}, which belongs to the model {1}. That of {2} is {3}: set it, unless this is meant.</source>
<translation>behaviour.threshold è {0}, che appartiene al modello {1}. Quella di {2} è {3}: va impostata, se non è voluto.</translation>
</message>
<message>
<source>buildings</source>
<translation>edifici</translation>
</message>
<message>
<source>calibrated</source>
<translation>calibrato</translation>
</message>
<message>
<source>closed to plants started after 29 May 2025 (secondary sources, December 2026)</source>
<translation>chiuso agli impianti avviati dopo il 29 maggio 2025 (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>daily habits (demand.diaries)</source>
<translation>abitudini quotidiane (demand.diaries)</translation>
</message>
<message>
<source>dates, fees, the 5 % bonus and the half-yearly cuts of 10 % and then 15 % from Palmer et al. 2015, who pay the fifth scheme on top of the sale</source>
<translation>date, canoni, maggiorazione del 5 % e riduzioni semestrali del 10 % e poi del 15 % da Palmer et al. 2015, che sommano il quinto Conto Energia alla vendita</translation>
</message>
<message>
<source>days</source>
<translation>giorni</translation>
</message>
<message>
<source>demand.total_kwh gives each household {0} kWh a year. Check its unit.</source>
<translation>demand.total_kwh dà a ogni famiglia {0} kWh all'anno. Controllarne l'unità.</translation>
</message>
<message>
<source>excluded zones</source>
<translation>zone escluse</translation>
</message>
<message>
<source>existing plants</source>
<translation>impianti esistenti</translation>
</message>
<message>
<source>finance.depreciation_years is longer than pv.lifetime_years. Shorten it.</source>
<translation>finance.depreciation_years supera pv.lifetime_years. Va accorciato.</translation>
</message>
<message>
<source>for another country or year than those of the assumptions, without changing them.</source>
<translation>per un paese o un anno diversi da quelli delle ipotesi, senza modificarle.</translation>
</message>
<message>
<source>from {low} to {high}</source>
<translation>da {low} a {high}</translation>
</message>
<message>
<source>guaranteed 47.5 EUR/MWh in 2026 (secondary sources, December 2026)</source>
<translation>47,5 EUR/MWh garantiti nel 2026 (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>households</source>
<translation>famiglie</translation>
</message>
<message>
<source>households from {0} and population from {1}</source>
<translation>famiglie da {0} e popolazione da {1}</translation>
</message>
<message>
<source>households of {0} people on average (households.mean_members)</source>
<translation>famiglie di {0} persone in media (households.mean_members)</translation>
</message>
<message>
<source>installed power</source>
<translation>potenza installata</translation>
</message>
<message>
<source>kW in {year}, under {scenario}</source>
<translation>kW nel {year}, con {scenario}</translation>
</message>
<message>
<source>kW/kWh</source>
<translation>kW/kWh</translation>
</message>
<message>
<source>kWh</source>
<translation>kWh</translation>
</message>
<message>
<source>kWh/kWp</source>
<translation>kWh/kWp</translation>
</message>
<message>
<source>kWh/kWp a year</source>
<translation>kWh/kWp anno</translation>
</message>
<message>
<source>kWh/m²</source>
<translation>kWh/m²</translation>
</message>
<message>
<source>kWh/year</source>
<translation>kWh/anno</translation>
</message>
<message>
<source>kWp</source>
<translation>kWp</translation>
</message>
<message>
<source>kWp left unbuilt, by each building's main cause</source>
<translation>kWp non installati, per causa principale di ogni edificio</translation>
</message>
<message>
<source>kWp on the roofs</source>
<translation>kWp sui tetti</translation>
</message>
<message>
<source>kWp/m²</source>
<translation>kWp/m²</translation>
</message>
<message>
<source>kg/kWh</source>
<translation>kg/kWh</translation>
</message>
<message>
<source>level of demand (demand.mean_kwh)</source>
<translation>livello della domanda (demand.mean_kwh)</translation>
</message>
<message>
<source>main home, 50 % in 2026 and 36 % in 2027 (secondary sources, December 2026); assumed to stay at 36 %</source>
<translation>abitazione principale, 50 % nel 2026 e 36 % nel 2027 (fonti secondarie, dicembre 2026); si ipotizza che resti al 36 %</translation>
</message>
<message>
<source>may change by date, as in “2026: x; 2030: y”</source>
<translation>può cambiare per data, come in “2026: x; 2030: y”</translation>
</message>
<message>
<source>metres</source>
<translation>metri</translation>
</message>
<message>
<source>million {currency}</source>
<translation>mln {currency}</translation>
</message>
<message>
<source>monthly means, as a mix of clear and dull days</source>
<translation>medie mensili, come misto di giorni sereni e coperti</translation>
</message>
<message>
<source>my policy {count}</source>
<translation>mia politica {count}</translation>
</message>
<message>
<source>needs the name of a layer.</source>
<translation>richiede il nome di un layer.</translation>
</message>
<message>
<source>never</source>
<translation>mai</translation>
</message>
<message>
<source>no</source>
<translation>no</translation>
</message>
<message>
<source>no particular country</source>
<translation>nessun paese in particolare</translation>
</message>
<message>
<source>none for natural persons; 1.25 for others (secondary sources, December 2026)</source>
<translation>nessuna per le persone fisiche; 1,25 per gli altri (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>nothing</source>
<translation>niente</translation>
</message>
<message>
<source>number of adopters</source>
<translation>numero di adottanti</translation>
</message>
<message>
<source>off</source>
<translation>no</translation>
</message>
<message>
<source>on</source>
<translation>sì</translation>
</message>
<message>
<source>or height field</source>
<translation>o campo altezze</translation>
</message>
<message>
<source>people</source>
<translation>persone</translation>
</message>
<message>
<source>policy.city_plants.building_ids names the building {0} twice. Keep one.</source>
<translation>policy.city_plants.building_ids indica due volte l'edificio {0}. Tenerne uno solo.</translation>
</message>
<message>
<source>policy.city_plants.in_community needs a community, but sharing.mode is {0}. Change either.</source>
<translation>policy.city_plants.in_community richiede una comunità, ma sharing.mode è {0}. Cambiare uno dei due.</translation>
</message>
<message>
<source>policy.city_plants.year is {0}. Give one of the simulated years, {1} to {2}.</source>
<translation>policy.city_plants.year è {0}. Indicare uno degli anni simulati, dal {1} al {2}.</translation>
</message>
<message>
<source>policy.loan_subsidy_rate has no effect, because policy.loan_share is 0.</source>
<translation>policy.loan_subsidy_rate non ha effetto, perché policy.loan_share è 0.</translation>
</message>
<message>
<source>policy.tariffs.replaces_sale is set on two tariffs for the same plants, but exports can be sold only once. Part them by date or by size.</source>
<translation>policy.tariffs.replaces_sale è attivo in due tariffe per gli stessi impianti, ma l'energia immessa si vende una sola volta. Vanno separate per data o per taglia.</translation>
</message>
<message>
<source>policy.tariffs.up_to_kwp ({0}) must be more than its above_kwp, or no plant fits.</source>
<translation>policy.tariffs.up_to_kwp ({0}) deve superare il suo above_kwp, altrimenti nessun impianto vi rientra.</translation>
</message>
<message>
<source>policy.{0} has no effect, because policy.grant_share is 0.</source>
<translation>policy.{0} non ha effetto, perché policy.grant_share è 0.</translation>
</message>
<message>
<source>policy.{0} is longer than the plant's {1} years (pv.lifetime_years). Shorten it.</source>
<translation>policy.{0} supera i {1} anni di vita dell'impianto (pv.lifetime_years). Va accorciato.</translation>
</message>
<message>
<source>prices.retail_series and prices.time_bands both set the hours' prices. Keep one.</source>
<translation>prices.retail_series e prices.time_bands fissano entrambi i prezzi orari. Tenerne uno solo.</translation>
</message>
<message>
<source>prices.time_bands.to_hour equals from_hour ({0}). For a whole day, write 0 and 24.</source>
<translation>prices.time_bands.to_hour è uguale a from_hour ({0}). Per un giorno intero, scrivere 0 e 24.</translation>
</message>
<message>
<source>public spending</source>
<translation>spesa pubblica</translation>
</message>
<message>
<source>pv.cost_floor_per_kwp ({0}) is above pv.cost_per_kwp. Lower the floor.</source>
<translation>pv.cost_floor_per_kwp ({0}) supera pv.cost_per_kwp. Abbassare il minimo.</translation>
</message>
<message>
<source>pv.cost_trend is experience, so pv.world_capacity_gw needs two dates or more, and may not fall.</source>
<translation>pv.cost_trend è experience, quindi pv.world_capacity_gw richiede almeno due date, e non può diminuire.</translation>
</message>
<message>
<source>rates of the first, second and fourth schemes from secondary sources, December 2026; those of the first and fifth are unconfirmed, and that of the third is assumed</source>
<translation>tariffe del primo, secondo e quarto Conto Energia da fonti secondarie, dicembre 2026; quelle del primo e del quinto non sono confermate, e quella del terzo è ipotizzata</translation>
</message>
<message>
<source>share of adopters in the poorest fifth</source>
<translation>quota di adottanti nel quinto più povero</translation>
</message>
<message>
<source>share of the potential</source>
<translation>quota del potenziale</translation>
</message>
<message>
<source>shared energy (CACER), for 20 years, by size of plant (secondary sources, December 2026)</source>
<translation>energia condivisa (CACER), per 20 anni, per taglia di impianto (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>sharing.areas has no effect, because sharing.mode is not community.</source>
<translation>sharing.areas non ha effetto, perché sharing.mode non è community.</translation>
</message>
<message>
<source>sharing.premium.cap ({0}) is below its base ({1}). Raise the cap.</source>
<translation>sharing.premium.cap ({0}) è inferiore alla sua base ({1}). Alzare il massimo.</translation>
</message>
<message>
<source>sharing.tenants_join has no effect where sharing.mode is individual.</source>
<translation>sharing.tenants_join non ha effetto se sharing.mode è individual.</translation>
</message>
<message>
<source>sharing.voting gives tenants a vote on a plant that they may not join. Set sharing.tenants_join too.</source>
<translation>sharing.voting fa votare gli inquilini su un impianto a cui non possono partecipare. Attivare anche sharing.tenants_join.</translation>
</message>
<message>
<source>social groups and incomes (households.social_groups)</source>
<translation>gruppi sociali e redditi (households.social_groups)</translation>
</message>
<message>
<source>solar,photovoltaic,pv,roof,adoption,energy</source>
<translation>solare,fotovoltaico,fv,tetto,adozione,energia</translation>
</message>
<message>
<source>source: {source}</source>
<translation>fonte: {source}</translation>
</message>
<message>
<source>spending on grants</source>
<translation>spesa per i contributi</translation>
</message>
<message>
<source>sweep changes one setting at a time. morris and sobol also move them together, and take longer. compare only says how often each scenario wins.</source>
<translation>sweep cambia un parametro alla volta. morris e sobol li muovono anche insieme, e richiedono più tempo. compare dice solo quanto spesso vince ogni scenario.</translation>
</message>
<message>
<source>the 14.45 % system efficiency of Schiera et al. 2019, at a performance ratio of 0.85</source>
<translation>l'efficienza di sistema del 14,45 % di Schiera et al. 2019, con un performance ratio di 0,85</translation>
</message>
<message>
<source>the 30 % credit of Ramshani et al. 2020, in place of Italy's deduction</source>
<translation>il credito del 30 % di Ramshani et al. 2020, al posto della detrazione italiana</translation>
</message>
<message>
<source>the case study of Ramshani et al. 2020</source>
<translation>il caso di studio di Ramshani et al. 2020</translation>
</message>
<message>
<source>the defaults</source>
<translation>valori predefiniti</translation>
</message>
<message>
<source>the grid as storage under the first four schemes (Palmer et al. 2015)</source>
<translation>la rete come accumulo nei primi quattro Conti Energia (Palmer et al. 2015)</translation>
</message>
<message>
<source>the sample of households in Ramshani et al. 2020</source>
<translation>il campione di famiglie di Ramshani et al. 2020</translation>
</message>
<message>
<source>the scenario's decision model does not read it, or a table of prices takes its place. Leave it out.</source>
<translation>il modello decisionale dello scenario non la legge, oppure una tabella di prezzi ne prende il posto. Va tolta.</translation>
</message>
<message>
<source>the social groups' national mix of age, work and education</source>
<translation>la composizione nazionale dei gruppi sociali per età, lavoro e istruzione</translation>
</message>
<message>
<source>to compare policies with each other, on the same roofs and households;</source>
<translation>per confrontare tra loro le politiche, sugli stessi tetti e le stesse famiglie;</translation>
</message>
<message>
<source>to find what holds adoption back, and where a closer survey would pay.</source>
<translation>per capire che cosa frena l'adozione, e dove converrebbe un rilievo più accurato.</translation>
</message>
<message>
<source>to fix a budget or size the grid: a small change in an assumed setting can move the totals greatly;</source>
<translation>per fissare un bilancio o dimensionare la rete: una piccola variazione di un parametro ipotizzato può spostare di molto i totali;</translation>
</message>
<message>
<source>to judge a single building or household, or in place of a survey of its roof;</source>
<translation>per giudicare un singolo edificio o una singola famiglia, o al posto di un rilievo del tetto;</translation>
</message>
<message>
<source>to see which parts of the district, and which households, a policy reaches or leaves out;</source>
<translation>per vedere quali parti del quartiere, e quali famiglie, una politica raggiunge o lascia fuori;</translation>
</message>
<message>
<source>uncalibrated</source>
<translation>non calibrato</translation>
</message>
<message>
<source>years</source>
<translation>anni</translation>
</message>
<message>
<source>yes</source>
<translation>sì</translation>
</message>
<message>
<source>{0} ({1} to {2})</source>
<translation>{0} (da {1} a {2})</translation>
</message>
<message>
<source>{0} ({1}) has no effect: the model {2} decides every {3} months from 1 January, and the period holds no such day. Widen it.</source>
<translation>{0} ({1}) non ha effetto: il modello {2} decide ogni {3} mesi dal 1º gennaio, e nel periodo non cade nessuno di quei giorni. Va allargato.</translation>
</message>
<message>
<source>{0} ({1}) has no effect: the simulation ends with {2}.</source>
<translation>{0} ({1}) non ha effetto: la simulazione termina con il {2}.</translation>
</message>
<message>
<source>{0} ({1}): {2} kWh/m² a year on level ground</source>
<translation>{0} ({1}): {2} kWh/m² all'anno sul piano orizzontale</translation>
</message>
<message>
<source>{0} across the edge of the DSM (partly_outside_dsm)</source>
<translation>{0} a cavallo del bordo del DSM (partly_outside_dsm)</translation>
</message>
<message>
<source>{0} and {1} differ in their last year or currency, so they are not compared.</source>
<translation>{0} e {1} differiscono per ultimo anno o valuta, quindi non sono confrontati.</translation>
</message>
<message>
<source>{0} and {1} differ in years or currency, so no difference is given.</source>
<translation>{0} e {1} differiscono per anni o valuta, quindi non si dà la differenza.</translation>
</message>
<message>
<source>{0} are from the field {1}, for {2} buildings.</source>
<translation>{0}: dal campo {1}, per {2} edifici.</translation>
</message>
<message>
<source>{0} buildings that look like homes lie in no section of {1}, and have no households.</source>
<translation>{0} edifici che sembrano abitazioni non sono in alcuna sezione di {1}, e non hanno famiglie.</translation>
</message>
<message>
<source>{0} buildings that look like homes lie in sections for which {1} has no count, and have no households.</source>
<translation>{0} edifici che sembrano abitazioni sono in sezioni per cui {1} non ha conteggi, e non hanno famiglie.</translation>
</message>
<message>
<source>{0} by {1} m</source>
<translation>{0} per {1} m</translation>
</message>
<message>
<source>{0} does not say where it was fitted. It is calibrated only if that was this district.</source>
<translation>{0} non indica dove è stato calibrato. Vale come calibrato solo se si trattava di questo quartiere.</translation>
</message>
<message>
<source>{0} does not state the unit of its heights. Its CRS is in {1}, so they are taken to be too. If they are metres, set elevation.height_unit=m.</source>
<translation>{0} non indica l'unità delle quote. Il suo SR è in {1}, quindi si assume lo stesso per le quote. Se sono metri, impostare elevation.height_unit=m.</translation>
</message>
<message>
<source>{0} excludes no building: none lies at least half within its zones.</source>
<translation>{0} non esclude alcun edificio: nessuno ricade almeno per metà nelle sue zone.</translation>
</message>
<message>
<source>{0} features of {1} were fetched from {2} as the {3}.</source>
<translation>{0} elementi di {1} sono stati scaricati da {2} come {3}.</translation>
</message>
<message>
<source>{0} has both adopters and installed_kwp. The fit uses adopters.</source>
<translation>{0} ha sia adopters sia installed_kwp. La calibrazione usa adopters.</translation>
</message>
<message>
<source>{0} has cells of exactly {1}, far from all other heights; they count as gaps.</source>
<translation>{0} ha celle con valore esatto {1}, lontano da tutte le altre quote; contano come lacune.</translation>
</message>
<message>
<source>{0} has cells of {1} m. Over 2 m, roof shapes are unreliable, and so are their tilts and potentials; a DSM of 1 m or finer is best.</source>
<translation>{0} ha celle di {1} m. Oltre i 2 m le forme dei tetti non sono affidabili, né lo sono inclinazioni e potenziali; è preferibile un DSM di 1 m o più fine.</translation>
</message>
<message>
<source>{0} has more sunshine in month {1} than cloudless skies give at {2}. Check the values, and that they are for this place.</source>
<translation>{0} ha nel mese {1} più sole di quanto dia un cielo sereno a {2}. Controllare i valori, e che siano di questo luogo.</translation>
</message>
<message>
<source>{0} has no air temperature, so {1} °C is assumed. Yields may be a few per cent off.</source>
<translation>{0} non ha la temperatura dell'aria, quindi si assumono {1} °C. Le rese possono sbagliare di qualche punto percentuale.</translation>
</message>
<message>
<source>{0} has no diaries for {1}: assumed routines stand in.</source>
<translation>{0} non ha diari per {1}: si usano abitudini ipotizzate.</translation>
</message>
<message>
<source>{0} has no diffuse irradiation; it was estimated from the global.</source>
<translation>{0} non ha l'irraggiamento diffuso; è stato stimato da quello globale.</translation>
</message>
<message>
<source>{0} has no effect, because {1} gives the prices. Change that table, or leave it out.</source>
<translation>{0} non ha effetto, perché i prezzi sono dati da {1}. Modifica quella tabella, oppure omettila.</translation>
</message>
<message>
<source>{0} has no effect: only the model {1} reads it.</source>
<translation>{0} non ha effetto: lo legge solo il modello {1}.</translation>
</message>
<message>
<source>{0} has no effect: the runs take the calibration's samples of it. To change it, use the scenario editor or --set.</source>
<translation>{0} non ha effetto: le repliche ne usano i campioni della calibrazione. Per cambiarlo, usa l'editor degli scenari o --set.</translation>
</message>
<message>
<source>{0} has no field node_id, so its nodes are numbered from 1 in their order.</source>
<translation>{0} non ha il campo node_id, quindi i suoi nodi sono numerati da 1 nel loro ordine.</translation>
</message>
<message>
<source>{0} has no heights in the middle of the buildings.</source>
<translation>{0} non ha quote al centro degli edifici.</translation>
</message>
<message>
<source>{0} has no light at all on {1} of its days; they were left so.</source>
<translation>{0} non ha alcuna luce in {1} dei suoi giorni; sono stati lasciati così.</translation>
</message>
<message>
<source>{0} has no wind speed, so {1} m/s is assumed.</source>
<translation>{0} non ha la velocità del vento, quindi si assume {1} m/s.</translation>
</message>
<message>
<source>{0} has only global irradiance; its direct and diffuse parts were estimated.</source>
<translation>{0} ha solo l'irradianza globale; le componenti diretta e diffusa sono state stimate.</translation>
</message>
<message>
<source>{0} has the settings with which {1} simulated it.</source>
<translation>{0} ha i parametri con cui è stato simulato in {1}.</translation>
</message>
<message>
<source>{0} has under {1} diaries for {2}, so those days vary too little.</source>
<translation>{0} ha meno di {1} diari per {2}, quindi quei giorni variano troppo poco.</translation>
</message>
<message>
<source>{0} has {1} households in sections without an outline. They are left out.</source>
<translation>{0} ha {1} famiglie in sezioni senza contorno. Sono escluse.</translation>
</message>
<message>
<source>{0} has {1} layers; {2} is read as the {3}.</source>
<translation>{0} ha {1} layer; {2} è letto come {3}.</translation>
</message>
<message>
<source>{0} holds {1} years. Each month was taken from its most typical year, and scaled to the mean of all.</source>
<translation>{0} contiene {1} anni. Ogni mese è stato preso dal suo anno più tipico, e riscalato alla media di tutti.</translation>
</message>
<message>
<source>{0} households are in no building with a footprint, and are left out of the exchange.</source>
<translation>{0} famiglie non sono in un edificio con sagoma, e sono escluse dallo scambio.</translation>
</message>
<message>
<source>{0} households have so many neighbours that their year of demand is shifted by over {1} weeks, which blurs its seasons. Raise demand.profiles.</source>
<translation>{0} famiglie hanno così tanti vicini che il loro anno di domanda è sfasato di oltre {1} settimane, il che ne confonde le stagioni. Aumentare demand.profiles.</translation>
</message>
<message>
<source>{0} households name a building that is not in the study, and are left out.</source>
<translation>{0} famiglie indicano un edificio che non è nello studio, e sono escluse.</translation>
</message>
<message>
<source>{0} is for {1} km from the site.</source>
<translation>{0} si riferisce a {1} km dal sito.</translation>
</message>
<message>
<source>{0} is for {1} km from the site. The sun is placed for the site, but the clouds and temperatures are the station's; nearer weather would give better yields.</source>
<translation>{0} si riferisce a {1} km dal sito. Il sole è calcolato per il sito, ma nuvole e temperature sono quelle della stazione; dati più vicini darebbero rese più esatte.</translation>
</message>
<message>
<source>{0} is scaled from {1} households to {2}.</source>
<translation>{0} è riscalato da {1} a {2} famiglie.</translation>
</message>
<message>
<source>{0} is taken to be complete up to the end of {1}.</source>
<translation>{0} è considerato completo fino alla fine del {1}.</translation>
</message>
<message>
<source>{0} lacks {1} for most of the year, so the rest was not used either.</source>
<translation>In {0} manca {1} per gran parte dell'anno, quindi nemmeno il resto è stato usato.</translation>
</message>
<message>
<source>{0} lacks {1} for {2} hours of daylight; it was estimated.</source>
<translation>In {0} manca {1} per {2} ore di luce; è stata fatta una stima.</translation>
</message>
<message>
<source>{0} lacks {1} for {2} hours; the gaps were filled from the times around.</source>
<translation>In {0} manca {1} per {2} ore; le lacune sono state riempite con i valori vicini.</translation>
</message>
<message>
<source>{0} lacks {1} of the sections' years. Each is taken as the year before, or as 0 before a section's first.</source>
<translation>In {0} mancano {1} anni delle sezioni. Ognuno è preso uguale all'anno prima, o a 0 prima del primo anno di una sezione.</translation>
</message>
<message>
<source>{0} makes the typical building {1} m tall. If its heights are not in metres, name their unit with elevation.height_unit.</source>
<translation>Secondo {0} l'edificio tipico è alto {1} m. Se le quote non sono in metri, indica la loro unità con elevation.height_unit.</translation>
</message>
<message>
<source>{0} missing hours are filled from the same hour of the days around.</source>
<translation>{0} ore mancanti sono riempite con la stessa ora dei giorni vicini.</translation>
</message>
<message>
<source>{0} names no unit of irradiation, and was read as {1}. To be sure, head the column ghi_kwh_m2, ghi_kwh_m2_day or ghi_w_m2.</source>
<translation>{0} non indica l'unità dell'irraggiamento, ed è stato letto in {1}. Per sicurezza, intestare la colonna ghi_kwh_m2, ghi_kwh_m2_day o ghi_w_m2.</translation>
</message>
<message>
<source>{0} names sections that the study lacks, which are left out: {1}.</source>
<translation>{0} indica sezioni che lo studio non ha, e che sono escluse: {1}.</translation>
</message>
<message>
<source>{0} names {1} of the study's {2} sections; only those are compared. List a section with 0 if it has no plant.</source>
<translation>{0} indica {1} delle {2} sezioni dello studio; si confrontano solo quelle. Una sezione senza impianti va elencata con 0.</translation>
</message>
<message>
<source>{0} neither pages nor counts its features, and sent {1}. If that is its limit, some are missing.</source>
<translation>{0} non pagina né conta i suoi elementi, e ne ha inviati {1}. Se quello è il suo limite, ne mancano alcuni.</translation>
</message>
<message>
<source>{0} nodes lie outside the boundaries of {1}, and join no community.</source>
<translation>{0} nodi sono fuori dai confini di {1}, e non entrano in alcuna comunità.</translation>
</message>
<message>
<source>{0} not_in_dsm (the DSM shows only ground there, as for a building newer than the survey)</source>
<translation>{0} not_in_dsm (lì il DSM mostra solo il suolo, come per un edificio più recente del rilievo)</translation>
</message>
<message>
<source>{0} of the {1} buildings in {2} are kept without a roof potential: {3}.</source>
<translation>{0} dei {1} edifici di {2} sono conservati senza un potenziale del tetto: {3}.</translation>
</message>
<message>
<source>{0} of the {1} households of {2} are not placed: {3} sections reach beyond the footprints given, or have too little floor space for them. They are listed as households_unplaced, and take no part in the results.</source>
<translation>{0} delle {1} famiglie di {2} non sono collocate: {3} sezioni si estendono oltre le sagome fornite, o hanno troppo poca superficie per ospitarle. Sono elencate in households_unplaced, e non entrano nei risultati.</translation>
</message>
<message>
<source>{0} of the {1} nodes of {2} have no location, and are left out.</source>
<translation>{0} dei {1} nodi di {2} non hanno posizione, e sono esclusi.</translation>
</message>
<message>
<source>{0} of the {1} plants of {2} are over {3} m from any footprint, and are left out.</source>
<translation>{0} dei {1} impianti di {2} distano più di {3} m da ogni sagoma, e sono esclusi.</translation>
</message>
<message>
<source>{0} outside the DSM (outside_dsm)</source>
<translation>{0} fuori dal DSM (outside_dsm)</translation>
</message>
<message>
<source>{0} plants of {1} are too large for the nearest roof. Check their power.</source>
<translation>{0} impianti di {1} sono troppo grandi per il tetto più vicino. Controllarne la potenza.</translation>
</message>
<message>
<source>{0} plants of {1} have no power, and are taken as {2} kWp each. Name the field that has it with households.plant_power_field.</source>
<translation>{0} impianti di {1} non hanno potenza, e sono considerati di {2} kWp ciascuno. Indicare il campo che la contiene con households.plant_power_field.</translation>
</message>
<message>
<source>{0} producing buildings have no households. Only households' demand is modelled, so all their production counts as surplus.</source>
<translation>{0} edifici produttori non hanno famiglie. Si modella solo la domanda delle famiglie, quindi tutta la loro produzione conta come eccedenza.</translation>
</message>
<message>
<source>{0} repeats {1} sections with the same code and counts. Each is taken as one section in several parts, and counted once.</source>
<translation>{0} ripete {1} sezioni con lo stesso codice e gli stessi conteggi. Ognuna è considerata una sola sezione in più parti, e contata una volta.</translation>
</message>
<message>
<source>{0} sections have a population but no household count: {1} people to a household are assumed (households.mean_members).</source>
<translation>{0} sezioni hanno la popolazione ma non il numero di famiglie: si assumono {1} persone per famiglia (households.mean_members).</translation>
</message>
<message>
<source>{0} sections of {1} lie on top of others, such as {2} on {3}. The households of both are counted.</source>
<translation>{0} sezioni di {1} si sovrappongono ad altre, ad esempio {2} a {3}. Si contano le famiglie di entrambe.</translation>
</message>
<message>
<source>{0} sends its coordinates in the wrong order; they were swapped.</source>
<translation>{0} invia le coordinate nell'ordine sbagliato; sono state scambiate.</translation>
</message>
<message>
<source>{0} states no CRS; its coordinates are taken as metres.</source>
<translation>{0} non indica un SR; le sue coordinate sono considerate in metri.</translation>
</message>
<message>
<source>{0} states no CRS; {1} is assumed, as for the other data there.</source>
<translation>{0} non indica un SR; si assume {1}, come per gli altri dati del luogo.</translation>
</message>
<message>
<source>{0} states no CRS; {1} is assumed.</source>
<translation>{0} non indica un SR; si assume {1}.</translation>
</message>
<message>
<source>{0} uncalibrated: the figures compare scenarios, and are no forecast.</source>
<translation>{0} senza calibrazione: i valori confrontano scenari, e non sono una previsione.</translation>
</message>
<message>
<source>{0} was calibrated before. Its best values stay, and its samples are dropped.</source>
<translation>{0} era già stato calibrato. I suoi valori migliori restano, e i suoi campioni sono scartati.</translation>
</message>
<message>
<source>{0} was fitted to another district, around latitude {1} and longitude {2}. Its fitted values are used, but here it is uncalibrated. Calibrate it on this district's adoption.</source>
<translation>{0} è stato calibrato su un altro quartiere, intorno a latitudine {1} e longitudine {2}. I suoi valori vengono usati, ma qui non è calibrato. Calibralo sulle adozioni di questo quartiere.</translation>
</message>
<message>
<source>{0} withholds some counts with a code such as {1}: read as blank.</source>
<translation>{0} oscura alcuni conteggi con un codice come {1}: letti come vuoti.</translation>
</message>
<message>
<source>{0} without an outline (no_geometry)</source>
<translation>{0} senza contorno (no_geometry)</translation>
</message>
<message>
<source>{0}, as it stood before the policy search.</source>
<translation>{0}, com'era prima della ricerca della politica.</translation>
</message>
<message>
<source>{0}, in {1}, with cells of {2} and heights in {3}</source>
<translation>{0}, in {1}, con celle di {2} e quote in {3}</translation>
</message>
<message>
<source>{0}, {1} buildings in {2}.</source>
<translation>{0}, {1} edifici in {2}.</translation>
</message>
<message>
<source>{0}, {1} km from the site.</source>
<translation>{0}, a {1} km dal sito.</translation>
</message>
<message>
<source>{0}, {1} km from the site. The sun is placed for the site, but the clouds and temperatures are the station's; nearer weather would give better yields.</source>
<translation>{0}, a {1} km dal sito. Il sole è calcolato per il sito, ma nuvole e temperature sono quelle della stazione; dati più vicini darebbero rese più esatte.</translation>
</message>
<message>
<source>{0}, {1}-minute steps</source>
<translation>{0}, a passi di {1} minuti</translation>
</message>
<message>
<source>{0}: by {1}, nine buildings in ten are over {2} m tall. Check that these are metres above the ground, not above the sea.</source>
<translation>{0}: secondo {1}, nove edifici su dieci superano i {2} m. Controlla che siano metri dal suolo, non sul livello del mare.</translation>
</message>
<message>
<source>{0}: its CRS is in feet, so heights in {1} that name no unit are taken to be too. If they are metres, set buildings.height_unit=m.</source>
<translation>{0}: il suo SR è in piedi, quindi si assume lo stesso per le altezze in {1} senza unità. Se sono metri, impostare buildings.height_unit=m.</translation>
</message>
<message>
<source>{0}: the values of {1} are read as metres, but look like counts of floors. If they are, name the field in buildings.floors_field too.</source>
<translation>{0}: i valori di {1} sono letti come metri, ma sembrano numeri di piani. Se lo sono, indica il campo anche in buildings.floors_field.</translation>
</message>
<message>
<source>{0}: {1} falls a little in {2}, and is taken as unchanged.</source>
<translation>{0}: {1} cala di poco nel {2}, ed è considerato invariato.</translation>
</message>
<message>
<source>{0}: {1} ids in {2} are repeated or blank, and were made unique.</source>
<translation>{0}: {1} identificativi in {2} sono ripetuti o vuoti, e sono stati resi unici.</translation>
</message>
<message>
<source>{0}: {1} is blank at {2} of {3} nodes, and is taken as 0 there.</source>
<translation>{0}: {1} è vuoto in {2} nodi su {3}, dove è considerato 0.</translation>
</message>
<message>
<source>{0}: {1} is blank in {2} rows, which are left out.</source>
<translation>{0}: {1} è vuoto in {2} righe, che sono escluse.</translation>
</message>
<message>
<source>{0}: {1} of {2} buildings lie in {3} of its polygons.</source>
<translation>{0}: {1} edifici su {2} ricadono in {3} dei suoi poligoni.</translation>
</message>
<message>
<source>{0}: {1} runs from {2} to {3}, with the decision model {4}.</source>
<translation>{0}: {1} repliche dal {2} al {3}, con il modello decisionale {4}.</translation>
</message>
<message>
<source>{0}: {1} values of {2}, such as "{3}", are not possible numbers and count as blank.</source>
<translation>{0}: {1} valori di {2}, come "{3}", non sono numeri possibili e contano come vuoti.</translation>
</message>
<message>
<source>{0}end ({1}) is before the simulation starts: nobody gets that support.</source>
<translation>{0}end ({1}) precede l'inizio della simulazione: nessuno riceve quel sostegno.</translation>
</message>
<message>
<source>{0}end ({1}) is before {2} ({3}). Correct one of the two.</source>
<translation>{0}end ({1}) precede {2} ({3}). Correggere uno dei due.</translation>
</message>
<message>
<source>{amount} or more</source>
<translation>{amount} o più</translation>
</message>
<message>
<source>{cases} combinations were tried, so the share of wins may lie anywhere from {low} to {high} %. Varied: {ranges}.</source>
<translation>Sono state provate {cases} combinazioni, quindi la quota di vittorie può andare da {low} a {high} %. Parametri variati: {ranges}.</translation>
</message>
<message>
<source>{count} buildings</source>
<translation>{count} edifici</translation>
</message>
<message>
<source>{count} sections</source>
<translation>{count} sezioni</translation>
</message>
<message>
<source>{currency} a year</source>
<translation>{currency} all'anno</translation>
</message>
<message>
<source>{file} could not be read or written: {cause}.</source>
<translation>Impossibile leggere o scrivere {file}: {cause}.</translation>
</message>
<message>
<source>{file} could not be replaced. Close it in any other program, or choose another name.</source>
<translation>Impossibile sostituire {file}. Chiudilo negli altri programmi, o scegli un altro nome.</translation>
</message>
<message>
<source>{file} could not be written. Choose a folder that you may write to.</source>
<translation>Impossibile scrivere {file}. Scegli una cartella in cui puoi scrivere.</translation>
</message>
<message>
<source>{file} has no scenario named {name}. Its scenarios are: {names}.</source>
<translation>{file} non ha uno scenario di nome {name}. I suoi scenari sono: {names}.</translation>
</message>
<message>
<source>{file} holds no report. Make the report again.</source>
<translation>{file} non contiene una relazione. Generala di nuovo.</translation>
</message>
<message>
<source>{file} is missing, or is not a Sunspread study. Choose a file that Sunspread wrote.</source>
<translation>{file} non esiste, o non è uno studio di Sunspread. Scegli un file scritto da Sunspread.</translation>
</message>
<message>
<source>{file} is open in this project. Choose another output file, or remove its layers first.</source>
<translation>{file} è aperto in questo progetto. Scegli un altro file in uscita, o rimuovi prima i suoi layer.</translation>
</message>
<message>
<source>{file} is the input “{label}”, and would be overwritten. Choose another output file.</source>
<translation>{file} è il dato in ingresso “{label}”, e verrebbe sovrascritto. Scegli un altro file in uscita.</translation>
</message>
<message>
<source>{file} was saved by a newer Sunspread. Upgrade the plugin to open it.</source>
<translation>{file} è stato salvato da una versione più recente di Sunspread. Aggiorna il plugin per aprirlo.</translation>
</message>
<message>
<source>{households} households with {people} people live in {buildings} buildings. {tenants} do not own their home. A household uses {kwh} kWh a year on average.</source>
<translation>{households} famiglie con {people} persone vivono in {buildings} edifici. La quota che non possiede l'abitazione è {tenants}. Una famiglia consuma in media {kwh} kWh all'anno.</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>da {low} a {high}</translation>
</message>
<message>
<source>{low} to {high} points less</source>
<translation>Da {low} a {high} punti in meno</translation>
</message>
<message>
<source>{low} to {high} points more</source>
<translation>Da {low} a {high} punti in più</translation>
</message>
<message>
<source>{measure} by building</source>
<translation>{measure} per edificio</translation>
</message>
<message>
<source>{measure} by section</source>
<translation>{measure} per sezione</translation>
</message>
<message>
<source>{measure}: the difference</source>
<translation>{measure}: la differenza</translation>
</message>
<message>
<source>{place} {name} from {year}</source>
<translation>{place} {name} dal {year}</translation>
</message>
<message>
<source>{scenario} against {baseline}</source>
<translation>{scenario} rispetto a {baseline}</translation>
</message>
<message>
<source>{scenario} has the same settings as {original}, and is not listed again here.</source>
<translation>{scenario} ha le stesse impostazioni di {original} e qui non è ripetuto.</translation>
</message>
<message>
<source>{scenario} was fitted to {source}, from {first} to {last}. Its mean is off by {error} % in those years, and {inside} of the {years} lie within its band.</source>
<translation>{scenario} è stato calibrato su {source}, dal {first} al {last}. In quegli anni la sua media ha uno scarto del {error} %, e {inside} su {years} cadono nel suo intervallo.</translation>
</message>
<message>
<source>{setting} (scenarios: {numbers})</source>
<translation>{setting} (scenari: {numbers})</translation>
</message>
<message>
<source>{setting} is about {best}; with 95 % certainty it lies between {low} and {high}.</source>
<translation>{setting} vale circa {best}; con il 95 % di certezza è compreso tra {low} e {high}.</translation>
</message>
<message>
<source>{setting} presses against an end of its range, {low} to {high}. Give it a wider one.</source>
<translation>{setting} preme contro un estremo del suo intervallo, da {low} a {high}. Occorre allargarlo.</translation>
</message>
<message>
<source>{subscribing} of the {tenants} tenants subscribe, and {roofless} owners who have no roof to use.</source>
<translation>Si abbonano {subscribing} dei {tenants} inquilini, e {roofless} proprietari senza un tetto da usare.</translation>
</message>
<message>
<source>{task}: about {minutes} min left</source>
<translation>{task}: mancano circa {minutes} min</translation>
</message>
<message>
<source>{task}: less than a minute left</source>
<translation>{task}: manca meno di un minuto</translation>
</message>
<message>
<source>{title} ({count} changed)</source>
<translation>{title} (modificati: {count})</translation>
</message>
<message>
<source>{title}: atlas</source>
<translation>{title}: atlante</translation>
</message>
<message>
<source>{year} or later</source>
<translation>{year} o dopo</translation>
</message>
<message>
<source>¤/kWh</source>
<translation>¤/kWh</translation>
</message>
<message>
<source>¤/kWp</source>
<translation>¤/kWp</translation>
</message>
<message>
<source>¤/year</source>
<translation>¤/anno</translation>
</message>
<message>
<source>“Assumed” marks a value for which there is no published source. Settings that are empty or switched off are left out here; the spreadsheet lists them all.</source>
<translation>“Ipotesi” indica un valore per cui non c'è una fonte pubblicata. I parametri vuoti o disattivati sono qui omessi; il foglio di calcolo li elenca tutti.</translation>
</message>
<message>
<source>“{label}” has no option {word}. Choose among {options}.</source>
<translation>“{label}” non ha l'opzione {word}. Scegli tra {options}.</translation>
</message>
<message>
<source>“{label}”: QGIS cannot open {source}. Check that it exists and is a layer of the right kind.</source>
<translation>“{label}”: QGIS non riesce ad aprire {source}. Controlla che esista e che sia un layer del tipo giusto.</translation>
</message>
</context>
</TS>
