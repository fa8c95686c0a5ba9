<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<extra-translator>Model-translated: written by a language model, and not reviewed by a native speaker.</extra-translator>
<context>
<name>Sunspread</name>
<message>
<source>% of potential</source>
<translation>% del potenziale</translation>
</message>
<message>
<source>(nothing)</source>
<translation>(niente)</translation>
</message>
<message>
<source>--budget must be an amount of 0 or more, not {0}.</source>
<translation>--budget deve essere un importo pari o superiore a 0, non {0}.</translation>
</message>
<message>
<source>--compare-models runs one scenario under every model.</source>
<translation>--compare-models esegue un solo scenario con ogni modello.</translation>
</message>
<message>
<source>--fit {0}: the scenario gives it as a table by date.</source>
<translation>--fit {0}: lo scenario lo indica come tabella per data.</translation>
</message>
<message>
<source>--hold-back {0} leaves too few of the {1} years to fit.</source>
<translation>--hold-back {0} lascia per la calibrazione troppo pochi dei {1} anni.</translation>
</message>
<message>
<source>--lever names {0} twice.</source>
<translation>--lever nomina {0} due volte.</translation>
</message>
<message>
<source>--lever {0} needs its values: {1}=LOW:HIGH, {2}=LOW:HIGH:STEP or {3}=A,B,C.</source>
<translation>--lever {0} richiede i suoi valori: {1}=LOW:HIGH, {2}=LOW:HIGH:STEP (minimo, massimo, passo) o {3}=A,B,C.</translation>
</message>
<message>
<source>--lever {0} would cost nothing.</source>
<translation>--lever {0} non costerebbe nulla.</translation>
</message>
<message>
<source>--lever {0}: the rows of {1} have no {2}.</source>
<translation>--lever {0}: le righe di {1} non hanno {2}.</translation>
</message>
<message>
<source>--lever {0}: the scenario's calibration has fitted it.</source>
<translation>--lever {0}: è già stato stimato dalla calibrazione dello scenario.</translation>
</message>
<message>
<source>--lever {0}: the step must be above 0, and give at most {1} values.</source>
<translation>--lever {0}: il passo deve essere maggiore di 0, e dare al massimo {1} valori.</translation>
</message>
<message>
<source>--lever {0}: this cannot be a lever.</source>
<translation>--lever {0}: questo parametro non può essere una leva.</translation>
</message>
<message>
<source>--method compare needs two scenarios.</source>
<translation>--method compare richiede due scenari.</translation>
</message>
<message>
<source>--observed-households is for totals of a wider area, not for sections or plants.</source>
<translation>--observed-households serve per i totali di un'area più ampia, non per sezioni o impianti.</translation>
</message>
<message>
<source>--scheduler needs Dask, which is not installed.</source>
<translation>--scheduler richiede Dask, che non è installato.</translation>
</message>
<message>
<source>--until: {0} runs from {1} to {2}, not to {3}.</source>
<translation>--until: {0} va dal {1} al {2}, non fino al {3}.</translation>
</message>
<message>
<source>0.25 ct/kWh after the charge for feeding in, at five suppliers from 2027 (Energievergelijk, February 2026, as reported); that it lasts, and its limit of size, are unconfirmed</source>
<translation>0,25 ct/kWh al netto dell'onere di immissione, presso cinque fornitori dal 2027 (Energievergelijk, febbraio 2026, come riportato); la sua durata e il suo limite di taglia non sono confermati</translation>
</message>
<message>
<source>0.65 EUR/MWh and 2.6 % of the zonal price, within one building (secondary sources, December 2026)</source>
<translation>0,65 EUR/MWh e il 2,6 % del prezzo zonale, nello stesso edificio (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>1,904 EUR in 2012 (Palmer et al. 2015, Table 9) with 10 % VAT; earlier years assumed, and those of 2009 to 2011 tuned so that adoption peaks in 2012</source>
<translation>1.904 EUR nel 2012 (Palmer et al. 2015, tabella 9) con IVA al 10 %; anni precedenti ipotizzati, e quelli dal 2009 al 2011 tarati perché l'adozione culmini nel 2012</translation>
</message>
<message>
<source>1. Assess the roofs</source>
<translation>1. Valuta i tetti</translation>
</message>
<message>
<source>1.1 ct/kWh on the surplus up to 100 kWp for 20 years, and no investment premium (order of 1 June 2026, as reported); its indexation is left out, and older plants' rates are unconfirmed</source>
<translation>1,1 ct/kWh sull'eccedenza fino a 100 kWp per 20 anni, e nessun premio all'investimento (decreto del 1° giugno 2026, come riportato); la sua indicizzazione è esclusa, e le tariffe degli impianti più vecchi non sono confermate</translation>
</message>
<message>
<source>10 % on up to 5,000 EUR, for plants of 2026 only (Royal Decree-law 7/2026, as reported)</source>
<translation>10 % fino a 5.000 EUR, solo per gli impianti del 2026 (Regio decreto-legge 7/2026, come riportato)</translation>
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
<source>200 kW in a community, unconfirmed</source>
<translation>200 kW in una comunità, non confermato</translation>
</message>
<message>
<source>3,300 EUR for 3.5 kWp (Milieu Centraal, 2025); its floor is assumed</source>
<translation>3.300 EUR per 3,5 kWp (Milieu Centraal, 2025); il suo minimo è ipotizzato</translation>
</message>
<message>
<source>3. Simulate adoption</source>
<translation>3. Simula l'adozione</translation>
</message>
<message>
<source>6,500 GBP for about 4 kWp (a consumer guide, 2023); today's is unconfirmed, and its floor assumed</source>
<translation>6.500 GBP per circa 4 kWp (una guida per i consumatori, 2023); quello di oggi non è confermato, e il suo minimo è ipotizzato</translation>
</message>
<message>
<source>8,250 EUR for 3 kWp, the middle one of three price guides of 2026, as reported; its floor is assumed</source>
<translation>8.250 EUR per 3 kWp, il valore centrale di tre guide ai prezzi del 2026, come riportato; il suo minimo è ipotizzato</translation>
</message>
<message>
<source>96,000 EUR over 10 years (secondary sources, December 2026)</source>
<translation>96.000 EUR in 10 anni (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>96,000 EUR over 10 years (secondary sources, December 2026); the cut to 48,000 from 2028 is unconfirmed, and left out</source>
<translation>96.000 EUR in 10 anni (fonti secondarie, dicembre 2026); il taglio a 48.000 dal 2028 non è confermato, ed è escluso</translation>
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
<source>A PDF for the council, which opens with one page in plain sentences.</source>
<translation>Un PDF per il consiglio, che si apre con una pagina in frasi semplici.</translation>
</message>
<message>
<source>A Python that has the engine's packages already. Nothing is installed into it.</source>
<translation>Un Python che ha già i pacchetti del motore. Non vi viene installato nulla.</translation>
</message>
<message>
<source>A battery needs a capacity and a power of 0 or more, and an efficiency above 0 and up to 1.</source>
<translation>Una batteria richiede capacità e potenza pari o superiori a 0, e un rendimento maggiore di 0 e non oltre 1.</translation>
</message>
<message>
<source>A boundary; or its selected parts.</source>
<translation>Un confine; o le sue parti selezionate.</translation>
</message>
<message>
<source>A census by small areas (--census) would improve it most.</source>
<translation>Lo migliorerebbe soprattutto un censimento per piccole aree (--census).</translation>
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
<source>A downloaded raster cannot be saved: {0}.</source>
<translation>Un raster scaricato non si può salvare: {0}.</translation>
</message>
<message>
<source>A few very good ones lift the average, so less is likelier than more.</source>
<translation>Pochi futuri molto favorevoli alzano la media, perciò è più probabile restare sotto che sopra.</translation>
</message>
<message>
<source>A few very good runs lift that average: half of the runs stay under {amount}.</source>
<translation>Poche repliche molto favorevoli alzano questa media: metà delle repliche resta sotto {amount}.</translation>
</message>
<message>
<source>A figure has value, date, source and confirmed; other keys go above the first figure.</source>
<translation>Un dato ha value, date, source e confirmed; le altre chiavi vanno sopra il primo dato.</translation>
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
<source>A forecast needs some: give a longer history.</source>
<translation>Una previsione ne richiede alcuni: fornisci una serie storica più lunga.</translation>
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
<source>A made-up district of Turin. It needs no network.</source>
<translation>Un quartiere inventato di Torino. Non richiede la rete.</translation>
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
<source>A new inverter, as a share of that year's cost of the plant.</source>
<translation>Un nuovo inverter, come quota del costo dell'impianto in quell'anno.</translation>
</message>
<message>
<source>A new simulation leaves these behind in {file}, since they rest on the old one: {topics}.</source>
<translation>Una nuova simulazione lascia questi risultati in {file}, perché poggiano sulla precedente: {topics}.</translation>
</message>
<message>
<source>A package would pay for {ideal} households, and {adopters} adopt: the lost opportunity is {lost}.</source>
<translation>Un pacchetto converrebbe a {ideal} famiglie, e {adopters} lo adottano: l'occasione persa è di {lost}.</translation>
</message>
<message>
<source>A place</source>
<translation>Un luogo</translation>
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
<source>A plant for each owner (Schiera et al. 2019)</source>
<translation>Un impianto per ogni proprietario (Schiera et al. 2019)</translation>
</message>
<message>
<source>A plant of {power} could share {energy} a year among {buildings}. Its roof: {anchor}.</source>
<translation>Un impianto da {power} potrebbe condividere {energy} all'anno tra {buildings}. Il suo tetto: {anchor}.</translation>
</message>
<message>
<source>A plant of {power} for one meter costs {cost} and pays back in {years}.</source>
<translation>Un impianto da {power} per un solo contatore costa {cost} e si ripaga in {years}.</translation>
</message>
<message>
<source>A plant of {power} for the stairs and lift costs {cost} and pays back in {years}.</source>
<translation>Un impianto da {power} per scale e ascensore costa {cost} e si ripaga in {years}.</translation>
</message>
<message>
<source>A preview takes 1 to {0} runs, and for {1} a year from {2} to {3}.</source>
<translation>Un'anteprima ammette da 1 a {0} repliche e, per {1}, un anno dal {2} al {3}.</translation>
</message>
<message>
<source>A radius of {0} m would make {1} links among {2} nodes, and the limit is {3}.</source>
<translation>Un raggio di {0} m creerebbe {1} collegamenti tra {2} nodi, e il limite è {3}.</translation>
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
<source>A scenario and a potential both say which plants stand on the roofs.</source>
<translation>Uno scenario e un potenziale dicono entrambi quali impianti ci sono sui tetti.</translation>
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
<source>A scenario, a year or a potential needs a study: nodes bring their own production.</source>
<translation>Uno scenario, un anno o un potenziale richiedono uno studio: i nodi hanno già la propria produzione.</translation>
</message>
<message>
<source>A setting, then =LOW:HIGH, =LOW:HIGH:STEP or =A,B,C. A blank line: a grant, and public roofs.</source>
<translation>Un parametro, poi =MIN:MAX, =MIN:MAX:PASSO o =A,B,C. Una riga vuota: un contributo e i tetti pubblici.</translation>
</message>
<message>
<source>A shapefile is several files: keep them in one folder.</source>
<translation>Uno shapefile è fatto di più file: tienili nella stessa cartella.</translation>
</message>
<message>
<source>A share of the potential is at most 100 %.</source>
<translation>Una quota del potenziale è al massimo il 100 %.</translation>
</message>
<message>
<source>A shared plant of {power} costs {cost} and pays back in {years}.</source>
<translation>Un impianto condiviso da {power} costa {cost} e si ripaga in {years}.</translation>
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
<source>A study has no layer {0}.</source>
<translation>In uno studio non esiste il layer {0}.</translation>
</message>
<message>
<source>A synthetic district.</source>
<translation>Un quartiere sintetico.</translation>
</message>
<message>
<source>A synthetic household</source>
<translation>Una famiglia sintetica</translation>
</message>
<message>
<source>A transformer can take about as many kW as its rating in kVA.</source>
<translation>Un trasformatore regge all'incirca tanti kW quanti sono i suoi kVA nominali.</translation>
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
<source>A weather file works without it.</source>
<translation>Un file meteo funziona anche senza.</translation>
</message>
<message>
<source>A year needs a scenario, whose plants at the end of that year are taken.</source>
<translation>Un anno richiede uno scenario, di cui si prendono gli impianti alla fine di quell'anno.</translation>
</message>
<message>
<source>A year's records</source>
<translation>Un anno di dati</translation>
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
<source>Above that</source>
<translation>Oltre</translation>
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
<source>Add a column ghi_kwh_m2.</source>
<translation>Aggiungi una colonna ghi_kwh_m2.</translation>
</message>
<message>
<source>Add a column time with values like 2024-03-31 14:00, or columns month and day.</source>
<translation>Aggiungi una colonna time con valori come 2024-03-31 14:00, o le colonne month e day.</translation>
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
<source>Add any of {0}.</source>
<translation>Aggiungine almeno una tra {0}.</translation>
</message>
<message>
<source>Add it, as in the manual's example.</source>
<translation>Aggiungi ciò che manca, come nell'esempio del manuale.</translation>
</message>
<message>
<source>Add it, in °C above the weather's air.</source>
<translation>Aggiungilo, in °C in più rispetto all'aria dei dati meteo.</translation>
</message>
<message>
<source>Add it, or rename the one in kWh.</source>
<translation>Aggiungilo, o rinomina quello in kWh.</translation>
</message>
<message>
<source>Add one, with values like 2024-03-31.</source>
<translation>Aggiungila, con valori come 2024-03-31.</translation>
</message>
<message>
<source>Add sortBy= with a unique field to the address, choose a smaller area, or download the layer and give it as a file.</source>
<translation>Aggiungi all'indirizzo sortBy= con un campo univoco, scegli un'area più piccola, o scarica il layer e forniscilo come file.</translation>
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
<source>Add the study area to the address with bbox=.</source>
<translation>Aggiungi l'area di studio all'indirizzo con bbox=.</translation>
</message>
<message>
<source>Add the total of another year.</source>
<translation>Aggiungi il totale di un altro anno.</translation>
</message>
<message>
<source>Add them, or give a layer of points.</source>
<translation>Aggiungile, o fornisci un layer di punti.</translation>
</message>
<message>
<source>Add them, or leave the market's table out.</source>
<translation>Aggiungili, o ometti la tabella del mercato.</translation>
</message>
<message>
<source>Add version=1.0.0 to the address, or save the area from QGIS as a GeoTIFF.</source>
<translation>Aggiungi version=1.0.0 all'indirizzo, o salva l'area da QGIS come GeoTIFF.</translation>
</message>
<message>
<source>Added by {year}</source>
<translation>Aggiunto al {year}</translation>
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
<source>Added to the baseline, year by year</source>
<translation>Aggiunta al riferimento, anno per anno</translation>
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
<source>Address</source>
<translation>Indirizzo</translation>
</message>
<message>
<source>Address of the Nominatim service, which `town` asks for the boundary of a place's name.</source>
<translation>Indirizzo del servizio Nominatim, a cui `town` chiede il confine del nome di un luogo.</translation>
</message>
<message>
<source>Address of the Overpass service, which `town` asks for buildings and streets unless footprints are given.</source>
<translation>Indirizzo del servizio Overpass, a cui `town` chiede edifici e strade se non sono date le sagome.</translation>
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
<source>Adopters are households with a plant, or a part in one. Self-consumption is the part of the solar power that its owners or their community use; self-sufficiency is the part of the demand that it meets. Net present value is what a plant gains in its life, in today's money, and the internal rate of return is the interest that it earns. At grid parity, solar power costs no more than bought power.</source>
<translation>Gli adottanti sono le famiglie con un impianto, o con una sua quota. L'autoconsumo è la parte dell'energia solare usata dai proprietari o dalla loro comunità; l'autosufficienza è la parte della domanda che essa copre. Il valore attuale netto è quanto un impianto guadagna nella sua vita, in moneta di oggi, e il tasso interno di rendimento è l'interesse che frutta. Alla parità di rete, l'energia solare non costa più di quella acquistata.</translation>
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
<source>After | give layername=, layerid= or subset=.</source>
<translation>Dopo | indica layername=, layerid= o subset=.</translation>
</message>
<message>
<source>Afterwards you can tick &lt;b&gt;Excluded&lt;/b&gt; on any building of the study, such as a listed one; the next stages leave it out.</source>
<translation>In seguito puoi spuntare &lt;b&gt;Escluso&lt;/b&gt; su qualsiasi edificio dello studio, ad esempio uno vincolato; le fasi successive lo lasceranno fuori.</translation>
</message>
<message>
<source>Against a census, the count was {0}; the typical census area was {1} % off.</source>
<translation>Rispetto a un censimento, il conteggio era {0}; l'area di censimento tipica sbagliava del {1} %.</translation>
</message>
<message>
<source>Against a fine surface model, the potential in kWh was {0}; the typical building was {1} % off.</source>
<translation>Rispetto a un modello di superficie fine, il potenziale in kWh era {0}; l'edificio tipico sbagliava del {1} %.</translation>
</message>
<message>
<source>Against a fine surface model, the potential in kWh was {0}; the typical building was {1} to {2} % off.</source>
<translation>Rispetto a un modello di superficie fine, il potenziale in kWh era {0}; l'edificio tipico sbagliava dal {1} al {2} %.</translation>
</message>
<message>
<source>Against the hourly year, the potential in kWh was {0}.</source>
<translation>Rispetto all'anno orario, il potenziale in kWh era {0}.</translation>
</message>
<message>
<source>Age</source>
<translation>Età</translation>
</message>
<message>
<source>Age of the reference person</source>
<translation>Età della persona di riferimento</translation>
</message>
<message>
<source>All</source>
<translation>Totale</translation>
</message>
<message>
<source>All areas</source>
<translation>Tutte le aree</translation>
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
<source>All of my own footprints</source>
<translation>Tutte le mie sagome</translation>
</message>
<message>
<source>All policies tried</source>
<translation>Tutte le politiche provate</translation>
</message>
<message>
<source>All public money</source>
<translation>Tutto il denaro pubblico</translation>
</message>
<message>
<source>All public support, national tax deductions too; the grants alone; or all that the city pays.</source>
<translation>Tutto il sostegno pubblico, comprese le detrazioni nazionali; i soli contributi; o tutto ciò che paga il Comune.</translation>
</message>
<message>
<source>All the roofs that take part could carry only {amount}, so no policy can meet it.</source>
<translation>Tutti i tetti che partecipano potrebbero ospitare solo {amount}, quindi nessuna politica può raggiungerlo.</translation>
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
<source>Also write the layer `modules`, with each module's rectangle.</source>
<translation>Scrivi anche il layer `modules`, con il rettangolo di ogni modulo.</translation>
</message>
<message>
<source>Ambitious middle class</source>
<translation>Ceto medio ambizioso</translation>
</message>
<message>
<source>An .osm.pbf or Overture file in --buildings works without it.</source>
<translation>Un file .osm.pbf o di Overture in --buildings funziona anche senza.</translation>
</message>
<message>
<source>An area's anchor is the roof that would carry its plant.</source>
<translation>Il tetto capofila di un'area è quello che ne ospiterebbe l'impianto.</translation>
</message>
<message>
<source>An environment of this Python lacks part of the standard library.</source>
<translation>A un ambiente di questo Python manca parte della libreria standard.</translation>
</message>
<message>
<source>An estimate from the roof and typical demand. It is no installer's offer.</source>
<translation>Una stima basata sul tetto e su una domanda tipica. Non è l'offerta di un installatore.</translation>
</message>
<message>
<source>An example: {name}</source>
<translation>Un esempio: {name}</translation>
</message>
<message>
<source>An hourly year (--weather, or the word pvgis) would improve it most.</source>
<translation>Lo migliorerebbe soprattutto un anno orario (--weather, o la parola pvgis).</translation>
</message>
<message>
<source>Anchor roof</source>
<translation>Tetto capofila</translation>
</message>
<message>
<source>And {count} more, which the export holds.</source>
<translation>E altri {count}, che si trovano nell'esportazione.</translation>
</message>
<message>
<source>And {count} more, which the spreadsheet holds.</source>
<translation>E altri {count}, che si trovano nel foglio di calcolo.</translation>
</message>
<message>
<source>Animate the timelines</source>
<translation>Anima l'evoluzione nel tempo</translation>
</message>
<message>
<source>Another {households} households will live in {buildings} planned buildings.</source>
<translation>Altre {households} famiglie abiteranno in {buildings} edifici previsti.</translation>
</message>
<message>
<source>Another {power} stand outside every section, and are left out here.</source>
<translation>Altri {power} si trovano fuori da ogni sezione, e qui sono esclusi.</translation>
</message>
<message>
<source>Any file that you have replaces its source: a surface model or lidar for the roofs, a census for the households. With an .osm.pbf or Overture file, a weather file and a polygon, no internet is needed.</source>
<translation>Ogni tuo file sostituisce la sua fonte: un modello di superficie o un lidar per i tetti, un censimento per le famiglie. Con un file .osm.pbf o di Overture, un file meteo e un poligono non serve internet.</translation>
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
<source>Area</source>
<translation>Area</translation>
</message>
<message>
<source>Area (m²)</source>
<translation>Superficie (m²)</translation>
</message>
<message>
<source>Areas</source>
<translation>Aree</translation>
</message>
<message>
<source>Areas and anchors</source>
<translation>Aree e capofila</translation>
</message>
<message>
<source>Areas to exclude</source>
<translation>Aree da escludere</translation>
</message>
<message>
<source>Areas to propose for an energy community.</source>
<translation>Aree da proporre per una comunità energetica.</translation>
</message>
<message>
<source>As a shed or garage, it counts with {name}.</source>
<translation>Come basso fabbricato o autorimessa, conta insieme a {name}.</translation>
</message>
<message>
<source>As {preset}, with local prices.</source>
<translation>Come {preset}, con prezzi locali.</translation>
</message>
<message>
<source>As {preset}, with these changes.</source>
<translation>Come {preset}, con queste modifiche.</translation>
</message>
<message>
<source>As {preset}.</source>
<translation>Come {preset}.</translation>
</message>
<message>
<source>Ask the grid operator for a list of its transformers, to see if any would be overloaded.</source>
<translation>Chiedere al gestore della rete l'elenco dei trasformatori, per vedere se qualcuno sarebbe sovraccarico.</translation>
</message>
<message>
<source>Ask the planners for the cheapest policy that meets it.</source>
<translation>Chiedere agli uffici tecnici la politica meno costosa che lo raggiunge.</translation>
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
<source>Assign it in QGIS, and export the raster.</source>
<translation>Assegnalo in QGIS, ed esporta il raster.</translation>
</message>
<message>
<source>Assign its CRS, in QGIS with Assign projection.</source>
<translation>Assegnagli il suo SR, in QGIS con Assegna proiezione.</translation>
</message>
<message>
<source>Assumed</source>
<translation>Ipotesi</translation>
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
<source>At a rate assumed from other countries, about {count} plants stand already. They are in none of the figures.</source>
<translation>A un tasso desunto da altri paesi, ci sono già circa {count} impianti. Non compaiono in nessuna cifra.</translation>
</message>
<message>
<source>At activation thresholds of {thresholds} of the sunny hours, {links} of the producers' links are active, and the mixed index is {index}.</source>
<translation>Con soglie di attivazione pari a {thresholds} delle ore di sole, i collegamenti attivi dei produttori sono {links}, e l'indice misto è {index}.</translation>
</message>
<message>
<source>At least {points} less</source>
<translation>Almeno {points} in meno</translation>
</message>
<message>
<source>At least {points} more</source>
<translation>Almeno {points} in più</translation>
</message>
<message>
<source>At risk, with a chance of one in ten or more: {names}.</source>
<translation>A rischio, con una probabilità di almeno uno su dieci: {names}.</translation>
</message>
<message>
<source>At the country's usual rate, about {count} plants stand already. They are in none of the figures.</source>
<translation>Al tasso consueto del paese, ci sono già circa {count} impianti. Non compaiono in nessuna cifra.</translation>
</message>
<message>
<source>At the end of {0}, {1} had {2} plants. By the end of {3}, expect about {4} more, and with a chance of 80 % between {5} and {6} more.</source>
<translation>Alla fine del {0}, {1} aveva {2} impianti. Entro la fine del {3} se ne prevedono circa altri {4}, e con una probabilità dell'80 % tra {5} e {6} in più.</translation>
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
<source>At these prices no plant pays back here.</source>
<translation>A questi prezzi qui nessun impianto si ripaga.</translation>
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
<source>Australia</source>
<translation>Australia</translation>
</message>
<message>
<source>Australian prices differ widely by state, and these are estimates for the nation: give your own. The states' rebates and limits on exports are left out.</source>
<translation>I prezzi australiani variano molto da stato a stato, e questi sono stime nazionali: indica i tuoi. Gli sconti e i limiti all'immissione dei singoli stati sono esclusi.</translation>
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
<source>Automatic</source>
<translation>Automatico</translation>
</message>
<message>
<source>Average bonus on top of the rates.</source>
<translation>Maggiorazione media sulle tariffe.</translation>
</message>
<message>
<source>Avoided losses refunded on that too, as a share of the market price.</source>
<translation>Perdite evitate rimborsate anche su questo, come quota del prezzo di mercato.</translation>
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
<source>BDEW's mean of 37.2 ct/kWh in 2026, as reported; the 4 ct taken off for the standing charge are unconfirmed</source>
<translation>media BDEW di 37,2 ct/kWh nel 2026, come riportata; i 4 ct tolti per la quota fissa non sono confermati</translation>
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
<source>Back to the scenario's own values.</source>
<translation>Torna ai valori dello scenario.</translation>
</message>
<message>
<source>Back to the town</source>
<translation>Torna al comune</translation>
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
<source>Begin with {name}: {power} for {cost}, paid back in {years}.</source>
<translation>Cominciare da {name}: {power} per {cost}, ripagati in {years}.</translation>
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
<source>Block of flats</source>
<translation>Condominio</translation>
</message>
<message>
<source>Blocks choose among PV, a green roof and both, with a 30 % tax credit, a green-roof subsidy and a campaign, at Italy's prices of 2019.</source>
<translation>I condomini scelgono tra fotovoltaico, tetto verde o entrambi, con un credito d'imposta del 30 %, un sussidio al tetto verde e una campagna, ai prezzi italiani del 2019.</translation>
</message>
<message>
<source>Blocks of flats</source>
<translation>Condomini</translation>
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
<source>Bring owners together in an energy community, in which several buildings use one large roof's surplus. The best place is “{name}”. Its plant of {power} would cost the members or an investor {cost}, and pay back in {years}.</source>
<translation>Riunire i proprietari in una comunità energetica, in cui più edifici usano l'eccedenza di un grande tetto. Il luogo migliore è “{name}”. Il suo impianto da {power} costerebbe {cost} ai membri o a un investitore, e si ripagherebbe in {years}.</translation>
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
<source>Building footprints or 3D city model</source>
<translation>Sagome degli edifici o modello urbano 3D</translation>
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
<source>Buildings</source>
<translation>Edifici</translation>
</message>
<message>
<source>Buildings and streets come from OpenStreetMap, and weather from PVGIS. The area is sent to both.</source>
<translation>Edifici e strade vengono da OpenStreetMap, e il meteo da PVGIS. L'area è inviata a entrambi.</translation>
</message>
<message>
<source>Business</source>
<translation>Imprese</translation>
</message>
<message>
<source>Buy, lease or subscribe</source>
<translation>Acquisto, noleggio o abbonamento</translation>
</message>
<message>
<source>Buy, lease or subscribe (Mittal et al. 2017)</source>
<translation>Acquisto, noleggio o abbonamento (Mittal et al. 2017)</translation>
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
<source>By the end of this year.</source>
<translation>Entro la fine di quest'anno.</translation>
</message>
<message>
<source>By the end of {year} it reaches {amount}, which is {share} of what the roofs could carry.</source>
<translation>Alla fine del {year} arriva a {amount}, cioè il {share} di quanto i tetti potrebbero ospitare.</translation>
</message>
<message>
<source>By the shortest routes it takes {links} links, {length} long (I_N {i_n}, I_CN {i_cn}).</source>
<translation>Con i percorsi più corti servono {links} collegamenti, lunghi {length} (I_N {i_n}, I_CN {i_cn}).</translation>
</message>
<message>
<source>CO₂ a year</source>
<translation>CO₂ annua</translation>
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
<source>CO₂ avoided (t/year)</source>
<translation>CO₂ evitata (t/anno)</translation>
</message>
<message>
<source>CO₂ avoided a year</source>
<translation>CO₂ evitata all'anno</translation>
</message>
<message>
<source>CO₂ avoided in the last year</source>
<translation>CO₂ evitata nell'ultimo anno</translation>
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
<source>CSV files (*.csv)</source>
<translation>File CSV (*.csv)</translation>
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
<source>Call the column new if it holds additions.</source>
<translation>Chiama la colonna new se contiene le aggiunte di ogni anno.</translation>
</message>
<message>
<source>Can we publish it?</source>
<translation>Possiamo pubblicarlo?</translation>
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
<source>Cancelled. Move a slider to go on.</source>
<translation>Annullato. Sposta un cursore per continuare.</translation>
</message>
<message>
<source>Cannot overwrite a value</source>
<translation>una chiave è ripetuta</translation>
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
<source>Capacity alone will not do: a few large plants would swamp the homes'.</source>
<translation>La sola potenza non basta: pochi grandi impianti coprirebbero quelli delle abitazioni.</translation>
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
<source>Cells of {0} m are too large to show the roofs of {1} buildings. The DSM gives their heights and shade, and their shapes are assumed (`roof_trust` is `assumed`). Their potentials are rough estimates.</source>
<translation>Celle di {0} m sono troppo grandi per mostrare i tetti di {1} edifici. Il DSM ne dà le altezze e le ombre, e le loro forme sono ipotizzate (`roof_trust` è `assumed`). I loro potenziali sono stime approssimative.</translation>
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
<source>Chance</source>
<translation>Prob.</translation>
</message>
<message>
<source>Chance alone could explain that.</source>
<translation>Il solo caso potrebbe spiegarlo.</translation>
</message>
<message>
<source>Chance of a plant</source>
<translation>Probabilità di impianto</translation>
</message>
<message>
<source>Chance of overload</source>
<translation>Probabilità di sovraccarico</translation>
</message>
<message>
<source>Chance plays a part, so results are means over runs. More runs take longer.</source>
<translation>Il caso ha un ruolo, quindi i risultati sono medie su più repliche. Più repliche richiedono più tempo.</translation>
</message>
<message>
<source>Change a copy of the scenario that shows.</source>
<translation>Modifica una copia dello scenario mostrato.</translation>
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
<source>Chapter {number} says what would help.</source>
<translation>Il capitolo {number} dice che cosa aiuterebbe.</translation>
</message>
<message>
<source>Chapter {number} says which are at risk.</source>
<translation>Il capitolo {number} dice quali sono a rischio.</translation>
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
<source>Check its CRS.</source>
<translation>Controlla il suo SR.</translation>
</message>
<message>
<source>Check its inputs.</source>
<translation>Controlla i suoi dati di ingresso.</translation>
</message>
<message>
<source>Check its name and folder.</source>
<translation>Controllane il nome e la cartella.</translation>
</message>
<message>
<source>Check its permissions.</source>
<translation>Controllane i permessi.</translation>
</message>
<message>
<source>Check its place, its CRS and its dates.</source>
<translation>Controllane il luogo, il SR e le date.</translation>
</message>
<message>
<source>Check online.nominatim_url.</source>
<translation>Controlla online.nominatim_url.</translation>
</message>
<message>
<source>Check online.pvgis_url and your proxy.</source>
<translation>Controlla online.pvgis_url e il tuo proxy.</translation>
</message>
<message>
<source>Check that census.households_field names a count of households, or split the area into several studies.</source>
<translation>Controlla che census.households_field indichi un conteggio di famiglie, o dividi l'area in più studi.</translation>
</message>
<message>
<source>Check that heights and dwellings are right, or split the area into several studies.</source>
<translation>Controlla che altezze e abitazioni siano giuste, o dividi l'area in più studi.</translation>
</message>
<message>
<source>Check that it covers this place.</source>
<translation>Controlla che copra questo luogo.</translation>
</message>
<message>
<source>Check that it is of the same place as the other inputs, and that its CRS is right.</source>
<translation>Controlla che sia dello stesso luogo degli altri dati, e che il suo SR sia giusto.</translation>
</message>
<message>
<source>Check that it is of the same place, and that census.households_field names the right field.</source>
<translation>Controlla che sia dello stesso luogo, e che census.households_field indichi il campo giusto.</translation>
</message>
<message>
<source>Check that it opens in QGIS, and covers the footprints.</source>
<translation>Controlla che si apra in QGIS, e che copra le sagome.</translation>
</message>
<message>
<source>Check that its CRS is right.</source>
<translation>Controlla che il suo SR sia giusto.</translation>
</message>
<message>
<source>Check that the address is that of the service itself, and that no login page is in the way.</source>
<translation>Controlla che l'indirizzo sia proprio quello del servizio, e che non ci sia di mezzo una pagina di accesso.</translation>
</message>
<message>
<source>Check that the boundaries are polygons of the same place, and that their CRS is right.</source>
<translation>Controlla che i confini siano poligoni dello stesso luogo, e che il loro SR sia giusto.</translation>
</message>
<message>
<source>Check that the columns are not swapped, and have the same unit.</source>
<translation>Controlla che le colonne non siano scambiate, e che abbiano la stessa unità.</translation>
</message>
<message>
<source>Check that the layer is of the same place, and that its CRS is right.</source>
<translation>Controlla che il layer sia dello stesso luogo, e che il suo SR sia giusto.</translation>
</message>
<message>
<source>Check that they are of the same place and year, and name the codes' fields with census.section_field and census.table_field.</source>
<translation>Controlla che siano dello stesso luogo e anno, e indica i campi dei codici con census.section_field e census.table_field.</translation>
</message>
<message>
<source>Check that they are of the same place and year, and that a spreadsheet has not rounded the codes.</source>
<translation>Controlla che siano dello stesso luogo e anno, e che un foglio di calcolo non abbia arrotondato i codici.</translation>
</message>
<message>
<source>Check that you may use this service, and any key in the address.</source>
<translation>Controllare di poter usare questo servizio, e l'eventuale chiave nell'indirizzo.</translation>
</message>
<message>
<source>Check the address and your connection, or download the file.</source>
<translation>Controlla l'indirizzo e la connessione, o scarica il file.</translation>
</message>
<message>
<source>Check the address, and that the service covers this place.</source>
<translation>Controllare l'indirizzo, e che il servizio copra questo luogo.</translation>
</message>
<message>
<source>Check the address, your connection and proxy, or try later; a slow service may need a longer online.timeout_s.</source>
<translation>Controlla l'indirizzo, la connessione e il proxy, o riprova più tardi; un servizio lento può richiedere un online.timeout_s più lungo.</translation>
</message>
<message>
<source>Check the address.</source>
<translation>Controlla l'indirizzo.</translation>
</message>
<message>
<source>Check the data</source>
<translation>Controlla i dati</translation>
</message>
<message>
<source>Check the file, and that it is whole.</source>
<translation>Controlla il file, e che sia completo.</translation>
</message>
<message>
<source>Check the footprints' use and heights, or lower households.smallest_home_m2.</source>
<translation>Controlla uso e altezze delle sagome, o abbassa households.smallest_home_m2.</translation>
</message>
<message>
<source>Check the network options of QGIS, or HTTPS_PROXY and SSL_CERT_FILE; only HTTP proxies are supported.</source>
<translation>Controlla le opzioni di rete di QGIS, o HTTPS_PROXY e SSL_CERT_FILE; sono supportati solo i proxy HTTP.</translation>
</message>
<message>
<source>Check the path of the {0}.</source>
<translation>Controlla il percorso ({0}).</translation>
</message>
<message>
<source>Check the path, or make one with `roofs` or `run`.</source>
<translation>Controlla il percorso, o creane uno con `roofs` o `run`.</translation>
</message>
<message>
<source>Check the place, or give footprints that cover it.</source>
<translation>Controlla il luogo, o fornisci sagome che lo coprano.</translation>
</message>
<message>
<source>Check the proxy's user name and password.</source>
<translation>Controllare nome utente e password del proxy.</translation>
</message>
<message>
<source>Check the roofs.</source>
<translation>Controlla i tetti.</translation>
</message>
<message>
<source>Check the spelling, add the region or country (as in "Ivrea, Italy"), or give its outline with --area.</source>
<translation>Controlla l'ortografia, aggiungi la regione o il paese (come in "Ivrea, Italia"), o fornisci il suo perimetro con --area.</translation>
</message>
<message>
<source>Check the unit, and that the figures are those of the study's area and not of a wider one.</source>
<translation>Controlla l'unità, e che i dati siano dell'area di studio e non di una più ampia.</translation>
</message>
<message>
<source>Check the unit; if the figures are those of a wider area, give its households with --observed-households.</source>
<translation>Controlla l'unità; se i dati sono di un'area più ampia, indicane le famiglie con --observed-households.</translation>
</message>
<message>
<source>Check the user name, password or key in the address.</source>
<translation>Controllare nome utente, password o chiave nell'indirizzo.</translation>
</message>
<message>
<source>Check where it came from, or save it as CSV.</source>
<translation>Controlla da dove viene, o salvalo come CSV.</translation>
</message>
<message>
<source>Check where it came from; if you trust it, unzip it or save it as CSV.</source>
<translation>Controlla da dove viene; se ti fidi, decomprimilo o salvalo come CSV.</translation>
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
<source>Choose a CSV file.</source>
<translation>Scegli un file CSV.</translation>
</message>
<message>
<source>Choose a district.</source>
<translation>Scegli un quartiere.</translation>
</message>
<message>
<source>Choose a folder that you may write to.</source>
<translation>Scegli una cartella in cui puoi scrivere.</translation>
</message>
<message>
<source>Choose a layer of polygons.</source>
<translation>Scegli un layer di poligoni.</translation>
</message>
<message>
<source>Choose a layer of transformers, and run the simulation again.</source>
<translation>Scegli un layer di trasformatori, e ripeti la simulazione.</translation>
</message>
<message>
<source>Choose a map layer.</source>
<translation>Scegli un layer cartografico.</translation>
</message>
<message>
<source>Choose a number, a date or a choice.</source>
<translation>Scegli un numero, una data o un'opzione.</translation>
</message>
<message>
<source>Choose a scenario's setting.</source>
<translation>Scegli un parametro dello scenario.</translation>
</message>
<message>
<source>Choose a setting that is.</source>
<translation>Scegli un parametro numerico.</translation>
</message>
<message>
<source>Choose a simulated &lt;b&gt;study&lt;/b&gt; and run it: nothing else is needed. The sentences and charts go into the output study, where the dashboard and the report show them.</source>
<translation>Scegli uno &lt;b&gt;studio&lt;/b&gt; simulato ed esegui: non serve altro. Frasi e grafici vanno nello studio in uscita, dove il cruscotto e la relazione li mostrano.</translation>
</message>
<message>
<source>Choose a smaller area, or download the data and give it as a file.</source>
<translation>Scegli un'area più piccola, o scarica i dati e forniscili come file.</translation>
</message>
<message>
<source>Choose a smaller radius, or a smaller area.</source>
<translation>Scegli un raggio minore, o un'area più piccola.</translation>
</message>
<message>
<source>Choose a table with a header row and data.</source>
<translation>Scegli una tabella con una riga di intestazione e dei dati.</translation>
</message>
<message>
<source>Choose a weather file, or fetch one from PVGIS.</source>
<translation>Scegli un file meteo, o scaricane uno da PVGIS.</translation>
</message>
<message>
<source>Choose among {0}.</source>
<translation>Scegli tra {0}.</translation>
</message>
<message>
<source>Choose another area, or give other footprints.</source>
<translation>Scegli un'altra area, o fornisci altre sagome.</translation>
</message>
<message>
<source>Choose another building.</source>
<translation>Scegli un altro edificio.</translation>
</message>
<message>
<source>Choose another file for the graph.</source>
<translation>Scegli un altro file per il grafo.</translation>
</message>
<message>
<source>Choose another file.</source>
<translation>Scegli un altro file.</translation>
</message>
<message>
<source>Choose another folder.</source>
<translation>Scegli un'altra cartella.</translation>
</message>
<message>
<source>Choose another lever.</source>
<translation>Scegli un'altra leva.</translation>
</message>
<message>
<source>Choose another name for the output.</source>
<translation>Scegli un altro nome per il risultato.</translation>
</message>
<message>
<source>Choose another name.</source>
<translation>Scegli un altro nome.</translation>
</message>
<message>
<source>Choose curve, sectors or a column to map.</source>
<translation>Scegli curve, sectors o una colonna da mappare.</translation>
</message>
<message>
<source>Choose either a study or a layer of points.</source>
<translation>Scegli uno studio oppure un layer di punti.</translation>
</message>
<message>
<source>Choose one of those years.</source>
<translation>Scegli uno di quegli anni.</translation>
</message>
<message>
<source>Choose one of {0}.</source>
<translation>Scegli uno tra {0}.</translation>
</message>
<message>
<source>Choose one of: {0}.</source>
<translation>Scegli uno tra: {0}.</translation>
</message>
<message>
<source>Choose one scenario only: one of the study, a preset or a file.</source>
<translation>Scegli un solo scenario: uno dello studio, uno predefinito o un file.</translation>
</message>
<message>
<source>Choose one that is.</source>
<translation>Scegline uno che lo sia.</translation>
</message>
<message>
<source>Choose the census's CSV files.</source>
<translation>Scegli i file CSV del censimento.</translation>
</message>
<message>
<source>Choose the file inside it.</source>
<translation>Scegli il file al suo interno.</translation>
</message>
<message>
<source>Choose the layer of building footprints.</source>
<translation>Scegli il layer delle sagome degli edifici.</translation>
</message>
<message>
<source>Choose the layer with the outlines of the census sections.</source>
<translation>Scegli il layer con i perimetri delle sezioni di censimento.</translation>
</message>
<message>
<source>Choose the transformers here, then run the simulation again on the page Policies.</source>
<translation>Scegli qui i trasformatori, poi ripeti la simulazione nella pagina Politiche.</translation>
</message>
<message>
<source>Choose weather for the site, or check the CRS of the footprints.</source>
<translation>Scegli un meteo per il sito, o controlla il SR delle sagome.</translation>
</message>
<message>
<source>Choose weather for the site.</source>
<translation>Scegli un meteo per il sito.</translation>
</message>
<message>
<source>Choose {0} or {1}.</source>
<translation>Scegli {0} o {1}.</translation>
</message>
<message>
<source>Choose “{scenario}”, with a chance of {chance}: of those likely to meet it, it costs the city least.</source>
<translation>Scegliere “{scenario}”, con una probabilità pari a {chance}: tra quelli che probabilmente lo raggiungono, è il meno costoso per il Comune.</translation>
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
<source>City model</source>
<translation>Modello urbano</translation>
</message>
<message>
<source>City model and surface model</source>
<translation>Modello urbano e modello di superficie</translation>
</message>
<message>
<source>Civic building</source>
<translation>Edificio civico</translation>
</message>
<message>
<source>Class</source>
<translation>Classe</translation>
</message>
<message>
<source>Clear one.</source>
<translation>Svuotane uno.</translation>
</message>
<message>
<source>Clear the setting: the right fields are known by name.</source>
<translation>Svuota il parametro: i campi giusti sono riconosciuti dal nome.</translation>
</message>
<message>
<source>Click a building on the map, or type its address above. Drag over several to add them up.</source>
<translation>Clicca un edificio sulla mappa, o scrivi qui sopra il suo indirizzo. Trascina su più edifici per sommarli.</translation>
</message>
<message>
<source>Click further buildings on the map to add them. A second click takes one off again.</source>
<translation>Clicca altri edifici sulla mappa per aggiungerli. Un secondo clic li toglie.</translation>
</message>
<message>
<source>Clip it to a smaller area.</source>
<translation>Ritaglialo su un'area più piccola.</translation>
</message>
<message>
<source>Clip it to the study area.</source>
<translation>Ritaglialo sull'area di studio.</translation>
</message>
<message>
<source>Close</source>
<translation>Chiudi</translation>
</message>
<message>
<source>Close any program that has it open, and check that you may read it.</source>
<translation>Chiudi i programmi che lo tengono aperto, e controlla di avere il permesso di leggerlo.</translation>
</message>
<message>
<source>Close it elsewhere, or choose another folder.</source>
<translation>Chiudilo altrove, o scegli un'altra cartella.</translation>
</message>
<message>
<source>Close it in other programs, free some space, or choose another folder.</source>
<translation>Chiudilo negli altri programmi, libera un po' di spazio, o scegli un'altra cartella.</translation>
</message>
<message>
<source>Close it in other programs, or choose another place.</source>
<translation>Chiudilo negli altri programmi, o scegli un'altra posizione.</translation>
</message>
<message>
<source>Close it there (in QGIS, remove its layers), or choose another name for the output.</source>
<translation>Chiudilo lì (in QGIS, rimuovi i suoi layer), o scegli un altro nome per il risultato.</translation>
</message>
<message>
<source>Coarse surface model</source>
<translation>Modello di superficie grossolano</translation>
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
<source>Columns matched: {count}…</source>
<translation>Colonne abbinate: {count}…</translation>
</message>
<message>
<source>Columns of the census</source>
<translation>Colonne del censimento</translation>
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
<source>Communities</source>
<translation>Comunità</translation>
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
<source>Compare</source>
<translation>Confronta</translation>
</message>
<message>
<source>Compared with</source>
<translation>Confrontato con</translation>
</message>
<message>
<source>Compiling and testing the engine on a small district</source>
<translation>Compilazione e prova del motore su un piccolo quartiere</translation>
</message>
<message>
<source>Conclusions</source>
<translation>Conclusioni</translation>
</message>
<message>
<source>Conservative</source>
<translation>Prudente</translation>
</message>
<message>
<source>Consumer</source>
<translation>Utenza</translation>
</message>
<message>
<source>Consumers, tenants too, that join a community only to consume.</source>
<translation>Consumatori, anche inquilini, che entrano in una comunità solo per consumare.</translation>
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
<source>Convert it, and call it installed_kwp.</source>
<translation>Convertila, e chiamala installed_kwp.</translation>
</message>
<message>
<source>Copy as a picture</source>
<translation>Copia come immagine</translation>
</message>
<message>
<source>Copy the right one to a field named year.</source>
<translation>Copia quello giusto in un campo di nome year.</translation>
</message>
<message>
<source>Correct it, or empty it.</source>
<translation>Correggi il valore, o cancellalo.</translation>
</message>
<message>
<source>Correct it, or leave it empty.</source>
<translation>Correggilo, o lascialo vuoto.</translation>
</message>
<message>
<source>Correct it.</source>
<translation>Correggilo.</translation>
</message>
<message>
<source>Correct or empty it.</source>
<translation>Correggi il valore o cancellalo.</translation>
</message>
<message>
<source>Correct or remove the row.</source>
<translation>Correggi o elimina la riga.</translation>
</message>
<message>
<source>Correct that line; numbers take a decimal point.</source>
<translation>Correggi quella riga; i numeri vogliono il punto decimale.</translation>
</message>
<message>
<source>Correct that row.</source>
<translation>Correggi quella riga.</translation>
</message>
<message>
<source>Correct the position in the file.</source>
<translation>Correggi la posizione nel file.</translation>
</message>
<message>
<source>Correct the stamps, check that the file is for this place, or set weather.utc_offset_hours to take them on trust.</source>
<translation>Correggi gli orari, controlla che il file sia di questo luogo, o imposta weather.utc_offset_hours per prenderli per buoni.</translation>
</message>
<message>
<source>Cost</source>
<translation>Costo</translation>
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
<source>Cost to the city</source>
<translation>Costo per il Comune</translation>
</message>
<message>
<source>Country of the assumptions</source>
<translation>Paese delle ipotesi</translation>
</message>
<message>
<source>Credits</source>
<translation>Crediti</translation>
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
<source>Data and models</source>
<translation>Dati e modelli</translation>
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
<source>Demand a year</source>
<translation>Domanda annua</translation>
</message>
<message>
<source>Demand is scaled to the census's household_kwh: {0} kWh a household.</source>
<translation>La domanda è riscalata su household_kwh del censimento: {0} kWh a famiglia.</translation>
</message>
<message>
<source>Demand of other consumers</source>
<translation>Domanda delle altre utenze</translation>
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
<source>Demolished</source>
<translation>Demolito</translation>
</message>
<message>
<source>Description</source>
<translation>Descrizione</translation>
</message>
<message>
<source>Did you mean {0}?</source>
<translation>Intendevi {0}?</translation>
</message>
<message>
<source>Did you mean {value}?</source>
<translation>Intendevi {value}?</translation>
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
<source>Do more, or allow more time: none of the scenarios here is likely to meet the target.</source>
<translation>Fare di più, o darsi più tempo: nessuno di questi scenari ha buone probabilità di raggiungere l'obiettivo.</translation>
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
<source>Download a table of one topic.</source>
<translation>Scarica una tabella su un solo tema.</translation>
</message>
<message>
<source>Download it again from its publisher.</source>
<translation>Scaricalo di nuovo da chi lo pubblica.</translation>
</message>
<message>
<source>Download it again, or save it anew with QGIS or LAStools.</source>
<translation>Scaricalo di nuovo, o salvalo di nuovo con QGIS o LAStools.</translation>
</message>
<message>
<source>Download it again, or unzip it and give the file inside.</source>
<translation>Scaricalo di nuovo, oppure decomprimilo e fornisci il file che contiene.</translation>
</message>
<message>
<source>Download it again.</source>
<translation>Scaricalo di nuovo.</translation>
</message>
<message>
<source>Download it, and give the file.</source>
<translation>Scaricalo, e fornisci il file.</translation>
</message>
<message>
<source>Download the file again.</source>
<translation>Scarica di nuovo il file.</translation>
</message>
<message>
<source>Download the file, or give {0} instead.</source>
<translation>Scarica il file, o indica invece {0}.</translation>
</message>
<message>
<source>Download the model again from its publisher.</source>
<translation>Scarica di nuovo il modello da chi lo pubblica.</translation>
</message>
<message>
<source>Download the tiles that cover the buildings.</source>
<translation>Scarica le tavole che coprono gli edifici.</translation>
</message>
<message>
<source>Download the typical meteorological year (TMY) again.</source>
<translation>Scarica di nuovo l'anno meteorologico tipo (TMY).</translation>
</message>
<message>
<source>Download the typical meteorological year (TMY), or the hourly data with a slope of 0.</source>
<translation>Scarica l'anno meteorologico tipo (TMY), o i dati orari con inclinazione 0.</translation>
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
<source>Dutch net metering ends for all plants with 2026, so none is counted. What suppliers will pay afterwards is uncertain, and the subsidies SCE and SDE++ are left out.</source>
<translation>Lo scambio sul posto olandese termina per tutti gli impianti con il 2026, quindi non è conteggiato. Quanto pagheranno poi i fornitori è incerto, e i sussidi SCE e SDE++ sono esclusi.</translation>
</message>
<message>
<source>Dwelling</source>
<translation>Abitazione</translation>
</message>
<message>
<source>Dwellings</source>
<translation>Abitazioni</translation>
</message>
<message>
<source>EEG for 20 years, from August 2026 7.70, 6.66 and 5.44 ct/kWh on the parts up to 10, 40 and 100 kWp (Bundesnetzagentur, as reported), blended for 25 and 70 kWp, and 1 % less each half-year; larger and older plants unconfirmed</source>
<translation>EEG per 20 anni, da agosto 2026 7,70, 6,66 e 5,44 ct/kWh sulle parti fino a 10, 40 e 100 kWp (Bundesnetzagentur, come riportato), mediate per 25 e 70 kWp, e l'1 % in meno ogni semestre; impianti più grandi e più vecchi non confermati</translation>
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
<source>EPW, TMY3, PVGIS, NSRDB, ERA5, DWD and UMEP files also work.</source>
<translation>Funzionano anche i file EPW, TMY3, PVGIS, NSRDB, ERA5, DWD e UMEP.</translation>
</message>
<message>
<source>Each building has a sheet of its own, ready to print for its owner, on the web page and in the panel.</source>
<translation>Ogni edificio ha la sua scheda, pronta da stampare per il proprietario, nella pagina web e nel pannello.</translation>
</message>
<message>
<source>Each is the average of {runs} simulated futures, and brackets hold 95 % of those.</source>
<translation>Ognuna è la media di {runs} futuri simulati, e le parentesi ne racchiudono il 95 %.</translation>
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
<source>Each policy is set against a baseline: the same town and the same random numbers, without it.</source>
<translation>Ogni politica è confrontata con un riferimento: lo stesso comune e gli stessi numeri casuali, senza di essa.</translation>
</message>
<message>
<source>Each replaces what would be fetched or assumed. Lidar or a 3D model helps most.</source>
<translation>Ognuno sostituisce ciò che sarebbe scaricato o ipotizzato. Un lidar o un modello 3D aiuta di più.</translation>
</message>
<message>
<source>Each row of {0} must be a table with keys among {1}.</source>
<translation>Ogni riga di {0} deve essere una tabella con chiavi tra {1}.</translation>
</message>
<message>
<source>Each run draws its own coefficients and future of the market. Off: the bands show only chance.</source>
<translation>Ogni replica estrae i propri coefficienti e il proprio futuro del mercato. Se spento: le fasce mostrano solo il caso.</translation>
</message>
<message>
<source>Each scenario against the target</source>
<translation>Ogni scenario rispetto all'obiettivo</translation>
</message>
<message>
<source>Each section in the last year fitted</source>
<translation>Ogni sezione nell'ultimo anno calibrato</translation>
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
<source>East</source>
<translation>Est</translation>
</message>
<message>
<source>East 2</source>
<translation>Est 2</translation>
</message>
<message>
<source>East 3</source>
<translation>Est 3</translation>
</message>
<message>
<source>East-west racks pay if each kWp that they add to a plane adds this much to its yearly output.</source>
<translation>Le strutture est-ovest convengono se ogni kWp che aggiungono a una falda ne aumenta di tanto la produzione annua.</translation>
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
<source>Efficiency of the modules on sale, by date, up to pv.module_efficiency. It is interpolated, in steps of half a point. Empty: always pv.module_efficiency.</source>
<translation>Efficienza dei moduli in vendita, per data, fino a pv.module_efficiency. È interpolata a passi di mezzo punto. Vuoto: sempre pv.module_efficiency.</translation>
</message>
<message>
<source>Efficiency of the scenario's modules; it scales what fits on each roof. Empty: that of `roofs`.</source>
<translation>Efficienza dei moduli dello scenario; riscala ciò che sta su ogni tetto. Se vuoto: quella di `roofs`.</translation>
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
<source>Ember's mean of all generation in 2023, as reported</source>
<translation>media di Ember di tutta la generazione nel 2023, come riportata</translation>
</message>
<message>
<source>Ember's mean of all generation in 2024, as reported</source>
<translation>media di Ember di tutta la generazione nel 2024, come riportata</translation>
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
<source>Energy is in MWh, or thousands of kWh.</source>
<translation>L'energia è in MWh, cioè migliaia di kWh.</translation>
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
<source>Eurostat, Italy 2017–18</source>
<translation>Eurostat, Italia 2017–18</translation>
</message>
<message>
<source>Every best_package.climates.probability is 0.</source>
<translation>Ogni best_package.climates.probability è 0.</translation>
</message>
<message>
<source>Every household counts once, under the first obstacle that it meets.</source>
<translation>Ogni famiglia conta una sola volta, al primo ostacolo che incontra.</translation>
</message>
<message>
<source>Every kind of support in the scenario, national or local.</source>
<translation>Ogni tipo di sostegno dello scenario, nazionale o locale.</translation>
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
<source>Excluded or not assessed</source>
<translation>Escluso o non valutato</translation>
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
<source>Expect {amount} by the end of {year}.</source>
<translation>Si prevedono {amount} entro la fine del {year}.</translation>
</message>
<message>
<source>Expect {amount} in {year}: {gap} short.</source>
<translation>Si prevedono {amount} nel {year}: mancano {gap}.</translation>
</message>
<message>
<source>Expect {amount} in {year}: {gap} to spare.</source>
<translation>Si prevedono {amount} nel {year}: {gap} in più del necessario.</translation>
</message>
<message>
<source>Expected '=' after a key in a key/value pair</source>
<translation>dopo la chiave manca '='</translation>
</message>
<message>
<source>Expected newline or end of document after a statement</source>
<translation>dopo il valore la riga deve finire</translation>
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
<source>Export is the solar power that nobody nearby uses, and that the grid must carry away.</source>
<translation>L'immissione è l'energia solare che nessuno usa nelle vicinanze, e che la rete deve portare via.</translation>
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
<source>Export the consumption instead.</source>
<translation>Esporta invece i consumi.</translation>
</message>
<message>
<source>Export the data again.</source>
<translation>Esporta di nuovo i dati.</translation>
</message>
<message>
<source>Export the layer from QGIS as a GeoPackage.</source>
<translation>Esporta il layer da QGIS come GeoPackage.</translation>
</message>
<message>
<source>Export the {0} from QGIS as a GeoTIFF.</source>
<translation>Esporta il {0} da QGIS come GeoTIFF.</translation>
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
<source>Export…</source>
<translation>Esporta…</translation>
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
<source>Farm</source>
<translation>Azienda agricola</translation>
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
<source>Fetching buildings from OpenStreetMap</source>
<translation>Scaricamento degli edifici da OpenStreetMap</translation>
</message>
<message>
<source>Fetching the whole file</source>
<translation>Scaricamento dell'intero file</translation>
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
<source>Field with each section's number of dwellings, used where households are not counted.</source>
<translation>Campo con il numero di abitazioni di ogni sezione, usato dove le famiglie non sono contate.</translation>
</message>
<message>
<source>Field with each section's number of households that do not own their home.</source>
<translation>Campo con il numero di famiglie non proprietarie dell'abitazione in ogni sezione.</translation>
</message>
<message>
<source>Field with each section's number of households that own their home.</source>
<translation>Campo con il numero di famiglie proprietarie dell'abitazione in ogni sezione.</translation>
</message>
<message>
<source>Field with each section's number of households, or a sum such as A + B. Empty: known by its name.</source>
<translation>Campo con il numero di famiglie di ogni sezione, o una somma come A + B. Se vuoto: riconosciuto dal nome.</translation>
</message>
<message>
<source>Field with each section's number of residents. Empty: known by its name.</source>
<translation>Campo con il numero di residenti di ogni sezione. Se vuoto: riconosciuto dal nome.</translation>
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
<source>Fill in its column new.</source>
<translation>Compila la sua colonna new.</translation>
</message>
<message>
<source>Fill in its column {0}.</source>
<translation>Compila la sua colonna {0}.</translation>
</message>
<message>
<source>Fill it in, in kWh.</source>
<translation>Compilalo, in kWh.</translation>
</message>
<message>
<source>Fill them in, or leave that meter out.</source>
<translation>Inseriscile, o escludi quel contatore.</translation>
</message>
<message>
<source>Fills the residential buildings of a study with households that match the census: their size, social group, income, tenure and a year of electricity demand. They are synthetic: none stands for a real family.</source>
<translation>Riempie gli edifici residenziali di uno studio con famiglie coerenti con il censimento: dimensione, gruppo sociale, reddito, titolo di godimento e un anno di domanda elettrica. Sono sintetiche: nessuna rappresenta una famiglia reale.</translation>
</message>
<message>
<source>Filter the layer to the sections of one year, without larger areas.</source>
<translation>Filtra il layer sulle sezioni di un solo anno, senza aree più grandi.</translation>
</message>
<message>
<source>Find a building by its address or name</source>
<translation>Cerca un edificio per indirizzo o nome</translation>
</message>
<message>
<source>Find a setting</source>
<translation>Cerca un parametro</translation>
</message>
<message>
<source>Find an address or a name, or click the map</source>
<translation>Cerca un indirizzo o un nome, o clicca sulla mappa</translation>
</message>
<message>
<source>Find how often one scenario beats another when the assumed settings vary.</source>
<translation>Scopri quanto spesso uno scenario ne supera un altro al variare dei parametri ipotizzati.</translation>
</message>
<message>
<source>Find the cheapest policy that meets it</source>
<translation>Trova la politica meno costosa per raggiungerlo</translation>
</message>
<message>
<source>Find the place</source>
<translation>Trova il luogo</translation>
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
<source>Floor space</source>
<translation>Superficie dei piani</translation>
</message>
<message>
<source>Floor space (m²)</source>
<translation>Superficie dei piani (m²)</translation>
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
<source>Folder with countries of your own, each in a folder named by its code. They win over ours.</source>
<translation>Cartella con paesi tuoi, ciascuno in una cartella con il suo codice. Prevalgono sui nostri.</translation>
</message>
<message>
<source>Footprint</source>
<translation>Sagoma</translation>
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
<source>Footprints alone</source>
<translation>Solo sagome</translation>
</message>
<message>
<source>Footprints that overlap others: {0}. Each shared part counts for one roof only.</source>
<translation>Sagome sovrapposte ad altre: {0}. Ogni parte comune conta per un solo tetto.</translation>
</message>
<message>
<source>Footprints with heights</source>
<translation>Sagome con altezze</translation>
</message>
<message>
<source>Footprints, a 3D city model, or a file from OpenStreetMap or Overture.</source>
<translation>Sagome, un modello urbano 3D, o un file di OpenStreetMap o di Overture.</translation>
</message>
<message>
<source>Footprints: {0}, {1} buildings in {2}.</source>
<translation>Sagome: {0}, {1} edifici in {2}.</translation>
</message>
<message>
<source>For a WCS, add service=WCS to the address.</source>
<translation>Per un WCS, aggiungi service=WCS all'indirizzo.</translation>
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
<source>For all roofs built, give no scenario.</source>
<translation>Per considerare tutti i tetti costruiti, non indicare uno scenario.</translation>
</message>
<message>
<source>For the public, Sunspread writes one web page with the map, a search, each building's sheet and the outlook. The study's own file holds the synthetic households at real addresses, and should not be published.</source>
<translation>Per il pubblico, Sunspread scrive una pagina web con la mappa, una ricerca, la scheda di ogni edificio e le prospettive. Il file dello studio contiene le famiglie sintetiche a indirizzi reali, e non va pubblicato.</translation>
</message>
<message>
<source>For the rules and prices of the site's country, and a forecast, choose &lt;b&gt;today-no-sharing&lt;/b&gt; and &lt;b&gt;today&lt;/b&gt;.</source>
<translation>Per le regole e i prezzi del paese del sito, e per una previsione, scegli &lt;b&gt;today-no-sharing&lt;/b&gt; e &lt;b&gt;today&lt;/b&gt;.</translation>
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
<source>Forecast</source>
<translation>Previsione</translation>
</message>
<message>
<source>Forecast by area</source>
<translation>Previsione per area</translation>
</message>
<message>
<source>Forecast by area and year</source>
<translation>Previsione per area e anno</translation>
</message>
<message>
<source>Forecast, with its 80 % band</source>
<translation>Previsione, con la sua fascia all'80 %</translation>
</message>
<message>
<source>Forecasting</source>
<translation>Previsione in corso</translation>
</message>
<message>
<source>Forecasts the number of solar plants in each area of a region, with an 80 % band, from the plants built so far. It needs no roofs and no study. The log shows how the same forecast would have fared in the last years, beside two simple ones.</source>
<translation>Prevede il numero di impianti solari in ogni area di una regione, con una fascia all'80 %, a partire dagli impianti realizzati finora. Non servono tetti né uno studio. Il log mostra come sarebbe andata la stessa previsione negli ultimi anni, accanto a due previsioni semplici.</translation>
</message>
<message>
<source>Foreign citizens</source>
<translation>Cittadini stranieri</translation>
</message>
<message>
<source>Found: {name}. It covers {area}.</source>
<translation>Trovato: {name}. Copre {area}.</translation>
</message>
<message>
<source>Fourth fifth</source>
<translation>Quarto quinto</translation>
</message>
<message>
<source>France</source>
<translation>Francia</translation>
</message>
<message>
<source>Free some disk space.</source>
<translation>Libera spazio sul disco.</translation>
</message>
<message>
<source>Free some space there.</source>
<translation>Libera un po' di spazio.</translation>
</message>
<message>
<source>From</source>
<translation>Da</translation>
</message>
<message>
<source>From 35 to 49</source>
<translation>Da 35 a 49</translation>
</message>
<message>
<source>From 50 to 64</source>
<translation>Da 50 a 64</translation>
</message>
<message>
<source>From 65</source>
<translation>Da 65</translation>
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
<source>Further areas</source>
<translation>Altre aree</translation>
</message>
<message>
<source>Further counts of the census that the households were fitted to: {count}. The largest gap is in “{measure}”: {modelled} against the census's {census}.</source>
<translation>Altri conteggi del censimento a cui le famiglie sono state adattate: {count}. Lo scarto maggiore è in “{measure}”: {modelled} contro {census} del censimento.</translation>
</message>
<message>
<source>Further output of PV over a green roof, at 0 °C.</source>
<translation>Produzione in più del fotovoltaico su un tetto verde, a 0 °C.</translation>
</message>
<message>
<source>Further refund on what a plant's own members use.</source>
<translation>Ulteriore rimborso su quanto usano i membri di un impianto.</translation>
</message>
<message>
<source>Further yearly interest that the city pays the lender.</source>
<translation>Ulteriore interesse annuo che il Comune paga al finanziatore.</translation>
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
<source>Gap</source>
<translation>Divario</translation>
</message>
<message>
<source>Gaps in the heights up to this width are filled from their rim.</source>
<translation>Le lacune nelle quote fino a questa larghezza sono riempite dal loro bordo.</translation>
</message>
<message>
<source>Garage</source>
<translation>Autorimessa</translation>
</message>
<message>
<source>GeoPackage (*.gpkg)</source>
<translation>GeoPackage (*.gpkg)</translation>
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
<source>Give --area the outline of the place, with its CRS.</source>
<translation>Fornisci ad --area il perimetro del luogo, con il suo SR.</translation>
</message>
<message>
<source>Give --scenario twice.</source>
<translation>Indica --scenario due volte.</translation>
</message>
<message>
<source>Give 1 to 24.</source>
<translation>Indica da 1 a 24.</translation>
</message>
<message>
<source>Give a &lt;b&gt;surface model&lt;/b&gt; with cells of 1 m or finer if you can. With only a field of heights, roofs are taken as flat and partly usable, and the potential is a rough figure.</source>
<translation>Se puoi, usa un &lt;b&gt;modello di superficie&lt;/b&gt; con celle di 1 m o più fini. Con il solo campo delle altezze, i tetti sono considerati piani e in parte utilizzabili, e il potenziale è approssimativo.</translation>
</message>
<message>
<source>Give a CSV file or an Excel workbook (.xlsx).</source>
<translation>Fornisci un file CSV o una cartella di lavoro Excel (.xlsx).</translation>
</message>
<message>
<source>Give a DSM that covers them, or name the unit of its heights with elevation.height_unit.</source>
<translation>Fornisci un DSM che li copra, o indica l'unità delle sue quote con elevation.height_unit.</translation>
</message>
<message>
<source>Give a DSM with --dsm, or a field of heights or floors with --height-field.</source>
<translation>Fornisci un DSM con --dsm, o un campo di altezze o di piani con --height-field.</translation>
</message>
<message>
<source>Give a DSM, or give terrain with --terrain and the buildings' heights with --height-field.</source>
<translation>Fornisci un DSM, oppure il terreno con --terrain e le altezze degli edifici con --height-field.</translation>
</message>
<message>
<source>Give a census table of counts.</source>
<translation>Fornisci una tabella di censimento con i conteggi.</translation>
</message>
<message>
<source>Give a code such as EPSG:32632.</source>
<translation>Indica un codice come EPSG:32632.</translation>
</message>
<message>
<source>Give a column time, columns date and hour, or a heading and {0} rows.</source>
<translation>Fornisci una colonna time, le colonne date e hour, oppure un'intestazione e {0} righe.</translation>
</message>
<message>
<source>Give a distance above 0, such as 100.</source>
<translation>Indica una distanza maggiore di 0, ad esempio 100.</translation>
</message>
<message>
<source>Give a file name that ends in .gpkg.</source>
<translation>Indica un nome di file che finisca in .gpkg.</translation>
</message>
<message>
<source>Give a file name that ends in .graphml.</source>
<translation>Indica un nome di file che finisca in .graphml.</translation>
</message>
<message>
<source>Give a file name that ends in .html.</source>
<translation>Indica un nome di file che finisca in .html.</translation>
</message>
<message>
<source>Give a file name that ends in .toml.</source>
<translation>Indica un nome di file che finisca in .toml.</translation>
</message>
<message>
<source>Give a file name that ends in {0}.</source>
<translation>Indica un nome di file che finisca in {0}.</translation>
</message>
<message>
<source>Give a file that `roofs` or `run` wrote.</source>
<translation>Fornisci un file scritto da `roofs` o `run`.</translation>
</message>
<message>
<source>Give a later year.</source>
<translation>Indica un anno successivo.</translation>
</message>
<message>
<source>Give a layer of points.</source>
<translation>Fornisci un layer di punti.</translation>
</message>
<message>
<source>Give a name such as Europe/Rome.</source>
<translation>Indica un nome come Europe/Rome.</translation>
</message>
<message>
<source>Give a name that ends in .tif.</source>
<translation>Indica un nome che finisca in .tif.</translation>
</message>
<message>
<source>Give a number from 1 up.</source>
<translation>Indica un numero da 1 in su.</translation>
</message>
<message>
<source>Give a number from {0} to {1}.</source>
<translation>Indica un numero da {0} a {1}.</translation>
</message>
<message>
<source>Give a place's &lt;b&gt;name&lt;/b&gt;, a &lt;b&gt;polygon&lt;/b&gt; or an &lt;b&gt;extent&lt;/b&gt;. Its buildings and streets are fetched from OpenStreetMap and its weather from PVGIS; households are estimated; and today's rules are compared with and without the right to share power.</source>
<translation>Indica il &lt;b&gt;nome&lt;/b&gt; di un luogo, un &lt;b&gt;poligono&lt;/b&gt; o un'&lt;b&gt;estensione&lt;/b&gt;. Edifici e strade sono scaricati da OpenStreetMap e il meteo da PVGIS; le famiglie sono stimate; e le regole di oggi sono confrontate con e senza il diritto di condividere l'energia.</translation>
</message>
<message>
<source>Give a price for every hour.</source>
<translation>Indica un prezzo per ogni ora.</translation>
</message>
<message>
<source>Give a single scenario.</source>
<translation>Indica un solo scenario.</translation>
</message>
<message>
<source>Give a smaller area.</source>
<translation>Fornisci un'area più piccola.</translation>
</message>
<message>
<source>Give a smaller extract, or cut a region's (of up to {0} MB) to one place with `sunspread town PLACE --buildings` or `--area`.</source>
<translation>Fornisci un estratto più piccolo, o ritaglia quello di una regione (fino a {0} MB) su un solo luogo con `sunspread town PLACE --buildings` o `--area`.</translation>
</message>
<message>
<source>Give a surface model (DSM), or give this file with --terrain, and the buildings' heights with --height-field.</source>
<translation>Fornisci un modello di superficie (DSM), oppure fornisci questo file con --terrain, e le altezze degli edifici con --height-field.</translation>
</message>
<message>
<source>Give a whole GeoTIFF or ASCII grid of heights.</source>
<translation>Fornisci un GeoTIFF o un ASCII grid di quote completo.</translation>
</message>
<message>
<source>Give a whole year, or monthly means.</source>
<translation>Fornisci un anno intero, o le medie mensili.</translation>
</message>
<message>
<source>Give a whole year, with at most {0} missing and no gap over six weeks.</source>
<translation>Fornisci un anno intero, con dati mancanti non oltre {0} e nessuna lacuna di più di sei settimane.</translation>
</message>
<message>
<source>Give a whole year.</source>
<translation>Fornisci un anno intero.</translation>
</message>
<message>
<source>Give a year from {0} to {1}, or change time.start_year.</source>
<translation>Indica un anno dal {0} al {1}, o cambia time.start_year.</translation>
</message>
<message>
<source>Give all three per kWh, in the same unit.</source>
<translation>Indicali tutti e tre per kWh, nella stessa unità.</translation>
</message>
<message>
<source>Give all twelve.</source>
<translation>Forniscili tutti e dodici.</translation>
</message>
<message>
<source>Give an amount of 0 kWh or more.</source>
<translation>Indica una quantità pari o superiore a 0 kWh.</translation>
</message>
<message>
<source>Give at least one climate a chance.</source>
<translation>Dai una probabilità ad almeno un clima.</translation>
</message>
<message>
<source>Give at least one milieu, or leave the key out.</source>
<translation>Indica almeno un milieu, o ometti la chiave.</translation>
</message>
<message>
<source>Give at least one, or leave the key out.</source>
<translation>Indicane almeno uno, o ometti la chiave.</translation>
</message>
<message>
<source>Give at most {0}.</source>
<translation>Indica al massimo {0}.</translation>
</message>
<message>
<source>Give both as counts, with houses among dwellings.</source>
<translation>Indica entrambe come conteggi, con le case comprese tra le abitazioni.</translation>
</message>
<message>
<source>Give data of the same place, and check that each CRS is right.</source>
<translation>Fornisci dati dello stesso luogo, e controlla che ogni SR sia giusto.</translation>
</message>
<message>
<source>Give data of the same place.</source>
<translation>Fornisci dati dello stesso luogo.</translation>
</message>
<message>
<source>Give each building its own, or run `roofs` again.</source>
<translation>Dai a ogni edificio il suo, o esegui di nuovo `roofs`.</translation>
</message>
<message>
<source>Give each group a code of its own.</source>
<translation>Dai a ogni gruppo un codice diverso.</translation>
</message>
<message>
<source>Give each its own about.name, or list it once.</source>
<translation>Dai a ciascuno il suo about.name, o elencalo una volta sola.</translation>
</message>
<message>
<source>Give each its own.</source>
<translation>Dai a ciascuna un nome diverso.</translation>
</message>
<message>
<source>Give each its share of the households.</source>
<translation>Dai a ciascuno la sua quota delle famiglie.</translation>
</message>
<message>
<source>Give each kind one row.</source>
<translation>Usa una sola riga per ogni tipo.</translation>
</message>
<message>
<source>Give each node an id of its own.</source>
<translation>Dai a ogni nodo un id diverso.</translation>
</message>
<message>
<source>Give each person's day a name of its own, and one activity at a time.</source>
<translation>Dai un nome diverso alla giornata di ogni persona, e indica una sola attività alla volta.</translation>
</message>
<message>
<source>Give each plant its own position.</source>
<translation>Dai a ogni impianto la sua posizione.</translation>
</message>
<message>
<source>Give each section's yearly total in kWh, or set demand.mean_kwh.</source>
<translation>Indica il totale annuo di ogni sezione in kWh, o imposta demand.mean_kwh.</translation>
</message>
<message>
<source>Give each worker more with --memory-limit, or fewer threads.</source>
<translation>Danne di più a ogni worker con --memory-limit, o riduci i thread.</translation>
</message>
<message>
<source>Give either a place's name ({0}) or --area, not both.</source>
<translation>Indica il nome di un luogo ({0}) oppure --area, non entrambi.</translation>
</message>
<message>
<source>Give every column a heading; if decimals are written with commas, separate the columns with semicolons.</source>
<translation>Dai un'intestazione a ogni colonna; se i decimali sono scritti con la virgola, separa le colonne con il punto e virgola.</translation>
</message>
<message>
<source>Give exactly one.</source>
<translation>Fornisci uno dei due, e uno solo.</translation>
</message>
<message>
<source>Give from 1 to {0} levers, such as --lever policy.grant_share=0:0.6.</source>
<translation>Indica da 1 a {0} leve, ad esempio --lever policy.grant_share=0:0.6.</translation>
</message>
<message>
<source>Give from 1 to {0} settings to fit, such as --fit behaviour.threshold.</source>
<translation>Indica da 1 a {0} parametri da calibrare, ad esempio --fit behaviour.threshold.</translation>
</message>
<message>
<source>Give heights above the ground, not above the sea, or name their unit with buildings.height_unit.</source>
<translation>Fornisci altezze dal suolo, non dal mare, o indicane l'unità con buildings.height_unit.</translation>
</message>
<message>
<source>Give it a title of its own.</source>
<translation>Dagli un titolo diverso.</translation>
</message>
<message>
<source>Give it as a CityJSON Sequence (.city.jsonl), or as a folder of tiles.</source>
<translation>Forniscilo come CityJSON Sequence (.city.jsonl), o come cartella di tavole.</translation>
</message>
<message>
<source>Give it as downloaded.</source>
<translation>Forniscilo così come è stato scaricato.</translation>
</message>
<message>
<source>Give it as money for each kWp.</source>
<translation>Indicalo come importo per ogni kWp.</translation>
</message>
<message>
<source>Give it in kVA, or in a field named rating_mva.</source>
<translation>Indicala in kVA, o in un campo di nome rating_mva.</translation>
</message>
<message>
<source>Give it one number, or fit another.</source>
<translation>Dagli un solo numero, o calibrane un altro.</translation>
</message>
<message>
<source>Give it one value, or make a study for each.</source>
<translation>Dagli un solo valore, o fai uno studio per ciascuno.</translation>
</message>
<message>
<source>Give it with --dsm alone.</source>
<translation>Forniscilo solo con --dsm.</translation>
</message>
<message>
<source>Give its yearly demand in kWh, or empty it.</source>
<translation>Indica la sua domanda annua in kWh, o lasciala vuota.</translation>
</message>
<message>
<source>Give its yearly demand, or its floor_m2.</source>
<translation>Indica la sua domanda annua, o il suo floor_m2.</translation>
</message>
<message>
<source>Give its yearly income.</source>
<translation>Indica il suo reddito annuo.</translation>
</message>
<message>
<source>Give its yearly kWh for each m² of floor.</source>
<translation>Indica i suoi kWh annui per m² di pavimento.</translation>
</message>
<message>
<source>Give more years, or an earlier time.start_year with the prices of that time.</source>
<translation>Fornisci più anni, o anticipa time.start_year usando i prezzi di allora.</translation>
</message>
<message>
<source>Give one a year, at its end, or one for each section_id and year.</source>
<translation>Indicane uno all'anno, a fine anno, o uno per ogni section_id e anno.</translation>
</message>
<message>
<source>Give one from {0} to {1}.</source>
<translation>Indicane uno dal {0} al {1}.</translation>
</message>
<message>
<source>Give one of the three: a place's name, its outline or an extent.</source>
<translation>Indica uno dei tre: il nome di un luogo, il suo perimetro o un'estensione.</translation>
</message>
<message>
<source>Give one of {0}.</source>
<translation>Indica uno tra {0}.</translation>
</message>
<message>
<source>Give one or the other.</source>
<translation>Fornisci l'uno o gli altri.</translation>
</message>
<message>
<source>Give one row a year.</source>
<translation>Usa una sola riga per ogni anno.</translation>
</message>
<message>
<source>Give one row for each area.</source>
<translation>Usa una sola riga per ogni area.</translation>
</message>
<message>
<source>Give one that holds a folder for each country.</source>
<translation>Indicane una che contenga una cartella per ogni paese.</translation>
</message>
<message>
<source>Give one that starts with https://.</source>
<translation>Indicane uno che inizi con https://.</translation>
</message>
<message>
<source>Give one, as {0}=LOW:HIGH.</source>
<translation>Indicane uno, come {0}=LOW:HIGH.</translation>
</message>
<message>
<source>Give one, or call the additions new.</source>
<translation>Tienine una, o chiama new la colonna delle aggiunte.</translation>
</message>
<message>
<source>Give only one.</source>
<translation>Indicane uno solo.</translation>
</message>
<message>
<source>Give only the tiles of the study area.</source>
<translation>Fornisci solo le tavole dell'area di studio.</translation>
</message>
<message>
<source>Give only those of the census.</source>
<translation>Fornisci solo quelle del censimento.</translation>
</message>
<message>
<source>Give polygons of this place.</source>
<translation>Fornisci poligoni di questo luogo.</translation>
</message>
<message>
<source>Give prices whose mean is above 0.</source>
<translation>Fornisci prezzi con media maggiore di 0.</translation>
</message>
<message>
<source>Give steps of an hour or less that divide a day evenly, or daily or monthly sums.</source>
<translation>Fornisci passi di un'ora o meno che dividano esattamente il giorno, oppure somme giornaliere o mensili.</translation>
</message>
<message>
<source>Give the DSM that it was made from.</source>
<translation>Fornisci il DSM da cui è stato ricavato.</translation>
</message>
<message>
<source>Give the bare ground (a DTM), or no terrain.</source>
<translation>Fornisci il suolo nudo (un DTM), o nessun terreno.</translation>
</message>
<message>
<source>Give the buildings' footprints as polygons.</source>
<translation>Fornisci le sagome degli edifici come poligoni.</translation>
</message>
<message>
<source>Give the canopy as heights above the ground, not above the sea.</source>
<translation>Fornisci le chiome come altezze dal suolo, non dal mare.</translation>
</message>
<message>
<source>Give the canopy as heights above the ground, with 0 or no data where there is no tree.</source>
<translation>Fornisci le chiome come altezze dal suolo, con 0 o nessun dato dove non ci sono alberi.</translation>
</message>
<message>
<source>Give the census of this place, and check that its CRS is right.</source>
<translation>Fornisci il censimento di questo luogo, e controlla che il suo SR sia giusto.</translation>
</message>
<message>
<source>Give the census of this place.</source>
<translation>Fornisci il censimento di questo luogo.</translation>
</message>
<message>
<source>Give the cost per kWp and the prices per kWh, in one currency and not in cents.</source>
<translation>Indica il costo per kWp e i prezzi per kWh, in una sola valuta e non in centesimi.</translation>
</message>
<message>
<source>Give the difference from the weather's air temperature, and not the temperature itself.</source>
<translation>Indica la differenza dalla temperatura dell'aria dei dati meteo, non la temperatura stessa.</translation>
</message>
<message>
<source>Give the file with the {0}.</source>
<translation>Fornisci il file giusto ({0}).</translation>
</message>
<message>
<source>Give the grid's polygons as the census, and this file as the census table.</source>
<translation>Fornisci i poligoni della griglia come censimento, e questo file come tabella del censimento.</translation>
</message>
<message>
<source>Give the model at LoD2 or LoD1, or give the heights with --dsm or --height-field.</source>
<translation>Fornisci il modello in LoD2 o LoD1, o fornisci le altezze con --dsm o --height-field.</translation>
</message>
<message>
<source>Give the model at LoD2.</source>
<translation>Fornisci il modello in LoD2.</translation>
</message>
<message>
<source>Give the model of the buildings, at LoD2 or LoD1.</source>
<translation>Fornisci il modello degli edifici, in LoD2 o LoD1.</translation>
</message>
<message>
<source>Give the offset from UTC in every row, or in none.</source>
<translation>Indica lo scarto da UTC in ogni riga, o in nessuna.</translation>
</message>
<message>
<source>Give the points with --dsm: their trees then cast shade.</source>
<translation>Fornisci i punti con --dsm: così i loro alberi fanno ombra.</translation>
</message>
<message>
<source>Give the raw data of the {0}, not an aerial photograph or a rendered image.</source>
<translation>Fornisci i dati grezzi del {0}, non una foto aerea o un'immagine elaborata.</translation>
</message>
<message>
<source>Give the scenario a campaign with its cost_per_year, which then grows with the contacts.</source>
<translation>Aggiungi allo scenario una campagna con il suo cost_per_year, che così cresce con i contatti.</translation>
</message>
<message>
<source>Give the scenario a name that no other has.</source>
<translation>Dai allo scenario un nome che nessun altro ha.</translation>
</message>
<message>
<source>Give the sections' polygons as the census, and this file as the census table.</source>
<translation>Fornisci i poligoni delle sezioni come censimento, e questo file come tabella del censimento.</translation>
</message>
<message>
<source>Give the study to write with --out, or only look for the place with --find.</source>
<translation>Indica con --out lo studio da scrivere, o limitati a cercare il luogo con --find.</translation>
</message>
<message>
<source>Give the total at each year's end, not its additions.</source>
<translation>Indica il totale alla fine di ogni anno, non le sue aggiunte.</translation>
</message>
<message>
<source>Give the total at each year's end, not that year's additions.</source>
<translation>Indica il totale alla fine di ogni anno, non le aggiunte di quell'anno.</translation>
</message>
<message>
<source>Give the watts of each quarter-hour, separated by spaces and without thousands separators, like 1700 900 150.</source>
<translation>Indica i watt di ogni quarto d'ora, separati da spazi e senza separatori delle migliaia, come 1700 900 150.</translation>
</message>
<message>
<source>Give the whole file, with its first line.</source>
<translation>Fornisci il file intero, con la sua prima riga.</translation>
</message>
<message>
<source>Give the whole study's totals.</source>
<translation>Fornisci i totali dell'intero studio.</translation>
</message>
<message>
<source>Give the {0} as GeoTIFF, ASCII grid, LAS or LAZ files.</source>
<translation>Fornisci il {0} come file GeoTIFF, ASCII grid, LAS o LAZ.</translation>
</message>
<message>
<source>Give the {0} as a GeoTIFF, or with its world file.</source>
<translation>Fornisci il {0} come GeoTIFF, o con il suo world file.</translation>
</message>
<message>
<source>Give the {0} as a map layer, such as a GeoPackage.</source>
<translation>Fornisci i dati ({0}) come layer cartografico, ad esempio un GeoPackage.</translation>
</message>
<message>
<source>Give their power in kWp, and name its field with households.plant_power_field.</source>
<translation>Fornisci la loro potenza in kWp, e indicane il campo con households.plant_power_field.</translation>
</message>
<message>
<source>Give their power in kWp, or end the field's name with its unit, as in power_mw.</source>
<translation>Fornisci la loro potenza in kWp, o termina il nome del campo con la sua unità, come in power_mw.</translation>
</message>
<message>
<source>Give them one time.start_year and time.years.</source>
<translation>Usa per tutti gli stessi time.start_year e time.years.</translation>
</message>
<message>
<source>Give them with --census.</source>
<translation>Forniscili con --census.</translation>
</message>
<message>
<source>Give those that do.</source>
<translation>Fornisci quelli che lo sono.</translation>
</message>
<message>
<source>Give true or false.</source>
<translation>Indica true o false.</translation>
</message>
<message>
<source>Give what a home without solar power uses, and leave missing readings empty.</source>
<translation>Fornisci i consumi di un'abitazione senza fotovoltaico, e lascia vuote le letture mancanti.</translation>
</message>
<message>
<source>Give {0}, or leave it empty.</source>
<translation>Indica {0}, o lascialo vuoto.</translation>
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
<source>Goes with</source>
<translation>Pertinenza di</translation>
</message>
<message>
<source>Graduates on high incomes</source>
<translation>Laureati con redditi alti</translation>
</message>
<message>
<source>Grant</source>
<translation>Contributo</translation>
</message>
<message>
<source>Grant and tax relief</source>
<translation>Contributo e detrazione</translation>
</message>
<message>
<source>Grant and tax relief (¤)</source>
<translation>Contributo e detrazione (¤)</translation>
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
<source>Grid</source>
<translation>Rete</translation>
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
<source>Half of the runs meet the target by {year}.</source>
<translation>Metà delle repliche raggiunge l'obiettivo entro il {year}.</translation>
</message>
<message>
<source>Half to the mean</source>
<translation>Da metà alla media</translation>
</message>
<message>
<source>Hardly anyone lives there: its members would be firms and public bodies.</source>
<translation>Non ci abita quasi nessuno: i membri sarebbero imprese ed enti pubblici.</translation>
</message>
<message>
<source>Head that column consumption (kWh).</source>
<translation>Dai a quella colonna l'intestazione consumption (kWh).</translation>
</message>
<message>
<source>Head the column {0} (per MWh), {1} (cents per kWh) or {2} (per kWh).</source>
<translation>Dai alla colonna l'intestazione {0} (per MWh), {1} (cents per kWh) o {2} (per kWh).</translation>
</message>
<message>
<source>Head the right one price (per MWh) or price (per kWh).</source>
<translation>Dai alla colonna giusta l'intestazione price (per MWh) o price (per kWh).</translation>
</message>
<message>
<source>Health-care building</source>
<translation>Struttura sanitaria</translation>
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
<source>Height field</source>
<translation>Campo delle altezze</translation>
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
<source>Heights and lidar</source>
<translation>Altezze e lidar</translation>
</message>
<message>
<source>Heights are from the field {0} for {1} buildings, typically {2} m.</source>
<translation>Le altezze vengono dal campo {0} per {1} edifici, di solito {2} m.</translation>
</message>
<message>
<source>Heights are from the field {0}, typically {1} m.</source>
<translation>Le altezze vengono dal campo {0}, tipicamente {1} m.</translation>
</message>
<message>
<source>Heights are the floors times {0} m, for {1} buildings.</source>
<translation>Le altezze sono i piani per {0} m, per {1} edifici.</translation>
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
<source>Heights of the ground with its buildings and trees: a raster, or lidar points.</source>
<translation>Quote del suolo con i suoi edifici e alberi: un raster, o punti lidar.</translation>
</message>
<message>
<source>Help</source>
<translation>Guida</translation>
</message>
<message>
<source>Here {scenario} differs from the study's results of that name, in {settings}.</source>
<translation>Qui {scenario} differisce dai risultati omonimi dello studio, in {settings}.</translation>
</message>
<message>
<source>Here, {0} did better than the model.</source>
<translation>Qui, {0} ha fatto meglio del modello.</translation>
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
<source>Homes</source>
<translation>Famiglie</translation>
</message>
<message>
<source>Homes: how many average households its surplus equals.</source>
<translation>Famiglie: a quante famiglie medie equivale la sua eccedenza.</translation>
</message>
<message>
<source>Horizontal axis</source>
<translation>Asse orizzontale</translation>
</message>
<message>
<source>Hotel</source>
<translation>Albergo</translation>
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
<source>House</source>
<translation>Casa</translation>
</message>
<message>
<source>Household</source>
<translation>Famiglia</translation>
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
<source>Households are estimated from floor space.</source>
<translation>Le famiglie sono stimate dalla superficie dei piani.</translation>
</message>
<message>
<source>Households by age</source>
<translation>Famiglie per età</translation>
</message>
<message>
<source>Households by income</source>
<translation>Famiglie per reddito</translation>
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
<source>Households by tenure and dwelling</source>
<translation>Famiglie per titolo di godimento e abitazione</translation>
</message>
<message>
<source>Households follow a census's counts, and are shared among its buildings by floor space.</source>
<translation>Le famiglie seguono i conteggi di un censimento, e sono ripartite tra i suoi edifici secondo la superficie dei piani.</translation>
</message>
<message>
<source>Households follow the footprints' counts of dwellings; who they are is assumed.</source>
<translation>Le famiglie seguono il numero di abitazioni delle sagome; chi siano è ipotizzato.</translation>
</message>
<message>
<source>Households it could serve</source>
<translation>Famiglie che potrebbe servire</translation>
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
<source>Households served</source>
<translation>Famiglie servite</translation>
</message>
<message>
<source>Households that do not</source>
<translation>Famiglie non proprietarie</translation>
</message>
<message>
<source>Households that do not own</source>
<translation>Famiglie non proprietarie</translation>
</message>
<message>
<source>Households that have adopted at the start, the owners of existing plants among them.</source>
<translation>Famiglie che hanno già adottato all'inizio, compresi i proprietari di impianti esistenti.</translation>
</message>
<message>
<source>Households that lease</source>
<translation>Famiglie che noleggiano</translation>
</message>
<message>
<source>Households that own their home</source>
<translation>Famiglie proprietarie dell'abitazione</translation>
</message>
<message>
<source>Households with a plant, or a part in one</source>
<translation>Famiglie con un impianto, o una sua quota</translation>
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
<source>Households' daily routines are assumed, and come from no local survey (demand.diaries).</source>
<translation>Le abitudini quotidiane delle famiglie sono ipotizzate, e non vengono da un'indagine locale (demand.diaries).</translation>
</message>
<message>
<source>Households: {0} in {1} buildings, {2} of them not owners, using {3} MWh a year.</source>
<translation>Famiglie: {0} in {1} edifici, di cui {2} non proprietarie, con un consumo di {3} MWh all'anno.</translation>
</message>
<message>
<source>Households: {rung}.</source>
<translation>Famiglie: {rung}.</translation>
</message>
<message>
<source>Houses</source>
<translation>Case</translation>
</message>
<message>
<source>How blocks vote on a shared roof, who joins it, and how fast firms and landlords of whole blocks build is assumed, not observed. Each run takes other plausible values.</source>
<translation>Come i condomini votano su un tetto condiviso, chi vi aderisce, e quanto in fretta installano imprese e proprietari di interi stabili è ipotizzato, non osservato. Ogni replica prende altri valori plausibili.</translation>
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
<source>How much a roof carries: whole `modules` with margins, or a share of its usable `area`. Setting pitched_cover, flat_cover or extruded_usable_share chooses `area`.</source>
<translation>Quanto ospita un tetto: moduli interi (`modules`) con margini, o una quota dell'area utile (`area`). Impostare pitched_cover, flat_cover o extruded_usable_share sceglie `area`.</translation>
</message>
<message>
<source>How much. Empty: no target.</source>
<translation>Quanto. Se vuoto: nessun obiettivo.</translation>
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
<source>How sure is this?</source>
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
<source>How the town changes</source>
<translation>Come cambia il comune</translation>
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
<source>Id</source>
<translation>Id</translation>
</message>
<message>
<source>Ids of further roofs to list with the public ones, one a line</source>
<translation>Id di altri tetti da elencare con quelli pubblici, uno per riga</translation>
</message>
<message>
<source>If it is a DSM, set elevation.check_surface=false.</source>
<translation>Se è un DSM, imposta elevation.check_surface=false.</translation>
</message>
<message>
<source>If it is one, head it kWh or Wh.</source>
<translation>Se lo è, scrivi kWh o Wh nella sua intestazione.</translation>
</message>
<message>
<source>If they are °F, head them temp_air (F).</source>
<translation>Se sono in °F, usa l'intestazione temp_air (F).</translation>
</message>
<message>
<source>If you meant another place, choose it below.</source>
<translation>Se intendevi un altro luogo, sceglilo qui sotto.</translation>
</message>
<message>
<source>If you trust it, unpack it yourself and give the file inside.</source>
<translation>Se ti fidi, decomprimilo tu e fornisci il file al suo interno.</translation>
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
<source>In Overpass, end the query with `(._;&gt;;); out;` or `out geom;`.</source>
<translation>In Overpass, termina la query con `(._;&gt;;); out;` o `out geom;`.</translation>
</message>
<message>
<source>In QGIS, give it one with Assign Projection and save it anew.</source>
<translation>In QGIS, assegnagliene uno con Assegna proiezione e salvalo di nuovo.</translation>
</message>
<message>
<source>In a flat</source>
<translation>In un appartamento</translation>
</message>
<message>
<source>In a house</source>
<translation>In una casa</translation>
</message>
<message>
<source>In an energy community, neighbours use one roof's surplus in the same hour, through the public grid.</source>
<translation>In una comunità energetica, i vicini usano l'eccedenza di un tetto nella stessa ora, attraverso la rete pubblica.</translation>
</message>
<message>
<source>In month {0} the daylight of {1} is an hour out of step with its other months, as in a typical year pieced together from several sources. They were moved.</source>
<translation>Nel mese {0} la luce diurna di {1} è sfasata di un'ora rispetto agli altri mesi, come in un anno tipo composto da più fonti. Le ore sono state spostate.</translation>
</message>
<message>
<source>In nine cases of ten, {scenario} ends between {own_low} and {own_high}, and {baseline} between {other_low} and {other_high}.</source>
<translation>In nove casi su dieci, {scenario} termina tra {own_low} e {own_high}, e {baseline} tra {other_low} e {other_high}.</translation>
</message>
<message>
<source>In no section</source>
<translation>In nessuna sezione</translation>
</message>
<message>
<source>In percentage points, in the last year.</source>
<translation>In punti percentuali, nell'ultimo anno.</translation>
</message>
<message>
<source>In place of behaviour.threshold.</source>
<translation>Al posto di behaviour.threshold.</translation>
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
<source>In this scenario the state pays the grant.</source>
<translation>In questo scenario il contributo è pagato dallo Stato.</translation>
</message>
<message>
<source>In {0} tests of up to {1} years in countries left out of the fit, the total of new plants was off by {2} on average, and by a factor of {3} at worst.</source>
<translation>In {0} prove fino a {1} anni in paesi esclusi dalla stima, il totale dei nuovi impianti ha sbagliato in media del {2}, e nel caso peggiore di un fattore {3}.</translation>
</message>
<message>
<source>In {year} the plants avoid {co2} of CO₂.</source>
<translation>Nel {year} gli impianti evitano {co2} di CO₂.</translation>
</message>
<message>
<source>Income (¤ a year)</source>
<translation>Reddito (¤ all'anno)</translation>
</message>
<message>
<source>Income against the national mean</source>
<translation>Reddito rispetto alla media nazionale</translation>
</message>
<message>
<source>Income that gives half of its factor. Empty: the study's mean.</source>
<translation>Reddito che dà metà del suo fattore. Vuoto: la media dello studio.</translation>
</message>
<message>
<source>Industrial building</source>
<translation>Edificio industriale</translation>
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
<source>Install Sunspread with its `cluster` extra, or leave the option out to use this machine's cores.</source>
<translation>Installa Sunspread con l'extra `cluster`, o ometti l'opzione per usare i core di questo computer.</translation>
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
<source>Install the same release on every worker.</source>
<translation>Installa la stessa versione su ogni worker.</translation>
</message>
<message>
<source>Installations by area and year</source>
<translation>Installazioni per area e anno</translation>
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
<source>Installed capacity (kWp)</source>
<translation>Potenza installata (kWp)</translation>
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
<source>Installed power in MW, the share of the potential from 0 to 1, or tonnes of CO₂ avoided a year.</source>
<translation>Potenza installata in MW, quota del potenziale da 0 a 1, o tonnellate di CO₂ evitate all'anno.</translation>
</message>
<message>
<source>Installed power over potential, in the last year.</source>
<translation>Potenza installata rispetto al potenziale, nell'ultimo anno.</translation>
</message>
<message>
<source>Installed, on average</source>
<translation>Installato, in media</translation>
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
<source>Invalid statement</source>
<translation>istruzione non valida</translation>
</message>
<message>
<source>Invalid value</source>
<translation>valore non valido</translation>
</message>
<message>
<source>Investment (¤)</source>
<translation>Investimento (¤)</translation>
</message>
<message>
<source>Irradiation (kWh/m² a year)</source>
<translation>Irraggiamento (kWh/m² all'anno)</translation>
</message>
<message>
<source>Is a directory</source>
<translation>è una cartella</translation>
</message>
<message>
<source>It assumes that {share} of the area's demand joins.</source>
<translation>Si ipotizza che aderisca il {share} della domanda dell'area.</translation>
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
<source>It costs the city nothing more.</source>
<translation>Al Comune non costa nulla in più.</translation>
</message>
<message>
<source>It costs the city {cost}, or {each} for each kWp added.</source>
<translation>Costa al Comune {cost}, cioè {each} per ogni kWp aggiunto.</translation>
</message>
<message>
<source>It costs the city {cost}.</source>
<translation>Costa al Comune {cost}.</translation>
</message>
<message>
<source>It could go either way.</source>
<translation>L'esito è incerto.</translation>
</message>
<message>
<source>It covers {0}; the buildings cover {1}.</source>
<translation>Copre {0}; gli edifici coprono {1}.</translation>
</message>
<message>
<source>It has no fields</source>
<translation>Non ha campi</translation>
</message>
<message>
<source>It has no fields.</source>
<translation>Non ha campi.</translation>
</message>
<message>
<source>It has one for {0}.</source>
<translation>Ne ha uno per {0}.</translation>
</message>
<message>
<source>It has the same settings as “{scenario}”.</source>
<translation>Ha gli stessi parametri di “{scenario}”.</translation>
</message>
<message>
<source>It has {0}.</source>
<translation>Contiene {0}.</translation>
</message>
<message>
<source>It has {power} already.</source>
<translation>Ha già {power}.</translation>
</message>
<message>
<source>It is met already.</source>
<translation>È già raggiunto.</translation>
</message>
<message>
<source>It may be cut short, or have no geometry: download it again.</source>
<translation>Può essere troncato, o privo di geometria: scaricalo di nuovo.</translation>
</message>
<message>
<source>It may be cut short: download it again.</source>
<translation>Può essere troncato: scaricalo di nuovo.</translation>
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
<source>It needs a header row, and rows below it.</source>
<translation>Serve una riga di intestazione, e delle righe sotto di essa.</translation>
</message>
<message>
<source>It offers none; name one in the address with {0}.</source>
<translation>Non ne offre nessuno; indicane uno nell'indirizzo con {0}.</translation>
</message>
<message>
<source>It offers {0}; name one in the address with {1}.</source>
<translation>Offre {0}; indicane uno nell'indirizzo con {1}.</translation>
</message>
<message>
<source>It shows nothing about who lives in a building.</source>
<translation>Non mostra nulla su chi abita in un edificio.</translation>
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
<source>It would come on top of the forecast, unless the roof's owner builds anyway.</source>
<translation>Si aggiungerebbe alla previsione, a meno che il proprietario del tetto non installi comunque.</translation>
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
<source>Italy 2026, homes only: energy communities</source>
<translation>Italia 2026, solo abitazioni: comunità energetiche</translation>
</message>
<message>
<source>Italy 2026, homes only: no sharing</source>
<translation>Italia 2026, solo abitazioni: senza condivisione</translation>
</message>
<message>
<source>Italy 2026, homes only: sharing within a block</source>
<translation>Italia 2026, solo abitazioni: condivisione nel condominio</translation>
</message>
<message>
<source>Italy had no such subscriptions in 2019: the offer is that of a study of Iowa, with an assumed premium.</source>
<translation>Nel 2019 l'Italia non aveva abbonamenti simili: l'offerta è quella di uno studio sull'Iowa, con un sovrapprezzo ipotizzato.</translation>
</message>
<message>
<source>Italy in 2026: a block may also share a plant virtually, and earns the premium on what its members use in the same hour.</source>
<translation>L'Italia nel 2026: un condominio può anche condividere un impianto virtualmente, e ottiene il premio su quanto i membri usano nella stessa ora.</translation>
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
<source>Italy's feed-in tariffs, 2006 to 2026 (Palmer et al. 2015)</source>
<translation>Il Conto Energia, dal 2006 al 2026 (Palmer et al. 2015)</translation>
</message>
<message>
<source>Italy's five feed-in schemes from 2006 to 2026, with households that weigh payback, environment, income and talk.</source>
<translation>I cinque Conti Energia dal 2006 al 2026, con famiglie che valutano tempo di ritorno, ambiente, reddito e passaparola.</translation>
</message>
<message>
<source>Its columns are {0}; add it.</source>
<translation>Le sue colonne sono {0}; aggiungila.</translation>
</message>
<message>
<source>Its columns are {0}; add the number of plants built in each area and year.</source>
<translation>Le sue colonne sono {0}; aggiungi il numero di impianti costruiti in ogni area e anno.</translation>
</message>
<message>
<source>Its columns are {0}; give one of the two, cumulative at each year's end.</source>
<translation>Le sue colonne sono {0}; fornisci una delle due, con il totale cumulato alla fine di ogni anno.</translation>
</message>
<message>
<source>Its columns are {0}; head one of them time, or month for twelve monthly values.</source>
<translation>Le sue colonne sono {0}; intestane una time, o month per dodici valori mensili.</translation>
</message>
<message>
<source>Its columns are {0}; head the right one ghi (W/m2), or ghi_kwh_m2 for monthly sums.</source>
<translation>Le sue colonne sono {0}; intesta quella giusta ghi (W/m2), o ghi_kwh_m2 per le somme mensili.</translation>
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
<source>Its fields are {0}</source>
<translation>I suoi campi sono {0}</translation>
</message>
<message>
<source>Its fields are {0}.</source>
<translation>I suoi campi sono {0}.</translation>
</message>
<message>
<source>Its fields are {0}: rename the one with each transformer's rating in kVA.</source>
<translation>I suoi campi sono {0}: rinomina quello con la potenza nominale di ogni trasformatore in kVA.</translation>
</message>
<message>
<source>Its fields are: none.</source>
<translation>Non ha campi.</translation>
</message>
<message>
<source>Its fields are: {0}.</source>
<translation>I suoi campi sono: {0}.</translation>
</message>
<message>
<source>Its keys are {0}.</source>
<translation>Le sue chiavi sono {0}.</translation>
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
<source>Its numeric fields are {0}.</source>
<translation>I suoi campi numerici sono {0}.</translation>
</message>
<message>
<source>Its rise with the day's temperature.</source>
<translation>Il suo aumento con la temperatura del giorno.</translation>
</message>
<message>
<source>Its sheds and garages have room for {power} more.</source>
<translation>I suoi bassi fabbricati e le sue autorimesse hanno spazio per altri {power}.</translation>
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
<source>Keep</source>
<translation>Conserva</translation>
</message>
<message>
<source>Keep at most {0}.</source>
<translation>Tienine al massimo {0}.</translation>
</message>
<message>
<source>Keep one column for each home, with all that it uses, and in one unit.</source>
<translation>Tieni una colonna per ogni abitazione, con tutti i suoi consumi, e in una sola unità.</translation>
</message>
<message>
<source>Keep one row for each section, or name the sections' full code with census.table_field.</source>
<translation>Tieni una riga per ogni sezione, o indica il codice completo delle sezioni con census.table_field.</translation>
</message>
<message>
<source>Keep one.</source>
<translation>Elimina il doppione.</translation>
</message>
<message>
<source>Keep only the rows and columns that the study needs.</source>
<translation>Tieni solo le righe e le colonne che servono allo studio.</translation>
</message>
<message>
<source>Keep only the rows of the study area.</source>
<translation>Tieni solo le righe dell'area di studio.</translation>
</message>
<message>
<source>Keep only what is used.</source>
<translation>Tieni solo i consumi.</translation>
</message>
<message>
<source>Keep the roofs and households of the study</source>
<translation>Mantieni tetti e famiglie dello studio</translation>
</message>
<message>
<source>Keep the rows of one station, at one time step.</source>
<translation>Tieni le righe di una sola stazione, con un solo passo temporale.</translation>
</message>
<message>
<source>Keep the rows of one unit.</source>
<translation>Tieni le righe di una sola unità.</translation>
</message>
<message>
<source>Keep the rows of the nearest one.</source>
<translation>Tieni le righe di quello più vicino.</translation>
</message>
<message>
<source>Keep to “{scenario}”, and check each year that as much is built.</source>
<translation>Attenersi a “{scenario}”, e verificare ogni anno che si installi altrettanto.</translation>
</message>
<message>
<source>Keep twelve rows, or add a column year.</source>
<translation>Tieni dodici righe, o aggiungi una colonna year.</translation>
</message>
<message>
<source>Key</source>
<translation>Chiave</translation>
</message>
<message>
<source>Keys are written section.name.</source>
<translation>Le chiavi si scrivono section.name.</translation>
</message>
<message>
<source>Kind</source>
<translation>Tipo</translation>
</message>
<message>
<source>Kind known from</source>
<translation>Tipo ricavato da</translation>
</message>
<message>
<source>Kind of consumer in a larger building that has no household and no known use.</source>
<translation>Tipo di utenza in un edificio grande senza famiglie e senza uso noto.</translation>
</message>
<message>
<source>Kinds of consumer from {0}: {1}.</source>
<translation>Tipi di utenza da {0}: {1}.</translation>
</message>
<message>
<source>Knowing the town up to {cut}, and its country's record, it would have expected {expected} more by {last} ({low} to {high}); {built} were added. Its totals were off by {error} %, and a straight line's by {line} %.</source>
<translation>Conoscendo il comune fino al {cut}, e i dati del suo paese, avrebbe previsto {expected} in più entro il {last} (da {low} a {high}); se ne sono aggiunti {built}. I suoi totali hanno sbagliato del {error} %, e quelli di una retta del {line} %.</translation>
</message>
<message>
<source>Known consumption of all the study's households together, to which demand is scaled.</source>
<translation>Consumo noto di tutte le famiglie dello studio, a cui la domanda viene scalata.</translation>
</message>
<message>
<source>Known mean consumption of a household, to which demand is scaled. Unset: by the country's.</source>
<translation>Consumo medio noto di una famiglia, a cui la domanda è riscalata. Se non impostato: secondo quello del paese.</translation>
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
<source>Larger, older families</source>
<translation>Famiglie numerose più anziane</translation>
</message>
<message>
<source>Larger, younger families</source>
<translation>Famiglie numerose più giovani</translation>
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
<source>Largest plant that one household chooses, such as its connection allows.</source>
<translation>Impianto più grande che una famiglia sceglie, ad esempio quanto consente il suo allaccio.</translation>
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
<source>Last year of installations to use</source>
<translation>Ultimo anno di installazioni da usare</translation>
</message>
<message>
<source>Late majority</source>
<translation>Maggioranza tardiva</translation>
</message>
<message>
<source>Later</source>
<translation>In seguito</translation>
</message>
<message>
<source>Layout</source>
<translation>Disposizione</translation>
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
<source>Leave it out.</source>
<translation>Omettilo.</translation>
</message>
<message>
<source>Leave out a year whose records are incomplete. Later years only test the forecast.</source>
<translation>Escludi un anno con dati incompleti. Gli anni successivi servono solo a verificare la previsione.</translation>
</message>
<message>
<source>Leave out the meters of empty homes.</source>
<translation>Escludi i contatori delle abitazioni vuote.</translation>
</message>
<message>
<source>Left out of {0}, as no solar plants that run on a roof: {1}.</source>
<translation>Esclusi da {0}, perché non sono impianti solari attivi su un tetto: {1}.</translation>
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
<source>Lidar</source>
<translation>Lidar</translation>
</message>
<message>
<source>Lidar tiles or a surface model (--dsm) would add the trees' shade.</source>
<translation>Tavole lidar o un modello di superficie (--dsm) aggiungerebbero l'ombra degli alberi.</translation>
</message>
<message>
<source>Lidar tiles or a surface model of 1 m or finer (--dsm) would improve it most.</source>
<translation>Lo migliorerebbero soprattutto tavole lidar o un modello di superficie a 1 m o più fine (--dsm).</translation>
</message>
<message>
<source>Life of a plant, over which it is appraised.</source>
<translation>Vita di un impianto, su cui viene valutato.</translation>
</message>
<message>
<source>Likeliest year</source>
<translation>Anno più probabile</translation>
</message>
<message>
<source>Likeliest year of building</source>
<translation>Anno di installazione più probabile</translation>
</message>
<message>
<source>Likely.</source>
<translation>Probabile.</translation>
</message>
<message>
<source>Lines are averages, and the shading is each scenario's range.</source>
<translation>Le linee sono medie, e le fasce colorate sono l'intervallo di ogni scenario.</translation>
</message>
<message>
<source>Lines are averages. Shaded: the range of “{scenario}”, as far as it fits.</source>
<translation>Le linee sono medie. In colore: l'intervallo di “{scenario}”, fin dove entra nel grafico.</translation>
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
<source>Load in {year}</source>
<translation>Carico nel {year}</translation>
</message>
<message>
<source>Loading the study…</source>
<translation>Caricamento dello studio…</translation>
</message>
<message>
<source>Local history and rates of building</source>
<translation>Storia locale e tassi di installazione</translation>
</message>
<message>
<source>Local prices</source>
<translation>Prezzi locali</translation>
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
<source>Looking up the place</source>
<translation>Ricerca del luogo</translation>
</message>
<message>
<source>Low</source>
<translation>Minimo</translation>
</message>
<message>
<source>Lower it.</source>
<translation>Abbassalo.</translation>
</message>
<message>
<source>Lower tenants_in_houses.</source>
<translation>Abbassa tenants_in_houses.</translation>
</message>
<message>
<source>Lower the target, or look beyond these roofs.</source>
<translation>Abbassare l'obiettivo, o guardare oltre questi tetti.</translation>
</message>
<message>
<source>Lowest share of potential</source>
<translation>Quota minima del potenziale</translation>
</message>
<message>
<source>Made with Sunspread on {date}.</source>
<translation>Creata con Sunspread il {date}.</translation>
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
<source>Main road</source>
<translation>Strada principale</translation>
</message>
<message>
<source>Make a scenario in which the city builds the first five roofs, and those that you picked.</source>
<translation>Crea uno scenario in cui il Comune realizza i primi cinque tetti e quelli che hai scelto.</translation>
</message>
<message>
<source>Make it from footprints.</source>
<translation>Crealo a partire dalle sagome.</translation>
</message>
<message>
<source>Make it known that neighbours, such as those in a block of flats, may share a plant. The forecast counts on it: without sharing, there would be {amount} less in {year}.</source>
<translation>Far sapere che i vicini, per esempio in un condominio, possono condividere un impianto. La previsione ci conta: senza condivisione, nel {year} ci sarebbero {amount} in meno.</translation>
</message>
<message>
<source>Make it the baseline</source>
<translation>Usa come riferimento</translation>
</message>
<message>
<source>Make it writable, or choose another name.</source>
<translation>Rendilo scrivibile, o scegli un altro nome.</translation>
</message>
<message>
<source>Make one study for each town, and check that the CRS is right.</source>
<translation>Fai uno studio per ogni comune, e controlla che il SR sia giusto.</translation>
</message>
<message>
<source>Make the demo's input files</source>
<translation>Crea i file della demo</translation>
</message>
<message>
<source>Make the web page</source>
<translation>Crea la pagina web</translation>
</message>
<message>
<source>Make the web page…</source>
<translation>Crea la pagina web…</translation>
</message>
<message>
<source>Making a surface of the city model</source>
<translation>Creazione di una superficie dal modello urbano</translation>
</message>
<message>
<source>Making a surface of the points</source>
<translation>Creazione di una superficie dai punti</translation>
</message>
<message>
<source>Making the demo district</source>
<translation>Creazione del quartiere della demo</translation>
</message>
<message>
<source>Making the web page</source>
<translation>Creazione della pagina web</translation>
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
<source>Map data: {credits}</source>
<translation>Dati della mappa: {credits}</translation>
</message>
<message>
<source>Map of the town</source>
<translation>Mappa del comune</translation>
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
<source>Market: prices by year</source>
<translation>Mercato: prezzi per anno</translation>
</message>
<message>
<source>Match columns…</source>
<translation>Abbina le colonne…</translation>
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
<source>Mean size of a household where the census does not tell. Unset: the country's, or that of your own groups.</source>
<translation>Dimensione media di una famiglia dove il censimento non la indica. Se non impostata: quella del paese, o dei tuoi gruppi.</translation>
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
<source>Means of the runs, in the last year; CO₂ over the whole period. Households are synthetic.</source>
<translation>Medie delle repliche, nell'ultimo anno; CO₂ sull'intero periodo. Le famiglie sono sintetiche.</translation>
</message>
<message>
<source>Means of {0} runs; in brackets, the range of 95 % of them.</source>
<translation>Medie di {0} repliche; tra parentesi, l'intervallo che ne contiene il 95 %.</translation>
</message>
<message>
<source>Means of {runs} runs. Ranges hold 95 % of the runs, which also vary the market's future pace.</source>
<translation>Medie di {runs} repliche. Gli intervalli contengono il 95 % delle repliche, che variano anche il ritmo futuro del mercato.</translation>
</message>
<message>
<source>Means of {runs} runs. Ranges hold 95 % of the runs; they leave out errors in the assumptions.</source>
<translation>Medie di {runs} repliche. Gli intervalli contengono il 95 % delle repliche; non comprendono gli errori nelle ipotesi.</translation>
</message>
<message>
<source>Means over all runs, with and without a plant. The households are synthetic, not the residents.</source>
<translation>Medie su tutte le repliche, con e senza impianto. Le famiglie sono sintetiche, non i veri residenti.</translation>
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
<source>Mend its entry point.</source>
<translation>Correggi il suo entry point.</translation>
</message>
<message>
<source>Mend or reinstall it.</source>
<translation>Correggilo o reinstallalo.</translation>
</message>
<message>
<source>Merge them into at most {0}.</source>
<translation>Accorpali in non più di {0}.</translation>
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
<source>Meters served</source>
<translation>Contatori serviti</translation>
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
<source>Milieu Centraal, 2025, up to 4.4 kWp; larger plants unconfirmed</source>
<translation>Milieu Centraal, 2025, fino a 4,4 kWp; impianti più grandi non confermati</translation>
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
<source>Modules</source>
<translation>Moduli</translation>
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
<source>Monthly means</source>
<translation>Medie mensili</translation>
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
<source>More households served</source>
<translation>Famiglie servite in più</translation>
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
<source>Most plants of {0} are far too large for their roofs (the median is {1} kWp).</source>
<translation>Quasi tutti gli impianti di {0} sono molto troppo grandi per i loro tetti (la mediana è {1} kWp).</translation>
</message>
<message>
<source>Most plants of {0} are smaller than one module (the median of {1} is {2} kWp).</source>
<translation>Quasi tutti gli impianti di {0} sono più piccoli di un modulo (la mediana di {1} è {2} kWp).</translation>
</message>
<message>
<source>Most policies to try</source>
<translation>Numero massimo di politiche da provare</translation>
</message>
<message>
<source>Most runs do not meet the target by {year} either.</source>
<translation>La maggior parte delle repliche non raggiunge l'obiettivo nemmeno entro il {year}.</translation>
</message>
<message>
<source>Most runs fall short, although their average is {amount} in {year}.</source>
<translation>La maggior parte delle repliche non ci arriva, benché la loro media sia {amount} nel {year}.</translation>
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
<source>Multiplies every rate of building.</source>
<translation>Moltiplica ogni tasso di installazione.</translation>
</message>
<message>
<source>Multiplies the assumed rate at which blocks build a shared plant.</source>
<translation>Moltiplica il tasso ipotizzato con cui i condomini realizzano un impianto condiviso.</translation>
</message>
<message>
<source>Multiplies the assumed rate at which firms build.</source>
<translation>Moltiplica il tasso ipotizzato con cui installano le imprese.</translation>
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
<source>Name a place, as in `sunspread town "Ivrea"`, or give its outline with --area.</source>
<translation>Indica un luogo, come in `sunspread town "Ivrea"`, o fornisci il suo perimetro con --area.</translation>
</message>
<message>
<source>Name a town or a district, or give its buildings as an .osm.pbf file.</source>
<translation>Indica un comune o un quartiere, o fornisci i suoi edifici come file .osm.pbf.</translation>
</message>
<message>
<source>Name a town or a district.</source>
<translation>Indica un comune o un quartiere.</translation>
</message>
<message>
<source>Name and office</source>
<translation>Nome e ufficio</translation>
</message>
<message>
<source>Name each row's meter in a column meter.</source>
<translation>Indica il contatore di ogni riga in una colonna meter.</translation>
</message>
<message>
<source>Name in the results. Empty: the name of the file.</source>
<translation>Nome nei risultati. Vuoto: il nome del file.</translation>
</message>
<message>
<source>Name it with elevation.crs, as in EPSG:25832.</source>
<translation>Indicalo con elevation.crs, ad esempio EPSG:25832.</translation>
</message>
<message>
<source>Name it with elevation.crs.</source>
<translation>Indicalo con elevation.crs.</translation>
</message>
<message>
<source>Name its CRS with elevation.crs.</source>
<translation>Indica il suo SR con elevation.crs.</translation>
</message>
<message>
<source>Name its unit in the heading, as in ghi (W/m2) or ghi (kWh/m2), and check that it is for this place.</source>
<translation>Indica la sua unità nell'intestazione, come in ghi (W/m2) o ghi (kWh/m2), e controlla che sia di questo luogo.</translation>
</message>
<message>
<source>Name one in census.households_field if it counts households, census.population_field if people, or census.dwellings_field if dwellings (in QGIS: Match columns).</source>
<translation>Indicane uno in census.households_field se conta le famiglie, in census.population_field se le persone, o in census.dwellings_field se le abitazioni (in QGIS: Abbina le colonne).</translation>
</message>
<message>
<source>Name one.</source>
<translation>Indicane uno.</translation>
</message>
<message>
<source>Name the field that has it with households.plant_power_field.</source>
<translation>Indica il campo che la contiene con households.plant_power_field.</translation>
</message>
<message>
<source>Name the field with the counts in census.households_field.</source>
<translation>Indica il campo con i conteggi in census.households_field.</translation>
</message>
<message>
<source>Name the one with the {0}, as in "{1}|layername={2}".</source>
<translation>Indica quello giusto ({0}), come in "{1}|layername={2}".</translation>
</message>
<message>
<source>Name the right fields with census.households_field and census.population_field.</source>
<translation>Indica i campi giusti con census.households_field e census.population_field.</translation>
</message>
<message>
<source>Name the unit in each heading (W, kW, Wh or kWh), or give the level with demand.mean_kwh.</source>
<translation>Indica l'unità in ogni intestazione (W, kW, Wh o kWh), o indica il livello con demand.mean_kwh.</translation>
</message>
<message>
<source>Name the unit in the heading, as in ghi (J/m2).</source>
<translation>Indica l'unità nell'intestazione, come in ghi (J/m2).</translation>
</message>
<message>
<source>Name the unit of its heights, as in elevation.height_unit=cm.</source>
<translation>Indica l'unità delle sue quote, ad esempio elevation.height_unit=cm.</translation>
</message>
<message>
<source>Name.</source>
<translation>Nome.</translation>
</message>
<message>
<source>Names, separated by semicolons.</source>
<translation>Nomi, separati da punto e virgola.</translation>
</message>
<message>
<source>National mean income of a household, to which the groups' incomes are relative. Unset: the country's.</source>
<translation>Reddito medio nazionale di una famiglia, a cui sono riferiti i redditi dei gruppi. Se non impostato: quello del paese.</translation>
</message>
<message>
<source>Nearest households that each knows.</source>
<translation>Famiglie più vicine che ciascuna conosce.</translation>
</message>
<message>
<source>Nearly all of it is in the sector “{sector}”.</source>
<translation>Quasi tutto è nel settore “{sector}”.</translation>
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
<source>Netherlands</source>
<translation>Paesi Bassi</translation>
</message>
<message>
<source>Never</source>
<translation>Mai</translation>
</message>
<message>
<source>Never pays back</source>
<translation>Non si ripaga mai</translation>
</message>
<message>
<source>Never, or no plant</source>
<translation>Mai, o nessun impianto</translation>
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
<source>New plants per 100 dwellings by {year}</source>
<translation>Nuovi impianti ogni 100 abitazioni entro il {year}</translation>
</message>
<message>
<source>New plants per 100 dwellings, {0} to {1}</source>
<translation>Nuovi impianti ogni 100 abitazioni, dal {0} al {1}</translation>
</message>
<message>
<source>Next: choose the policies</source>
<translation>Avanti: scegli le politiche</translation>
</message>
<message>
<source>No Dask scheduler with a worker answers at {0} ({1}).</source>
<translation>Nessuno scheduler Dask con un worker risponde a {0} ({1}).</translation>
</message>
<message>
<source>No area of {0} (such as {1}) is in the table of areas (such as {2}).</source>
<translation>Nessuna area di {0} (come {1}) è nella tabella delle aree (come {2}).</translation>
</message>
<message>
<source>No browser could be started. Open {file} in one yourself.</source>
<translation>Non è stato possibile avviare un browser. Apri tu {file} in un browser.</translation>
</message>
<message>
<source>No building can house anyone: each footprint is a shed, a hall or of another use, or lies in a section without households.</source>
<translation>Nessun edificio può ospitare qualcuno: ogni sagoma è un basso fabbricato, un capannone o ha un altro uso, oppure è in una sezione senza famiglie.</translation>
</message>
<message>
<source>No building has that name or address. Try fewer words, or click the map.</source>
<translation>Nessun edificio ha quel nome o indirizzo. Prova con meno parole, o clicca sulla mappa.</translation>
</message>
<message>
<source>No building is within the area of a transformer of {0}, or within {1} m of one.</source>
<translation>Nessun edificio è nell'area di un trasformatore di {0}, o entro {1} m da uno di essi.</translation>
</message>
<message>
<source>No building matches. Try fewer words, or choose it on the map.</source>
<translation>Nessun edificio corrisponde. Prova con meno parole, o sceglilo sulla mappa.</translation>
</message>
<message>
<source>No building of {0} lies in the chosen area, {1}.</source>
<translation>Nessun edificio di {0} si trova nell'area scelta, {1}.</translation>
</message>
<message>
<source>No census was given, so households are estimated from floor space: the footprints' dwellings where given, one household to a house, and else one to {0} m². The sections are squares of {1} m.</source>
<translation>Non è stato fornito un censimento, quindi le famiglie sono stimate dalla superficie dei piani: le abitazioni delle sagome dove indicate, una famiglia per casa, e altrimenti una ogni {0} m². Le sezioni sono quadrati di {1} m.</translation>
</message>
<message>
<source>No combination of the levers is possible.</source>
<translation>Nessuna combinazione delle leve è possibile.</translation>
</message>
<message>
<source>No country's support: a plant for each owner, and exports sold at the market price. Give your own prices.</source>
<translation>Nessun incentivo nazionale: un impianto per ogni proprietario, e l'energia immessa venduta al prezzo di mercato. Servono i prezzi locali.</translation>
</message>
<message>
<source>No country's support: owners may also share a plant behind one meter. Give your own prices.</source>
<translation>Nessun sostegno nazionale: i proprietari possono anche condividere un impianto a valle di un contatore. Indica i tuoi prezzi.</translation>
</message>
<message>
<source>No demand</source>
<translation>Nessuna domanda</translation>
</message>
<message>
<source>No energy community, in which several buildings use one roof's surplus, pays back at these prices.</source>
<translation>A questi prezzi non si ripaga nessuna comunità energetica, in cui più edifici usano l'eccedenza di un tetto.</translation>
</message>
<message>
<source>No exchange</source>
<translation>Nessuno scambio</translation>
</message>
<message>
<source>No existing plants were given, so today counts as 0 and all figures are for new plants.</source>
<translation>Non sono stati indicati impianti esistenti: oggi conta quindi 0, e tutte le cifre riguardano impianti nuovi.</translation>
</message>
<message>
<source>No existing study was changed.</source>
<translation>Nessuno studio esistente è stato modificato.</translation>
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
<source>No footprint of {0} lies within the DSM {1}: they do not overlap.</source>
<translation>Nessuna sagoma di {0} si trova nel DSM {1}: non si sovrappongono.</translation>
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
<source>No map is made, since the areas have no place. Add lon and lat, or give them as polygons.</source>
<translation>Non si crea una mappa, perché le aree non hanno una posizione. Aggiungi lon e lat, o forniscile come poligoni.</translation>
</message>
<message>
<source>No node produces anything, so nothing is exchanged.</source>
<translation>Nessun nodo produce, quindi non c'è scambio.</translation>
</message>
<message>
<source>No plant fits</source>
<translation>Non c'è posto per un impianto</translation>
</message>
<message>
<source>No plant fits on this roof: it is too small, too steep or too shaded.</source>
<translation>Su questo tetto non c'è posto per un impianto: è troppo piccolo, ripido o ombreggiato.</translation>
</message>
<message>
<source>No plant of {0} can be counted: {1}.</source>
<translation>Nessun impianto di {0} si può contare: {1}.</translation>
</message>
<message>
<source>No plant of {0} lies within {1} m of a footprint.</source>
<translation>Nessun impianto di {0} si trova entro {1} m da una sagoma.</translation>
</message>
<message>
<source>No plant pays</source>
<translation>Nessun impianto si ripaga</translation>
</message>
<message>
<source>No policy has been simulated in this study, so it says nothing about who would adopt.</source>
<translation>In questo studio non è stata simulata alcuna politica, quindi non dice nulla su chi adotterebbe il fotovoltaico.</translation>
</message>
<message>
<source>No polygon of {0} holds a node.</source>
<translation>Nessun poligono di {0} contiene un nodo.</translation>
</message>
<message>
<source>No public building with room for a plant is known from the buildings' use.</source>
<translation>Dall'uso degli edifici non risulta alcun edificio pubblico con spazio per un impianto.</translation>
</message>
<message>
<source>No public roof pays back at these prices.</source>
<translation>A questi prezzi nessun tetto pubblico si ripaga.</translation>
</message>
<message>
<source>No results yet. On the page Town, name a place, open a study or try the demo.</source>
<translation>Ancora nessun risultato. Nella pagina Comune, indica un luogo, apri uno studio o prova la demo.</translation>
</message>
<message>
<source>No roof in the city model</source>
<translation>Nessun tetto nel modello urbano</translation>
</message>
<message>
<source>No roof is usable. The column `unusable_reason` of `roof_planes` says why.</source>
<translation>Nessun tetto è utilizzabile. La colonna `unusable_reason` di `roof_planes` dice perché.</translation>
</message>
<message>
<source>No roof of the study has room for a new plant, so its history says nothing.</source>
<translation>Nessun tetto dello studio ha posto per un nuovo impianto, quindi la sua serie storica non dice nulla.</translation>
</message>
<message>
<source>No roof of {0} is usable, so there is nothing to simulate.</source>
<translation>Nessun tetto di {0} è utilizzabile, quindi non c'è nulla da simulare.</translation>
</message>
<message>
<source>No roof takes part</source>
<translation>Nessun tetto partecipa</translation>
</message>
<message>
<source>No scenario to show. Run some on the page Policies, or tick some under Compare.</source>
<translation>Nessuno scenario da mostrare. Eseguine nella pagina Politiche, o spuntane sotto Confronta.</translation>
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
<source>No space left on device</source>
<translation>spazio esaurito sul disco</translation>
</message>
<message>
<source>No such file or directory</source>
<translation>il file o la cartella non esiste</translation>
</message>
<message>
<source>No support, homes only: no sharing</source>
<translation>Nessun sostegno, solo abitazioni: senza condivisione</translation>
</message>
<message>
<source>No support, homes only: sharing within a block</source>
<translation>Nessun sostegno, solo abitazioni: condivisione nel condominio</translation>
</message>
<message>
<source>No target was given, so there is no gap to measure.</source>
<translation>Non è stato indicato un obiettivo, quindi non c'è un divario da misurare.</translation>
</message>
<message>
<source>No transformers were given. With their places and ratings, this shows which are overloaded, and when.</source>
<translation>Non sono stati indicati trasformatori. Con posizione e potenza, qui si vede quali sono sovraccarichi, e quando.</translation>
</message>
<message>
<source>No two nodes lie within {0} m, so nothing is exchanged. Try a larger radius.</source>
<translation>Nessuna coppia di nodi dista meno di {0} m, quindi non c'è scambio. Provare un raggio maggiore.</translation>
</message>
<message>
<source>No two scenarios end in the same year.</source>
<translation>Non ci sono due scenari che finiscano nello stesso anno.</translation>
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
<source>No {0} of {1} (such as {2}) is a section of the study (such as {3}).</source>
<translation>Nessun {0} di {1} (come {2}) è una sezione dello studio (come {3}).</translation>
</message>
<message>
<source>No {0} of {1} (such as {2}) is a {3} of {4} (such as {5}).</source>
<translation>Nessun {0} di {1} (come {2}) è un {3} di {4} (come {5}).</translation>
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
<source>Nominatim could not find {0}.</source>
<translation>Nominatim non ha potuto trovare {0}.</translation>
</message>
<message>
<source>Nominatim usage policy, OpenStreetMap Foundation</source>
<translation>Condizioni d'uso di Nominatim, OpenStreetMap Foundation</translation>
</message>
<message>
<source>None</source>
<translation>Nessuno</translation>
</message>
<message>
<source>None is known from the data. Name the city's buildings to have them listed.</source>
<translation>Dai dati non ne risulta nessuno. Indicare gli edifici del comune per averne l'elenco.</translation>
</message>
<message>
<source>None of the {tried} policies tried meets the goal by {year}. The nearest is {scenario} with {policy}. Widen the levers, add one, or ask for less.</source>
<translation>Nessuna delle {tried} politiche provate raggiunge l'obiettivo entro il {year}. La più vicina è {scenario} con {policy}. Occorre allargare le leve, aggiungerne una, o chiedere di meno.</translation>
</message>
<message>
<source>North</source>
<translation>Nord</translation>
</message>
<message>
<source>North 2</source>
<translation>Nord 2</translation>
</message>
<message>
<source>North 3</source>
<translation>Nord 3</translation>
</message>
<message>
<source>North-east</source>
<translation>Nord-est</translation>
</message>
<message>
<source>North-east 2</source>
<translation>Nord-est 2</translation>
</message>
<message>
<source>North-east 3</source>
<translation>Nord-est 3</translation>
</message>
<message>
<source>North-west</source>
<translation>Nord-ovest</translation>
</message>
<message>
<source>North-west 2</source>
<translation>Nord-ovest 2</translation>
</message>
<message>
<source>North-west 3</source>
<translation>Nord-ovest 3</translation>
</message>
<message>
<source>Not a roof</source>
<translation>Non è un tetto</translation>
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
<source>Not of the sections of {0}, and passed over: {1}.</source>
<translation>Non appartengono alle sezioni di {0}, e sono ignorati: {1}.</translation>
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
<source>Not very: far less or far more may be built, so count the new plants each year.</source>
<translation>Non molto: si potrebbe installare molto meno o molto di più, perciò conviene contare ogni anno i nuovi impianti.</translation>
</message>
<message>
<source>Notes</source>
<translation>Note</translation>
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
<source>Nothing gives the heights of the buildings in {0}.</source>
<translation>Nulla indica le altezze degli edifici in {0}.</translation>
</message>
<message>
<source>Nothing is urgent: solar power is unlikely to overload any transformer up to {year}.</source>
<translation>Nulla di urgente: è improbabile che il solare sovraccarichi un trasformatore fino al {year}.</translation>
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
<source>Observed and forecast capacity</source>
<translation>Potenza osservata e prevista</translation>
</message>
<message>
<source>Observed and forecast plants</source>
<translation>Impianti osservati e previsti</translation>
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
<source>Of a larger plant, only this much counts for the deduction.</source>
<translation>Di un impianto più grande, solo questa parte conta per la detrazione.</translation>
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
<source>Of the {count} policies compared, these add most.</source>
<translation>Delle {count} politiche confrontate, queste aggiungono di più.</translation>
</message>
<message>
<source>Of {buildings}, {assessed} had their roof assessed, and panels fit on {suitable}. Their usable {area} could carry {power} and produce {energy} a year.</source>
<translation>Su {buildings}, il tetto è stato valutato per {assessed}, e su {suitable} c'è posto per i pannelli. I loro {area} utilizzabili potrebbero ospitare {power} e produrre {energy} all'anno.</translation>
</message>
<message>
<source>Of {sections} sections, all models put {high} above their median section and {low} at or below it.</source>
<translation>Su {sections} sezioni, tutti i modelli ne pongono {high} sopra la loro sezione mediana e {low} alla pari o sotto.</translation>
</message>
<message>
<source>Of {tried} policies tried, the cheapest that reaches {target} by {year} is {scenario} with {policy}.</source>
<translation>Delle {tried} politiche provate, la meno costosa che raggiunge {target} entro il {year} è {scenario} con {policy}.</translation>
</message>
<message>
<source>Of {tried} policies tried, the one that does most by {year} within {budget} is {scenario} with {policy}.</source>
<translation>Su {tried} politiche provate, quella che ottiene di più entro il {year} con {budget} è {scenario} con {policy}.</translation>
</message>
<message>
<source>Office</source>
<translation>Ufficio</translation>
</message>
<message>
<source>Office workers</source>
<translation>Impiegati</translation>
</message>
<message>
<source>Ofgem's cap of 26.11 p/kWh in 2026, as reported</source>
<translation>il tetto di Ofgem di 26,11 p/kWh nel 2026, come riportato</translation>
</message>
<message>
<source>On average it is met in {year}.</source>
<translation>In media è raggiunto nel {year}.</translation>
</message>
<message>
<source>On average, no.</source>
<translation>In media, no.</translation>
</message>
<message>
<source>On average, yes.</source>
<translation>In media, sì.</translation>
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
<source>On unchanged terms, with its 80 % band</source>
<translation>A condizioni invariate, con la sua fascia all'80 %</translation>
</message>
<message>
<source>On whose roofs</source>
<translation>Sui tetti di chi</translation>
</message>
<message>
<source>On {0} buildings, such as {1}, roof_cover asks for more modules than fit even without margins. They get those that fit. With roofs.cover = area, the cover is taken as it is.</source>
<translation>Su {0} edifici, ad esempio {1}, roof_cover chiede più moduli di quanti ne stiano anche senza margini. Ricevono quelli che ci stanno. Con roofs.cover = area, la copertura è presa così com'è.</translation>
</message>
<message>
<source>On {runs} fresh runs it reaches {share} ({low} to {high}) and {poorest} of the poorest fifth's households, at a cost of {cost}. It meets the goal in {held} % of those runs.</source>
<translation>Su {runs} nuove repliche raggiunge {share} (da {low} a {high}) e il {poorest} delle famiglie del quinto più povero, al costo di {cost}. Centra l'obiettivo nel {held} % di queste repliche.</translation>
</message>
<message>
<source>One click sets it up: choose Plugins &gt; Sunspread &gt; Engine set-up, or run the algorithm “Install the engine” (sunspread:installengine).</source>
<translation>Basta un clic: scegli Plugin &gt; Sunspread &gt; Configurazione del motore, oppure esegui l'algoritmo “Installa il motore” (sunspread:installengine).</translation>
</message>
<message>
<source>One column cannot count both households and residents.</source>
<translation>Una colonna non può contare sia le famiglie sia i residenti.</translation>
</message>
<message>
<source>One file for the public, with the map, a search, each building's sheet and the outlook. It needs no network, and shows nothing of any building's residents.</source>
<translation>Un solo file per il pubblico, con la mappa, una ricerca, la scheda di ogni edificio e le prospettive. Non richiede la rete e non mostra nulla dei residenti degli edifici.</translation>
</message>
<message>
<source>One of households, residents and dwellings is enough. Give counts, not shares; for a sum, type A + B.</source>
<translation>Basta uno tra famiglie, residenti e abitazioni. Indica conteggi, non quote; per una somma, scrivi A + B.</translation>
</message>
<message>
<source>One page for the building's owner, as a PDF.</source>
<translation>Una pagina per il proprietario dell'edificio, in PDF.</translation>
</message>
<message>
<source>One piece of work killed several workers of {0}, most likely for lack of memory.</source>
<translation>Una parte del lavoro ha fatto terminare più worker di {0}, molto probabilmente per mancanza di memoria.</translation>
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
<source>One shared plant for each block (Schiera et al. 2019)</source>
<translation>Un impianto condiviso per condominio (Schiera et al. 2019)</translation>
</message>
<message>
<source>Online sources</source>
<translation>Fonti in rete</translation>
</message>
<message>
<source>Only buildings at least this large.</source>
<translation>Solo edifici grandi almeno così.</translation>
</message>
<message>
<source>Only for a census whose columns Sunspread does not know by their names.</source>
<translation>Solo per un censimento di cui Sunspread non riconosce le colonne dal nome.</translation>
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
<source>Only households, as in the papers; or also firms, landlords, housing associations and the city, with every meter and every shed.</source>
<translation>Solo le famiglie, come negli articoli; o anche imprese, locatori, enti di edilizia sociale e Comune, con ogni contatore e ogni basso fabbricato.</translation>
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
<source>Only these sectors (houses, blocks, business, public) or values of `use_kind`. Empty: all.</source>
<translation>Solo questi settori (houses, blocks, business, public) o valori di `use_kind`. Se vuoto: tutti.</translation>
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
<source>Only {names} rest on rates learnt from real markets; the rest compare, and are no forecast.</source>
<translation>Solo {names} poggiano su tassi appresi da mercati reali; gli altri confrontano, e non sono una previsione.</translation>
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
<source>OpenStreetMap has no boundary for {0}, so a circle is studied. --area takes a true one.</source>
<translation>OpenStreetMap non ha un confine per {0}, quindi si studia un cerchio. --area ne accetta uno vero.</translation>
</message>
<message>
<source>OpenStreetMap knows no town or district called {0}.</source>
<translation>OpenStreetMap non conosce un comune o un quartiere di nome {0}.</translation>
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
<source>Or an extent</source>
<translation>Oppure un'estensione</translation>
</message>
<message>
<source>Or choose a building on the map, to see what its roof could do.</source>
<translation>Oppure scegli un edificio sulla mappa, per vedere che cosa potrebbe fare il suo tetto.</translation>
</message>
<message>
<source>Or give a census table that has the counts.</source>
<translation>Oppure fornisci una tabella di censimento con i conteggi.</translation>
</message>
<message>
<source>Or its outline</source>
<translation>Oppure il suo perimetro</translation>
</message>
<message>
<source>Or policy presets</source>
<translation>Oppure politiche predefinite</translation>
</message>
<message>
<source>Order to build</source>
<translation>Ordine di priorità</translation>
</message>
<message>
<source>Other consumers</source>
<translation>Altre utenze</translation>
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
<source>Outlook</source>
<translation>Prospettive</translation>
</message>
<message>
<source>Outlook of each run</source>
<translation>Prospettive di ogni replica</translation>
</message>
<message>
<source>Output</source>
<translation>File in uscita</translation>
</message>
<message>
<source>Output a year</source>
<translation>Produzione annua</translation>
</message>
<message>
<source>Outside the surface model</source>
<translation>Fuori dal modello di superficie</translation>
</message>
<message>
<source>Over the baseline. All public money includes the state's, over the whole lives of all plants built.</source>
<translation>Rispetto al riferimento. Tutto il denaro pubblico comprende quello dello Stato, sull'intera vita di tutti gli impianti realizzati.</translation>
</message>
<message>
<source>Over the plants' lives, public spending changes by {cost}.</source>
<translation>Sulla vita degli impianti, la spesa pubblica varia di {cost}.</translation>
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
<source>Over {baseline}, at the end of each year. Beneath is the range of the difference.</source>
<translation>Rispetto a {baseline}, alla fine di ogni anno. Sotto c'è l'intervallo della differenza.</translation>
</message>
<message>
<source>Overpass API User's Manual, Commons</source>
<translation>Overpass API User's Manual, Commons</translation>
</message>
<message>
<source>Overpass gave no buildings.</source>
<translation>Overpass non ha fornito edifici.</translation>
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
<source>PNG files (*.png)</source>
<translation>File PNG (*.png)</translation>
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
<source>PVGIS gave no typical year.</source>
<translation>PVGIS non ha fornito un anno tipo.</translation>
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
<source>Palmer et al. 2015, as is its rate; its term is assumed</source>
<translation>Palmer et al. 2015, come il suo tasso; la durata è ipotizzata</translation>
</message>
<message>
<source>Palmer et al. 2015, with their line drawn back to 2006</source>
<translation>Palmer et al. 2015, con la loro retta prolungata fino al 2006</translation>
</message>
<message>
<source>Part of each roof's potential that is built.</source>
<translation>Parte del potenziale di ogni tetto che viene installata.</translation>
</message>
<message>
<source>Part of its community's potential that a buyer expects to be built and to compete for the same demand. Empty: a buyer reckons with the members and plants that the community has.</source>
<translation>Parte del potenziale della sua comunità che un acquirente si aspetta sia realizzata e concorra per la stessa domanda. Se vuoto: l'acquirente conta sui membri e sugli impianti che la comunità ha.</translation>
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
<source>Part of the demand in a proposed area that is taken to join its community.</source>
<translation>Parte della domanda di un'area proposta che si suppone aderisca alla sua comunità.</translation>
</message>
<message>
<source>Part of the demand that this covers</source>
<translation>Parte della domanda così coperta</translation>
</message>
<message>
<source>Part of the reward for energy shared between buildings that goes to the plant.</source>
<translation>Parte dell'incentivo sull'energia condivisa tra edifici che va all'impianto.</translation>
</message>
<message>
<source>Part of the roof's potential that must be built.</source>
<translation>Parte del potenziale del tetto che va realizzata.</translation>
</message>
<message>
<source>Part of the savings and earnings of a landlord's plant that goes to the tenants.</source>
<translation>Parte dei risparmi e ricavi dell'impianto di un locatore che va agli inquilini.</translation>
</message>
<message>
<source>Partly outside the surface model</source>
<translation>In parte fuori dal modello di superficie</translation>
</message>
<message>
<source>Past its life a plant goes on as in its last year, as in the papers, or is taken down.</source>
<translation>Finita la sua vita, un impianto continua come nell'ultimo anno, come negli articoli, oppure è rimosso.</translation>
</message>
<message>
<source>Path</source>
<translation>Percorso</translation>
</message>
<message>
<source>Payback</source>
<translation>Tempo di ritorno</translation>
</message>
<message>
<source>Payback (years)</source>
<translation>Tempo di ritorno (anni)</translation>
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
<source>Payback is the time until savings and support, with interest, have repaid the cost.</source>
<translation>Il tempo di ritorno è quello in cui risparmi e incentivi, con gli interessi, ripagano il costo.</translation>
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
<source>Peak export against each transformer's rating, in {year}</source>
<translation>Picco di immissione rispetto alla potenza di ogni trasformatore, nel {year}</translation>
</message>
<message>
<source>Peak export against the rating</source>
<translation>Picco di immissione rispetto alla potenza nominale</translation>
</message>
<message>
<source>Peak export is the year's highest quarter-hour of output less demand, within the section.</source>
<translation>Il picco di immissione è il quarto d'ora dell'anno con la massima produzione al netto della domanda, nella sezione.</translation>
</message>
<message>
<source>Peak export to the grid</source>
<translation>Picco di immissione in rete</translation>
</message>
<message>
<source>Peak export, as a share of the rating</source>
<translation>Picco di immissione, come quota della potenza nominale</translation>
</message>
<message>
<source>Peak export, {year}</source>
<translation>Picco immesso, {year}</translation>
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
<source>Pensioners on higher incomes</source>
<translation>Pensionati con redditi più alti</translation>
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
<source>Per kWp added</source>
<translation>Per kWp aggiunto</translation>
</message>
<message>
<source>Perez et al. 1990</source>
<translation>Perez et al. 1990</translation>
</message>
<message>
<source>Permission denied</source>
<translation>permesso negato</translation>
</message>
<message>
<source>Pick buildings</source>
<translation>Scegli edifici</translation>
</message>
<message>
<source>Pick on the map</source>
<translation>Scegli in mappa</translation>
</message>
<message>
<source>Pick sections</source>
<translation>Scegli sezioni</translation>
</message>
<message>
<source>Pick the city's buildings on the map in the panel, and they are listed here.</source>
<translation>Scegli sulla mappa, nel pannello, gli edifici del Comune, e saranno elencati qui.</translation>
</message>
<message>
<source>Picked buildings on which no plant fits: {count}.</source>
<translation>Edifici scelti su cui non c'è posto per un impianto: {count}.</translation>
</message>
<message>
<source>Picture of the curve and the map</source>
<translation>Immagine della curva e della mappa</translation>
</message>
<message>
<source>Pictures for slides. They show single buildings: check them before you publish them.</source>
<translation>Immagini per le presentazioni. Mostrano i singoli edifici: controllale prima di pubblicarle.</translation>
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
<source>Place of worship</source>
<translation>Luogo di culto</translation>
</message>
<message>
<source>Placeholders stand in for local prices. Set {0}.</source>
<translation>Al posto dei prezzi locali ci sono valori provvisori. Impostare {0}.</translation>
</message>
<message>
<source>Plane</source>
<translation>Falda</translation>
</message>
<message>
<source>Planes with less tilt count as flat, and carry racks.</source>
<translation>Le falde meno inclinate contano come piane, e portano cavalletti.</translation>
</message>
<message>
<source>Planned buildings, renewed roofs, or both.</source>
<translation>Edifici previsti, tetti rifatti, o entrambi.</translation>
</message>
<message>
<source>Planned buildings: {0}, for {1} to {2}.</source>
<translation>Edifici previsti: {0}, dal {1} al {2}.</translation>
</message>
<message>
<source>Planned for</source>
<translation>Previsto per</translation>
</message>
<message>
<source>Plant</source>
<translation>Impianto</translation>
</message>
<message>
<source>Plant cost</source>
<translation>Costo dell'impianto</translation>
</message>
<message>
<source>Plant cost per kWp</source>
<translation>Costo dell'impianto per kWp</translation>
</message>
<message>
<source>Plant on the anchor (kWp)</source>
<translation>Impianto sul tetto capofila (kWp)</translation>
</message>
<message>
<source>Plants</source>
<translation>Impianti</translation>
</message>
<message>
<source>Plants are made of whole modules, of the size that `roofs` used.</source>
<translation>Gli impianti sono fatti di moduli interi, della misura usata da `roofs`.</translation>
</message>
<message>
<source>Plants in all areas, at the year's end</source>
<translation>Impianti in tutte le aree, a fine anno</translation>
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
<source>Plants that are replaced as soon as they retire, where a new one pays.</source>
<translation>Impianti sostituiti appena dismessi, dove uno nuovo conviene.</translation>
</message>
<message>
<source>Plants that stood in the study's area at the end of two or more years. They set the local rate of building, and become the starting stock. 0: the dates of the study's existing plants serve, if it has any.</source>
<translation>Impianti presenti nell'area di studio alla fine di due o più anni. Fissano il tasso locale di installazione e diventano il parco iniziale. 0: valgono le date degli impianti esistenti dello studio, se ne ha.</translation>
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
<source>Points, or the areas that they supply, with the field rating_kva. They show where export overloads one.</source>
<translation>Punti, o le aree che alimentano, con il campo rating_kva. Mostrano dove l'immissione ne sovraccarica uno.</translation>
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
<source>Policy presets (with none and no file: today-no-sharing and today)</source>
<translation>Politiche predefinite (se nessuna e nessun file: today-no-sharing e today)</translation>
</message>
<message>
<source>Policy search</source>
<translation>Ricerca della politica</translation>
</message>
<message>
<source>Polygons</source>
<translation>Poligoni</translation>
</message>
<message>
<source>Polygons or a grid with counts of households or people. With none, floor space gives an estimate.</source>
<translation>Poligoni o una griglia con il numero di famiglie o di persone. In mancanza, la superficie dei piani dà una stima.</translation>
</message>
<message>
<source>Polygons with `warming_c`: how much warmer the air is there than in every climate, in °C.</source>
<translation>Poligoni con `warming_c`: di quanto l'aria vi è più calda che in ciascun clima, in °C.</translation>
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
<source>Power price</source>
<translation>Prezzo dell'energia</translation>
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
<source>Press “Pick on the map”, and click the buildings that the city owns.</source>
<translation>Premi “Scegli in mappa” e clicca gli edifici di proprietà del Comune.</translation>
</message>
<message>
<source>Price in the band, as a multiple of prices.retail.</source>
<translation>Prezzo nella fascia, come multiplo di prices.retail.</translation>
</message>
<message>
<source>Price of energy from a neighbour. Unless set, a simulated study gives the mean of retail and wholesale.</source>
<translation>Prezzo dell'energia da un vicino. Se non impostato, uno studio simulato dà la media tra dettaglio e ingrosso.</translation>
</message>
<message>
<source>Price of energy from the grid. Unless set, a simulated study gives its retail price.</source>
<translation>Prezzo dell'energia dalla rete. Se non impostato, uno studio simulato dà il suo prezzo al dettaglio.</translation>
</message>
<message>
<source>Price that households pay in the first year.</source>
<translation>Prezzo pagato dalle famiglie nel primo anno.</translation>
</message>
<message>
<source>Print</source>
<translation>Stampa</translation>
</message>
<message>
<source>Print…</source>
<translation>Stampa…</translation>
</message>
<message>
<source>Private tenants</source>
<translation>Inquilini privati</translation>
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
<source>Proposing communities</source>
<translation>Proposta delle comunità</translation>
</message>
<message>
<source>Public</source>
<translation>Pubblico</translation>
</message>
<message>
<source>Public buildings</source>
<translation>Edifici pubblici</translation>
</message>
<message>
<source>Public money, year by year</source>
<translation>Denaro pubblico, anno per anno</translation>
</message>
<message>
<source>Public roof, with no plan to build</source>
<translation>Tetto pubblico, senza un piano</translation>
</message>
<message>
<source>Public roofs</source>
<translation>Tetti pubblici</translation>
</message>
<message>
<source>Public roofs, in the order to build</source>
<translation>Tetti pubblici, in ordine di priorità</translation>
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
<source>Publish</source>
<translation>Pubblica</translation>
</message>
<message>
<source>Put back what `calibrate` wrote, or calibrate again.</source>
<translation>Ripristina ciò che ha scritto `calibrate`, o calibra di nuovo.</translation>
</message>
<message>
<source>Put it back, or run `{0}` again.</source>
<translation>Rimettila, o esegui di nuovo `{0}`.</translation>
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
<source>Racks on flat planes face the `equator`, or `east-west`; `best` takes east-west where that pays. Setting rack_tilt_deg chooses `equator`.</source>
<translation>Sulle falde piane le strutture guardano l'equatore (`equator`) o est-ovest (`east-west`); `best` sceglie est-ovest dove conviene. Impostare rack_tilt_deg sceglie `equator`.</translation>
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
<source>Rating</source>
<translation>Potenza nominale</translation>
</message>
<message>
<source>Rating (kVA)</source>
<translation>Potenza (kVA)</translation>
</message>
<message>
<source>Reach and cost by the end of {year}</source>
<translation>Portata e costo alla fine del {year}</translation>
</message>
<message>
<source>Reach of a neighbourhood.</source>
<translation>Raggio del vicinato.</translation>
</message>
<message>
<source>Reach within which a plant counts as nearby.</source>
<translation>Distanza entro cui un impianto conta come vicino.</translation>
</message>
<message>
<source>Read as {0}, the time stamps of {1} disagree with the sun. They were {2}.</source>
<translation>Letti come {0}, gli orari di {1} non concordano con il sole. Sono stati {2}.</translation>
</message>
<message>
<source>Read as {value}.</source>
<translation>Letto come {value}.</translation>
</message>
<message>
<source>Read as {value}. For {other}, type that.</source>
<translation>Letto come {value}. Per {other}, scrivilo così.</translation>
</message>
<message>
<source>Read-only file system</source>
<translation>il disco è di sola lettura</translation>
</message>
<message>
<source>Reading the city model</source>
<translation>Lettura del modello urbano</translation>
</message>
<message>
<source>Reading the inputs</source>
<translation>Lettura dei dati</translation>
</message>
<message>
<source>Reading the lidar points</source>
<translation>Lettura dei punti lidar</translation>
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
<source>Recode them as residential, mixed, other or ancillary.</source>
<translation>Ricodificali come residential, mixed, other o ancillary.</translation>
</message>
<message>
<source>Refuse a DSM on which the buildings do not stand out, as with bare terrain or a hillshade.</source>
<translation>Rifiuta un DSM su cui gli edifici non emergono, come un terreno nudo o un'ombreggiatura.</translation>
</message>
<message>
<source>Regions that were calibrated by themselves.</source>
<translation>Regioni calibrate separatamente.</translation>
</message>
<message>
<source>Remove</source>
<translation>Rimuovi</translation>
</message>
<message>
<source>Remove it, or save the table again from a spreadsheet.</source>
<translation>Toglile, o salva di nuovo la tabella da un foglio di calcolo.</translation>
</message>
<message>
<source>Remove it.</source>
<translation>Eliminala.</translation>
</message>
<message>
<source>Remove or rename the one that is not meant.</source>
<translation>Elimina o rinomina la colonna che non serve.</translation>
</message>
<message>
<source>Remove that row.</source>
<translation>Elimina quella riga.</translation>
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
<source>Remove the layer's filter.</source>
<translation>Togli il filtro del layer.</translation>
</message>
<message>
<source>Repair</source>
<translation>Ripara</translation>
</message>
<message>
<source>Repeat the same diary, role and day on each row of a person's day.</source>
<translation>Ripeti gli stessi diary, role e day in ogni riga della giornata di una persona.</translation>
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
<source>Resample the DSM to cells of this size. With 0 it keeps its own, unless they are finer than 0.1 m.</source>
<translation>Ricampiona il DSM a celle di questa dimensione. Con 0 mantiene le sue, se non sono più fini di 0,1 m.</translation>
</message>
<message>
<source>Reset</source>
<translation>Ripristina</translation>
</message>
<message>
<source>Residents</source>
<translation>Residenti</translation>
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
<source>Retired manual workers</source>
<translation>Operai in pensione</translation>
</message>
<message>
<source>Reward for sharing (¤/year)</source>
<translation>Incentivo alla condivisione (¤/anno)</translation>
</message>
<message>
<source>Reward for sharing, a year</source>
<translation>Incentivo alla condivisione, all'anno</translation>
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
<source>Roof planes are those of a 3D city model, shaded by a surface model with its trees.</source>
<translation>Le falde sono quelle di un modello urbano 3D, ombreggiate da un modello di superficie con i suoi alberi.</translation>
</message>
<message>
<source>Roof planes are those of a 3D city model, which has no trees or chimneys.</source>
<translation>Le falde sono quelle di un modello urbano 3D, che non ha alberi né camini.</translation>
</message>
<message>
<source>Roof planes by yearly yield</source>
<translation>Falde per resa annua</translation>
</message>
<message>
<source>Roof shape given</source>
<translation>Forma del tetto indicata</translation>
</message>
<message>
<source>Roof shapes are assumed, not measured, and most heights are estimated.</source>
<translation>Le forme dei tetti sono ipotizzate, non misurate, e quasi tutte le altezze sono stimate.</translation>
</message>
<message>
<source>Roof shapes are assumed, not measured.</source>
<translation>Le forme dei tetti sono ipotizzate, non misurate.</translation>
</message>
<message>
<source>Roof shapes are assumed, not measured: there is no DSM, lidar or city model.</source>
<translation>Le forme dei tetti sono ipotizzate, non misurate: non c'è un DSM, un lidar o un modello urbano.</translation>
</message>
<message>
<source>Roof shapes are assumed, not measured; heights and shade are those of a coarse surface model.</source>
<translation>Le forme dei tetti sono ipotizzate, non misurate; altezze e ombre sono quelle di un modello di superficie grossolano.</translation>
</message>
<message>
<source>Roof shapes are assumed, not measured; heights are as given, or from the floors.</source>
<translation>Le forme dei tetti sono ipotizzate, non misurate; le altezze sono quelle date, o ricavate dai piani.</translation>
</message>
<message>
<source>Roof shapes are assumed: with no DSM, each roof {0}, and {1} of its sunlit area is taken as usable (roofs.{2}). The potentials are rough estimates, above all for single buildings.</source>
<translation>Le forme dei tetti sono ipotizzate: senza DSM, ogni tetto {0}, e il {1} della sua area soleggiata è considerato utile (roofs.{2}). I potenziali sono stime grossolane, soprattutto per i singoli edifici.</translation>
</message>
<message>
<source>Roof too small</source>
<translation>Tetto troppo piccolo</translation>
</message>
<message>
<source>Roof used by {year}</source>
<translation>Tetto usato al {year}</translation>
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
<source>Roofs and their shade are measured from lidar points.</source>
<translation>I tetti e le loro ombre sono misurati da punti lidar.</translation>
</message>
<message>
<source>Roofs and their shade are measured on a surface model.</source>
<translation>I tetti e le loro ombre sono misurati su un modello di superficie.</translation>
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
<source>Roofs: {rung}.</source>
<translation>Tetti: {rung}.</translation>
</message>
<message>
<source>Rooftop solar: {name}</source>
<translation>Fotovoltaico sui tetti: {name}</translation>
</message>
<message>
<source>Room for</source>
<translation>Spazio per</translation>
</message>
<message>
<source>Room for solar</source>
<translation>Spazio per il solare</translation>
</message>
<message>
<source>Room on the roof</source>
<translation>Spazio sul tetto</translation>
</message>
<message>
<source>Rough: {runs} of {of} runs</source>
<translation>Stima grezza: {runs} repliche su {of}</translation>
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
<source>Run</source>
<translation>Replica</translation>
</message>
<message>
<source>Run `households` again.</source>
<translation>Esegui di nuovo `households`.</translation>
</message>
<message>
<source>Run `simulate` on it first.</source>
<translation>Eseguire prima `simulate`.</translation>
</message>
<message>
<source>Run `{0}` again with the new value.</source>
<translation>Esegui di nuovo `{0}` con il nuovo valore.</translation>
</message>
<message>
<source>Run `{0}` again.</source>
<translation>Esegui di nuovo `{0}`.</translation>
</message>
<message>
<source>Run `{0}` on it first.</source>
<translation>Esegui prima `{0}` su di esso.</translation>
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
<source>Run or open a study first. Here you can then move its grant, costs and prices.</source>
<translation>Prima esegui o apri uno studio. Qui potrai poi variarne il contributo, i costi e i prezzi.</translation>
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
<source>Run with these values as they were read?</source>
<translation>Eseguire con questi valori così come sono stati letti?</translation>
</message>
<message>
<source>Rung</source>
<translation>Livello</translation>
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
<source>Save it again as .xlsx or CSV; if it is a zip archive, unzip it first.</source>
<translation>Salvala di nuovo come .xlsx o CSV; se è un archivio zip, prima decomprimilo.</translation>
</message>
<message>
<source>Save it again as UTF-8.</source>
<translation>Salvalo di nuovo come UTF-8.</translation>
</message>
<message>
<source>Save it anew with QGIS or LAStools.</source>
<translation>Salvalo di nuovo con QGIS o LAStools.</translation>
</message>
<message>
<source>Save it as .xlsx with no password, or as CSV.</source>
<translation>Salvalo come .xlsx senza password, o come CSV.</translation>
</message>
<message>
<source>Save it as CSV or plain text, in UTF-8.</source>
<translation>Salvalo come CSV o testo semplice, in UTF-8.</translation>
</message>
<message>
<source>Save it from QGIS and give that file.</source>
<translation>Salvalo da QGIS e fornisci quel file.</translation>
</message>
<message>
<source>Save or close it there.</source>
<translation>Salvalo o chiudilo lì.</translation>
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
<source>Save the area from QGIS as a GeoTIFF, and give that file.</source>
<translation>Salva l'area da QGIS come GeoTIFF, e fornisci quel file.</translation>
</message>
<message>
<source>Save the chart</source>
<translation>Salva il grafico</translation>
</message>
<message>
<source>Save the layer from QGIS and give that file.</source>
<translation>Salva il layer da QGIS e fornisci quel file.</translation>
</message>
<message>
<source>Save the study as</source>
<translation>Salva lo studio come</translation>
</message>
<message>
<source>Save the table without thousands separators, or as an Excel workbook (.xlsx).</source>
<translation>Salva la tabella senza separatori delle migliaia, o come cartella di lavoro Excel (.xlsx).</translation>
</message>
<message>
<source>Save the web page</source>
<translation>Salva la pagina web</translation>
</message>
<message>
<source>Save these values as they were read?</source>
<translation>Salvare questi valori così come sono stati letti?</translation>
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
<source>Savings and earnings a year</source>
<translation>Risparmi e ricavi all'anno</translation>
</message>
<message>
<source>Savings and earnings in the last year</source>
<translation>Risparmi e ricavi nell'ultimo anno</translation>
</message>
<message>
<source>Savings and earnings of the city's plants in the last year</source>
<translation>Risparmi e ricavi degli impianti del Comune nell'ultimo anno</translation>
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
<source>Savings in {year}</source>
<translation>Risparmi nel {year}</translation>
</message>
<message>
<source>Say what to look for: --target, a share of the potential such as 0.4, or the setting target.value; --budget; or both.</source>
<translation>Indica che cosa cercare: --target, una quota del potenziale come 0.4, o il parametro target.value; --budget; o entrambi.</translation>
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
<source>Scenario in focus</source>
<translation>Scenario in esame</translation>
</message>
<message>
<source>Scenario in focus (with none: the last)</source>
<translation>Scenario in esame (se vuoto: l'ultimo)</translation>
</message>
<message>
<source>Scenario of the study</source>
<translation>Scenario dello studio</translation>
</message>
<message>
<source>Scenario {0}: calibration.area must hold west, south, east and north, in degrees.</source>
<translation>Scenario {0}: calibration.area deve contenere ovest, sud, est e nord, in gradi.</translation>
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
<source>Schiera et al. 2019, Eq. 3</source>
<translation>Schiera et al. 2019, Eq. 3</translation>
</message>
<message>
<source>Schiera et al. 2019, Table 2</source>
<translation>Schiera et al. 2019, tabella 2</translation>
</message>
<message>
<source>Schiera et al. 2019, Tables 4 to 6</source>
<translation>Schiera et al. 2019, tabelle da 4 a 6</translation>
</message>
<message>
<source>School</source>
<translation>Scuola</translation>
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
<source>Searching for the cheapest policy</source>
<translation>Ricerca della politica meno costosa</translation>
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
<source>Section's code, in the table</source>
<translation>Codice della sezione, nella tabella</translation>
</message>
<message>
<source>Section's code, on the map</source>
<translation>Codice della sezione, sulla mappa</translation>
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
<source>Sector</source>
<translation>Settore</translation>
</message>
<message>
<source>See `sunspread --help`.</source>
<translation>Vedi `sunspread --help`.</translation>
</message>
<message>
<source>See `sunspread preview --help`.</source>
<translation>Vedi `sunspread preview --help`.</translation>
</message>
<message>
<source>See the map in chapter {number}.</source>
<translation>Si veda la mappa del capitolo {number}.</translation>
</message>
<message>
<source>See the table below</source>
<translation>Vedere la tabella sotto</translation>
</message>
<message>
<source>See where rooftop solar spreads in your town, under each policy.</source>
<translation>Scopri dove si diffonde il solare sui tetti del tuo comune, con ciascuna politica.</translation>
</message>
<message>
<source>Seed</source>
<translation>Seme</translation>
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
<source>Set a target. This study can then give its chance, and the cheapest way to it.</source>
<translation>Fissare un obiettivo. Lo studio potrà allora darne la probabilità, e la via meno costosa per raggiungerlo.</translation>
</message>
<message>
<source>Set both to 0.</source>
<translation>Imposta entrambi a 0.</translation>
</message>
<message>
<source>Set by the scenario</source>
<translation>Fissato dallo scenario</translation>
</message>
<message>
<source>Set its potential_kwp to 0, or run `roofs` again.</source>
<translation>Imposta il suo potential_kwp a 0, o esegui di nuovo `roofs`.</translation>
</message>
<message>
<source>Set time.start_year={0}.</source>
<translation>Imposta time.start_year={0}.</translation>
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
<source>Settings do not act on a forecast by area. Put prices and grants into the market's table.</source>
<translation>I parametri non agiscono su una previsione per area. Metti prezzi e contributi nella tabella del mercato.</translation>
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
<source>Shaping roofs</source>
<translation>Modellazione dei tetti</translation>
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
<source>Share of all households at the end. The map counts roofs' unbuilt kWp instead.</source>
<translation>Quota di tutte le famiglie alla fine. La mappa conta invece i kWp non realizzati dei tetti.</translation>
</message>
<message>
<source>Share of dwellings that are lived in, where a census counts dwellings but no households.</source>
<translation>Quota di abitazioni occupate, dove un censimento conta le abitazioni ma non le famiglie.</translation>
</message>
<message>
<source>Share of each class that has adopted at the end</source>
<translation>Quota di ogni classe che alla fine ha adottato</translation>
</message>
<message>
<source>Share of households that do not own their home, where the census does not tell. Unset: the country's for houses and for flats, or that of your own groups.</source>
<translation>Quota di famiglie non proprietarie, dove il censimento non la indica. Se non impostata: quella del paese per case e appartamenti, o dei tuoi gruppi.</translation>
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
<source>Share of the blocks of unknown use that have a shop on the ground floor.</source>
<translation>Quota dei condomini di uso ignoto che hanno un negozio al piano terra.</translation>
</message>
<message>
<source>Share of the households able to adopt</source>
<translation>Quota delle famiglie che possono adottare</translation>
</message>
<message>
<source>Share of the households that get a heat pump each year.</source>
<translation>Quota delle famiglie che ogni anno installano una pompa di calore.</translation>
</message>
<message>
<source>Share of the houses that begin to charge a car each year. Flats do so at half the rate.</source>
<translation>Quota delle case che ogni anno iniziano a ricaricare un'auto. Gli appartamenti lo fanno a metà del ritmo.</translation>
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
<source>Share of the roofs that are renewed each year. A solar obligation may apply to them.</source>
<translation>Quota dei tetti rifatti ogni anno. Può valere per essi un obbligo di installazione.</translation>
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
<source>Share of the tenants whose landlord is a housing association. Unset: the country's.</source>
<translation>Quota degli inquilini il cui proprietario è un ente di edilizia sociale. Se non impostata: quella del paese.</translation>
</message>
<message>
<source>Share of the variance (%)</source>
<translation>Quota della varianza (%)</translation>
</message>
<message>
<source>Share of what the roofs could carry</source>
<translation>Quota di quanto i tetti potrebbero ospitare</translation>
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
<source>Shared</source>
<translation>Condiviso</translation>
</message>
<message>
<source>Shared (kWh)</source>
<translation>Condivisa (kWh)</translation>
</message>
<message>
<source>Shared (kWh/year)</source>
<translation>Condivisa (kWh/anno)</translation>
</message>
<message>
<source>Shared a year</source>
<translation>Condivisa all'anno</translation>
</message>
<message>
<source>Shared between buildings in the last year</source>
<translation>Condivisa tra edifici nell'ultimo anno</translation>
</message>
<message>
<source>Shared between buildings includes what the roofs of sheds and garages give to their own main buildings.</source>
<translation>L'energia condivisa tra edifici comprende quella che i tetti di rimesse e garage danno ai propri edifici principali.</translation>
</message>
<message>
<source>Shares are written 0.3, not 30.</source>
<translation>Le quote si scrivono 0.3, non 30.</translation>
</message>
<message>
<source>Shares are written 0.4, not 40.</source>
<translation>Le quote si scrivono 0.4, non 40.</translation>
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
<source>Shed</source>
<translation>Basso fabbricato</translation>
</message>
<message>
<source>Shop</source>
<translation>Negozio</translation>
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
<source>Signature</source>
<translation>Firma</translation>
</message>
<message>
<source>Simulate it in full, as a scenario of the study with this title.</source>
<translation>Simulalo per intero, come scenario dello studio con questo titolo.</translation>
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
<source>Size (kWp)</source>
<translation>Taglia (kWp)</translation>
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
<source>Small households on lower incomes</source>
<translation>Famiglie piccole con redditi più bassi</translation>
</message>
<message>
<source>Smaller matches, whose code may be given as the place: {0}.</source>
<translation>Corrispondenze minori, il cui codice si può indicare come luogo: {0}.</translation>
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
<source>Social tenants</source>
<translation>Inquilini sociali</translation>
</message>
<message>
<source>Solar and green roofs (Ramshani et al. 2020)</source>
<translation>Solare e tetti verdi (Ramshani et al. 2020)</translation>
</message>
<message>
<source>Solar obligations.</source>
<translation>Obblighi di installazione.</translation>
</message>
<message>
<source>Solar plants</source>
<translation>Impianti fotovoltaici</translation>
</message>
<message>
<source>Solar plants are measured in kWp. A family house takes about 5 kWp, and 1 MWp is 1,000 kWp.</source>
<translation>Gli impianti solari si misurano in kWp. A una casa unifamiliare ne bastano circa 5, e 1 MWp è pari a 1.000 kWp.</translation>
</message>
<message>
<source>Solar plants that are there already. Their owners are the first adopters.</source>
<translation>Impianti fotovoltaici già presenti. I loro proprietari sono i primi adottanti.</translation>
</message>
<message>
<source>Solar plants that are there already. With their years, they set the local pace of building.</source>
<translation>Impianti solari già presenti. Con i loro anni, fissano il ritmo locale di installazione.</translation>
</message>
<message>
<source>Solar potential by building</source>
<translation>Potenziale fotovoltaico per edificio</translation>
</message>
<message>
<source>Solar power added</source>
<translation>Potenza solare aggiunta</translation>
</message>
<message>
<source>Solar power by sector</source>
<translation>Potenza solare per settore</translation>
</message>
<message>
<source>Solar power meets {own} of the demand here before any exchange, and {local} with it; the self-sufficiency of {scenario} is {simulated}. The production is the same, but here each roof has its mean plant, which serves every household of the building, adopter or not, and has no battery. Quote the scenario's figure for its policy, and these for what sharing among all could reach.</source>
<translation>Qui il fotovoltaico copre il {own} della domanda prima di ogni scambio, e il {local} con lo scambio; l'autosufficienza di {scenario} è del {simulated}. La produzione è la stessa, ma qui ogni tetto ha il suo impianto medio, che serve tutte le famiglie dell'edificio, adottanti o no, e non ha batteria. Cita il valore dello scenario per la sua politica, e questi per ciò che la condivisione fra tutti potrebbe raggiungere.</translation>
</message>
<message>
<source>Solar power on the roofs</source>
<translation>Potenza solare sui tetti</translation>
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
<source>Source of the height</source>
<translation>Fonte dell'altezza</translation>
</message>
<message>
<source>South</source>
<translation>Sud</translation>
</message>
<message>
<source>South 2</source>
<translation>Sud 2</translation>
</message>
<message>
<source>South 3</source>
<translation>Sud 3</translation>
</message>
<message>
<source>South-east</source>
<translation>Sud-est</translation>
</message>
<message>
<source>South-east 2</source>
<translation>Sud-est 2</translation>
</message>
<message>
<source>South-east 3</source>
<translation>Sud-est 3</translation>
</message>
<message>
<source>South-west</source>
<translation>Sud-ovest</translation>
</message>
<message>
<source>South-west 2</source>
<translation>Sud-ovest 2</translation>
</message>
<message>
<source>South-west 3</source>
<translation>Sud-ovest 3</translation>
</message>
<message>
<source>Spain</source>
<translation>Spagna</translation>
</message>
<message>
<source>Splits each roof into planes, works out the shade from buildings, trees and hills, and finds the area, power and yearly energy of the modules that fit. This is the slow stage, and is needed only once for a district.</source>
<translation>Divide ogni tetto in falde, calcola le ombre di edifici, alberi e colline, e trova superficie, potenza ed energia annua dei moduli installabili. È la fase lenta, e serve una sola volta per quartiere.</translation>
</message>
<message>
<source>Sports hall</source>
<translation>Palestra</translation>
</message>
<message>
<source>Spread over every usable link, that takes {links} links, {length} long (I_N {i_n}, I_CN {i_cn}).</source>
<translation>Ripartendo su tutti i collegamenti utili ne servono {links}, lunghi {length} (I_N {i_n}, I_CN {i_cn}).</translation>
</message>
<message>
<source>Stairs and lift</source>
<translation>Scale e ascensore</translation>
</message>
<message>
<source>Standard deviation of opinions at the start.</source>
<translation>Deviazione standard delle opinioni all'inizio.</translation>
</message>
<message>
<source>Start `dask scheduler` and `dask worker`, or leave --scheduler out.</source>
<translation>Avvia `dask scheduler` e `dask worker`, oppure ometti --scheduler.</translation>
</message>
<message>
<source>Start from</source>
<translation>Parti da</translation>
</message>
<message>
<source>Start it again and repeat the command.</source>
<translation>Riavvialo e ripeti il comando.</translation>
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
<source>Street</source>
<translation>Strada</translation>
</message>
<message>
<source>Streets</source>
<translation>Strade</translation>
</message>
<message>
<source>Study</source>
<translation>Studio</translation>
</message>
<message>
<source>Study a smaller area, or a single day with exchange.day.</source>
<translation>Studia un'area più piccola, o un solo giorno con exchange.day.</translation>
</message>
<message>
<source>Study a smaller area, or download the tiles and give their folder.</source>
<translation>Studia un'area più piccola, o scarica le tavole e fornisci la loro cartella.</translation>
</message>
<message>
<source>Study a smaller area, or set a larger elevation.cell_m.</source>
<translation>Studia un'area più piccola, o imposta un elevation.cell_m maggiore.</translation>
</message>
<message>
<source>Study a town from its name</source>
<translation>Studia un comune dal suo nome</translation>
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
<source>Such as Ivrea, or Kamppi, Helsinki.</source>
<translation>Ad esempio Ivrea, oppure Kamppi, Helsinki.</translation>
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
<source>Such as target.value=5 (MW) and target.year=2035. With none: the study's.</source>
<translation>Ad esempio target.value=5 (MW) e target.year=2035. Se vuoto: quello dello studio.</translation>
</message>
<message>
<source>Such as: Ivrea</source>
<translation>Ad esempio: Ivrea</translation>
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
<source>Sunspread does not know this country's rules and prices. Give local prices below.</source>
<translation>Sunspread non conosce le regole e i prezzi di questo paese. Indica qui sotto i prezzi locali.</translation>
</message>
<message>
<source>Sunspread engine set-up</source>
<translation>Configurazione del motore di Sunspread</translation>
</message>
<message>
<source>Sunspread has no record of installations for {0}. The rate of building is that of an average market, and may be several times too high or too low. A register of the town's plants with their dates, or their number in two years, would settle it.</source>
<translation>Sunspread non ha dati sulle installazioni per {0}. Il tasso di installazione è quello di un mercato medio, e può essere parecchie volte troppo alto o troppo basso. Un registro degli impianti del comune con le loro date, o il loro numero in due anni, lo chiarirebbe.</translation>
</message>
<message>
<source>Sunspread has no rules for {0}, so no support is counted. To add them, see site.countries.</source>
<translation>Sunspread non ha regole per {0}, quindi non si conta alcun sostegno. Per aggiungerle, vedi site.countries.</translation>
</message>
<message>
<source>Sunspread is still working, and that work would be lost. Quit all the same?</source>
<translation>Sunspread sta ancora lavorando, e quel lavoro andrebbe perso. Uscire comunque?</translation>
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
<source>Surface model (DSM) or lidar</source>
<translation>Modello di superficie (DSM) o lidar</translation>
</message>
<message>
<source>Surface model (synthetic)</source>
<translation>Modello di superficie (sintetico)</translation>
</message>
<message>
<source>Surface or lidar</source>
<translation>Superficie o lidar</translation>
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
<source>Table of your own appliances. Empty: assumed ones.</source>
<translation>Tabella dei tuoi elettrodomestici. Se vuoto: quelli ipotizzati.</translation>
</message>
<message>
<source>Table of your own kinds of shop, school or other consumer, which may name metered years.</source>
<translation>Tabella dei tuoi tipi di negozio, scuola o altra utenza, che può indicare anni misurati.</translation>
</message>
<message>
<source>Table of your own social groups. Empty: the nine of the default decision model.</source>
<translation>Tabella dei tuoi gruppi sociali. Se vuoto: i nove del modello decisionale predefinito.</translation>
</message>
<message>
<source>Tables</source>
<translation>Tabelle</translation>
</message>
<message>
<source>Talk to the grid operator about the power that roofs export.</source>
<translation>Parlare con il gestore della rete dell'energia che i tetti vi immettono.</translation>
</message>
<message>
<source>Target</source>
<translation>Obiettivo</translation>
</message>
<message>
<source>Target year</source>
<translation>Anno obiettivo</translation>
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
<source>Tenure</source>
<translation>Titolo di godimento</translation>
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
<source>Tested on the past, forecasts of {years} years' new plants have been off by {error} % on average. The worst total was out by a factor of {factor}. This one is less sure, since it lacks a register of the town's plants with their dates.</source>
<translation>Messe alla prova sul passato, le previsioni dei nuovi impianti di {years} anni hanno sbagliato in media del {error} %. Il totale peggiore era sbagliato di {factor} volte. Questa è meno sicura, perché le manca un registro degli impianti del comune con le loro date.</translation>
</message>
<message>
<source>Tested on the past, forecasts of {years} years' new plants have been off by {error} % on average. The worst total was out by a factor of {factor}. This one rests on the town's plants up to {last}, and only a newer register would narrow it.</source>
<translation>Messe alla prova sul passato, le previsioni dei nuovi impianti di {years} anni hanno sbagliato in media del {error} %. Il totale peggiore era sbagliato di {factor} volte. Questa poggia sugli impianti del comune fino al {last}, e solo un registro più recente la restringerebbe.</translation>
</message>
<message>
<source>That includes the buildings on which nothing new may be built: {count}.</source>
<translation>Sono compresi gli edifici su cui non si può installare nulla di nuovo: {count}.</translation>
</message>
<message>
<source>That is far from the usual {usual}. Is it right?</source>
<translation>È lontano dal valore consueto, {usual}. È corretto?</translation>
</message>
<message>
<source>That is not a request ({0}).</source>
<translation>Questa non è una richiesta ({0}).</translation>
</message>
<message>
<source>The &lt;b&gt;areas&lt;/b&gt; need the fields area and dwellings; houses, owners, income and sun help. Polygons, points, or the fields lon and lat give a map. The &lt;b&gt;installations&lt;/b&gt; need area, year and new; the first year holds all plants up to then.</source>
<translation>Le &lt;b&gt;aree&lt;/b&gt; richiedono i campi area e dwellings; houses, owners, income e sun aiutano. Poligoni, punti o i campi lon e lat danno una mappa. Le &lt;b&gt;installazioni&lt;/b&gt; richiedono area, year e new; il primo anno comprende tutti gli impianti fino ad allora.</translation>
</message>
<message>
<source>The &lt;b&gt;market&lt;/b&gt; has a row a year, past and future: year, cost_per_kwp, grant_per_kwp, retail, export and generation_tariff. Change its future rows to try a policy.</source>
<translation>Il &lt;b&gt;mercato&lt;/b&gt; ha una riga per anno, passato e futuro: year, cost_per_kwp, grant_per_kwp, retail, export e generation_tariff. Modifica le righe future per provare una politica.</translation>
</message>
<message>
<source>The British prices come from secondary sources, and the export price, which each supplier sets, is an estimate. Northern Ireland has its own market.</source>
<translation>I prezzi britannici vengono da fonti secondarie, e il prezzo di immissione, fissato da ogni fornitore, è una stima. L'Irlanda del Nord ha un mercato proprio.</translation>
</message>
<message>
<source>The CRS of {0} has letters that cannot be read.</source>
<translation>Il SR di {0} ha caratteri che non si possono leggere.</translation>
</message>
<message>
<source>The DSM and {0} disagree by metres on most roofs, so the shade may be wrong. Check that the DSM is as recent, is in the right place, and has heights above the sea, not the ground.</source>
<translation>Il DSM e {0} differiscono di metri sulla maggior parte dei tetti, quindi le ombre possono essere errate. Controlla che il DSM sia altrettanto recente, sia nel posto giusto e abbia quote sul mare, non sul suolo.</translation>
</message>
<message>
<source>The DSM is read for shade up to {0} km from the buildings, and goes on beyond that. If there are mountains farther away, give a coarse model of them with --terrain.</source>
<translation>Il DSM è letto per le ombre fino a {0} km dagli edifici, e prosegue oltre. Se più lontano ci sono montagne, forniscine un modello grossolano con --terrain.</translation>
</message>
<message>
<source>The DSM lies {0} m {1} the roofs of {2}. Their zero levels are taken to differ, and the DSM is moved to meet the model.</source>
<translation>Il DSM è sfalsato di {0} m ({1}) rispetto ai tetti di {2}. Si assume che i loro zeri siano diversi, e il DSM è spostato fino al modello.</translation>
</message>
<message>
<source>The DSM's open ground lies {0} m {1} the terrain {2}. Their units or zero levels differ, so heights and the far horizon may be wrong.</source>
<translation>Il suolo libero del DSM è {0} m {1} il terreno {2}. Le loro unità o quote zero sono diverse, quindi le altezze e l'orizzonte lontano possono essere errati.</translation>
</message>
<message>
<source>The Dask worker {0} has no Sunspread, and this machine has {1}.</source>
<translation>Il worker Dask {0} non ha Sunspread, e questo computer ha la versione {1}.</translation>
</message>
<message>
<source>The Dask worker {0} has {1} Sunspread, and this machine has {2}.</source>
<translation>Il worker Dask {0} ha Sunspread {1}, e questo computer ha la versione {2}.</translation>
</message>
<message>
<source>The French rules were taken from summaries of 2026, not from the laws, and what shared energy saves is an estimate: check both before use.</source>
<translation>Le regole francesi sono tratte da sintesi del 2026, non dalle leggi, e il risparmio dell'energia condivisa è una stima: verifica entrambi prima dell'uso.</translation>
</message>
<message>
<source>The German rules were taken from summaries of 2026, not from the laws. A draft law would end the guaranteed price for power from new plants from 2027, and the higher price for plants that export everything is left out: check both before use.</source>
<translation>Le regole tedesche sono tratte da sintesi del 2026, non dalle leggi. Un disegno di legge abolirebbe dal 2027 il prezzo garantito per l'energia dei nuovi impianti, e il prezzo più alto per gli impianti che immettono tutto è escluso: verifica entrambi prima dell'uso.</translation>
</message>
<message>
<source>The Italian rules were taken from summaries of December 2026, not from the laws, and the prices are assumed: check both before use.</source>
<translation>Le regole italiane sono tratte da sintesi del dicembre 2026, non dalle leggi, e i prezzi sono ipotizzati: vanno controllati entrambi prima dell'uso.</translation>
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
<source>The Spanish rules were taken from summaries of 2026, not from the laws, and the prices are estimates. Regional grants, rebates of the property tax and the monthly cap on what exports earn are left out.</source>
<translation>Le regole spagnole sono tratte da sintesi del 2026, non dalle leggi, e i prezzi sono stime. Sono esclusi i contributi regionali, gli sconti sull'imposta immobiliare e il tetto mensile ai ricavi da immissione.</translation>
</message>
<message>
<source>The area has more than the limit of {0} buildings.</source>
<translation>L'area supera il limite di {0} edifici.</translation>
</message>
<message>
<source>The assumptions were fitted in those places, so expect worse.</source>
<translation>Le ipotesi sono state stimate in quei luoghi, quindi altrove l'errore sarà maggiore.</translation>
</message>
<message>
<source>The best for residents is “{name}”, with {households}.</source>
<translation>Il migliore per i residenti è “{name}”, con {households}.</translation>
</message>
<message>
<source>The best place is “{name}”: {power} could share {energy} a year among {buildings}.</source>
<translation>Il luogo migliore è “{name}”: {power} potrebbero condividere {energy} all'anno tra {buildings}.</translation>
</message>
<message>
<source>The best plants, under “{scenario}”</source>
<translation>Gli impianti migliori, con “{scenario}”</translation>
</message>
<message>
<source>The best policy that a search found</source>
<translation>La migliore politica trovata da una ricerca</translation>
</message>
<message>
<source>The best {count}</source>
<translation>Le migliori {count}</translation>
</message>
<message>
<source>The building is excluded: nothing new may be built on it.</source>
<translation>L'edificio è escluso: non vi si può installare nulla di nuovo.</translation>
</message>
<message>
<source>The buildings of this study have no names or addresses. Type an id, or click the map.</source>
<translation>Gli edifici di questo studio non hanno nomi né indirizzi. Scrivi un id, o clicca sulla mappa.</translation>
</message>
<message>
<source>The buildings, by `building_id`.</source>
<translation>Gli edifici, per `building_id`.</translation>
</message>
<message>
<source>The cell codes of {0}, such as {1}, do not tell one known CRS.</source>
<translation>I codici delle celle di {0}, come {1}, non indicano un unico SR noto.</translation>
</message>
<message>
<source>The census's household_kwh comes to {0} kWh a household, which is no home's demand.</source>
<translation>Il campo household_kwh del censimento dà {0} kWh per famiglia, che non è la domanda di un'abitazione.</translation>
</message>
<message>
<source>The chance of reaching the target of {target} is {chance}.</source>
<translation>La probabilità di raggiungere l'obiettivo di {target} è: {chance}.</translation>
</message>
<message>
<source>The chance of reaching the target of {target} is {chance}; unchanged, it is {before}.</source>
<translation>La probabilità di raggiungere l'obiettivo di {target} è: {chance}; senza modifiche: {before}.</translation>
</message>
<message>
<source>The change adds nothing.</source>
<translation>La modifica non aggiunge nulla.</translation>
</message>
<message>
<source>The change adds {amount}.</source>
<translation>La modifica aggiunge {amount}.</translation>
</message>
<message>
<source>The change takes away {amount}.</source>
<translation>La modifica toglie {amount}.</translation>
</message>
<message>
<source>The city builds on its roofs</source>
<translation>Il Comune installa sui suoi tetti</translation>
</message>
<message>
<source>The city spends {cost} less.</source>
<translation>Il Comune spende {cost} in meno.</translation>
</message>
<message>
<source>The city's part of that</source>
<translation>Di cui a carico del Comune</translation>
</message>
<message>
<source>The city's spending</source>
<translation>Spesa del Comune</translation>
</message>
<message>
<source>The city's spending so far (¤)</source>
<translation>Spesa del Comune finora (¤)</translation>
</message>
<message>
<source>The city's spending, over the baseline</source>
<translation>Spesa del Comune, oltre il riferimento</translation>
</message>
<message>
<source>The climates that buyers weigh. None: the study's weather year.</source>
<translation>I climi considerati dagli acquirenti. Nessuno: l'anno meteorologico dello studio.</translation>
</message>
<message>
<source>The columns {0} of {1} are each one home.</source>
<translation>Le colonne {0} di {1} sono ciascuna un'abitazione.</translation>
</message>
<message>
<source>The community's area</source>
<translation>L'area della comunità</translation>
</message>
<message>
<source>The connection to the Dask scheduler at {0} was lost.</source>
<translation>La connessione con lo scheduler Dask a {0} si è interrotta.</translation>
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
<source>The cost is what the city pays up to {year}: grants, campaigns and its own plants, before savings.</source>
<translation>Il costo è quanto paga il Comune fino al {year}: contributi, campagne e impianti propri, prima dei risparmi.</translation>
</message>
<message>
<source>The cost never falls below this.</source>
<translation>Il costo non scende mai sotto questo valore.</translation>
</message>
<message>
<source>The council's target</source>
<translation>L'obiettivo del consiglio</translation>
</message>
<message>
<source>The data</source>
<translation>I dati</translation>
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
<source>The demand in {0} is taken as {1}.</source>
<translation>La domanda in {0} è considerata {1}.</translation>
</message>
<message>
<source>The demand in {0} is {1}. Left out: {2}.</source>
<translation>La domanda in {0} è {1}. Esclusi: {2}.</translation>
</message>
<message>
<source>The demand of shops, offices and other consumers is assumed from their kind and floor space, and may be half or twice as much in one building. Type known figures into demand_kwh of the layer consumers.</source>
<translation>La domanda di negozi, uffici e altre utenze è ipotizzata da tipo e superficie, e in un singolo edificio può essere la metà o il doppio. Scrivi le cifre note in demand_kwh del layer consumers.</translation>
</message>
<message>
<source>The demo cannot be written into {0}: {1}.</source>
<translation>La demo non si può scrivere in {0}: {1}.</translation>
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
<source>The disk may be full or read-only: free some space or choose another folder.</source>
<translation>Il disco può essere pieno o di sola lettura: libera spazio o scegli un'altra cartella.</translation>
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
<source>The engine runs on none of the Pythons that were found. Let Sunspread download one, or install Python 3.12 and try again. The last to fail was {python}: {cause}</source>
<translation>Il motore non funziona con nessuno dei Python trovati. Lascia che Sunspread ne scarichi uno, oppure installa Python 3.12 e riprova. L'ultimo a fallire è stato {python}: {cause}</translation>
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
<source>The engine's packages are not made for this computer ({system}), so nothing was downloaded. They need Windows 10 or later on a 64-bit Intel or AMD processor; macOS 14 or later (12 on an Intel Mac); or a 64-bit Linux with glibc 2.28 or later. Update the system, or use another computer.</source>
<translation>I pacchetti del motore non sono fatti per questo computer ({system}), quindi non è stato scaricato nulla. Richiedono Windows 10 o successivo su un processore Intel o AMD a 64 bit; macOS 14 o successivo (12 su un Mac Intel); oppure un Linux a 64 bit con glibc 2.28 o successiva. Aggiorna il sistema o usa un altro computer.</translation>
</message>
<message>
<source>The exchange counts every meter's demand, but not the heat pumps and cars still to come.</source>
<translation>Lo scambio conta la domanda di ogni contatore, ma non le pompe di calore e le auto ancora da venire.</translation>
</message>
<message>
<source>The exchange leaves out the batteries of {0}: it overstates the surplus.</source>
<translation>Lo scambio non considera le batterie di {0}: sovrastima l'eccedenza.</translation>
</message>
<message>
<source>The exchange needs either a study or a layer of nodes (--nodes).</source>
<translation>Lo scambio richiede uno studio oppure un layer di nodi (--nodes).</translation>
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
<source>The existing plants' dates cannot show how fast this town builds, so the country's rate is used. That takes the year of most plants, and two years or more; or totals under observed_rates.plants.</source>
<translation>Le date degli impianti esistenti non bastano a mostrare quanto in fretta installa questo comune, quindi si usa il tasso del paese. Serve l'anno di quasi tutti gli impianti, su due o più anni; oppure i totali in observed_rates.plants.</translation>
</message>
<message>
<source>The extent is empty. Zoom the map to the town, and choose it again.</source>
<translation>L'estensione è vuota. Inquadra il comune sulla mappa e sceglila di nuovo.</translation>
</message>
<message>
<source>The field {0} holds the uses, by its values. If not, see buildings.use_field.</source>
<translation>Il campo {0} contiene gli usi, a giudicare dai valori. Altrimenti, vedi buildings.use_field.</translation>
</message>
<message>
<source>The figures</source>
<translation>Le cifre</translation>
</message>
<message>
<source>The figures of the {count} sections are in the spreadsheet that comes with this report.</source>
<translation>I valori delle {count} sezioni sono nel foglio di calcolo allegato a questa relazione.</translation>
</message>
<message>
<source>The figures of {0} are taken as additions in each year, since they often fall. To be sure, give a column new or stock.</source>
<translation>I valori di {0} sono presi come aggiunte di ogni anno, perché diminuiscono spesso. Per sicurezza, fornisci una colonna new o stock.</translation>
</message>
<message>
<source>The figures of {0} are taken as totals at each year end, since they hardly ever fall. To be sure, give a column new or stock.</source>
<translation>I valori di {0} sono presi come totali di fine anno, perché non diminuiscono quasi mai. Per sicurezza, fornisci una colonna new o stock.</translation>
</message>
<message>
<source>The file of the scenario {name} is not at hand. Add it on the page Policies, or choose another.</source>
<translation>Il file dello scenario {name} non è disponibile. Aggiungilo nella pagina Politiche, o scegline un altro.</translation>
</message>
<message>
<source>The first is {name}, in {year}.</source>
<translation>Il primo è {name}, nel {year}.</translation>
</message>
<message>
<source>The first line of {0} does not end with the station's position, time zone and elevation.</source>
<translation>La prima riga di {0} non termina con posizione, fuso orario e quota della stazione.</translation>
</message>
<message>
<source>The first {count}</source>
<translation>I primi {count}</translation>
</message>
<message>
<source>The first {count} roofs</source>
<translation>I primi {count} tetti</translation>
</message>
<message>
<source>The fit needs at least two years from the end of {0} on, when the scenario starts, and {1} has {2}.</source>
<translation>La calibrazione richiede almeno due anni a partire dalla fine del {0}, quando inizia lo scenario, e {1} ne ha {2}.</translation>
</message>
<message>
<source>The fit needs at least two years, and {0} has one.</source>
<translation>La calibrazione richiede almeno due anni, e {0} ne ha uno.</translation>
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
<source>The fixed wording was translated from English by a language model.</source>
<translation>I testi fissi sono stati tradotti dall'inglese da un modello linguistico.</translation>
</message>
<message>
<source>The floor space</source>
<translation>La superficie di pavimento</translation>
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
<source>The footprints</source>
<translation>Le sagome</translation>
</message>
<message>
<source>The footprints cover {0}; the DSM covers {1}.</source>
<translation>Le sagome coprono {0}; il DSM copre {1}.</translation>
</message>
<message>
<source>The footprints' field {0} holds words such as {1}, and is not used.</source>
<translation>Il campo {0} delle sagome contiene parole come {1}, e non è usato.</translation>
</message>
<message>
<source>The footprints' field {0} is 0 for {1} buildings, and is taken at its word. Where it should not apply, leave it empty.</source>
<translation>Il campo {0} delle sagome vale 0 per {1} edifici, ed è preso alla lettera. Dove non deve valere, lascialo vuoto.</translation>
</message>
<message>
<source>The footprints' field {0} is used for {1} buildings.</source>
<translation>Il campo {0} delle sagome è usato per {1} edifici.</translation>
</message>
<message>
<source>The footprints' field {0} is {1} for the building {2}, which is no number.</source>
<translation>Il campo {0} delle sagome vale {1} per l'edificio {2}, e non è un numero.</translation>
</message>
<message>
<source>The footprints' field {0} is {1} for the building {2}.</source>
<translation>Il campo {0} delle sagome vale {1} per l'edificio {2}.</translation>
</message>
<message>
<source>The forecast rests on what owners have built in real markets.</source>
<translation>La previsione si basa su ciò che i proprietari hanno installato in mercati reali.</translation>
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
<source>The heights from {0} cannot be saved in {1}: {2}.</source>
<translation>Le quote ricavate da {0} non si possono salvare in {1}: {2}.</translation>
</message>
<message>
<source>The history ends before {0} starts, and {1} can only be fitted to years that it simulates. The calibrated scenario uses the model observed-rates instead. To keep the model, set an earlier time.start_year, with the prices of that time.</source>
<translation>La storia finisce prima che inizi {0}, e {1} può essere stimato solo sugli anni che simula. Lo scenario calibrato usa invece il modello observed-rates. Per mantenere il modello, imposta un time.start_year precedente, con i prezzi di allora.</translation>
</message>
<message>
<source>The history is too short for a back-test.</source>
<translation>La storia è troppo breve per una verifica sul passato.</translation>
</message>
<message>
<source>The households are estimated without a census, and may be far off.</source>
<translation>Le famiglie sono stimate senza un censimento, e la stima può essere molto lontana dal vero.</translation>
</message>
<message>
<source>The households are synthetic: they match the statistics of their section and describe nobody. Every quarter, each owner has a chance of building, which rises with what the best plant on that roof would pay, and with the plants nearby.</source>
<translation>Le famiglie sono sintetiche: rispettano le statistiche della loro sezione e non descrivono nessuno. Ogni trimestre, ciascun proprietario ha una probabilità di installare, che cresce con la resa del miglior impianto su quel tetto e con gli impianti vicini.</translation>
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
<source>The households of this study are synthetic: made up to match statistics, they describe nobody.</source>
<translation>Le famiglie di questo studio sono sintetiche: generate per rispettare le statistiche, non descrivono nessuno.</translation>
</message>
<message>
<source>The installations cover one year, which is taken to hold all plants up to then. The rate of building is therefore that of an average market, and may be several times off. Add a second year.</source>
<translation>Le installazioni coprono un solo anno, che si assume contenga tutti gli impianti fino ad allora. Il tasso di installazione è quindi quello di un mercato medio, e può sbagliare di parecchie volte. Aggiungi un secondo anno.</translation>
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
<source>The largest part, {share}, is in the sector “{sector}”.</source>
<translation>La parte maggiore, il {share}, è nel settore “{sector}”.</translation>
</message>
<message>
<source>The last search: {finding}</source>
<translation>L'ultima ricerca: {finding}</translation>
</message>
<message>
<source>The layer `roof_planes` says why each is not; check the DSM or the heights, and the settings under `roofs`.</source>
<translation>Il layer `roof_planes` dice perché ciascuno non lo è; controlla il DSM o le altezze, e i parametri di `roofs`.</translation>
</message>
<message>
<source>The layer has only totals, so those steps follow an assumed day of homes and solar power.</source>
<translation>Il layer ha solo i totali, quindi quei passi seguono un giorno tipo ipotizzato di abitazioni e fotovoltaico.</translation>
</message>
<message>
<source>The layer {0} must have its own columns, but these differ: {1}.</source>
<translation>Il layer {0} deve avere le sue colonne, ma queste differiscono: {1}.</translation>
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
<source>The lever {0}</source>
<translation>La leva {0}</translation>
</message>
<message>
<source>The lever {0} is not a number.</source>
<translation>La leva {0} non è un numero.</translation>
</message>
<message>
<source>The loads shown are averages, which a few very high runs can lift over the rating.</source>
<translation>I carichi mostrati sono medie, che poche repliche molto alte possono portare oltre la potenza nominale.</translation>
</message>
<message>
<source>The long side of a module.</source>
<translation>Il lato lungo di un modulo.</translation>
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
<source>The manual lists them all.</source>
<translation>Il manuale li elenca tutti.</translation>
</message>
<message>
<source>The map and the search need a recent browser with JavaScript.</source>
<translation>La mappa e la ricerca richiedono un browser recente con JavaScript.</translation>
</message>
<message>
<source>The map shows no place yet. Add a layer and zoom to the town, or type its name.</source>
<translation>La mappa non mostra ancora un luogo. Aggiungi un layer e inquadra il comune, o scrivine il nome.</translation>
</message>
<message>
<source>The map's extent</source>
<translation>L'estensione della mappa</translation>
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
<source>The market's table ends in {0}. Later years keep that year's payback.</source>
<translation>La tabella del mercato finisce nel {0}. Gli anni successivi mantengono il tempo di ritorno di quell'anno.</translation>
</message>
<message>
<source>The market's table starts in {0}, so any change of prices since {1} is missed. Add the years of the history.</source>
<translation>La tabella del mercato inizia nel {0}, quindi ogni variazione dei prezzi dal {1} va persa. Aggiungi gli anni della storia.</translation>
</message>
<message>
<source>The method</source>
<translation>Il metodo</translation>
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
<source>The model {0} cannot be loaded from {1} ({2}).</source>
<translation>Il modello {0} non si può caricare da {1} ({2}).</translation>
</message>
<message>
<source>The model {0} is no subclass of sunspread.api.DecisionModel.</source>
<translation>Il modello {0} non è una sottoclasse di sunspread.api.DecisionModel.</translation>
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
<source>The most loaded is {name}, at {share} of its rating.</source>
<translation>Il più carico è {name}, al {share} della sua potenza nominale.</translation>
</message>
<message>
<source>The most loaded transformers</source>
<translation>I trasformatori più carichi</translation>
</message>
<message>
<source>The most members of a proposed community. 0: propose none.</source>
<translation>Numero massimo di membri di una comunità proposta. 0: nessuna proposta.</translation>
</message>
<message>
<source>The national figures for households ({0}) were last checked in {1}, over a year ago. Check them, above all demand.mean_kwh.</source>
<translation>Le cifre nazionali per le famiglie ({0}) sono state verificate l'ultima volta nel {1}, più di un anno fa. Verificale, soprattutto demand.mean_kwh.</translation>
</message>
<message>
<source>The newest existing plant dates from {0}, and the register is taken to end there. Any built between then and {1} are missing from the results.</source>
<translation>L'impianto esistente più recente è del {0}, e si assume che il registro finisca lì. Quelli realizzati tra allora e il {1} mancano dai risultati.</translation>
</message>
<message>
<source>The number of runs must be from 1 to {0}, not {1}.</source>
<translation>Il numero di repliche deve essere da 1 a {0}, non {1}.</translation>
</message>
<message>
<source>The numbers are those of the table.</source>
<translation>I numeri sono quelli della tabella.</translation>
</message>
<message>
<source>The outlook</source>
<translation>Le prospettive</translation>
</message>
<message>
<source>The outlook, public roofs, communities and single buildings are about it.</source>
<translation>Prospettive, tetti pubblici, comunità e singoli edifici si riferiscono a questo.</translation>
</message>
<message>
<source>The packages cannot be downloaded through a SOCKS proxy. Choose an HTTP proxy under Settings &gt; Options &gt; Network, or install from a folder of wheels.</source>
<translation>I pacchetti non si possono scaricare tramite un proxy SOCKS. Scegli un proxy HTTP in Impostazioni &gt; Opzioni &gt; Rete, oppure installa da una cartella di wheel.</translation>
</message>
<message>
<source>The part of a plant's cost that a grant pays.</source>
<translation>La parte del costo di un impianto pagata da un contributo.</translation>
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
<source>The points of {0} are taken as the centres of square cells of {1} m.</source>
<translation>I punti di {0} sono considerati i centri di celle quadrate di {1} m.</translation>
</message>
<message>
<source>The potential is what the roofs could carry. A section is an area of the census, or else a square.</source>
<translation>Il potenziale è ciò che i tetti potrebbero ospitare. Una sezione è un'area del censimento, oppure un quadrato.</translation>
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
<source>The prices are placeholders: give local ones.</source>
<translation>I prezzi sono segnaposto: indica quelli locali.</translation>
</message>
<message>
<source>The proxy did not let the download through. Check its address, user and password under Settings &gt; Options &gt; Network and try again, or install from a folder of wheels.</source>
<translation>Il proxy ha bloccato lo scaricamento. Controllane indirizzo, utente e password in Impostazioni &gt; Opzioni &gt; Rete e riprova, oppure installa da una cartella di wheel.</translation>
</message>
<message>
<source>The proxy or certificate settings cannot be used.</source>
<translation>Le impostazioni del proxy o dei certificati non sono utilizzabili.</translation>
</message>
<message>
<source>The radius is {0} m.</source>
<translation>Il raggio è di {0} m.</translation>
</message>
<message>
<source>The rate of building is fitted to the town's plants from {0} to {1}.</source>
<translation>Il tasso di installazione è stimato sugli impianti del comune dal {0} al {1}.</translation>
</message>
<message>
<source>The reply of {0}</source>
<translation>La risposta di {0}</translation>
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
<source>The report names {0} more to mend.</source>
<translation>Altri errori da correggere, elencati nel resoconto: {0}.</translation>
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
<source>The results of {0} date from an earlier release, or from before the roofs or households were edited. Simulate them again before comparing.</source>
<translation>I risultati di {0} risalgono a una versione precedente, o a prima che tetti o famiglie fossero modificati. Simulali di nuovo prima di confrontarli.</translation>
</message>
<message>
<source>The results of {0} rested on scenarios that are now simulated again, and have been removed. Run that again if you need it.</source>
<translation>I risultati di {0} poggiavano su scenari ora simulati di nuovo, e sono stati rimossi. Eseguilo di nuovo se ti serve.</translation>
</message>
<message>
<source>The roof</source>
<translation>Il tetto</translation>
</message>
<message>
<source>The roof has room for {power}, which would give {energy} a year.</source>
<translation>Il tetto ha spazio per {power}, che darebbero {energy} all'anno.</translation>
</message>
<message>
<source>The roof has room for {power}.</source>
<translation>Sul tetto c'è posto per {power}.</translation>
</message>
<message>
<source>The roofs and the households</source>
<translation>I tetti e le famiglie</translation>
</message>
<message>
<source>The roofs and their shade are partly assumed, so a single building's figures may be far off.</source>
<translation>I tetti e le loro ombre sono in parte ipotizzati, perciò le cifre di un singolo edificio possono essere molto lontane dal vero.</translation>
</message>
<message>
<source>The roofs of {0} buildings are the city model's. Dormers, chimneys and skylights that it leaves out count as free roof.</source>
<translation>I tetti di {0} edifici sono quelli del modello urbano. Abbaini, camini e lucernari che esso omette contano come tetto libero.</translation>
</message>
<message>
<source>The roofs of {0} planned buildings have an assumed shape.</source>
<translation>I tetti di {0} edifici previsti hanno una forma ipotizzata.</translation>
</message>
<message>
<source>The room that modules leave to edges and obstacles.</source>
<translation>Lo spazio che i moduli lasciano a bordi e ostacoli.</translation>
</message>
<message>
<source>The rules</source>
<translation>Le regole</translation>
</message>
<message>
<source>The rules and prices are those of {0} in {1}, but the site is in {2}. For its own, use {3}.</source>
<translation>Le regole e i prezzi sono quelli di: {0}, {1}; ma il sito è in: {2}. Per i suoi, usa {3}.</translation>
</message>
<message>
<source>The rules and prices of {0} in {1}, in {2}.</source>
<translation>Regole e prezzi: {0}, {1}, in {2}.</translation>
</message>
<message>
<source>The rules and prices of {0} were last checked in {1}, over a year ago. Check them before use.</source>
<translation>Le regole e i prezzi ({0}) sono stati verificati l'ultima volta nel {1}, più di un anno fa. Verificali prima dell'uso.</translation>
</message>
<message>
<source>The same as capacity, where the plants were not counted.</source>
<translation>Lo stesso come potenza, dove gli impianti non sono stati contati.</translation>
</message>
<message>
<source>The same by section</source>
<translation>Lo stesso per sezione</translation>
</message>
<message>
<source>The same code means another area in each: use polygons and a table of one census.</source>
<translation>Lo stesso codice indica un'area diversa in ciascuno: usa poligoni e tabella dello stesso censimento.</translation>
</message>
<message>
<source>The same for a shared plant.</source>
<translation>Lo stesso per un impianto condiviso.</translation>
</message>
<message>
<source>The same for landlords and a block's common plant. Firms and the city get none.</source>
<translation>Lo stesso per i locatori e per l'impianto comune di un condominio. Imprese e Comune non ne hanno.</translation>
</message>
<message>
<source>The same for landlords, housing associations, and blocks that build for their stairs and lift.</source>
<translation>Lo stesso per locatori, enti di edilizia sociale e condomini che installano per scale e ascensore.</translation>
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
<source>The scenario starts in {0}, so it cannot end in {1}.</source>
<translation>Lo scenario inizia nel {0}, quindi non può finire nel {1}.</translation>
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
<source>The scenario {0} has no year {1}.</source>
<translation>Lo scenario {0} non ha l'anno {1}.</translation>
</message>
<message>
<source>The scenario {0} is neither a preset nor a file.</source>
<translation>Lo scenario {0} non è né predefinito né un file.</translation>
</message>
<message>
<source>The scenario {0} is not one of {1}, a preset or a file.</source>
<translation>Lo scenario {0} non è tra quelli di {1}, non è predefinito e non è un file.</translation>
</message>
<message>
<source>The scenario's own limits on grants still apply.</source>
<translation>Restano validi i limiti dello scenario sui contributi.</translation>
</message>
<message>
<source>The scenarios</source>
<translation>Gli scenari</translation>
</message>
<message>
<source>The scenarios compared are {names}.</source>
<translation>Gli scenari confrontati sono {names}.</translation>
</message>
<message>
<source>The scenarios differ in {0}, but they share one study's roofs and households.</source>
<translation>Gli scenari differiscono in {0}, ma condividono i tetti e le famiglie di un solo studio.</translation>
</message>
<message>
<source>The scenarios in detail</source>
<translation>Gli scenari in dettaglio</translation>
</message>
<message>
<source>The scenarios that the charts, the tables and the report hold.</source>
<translation>Gli scenari contenuti nei grafici, nelle tabelle e nella relazione.</translation>
</message>
<message>
<source>The scenarios use different models: those that are not calibrated are no forecast.</source>
<translation>Gli scenari usano modelli diversi: quelli non calibrati non sono una previsione.</translation>
</message>
<message>
<source>The sections cover {0}; the footprints cover {1}.</source>
<translation>Le sezioni coprono {0}; le sagome coprono {1}.</translation>
</message>
<message>
<source>The sections of {0} have no households.</source>
<translation>Le sezioni di {0} non hanno famiglie.</translation>
</message>
<message>
<source>The seed must be 0 or more, not {0}.</source>
<translation>Il seme deve essere pari o superiore a 0, non {0}.</translation>
</message>
<message>
<source>The server of {0} cannot send part of a file (it takes no range requests), and the whole could not be fetched</source>
<translation>Il server di {0} non può inviare una parte di un file (non accetta richieste range), e non si è potuto scaricarlo per intero</translation>
</message>
<message>
<source>The settings that were fitted to observed adoption.</source>
<translation>I parametri calibrati sull'adozione osservata.</translation>
</message>
<message>
<source>The shapes of the roofs are assumed, not measured.</source>
<translation>Le forme dei tetti sono ipotizzate, non misurate.</translation>
</message>
<message>
<source>The short side of a module.</source>
<translation>Il lato corto di un modulo.</translation>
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
<source>The smallest usable piece of a plane, along the slope.</source>
<translation>La più piccola parte utilizzabile di una falda, lungo la pendenza.</translation>
</message>
<message>
<source>The state's part of that</source>
<translation>Di cui a carico dello Stato</translation>
</message>
<message>
<source>The station matters: with one at sea for one inland, the potential in kWh was {0}.</source>
<translation>La stazione conta: con una in mare al posto di una nell'entroterra, il potenziale in kWh era {0}.</translation>
</message>
<message>
<source>The study</source>
<translation>Lo studio</translation>
</message>
<message>
<source>The study cannot be written in {0} ({1}).</source>
<translation>Lo studio non si può scrivere in {0} ({1}).</translation>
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
<source>The study {0} cannot be read ({1}).</source>
<translation>Lo studio {0} non si può leggere ({1}).</translation>
</message>
<message>
<source>The study {0} does not exist.</source>
<translation>Lo studio {0} non esiste.</translation>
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
<source>The sunshine is known only by the month.</source>
<translation>Il soleggiamento è noto solo mese per mese.</translation>
</message>
<message>
<source>The sweep leaves out {0} m, which would make over {1} links.</source>
<translation>L'esplorazione tralascia {0} m, che darebbe più di {1} collegamenti.</translation>
</message>
<message>
<source>The table</source>
<translation>La tabella</translation>
</message>
<message>
<source>The tables are saved beside it as a spreadsheet, and the layout as a QGIS project.</source>
<translation>Accanto sono salvati le tabelle, come foglio di calcolo, e il layout, come progetto QGIS.</translation>
</message>
<message>
<source>The target cannot be read: {given}. The measure is one of {measures}; the value is a number such as 2.5, and for a share from 0 to 1; the year is whole.</source>
<translation>Impossibile leggere l'obiettivo: {given}. La misura è una tra {measures}; il valore è un numero come 2.5, e per una quota da 0 a 1; l'anno è intero.</translation>
</message>
<message>
<source>The target's year, {year}, lies outside the study, which covers {first} to {last}.</source>
<translation>L'anno dell'obiettivo, il {year}, è fuori dallo studio, che va dal {first} al {last}.</translation>
</message>
<message>
<source>The target, as key=value lines</source>
<translation>L'obiettivo, in righe chiave=valore</translation>
</message>
<message>
<source>The terrain {0} is as high as the DSM on the roofs, so it is a surface model too.</source>
<translation>Il terreno {0} sui tetti è alto quanto il DSM, quindi è anch'esso un modello di superficie.</translation>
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
<source>The time stamps of {0} disagree with the sun, and by no steady offset: daylight drifts against them through the year.</source>
<translation>Gli orari di {0} non concordano con il sole, e non per uno scarto costante: la luce diurna slitta nel corso dell'anno.</translation>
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
<source>The weather is PVGIS's typical year for the site, from satellites and models.</source>
<translation>Il meteo è l'anno tipo di PVGIS per il sito, da satelliti e modelli.</translation>
</message>
<message>
<source>The weather is a year of records from a file.</source>
<translation>Il meteo è un anno di dati da un file.</translation>
</message>
<message>
<source>The weather {0} is a web address.</source>
<translation>Il meteo {0} è un indirizzo web.</translation>
</message>
<message>
<source>The weather's hours are made up from twelve monthly means.</source>
<translation>Le ore del meteo sono generate da dodici medie mensili.</translation>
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
<source>The year of the map and the sentences.</source>
<translation>L'anno della mappa e delle frasi.</translation>
</message>
<message>
<source>The year's highest quarter-hour of export, on average, as a share of the rating; the chance of overload at the end; and the year from which overload is likely. Lines and voltage are not modelled.</source>
<translation>Il quarto d'ora di massima immissione dell'anno, in media, come quota della potenza nominale; la probabilità di sovraccarico alla fine; e l'anno da cui il sovraccarico è probabile. Linee e tensione non sono modellate.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} April.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} aprile.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} August.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} agosto.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} December.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} dicembre.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} February.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} febbraio.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} January.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} gennaio.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} July.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} luglio.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} June.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} giugno.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} March.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} marzo.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} May.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} maggio.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} November.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} novembre.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} October.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} ottobre.</translation>
</message>
<message>
<source>The {0} in {1} has a gap of {2} hours from {3} September.</source>
<translation>{1} ({0}) ha una lacuna di {2} ore a partire dal giorno {3} settembre.</translation>
</message>
<message>
<source>The {0} in {1} has gaps in {2} of the daylight hours, and at most {3} can be filled.</source>
<translation>{1} ({0}) ha lacune nelle ore di luce per una quota pari a {2}, e se ne può colmare al massimo {3}.</translation>
</message>
<message>
<source>The {0} of {1} is no transformer's rating in kVA, such as 400.</source>
<translation>Il valore {0} di {1} non è la potenza di un trasformatore in kVA, come 400.</translation>
</message>
<message>
<source>The {0} {1} does not overlap the buildings.</source>
<translation>Il {0} {1} non si sovrappone agli edifici.</translation>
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
<source>Their section_id.</source>
<translation>Il loro section_id.</translation>
</message>
<message>
<source>Theory of how a household decides.</source>
<translation>Teoria di come decide una famiglia.</translation>
</message>
<message>
<source>There are no national figures for the households of {0}, so typical European ones stand in. Give demand.mean_kwh and households.tenant_share, or a folder for the country in site.countries.</source>
<translation>Non ci sono cifre nazionali per le famiglie di {0}, quindi valgono quelle tipiche europee. Indica demand.mean_kwh e households.tenant_share, o una cartella per il paese in site.countries.</translation>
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
<source>There is no demo of size '{0}'.</source>
<translation>Non esiste una demo di dimensione '{0}'.</translation>
</message>
<message>
<source>There is no language {0}.</source>
<translation>La lingua {0} non è disponibile.</translation>
</message>
<message>
<source>There is no plot {0}.</source>
<translation>Non esiste il grafico {0}.</translation>
</message>
<message>
<source>There is no policy to compare. Run two scenarios or more together: the first is the baseline.</source>
<translation>Non c'è una politica da confrontare. Esegui insieme due o più scenari: il primo è il riferimento.</translation>
</message>
<message>
<source>There is no potential {0}.</source>
<translation>Non esiste il potenziale {0}.</translation>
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
<source>These national figures are estimates, with no published source: {0}.</source>
<translation>Queste cifre nazionali sono stime, senza una fonte pubblicata: {0}.</translation>
</message>
<message>
<source>These scenarios ran on different roofs or households. Run them again before comparing them.</source>
<translation>Questi scenari sono stati simulati su tetti o famiglie diversi. Vanno simulati di nuovo prima di confrontarli.</translation>
</message>
<message>
<source>These scenarios use different decision models, so their differences are no policy's effect.</source>
<translation>Questi scenari usano modelli di decisione diversi, perciò le loro differenze non sono l'effetto di una politica.</translation>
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
<source>This building is not in the saved study.</source>
<translation>Questo edificio non è nello studio salvato.</translation>
</message>
<message>
<source>This copy has no built manual. Run “make docs” in {folder}, or read the pages in its folder docs.</source>
<translation>Questa copia non ha il manuale compilato. Esegui “make docs” in {folder}, o leggi le pagine nella sua cartella docs.</translation>
</message>
<message>
<source>This country's rules are not known here: no support is counted, and the prices are placeholders. Give your own.</source>
<translation>Le regole di questo paese qui non sono note: non si conta alcun sostegno, e i prezzi sono segnaposto. Indica i tuoi.</translation>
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
<source>This is the published experiment, with homes only. For the whole town under today's rules, give --scenario today-no-sharing --scenario today.</source>
<translation>Questo è l'esperimento pubblicato, con le sole abitazioni. Per tutto il comune con le regole di oggi, indica --scenario today-no-sharing --scenario today.</translation>
</message>
<message>
<source>This page shows nothing about who lives in a building.</source>
<translation>Questa pagina non mostra nulla su chi abita in un edificio.</translation>
</message>
<message>
<source>This report puts no household's income or social group at an address.</source>
<translation>Questa relazione non associa a un indirizzo il reddito o il gruppo sociale di alcuna famiglia.</translation>
</message>
<message>
<source>This roof was not assessed: {reason}.</source>
<translation>Questo tetto non è stato valutato: {reason}.</translation>
</message>
<message>
<source>This roof's shape is assumed or badly measured: check it on the spot.</source>
<translation>La forma di questo tetto è ipotizzata o misurata male: verificarla sul posto.</translation>
</message>
<message>
<source>This scenario takes its prices from a table.</source>
<translation>Questo scenario prende i prezzi da una tabella.</translation>
</message>
<message>
<source>This section</source>
<translation>Questa sezione</translation>
</message>
<message>
<source>This study covers an area of {buildings} and {households}. Its homes' roofs have room for {potential}.</source>
<translation>Questo studio copre un'area con {buildings} e {households}. Sui tetti delle sue abitazioni c'è posto per {potential}.</translation>
</message>
<message>
<source>This study covers an area of {buildings} and {households}. Its roofs have room for {potential}.</source>
<translation>Questo studio copre un'area con {buildings} e {households}. Sui suoi tetti c'è posto per {potential}.</translation>
</message>
<message>
<source>This study does not know that measure for {year}.</source>
<translation>Questo studio non conosce quella misura per il {year}.</translation>
</message>
<message>
<source>This study has no results for {scenario}.</source>
<translation>Questo studio non ha risultati per {scenario}.</translation>
</message>
<message>
<source>This text is in English.</source>
<translation>Questo testo è in italiano.</translation>
</message>
<message>
<source>This town has no load shapes for change.heat_pumps and change.electric_cars.</source>
<translation>Questo comune non ha profili di carico per change.heat_pumps e change.electric_cars.</translation>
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
<source>Tilt of east-west racks.</source>
<translation>Inclinazione delle strutture est-ovest.</translation>
</message>
<message>
<source>Tilt of racks that face the equator.</source>
<translation>Inclinazione delle strutture rivolte all'equatore.</translation>
</message>
<message>
<source>Tilt of the modules (°)</source>
<translation>Inclinazione dei moduli (°)</translation>
</message>
<message>
<source>Tilts must be from 0° to 90°, horizons at most 90°, and no angle may be missing.</source>
<translation>Le inclinazioni devono andare da 0° a 90°, gli orizzonti non oltre 90°, e nessun angolo può mancare.</translation>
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
<source>To be safe, do more: as things stand, the target may well be missed.</source>
<translation>Per sicurezza, fare di più: così come stanno le cose, l'obiettivo potrebbe essere mancato.</translation>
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
<source>To see the chance of meeting a target, type it on the page Results.</source>
<translation>Per vedere la probabilità di raggiungere un obiettivo, scrivilo nella pagina Risultati.</translation>
</message>
<message>
<source>Today</source>
<translation>Oggi</translation>
</message>
<message>
<source>Today's presets forecast with rates of building learnt from real markets. The papers' presets compare policies with each other, and are no forecast until they are calibrated.</source>
<translation>Le politiche predefinite di oggi prevedono con tassi di installazione appresi da mercati reali. Quelle degli articoli confrontano le politiche tra loro, e non sono una previsione finché non vengono calibrate.</translation>
</message>
<message>
<source>Today's rules</source>
<translation>Regole di oggi</translation>
</message>
<message>
<source>Today's rules and prices are those of the site's country ({country}).</source>
<translation>Le regole e i prezzi di oggi sono quelli del paese del sito ({country}).</translation>
</message>
<message>
<source>Today's rules and prices go on, but a plant may serve only one meter.</source>
<translation>Le regole e i prezzi di oggi continuano, ma un impianto può servire un solo contatore.</translation>
</message>
<message>
<source>Today's rules and prices go on. Every owner of a roof decides, and neighbours may share a plant.</source>
<translation>Le regole e i prezzi di oggi continuano. Ogni proprietario di un tetto decide, e i vicini possono condividere un impianto.</translation>
</message>
<message>
<source>Today's rules depend on the country. Find the place, check the data or run first.</source>
<translation>Le regole di oggi dipendono dal paese. Prima trova il luogo, controlla i dati o esegui lo studio.</translation>
</message>
<message>
<source>Today's rules, without sharing</source>
<translation>Regole di oggi, senza condivisione</translation>
</message>
<message>
<source>Together, the {count} areas could share {energy} a year, and hold {households}.</source>
<translation>Insieme, le {count} aree potrebbero condividere {energy} all'anno, e comprendono {households}.</translation>
</message>
<message>
<source>Together, the {count} roofs</source>
<translation>Insieme, i {count} tetti</translation>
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
<source>Town</source>
<translation>Comune</translation>
</message>
<message>
<source>Town or district</source>
<translation>Comune o quartiere</translation>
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
<source>Transformer</source>
<translation>Trasformatore</translation>
</message>
<message>
<source>Transformers</source>
<translation>Trasformatori</translation>
</message>
<message>
<source>Transformers year by year</source>
<translation>Trasformatori anno per anno</translation>
</message>
<message>
<source>Transformers: {0} from {1}, with {2} kVA.</source>
<translation>Trasformatori: {0} da {1}, con {2} kVA.</translation>
</message>
<message>
<source>Transformers…</source>
<translation>Trasformatori…</translation>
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
<source>Tries the city's levers on the scenario that shows. It takes some minutes.</source>
<translation>Prova le leve del Comune sullo scenario mostrato. Richiede alcuni minuti.</translation>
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
<source>Try a policy…</source>
<translation>Prova una politica…</translation>
</message>
<message>
<source>Try again</source>
<translation>Riprova</translation>
</message>
<message>
<source>Try again later, choose a smaller area, or give the buildings as an .osm.pbf file.</source>
<translation>Riprova più tardi, scegli un'area più piccola, o fornisci gli edifici come file .osm.pbf.</translation>
</message>
<message>
<source>Try again later.</source>
<translation>Riprova più tardi.</translation>
</message>
<message>
<source>Try as a policy…</source>
<translation>Simula…</translation>
</message>
<message>
<source>Try later, and check online.overpass_url.</source>
<translation>Riprova più tardi, e controlla online.overpass_url.</translation>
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
<source>Two rows of {0} have the same name.</source>
<translation>Due righe di {0} hanno lo stesso nome.</translation>
</message>
<message>
<source>Two scenarios are called {0}.</source>
<translation>Due scenari si chiamano {0}.</translation>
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
<source>Type a number, with no unit.</source>
<translation>Scrivi un numero, senza unità.</translation>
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
<source>Type one</source>
<translation>Scrivilo</translation>
</message>
<message>
<source>Type the name of a town or district, or try the demo.</source>
<translation>Scrivi il nome di un comune o di un quartiere, o prova la demo.</translation>
</message>
<message>
<source>Type the target as a number above 0, and choose its unit beside it.</source>
<translation>Scrivi l'obiettivo come un numero maggiore di 0, e scegli accanto la sua unità.</translation>
</message>
<message>
<source>Typical days</source>
<translation>Giorni tipo</translation>
</message>
<message>
<source>Typical payback at the end of that history, which `calibrate` fills in. Empty: that under the country's present prices and rules, so that any other price counts as a change.</source>
<translation>Tempo di ritorno tipico alla fine di quella storia, compilato da `calibrate`. Se vuoto: quello con i prezzi e le regole attuali del paese, così che ogni altro prezzo conti come un cambiamento.</translation>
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
<source>Under 35</source>
<translation>Meno di 35</translation>
</message>
<message>
<source>Under ground</source>
<translation>Interrato</translation>
</message>
<message>
<source>Under half the mean</source>
<translation>Sotto metà della media</translation>
</message>
<message>
<source>Under pv.sizing = best-npv, a house builds about this much or more, if it fits. Empty: what is usual in the country.</source>
<translation>Con pv.sizing = best-npv, una casa installa circa tanto o di più, se c'è posto. Se vuoto: quanto è consueto nel paese.</translation>
</message>
<message>
<source>Under the papers' models: the share of all those that weigh a plant in a year.</source>
<translation>Con i modelli degli articoli: la quota di tutti questi che in un anno valuta un impianto.</translation>
</message>
<message>
<source>Under the papers' models: the simple payback that half of the firms accept.</source>
<translation>Con i modelli degli articoli: il tempo di ritorno semplice accettato da metà delle imprese.</translation>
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
<source>Under “{scenario}”, at the end of each year. A household is served if it has a plant, or a part in one.</source>
<translation>Con “{scenario}”, alla fine di ogni anno. Una famiglia è servita se ha un impianto, o una sua quota.</translation>
</message>
<message>
<source>Under “{scenario}”, at the end of {year}, for the sections that have households or roofs that take part. The spreadsheet that comes with this report has every scenario.</source>
<translation>Con “{scenario}”, alla fine del {year}, per le sezioni con famiglie o tetti che partecipano. Il foglio di calcolo allegato a questa relazione contiene tutti gli scenari.</translation>
</message>
<message>
<source>Under “{scenario}”, export is likely to overload the transformer {name} from {year}.</source>
<translation>Con “{scenario}”, è probabile che l'immissione sovraccarichi il trasformatore {name} dal {year}.</translation>
</message>
<message>
<source>Under “{scenario}”, export is likely to overload {count} of {total} transformers by {year}.</source>
<translation>Con “{scenario}”, è probabile che l'immissione sovraccarichi {count} dei {total} trasformatori entro il {year}.</translation>
</message>
<message>
<source>Under “{scenario}”, new solar power comes to {then} by the end of {year}.</source>
<translation>Con “{scenario}”, la nuova potenza solare arriva a {then} entro la fine del {year}.</translation>
</message>
<message>
<source>Under “{scenario}”, no roof has a surplus that enough neighbours could share.</source>
<translation>Con “{scenario}”, nessun tetto ha un'eccedenza che abbastanza vicini possano condividere.</translation>
</message>
<message>
<source>Under “{scenario}”, no section exports more than it uses, even in {year}.</source>
<translation>Con “{scenario}”, nessuna sezione immette più di quanto consuma, nemmeno nel {year}.</translation>
</message>
<message>
<source>Under “{scenario}”, no transformer is likely to be overloaded by export up to {year}.</source>
<translation>Con “{scenario}”, per nessun trasformatore è probabile un sovraccarico da immissione fino al {year}.</translation>
</message>
<message>
<source>Under “{scenario}”, of the sections that may be shown, {name} exports most in {year}: {power}.</source>
<translation>Con “{scenario}”, tra le sezioni che si possono mostrare, quella che immette di più nel {year} è {name}: {power}.</translation>
</message>
<message>
<source>Under “{scenario}”, solar power goes from {today} today to {then} at the end of {year}.</source>
<translation>Con “{scenario}”, la potenza solare passa da {today} di oggi a {then} alla fine del {year}.</translation>
</message>
<message>
<source>Under “{scenario}”, the chance that the area has {target} by the end of {year} is {chance}.</source>
<translation>Con “{scenario}”, la probabilità che l'area abbia {target} entro la fine del {year} è: {chance}.</translation>
</message>
<message>
<source>Under “{scenario}”, the highest export in {year} comes from {name}: {power}.</source>
<translation>Con “{scenario}”, la massima immissione nel {year} viene da {name}: {power}.</translation>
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
<source>United Kingdom</source>
<translation>Regno Unito</translation>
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
<source>Unlikely.</source>
<translation>Improbabile.</translation>
</message>
<message>
<source>Unmatched keys in {0}: {1}.</source>
<translation>Chiavi senza corrispondenza in {0}: {1}.</translation>
</message>
<message>
<source>Unpack it, and give what it holds.</source>
<translation>Decomprimilo, e fornisci ciò che contiene.</translation>
</message>
<message>
<source>Unpacking the packages</source>
<translation>Estrazione dei pacchetti</translation>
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
<source>Unzip it, and give the file inside.</source>
<translation>Decomprimilo, e fornisci il file che contiene.</translation>
</message>
<message>
<source>Unzip it, and give the one that is meant.</source>
<translation>Decomprimilo, e fornisci quella che intendi.</translation>
</message>
<message>
<source>Up to 1.5 times the mean</source>
<translation>Fino a 1,5 volte la media</translation>
</message>
<message>
<source>Upgrade</source>
<translation>Aggiorna</translation>
</message>
<message>
<source>Upgrade Sunspread to open it.</source>
<translation>Aggiorna Sunspread per aprirlo.</translation>
</message>
<message>
<source>Usable</source>
<translation>Utile</translation>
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
<source>Use 1 to 12, or names.</source>
<translation>Usa i numeri da 1 a 12, o i nomi.</translation>
</message>
<message>
<source>Use a building_id.</source>
<translation>Usa un building_id.</translation>
</message>
<message>
<source>Use a more complete file, or raise weather.max_gap_hours (now {0}).</source>
<translation>Usa un file più completo, o aumenta weather.max_gap_hours (ora {0}).</translation>
</message>
<message>
<source>Use a more complete file.</source>
<translation>Usa un file più completo.</translation>
</message>
<message>
<source>Use an existing Python</source>
<translation>Usa un Python esistente</translation>
</message>
<message>
<source>Use the same codes in both.</source>
<translation>Usa gli stessi codici in entrambe le tabelle.</translation>
</message>
<message>
<source>Use the section_id of the layer `sections`, or give totals without that column.</source>
<translation>Usa il section_id del layer `sections`, o fornisci i totali senza quella colonna.</translation>
</message>
<message>
<source>Use this area</source>
<translation>Usa quest'area</translation>
</message>
<message>
<source>Used in the building</source>
<translation>Usata nell'edificio</translation>
</message>
<message>
<source>Used in the building (kWh/year)</source>
<translation>Usata nell'edificio (kWh/anno)</translation>
</message>
<message>
<source>Uses are from {0}: {1}; {2} unknown.</source>
<translation>Gli usi vengono da {0}: {1}; {2} ignoti.</translation>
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
<source>Very likely.</source>
<translation>Molto probabile.</translation>
</message>
<message>
<source>Very optimistic</source>
<translation>Molto ottimista</translation>
</message>
<message>
<source>Very unlikely.</source>
<translation>Molto improbabile.</translation>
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
<source>Warehouse</source>
<translation>Magazzino</translation>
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
<source>Warnings, under More: {count}.</source>
<translation>Avvisi, sotto Altro: {count}.</translation>
</message>
<message>
<source>Way</source>
<translation>Modalità</translation>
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
<source>Weather: {rung}.</source>
<translation>Meteo: {rung}.</translation>
</message>
<message>
<source>Web page</source>
<translation>Pagina web</translation>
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
<source>West</source>
<translation>Ovest</translation>
</message>
<message>
<source>West 2</source>
<translation>Ovest 2</translation>
</message>
<message>
<source>West 3</source>
<translation>Ovest 3</translation>
</message>
<message>
<source>What Sunspread understood</source>
<translation>Che cosa ha capito Sunspread</translation>
</message>
<message>
<source>What a grant or another measure of the city would add has yet to be studied.</source>
<translation>Resta da studiare quanto aggiungerebbe un contributo o un'altra misura del comune.</translation>
</message>
<message>
<source>What a kWh saves a firm or the city, as a share of the households' price.</source>
<translation>Quanto un kWh fa risparmiare a un'impresa o al Comune, come quota del prezzo delle famiglie.</translation>
</message>
<message>
<source>What a new plant is worth to a household</source>
<translation>Quanto vale un nuovo impianto per una famiglia</translation>
</message>
<message>
<source>What a policy reaches is that of its middle run. To be surer, aim higher.</source>
<translation>Ciò che una politica raggiunge è il valore della sua replica mediana. Per essere più sicuri, puntare più in alto.</translation>
</message>
<message>
<source>What a small plant costs in the first year. It then falls as the scenario says.</source>
<translation>Quanto costa un piccolo impianto nel primo anno. Poi scende come indica lo scenario.</translation>
</message>
<message>
<source>What a subscriber to community solar pays above the retail price of the day, both fixed for good. Empty: premium_share counts.</source>
<translation>Quanto un abbonato al solare di comunità paga oltre il prezzo al dettaglio del momento, entrambi fissati per sempre. Vuoto: conta premium_share.</translation>
</message>
<message>
<source>What about this building?</source>
<translation>E questo edificio?</translation>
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
<source>What does each policy add, at what cost, and for whom?</source>
<translation>Che cosa aggiunge ogni politica, a quale costo e per chi?</translation>
</message>
<message>
<source>What does each policy add?</source>
<translation>Che cosa aggiunge ogni politica?</translation>
</message>
<message>
<source>What each building could build</source>
<translation>Che cosa potrebbe installare ogni edificio</translation>
</message>
<message>
<source>What holds households back</source>
<translation>Che cosa frena le famiglie</translation>
</message>
<message>
<source>What holds solar back</source>
<translation>Che cosa frena il solare</translation>
</message>
<message>
<source>What households pay for electricity in the first year.</source>
<translation>Quanto pagano le famiglie l'elettricità nel primo anno.</translation>
</message>
<message>
<source>What if: built by {year}</source>
<translation>E se: installato al {year}</translation>
</message>
<message>
<source>What if?</source>
<translation>E se…?</translation>
</message>
<message>
<source>What it charges at home.</source>
<translation>Quanto ricarica a casa.</translation>
</message>
<message>
<source>What it costs the city.</source>
<translation>Quanto costa al Comune.</translation>
</message>
<message>
<source>What it uses in a house. In a flat it uses half.</source>
<translation>Quanto consuma in una casa. In un appartamento consuma la metà.</translation>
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
<source>What no input tells of the households follows national figures: {0}.</source>
<translation>Ciò che nessun dato dice delle famiglie segue le cifre nazionali: {0}.</translation>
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
<source>What the city builds each year on its own buildings, those that pay back soonest first.</source>
<translation>Quanto il Comune installa ogni anno sui propri edifici, a partire da quelli che si ripagano prima.</translation>
</message>
<message>
<source>What the dock and the report call it. Empty: its name.</source>
<translation>Come lo chiamano il pannello e la relazione. Se vuoto: il suo nome.</translation>
</message>
<message>
<source>What the results would stand on</source>
<translation>Su che cosa poggerebbero i risultati</translation>
</message>
<message>
<source>What the simulation expects here</source>
<translation>Che cosa prevede qui la simulazione</translation>
</message>
<message>
<source>What the study stands on, and what would improve it</source>
<translation>Su che cosa poggia lo studio, e che cosa lo migliorerebbe</translation>
</message>
<message>
<source>What the utility is made of</source>
<translation>Di che cosa è fatta l'utilità</translation>
</message>
<message>
<source>What this rests on</source>
<translation>Su che cosa si basa</translation>
</message>
<message>
<source>What this stands on:</source>
<translation>Su che cosa si basa:</translation>
</message>
<message>
<source>What to check before relying on the scenario. Shown with its results.</source>
<translation>Che cosa controllare prima di affidarsi allo scenario. Compare con i suoi risultati.</translation>
</message>
<message>
<source>What to do</source>
<translation>Che cosa fare</translation>
</message>
<message>
<source>What would improve these figures?</source>
<translation>Come migliorare queste cifre?</translation>
</message>
<message>
<source>What “{scenario}” assumes: {description}</source>
<translation>Che cosa presuppone “{scenario}”: {description}</translation>
</message>
<message>
<source>Whatever you publish must credit: {credits}</source>
<translation>Tutto ciò che pubblichi deve citare: {credits}</translation>
</message>
<message>
<source>Where a roof's shape is assumed: the share of it that is taken as free of the dormers, chimneys and trees that cannot be seen.</source>
<translation>Dove la forma del tetto è ipotizzata: la quota considerata libera da abbaini, camini e alberi che non si vedono.</translation>
</message>
<message>
<source>Where a roof's shape is assumed: the tilt of a pitched one. Empty takes 20° up to latitude 35°, rising to 38° at latitude 52°. With 0, every roof that no tag calls pitched is flat.</source>
<translation>Dove la forma del tetto è ipotizzata: l'inclinazione di un tetto a falde. Se vuoto, 20° fino alla latitudine 35°, in aumento fino a 38° alla latitudine 52°. Con 0, è piano ogni tetto che nessun tag dice inclinato.</translation>
</message>
<message>
<source>Where communities could form</source>
<translation>Dove potrebbero nascere comunità</translation>
</message>
<message>
<source>Where models agree</source>
<translation>Accordo tra i modelli</translation>
</message>
<message>
<source>Where no scenario is named, the figures are those of “{scenario}”.</source>
<translation>Dove non è indicato uno scenario, le cifre sono quelle di “{scenario}”.</translation>
</message>
<message>
<source>Where should energy communities form?</source>
<translation>Dove dovrebbero nascere le comunità energetiche?</translation>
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
<source>Where we are heading</source>
<translation>Dove stiamo andando</translation>
</message>
<message>
<source>Where will the grid feel it?</source>
<translation>Dove ne risentirà la rete?</translation>
</message>
<message>
<source>Whether sharing adds to the owners' options, with a plant of the size that pays best for those who join; or, as in Schiera et al. 2019, a block builds its whole roof or nothing.</source>
<translation>Se la condivisione si aggiunge alle opzioni dei proprietari, con un impianto della taglia più conveniente per chi aderisce; oppure, come in Schiera et al. 2019, un condominio realizza tutto il tetto o niente.</translation>
</message>
<message>
<source>Whether upkeep follows each year's cost of a new plant, or the cost paid.</source>
<translation>Se la manutenzione segue il costo di un impianto nuovo di ogni anno, o il costo pagato.</translation>
</message>
<message>
<source>Which public roofs first?</source>
<translation>Da quali tetti pubblici cominciare?</translation>
</message>
<message>
<source>Which scenario does better is surer than the amounts.</source>
<translation>Quale scenario dia di più è più sicuro delle quantità.</translation>
</message>
<message>
<source>Which town?</source>
<translation>Quale comune?</translation>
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
<source>Who decides</source>
<translation>Chi decide</translation>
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
<source>Whose money the grant is.</source>
<translation>Chi paga il contributo.</translation>
</message>
<message>
<source>Why not built</source>
<translation>Perché non si installa</translation>
</message>
<message>
<source>Why unusable</source>
<translation>Perché non utilizzabile</translation>
</message>
<message>
<source>Will we meet our target?</source>
<translation>Raggiungeremo l'obiettivo?</translation>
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
<source>With auto, it is in the language of QGIS.</source>
<translation>Con auto, è nella lingua di QGIS.</translation>
</message>
<message>
<source>With cover = area and no DSM: roofs are flat, and this share of their sunlit area is taken as usable.</source>
<translation>Con cover = area e senza DSM: i tetti sono piani, e questa quota della loro area soleggiata è considerata utile.</translation>
</message>
<message>
<source>With cover = area: module area over usable area on a flat plane. It sets the spacing of the rows, and so their shading.</source>
<translation>Con cover = area: area dei moduli su area utile in una falda piana. Determina la distanza tra le file, e quindi il loro ombreggiamento.</translation>
</message>
<message>
<source>With cover = area: module area over usable area on a pitched plane.</source>
<translation>Con cover = area: area dei moduli su area utile in una falda inclinata.</translation>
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
<source>With the change</source>
<translation>Con la modifica</translation>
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
<source>Withheld sections are left out.</source>
<translation>Le sezioni oscurate sono omesse.</translation>
</message>
<message>
<source>Withhold sections with fewer households than</source>
<translation>Oscura le sezioni con meno famiglie di</translation>
</message>
<message>
<source>Within {points}</source>
<translation>Entro {points}</translation>
</message>
<message>
<source>Without a market's table, plants are taken to pay as well as they did in the last year seen.</source>
<translation>Senza una tabella del mercato, si assume che gli impianti rendano come nell'ultimo anno osservato.</translation>
</message>
<message>
<source>Without it, give the place as a polygon with --area.</source>
<translation>In sua assenza, fornisci il luogo come poligono con --area.</translation>
</message>
<message>
<source>Working class</source>
<translation>Classe operaia</translation>
</message>
<message>
<source>Working households on low incomes</source>
<translation>Famiglie di lavoratori a basso reddito</translation>
</message>
<message>
<source>Working…</source>
<translation>Calcolo in corso…</translation>
</message>
<message>
<source>Workshop</source>
<translation>Officina</translation>
</message>
<message>
<source>Would also add shared energy</source>
<translation>Altri che aggiungono energia condivisa</translation>
</message>
<message>
<source>Write 2 % as 0.02.</source>
<translation>Scrivi 2 % come 0.02.</translation>
</message>
<message>
<source>Write KEY=LOW:HIGH, the lower first, with decimal points.</source>
<translation>Scrivi KEY=LOW:HIGH, prima il valore minore, con il punto decimale.</translation>
</message>
<message>
<source>Write dates like 2024-03-31.</source>
<translation>Scrivi le date come 2024-03-31.</translation>
</message>
<message>
<source>Write each &lt;b&gt;lever&lt;/b&gt; with its range, as policy.grant_share=0:0.6, or with its values, as sharing.mode=individual,one-meter.</source>
<translation>Scrivi ogni &lt;b&gt;leva&lt;/b&gt; con il suo intervallo, come policy.grant_share=0:0.6, o con i suoi valori, come sharing.mode=individual,one-meter.</translation>
</message>
<message>
<source>Write it as 06-21.</source>
<translation>Scrivilo come 06-21 (mese-giorno).</translation>
</message>
<message>
<source>Write it as 2021.</source>
<translation>Scrivilo come 2021.</translation>
</message>
<message>
<source>Write it as section.key=value.</source>
<translation>Scrivilo come section.key=value.</translation>
</message>
<message>
<source>Write it like 07:30.</source>
<translation>Scrivilo come 07:30.</translation>
</message>
<message>
<source>Write it like 2024-03-31 or 2024-03-31 14:30.</source>
<translation>Scrivila come 2024-03-31 o 2024-03-31 14:30.</translation>
</message>
<message>
<source>Write it like that of another country.</source>
<translation>Scrivilo come quello di un altro paese.</translation>
</message>
<message>
<source>Write numbers with a decimal point and no unit, text in double quotes, and Windows paths in single quotes.</source>
<translation>Scrivi i numeri con il punto decimale e senza unità, il testo tra virgolette doppie e i percorsi di Windows tra apici.</translation>
</message>
<message>
<source>Write one of {0}, or add a row for it to a table in demand.consumer_kinds.</source>
<translation>Scrivi uno tra {0}, o aggiungi una riga per questo tipo a una tabella in demand.consumer_kinds.</translation>
</message>
<message>
<source>Write one of {0}, or the name of a file of meter readings in the table's folder.</source>
<translation>Scrivi uno tra {0}, o il nome di un file di letture di contatore nella cartella della tabella.</translation>
</message>
<message>
<source>Write one of {0}.</source>
<translation>Scrivi uno tra {0}.</translation>
</message>
<message>
<source>Write one of: {0}.</source>
<translation>Scrivi uno tra: {0}.</translation>
</message>
<message>
<source>Write settings in it, or start from `sunspread scenarios one-to-one`.</source>
<translation>Scrivici dei parametri, o parti da `sunspread scenarios one-to-one`.</translation>
</message>
<message>
<source>Write the report</source>
<translation>Scrivi la relazione</translation>
</message>
<message>
<source>Write the report…</source>
<translation>Scrivi la relazione…</translation>
</message>
<message>
<source>Write them all like 2024-03-31.</source>
<translation>Scrivile tutte come 2024-03-31.</translation>
</message>
<message>
<source>Write them like 14:30.</source>
<translation>Scrivile come 14:30.</translation>
</message>
<message>
<source>Writes a PDF that is ready to sign: one page in plain sentences, a chapter for each of the council's seven questions, and then the doubts, the method and the assumptions with their sources.</source>
<translation>Scrive un PDF pronto per la firma: una pagina in frasi semplici, un capitolo per ciascuna delle sette domande del consiglio, e poi i dubbi, il metodo e le ipotesi con le loro fonti.</translation>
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
<source>Writes one HTML file with the town's map, a search by address, each building's sheet and the outlook. It opens from disk with no network, on a phone too, and can be put on any web site as it is.</source>
<translation>Scrive un solo file HTML con la mappa del comune, una ricerca per indirizzo, la scheda di ogni edificio e le prospettive. Si apre dal disco senza rete, anche su un telefono, e si può mettere così com'è su qualsiasi sito.</translation>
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
<source>Year by year</source>
<translation>Anno per anno</translation>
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
<source>Yearly cost of metering and billing for each member of a shared plant.</source>
<translation>Costo annuo di misura e fatturazione per ogni membro di un impianto condiviso.</translation>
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
<source>Yearly demand is assumed from size, income and dwelling, around a national mean of {0} kWh a household. Give the local mean with demand.mean_kwh.</source>
<translation>La domanda annua è ipotizzata da dimensione, reddito e abitazione, intorno a una media nazionale di {0} kWh a famiglia. Indica la media locale con demand.mean_kwh.</translation>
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
<source>Yearly inflation. Amounts are in money of the start year, so it wears away what is fixed in nominal money: tax relief, tariffs, premiums, caps and instalments.</source>
<translation>Inflazione annua. Gli importi sono in moneta dell'anno iniziale, quindi erode ciò che è fisso in moneta nominale: detrazioni, tariffe, premi, tetti di spesa e rate.</translation>
</message>
<message>
<source>Yearly interest that the borrower pays, inflation included.</source>
<translation>Interesse annuo pagato dal debitore, inflazione compresa.</translation>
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
<source>Yearly upkeep, as a share of the plant's cost.</source>
<translation>Manutenzione annua, come quota del costo dell'impianto.</translation>
</message>
<message>
<source>Years</source>
<translation>Anni</translation>
</message>
<message>
<source>Years before the scenario tell only the level of building, not {0}.</source>
<translation>Gli anni prima dello scenario indicano solo il livello delle installazioni, non {0}.</translation>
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
<source>Years over which those consumers join. 0: they are there from the start.</source>
<translation>Anni in cui quei consumatori aderiscono. 0: ci sono dall'inizio.</translation>
</message>
<message>
<source>Years to forecast</source>
<translation>Anni da prevedere</translation>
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
<source>Years until the inverter is replaced. 0: never.</source>
<translation>Anni fino alla sostituzione dell'inverter. 0: mai.</translation>
</message>
<message>
<source>Yield (kWh/kWp a year)</source>
<translation>Resa (kWh/kWp all'anno)</translation>
</message>
<message>
<source>Yield a year</source>
<translation>Resa annua</translation>
</message>
<message>
<source>Yield of each plane</source>
<translation>Resa di ogni falda</translation>
</message>
<message>
<source>You get the best policies as scenario files, ready to simulate, and the curve of adoption against cost. If you cancel, the same inputs later go on where it stopped.</source>
<translation>Ottieni le politiche migliori come file di scenario, pronti da simulare, e la curva dell'adozione rispetto al costo. Se annulli, con gli stessi dati riprenderà da dove si è fermato.</translation>
</message>
<message>
<source>You need &lt;b&gt;buildings&lt;/b&gt; and a &lt;b&gt;weather year&lt;/b&gt;. Plain footprints also need a &lt;b&gt;surface model&lt;/b&gt;, lidar or a field of heights. &lt;b&gt;Census sections&lt;/b&gt; make the households realistic; without them, they are estimated from floor space.</source>
<translation>Servono gli &lt;b&gt;edifici&lt;/b&gt; e un &lt;b&gt;anno meteo&lt;/b&gt;. Le semplici sagome richiedono anche un &lt;b&gt;modello di superficie&lt;/b&gt;, un lidar o un campo delle altezze. Le &lt;b&gt;sezioni di censimento&lt;/b&gt; rendono realistiche le famiglie; senza, queste sono stimate dalla superficie dei piani.</translation>
</message>
<message>
<source>Younger manual workers</source>
<translation>Operai più giovani</translation>
</message>
<message>
<source>Your own files</source>
<translation>I tuoi file</translation>
</message>
<message>
<source>a building's geometry is malformed</source>
<translation>la geometria di un edificio è malformata</translation>
</message>
<message>
<source>a list of numbers such as [1, 2.5]</source>
<translation>un elenco di numeri come [1, 2.5]</translation>
</message>
<message>
<source>a list such as ["a", "b"]</source>
<translation>un elenco come ["a", "b"]</translation>
</message>
<message>
<source>a list: a; b</source>
<translation>un elenco: a; b</translation>
</message>
<message>
<source>a middling rate under the Smart Export Guarantee, unconfirmed, 2026</source>
<translation>una tariffa intermedia della Smart Export Guarantee, non confermata, 2026</translation>
</message>
<message>
<source>a number with a decimal point, or a table by date such as {2026 = 0.5, 2027 = 0.36}</source>
<translation>un numero con il punto decimale, o una tabella per data come {2026 = 0.5, 2027 = 0.36}</translation>
</message>
<message>
<source>a number, with a decimal point and no unit</source>
<translation>un numero, con il punto decimale e senza unità</translation>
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
<source>a placeholder, 2026; its floor is assumed</source>
<translation>un segnaposto, 2026; il suo minimo è ipotizzato</translation>
</message>
<message>
<source>a share from 0 to 1 (0.6 or 60 %, not 60)</source>
<translation>una quota da 0 a 1 (0.6 o 60 %, non 60)</translation>
</message>
<message>
<source>a shared kWh saves the retail price, here less the export price; unconfirmed, 2026</source>
<translation>un kWh condiviso fa risparmiare il prezzo al dettaglio, qui al netto del prezzo di immissione; non confermato, 2026</translation>
</message>
<message>
<source>a table by date such as {2026 = 1, 2030 = 2}</source>
<translation>una tabella per data come {2026 = 1, 2030 = 2}</translation>
</message>
<message>
<source>a whole number</source>
<translation>un numero intero</translation>
</message>
<message>
<source>a year such as 2026</source>
<translation>un anno come 2026</translation>
</message>
<message>
<source>a year, or a date such as 2027-07 or 2027-07-01</source>
<translation>un anno, o una data come 2027-07 o 2027-07-01</translation>
</message>
<message>
<source>about {0} tenants (households.tenant_share)</source>
<translation>circa {0} di inquilini (households.tenant_share)</translation>
</message>
<message>
<source>air temperature</source>
<translation>temperatura dell'aria</translation>
</message>
<message>
<source>and {0} more</source>
<translation>e altri {0}</translation>
</message>
<message>
<source>as a forecast of how much will be built, or by when, unless the scenario is calibrated;</source>
<translation>come previsione di quanto sarà installato, o entro quando, se lo scenario non è calibrato;</translation>
</message>
<message>
<source>as a projection, read with its range, for as long as the rules hold;</source>
<translation>come proiezione, letta con il suo intervallo, finché valgono le regole;</translation>
</message>
<message>
<source>as a promise: past adoption says little about a policy that has never been tried;</source>
<translation>come una promessa: l'adozione passata dice poco su una politica mai sperimentata;</translation>
</message>
<message>
<source>as in the preset one-to-one, and so is behaviour.first_adopters</source>
<translation>come nel preset one-to-one, e così behaviour.first_adopters</translation>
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
<source>assumed for 2026, with its floor</source>
<translation>ipotizzato per il 2026, con il suo minimo</translation>
</message>
<message>
<source>assumed to reach a tenth of the households each year, at no cost; that of Ramshani et al. 2020 reaches all</source>
<translation>si ipotizza che raggiunga ogni anno un decimo delle famiglie, senza costi; quella di Ramshani et al. 2020 le raggiunge tutte</translation>
</message>
<message>
<source>assumed, as are the new inverter after 13 years and the share of plants that are replaced</source>
<translation>ipotizzata, come il nuovo inverter dopo 13 anni e la quota di impianti sostituiti</translation>
</message>
<message>
<source>assumed, as are the ten years over which consumers join</source>
<translation>ipotizzata, come i dieci anni in cui i consumatori aderiscono</translation>
</message>
<message>
<source>assumed, at the European Central Bank's target</source>
<translation>ipotizzata, pari all'obiettivo della Banca centrale europea</translation>
</message>
<message>
<source>assumed, at the target of most central banks</source>
<translation>ipotizzata, pari all'obiettivo della maggior parte delle banche centrali</translation>
</message>
<message>
<source>assumed, the usual limit of a single-phase connection</source>
<translation>ipotizzato, il limite consueto di un allaccio monofase</translation>
</message>
<message>
<source>assumed, within the 1,340–1,730 € of Schiera et al. 2019</source>
<translation>ipotizzato, entro i 1.340–1.730 € di Schiera et al. 2019</translation>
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
<source>at least {0}</source>
<translation>almeno {0}</translation>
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
<source>behaviour.threshold has no effect in the model observed-rates. To make owners keener or slower, set observed_rates.level.</source>
<translation>behaviour.threshold non ha effetto nel modello observed-rates. Per rendere i proprietari più o meno propensi, imposta observed_rates.level.</translation>
</message>
<message>
<source>behaviour.threshold is {0}, which belongs to the model {1}. That of {2} is {3}: set it, unless this is meant.</source>
<translation>behaviour.threshold è {0}, che appartiene al modello {1}. Quella di {2} è {3}: va impostata, se non è voluto.</translation>
</message>
<message>
<source>best_package.heating_below_c is above best_package.cooling_above_c.</source>
<translation>best_package.heating_below_c è maggiore di best_package.cooling_above_c.</translation>
</message>
<message>
<source>best_package.packages is empty.</source>
<translation>best_package.packages è vuoto.</translation>
</message>
<message>
<source>best_package.weights must be 4 numbers that sum to 1.</source>
<translation>best_package.weights deve contenere 4 numeri con somma 1.</translation>
</message>
<message>
<source>between New South Wales' benchmark of 4.8 to 7.3 c/kWh and Victoria's minimum of 0.04 for 2025-26 (IPART and ESC, as reported); the mean is unconfirmed</source>
<translation>tra il riferimento del Nuovo Galles del Sud, da 4,8 a 7,3 c/kWh, e il minimo del Victoria, 0,04 per il 2025-26 (IPART ed ESC, come riportato); la media non è confermata</translation>
</message>
<message>
<source>buildings</source>
<translation>edifici</translation>
</message>
<message>
<source>buy_lease_subscribe.outlooks needs from 1 to {0} rows.</source>
<translation>buy_lease_subscribe.outlooks richiede da 1 a {0} righe.</translation>
</message>
<message>
<source>by</source>
<translation>al</translation>
</message>
<message>
<source>calibration.samples needs {0} numbers in each list, one for each of calibration.keys.</source>
<translation>calibration.samples richiede {0} numeri in ogni elenco, uno per ogni voce di calibration.keys.</translation>
</message>
<message>
<source>census area</source>
<translation>area di censimento</translation>
</message>
<message>
<source>census.households_field and census.population_field name the same field.</source>
<translation>census.households_field e census.population_field indicano lo stesso campo.</translation>
</message>
<message>
<source>census.{0}_field: {1} has no field {2}.</source>
<translation>census.{0}_field: {1} non ha il campo {2}.</translation>
</message>
<message>
<source>census.{0}_field: {1} of {2} counts households, not residents.</source>
<translation>census.{0}_field: {1} di {2} conta le famiglie, non i residenti.</translation>
</message>
<message>
<source>census.{0}_field: {1} of {2} counts households, to judge by its name, but is read as residents. If so, use census.{3}_field.</source>
<translation>census.{0}_field: {1} di {2}, a giudicare dal nome, conta le famiglie, ma è letto come residenti. Se è così, usa census.{3}_field.</translation>
</message>
<message>
<source>census.{0}_field: {1} of {2} counts residents, not households.</source>
<translation>census.{0}_field: {1} di {2} conta i residenti, non le famiglie.</translation>
</message>
<message>
<source>census.{0}_field: {1} of {2} counts residents, to judge by its name, but is read as households. If so, use census.{3}_field.</source>
<translation>census.{0}_field: {1} di {2}, a giudicare dal nome, conta i residenti, ma è letto come famiglie. Se è così, usa census.{3}_field.</translation>
</message>
<message>
<source>closed to plants started after 29 May 2025 (secondary sources, December 2026)</source>
<translation>chiuso agli impianti avviati dopo il 29 maggio 2025 (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>closed to plants started after 29 May 2025 (secondary sources, December 2026); its refund is assumed</source>
<translation>chiuso agli impianti entrati in esercizio dopo il 29 maggio 2025 (fonti secondarie, dicembre 2026); il suo rimborso è ipotizzato</translation>
</message>
<message>
<source>collective self-consumption saves the retail price less grid charges, here less the export price too; unconfirmed, 2026</source>
<translation>l'autoconsumo collettivo fa risparmiare il prezzo al dettaglio meno gli oneri di rete, qui anche al netto del prezzo di immissione; non confermato, 2026</translation>
</message>
<message>
<source>collective self-consumption, within 5 km (Royal Decree 244/2019 and Royal Decree-law 7/2026, as reported)</source>
<translation>autoconsumo collettivo, entro 5 km (Regio decreto 244/2019 e Regio decreto-legge 7/2026, come riportato)</translation>
</message>
<message>
<source>communities ({0})</source>
<translation>comunità, {0}</translation>
</message>
<message>
<source>dates, fees, the 5 % bonus and the half-yearly cuts of 10 % and then 15 % from Palmer et al. 2015, who pay the fifth scheme on all output and on top of the sale (Eqs. 7 and 9)</source>
<translation>date, oneri, il premio del 5 % e i tagli semestrali del 10 % e poi del 15 % da Palmer et al. 2015, che pagano il quinto conto su tutta la produzione e in aggiunta alla vendita (Eq. 7 e 9)</translation>
</message>
<message>
<source>days</source>
<translation>giorni</translation>
</message>
<message>
<source>degrees from 0 to {0}</source>
<translation>i gradi, da 0 a {0}</translation>
</message>
<message>
<source>demand.mean_kwh and demand.total_kwh both set the level of demand.</source>
<translation>demand.mean_kwh e demand.total_kwh fissano entrambi il livello della domanda.</translation>
</message>
<message>
<source>demand.metered replaces the activity model, so demand.diaries and demand.appliances would have no effect.</source>
<translation>demand.metered sostituisce il modello delle attività, quindi demand.diaries e demand.appliances non avrebbero effetto.</translation>
</message>
<message>
<source>demand.total_kwh gives each household {0} kWh a year. Check its unit.</source>
<translation>demand.total_kwh dà a ogni famiglia {0} kWh all'anno. Controllarne l'unità.</translation>
</message>
<message>
<source>diffuse irradiance</source>
<translation>irraggiamento diffuso</translation>
</message>
<message>
<source>direct irradiance</source>
<translation>irraggiamento diretto</translation>
</message>
<message>
<source>elevation.crs: {0} is not a known CRS.</source>
<translation>elevation.crs: {0} non è un SR noto.</translation>
</message>
<message>
<source>ends on 1 January 2027 (Rijksoverheid)</source>
<translation>termina il 1° gennaio 2027 (Rijksoverheid)</translation>
</message>
<message>
<source>exchange.day is '{0}', which is no day of the year.</source>
<translation>exchange.day è '{0}', che non è un giorno dell'anno.</translation>
</message>
<message>
<source>exchange.day needs a study: a layer of nodes has totals, and no calendar.</source>
<translation>exchange.day richiede uno studio: un layer di nodi ha dei totali, e nessun calendario.</translation>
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
<source>fitted to lidar surveys of Bonn and Delft</source>
<translation>stimato su rilievi lidar di Bonn e Delft</translation>
</message>
<message>
<source>flows must be a list of numbers, with none missing.</source>
<translation>flows deve essere un elenco di numeri, senza valori mancanti.</translation>
</message>
<message>
<source>for another country or year than those of the assumptions, without changing them.</source>
<translation>per un paese o un anno diversi da quelli delle ipotesi, senza modificarle.</translation>
</message>
<message>
<source>from the 10 million households of 2006 and the 12.8 million of 2026 in Palmer et al. 2015</source>
<translation>dai 10 milioni di famiglie del 2006 e dai 12,8 milioni del 2026 in Palmer et al. 2015</translation>
</message>
<message>
<source>from {0} to {1}</source>
<translation>da {0} a {1}</translation>
</message>
<message>
<source>from {low} to {high}</source>
<translation>da {low} a {high}</translation>
</message>
<message>
<source>global irradiance</source>
<translation>irraggiamento globale</translation>
</message>
<message>
<source>guaranteed 47.5 EUR/MWh in 2026 (secondary sources, December 2026)</source>
<translation>47,5 EUR/MWh garantiti nel 2026 (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>half as much at 70 kWp (APPA, 2022, as reported); other sizes unconfirmed</source>
<translation>la metà a 70 kWp (APPA, 2022, come riportato); altre taglie non confermate</translation>
</message>
<message>
<source>heights_m must be a grid of rows and columns, and cell_m more than 0.</source>
<translation>heights_m deve essere una griglia di righe e colonne, e cell_m maggiore di 0.</translation>
</message>
<message>
<source>home plants up to 20 kW (secondary sources, December 2026)</source>
<translation>impianti domestici fino a 20 kW (fonti secondarie, dicembre 2026)</translation>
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
<source>households.unknown_use_kind cannot be {0}.</source>
<translation>households.unknown_use_kind non può essere {0}.</translation>
</message>
<message>
<source>in the centre</source>
<translation>al centro</translation>
</message>
<message>
<source>in the east</source>
<translation>a est</translation>
</message>
<message>
<source>in the north</source>
<translation>a nord</translation>
</message>
<message>
<source>in the north-east</source>
<translation>a nord-est</translation>
</message>
<message>
<source>in the north-west</source>
<translation>a nord-ovest</translation>
</message>
<message>
<source>in the south</source>
<translation>a sud</translation>
</message>
<message>
<source>in the south-east</source>
<translation>a sud-est</translation>
</message>
<message>
<source>in the south-west</source>
<translation>a sud-ovest</translation>
</message>
<message>
<source>in the west</source>
<translation>a ovest</translation>
</message>
<message>
<source>installed power</source>
<translation>potenza installata</translation>
</message>
<message>
<source>it ends before its last points</source>
<translation>finisce prima dei suoi ultimi punti</translation>
</message>
<message>
<source>it has points, but its header counts none</source>
<translation>ha dei punti, ma la sua intestazione non ne conta nessuno</translation>
</message>
<message>
<source>its compression does not fit its points</source>
<translation>la sua compressione non corrisponde ai suoi punti</translation>
</message>
<message>
<source>its header claims {0} bytes for each point</source>
<translation>la sua intestazione dichiara {0} byte per ogni punto</translation>
</message>
<message>
<source>its header claims {0} points, which its {1} bytes do not hold</source>
<translation>la sua intestazione dichiara {0} punti, che i suoi {1} byte non contengono</translation>
</message>
<message>
<source>its header has an impossible extent or scale</source>
<translation>la sua intestazione ha un'estensione o una scala impossibile</translation>
</message>
<message>
<source>its header is not whole</source>
<translation>la sua intestazione è incompleta</translation>
</message>
<message>
<source>its points cannot be decoded</source>
<translation>i suoi punti non si possono decodificare</translation>
</message>
<message>
<source>its text cannot be decoded</source>
<translation>il suo testo non si può decodificare</translation>
</message>
<message>
<source>kW in {year}, on average, under “{scenario}”</source>
<translation>kW nel {year}, in media, con “{scenario}”</translation>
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
<source>kWp is the power of solar modules in full sun; 1 MWp is 1,000 kWp.</source>
<translation>Il kWp è la potenza dei moduli solari in pieno sole; 1 MWp vale 1.000 kWp.</translation>
</message>
<message>
<source>kWp left unbuilt</source>
<translation>kWp non realizzati</translation>
</message>
<message>
<source>kWp left unbuilt, as on the map</source>
<translation>kWp non realizzati, come sulla mappa</translation>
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
<source>kWp/year</source>
<translation>kWp/anno</translation>
</message>
<message>
<source>kg/kWh</source>
<translation>kg/kWh</translation>
</message>
<message>
<source>kwp must be above 0, and self_consumed_kwh from 0 up to both production_kwh and demand_kwh.</source>
<translation>kwp deve essere maggiore di 0, e self_consumed_kwh almeno 0 e non oltre production_kwh né demand_kwh.</translation>
</message>
<message>
<source>main home, 50 % in 2026, 36 % in 2027 and 30 % from 2028 to 2033 (secondary sources, December 2026); assumed to stay at 30 %</source>
<translation>abitazione principale, 50 % nel 2026, 36 % nel 2027 e 30 % dal 2028 al 2033 (fonti secondarie, dicembre 2026); si ipotizza che resti al 30 %</translation>
</message>
<message>
<source>main home, 50 % in 2026, 36 % in 2027, 30 % from 2028 to 2033 (secondary sources, December 2026); assumed to stay at 30 %</source>
<translation>abitazione principale, 50 % nel 2026, 36 % nel 2027, 30 % dal 2028 al 2033 (fonti secondarie, dicembre 2026); si ipotizza che resti al 30 %</translation>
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
<source>module_tilt_deg changes nothing on {0} buildings, such as {1}: they have no usable flat plane, and on a measured slope modules lie flush.</source>
<translation>module_tilt_deg non cambia nulla su {0} edifici, ad esempio {1}: non hanno falde piane utili, e su una pendenza misurata i moduli sono complanari.</translation>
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
<source>near {name}</source>
<translation>presso {name}</translation>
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
<source>observed_rates.kwp has no effect, since observed_rates.plants is given.</source>
<translation>observed_rates.kwp non ha effetto, perché è indicato observed_rates.plants.</translation>
</message>
<message>
<source>of the form {0}</source>
<translation>della forma {0}</translation>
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
<source>only behind a building's own connection; unconfirmed, 2026</source>
<translation>solo a valle dell'allaccio dell'edificio; non confermato, 2026</translation>
</message>
<message>
<source>open to new plants until 31 December 2027, or 5 GW if sooner (secondary sources, December 2026)</source>
<translation>aperto ai nuovi impianti fino al 31 dicembre 2027, o fino a 5 GW se raggiunti prima (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>or height field</source>
<translation>o campo altezze</translation>
</message>
<message>
<source>other homes, 36 % in 2026 and 30 % from 2027 (secondary sources, December 2026)</source>
<translation>altre abitazioni, 36 % nel 2026 e 30 % dal 2027 (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>over {amount}</source>
<translation>oltre {amount}</translation>
</message>
<message>
<source>over {share}</source>
<translation>oltre il {share}</translation>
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
<source>policy.city_plants.building_ids names the building {0}, which has no free, usable roof.</source>
<translation>policy.city_plants.building_ids nomina l'edificio {0}, che non ha un tetto libero e utilizzabile.</translation>
</message>
<message>
<source>policy.city_plants.building_ids names the building {0}, which is excluded.</source>
<translation>policy.city_plants.building_ids nomina l'edificio {0}, che è escluso.</translation>
</message>
<message>
<source>policy.city_plants.building_ids names the building {0}, which is not in the study.</source>
<translation>policy.city_plants.building_ids nomina l'edificio {0}, che non è nello studio.</translation>
</message>
<message>
<source>policy.city_plants.building_ids names the building {0}, which is planned only for {1}.</source>
<translation>policy.city_plants.building_ids nomina l'edificio {0}, che è previsto solo per il {1}.</translation>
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
<source>policy.grant_sections names {0}, which is no section_id of the study.</source>
<translation>policy.grant_sections nomina {0}, che non è un section_id dello studio.</translation>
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
<source>prices.wholesale is read as {0}, far above prices.retail. Give it per kWh.</source>
<translation>prices.wholesale è letto come {0}, molto sopra prices.retail. Indicalo per kWh.</translation>
</message>
<message>
<source>production_kwh and demand_kwh must be lists of one length, with no number missing or below 0.</source>
<translation>production_kwh e demand_kwh devono essere elenchi della stessa lunghezza, senza numeri mancanti o minori di 0.</translation>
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
<source>pv.cost_per_kwp is read as {0} and prices.retail as {1}, which hardly go together. Give the cost of a kWp and the price of a kWh, in one currency, with a decimal point and no separator.</source>
<translation>pv.cost_per_kwp è letto come {0} e prices.retail come {1}, che difficilmente vanno insieme. Indica il costo di un kWp e il prezzo di un kWh, in una sola valuta, con il punto decimale e senza separatori.</translation>
</message>
<message>
<source>pv.cost_trend is experience, so pv.world_capacity_gw needs two dates or more, and may not fall.</source>
<translation>pv.cost_trend è experience, quindi pv.world_capacity_gw richiede almeno due date, e non può diminuire.</translation>
</message>
<message>
<source>rates of the first, second and fourth schemes from secondary sources, December 2026; those of the first and fifth are unconfirmed, and the third is given the mean rate of 2011, since a year has the tariff of its first day</source>
<translation>tariffe del primo, secondo e quarto conto da fonti secondarie, dicembre 2026; quelle del primo e del quinto non sono confermate, e al terzo è data la tariffa media del 2011, perché un anno ha la tariffa del suo primo giorno</translation>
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
<source>shared energy (CACER), for 20 years, by size of plant, fixed in nominal money (secondary sources, December 2026)</source>
<translation>energia condivisa (CACER), per 20 anni, per taglia di impianto, fissa in moneta nominale (fonti secondarie, dicembre 2026)</translation>
</message>
<message>
<source>shared energy saves part of the supply price and none of the tax; unconfirmed, 2026</source>
<translation>l'energia condivisa fa risparmiare parte del prezzo di fornitura e nulla dell'imposta; non confermato, 2026</translation>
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
<source>site.countries: {0} is no folder.</source>
<translation>site.countries: {0} non è una cartella.</translation>
</message>
<message>
<source>site.timezone: {0} is no time zone.</source>
<translation>site.timezone: {0} non è un fuso orario.</translation>
</message>
<message>
<source>sky must be perez or isotropic, albedo from 0 to 1, and the position in degrees.</source>
<translation>sky deve essere perez o isotropic, albedo da 0 a 1, e la posizione in gradi.</translation>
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
<source>supply within a building (EnWG 42b, 2024). Sharing over the grid (42c, from June 2026) pays all grid charges and levies, and is left out</source>
<translation>fornitura all'interno di un edificio (EnWG 42b, 2024). La condivisione tramite la rete (42c, da giugno 2026) paga tutti gli oneri di rete e i prelievi, ed è esclusa</translation>
</message>
<message>
<source>sweep changes one setting at a time. morris and sobol also move them together, and take longer. compare only says how often each scenario wins.</source>
<translation>sweep cambia un parametro alla volta. morris e sobol li muovono anche insieme, e richiedono più tempo. compare dice solo quanto spesso vince ogni scenario.</translation>
</message>
<message>
<source>t CO₂ a year</source>
<translation>t di CO₂ all'anno</translation>
</message>
<message>
<source>text in quotes</source>
<translation>un testo tra virgolette</translation>
</message>
<message>
<source>that decree's 20 % of 2026; that it is the rate for a block is unconfirmed</source>
<translation>il 20 % di quel decreto per il 2026; non è confermato che sia l'aliquota per un condominio</translation>
</message>
<message>
<source>the 0.7 % of Turin's potential that was built in 2018 (Schiera et al. 2019), read as households</source>
<translation>lo 0,7 % del potenziale di Torino installato nel 2018 (Schiera et al. 2019), inteso come famiglie</translation>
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
<source>the Conto Energia, for plants that stand; rates for 1 to 3 kW from secondary sources, those of the first, third and fifth schemes unconfirmed</source>
<translation>il Conto Energia, per gli impianti esistenti; tariffe da 1 a 3 kW da fonti secondarie, quelle del primo, terzo e quinto Conto non confermate</translation>
</message>
<message>
<source>the Feed-in Tariff closed on 31 March 2019, at 3.79 p/kWh; 41 p in 2010 (Green Business Watch, 2019); the years between are unconfirmed</source>
<translation>la Feed-in Tariff è stata chiusa il 31 marzo 2019, a 3,79 p/kWh; 41 p nel 2010 (Green Business Watch, 2019); gli anni intermedi non sono confermati</translation>
</message>
<message>
<source>the PVGIS typical year</source>
<translation>l'anno tipo di PVGIS</translation>
</message>
<message>
<source>the air temperature</source>
<translation>temperatura dell'aria</translation>
</message>
<message>
<source>the areas</source>
<translation>aree</translation>
</message>
<message>
<source>the boundaries</source>
<translation>confini</translation>
</message>
<message>
<source>the buildings</source>
<translation>edifici</translation>
</message>
<message>
<source>the canopy</source>
<translation>modello delle chiome</translation>
</message>
<message>
<source>the case study of Ramshani et al. 2020</source>
<translation>il caso di studio di Ramshani et al. 2020</translation>
</message>
<message>
<source>the census</source>
<translation>censimento</translation>
</message>
<message>
<source>the defaults</source>
<translation>valori predefiniti</translation>
</message>
<message>
<source>the diffuse irradiance</source>
<translation>irraggiamento diffuso</translation>
</message>
<message>
<source>the direct irradiance</source>
<translation>irraggiamento diretto</translation>
</message>
<message>
<source>the excluded zones</source>
<translation>zone escluse</translation>
</message>
<message>
<source>the existing plants</source>
<translation>impianti esistenti</translation>
</message>
<message>
<source>the global irradiance</source>
<translation>irraggiamento globale</translation>
</message>
<message>
<source>the grid as storage under the first four schemes (Palmer et al. 2015)</source>
<translation>la rete come accumulo nei primi quattro Conti Energia (Palmer et al. 2015)</translation>
</message>
<message>
<source>the index of its points is wrong</source>
<translation>l'indice dei suoi punti è sbagliato</translation>
</message>
<message>
<source>the map</source>
<translation>mappa</translation>
</message>
<message>
<source>the market value of solar power, 4.508 ct/kWh in 2025 (the transmission operators, as reported)</source>
<translation>il valore di mercato dell'energia solare, 4,508 ct/kWh nel 2025 (i gestori della trasmissione, come riportato)</translation>
</message>
<message>
<source>the middle of 1,300 to 1,600 EUR for 4 to 6 kWp, free of VAT (a price guide, 2025-26); its floor is assumed</source>
<translation>il valore centrale tra 1.300 e 1.600 EUR per 4-6 kWp, esente IVA (una guida ai prezzi, 2025-26); il suo minimo è ipotizzato</translation>
</message>
<message>
<source>the nodes</source>
<translation>nodi</translation>
</message>
<message>
<source>the picture</source>
<translation>immagine</translation>
</message>
<message>
<source>the plants</source>
<translation>impianti</translation>
</message>
<message>
<source>the records after its points are missing</source>
<translation>mancano i record dopo i suoi punti</translation>
</message>
<message>
<source>the regulated base tariff from August 2026, 0.2001 EUR/kWh (CRE, as reported)</source>
<translation>la tariffa base regolata da agosto 2026, 0,2001 EUR/kWh (CRE, come riportato)</translation>
</message>
<message>
<source>the same guide of 2025-26 from 5 to 20 kWp; other sizes unconfirmed</source>
<translation>la stessa guida del 2025-26 da 5 a 20 kWp; altre taglie non confermate</translation>
</message>
<message>
<source>the same guide of 2026 up to 9 kWp; larger plants unconfirmed</source>
<translation>la stessa guida del 2026 fino a 9 kWp; impianti più grandi non confermati</translation>
</message>
<message>
<source>the sample of households in Ramshani et al. 2020</source>
<translation>il campione di famiglie di Ramshani et al. 2020</translation>
</message>
<message>
<source>the scenario's decision model does not read it, or a table of prices takes its place.</source>
<translation>il modello decisionale dello scenario non lo legge, o una tabella di prezzi lo sostituisce.</translation>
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
<source>the table</source>
<translation>tabella</translation>
</message>
<message>
<source>the terrain</source>
<translation>terreno</translation>
</message>
<message>
<source>the transformers</source>
<translation>trasformatori</translation>
</message>
<message>
<source>the wind speed</source>
<translation>velocità del vento</translation>
</message>
<message>
<source>the {description}</source>
<translation>questo tetto, {description}</translation>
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
<source>true or false</source>
<translation>true o false</translation>
</message>
<message>
<source>tuned likewise</source>
<translation>tarato allo stesso modo</translation>
</message>
<message>
<source>tuned likewise, as is that of the market price; the paper has price trends, but does not print them</source>
<translation>tarato allo stesso modo, come quello del prezzo di mercato; l'articolo ha andamenti dei prezzi, ma non li riporta</translation>
</message>
<message>
<source>tuned to the NPV that Palmer et al. 2015 give for 2012; its growth from Palmer et al. 2015</source>
<translation>tarato sul VAN che Palmer et al. 2015 danno per il 2012; la sua crescita da Palmer et al. 2015</translation>
</message>
<message>
<source>tuned to the two curves of Schiera et al. 2019, who do not state it</source>
<translation>tarato sulle due curve di Schiera et al. 2019, che non lo indicano</translation>
</message>
<message>
<source>unconfirmed, 2026</source>
<translation>non confermato, 2026</translation>
</message>
<message>
<source>unconfirmed, 2026, in the hours of sun</source>
<translation>non confermato, 2026, nelle ore di sole</translation>
</message>
<message>
<source>unconfirmed, 2026; APPA found 1,670 EUR at 4.7 kWp in 2022, and prices have fallen since</source>
<translation>non confermato, 2026; APPA ha rilevato 1.670 EUR a 4,7 kWp nel 2022, e da allora i prezzi sono scesi</translation>
</message>
<message>
<source>unconfirmed, 2026; after small-scale certificates of about 260 AUD, which shrink by a fifth of that each year and end with 2030 (secondary sources, 2026)</source>
<translation>non confermato, 2026; al netto di certificati per piccoli impianti di circa 260 AUD, che calano di un quinto di tale valore ogni anno e terminano con il 2030 (fonti secondarie, 2026)</translation>
</message>
<message>
<source>unconfirmed, 2026; supply, energy tax and VAT</source>
<translation>non confermato, 2026; fornitura, imposta sull'energia e IVA</translation>
</message>
<message>
<source>unconfirmed, 2026; the energy term with its taxes</source>
<translation>non confermato, 2026; la quota energia con le sue imposte</translation>
</message>
<message>
<source>unconfirmed, 2026; what suppliers credit for a surplus (Royal Decree 244/2019)</source>
<translation>non confermato, 2026; quanto i fornitori accreditano per un'eccedenza (Regio decreto 244/2019)</translation>
</message>
<message>
<source>under 1</source>
<translation>meno di 1</translation>
</message>
<message>
<source>under {amount}</source>
<translation>meno di {amount}</translation>
</message>
<message>
<source>under {share}</source>
<translation>meno del {share}</translation>
</message>
<message>
<source>weighted_utility.regions names {0}, which is no section_id of the study.</source>
<translation>weighted_utility.regions nomina {0}, che non è un section_id dello studio.</translation>
</message>
<message>
<source>wind speed</source>
<translation>velocità del vento</translation>
</message>
<message>
<source>within 1 % in {0}</source>
<translation>entro l'1 % a {0}</translation>
</message>
<message>
<source>within 1 % in {0} and {1}</source>
<translation>entro l'1 % a {0} e {1}</translation>
</message>
<message>
<source>x {0} to {1}, y {2} to {3}</source>
<translation>x da {0} a {1}, y da {2} a {3}</translation>
</message>
<message>
<source>x {0} to {1}, y {2} to {3} in {4}</source>
<translation>x da {0} a {1}, y da {2} a {3} in {4}</translation>
</message>
<message>
<source>year</source>
<translation>anno</translation>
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
<source>{0} % higher in {1}</source>
<translation>più alto del {0} % a {1}</translation>
</message>
<message>
<source>{0} % higher in {1} and {2}</source>
<translation>più alto del {0} % a {1} e {2}</translation>
</message>
<message>
<source>{0} % lower in {1}</source>
<translation>più basso del {0} % a {1}</translation>
</message>
<message>
<source>{0} % lower in {1} and {2}</source>
<translation>più basso del {0} % a {1} e {2}</translation>
</message>
<message>
<source>{0} (at line {1}, column {2})</source>
<translation>{0} (alla riga {1}, colonna {2})</translation>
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
<source>{0} adds up to {1} kWh/m² a year, but only {2} to {3} is possible at {4}.</source>
<translation>{0} somma a {1} kWh/m² all'anno, ma a {4} è possibile solo da {2} a {3}.</translation>
</message>
<message>
<source>{0} and more</source>
<translation>{0} e altri</translation>
</message>
<message>
<source>{0} and {1}</source>
<translation>{0} e {1}</translation>
</message>
<message>
<source>{0} and {1} can be joined in several ways ({2}).</source>
<translation>{0} e {1} si possono unire in più modi ({2}).</translation>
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
<source>{0} and {1} have no section codes in common.</source>
<translation>{0} e {1} non hanno codici di sezione in comune.</translation>
</message>
<message>
<source>{0} and {1} more</source>
<translation>{0} e altri {1}</translation>
</message>
<message>
<source>{0} answered with something else, or broke off.</source>
<translation>{0} ha risposto con qualcos'altro, o si è interrotto.</translation>
</message>
<message>
<source>{0} answered with something else.</source>
<translation>{0} ha risposto con qualcos'altro.</translation>
</message>
<message>
<source>{0} answered with status {1} (attempts: {2}).</source>
<translation>{0} ha risposto con lo stato {1} (tentativi: {2}).</translation>
</message>
<message>
<source>{0} answered with status {1}.</source>
<translation>{0} ha risposto con lo stato {1}.</translation>
</message>
<message>
<source>{0} answered: "{1}".</source>
<translation>{0} ha risposto: "{1}".</translation>
</message>
<message>
<source>{0} are from the field {1}, for {2} buildings.</source>
<translation>{0}: dal campo {1}, per {2} edifici.</translation>
</message>
<message>
<source>{0} areas have more plants than dwellings. They are taken to have grown since the count.</source>
<translation>{0} aree hanno più impianti che abitazioni. Si assume che siano cresciute dopo il conteggio.</translation>
</message>
<message>
<source>{0} buildings have no household and no known use. Their kind is taken as {1} (households.unknown_use_kind).</source>
<translation>{0} edifici non hanno famiglie né un uso noto. Il loro tipo è considerato {1} (households.unknown_use_kind).</translation>
</message>
<message>
<source>{0} buildings have no transformer in {1}, and count with none.</source>
<translation>{0} edifici non hanno un trasformatore in {1}, e non contano con nessuno.</translation>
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
<source>{0} cannot be read ({1}).</source>
<translation>{0} non si può leggere ({1}).</translation>
</message>
<message>
<source>{0} cannot be read as GeoParquet ({1}).</source>
<translation>{0} non si può leggere come GeoParquet ({1}).</translation>
</message>
<message>
<source>{0} cannot be read as OpenStreetMap data ({1}).</source>
<translation>{0} non si può leggere come dati OpenStreetMap ({1}).</translation>
</message>
<message>
<source>{0} cannot be read as a GeoTIFF: {1}.</source>
<translation>{0} non si può leggere come GeoTIFF: {1}.</translation>
</message>
<message>
<source>{0} cannot be read as a census grid of this place: {1}.</source>
<translation>{0} non si può leggere come griglia di censimento di questo luogo: {1}.</translation>
</message>
<message>
<source>{0} cannot be read as a raster: {1}.</source>
<translation>{0} non si può leggere come raster: {1}.</translation>
</message>
<message>
<source>{0} cannot be read as the {1}: {2}.</source>
<translation>{0} non si può leggere ({1}): {2}.</translation>
</message>
<message>
<source>{0} cannot be read: {1}.</source>
<translation>{0} non si può leggere: {1}.</translation>
</message>
<message>
<source>{0} cannot be unpacked ({1}).</source>
<translation>{0} non si può decomprimere ({1}).</translation>
</message>
<message>
<source>{0} cannot be unpacked: it is cut short, damaged or has a password.</source>
<translation>{0} non si può decomprimere: è troncato, danneggiato o protetto da password.</translation>
</message>
<message>
<source>{0} cannot be written ({1}).</source>
<translation>{0} non si può scrivere ({1}).</translation>
</message>
<message>
<source>{0} cannot be written: {1}.</source>
<translation>{0} non si può scrivere: {1}.</translation>
</message>
<message>
<source>{0} cannot be {1}.</source>
<translation>{0} non può essere {1}.</translation>
</message>
<message>
<source>{0} cannot have {1}.</source>
<translation>{0} non può avere {1}.</translation>
</message>
<message>
<source>{0} cannot hold a scenario.</source>
<translation>{0} non può contenere uno scenario.</translation>
</message>
<message>
<source>{0} cannot hold a study, which is a GeoPackage.</source>
<translation>{0} non può contenere uno studio, che è un GeoPackage.</translation>
</message>
<message>
<source>{0} cannot hold a web page.</source>
<translation>{0} non può contenere una pagina web.</translation>
</message>
<message>
<source>{0} cannot hold the graph.</source>
<translation>{0} non può contenere il grafo.</translation>
</message>
<message>
<source>{0} cannot hold the irradiation, which is a GeoTIFF.</source>
<translation>{0} non può contenere l'irradiazione, che è un GeoTIFF.</translation>
</message>
<message>
<source>{0} cannot hold the {1}.</source>
<translation>{0} non può contenere questo risultato ({1}).</translation>
</message>
<message>
<source>{0} cannot name {1}, which does not act on a run.</source>
<translation>{0} non può nominare {1}, che non agisce sulla simulazione.</translation>
</message>
<message>
<source>{0} cannot name {1}, which must be the same in every run.</source>
<translation>{0} non può nominare {1}, che deve essere uguale in ogni replica.</translation>
</message>
<message>
<source>{0} cannot serve {1} at {2}.</source>
<translation>{0} non può fornire {1} per {2}.</translation>
</message>
<message>
<source>{0} cannot take a new scenario called “{1}”.</source>
<translation>{0} non può accogliere un nuovo scenario chiamato “{1}”.</translation>
</message>
<message>
<source>{0} comes to {1} kWh a household and year, which is no home's demand.</source>
<translation>{0} dà {1} kWh per famiglia all'anno, che non è la domanda di un'abitazione.</translation>
</message>
<message>
<source>{0} consumers name a building that is not in the study, and are left out.</source>
<translation>{0} utenze indicano un edificio che non è nello studio, e sono escluse.</translation>
</message>
<message>
<source>{0} could not be reached or broke off: {1} (attempts: {2}).</source>
<translation>{0} non è raggiungibile o si è interrotto: {1} (tentativi: {2}).</translation>
</message>
<message>
<source>{0} counts dwellings but no households: {1} of them are taken as lived in (census.occupied_share), and never more than there are residents.</source>
<translation>{0} conta le abitazioni ma non le famiglie: il {1} è considerato occupato (census.occupied_share), e mai più dei residenti.</translation>
</message>
<message>
<source>{0} counts no households in the sections where the footprints are.</source>
<translation>{0} non conta famiglie nelle sezioni in cui si trovano le sagome.</translation>
</message>
<message>
<source>{0} counts no households: every section is empty or 0.</source>
<translation>{0} non conta alcuna famiglia: ogni sezione è vuota o 0.</translation>
</message>
<message>
<source>{0} counts only some sizes of household. The others are fitted to its residents.</source>
<translation>{0} conta solo alcune dimensioni di famiglia. Le altre sono stimate dai residenti.</translation>
</message>
<message>
<source>{0} covers less than a year, or too few of its days.</source>
<translation>{0} copre meno di un anno, o troppo pochi dei suoi giorni.</translation>
</message>
<message>
<source>{0} covers less than a year: all its rows have the same time.</source>
<translation>{0} copre meno di un anno: tutte le sue righe hanno lo stesso orario.</translation>
</message>
<message>
<source>{0} covers less than a year: it has no {1} for month {2}.</source>
<translation>{0} copre meno di un anno: manca {1} per il mese {2}.</translation>
</message>
<message>
<source>{0} covers less than a year: {1} of 365 days.</source>
<translation>{0} copre meno di un anno: {1} giorni su 365.</translation>
</message>
<message>
<source>{0} covers {1} of a year's hours.</source>
<translation>{0} copre solo una parte delle ore dell'anno ({1}).</translation>
</message>
<message>
<source>{0} covers {1} of a year.</source>
<translation>{0} copre solo una parte dell'anno ({1}).</translation>
</message>
<message>
<source>{0} covers {1} of the households, and is scaled up to all of them.</source>
<translation>{0} copre il {1} delle famiglie, ed è riportato a tutte.</translation>
</message>
<message>
<source>{0} defines XML entities, which can swell without limit.</source>
<translation>{0} definisce entità XML, che possono espandersi senza limite.</translation>
</message>
<message>
<source>{0} did not answer with {1}, but with a web page or a broken reply.</source>
<translation>{0} non ha risposto con {1}, ma con una pagina web o una risposta danneggiata.</translation>
</message>
<message>
<source>{0} did not answer within {1} s (attempts: {2}).</source>
<translation>{0} non ha risposto entro {1} s (tentativi: {2}).</translation>
</message>
<message>
<source>{0} does not describe {1} as a flat north-up grid in a known CRS.</source>
<translation>{0} non descrive {1} come una griglia piana orientata a nord in un SR noto.</translation>
</message>
<message>
<source>{0} does not exist.</source>
<translation>{0} non esiste.</translation>
</message>
<message>
<source>{0} does not overlap the buildings.</source>
<translation>{0} non si sovrappone agli edifici.</translation>
</message>
<message>
<source>{0} does not say where it was fitted. It is calibrated only if that was this district.</source>
<translation>{0} non indica dove è stato calibrato. Vale come calibrato solo se si trattava di questo quartiere.</translation>
</message>
<message>
<source>{0} does not say where the plants stand, so {1} are put on likely roofs. The totals hold, but the maps do not show real plants. A register would place them.</source>
<translation>{0} non dice dove si trovano gli impianti, quindi {1} sono posti su tetti probabili. I totali valgono, ma le mappe non mostrano impianti reali. Un registro li collocherebbe.</translation>
</message>
<message>
<source>{0} does not start with a CityJSON header, which holds the scale and the CRS of its coordinates.</source>
<translation>{0} non inizia con un'intestazione CityJSON, che contiene la scala e il SR delle sue coordinate.</translation>
</message>
<message>
<source>{0} does not state the unit of its heights. Its CRS is in feet, so they are taken to be too. If they are metres, set buildings.height_unit=m.</source>
<translation>{0} non indica l'unità delle altezze. Il suo SR è in piedi, quindi si assume lo siano anch'esse. Se sono metri, imposta buildings.height_unit=m.</translation>
</message>
<message>
<source>{0} does not state the unit of its heights. Its CRS is in {1}, so they are taken to be too. If they are metres, set elevation.height_unit=m.</source>
<translation>{0} non indica l'unità delle quote. Il suo SR è in {1}, quindi si assume lo stesso per le quote. Se sono metri, impostare elevation.height_unit=m.</translation>
</message>
<message>
<source>{0} ends in {1}. The model adds {2} up to the start, in {3}.</source>
<translation>{0} finisce nel {1}. Il modello aggiunge {2} fino all'inizio, nel {3}.</translation>
</message>
<message>
<source>{0} excludes no building: none lies at least half within its zones.</source>
<translation>{0} non esclude alcun edificio: nessuno ricade almeno per metà nelle sue zone.</translation>
</message>
<message>
<source>{0} falls in {1}.</source>
<translation>{0} diminuisce nel {1}.</translation>
</message>
<message>
<source>{0} features of {1} were fetched from {2} as the {3}.</source>
<translation>{0} elementi di {1} sono stati scaricati da {2} come {3}.</translation>
</message>
<message>
<source>{0} gives every group a share of 0.</source>
<translation>{0} assegna a ogni gruppo una quota di 0.</translation>
</message>
<message>
<source>{0} gives no dwellings for {1} of {2} areas. They are guessed from the plants, so the forecast cannot tell when those areas run out of roofs. Fill in a column dwellings.</source>
<translation>{0} non dà le abitazioni di {1} aree su {2}. Sono stimate dagli impianti, quindi la previsione non sa quando quelle aree esauriscono i tetti. Compila una colonna dwellings.</translation>
</message>
<message>
<source>{0} gives no houses for {1} areas: {2} of dwellings are taken as such.</source>
<translation>{0} non dà le case di {1} aree: si considera tale il {2} delle abitazioni.</translation>
</message>
<message>
<source>{0} gives tenure as a share, but no households to take it of. Tenure is left out.</source>
<translation>{0} dà il titolo di godimento come quota, ma non le famiglie a cui applicarla. Il titolo di godimento è ignorato.</translation>
</message>
<message>
<source>{0} gives where the transformers stand, not what they feed, so each building counts with the nearest. In a real grid that was wrong for about one customer in five: the areas from the grid operator are better.</source>
<translation>{0} indica dove si trovano i trasformatori, non che cosa alimentano, quindi ogni edificio conta con il più vicino. In una rete reale ciò era sbagliato per circa un cliente su cinque: sono meglio le aree del gestore di rete.</translation>
</message>
<message>
<source>{0} gives {1} households in the study area, over the limit of {2}.</source>
<translation>{0} dà {1} famiglie nell'area di studio, oltre il limite di {2}.</translation>
</message>
<message>
<source>{0} has a building or other object that is too large to read.</source>
<translation>{0} ha un edificio o un altro oggetto troppo grande da leggere.</translation>
</message>
<message>
<source>{0} has a document type declaration (DOCTYPE), which CityGML never has and which is not safe to read.</source>
<translation>{0} ha una dichiarazione del tipo di documento (DOCTYPE), che CityGML non ha mai e che non è sicuro leggere.</translation>
</message>
<message>
<source>{0} has a key with over {1} parts.</source>
<translation>{0} ha una chiave con più di {1} parti.</translation>
</message>
<message>
<source>{0} has a line of over {1} cells, and is no table.</source>
<translation>{0} ha una riga di oltre {1} celle, e non è una tabella.</translation>
</message>
<message>
<source>{0} has a mean price of {1}.</source>
<translation>{0} ha un prezzo medio di {1}.</translation>
</message>
<message>
<source>{0} has a month more than once.</source>
<translation>{0} ha lo stesso mese più di una volta.</translation>
</message>
<message>
<source>{0} has a password or an unusual compression.</source>
<translation>{0} ha una password o una compressione insolita.</translation>
</message>
<message>
<source>{0} has a polygon whose coordinates are not numbers in threes, at line {1}.</source>
<translation>{0} ha un poligono le cui coordinate non sono terne di numeri, alla riga {1}.</translation>
</message>
<message>
<source>{0} has a quotation mark that is never closed.</source>
<translation>{0} ha delle virgolette che non vengono mai chiuse.</translation>
</message>
<message>
<source>{0} has a rate or share outside 0 to 1.</source>
<translation>{0} ha un tasso o una quota fuori dall'intervallo da 0 a 1.</translation>
</message>
<message>
<source>{0} has a row every {1} minutes.</source>
<translation>{0} ha una riga ogni {1} minuti.</translation>
</message>
<message>
<source>{0} has a row for homes, whose demand is that of their households.</source>
<translation>{0} ha una riga per le abitazioni, la cui domanda è quella delle loro famiglie.</translation>
</message>
<message>
<source>{0} has about as many households ({1}) as residents ({2}). If both count people, name the right fields with census.households_field and census.population_field.</source>
<translation>{0} ha circa tante famiglie ({1}) quanti residenti ({2}). Se entrambi contano persone, indica i campi giusti con census.households_field e census.population_field.</translation>
</message>
<message>
<source>{0} has air temperatures above 50 °C.</source>
<translation>{0} ha temperature dell'aria superiori a 50 °C.</translation>
</message>
<message>
<source>{0} has an empty or repeated code.</source>
<translation>{0} ha un codice vuoto o ripetuto.</translation>
</message>
<message>
<source>{0} has both '{1}' and '{2}', with different values.</source>
<translation>{0} ha sia '{1}' sia '{2}', con valori diversi.</translation>
</message>
<message>
<source>{0} has both adopters and installed_kwp. The fit uses adopters.</source>
<translation>{0} ha sia adopters sia installed_kwp. La calibrazione usa adopters.</translation>
</message>
<message>
<source>{0} has cells of exactly {1}, unlike the heights around them; they count as gaps.</source>
<translation>{0} ha celle di esattamente {1}, diverse dalle quote intorno; contano come lacune.</translation>
</message>
<message>
<source>{0} has cells of {1} m. Over 2 m, roof shapes are unreliable, and so are their tilts and potentials; a DSM of 1 m or finer is best.</source>
<translation>{0} ha celle di {1} m. Oltre i 2 m le forme dei tetti non sono affidabili, né lo sono inclinazioni e potenziali; è preferibile un DSM di 1 m o più fine.</translation>
</message>
<message>
<source>{0} has far more houses than dwellings.</source>
<translation>{0} ha molte più case che abitazioni.</translation>
</message>
<message>
<source>{0} has global irradiance far above that of the sun, so its unit is not W/m².</source>
<translation>{0} ha un irraggiamento globale molto superiore a quello del sole, quindi la sua unità non è W/m².</translation>
</message>
<message>
<source>{0} has heights around the buildings but none on them, as bare terrain has.</source>
<translation>{0} ha quote intorno agli edifici ma nessuna sopra, come il terreno nudo.</translation>
</message>
<message>
<source>{0} has hours but no dates.</source>
<translation>{0} ha le ore ma non le date.</translation>
</message>
<message>
<source>{0} has line ends of an old Mac, which hide its features.</source>
<translation>{0} ha i fine riga dei vecchi Mac, che ne nascondono gli elementi.</translation>
</message>
<message>
<source>{0} has many points outside the extent that its header states: it is damaged, or its header is out of date.</source>
<translation>{0} ha molti punti fuori dall'estensione indicata nella sua intestazione: è danneggiato, o l'intestazione non è aggiornata.</translation>
</message>
<message>
<source>{0} has more diffuse than global irradiance.</source>
<translation>{0} ha più irraggiamento diffuso che globale.</translation>
</message>
<message>
<source>{0} has more diffuse than global irradiation in month {1}.</source>
<translation>{0} ha più irradiazione diffusa che globale nel mese {1}.</translation>
</message>
<message>
<source>{0} has more households ({1}) than residents ({2}).</source>
<translation>{0} ha più famiglie ({1}) che residenti ({2}).</translation>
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
<source>{0} has no band of heights.</source>
<translation>{0} non ha una banda di quote.</translation>
</message>
<message>
<source>{0} has no building with an outline to draw.</source>
<translation>{0} non ha edifici con un perimetro da disegnare.</translation>
</message>
<message>
<source>{0} has no building with households or a usable roof.</source>
<translation>{0} non ha edifici con famiglie o con un tetto utilizzabile.</translation>
</message>
<message>
<source>{0} has no cell within {1}.</source>
<translation>{0} non ha celle entro {1}.</translation>
</message>
<message>
<source>{0} has no column new, so each row is taken as one plant.</source>
<translation>{0} non ha la colonna new, quindi ogni riga è considerata un impianto.</translation>
</message>
<message>
<source>{0} has no column new.</source>
<translation>{0} non ha la colonna new.</translation>
</message>
<message>
<source>{0} has no column of prices: {1}.</source>
<translation>{0} non ha una colonna di prezzi: {1}.</translation>
</message>
<message>
<source>{0} has no column of times.</source>
<translation>{0} non ha una colonna di orari.</translation>
</message>
<message>
<source>{0} has no column {1}.</source>
<translation>{0} non ha la colonna {1}.</translation>
</message>
<message>
<source>{0} has no columns latitude and longitude.</source>
<translation>{0} non ha le colonne latitude e longitude.</translation>
</message>
<message>
<source>{0} has no count that is known by its name, so only those of {1} are used.</source>
<translation>{0} non ha conteggi riconoscibili dal nome, quindi si usano solo quelli di {1}.</translation>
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
<source>{0} has no export, so exported power is taken to earn a third of the retail price.</source>
<translation>{0} non ha export, quindi si assume che l'energia immessa renda un terzo del prezzo al dettaglio.</translation>
</message>
<message>
<source>{0} has no feature within {1}.</source>
<translation>{0} non ha elementi entro {1}.</translation>
</message>
<message>
<source>{0} has no features of {1} within {2}.</source>
<translation>{0} non ha elementi di {1} entro {2}.</translation>
</message>
<message>
<source>{0} has no features of {1}.</source>
<translation>{0} non ha elementi di {1}.</translation>
</message>
<message>
<source>{0} has no features with a geometry.</source>
<translation>{0} non ha elementi con una geometria.</translation>
</message>
<message>
<source>{0} has no field node_id, so its nodes are numbered from 1 in their order.</source>
<translation>{0} non ha il campo node_id, quindi i suoi nodi sono numerati da 1 nel loro ordine.</translation>
</message>
<message>
<source>{0} has no field rating_kva.</source>
<translation>{0} non ha il campo rating_kva.</translation>
</message>
<message>
<source>{0} has no field {1}.</source>
<translation>{0} non ha il campo {1}.</translation>
</message>
<message>
<source>{0} has no figure for any of the areas.</source>
<translation>{0} non ha dati per nessuna delle aree.</translation>
</message>
<message>
<source>{0} has no figure for the study's sections.</source>
<translation>{0} non ha dati per le sezioni dello studio.</translation>
</message>
<message>
<source>{0} has no figures under adopters or installed_kwp.</source>
<translation>{0} non ha valori in adopters né in installed_kwp.</translation>
</message>
<message>
<source>{0} has no figures under {1}.</source>
<translation>{0} non ha valori in {1}.</translation>
</message>
<message>
<source>{0} has no geometry, and no column of grid cells' codes (it has {1}).</source>
<translation>{0} non ha geometria, né una colonna di codici di celle (ha {1}).</translation>
</message>
<message>
<source>{0} has no geometry.</source>
<translation>{0} non ha geometria.</translation>
</message>
<message>
<source>{0} has no global horizontal irradiance.</source>
<translation>{0} non ha l'irraggiamento globale orizzontale.</translation>
</message>
<message>
<source>{0} has no global horizontal irradiance: every value is missing.</source>
<translation>{0} non ha l'irraggiamento globale orizzontale: mancano tutti i valori.</translation>
</message>
<message>
<source>{0} has no height in {1}.</source>
<translation>{0} non ha altezze in {1}.</translation>
</message>
<message>
<source>{0} has no heights at the buildings: its cells there are empty, or beyond any height on Earth.</source>
<translation>{0} non ha quote sugli edifici: lì le sue celle sono vuote, o oltre ogni quota terrestre.</translation>
</message>
<message>
<source>{0} has no heights in the middle of the buildings.</source>
<translation>{0} non ha quote al centro degli edifici.</translation>
</message>
<message>
<source>{0} has no household count that is known by its name.</source>
<translation>{0} non ha un conteggio delle famiglie riconoscibile dal nome.</translation>
</message>
<message>
<source>{0} has no household count, and no numeric field.</source>
<translation>{0} non ha un conteggio delle famiglie, né campi numerici.</translation>
</message>
<message>
<source>{0} has no households in its buildings.</source>
<translation>{0} non ha famiglie nei suoi edifici.</translation>
</message>
<message>
<source>{0} has no layer `{1}`.</source>
<translation>{0} non ha il layer `{1}`.</translation>
</message>
<message>
<source>{0} has no layer {1}.</source>
<translation>{0} non ha il layer {1}.</translation>
</message>
<message>
<source>{0} has no light at all on {1} of its days; they were left so.</source>
<translation>{0} non ha alcuna luce in {1} dei suoi giorni; sono stati lasciati così.</translation>
</message>
<message>
<source>{0} has no monthly global irradiation.</source>
<translation>{0} non ha l'irradiazione globale mensile.</translation>
</message>
<message>
<source>{0} has no node with a location.</source>
<translation>{0} non ha nodi con una posizione.</translation>
</message>
<message>
<source>{0} has no outline of a building.</source>
<translation>{0} non ha il perimetro di alcun edificio.</translation>
</message>
<message>
<source>{0} has no plant in the study area, so the study goes on as if no register were given.</source>
<translation>{0} non ha impianti nell'area di studio, quindi lo studio prosegue come senza registro.</translation>
</message>
<message>
<source>{0} has no plant up to {1}.</source>
<translation>{0} non ha impianti fino al {1}.</translation>
</message>
<message>
<source>{0} has no points classed as ground, so it gives no terrain.</source>
<translation>{0} non ha punti classificati come suolo, quindi non fornisce il terreno.</translation>
</message>
<message>
<source>{0} has no points.</source>
<translation>{0} non ha punti.</translation>
</message>
<message>
<source>{0} has no polygon on the Earth.</source>
<translation>{0} non ha poligoni sulla Terra.</translation>
</message>
<message>
<source>{0} has no polygons.</source>
<translation>{0} non ha poligoni.</translation>
</message>
<message>
<source>{0} has no readings of what is used, only {1}.</source>
<translation>{0} non ha letture dei consumi, solo {1}.</translation>
</message>
<message>
<source>{0} has no readings of what is used.</source>
<translation>{0} non ha letture dei consumi.</translation>
</message>
<message>
<source>{0} has no readings.</source>
<translation>{0} non ha letture.</translation>
</message>
<message>
<source>{0} has no roof planes for {1} buildings; theirs are found in the DSM.</source>
<translation>{0} non ha falde per {1} edifici; le loro sono ricavate dal DSM.</translation>
</message>
<message>
<source>{0} has no rows of data.</source>
<translation>{0} non ha righe di dati.</translation>
</message>
<message>
<source>{0} has no scenario {1}.</source>
<translation>{0} non ha lo scenario {1}.</translation>
</message>
<message>
<source>{0} has no solar plant that runs on a roof: {1}.</source>
<translation>{0} non ha impianti solari attivi su un tetto: {1}.</translation>
</message>
<message>
<source>{0} has no sunshine: its irradiance is always zero.</source>
<translation>{0} non ha sole: il suo irraggiamento è sempre zero.</translation>
</message>
<message>
<source>{0} has no usable [level]: {1}.</source>
<translation>{0} non ha un [level] utilizzabile: {1}.</translation>
</message>
<message>
<source>{0} has no usable range.</source>
<translation>{0} non ha un intervallo utilizzabile.</translation>
</message>
<message>
<source>{0} has no wind speed, so {1} m/s is assumed.</source>
<translation>{0} non ha la velocità del vento, quindi si assume {1} m/s.</translation>
</message>
<message>
<source>{0} has no zones here, so no building is excluded.</source>
<translation>{0} non ha zone qui, quindi nessun edificio è escluso.</translation>
</message>
<message>
<source>{0} has no {1} for {2}.</source>
<translation>{0} non ha {1} per {2}.</translation>
</message>
<message>
<source>{0} has only global irradiance; its direct and diffuse parts were estimated.</source>
<translation>{0} ha solo l'irradianza globale; le componenti diretta e diffusa sono state stimate.</translation>
</message>
<message>
<source>{0} has only {1} features.</source>
<translation>{0} ha solo elementi di tipo {1}.</translation>
</message>
<message>
<source>{0} has over {1} categories.</source>
<translation>{0} ha più di {1} categorie.</translation>
</message>
<message>
<source>{0} has over {1} cells here.</source>
<translation>{0} ha qui più di {1} celle.</translation>
</message>
<message>
<source>{0} has roofs of its own, so the field {1} is not used.</source>
<translation>{0} ha tetti propri, quindi il campo {1} non è usato.</translation>
</message>
<message>
<source>{0} has several columns that may be of one home: {1}.</source>
<translation>{0} ha più colonne che potrebbero essere della stessa abitazione: {1}.</translation>
</message>
<message>
<source>{0} has several columns that may be the price: {1}.</source>
<translation>{0} ha più colonne che potrebbero essere il prezzo: {1}.</translation>
</message>
<message>
<source>{0} has several different rows for {1} {2}.</source>
<translation>{0} ha più righe diverse per {1} {2}.</translation>
</message>
<message>
<source>{0} has several fields that may be a plant's date of building: {1}.</source>
<translation>{0} ha più campi che potrebbero essere la data di costruzione di un impianto: {1}.</translation>
</message>
<message>
<source>{0} has several fields that may be a plant's power: {1}.</source>
<translation>{0} ha più campi che potrebbero essere la potenza di un impianto: {1}.</translation>
</message>
<message>
<source>{0} has several figures for {1}.</source>
<translation>{0} ha più valori per il {1}.</translation>
</message>
<message>
<source>{0} has several layers: {1}.</source>
<translation>{0} ha più layer: {1}.</translation>
</message>
<message>
<source>{0} has several readings for the same time.</source>
<translation>{0} ha più letture per lo stesso orario.</translation>
</message>
<message>
<source>{0} has several rows for one area and category, which would count twice.</source>
<translation>{0} ha più righe per la stessa area e categoria, che verrebbero contate due volte.</translation>
</message>
<message>
<source>{0} has several rows for one area and year, such as {1}. They are added up.</source>
<translation>{0} ha più righe per una stessa area e anno, ad esempio {1}. Sono sommate.</translation>
</message>
<message>
<source>{0} has several rows for the area {1}.</source>
<translation>{0} ha più righe per l'area {1}.</translation>
</message>
<message>
<source>{0} has several rows for {1}.</source>
<translation>{0} ha più righe per {1}.</translation>
</message>
<message>
<source>{0} has the compression of before 2011.</source>
<translation>{0} usa la compressione anteriore al 2011.</translation>
</message>
<message>
<source>{0} has the sections of {1}, and {2} the counts of {3}.</source>
<translation>{0} ha le sezioni di {1}, e {2} i conteggi di {3}.</translation>
</message>
<message>
<source>{0} has the settings with which {1} simulated it.</source>
<translation>{0} ha i parametri con cui è stato simulato in {1}.</translation>
</message>
<message>
<source>{0} has the unknown key {1}.</source>
<translation>{0} ha la chiave sconosciuta {1}.</translation>
</message>
<message>
<source>{0} has times of day but no column date.</source>
<translation>{0} ha gli orari ma non la colonna date.</translation>
</message>
<message>
<source>{0} has under {1} diaries for {2}, so those days vary too little.</source>
<translation>{0} ha meno di {1} diari per {2}, quindi quei giorni variano troppo poco.</translation>
</message>
<message>
<source>{0} has {1} appliances.</source>
<translation>{0} ha {1} elettrodomestici.</translation>
</message>
<message>
<source>{0} has {1} buildings but no roofs: only outlines, walls or points.</source>
<translation>{0} ha {1} edifici ma nessun tetto: solo perimetri, pareti o punti.</translation>
</message>
<message>
<source>{0} has {1} buildings that are only points. They are left out.</source>
<translation>{0} ha {1} edifici che sono solo punti. Sono esclusi.</translation>
</message>
<message>
<source>{0} has {1} buildings, and the limit for a year of exchange is {2}.</source>
<translation>{0} ha {1} edifici, e il limite per un anno di scambio è {2}.</translation>
</message>
<message>
<source>{0} has {1} buildings, but not the places of their corners.</source>
<translation>{0} ha {1} edifici, ma non le posizioni dei loro vertici.</translation>
</message>
<message>
<source>{0} has {1} cells around the buildings, and the limit for a download is {2}.</source>
<translation>{0} ha {1} celle intorno agli edifici, e il limite per uno scaricamento è {2}.</translation>
</message>
<message>
<source>{0} has {1} cells around the buildings, and the limit is {2}.</source>
<translation>{0} ha {1} celle intorno agli edifici, e il limite è {2}.</translation>
</message>
<message>
<source>{0} has {1} features of {2} or more, and the limit is {3}.</source>
<translation>{0} ha almeno {1} elementi di {2}, e il limite è {3}.</translation>
</message>
<message>
<source>{0} has {1} features that are no buildings, such as parks. They are left out.</source>
<translation>{0} ha {1} elementi che non sono edifici, come i parchi. Sono esclusi.</translation>
</message>
<message>
<source>{0} has {1} features, and the limit is {2} or {3} MB.</source>
<translation>{0} ha {1} elementi, e il limite è {2} o {3} MB.</translation>
</message>
<message>
<source>{0} has {1} features, and the limit is {2}.</source>
<translation>{0} ha {1} elementi, e il limite è {2}.</translation>
</message>
<message>
<source>{0} has {1} households in sections without an outline. They are left out.</source>
<translation>{0} ha {1} famiglie in sezioni senza contorno. Sono escluse.</translation>
</message>
<message>
<source>{0} has {1} kinds of consumer.</source>
<translation>{0} ha {1} tipi di utenza.</translation>
</message>
<message>
<source>{0} has {1} layers; {2} is read as the {3}.</source>
<translation>{0} ha {1} layer; {2} è letto come {3}.</translation>
</message>
<message>
<source>{0} has {1} matches, and the first is taken: {2}. For another, add its region or give its code as the place: {3}.</source>
<translation>{0} ha {1} corrispondenze, e si prende la prima: {2}. Per un'altra, aggiungi la sua regione o indica il suo codice come luogo: {3}.</translation>
</message>
<message>
<source>{0} has {1} meters for one kind.</source>
<translation>{0} ha {1} contatori per un solo tipo.</translation>
</message>
<message>
<source>{0} has {1} new plants, after {2} the year before. If its records are incomplete, the forecast is too low: let it end with {3} (--until).</source>
<translation>Il {0} ha {1} nuovi impianti, dopo {2} dell'anno prima. Se i suoi dati sono incompleti, la previsione è troppo bassa: falla finire con il {3} (--until).</translation>
</message>
<message>
<source>{0} has {1} nodes, and the limit is {2}.</source>
<translation>{0} ha {1} nodi, e il limite è {2}.</translation>
</message>
<message>
<source>{0} has {1} rows and no dates.</source>
<translation>{0} ha {1} righe e nessuna data.</translation>
</message>
<message>
<source>{0} has {1} social groups.</source>
<translation>{0} ha {1} gruppi sociali.</translation>
</message>
<message>
<source>{0} has {1} time stamps that repeat with other values.</source>
<translation>{0} ha {1} orari che si ripetono con valori diversi.</translation>
</message>
<message>
<source>{0} holds PVGIS irradiance on a tilted or tracking plane.</source>
<translation>{0} contiene l'irraggiamento di PVGIS su un piano inclinato o a inseguimento.</translation>
</message>
<message>
<source>{0} holds XML that no spreadsheet writes, and that could fill the memory.</source>
<translation>{0} contiene XML che nessun foglio di calcolo scrive, e che potrebbe riempire la memoria.</translation>
</message>
<message>
<source>{0} holds layers that are not a study, and they would be lost.</source>
<translation>{0} contiene layer che non sono uno studio, e andrebbero persi.</translation>
</message>
<message>
<source>{0} holds more than a town (over {1} buildings).</source>
<translation>{0} contiene più di un comune (oltre {1} edifici).</translation>
</message>
<message>
<source>{0} holds more than a town ({1} buildings).</source>
<translation>{0} contiene più di un comune ({1} edifici).</translation>
</message>
<message>
<source>{0} holds more than a town ({1}).</source>
<translation>{0} contiene più di un comune ({1}).</translation>
</message>
<message>
<source>{0} holds more than the limit of {1} MB.</source>
<translation>{0} supera il limite di {1} MB.</translation>
</message>
<message>
<source>{0} holds no raster or point cloud.</source>
<translation>{0} non contiene raster né nuvole di punti.</translation>
</message>
<message>
<source>{0} holds no shapefile or other layer.</source>
<translation>{0} non contiene shapefile né altri layer.</translation>
</message>
<message>
<source>{0} holds no table.</source>
<translation>{0} non contiene tabelle.</translation>
</message>
<message>
<source>{0} holds only a part of the answer, since the server cut it off: "{1}".</source>
<translation>{0} contiene solo una parte della risposta, perché il server l'ha interrotta: "{1}".</translation>
</message>
<message>
<source>{0} holds over {1} tables.</source>
<translation>{0} contiene più di {1} tabelle.</translation>
</message>
<message>
<source>{0} holds several tables: {1}.</source>
<translation>{0} contiene più tabelle: {1}.</translation>
</message>
<message>
<source>{0} holds the weather of {1} places.</source>
<translation>{0} contiene il meteo di {1} luoghi.</translation>
</message>
<message>
<source>{0} holds what a plant gives ({1}).</source>
<translation>{0} contiene la produzione di un impianto ({1}).</translation>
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
<source>{0} is a census of another place: its sections do not overlap the footprints.</source>
<translation>{0} è il censimento di un altro luogo: le sue sezioni non si sovrappongono alle sagome.</translation>
</message>
<message>
<source>{0} is a census table without its polygons.</source>
<translation>{0} è una tabella di censimento senza i suoi poligoni.</translation>
</message>
<message>
<source>{0} is a city model with no buildings.</source>
<translation>{0} è un modello urbano senza edifici.</translation>
</message>
<message>
<source>{0} is a city model, which cannot be filtered.</source>
<translation>{0} è un modello urbano, che non si può filtrare.</translation>
</message>
<message>
<source>{0} is a city model: {1} roof faces of {2} buildings are used as they are. Shade is from {3}.</source>
<translation>{0} è un modello urbano: {1} falde di {2} edifici sono usate così come sono. Le ombre vengono da: {3}.</translation>
</message>
<message>
<source>{0} is a folder.</source>
<translation>{0} è una cartella.</translation>
</message>
<message>
<source>{0} is a grid: {1} cells of {2} m are read.</source>
<translation>{0} è una griglia: sono lette {1} celle di {2} m.</translation>
</message>
<message>
<source>{0} is a picture: its cells hold colours, not heights.</source>
<translation>{0} è un'immagine: le sue celle contengono colori, non quote.</translation>
</message>
<message>
<source>{0} is a point cloud online.</source>
<translation>{0} è una nuvola di punti online.</translation>
</message>
<message>
<source>{0} is a point cloud, and the canopy must be a raster of tree heights.</source>
<translation>{0} è una nuvola di punti, e le chiome devono essere un raster di altezze degli alberi.</translation>
</message>
<message>
<source>{0} is a whole country, too large for a study.</source>
<translation>{0} è un intero paese, troppo grande per uno studio.</translation>
</message>
<message>
<source>{0} is also an input, and would be overwritten.</source>
<translation>{0} è anche un dato in ingresso, e verrebbe sovrascritto.</translation>
</message>
<message>
<source>{0} is an EPW file that is cut short or has incomplete rows.</source>
<translation>{0} è un file EPW troncato o con righe incomplete.</translation>
</message>
<message>
<source>{0} is an old (.xls) or password-protected Excel file.</source>
<translation>{0} è un file Excel vecchio (.xls) o protetto da password.</translation>
</message>
<message>
<source>{0} is damaged or cut short: it is not valid {1}.</source>
<translation>{0} è danneggiato o troncato: non è {1} valido.</translation>
</message>
<message>
<source>{0} is damaged or cut short: {1}.</source>
<translation>{0} è danneggiato o troncato: {1}.</translation>
</message>
<message>
<source>{0} is empty.</source>
<translation>{0} è vuoto.</translation>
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
<source>{0} is for {1}, in the other hemisphere from the site ({2}), so its seasons are reversed.</source>
<translation>{0} si riferisce a {1}, nell'emisfero opposto a quello del sito ({2}), quindi le sue stagioni sono invertite.</translation>
</message>
<message>
<source>{0} is given twice.</source>
<translation>{0} è indicato due volte.</translation>
</message>
<message>
<source>{0} is locked by another program.</source>
<translation>{0} è bloccato da un altro programma.</translation>
</message>
<message>
<source>{0} is missing: every row of {1} needs it.</source>
<translation>Manca {0}: serve in ogni riga di {1}.</translation>
</message>
<message>
<source>{0} is not a LAS or LAZ file, whatever its name.</source>
<translation>{0} non è un file LAS o LAZ, nonostante il nome.</translation>
</message>
<message>
<source>{0} is not a Sunspread study, or is damaged.</source>
<translation>{0} non è uno studio di Sunspread, o è danneggiato.</translation>
</message>
<message>
<source>{0} is not a command.</source>
<translation>{0} non è un comando.</translation>
</message>
<message>
<source>{0} is not a demo's file, and would be overwritten.</source>
<translation>{0} non è un file della demo, e verrebbe sovrascritto.</translation>
</message>
<message>
<source>{0} is not a setting with its value.</source>
<translation>{0} non è un parametro con il suo valore.</translation>
</message>
<message>
<source>{0} is not a setting.</source>
<translation>{0} non è un parametro.</translation>
</message>
<message>
<source>{0} is not a text file.</source>
<translation>{0} non è un file di testo.</translation>
</message>
<message>
<source>{0} is not a web address.</source>
<translation>{0} non è un indirizzo web.</translation>
</message>
<message>
<source>{0} is not a whole PVGIS JSON file.</source>
<translation>{0} non è un file JSON di PVGIS completo.</translation>
</message>
<message>
<source>{0} is not a whole archive: it is damaged or cut short.</source>
<translation>{0} non è un archivio completo: è danneggiato o troncato.</translation>
</message>
<message>
<source>{0} is not a whole zip archive.</source>
<translation>{0} non è un archivio zip completo.</translation>
</message>
<message>
<source>{0} is not an Excel workbook that can be read.</source>
<translation>{0} non è una cartella di lavoro Excel leggibile.</translation>
</message>
<message>
<source>{0} is not georeferenced.</source>
<translation>{0} non è georeferenziato.</translation>
</message>
<message>
<source>{0} is not valid TOML: {1}.</source>
<translation>{0} non è TOML valido: {1}.</translation>
</message>
<message>
<source>{0} is not whole, valid CityJSON: {1}.</source>
<translation>{0} non è CityJSON completo e valido: {1}.</translation>
</message>
<message>
<source>{0} is not whole, valid XML: {1}.</source>
<translation>{0} non è XML completo e valido: {1}.</translation>
</message>
<message>
<source>{0} is of a home with solar power, and tells only what it took from the grid ({1}). Its demand by day is larger. Give a home without solar power, or add a column consumption (kWh).</source>
<translation>{0} è di un'abitazione con impianto solare, e dice solo quanto ha prelevato dalla rete ({1}). La sua domanda diurna è maggiore. Fornisci un'abitazione senza impianto, o aggiungi una colonna consumption (kWh).</translation>
</message>
<message>
<source>{0} is open in another program, or locked by one.</source>
<translation>{0} è aperto in un altro programma, o bloccato da uno di essi.</translation>
</message>
<message>
<source>{0} is packed in a way that cannot be read.</source>
<translation>{0} è compresso in un modo che non si può leggere.</translation>
</message>
<message>
<source>{0} is past the limit of {1} cells for a table.</source>
<translation>{0} supera il limite di {1} celle per una tabella.</translation>
</message>
<message>
<source>{0} is read as {1}.</source>
<translation>{0} è letto come {1}.</translation>
</message>
<message>
<source>{0} is read-only.</source>
<translation>{0} è di sola lettura.</translation>
</message>
<message>
<source>{0} is scaled from {1} households to {2}.</source>
<translation>{0} è riscalato da {1} a {2} famiglie.</translation>
</message>
<message>
<source>{0} is sunniest when it is winter at {1}: it seems to be from the other hemisphere.</source>
<translation>{0} è più soleggiato quando a {1} è inverno: sembra dell'altro emisfero.</translation>
</message>
<message>
<source>{0} is taken to be complete up to the end of {1}.</source>
<translation>{0} è considerato completo fino alla fine del {1}.</translation>
</message>
<message>
<source>{0} is too large for a single CityJSON document: the limits are {1} MB and {2} vertices.</source>
<translation>{0} è troppo grande per un singolo documento CityJSON: i limiti sono {1} MB e {2} vertici.</translation>
</message>
<message>
<source>{0} is too large for one study.</source>
<translation>{0} è troppo grande per un solo studio.</translation>
</message>
<message>
<source>{0} is too large to fetch: the limit is {1} km².</source>
<translation>{0} è troppo grande da scaricare: il limite è {1} km².</translation>
</message>
<message>
<source>{0} is too large to read, or is no table.</source>
<translation>{0} è troppo grande da leggere, o non è una tabella.</translation>
</message>
<message>
<source>{0} is {1} MB, past the limit of {2} MB for a text file or table.</source>
<translation>{0} occupa {1} MB, oltre il limite di {2} MB per un file di testo o una tabella.</translation>
</message>
<message>
<source>{0} lacks its {1} file.</source>
<translation>A {0} manca il suo file {1}.</translation>
</message>
<message>
<source>{0} lacks some corners of {1} buildings, as at the edge of an extract.</source>
<translation>A {0} mancano alcuni vertici di {1} edifici, come al bordo di un estratto.</translation>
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
<source>{0} lacks {1} of the areas' years. They are filled in from the years around them.</source>
<translation>A {0} mancano {1} anni delle aree. Sono ricavati dagli anni vicini.</translation>
</message>
<message>
<source>{0} lacks {1} of the areas' years. They say nothing about the rate of building, and their plants are missing from the totals. Write 0 where none was built.</source>
<translation>A {0} mancano {1} anni delle aree. Non dicono nulla sul tasso di installazione, e i loro impianti mancano dai totali. Scrivi 0 dove non si è installato nulla.</translation>
</message>
<message>
<source>{0} lacks {1} of the sections' years. Each is taken as the year before, or as 0 before a section's first.</source>
<translation>In {0} mancano {1} anni delle sezioni. Ognuno è preso uguale all'anno prima, o a 0 prima del primo anno di una sezione.</translation>
</message>
<message>
<source>{0} lacks {1} prices, which are filled in from the years around them.</source>
<translation>A {0} mancano {1} prezzi, che sono ricavati dagli anni vicini.</translation>
</message>
<message>
<source>{0} lacks {1} years of areas that build little. They are taken as years without plants.</source>
<translation>A {0} mancano {1} anni di aree che installano poco. Sono considerati anni senza impianti.</translation>
</message>
<message>
<source>{0} lacks {1}.</source>
<translation>In {0} manca {1}.</translation>
</message>
<message>
<source>{0} lies at {1}, beyond the reach of {2}.</source>
<translation>{0} si trova a {1}, fuori dalla portata di {2}.</translation>
</message>
<message>
<source>{0} lies at {1}, which is no inhabited place.</source>
<translation>{0} si trova a {1}, che non è un luogo abitato.</translation>
</message>
<message>
<source>{0} lies at {1}, which is not on Earth.</source>
<translation>{0} si trova a {1}, che non è sulla Terra.</translation>
</message>
<message>
<source>{0} looks like a hillshade or a grey picture: its cells run from dark to bright within 0 to 255, and are not heights.</source>
<translation>{0} sembra un'ombreggiatura o un'immagine in grigio: le sue celle vanno da scuro a chiaro tra 0 e 255, e non sono quote.</translation>
</message>
<message>
<source>{0} looks like bare terrain (a DTM) or a hillshade, not a surface model: {1} of the buildings sampled do not stand above the ground.</source>
<translation>{0} sembra terreno nudo (un DTM) o un'ombreggiatura, non un modello di superficie: {1} degli edifici campionati non emergono dal suolo.</translation>
</message>
<message>
<source>{0} makes the typical building {1} m tall.</source>
<translation>{0} rende l'edificio tipico alto {1} m.</translation>
</message>
<message>
<source>{0} makes the typical building {1} m tall. If its heights are not in metres, name their unit with elevation.height_unit.</source>
<translation>Secondo {0} l'edificio tipico è alto {1} m. Se le quote non sono in metri, indica la loro unità con elevation.height_unit.</translation>
</message>
<message>
<source>{0} makes the typical tree {1} m tall.</source>
<translation>{0} rende l'albero tipico alto {1} m.</translation>
</message>
<message>
<source>{0} missing hours are filled from the same hour of the days around.</source>
<translation>{0} ore mancanti sono riempite con la stessa ora dei giorni vicini.</translation>
</message>
<message>
<source>{0} mixes dates with the day first ('{1}') and the month first ('{2}').</source>
<translation>{0} mescola date che iniziano con il giorno ('{1}') e con il mese ('{2}').</translation>
</message>
<message>
<source>{0} mixes {1}.</source>
<translation>{0} mescola {1}.</translation>
</message>
<message>
<source>{0} must be a list of tables: write each under [[{1}]].</source>
<translation>{0} deve essere un elenco di tabelle: scrivi ciascuna sotto [[{1}]].</translation>
</message>
<message>
<source>{0} must be from 0 to 1, not {1}.</source>
<translation>{0} deve essere da 0 a 1, non {1}.</translation>
</message>
<message>
<source>{0} must be {1}, not {2}.</source>
<translation>{0} deve essere {1}, non {2}.</translation>
</message>
<message>
<source>{0} must hold {1} hours or {2} quarter-hours, with none missing.</source>
<translation>{0} deve contenere {1} ore o {2} quarti d'ora, senza valori mancanti.</translation>
</message>
<message>
<source>{0} names areas that the table of areas lacks, which are left out: {1}.</source>
<translation>{0} nomina aree che mancano nella tabella delle aree, e che sono escluse: {1}.</translation>
</message>
<message>
<source>{0} names no area.</source>
<translation>{0} non nomina alcuna area.</translation>
</message>
<message>
<source>{0} names no unit of irradiation, and was read as {1}. To be sure, head the column ghi_kwh_m2, ghi_kwh_m2_day or ghi_w_m2.</source>
<translation>{0} non indica l'unità dell'irraggiamento, ed è stato letto in {1}. Per sicurezza, intestare la colonna ghi_kwh_m2, ghi_kwh_m2_day o ghi_w_m2.</translation>
</message>
<message>
<source>{0} names no unit, and its mean of {1} may be per MWh, in cents, or per kWh.</source>
<translation>{0} non indica l'unità, e la sua media di {1} può essere per MWh, in centesimi o per kWh.</translation>
</message>
<message>
<source>{0} names no unit, so each reading is taken as the kWh of its interval. If they are mean powers, put kW or W in their heading.</source>
<translation>{0} non indica un'unità, quindi ogni lettura è considerata i kWh del suo intervallo. Se sono potenze medie, metti kW o W nell'intestazione.</translation>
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
<source>{0} names {1} twice.</source>
<translation>{0} nomina {1} due volte.</translation>
</message>
<message>
<source>{0} needs a reading at least every hour: every 15, 30 or 60 minutes, or more often.</source>
<translation>{0} deve avere almeno una lettura all'ora: ogni 15, 30 o 60 minuti, o più spesso.</translation>
</message>
<message>
<source>{0} needs the name of a layer.</source>
<translation>{0} richiede il nome di un layer.</translation>
</message>
<message>
<source>{0} needs the totals at the end of two or more years, such as { 2020 = 35, 2025 = 90 }.</source>
<translation>{0} richiede i totali alla fine di due o più anni, ad esempio { 2020 = 35, 2025 = 90 }.</translation>
</message>
<message>
<source>{0} needs two years before the start, in {1}.</source>
<translation>{0} richiede due anni prima dell'inizio, che è nel {1}.</translation>
</message>
<message>
<source>{0} needs {1} cells around the buildings, and the limit is {2}.</source>
<translation>{0} richiede {1} celle intorno agli edifici, e il limite è {2}.</translation>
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
<source>{0} not recognized as a supported file format</source>
<translation>il formato di {0} non è riconosciuto</translation>
</message>
<message>
<source>{0} not recognized as being in a supported file format</source>
<translation>il formato di {0} non è riconosciuto</translation>
</message>
<message>
<source>{0} not_in_dsm (the DSM shows only ground there, as for a building newer than the survey)</source>
<translation>{0} not_in_dsm (lì il DSM mostra solo il suolo, come per un edificio più recente del rilievo)</translation>
</message>
<message>
<source>{0} of the blocks of unknown use are given a shop (households.shop_share).</source>
<translation>A {0} dei condomini di uso ignoto è assegnato un negozio (households.shop_share).</translation>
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
<source>{0} of the {1} plants of {2} have no position, and are left out. Registers often withhold that of small plants, so the study may start with too few.</source>
<translation>{0} dei {1} impianti di {2} non hanno posizione, e sono esclusi. I registri spesso omettono quella dei piccoli impianti, quindi lo studio può partire con troppo pochi.</translation>
</message>
<message>
<source>{0} on buildings without households</source>
<translation>{0} su edifici senza famiglie</translation>
</message>
<message>
<source>{0} only ever rises, like a meter's register.</source>
<translation>{0} cresce sempre, come il totalizzatore di un contatore.</translation>
</message>
<message>
<source>{0} only ever rises, so it is read as a meter's register.</source>
<translation>{0} cresce sempre, quindi è letto come il totalizzatore di un contatore.</translation>
</message>
<message>
<source>{0} or {1}</source>
<translation>{0} o {1}</translation>
</message>
<message>
<source>{0} outside the DSM (outside_dsm)</source>
<translation>{0} fuori dal DSM (outside_dsm)</translation>
</message>
<message>
<source>{0} over {1} m from any footprint</source>
<translation>{0} a più di {1} m da ogni sagoma</translation>
</message>
<message>
<source>{0} plants of {1} are too large for the nearest roof, such as that of {2}. They are cut to fit it, and {3} kWp are left out. Check their power and position.</source>
<translation>{0} impianti di {1} sono troppo grandi per il tetto più vicino, ad esempio quello di {2}. Sono ridotti a misura, e {3} kWp sono esclusi. Controllane potenza e posizione.</translation>
</message>
<message>
<source>{0} plants of {1} have no year of building. Give it in a field named year.</source>
<translation>{0} impianti di {1} non hanno l'anno di installazione. Indicalo in un campo di nome year.</translation>
</message>
<message>
<source>{0} plants of {1}, with {2} kWp, share a point with more than one roof can carry, as at the centre of a postcode.</source>
<translation>{0} impianti di {1}, per {2} kWp, si trovano in uno stesso punto con più potenza di quanta ne regga un tetto, come al centro di un CAP.</translation>
</message>
<message>
<source>{0} producing buildings have no households. Only households' demand is modelled, so all their production counts as surplus.</source>
<translation>{0} edifici produttori non hanno famiglie. Si modella solo la domanda delle famiglie, quindi tutta la loro produzione conta come eccedenza.</translation>
</message>
<message>
<source>{0} puts its station at latitude {1}, longitude {2}, which is not on Earth.</source>
<translation>{0} colloca la sua stazione a latitudine {1}, longitudine {2}, che non è sulla Terra.</translation>
</message>
<message>
<source>{0} puts trees on all the streets and roofs, as heights above the sea would.</source>
<translation>{0} mette alberi su tutte le strade e i tetti, come farebbero delle quote sul mare.</translation>
</message>
<message>
<source>{0} reaches {1}, but the study has room for {2}.</source>
<translation>{0} arriva a {1}, ma nello studio c'è posto per {2}.</translation>
</message>
<message>
<source>{0} reaches {1}, which is more than the study's roofs could hold.</source>
<translation>{0} arriva a {1}, più di quanto i tetti dello studio possano ospitare.</translation>
</message>
<message>
<source>{0} reads 0 at night and most around noon, like a solar plant's output.</source>
<translation>{0} segna 0 di notte e il massimo verso mezzogiorno, come la produzione di un impianto fotovoltaico.</translation>
</message>
<message>
<source>{0} reads 0 on most days.</source>
<translation>{0} segna 0 nella maggior parte dei giorni.</translation>
</message>
<message>
<source>{0} repeats {1} sections with the same code and counts. Each is taken as one section in several parts, and counted once.</source>
<translation>{0} ripete {1} sezioni con lo stesso codice e gli stessi conteggi. Ognuna è considerata una sola sezione in più parti, e contata una volta.</translation>
</message>
<message>
<source>{0} reports an error: "{1}".</source>
<translation>{0} segnala un errore: "{1}".</translation>
</message>
<message>
<source>{0} rests on another local history than {1}, so their difference is not a policy's. Simulate them together, with the same observed_rates.plants or observed_rates.kwp.</source>
<translation>{0} poggia su una storia locale diversa da {1}, quindi la loro differenza non è quella di una politica. Simulali insieme, con gli stessi observed_rates.plants o observed_rates.kwp.</translation>
</message>
<message>
<source>{0} runs to {1}, so the calibrated scenario starts in {2}.</source>
<translation>{0} arriva al {1}, quindi lo scenario calibrato inizia nel {2}.</translation>
</message>
<message>
<source>{0} says nothing of its kinds: its columns are {1}.</source>
<translation>{0} non dice nulla dei suoi tipi: le sue colonne sono {1}.</translation>
</message>
<message>
<source>{0} sections have a population but no household count: {1} people to a household are assumed (households.mean_members).</source>
<translation>{0} sezioni hanno la popolazione ma non il numero di famiglie: si assumono {1} persone per famiglia (households.mean_members).</translation>
</message>
<message>
<source>{0} sections of {1} lie on top of others, such as {2} on {3}, so their households would count twice.</source>
<translation>{0} sezioni di {1} si sovrappongono ad altre, ad esempio {2} a {3}, quindi le loro famiglie conterebbero due volte.</translation>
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
<source>{0} sends its reply too slowly (attempts: {1}).</source>
<translation>{0} invia la risposta troppo lentamente (tentativi: {1}).</translation>
</message>
<message>
<source>{0} sends more than the limit of {1} MB.</source>
<translation>{0} invia più del limite di {1} MB.</translation>
</message>
<message>
<source>{0} sent a broken GeoTIFF.</source>
<translation>{0} ha inviato un GeoTIFF danneggiato.</translation>
</message>
<message>
<source>{0} sent another area than the one asked for.</source>
<translation>{0} ha inviato un'area diversa da quella richiesta.</translation>
</message>
<message>
<source>{0} sent features that cannot be read.</source>
<translation>{0} ha inviato elementi che non si possono leggere.</translation>
</message>
<message>
<source>{0} sent only {1} features at a time of {2}.</source>
<translation>{0} ha inviato solo {1} elementi alla volta di {2}.</translation>
</message>
<message>
<source>{0} sent only {1} of its {2} features of {3}.</source>
<translation>{0} ha inviato solo {1} dei {2} elementi di {3}.</translation>
</message>
<message>
<source>{0} spreads over {1}, and no standing building lies within {2} km of its middle.</source>
<translation>{0} si estende su {1}, e nessun edificio esistente si trova entro {2} km dal suo centro.</translation>
</message>
<message>
<source>{0} states no CRS that is known.</source>
<translation>{0} non indica un SR noto.</translation>
</message>
<message>
<source>{0} states no CRS, and its coordinates could be degrees or metres.</source>
<translation>{0} non indica un SR, e le sue coordinate potrebbero essere gradi o metri.</translation>
</message>
<message>
<source>{0} states no CRS, and its extent ({1}) does not meet that of the footprints ({2}).</source>
<translation>{0} non indica un SR, e la sua estensione ({1}) non incontra quella delle sagome ({2}).</translation>
</message>
<message>
<source>{0} states no CRS.</source>
<translation>{0} non indica un SR.</translation>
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
<source>{0} states no known CRS for {1}.</source>
<translation>{0} non indica un SR noto per {1}.</translation>
</message>
<message>
<source>{0} transformers of {1} have no position, and are left out.</source>
<translation>{0} trasformatori di {1} non hanno posizione, e sono esclusi.</translation>
</message>
<message>
<source>{0} transformers of {1} have no rating, so their chance of overload is unknown.</source>
<translation>{0} trasformatori di {1} non hanno potenza nominale, quindi la loro probabilità di sovraccarico è ignota.</translation>
</message>
<message>
<source>{0} uncalibrated: the figures compare scenarios, and are no forecast.</source>
<translation>{0} senza calibrazione: i valori confrontano scenari, e non sono una previsione.</translation>
</message>
<message>
<source>{0} unpacks to more than the limit of {1} MB for a table.</source>
<translation>{0}, decompresso, supera il limite di {1} MB per una tabella.</translation>
</message>
<message>
<source>{0} unpacks to over {1} times its size, which no real table does.</source>
<translation>{0}, decompresso, supera di {1} volte la sua dimensione, cosa che nessuna tabella reale fa.</translation>
</message>
<message>
<source>{0} was calibrated before. Its best values stay, and its samples are dropped.</source>
<translation>{0} era già stato calibrato. I suoi valori migliori restano, e i suoi campioni sono scartati.</translation>
</message>
<message>
<source>{0} was fitted to another district, around latitude {1} and longitude {2}. Its fitted values are used, but here it is uncalibrated. Calibrate it on this district's adoption.</source>
<translation>{0} è stato calibrato su un altro quartiere, intorno a latitudine {1} e longitudine {2}. Si usano i suoi valori stimati, ma qui non è calibrato. Calibralo sull'adozione di questo quartiere.</translation>
</message>
<message>
<source>{0} was fitted to another district, around latitude {1} and longitude {2}. Its history is left out, so here it is uncalibrated. Calibrate it on this district's adoption.</source>
<translation>{0} è stato calibrato su un altro quartiere, intorno a latitudine {1} e longitudine {2}. La sua serie storica è esclusa, quindi qui non è calibrato. Calibralo sull'adozione di questo quartiere.</translation>
</message>
<message>
<source>{0} was fixed at {1} when `{2}` ran on {3}, so it cannot change here.</source>
<translation>{0} è stato fissato a {1} quando `{2}` è stato eseguito su {3}, quindi qui non può cambiare.</translation>
</message>
<message>
<source>{0} was saved by a newer Sunspread (scenario format {1}; this release reads up to {2}).</source>
<translation>{0} è stato salvato da un Sunspread più recente (formato di scenario {1}; questa versione legge fino al {2}).</translation>
</message>
<message>
<source>{0} was saved by a newer Sunspread (study format {1}; this release reads up to {2}).</source>
<translation>{0} è stato salvato da un Sunspread più recente (formato di studio {1}; questa versione legge fino al {2}).</translation>
</message>
<message>
<source>{0} whose {1} is {2}</source>
<translation>{0} con {1} uguale a {2}</translation>
</message>
<message>
<source>{0} withholds some counts with a code such as {1}: read as blank.</source>
<translation>{0} oscura alcuni conteggi con un codice come {1}: letti come vuoti.</translation>
</message>
<message>
<source>{0} without a date</source>
<translation>{0} senza data</translation>
</message>
<message>
<source>{0} without an outline (no_geometry)</source>
<translation>{0} senza contorno (no_geometry)</translation>
</message>
<message>
<source>{0} would unpack from {1} MB to {2} MB or more, which is past the limit for a packed file.</source>
<translation>{0}, decompresso, passerebbe da {1} MB a {2} MB o più, oltre il limite per un file compresso.</translation>
</message>
<message>
<source>{0} would unpack to over {1} times its size, which no real data does.</source>
<translation>{0}, decompresso, supererebbe di {1} volte la sua dimensione, cosa che nessun dato reale fa.</translation>
</message>
<message>
<source>{0} {1}: no range can be guessed for it.</source>
<translation>{0} {1}: non se ne può dedurre un intervallo.</translation>
</message>
<message>
<source>{0} {1}: this setting is not a number.</source>
<translation>{0} {1}: questo parametro non è un numero.</translation>
</message>
<message>
<source>{0}, as it stood before the policy search.</source>
<translation>{0}, com'era prima della ricerca della politica.</translation>
</message>
<message>
<source>{0}, column {1}</source>
<translation>{0}, colonna {1}</translation>
</message>
<message>
<source>{0}, column {1}, row {2} of the data</source>
<translation>{0}, colonna {1}, riga {2} dei dati</translation>
</message>
<message>
<source>{0}, column {1}: '{2}' is no grid cell's code.</source>
<translation>{0}, colonna {1}: '{2}' non è il codice di una cella della griglia.</translation>
</message>
<message>
<source>{0}, column {1}: the hours are not all from 0 to 25.</source>
<translation>{0}, colonna {1}: le ore non sono tutte da 0 a 25.</translation>
</message>
<message>
<source>{0}, group {1}: members must lie from members_min to members_max.</source>
<translation>{0}, gruppo {1}: members deve essere compreso tra members_min e members_max.</translation>
</message>
<message>
<source>{0}, group {1}: one of the {2} columns must be above 0.</source>
<translation>{0}, gruppo {1}: una delle colonne {2} deve essere maggiore di 0.</translation>
</message>
<message>
<source>{0}, group {1}: {2} must be 1.</source>
<translation>{0}, gruppo {1}: {2} deve essere 1.</translation>
</message>
<message>
<source>{0}, group {1}: {2} must be at most 1.</source>
<translation>{0}, gruppo {1}: {2} deve essere al massimo 1.</translation>
</message>
<message>
<source>{0}, in {1}, with cells of {2} and heights in {3}</source>
<translation>{0}, in {1}, con celle di {2} e quote in {3}</translation>
</message>
<message>
<source>{0}, kind {1}: its shape '{2}' is neither one of ours nor a file.</source>
<translation>{0}, tipo {1}: il suo profilo (shape) '{2}' non è né predefinito né un file.</translation>
</message>
<message>
<source>{0}, kind {1}: kwh_m2 is missing.</source>
<translation>{0}, tipo {1}: manca kwh_m2.</translation>
</message>
<message>
<source>{0}, layer social_groups</source>
<translation>{0}, layer social_groups</translation>
</message>
<message>
<source>{0}, row {1} of the data, has more cells than the {2} headings.</source>
<translation>{0}, riga {1} dei dati, ha più celle delle {2} intestazioni.</translation>
</message>
<message>
<source>{0}, row {1} of the data, has no valid date and hour.</source>
<translation>{0}, riga {1} dei dati, non ha data e ora valide.</translation>
</message>
<message>
<source>{0}, so all {1} MB were fetched.</source>
<translation>{0}, quindi sono stati scaricati tutti i {1} MB.</translation>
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
<source>{0}. They are left out: give each its own position.</source>
<translation>{0}. Sono esclusi: dai a ciascuno la sua posizione.</translation>
</message>
<message>
<source>{0}.meets of {1} needs a number for each milieu, and not all may be 0.</source>
<translation>{0}.meets di {1} richiede un numero per ogni milieu, e non possono essere tutti 0.</translation>
</message>
<message>
<source>{0}.weights of {1} must be {2} numbers that sum to 1.</source>
<translation>{0}.weights di {1} deve contenere {2} numeri con somma 1.</translation>
</message>
<message>
<source>{0}.{1} is not a setting.</source>
<translation>{0}.{1} non è un parametro.</translation>
</message>
<message>
<source>{0}: '{1}' and '{2}' differ in whether they name a time zone.</source>
<translation>{0}: tra '{1}' e '{2}', solo uno indica il fuso orario.</translation>
</message>
<message>
<source>{0}: '{1}' could be {2} or {3}.</source>
<translation>{0}: '{1}' potrebbe essere {2} oppure {3}.</translation>
</message>
<message>
<source>{0}: '{1}' is no hour of a day.</source>
<translation>{0}: '{1}' non è un'ora del giorno.</translation>
</message>
<message>
<source>{0}: '{1}' is not a cycle.</source>
<translation>{0}: '{1}' non è un ciclo.</translation>
</message>
<message>
<source>{0}: '{1}' is not a date.</source>
<translation>{0}: '{1}' non è una data.</translation>
</message>
<message>
<source>{0}: '{1}' is not a month.</source>
<translation>{0}: '{1}' non è un mese.</translation>
</message>
<message>
<source>{0}: '{1}' is not a number.</source>
<translation>{0}: '{1}' non è un numero.</translation>
</message>
<message>
<source>{0}: '{1}' is not a time of day.</source>
<translation>{0}: '{1}' non è un orario.</translation>
</message>
<message>
<source>{0}: '{1}' is not a year.</source>
<translation>{0}: '{1}' non è un anno.</translation>
</message>
<message>
<source>{0}: '{1}' is not understood.</source>
<translation>{0}: '{1}' non è riconosciuto.</translation>
</message>
<message>
<source>{0}: '{1}' is out of range.</source>
<translation>{0}: '{1}' è fuori intervallo.</translation>
</message>
<message>
<source>{0}: [{1}] cannot have {2}.</source>
<translation>{0}: [{1}] non può avere {2}.</translation>
</message>
<message>
<source>{0}: about.based_on must be one of {1}, not {2}.</source>
<translation>{0}: about.based_on deve essere uno tra {1}, non {2}.</translation>
</message>
<message>
<source>{0}: by {1}, nine buildings in ten are over {2} m tall.</source>
<translation>{0}: secondo {1}, nove edifici su dieci superano i {2} m.</translation>
</message>
<message>
<source>{0}: by {1}, nine buildings in ten are over {2} m tall. Check that these are metres above the ground, not above the sea.</source>
<translation>{0}: secondo {1}, nove edifici su dieci superano i {2} m. Controlla che siano metri dal suolo, non sul livello del mare.</translation>
</message>
<message>
<source>{0}: format_version must be {1}, not {2}.</source>
<translation>{0}: format_version deve essere {1}, non {2}.</translation>
</message>
<message>
<source>{0}: give household_types, ages and educations of {1} as [first, last].</source>
<translation>{0}: indica household_types, ages ed educations di {1} come [primo, ultimo].</translation>
</message>
<message>
<source>{0}: grant_per_kwp looks like a share.</source>
<translation>{0}: grant_per_kwp sembra una quota.</translation>
</message>
<message>
<source>{0}: household {1} has a negative demand_kwh.</source>
<translation>{0}: la famiglia {1} ha un demand_kwh negativo.</translation>
</message>
<message>
<source>{0}: in '{1}' either the day or the month may come first.</source>
<translation>{0}: in '{1}' può venire prima il giorno oppure il mese.</translation>
</message>
<message>
<source>{0}: in {1}, a cost of {2} and a retail price of {3} do not go together.</source>
<translation>{0}: nel {1}, un costo di {2} e un prezzo al dettaglio di {3} non sono coerenti.</translation>
</message>
<message>
<source>{0}: in {1}, export or generation_tariff is over 20 times retail.</source>
<translation>{0}: nel {1}, export o generation_tariff è più di 20 volte retail.</translation>
</message>
<message>
<source>{0}: its CRS is in feet, so heights in {1} that name no unit are taken to be too. If they are metres, set buildings.height_unit=m.</source>
<translation>{0}: il suo SR è in piedi, quindi si assume lo stesso per le altezze in {1} senza unità. Se sono metri, impostare buildings.height_unit=m.</translation>
</message>
<message>
<source>{0}: its `{1}` is missing or damaged.</source>
<translation>{0}: il suo `{1}` manca o è danneggiato.</translation>
</message>
<message>
<source>{0}: its houses alone have more tenants than tenant_share.</source>
<translation>{0}: le sole case hanno già più inquilini di tenant_share.</translation>
</message>
<message>
<source>{0}: lon and lat of {1} areas are not degrees, so these are not on the map.</source>
<translation>{0}: lon e lat di {1} aree non sono gradi, quindi queste non sono sulla mappa.</translation>
</message>
<message>
<source>{0}: no building lies inside {1}.</source>
<translation>{0}: nessun edificio si trova dentro {1}.</translation>
</message>
<message>
<source>{0}: no value of {1} is a known use (its values: {2}).</source>
<translation>{0}: nessun valore di {1} è un uso noto (i suoi valori: {2}).</translation>
</message>
<message>
<source>{0}: nothing is read from {1}. The columns are {2}.</source>
<translation>{0}: nulla è letto da {1}. Le colonne sono {2}.</translation>
</message>
<message>
<source>{0}: sun is not a year's kWh/m² (500 to 3,000) in {1} areas, and is left out there.</source>
<translation>{0}: sun non è in kWh/m² annui (da 500 a 3.000) in {1} aree, dove è ignorato.</translation>
</message>
<message>
<source>{0}: the column {1} is not in kWp.</source>
<translation>{0}: la colonna {1} non è in kWp.</translation>
</message>
<message>
<source>{0}: the kind is empty or repeated.</source>
<translation>{0}: il tipo è vuoto o ripetuto.</translation>
</message>
<message>
<source>{0}: the layer `buildings` has an empty or repeated building_id ({1}).</source>
<translation>{0}: il layer `buildings` ha un building_id vuoto o ripetuto ({1}).</translation>
</message>
<message>
<source>{0}: the layer `{1}` has lost its column {2}.</source>
<translation>{0}: il layer `{1}` ha perso la colonna {2}.</translation>
</message>
<message>
<source>{0}: the layer {1} has no geometry.</source>
<translation>{0}: il layer {1} non ha geometria.</translation>
</message>
<message>
<source>{0}: the plane {1} of `roof_planes` has a potential, but `roofs` did not find it usable, so its shading is unknown.</source>
<translation>{0}: la falda {1} di `roof_planes` ha un potenziale, ma `roofs` non l'ha trovata utilizzabile, quindi il suo ombreggiamento non è noto.</translation>
</message>
<message>
<source>{0}: the plants from {1} on are left out, since that year is not complete.</source>
<translation>{0}: gli impianti dal {1} in poi sono esclusi, perché quell'anno non è completo.</translation>
</message>
<message>
<source>{0}: the total falls in {1}.</source>
<translation>{0}: il totale diminuisce nel {1}.</translation>
</message>
<message>
<source>{0}: the use_kind of building {1} is '{2}'.</source>
<translation>{0}: lo use_kind dell'edificio {1} è '{2}'.</translation>
</message>
<message>
<source>{0}: the value of {1} must be a number from {2} to {3}, not {4}.</source>
<translation>{0}: il valore di {1} deve essere un numero da {2} a {3}, non {4}.</translation>
</message>
<message>
<source>{0}: the values of {1} are read as metres, but look like counts of floors. If they are, name the field in buildings.floors_field too.</source>
<translation>{0}: i valori di {1} sono letti come metri, ma sembrano numeri di piani. Se lo sono, indica il campo anche in buildings.floors_field.</translation>
</message>
<message>
<source>{0}: the years from {1} on are not used, since the scenario starts then.</source>
<translation>{0}: gli anni dal {1} in poi non sono usati, perché lo scenario inizia allora.</translation>
</message>
<message>
<source>{0}: the {1} of consumer {2} is empty.</source>
<translation>{0}: il valore di {1} dell'utenza {2} è vuoto.</translation>
</message>
<message>
<source>{0}: the {1} of consumer {2} is {3}.</source>
<translation>{0}: il valore di {1} dell'utenza {2} è {3}.</translation>
</message>
<message>
<source>{0}: the {1} of household {2} is empty.</source>
<translation>{0}: il valore di {1} della famiglia {2} è vuoto.</translation>
</message>
<message>
<source>{0}: the {1} of household {2} is {3}.</source>
<translation>{0}: il valore di {1} della famiglia {2} è {3}.</translation>
</message>
<message>
<source>{0}: there is no number.</source>
<translation>{0}: manca il numero.</translation>
</message>
<message>
<source>{0}: there is no such file or folder.</source>
<translation>{0}: questo file o cartella non esiste.</translation>
</message>
<message>
<source>{0}: there is no such file.</source>
<translation>{0}: questo file non esiste.</translation>
</message>
<message>
<source>{0}: this diary already has another activity at that time.</source>
<translation>{0}: questo diario ha già un'altra attività a quell'ora.</translation>
</message>
<message>
<source>{0}: this row belongs to no whole diary.</source>
<translation>{0}: questa riga non appartiene a un diario completo.</translation>
</message>
<message>
<source>{0}: warming_c of {1} reaches {2} °C.</source>
<translation>{0}: warming_c di {1} arriva a {2} °C.</translation>
</message>
<message>
<source>{0}: year, payback_years or usual_kwp is out of range.</source>
<translation>{0}: year, payback_years o usual_kwp è fuori intervallo.</translation>
</message>
<message>
<source>{0}: {1} buildings are blocks with flat tops (LoD1), whatever their real roofs. A model at LoD2, or a DSM beside this one, gives their true shapes.</source>
<translation>{0}: {1} edifici sono blocchi a cima piana (LoD1), qualunque sia il loro vero tetto. Un modello LoD2, o un DSM accanto a questo, ne dà le forme vere.</translation>
</message>
<message>
<source>{0}: {1} buildings have roofs but no walls or height. Their eaves are taken to be {2} m above the ground.</source>
<translation>{0}: {1} edifici hanno tetti ma non muri né altezza. La loro gronda è posta a {2} m dal suolo.</translation>
</message>
<message>
<source>{0}: {1} cannot be a demand.</source>
<translation>{0}: {1} non può essere un consumo.</translation>
</message>
<message>
<source>{0}: {1} falls a little in {2}, and is taken as unchanged.</source>
<translation>{0}: {1} cala di poco nel {2}, ed è considerato invariato.</translation>
</message>
<message>
<source>{0}: {1} falls in {2}.</source>
<translation>{0}: {1} diminuisce nel {2}.</translation>
</message>
<message>
<source>{0}: {1} has '{2}' {3} times.</source>
<translation>{0}: {1} contiene '{2}' {3} volte.</translation>
</message>
<message>
<source>{0}: {1} has no field warming_c.</source>
<translation>{0}: {1} non ha il campo warming_c.</translation>
</message>
<message>
<source>{0}: {1} has no field {2}.</source>
<translation>{0}: {1} non ha il campo {2}.</translation>
</message>
<message>
<source>{0}: {1} ids in {2} are repeated or blank, and were made unique.</source>
<translation>{0}: {1} identificativi in {2} sono ripetuti o vuoti, e sono stati resi unici.</translation>
</message>
<message>
<source>{0}: {1} is below 0.</source>
<translation>{0}: {1} è minore di 0.</translation>
</message>
<message>
<source>{0}: {1} is blank at every node.</source>
<translation>{0}: {1} è vuoto in tutti i nodi.</translation>
</message>
<message>
<source>{0}: {1} is blank at {2} of {3} nodes, and is taken as 0 there.</source>
<translation>{0}: {1} è vuoto in {2} nodi su {3}, dove è considerato 0.</translation>
</message>
<message>
<source>{0}: {1} is blank in row {2}.</source>
<translation>{0}: {1} è vuoto nella riga {2}.</translation>
</message>
<message>
<source>{0}: {1} is blank in {2} rows, which are left out.</source>
<translation>{0}: {1} è vuoto in {2} righe, che sono escluse.</translation>
</message>
<message>
<source>{0}: {1} is no count.</source>
<translation>{0}: {1} non è un conteggio.</translation>
</message>
<message>
<source>{0}: {1} is not understood.</source>
<translation>{0}: {1} non è riconosciuto.</translation>
</message>
<message>
<source>{0}: {1} is {2} at node {3}.</source>
<translation>{0}: {1} vale {2} nel nodo {3}.</translation>
</message>
<message>
<source>{0}: {1} must be {2}, not {3}.</source>
<translation>{0}: {1} deve essere {2}, non {3}.</translation>
</message>
<message>
<source>{0}: {1} of {2} buildings have neither a height nor floors. Theirs is estimated from their kind, size and neighbours (`height_source` is `estimated`).</source>
<translation>{0}: {1} edifici su {2} non hanno né altezza né piani. La loro è stimata da tipo, dimensione e vicini (`height_source` è `estimated`).</translation>
</message>
<message>
<source>{0}: {1} of {2} buildings lie in {3} of its polygons.</source>
<translation>{0}: {1} edifici su {2} ricadono in {3} dei suoi poligoni.</translation>
</message>
<message>
<source>{0}: {1} points marked as noise, wires or withheld and {2} stray ones are left out. None is classed as ground.</source>
<translation>{0}: sono esclusi {1} punti marcati come rumore, cavi o scartati e {2} punti isolati. Nessuno è classificato come suolo.</translation>
</message>
<message>
<source>{0}: {1} points marked as noise, wires or withheld and {2} stray ones are left out. {3} are classed as ground.</source>
<translation>{0}: sono esclusi {1} punti marcati come rumore, cavi o scartati e {2} punti isolati. {3} sono classificati come suolo.</translation>
</message>
<message>
<source>{0}: {1} rows are left out, being totals, repeats or without an area.</source>
<translation>{0}: {1} righe sono escluse, perché totali, ripetute o senza area.</translation>
</message>
<message>
<source>{0}: {1} rows repeat another exactly, and are left out.</source>
<translation>{0}: {1} righe ne ripetono esattamente un'altra, e sono escluse.</translation>
</message>
<message>
<source>{0}: {1} runs from {2} to {3}, with the decision model {4}.</source>
<translation>{0}: {1} repliche dal {2} al {3}, con il modello decisionale {4}.</translation>
</message>
<message>
<source>{0}: {1} values of {2} are no known use, such as {3}. Their size decides whether those buildings are homes. To say it, recode them as residential, mixed, other or ancillary.</source>
<translation>{0}: {1} valori di {2} non sono un uso noto, ad esempio {3}. La dimensione decide se quegli edifici sono abitazioni. Per indicarlo, ricodificali come residential, mixed, other o ancillary.</translation>
</message>
<message>
<source>{0}: {1} values of {2}, such as "{3}", are not possible numbers and count as blank.</source>
<translation>{0}: {1} valori di {2}, come "{3}", non sono numeri possibili e contano come vuoti.</translation>
</message>
<message>
<source>{0}; choose another with --height-field, or give a DSM.</source>
<translation>{0}; scegline un altro con --height-field, o fornisci un DSM.</translation>
</message>
<message>
<source>{0}; choose one with {1}.</source>
<translation>{0}; scegline uno con {1}.</translation>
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
<source>{amount} of CO₂ avoided a year</source>
<translation>{amount} di CO₂ evitata all'anno</translation>
</message>
<message>
<source>{amount} of solar power</source>
<translation>{amount} di potenza solare</translation>
</message>
<message>
<source>{amount} of what its roofs could carry</source>
<translation>il {amount} di quanto i suoi tetti potrebbero ospitare</translation>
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
<source>{count} building</source>
<translation>{count} edificio</translation>
</message>
<message>
<source>{count} buildings</source>
<translation>{count} edifici</translation>
</message>
<message>
<source>{count} household</source>
<translation>{count} famiglia</translation>
</message>
<message>
<source>{count} households</source>
<translation>{count} famiglie</translation>
</message>
<message>
<source>{count} point</source>
<translation>{count} punto</translation>
</message>
<message>
<source>{count} points</source>
<translation>{count} punti</translation>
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
<source>{description} (id {id})</source>
<translation>{description} (id {id})</translation>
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
<source>{kind} of {area}</source>
<translation>{kind} di {area}</translation>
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
<source>{name} covers {area}.</source>
<translation>{name} copre {area}.</translation>
</message>
<message>
<source>{name} holds no area with a known place on Earth. Check its CRS.</source>
<translation>{name} non contiene un'area con una posizione nota sulla Terra. Controlla il suo SR.</translation>
</message>
<message>
<source>{others} shops, offices and other consumers use about {others_mwh} MWh a year, and the stairs and lifts of {blocks} blocks {common_mwh} MWh.</source>
<translation>{others} negozi, uffici e altre utenze consumano circa {others_mwh} MWh all'anno, e scale e ascensori di {blocks} condomini {common_mwh} MWh.</translation>
</message>
<message>
<source>{place} {name} from {year}</source>
<translation>{place} {name} dal {year}</translation>
</message>
<message>
<source>{python} cannot hold the engine. Looking for another Python.</source>
<translation>{python} non può ospitare il motore. Ricerca di un altro Python.</translation>
</message>
<message>
<source>{roofs} carry {power}, cost {cost} and avoid {co2} of CO₂ a year.</source>
<translation>{roofs} ospitano {power}, costano {cost} ed evitano {co2} di CO₂ all'anno.</translation>
</message>
<message>
<source>{runs} runs. Nothing is saved until you keep it.</source>
<translation>{runs} repliche. Nulla è salvato finché non lo conservi.</translation>
</message>
<message>
<source>{scenario} against {baseline}</source>
<translation>{scenario} rispetto a {baseline}</translation>
</message>
<message>
<source>{scenario} was fitted to {source}, from {first} to {last}. Its mean is off by {error} % in those years, and {inside} of the {years} lie within its band.</source>
<translation>{scenario} è stato calibrato su {source}, dal {first} al {last}. In quegli anni la sua media ha uno scarto del {error} %, e {inside} su {years} cadono nel suo intervallo.</translation>
</message>
<message>
<source>{scenario} was fitted to {source}, from {first} to {last}. Since {since}, {recent} were added a year; on unchanged terms it expects {next} in the year after.</source>
<translation>{scenario} è stato stimato su {source}, dal {first} al {last}. Dal {since} si sono aggiunti {recent} all'anno; a condizioni invariate prevede {next} nell'anno successivo.</translation>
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
<source>{setting}: changed.</source>
<translation>{setting}: modificato.</translation>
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
<source>{unit} added by the end of {year}</source>
<translation>{unit} aggiunti entro la fine del {year}</translation>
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
<message>
<source>“{line}” does not set the target. Write key=value, with one of {keys}.</source>
<translation>“{line}” non imposta l'obiettivo. Scrivi chiave=valore, con una tra {keys}.</translation>
</message>
<message>
<source>“{scenario}” adds nothing to “{baseline}” by the end of {year}.</source>
<translation>“{scenario}” non aggiunge nulla a “{baseline}” entro la fine del {year}.</translation>
</message>
<message>
<source>“{scenario}” adds {amount} to “{baseline}” by the end of {year}.</source>
<translation>“{scenario}” aggiunge {amount} a “{baseline}” entro la fine del {year}.</translation>
</message>
<message>
<source>“{scenario}” allows no sharing. Choose a scenario that does.</source>
<translation>“{scenario}” non consente la condivisione. Scegli uno scenario che la consenta.</translation>
</message>
<message>
<source>“{scenario}” does not reach {year}.</source>
<translation>“{scenario}” non arriva al {year}.</translation>
</message>
<message>
<source>“{scenario}” gives {amount} less than “{baseline}” by the end of {year}.</source>
<translation>“{scenario}” dà {amount} in meno di “{baseline}” entro la fine del {year}.</translation>
</message>
<message>
<source>“{scenario}” has no such results. Simulate one in which every owner takes part, such as today's rules.</source>
<translation>“{scenario}” non ha questi risultati. Simula uno scenario a cui partecipano tutti i proprietari, come le regole di oggi.</translation>
</message>
<message>
<source>“{scenario}” pays no reward for shared energy.</source>
<translation>“{scenario}” non paga alcun incentivo per l'energia condivisa.</translation>
</message>
</context>
</TS>
