# The words by which the importers recognise things: subject, meaning, language, words.
# Case, accents and punctuation do not matter. A word of up to three letters must stand alone; a longer one
# is found inside other words too, and the longest wins: `stahlbeton` is concrete though `stahl` is steel.

material:
  insulation:
    en: insulation, wool, foam, styrene, styrofoam, urethane, isocyanurate, phenolic, cork, fibre, fiber,
      cellulose, batt, perlite, aerogel, eps, xps, pir, pur, etics, eifs, sip, icf, thermal barrier, rigid board,
      loose fill, clay fill, granul, schüttung
    de: dämm, daemm, wolle, schaum, styro, faser, kork, wdvs, multipor, mineralschaum
    nl: isolatie, wol, steenwol, glaswol, rotswol, schuim, piepschuim
    fr: isolant, isolation, laine, mousse, liège
    it: isolante, isolamento, lana, polistir, coibent, cappotto, sughero
    es: aislante, aislamiento, poliestireno, espuma, corcho
    pt: lã, cortiça, capoto
    pl: wełna, izolacj, ociepl, pianka
    cs: vata, vlna, izolace, polystyr
    nordic: isolering, ull, uld, stenull, steinull, stenuld, mineralull, mineraluld, glasull, cellplast, eriste, villa
    ru: утепл, изоляц, вата, минват, пенопласт, пенополи, полистирол, пеноплекс
    el: μονωσ, βαμβακ, πολυστερ
  finish:
    en: plaster, render, stucco, gyp, gypsum, gyproc, drywall, board, cladding, veneer, slip, siding, tile, tiling, finish, paint,
      coat, lining, membrane, vapour, vapor, sheathing, sheeting, panelling, paneling, skim, screed, facade panel, faience, mortar bed, rainscreen
    de: putz, gips, verkleidung, bekleidung, riemchen, fliese, folie, anstrich, beplankung, spachtel, belag
    nl: stuc, pleister, bekleding, steenstrip, tegels, afwerk, crepi
    fr: enduit, plâtre, placo, bardage, parement, plaquette, revêtement, carrelage, peinture, pare vapeur
    it: intonac, gesso, rivestiment, piastrell, rasatura, finitura
    es: yeso, enlucido, enfoscado, revoco, revestimiento, aplacado, azulejo, pladur, acabado, guarnecido
    pt: reboco, estuque, acabamento
    pl: tynk, okładzin, płytk
    cs: omítk, obklad, sádr
    nordic: puts, puds, puss, kledning, beklædning, beklädnad, rappaus
    ru: штукатур, гипс, гкл, облицовка, плитка, отделк
    el: σοβα, επιχρισ, γυψ
  air:
    en: air, airspace, airgap, cavity, void, gap, ventilat
    de: luft, hohlraum
    nl: spouw, lucht
    fr: vide ventilé, vide technique
    it: intercapedine, aria
    es: cámara, aire
    pt: ar
    pl: pustka, powietrz
    cs: vzduch
    ru: воздух, воздушн, зазор
  # A frame, whatever fills it.
  studs:
    all: stud, furring, 2x2, 2x3, 2x4, 2x6, 2x8, ständer, staender, regelwerk, ossature, entramado, reglar, stender, каркас
  framed:
    en: batten, timber, wood, lumber, log, clt, osb, metal, steel, alumin, glass, glazing, frame, framing,
      straw, bamboo
    de: holz, stahl, glas, trockenbau, lattung
    nl: hout, staal, hsb
    fr: bois, acier, verre, vitrage
    it: legno, acciaio, vetro
    es: madera, acero, vidrio
    pt: madeira, aço, vidro
    pl: drewn, szkło, szkielet
    cs: dřev, ocel, sklo
    nordic: trä, træ, bindingsverk
    ru: дерев, брус, сталь, металл, стекл
    el: ξυλ, μεταλλ
  masonry:
    en: mason, brick, block, cmu, stone, clay, adobe, rubble, ashlar, granite, terracotta, aac, aircrete, aerated, autoclaved,
      calcium silicate, sand lime, foam concrete, foamed concrete, cellular concrete, rlb, rowlock, cseb,
      hollow clay tile, structural clay tile, hollow tile, cavity brick, cavity block, cavity masonry
    de: mauer, ziegel, stein, klinker, leichtbeton, porenbeton, gasbeton, schaumbeton, bims, ks, hlz, poroton, ytong, dämmziegel
    nl: metsel, steen, cellenbeton, blok, snelbouw
    fr: maçonn, brique, parpaing, pierre, bloc, moellon, agglo, béton cellulaire, terre cuite, monomur,
      parpaing enduit, brique isolante, bloc isolant
    it: muratur, matton, lateriz, pietra, tufo, forati, forato, calcestruzzo cellulare, calcestruzzo aerato
    es: ladrill, mampost, piedra, bloque, albañil, termoarcilla, hormigón celular
    pt: tijolo, alvenaria, pedra, betão celular
    pl: cegł, pustak, silikat, silka, kamień, beton komórkowy, gazobeton, porotherm
    cs: cihl, cihel, zdivo, tvárnic, kámen, pórobeton
    nordic: tegel, tegl, murverk, murværk, mursten, lättbetong, letbeton, leca, tiili, harkko
    ru: кирпич, кладка, блок, камень, газобетон, пенобетон, газосиликат, керамзитобетон
    el: τουβλ, οπτοπλινθ, τοιχοποι, λιθοδομ, πετρα
  concrete:
    en: concrete, rc, rcc, air entrained, steel reinforced, steel fibre, fibre reinforced
    de: beton, stahlbeton, stb, stahlfaserbeton
    it: calcestruzzo, cemento armato, cls
    es: hormig, concreto
    pt: betão
    pl: żelbet
    ru: бетон
    el: σκυροδε, μπετο
  # "Brick wall, plastered" is brick. Its thickness may include the plaster.
  coated:
    en: insulating, plastered, rendered, painted, tiled, coated, finished, insulated, stuccoed
    de: verputzt, geputzt, gedämmt, gedaemmt, verkleidet
    nl: gestuct, gepleisterd, geïsoleerd
    fr: enduite, crépie, isolé, isolée
    it: intonacat, isolato, isolata
    es: enlucida, revocado, revocada, aislado, aislada
    pt: rebocad
    pl: otynkowan, ocieplon
    ru: оштукатур, утепленн, утеплённ
  # What follows these words is an addition: "brick with plaster".
  with:
    all: with, without, incl, mit, inkl, met, avec, con, com, med, z, с

status:
  removed:
    en: wall demo, demoli, to be removed, temporary
    de: abbruch, abriss, rückbau, abzubrechen, abgebrochen, temporär
    nl: sloop, slopen, gesloopt, tijdelijk
    es: demoler, derribo
    pl: wyburz, rozbiórk, rozebran
    cs: bouran, bourat
    hu: bontand, bontás
    nordic: rives, rivs, rivas, rivning, nedriv, purettava, purku
    ru: демонтаж, снос
  # The phase of demolition of a wall that stays.
  none:
    all: none, kein, geen, aucun, nessun, ningun, nenhum, brak, žádn, ingen, нет

property:
  status:
    all: status, estado, statut, stato, zustand, phase, fase, fáze, etap, renovation, umbau, demoli, статус, стадия
  use:
    all: structural usage, structural function, tragende funktion, tragwerksverwendung, fonction structurelle

# The type, name or use of a wall in a model.
wall:
  partition:
    all: partition, movable, plumbingwall, cloison, tabique, tramezz, перегород
  not bearing:
    all: non bearing, nonbearing, non load bearing, non loadbearing, nicht tragend, nichttragend, non porteur

level:
  # A height that is marked for reference, and carries no floor.
  reference:
    en: ceiling, soffit, lintel, sill, cill, head, plinth, dpc, ring beam, bond beam, ridge, parapet, underside, datum
    de: decke uk, uk, unterkante, abhang, sturz, brüstung, firsthöhe, attika, sockel, ringanker
    nl: plafond, latei, nok
    fr: linteau, faîtage, acrotère, allège
    it: soffitto, architrave, colmo
    es: techo, cielo, dintel, cumbrera
    pt: teto, tecto, forro, verga
    pl: sufit, nadproż, kalenic
    ru: потолок, перемычк, конек, конёк

# The names of layers and blocks in a drawing.
layer:
  wall:
    en: wall, mason, brick, blockwork, partition
    de: wand, wände, waende, mauer
    nl: muur, muren, metselwerk
    fr: mur, murs, cloison, maçonn
    it: muri, muro, muratur, parete, pareti, tramezz
    es: pared, tabique, mampost
    pt: alvenaria
    pl: ścian
    cs: zdi, zdivo, stěn, příčk
    nordic: vägg, vegg, væg, vægge, seinä
    ru: стен, перегород
    el: τοιχ
  door:
    all: door, tür, türe, tuer, deur, porte, porta, puerta, drzwi, dveře, dörr, dør, двер, πορτ
  window:
    all: window, glaz, fenster, raam, ramen, kozijn, fenêtre, finestr, infissi, serrament, ventana, janela, okno, okna,
      fönster, vindu, окн, окно, окна, παραθυρ
  column:
    all: column, cols, stütze, kolom, poteau, pilastr, pilar, słup, sloup, колонн
  # What may be named with a wall, and is not one.
  other:
    en: text, dim, dims, dimension, anno, note, tag, iden, label, axis, grid, centre, center, low, half, part height,
      partheight, dwarf, parapet, stem, found, footing, footer, fndn, demo, above, below, overhead, hidden, curtain, compound,
      boundary, garden, fence, retaining, elev, section, finish, fnsh, tile, light, cabinet, furn, stair, rail, legend, head
    de: maß, achse, fundament, abbruch, brüstung, ansicht, schnitt, länge, möbel, treppe, hohlwand
    nl: fundering, sloop, gevelaanzicht, doorsnede
    fr: cote, cotation, fondation, muret, mobilier, escalier, coupe
    it: quote, fondazion, prospett, sezion, arred, scale, demoli
    es: cota, ciment, alzado, corte, mueble, escalera
    ru: размер, фундамент, фасад, разрез, мебель, лестниц
