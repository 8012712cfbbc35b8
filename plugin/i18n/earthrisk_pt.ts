<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt">
 <context>
  <name>earthrisk</name>
  <message>
   <source>The test implies {ohms:.3g} Ω, and the model gives {model:.3g} Ω. If all the soil is so much more resistive, every voltage is {times:.2f} times as high. Correct the soil, or give a survey for the test to join.</source>
   <translation>O ensaio indica {ohms:.3g} Ω, e o modelo dá {model:.3g} Ω. Se todo o solo for mais resistivo nessa proporção, cada tensão é {times:.2f} vezes maior. Corrija o solo, ou forneça uma sondagem à qual o ensaio se junte.</translation>
  </message>
  <message>
   <source>The test did not change the soil's range.</source>
   <translation>O ensaio não alterou a faixa do solo.</translation>
  </message>
  <message>
   <source>No soil that agrees with the survey gives the measured voltages. The grid may not be as drawn. Check the test current, the places of the readings and the bonding.</source>
   <translation>Nenhum solo compatível com a sondagem dá as tensões medidas. A malha pode não ser como foi desenhada. Confira a corrente de ensaio, os locais das leituras e as interligações.</translation>
  </message>
  <message>
   <source>The test implies {ohms:.3g} Ω, and the given soil gives {low:.3g} Ω. The soil may not be as given, or the grid not as drawn. Check both, and what was bonded to the grid.</source>
   <translation>O ensaio indica {ohms:.3g} Ω, e o solo fornecido dá {low:.3g} Ω. O solo pode não ser o fornecido, ou a malha não ser como foi desenhada. Confira ambos, e o que estava interligado à malha.</translation>
  </message>
  <message>
   <source>The test implies {ohms:.3g} Ω, and the survey's soils give {low:.3g} to {high:.3g} Ω. None explains the readings. The grid may not be as drawn: look for metal that is missing, broken or not bonded.</source>
   <translation>O ensaio indica {ohms:.3g} Ω, e os solos da sondagem dão de {low:.3g} a {high:.3g} Ω. Nenhum explica as leituras. A malha pode não ser como foi desenhada: procure metal ausente, rompido ou não interligado.</translation>
  </message>
  <message>
   <source>The test implies {ohms:.3g} Ω, and the survey's soils give {low:.3g} to {high:.3g} Ω. None explains the readings. The grid may not be as drawn: look for earth wires, screens, pipes or neutrals that were bonded to it during the test.</source>
   <translation>O ensaio indica {ohms:.3g} Ω, e os solos da sondagem dão de {low:.3g} a {high:.3g} Ω. Nenhum explica as leituras. A malha pode não ser como foi desenhada: procure cabos para-raios, blindagens, tubos ou neutros que estavam interligados a ela durante o ensaio.</translation>
  </message>
  <message>
   <source>a measured voltage is over its limit</source>
   <translation>uma tensão medida está acima do seu limite</translation>
  </message>
  <message>
   <source>The test's season (TEST_SEASON) is '{name}'. Give one of: {items}.</source>
   <translation>A estação do ensaio (TEST_SEASON) é '{name}'. Informe uma destas: {items}.</translation>
  </message>
  <message>
   <source>The measured voltages were scaled as if all the test current went into the grid. If earth wires or screens took part of it, they are too low. Set {parameter} to the grid alone if that is so, or give the earth wires and the fault current.</source>
   <translation>As tensões medidas foram extrapoladas como se toda a corrente de ensaio entrasse na malha. Se cabos para-raios ou blindagens levaram parte dela, elas estão baixas demais. Defina {parameter} como somente a malha, se for o caso, ou informe os cabos para-raios e a corrente de falta.</translation>
  </message>
  <message>
   <source>Earth wires or screens were bonded during the test ({parameter}). So its readings can stand against the model, and do not narrow the soil's range.</source>
   <translation>Cabos para-raios ou blindagens estavam interligados durante o ensaio ({parameter}). Por isso suas leituras podem pesar contra o modelo, e não estreitam a faixa do solo.</translation>
  </message>
  <message>
   <source>With earth wires bonded, the test implies {ohms:.3g} Ω. The study's currents give the grid a rise of only {model:.3g} V for each ampere of the fault. Unless induction or the station's own neutrals explain that, every voltage is {times:.2f} times as high. Give the earth wires, so that the split can be worked out.</source>
   <translation>Com os cabos para-raios ligados, o ensaio indica {ohms:.3g} Ω. As correntes do estudo dão à malha uma elevação de apenas {model:.3g} V por ampere da falta. A menos que a indução ou os neutros da própria subestação expliquem isso, toda tensão é {times:.2f} vezes maior. Informe os cabos para-raios, para que a divisão possa ser calculada.</translation>
  </message>
  <message>
   <source>The readings were taken to lie on the line towards the current probe. They fit a traverse at a right angle too, and would then imply {ohms:.3g} Ω in place of {own:.3g} Ω. Draw the {parameter} where it ran.</source>
   <translation>As leituras foram tomadas como feitas na linha que vai ao eletrodo de corrente. Elas também se ajustam a um trajeto em ângulo reto, e indicariam então {ohms:.3g} Ω em vez de {own:.3g} Ω. Desenhe o {parameter} por onde ele passou.</translation>
  </message>
  <message>
   <source>The test must be of the grid as it is drawn here. If metal has been added or taken away since, remove the readings and test again.</source>
   <translation>O ensaio deve ser da malha como está desenhada aqui. Se metal foi acrescentado ou retirado depois, remova as leituras e ensaie de novo.</translation>
  </message>
  <message>
   <source>Few of the survey's soils agree with the test: they count as {count}, which cannot show the confidence. Raise {parameter}, or extend the survey.</source>
   <translation>Poucos solos da sondagem são compatíveis com o ensaio: eles valem por {count}, o que não demonstra a confiança. Aumente {parameter}, ou amplie a sondagem.</translation>
  </message>
  <message>
   <source>The readings were taken as those of the grid alone. With earth wires, screens or neutrals bonded, they flatter it. Say which it was in {parameter}.</source>
   <translation>As leituras foram tomadas como sendo somente da malha. Com cabos para-raios, blindagens ou neutros interligados, elas a favorecem. Informe qual foi o caso em {parameter}.</translation>
  </message>
  <message>
   <source>The test was taken as made in the soil as surveyed. In a wetter season it would flatter the grid. Name its season in {parameter}, or type '{name}'.</source>
   <translation>O ensaio foi tomado como feito no solo como medido. Em uma estação mais úmida, ele favoreceria a malha. Informe a estação em {parameter}, ou digite '{name}'.</translation>
  </message>
  <message>
   <source>The test changed the soil's range. Touch was {touch_low:.0f} to {touch_high:.0f} V, and is {low:.0f} to {high:.0f} V. The highest step was {step_before:.0f} V, and is {step:.0f} V. The highest resistance was {ohms_before:.3g} Ω, and is {ohms:.3g} Ω. The site failed in {before:.0f} % of the soils, and fails in {after:.0f} %.</source>
   <translation>O ensaio alterou a faixa do solo. O toque era de {touch_low:.0f} a {touch_high:.0f} V, e é de {low:.0f} a {high:.0f} V. O maior passo era de {step_before:.0f} V, e é de {step:.0f} V. A maior resistência era de {ohms_before:.3g} Ω, e é de {ohms:.3g} Ω. O local era reprovado em {before:.0f} % dos solos, e é reprovado em {after:.0f} %.</translation>
  </message>
  <message>
   <source>These readings lie far off the curve of the others, and were left out: {items}. Check them, and look for buried metal there.</source>
   <translation>Estas leituras estão longe da curva das demais, e foram descartadas: {items}. Confira-as, e procure metal enterrado ali.</translation>
  </message>
  <message>
   <source>With under four readings, a wrong one cannot be told. Take more along the traverse.</source>
   <translation>Com menos de quatro leituras, não se percebe uma leitura errada. Faça mais ao longo do caminhamento.</translation>
  </message>
  <message>
   <source>from the far end of the traverse</source>
   <translation>a partir da ponta distante do caminhamento</translation>
  </message>
  <message>
   <source>from the fence or the grid's edge</source>
   <translation>a partir da cerca ou da borda da malha</translation>
  </message>
  <message>
   <source>in per cent of the probe's distance</source>
   <translation>em porcentagem da distância do eletrodo de corrente</translation>
  </message>
  <message>
   <source>The readings fit the curve far better if their chainage is counted {how}. They would then imply {ohms:.3g} Ω. They were taken as given, in metres from the start of the traverse. Correct the chainages, or draw the traverse from where the tape started.</source>
   <translation>As leituras se ajustam muito melhor à curva se a distância for contada {how}. Elas indicariam então {ohms:.3g} Ω. Foram tomadas como fornecidas, em metros desde o início do caminhamento. Corrija as distâncias, ou desenhe o caminhamento a partir de onde a trena começou.</translation>
  </message>
  <message>
   <source>No soil gives a curve of the shape that was read. Check the places of the probe and of the readings. Buried metal may lie along the traverse, or the grid may not be as drawn.</source>
   <translation>Nenhum solo dá uma curva com a forma que foi lida. Confira os locais do eletrodo de corrente e das leituras. Pode haver metal enterrado ao longo do caminhamento, ou a malha pode não ser como foi desenhada.</translation>
  </message>
  <message>
   <source>The readings are {times:.2g} times what the model gives, so their unit may be wrong, such as mΩ for Ω. Put the unit in the column's heading, as in 'reading (mΩ)'.</source>
   <translation>As leituras são {times:.2g} vezes o que o modelo dá, então a unidade pode estar errada, como mΩ em vez de Ω. Ponha a unidade no cabeçalho da coluna, como em 'reading (mΩ)'.</translation>
  </message>
  <message>
   <source>{place}, field 'electrode': no metal is named '{name}'. Check the spelling.</source>
   <translation>{place}, campo 'electrode': nenhum metal se chama '{name}'. Confira a grafia.</translation>
  </message>
  <message>
   <source>Scaled to the fault, these measured voltages are over their limits: {items}. Mend the site there, and measure again.</source>
   <translation>Extrapoladas para a falta, estas tensões medidas estão acima dos seus limites: {items}. Corrija o local nesses pontos, e meça de novo.</translation>
  </message>
  <message>
   <source>Taken on the safe side, these measured voltages are over their limits: {items}. State each one's 'kind' and 'circuit', and what was bonded. Against a background, read both polarities. If the current probe was near, move it out.</source>
   <translation>Tomadas a favor da segurança, estas tensões medidas estão acima dos seus limites: {items}. Informe 'kind' e 'circuit' de cada uma, e o que estava interligado. Havendo tensão de fundo, leia nas duas polaridades. Se o eletrodo de corrente estava perto, afaste-o.</translation>
  </message>
  <message>
   <source>A loaded reading holds only for the ground as it was under the plates. That must have been wetted, as in rain.</source>
   <translation>Uma leitura com carga só vale para o chão como estava sob as placas. Ele deve ter sido molhado, como na chuva.</translation>
  </message>
  <message>
   <source>These measured voltages are far under the model's: {items}. Check the contacts, and the units of the voltage and the current. A heading may give one, as in 'current (mA)'.</source>
   <translation>Estas tensões medidas estão muito abaixo das do modelo: {items}. Confira os contatos e as unidades da tensão e da corrente. Um cabeçalho pode indicar a unidade, como em 'current (mA)'.</translation>
  </message>
  <message>
   <source>The measured voltages are up to {times:.2f} times the model's. Places that were not measured may be as much higher. Measure at the model's worst places, and check the bonding, the soil and that each reading's kind is stated.</source>
   <translation>As tensões medidas chegam a {times:.2f} vezes as do modelo. Os pontos não medidos podem ser maiores na mesma proporção. Meça nos piores pontos do modelo, e confira as interligações, o solo e se o tipo de cada leitura foi informado.</translation>
  </message>
  <message>
   <source>These voltages were measured far from any metal of the site: {items}. Check their coordinates and their 'site', or draw what was touched as an asset.</source>
   <translation>Estas tensões foram medidas longe de qualquer metal do local: {items}. Confira as suas coordenadas e o seu 'site', ou desenhe como ativo o que foi tocado.</translation>
  </message>
  <message>
   <source>{name} ({volts:.0f} V against {limit:.0f} V)</source>
   <translation>{name} ({volts:.0f} V contra {limit:.0f} V)</translation>
  </message>
  <message>
   <source>'{name}' is not a point. Give its x and y in metres.</source>
   <translation>'{name}' não é um ponto. Informe x e y em metros.</translation>
  </message>
  <message>
   <source>A reading of the test</source>
   <translation>Uma leitura do ensaio</translation>
  </message>
  <message>
   <source>{place} has a reading and no place. Give its 'chainage', or its point.</source>
   <translation>{place} tem uma leitura e nenhum local. Informe 'chainage', ou o seu ponto.</translation>
  </message>
  <message>
   <source>The chainage</source>
   <translation>A distância no caminhamento</translation>
  </message>
  <message>
   <source>The test current</source>
   <translation>A corrente de ensaio</translation>
  </message>
  <message>
   <source>A measured voltage</source>
   <translation>Uma tensão medida</translation>
  </message>
  <message>
   <source>{place}: the background is greater than the two readings allow. Check all three.</source>
   <translation>{place}: a tensão de fundo é maior do que as duas leituras permitem. Confira as três.</translation>
  </message>
  <message>
   <source>Reading {number}</source>
   <translation>Leitura {number}</translation>
  </message>
  <message>
   <source>The traverse has no length. Draw it again.</source>
   <translation>O caminhamento não tem comprimento. Desenhe-o de novo.</translation>
  </message>
  <message>
   <source>The test has readings and no current probe. Give CURRENT_PROBE, where the stake stood.</source>
   <translation>O ensaio tem leituras e nenhum eletrodo de corrente. Informe CURRENT_PROBE, onde a haste ficou.</translation>
  </message>
  <message>
   <source>A percentage of the rules of practice</source>
   <translation>Uma porcentagem das regras práticas</translation>
  </message>
  <message>
   <source>There is no current probe. Give CURRENT_PROBE, where the stake stands.</source>
   <translation>Não há eletrodo de corrente. Informe CURRENT_PROBE, onde fica a haste.</translation>
  </message>
  <message>
   <source>Measured voltages and the test's season are judged by a whole study.</source>
   <translation>As tensões medidas e a estação do ensaio são julgadas por um estudo completo.</translation>
  </message>
  <message>
   <source>The current probe is {distance:.0f} m from the grid's centre, which is {times:.1f} times its greatest width. Practice asks for {widths:g} times, or {needed:.0f} m. Move it out, or rely on the computed curve and not on a plateau.</source>
   <translation>O eletrodo de corrente está a {distance:.0f} m do centro da malha, ou {times:.1f} vezes a sua maior largura. A prática pede {widths:g} vezes, ou {needed:.0f} m. Afaste-o, ou confie na curva calculada e não em um patamar.</translation>
  </message>
  <message>
   <source>Nowhere on this traverse does the meter read the grid's resistance. The nearest that it comes is {error:+.1f} %. Give the readings, and they are corrected by the curve.</source>
   <translation>Em nenhum ponto deste caminhamento o terrômetro lê a resistência da malha. O mais perto que chega é {error:+.1f} %. Forneça as leituras, e elas serão corrigidas pela curva.</translation>
  </message>
  <message>
   <source>The curve has no plateau. From {shift:g} % of the probe's distance before the true place to as far after it, the reading changes by {change:.0f} %, and practice allows {allowed:g} %. Move the current probe out.</source>
   <translation>A curva não tem patamar. De {shift:g} % da distância do eletrodo de corrente antes do ponto exato até o mesmo tanto depois, a leitura varia {change:.0f} %, e a prática admite {allowed:g} %. Afaste o eletrodo de corrente.</translation>
  </message>
  <message>
   <source>The traverse does not pass 61.8 % of the probe's distance from the grid's centre, so that rule has no reading.</source>
   <translation>O caminhamento não passa por 61,8 % da distância do eletrodo de corrente ao centro da malha, então essa regra não tem leitura.</translation>
  </message>
  <message>
   <source>Leads that lie 1 m apart would add about {coupling:.2g} Ω of reactance at power frequency to a resistance of {ohms:.3g} Ω, and more at a meter's higher frequency. Lay them far apart, or run the traverse at 90° to the current lead.</source>
   <translation>Cabos a 1 m um do outro somariam cerca de {coupling:.2g} Ω de reatância, na frequência industrial, a uma resistência de {ohms:.3g} Ω, e mais na frequência mais alta de um terrômetro. Estenda-os bem afastados, ou faça o caminhamento a 90° do cabo de corrente.</translation>
  </message>
  <message>
   <source>Earth wires or screens were bonded during the test ({parameter}), so the readings are the whole system's. The grid's own resistance is higher than they imply.</source>
   <translation>Cabos para-raios ou blindagens estavam interligados durante o ensaio ({parameter}), então as leituras são do sistema inteiro. A resistência da própria malha é maior do que elas indicam.</translation>
  </message>
  <message>
   <source>{place} is {distance:.0f} km from the grid. Check its coordinates and their CRS.</source>
   <translation>{place} está a {distance:.0f} km da malha. Confira suas coordenadas e o SRC delas.</translation>
  </message>
  <message>
   <source>The current probe (CURRENT_PROBE) stands on the grid, or beside buried metal. Put it well outside, such as {distance:.0f} m from the grid's centre.</source>
   <translation>O eletrodo de corrente (CURRENT_PROBE) está sobre a malha, ou junto a metal enterrado. Ponha-o bem fora, por exemplo a {distance:.0f} m do centro da malha.</translation>
  </message>
  <message>
   <source>The test is of the grid as built, so the design takes no credit from it. Once new metal is laid, remove its readings from the study and test again.</source>
   <translation>O ensaio é da malha como construída, então o projeto não se beneficia dele. Depois de instalado o metal novo, remova as leituras do estudo e ensaie de novo.</translation>
  </message>
  <message>
   <source>There is a test, and the grid that it was made on is not kept, so it was not judged. It may show a worse soil. Keep the existing grid, or remove the readings.</source>
   <translation>Há um ensaio, e a malha em que foi feito não é mantida, então ele não foi julgado. Ele pode indicar um solo pior. Mantenha a malha existente, ou remova as leituras.</translation>
  </message>
  <message>
   <source>With the test, the existing grid's voltages reach {times:.2f} times those of the survey alone. Those of the design may too.</source>
   <translation>Com o ensaio, as tensões da malha existente chegam a {times:.2f} vezes as da sondagem sozinha. As do projeto também podem chegar.</translation>
  </message>
  <message>
   <source>The traverse ({parameter}) is drawn towards the grid. Chainage was counted from its end at the grid.</source>
   <translation>O caminhamento ({parameter}) está desenhado em direção à malha. A distância foi contada a partir da ponta junto à malha.</translation>
  </message>
  <message>
   <source>These readings are given two places that do not agree: {items}. A point counts before a chainage, and a chainage before a percentage. Correct or clear one of them.</source>
   <translation>Estas leituras têm dois locais que não concordam: {items}. Um ponto prevalece sobre uma distância, e uma distância sobre uma porcentagem. Corrija ou apague um deles.</translation>
  </message>
  <message>
   <source>{place}, field 'chainage': {chainage:g} m is beyond the end of the traverse, which is {length:.1f} m long. Check the probe and the traverse. A percentage goes in the field 'percent'.</source>
   <translation>{place}, campo 'chainage': {chainage:g} m fica além do fim do caminhamento, que tem {length:.1f} m. Confira o eletrodo de corrente e o caminhamento. Uma porcentagem vai no campo 'percent'.</translation>
  </message>
  <message>
   <source>The risk of death is {risk:.2g} a year, which is above the tolerable. It must be shown to be as low as reasonably practicable.</source>
   <translation>O risco de fatalidade é de {risk:.2g} por ano, acima do tolerável. É preciso demonstrar que ele é tão baixo quanto razoavelmente praticável.</translation>
  </message>
  <message>
   <source>touch voltage is over its limit</source>
   <translation>a tensão de toque está acima do limite</translation>
  </message>
  <message>
   <source>step voltage is over its limit</source>
   <translation>a tensão de passo está acima do limite</translation>
  </message>
  <message>
   <source>hand-to-hand voltage is over its limit</source>
   <translation>a tensão de mão a mão excede o seu limite</translation>
  </message>
  <message>
   <source>a conductor overheats</source>
   <translation>um condutor superaquece</translation>
  </message>
  <message>
   <source>a conductor is too thin for strength</source>
   <translation>um condutor é fino demais para a resistência mecânica</translation>
  </message>
  <message>
   <source>the risk of death is intolerable</source>
   <translation>o risco de fatalidade é intolerável</translation>
  </message>
  <message>
   <source>the risk to a group is intolerable</source>
   <translation>o risco para um grupo é intolerável</translation>
  </message>
  <message>
   <source>The target</source>
   <translation>A meta</translation>
  </message>
  <message>
   <source>The offset</source>
   <translation>O afastamento</translation>
  </message>
  <message>
   <source>The spacing of the conductors</source>
   <translation>O espaçamento dos condutores</translation>
  </message>
  <message>
   <source>The diameter of {label}</source>
   <translation>O diâmetro de {label}</translation>
  </message>
  <message>
   <source>the new metal</source>
   <translation>metal novo</translation>
  </message>
  <message>
   <source>The greatest spacing (MAX_SPACING) is {greatest:g} m, and the least (MIN_SPACING) is {least:g} m. Make the greatest at least 0.2 m more.</source>
   <translation>O espaçamento máximo (MAX_SPACING) é {greatest:g} m, e o mínimo (MIN_SPACING) é {least:g} m. Faça o máximo pelo menos 0,2 m maior.</translation>
  </message>
  <message>
   <source>A design needs the site's outline.</source>
   <translation>O projeto precisa do contorno da subestação.</translation>
  </message>
  <message>
   <source>The existing main grid has no level conductor to join new metal to. Leave it out, and design the site as a new one.</source>
   <translation>A malha principal existente não tem condutor horizontal ao qual ligar o metal novo. Deixe-a de fora e projete a subestação como nova.</translation>
  </message>
  <message>
   <source>Bare conductor of {section:.4g} mm² ({diameter:g} mm if solid), at {depth:g} m</source>
   <translation>Condutor nu de {section:.4g} mm² ({diameter:g} mm se maciço), a {depth:g} m</translation>
  </message>
  <message>
   <source>Rod of {length:g} m and {diameter:g} mm ({section:.0f} mm²), with its clamp</source>
   <translation>Haste de {length:g} m e {diameter:g} mm ({section:.0f} mm²), com seu conector</translation>
  </message>
  <message>
   <source>Cross or tee joint between conductors</source>
   <translation>Conexão em cruz ou em T entre condutores</translation>
  </message>
  <message>
   <source>Conductor</source>
   <translation>Condutor</translation>
  </message>
  <message>
   <source>Gravel</source>
   <translation>Brita</translation>
  </message>
  <message>
   <source>Faster clearing</source>
   <translation>Eliminação mais rápida</translation>
  </message>
  <message>
   <source>Restricted access</source>
   <translation>Acesso restrito</translation>
  </message>
  <message>
   <source>The faster clearing takes {faster:g} s, and the fault lasts {time:g} s now. Give a shorter time.</source>
   <translation>A eliminação mais rápida leva {faster:g} s, e a falta dura hoje {time:g} s. Informe um tempo menor.</translation>
  </message>
  <message>
   <source>the new gravel</source>
   <translation>brita nova</translation>
  </message>
  <message>
   <source>the surfacing</source>
   <translation>revestimento</translation>
  </message>
  <message>
   <source>The outline, less the areas to keep out of, is in {count} pieces, and one grid needs exactly one. Leave a way between them, or design each by itself.</source>
   <translation>O contorno, descontadas as áreas a evitar, fica em {count} partes, e uma malha precisa de exatamente uma. Deixe uma passagem entre elas ou projete cada uma em separado.</translation>
  </message>
  <message>
   <source>The number of people</source>
   <translation>O número de pessoas</translation>
  </message>
  <message>
   <source>The service life</source>
   <translation>A vida útil</translation>
  </message>
  <message>
   <source>The discount rate</source>
   <translation>A taxa de desconto</translation>
  </message>
  <message>
   <source>Coarsest mesh</source>
   <translation>Malha mais aberta</translation>
  </message>
  <message>
   <source>As it is</source>
   <translation>Como está</translation>
  </message>
  <message>
   <source>NO layout was found that meets the target. The layers hold only the nearest: do not build it as it is.</source>
   <translation>NENHUM arranjo encontrado atende à meta. As camadas contêm apenas o mais próximo: não o construa como está.</translation>
  </message>
  <message>
   <source>With other measures the target can be met: {option}.</source>
   <translation>Com outras medidas é possível atender à meta: {option}.</translation>
  </message>
  <message>
   <source>the main grid's metal outside the site</source>
   <translation>o metal da malha principal fora da subestação</translation>
  </message>
  <message>
   <source>the floating electrode '{name}'</source>
   <translation>o eletrodo flutuante '{name}'</translation>
  </message>
  <message>
   <source>The design relies on each surfaced area lying where it is drawn. To confirm it in 'Earthing study', keep {parameter} at {fine:g} m or less.</source>
   <translation>O projeto depende de cada área revestida estar onde foi desenhada. Para confirmá-lo no 'Estudo de aterramento', mantenha {parameter} em {fine:g} m ou menos.</translation>
  </message>
  <message>
   <source>{parameter} is {given:g} mm, and strength asks for {least:g} mm². That new metal was raised to {section:g} mm², or {diameter:g} mm if solid. Build it no thinner.</source>
   <translation>{parameter} é {given:g} mm, e a resistência mecânica pede {least:g} mm². Esse metal novo foi aumentado para {section:g} mm², ou {diameter:g} mm se maciço. Não o construa mais fino.</translation>
  </message>
  <message>
   <source>{parameter} is {given:g} mm, and {current:.0f} A for {time:g} s needs {least:.0f} mm². That new metal was raised to {section:g} mm², or {diameter:g} mm if solid. Build it no thinner.</source>
   <translation>{parameter} é {given:g} mm, e {current:.0f} A durante {time:g} s exige {least:.0f} mm². Esse metal novo foi aumentado para {section:g} mm², ou {diameter:g} mm se maciço. Não o construa mais fino.</translation>
  </message>
  <message>
   <source>Conductors may lie {widest:g} m apart, which is twice {parameter}, and not the usual {usual:g} m. Check that all equipment can be bonded to them.</source>
   <translation>Os condutores podem ficar a {widest:g} m entre si, o dobro de {parameter}, e não aos {usual:g} m usuais. Verifique se todos os equipamentos podem ser ligados a eles.</translation>
  </message>
  <message>
   <source>Part of the site lies {distance:.1f} m from the nearest conductor, which is more than half of {parameter} ({widest:g} m). Check that any equipment there is bonded to the grid, or add a conductor for it.</source>
   <translation>Parte do local fica a {distance:.1f} m do condutor mais próximo, mais que a metade de {parameter} ({widest:g} m). Verifique se os equipamentos ali estão ligados à malha, ou acrescente um condutor para eles.</translation>
  </message>
  <message>
   <source>{parameter} lies {distance:.0f} m from the outline, so it kept no metal out. Check its place and its CRS.</source>
   <translation>{parameter} fica a {distance:.0f} m do contorno, e por isso não afastou nenhum metal. Verifique a sua posição e o seu SRC.</translation>
  </message>
  <message>
   <source>{parameter} lets new conductor lie well outside the outline, where touch is not checked, so no earthed metal may stand there. 'Earthing study' will report it as {codes}. If that blocks a pass and the ground is clear, accept it in both algorithms. Otherwise keep {parameter} to {plain:g} m, or widen the outline.</source>
   <translation>{parameter} deixa condutor novo bem fora do contorno, onde o toque não é verificado; portanto, não pode haver metal aterrado ali. O 'Estudo de aterramento' o apontará como {codes}. Se isso impedir a aprovação e o terreno estiver livre, aceite-o nos dois algoritmos. Caso contrário, limite {parameter} a {plain:g} m, ou amplie o contorno.</translation>
  </message>
  <message>
   <source>In season '{name}': {message}</source>
   <translation>Na estação '{name}': {message}</translation>
  </message>
  <message>
   <source>The risk of death is {risk:.3g} a year, and must be under {limit:.3g}. Try gravel, faster clearing or restricted access.</source>
   <translation>O risco de morte é {risk:.3g} por ano, e deve ficar abaixo de {limit:.3g}. Tente brita, eliminação mais rápida ou acesso restrito.</translation>
  </message>
  <message>
   <source>From hand to hand, between {first} and {second}, touch voltage is {volts:.0f} V where the target allows {limit:.0f} V. Bond the two, insulate one, or keep them out of reach of each other.</source>
   <translation>De mão a mão, entre {first} e {second}, a tensão de toque é de {volts:.0f} V, e a meta permite {limit:.0f} V. Interligue os dois, isole um deles ou mantenha-os fora do alcance um do outro.</translation>
  </message>
  <message>
   <source>Touch voltage is {volts:.0f} V where the target allows {limit:.0f} V. Try a closer spacing, a wider offset, longer rods or less to keep out of.</source>
   <translation>A tensão de toque é {volts:.0f} V onde a meta permite {limit:.0f} V. Tente um espaçamento menor, um afastamento maior, hastes mais longas ou menos áreas a evitar.</translation>
  </message>
  <message>
   <source>That place is within reach of the floating electrode '{name}', which new metal never joins and keeps clear of. Bond it, insulate it, or surface the ground beside it.</source>
   <translation>Esse local está ao alcance do eletrodo flutuante '{name}', ao qual o metal novo nunca se liga e do qual se mantém afastado. Ligue-o à malha, isole-o ou revista o terreno ao seu lado.</translation>
  </message>
  <message>
   <source>Step voltage is {volts:.0f} V where the target allows {limit:.0f} V. Try gravel beyond the grid's edge, a greater depth or longer rods.</source>
   <translation>A tensão de passo é {volts:.0f} V onde a meta permite {limit:.0f} V. Tente brita além da borda da malha, maior profundidade ou hastes mais longas.</translation>
  </message>
  <message>
   <source>New metal cannot mend {label}, where touch is {volts:.0f} V. That place is off the site, and misses the target even with a dense mesh. The layout was designed for the rest. Insulate that metal, break it into short lengths, surface the ground beside it, or keep people away.</source>
   <translation>Metal novo não consegue corrigir {label}, onde o toque é de {volts:.0f} V. Esse local fica fora da subestação e não atende à meta nem com uma malha densa. O arranjo foi projetado para o restante. Isole esse metal, seccione-o em trechos curtos, revista o terreno ao seu lado ou mantenha as pessoas afastadas.</translation>
  </message>
  <message>
   <source>The target is missed in {unsafe} of {count} soils that agree with the survey, and a confidence of {percent:g} % allows {most}. {advice}</source>
   <translation>A meta não é atendida em {unsafe} de {count} solos que concordam com a sondagem, e uma confiança de {percent:g} % admite {most}. {advice}</translation>
  </message>
  <message>
   <source>In {unsafe} of {count} soils that agree with the survey, your touch limit is missed or is met at an intolerable risk of death. A confidence of {percent:g} % allows {most}. Give {parameter} as well.</source>
   <translation>Em {unsafe} de {count} solos que concordam com a sondagem, o seu limite de toque não é atendido, ou é atendido com um risco de morte intolerável. Uma confiança de {percent:g} % admite {most}. Informe também {parameter}.</translation>
  </message>
  <message>
   <source>NO layout was found that meets the target over the soil's range. This one meets it in the best fit, and the survey allows worse soils. Measure more and design again, or use other measures than metal. {advice}</source>
   <translation>NENHUM arranjo encontrado atende à meta em toda a faixa de solos. Este a atende no melhor ajuste, e a sondagem admite solos piores. Faça mais medições e projete de novo, ou use outras medidas além do metal. {advice}</translation>
  </message>
  <message>
   <source>Existing metal has less than the {least:.3g} mm² that {current:.0f} A for {time:g} s needs: {items}. Replace it, or clear the fault faster.</source>
   <translation>Há metal existente com menos que os {least:.3g} mm² que {current:.0f} A durante {time:g} s exige: {items}. Substitua-o, ou elimine a falta mais depressa.</translation>
  </message>
  <message>
   <source>The target is met as computed, but is exceeded by {percent:.2g} % with the margins for the solver's error and the map's scale. Choose a finer {parameter}, or allow more metal.</source>
   <translation>A meta é atendida conforme calculado, mas é excedida em {percent:.2g} % com as margens para o erro do cálculo e a escala do mapa. Escolha {parameter} mais fina, ou permita mais metal.</translation>
  </message>
  <message>
   <source>If the doubts are right ({codes}), the voltages are up to {times:.3g} times what the target allows, and this layout does not have that in hand. Settle each doubt as its finding says, in 'Earthing study' if it needs an input that only that has. Then design again with the right inputs, or accept its code.</source>
   <translation>Se as dúvidas procederem ({codes}), as tensões chegam a {times:.3g} vezes o que a meta permite, e este arranjo não tem essa folga. Resolva cada dúvida como diz a sua constatação, no 'Estudo de aterramento' se ela exigir uma entrada que só ele tem. Depois projete de novo com as entradas certas, ou aceite o seu código.</translation>
  </message>
  <message>
   <source>The design is within your touch limit, but its risk of death is {risk:.2g} a year, which is intolerable. Give the surfacing and the exposure that your limit assumes, or give {parameter} as well.</source>
   <translation>O projeto atende ao seu limite de toque, mas o risco de morte é {risk:.2g} por ano, o que é intolerável. Informe o revestimento e a exposição que o seu limite pressupõe, ou informe também {parameter}.</translation>
  </message>
  <message>
   <source>The design is within your target, but NOT the limits of {standard}: touch is {touch:.0f} V against {touch_limit:.0f} V, and step {step:.0f} V against {step_limit:.0f} V. 'Earthing study' will fail it. Build it only if your target may take the place of that standard.</source>
   <translation>O projeto atende à sua meta, mas NÃO aos limites de {standard}: o toque é {touch:.0f} V contra {touch_limit:.0f} V, e o passo, {step:.0f} V contra {step_limit:.0f} V. O 'Estudo de aterramento' o reprovará. Construa-o somente se a sua meta puder substituir essa norma.</translation>
  </message>
  <message>
   <source>The doubts ({codes}) are harmless to your target, but not to the limits of {standard}, so 'Earthing study' will not pass the design. Build it only if your target may take the place of that standard.</source>
   <translation>As dúvidas ({codes}) não afetam a sua meta, mas afetam os limites de {standard}; por isso o 'Estudo de aterramento' não aprovará o projeto. Construa-o somente se a sua meta puder substituir essa norma.</translation>
  </message>
  <message>
   <source>The design's '{name}'</source>
   <translation>O '{name}' do projeto</translation>
  </message>
  <message>
   <source>{name} is {value:g}. Give a number above zero.</source>
   <translation>{name} é {value:g}. Informe um número maior que zero.</translation>
  </message>
  <message>
   <source>{name} is {value:g}. Give zero or a number above it.</source>
   <translation>{name} é {value:g}. Informe zero ou um número maior.</translation>
  </message>
  <message>
   <source>'{name}' is of type {given}. Give one of type {wanted}.</source>
   <translation>'{name}' é do tipo {given}. Informe um do tipo {wanted}.</translation>
  </message>
  <message>
   <source>{name} ({ohms:.0f} Ω, up to {volts:g} V)</source>
   <translation>{name} ({ohms:.0f} Ω, até {volts:g} V)</translation>
  </message>
  <message>
   <source>The risk takes credit for ordinary footwear: {items}. That mixture of shoes is recalled from memory, and was not read in a standard. It has one person in ten barefoot. Where more are, as at a pool or in a home, choose bare feet.</source>
   <translation>O risco leva em conta o calçado comum: {items}. Essa mistura de calçados foi lembrada de memória, e não lida em uma norma. Nela, uma pessoa em cada dez está descalça. Onde houver mais, como em uma piscina ou em uma casa, escolha pés descalços.</translation>
  </message>
  <message>
   <source>The risk takes credit for gloves: {items}. That holds only if everyone there wears sound gloves at every contact, and no bare skin touches the metal. Do not count them again in the coincidence reduction factor. They raise no limit of a standard.</source>
   <translation>O risco leva em conta as luvas: {items}. Isso só vale se todos ali usarem luvas em bom estado a cada contato, e nenhuma pele nua tocar o metal. Não as conte de novo no fator de redução da coincidência. Elas não elevam nenhum limite de norma.</translation>
  </message>
  <message>
   <source>These gloves have almost no resistance: {items}. Give it in Ω, and not in kΩ or MΩ.</source>
   <translation>Estas luvas quase não têm resistência: {items}. Informe-a em Ω, e não em kΩ ou MΩ.</translation>
  </message>
  <message>
   <source>The risk rests on ground of {rho:.0f} Ω·m under the feet. The fibrillation model was calibrated only on {least:g} Ω·m, and on gravel that gives {most:g} Ω·m, where the Argon program credits the feet with up to 15 % less resistance. With that much less, the risk here would be up to {percent:.0f} % higher. Keep that much in hand.</source>
   <translation>O risco depende de um piso de {rho:.0f} Ω·m sob os pés. O modelo de fibrilação foi calibrado apenas em {least:g} Ω·m, e em brita que dá {most:g} Ω·m, onde o programa Argon atribui aos pés até 15 % menos resistência. Com essa redução, o risco aqui seria até {percent:.0f} % maior. Mantenha essa folga.</translation>
  </message>
  <message>
   <source>A fault lasts {time:g} s, and the fibrillation model was calibrated only up to {longest:g} s. If the heart stands 10 % less current for so long, the risk would be up to {percent:.0f} % higher. Keep that much in hand, or clear the fault sooner.</source>
   <translation>Uma falta dura {time:g} s, e o modelo de fibrilação foi calibrado apenas até {longest:g} s. Se o coração suportar 10 % menos corrente por tanto tempo, o risco seria até {percent:.0f} % maior. Mantenha essa folga, ou elimine a falta mais cedo.</translation>
  </message>
  <message>
   <source>For ordinary footwear, the Argon program gives up to {times:g} times this model's fibrillation. The risk here would then be up to {percent:.0f} % higher. Keep that much in hand, or choose bare feet.</source>
   <translation>Para calçado comum, o programa Argon dá até {times:g} vezes a fibrilação deste modelo. O risco aqui seria então até {percent:.0f} % maior. Mantenha essa folga, ou escolha pés descalços.</translation>
  </message>
  <message>
   <source>The resistance of a glove</source>
   <translation>A resistência de uma luva</translation>
  </message>
  <message>
   <source>The voltage that gloves withstand</source>
   <translation>A tensão que as luvas suportam</translation>
  </message>
  <message>
   <source>The number of contacts a year</source>
   <translation>O número de contatos por ano</translation>
  </message>
  <message>
   <source>The duration of a contact</source>
   <translation>A duração de um contato</translation>
  </message>
  <message>
   <source>The coincidence reduction factor is {crf:g}. Give a number above 0 and up to 1, where 1 is no reduction.</source>
   <translation>O fator de redução da coincidência é {crf:g}. Informe um número maior que 0 e até 1, sendo 1 nenhuma redução.</translation>
  </message>
  <message>
   <source>The number of people is {count:g}. Give a whole number, of 1 or more.</source>
   <translation>O número de pessoas é {count:g}. Informe um número inteiro, de 1 ou mais.</translation>
  </message>
  <message>
   <source>People gather for {hours:g} hours a year. Give a number above 0 and up to 8760.</source>
   <translation>As pessoas se reúnem por {hours:g} horas por ano. Informe um número acima de 0 e até 8760.</translation>
  </message>
  <message>
   <source>A monthly profile needs 12 weights of zero or more, not all zero. It has {count}.</source>
   <translation>Um perfil mensal precisa de 12 pesos maiores ou iguais a zero, nem todos nulos. Este tem {count}.</translation>
  </message>
  <message>
   <source>The heart-current factor</source>
   <translation>O fator de corrente cardíaca</translation>
  </message>
  <message>
   <source>The body factor</source>
   <translation>O fator do corpo</translation>
  </message>
  <message>
   <source>The series resistance</source>
   <translation>A resistência em série</translation>
  </message>
  <message>
   <source>The fault's duration</source>
   <translation>A duração da falta</translation>
  </message>
  <message>
   <source>A figure of a group's limit line</source>
   <translation>Um valor da linha de limite de um grupo</translation>
  </message>
  <message>
   <source>The group's tolerable line, {lower:g}, is above its intolerable line, {upper:g}. Give both, with the tolerable one lower.</source>
   <translation>A linha tolerável do grupo, {lower:g}, está acima da sua linha intolerável, {upper:g}. Informe as duas, com a tolerável mais baixa.</translation>
  </message>
  <message>
   <source>recalled by us, from no standard</source>
   <translation>citado de memória por nós, sem norma</translation>
  </message>
  <message>
   <source>as given</source>
   <translation>conforme informado</translation>
  </message>
  <message>
   <source>F₁ is {upper:g} a year for intolerable ({whose_upper}) and {lower:g} for tolerable ({whose_lower}), and the slope is {slope:g} ({whose_slope})</source>
   <translation>F₁ é {upper:g} por ano para intolerável ({whose_upper}) e {lower:g} para tolerável ({whose_lower}), e a inclinação é {slope:g} ({whose_slope})</translation>
  </message>
  <message>
   <source>Field 'person' has names that are alike, and they were taken as different people: {names}. If they are not, the greatest sum is {risk:.2g} a year. Spell each person one way, with semicolons between several, or accept this if they differ.</source>
   <translation>O campo 'person' tem nomes parecidos, que foram tomados como pessoas diferentes: {names}. Se não forem, a maior soma é {risk:.2g} por ano. Escreva cada pessoa de uma só forma, com ponto e vírgula entre várias, ou aceite esta constatação se forem diferentes.</translation>
  </message>
  <message>
   <source>Field 'person' is empty for {rows}, so those contacts were added to no others. If one person makes them all, beside any named ones, the risk is {risk:.2g} a year. Name the person of each row, or accept this if they are all different people.</source>
   <translation>O campo 'person' está vazio em {rows}, e por isso esses contatos não foram somados a outros. Se uma só pessoa faz todos eles, além dos que têm o seu nome, o risco é {risk:.2g} por ano. Informe a pessoa de cada linha, ou aceite esta constatação se forem todas diferentes.</translation>
  </message>
  <message>
   <source>The risk to the group is {ratio:.3g} times your intolerable line, at {deaths} or more deaths. {lines}. Lower the voltages where people gather, or keep them away.</source>
   <translation>O risco para o grupo é {ratio:.3g} vezes a sua linha intolerável, com {deaths} ou mais mortes. {lines}. Reduza as tensões onde as pessoas se reúnem, ou mantenha-as afastadas.</translation>
  </message>
  <message>
   <source>The risk to the group is {ratio:.3g} times an intolerable line that is only ours, at {deaths} or more deaths. {lines}. Give your own line as {parameter}. Until then, ours is taken to apply.</source>
   <translation>O risco para o grupo é {ratio:.3g} vezes uma linha intolerável que é apenas nossa, com {deaths} ou mais mortes. {lines}. Informe a sua própria linha em {parameter}. Até lá, considera-se que a nossa se aplica.</translation>
  </message>
  <message>
   <source>One fault could kill more than {most} people, and the F-N curve ends there. Check the fields 'people', 'hours' and 'contacts'.</source>
   <translation>Uma falta poderia matar mais de {most} pessoas, e a curva F-N termina aí. Confira os campos 'people', 'hours' e 'contacts'.</translation>
  </message>
  <message>
   <source>The risk to the group is above the tolerable line, and must be shown to be as low as reasonably practicable. {lines}.</source>
   <translation>O risco para o grupo está acima da linha tolerável, e deve-se demonstrar que é tão baixo quanto razoavelmente praticável. {lines}.</translation>
  </message>
  <message>
   <source>Field 'hours' or 'occasion' is given for {rows}, but no row has more than one in 'people', so no risk to a group was found. Give the number of people.</source>
   <translation>O campo 'hours' ou 'occasion' foi informado em {rows}, mas nenhuma linha tem mais de um em 'people', e por isso o risco para um grupo não foi calculado. Informe o número de pessoas.</translation>
  </message>
  <message>
   <source>Field 'hours' is empty for {rows}, so those people must come at any hour of the year, each independently. If they gather, give the hours: the risk to the group is then greater.</source>
   <translation>O campo 'hours' está vazio em {rows}, e por isso essas pessoas devem vir a qualquer hora do ano, cada uma de forma independente. Se elas se reúnem, informe as horas: o risco para o grupo é então maior.</translation>
  </message>
  <message>
   <source>The contacts of one person last longer than field 'hours' allows, for {rows}. Give the hours in a whole year, and the contacts of one person.</source>
   <translation>Os contatos de uma pessoa duram mais do que o campo 'hours' permite, em {rows}. Informe as horas de um ano inteiro, e os contatos de uma só pessoa.</translation>
  </message>
  <message>
   <source>It is not known which gatherings take place together. They were tried both together and apart, and the worse counts. Name each one in field 'occasion' to say which.</source>
   <translation>Não se sabe quais reuniões ocorrem ao mesmo tempo. Elas foram avaliadas juntas e separadas, e vale o pior caso. Dê um nome a cada uma no campo 'occasion' para indicar quais.</translation>
  </message>
  <message>
   <source>'{name}' is named at {count} sites, and each site was judged by itself. If that is one person, the risk is {risk:.2g} a year in all. If not, give them different names, or accept this.</source>
   <translation>'{name}' aparece em {count} subestações, e cada uma foi avaliada por si. Se for uma só pessoa, o risco total é {risk:.2g} por ano. Se não for, use nomes diferentes, ou aceite esta constatação.</translation>
  </message>
  <message>
   <source>There are no faults. Give at least one.</source>
   <translation>Não há faltas. Informe pelo menos uma.</translation>
  </message>
  <message>
   <source>the rest of the site</source>
   <translation>o restante da subestação</translation>
  </message>
  <message>
   <source>Risk above the tolerable reaches the edge of the map. Widen the margin.</source>
   <translation>O risco acima do tolerável chega à borda do mapa. Aumente a margem.</translation>
  </message>
  <message>
   <source>everywhere else</source>
   <translation>todos os outros lugares</translation>
  </message>
  <message>
   <source>the whole site</source>
   <translation>todo o local</translation>
  </message>
  <message>
   <source>The fault lasts {time:g} s. The fibrillation thresholds are known from {shortest:g} to {longest:g} s, and the nearer of those was used.</source>
   <translation>A falta dura {time:g} s. Os limiares de fibrilação são conhecidos de {shortest:g} a {longest:g} s, e foi usado o mais próximo desses extremos.</translation>
  </message>
  <message>
   <source>Faults and contacts are so frequent that their coincidence was capped at 1. Check that the rates are per year and the durations in seconds.</source>
   <translation>As faltas e os contatos são tão frequentes que a probabilidade de coincidência foi limitada a 1. Verifique se as taxas são anuais e se as durações estão em segundos.</translation>
  </message>
  <message>
   <source>The impedance of an earth wire</source>
   <translation>A impedância de um cabo para-raios</translation>
  </message>
  <message>
   <source>The radius of an earth wire</source>
   <translation>O raio de um cabo para-raios</translation>
  </message>
  <message>
   <source>The frequency</source>
   <translation>A frequência</translation>
  </message>
  <message>
   <source>Give 1, 2 or 3 'wires', and a 'wire_gap' only if there are several.</source>
   <translation>Informe 1, 2 ou 3 em 'wires', e 'wire_gap' somente se houver mais de um.</translation>
  </message>
  <message>
   <source>The wires overlap. Give 'wire_gap' in metres, between their centres.</source>
   <translation>Os cabos se sobrepõem. Informe 'wire_gap' em metros, entre os seus centros.</translation>
  </message>
  <message>
   <source>A screen lies around its phase. Clear 'to_phase'.</source>
   <translation>Uma blindagem envolve a sua fase. Limpe 'to_phase'.</translation>
  </message>
  <message>
   <source>The phase lies inside the wires. Give 'to_phase' in metres.</source>
   <translation>A fase fica dentro dos cabos. Informe 'to_phase' em metros.</translation>
  </message>
  <message>
   <source>The resistivity of the deep soil</source>
   <translation>A resistividade do solo profundo</translation>
  </message>
  <message>
   <source>A distance of {distance:g} m is too great beside the {depth:.0f} m at which the current returns in the earth. Check the units.</source>
   <translation>Uma distância de {distance:g} m é grande demais diante dos {depth:.0f} m em que a corrente retorna pela terra. Verifique as unidades.</translation>
  </message>
  <message>
   <source>The growth factor</source>
   <translation>O fator de crescimento</translation>
  </message>
  <message>
   <source>{parameter} was not given, so the currents must already include their DC offset.</source>
   <translation>Não se informou {parameter}, portanto as correntes já devem incluir a sua componente contínua.</translation>
  </message>
  <message>
   <source>X_R and GROWTH need the current that the rasters are for. Give CURRENT.</source>
   <translation>X_R e GROWTH precisam da corrente a que os rasters correspondem. Informe CURRENT.</translation>
  </message>
  <message>
   <source>The faults differ in 'i_fault', and all took the same current into the soil. Give each its 'current', or give {parameter} so that its share can be found.</source>
   <translation>As faltas diferem em 'i_fault', e todas usaram a mesma corrente no solo. Informe o 'current' de cada uma, ou informe {parameter} para que a sua parcela seja calculada.</translation>
  </message>
  <message>
   <source>{parameter} is {given:g}, and was not used, because the table of faults has its own, of only {tabled:g}. Correct the table, or clear the parameter.</source>
   <translation>{parameter} é {given:g}, e não foi usado, porque a tabela de faltas tem o seu próprio valor, de apenas {tabled:g}. Corrija a tabela, ou apague o parâmetro.</translation>
  </message>
  <message>
   <source>A weak fault lasts longer than the strongest, and may draw all the current of the station's neutrals. Every fault took its share, so the strongest has {times:.2g} times its own current to the neutral. Give the weak one its 'i_fault', or run it on its own.</source>
   <translation>Uma falta fraca dura mais que a mais forte e pode puxar toda a corrente dos neutros da subestação. Todas as faltas tomaram a sua proporção, de modo que a mais forte tem {times:.2g} vezes a sua própria corrente para o neutro. Informe o 'i_fault' da fraca, ou execute-a sozinha.</translation>
  </message>
  <message>
   <source>The weaker faults were scaled down with their share of the current to the neutral. If they draw all of it, their risk is higher. Run each of them on its own.</source>
   <translation>As faltas mais fracas foram reduzidas junto com a sua parcela da corrente para o neutro. Se elas drenarem toda essa corrente, o seu risco é maior. Execute cada uma em separado.</translation>
  </message>
  <message>
   <source>The rise in temperature</source>
   <translation>A elevação de temperatura</translation>
  </message>
  <message>
   <source>The least cross-section for strength</source>
   <translation>A seção mínima para a resistência mecânica</translation>
  </message>
  <message>
   <source>{parameter} is {whole:g} A, which is less than the {current:g} A that enters the soil, so the metal may be sized too thin. Give it in amperes, and not in kA.</source>
   <translation>{parameter} é {whole:g} A, menos que os {current:g} A que entram no solo; por isso o metal pode ficar fino demais. Informe-a em ampères, e não em kA.</translation>
  </message>
  <message>
   <source>{parameter} is {local:g} A, which is more than any whole fault current that was given. The metal was sized for it. Correct the one or the other.</source>
   <translation>{parameter} é {local:g} A, mais do que qualquer corrente total de falta informada. O metal foi dimensionado para ela. Corrija uma ou outra.</translation>
  </message>
  <message>
   <source>The thinnest conductor has {drawn:.3g} mm², and {parameter} asks for {least:g} mm². Use a larger one.</source>
   <translation>O condutor mais fino tem {drawn:.3g} mm², e {parameter} pede {least:g} mm². Use um maior.</translation>
  </message>
  <message>
   <source>The thinnest conductor has {drawn:.3g} mm², and {current:.0f} A for {time:g} s needs {least:.3g} mm². It would overheat. Use a larger one.</source>
   <translation>O condutor mais fino tem {drawn:.3g} mm², e {current:.0f} A por {time:g} s exigem {least:.3g} mm². Ele superaqueceria. Use um maior.</translation>
  </message>
  <message>
   <source>{parameter} was not given, so the conductors were sized for the current into the soil. The whole fault current flows in them, and must be under {most:.0f} A for {time:g} s.</source>
   <translation>Não se informou {parameter}, portanto os condutores foram dimensionados para a corrente no solo. Toda a corrente de falta passa por eles, e deve ser menor que {most:.0f} A por {time:g} s.</translation>
  </message>
  <message>
   <source>The line's voltage</source>
   <translation>A tensão da linha</translation>
  </message>
  <message>
   <source>A sequence impedance</source>
   <translation>Uma impedância de sequência</translation>
  </message>
  <message>
   <source>The line has no source. Give 'x1_near' or 'x1_far', and 'x0_near' or 'x0_far'.</source>
   <translation>A linha não tem fonte. Informe 'x1_near' ou 'x1_far', e 'x0_near' ou 'x0_far'.</translation>
  </message>
  <message>
   <source>The number of lines</source>
   <translation>O número de linhas</translation>
  </message>
  <message>
   <source>A line's feed</source>
   <translation>A contribuição de uma linha</translation>
  </message>
  <message>
   <source>The far station's resistance</source>
   <translation>A resistência da subestação remota</translation>
  </message>
  <message>
   <source>Give a 'far_share' from 0 to 1.</source>
   <translation>Informe um 'far_share' de 0 a 1.</translation>
  </message>
  <message>
   <source>Give a line either its equivalent impedance or its spans.</source>
   <translation>Informe para uma linha a sua impedância equivalente ou os seus vãos, e não ambos.</translation>
  </message>
  <message>
   <source>The number of spans is not that of their lengths. Clear it.</source>
   <translation>O número de vãos não é o dos seus comprimentos. Limpe-o.</translation>
  </message>
  <message>
   <source>The length of a span</source>
   <translation>O comprimento de um vão</translation>
  </message>
  <message>
   <source>The mutual impedance must be less than the wires' own: 'rm_km' under 'r_km', and 'xm_km' at most 'x_km'. Give all of them in Ω/km, with earth return.</source>
   <translation>A impedância mútua deve ser menor que a própria dos cabos: 'rm_km' abaixo de 'r_km', e 'xm_km' no máximo 'x_km'. Informe todas em Ω/km, com retorno pela terra.</translation>
  </message>
  <message>
   <source>To move a fault along a line, give its 'spans' and its 'feed', which may be 0.</source>
   <translation>Para deslocar uma falta ao longo de uma linha, informe 'spans' e 'feed', que pode ser 0.</translation>
  </message>
  <message>
   <source>The number of spans</source>
   <translation>O número de vãos</translation>
  </message>
  <message>
   <source>The resistance of a tower</source>
   <translation>A resistência de uma torre</translation>
  </message>
  <message>
   <source>The number of faults a year</source>
   <translation>O número de faltas por ano</translation>
  </message>
  <message>
   <source>The grid current</source>
   <translation>A corrente de malha</translation>
  </message>
  <message>
   <source>The fault '{name}' has a long-duration standard and no 'current'. Give the current into the soil that the protection does not clear.</source>
   <translation>A falta '{name}' tem uma norma de longa duração e não tem 'current'. Informe a corrente para o solo que a proteção não elimina.</translation>
  </message>
  <message>
   <source>The heat and the risk of the long-duration fault '{name}' are for {time:g} s, and for its own 'i_fault' or else its 'current'. It must be switched off within that time.</source>
   <translation>O aquecimento e o risco da falta de longa duração '{name}' são para {time:g} s, e para o seu próprio 'i_fault' ou, na falta dele, o seu 'current'. Ela deve ser desligada dentro desse tempo.</translation>
  </message>
  <message>
   <source>The fault '{name}' was judged by its own standard and by that of each place. The stricter counts.</source>
   <translation>A falta '{name}' foi avaliada pela sua própria norma e pela de cada local. Vale a mais rigorosa.</translation>
  </message>
  <message>
   <source>Every fault is a long-duration one, so no fault that the protection clears was checked. Add a row for that, or give its current. In a fleet, check the 'site' of each row.</source>
   <translation>Todas as faltas são de longa duração, por isso nenhuma falta eliminada pela proteção foi verificada. Acrescente uma linha para ela, ou informe a sua corrente. Com várias subestações, confira o 'site' de cada linha.</translation>
  </message>
  <message>
   <source>The table of outage rates starts at 69 kV, and the line has {voltage:g} kV. Give its own outage rate.</source>
   <translation>A tabela de taxas de desligamento começa em 69 kV, e a linha é de {voltage:g} kV. Informe a taxa de desligamentos da própria linha.</translation>
  </message>
  <message>
   <source>{place} is empty. A long-duration fault needs the current into the soil that the protection does not clear, and the seconds until it is switched off.</source>
   <translation>{place} está vazio. Uma falta de longa duração precisa da corrente para o solo que a proteção não elimina e dos segundos até o seu desligamento.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has faults with no 'current', so they take the current into the soil that the dialog or the rasters give.</source>
   <translation>A camada '{layer}' tem faltas sem 'current', portanto elas usam a corrente no solo dada pelo diálogo ou pelos rasters.</translation>
  </message>
  <message>
   <source>{place} is empty, so the line's voltage and outage rate were not used. Give its length.</source>
   <translation>{place} está vazio, portanto a tensão e a taxa de desligamentos da linha não foram usadas. Informe o seu comprimento.</translation>
  </message>
  <message>
   <source>{place} is given beside {stated:g} faults a year ({rival}). The greater rate, {rate:.4g}, was used. Clear the one that should not count.</source>
   <translation>{place} foi informado junto com {stated:g} faltas por ano ({rival}). Foi usada a maior taxa, {rate:.4g}. Apague a que não deve contar.</translation>
  </message>
  <message>
   <source>{place}: a line's length gives no faults a year by itself. Give its voltage or its outage rate too.</source>
   <translation>{place}: o comprimento de uma linha, por si só, não dá as faltas por ano. Informe também a tensão ou a taxa de desligamentos.</translation>
  </message>
  <message>
   <source>{place}: {length:g} km at {outages:g} outages per 100 km and year gives {rate:.4g} faults a year.</source>
   <translation>{place}: {length:g} km com {outages:g} desligamentos por 100 km por ano dão {rate:.4g} faltas por ano.</translation>
  </message>
  <message>
   <source>The fault current</source>
   <translation>A corrente de falta</translation>
  </message>
  <message>
   <source>The remote share is {share:g}. Give a number above 0 and up to 1.</source>
   <translation>A parcela remota é {share:g}. Informe um número maior que 0 e até 1.</translation>
  </message>
  <message>
   <source>This fault sends no current into the soil, but one on a line may. Check the feeds, and give the lines' sequence impedances or FAULT_AT.</source>
   <translation>Esta falta não injeta corrente no solo, mas uma falta em uma linha pode injetar. Verifique as contribuições e informe as impedâncias de sequência das linhas ou FAULT_AT.</translation>
  </message>
  <message>
   <source>LOCAL_CURRENT and REMOTE_SHARE say the same thing. Clear one.</source>
   <translation>LOCAL_CURRENT e REMOTE_SHARE dizem a mesma coisa. Limpe um deles.</translation>
  </message>
  <message>
   <source>LOCAL_CURRENT is {local:g} A. It must be less than the whole fault current, of {whole:g} A.</source>
   <translation>LOCAL_CURRENT é {local:g} A. Deve ser menor que a corrente total de falta, de {whole:g} A.</translation>
  </message>
  <message>
   <source>FAULT_CURRENT is {whole:g} A, but the feeds and the local current add up to {parts:.0f} A. Correct them, or clear FAULT_CURRENT.</source>
   <translation>FAULT_CURRENT é {whole:g} A, mas as contribuições e a corrente local somam {parts:.0f} A. Corrija-as ou limpe FAULT_CURRENT.</translation>
  </message>
  <message>
   <source>The feeds add up to nothing. Check 'feed' and 'feed_deg'.</source>
   <translation>A soma das contribuições é nula. Verifique 'feed' e 'feed_deg'.</translation>
  </message>
  <message>
   <source>The grid's resistance</source>
   <translation>A resistência da malha</translation>
  </message>
  <message>
   <source>{place}: the route has gaps or branches. Draw one line.</source>
   <translation>{place}: o traçado tem lacunas ou ramificações. Desenhe uma só linha.</translation>
  </message>
  <message>
   <source>{place}: the route must start at the station.</source>
   <translation>{place}: o traçado deve começar na subestação.</translation>
  </message>
  <message>
   <source>{place}: the route ends {gap:.0f} m from the site. Draw it up to the station.</source>
   <translation>{place}: o traçado termina a {gap:.0f} m do local. Desenhe-o até a subestação.</translation>
  </message>
  <message>
   <source>{place}: several spans are under {least:g} m. Every vertex counts as an earthed tower, so remove those that are none.</source>
   <translation>{place}: vários vãos têm menos de {least:g} m. Cada vértice conta como uma torre aterrada, por isso remova os que não são torres.</translation>
  </message>
  <message>
   <source>FAULT_AT is '{text}'. Give the name of one line, a colon and a tower's number, as in North:5. The earth wires are: {names}.</source>
   <translation>FAULT_AT é '{text}'. Informe o nome de uma linha, dois-pontos e o número de uma torre, como em Norte:5. Os cabos para-raios são: {names}.</translation>
  </message>
  <message>
   <source>FAULT_AT is on line '{name}', which therefore needs its spans and its 'feed': what its far end sends to that fault, which may be 0.</source>
   <translation>FAULT_AT está na linha '{name}', que por isso precisa dos seus vãos e de 'feed': o que a sua extremidade remota envia a essa falta, que pode ser 0.</translation>
  </message>
  <message>
   <source>FAULT_AT is '{text}'. Give a tower from 1, the nearest, to {last}, the far end.</source>
   <translation>FAULT_AT é '{text}'. Informe uma torre de 1, a mais próxima, a {last}, a extremidade remota.</translation>
  </message>
  <message>
   <source>These lines have a mutual impedance but no 'feed', so their induction was not credited: {names}. Give each its feed.</source>
   <translation>Estas linhas têm impedância mútua, mas não 'feed', por isso a sua indução não foi considerada: {names}. Informe a contribuição de cada uma.</translation>
  </message>
  <message>
   <source>These feed less than {least:g} A: {names}. Give their currents in amperes, and not in kA.</source>
   <translation>Estas contribuem com menos de {least:g} A: {names}. Informe as suas correntes em ampères, e não em kA.</translation>
  </message>
  <message>
   <source>The feeds and the local current differ by more than 45°, so they partly cancel. Count every feed towards the fault, and 'feed_deg' from the local current's angle.</source>
   <translation>As contribuições e a corrente local diferem em mais de 45°, por isso se cancelam em parte. Conte cada contribuição no sentido da falta, e 'feed_deg' a partir do ângulo da corrente local.</translation>
  </message>
  <message>
   <source>{parameter} is {rest:.0f} A more than the feeds and the local current. That rest was taken at its worst: as remote, with no induction, for a fault in the station, and as local for one on a line. Add it to a 'feed' or to LOCAL_CURRENT.</source>
   <translation>{parameter} excede em {rest:.0f} A as contribuições e a corrente local. Esse resto foi tomado no pior caso: como remoto, sem indução, para uma falta na subestação, e como local para uma falta em uma linha. Some-o a um 'feed' ou a LOCAL_CURRENT.</translation>
  </message>
  <message>
   <source>{parameter} was not given, so the station must have no earthed neutral that feeds this fault. Give its current, or 0.</source>
   <translation>{parameter} não foi informado, por isso a subestação não pode ter neutro aterrado que alimente esta falta. Informe a sua corrente, ou 0.</translation>
  </message>
  <message>
   <source>These lines have no 'feed', so the fault current may be too low: {names}. Give 0 for a line that feeds nothing, or give {parameter}.</source>
   <translation>Estas linhas não têm 'feed', por isso a corrente de falta pode estar baixa demais: {names}. Informe 0 para uma linha que não contribui, ou informe {parameter}.</translation>
  </message>
  <message>
   <source>Line '{name}' has a feed, but its 'r_end' is empty or over {most:g} Ω, which lowers the grid current. Give the far station's resistance, with its other lines.</source>
   <translation>A linha '{name}' contribui para a falta, mas o seu 'r_end' está vazio ou acima de {most:g} Ω, o que reduz a corrente de malha. Informe a resistência da subestação remota, com as suas outras linhas.</translation>
  </message>
  <message>
   <source>All the feed of line '{name}' must come from neutrals that are earthed at its far end. If some comes from beyond, give 'far_share'.</source>
   <translation>Toda a contribuição da linha '{name}' deve vir de neutros aterrados na sua extremidade remota. Se parte vier de mais longe, informe 'far_share'.</translation>
  </message>
  <message>
   <source>By the sequence impedances of line '{name}', a fault in the station has {whole:.0f} A, of which the line feeds {far:.0f} A. The given currents are {current:.0f} A and {feed:.0f} A. Correct the one or the other.</source>
   <translation>Pelas impedâncias de sequência da linha '{name}', uma falta na subestação tem {whole:.0f} A, dos quais a linha contribui com {far:.0f} A. As correntes informadas são {current:.0f} A e {feed:.0f} A. Corrija umas ou outras.</translation>
  </message>
  <message>
   <source>{parameter} is {tower}, so no fault was tried in the station or on another tower. Clear it and give the lines' sequence impedances, or accept this if it is the worst.</source>
   <translation>{parameter} é {tower}, por isso nenhuma falta foi testada na subestação ou em outra torre. Limpe-o e informe as impedâncias de sequência das linhas, ou aceite isto se esta for a pior.</translation>
  </message>
  <message>
   <source>Only {share:.3g} of the current is remote ({parameter}), and only a fault in the station was tried. A fault on a line brings the station's own current back through the soil, and can give up to {times:.3g} times the grid current. Give the lines' feeds and sequence impedances, or add that fault as a case and accept this finding.</source>
   <translation>Apenas {share:.3g} da corrente é remota ({parameter}), e só foi testada uma falta na subestação. Uma falta em uma linha traz a corrente da própria subestação de volta pelo solo, e pode dar até {times:.3g} vezes a corrente de malha. Informe as contribuições e as impedâncias de sequência das linhas, ou acrescente essa falta como um caso e aceite esta constatação.</translation>
  </message>
  <message>
   <source>No fault was tried on these lines: {names}. One there draws current through the station, and can give about {times:.3g} times the grid current. Give their spans and sequence impedances, or add that fault as a case and accept this finding.</source>
   <translation>Nenhuma falta foi testada nestas linhas: {names}. Uma falta nelas faz passar corrente pela subestação, e pode dar cerca de {times:.3g} vezes a corrente de malha. Informe os seus vãos e impedâncias de sequência, ou acrescente essa falta como um caso e aceite esta constatação.</translation>
  </message>
  <message>
   <source>No fault was tried on these lines: {names}. With the currents of a fault in the station it would be no worse, but a strong source at the far end of a short line can make it so. Give their spans and sequence impedances to have it tried.</source>
   <translation>Nenhuma falta foi testada nestas linhas: {names}. Com as correntes de uma falta na subestação ela não seria pior, mas uma fonte forte na extremidade remota de uma linha curta pode torná-la pior. Informe os seus vãos e impedâncias de sequência para que seja testada.</translation>
  </message>
  <message>
   <source>Every line that the station's neutrals feed must be in {parameter}. A fault on one with no earth wire can give up to {times:.3g} times the grid current.</source>
   <translation>Toda linha alimentada pelos neutros da subestação deve constar de {parameter}. Uma falta em uma linha sem cabo para-raios pode dar até {times:.3g} vezes a corrente de malha.</translation>
  </message>
  <message>
   <source>{tower}, worst of {count} towers</source>
   <translation>{tower}, a pior de {count} torres</translation>
  </message>
  <message>
   <source>No row of {parameter} is named {names}, so faults there were checked against the limits but add nothing to the risk. Add a row of each name, with no 'current'.</source>
   <translation>Nenhum registro de {parameter} tem o nome {names}, por isso as faltas ali foram comparadas com os limites, mas nada somam ao risco. Acrescente um registro com cada nome, sem 'current'.</translation>
  </message>
  <message>
   <source>{rate:.3g} faults a year have no known place, so they were counted at the worst one. Name a row of {parameter} after a line to share it among the towers, or 'station'.</source>
   <translation>{rate:.3g} faltas por ano não têm local conhecido, por isso foram contadas no pior. Dê a um registro de {parameter} o nome de uma linha, para reparti-lo entre as torres, ou 'station'.</translation>
  </message>
  <message>
   <source>{place}: {value:g} is not a whole number.</source>
   <translation>{place}: {value:g} não é um número inteiro.</translation>
  </message>
  <message>
   <source>{place} is given, so these were not needed: {items}.</source>
   <translation>{place} foi informado, por isso estes não foram necessários: {items}.</translation>
  </message>
  <message>
   <source>{place} is given, so these were not used: {items}. Clear one or the other.</source>
   <translation>{place} foi informado, portanto estes não foram usados: {items}. Apague um ou outro.</translation>
  </message>
  <message>
   <source>{place} is empty, so the impedances are on the safe side for any deep soil from {low:g} to {high:g} Ω·m. Give it to get a lower current.</source>
   <translation>{place} está vazio, por isso as impedâncias estão a favor da segurança para qualquer solo profundo de {low:g} a {high:g} Ω·m. Informe-o para obter uma corrente menor.</translation>
  </message>
  <message>
   <source>{place}: the screens must be earthed at both ends, or cross-bonded.</source>
   <translation>{place}: as blindagens devem ser aterradas nas duas extremidades, ou transpostas (cross-bonding).</translation>
  </message>
  <message>
   <source>{place} is empty, so the line was taken as endless. That overstates what a short line carries, unless it ends at a substation.</source>
   <translation>{place} está vazio, por isso a linha foi considerada infinita. Isso superestima a corrente que uma linha curta conduz, a menos que ela termine numa subestação.</translation>
  </message>
  <message>
   <source>{place} is {typed:g}, but the line's route gives {drawn:.4g}, which was used. Draw one vertex at each tower of the whole line, or clear the field.</source>
   <translation>{place} é {typed:g}, mas o traçado da linha dá {drawn:.4g}, que foi usado. Desenhe um vértice em cada torre da linha inteira, ou limpe o campo.</translation>
  </message>
  <message>
   <source>Doubt</source>
   <translation>Dúvida</translation>
  </message>
  <message>
   <source>Accepted</source>
   <translation>Aceita</translation>
  </message>
  <message>
   <source>Blocks a pass</source>
   <translation>Impede a aprovação</translation>
  </message>
  <message>
   <source>Condition</source>
   <translation>Condição</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Nota</translation>
  </message>
  <message>
   <source>Pass</source>
   <translation>Aprovado</translation>
  </message>
  <message>
   <source>Undecided</source>
   <translation>Indefinido</translation>
  </message>
  <message>
   <source>Fail</source>
   <translation>Reprovado</translation>
  </message>
  <message>
   <source>The verdict would be the same even so.</source>
   <translation>Mesmo assim, o parecer seria o mesmo.</translation>
  </message>
  <message>
   <source>{parameter} names {codes}, which no finding has now. Remove what no longer applies, or check the spelling.</source>
   <translation>{parameter} cita {codes}, que nenhuma constatação tem agora. Remova o que não se aplica mais, ou verifique a grafia.</translation>
  </message>
  <message>
   <source>'{crs}' is not a CRS on the Earth. Give one such as EPSG:4326.</source>
   <translation>'{crs}' não é um SRC na Terra. Informe um como EPSG:4326.</translation>
  </message>
  <message>
   <source>The geometry is empty. Give one that lies on the site.</source>
   <translation>A geometria está vazia. Informe uma que esteja no local.</translation>
  </message>
  <message>
   <source>The coordinates do not fit the CRS '{crs}', or lie far from the site. Check the CRS, and that x is the longitude or the easting.</source>
   <translation>As coordenadas não cabem no SRC '{crs}', ou estão longe do local. Verifique o SRC, e se x é a longitude ou a coordenada leste.</translation>
  </message>
  <message>
   <source>Pieces of the main grid, {count} in all, touch nothing else, and were solved as if bonded to it: {items}. Without them, touch reaches {touch:.0f} V. Join them, check their depths, or name their 'electrode' if they float.</source>
   <translation>Trechos da malha principal, {count} ao todo, não tocam em mais nada, e foram calculados como se estivessem ligados a ela: {items}. Sem eles, o toque chega a {touch:.0f} V. Una-os, verifique as profundidades, ou preencha o seu 'electrode' se forem flutuantes.</translation>
  </message>
  <message>
   <source>{length:.0f} m of conductor runs more than {far:g} m beyond the outline, such as {label}. Without it, touch reaches {touch:.0f} V. Look for a stray vertex, or accept this finding if that metal is really there.</source>
   <translation>{length:.0f} m de condutor vão a mais de {far:g} m além do contorno, como {label}. Sem eles, o toque chega a {touch:.0f} V. Procure um vértice perdido, ou aceite esta constatação se esse metal realmente existe.</translation>
  </message>
  <message>
   <source>The grid covers {area:.0f} m² beyond the outline, where touch was not checked and reaches {touch:.0f} V. Draw the outline around all the ground that has earthed metal on it.</source>
   <translation>A malha cobre {area:.0f} m² além do contorno, onde o toque não foi verificado e chega a {touch:.0f} V. Desenhe o contorno em volta de todo o terreno que tem metal aterrado.</translation>
  </message>
  <message>
   <source>Metal on the grid's boundary, such as a fence, could be touched from outside at {touch:.0f} V. Give the {parameter}, so that it is known where people can touch.</source>
   <translation>Um metal na borda da malha, como uma cerca, poderia ser tocado de fora com {touch:.0f} V. Informe o {parameter}, para que se saiba onde as pessoas podem tocar.</translation>
  </message>
  <message>
   <source>The survey leaves so much open that the soil, and every voltage, may be {times:.2f} times as high as fitted. Read the notes on the survey, and measure more.</source>
   <translation>A sondagem deixa tanto em aberto que o solo, e todas as tensões, podem ser {times:.2f} vezes o ajustado. Leia as notas sobre a sondagem, e meça mais.</translation>
  </message>
  <message>
   <source>The survey is short for the site: its widest Wenner spacing is {longest:.3g} m, and the site is {width:.0f} m across. If the soil below {depth:.3g} m were ten times as resistive, the resistance would be {times:.2f} times as high, and touch would reach {touch:.0f} V. Extend the spacings to {needed:.0f} m or more.</source>
   <translation>A sondagem é curta para o local: o seu maior espaçamento de Wenner é {longest:.3g} m, e o local tem {width:.0f} m de extensão. Se o solo abaixo de {depth:.3g} m fosse dez vezes mais resistivo, a resistência seria {times:.2f} vezes a calculada, e o toque chegaria a {touch:.0f} V. Estenda os espaçamentos até {needed:.0f} m ou mais.</translation>
  </message>
  <message>
   <source>The voltages may be {volts:.3g} V too low, by the solver's own estimate. Choose a finer {parameter} if you can.</source>
   <translation>As tensões podem estar {volts:.3g} V abaixo do real, pela estimativa do próprio cálculo. Escolha um {parameter} mais fino, se puder.</translation>
  </message>
  <message>
   <source>The neutral's point is given, but no current flows to it. Give {parameter}, or clear the point.</source>
   <translation>O ponto do neutro foi informado, mas nenhuma corrente flui para ele. Informe {parameter} ou apague o ponto.</translation>
  </message>
  <message>
   <source>As one equipotential, the grid's greatest touch voltage would be {level:.0f} V. It was therefore solved with its series impedance, for a fault at the worst entry point, which gives {touch:.0f} V. The grid resistance given is the magnitude of the impedance at that point, at {frequency:g} Hz and with a relative permeability of {permeability:g}.</source>
   <translation>Como uma única equipotencial, a maior tensão de toque da malha seria de {level:.0f} V. Por isso ela foi calculada com a sua impedância série, para uma falta no pior ponto de entrada, o que dá {touch:.0f} V. A resistência de malha apresentada é o módulo da impedância nesse ponto, a {frequency:g} Hz e com permeabilidade relativa de {permeability:g}.</translation>
  </message>
  <message>
   <source>{local:.0f} A flows in the grid's metal from the fault to the station's own neutrals, and is not in the maps. With the neutral far from the fault, touch may reach {touch:.0f} V. Give the neutral's point as {parameter}.</source>
   <translation>Uma corrente de {local:.0f} A flui pelo metal da malha, da falta até os neutros da própria subestação, e não está nos mapas. Com o neutro longe da falta, o toque pode chegar a {touch:.0f} V. Informe o ponto do neutro em {parameter}.</translation>
  </message>
  <message>
   <source>{local:.0f} A flows in the grid's metal from the fault to the neutral, which the equipotential model leaves out. With it, touch may reach {touch:.0f} V. Set the conductor model to series impedance, and give the injection point.</source>
   <translation>Uma corrente de {local:.0f} A flui pelo metal da malha, da falta até o neutro, e o modelo equipotencial a ignora. Com ela, o toque pode chegar a {touch:.0f} V. Escolha impedância série como modelo dos condutores e informe o ponto de injeção.</translation>
  </message>
  <message>
   <source>The voltages include {local:.0f} A that flows in the metal from the fault to the neutral, beside the {current:.0f} A that enters the soil. They are scaled to other currents in that proportion.</source>
   <translation>As tensões incluem {local:.0f} A que fluem pelo metal, da falta até o neutro, além dos {current:.0f} A que entram no solo. Elas são convertidas para outras correntes nessa proporção.</translation>
  </message>
  <message>
   <source>The injection point is beside the neutral's, so next to no current flows through the grid to it. A fault elsewhere is worse. Clear {parameter}, to have the worst place found.</source>
   <translation>O ponto de injeção fica junto ao do neutro, e por isso quase nenhuma corrente passa pela malha até ele. Uma falta em outro lugar é pior. Limpe {parameter}, para que o pior lugar seja encontrado.</translation>
  </message>
  <message>
   <source>In some places the current to the neutral lowers the voltages. For a fault that draws less of it, touch there is up to {by:.0f} V higher. Run that fault on its own.</source>
   <translation>Em alguns locais, a corrente para o neutro reduz as tensões. Para uma falta com menos dessa corrente, o toque ali é até {by:.0f} V maior. Calcule essa falta separadamente.</translation>
  </message>
  <message>
   <source>The grid is far from being one equipotential. It was therefore solved with its series impedance, for a fault at the worst entry point. The grid resistance given is the magnitude of the impedance at that point, at {frequency:g} Hz and with a relative permeability of {permeability:g}.</source>
   <translation>A malha está longe de ser uma única equipotencial. Por isso foi calculada com a sua impedância série, para uma falta no pior ponto de entrada. A resistência de malha apresentada é o módulo da impedância nesse ponto, a {frequency:g} Hz e com permeabilidade relativa de {permeability:g}.</translation>
  </message>
  <message>
   <source>The maps are for a fault at one point. A fault beside another place may raise the touch voltage there by up to {by:.0f} V, though not beyond {touch:.0f} V. If faults can enter only at some points, run each of them as {parameter}.</source>
   <translation>Os mapas são para uma falta em um só ponto. Uma falta junto a outro local pode elevar ali a tensão de toque em até {by:.0f} V, mas não além de {touch:.0f} V. Se as faltas só podem entrar em alguns pontos, calcule cada um deles como {parameter}.</translation>
  </message>
  <message>
   <source>The outline and the main grid do not overlap. Check that both layers have the right CRS and belong to the same site.</source>
   <translation>O contorno e a malha principal não se sobrepõem. Verifique se as duas camadas têm o SRC correto e pertencem à mesma subestação.</translation>
  </message>
  <message>
   <source>Metal reaches the surface at or beyond the edge of the site, such as {label}, so touch was also checked within 1 m of it. Give it a depth if it is buried.</source>
   <translation>Há metal que chega à superfície na borda do local ou além dela, como {label}, portanto o toque também foi verificado a até 1 m dele. Informe uma profundidade se ele estiver enterrado.</translation>
  </message>
  <message>
   <source>There is no outline, and the conductors enclose little or no ground, so touch covers what they enclose and 1 m around them. Give an outline to choose the area.</source>
   <translation>Não há contorno, e os condutores cercam pouco ou nenhum terreno, por isso o toque abrange o que eles cercam e 1 m ao redor. Forneça um contorno para escolher a área.</translation>
  </message>
  <message>
   <source>There is no outline, so touch covers only the inside of the grid's outer boundary. No metal may be within reach from outside it. Give the outline to assess a fence.</source>
   <translation>Não há contorno, portanto o toque cobre só o interior da borda externa da malha. Nenhum metal pode estar ao alcance de quem está fora dela. Informe o contorno para avaliar uma cerca.</translation>
  </message>
  <message>
   <source>The margin</source>
   <translation>A margem</translation>
  </message>
  <message>
   <source>The cell size</source>
   <translation>O tamanho da célula</translation>
  </message>
  <message>
   <source>NBR 15751 asks for a depth of 0.5 m, or 0.25 m under concrete or over rock. Of {length:.0f} m of conductor, {shallow:.0f} m lies above both, such as {label} at {depth:g} m. Bury it deeper, or accept this finding if it only adds to a grid that is deep enough.</source>
   <translation>A NBR 15751 pede profundidade de 0,5 m, ou de 0,25 m sob concreto ou sobre rocha. De {length:.0f} m de condutor, {shallow:.0f} m estão acima de ambas, como {label} a {depth:g} m. Enterre-o mais fundo, ou aceite esta constatação se ele apenas complementa uma malha com profundidade suficiente.</translation>
  </message>
  <message>
   <source>Of {length:.0f} m of conductor, {shallow:.0f} m lies above the 0.5 m that NBR 15751 asks for, such as {label} at {depth:g} m. It must be under concrete or over rock, where 0.25 m is allowed, or be a mat or a grading ring.</source>
   <translation>De {length:.0f} m de condutor, {shallow:.0f} m estão acima dos 0,5 m que a NBR 15751 pede, como {label} a {depth:g} m. Ele deve estar sob concreto ou sobre rocha, onde se admitem 0,25 m, ou ser uma malha de operação ou um anel de equalização.</translation>
  </message>
  <message>
   <source>The coordinates of {label} are not finite. Draw it again.</source>
   <translation>As coordenadas de {label} não são finitas. Refaça o desenho.</translation>
  </message>
  <message>
   <source>The depth of {label}</source>
   <translation>A profundidade de {label}</translation>
  </message>
  <message>
   <source>The length of {label}</source>
   <translation>O comprimento de {label}</translation>
  </message>
  <message>
   <source>The coating of {label}</source>
   <translation>O revestimento de {label}</translation>
  </message>
  <message>
   <source>There is both a shell and a 'coating' on {label}. Clear 'shell_mm' and 'shell_rho' if the metal is insulated, and otherwise clear 'coating'.</source>
   <translation>Há um envoltório e também um 'coating' em {label}. Apague 'shell_mm' e 'shell_rho' se o metal for isolado; caso contrário, apague 'coating'.</translation>
  </message>
  <message>
   <source>The shell of {label} needs both its diameter ('shell_mm') and its resistivity ('shell_rho'). Give both, or neither for bare metal.</source>
   <translation>O envoltório de {label} precisa do seu diâmetro ('shell_mm') e da sua resistividade ('shell_rho'). Informe ambos, ou nenhum para metal nu.</translation>
  </message>
  <message>
   <source>The shell's resistivity of {label}</source>
   <translation>A resistividade do envoltório de {label}</translation>
  </message>
  <message>
   <source>The shell's diameter of {label}</source>
   <translation>O diâmetro do envoltório de {label}</translation>
  </message>
  <message>
   <source>The shell of {label} is {outer:g} mm across, and its metal {inner:g} mm. Give the shell's outer diameter ('shell_mm'), not its thickness, and check its unit.</source>
   <translation>O envoltório de {label} tem {outer:g} mm de diâmetro, e o seu metal, {inner:g} mm. Informe o diâmetro externo do envoltório ('shell_mm'), e não a sua espessura, e confira a unidade.</translation>
  </message>
  <message>
   <source>The neutral's point is {distance:.0f} m from the main grid. Pick it on one of the grid's conductors, and check its CRS.</source>
   <translation>O ponto do neutro está a {distance:.0f} m da malha principal. Escolha-o sobre um dos condutores da malha e verifique o seu SRC.</translation>
  </message>
  <message>
   <source>The neutral's point is {distance:.0f} m from the main grid, so its current was taken from the nearest conductor. Check that it is the one you meant.</source>
   <translation>O ponto do neutro está a {distance:.0f} m da malha principal, por isso a sua corrente foi retirada do condutor mais próximo. Verifique se é o pretendido.</translation>
  </message>
  <message>
   <source>The injection point is {distance:.0f} m from the main grid. Pick it on one of the grid's conductors, and check its CRS.</source>
   <translation>O ponto de injeção está a {distance:.0f} m da malha principal. Marque-o sobre um dos condutores da malha e verifique o seu SRC.</translation>
  </message>
  <message>
   <source>The injection point is {distance:.0f} m from the main grid, so the current was put into the nearest conductor. Check that it is the one you meant.</source>
   <translation>O ponto de injeção está a {distance:.0f} m da malha principal, por isso a corrente foi injetada no condutor mais próximo. Verifique se é o pretendido.</translation>
  </message>
  <message>
   <source>The snapping distance</source>
   <translation>A distância de aderência</translation>
  </message>
  <message>
   <source>No conductor belongs to the main grid, so nothing takes the current. Leave 'electrode' empty on the main grid's conductors.</source>
   <translation>Nenhum condutor pertence à malha principal, por isso nada recebe a corrente. Deixe 'electrode' vazio nos condutores da malha principal.</translation>
  </message>
  <message>
   <source>Two separate electrodes touch: {label} and {other}. Give them the same 'electrode' if they are bonded, or move them more than {snap:g} m apart.</source>
   <translation>Dois eletrodos distintos se tocam: {label} e {other}. Dê-lhes o mesmo 'electrode' se estiverem interligados, ou afaste-os mais de {snap:g} m.</translation>
  </message>
  <message>
   <source>An electrode is smaller than the snapping distance of {snap:g} m. Check the layer's CRS and units.</source>
   <translation>Um eletrodo é menor que a distância de aderência de {snap:g} m. Verifique o SRC e as unidades da camada.</translation>
  </message>
  <message>
   <source>The main electrode is rods alone, which were taken as bonded above the ground. Name the 'electrode' of any rod that is not, and draw any conductor that is buried.</source>
   <translation>O eletrodo principal tem apenas hastes, que foram tomadas como interligadas acima do solo. Dê nome ao 'electrode' de toda haste que não o seja, e desenhe todo condutor que esteja enterrado.</translation>
  </message>
  <message>
   <source>{merged_length:.2f} m of conductor is drawn more than once, and was counted once.</source>
   <translation>Há {merged_length:.2f} m de condutor desenhados mais de uma vez, que foram contados uma só vez.</translation>
  </message>
  <message>
   <source>The typical run between junctions is {typical_run:.0f} m long. Check that the drawing is not in millimetres or centimetres.</source>
   <translation>O trecho típico entre junções tem {typical_run:.0f} m. Verifique se o desenho não está em milímetros ou centímetros.</translation>
  </message>
  <message>
   <source>Concrete or backfill is credited with its 'shell_rho', which must hold while the soil is as surveyed. Where a season raises the soil's resistivity, the shell's is raised as many times. It is never lowered. Concrete on a membrane is insulated: leave it out.</source>
   <translation>O concreto ou o material de enchimento é considerado com o seu 'shell_rho', que deve valer enquanto o solo estiver como foi medido. Onde uma estação eleva a resistividade do solo, a do envoltório é elevada na mesma proporção. Ela nunca é reduzida. O concreto sobre uma manta está isolado: deixe-o de fora.</translation>
  </message>
  <message>
   <source>A shell is shorter than {least:g} of its diameters, so it is no thin wire and its resistance may be too low: {items}. Check 'shell_mm', or give a thinner shell that fits inside the real one.</source>
   <translation>Um envoltório é mais curto que {least:g} dos seus diâmetros, de modo que não é um fio fino e a sua resistência pode estar baixa demais: {items}. Confira 'shell_mm', ou informe um envoltório mais fino que caiba dentro do real.</translation>
  </message>
  <message>
   <source>A shell reaches above the ground, and was solved as if all of it were buried: {items}. Check 'shell_mm', and give the depth of the metal at its centre.</source>
   <translation>Um envoltório sai acima do solo, e foi resolvido como se estivesse todo enterrado: {items}. Confira 'shell_mm', e informe a profundidade do metal no seu centro.</translation>
  </message>
  <message>
   <source>Shells run inside one another, so the same concrete or backfill counts twice: {items}. Draw a cage as one bar at its centre, or check 'shell_mm'.</source>
   <translation>Há envoltórios uns dentro dos outros, de modo que o mesmo concreto ou enchimento conta duas vezes: {items}. Desenhe uma armadura como uma só barra no seu centro, ou confira 'shell_mm'.</translation>
  </message>
  <message>
   <source>The conductors have {count} straight pieces, and the limit is {max_pieces}. Simplify the lines, and leave out what is not buried metal.</source>
   <translation>Os condutores têm {count} trechos retos, e o limite é {max_pieces}. Simplifique as linhas e deixe de fora o que não for metal enterrado.</translation>
  </message>
  <message>
   <source>The conductors and rods are {length:.0f} km long in all, and the limit is {max_length:.0f} km. Check the drawing's units, and leave out what is not buried metal.</source>
   <translation>Os condutores e as hastes somam {length:.0f} km, e o limite é {max_length:.0f} km. Verifique as unidades do desenho e deixe de fora o que não for metal enterrado.</translation>
  </message>
  <message>
   <source>The layout has about {count} runs between junctions and corners, and the limit is {most}. Simplify curved lines, or keep only one in {stride} of the mesh's inner conductors each way, which errs on the safe side.</source>
   <translation>O arranjo tem cerca de {count} trechos entre junções e cantos, e o limite é {most}. Simplifique as linhas curvas ou mantenha, em cada direção, só um em cada {stride} condutores internos do reticulado, o que fica a favor da segurança.</translation>
  </message>
  <message>
   <source>Cut at the soil's layers and beside other metal, the layout needs at least {count} elements, and the limit is {most}. Use fewer soil layers, or leave out some of the inner rods, which errs on the safe side.</source>
   <translation>Dividido nas camadas do solo e junto de outros metais, o arranjo precisa de pelo menos {count} elementos, e o limite é {most}. Use menos camadas de solo ou deixe de fora algumas hastes internas, o que fica a favor da segurança.</translation>
  </message>
  <message>
   <source>Coated metal, such as {label}, is taken to end where it is drawn, as at an insulating flange, and touch is checked all along it. Its coating must not break down. Voltage that a power line induces along it is not assessed.</source>
   <translation>Considera-se que o metal revestido, como {label}, termina onde foi desenhado, como em uma junta isolante, e o toque é verificado em toda a sua extensão. O seu revestimento não pode sofrer ruptura. A tensão que uma linha de energia induz ao longo dele não é avaliada.</translation>
  </message>
  <message>
   <source>All the current would leave through the coated metal of {label}, which is too long to be at one potential. Draw the bare metal that earths it.</source>
   <translation>Toda a corrente sairia pelo metal revestido de {label}, que é longo demais para estar em um só potencial. Desenhe o metal nu que o aterra.</translation>
  </message>
  <message>
   <source>The coated metal of {label} was taken as a steel pipe, with touch along it of up to {touch:.0f} V. A better conductor, such as a copper screen, carries the voltage farther, and may give up to {by:.0f} V more. Accept this finding if it is steel.</source>
   <translation>O metal revestido de {label} foi tomado como um duto de aço, com toque de até {touch:.0f} V ao longo dele. Um condutor melhor, como uma blindagem de cobre, leva a tensão mais longe e pode dar até {by:.0f} V a mais. Aceite esta constatação se ele for de aço.</translation>
  </message>
  <message>
   <source>The coated metal of {label} is {length:.0f} m long. It has bare metal on it or is in pieces, so it was solved at one potential, which it is not. Touch along it may reach {touch:.0f} V. Give each piece an 'electrode' of its own, or keep that much in hand.</source>
   <translation>O metal revestido de {label} tem {length:.0f} m. Ele tem metal nu ligado ou está em trechos, por isso foi resolvido em um só potencial, o que não é o caso. O toque ao longo dele pode chegar a {touch:.0f} V. Dê a cada trecho o seu próprio 'electrode', ou mantenha essa folga.</translation>
  </message>
  <message>
   <source>Bare metal that is reached only along the {length:.0f} m of {label} was solved at the grid's potential, and so takes too much of the current. Without it, the voltages are {times:.2f} times as high. Leave it out, or keep that much in hand.</source>
   <translation>O metal nu que só é alcançado ao longo dos {length:.0f} m de {label} foi resolvido no potencial da malha e, por isso, escoa corrente demais. Sem ele, as tensões são {times:.2f} vezes maiores. Retire-o, ou mantenha essa folga.</translation>
  </message>
  <message>
   <source>The grid is far from being one equipotential, which is how it was solved. The GPR and the touch voltage near a fault may be several times those given.</source>
   <translation>A malha está longe de ser equipotencial, mas foi calculada como tal. O GPR e a tensão de toque perto de uma falta podem ser várias vezes os valores apresentados.</translation>
  </message>
  <message>
   <source>The grid is not one equipotential, which is how it was solved. For a fault at its edge, the conductors' impedance would raise the GPR by about {rise:.2g} %, and the touch voltage nearby by more.</source>
   <translation>A malha não é equipotencial, e foi calculada como se fosse. Para uma falta na sua borda, a impedância dos condutores aumentaria o GPR em cerca de {rise:.2g} %, e a tensão de toque próxima ainda mais.</translation>
  </message>
  <message>
   <source>The grid is not one equipotential, which is how it was solved. At the injection point, the conductors' impedance would raise the GPR by about {rise:.2g} %, and the touch voltage nearby may rise by more.</source>
   <translation>A malha não é equipotencial, e foi calculada como se fosse. No ponto de injeção, a impedância dos condutores aumentaria o GPR em cerca de {rise:.2g} %, e a tensão de toque próxima pode aumentar ainda mais.</translation>
  </message>
  <message>
   <source>Set the conductor model to series impedance, and give the injection point and the material.</source>
   <translation>Escolha a impedância série como modelo dos condutores e informe o ponto de injeção e o material.</translation>
  </message>
  <message>
   <source>The conductors lie too close together for their length: more than {most:.2g} pairs of them act on each other directly. Leave out some of the parallel ones, or lower the accuracy.</source>
   <translation>Os condutores estão próximos demais para o seu comprimento: mais de {most:.2g} pares interagem diretamente. Deixe de fora alguns dos paralelos ou reduza a precisão.</translation>
  </message>
  <message>
   <source>The relative permeability</source>
   <translation>A permeabilidade relativa</translation>
  </message>
  <message>
   <source>The series impedance model needs the injection point. Pick the place where the fault current enters the grid.</source>
   <translation>O modelo de impedância série precisa do ponto de injeção. Marque o lugar onde a corrente de falta entra na malha.</translation>
  </message>
  <message>
   <source>The injection point is not finite. Pick it again.</source>
   <translation>O ponto de injeção não é finito. Marque-o de novo.</translation>
  </message>
  <message>
   <source>The neutral's point is not finite. Pick it again.</source>
   <translation>O ponto do neutro não é finito. Escolha-o novamente.</translation>
  </message>
  <message>
   <source>The current from the station's own neutrals</source>
   <translation>A corrente dos neutros da própria subestação</translation>
  </message>
  <message>
   <source>The solution did not settle in {steps} steps. Check the conductors for ones that run inside one another, and check their material and diameters.</source>
   <translation>A solução não convergiu em {steps} iterações. Verifique se há condutores que correm um dentro do outro, e confira o material e os diâmetros.</translation>
  </message>
  <message>
   <source>The conductors cannot be told apart: some run inside one another. Remove the ones drawn twice, check the diameters, or raise the snapping distance.</source>
   <translation>Não é possível distinguir os condutores: alguns correm um dentro do outro. Remova os duplicados, verifique os diâmetros ou aumente a distância de aderência.</translation>
  </message>
  <message>
   <source>A finer mesh would pass the limit of {max_elements} elements.</source>
   <translation>Uma discretização mais fina excederia o limite de {max_elements} elementos.</translation>
  </message>
  <message>
   <source>Some metal is too short or thick for the thin-wire model to do better.</source>
   <translation>Há metal curto ou grosso demais para que o modelo de fio fino faça melhor.</translation>
  </message>
  <message>
   <source>The solver's estimated error is {overall:.2g} % of GPR, above the {accuracy:g} % asked for. {cause}</source>
   <translation>O erro estimado do cálculo numérico é de {overall:.2g} % do GPR, acima dos {accuracy:g} % pedidos. {cause}</translation>
  </message>
  <message>
   <source>No conductor lies below the ground. Check the meaning of Z and the ground level.</source>
   <translation>Nenhum condutor está abaixo do solo. Verifique o significado de Z e a cota do terreno.</translation>
  </message>
  <message>
   <source>What lies above the ground of {label} was cut off.</source>
   <translation>A parte de {label} que fica acima do solo foi cortada.</translation>
  </message>
  <message>
   <source>{label} lies above the ground, and was left out.</source>
   <translation>{label} está acima do solo e ficou de fora.</translation>
  </message>
  <message>
   <source>{label} repeats another rod.</source>
   <translation>{label} repete outra haste.</translation>
  </message>
  <message>
   <source>{first} and {second} overlap by {size:.2f} m, which was kept once.</source>
   <translation>{first} e {second} se sobrepõem em {size:.2f} m, trecho mantido uma só vez.</translation>
  </message>
  <message>
   <source>{first} and {second} miss each other by {size:.3f} m, and were joined.</source>
   <translation>{first} e {second} não se tocam por {size:.3f} m, e a união foi feita.</translation>
  </message>
  <message>
   <source>{first} stops {size:.2f} m short of {second}, and was not joined to it.</source>
   <translation>{first} termina a {size:.2f} m de {second}, e a união não foi feita.</translation>
  </message>
  <message>
   <source>{label} is in a piece that does not touch the main grid.</source>
   <translation>{label} está numa parte que não toca a malha principal.</translation>
  </message>
  <message>
   <source>Left out, as it is not among the rods chosen: {origin}.</source>
   <translation>Ficou de fora, por não estar entre as hastes escolhidas: {origin}.</translation>
  </message>
  <message>
   <source>block '{block}'</source>
   <translation>bloco '{block}'</translation>
  </message>
  <message>
   <source>points on '{layer}'</source>
   <translation>pontos em '{layer}'</translation>
  </message>
  <message>
   <source>circles of {size:.2g} m on '{layer}'</source>
   <translation>círculos de {size:.2g} m em '{layer}'</translation>
  </message>
  <message>
   <source>small polygons on '{layer}'</source>
   <translation>polígonos pequenos em '{layer}'</translation>
  </message>
  <message>
   <source>Left out, as part of a symbol: {label}.</source>
   <translation>Deixado de fora, por ser parte de um símbolo: {label}.</translation>
  </message>
  <message>
   <source>Left out, as it is a line on a layer of rods: {label}.</source>
   <translation>Deixado de fora, por ser uma linha em uma camada de hastes: {label}.</translation>
  </message>
  <message>
   <source>The small polygon ({entity}) was left out. If it is a rod, put it on a CAD layer named in ROD_LAYERS. If it is a conductor, lower SYMBOL_SIZE.</source>
   <translation>O polígono pequeno ({entity}) foi deixado de fora. Se for uma haste, ponha-o em uma camada CAD indicada em ROD_LAYERS. Se for um condutor, reduza SYMBOL_SIZE.</translation>
  </message>
  <message>
   <source>The small polygon ({entity}) was read as a conductor. If it is a symbol, move it to another CAD layer.</source>
   <translation>O polígono pequeno ({entity}) foi lido como condutor. Se for um símbolo, mova-o para outra camada CAD.</translation>
  </message>
  <message>
   <source>Lines of several CAD layers were taken as conductors: {layers}. If any of them is not buried metal, name the right ones in CONDUCTOR_LAYERS.</source>
   <translation>Linhas de várias camadas CAD foram tomadas como condutores: {layers}. Se alguma delas não for metal enterrado, indique as corretas em CONDUCTOR_LAYERS.</translation>
  </message>
  <message>
   <source>Several kinds of symbol were taken as rods: {symbols}. If any of them is a weld or a mark, name the right ones in ROD_LAYERS or ROD_BLOCKS.</source>
   <translation>Vários tipos de símbolo foram tomados como hastes: {symbols}. Se algum deles for uma solda ou uma marca, indique os corretos em ROD_LAYERS ou ROD_BLOCKS.</translation>
  </message>
  <message>
   <source>The drawing leaves doubts, {count} in all, each with a point in PROBLEMS. {doubts}</source>
   <translation>O desenho deixa dúvidas, {count} ao todo, cada uma com um ponto em PROBLEMS. {doubts}</translation>
  </message>
  <message>
   <source>{entity} on '{layer}', invisible</source>
   <translation>{entity} em '{layer}', invisível</translation>
  </message>
  <message>
   <source>{entity} on '{layer}', frozen</source>
   <translation>{entity} em '{layer}', camada congelada</translation>
  </message>
  <message>
   <source>{entity} on '{layer}', switched off</source>
   <translation>{entity} em '{layer}', camada desligada</translation>
  </message>
  <message>
   <source>It is cut short.</source>
   <translation>Ele está incompleto.</translation>
  </message>
  <message>
   <source>It has two blocks named '{block}'.</source>
   <translation>Ele tem dois blocos chamados '{block}'.</translation>
  </message>
  <message>
   <source>It has no section of entities.</source>
   <translation>Ele não tem seção de entidades.</translation>
  </message>
  <message>
   <source>Its {kind} {handle} is damaged.</source>
   <translation>Sua entidade {kind} {handle} está danificada.</translation>
  </message>
  <message>
   <source>It is a DWG file.</source>
   <translation>É um arquivo DWG.</translation>
  </message>
  <message>
   <source>Line {line} is not a group code.</source>
   <translation>A linha {line} não é um código de grupo.</translation>
  </message>
  <message>
   <source>{limit} MB</source>
   <translation>{limit} MB</translation>
  </message>
  <message>
   <source>'{name}' cannot be read as a DXF. {reason} Save it again as DXF.</source>
   <translation>'{name}' não pode ser lido como DXF. {reason} Salve-o de novo como DXF.</translation>
  </message>
  <message>
   <source>{limit} levels of blocks within blocks</source>
   <translation>{limit} níveis de blocos dentro de blocos</translation>
  </message>
  <message>
   <source>{limit} entities</source>
   <translation>{limit} entidades</translation>
  </message>
  <message>
   <source>{limit} vertices</source>
   <translation>{limit} vértices</translation>
  </message>
  <message>
   <source>'{name}' has over {limit}. Name only the earthing layers in CONDUCTOR_LAYERS, or save them to a file of their own.</source>
   <translation>'{name}' tem mais de {limit}. Indique só as camadas de aterramento em CONDUCTOR_LAYERS, ou salve-as em um arquivo próprio.</translation>
  </message>
  <message>
   <source>Block '{block}' was left out, because its clip is inverted, tilted or limited in depth. Explode and trim it.</source>
   <translation>O bloco '{block}' foi deixado de fora, porque seu recorte é invertido, inclinado ou limitado em profundidade. Exploda-o e apare-o.</translation>
  </message>
  <message>
   <source>Block '{block}' is on '{layer}', which is switched off. Its parts on other layers were read, as AutoCAD shows them. Freeze the layer to leave them out.</source>
   <translation>O bloco '{block}' está em '{layer}', que está desligada. Suas partes em outras camadas foram lidas, como o AutoCAD as mostra. Congele a camada para deixá-las de fora.</translation>
  </message>
  <message>
   <source>what lies outside a block's clip</source>
   <translation>o que fica fora do recorte de um bloco</translation>
  </message>
  <message>
   <source>Block '{block}' is empty, is missing or holds itself, so it was left out.</source>
   <translation>O bloco '{block}' está vazio, não existe ou contém a si mesmo, e por isso foi deixado de fora.</translation>
  </message>
  <message>
   <source>Lines under the wipeout ({entity}) were read. Trim them if they are not metal.</source>
   <translation>As linhas sob a máscara ({entity}) foram lidas. Apare-as se não forem metal.</translation>
  </message>
  <message>
   <source>The {kind} ({entity}) is not a line, so it was left out. If it is buried metal, draw it as lines.</source>
   <translation>A entidade {kind} ({entity}) não é uma linha, e por isso foi deixada de fora. Se for metal enterrado, desenhe-a com linhas.</translation>
  </message>
  <message>
   <source>entity {handle}</source>
   <translation>entidade {handle}</translation>
  </message>
  <message>
   <source>{entity} in block {handle}</source>
   <translation>{entity} no bloco {handle}</translation>
  </message>
  <message>
   <source>The multiline ({entity}) was read as one conductor. If it is more, explode it.</source>
   <translation>A multilinha ({entity}) foi lida como um só condutor. Se forem mais, exploda-a.</translation>
  </message>
  <message>
   <source>The spline ({entity}) has only fit points, between which CAD programs draw it differently. Check its course.</source>
   <translation>A spline ({entity}) só tem pontos de ajuste, entre os quais cada programa de CAD a desenha de um modo. Confira seu traçado.</translation>
  </message>
  <message>
   <source>The grading</source>
   <translation>A gradação</translation>
  </message>
  <message>
   <source>The spacing of the rods</source>
   <translation>O espaçamento das hastes</translation>
  </message>
  <message>
   <source>An offset of {offset:g} m leaves nothing of the outline.</source>
   <translation>Com um afastamento de {offset:g} m, nada resta do contorno.</translation>
  </message>
  <message>
   <source>The mesh would have about {count:.2g} crossings over {width:.0f} by {height:.0f} m, and the limit is {limit}. Set the spacing to {fits:.3g} m or more, or check the outline's units.</source>
   <translation>O reticulado teria cerca de {count:.2g} cruzamentos em {width:.0f} por {height:.0f} m, e o limite é {limit}. Use um espaçamento de {fits:.3g} m ou mais, ou verifique as unidades do contorno.</translation>
  </message>
  <message>
   <source>feature {id}</source>
   <translation>feição {id}</translation>
  </message>
  <message>
   <source>'{name}' cannot be read as KML ({reason}). Save it again from Google Earth.</source>
   <translation>'{name}' não pode ser lido como KML ({reason}). Salve-o de novo no Google Earth.</translation>
  </message>
  <message>
   <source>it holds no KML</source>
   <translation>ele não contém KML</translation>
  </message>
  <message>
   <source>'{name}' has over {limit} MB. Save the site's folder to a file of its own.</source>
   <translation>'{name}' tem mais de {limit} MB. Salve a pasta da subestação em um arquivo próprio.</translation>
  </message>
  <message>
   <source>'{name}', feature {id} ({placemark}): its coordinates are too few, or are not longitudes and latitudes. Draw it again.</source>
   <translation>'{name}', feição {id} ({placemark}): suas coordenadas são insuficientes, ou não são longitudes e latitudes. Desenhe-a de novo.</translation>
  </message>
  <message>
   <source>it declares XML entities</source>
   <translation>ele declara entidades XML</translation>
  </message>
  <message>
   <source>'{layer}' has no polygon, and its paths are not closed: {features}. End the path where it starts, or draw a polygon.</source>
   <translation>'{layer}' não tem polígono, e seus caminhos não estão fechados: {features}. Termine o caminho onde ele começa, ou desenhe um polígono.</translation>
  </message>
  <message>
   <source>'{layer}' links to other files, which were not read: {links}. Copy their features into it, or untick the links.</source>
   <translation>'{layer}' tem links para outros arquivos, que não foram lidos: {links}. Copie as feições deles para este, ou desmarque os links.</translation>
  </message>
  <message>
   <source>The pictures in '{layer}' were left out: {pictures}.</source>
   <translation>As imagens de '{layer}' foram deixadas de fora: {pictures}.</translation>
  </message>
  <message>
   <source>Every feature of '{layer}' is unticked. Tick those that count in Google Earth, and save it again.</source>
   <translation>Todas as feições de '{layer}' estão desmarcadas. Marque no Google Earth as que contam, e salve de novo.</translation>
  </message>
  <message>
   <source>These features of '{layer}' are unticked, and were left out: {features}. Tick them in Google Earth if they count.</source>
   <translation>Estas feições de '{layer}' estão desmarcadas, e foram deixadas de fora: {features}. Marque-as no Google Earth se elas contam.</translation>
  </message>
  <message>
   <source>'{layer}' has polygons, and also closed paths that were read as surfacing: {features}. Untick any that is only a fence.</source>
   <translation>'{layer}' tem polígonos, e também caminhos fechados que foram lidos como revestimento: {features}. Desmarque o que for só uma cerca.</translation>
  </message>
  <message>
   <source>These closed paths of '{layer}' were read as polygons: {features}.</source>
   <translation>Estes caminhos fechados de '{layer}' foram lidos como polígonos: {features}.</translation>
  </message>
  <message>
   <source>These paths of '{layer}' are not closed, so they were left out, and they run beyond what was read: {features}. Close them if they count, and untick them if not.</source>
   <translation>Estes caminhos de '{layer}' não estão fechados, por isso foram deixados de fora, e vão além do que foi lido: {features}. Feche-os se eles contam, e desmarque-os se não.</translation>
  </message>
  <message>
   <source>points</source>
   <translation>pontos</translation>
  </message>
  <message>
   <source>lines</source>
   <translation>linhas</translation>
  </message>
  <message>
   <source>polygons</source>
   <translation>polígonos</translation>
  </message>
  <message>
   <source>The input that takes {shapes} from '{layer}' left these out, as labels or other shapes: {features}. Draw them in its shape if they count there.</source>
   <translation>A entrada que lê {shapes} de '{layer}' deixou estas de fora, como rótulos ou outras formas: {features}. Desenhe-as na forma dela se contarem ali.</translation>
  </message>
  <message>
   <source>These features of '{layer}' were all read as buried metal: {features}. Untick any that is a fence, a road or a label, or give one folder as the layer.</source>
   <translation>Estas feições de '{layer}' foram todas lidas como metal enterrado: {features}. Desmarque o que for cerca, estrada ou rótulo, ou informe uma só pasta como camada.</translation>
  </message>
  <message>
   <source>{name} {needed} or later is needed, and it cannot be imported (found: {found}). Its error is: {reason}.</source>
   <translation>É necessário o {name} {needed} ou posterior, e ele não pode ser importado (encontrado: {found}). O erro dele é: {reason}.</translation>
  </message>
  <message>
   <source>no version</source>
   <translation>nenhuma versão</translation>
  </message>
  <message>
   <source>{name} {needed} or later is needed, and this is {name} {found}.</source>
   <translation>É necessário o {name} {needed} ou posterior, e este é o {name} {found}.</translation>
  </message>
  <message>
   <source>Install the latest QGIS from its full installer, which brings its own Python. On Linux, or without QGIS, install a newer system or Python.</source>
   <translation>Instale o QGIS mais recente pelo instalador completo, que traz o seu próprio Python. No Linux, ou sem o QGIS, instale um sistema ou um Python mais novo.</translation>
  </message>
  <message>
   <source>On Windows or macOS, install the latest QGIS from its full installer, or add {system_names} in the OSGeo4W setup. On Debian 12, Ubuntu 24.04 or later, run: sudo apt install {system_names}. Then restart QGIS. Without QGIS, run: pip install --upgrade {names}</source>
   <translation>No Windows ou no macOS, instale o QGIS mais recente pelo instalador completo, ou adicione {system_names} no instalador OSGeo4W. No Debian 12, no Ubuntu 24.04 ou em posteriores, execute: sudo apt install {system_names}. Depois reinicie o QGIS. Sem o QGIS, execute: pip install --upgrade {names}</translation>
  </message>
  <message>
   <source>Structure '{name}' has no result. {error}</source>
   <translation>A estrutura '{name}' não tem resultado. {error}</translation>
  </message>
  <message>
   <source>a year</source>
   <translation>por ano</translation>
  </message>
  <message>
   <source>per km² a year</source>
   <translation>por km² por ano</translation>
  </message>
  <message>
   <source>Give one of these editions: {editions}.</source>
   <translation>Informe uma destas edições: {editions}.</translation>
  </message>
  <message>
   <source>n_g, n_sg, height or rho_soil is not a number. Give one, or leave it out.</source>
   <translation>n_g, n_sg, height ou rho_soil não é um número. Informe um número ou omita o argumento.</translation>
  </message>
  <message>
   <source>Give at least one structure.</source>
   <translation>Informe pelo menos uma estrutura.</translation>
  </message>
  <message>
   <source>row {number}</source>
   <translation>linha {number}</translation>
  </message>
  <message>
   <source>Layer '{name}', {row}</source>
   <translation>Camada '{name}', {row}</translation>
  </message>
  <message>
   <source>{place} is not a mapping. Give a list of dictionaries.</source>
   <translation>{place} não é um mapeamento. Informe uma lista de dicionários.</translation>
  </message>
  <message>
   <source>{place}: '{key}' is not a field. Use one of: {items}.</source>
   <translation>{place}: '{key}' não é um campo. Use um destes: {items}.</translation>
  </message>
  <message>
   <source>{place} gives '{field}' twice. Give it once.</source>
   <translation>{place} informa '{field}' duas vezes. Informe-o uma só vez.</translation>
  </message>
  <message>
   <source>{place}: give 'geometry' as a shapely geometry in metres.</source>
   <translation>{place}: informe 'geometry' como uma geometria do shapely, em metros.</translation>
  </message>
  <message>
   <source>Roof conductor</source>
   <translation>Condutor de cobertura</translation>
  </message>
  <message>
   <source>Down-conductor</source>
   <translation>Descida</translation>
  </message>
  <message>
   <source>Band round the walls</source>
   <translation>Anel intermediário nas paredes</translation>
  </message>
  <message>
   <source>Buried lead to the ring</source>
   <translation>Ligação enterrada até o anel</translation>
  </message>
  <message>
   <source>Earth ring</source>
   <translation>Anel de aterramento</translation>
  </message>
  <message>
   <source>{use}, copper of {section:g} mm²</source>
   <translation>{use}, cobre de {section:g} mm²</translation>
  </message>
  <message>
   <source>Rod of {length:g} m and {diameter:g} mm, with its clamp</source>
   <translation>Haste de {length:g} m e {diameter:g} mm, com seu conector</translation>
  </message>
  <message>
   <source>Test joint</source>
   <translation>Conexão de ensaio</translation>
  </message>
  <message>
   <source>'{name}' is no class of LPS. Give I, II, III or IV.</source>
   <translation>'{name}' não é uma classe de SPDA. Informe I, II, III ou IV.</translation>
  </message>
  <message>
   <source>a cell of the mesh is too large</source>
   <translation>um módulo da malha é grande demais</translation>
  </message>
  <message>
   <source>down-conductors are too far apart</source>
   <translation>as descidas estão afastadas demais</translation>
  </message>
  <message>
   <source>a wall has fewer than two down-conductors</source>
   <translation>uma parede tem menos de duas descidas</translation>
  </message>
  <message>
   <source>a roof has no path to earth</source>
   <translation>uma cobertura não tem caminho para a terra</translation>
  </message>
  <message>
   <source>A tower or mast stands on the roof (field 'h_p'), and a mesh does not protect it. Design its terminals by the rolling sphere, or draw it as a part with its height.</source>
   <translation>Há uma torre ou um mastro sobre a cobertura (campo 'h_p'), que a malha não protege. Projete seus captores pela esfera rolante, ou desenhe-o como uma parte com sua altura.</translation>
  </message>
  <message>
   <source>It is over 60 m high, so the top fifth of its walls needs air terminals, which were not designed. Design them separately. The 60 m is a recalled figure.</source>
   <translation>Tem mais de 60 m de altura, então o quinto superior das paredes precisa de captores, que não foram projetados. Projete-os à parte. Os 60 m são um valor citado de memória.</translation>
  </message>
  <message>
   <source>A courtyard has no room for a ring, and got no down-conductors. By a recalled rule, it needs them if its perimeter is over 30 m. Add them there if so.</source>
   <translation>Um pátio interno não tem espaço para um anel, e ficou sem descidas. Por uma regra citada de memória, precisa delas se seu perímetro passar de 30 m. Nesse caso, acrescente-as.</translation>
  </message>
  <message>
   <source>A down-conductor stands in a recess that the ring cannot enter. Lead it along the recess to the ring, and add that length to the bill and to the separation distance.</source>
   <translation>Uma descida fica em uma reentrância onde o anel não entra. Leve-a pela reentrância até o anel, e some esse comprimento à lista de materiais e à distância de segurança.</translation>
  </message>
  <message>
   <source>Its parts have separate rings, and the resistance is that of all together. Bond them.</source>
   <translation>Suas partes têm anéis separados, e a resistência é a de todos juntos. Interligue-os.</translation>
  </message>
  <message>
   <source>The rods are over 10 m long. If they cannot be driven, lay twice their length flat, outwards from each down-conductor, and solve for the resistance again.</source>
   <translation>As hastes têm mais de 10 m. Se não puderem ser cravadas, enterre o dobro do comprimento na horizontal, para fora de cada descida, e calcule a resistência de novo.</translation>
  </message>
  <message>
   <source>Each roof was taken as flat. On a pitched roof, add a conductor along every ridge, and measure the cells and the separation distance along the slope.</source>
   <translation>Cada cobertura foi considerada plana. Em um telhado inclinado, acrescente um condutor em cada cumeeira, e meça os módulos e a distância de segurança ao longo da inclinação.</translation>
  </message>
  <message>
   <source>Nothing may stick out of the mesh. Give chimneys, aerials, panels and plant air terminals of their own.</source>
   <translation>Nada pode sobressair da malha. Dê captores próprios a chaminés, antenas, painéis e equipamentos.</translation>
  </message>
  <message>
   <source>Keep metal and wiring at the separation distance from the LPS, or bond them to it. Bond every service at ground level. Bonding, SPDs, and measures against touch and step voltages at the down-conductors were not designed.</source>
   <translation>Mantenha metais e fiação à distância de segurança do SPDA, ou interligue-os a ele. Equipotencialize todos os serviços no nível do solo. A equipotencialização, os DPS e as medidas contra tensões de toque e de passo nas descidas não foram projetados.</translation>
  </message>
  <message>
   <source>At least 80 % of each ring must lie in the soil that was given. No dry or frozen season was tried, so give the soil of the worst one.</source>
   <translation>Pelo menos 80 % de cada anel deve ficar no solo informado. Nenhuma estação seca ou de congelamento foi testada, então informe o solo da pior.</translation>
  </message>
  <message>
   <source>The text of IEC 62305-3 was not read. The tables are from public guides. The rules for roof edges and corners, the ring's depth and distance from the walls, and the 50 mm² above ground are recalled. Confirm them before you sign.</source>
   <translation>O texto da IEC 62305-3 não foi lido. As tabelas vêm de guias públicos. As regras para bordas e cantos, a profundidade do anel e sua distância das paredes, e os 50 mm² acima do solo são citados de memória. Confirme-os antes de assinar.</translation>
  </message>
  <message>
   <source>The footprint is not a valid polygon. Repair it, or draw it again.</source>
   <translation>A planta não é um polígono válido. Corrija-a, ou desenhe-a de novo.</translation>
  </message>
  <message>
   <source>Its own field 'lps' says {own}, which is not what its risk assessment found. The stronger class counts. Clear the field if it is out of date.</source>
   <translation>Seu próprio campo 'lps' diz {own}, que não é o que a análise de risco encontrou. Vale a classe mais rigorosa. Limpe o campo se ele estiver desatualizado.</translation>
  </message>
  <message>
   <source>Its LPS is '{value}', which is class I together with a continuous metal or reinforced frame, or a metal roof too. Only class I was designed. The building must have that construction.</source>
   <translation>O seu SPDA é '{value}', que é a classe I junto com uma estrutura contínua metálica ou de concreto armado, ou também uma cobertura metálica. Só a classe I foi projetada. A edificação deve ter essa construção.</translation>
  </message>
  <message>
   <source>Its LPS is given as '{value}', which is none of the classes I to IV, and was not designed. Correct it, or design that system separately.</source>
   <translation>Seu SPDA consta como '{value}', que não é nenhuma das classes I a IV, e não foi projetado. Corrija o valor, ou projete esse sistema à parte.</translation>
  </message>
  <message>
   <source>It needs class {needed}, and was designed to the chosen class {chosen}. Choose the class that it needs.</source>
   <translation>Precisa da classe {needed}, e foi projetada para a classe escolhida {chosen}. Escolha a classe de que precisa.</translation>
  </message>
  <message>
   <source>The class was chosen, and the risk was not assessed. Check with 'Choose lightning protection' that it is enough.</source>
   <translation>A classe foi escolhida, e o risco não foi avaliado. Verifique com 'Escolher a proteção contra descargas' se ela basta.</translation>
  </message>
  <message>
   <source>It has no class. Fill in its field 'lps', or choose a class.</source>
   <translation>Não tem classe. Preencha seu campo 'lps', ou escolha uma classe.</translation>
  </message>
  <message>
   <source>Its fields state an LPS, on which its risk rests, so the design is of at least that class.</source>
   <translation>Seus campos declaram um SPDA, do qual seu risco depende, então o projeto é pelo menos dessa classe.</translation>
  </message>
  <message>
   <source>Its field 'ratio' says that its risk is {ratio:.3g} times the tolerable, with an LPS that is no weaker than this one. Run 'Choose lightning protection'.</source>
   <translation>Seu campo 'ratio' diz que o risco é {ratio:.3g} vezes o tolerável, com um SPDA que não é mais fraco que este. Execute 'Escolher a proteção contra descargas'.</translation>
  </message>
  <message>
   <source>Its risk took {taken:.0f} Ω·m for a buried line, and this soil gives {rho:.0f} Ω·m, so it may need more protection. Assess it again with that as {parameter}.</source>
   <translation>Seu risco adotou {taken:.0f} Ω·m para uma linha enterrada, e este solo dá {rho:.0f} Ω·m, então ela pode precisar de mais proteção. Avalie-a de novo com esse valor em {parameter}.</translation>
  </message>
  <message>
   <source>No class of LPS makes its risk tolerable. Lower the risk by other measures, and assess it again.</source>
   <translation>Nenhuma classe de SPDA torna seu risco tolerável. Reduza o risco com outras medidas, e avalie-o de novo.</translation>
  </message>
  <message>
   <source>Its risk is tolerable only with the other measures that 'Choose lightning protection' found: {measures}. Fit those too.</source>
   <translation>Seu risco só é tolerável com as outras medidas que 'Escolher a proteção contra descargas' encontrou: {measures}. Instale-as também.</translation>
  </message>
  <message>
   <source>Its risk is tolerable only with all the measures that 'Choose lightning protection' found, such as SPDs and fire provisions. Fit those too.</source>
   <translation>Seu risco só é tolerável com todas as medidas que 'Escolher a proteção contra descargas' encontrou, como DPS e providências contra incêndio. Instale-as também.</translation>
  </message>
  <message>
   <source>The risk assessment has no known result for it. Mend its error there, and assess it again.</source>
   <translation>A avaliação de risco não tem resultado conhecido para ela. Corrija lá o seu erro, e avalie-a de novo.</translation>
  </message>
  <message>
   <source>Its risk is undecided ({codes}), so it may need more than was designed. Resolve those findings of the risk assessment.</source>
   <translation>Seu risco está indefinido ({codes}), então pode precisar de mais do que foi projetado. Resolva essas constatações da avaliação de risco.</translation>
  </message>
  <message>
   <source>Equipment is drawn on its roof, and could not be tested. {error}</source>
   <translation>Há equipamentos desenhados na sua cobertura, e não foi possível testá-los. {error}</translation>
  </message>
  <message>
   <source>The study's equipment stands above its roof, where the sphere of its class reaches it: {items}. Add masts that shield it.</source>
   <translation>Há equipamentos do estudo acima da sua cobertura, onde a esfera da sua classe os alcança: {items}. Acrescente mastros que os protejam.</translation>
  </message>
  <message>
   <source>The study's equipment stands above its roof, and is shielded only with the study's masts and wires: {items}. Bond those on the roof to the mesh.</source>
   <translation>Há equipamentos do estudo acima da sua cobertura, protegidos somente com os mastros e cabos do estudo: {items}. Interligue à malha os mastros e cabos que ficam na cobertura.</translation>
  </message>
  <message>
   <source>The roof spans more than {most} cells of the mesh. Check the layer's CRS, or design it in parts.</source>
   <translation>A cobertura abrange mais de {most} módulos da malha. Verifique o SRC da camada, ou projete-a em partes.</translation>
  </message>
  <message>
   <source>Its risk was assessed for a larger or higher building, so a part or a height is missing here. Give the original footprints as the structures, and the result of the assessment as {parameter}.</source>
   <translation>Seu risco foi avaliado para uma edificação maior ou mais alta, então falta aqui uma parte ou uma altura. Informe as plantas originais como estruturas, e o resultado da avaliação como {parameter}.</translation>
  </message>
  <message>
   <source>Its risk was assessed for a smaller or lower building, so it may need more protection. If it has changed, assess it again. If it has parts of several heights, give the original footprints, and the result of the assessment as {parameter}.</source>
   <translation>Seu risco foi avaliado para uma edificação menor ou mais baixa, então ela pode precisar de mais proteção. Se ela mudou, avalie-a de novo. Se tem partes de várias alturas, informe as plantas originais, e o resultado da avaliação como {parameter}.</translation>
  </message>
  <message>
   <source>Its ratio, its solution or its measures are not those that 'Choose lightning protection' wrote. Assess it again. For a stronger class, set {parameter}.</source>
   <translation>Sua razão, sua solução ou suas medidas não são as que 'Escolher a proteção contra descargas' gravou. Avalie-a de novo. Para uma classe mais forte, defina {parameter}.</translation>
  </message>
  <message>
   <source>These fields are not what they were when its risk was assessed: {fields}. Assess it again.</source>
   <translation>Estes campos não são o que eram quando seu risco foi avaliado: {fields}. Avalie-a de novo.</translation>
  </message>
  <message>
   <source>{problem}</source>
   <translation>{problem}</translation>
  </message>
  <message>
   <source>no class of LPS is enough</source>
   <translation>nenhuma classe de SPDA basta</translation>
  </message>
  <message>
   <source>It needs no LPS, so none was designed.</source>
   <translation>Não precisa de SPDA, então nenhum foi projetado.</translation>
  </message>
  <message>
   <source>Its ring runs under or along another structure. Give both one id in the field 'structure', so that they share a ring.</source>
   <translation>Seu anel passa sob outra estrutura ou rente a ela. Dê às duas o mesmo id no campo 'structure', para que compartilhem um anel.</translation>
  </message>
  <message>
   <source>Its ring passes within 1 m of another structure. Bond it to that structure's earthing. The resistance is that of this ring alone.</source>
   <translation>Seu anel passa a menos de 1 m de outra estrutura. Interligue-o ao aterramento dela. A resistência é a deste anel sozinho.</translation>
  </message>
  <message>
   <source>Its field 'rho_soil' is {rho:g} Ω·m, in which its electrode would be too short. Give that soil for the design, or correct the field.</source>
   <translation>Seu campo 'rho_soil' é {rho:g} Ω·m, solo em que o eletrodo seria curto demais. Informe esse solo para o projeto, ou corrija o campo.</translation>
  </message>
  <message>
   <source>The soil is at most {rho:g} Ω·m, which is rare. If that is kΩ·m, the electrode is too short. Check the unit.</source>
   <translation>O solo tem no máximo {rho:g} Ω·m, o que é raro. Se o valor está em kΩ·m, o eletrodo é curto demais. Confira a unidade.</translation>
  </message>
  <message>
   <source>It has no height of its own, so that of {parameter} was used. Check it.</source>
   <translation>Não tem altura própria, então foi usada a de {parameter}. Verifique-a.</translation>
  </message>
  <message>
   <source>These structures touch, and share one LPS of the strongest class that any needs: {names}.</source>
   <translation>Estas estruturas se tocam, e compartilham um SPDA da classe mais rigorosa de que alguma precisa: {names}.</translation>
  </message>
  <message>
   <source>A point has no roof, so nothing was designed for it. Draw its footprint, or design its protection by the rolling sphere.</source>
   <translation>Um ponto não tem cobertura, então nada foi projetado para ele. Desenhe sua planta, ou projete sua proteção pela esfera rolante.</translation>
  </message>
  <message>
   <source>It has a risk of explosion, and the further rules for that were not applied. Have them checked, and see whether the LPS must stand apart from the building.</source>
   <translation>Tem risco de explosão, e as regras adicionais para isso não foram aplicadas. Mande verificá-las, e veja se o SPDA deve ser isolado da edificação.</translation>
  </message>
  <message>
   <source>A line's 'c_i' is not a value of the table, so it was taken to allow for the soil already. Give it as buried to have the soil counted.</source>
   <translation>O 'c_i' de uma linha não é um valor da tabela, e por isso admitiu-se que já leva em conta o solo. Informe-o como buried para que o solo seja considerado.</translation>
  </message>
  <message>
   <source>A soil of under 400 Ω·m was not taken to lower the flashes to a buried line.</source>
   <translation>Não se admitiu que um solo de menos de 400 Ω·m reduza as descargas em uma linha enterrada.</translation>
  </message>
  <message>
   <source>It has a buried line, and the study's soil could not be read, so 400 Ω·m was taken. Mend the soil, or give the field 'rho_soil'. {error}</source>
   <translation>Tem uma linha enterrada, e o solo do estudo não pôde ser lido, por isso foram adotados 400 Ω·m. Corrija o solo ou informe o campo 'rho_soil'. {error}</translation>
  </message>
  <message>
   <source>The field 'rho_soil' counts only for a buried line, and it has none. Set 'c_i' where a line is buried.</source>
   <translation>O campo 'rho_soil' só conta para uma linha enterrada, e não há nenhuma. Defina 'c_i' onde uma linha for enterrada.</translation>
  </message>
  <message>
   <source>Cost and benefit need values as well as 'c_p'. Give 'c_b', 'c_c' and 'c_s'.</source>
   <translation>A análise de custo-benefício precisa dos valores, além de 'c_p'. Informe 'c_b', 'c_c' e 'c_s'.</translation>
  </message>
  <message>
   <source>NBR 5419-2:2026 allows only the N_G of its Table F.1. Give that value.</source>
   <translation>A NBR 5419-2:2026 só admite o N_G da sua Tabela F.1. Informe esse valor.</translation>
  </message>
  <message>
   <source>No lightning density was given, so N_G = {density:g} was used, which few places reach. The risks are in proportion to it: give the density of the site.</source>
   <translation>Não foi informada a densidade de descargas, por isso foi usado N_G = {density:g}, que poucos lugares atingem. Os riscos são proporcionais a ela: informe a densidade do local.</translation>
  </message>
  <message>
   <source>No set of the measures that were tried passes.</source>
   <translation>Nenhum dos conjuntos de medidas testados atende.</translation>
  </message>
  <message>
   <source>The proposed LPS is of class I, with a continuous frame of metal or reinforced concrete as its down conductor. The structure must have such a frame.</source>
   <translation>O SPDA proposto é de classe I, com uma estrutura contínua de metal ou de concreto armado como descida. A edificação deve ter tal estrutura.</translation>
  </message>
  <message>
   <source>The proposed LPS is a metal roof on a continuous frame of metal or reinforced concrete, with all the equipment on the roof protected. The structure must be so built.</source>
   <translation>O SPDA proposto é uma cobertura metálica sobre uma estrutura contínua de metal ou de concreto armado, com todos os equipamentos da cobertura protegidos. A edificação deve ser construída assim.</translation>
  </message>
  <message>
   <source>The proposed shield must enclose the whole structure, and the wiring must keep its safety distance from it.</source>
   <translation>A blindagem proposta deve envolver toda a estrutura, e o cabeamento deve manter dela a distância de segurança.</translation>
  </message>
  <message>
   <source>The proposed shield or duct must cover the whole length of every line, and be bonded to the equipment's bar. The line's owner must agree to it.</source>
   <translation>A blindagem ou o duto proposto deve cobrir todo o comprimento de cada linha e ser interligado ao barramento dos equipamentos. O proprietário da linha deve concordar.</translation>
  </message>
  <message>
   <source>It has several zones, so these fields belong on the zones layer: {fields}.</source>
   <translation>A estrutura tem várias zonas, por isso estes campos devem ficar na camada de zonas: {fields}.</translation>
  </message>
  <message>
   <source>It has two zones named: {zones}. Rename one.</source>
   <translation>A estrutura tem duas zonas com o nome: {zones}. Renomeie uma.</translation>
  </message>
  <message>
   <source>A system names the line '{line}', which it does not have. Its lines are: {lines}.</source>
   <translation>Um sistema indica a linha '{line}', que a estrutura não tem. As suas linhas são: {lines}.</translation>
  </message>
  <message>
   <source>A system names the zone '{zone}', which it does not have. Its zones are: {zones}.</source>
   <translation>Um sistema indica a zona '{zone}', que a estrutura não tem. As suas zonas são: {zones}.</translation>
  </message>
  <message>
   <source>Zone '{zone}' is outdoors, and so can have no internal system.</source>
   <translation>A zona '{zone}' é ao ar livre, por isso não pode ter sistema interno.</translation>
  </message>
  <message>
   <source>It was taken as open ground, where the only risk is shock. Clear its field 'outside' if it has any room or anything that can burn.</source>
   <translation>Foi considerada terreno aberto, onde o único risco é o de choque. Apague o campo 'outside' se ela tiver algum cômodo ou algo que possa queimar.</translation>
  </message>
  <message>
   <source>The frequency of damage F was not judged where 'f_t' is none. The owner must agree to bear the failures of the equipment there.</source>
   <translation>A frequência de danos F não foi julgada onde 'f_t' é none. O proprietário deve concordar em arcar com as falhas dos equipamentos ali.</translation>
  </message>
  <message>
   <source>It has a risk of explosion, and its 'r_f' is that of a fire. Give its zone in 'r_f': explosion_0, explosion_1 or explosion_2.</source>
   <translation>Ela tem risco de explosão, e o seu 'r_f' é o de um incêndio. Informe a sua zona em 'r_f': explosion_0, explosion_1 ou explosion_2.</translation>
  </message>
  <message>
   <source>Fire was left out of the zone '{zone}', because its 'r_f' is 0. Give another value if anything there can burn.</source>
   <translation>O incêndio foi desconsiderado na zona '{zone}', porque o seu 'r_f' é 0. Informe outro valor se algo ali puder queimar.</translation>
  </message>
  <message>
   <source>A system names the zone '{zone}', and the structure has no zones, so it was taken to serve all of it. Give the zones, or clear the system's 'zone'.</source>
   <translation>Um sistema cita a zona '{zone}', e a estrutura não tem zonas, portanto ele foi considerado em toda ela. Informe as zonas, ou apague o campo 'zone' do sistema.</translation>
  </message>
  <message>
   <source>The systems of the zone '{zone}' leave out these lines, so their shock and fire were not counted there: {lines}. Add a system for each one that enters it.</source>
   <translation>Os sistemas da zona '{zone}' deixam de fora estas linhas, portanto o choque e o incêndio por elas não foram contados ali: {lines}. Adicione um sistema para cada uma que entra nela.</translation>
  </message>
  <message>
   <source>Fire provisions do not count with a risk of explosion, so r_p is 1.</source>
   <translation>As medidas contra incêndio não contam quando há risco de explosão, por isso r_p é 1.</translation>
  </message>
  <message>
   <source>Coordinated SPDs lower P_C only with an LPS, or a frame that acts as one ('frame'). It has neither, so they were left out of P_C.</source>
   <translation>Os DPS coordenados só reduzem P_C com um SPDA ou com uma armação que atue como tal ('frame'). A estrutura não tem nenhum dos dois, por isso eles não entraram em P_C.</translation>
  </message>
  <message>
   <source>P_am was used as given, but may count only with an LPS or a natural one. Set the field 'frame' if the frame acts as one.</source>
   <translation>P_am foi usado como informado, mas pode valer só com um SPDA ou um SPDA natural. Defina o campo 'frame' se a armação atuar como um.</translation>
  </message>
  <message>
   <source>Measures against touch and step count only with an LPS, or a frame that acts as one ('frame'). It has neither, so P_TA was taken as 1.</source>
   <translation>As medidas contra toque e passo só contam com um SPDA ou com uma armação que atue como tal ('frame'). A estrutura não tem nenhum dos dois, por isso P_TA foi tomado como 1.</translation>
  </message>
  <message>
   <source>Its LPS was taken to include SPDs of the same level where its lines enter. Give their level in the field 'p_eb', or none if there are none.</source>
   <translation>Considerou-se que o seu SPDA inclui DPS do mesmo nível na entrada das linhas. Informe o nível deles no campo 'p_eb', ou none se não houver.</translation>
  </message>
  <message>
   <source>The people of its zones ('n_z') add up to {people:g}, and its 'n_t' is {stated:g}. Make them agree.</source>
   <translation>As pessoas das zonas ('n_z') somam {people:g}, e o 'n_t' da estrutura é {stated:g}. Faça-os coincidir.</translation>
  </message>
  <message>
   <source>The people of its zones ('n_z') add up to 0. If nobody is there, set 't_z' to 0.</source>
   <translation>As pessoas das zonas ('n_z') somam 0. Se não há ninguém, defina 't_z' como 0.</translation>
  </message>
  <message>
   <source>No zone has 'n_z', so each was taken to hold all the people.</source>
   <translation>Nenhuma zona tem 'n_z', por isso cada uma foi considerada com todas as pessoas.</translation>
  </message>
  <message>
   <source>The values of its zones add up to {least:g}, and its whole value ('c_t') is {value:g}. Make them agree.</source>
   <translation>Os valores das zonas somam {least:g}, e o valor total da estrutura ('c_t') é {value:g}. Faça-os coincidir.</translation>
  </message>
  <message>
   <source>The people of its zones do not add up, because '{field}' is missing in: {zones}. Give 0 for a zone with nobody in it.</source>
   <translation>Não é possível somar as pessoas das zonas, porque falta '{field}' em: {zones}. Informe 0 para uma zona sem ninguém.</translation>
  </message>
  <message>
   <source>In zone '{zone}', 'c_zone' is less than the sum of 'c_a', 'c_b', 'c_c' and 'c_s'.</source>
   <translation>Na zona '{zone}', 'c_zone' é menor que a soma de 'c_a', 'c_b', 'c_c' e 'c_s'.</translation>
  </message>
  <message>
   <source>Its '{field}' is below the {loss:g} that the table gives for '{use}'. Clear the field, or accept this if a study supports it.</source>
   <translation>O seu '{field}' está abaixo do valor {loss:g} que a tabela dá para '{use}'. Apague o campo, ou aceite esta constatação se um estudo a sustentar.</translation>
  </message>
  <message>
   <source>Its use brings many people together, and it was taken to have no risk of panic and to be easy to evacuate. Give the field 'h_z'.</source>
   <translation>O seu uso reúne muitas pessoas, e considerou-se que não há risco de pânico e que a evacuação é fácil. Informe o campo 'h_z'.</translation>
  </message>
  <message>
   <source>The simplified method has no 'r_f' below 0.001. Give low, ordinary or high.</source>
   <translation>O método simplificado não tem 'r_f' abaixo de 0,001. Informe low, ordinary ou high.</translation>
  </message>
  <message>
   <source>The fire risk was assumed, and it decides whether the simplified method applies. Give the field 'r_f'.</source>
   <translation>O risco de incêndio foi presumido, e é ele que decide se o método simplificado se aplica. Informe o campo 'r_f'.</translation>
  </message>
  <message>
   <source>Level I is not enough, so the full method is required.</source>
   <translation>O nível I não basta, por isso é obrigatório o método completo.</translation>
  </message>
  <message>
   <source>A risk of explosion calls for the full method.</source>
   <translation>O risco de explosão exige o método completo.</translation>
  </message>
  <message>
   <source>A high fire risk with 400 hours of occupancy or more calls for the full method.</source>
   <translation>Um risco de incêndio alto com 400 horas de ocupação ou mais exige o método completo.</translation>
  </message>
  <message>
   <source>A danger to the environment calls for the full method.</source>
   <translation>O perigo para o meio ambiente exige o método completo.</translation>
  </message>
  <message>
   <source>Equipment on which lives depend calls for the full method.</source>
   <translation>Equipamentos dos quais dependem vidas exigem o método completo.</translation>
  </message>
  <message>
   <source>A public service or cultural heritage calls for the full method.</source>
   <translation>Um serviço público ou um patrimônio cultural exige o método completo.</translation>
  </message>
  <message>
   <source>A line is longer than the 1000 m that the simplified method takes for every line. The full method counts its whole length.</source>
   <translation>Uma linha excede os 1000 m que o método simplificado adota para todas as linhas. O método completo considera todo o seu comprimento.</translation>
  </message>
  <message>
   <source>A buried line lies in soil of over 400 Ω·m, which the simplified method does not allow for. The full method does.</source>
   <translation>Uma linha enterrada está em solo de mais de 400 Ω·m, o que o método simplificado não leva em conta. O método completo leva.</translation>
  </message>
  <message>
   <source>'{field}' is missing.</source>
   <translation>Falta o valor de '{field}'.</translation>
  </message>
  <message>
   <source>'{row}' is not an option of '{field}' in this method. Give a number, or one of: {options}.</source>
   <translation>'{row}' não é uma opção de '{field}' neste método. Informe um número ou uma destas: {options}.</translation>
  </message>
  <message>
   <source>{subject} is {value}. Give a number that is {allowed}.</source>
   <translation>{subject} é {value}. Informe um número que seja {allowed}.</translation>
  </message>
  <message>
   <source>The flashovers a year were not computed. Give {parameter} to have them.</source>
   <translation>As descargas disruptivas por ano não foram calculadas. Informe {parameter} para obtê-las.</translation>
  </message>
  <message>
   <source>lightning reaches {items}</source>
   <translation>o raio atinge {items}</translation>
  </message>
  <message>
   <source>There is nothing to shield. Give equipment that is not an air terminal.</source>
   <translation>Não há nada a blindar. Informe equipamentos que não sejam captores.</translation>
  </message>
  <message>
   <source>The ground was taken as level, and every height as measured from it. Z coordinates are not read. On a slope, measure all heights from the lowest ground within a sphere's radius of the yard.</source>
   <translation>O terreno foi considerado plano, e toda altura, medida a partir dele. As coordenadas Z não são lidas. Em terreno inclinado, meça todas as alturas a partir do ponto mais baixo a até um raio de esfera do pátio.</translation>
  </message>
  <message>
   <source>These were taken as air terminals, and were not tested: {items}. Their roofs and walls must be able to take a stroke, and be bonded to earth.</source>
   <translation>Estes foram considerados captores e não foram verificados: {items}. Suas coberturas e paredes devem suportar uma descarga e estar aterradas.</translation>
  </message>
  <message>
   <source>{parameter} was not applied, because not every shield is a mast. Clear it.</source>
   <translation>{parameter} não foi aplicado, porque nem todo captor é um mastro. Desmarque-o.</translation>
  </message>
  <message>
   <source>These lie below the roof of a terminal building, and were taken as indoors there: {items}. For one on the roof, give the roof's height in 'base'.</source>
   <translation>Estes ficam abaixo da cobertura de uma edificação captora, e ali foram considerados abrigados: {items}. Para o que fica sobre a cobertura, informe a altura dela em 'base'.</translation>
  </message>
  <message>
   <source>These were tested along their slope: {items}. The pictures, the surge impedance and the flashovers take them at their higher end.</source>
   <translation>Estes foram testados ao longo da sua inclinação: {items}. As figuras, a impedância de surto e as disrupções os consideram na altura da extremidade mais alta.</translation>
  </message>
  <message>
   <source>These are energised and have no 'bil': {items}. Give it, because IEEE 998 may ask for a smaller sphere than their class does. The least usual insulation was tried, from a recalled table.</source>
   <translation>Estes são energizados e não têm 'bil': {items}. Informe-o, pois a IEEE 998 pode exigir uma esfera menor que a da sua classe. Foi testada a menor isolação usual, de uma tabela citada de memória.</translation>
  </message>
  <message>
   <source>These have a 'bil' far above what is usual for their 'kv': {items}. Check both fields. The greatest usual insulation was tried, from a recalled table.</source>
   <translation>Estes têm um 'bil' muito acima do usual para o seu 'kv': {items}. Confira os dois campos. Foi testada a maior isolação usual, de uma tabela citada de memória.</translation>
  </message>
  <message>
   <source>The roof of '{name}' is shielded, but the sphere touches its wall at {height:.1f} m. As recalled, IEC 62305-3 disregards side strokes to a structure of up to 60 m, and asks for terminals on the top fifth of a taller one. Accept this if that is met.</source>
   <translation>A cobertura de '{name}' está blindada, mas a esfera toca sua parede a {height:.1f} m. Citando de memória, a IEC 62305-3 despreza descargas laterais em estruturas de até 60 m e exige captores no quinto superior das mais altas. Aceite isto se for atendido.</translation>
  </message>
  <message>
   <source>Lightning would then reach {items}.</source>
   <translation>O raio atingiria então {items}.</translation>
  </message>
  <message>
   <source>'{name}' is no class. Give I, II, III or IV.</source>
   <translation>'{name}' não é uma classe. Informe I, II, III ou IV.</translation>
  </message>
  <message>
   <source>'{name}' is too near the ground for its 'bil', so its surge impedance cannot be computed. Check its 'height', or give 'z_s'.</source>
   <translation>'{name}' está perto demais do solo para o seu 'bil', e sua impedância de surto não pode ser calculada. Confira 'height' ou informe 'z_s'.</translation>
  </message>
  <message>
   <source>No class was chosen, so what has no 'bil' was judged by class I: {items}. Set {parameter} if another class is enough. What is energised needs its 'bil', which may ask for a smaller sphere than any class.</source>
   <translation>Nenhuma classe foi escolhida, então o que não tem 'bil' foi avaliado pela classe I: {items}. Defina {parameter} se outra classe bastar. O que é energizado precisa do seu 'bil', que pode exigir uma esfera menor que a de qualquer classe.</translation>
  </message>
  <message>
   <source>These have no 'bil', and were judged by the class alone: {items}. Give it for any that is energised.</source>
   <translation>Estes não têm 'bil' e foram avaliados só pela classe: {items}. Informe-o para os que forem energizados.</translation>
  </message>
  <message>
   <source>What has a 'bil' was held to the smaller of two spheres: that of its insulation, and that of class {name}. Leave {parameter} at its default to judge it by its insulation alone.</source>
   <translation>O que tem 'bil' foi avaliado pela menor de duas esferas: a da sua isolação e a da classe {name}. Deixe {parameter} no padrão para avaliá-lo só pela isolação.</translation>
  </message>
  <message>
   <source>The surge impedance of {items} rests on corona formulas of IEEE 998 that were recalled, and not checked against its text. Confirm it, or type it in the field 'z_s' or in {parameter}.</source>
   <translation>A impedância de surto de {items} depende de fórmulas de corona da IEEE 998 citadas de memória e não conferidas com o texto. Confirme-a ou digite-a no campo 'z_s' ou em {parameter}.</translation>
  </message>
  <message>
   <source>The surge impedance of {items} is that of a conductor of {diameter:g} mm. Give 'diam_mm' if it is another.</source>
   <translation>A impedância de surto de {items} é a de um condutor de {diameter:g} mm. Informe 'diam_mm' se for outro.</translation>
  </message>
  <message>
   <source>The 'bil' of {items} suggests a system below 115 kV, for which IEEE 998 designs for 2 kA. The stroke that the insulation survives was used. Give 'kv' to apply that rule.</source>
   <translation>O 'bil' de {items} sugere um sistema abaixo de 115 kV, para o qual a IEEE 998 adota 2 kA. Foi usada a descarga que a isolação suporta. Informe 'kv' para aplicar essa regra.</translation>
  </message>
  <message>
   <source>There is no ground near the exposed equipment where a mast may stand. Widen the areas for masts, or lessen the clearance.</source>
   <translation>Não há terreno perto dos equipamentos expostos onde caiba um mastro. Amplie as áreas para mastros ou reduza o afastamento.</translation>
  </message>
  <message>
   <source>No layout of masts was found that shields everything, so none is proposed, and the results are those of the yard as it stands. Allow taller or more masts, wider areas or a smaller clearance, or add wires.</source>
   <translation>Não foi encontrado um arranjo de mastros que blinde tudo; nenhum é proposto, e os resultados são os do pátio como está. Permita mastros mais altos ou em maior número, áreas mais amplas ou um afastamento menor, ou acrescente cabos.</translation>
  </message>
  <message>
   <source>The yard is shielded as it stands, so no mast is proposed.</source>
   <translation>O pátio já está blindado, então nenhum mastro é proposto.</translation>
  </message>
  <message>
   <source>The results hold only with the new masts built: {count}, each of {height:g} m. They passed the exact test. They come from a search, and fewer or lower ones may exist.</source>
   <translation>Os resultados só valem com os novos mastros construídos: {count}, cada um de {height:g} m. Eles passaram na verificação exata. Vêm de uma busca, e pode haver solução com menos mastros ou mais baixos.</translation>
  </message>
  <message>
   <source>No areas for masts were given, so they stand anywhere among and beside the equipment. Check each place, or give {parameter}.</source>
   <translation>Não foram dadas áreas para mastros, então eles ficam em qualquer lugar entre os equipamentos e ao lado deles. Confira cada local ou informe {parameter}.</translation>
  </message>
  <message>
   <source>The new mast {name}</source>
   <translation>O novo mastro {name}</translation>
  </message>
  <message>
   <source>A clearance of {clearance:g} m is too little beside live parts, so new masts were kept up to {distance:.3g} m from {items}. That comes from a recalled rule, and leaves no room to work. Give the site's own clearance in {parameter}.</source>
   <translation>Um afastamento de {clearance:g} m é pouco junto a partes energizadas, então os novos mastros foram mantidos a até {distance:.3g} m de {items}. Isso vem de uma regra citada de memória e não deixa espaço para trabalhar. Informe o afastamento próprio do local em {parameter}.</translation>
  </message>
  <message>
   <source>{place}: it puts the top {top:g} m above the ground. Give the height of what the item stands on, and no altitude.</source>
   <translation>{place}: isso põe o topo a {top:g} m do solo. Informe a altura daquilo em que o item se apoia, e não uma altitude.</translation>
  </message>
  <message>
   <source>{place} does not apply to a feature of this kind, and was left out. Clear it, or draw the feature on the layer where it belongs.</source>
   <translation>{place} não se aplica a uma feição deste tipo, e ficou de fora. Limpe-o, ou desenhe a feição na camada a que ela pertence.</translation>
  </message>
  <message>
   <source>The results hold only with the proposed masts built: {items}. Once a mast stands, clear its field 'proposed' in layer '{layer}'.</source>
   <translation>Os resultados só valem com os mastros propostos construídos: {items}. Quando um mastro estiver construído, apague o seu campo 'proposed' na camada '{layer}'.</translation>
  </message>
  <message>
   <source>{place}: its 'base' is {base:g} m up, and nothing as high is drawn under it. Draw what it stands on, or clear 'base'. It is no altitude.</source>
   <translation>{place}: sua 'base' está a {base:g} m de altura, e nada tão alto está desenhado embaixo. Desenhe o apoio ou apague 'base'. Ela não é uma altitude.</translation>
  </message>
  <message>
   <source>{place}: its 'height' was added to its 'base', which puts the tip at {tip:g} m. Clear 'base' if the height is measured from the ground.</source>
   <translation>{place}: sua 'height' foi somada à 'base', o que põe a ponta a {tip:g} m. Apague 'base' se a altura for medida a partir do solo.</translation>
  </message>
  <message>
   <source>{place} ends inside the item that it stands in, and shields nothing. If it stands on the roof, give the roof's height in 'base'.</source>
   <translation>{place} termina dentro do item em que está e não blinda nada. Se ele fica sobre a cobertura, informe a altura dela em 'base'.</translation>
  </message>
  <message>
   <source>{place} stands within {distance:.3g} m of {items}. Check its electrical clearance, which is not tested here.</source>
   <translation>{place} fica a até {distance:.3g} m de {items}. Confira a distância elétrica, que não é verificada aqui.</translation>
  </message>
  <message>
   <source>{place}: with this sag the wire touches the ground. Give it in metres.</source>
   <translation>{place}: com esta flecha o cabo toca o solo. Informe-a em metros.</translation>
  </message>
  <message>
   <source>Layer '{layer}', {features}: an end or a bend is on no mast, and was taken as held at the wire's height. Check that a gantry or a tower holds it there.</source>
   <translation>Camada '{layer}', {features}: uma ponta ou uma deflexão não está em um mastro e foi considerada fixada na altura do cabo. Confira se um pórtico ou uma torre a sustenta ali.</translation>
  </message>
  <message>
   <source>Layer '{layer}', {features}: the wire is held at each vertex that is on a mast or at a bend, and each span has the whole sag. Draw the spans one by one if they differ.</source>
   <translation>Camada '{layer}', {features}: o cabo é fixado em cada vértice sobre um mastro ou em uma deflexão, e cada vão tem a flecha inteira. Desenhe os vãos um a um se forem diferentes.</translation>
  </message>
  <message>
   <source>Layer '{layer}', {features}: the 'sag' is missing, so the figures are those of a straight wire. Give it. A sag of {percent:g} % of the span was tried as well.</source>
   <translation>Camada '{layer}', {features}: falta a flecha ('sag'), então os valores são os de um cabo reto. Informe-a. Também foi testada uma flecha de {percent:g} % do vão.</translation>
  </message>
  <message>
   <source>Layer '{layer}', {features}: the 'sag' is less than {least:g} % of the span, which is very taut for a hot wire. Give it in metres, and not as a share. A sag of {percent:g} % of the span was tried as well.</source>
   <translation>Camada '{layer}', {features}: a flecha ('sag') é menor que {least:g} % do vão, o que é muito esticado para um cabo quente. Informe-a em metros, e não como fração. Também foi testada uma flecha de {percent:g} % do vão.</translation>
  </message>
  <message>
   <source>Layer '{layer}', {features}: a vertex or a joint on a nearly straight run was taken as a support, but no mast is drawn there. Draw the mast, or draw the span as one straight line. The wire was tried without that support as well.</source>
   <translation>Camada '{layer}', {features}: um vértice ou uma junção em um trecho quase reto foi considerado um apoio, mas não há mastro desenhado ali. Desenhe o mastro ou desenhe o vão como uma só linha reta. O cabo também foi testado sem esse apoio.</translation>
  </message>
  <message>
   <source>Layer '{layer}', {features}: the wire is higher than a mast that holds it. Correct one of the heights. The wire was tried at the mast's tip as well.</source>
   <translation>Camada '{layer}', {features}: o cabo é mais alto que um mastro que o sustenta. Corrija uma das alturas. O cabo também foi testado na ponta do mastro.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has a CRS in degrees, by which its features are tens of kilometres long or apart. Its coordinates may be metres. Assign the layer its true CRS.</source>
   <translation>A camada '{layer}' tem um SRC em graus, pelo qual suas feições medem ou distam entre si dezenas de quilômetros. Suas coordenadas podem estar em metros. Atribua à camada o seu SRC verdadeiro.</translation>
  </message>
  <message>
   <source>Some features of layer '{layer}' lie far from the rest, where degrees would. Move them to the yard, or delete them.</source>
   <translation>Algumas feições da camada '{layer}' ficam longe das demais, como se estivessem em graus. Mova-as para o pátio ou exclua-as.</translation>
  </message>
  <message>
   <source>The yard is only millimetres wide, so its coordinates may be degrees. Give them in metres.</source>
   <translation>O pátio mede só alguns milímetros, então suas coordenadas podem estar em graus. Informe-as em metros.</translation>
  </message>
  <message>
   <source>The features of {layers} are only millimetres long or apart, so their coordinates may be degrees. Give them in metres, or assign each layer its true CRS.</source>
   <translation>As feições de {layers} medem ou distam entre si só alguns milímetros, então suas coordenadas podem estar em graus. Informe-as em metros ou atribua a cada camada o seu SRC verdadeiro.</translation>
  </message>
  <message>
   <source>Layer '{layer}' lies more than {distance:g} km from layer '{other}', so one of them is not in the CRS that it names. Assign each layer its true CRS.</source>
   <translation>A camada '{layer}' fica a mais de {distance:g} km da camada '{other}', então uma delas não está no SRC que declara. Atribua a cada camada o seu SRC verdadeiro.</translation>
  </message>
  <message>
   <source>A mast, wire or item has no place. Give it finite coordinates.</source>
   <translation>Um mastro, cabo ou item não tem posição. Dê-lhe coordenadas finitas.</translation>
  </message>
  <message>
   <source>A span of a shield wire has no length. Give it two different ends.</source>
   <translation>Um vão de cabo-guarda não tem comprimento. Dê-lhe duas pontas diferentes.</translation>
  </message>
  <message>
   <source>'{name}' cannot slope so. Give a line whose height is that of its higher end.</source>
   <translation>'{name}' não pode ter essa inclinação. Informe uma linha cuja altura seja a da sua extremidade mais alta.</translation>
  </message>
  <message>
   <source>The shape of '{name}' is invalid. Draw it again.</source>
   <translation>A geometria de '{name}' é inválida. Desenhe-a de novo.</translation>
  </message>
  <message>
   <source>'{name}' is marked in the field 'terminal', but only a polygon with no 'bil' can be an air terminal. Clear the mark, or draw it as a mast or a wire.</source>
   <translation>'{name}' está marcado no campo 'terminal', mas só um polígono sem 'bil' pode ser captor. Apague a marca ou desenhe-o como mastro ou cabo.</translation>
  </message>
  <message>
   <source>Flashes to ground, per km² a year</source>
   <translation>Descargas para a terra, por km² por ano</translation>
  </message>
  <message>
   <source>Ground strike points, per km² a year</source>
   <translation>Pontos de impacto no solo, por km² por ano</translation>
  </message>
  <message>
   <source>Thunderstorm days a year</source>
   <translation>Dias de trovoada por ano</translation>
  </message>
  <message>
   <source>Strike points of one flash</source>
   <translation>Pontos de impacto por descarga</translation>
  </message>
  <message>
   <source>Location</source>
   <translation>Localização</translation>
  </message>
  <message>
   <source>Location of the adjacent structure</source>
   <translation>Localização da estrutura adjacente</translation>
  </message>
  <message>
   <source>Collection area of the adjacent structure, m²</source>
   <translation>Área de exposição equivalente da estrutura adjacente, m²</translation>
  </message>
  <message>
   <source>A part that stands alone</source>
   <translation>Uma parte avaliada isoladamente</translation>
  </message>
  <message>
   <source>Length, m</source>
   <translation>Comprimento, m</translation>
  </message>
  <message>
   <source>Kind of line</source>
   <translation>Serviço da linha</translation>
  </message>
  <message>
   <source>Installation</source>
   <translation>Instalação</translation>
  </message>
  <message>
   <source>Resistivity of the soil along the line, Ω·m</source>
   <translation>Resistividade do solo ao longo da linha, Ω·m</translation>
  </message>
  <message>
   <source>Growth of A_L with the soil's resistivity</source>
   <translation>Aumento de A_L com a resistividade do solo</translation>
  </message>
  <message>
   <source>Line type</source>
   <translation>Tipo de linha</translation>
  </message>
  <message>
   <source>Line type at the adjacent structure</source>
   <translation>Tipo de linha na estrutura adjacente</translation>
  </message>
  <message>
   <source>Environment</source>
   <translation>Ambiente</translation>
  </message>
  <message>
   <source>Collection area of the line, m²</source>
   <translation>Área de exposição equivalente da linha, m²</translation>
  </message>
  <message>
   <source>Lightning protection system</source>
   <translation>Sistema de proteção (SPDA)</translation>
  </message>
  <message>
   <source>SPDs at the line's entry</source>
   <translation>DPS na entrada da linha</translation>
  </message>
  <message>
   <source>Coordinated SPDs</source>
   <translation>DPS coord.</translation>
  </message>
  <message>
   <source>The frame acts as an LPS</source>
   <translation>A armação atua como SPDA</translation>
  </message>
  <message>
   <source>Construction</source>
   <translation>Construção</translation>
  </message>
  <message>
   <source>Storms that no warning system announces</source>
   <translation>Trovoadas que nenhum sistema de alerta anuncia</translation>
  </message>
  <message>
   <source>Measures against touch and step</source>
   <translation>Medidas contra toque e passo</translation>
  </message>
  <message>
   <source>Measures against touching a line</source>
   <translation>Medidas contra o toque numa linha</translation>
  </message>
  <message>
   <source>People stand exposed</source>
   <translation>Há pessoas expostas</translation>
  </message>
  <message>
   <source>Equipment stands exposed</source>
   <translation>Há equipamentos expostos</translation>
  </message>
  <message>
   <source>Shielding, flashes to the line</source>
   <translation>Blindagem, descargas na linha</translation>
  </message>
  <message>
   <source>Shielding, flashes near it</source>
   <translation>Blindagem, descargas perto da linha</translation>
  </message>
  <message>
   <source>Outer shield</source>
   <translation>Blindagem externa</translation>
  </message>
  <message>
   <source>Inner shield</source>
   <translation>Blindagem interna</translation>
  </message>
  <message>
   <source>Mesh width of the outer shield, m</source>
   <translation>Largura do reticulado da blindagem externa, m</translation>
  </message>
  <message>
   <source>Mesh width of the inner shield, m</source>
   <translation>Largura do reticulado da blindagem interna, m</translation>
  </message>
  <message>
   <source>Internal wiring</source>
   <translation>Cabeamento interno</translation>
  </message>
  <message>
   <source>Withstand, 1/U_W</source>
   <translation>Suportabilidade, 1/U_W</translation>
  </message>
  <message>
   <source>Impulse withstand voltage, kV</source>
   <translation>Tensão suportável de impulso, kV</translation>
  </message>
  <message>
   <source>Equipment meets its withstand level</source>
   <translation>Equipamentos conformes à tensão suportável</translation>
  </message>
  <message>
   <source>Resistance of the bonded shield, Ω/km</source>
   <translation>Resistência da blindagem interligada, Ω/km</translation>
  </message>
  <message>
   <source>Failure by a flash to the line</source>
   <translation>Falha por descarga na linha</translation>
  </message>
  <message>
   <source>Failure by a flash near the line</source>
   <translation>Falha por descarga perto da linha</translation>
  </message>
  <message>
   <source>Outdoors</source>
   <translation>Ao ar livre</translation>
  </message>
  <message>
   <source>Risk of explosion</source>
   <translation>Risco de explosão</translation>
  </message>
  <message>
   <source>Danger to the environment</source>
   <translation>Perigo para o meio ambiente</translation>
  </message>
  <message>
   <source>People in the zone</source>
   <translation>Pessoas na zona</translation>
  </message>
  <message>
   <source>People in the structure</source>
   <translation>Pessoas na estrutura</translation>
  </message>
  <message>
   <source>Hours a year with people present</source>
   <translation>Horas por ano com pessoas presentes</translation>
  </message>
  <message>
   <source>Hours a year with equipment exposed</source>
   <translation>Horas por ano com equipamentos expostos</translation>
  </message>
  <message>
   <source>Surface of the ground or floor</source>
   <translation>Superfície do solo ou do piso</translation>
  </message>
  <message>
   <source>Fire provisions</source>
   <translation>Medidas contra incêndio</translation>
  </message>
  <message>
   <source>Risk of fire or explosion</source>
   <translation>Risco de incêndio ou explosão</translation>
  </message>
  <message>
   <source>Special hazard</source>
   <translation>Perigo especial</translation>
  </message>
  <message>
   <source>Loss by shock</source>
   <translation>Perda por choque elétrico</translation>
  </message>
  <message>
   <source>Loss by a strike to a person</source>
   <translation>Perda por descarga numa pessoa</translation>
  </message>
  <message>
   <source>Loss of life by physical damage</source>
   <translation>Perda de vida por danos físicos</translation>
  </message>
  <message>
   <source>Loss of life by failure of systems</source>
   <translation>Perda de vida por falha de sistemas</translation>
  </message>
  <message>
   <source>Loss of goods by physical damage</source>
   <translation>Perda de bens por danos físicos</translation>
  </message>
  <message>
   <source>Loss of goods by failure of systems</source>
   <translation>Perda de bens por falha de sistemas</translation>
  </message>
  <message>
   <source>Loss</source>
   <translation>Perda</translation>
  </message>
  <message>
   <source>Loss of service by physical damage</source>
   <translation>Perda de serviço por danos físicos</translation>
  </message>
  <message>
   <source>Loss of service by failure of systems</source>
   <translation>Perda de serviço por falha de sistemas</translation>
  </message>
  <message>
   <source>Loss of heritage</source>
   <translation>Perda de patrimônio cultural</translation>
  </message>
  <message>
   <source>Loss of animals</source>
   <translation>Perda de animais</translation>
  </message>
  <message>
   <source>Users that the zone serves</source>
   <translation>Usuários atendidos pela zona</translation>
  </message>
  <message>
   <source>Value of the heritage</source>
   <translation>Valor do patrimônio cultural</translation>
  </message>
  <message>
   <source>Value of the animals</source>
   <translation>Valor dos animais</translation>
  </message>
  <message>
   <source>Value of the building</source>
   <translation>Valor da edificação</translation>
  </message>
  <message>
   <source>Value of the contents</source>
   <translation>Valor do conteúdo</translation>
  </message>
  <message>
   <source>Value of the internal systems</source>
   <translation>Valor dos sistemas internos</translation>
  </message>
  <message>
   <source>Whole value of the zone</source>
   <translation>Valor total da zona</translation>
  </message>
  <message>
   <source>Whole value of the structure</source>
   <translation>Valor total da estrutura</translation>
  </message>
  <message>
   <source>Loss by physical damage outside</source>
   <translation>Perda por danos físicos no exterior</translation>
  </message>
  <message>
   <source>Hours a year with people outside</source>
   <translation>Horas por ano com pessoas no exterior</translation>
  </message>
  <message>
   <source>Value of the goods outside</source>
   <translation>Valor dos bens no exterior</translation>
  </message>
  <message>
   <source>Loss of life in the surroundings</source>
   <translation>Perda de vida nos arredores</translation>
  </message>
  <message>
   <source>Loss of goods in the surroundings</source>
   <translation>Perda de bens nos arredores</translation>
  </message>
  <message>
   <source>Tolerable frequency of damage, a year</source>
   <translation>Frequência de danos tolerável, por ano</translation>
  </message>
  <message>
   <source>Price of the protection</source>
   <translation>Preço da proteção</translation>
  </message>
  <message>
   <source>Yearly loss without the protection</source>
   <translation>Perda anual sem a proteção</translation>
  </message>
  <message>
   <source>Rate of interest</source>
   <translation>Taxa de juros</translation>
  </message>
  <message>
   <source>Rate of amortisation</source>
   <translation>Taxa de amortização</translation>
  </message>
  <message>
   <source>Rate of maintenance</source>
   <translation>Taxa de manutenção</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>sim</translation>
  </message>
  <message>
   <source>no</source>
   <translation>não</translation>
  </message>
  <message>
   <source>nil</source>
   <translation>nenhum</translation>
  </message>
  <message>
   <source>among taller objects</source>
   <translation>entre objetos mais altos</translation>
  </message>
  <message>
   <source>among objects no taller</source>
   <translation>entre objetos não mais altos</translation>
  </message>
  <message>
   <source>isolated</source>
   <translation>isolada</translation>
  </message>
  <message>
   <source>on a hilltop</source>
   <translation>no topo de uma colina</translation>
  </message>
  <message>
   <source>power</source>
   <translation>energia</translation>
  </message>
  <message>
   <source>telecom</source>
   <translation>telecomunicações</translation>
  </message>
  <message>
   <source>power and telecom</source>
   <translation>energia e telecomunicações</translation>
  </message>
  <message>
   <source>aerial</source>
   <translation>aérea</translation>
  </message>
  <message>
   <source>buried</source>
   <translation>enterrada</translation>
  </message>
  <message>
   <source>buried within an earthing mesh</source>
   <translation>enterrada dentro de uma malha de aterramento</translation>
  </message>
  <message>
   <source>low voltage</source>
   <translation>baixa tensão</translation>
  </message>
  <message>
   <source>high voltage, with a transformer</source>
   <translation>alta tensão, com transformador</translation>
  </message>
  <message>
   <source>rural</source>
   <translation>rural</translation>
  </message>
  <message>
   <source>suburban</source>
   <translation>suburbano</translation>
  </message>
  <message>
   <source>urban</source>
   <translation>urbano</translation>
  </message>
  <message>
   <source>urban, with tall buildings</source>
   <translation>urbano, com edifícios altos</translation>
  </message>
  <message>
   <source>I, with the frame as down conductor</source>
   <translation>I, com a estrutura como descida</translation>
  </message>
  <message>
   <source>I, with a metal roof and frame</source>
   <translation>I, com cobertura e estrutura metálicas</translation>
  </message>
  <message>
   <source>better than level I</source>
   <translation>melhor que o nível I</translation>
  </message>
  <message>
   <source>far better than level I</source>
   <translation>muito melhor que o nível I</translation>
  </message>
  <message>
   <source>wood</source>
   <translation>madeira</translation>
  </message>
  <message>
   <source>masonry</source>
   <translation>alvenaria</translation>
  </message>
  <message>
   <source>concrete</source>
   <translation>concreto</translation>
  </message>
  <message>
   <source>steel</source>
   <translation>aço</translation>
  </message>
  <message>
   <source>warning notices</source>
   <translation>avisos de alerta</translation>
  </message>
  <message>
   <source>insulation</source>
   <translation>isolação</translation>
  </message>
  <message>
   <source>barriers</source>
   <translation>barreiras</translation>
  </message>
  <message>
   <source>equipotential ground</source>
   <translation>solo equipotencializado</translation>
  </message>
  <message>
   <source>the frame as down conductor</source>
   <translation>a estrutura como descida</translation>
  </message>
  <message>
   <source>unshielded</source>
   <translation>sem blindagem</translation>
  </message>
  <message>
   <source>neutral earthed at many points</source>
   <translation>neutro multiaterrado</translation>
  </message>
  <message>
   <source>buried, shield not bonded</source>
   <translation>enterrada, blindagem não interligada</translation>
  </message>
  <message>
   <source>aerial, shield not bonded</source>
   <translation>aérea, blindagem não interligada</translation>
  </message>
  <message>
   <source>shield bonded</source>
   <translation>blindagem interligada</translation>
  </message>
  <message>
   <source>in a metal duct</source>
   <translation>em duto metálico</translation>
  </message>
  <message>
   <source>isolating interface</source>
   <translation>interface isolante</translation>
  </message>
  <message>
   <source>solid metal</source>
   <translation>metal contínuo</translation>
  </message>
  <message>
   <source>loops of about 50 m²</source>
   <translation>laços de cerca de 50 m²</translation>
  </message>
  <message>
   <source>loops of about 25 m²</source>
   <translation>laços de cerca de 25 m²</translation>
  </message>
  <message>
   <source>loops of about 10 m²</source>
   <translation>laços de cerca de 10 m²</translation>
  </message>
  <message>
   <source>routed to avoid loops</source>
   <translation>traçado que evita laços</translation>
  </message>
  <message>
   <source>shielded</source>
   <translation>com blindagem</translation>
  </message>
  <message>
   <source>soil</source>
   <translation>solo</translation>
  </message>
  <message>
   <source>marble</source>
   <translation>mármore</translation>
  </message>
  <message>
   <source>ceramic</source>
   <translation>cerâmica</translation>
  </message>
  <message>
   <source>gravel</source>
   <translation>brita</translation>
  </message>
  <message>
   <source>carpet</source>
   <translation>carpete</translation>
  </message>
  <message>
   <source>asphalt</source>
   <translation>asfalto</translation>
  </message>
  <message>
   <source>linoleum</source>
   <translation>linóleo</translation>
  </message>
  <message>
   <source>manual</source>
   <translation>manuais</translation>
  </message>
  <message>
   <source>automatic</source>
   <translation>automáticas</translation>
  </message>
  <message>
   <source>low</source>
   <translation>baixo</translation>
  </message>
  <message>
   <source>ordinary</source>
   <translation>normal</translation>
  </message>
  <message>
   <source>normal</source>
   <translation>normal</translation>
  </message>
  <message>
   <source>high</source>
   <translation>alto</translation>
  </message>
  <message>
   <source>very high</source>
   <translation>muito alto</translation>
  </message>
  <message>
   <source>critical</source>
   <translation>crítico</translation>
  </message>
  <message>
   <source>explosion</source>
   <translation>explosão</translation>
  </message>
  <message>
   <source>explosion, zone 0 or 20</source>
   <translation>explosão, zona 0 ou 20</translation>
  </message>
  <message>
   <source>explosion, zone 1 or 21</source>
   <translation>explosão, zona 1 ou 21</translation>
  </message>
  <message>
   <source>explosion, zone 2 or 22</source>
   <translation>explosão, zona 2 ou 22</translation>
  </message>
  <message>
   <source>low panic</source>
   <translation>baixo nível de pânico</translation>
  </message>
  <message>
   <source>average panic</source>
   <translation>nível médio de pânico</translation>
  </message>
  <message>
   <source>high panic</source>
   <translation>alto nível de pânico</translation>
  </message>
  <message>
   <source>hard to evacuate</source>
   <translation>evacuação difícil</translation>
  </message>
  <message>
   <source>unknown</source>
   <translation>desconhecido</translation>
  </message>
  <message>
   <source>dwelling</source>
   <translation>residência</translation>
  </message>
  <message>
   <source>hospital</source>
   <translation>hospital</translation>
  </message>
  <message>
   <source>intensive care</source>
   <translation>terapia intensiva</translation>
  </message>
  <message>
   <source>hotel</source>
   <translation>hotel</translation>
  </message>
  <message>
   <source>school</source>
   <translation>escola</translation>
  </message>
  <message>
   <source>civic building</source>
   <translation>edifício cívico</translation>
  </message>
  <message>
   <source>public entertainment</source>
   <translation>entretenimento público</translation>
  </message>
  <message>
   <source>church</source>
   <translation>igreja</translation>
  </message>
  <message>
   <source>museum</source>
   <translation>museu</translation>
  </message>
  <message>
   <source>gallery</source>
   <translation>galeria</translation>
  </message>
  <message>
   <source>industrial</source>
   <translation>industrial</translation>
  </message>
  <message>
   <source>commercial</source>
   <translation>comercial</translation>
  </message>
  <message>
   <source>office</source>
   <translation>escritório</translation>
  </message>
  <message>
   <source>agricultural</source>
   <translation>agrícola</translation>
  </message>
  <message>
   <source>other</source>
   <translation>outro</translation>
  </message>
  <message>
   <source>gas</source>
   <translation>gás</translation>
  </message>
  <message>
   <source>water</source>
   <translation>água</translation>
  </message>
  <message>
   <source>television</source>
   <translation>televisão</translation>
  </message>
  <message>
   <source>animals</source>
   <translation>animais</translation>
  </message>
  <message>
   <source>heat</source>
   <translation>calor</translation>
  </message>
  <message>
   <source>toxic fumes</source>
   <translation>fumaça tóxica</translation>
  </message>
  <message>
   <source>soil pollution</source>
   <translation>poluição do solo</translation>
  </message>
  <message>
   <source>water pollution</source>
   <translation>poluição da água</translation>
  </message>
  <message>
   <source>radioactive material</source>
   <translation>material radioativo</translation>
  </message>
  <message>
   <source>Height, m</source>
   <translation>Altura, m</translation>
  </message>
  <message>
   <source>Adjacent structure</source>
   <translation>Estrutura adjacente</translation>
  </message>
  <message>
   <source>Service lines</source>
   <translation>Linhas de serviço</translation>
  </message>
  <message>
   <source>{hazard}, within the site</source>
   <translation>{hazard}, dentro do local</translation>
  </message>
  <message>
   <source>Entry SPDs</source>
   <translation>DPS de entrada</translation>
  </message>
  <message>
   <source>Wiring</source>
   <translation>Cabeamento</translation>
  </message>
  <message>
   <source>Shield</source>
   <translation>Blindagem</translation>
  </message>
  <message>
   <source>Line shielding</source>
   <translation>Blindagem das linhas</translation>
  </message>
  <message>
   <source>mesh of {width:g} m</source>
   <translation>reticulado de {width:g} m</translation>
  </message>
  <message>
   <source>It is drawn less than 1 m from another structure, and was assessed apart from it. They must share no wall or roof. If they do, draw them touching.</source>
   <translation>Está desenhada a menos de 1 m de outra estrutura, e foi avaliada separadamente. Elas não podem ter parede ou cobertura em comum. Se tiverem, desenhe-as encostadas.</translation>
  </message>
  <message>
   <source>It touches another structure, and was assessed alone because its field 'separate' says so. It must be a vertical slice behind 120-minute fire walls, with SPDs where shared lines enter it.</source>
   <translation>Ela toca outra estrutura, e foi avaliada isoladamente porque o seu campo 'separate' assim indica. Ela deve ser uma seção vertical atrás de paredes corta-fogo de 120 minutos, com DPS na entrada das linhas comuns.</translation>
  </message>
  <message>
   <source>It touches or overlaps other structures, so it was assessed with the collection areas of the whole building, and an LPS must cover the whole. The field 'separate' marks a part behind 120-minute fire walls.</source>
   <translation>Ela toca outras estruturas ou se sobrepõe a elas, portanto foi avaliada com as áreas de exposição de toda a edificação, e um SPDA deve cobrir o todo. O campo 'separate' marca uma parte atrás de paredes corta-fogo de 120 minutos.</translation>
  </message>
  <message>
   <source>It is one building with structures that could not be measured: {names}. Mend their errors.</source>
   <translation>Ela forma uma só edificação com estruturas que não puderam ser medidas: {names}. Corrija os erros delas.</translation>
  </message>
  <message>
   <source>Its field 'separate' does not count, because it overlaps another structure or the building has a risk of explosion.</source>
   <translation>O seu campo 'separate' não vale, porque ela se sobrepõe a outra estrutura ou a edificação tem risco de explosão.</translation>
  </message>
  <message>
   <source>Its '{field}' is better than that of another part of the same building, and was taken for the whole. Give every part the building's value.</source>
   <translation>O seu '{field}' é melhor que o de outra parte da mesma edificação, e foi usado para o todo. Dê a todas as partes o valor da edificação.</translation>
  </message>
  <message>
   <source>A structure needs at least one footprint.</source>
   <translation>Uma estrutura precisa de pelo menos uma projeção em planta.</translation>
  </message>
  <message>
   <source>The footprint is only millimetres across, so its coordinates may be degrees. Give them in metres, or assign the layer its true CRS.</source>
   <translation>A projeção em planta tem só milímetros de extensão, portanto as suas coordenadas podem estar em graus. Informe-as em metros, ou atribua à camada o seu SRC verdadeiro.</translation>
  </message>
  <message>
   <source>The height of a structure</source>
   <translation>A altura de uma estrutura</translation>
  </message>
  <message>
   <source>The height of a protrusion</source>
   <translation>A altura de uma saliência</translation>
  </message>
  <message>
   <source>{place} has no lightning density in 'n_g', 'n_sg' or 't_d', and no density map covers it. Fill one in, or set the parameter N_G.</source>
   <translation>{place} não tem densidade de descargas em 'n_g', 'n_sg' ou 't_d', e nenhum mapa de densidade cobre o local. Preencha um desses campos ou defina o parâmetro N_G.</translation>
  </message>
  <message>
   <source>{parameter} gives a higher lightning density than the one that was used, and served no structure, because fields and maps come first. Clear the one that is not right.</source>
   <translation>{parameter} dá uma densidade de descargas maior que a usada, e não serviu a nenhuma estrutura, porque os campos e os mapas têm prioridade. Apague a que não estiver certa.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no field 'n_g', 'n_sg' or 't_d'. Add one, or pick another field for it under Advanced.</source>
   <translation>A camada '{layer}' não tem campo 'n_g', 'n_sg' nem 't_d'. Adicione um ou escolha outro campo no lugar dele em Parâmetros avançados.</translation>
  </message>
  <message>
   <source>Raster '{name}' holds {value:g} at this structure, and a density must be {range}. Check its unit and its NoData value.</source>
   <translation>O raster '{name}' vale {value:g} nesta estrutura, e a densidade deve ser um número {range}. Verifique a unidade e o valor NoData.</translation>
  </message>
  <message>
   <source>{place} is NULL. Fill it in, or set the parameter {parameter}.</source>
   <translation>{place} é NULL. Preencha-o ou defina o parâmetro {parameter}.</translation>
  </message>
  <message>
   <source>A height was taken as 3 m a storey, and could be 4 m a storey with a roof of 3 m. Give the field 'height'.</source>
   <translation>Uma altura foi tomada como 3 m por pavimento, e poderia ser de 4 m por pavimento com um telhado de 3 m. Informe o campo 'height'.</translation>
  </message>
  <message>
   <source>{place} is {height:g} m, which is too low for its storeys or its use. Give the height in metres.</source>
   <translation>{place} é {height:g} m, o que é baixo demais para os seus pavimentos ou o seu uso. Informe a altura em metros.</translation>
  </message>
  <message>
   <source>{place} is {tower:g} m, which is not above the roof at {roof:g} m, so it adds nothing. Give the tower's height above the ground.</source>
   <translation>{place} é {tower:g} m, o que não fica acima da cobertura a {roof:g} m, portanto nada acrescenta. Informe a altura da torre acima do solo.</translation>
  </message>
  <message>
   <source>{place} is only millimetres long, so its coordinates may be degrees. Give them in metres, or assign the layer its true CRS.</source>
   <translation>{place} tem só milímetros de comprimento, portanto as suas coordenadas podem estar em graus. Informe-as em metros, ou atribua à camada o seu SRC verdadeiro.</translation>
  </message>
  <message>
   <source>Layer '{layer}', {row} lies near it, and was not counted for it. Give the row the id of its structure in the field 'structure', or draw it up to the structure.</source>
   <translation>Camada '{layer}', {row} fica perto dela, e não foi contada para ela. Informe o id da estrutura no campo 'structure', ou estenda o desenho até a estrutura.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has rows that belong to no known structure, and were left out: {rows}. The structures that they were meant for may be at greater risk than is shown. Give each the id of its structure in the field 'structure', or draw it up to the structure.</source>
   <translation>A camada '{layer}' tem registros que não pertencem a nenhuma estrutura conhecida e ficaram de fora: {rows}. As estruturas a que se destinavam podem ter um risco maior que o apresentado. Informe em cada um o id da sua estrutura no campo 'structure', ou desenhe-o até a estrutura.</translation>
  </message>
  <message>
   <source>The field '{field}' is 0, which removes a component of the risk. Clear it if the 0 stands for a blank.</source>
   <translation>O campo '{field}' é 0, o que elimina um componente do risco. Apague-o se o 0 representar um valor em branco.</translation>
  </message>
  <message>
   <source>{place} states a loss that this edition does not read from that field. Give it in one of: {fields}.</source>
   <translation>{place} indica uma perda que esta edição não lê desse campo. Informe-a em um destes: {fields}.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has factors that this method does not read from it, so they count for nothing: {fields}.</source>
   <translation>A camada '{layer}' tem fatores que este método não lê dela, por isso eles não têm efeito algum: {fields}.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has factors that belong on another layer, so they count for nothing: {fields}. Move them, or rename the fields.</source>
   <translation>A camada '{layer}' tem fatores que pertencem a outra camada, portanto eles não contam: {fields}. Mova-os, ou renomeie os campos.</translation>
  </message>
  <message>
   <source>{place} says '{use}', and the use is read only from 'l_f'. Give it there.</source>
   <translation>{place} diz '{use}', e o uso só é lido de 'l_f'. Informe-o ali.</translation>
  </message>
  <message>
   <source>Both '{used}' and '{unused}' are given for one thing, and only the first was used. Clear the one that is not right.</source>
   <translation>'{used}' e '{unused}' foram informados para a mesma coisa, e só o primeiro foi usado. Apague o que não estiver certo.</translation>
  </message>
  <message>
   <source>A line was counted as far as it is drawn, and it may go on from there to 1000 m. Give its 'length' up to the first node of the network.</source>
   <translation>Uma linha foi contada até onde está desenhada, e pode continuar dali até 1000 m. Informe o seu 'length' até o primeiro nó da rede.</translation>
  </message>
  <message>
   <source>A line is drawn for less than 50 m and ends nowhere, so it was taken to go on to 1000 m. Give its 'length' up to the first node of the network.</source>
   <translation>Uma linha está desenhada com menos de 50 m e não termina em nada, portanto considerou-se que ela continua até 1000 m. Informe o seu 'length' até o primeiro nó da rede.</translation>
  </message>
  <message>
   <source>{place} meets no structure and no other section, and was joined to its line by its name alone.</source>
   <translation>{place} não encontra nenhuma estrutura nem outro trecho, e foi unido à sua linha só pelo nome.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has branches of a network that are not on the way to any structure, or lie over 1000 m beyond a fork, and were left out: {rows}.</source>
   <translation>A camada '{layer}' tem ramais de uma rede que não levam a nenhuma estrutura, ou ficam a mais de 1000 m além de uma derivação, e foram deixados de fora: {rows}.</translation>
  </message>
  <message>
   <source>A line is given as under 50 m long. It must end there at a node of the network, such as a transformer or a fork. If that is only its drop, give the whole length.</source>
   <translation>Uma linha foi informada com menos de 50 m. Ela deve terminar ali em um nó da rede, como um transformador ou uma derivação. Se esse for apenas o ramal, informe o comprimento total.</translation>
  </message>
  <message>
   <source>{place} is on a line between two structures, and was taken to hold at both. Give it on each structure that has those SPDs.</source>
   <translation>{place} está em uma linha entre duas estruturas, e foi considerado em ambas. Informe-o em cada estrutura que tiver esses DPS.</translation>
  </message>
  <message>
   <source>Layer '{layer}': the sections of line '{line}' differ in 'kind'. Give each line a name of its own.</source>
   <translation>Camada '{layer}': os trechos da linha '{line}' diferem em 'kind'. Dê a cada linha um nome próprio.</translation>
  </message>
  <message>
   <source>{place} is {typed:g} m, and the line is drawn {drawn:.0f} m long. Correct it, or clear it to have the line measured.</source>
   <translation>{place} é {typed:g} m, e a linha está desenhada com {drawn:.0f} m. Corrija-o, ou apague-o para que a linha seja medida.</translation>
  </message>
  <message>
   <source>{place}: '{name}' is not the id of another structure.</source>
   <translation>{place}: '{name}' não é o id de outra estrutura.</translation>
  </message>
  <message>
   <source>{place}: the adjacent structure needs all of 'l_j', 'w_j' and 'h_j'.</source>
   <translation>{place}: a estrutura adjacente precisa dos três campos 'l_j', 'w_j' e 'h_j'.</translation>
  </message>
  <message>
   <source>The structure '{name}' at the far end of a line has an error, so its flashes were left out. Mend that error.</source>
   <translation>A estrutura '{name}' na outra ponta de uma linha tem um erro, portanto as suas descargas foram desconsideradas. Corrija esse erro.</translation>
  </message>
  <message>
   <source>No line belongs to it, so it was assessed with none. Lines often bring most of the risk: add them, or set its field 'services'.</source>
   <translation>Nenhuma linha pertence à estrutura, por isso ela foi avaliada sem linhas. As linhas costumam trazer a maior parte do risco: adicione-as ou defina o campo 'services'.</translation>
  </message>
  <message>
   <source>It was assessed with no line of this kind: {kinds}. If one enters it, add the line. If none does, set its field 'services'.</source>
   <translation>Ela foi avaliada sem nenhuma linha deste tipo: {kinds}. Se alguma entrar nela, adicione a linha. Se nenhuma entrar, defina o campo 'services'.</translation>
  </message>
  <message>
   <source>These footprints lie in a larger one, and were taken as its parts: {rows}.</source>
   <translation>Estas projeções em planta ficam dentro de uma maior, e foram tomadas como partes dela: {rows}.</translation>
  </message>
  <message>
   <source>{place} differs from another part of the same structure. Give one value, or describe the parts as zones.</source>
   <translation>{place} difere de outra parte da mesma estrutura. Informe um só valor ou descreva as partes como zonas.</translation>
  </message>
  <message>
   <source>{place}: {problem}</source>
   <translation>{place}: {problem}</translation>
  </message>
  <message>
   <source>It has no footprint to speak of, and was assessed as a mast. If it is a building, draw its outline in metres.</source>
   <translation>Ela praticamente não tem projeção em planta, e foi avaliada como um mastro. Se for uma edificação, desenhe o seu contorno em metros.</translation>
  </message>
  <message>
   <source>Only a smaller part of it states these fields, which were taken for the whole: {fields}. Give them on its largest part, or describe the parts as zones.</source>
   <translation>Só uma parte menor dela indica estes campos, que foram usados para o todo: {fields}. Informe-os na sua maior parte, ou descreva as partes como zonas.</translation>
  </message>
  <message>
   <source>{place}: the features named '{name}' stand in {count} places, far apart, and were taken as one structure. Give each building an id of its own.</source>
   <translation>{place}: as feições chamadas '{name}' ficam em {count} lugares distantes, e foram tomadas como uma só estrutura. Dê a cada edificação um id próprio.</translation>
  </message>
  <message>
   <source>Its indoor zones leave {percent:.0f} % of it uncovered, which was assessed as the zone '{zone}' with the structure's own factors. That zone has the people whom 'n_t' leaves over, or else all of them.</source>
   <translation>As suas zonas internas deixam {percent:.0f} % dela sem cobertura, o que foi avaliado como a zona '{zone}', com os fatores da própria estrutura. Essa zona tem as pessoas que sobram de 'n_t' ou, na falta dele, todas.</translation>
  </message>
  <message>
   <source>Its zones hold all the people of 'n_t', so nobody was counted in what they leave uncovered. Raise 'n_t' if there are people there.</source>
   <translation>As suas zonas contêm todas as pessoas de 'n_t', portanto ninguém foi contado no que elas deixam sem cobertura. Aumente 'n_t' se houver pessoas ali.</translation>
  </message>
  <message>
   <source>Its zones are not drawn, and were taken to be all of it. Give 'n_z' for each zone and their sum in the structure's 'n_t', or add a zone for the rest.</source>
   <translation>As suas zonas não estão desenhadas, e foram tomadas como toda a estrutura. Informe 'n_z' em cada zona e a soma em 'n_t' da estrutura, ou adicione uma zona para o restante.</translation>
  </message>
  <message>
   <source>All of its people are in outdoor zones, so fire brings no risk to life. Count those indoors in 'n_z' and 'n_t'.</source>
   <translation>Todas as suas pessoas estão em zonas externas, portanto o incêndio não traz risco à vida. Conte as que ficam no interior em 'n_z' e 'n_t'.</translation>
  </message>
  <message>
   <source>Every indoor zone has a value of its own for these fields, so the structure's was not used indoors: {fields}. Clear them, or add the zone that they describe.</source>
   <translation>Todas as zonas internas têm valor próprio para estes campos, portanto o da estrutura não foi usado no interior: {fields}. Apague-os, ou adicione a zona que eles descrevem.</translation>
  </message>
  <message>
   <source>The lightning risk needs an OUTLINE or BUILDINGS. Give one.</source>
   <translation>O risco de descargas atmosféricas precisa de OUTLINE ou BUILDINGS. Forneça um deles.</translation>
  </message>
  <message>
   <source>The outline has no height, so only the buildings have a lightning risk.</source>
   <translation>O contorno não tem altura, por isso o risco de descargas atmosféricas só foi calculado para as edificações.</translation>
  </message>
  <message>
   <source>{count} more structures have this finding. The fields 'warning' and 'error' give it.</source>
   <translation>Mais {count} estruturas têm esta constatação. Os campos 'warning' e 'error' a mostram.</translation>
  </message>
  <message>
   <source>{warning} This concerns: {names}.</source>
   <translation>{warning} Isto se aplica a: {names}.</translation>
  </message>
  <message>
   <source>These values were assumed for '{layer}', and are not the worst that there are: {values}. Give the true ones for a hilltop, a crowd, a hospital, a risk of explosion or a long line. The sign × counts the structures, where it is not all of them.</source>
   <translation>Estes valores foram presumidos para '{layer}', e não são os piores possíveis: {values}. Informe os verdadeiros para um topo de colina, uma multidão, um hospital, um risco de explosão ou uma linha longa. O sinal × conta as estruturas, quando não são todas.</translation>
  </message>
  <message>
   <source>These lightning values were not given for '{layer}', and so were assumed (× counts the structures, where it is not all of them): {values}.</source>
   <translation>Estes valores da análise de descargas não foram informados para '{layer}' e foram presumidos (× conta as estruturas, quando não são todas): {values}.</translation>
  </message>
  <message>
   <source>The loss L_F was assumed, and the risk to life is nearly in proportion to it. For dwellings in edition 2, Annex E takes 0.1 and the Portuguese practical guide 0.01. Give the field 'l_f'.</source>
   <translation>A perda L_F foi presumida, e o risco à vida é quase proporcional a ela. Para residências, na edição 2, o Anexo E adota 0,1 e o guia prático português 0,01. Informe o campo 'l_f'.</translation>
  </message>
  <message>
   <source>Field 'electrode' of {label} is '{name}', and no conductor or rod has that name, so its potential is not known. Leave it empty for the main grid, or draw its buried metal. The floating electrodes are: {names}.</source>
   <translation>O campo 'electrode' de {label} é '{name}', e nenhum condutor ou haste tem esse nome, por isso o seu potencial é desconhecido. Deixe-o vazio para a malha principal ou desenhe o seu metal enterrado. Os eletrodos flutuantes são: {names}.</translation>
  </message>
  <message>
   <source>The ground around {label} is off the rasters. Solve the grid with a wider margin, or check the layer's CRS.</source>
   <translation>O terreno ao redor de {label} está fora dos rasters. Calcule a malha com uma margem maior ou verifique o SRC da camada.</translation>
  </message>
  <message>
   <source>The touch raster has no values around {label}. Give the POTENTIAL raster as well.</source>
   <translation>O raster de toque não tem valores ao redor de {label}. Forneça também o raster POTENTIAL.</translation>
  </message>
  <message>
   <source>Step voltage exceeds the limit of {step:.0f} V on bare ground, beyond the surfacing. Extend the surfacing, or grade the potential at the edge.</source>
   <translation>A tensão de passo excede o limite de {step:.0f} V em solo nu, além do revestimento. Amplie o revestimento ou suavize o gradiente de potencial na borda.</translation>
  </message>
  <message>
   <source>Unsafe step voltage reaches the edge of the map. Widen the margin.</source>
   <translation>A tensão de passo perigosa chega à borda do mapa. Aumente a margem.</translation>
  </message>
  <message>
   <source>One person can hold both {first} and {second}, with {touch:.0f} V between the hands against a limit of {limit:.0f} V. Bond the two, insulate one, or keep them out of reach of each other. All of the outline counts as bonded metal, unless {switch} is on.</source>
   <translation>Uma pessoa pode segurar ao mesmo tempo {first} e {second}, com {touch:.0f} V entre as mãos, para um limite de {limit:.0f} V. Interligue os dois, isole um deles ou mantenha-os fora do alcance um do outro. Todo o contorno conta como metal interligado, a menos que {switch} esteja ativado.</translation>
  </message>
  <message>
   <source>EN 50522 credits the surfacing in full. Derated for its thickness as in IEEE 80, the limit would be {limit:.0f} V, where touch is {touch:.0f} V. A thicker layer earns more.</source>
   <translation>A EN 50522 considera o revestimento integralmente. Reduzido pela sua espessura, como na IEEE 80, o limite seria {limit:.0f} V, onde o toque é {touch:.0f} V. Uma camada mais espessa rende mais.</translation>
  </message>
  <message>
   <source>The conductors enclose no ground, so the formulas for grids do not apply.</source>
   <translation>Os condutores não cercam nenhum terreno, por isso as fórmulas para malhas não se aplicam.</translation>
  </message>
  <message>
   <source>The conductors lie on the surface, where the formulas do not apply.</source>
   <translation>Os condutores estão na superfície, onde as fórmulas não se aplicam.</translation>
  </message>
  <message>
   <source>The formulas are for bare metal. They leave out coated metal, and take metal in a shell as bare, which reads too low where the shell is more resistive than the soil.</source>
   <translation>As fórmulas são para metal nu. Elas deixam de fora o metal revestido e tomam como nu o metal em um envoltório, o que dá valores baixos demais onde o envoltório é mais resistivo que o solo.</translation>
  </message>
  <message>
   <source>The grid is outside the range of the formulas: {limits}.</source>
   <translation>A malha está fora da faixa de validade das fórmulas: {limits}.</translation>
  </message>
  <message>
   <source>The largest mesh has {ratio:.1f} times the mean area, and the formulas take them as equal. The mesh voltage may be far off.</source>
   <translation>O maior reticulado tem {ratio:.1f} vezes a área média, e as fórmulas supõem todos iguais. A tensão de reticulado pode estar muito errada.</translation>
  </message>
  <message>
   <source>The formulas take a uniform soil of {apparent:.3g} Ω·m, and the grid lies in {around:.4g} Ω·m. Their mesh and step voltages may be off by that ratio.</source>
   <translation>As fórmulas adotam um solo uniforme de {apparent:.3g} Ω·m, e a malha está em {around:.4g} Ω·m. As suas tensões de reticulado e de passo podem errar nessa proporção.</translation>
  </message>
  <message>
   <source>The surfacing ({parameter}) must cover the whole site, and the strip of 1 m outside its fence too. Draw the surfaced areas if it does not.</source>
   <translation>O revestimento ({parameter}) deve cobrir todo o local, e também a faixa de 1 m fora da cerca. Desenhe as áreas revestidas se não for assim.</translation>
  </message>
  <message>
   <source>The limits give the top soil credit for {rho:.0f} Ω·m, which is more than wet crushed stone has. It must stay so resistive in rain.</source>
   <translation>Os limites consideram {rho:.0f} Ω·m no solo superficial, mais do que tem a brita molhada. Ele deve continuar tão resistivo na chuva.</translation>
  </message>
  <message>
   <source>No part of the map lies in {label}, so it was not applied. Check its place and its CRS, or widen the margin.</source>
   <translation>Nenhuma parte do mapa fica em {label}, portanto ela não foi aplicada. Verifique a sua posição e o seu SRC, ou aumente a margem.</translation>
  </message>
  <message>
   <source>The reach from hand to hand</source>
   <translation>O alcance de mão a mão</translation>
  </message>
  <message>
   <source>the site's bonded metal</source>
   <translation>o metal interligado da subestação</translation>
  </message>
  <message>
   <source>the main grid's metal at the surface</source>
   <translation>o metal da malha principal na superfície</translation>
  </message>
  <message>
   <source>Field 'electrode' of {label} is empty, so it was taken as bonded to the main grid. But it stands on the floating electrode '{name}'. Give it that name, or accept this finding if it is really bonded.</source>
   <translation>O campo 'electrode' de {label} está vazio, por isso foi tomado como ligado à malha principal. Mas ele está sobre o eletrodo flutuante '{name}'. Dê-lhe esse nome, ou aceite esta constatação se ele for mesmo ligado.</translation>
  </message>
  <message>
   <source>The floating electrode '{name}' is buried and has no asset, so it was taken that nobody can hold it with one hand and other metal with the other. If part of it stands above the ground, such as a fence, draw that as an asset.</source>
   <translation>O eletrodo flutuante '{name}' está enterrado e não tem ativo, por isso considerou-se que ninguém pode segurá-lo com uma mão e outro metal com a outra. Se parte dele fica acima do solo, como uma cerca, desenhe-a como um ativo.</translation>
  </message>
  <message>
   <source>One person can hold both pieces of these pairs, and the rasters do not give the voltage between them: {items}. The Earthing study finds it.</source>
   <translation>Uma pessoa pode segurar as duas peças destes pares, e os rasters não dão a tensão entre elas: {items}. O Estudo de aterramento a calcula.</translation>
  </message>
  <message>
   <source>Touch is to be taken only at assets, and none are given.</source>
   <translation>O toque deve ser avaliado só nos ativos, e nenhum foi fornecido.</translation>
  </message>
  <message>
   <source>Touch was assessed only at the assets ({parameter}). No other metal, such as a fence, may be within reach.</source>
   <translation>O toque foi avaliado só nos ativos ({parameter}). Nenhum outro metal, como uma cerca, pode estar ao alcance.</translation>
  </message>
  <message>
   <source>Step voltage was not checked. Give the {parameter} raster of the same run.</source>
   <translation>A tensão de passo não foi verificada. Informe o raster {parameter} da mesma execução.</translation>
  </message>
  <message>
   <source>The faults have currents of their own, and the rasters do not say what current they are for. Give it as CURRENT.</source>
   <translation>As faltas têm correntes próprias, e os rasters não dizem a que corrente correspondem. Informe-a em CURRENT.</translation>
  </message>
  <message>
   <source>Cells of {size:g} m may miss the worst spot of a surfaced area, an exposure area or an asset. Set {parameter} to {fine:g} m or less.</source>
   <translation>Células de {size:g} m podem não captar o pior ponto de uma área revestida, de uma área de exposição ou de um ativo. Defina {parameter} como {fine:g} m ou menos.</translation>
  </message>
  <message>
   <source>Part of the ground within reach of {assets} has no touch voltage, and the worst spot may be there. Give the POTENTIAL raster as well.</source>
   <translation>Parte do terreno ao alcance de {assets} não tem valor de tensão de toque, e o pior ponto pode estar ali. Forneça também o raster POTENTIAL.</translation>
  </message>
  <message>
   <source>With no POTENTIAL raster, touch at {assets} was taken against the worst metal in reach, which may not be its own electrode.</source>
   <translation>Sem o raster POTENTIAL, o toque em {assets} foi calculado em relação ao pior metal ao alcance, que pode não ser o seu próprio eletrodo.</translation>
  </message>
  <message>
   <source>The resistivity of the surfacing</source>
   <translation>A resistividade do revestimento</translation>
  </message>
  <message>
   <source>The thickness of the surfacing</source>
   <translation>A espessura do revestimento</translation>
  </message>
  <message>
   <source>{thickness:g} m of {resistivity:g} Ω·m</source>
   <translation>{thickness:g} m de {resistivity:g} Ω·m</translation>
  </message>
  <message>
   <source>The resistance of the shoes</source>
   <translation>A resistência do calçado</translation>
  </message>
  <message>
   <source>The fault lasts {time:g} s, and the limits of {standard} hold only from {shortest:g} to {longest:g} s. Give the time in seconds, within that range, or choose another standard. For a current that the protection does not clear, give its row of FAULTS a long-duration 'standard', such as nbr_long_6ma.</source>
   <translation>A falta dura {time:g} s, e os limites de {standard} só valem de {shortest:g} a {longest:g} s. Informe o tempo em segundos, dentro dessa faixa, ou escolha outra norma. Para uma corrente que a proteção não elimina, dê ao seu registro de FAULTS um 'standard' de longa duração, como nbr_long_6ma.</translation>
  </message>
  <message>
   <source>{time:g} s is not in the table of ENA TS 41-24, so the limits for {longer:g} s were used.</source>
   <translation>{time:g} s não consta da tabela da ENA TS 41-24, por isso foram usados os limites para {longer:g} s.</translation>
  </message>
  <message>
   <source>Where the footwear is not safety footwear, ENA TS 41-24's limits for bare feet were used. They give no credit for any surfacing.</source>
   <translation>Onde o calçado não é de segurança, foram usados os limites da ENA TS 41-24 para pés descalços. Eles não dão crédito a nenhum revestimento.</translation>
  </message>
  <message>
   <source>ENA TS 41-24's limits for shoes were used where the footwear is safety footwear. Nobody may be barefoot there.</source>
   <translation>Os limites da ENA TS 41-24 para pés calçados foram usados onde o calçado é de segurança. Ninguém pode estar descalço ali.</translation>
  </message>
  <message>
   <source>A surfacing of {cover} got no credit under ENA TS 41-24. Chippings need at least 75 mm, and {least:g} Ω·m when wet.</source>
   <translation>Um revestimento de {cover} não recebeu crédito pela ENA TS 41-24. A brita precisa de pelo menos 75 mm, e de {least:g} Ω·m quando molhada.</translation>
  </message>
  <message>
   <source>Only EN 50522 takes a resistance of the shoes, so {parameter} was not used.</source>
   <translation>Só a EN 50522 usa uma resistência do calçado, por isso {parameter} não foi usado.</translation>
  </message>
  <message>
   <source>EN 50522 tabulates no step limit. Step was judged by its body current, the foot-to-foot heart factor of 0.04 and a body of 775 Ω.</source>
   <translation>A EN 50522 não tabela limite de passo. O passo foi avaliado com a corrente no corpo dessa norma, o fator de corrente cardíaca de 0,04 de pé a pé e um corpo de 775 Ω.</translation>
  </message>
  <message>
   <source>{time:g} s is not in the table of EN 50522, so the limit was interpolated on logarithmic scales, or held below 0.05 s. Compare it with the standard's curve.</source>
   <translation>{time:g} s não consta da tabela da EN 50522, por isso o limite foi interpolado em escalas logarítmicas, ou mantido constante abaixo de 0,05 s. Compare-o com a curva da norma.</translation>
  </message>
  <message>
   <source>The profile '{name}' is off the rasters. Check its CRS.</source>
   <translation>O perfil '{name}' está fora dos rasters. Verifique o seu SRC.</translation>
  </message>
  <message>
   <source>The profile '{name}' runs off the rasters.</source>
   <translation>O perfil '{name}' sai dos rasters.</translation>
  </message>
  <message>
   <source>The touch raster has no values. Solve the grid again.</source>
   <translation>O raster de toque não tem valores. Calcule a malha de novo.</translation>
  </message>
  <message>
   <source>Through the greatest touch voltage</source>
   <translation>Pela maior tensão de toque</translation>
  </message>
  <message>
   <source>The interval</source>
   <translation>O intervalo</translation>
  </message>
  <message>
   <source>A profile would have over {limit} points. Set the interval to {fits:.2g} m or more.</source>
   <translation>Um perfil teria mais de {limit} pontos. Use um intervalo de {fits:.2g} m ou mais.</translation>
  </message>
  <message>
   <source>The ground may be above {level:g} V beyond {distance:g} km, where the zones were cut off. Check the levels, the current and the soil's bottom layer.</source>
   <translation>O solo pode estar acima de {level:g} V além de {distance:g} km, onde as zonas foram cortadas. Confira os níveis, a corrente e a última camada do solo.</translation>
  </message>
  <message>
   <source>In a fault, the ground rises above {level:g} V at {count} of the features of layer '{layer}': {names}. The circuits that enter them need protection, which this study does not check.</source>
   <translation>Numa falta, o solo passa de {level:g} V em {count} das feições da camada '{layer}': {names}. Os circuitos que entram nelas precisam de proteção, o que este estudo não verifica.</translation>
  </message>
  <message>
   <source>{far} If that is not meant, check the CRS and its UTM zone.</source>
   <translation>{far} Se isso não for intencional, confira o SRC e seu fuso UTM.</translation>
  </message>
  <message>
   <source>All of layer '{layer}' is far from the rest of the site ({distance:.1f} km).</source>
   <translation>Toda a camada '{layer}' está longe do restante da subestação ({distance:.1f} km).</translation>
  </message>
  <message>
   <source>The potential of a zone</source>
   <translation>O potencial de uma zona</translation>
  </message>
  <message>
   <source>The touch and step rasters do not have the same cells. Take both from one run of the solver.</source>
   <translation>Os rasters de toque e de passo não têm as mesmas células. Use os dois de uma mesma execução do cálculo.</translation>
  </message>
  <message>
   <source>{layers} soil layers were asked for. Give 1 to {max_layers}, or 0.</source>
   <translation>Foram pedidas {layers} camadas de solo. Informe de 1 a {max_layers}, ou 0.</translation>
  </message>
  <message>
   <source>{layers} layers have {unknowns} unknowns, and the survey's different spacings number only {count}. Ask for at most {most}, or add spacings.</source>
   <translation>{layers} camadas têm {unknowns} incógnitas, e o número de espaçamentos diferentes da sondagem é só {count}. Peça no máximo {most} ou acrescente espaçamentos.</translation>
  </message>
  <message>
   <source>The soil model fits poorly: it misses the readings by {rms:.0f} % (RMS). The worst is at {spacing:.4g} m, where {resistivity:.4g} Ω·m was measured and the model gives {fitted:.4g}. Check that reading. Every result that uses this soil is as uncertain.</source>
   <translation>O modelo de solo se ajusta mal: o desvio das leituras é de {rms:.0f} % (RMS). O pior caso é em {spacing:.4g} m, onde foram medidos {resistivity:.4g} Ω·m e o modelo dá {fitted:.4g}. Verifique essa leitura. Todo resultado que usa este solo tem a mesma incerteza.</translation>
  </message>
  <message>
   <source>The model has as many unknowns as the survey has spacings ({count}), so a small misfit proves nothing and the uncertainties are understated. Add spacings.</source>
   <translation>O modelo tem tantas incógnitas quantos são os espaçamentos da sondagem ({count}), por isso um desvio pequeno nada prova e as incertezas estão subestimadas. Acrescente espaçamentos.</translation>
  </message>
  <message>
   <source>the resistivity of layer {number}</source>
   <translation>a resistividade da camada {number}</translation>
  </message>
  <message>
   <source>the thickness of layer {number}</source>
   <translation>a espessura da camada {number}</translation>
  </message>
  <message>
   <source>The survey does not fix {items} to within a factor of {undetermined:g}: other values fit as well. Add spacings, or use fewer layers.</source>
   <translation>A sondagem não determina {items} dentro de um fator de {undetermined:g}: outros valores se ajustam igualmente bem. Acrescente espaçamentos ou use menos camadas.</translation>
  </message>
  <message>
   <source>{thickness} m of {resistivity} Ω·m</source>
   <translation>{thickness} m de {resistivity} Ω·m</translation>
  </message>
  <message>
   <source> over </source>
   <translation> sobre </translation>
  </message>
  <message>
   <source>The soil has {count} resistivities and {thicknesses} thicknesses. Give a resistivity for every layer, and a thickness for every layer but the last.</source>
   <translation>O solo tem {count} resistividades e {thicknesses} espessuras. Informe uma resistividade para cada camada e uma espessura para cada camada, exceto a última.</translation>
  </message>
  <message>
   <source>The resistivity of soil layer {number}</source>
   <translation>A resistividade da camada {number} do solo</translation>
  </message>
  <message>
   <source>The thickness of soil layer {number}</source>
   <translation>A espessura da camada {number} do solo</translation>
  </message>
  <message>
   <source>The depth of a season's layer</source>
   <translation>A profundidade da camada de uma estação do ano</translation>
  </message>
  <message>
   <source>A season's layer needs a factor or a resistivity, and not both.</source>
   <translation>A camada de uma estação do ano precisa de um fator ou de uma resistividade, e não de ambos.</translation>
  </message>
  <message>
   <source>The factor or resistivity of a season's layer</source>
   <translation>O fator ou a resistividade da camada de uma estação do ano</translation>
  </message>
  <message>
   <source>Season '{name}' needs at least one layer, and a different depth for each.</source>
   <translation>A estação '{name}' precisa de ao menos uma camada, e de uma profundidade diferente para cada uma.</translation>
  </message>
  <message>
   <source>Season '{name}' needs a number of months above 0 and up to 12, or a list of months from 1 to 12.</source>
   <translation>A estação '{name}' precisa de um número de meses acima de 0 e até 12, ou de uma lista de meses de 1 a 12.</translation>
  </message>
  <message>
   <source>Each season needs a name of its own, other than '{name}'.</source>
   <translation>Cada estação do ano precisa de um nome próprio, diferente de '{name}'.</translation>
  </message>
  <message>
   <source>Season '{counted}' has a number of months, and '{dated}' has calendar months. Give all in one way. March alone is 3-3.</source>
   <translation>A estação '{counted}' tem um número de meses, e '{dated}' tem meses do calendário. Informe todas da mesma forma. Apenas março é 3-3.</translation>
  </message>
  <message>
   <source>The seasons last {total:g} months in all, which is more than a year. A lone number is a count of months. For calendar months write 6-8 or 12;1;2, and 7-7 for July alone.</source>
   <translation>As estações duram {total:g} meses ao todo, o que é mais de um ano. Um número isolado é uma quantidade de meses. Para meses do calendário escreva 6-8 ou 12;1;2, e 7-7 para apenas julho.</translation>
  </message>
  <message>
   <source>The probe spacing</source>
   <translation>O espaçamento dos eletrodos de medição</translation>
  </message>
  <message>
   <source>The distance between the potential probes</source>
   <translation>A distância entre os eletrodos de potencial</translation>
  </message>
  <message>
   <source>The probe depth</source>
   <translation>A profundidade dos eletrodos de medição</translation>
  </message>
  <message>
   <source>The apparent resistivity of {place}</source>
   <translation>A resistividade aparente da {place}</translation>
  </message>
  <message>
   <source>line {line} at {spacing:.4g} m</source>
   <translation>linha {line} em {spacing:.4g} m</translation>
  </message>
  <message>
   <source>the line at {spacing:.4g} m</source>
   <translation>linha em {spacing:.4g} m</translation>
  </message>
  <message>
   <source>The survey has no readings. Add at least one.</source>
   <translation>A sondagem não tem leituras. Adicione pelo menos uma.</translation>
  </message>
  <message>
   <source>Readings over 50 % from their spacing's mean were dropped: {items}. To keep one, set its 'keep' field to 1, or turn the outlier rule off.</source>
   <translation>Foram descartadas as leituras com desvio de mais de 50 % da média do seu espaçamento: {items}. Para manter uma, defina o seu campo 'keep' como 1 ou desative a regra de descarte.</translation>
  </message>
  <message>
   <source>Readings remain in a mean although they are over 50 % from it: {items}. Measure them again if you can.</source>
   <translation>Permanecem na média leituras com desvio de mais de 50 % dela: {items}. Repita essas medições, se puder.</translation>
  </message>
  <message>
   <source>These lines repeat the readings of another, so they do not narrow the soil's range: {items}. Check that each line has its own readings.</source>
   <translation>Estas linhas repetem as leituras de outra, e por isso não estreitam a faixa do solo: {items}. Confira se cada linha tem as suas próprias leituras.</translation>
  </message>
  <message>
   <source>The survey's shortest spacing is {spacing:.3g} m, which says nothing of the soil around the grid. Check that spacings and readings are not in each other's columns, and their unit. Otherwise add spacings of 1, 2 and 4 m.</source>
   <translation>O menor espaçamento da sondagem é de {spacing:.3g} m, o que nada diz do solo em torno da malha. Verifique se os espaçamentos e as leituras não estão com as colunas trocadas, e a sua unidade. Caso contrário, acrescente espaçamentos de 1, 2 e 4 m.</translation>
  </message>
  <message>
   <source>The survey's shortest spacing is {spacing:.3g} m, which says little of the top metre. That soil must be like the soil below it. Add spacings of 1 and 2 m.</source>
   <translation>O menor espaçamento da sondagem é {spacing:.3g} m, o que diz pouco sobre o primeiro metro. Esse solo deve ser como o que está abaixo dele. Acrescente espaçamentos de 1 e 2 m.</translation>
  </message>
  <message>
   <source>The readings fall in step with the spacing, as resistances in Ω do. If that is what they are, name their column 'resistance'. The soil's spread allows for it.</source>
   <translation>As leituras caem na proporção do espaçamento, como fazem as resistências em Ω. Se é isso que elas são, chame a sua coluna de 'resistance'. A dispersão do solo leva isso em conta.</translation>
  </message>
  <message>
   <source>The survey lines disagree: line {highest} reads {spread:.1f} times line {lowest} on average. The soil changes across the site, which horizontal layers cannot show.</source>
   <translation>As linhas de medição divergem: a linha {highest} dá, em média, {spread:.1f} vezes a linha {lowest}. O solo varia ao longo do terreno, o que camadas horizontais não conseguem representar.</translation>
  </message>
  <message>
   <source>A site of {area:.0f} m² should have at least {least} survey lines (NBR 7117), and this one has {lines}. Add lines in other directions.</source>
   <translation>Um terreno de {area:.0f} m² deve ter pelo menos {least} linhas de sondagem (NBR 7117), e este tem {lines}. Acrescente linhas em outras direções.</translation>
  </message>
  <message>
   <source>The rasters' record of their grid and soil cannot be read. Solve the grid again.</source>
   <translation>O registro da malha e do solo contido nos rasters não pode ser lido. Calcule a malha novamente.</translation>
  </message>
  <message>
   <source>No seasons were given, so the soil must stay all year as it was surveyed or typed. Drought, frost and thaw can raise the voltages several times. Give {parameter}.</source>
   <translation>Nenhuma estação do ano foi informada, portanto o solo deve permanecer o ano todo como foi medido ou digitado. Seca, congelamento e degelo podem elevar as tensões várias vezes. Informe {parameter}.</translation>
  </message>
  <message>
   <source>The soil was fitted to a survey, and only that one fit is judged here. Other soils agree with the readings too, and may fail. Give the survey, or the whole table that 'Fit a soil model' wrote, and use the Earthing study.</source>
   <translation>O solo foi ajustado a uma sondagem, e só esse ajuste é avaliado aqui. Outros solos também concordam com as leituras, e podem ser reprovados. Informe a sondagem, ou a tabela inteira gravada por 'Ajustar modelo de solo', e use o Estudo de aterramento.</translation>
  </message>
  <message>
   <source>{parameter} is 0, so only the best fit was judged. Other soils agree with the survey too, and may fail.</source>
   <translation>{parameter} é 0, portanto só o melhor ajuste foi julgado. Outros solos também condizem com a sondagem, e podem ser reprovados.</translation>
  </message>
  <message>
   <source>The rasters are for the soil as surveyed, and their study has seasons, which are not judged here. Run the Earthing study for the verdict.</source>
   <translation>Os rasters são do solo como foi medido, e o estudo deles tem estações do ano, que não são avaliadas aqui. Execute o Estudo de aterramento para obter o parecer.</translation>
  </message>
  <message>
   <source>The rasters' study has a site test, which is not judged here. Run the Earthing study for the verdict.</source>
   <translation>O estudo dos rasters tem um ensaio de campo, que não é julgado aqui. Execute o Estudo de aterramento para obter o parecer.</translation>
  </message>
  <message>
   <source>These results are for one soil: the given one, or the best fit, as surveyed. The steps that give a verdict also judge its range and its seasons.</source>
   <translation>Estes resultados valem para um só solo: o informado, ou o melhor ajuste, como medido. As etapas que dão um parecer avaliam também a faixa de solos e as estações do ano.</translation>
  </message>
  <message>
   <source>The grid is too large to be solved in so many soils, so only the best fit was judged. Set {parameter} to {most} or fewer, or to 0 for the best fit alone.</source>
   <translation>A malha é grande demais para ser resolvida em tantos solos, portanto só o melhor ajuste foi avaliado. Defina {parameter} como {most} ou menos, ou como 0 para apenas o melhor ajuste.</translation>
  </message>
  <message>
   <source>Season '{name}' has the least margin. The quoted voltages and limits are from the worst season. The resistance and the volts in the rasters are for the soil as surveyed.</source>
   <translation>A estação '{name}' tem a menor margem. As tensões e os limites citados são os da pior estação do ano. A resistência e as tensões dos rasters valem para o solo como medido.</translation>
  </message>
  <message>
   <source>EN 50522 credits the surfacing in full. Derated for its thickness as in IEEE 80, too many of the soils that agree with the survey would fail. A thicker layer earns more.</source>
   <translation>A EN 50522 considera o revestimento integralmente. Reduzido pela sua espessura, como na IEEE 80, seriam reprovados solos demais entre os que concordam com a sondagem. Uma camada mais espessa rende mais.</translation>
  </message>
  <message>
   <source>The number of soils, {count}, is too small to show a confidence of {percent:g} %. Set {parameter} to {fewest} or more.</source>
   <translation>O número de solos, {count}, é pequeno demais para demonstrar uma confiança de {percent:g} %. Defina {parameter} como {fewest} ou mais.</translation>
  </message>
  <message>
   <source>The site fails in {unsafe} of {count} soils that agree with the survey, and a confidence of {percent:g} % allows {most}. Touch is from {low:.0f} to {high:.0f} V. Strengthen the grid, or measure more. {advice}</source>
   <translation>O local é reprovado em {unsafe} de {count} solos que concordam com a sondagem, e uma confiança de {percent:g} % admite {most}. O toque vai de {low:.0f} a {high:.0f} V. Reforce a malha ou faça mais medições. {advice}</translation>
  </message>
  <message>
   <source>No single reading would narrow the range much. More whole lines may.</source>
   <translation>Nenhuma leitura isolada estreitaria muito a faixa. Mais linhas completas podem estreitá-la.</translation>
  </message>
  <message>
   <source>A reading at a Wenner spacing of {spacing:g} m could narrow the range by about {percent:.0f} %.</source>
   <translation>Uma leitura com espaçamento de Wenner de {spacing:g} m poderia estreitar a faixa em cerca de {percent:.0f} %.</translation>
  </message>
  <message>
   <source>Give from 0 to {most} soil samples, and a confidence between 0 and 1.</source>
   <translation>Informe de 0 a {most} amostras de solo, e uma confiança entre 0 e 1.</translation>
  </message>
  <message>
   <source>There is no current. Give CURRENT or FAULT_CURRENT, or one for every fault.</source>
   <translation>Não há corrente. Informe CURRENT ou FAULT_CURRENT, ou uma corrente para cada falta.</translation>
  </message>
  <message>
   <source>Every fault is of long duration, so the given current has no time. Add a fault for it, or leave that current out.</source>
   <translation>Todas as faltas são de longa duração, por isso a corrente informada não tem tempo. Acrescente uma falta para ela ou deixe essa corrente de fora.</translation>
  </message>
  <message>
   <source>The outline is not a valid polygon. Repair it.</source>
   <translation>O contorno não é um polígono válido. Corrija-o.</translation>
  </message>
  <message>
   <source>The outline seems to be in degrees. Give it in metres, or with its CRS.</source>
   <translation>O contorno parece estar em graus. Informe-o em metros, ou com o seu SRC.</translation>
  </message>
  <message>
   <source>Given current</source>
   <translation>Corrente informada</translation>
  </message>
  <message>
   <source>This is a first answer. The full check is still to come.</source>
   <translation>Esta é uma primeira resposta. A verificação completa ainda está por vir.</translation>
  </message>
  <message>
   <source>{place}: '{cell}' is ambiguous. It could be {with_point:g} or {with_comma:g}, and the other values do not show the decimal mark. Type it with no thousands separator and without exactly three decimals, or set the parameter DECIMAL_MARK.</source>
   <translation>{place}: '{cell}' é ambíguo. Pode ser {with_point:g} ou {with_comma:g}, e os outros valores não revelam o separador decimal. Digite-o sem separador de milhares e com um número de casas decimais diferente de três, ou defina o parâmetro DECIMAL_MARK.</translation>
  </message>
  <message>
   <source>point</source>
   <translation>ponto</translation>
  </message>
  <message>
   <source>line</source>
   <translation>linha</translation>
  </message>
  <message>
   <source>polygon</source>
   <translation>polígono</translation>
  </message>
  <message>
   <source>table</source>
   <translation>tabela</translation>
  </message>
  <message>
   <source>{place} has no geometry. Draw it, or delete it.</source>
   <translation>{place} não tem geometria. Desenhe-a ou exclua a feição.</translation>
  </message>
  <message>
   <source>{place} is a {shape}. Give a layer of this kind: {allowed}.</source>
   <translation>{place} é do tipo {shape}. Forneça uma camada deste tipo: {allowed}.</translation>
  </message>
  <message>
   <source>{place}: the line has no length. Draw or delete it.</source>
   <translation>{place}: a linha não tem comprimento. Desenhe-a ou exclua-a.</translation>
  </message>
  <message>
   <source>{place}: the geometry has no area. Draw it again.</source>
   <translation>{place}: a geometria não tem área. Desenhe-a de novo.</translation>
  </message>
  <message>
   <source>{place}: the polygon is invalid, and a repaired copy of {area:.0f} m² was used. Check that it is the area you meant.</source>
   <translation>{place}: o polígono é inválido, e foi usada uma cópia corrigida de {area:.0f} m². Verifique se é a área pretendida.</translation>
  </message>
  <message>
   <source>Field 'electrode': '{name}' is taken as a floating electrode, since other conductors have no name. Leave the field empty on all that is bonded to the main grid.</source>
   <translation>Campo 'electrode': '{name}' é tomado como eletrodo flutuante, pois outros condutores não têm nome. Deixe o campo vazio em tudo o que está ligado à malha principal.</translation>
  </message>
  <message>
   <source>Field 'electrode': '{name}' is taken as the main grid. If that metal is not bonded to it, give it another name.</source>
   <translation>Campo 'electrode': '{name}' é tomado como a malha principal. Se esse metal não está ligado a ela, dê-lhe outro nome.</translation>
  </message>
  <message>
   <source>'{path}' is over {max_bytes:g} MB. Give a file with only the table.</source>
   <translation>'{path}' tem mais de {max_bytes:g} MB. Forneça um arquivo só com a tabela.</translation>
  </message>
  <message>
   <source>'{path}' cannot be read as a workbook. It may be damaged, have a password, or be older than Excel 97. Save it again, as XLSX, ODS or CSV.</source>
   <translation>Não foi possível ler '{path}' como pasta de trabalho. Ela pode estar danificada, ter senha ou ser anterior ao Excel 97. Salve-a de novo, como XLSX, ODS ou CSV.</translation>
  </message>
  <message>
   <source>a date</source>
   <translation>uma data</translation>
  </message>
  <message>
   <source>A sheet has over {most} cells. Give a file with only the table.</source>
   <translation>Uma planilha tem mais de {most} células. Forneça um arquivo só com a tabela.</translation>
  </message>
  <message>
   <source>'{name}' is not a CSV or XLSX file. Save it as one.</source>
   <translation>'{name}' não é um arquivo CSV nem XLSX. Salve-o num desses formatos.</translation>
  </message>
  <message>
   <source>Layer '{name}', row {number} has more values than the header has names. If a number holds a '{delimiter}', put it in quotes or save the file with semicolons.</source>
   <translation>Camada '{name}': a linha {number} tem mais valores do que há nomes no cabeçalho. Se um número contém '{delimiter}', coloque-o entre aspas ou salve o arquivo com ponto e vírgula como separador.</translation>
  </message>
  <message>
   <source>a formula with no stored result</source>
   <translation>uma fórmula sem resultado salvo</translation>
  </message>
  <message>
   <source>'{name}' has the sheets {sheets}. Load the one you mean as a layer, or add |layername={first} to the path.</source>
   <translation>'{name}' tem as planilhas {sheets}. Carregue a pretendida como camada ou acrescente |layername={first} ao caminho.</translation>
  </message>
  <message>
   <source>Only the sheet '{sheet}' of '{layer}' was read, and these have such a table too: {sheets}. If they belong to this study, copy their rows into it.</source>
   <translation>Só a planilha '{sheet}' de '{layer}' foi lida, e estas também têm uma tabela do mesmo tipo: {sheets}. Se pertencem a este estudo, copie as suas linhas para ela.</translation>
  </message>
  <message>
   <source>The sheet '{sheet}' of '{layer}' was read. These hold something else, and were not read for this input: {sheets}.</source>
   <translation>A planilha '{sheet}' de '{layer}' foi lida. Estas têm outro conteúdo e não foram lidas para esta entrada: {sheets}.</translation>
  </message>
  <message>
   <source>Layer '{layer}': 'diam_mm' and 'area_mm2' disagree in {features}. The diameter was used. Correct or clear one.</source>
   <translation>Camada '{layer}': 'diam_mm' e 'area_mm2' divergem em {features}. Foi usado o diâmetro. Corrija ou limpe um deles.</translation>
  </message>
  <message>
   <source>{error} All the metal of that layer was taken as bare. If none of it is insulated, rename the column, or accept this.</source>
   <translation>{error} Todo o metal dessa camada foi tomado como nu. Se nada dele for isolado, renomeie a coluna, ou aceite esta constatação.</translation>
  </message>
  <message>
   <source>{place} is unusual: {items}. It is usually from {low:g} to {high:g}. Check the value and its unit.</source>
   <translation>{place} é incomum: {items}. Costuma ficar entre {low:g} e {high:g}. Verifique o valor e a sua unidade.</translation>
  </message>
  <message>
   <source>at least {lowest:g}</source>
   <translation>maior ou igual a {lowest:g}</translation>
  </message>
  <message>
   <source>above {lowest:g}</source>
   <translation>maior que {lowest:g}</translation>
  </message>
  <message>
   <source>at most {highest:g}</source>
   <translation>menor ou igual a {highest:g}</translation>
  </message>
  <message>
   <source>finite</source>
   <translation>finito</translation>
  </message>
  <message>
   <source> and </source>
   <translation> e </translation>
  </message>
  <message>
   <source>{help} In {unit}.</source>
   <translation>{help} Unidade: {unit}.</translation>
  </message>
  <message>
   <source>{place} is empty. Name the season on each of its rows.</source>
   <translation>{place} está vazio. Dê o nome da estação em cada uma de suas linhas.</translation>
  </message>
  <message>
   <source>{place} needs a 'factor' or a 'rho', and not both.</source>
   <translation>{place} precisa de 'factor' ou de 'rho', e não de ambos.</translation>
  </message>
  <message>
   <source>{place}: season '{name}' has two layers that end at {depth:g} m. Give the depth of each layer's bottom below the surface, and not its thickness.</source>
   <translation>{place}: a estação '{name}' tem duas camadas que terminam a {depth:g} m. Informe a profundidade da base de cada camada abaixo da superfície, e não a sua espessura.</translation>
  </message>
  <message>
   <source>{place}: this layer of season '{name}' ends above an earlier one, so it was put on top. Give the depth of each layer's bottom and not its thickness, from the top down.</source>
   <translation>{place}: esta camada da estação '{name}' termina acima de uma anterior, e por isso foi posta por cima. Informe a profundidade da base de cada camada, e não a sua espessura, de cima para baixo.</translation>
  </message>
  <message>
   <source>{place}: the rows of season '{name}' give different months. Give them once.</source>
   <translation>{place}: as linhas da estação '{name}' dão meses diferentes. Informe-os uma só vez.</translation>
  </message>
  <message>
   <source>Layer '{layer}': {error}</source>
   <translation>Camada '{layer}': {error}</translation>
  </message>
  <message>
   <source>{place}: '{cell}' is not clear. Give a number of months up to 12, as in 3 or 1.5, or calendar months, as in 6-8 or 12;1;2.</source>
   <translation>{place}: '{cell}' não está claro. Informe um número de meses até 12, como 3 ou 1,5 meses, ou meses do calendário, como 6-8 ou 12;1;2.</translation>
  </message>
  <message>
   <source>Layer '{layer}': season '{name}' was read as lasting {length:g} of the 12 months. If a calendar month was meant, write it as a range, such as 7-7 for July.</source>
   <translation>Camada '{layer}': a estação '{name}' foi lida como durando {length:g} dos 12 meses. Se a intenção era um mês do calendário, escreva-o como intervalo, como 7-7 para julho.</translation>
  </message>
  <message>
   <source>Layer '{layer}': season '{name}' has no 'months', so its risk counts all year wherever it is the worst. Fill them in.</source>
   <translation>Camada '{layer}': a estação '{name}' não tem 'months', portanto o seu risco conta o ano todo onde ela for a pior. Preencha-os.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field 'name': '{one}' and '{other}' were taken as two seasons. If they are layers of one, which can be far worse, spell them alike. Otherwise give each its months.</source>
   <translation>Camada '{layer}', campo 'name': '{one}' e '{other}' foram tomadas como duas estações. Se forem camadas de uma só, o que pode ser muito pior, escreva-as do mesmo modo. Se não, dê a cada uma os seus meses.</translation>
  </message>
  <message>
   <source>Layer '{layer}': seasons '{one}' and '{other}' share these months: {months}. The worse counts there. Correct 'months' if that is not meant.</source>
   <translation>Camada '{layer}': as estações '{one}' e '{other}' têm estes meses em comum: {months}. Neles conta a pior. Corrija 'months' se não for essa a intenção.</translation>
  </message>
  <message>
   <source>Layer '{layer}': {rows} was taken as a footnote, and left out.</source>
   <translation>Camada '{layer}': {rows} foi tomada como nota de rodapé e deixada de fora.</translation>
  </message>
  <message>
   <source>Layer '{layer}', {row} is a total, and was left out.</source>
   <translation>Camada '{layer}', {row} é um total e foi desconsiderada.</translation>
  </message>
  <message>
   <source>{place} is empty, and the row has a voltage. Give the test current.</source>
   <translation>{place} está vazio, e a linha tem uma tensão. Informe a corrente de ensaio.</translation>
  </message>
  <message>
   <source>{place}: the reading is not the voltage over the current. The greater was used. Correct or clear one of them.</source>
   <translation>{place}: a leitura não é a tensão dividida pela corrente. Foi usado o maior valor. Corrija ou apague um deles.</translation>
  </message>
  <message>
   <source>{place} has a voltage and no place. Draw its point, or give its 'x' and 'y'.</source>
   <translation>{place} tem uma tensão e nenhum local. Desenhe o seu ponto, ou informe 'x' e 'y'.</translation>
  </message>
  <message>
   <source>{place} has only one of 'x' and 'y'. Give both. A distance along the traverse goes in 'chainage'.</source>
   <translation>{place} tem só um entre 'x' e 'y'. Informe os dois. Uma distância ao longo do caminhamento vai em 'chainage'.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has rows with no reading, which were left out: {rows}.</source>
   <translation>A camada '{layer}' tem linhas sem leitura, que foram deixadas de fora: {rows}.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{field}' was cut short or changed, so the survey's readings are lost. A shapefile holds only 254 characters. Fit the soil again, and save it as a GeoPackage or CSV file.</source>
   <translation>Camada '{layer}': o campo '{field}' foi truncado ou alterado, e as leituras da sondagem se perderam. Um shapefile guarda só 254 caracteres. Ajuste o solo novamente e salve-o como GeoPackage ou CSV.</translation>
  </message>
  <message>
   <source>Layer '{layer}' is no longer the soil that was fitted, which is {soil}. It was used as it stands, without the survey's readings. Fit the soil again to have its range.</source>
   <translation>A camada '{layer}' já não é o solo que foi ajustado, que é {soil}. Ela foi usada como está, sem as leituras da sondagem. Ajuste o solo novamente para ter a faixa de solos.</translation>
  </message>
  <message>
   <source>The soil model in '{layer}' fits its survey poorly, by {misfit:.0f} % (RMS). Every result that uses it is as uncertain.</source>
   <translation>O modelo de solo em '{layer}' se ajusta mal à sondagem, com desvio de {misfit:.0f} % (RMS). Todo resultado que o usa tem a mesma incerteza.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field 'layer' holds {items}. Number the layers 1 to {count} from the top, once each.</source>
   <translation>Camada '{layer}': o campo 'layer' contém {items}. Numere as camadas do solo de 1 a {count}, de cima para baixo, sem repetir.</translation>
  </message>
  <message>
   <source>{place}: the last layer has no bottom, so this value was not used. Make it NULL, or add the layer that lies below.</source>
   <translation>{place}: a última camada do solo não tem fundo, por isso este valor não foi usado. Deixe-o NULL ou acrescente a camada que fica abaixo.</translation>
  </message>
  <message>
   <source>the headings say so</source>
   <translation>os cabeçalhos o dizem</translation>
  </message>
  <message>
   <source>the title says so</source>
   <translation>o título o diz</translation>
  </message>
  <message>
   <source>the spacing is given as AB/2</source>
   <translation>o espaçamento é dado como AB/2</translation>
  </message>
  <message>
   <source>its column says so</source>
   <translation>a sua coluna o diz</translation>
  </message>
  <message>
   <source>Layer '{layer}' gives the array as '{text}', which was not understood. Set the parameter ARRAY.</source>
   <translation>A camada '{layer}' dá o arranjo como '{text}', que não foi entendido. Defina o parâmetro ARRAY.</translation>
  </message>
  <message>
   <source>Layer '{layer}' names the {stated} array, and was read as {array} (parameter ARRAY).</source>
   <translation>A camada '{layer}' cita o arranjo {stated}, e foi lida como {array} (parâmetro ARRAY).</translation>
  </message>
  <message>
   <source>the parameter ARRAY says so</source>
   <translation>o parâmetro ARRAY o diz</translation>
  </message>
  <message>
   <source>Layer '{layer}' names the array '{array}', and only Wenner and Schlumberger readings can be fitted. Set the parameter ARRAY if it is one of those.</source>
   <translation>A camada '{layer}' cita o arranjo '{array}', e só leituras de Wenner e de Schlumberger podem ser ajustadas. Defina o parâmetro ARRAY se for um desses.</translation>
  </message>
  <message>
   <source>MN is a third of AB at every spacing</source>
   <translation>MN é um terço de AB em todos os espaçamentos</translation>
  </message>
  <message>
   <source>Schlumberger, with the spacing as AB/2</source>
   <translation>Schlumberger, com o espaçamento como AB/2</translation>
  </message>
  <message>
   <source>MN does not follow the spacing</source>
   <translation>MN não acompanha o espaçamento</translation>
  </message>
  <message>
   <source>Layer '{layer}' names more than one array, and does not show which was used. Set the parameter ARRAY.</source>
   <translation>A camada '{layer}' cita mais de um arranjo, e não mostra qual foi usado. Defina o parâmetro ARRAY.</translation>
  </message>
  <message>
   <source>Wenner, with the spacing as the whole of AB</source>
   <translation>Wenner, com o espaçamento como AB inteiro</translation>
  </message>
  <message>
   <source>Wenner in the rows with no MN</source>
   <translation>Wenner nas linhas sem MN</translation>
  </message>
  <message>
   <source>nothing says otherwise</source>
   <translation>nada indica o contrário</translation>
  </message>
  <message>
   <source>Layer '{layer}' does not name its array, and was read as {array}. If that is wrong, set ARRAY, or name the columns in HEADINGS.</source>
   <translation>A camada '{layer}' não cita o seu arranjo, e foi lida como {array}. Se isso estiver errado, defina ARRAY ou nomeie as colunas em HEADINGS.</translation>
  </message>
  <message>
   <source>{place}: the array is given as {array}, but MN does not fit that array. Correct MN, or set the parameter ARRAY.</source>
   <translation>{place}: o arranjo é dado como {array}, mas MN não condiz com esse arranjo. Corrija MN ou defina o parâmetro ARRAY.</translation>
  </message>
  <message>
   <source>{place} is missing or too large. Give the distance in m between the potential probes, which lie between the current probes.</source>
   <translation>{place} está ausente ou é grande demais. Informe a distância em m entre os eletrodos de potencial, que ficam entre os de corrente.</translation>
  </message>
  <message>
   <source>{place} is missing or NULL, and there is no drawn line to measure. Give the probe spacing in m.</source>
   <translation>{place} está ausente ou é NULL, e não há linha desenhada para medir. Informe o espaçamento dos eletrodos em m.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has readings with no 'spacing', so their drawn lines were taken to run between the current probes.</source>
   <translation>A camada '{layer}' tem leituras sem 'spacing', por isso considerou-se que as linhas desenhadas vão de um eletrodo de corrente ao outro.</translation>
  </message>
  <message>
   <source>Layer '{layer}' gives more than one unit ({units}), and a heading does not say which is its own.</source>
   <translation>A camada '{layer}' dá mais de uma unidade ({units}), e um cabeçalho não diz qual é a sua.</translation>
  </message>
  <message>
   <source>Layer '{layer}' says '{text}', which may give a unit that was not understood. Values with no unit were read in {unit}. Put the unit in their heading, or in HEADINGS.</source>
   <translation>A camada '{layer}' diz '{text}', o que pode indicar uma unidade que não foi entendida. Os valores sem unidade foram lidos em {unit}. Ponha a unidade no cabeçalho deles ou em HEADINGS.</translation>
  </message>
  <message>
   <source>Layer '{layer}': the title ('{title}') suggests that the readings are not resistivity in Ω·m, and the headings do not say. Put the unit in the headings, or set the parameter QUANTITY.</source>
   <translation>Camada '{layer}': o título ('{title}') sugere que as leituras não são de resistividade em Ω·m, e os cabeçalhos não esclarecem. Ponha a unidade nos cabeçalhos ou defina o parâmetro QUANTITY.</translation>
  </message>
  <message>
   <source>{quantity} at {spacing:.4g} m</source>
   <translation>{quantity} a {spacing:.4g} m</translation>
  </message>
  <message>
   <source>Layer '{layer}' says '{text}' between its readings, and that was taken to hold for all of them. Give each part a header with its own units.</source>
   <translation>A camada '{layer}' diz '{text}' entre as suas leituras, e isso foi aplicado a todas elas. Dê a cada parte um cabeçalho com as suas próprias unidades.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has readings in brackets. They were read like the others, and the outlier rule decides on them.</source>
   <translation>A camada '{layer}' tem leituras entre parênteses. Foram lidas como as demais, e a regra de descarte decide sobre elas.</translation>
  </message>
  <message>
   <source>Layer '{layer}': {items} held no readings but a summary or a remark, and was left out.</source>
   <translation>Camada '{layer}': {items} não continha leituras, mas um resumo ou uma observação, e ficou de fora.</translation>
  </message>
  <message>
   <source>Layer '{layer}': the fields {names} could each be '{name}'. Rename one, or pick the right one under Advanced.</source>
   <translation>Camada '{layer}': qualquer dos campos {names} poderia ser '{name}'. Renomeie um ou escolha o correto em Parâmetros avançados.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no field 'rho_a' or 'resistance', and no columns named after spacings, such as '2 m'. It has: {items}. Add one, pick the field under Advanced, or give a table of readings.</source>
   <translation>A camada '{layer}' não tem campo 'rho_a' nem 'resistance', nem colunas com nome de espaçamento, como '2 m'. Ela tem: {items}. Adicione um, escolha o campo em Parâmetros avançados ou forneça uma tabela de leituras.</translation>
  </message>
  <message>
   <source>Layer '{layer}' mixes columns of resistivity and of resistance that do not pair up. Keep one kind.</source>
   <translation>A camada '{layer}' mistura colunas de resistividade e de resistência que não formam pares. Mantenha um só tipo.</translation>
  </message>
  <message>
   <source>Layer '{layer}' gives voltages and currents. Each voltage needs a current, and both need a unit, as in 'V (mV)' and 'I (mA)'.</source>
   <translation>A camada '{layer}' dá tensões e correntes. Cada tensão precisa de uma corrente, e ambas precisam de unidade, como em 'V (mV)' e 'I (mA)'.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{name}' may multiply the readings, and was not applied. Multiply them if need be, and leave it out with HEADINGS.</source>
   <translation>Camada '{layer}': o campo '{name}' pode multiplicar as leituras, e não foi aplicado. Multiplique-as se for preciso, e deixe-o de fora com HEADINGS.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{name}' was read as the probe spacing, but may be the length of the drawn line. Pick it as 'spacing' under Advanced, or rename it.</source>
   <translation>Camada '{layer}': o campo '{name}' foi lido como o espaçamento das hastes, mas pode ser o comprimento da linha desenhada. Escolha-o como 'spacing' em Avançado ou renomeie-o.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{name}' holds numbers, and HEADINGS stops before it. Give every column a heading or a dash.</source>
   <translation>Camada '{layer}', campo '{name}' contém números, e HEADINGS termina antes dele. Dê a cada coluna um título ou um traço.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{name}' holds numbers, but its heading is not a spacing or a line. Name it like '2 m' or 'line A', or remove it.</source>
   <translation>Camada '{layer}': o campo '{name}' contém números, mas o seu cabeçalho não é um espaçamento nem uma linha. Dê-lhe um nome como '2 m' ou 'linha A', ou remova-o.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{name}' holds numbers that were not read. If they are readings, name it like '2 m' or 'line A'.</source>
   <translation>Camada '{layer}': o campo '{name}' contém números que não foram lidos. Se forem leituras, dê-lhe um nome como '2 m' ou 'linha A'.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}' does not say whether it is a resistance or a resistivity. Set the parameter QUANTITY.</source>
   <translation>Camada '{layer}': o campo '{column}' não diz se é resistência ou resistividade. Defina o parâmetro QUANTITY.</translation>
  </message>
  <message>
   <source>The headings of layer '{layer}' do not say what was measured, so the readings were taken as apparent resistivity in Ω·m. If they are resistances, set the parameter QUANTITY.</source>
   <translation>Os cabeçalhos da camada '{layer}' não dizem o que foi medido, por isso as leituras foram tomadas como resistividade aparente em Ω·m. Se forem resistências, defina o parâmetro QUANTITY.</translation>
  </message>
  <message>
   <source>How '{layer}' was read</source>
   <translation>Como '{layer}' foi lida</translation>
  </message>
  <message>
   <source>Layer '{layer}': the table at {rows} is empty, or holds the means or the resistances of other readings, and was left out.</source>
   <translation>Camada '{layer}': a tabela em {rows} está vazia, ou contém as médias ou as resistências de outras leituras, e ficou de fora.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no readings. Fill in 'rho_a'.</source>
   <translation>A camada '{layer}' não tem leituras. Preencha 'rho_a'.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has several tables, and only some say what was measured. Put the unit in the headings, or set the parameter QUANTITY.</source>
   <translation>A camada '{layer}' tem várias tabelas, e só algumas dizem o que foi medido. Ponha a unidade nos cabeçalhos ou defina o parâmetro QUANTITY.</translation>
  </message>
  <message>
   <source>'{layer}' has several tables of readings, and all were taken as lines of one site: {tables}. To read one sheet, add |layername= and its name to the path.</source>
   <translation>'{layer}' tem várias tabelas de leituras, e todas foram tomadas como linhas de um só local: {tables}. Para ler uma só planilha, acrescente |layername= e o nome dela ao caminho.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no readings below a header in row {number}. Correct HEADER_ROW.</source>
   <translation>A camada '{layer}' não tem leituras abaixo de um cabeçalho na linha {number}. Corrija HEADER_ROW.</translation>
  </message>
  <message>
   <source>none</source>
   <translation>nenhum valor</translation>
  </message>
  <message>
   <source>Layer '{layer}' has numbers outside its tables of readings, in {rows}. If they are readings, give them a header like the others.</source>
   <translation>A camada '{layer}' tem números fora das suas tabelas de leituras, em {rows}. Se forem leituras, dê-lhes um cabeçalho como o das outras.</translation>
  </message>
  <message>
   <source>Layer '{layer}': the rows from {row} ('{text}') on were not read as readings.</source>
   <translation>Camada '{layer}': as linhas a partir de {row} ('{text}') não foram lidas como leituras.</translation>
  </message>
  <message>
   <source>column {number}</source>
   <translation>coluna {number}</translation>
  </message>
  <message>
   <source>Columns: {columns}. Array: {arrays}. Readings: {count}.</source>
   <translation>Colunas: {columns}. Arranjo: {arrays}. Leituras: {count}.</translation>
  </message>
  <message>
   <source>{array}, because {why}</source>
   <translation>{array}, porque {why}</translation>
  </message>
  <message>
   <source>Header: {rows}.</source>
   <translation>Cabeçalho: {rows}.</translation>
  </message>
  <message>
   <source>Layer '{layer}' gives resistances with no 'probe_dep', so the probes were taken as {depth:g} m deep (parameter PROBE_DEPTH).</source>
   <translation>A camada '{layer}' traz resistências sem 'probe_dep', por isso os eletrodos de medição foram considerados a {depth:g} m de profundidade (parâmetro PROBE_DEPTH).</translation>
  </message>
  <message>
   <source>Layer '{layer}' marks {items} as not measured.</source>
   <translation>A camada '{layer}' marca como sem medição: {items}.</translation>
  </message>
  <message>
   <source>Layer '{layer}': resistivity and resistance disagree by over 5 % in {items}. The resistivity was used. Check both, and the spacing.</source>
   <translation>Camada '{layer}': a resistividade e a resistência divergem mais de 5 % em {items}. Foi usada a resistividade. Verifique ambas, e o espaçamento.</translation>
  </message>
  <message>
   <source>Layer '{layer}' says '{text}', so the probes were taken as {depth:.3g} m deep.</source>
   <translation>A camada '{layer}' diz '{text}', por isso as hastes foram tomadas a {depth:.3g} m de profundidade.</translation>
  </message>
  <message>
   <source>{place} is NULL. Enter the reading, type a dash if it was not measured, or delete the row.</source>
   <translation>{place} é NULL. Informe a leitura, digite um traço se não foi medida ou exclua o registro.</translation>
  </message>
  <message>
   <source>To say how to read it, set HEADER_ROW and HEADINGS (header_row and headings in Python), as in 'a (ft); R (ohm); -', where a dash leaves a column out. Its columns are: {columns}.</source>
   <translation>Para dizer como lê-la, defina HEADER_ROW e HEADINGS (header_row e headings em Python), como em 'a (ft); R (ohm); -', em que um traço deixa uma coluna de fora. As suas colunas são: {columns}.</translation>
  </message>
  <message>
   <source>In the dialog they are under Advanced, as '{row}' and '{headings}'.</source>
   <translation>Na janela, eles ficam em Avançado, como '{row}' e '{headings}'.</translation>
  </message>
  <message>
   <source>Row of the survey's header</source>
   <translation>Linha do cabeçalho das medições</translation>
  </message>
  <message>
   <source>What the survey's columns are</source>
   <translation>O que são as colunas das medições</translation>
  </message>
  <message>
   <source>spacing</source>
   <translation>espaçamento</translation>
  </message>
  <message>
   <source>depth of the probes</source>
   <translation>profundidade das hastes</translation>
  </message>
  <message>
   <source>array</source>
   <translation>arranjo</translation>
  </message>
  <message>
   <source>unit</source>
   <translation>unidade</translation>
  </message>
  <message>
   <source>apparent resistivity</source>
   <translation>resistividade aparente</translation>
  </message>
  <message>
   <source>resistance</source>
   <translation>resistência</translation>
  </message>
  <message>
   <source>voltage</source>
   <translation>tensão</translation>
  </message>
  <message>
   <source>current</source>
   <translation>corrente</translation>
  </message>
  <message>
   <source>not read</source>
   <translation>não lida</translation>
  </message>
  <message>
   <source>HEADINGS: '{text}' names no column of layer '{layer}', or is not a known heading.</source>
   <translation>HEADINGS: '{text}' não nomeia nenhuma coluna da camada '{layer}', ou não é um cabeçalho conhecido.</translation>
  </message>
  <message>
   <source>Layer '{layer}' needs a header, to say what its columns are. It starts with: {cells}.</source>
   <translation>A camada '{layer}' precisa de um cabeçalho que diga o que são as suas colunas. Ela começa com: {cells}.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no header, so its first column was taken as the spacing in m and its second as the reading.</source>
   <translation>A camada '{layer}' não tem cabeçalho, por isso a primeira coluna foi tomada como o espaçamento em m e a segunda como a leitura.</translation>
  </message>
  <message>
   <source>Layer '{layer}' says '{text}', and that was not applied. Multiply the readings if need be, and then delete those words or accept this finding.</source>
   <translation>A camada '{layer}' diz '{text}', e isso não foi aplicado. Multiplique as leituras se for o caso, e depois apague essas palavras ou aceite esta constatação.</translation>
  </message>
  <message>
   <source>Layer '{layer}' says '{text}', and that was not read. If it is the depth of the probes, give it as PROBE_DEPTH.</source>
   <translation>A camada '{layer}' diz '{text}', e isso não foi lido. Se for a profundidade das hastes, informe-a em PROBE_DEPTH.</translation>
  </message>
  <message>
   <source>'{given}' is not an option. Use one of: {items}</source>
   <translation>'{given}' não é uma opção. Use uma destas: {items}</translation>
  </message>
  <message>
   <source>There is no file '{path}'. Check its name.</source>
   <translation>O arquivo '{path}' não existe. Verifique o nome.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field 'site' names more than one site, and all were read as one. Give the readings of one site.</source>
   <translation>Camada '{layer}': o campo 'site' nomeia mais de um local, e todos foram lidos como um só. Forneça as leituras de um só local.</translation>
  </message>
  <message>
   <source>Both '{layer}' and '{other}' hold readings. Keep them in one, or leave READINGS out.</source>
   <translation>Tanto '{layer}' como '{other}' contêm leituras. Mantenha-as numa só ou deixe READINGS em branco.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field 'line': {items} has no match in '{other}'. Every reading was used. Check the names.</source>
   <translation>Camada '{layer}', campo 'line': {items} sem correspondência em '{other}'. Todas as leituras foram usadas. Verifique os nomes.</translation>
  </message>
  <message>
   <source>{unit}, from its cells</source>
   <translation>{unit}, das suas células</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}': '{unit}' cannot be converted to {known_unit}.</source>
   <translation>Camada '{layer}', campo '{column}': '{unit}' não pode ser convertido em {known_unit}.</translation>
  </message>
  <message>
   <source>Layer '{layer}' says '{text}', but the field '{column}' was read in {unit}, as its heading says. Correct the one that is wrong, or give HEADINGS.</source>
   <translation>A camada '{layer}' diz '{text}', mas o campo '{column}' foi lido em {unit}, como diz o seu cabeçalho. Corrija o que estiver errado ou informe HEADINGS.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}': '{words}' may be a unit, and was not understood. Put a known unit in the heading, or in HEADINGS.</source>
   <translation>Camada '{layer}', campo '{column}': '{words}' pode ser uma unidade, e não foi entendido. Ponha uma unidade conhecida no cabeçalho ou em HEADINGS.</translation>
  </message>
  <message>
   <source>{unit}, from '{text}'</source>
   <translation>{unit}, de '{text}'</translation>
  </message>
  <message>
   <source>{unit}, as none is given</source>
   <translation>{unit}, pois nenhuma é dada</translation>
  </message>
  <message>
   <source>Layer '{layer}' gives lengths in feet, and its resistivities have no unit. They were read in Ω·m. If they are in Ω·ft or Ω·cm, say so in their heading.</source>
   <translation>A camada '{layer}' dá comprimentos em pés, e as suas resistividades não têm unidade. Elas foram lidas em Ω·m. Se estiverem em Ω·ft ou Ω·cm, diga-o no cabeçalho delas.</translation>
  </message>
  <message>
   <source>Layer '{layer}' says '{text}' in a remark or on another sheet, and that unit was not used. Give the right unit in HEADINGS, or correct the sheet.</source>
   <translation>A camada '{layer}' diz '{text}' em uma observação ou em outra planilha, e essa unidade não foi usada. Informe a unidade certa em HEADINGS, ou corrija a planilha.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}' has numbers with no unit, beside others in {unit}. Put their unit in the heading, or in HEADINGS.</source>
   <translation>Camada '{layer}': o campo '{column}' tem números sem unidade, ao lado de outros em {unit}. Ponha a unidade deles no cabeçalho ou em HEADINGS.</translation>
  </message>
  <message>
   <source>{where}, field '{column}'</source>
   <translation>{where}, campo '{column}'</translation>
  </message>
  <message>
   <source>{row} of '{name}'</source>
   <translation>{row} de '{name}'</translation>
  </message>
  <message>
   <source>Layer '{name}' has no field '{column}', which was picked for '{field}'. Pick one of: {items}.</source>
   <translation>A camada '{name}' não tem o campo '{column}', escolhido para '{field}'. Escolha um destes: {items}.</translation>
  </message>
  <message>
   <source>Layer '{name}' has two fields named '{column}'. Rename one.</source>
   <translation>A camada '{name}' tem dois campos chamados '{column}'. Renomeie um.</translation>
  </message>
  <message>
   <source>Layer '{name}', field '{column}' is in cycles, whose length depends on the frequency. Give it in seconds.</source>
   <translation>Camada '{name}': o campo '{column}' está em ciclos, cuja duração depende da frequência. Informe-o em segundos.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}': '{unit}' is not a known unit of '{field}', so the values were taken as they stand. Convert them if need be, and name the field '{field}'. {help}</source>
   <translation>Camada '{layer}', campo '{column}': '{unit}' não é uma unidade conhecida de '{field}', por isso os valores foram usados como estão. Converta-os, se preciso, e dê ao campo o nome '{field}'. {help}</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}' was read as '{field}' in {unit}, each of {size}. Rename it if that is not its unit.</source>
   <translation>Camada '{layer}': o campo '{column}' foi lido como '{field}' em {unit}, unidade que vale {size}. Renomeie-o se essa não for a sua unidade.</translation>
  </message>
  <message>
   <source>Layer '{layer}' says '{text}', but the field '{column}' gives no unit, and was read in {unit}. Put its unit in its heading.</source>
   <translation>A camada '{layer}' diz '{text}', mas o campo '{column}' não dá unidade, e foi lido em {unit}. Ponha a unidade no cabeçalho dele.</translation>
  </message>
  <message>
   <source>Layer '{name}' has no field '{field}'</source>
   <translation>A camada '{name}' não tem o campo '{field}'</translation>
  </message>
  <message>
   <source>Add it, or pick another field for it under Advanced</source>
   <translation>Adicione-o ou escolha outro campo no lugar dele em Parâmetros avançados</translation>
  </message>
  <message>
   <source>Layer '{name}', {features}, field '{column}' is NULL</source>
   <translation>Camada '{name}', {features}: o campo '{column}' é NULL</translation>
  </message>
  <message>
   <source>Fill it in</source>
   <translation>Preencha-o</translation>
  </message>
  <message>
   <source>, or set the parameter {parameter}</source>
   <translation>, ou defina o parâmetro {parameter}</translation>
  </message>
  <message>
   <source>{problem}, so {shown} was used (parameter {parameter}). {remedy} if that is not right.</source>
   <translation>{problem}, por isso foi usado {shown} (parâmetro {parameter}). {remedy}, se esse valor não for o correto.</translation>
  </message>
  <message>
   <source>{place}: '{cell}' is not an option. Use one of: {items}.</source>
   <translation>{place}: '{cell}' não é uma opção. Use uma destas: {items}.</translation>
  </message>
  <message>
   <source>Layer '{name}', field '{column}'</source>
   <translation>Camada '{name}', campo '{column}'</translation>
  </message>
  <message>
   <source>{place}: the cell's format shows '{unit}', which is not a unit of '{field}'. Correct the format. {help}</source>
   <translation>{place}: o formato da célula mostra '{unit}', que não é uma unidade de '{field}'. Corrija o formato. {help}</translation>
  </message>
  <message>
   <source>{place}: {value} is out of range. Correct it to a number that is {range}. {help}</source>
   <translation>{place}: {value} está fora da faixa. Corrija para um número {range}. {help}</translation>
  </message>
  <message>
   <source>, in {unit}</source>
   <translation>, em {unit}</translation>
  </message>
  <message>
   <source>{place}: '{cell}' is not a number. Type one number{unit}.</source>
   <translation>{place}: '{cell}' não é um número. Digite um só número{unit}.</translation>
  </message>
  <message>
   <source>Layer '{name}', field '{column}' has text that could be read in two ways. It was read with '{mark}' as the decimal mark, as the other values are typed.</source>
   <translation>Camada '{name}': o campo '{column}' tem texto que pode ser lido de duas maneiras. Foi lido com '{mark}' como separador decimal, tal como estão digitados os outros valores.</translation>
  </message>
  <message>
   <source>'{text}' is not a number of {unit}.</source>
   <translation>'{text}' não é um número em {unit}.</translation>
  </message>
  <message>
   <source>'{text}' is not a number.</source>
   <translation>'{text}' não é um número.</translation>
  </message>
  <message>
   <source>'{text}' can be read in two ways. Type {whole} for thousands, or {padded} for decimals.</source>
   <translation>'{text}' pode ser lido de duas formas. Digite {whole} para milhares, ou {padded} para decimais.</translation>
  </message>
  <message>
   <source>'{text}' must be {allowed}.</source>
   <translation>'{text}' deve ser {allowed}.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has hidden columns, which were read like the others: {columns}. Show them if they count, and delete them if they do not.</source>
   <translation>A camada '{layer}' tem colunas ocultas, que foram lidas como as outras: {columns}. Mostre-as se elas contam, e exclua-as se não contam.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has fields that were not read: {columns}. If one should count, rename it, or pick it under Advanced.</source>
   <translation>A camada '{layer}' tem campos que não foram lidos: {columns}. Se algum deve contar, renomeie-o ou escolha-o em Parâmetros avançados.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has hidden rows, which were read like the others: {rows}. Show them if they count, and delete them if they do not.</source>
   <translation>A camada '{layer}' tem linhas ocultas, que foram lidas como as outras: {rows}. Exiba-as se devem contar, ou exclua-as se não devem.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has hidden rows that are no part of its data: {rows}.</source>
   <translation>A camada '{layer}' tem linhas ocultas que não fazem parte dos seus dados: {rows}.</translation>
  </message>
  <message>
   <source>Layer '{layer}': '{column}' was not read, because '{winner}' was read as '{field}'. Remove the one that should not count, or pick the other under Advanced.</source>
   <translation>Camada '{layer}': '{column}' não foi lido, porque '{winner}' foi lido como '{field}'. Remova o que não deve contar ou escolha o outro em Parâmetros avançados.</translation>
  </message>
  <message>
   <source>the heading of its values</source>
   <translation>o cabeçalho dos seus valores</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}' was not read, and says {values}. Give that in {where}, and then remove the field or accept this finding.</source>
   <translation>Na camada '{layer}', o campo '{column}' não foi lido, e diz {values}. Lugar certo para isso: {where}. Depois remova o campo ou aceite esta constatação.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}' was not read, because '{unit}' is not a known unit of '{field}'. Convert its values, and name it '{field}'.</source>
   <translation>Camada '{layer}': o campo '{column}' não foi lido, porque '{unit}' não é uma unidade conhecida de '{field}'. Converta os valores e dê-lhe o nome '{field}'.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}' was not read, and may be meant as '{field}', which is missing or empty. Rename it, or pick it under Advanced.</source>
   <translation>Camada '{layer}': o campo '{column}' não foi lido e pode corresponder a '{field}', que está ausente ou vazio. Renomeie-o ou escolha-o em Parâmetros avançados.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field '{column}' holds numbers that were not read, while the table lacks {fields}. Rename it, pick it under Advanced, or remove it.</source>
   <translation>Camada '{layer}', campo '{column}': há números que não foram lidos, e a tabela não tem {fields}. Renomeie o campo, escolha-o em Parâmetros avançados ou remova-o.</translation>
  </message>
  <message>
   <source>The study's '{name}'</source>
   <translation>O valor '{name}' do estudo</translation>
  </message>
  <message>
   <source>0.5</source>
   <translation>0,5</translation>
  </message>
  <message>
   <source>and {count} more</source>
   <translation>e mais {count}</translation>
  </message>
  <message>
   <source>{title} ({parameter}) was given and not used, because other inputs took its place or it needs one that is missing. Clear it, or give what it needs.</source>
   <translation>{title} ({parameter}) foi informado e não foi usado, porque outras entradas tomaram o seu lugar ou porque falta uma de que ele precisa. Apague-o, ou informe o que falta.</translation>
  </message>
  <message>
   <source>Verdict: {verdict}</source>
   <translation>Parecer: {verdict}</translation>
  </message>
  <message>
   <source>A Python package failed to load: {reason}. Install QGIS again from its full installer.</source>
   <translation>Um pacote Python não pôde ser carregado: {reason}. Instale o QGIS novamente com o instalador completo.</translation>
  </message>
  <message>
   <source>The computer ran out of memory. Use larger cells or a lower accuracy.</source>
   <translation>O computador ficou sem memória. Use células maiores ou uma precisão menor.</translation>
  </message>
  <message>
   <source>The style file '{name}' was left as it is, so its legend may not fit the new results. Delete it and run again to get the plugin's own.</source>
   <translation>O arquivo de estilo '{name}' foi mantido como está, e sua legenda pode não corresponder aos novos resultados. Apague-o e execute de novo para obter o estilo do complemento.</translation>
  </message>
  <message>
   <source>{parameter} would overwrite '{path}', which is being edited. Stop editing that layer, or choose another file.</source>
   <translation>{parameter} sobrescreveria '{path}', que está em edição. Encerre a edição dessa camada ou escolha outro arquivo.</translation>
  </message>
  <message>
   <source>{parameter} would overwrite '{path}', which is also {name}. Choose another file or table.</source>
   <translation>{parameter} sobrescreveria '{path}', que também é {name}. Escolha outro arquivo ou tabela.</translation>
  </message>
  <message>
   <source>{parameter}: the folder '{parent}' does not exist.</source>
   <translation>{parameter}: a pasta '{parent}' não existe.</translation>
  </message>
  <message>
   <source>{parameter} has no geometry, so QGIS could not open it from an SQLite file. End its name with .gpkg or .csv.</source>
   <translation>{parameter} não tem geometria, então o QGIS não conseguiria abri-la de um arquivo SQLite. Termine o nome com .gpkg ou .csv.</translation>
  </message>
  <message>
   <source>{parameter} is written as GeoTIFF. End its name with .tif.</source>
   <translation>{parameter} é gravado como GeoTIFF. Termine o nome com .tif.</translation>
  </message>
  <message>
   <source>{parameter} would overwrite '{path}', which is the study's input '{title}'. Choose another table name.</source>
   <translation>{parameter} sobrescreveria '{path}', que é a entrada '{title}' do estudo. Escolha outro nome de tabela.</translation>
  </message>
  <message>
   <source>it is not an ordinary file</source>
   <translation>não é um arquivo comum</translation>
  </message>
  <message>
   <source>'{name}' is read-only. Allow it to be written, or choose another file.</source>
   <translation>'{name}' é somente leitura. Permita a gravação, ou escolha outro arquivo.</translation>
  </message>
  <message>
   <source>This run had nothing to write to {outputs}. What stands there is from an earlier run: do not use it with these results.</source>
   <translation>Esta execução não teve nada a gravar em {outputs}. O que está lá é de uma execução anterior: não o use com estes resultados.</translation>
  </message>
  <message>
   <source>'{layer}' has entities that are frozen, off, invisible or clipped, and QGIS's layer of it may include them. Give the file itself to 'Import a drawing'.</source>
   <translation>'{layer}' tem entidades congeladas, desligadas, invisíveis ou recortadas, e a camada do QGIS pode incluí-las. Informe o próprio arquivo em 'Importar desenho'.</translation>
  </message>
  <message>
   <source>{label}: field to use as '{field}'</source>
   <translation>{label}: campo a usar como '{field}'</translation>
  </message>
  <message>
   <source>Layer '{layer}' ({name}) is empty, so it was left out. If that is not meant, check its filter and selection.</source>
   <translation>A camada '{layer}' ({name}) está vazia, por isso ficou de fora. Se não for essa a intenção, verifique o filtro e a seleção.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field 'site' names more than one site, and this algorithm takes one. Select or filter the features of one site.</source>
   <translation>Camada '{layer}': o campo 'site' indica mais de uma subestação, e este algoritmo aceita só uma. Selecione ou filtre as feições de uma subestação.</translation>
  </message>
  <message>
   <source>{layer}, {count} records</source>
   <translation>{layer}, {count} registros</translation>
  </message>
  <message>
   <source>{layer}, one record</source>
   <translation>{layer}, um registro</translation>
  </message>
  <message>
   <source>Layer '{layer}' ({name}) is empty: it has no features, or none is selected. {remedy}</source>
   <translation>A camada '{layer}' ({name}) está vazia: não tem feições, ou nenhuma está selecionada. {remedy}</translation>
  </message>
  <message>
   <source>Add some.</source>
   <translation>Adicione feições.</translation>
  </message>
  <message>
   <source>Add some, or leave this input out.</source>
   <translation>Adicione feições ou deixe esta entrada em branco.</translation>
  </message>
  <message>
   <source>A selection or a filter left features of layer '{layer}' out, and {count} took part. Clear it if the others belong to this study.</source>
   <translation>Uma seleção ou um filtro deixou de fora feições da camada '{layer}', e {count} foram usadas. Remova a seleção ou o filtro se as outras pertencem a este estudo.</translation>
  </message>
  <message>
   <source>{parameter} picks a field, but its layer ({source}) is not given. Give the layer, or clear the field.</source>
   <translation>{parameter} escolhe um campo, mas a sua camada ({source}) não foi informada. Informe a camada ou limpe o campo.</translation>
  </message>
  <message>
   <source>{layer} (earlier run)</source>
   <translation>{layer} (execução anterior)</translation>
  </message>
  <message>
   <source>{name}: '{text}' is not a CRS that QGIS knows.</source>
   <translation>{name}: '{text}' não é um SRC conhecido pelo QGIS.</translation>
  </message>
  <message>
   <source>{name}: '{text}' is not a point. Pick one on the map, or type it as 500000,7800000 [EPSG:31983].</source>
   <translation>{name}: '{text}' não é um ponto. Marque um no mapa ou digite-o como 500000,7800000 [EPSG:31983].</translation>
  </message>
  <message>
   <source>Earthing</source>
   <translation>Aterramento</translation>
  </message>
  <message>
   <source>Lightning risk</source>
   <translation>Risco de descargas atmosféricas</translation>
  </message>
  <message>
   <source>Shielding</source>
   <translation>Blindagem</translation>
  </message>
  <message>
   <source>The study also has layers of the subject '{subject}', which this verdict does not cover. Choose that subject to see their results.</source>
   <translation>O estudo também tem camadas do assunto '{subject}', que este parecer não abrange. Escolha esse assunto para ver os resultados delas.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no geometry. Give a map layer.</source>
   <translation>A camada '{layer}' não tem geometria. Forneça uma camada de mapa.</translation>
  </message>
  <message>
   <source>{label} ({parameter}) was not given, so the default of {value} was used.</source>
   <translation>{label} ({parameter}): nada foi informado, portanto foi usado o padrão de {value}.</translation>
  </message>
  <message>
   <source>{label} ({name}) is missing. {help}</source>
   <translation>{label} ({name}): falta o valor. {help}</translation>
  </message>
  <message>
   <source>{label} ({name}): '{given}' is not a number. Type one, with a decimal point.</source>
   <translation>{label} ({name}): '{given}' não é um número. Digite um, com ponto decimal.</translation>
  </message>
  <message>
   <source>{subject}: '{item}' is not one clear number. Use decimal points, no thousands separators, and semicolons between the numbers, as in 300;100.5.</source>
   <translation>{subject}: '{item}' não é um número inequívoco. Use ponto decimal, sem separador de milhares, e ponto e vírgula entre os números, como em 300;100.5.</translation>
  </message>
  <message>
   <source>{place}: '{item}' could be read in two ways. It was read with '{mark}' as the decimal mark. Set DECIMAL_MARK if that is not right.</source>
   <translation>{place}: '{item}' pode ser lido de duas formas. Foi lido com '{mark}' como separador decimal. Defina DECIMAL_MARK se isso não estiver certo.</translation>
  </message>
  <message>
   <source>{label} ({parameter}) was not given, so '{option}' was used.</source>
   <translation>{label} ({parameter}): nada foi informado, portanto foi usado '{option}'.</translation>
  </message>
  <message>
   <source>Cancelled. No results were written.</source>
   <translation>Cancelado. Nenhum resultado foi gravado.</translation>
  </message>
  <message>
   <source>Layer '{layer}' was read as QGIS shows it, without its merged cells, hidden rows or units in cell formats. Give the file itself if it has any.</source>
   <translation>A camada '{layer}' foi lida como o QGIS a mostra, sem as células mescladas, as linhas ocultas nem as unidades nos formatos das células. Forneça o próprio arquivo se ele tiver alguma delas.</translation>
  </message>
  <message>
   <source>'{name}' holds at most 254 characters in a cell, so these fields were cut short: {fields}. Write a GeoPackage to keep them whole.</source>
   <translation>'{name}' comporta no máximo 254 caracteres por célula, então estes campos foram cortados: {fields}. Grave um GeoPackage para mantê-los inteiros.</translation>
  </message>
  <message>
   <source>Client</source>
   <translation>Cliente</translation>
  </message>
  <message>
   <source>Project</source>
   <translation>Projeto</translation>
  </message>
  <message>
   <source>Document number</source>
   <translation>Número do documento</translation>
  </message>
  <message>
   <source>Revision</source>
   <translation>Revisão</translation>
  </message>
  <message>
   <source>Author</source>
   <translation>Autor</translation>
  </message>
  <message>
   <source>Checker</source>
   <translation>Verificador</translation>
  </message>
  <message>
   <source>Layer 'settings': {label} ({name}) is '{text}'. Give one of: {items}.</source>
   <translation>Camada 'settings': {label} ({name}) é '{text}'. Informe um destes: {items}.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has names that are no setting, so they were not used: {items}. Check the spelling, or delete them.</source>
   <translation>A camada '{layer}' tem nomes que não são configurações, e que por isso não foram usados: {items}. Verifique a grafia, ou exclua-os.</translation>
  </message>
  <message>
   <source>Layer '{layer}': the setting 'CLASS' does not choose the class of the LPS. Name it 'designlps:CLASS' for that.</source>
   <translation>Camada '{layer}': a configuração 'CLASS' não escolhe a classe do SPDA. Para isso, chame-a de 'designlps:CLASS'.</translation>
  </message>
  <message>
   <source>Layer '{layer}': {items} took no part in the verdict. It serves only the tools, such as the designer.</source>
   <translation>Camada '{layer}': {items} não influiu no parecer. Serve apenas às ferramentas, como a de projeto.</translation>
  </message>
  <message>
   <source>Layer 'settings': the logo is no picture. Choose it again in the panel.</source>
   <translation>Camada 'settings': o logotipo não é uma imagem. Escolha-o de novo no painel.</translation>
  </message>
  <message>
   <source>Layer '{layer}' of '{name}' is empty. Draw on it first.</source>
   <translation>A camada '{layer}' de '{name}' está vazia. Desenhe nela primeiro.</translation>
  </message>
  <message>
   <source>From the placing of masts: {finding}</source>
   <translation>Do posicionamento dos mastros: {finding}</translation>
  </message>
  <message>
   <source>From the import of '{name}': {finding}</source>
   <translation>Da importação de '{name}': {finding}</translation>
  </message>
  <message>
   <source>Some rows were imported from '{place}', and this study does not hold the findings of that import. Import it here, or check those rows.</source>
   <translation>Algumas linhas foram importadas de '{place}', e este estudo não guarda as constatações dessa importação. Importe-o aqui, ou verifique essas linhas.</translation>
  </message>
  <message>
   <source>The outputs could not be put in place, and some earlier ones could not be put back ({reason}). Old and new files are now mixed: do not use them. The earlier files are kept in {folders}.</source>
   <translation>Não foi possível colocar as saídas no lugar, nem restaurar algumas das anteriores ({reason}). Arquivos antigos e novos estão misturados: não os use. Os arquivos anteriores estão guardados em {folders}.</translation>
  </message>
  <message>
   <source>'{name}' exists, and may hold a study. Choose another name.</source>
   <translation>'{name}' já existe e pode conter um estudo. Escolha outro nome.</translation>
  </message>
  <message>
   <source>Grid design</source>
   <translation>Projeto da malha</translation>
  </message>
  <message>
   <source>Some options lack a price, so they have no cost. They rank after the priced ones, by their metres of new metal, which says nothing of what the other measures cost.</source>
   <translation>Algumas opções não têm preço, por isso ficam sem custo. São classificadas depois das que têm preço, pelos metros de metal novo, o que nada diz sobre o custo das outras medidas.</translation>
  </message>
  <message>
   <source>Earth test</source>
   <translation>Ensaio de aterramento</translation>
  </message>
  <message>
   <source>Estimate of a grid</source>
   <translation>Estimativa de uma malha</translation>
  </message>
  <message>
   <source>Current into the soil</source>
   <translation>Corrente injetada no solo</translation>
  </message>
  <message>
   <source>The outline at {label} is in {count} separate pieces, and so is its grid. Draw conductors between them.</source>
   <translation>O contorno em {label} tem {count} partes separadas, e a sua malha também. Desenhe condutores entre elas.</translation>
  </message>
  <message>
   <source>ROD_LENGTH is empty, so no rods were placed.</source>
   <translation>ROD_LENGTH está vazio, por isso nenhuma haste foi colocada.</translation>
  </message>
  <message>
   <source>Rods that came from {origin}: {count}.</source>
   <translation>Hastes com origem em {origin}: {count}.</translation>
  </message>
  <message>
   <source>'{name}' has no lines on the CAD layers chosen. Check them.</source>
   <translation>'{name}' não tem linhas nas camadas CAD escolhidas. Verifique-as.</translation>
  </message>
  <message>
   <source>Every line of '{name}' is at the Z of the ground, so Z gives no depth. Ignore it, and set DEPTH.</source>
   <translation>Todas as linhas de '{name}' estão no Z do terreno, por isso Z não dá a profundidade. Ignore-o e defina DEPTH.</translation>
  </message>
  <message>
   <source>The rods' 'length' is NULL. Fill it in, or set ROD_LENGTH here or when you solve.</source>
   <translation>O 'length' das hastes é NULL. Preencha-o, ou defina ROD_LENGTH aqui ou ao calcular a malha.</translation>
  </message>
  <message>
   <source>The drawing has problems ({counts}). Look at the PROBLEMS layer.</source>
   <translation>O desenho tem problemas ({counts}). Veja a camada PROBLEMS.</translation>
  </message>
  <message>
   <source>GDAL cannot write a DXF here. Export the layers from QGIS.</source>
   <translation>O GDAL não consegue gravar um DXF aqui. Exporte as camadas pelo QGIS.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no CRS, so its coordinates were taken as metres. Assign its CRS if they are not.</source>
   <translation>A camada '{layer}' não tem SRC, por isso as coordenadas foram tomadas em metros. Se não forem, atribua-lhe o SRC.</translation>
  </message>
  <message>
   <source>{place}: the geometry has too few vertices. Draw it again.</source>
   <translation>{place}: a geometria tem vértices de menos. Desenhe-a de novo.</translation>
  </message>
  <message>
   <source>{place}: its coordinates do not fit the layer's CRS ({value}), or lie far from the other inputs. Assign the layer its true CRS.</source>
   <translation>{place}: as coordenadas não são compatíveis com o SRC da camada ({value}), ou estão longe das outras entradas. Atribua à camada o seu verdadeiro SRC.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has a CRS, and the other inputs have none</source>
   <translation>A camada '{layer}' tem SRC, e as outras entradas não têm</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no CRS, and the other inputs are not in true metres</source>
   <translation>A camada '{layer}' não tem SRC, e as outras entradas não estão em metros reais</translation>
  </message>
  <message>
   <source>{problem}. Assign every layer its CRS.</source>
   <translation>{problem}. Atribua a cada camada o seu SRC.</translation>
  </message>
  <message>
   <source>'{layer}' has edits or added fields, so it was read as QGIS shows it, with the features that are unticked in Google Earth. Delete those, or give the file itself.</source>
   <translation>'{layer}' tem edições ou campos acrescentados, e por isso foi lida como o QGIS a mostra, com as feições desmarcadas no Google Earth. Exclua-as, ou informe o próprio arquivo.</translation>
  </message>
  <message>
   <source>These paths of '{layer}' were read both as the edge of an area and as buried conductors: {features}. If one is only a fence, move it to a file of its own.</source>
   <translation>Estes caminhos de '{layer}' foram lidos tanto como borda de uma área quanto como condutores enterrados: {features}. Se algum for só uma cerca, mova-o para um arquivo próprio.</translation>
  </message>
  <message>
   <source>The layer is only a part of '{layer}', and these features were left out: {features}. Give the file itself if they belong to this input.</source>
   <translation>A camada é só uma parte de '{layer}', e estas feições foram deixadas de fora: {features}. Informe o próprio arquivo se elas pertencem a esta entrada.</translation>
  </message>
  <message>
   <source>Layer '{layer}' mixes shapes, so its points and lines are shown as thin polygons. Save the output as a GeoPackage to keep them as they are.</source>
   <translation>A camada '{layer}' mistura formas, por isso seus pontos e linhas aparecem como polígonos finos. Salve a saída como GeoPackage para mantê-los como são.</translation>
  </message>
  <message>
   <source>Raster '{name}' is not a file that GDAL reads. Export it to GeoTIFF.</source>
   <translation>O raster '{name}' não é um arquivo que o GDAL leia. Exporte-o para GeoTIFF.</translation>
  </message>
  <message>
   <source>Raster '{name}' does not have square, north-up cells. Use the solver's raster as it was written.</source>
   <translation>O raster '{name}' não tem células quadradas orientadas para o norte. Use o raster do cálculo tal como foi gravado.</translation>
  </message>
  <message>
   <source>Raster '{name}' has {shape:.2g} cells, and the limit is {max_cells:.0e}. Clip it to the site.</source>
   <translation>O raster '{name}' tem {shape:.2g} células, e o limite é {max_cells:.0e}. Recorte-o pela subestação.</translation>
  </message>
  <message>
   <source>Raster '{name}' has negative or infinite volts. Give magnitudes, and mark its empty cells as NoData.</source>
   <translation>O raster '{name}' tem tensões negativas ou infinitas. Forneça valores em módulo e marque as células vazias como NoData.</translation>
  </message>
  <message>
   <source>Raster '{name}' is the {record} output of a run, and was given as {quantity}. Give the {quantity} raster.</source>
   <translation>O raster '{name}' é a saída {record} de uma execução e foi fornecido como {quantity}. Forneça o raster {quantity}.</translation>
  </message>
  <message>
   <source>Raster '{layer}' was not written by this version's solver. Nothing shows that it covers the site, has the peaks between its cells, or is for this soil. Solve the grid again, or accept this finding.</source>
   <translation>O raster '{layer}' não foi gravado pelo cálculo desta versão. Nada mostra que ele cobre o local, que tem os picos entre as células ou que é deste solo. Calcule a malha de novo, ou aceite esta constatação.</translation>
  </message>
  <message>
   <source>Raster '{layer}' was clipped, resampled or edited after it was solved, so its worst place may be gone. Give the raster as the solver wrote it.</source>
   <translation>O raster '{layer}' foi recortado, reamostrado ou editado depois do cálculo, portanto o seu pior ponto pode ter sumido. Informe o raster como o cálculo o gravou.</translation>
  </message>
  <message>
   <source>unsaved feature {id}</source>
   <translation>feição não salva {id}</translation>
  </message>
  <message>
   <source>another program changed it meanwhile</source>
   <translation>outro programa o alterou nesse intervalo</translation>
  </message>
  <message>
   <source>it is not a database that can be opened</source>
   <translation>não é um banco de dados que possa ser aberto</translation>
  </message>
  <message>
   <source>The study's table '{table}' holds another kind of geometry than this output. Choose another table name.</source>
   <translation>A tabela '{table}' do estudo tem um tipo de geometria diferente do desta saída. Escolha outro nome de tabela.</translation>
  </message>
  <message>
   <source>'{path}' cannot be written ({reason}). Check that the disk has room and that no other program has the file open, or choose another file.</source>
   <translation>Não é possível gravar '{path}' ({reason}). Verifique se há espaço no disco e se nenhum outro programa está com o arquivo aberto, ou escolha outro arquivo.</translation>
  </message>
  <message>
   <source>A feature could not be written to {name} ({reason}). Check that the disk has room, or choose another file or format, such as GeoPackage.</source>
   <translation>Não foi possível gravar uma feição em {name} ({reason}). Verifique se há espaço no disco ou escolha outro arquivo ou formato, como GeoPackage.</translation>
  </message>
  <message>
   <source>it does not read back as it was written</source>
   <translation>o conteúdo lido difere do que foi gravado</translation>
  </message>
  <message>
   <source>Shell or coating</source>
   <translation>Envoltório ou revestimento</translation>
  </message>
  <message>
   <source>Group</source>
   <translation>Grupo</translation>
  </message>
  <message>
   <source>Systems</source>
   <translation>Sistemas</translation>
  </message>
  <message>
   <source>Other risks</source>
   <translation>Outros riscos</translation>
  </message>
  <message>
   <source>Newer editions</source>
   <translation>Edições mais recentes</translation>
  </message>
  <message>
   <source>Rods</source>
   <translation>Hastes</translation>
  </message>
  <message>
   <source>Assets</source>
   <translation>Ativos</translation>
  </message>
  <message>
   <source>Conductors</source>
   <translation>Condutores</translation>
  </message>
  <message>
   <source>Resistivity survey</source>
   <translation>Sondagem de resistividade</translation>
  </message>
  <message>
   <source>Profile lines</source>
   <translation>Linhas de perfil</translation>
  </message>
  <message>
   <source>Current probe</source>
   <translation>Eletrodo de corrente</translation>
  </message>
  <message>
   <source>Traverse</source>
   <translation>Caminhamento</translation>
  </message>
  <message>
   <source>Measured touch and step</source>
   <translation>Toque e passo medidos</translation>
  </message>
  <message>
   <source>Routes of the lines</source>
   <translation>Traçados das linhas</translation>
  </message>
  <message>
   <source>Outline</source>
   <translation>Contorno</translation>
  </message>
  <message>
   <source>Exposure areas</source>
   <translation>Áreas de exposição de pessoas</translation>
  </message>
  <message>
   <source>Surfaced areas</source>
   <translation>Áreas revestidas</translation>
  </message>
  <message>
   <source>Neighbours</source>
   <translation>Vizinhos</translation>
  </message>
  <message>
   <source>Areas to keep out of</source>
   <translation>Áreas a evitar</translation>
  </message>
  <message>
   <source>Table of readings</source>
   <translation>Tabela de leituras</translation>
  </message>
  <message>
   <source>Soil model</source>
   <translation>Modelo de solo</translation>
  </message>
  <message>
   <source>Seasons of the soil</source>
   <translation>Estações do ano no solo</translation>
  </message>
  <message>
   <source>Fault cases</source>
   <translation>Casos de falta</translation>
  </message>
  <message>
   <source>Earth wires and neutrals</source>
   <translation>Cabos para-raios e neutros</translation>
  </message>
  <message>
   <source>Readings of the test</source>
   <translation>Leituras do ensaio</translation>
  </message>
  <message>
   <source>Far end</source>
   <translation>Outra extremidade</translation>
  </message>
  <message>
   <source>Zones</source>
   <translation>Zonas</translation>
  </message>
  <message>
   <source>Structures</source>
   <translation>Estruturas</translation>
  </message>
  <message>
   <source>Structure</source>
   <translation>Estrutura</translation>
  </message>
  <message>
   <source>Losses</source>
   <translation>Perdas</translation>
  </message>
  <message>
   <source>Lines</source>
   <translation>Linhas</translation>
  </message>
  <message>
   <source>Internal systems</source>
   <translation>Sistemas internos</translation>
  </message>
  <message>
   <source>Masts</source>
   <translation>Mastros</translation>
  </message>
  <message>
   <source>Shield wires</source>
   <translation>Cabos-guarda</translation>
  </message>
  <message>
   <source>Apparatus</source>
   <translation>Aparelhos</translation>
  </message>
  <message>
   <source>Buses</source>
   <translation>Barramentos</translation>
  </message>
  <message>
   <source>Section lines</source>
   <translation>Linhas de corte</translation>
  </message>
  <message>
   <source>Equipment and buildings</source>
   <translation>Equipamentos e edificações</translation>
  </message>
  <message>
   <source>Areas for masts</source>
   <translation>Áreas para mastros</translation>
  </message>
  <message>
   <source>Lightning</source>
   <translation>Descargas atmosféricas</translation>
  </message>
  <message>
   <source>Main</source>
   <translation>Principal</translation>
  </message>
  <message>
   <source>'{name}' has a table 'settings' of your own, and a study now needs that name. Rename your table, and open the study again.</source>
   <translation>'{name}' tem uma tabela 'settings' sua, e um estudo agora precisa desse nome. Renomeie a sua tabela, e abra o estudo de novo.</translation>
  </message>
  <message>
   <source>Bare feet</source>
   <translation>Pés descalços</translation>
  </message>
  <message>
   <source>Safety footwear</source>
   <translation>Calçado de segurança</translation>
  </message>
  <message>
   <source>Ordinary footwear</source>
   <translation>Calçado comum</translation>
  </message>
  <message>
   <source>Left hand to feet</source>
   <translation>Da mão esquerda aos pés</translation>
  </message>
  <message>
   <source>Right hand to feet</source>
   <translation>Da mão direita aos pés</translation>
  </message>
  <message>
   <source>Both hands to feet</source>
   <translation>Das duas mãos aos pés</translation>
  </message>
  <message>
   <source>Hand to hand</source>
   <translation>De mão a mão</translation>
  </message>
  <message>
   <source>Seat to hand</source>
   <translation>Das nádegas à mão</translation>
  </message>
  <message>
   <source>Back to left hand</source>
   <translation>Das costas à mão esquerda</translation>
  </message>
  <message>
   <source>Back to right hand</source>
   <translation>Das costas à mão direita</translation>
  </message>
  <message>
   <source>Chest to left hand</source>
   <translation>Do peito à mão esquerda</translation>
  </message>
  <message>
   <source>Chest to right hand</source>
   <translation>Do peito à mão direita</translation>
  </message>
  <message>
   <source>Left hand to one foot</source>
   <translation>Da mão esquerda a um pé</translation>
  </message>
  <message>
   <source>Right hand to one foot</source>
   <translation>Da mão direita a um pé</translation>
  </message>
  <message>
   <source>Touch</source>
   <translation>Toque</translation>
  </message>
  <message>
   <source>Step</source>
   <translation>Passo</translation>
  </message>
  <message>
   <source>Open circuit</source>
   <translation>Circuito aberto</translation>
  </message>
  <message>
   <source>Loaded with 1 kΩ</source>
   <translation>Com carga de 1 kΩ</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Nenhum</translation>
  </message>
  <message>
   <source>{option} ({factor:g})</source>
   <translation>{option} ({factor:g})</translation>
  </message>
  <message>
   <source>Class or level {level}</source>
   <translation>Classe ou nível {level}</translation>
  </message>
  <message>
   <source>Tables</source>
   <translation>Tabelas</translation>
  </message>
  <message>
   <source>Layer '{layer}' has a filter, which hides some of its rows. Clear the filter first.</source>
   <translation>A camada '{layer}' tem um filtro, que oculta algumas das suas linhas. Limpe o filtro primeiro.</translation>
  </message>
  <message>
   <source>Layer '{layer}' changed while it was read. Save its edits, and run again.</source>
   <translation>A camada '{layer}' mudou enquanto era lida. Salve as suas edições, e execute de novo.</translation>
  </message>
  <message>
   <source>'{name}' cannot be read ({reason}).</source>
   <translation>'{name}' não pode ser lido ({reason}).</translation>
  </message>
  <message>
   <source>The settings of '{name}' cannot be read ({reason}).</source>
   <translation>As configurações de '{name}' não podem ser lidas ({reason}).</translation>
  </message>
  <message>
   <source>Layer 'settings' gives '{name}' twice, as '{first}' and '{second}'. Delete one.</source>
   <translation>A camada 'settings' dá '{name}' duas vezes, como '{first}' e '{second}'. Exclua uma.</translation>
  </message>
  <message>
   <source>'{name}' exists, and is a study. To replace it would lose all its layers. Choose another file, or save the output as a table in it.</source>
   <translation>'{name}' existe e é um estudo. Substituí-lo apagaria todas as suas camadas. Escolha outro arquivo ou salve a saída como uma tabela dentro dele.</translation>
  </message>
  <message>
   <source>'{name}' is a study of format {stated}, and this version of the plugin reads up to format {known}. Update the plugin.</source>
   <translation>'{name}' é um estudo no formato {stated}, e esta versão do complemento lê até o formato {known}. Atualize o complemento.</translation>
  </message>
  <message>
   <source>'{name}' is not a study of this plugin. Make a new study, and paste your features into its layers.</source>
   <translation>'{name}' não é um estudo deste complemento. Crie um novo estudo, e cole as suas feições nas camadas dele.</translation>
  </message>
  <message>
   <source>{volts} V (worst fault, scaled to {current:.0f} A)</source>
   <translation>{volts} V (pior falta, referida a {current:.0f} A)</translation>
  </message>
  <message>
   <source>Up to {volts} V</source>
   <translation>Até {volts} V</translation>
  </message>
  <message>
   <source>Up to the limit of {limit}</source>
   <translation>Até o limite de {limit}</translation>
  </message>
  <message>
   <source>Up to the lowest limit, of {limit}</source>
   <translation>Até o menor limite, de {limit}</translation>
  </message>
  <message>
   <source>Up to {volts} V as surveyed: within the limit in every season</source>
   <translation>Até {volts} V como medido: dentro do limite em todas as estações do ano</translation>
  </message>
  <message>
   <source>In doubt. {text}</source>
   <translation>Em dúvida. {text}</translation>
  </message>
  <message>
   <source>Up to {volts} V: may be over its limit, which is at least {limit}</source>
   <translation>Até {volts} V: pode exceder o seu limite, que é de pelo menos {limit}</translation>
  </message>
  <message>
   <source>Near the limit of {limit}: may be over it</source>
   <translation>Perto do limite de {limit}: pode excedê-lo</translation>
  </message>
  <message>
   <source>Up to {volts} V as surveyed: may be over its limit in a season</source>
   <translation>Até {volts} V como medido: pode exceder o limite em alguma estação do ano</translation>
  </message>
  <message>
   <source>Over the limit of {limit}</source>
   <translation>Acima do limite de {limit}</translation>
  </message>
  <message>
   <source>Over twice the limit</source>
   <translation>Acima do dobro do limite</translation>
  </message>
  <message>
   <source>{text}, even as surveyed</source>
   <translation>{text}, mesmo no solo como medido</translation>
  </message>
  <message>
   <source>Profile</source>
   <translation>Perfil</translation>
  </message>
  <message>
   <source>Over a limit</source>
   <translation>Acima de um limite</translation>
  </message>
  <message>
   <source>Touches nothing else</source>
   <translation>Não toca em mais nada</translation>
  </message>
  <message>
   <source>Stops short</source>
   <translation>Termina antes de tocar</translation>
  </message>
  <message>
   <source>Near miss, joined</source>
   <translation>Pequena folga, unido</translation>
  </message>
  <message>
   <source>Drawn twice, kept once</source>
   <translation>Duplicado, mantido uma vez</translation>
  </message>
  <message>
   <source>Above the ground, cut off</source>
   <translation>Acima do solo, cortado</translation>
  </message>
  <message>
   <source>Symbol left out</source>
   <translation>Símbolo deixado de fora</translation>
  </message>
  <message>
   <source>In doubt: check it</source>
   <translation>Em dúvida: confira</translation>
  </message>
  <message>
   <source>Touch voltage over its limit</source>
   <translation>Tensão de toque acima do limite</translation>
  </message>
  <message>
   <source>Step voltage over its limit</source>
   <translation>Tensão de passo acima do limite</translation>
  </message>
  <message>
   <source>One soil</source>
   <translation>Um solo</translation>
  </message>
  <message>
   <source>Over the soil's range</source>
   <translation>Na faixa do solo</translation>
  </message>
  <message>
   <source>{low:.3g} to {high:.3g} A/m</source>
   <translation>{low:.3g} a {high:.3g} A/m</translation>
  </message>
  <message>
   <source>Undecided: see the findings</source>
   <translation>Indefinido: veja as constatações</translation>
  </message>
  <message>
   <source>No result: see the field 'error'</source>
   <translation>Sem resultado: veja o campo 'error'</translation>
  </message>
  <message>
   <source>Passes: R ≤ R_T</source>
   <translation>Atende: R ≤ R_T</translation>
  </message>
  <message>
   <source>Fails: up to 10 × R_T</source>
   <translation>Não atende: até 10 × R_T</translation>
  </message>
  <message>
   <source>Fails: over 10 × R_T</source>
   <translation>Não atende: mais de 10 × R_T</translation>
  </message>
  <message>
   <source>Needs the full method</source>
   <translation>Exige o método completo</translation>
  </message>
  <message>
   <source>Needs nothing more</source>
   <translation>Não exige mais nada</translation>
  </message>
  <message>
   <source>Measures other than an LPS</source>
   <translation>Outras medidas, sem SPDA</translation>
  </message>
  <message>
   <source>LPS of class {name}</source>
   <translation>SPDA de classe {name}</translation>
  </message>
  <message>
   <source>LPS above class I</source>
   <translation>SPDA acima da classe I</translation>
  </message>
  <message>
   <source>Nothing passes</source>
   <translation>Nada atende</translation>
  </message>
  <message>
   <source>The design passes</source>
   <translation>O projeto é aprovado</translation>
  </message>
  <message>
   <source>Needs no LPS</source>
   <translation>Não precisa de SPDA</translation>
  </message>
  <message>
   <source>Fail: see the findings</source>
   <translation>Reprovado: veja as constatações</translation>
  </message>
  <message>
   <source>Tolerable: up to 10⁻⁶ a year</source>
   <translation>Tolerável: até 10⁻⁶ por ano</translation>
  </message>
  <message>
   <source>ALARP: 10⁻⁶ to 10⁻⁴ a year</source>
   <translation>ALARP: 10⁻⁶ a 10⁻⁴ por ano</translation>
  </message>
  <message>
   <source>Intolerable: 10⁻⁴ a year or more</source>
   <translation>Intolerável: 10⁻⁴ por ano ou mais</translation>
  </message>
  <message>
   <source>Undecided: up to 10⁻⁶ as computed</source>
   <translation>Indefinido: até 10⁻⁶ pelo cálculo</translation>
  </message>
  <message>
   <source>{low:.3g} to {high:.3g} %</source>
   <translation>{low:.3g} a {high:.3g} %</translation>
  </message>
  <message>
   <source>Covered at {height:g} m (sphere of {radius:.3g} m)</source>
   <translation>Protegido a {height:g} m (esfera de {radius:.3g} m)</translation>
  </message>
  <message>
   <source>{label}, in doubt</source>
   <translation>{label}, em dúvida</translation>
  </message>
  <message>
   <source>Fail: a limit is exceeded</source>
   <translation>Reprovado: um limite é excedido</translation>
  </message>
  <message>
   <source>Soil</source>
   <translation>Solo</translation>
  </message>
  <message>
   <source>LPS design</source>
   <translation>Projeto de SPDA</translation>
  </message>
  <message>
   <source>Lightning protection</source>
   <translation>Proteção contra descargas atmosféricas</translation>
  </message>
  <message>
   <source>{name} has {count} prices. Give at most {most}, for: {levels}.</source>
   <translation>{name} tem {count} preços. Informe no máximo {most}, para: {levels}.</translation>
  </message>
  <message>
   <source>{name} has prices for levels above I, which were not tried. Change {parameter} to try them.</source>
   <translation>{name} tem preços para níveis acima de I, que não foram testados. Altere {parameter} para testá-los.</translation>
  </message>
  <message>
   <source>{name} has no price for these levels, so no set that needs them was tried: {levels}.</source>
   <translation>{name} não tem preço para estes níveis, por isso nenhum conjunto que precise deles foi testado: {levels}.</translation>
  </message>
  <message>
   <source>Times the limit</source>
   <translation>Vezes o limite</translation>
  </message>
  <message>
   <source>Protection</source>
   <translation>Proteção</translation>
  </message>
  <message>
   <source>LPS</source>
   <translation>SPDA</translation>
  </message>
  <message>
   <source>Price</source>
   <translation>Preço</translation>
  </message>
  <message>
   <source>Times the limit, after</source>
   <translation>Vezes o limite, depois</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Parecer</translation>
  </message>
  <message>
   <source>Level</source>
   <translation>Nível</translation>
  </message>
  <message>
   <source>LPS to add</source>
   <translation>SPDA a instalar</translation>
  </message>
  <message>
   <source>Entry SPDs to add</source>
   <translation>DPS de entrada a instalar</translation>
  </message>
  <message>
   <source>R after</source>
   <translation>R depois</translation>
  </message>
  <message>
   <source>New masts</source>
   <translation>Novos mastros</translation>
  </message>
  <message>
   <source>Proposal</source>
   <translation>Proposta</translation>
  </message>
  <message>
   <source>Reading</source>
   <translation>Leitura</translation>
  </message>
  <message>
   <source>Dropped</source>
   <translation>Descartada</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>Média</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modelo</translation>
  </message>
  <message>
   <source>Spacing (m)</source>
   <translation>Espaçamento (m)</translation>
  </message>
  <message>
   <source>Apparent resistivity (Ω·m)</source>
   <translation>Resistividade aparente (Ω·m)</translation>
  </message>
  <message>
   <source>Resistivity (Ω·m)</source>
   <translation>Resistividade (Ω·m)</translation>
  </message>
  <message>
   <source>Depth (m)</source>
   <translation>Profundidade (m)</translation>
  </message>
  <message>
   <source>Nine in ten of the soils</source>
   <translation>Nove em cada dez solos</translation>
  </message>
  <message>
   <source>Best fit</source>
   <translation>Melhor ajuste</translation>
  </message>
  <message>
   <source>Measure next</source>
   <translation>Próxima medição</translation>
  </message>
  <message>
   <source>Potential (V)</source>
   <translation>Potencial (V)</translation>
  </message>
  <message>
   <source>Touch (V)</source>
   <translation>Toque (V)</translation>
  </message>
  <message>
   <source>Step (V)</source>
   <translation>Passo (V)</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Limite</translation>
  </message>
  <message>
   <source>Distance along the line (m)</source>
   <translation>Distância ao longo da linha (m)</translation>
  </message>
  <message>
   <source>Risk of death in a year</source>
   <translation>Risco anual de fatalidade</translation>
  </message>
  <message>
   <source>Summary</source>
   <translation>Resumo</translation>
  </message>
  <message>
   <source>Signatures</source>
   <translation>Assinaturas</translation>
  </message>
  <message>
   <source>Annex {letter}</source>
   <translation>Anexo {letter}</translation>
  </message>
  <message>
   <source>Contents</source>
   <translation>Sumário</translation>
  </message>
  <message>
   <source>Figure {number}</source>
   <translation>Figura {number}</translation>
  </message>
  <message>
   <source>Table {number}</source>
   <translation>Tabela {number}</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>Constatações</translation>
  </message>
  <message>
   <source>Finding</source>
   <translation>Constatação</translation>
  </message>
  <message>
   <source>Accepted by the author</source>
   <translation>Aceita pelo autor</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>Data</translation>
  </message>
  <message>
   <source>Prepared by</source>
   <translation>Elaborado por</translation>
  </message>
  <message>
   <source>Checked by</source>
   <translation>Verificado por</translation>
  </message>
  <message>
   <source>Checksum of its inputs (SHA-256)</source>
   <translation>Soma de verificação dos seus dados (SHA-256)</translation>
  </message>
  <message>
   <source>Study file</source>
   <translation>Arquivo do estudo</translation>
  </message>
  <message>
   <source>This report includes edits that were not saved, so the study file does not reproduce it. Save them, and make the report again before it is issued.</source>
   <translation>Este relatório inclui edições que não foram salvas, por isso o arquivo do estudo não o reproduz. Salve-as e gere o relatório de novo antes de emiti-lo.</translation>
  </message>
  <message>
   <source>Conclusion.</source>
   <translation>Conclusão.</translation>
  </message>
  <message>
   <source>Main results</source>
   <translation>Resultados principais</translation>
  </message>
  <message>
   <source>Conditions and findings that bear on the result</source>
   <translation>Condições e constatações que afetam o resultado</translation>
  </message>
  <message>
   <source>Main inputs</source>
   <translation>Dados principais</translation>
  </message>
  <message>
   <source>Pass, on the terms below</source>
   <translation>Aprovado, nos termos abaixo</translation>
  </message>
  <message>
   <source>Undecided: no limit is exceeded as computed, but a finding blocks a pass</source>
   <translation>Indefinido: pelo cálculo nenhum limite é excedido, mas uma constatação impede a aprovação</translation>
  </message>
  <message>
   <source>Fail: {reasons}</source>
   <translation>Reprovado: {reasons}</translation>
  </message>
  <message>
   <source>The pass holds only if the conditions below are met.</source>
   <translation>A aprovação só vale se as condições abaixo forem atendidas.</translation>
  </message>
  <message>
   <source>The findings that block a pass must be resolved as well.</source>
   <translation>As constatações que impedem a aprovação também devem ser resolvidas.</translation>
  </message>
  <message>
   <source>The author has accepted the findings that are so marked, and answers for them.</source>
   <translation>O autor aceitou as constatações assim marcadas, e responde por elas.</translation>
  </message>
  <message>
   <source>Name and registration</source>
   <translation>Nome e registro profissional</translation>
  </message>
  <message>
   <source>Signature</source>
   <translation>Assinatura</translation>
  </message>
  <message>
   <source>This report was made with {versions}.</source>
   <translation>Este relatório foi gerado com {versions}.</translation>
  </message>
  <message>
   <source>Findings that cannot change the verdict</source>
   <translation>Constatações que não podem mudar o parecer</translation>
  </message>
  <message>
   <source>Every input and setting that was read</source>
   <translation>Todos os dados e configurações lidos</translation>
  </message>
  <message>
   <source>Notes</source>
   <translation>Notas</translation>
  </message>
  <message>
   <source>Inputs and settings</source>
   <translation>Dados de entrada e configurações</translation>
  </message>
  <message>
   <source>{ohms} Ω, and nine times in ten from {ends} Ω</source>
   <translation>{ohms} Ω, e nove vezes em dez de {ends} Ω</translation>
  </message>
  <message>
   <source>{figures}. The readings are in doubt</source>
   <translation>{figures}. As leituras estão em dúvida</translation>
  </message>
  <message>
   <source>Over the grid</source>
   <translation>Sobre a malha</translation>
  </message>
  <message>
   <source>Its resistance</source>
   <translation>Sua resistência</translation>
  </message>
  <message>
   <source>Reads true</source>
   <translation>Leitura exata</translation>
  </message>
  <message>
   <source>Implied by the readings</source>
   <translation>Indicada pelas leituras</translation>
  </message>
  <message>
   <source>Chainage (m)</source>
   <translation>Distância (m)</translation>
  </message>
  <message>
   <source>Reading (Ω)</source>
   <translation>Leitura (Ω)</translation>
  </message>
  <message>
   <source>What the meter reads along the traverse</source>
   <translation>O que o terrômetro lê ao longo do caminhamento</translation>
  </message>
  <message>
   <source>Used</source>
   <translation>Usada</translation>
  </message>
  <message>
   <source>Model (Ω)</source>
   <translation>Modelo (Ω)</translation>
  </message>
  <message>
   <source>Difference (%)</source>
   <translation>Diferença (%)</translation>
  </message>
  <message>
   <source>The readings beside the model</source>
   <translation>As leituras ao lado do modelo</translation>
  </message>
  <message>
   <source>Grid resistance</source>
   <translation>Resistência da malha</translation>
  </message>
  <message>
   <source>{distance:.0f} m from the grid's electrical centre</source>
   <translation>A {distance:.0f} m do centro elétrico da malha</translation>
  </message>
  <message>
   <source>Nowhere on this traverse</source>
   <translation>Em nenhum ponto deste caminhamento</translation>
  </message>
  <message>
   <source>At a chainage of {chainage:.1f} m, which is {percent:.1f} % of the probe's distance</source>
   <translation>A {chainage:.1f} m do início, ou {percent:.1f} % da distância do eletrodo de corrente</translation>
  </message>
  <message>
   <source>In nine in ten of the soils it lies from {low:.1f} to {high:.1f} %. A reading at the place above is then off by {least:+.1f} to {most:+.1f} %.</source>
   <translation>Em nove de cada dez solos ele fica entre {low:.1f} e {high:.1f} %. Uma leitura no ponto acima erra então de {least:+.1f} a {most:+.1f} %.</translation>
  </message>
  <message>
   <source>How sure that place is</source>
   <translation>Quão certo é esse ponto</translation>
  </message>
  <message>
   <source>It reads {ohms} Ω, an error of {error:+.1f} %</source>
   <translation>Lê {ohms} Ω, um erro de {error:+.1f} %</translation>
  </message>
  <message>
   <source>The 61.8 % rule</source>
   <translation>A regra dos 61,8 %</translation>
  </message>
  <message>
   <source>Shortest lead for that rule to be within {error:g} %</source>
   <translation>Menor cabo para que essa regra erre até {error:g} %</translation>
  </message>
  <message>
   <source>Over 50 km</source>
   <translation>Mais de 50 km</translation>
  </message>
  <message>
   <source>The curve is solved with the grid in the field of the current probe, in level layers of soil. The metal is taken to be at one potential, and the leads to have no coupling.</source>
   <translation>A curva é resolvida com a malha no campo do eletrodo de corrente, em camadas horizontais de solo. O metal é tomado como equipotencial, e os cabos como sem acoplamento.</translation>
  </message>
  <message>
   <source>Fall of potential</source>
   <translation>Queda de potencial</translation>
  </message>
  <message>
   <source>Field sheet</source>
   <translation>Planilha de campo</translation>
  </message>
  <message>
   <source>Electrical centre</source>
   <translation>Centro elétrico</translation>
  </message>
  <message>
   <source>Start of the traverse, at a chainage of 0</source>
   <translation>Início do caminhamento, na distância 0</translation>
  </message>
  <message>
   <source>End of the traverse</source>
   <translation>Fim do caminhamento</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Ponto</translation>
  </message>
  <message>
   <source>Expected (Ω)</source>
   <translation>Esperado (Ω)</translation>
  </message>
  <message>
   <source>Remarks</source>
   <translation>Observações</translation>
  </message>
  <message>
   <source>Date and crew</source>
   <translation>Data e equipe</translation>
  </message>
  <message>
   <source>Meter and its frequency</source>
   <translation>Terrômetro e sua frequência</translation>
  </message>
  <message>
   <source>Season and recent rain</source>
   <translation>Estação e chuva recente</translation>
  </message>
  <message>
   <source>What stayed bonded</source>
   <translation>O que ficou interligado</translation>
  </message>
  <message>
   <source>Disconnect earth wires, screens and neutrals where that is safe, or clamp each and subtract its current. Chainage is from the start of the traverse, and not from the fence. The traverse leaves the grid at a chainage of {edge:.1f} m.</source>
   <translation>Desconecte cabos para-raios, blindagens e neutros onde isso for seguro, ou meça cada um com alicate e subtraia a sua corrente. A distância conta do início do caminhamento, e não da cerca. O caminhamento sai da malha a {edge:.1f} m.</translation>
  </message>
  <message>
   <source>Places to set out</source>
   <translation>Pontos a locar</translation>
  </message>
  <message>
   <source>Readings to take</source>
   <translation>Leituras a fazer</translation>
  </message>
  <message>
   <source>To fill in on the day</source>
   <translation>A preencher no dia</translation>
  </message>
  <message>
   <source>The probe, the traverse and its stations</source>
   <translation>O eletrodo de corrente, o caminhamento e seus pontos</translation>
  </message>
  <message>
   <source>Resistance by the test</source>
   <translation>Resistência pelo ensaio</translation>
  </message>
  <message>
   <source>{ohms} Ω, touch {volts} V, and {unsafe} of {count} soils failed</source>
   <translation>{ohms} Ω, toque de {volts} V, e reprovação em {unsafe} de {count} solos</translation>
  </message>
  <message>
   <source>Before the test</source>
   <translation>Antes do ensaio</translation>
  </message>
  <message>
   <source>Worst measured voltage</source>
   <translation>Pior tensão medida</translation>
  </message>
  <message>
   <source>The grid was tested as built. The figures of the best fit, and its maps, do not change with a test. Its readings are set against the soil in this state: {season}.</source>
   <translation>A malha foi ensaiada como construída. Os valores do melhor ajuste, e os seus mapas, não mudam com um ensaio. Suas leituras são comparadas com o solo neste estado: {season}.</translation>
  </message>
  <message>
   <source>The readings imply {figures}.</source>
   <translation>As leituras indicam {figures}.</translation>
  </message>
  <message>
   <source>The site test</source>
   <translation>O ensaio de campo</translation>
  </message>
  <message>
   <source>Grid resistance (Ω)</source>
   <translation>Resistência da malha (Ω)</translation>
  </message>
  <message>
   <source>Touch (% of its limit)</source>
   <translation>Toque (% do limite)</translation>
  </message>
  <message>
   <source>Risk in a year</source>
   <translation>Risco anual</translation>
  </message>
  <message>
   <source>Soils in which the site fails</source>
   <translation>Solos em que o local é reprovado</translation>
  </message>
  <message>
   <source>{unsafe} of {count}</source>
   <translation>{unsafe} de {count}</translation>
  </message>
  <message>
   <source>The survey's soils were weighed by how well each foretells the readings, with an allowance for the meter and for the model. They then count as {count:.0f} independent soils. The verdict uses the range after the test.</source>
   <translation>Os solos da sondagem foram ponderados conforme cada um prevê as leituras, com uma folga para o terrômetro e para o modelo. Eles valem então por {count:.0f} solos independentes. O parecer usa a faixa depois do ensaio.</translation>
  </message>
  <message>
   <source>Survey alone</source>
   <translation>Só a sondagem</translation>
  </message>
  <message>
   <source>Survey and test</source>
   <translation>Sondagem e ensaio</translation>
  </message>
  <message>
   <source>Nine in ten of the soils, before and after the test</source>
   <translation>Nove em cada dez solos, antes e depois do ensaio</translation>
  </message>
  <message>
   <source>Touch, open</source>
   <translation>Toque, aberto</translation>
  </message>
  <message>
   <source>Touch, loaded</source>
   <translation>Toque, com carga</translation>
  </message>
  <message>
   <source>Step, open</source>
   <translation>Passo, aberto</translation>
  </message>
  <message>
   <source>Step, loaded</source>
   <translation>Passo, com carga</translation>
  </message>
  <message>
   <source>Place</source>
   <translation>Local</translation>
  </message>
  <message>
   <source>Taken as</source>
   <translation>Tomada como</translation>
  </message>
  <message>
   <source>Measured</source>
   <translation>Medida</translation>
  </message>
  <message>
   <source>Fault</source>
   <translation>Falta</translation>
  </message>
  <message>
   <source>Scaled (V)</source>
   <translation>Extrapolada (V)</translation>
  </message>
  <message>
   <source>Each measured voltage is scaled by the fault's current into the soil, over the test's. An open reading is held to the limit of its place. A loaded one was read across 1 kΩ, and is held to the body's own limit.</source>
   <translation>Cada tensão medida é multiplicada pela corrente da falta para o solo, dividida pela do ensaio. Uma leitura em circuito aberto é comparada com o limite do seu local. Uma leitura com carga foi feita sobre 1 kΩ, e é comparada com o limite do próprio corpo.</translation>
  </message>
  <message>
   <source>Model (V)</source>
   <translation>Modelo (V)</translation>
  </message>
  <message>
   <source>Limit (V)</source>
   <translation>Limite (V)</translation>
  </message>
  <message>
   <source>Measured voltages, each in its fault of least margin</source>
   <translation>Tensões medidas, cada uma na sua falta de menor margem</translation>
  </message>
  <message>
   <source>Tolerable up to</source>
   <translation>Tolerável até</translation>
  </message>
  <message>
   <source>Short of intolerable up to</source>
   <translation>Abaixo do intolerável até</translation>
  </message>
  <message>
   <source>Firm</source>
   <translation>Firme</translation>
  </message>
  <message>
   <source>This case</source>
   <translation>Este caso</translation>
  </message>
  <message>
   <source>Clearing time (s)</source>
   <translation>Tempo de eliminação (s)</translation>
  </message>
  <message>
   <source>Design</source>
   <translation>Projeto</translation>
  </message>
  <message>
   <source>Target</source>
   <translation>Meta</translation>
  </message>
  <message>
   <source>New metal</source>
   <translation>Metal novo</translation>
  </message>
  <message>
   <source>{length:.0f} m of conductor; rods: {rods}</source>
   <translation>{length:.0f} m de condutor; hastes: {rods}</translation>
  </message>
  <message>
   <source>Thinnest conductor</source>
   <translation>Condutor mais fino</translation>
  </message>
  <message>
   <source>{section:.3g} mm², where heat needs {least:.3g} mm²</source>
   <translation>{section:.3g} mm², e o aquecimento exige {least:.3g} mm²</translation>
  </message>
  <message>
   <source>Greatest spacing allowed</source>
   <translation>Espaçamento máximo permitido</translation>
  </message>
  <message>
   <source>Greatest risk of death</source>
   <translation>Maior risco de fatalidade</translation>
  </message>
  <message>
   <source>Risk band</source>
   <translation>Faixa de risco</translation>
  </message>
  <message>
   <source>Soils that miss the target</source>
   <translation>Solos em que a meta não é atendida</translation>
  </message>
  <message>
   <source>Options</source>
   <translation>Opções</translation>
  </message>
  <message>
   <source>None passes</source>
   <translation>Nenhuma é aprovada</translation>
  </message>
  <message>
   <source>Option with the least metal</source>
   <translation>Opção com menos metal</translation>
  </message>
  <message>
   <source>Cheapest priced option</source>
   <translation>Opção mais barata com preço</translation>
  </message>
  <message>
   <source>The proposed layout meets the target, for the fault, the soil and the surfacing that this report describes.</source>
   <translation>O arranjo proposto atende à meta, para a falta, o solo e o revestimento descritos neste relatório.</translation>
  </message>
  <message>
   <source>The proposed layout cannot be said to meet the target until the findings that block a pass are resolved.</source>
   <translation>Não se pode afirmar que o arranjo proposto atende à meta até que sejam resolvidas as constatações que impedem a aprovação.</translation>
  </message>
  <message>
   <source>No layout was found that meets the target. The nearest is shown, and must not be built as it is.</source>
   <translation>Não foi encontrado um arranjo que atenda à meta. O mais próximo é apresentado, e não deve ser construído como está.</translation>
  </message>
  <message>
   <source>No layout was found that meets the target over the soil's range. The one shown meets it in the best fit, and must not be built on this survey alone. {advice}</source>
   <translation>Nenhum arranjo encontrado atende à meta em toda a faixa de solos. O que é mostrado a atende no melhor ajuste, e não deve ser construído só com base nesta sondagem. {advice}</translation>
  </message>
  <message>
   <source>The target is met, but the limits of the standard are NOT.</source>
   <translation>A meta é atendida, mas os limites da norma NÃO são.</translation>
  </message>
  <message>
   <source>Voltages and risk with the design</source>
   <translation>Tensões e risco com o projeto</translation>
  </message>
  <message>
   <source>The limits in this section are those of {standard}, and not your own target.</source>
   <translation>Os limites desta seção são os da {standard}, e não os da sua própria meta.</translation>
  </message>
  <message>
   <source>Touch up to {volts:g} V</source>
   <translation>Toque até {volts:g} V</translation>
  </message>
  <message>
   <source>Step up to {volts:g} V</source>
   <translation>Passo até {volts:g} V</translation>
  </message>
  <message>
   <source>Risk up to {risk:g} a year</source>
   <translation>Risco até {risk:g} por ano</translation>
  </message>
  <message>
   <source>Yes</source>
   <translation>Sim</translation>
  </message>
  <message>
   <source>No</source>
   <translation>Não</translation>
  </message>
  <message>
   <source>Measures</source>
   <translation>Medidas</translation>
  </message>
  <message>
   <source>New metal (m)</source>
   <translation>Metal novo (m)</translation>
  </message>
  <message>
   <source>Missed in</source>
   <translation>Não atende em</translation>
  </message>
  <message>
   <source>Total cost</source>
   <translation>Custo total</translation>
  </message>
  <message>
   <source>Cost per life saved</source>
   <translation>Custo por vida salva</translation>
  </message>
  <message>
   <source>Worth it</source>
   <translation>Compensa</translation>
  </message>
  <message>
   <source>The risk of each option, numbered as in the table. A risk below the chart lies on its floor.</source>
   <translation>O risco de cada opção, numerada como na tabela. Um risco abaixo do gráfico aparece na sua base.</translation>
  </message>
  <message>
   <source>The options, from the best</source>
   <translation>As opções, a partir da melhor</translation>
  </message>
  <message>
   <source>The star marks the option that is in the layers and on the maps. The conductor of each option is designed for that option's other measures.</source>
   <translation>O asterisco marca a opção que está nas camadas e nos mapas. O condutor de cada opção é projetado para as demais medidas dessa opção.</translation>
  </message>
  <message>
   <source>Every option needs the same confidence to pass. 'Missed in' counts the survey's soils in which it misses the target. One with a dash was not tried in them, and does not pass. The risks are those of the best fit.</source>
   <translation>Todas as opções precisam da mesma confiança para serem aprovadas. 'Não atende em' conta os solos da sondagem em que a opção não atende à meta. Uma opção com um traço não foi testada neles, e não é aprovada. Os riscos são os do melhor ajuste.</translation>
  </message>
  <message>
   <source>{cover}, to {beyond:g} m outside the outline: {volume:.0f} m³</source>
   <translation>{cover}, até {beyond:g} m fora do contorno: {volume:.0f} m³</translation>
  </message>
  <message>
   <source>A coincidence reduction factor of {crf:g}</source>
   <translation>Um fator de redução da coincidência de {crf:g}</translation>
  </message>
  <message>
   <source>What each measure is</source>
   <translation>Em que consiste cada medida</translation>
  </message>
  <message>
   <source>Faster clearing allows thinner conductor. All sizes were given the same price.</source>
   <translation>A eliminação mais rápida permite um condutor mais fino. Todas as seções receberam o mesmo preço.</translation>
  </message>
  <message>
   <source>The cost per statistical life saved is the cost beyond that of '{before}', over the fall in the worst risk, times the people exposed ({people:g}), during {years:g} years, discounted at {rate:g} %. Nobody makes every contact at the worst place, so it errs in favour of spending. Cost never excuses an intolerable risk.</source>
   <translation>O custo por vida estatística salva é o custo que excede o de '{before}', dividido pela queda do pior risco, vezes as pessoas expostas ({people:g}), durante {years:g} anos, com desconto de {rate:g} %. Ninguém faz todos os contatos no pior ponto, por isso o cálculo pende a favor do gasto. O custo nunca justifica um risco intolerável.</translation>
  </message>
  <message>
   <source>Item</source>
   <translation>Item</translation>
  </message>
  <message>
   <source>Quantity</source>
   <translation>Quantidade</translation>
  </message>
  <message>
   <source>Cost</source>
   <translation>Custo</translation>
  </message>
  <message>
   <source>The design.</source>
   <translation>O projeto.</translation>
  </message>
  <message>
   <source>The design. It is undecided: see the findings.</source>
   <translation>O projeto. Ele está indefinido: veja as constatações.</translation>
  </message>
  <message>
   <source>The nearest layout. It does NOT pass.</source>
   <translation>O arranjo mais próximo. Ele NÃO atende.</translation>
  </message>
  <message>
   <source>Layout and materials</source>
   <translation>Arranjo e materiais</translation>
  </message>
  <message>
   <source>Bill of materials</source>
   <translation>Lista de materiais</translation>
  </message>
  <message>
   <source>No new metal is proposed.</source>
   <translation>Não se propõe metal novo.</translation>
  </message>
  <message>
   <source>The search is not exhaustive, so a lighter layout may exist. Every option was solved by the ordinary solver. To meet the target, this layout's voltages had to stay within it after adding {margin:.1f} V for the solver's estimated error and {percent:g} % for the map's scale. Beyond that, it has in hand only what the findings say.</source>
   <translation>A busca não é exaustiva, e pode existir um arranjo mais leve. Cada opção foi resolvida pelo cálculo normal. Para atender à meta, as tensões deste arranjo tiveram de ficar dentro dela após somar {margin:.1f} V pelo erro estimado do cálculo e {percent:g} % pela escala do mapa. Além disso, ele só tem a folga que as constatações indicam.</translation>
  </message>
  <message>
   <source>With the new metal</source>
   <translation>Com o metal novo</translation>
  </message>
  <message>
   <source>Current into the soil (A)</source>
   <translation>Corrente injetada no solo (A)</translation>
  </message>
  <message>
   <source>Ground potential rise (V)</source>
   <translation>Elevação de potencial, GPR (V)</translation>
  </message>
  <message>
   <source>Greatest touch voltage (V)</source>
   <translation>Maior tensão de toque (V)</translation>
  </message>
  <message>
   <source>Greatest step voltage (V)</source>
   <translation>Maior tensão de passo (V)</translation>
  </message>
  <message>
   <source>The figures before and after</source>
   <translation>Os valores antes e depois</translation>
  </message>
  <message>
   <source>The risk and the last two rows are for the whole year. The other rows are for the soil as surveyed.</source>
   <translation>O risco e as duas últimas linhas valem para o ano inteiro. As outras linhas valem para o solo como foi medido.</translation>
  </message>
  <message>
   <source>Before and after</source>
   <translation>Antes e depois</translation>
  </message>
  <message>
   <source>Meets the target</source>
   <translation>Atende à meta</translation>
  </message>
  <message>
   <source>Does NOT meet the target</source>
   <translation>NÃO atende à meta</translation>
  </message>
  <message>
   <source>Keep out</source>
   <translation>Área a evitar</translation>
  </message>
  <message>
   <source>Existing</source>
   <translation>Existente</translation>
  </message>
  <message>
   <source>New</source>
   <translation>Novo</translation>
  </message>
  <message>
   <source>Existing rod</source>
   <translation>Haste existente</translation>
  </message>
  <message>
   <source>New rod</source>
   <translation>Haste nova</translation>
  </message>
  <message>
   <source>Fault current</source>
   <translation>Corrente de falta</translation>
  </message>
  <message>
   <source>Worst fault</source>
   <translation>Pior falta</translation>
  </message>
  <message>
   <source>Fault on tower {tower}</source>
   <translation>Falta na torre {tower}</translation>
  </message>
  <message>
   <source>Split factor</source>
   <translation>Fator de divisão</translation>
  </message>
  <message>
   <source>Decrement factor</source>
   <translation>Fator de decremento</translation>
  </message>
  <message>
   <source>Growth factor</source>
   <translation>Fator de crescimento</translation>
  </message>
  <message>
   <source>From the fault current to the current into the soil</source>
   <translation>Da corrente de falta à corrente injetada no solo</translation>
  </message>
  <message>
   <source>Earth wire</source>
   <translation>Cabo para-raios</translation>
  </message>
  <message>
   <source>Impedance (Ω)</source>
   <translation>Impedância (Ω)</translation>
  </message>
  <message>
   <source>Current (A)</source>
   <translation>Corrente (A)</translation>
  </message>
  <message>
   <source>The current in each earth wire</source>
   <translation>A corrente em cada cabo para-raios</translation>
  </message>
  <message>
   <source>Feed (A)</source>
   <translation>Contribuição (A)</translation>
  </message>
  <message>
   <source>Reduction factor</source>
   <translation>Fator de redução</translation>
  </message>
  <message>
   <source>The current in each line's first span. {fault}.</source>
   <translation>A corrente no primeiro vão de cada linha. {fault}.</translation>
  </message>
  <message>
   <source>All in parallel</source>
   <translation>Todos em paralelo</translation>
  </message>
  <message>
   <source>The current into the soil is the fault current times the three factors. The split factor comes from the network of the lines, their towers and the grid of {resistance:.4g} Ω, with the current that each feed induces in its earth wires. It is that of the worst fault that was tried.</source>
   <translation>A corrente injetada no solo é a corrente de falta vezes os três fatores. O fator de divisão vem da rede formada pelas linhas, suas torres e a malha de {resistance:.4g} Ω, com a corrente que cada contribuição induz nos seus cabos para-raios. É o da pior falta testada.</translation>
  </message>
  <message>
   <source>The current into the soil is the fault current times the three factors. The split factor is the remote share times |Z / (Z + R)|, for the earth wires' impedance Z and the grid's resistance R of {resistance:.4g} Ω. No line has a feed, so no induction was credited.</source>
   <translation>A corrente injetada no solo é a corrente de falta vezes os três fatores. O fator de divisão é a parcela remota vezes |Z / (Z + R)|, para a impedância Z dos cabos para-raios e a resistência R da malha, de {resistance:.4g} Ω. Nenhuma linha tem contribuição informada, por isso a indução não foi considerada.</translation>
  </message>
  <message>
   <source>Fault in the station</source>
   <translation>Falta na subestação</translation>
  </message>
  <message>
   <source>Highest tower potential (V)</source>
   <translation>Maior potencial de torre (V)</translation>
  </message>
  <message>
   <source>The worst fault on each line</source>
   <translation>A pior falta em cada linha</translation>
  </message>
  <message>
   <source>Along line '{name}'. The last point is its far end.</source>
   <translation>Ao longo da linha '{name}'. O último ponto é a sua extremidade remota.</translation>
  </message>
  <message>
   <source>Along line '{name}', as far as the fault.</source>
   <translation>Ao longo da linha '{name}', até a falta.</translation>
  </message>
  <message>
   <source>The verdict does not cover touch and step voltages at the towers.</source>
   <translation>O parecer não abrange as tensões de toque e de passo nas torres.</translation>
  </message>
  <message>
   <source>Fault on that tower</source>
   <translation>Falta nessa torre</translation>
  </message>
  <message>
   <source>Tower {number}</source>
   <translation>Torre {number}</translation>
  </message>
  <message>
   <source>Grid current (A)</source>
   <translation>Corrente de malha (A)</translation>
  </message>
  <message>
   <source>Distance from the station (km)</source>
   <translation>Distância da subestação (km)</translation>
  </message>
  <message>
   <source>Tower potential (V)</source>
   <translation>Potencial da torre (V)</translation>
  </message>
  <message>
   <source>Of those undecided, not assessed</source>
   <translation>Dos indefinidos, não avaliados</translation>
  </message>
  <message>
   <source>These sites fail, and must be improved: {names}.</source>
   <translation>Estas subestações estão reprovadas, e devem ser melhoradas: {names}.</translation>
  </message>
  <message>
   <source>These sites cannot be declared safe until their findings are resolved: {names}.</source>
   <translation>Estas subestações não podem ser declaradas seguras até que as suas constatações sejam resolvidas: {names}.</translation>
  </message>
  <message>
   <source>These sites pass: {names}.</source>
   <translation>Estas subestações estão aprovadas: {names}.</translation>
  </message>
  <message>
   <source>The greatest risk of death is at {site}, with {risk} a year.</source>
   <translation>O maior risco de fatalidade está em {site}, com {risk} por ano.</translation>
  </message>
  <message>
   <source>Differs by site: see each section</source>
   <translation>Varia com a subestação: veja cada seção</translation>
  </message>
  <message>
   <source>There is such a finding at {names} too.</source>
   <translation>Há uma constatação desse tipo também em {names}.</translation>
  </message>
  <message>
   <source>Not assessed</source>
   <translation>Sem avaliação</translation>
  </message>
  <message>
   <source>Site</source>
   <translation>Subestação</translation>
  </message>
  <message>
   <source>Soils that fail (%)</source>
   <translation>Solos reprovados (%)</translation>
  </message>
  <message>
   <source>Group, times its line</source>
   <translation>Grupo, vezes a sua linha</translation>
  </message>
  <message>
   <source>The sites, from the greatest risk of death</source>
   <translation>As subestações, a partir do maior risco de fatalidade</translation>
  </message>
  <message>
   <source>Sites that were not assessed</source>
   <translation>Subestações que não foram avaliadas</translation>
  </message>
  <message>
   <source>R and GPR are for the soil as surveyed. Touch and its limit are for the worst season.</source>
   <translation>R e GPR valem para o solo como medido. O toque e o seu limite são os da pior estação do ano.</translation>
  </message>
  <message>
   <source>Ranking</source>
   <translation>Classificação</translation>
  </message>
  <message>
   <source>All sites</source>
   <translation>Todas as subestações</translation>
  </message>
  <message>
   <source>Inputs and settings of the sites</source>
   <translation>Dados e configurações das subestações</translation>
  </message>
  <message>
   <source>Readings of the survey</source>
   <translation>Leituras da sondagem</translation>
  </message>
  <message>
   <source>main grid</source>
   <translation>malha principal</translation>
  </message>
  <message>
   <source>Others</source>
   <translation>Outros</translation>
  </message>
  <message>
   <source>Electrode</source>
   <translation>Eletrodo</translation>
  </message>
  <message>
   <source>Diameter (mm)</source>
   <translation>Diâmetro (mm)</translation>
  </message>
  <message>
   <source>Length (m)</source>
   <translation>Comprimento (m)</translation>
  </message>
  <message>
   <source>The buried metal</source>
   <translation>O metal enterrado</translation>
  </message>
  <message>
   <source>Coating of {coating} Ω·m²</source>
   <translation>Revestimento de {coating} Ω·m²</translation>
  </message>
  <message>
   <source>Shell of {diameter:g} mm and {resistivity:g} Ω·m</source>
   <translation>Envoltório de {diameter:g} mm e {resistivity:g} Ω·m</translation>
  </message>
  <message>
   <source>The metal that is not bare</source>
   <translation>O metal que não é nu</translation>
  </message>
  <message>
   <source>Potential of '{name}'</source>
   <translation>Potencial de '{name}'</translation>
  </message>
  <message>
   <source>Electrodes that float</source>
   <translation>Eletrodos flutuantes</translation>
  </message>
  <message>
   <source>Surface potential</source>
   <translation>Potencial na superfície</translation>
  </message>
  <message>
   <source>A long line</source>
   <translation>Uma linha longa</translation>
  </message>
  <message>
   <source>One potential</source>
   <translation>Um só potencial</translation>
  </message>
  <message>
   <source>Solved as</source>
   <translation>Resolvido como</translation>
  </message>
  <message>
   <source>Greatest touch (V)</source>
   <translation>Maior toque (V)</translation>
  </message>
  <message>
   <source>Coated metal that is too long to be at one potential is worked out as a long steel line in the soil's potential. The maps and the assets have that line's voltages.</source>
   <translation>O metal revestido longo demais para estar em um só potencial é calculado como uma linha longa de aço no potencial do solo. Os mapas e os ativos têm as tensões dessa linha.</translation>
  </message>
  <message>
   <source>Touch along the coated metal</source>
   <translation>Toque ao longo do metal revestido</translation>
  </message>
  <message>
   <source>{percent:.2f} % of GPR</source>
   <translation>{percent:.2f} % do GPR</translation>
  </message>
  <message>
   <source>Elements</source>
   <translation>Elementos</translation>
  </message>
  <message>
   <source>Estimated numerical error</source>
   <translation>Erro numérico estimado</translation>
  </message>
  <message>
   <source>Cell size</source>
   <translation>Tamanho da célula</translation>
  </message>
  <message>
   <source>Galerkin boundary elements with the exact Green's function of the layered soil.</source>
   <translation>Elementos de contorno de Galerkin, com a função de Green exata do solo estratificado.</translation>
  </message>
  <message>
   <source>Each electrode is one equipotential: the conductors' own impedance is left out.</source>
   <translation>Cada eletrodo é equipotencial: a impedância própria dos condutores não é considerada.</translation>
  </message>
  <message>
   <source>The main grid has its series impedance, with magnetic coupling between the conductors. GPR is that of the point where the fault current enters.</source>
   <translation>A malha principal tem a sua impedância série, com acoplamento magnético entre os condutores. O GPR é o do ponto em que a corrente de falta entra.</translation>
  </message>
  <message>
   <source>The numerical solution</source>
   <translation>A solução numérica</translation>
  </message>
  <message>
   <source>Numerical method</source>
   <translation>Método numérico</translation>
  </message>
  <message>
   <source>{standard} from {at:.0f} m</source>
   <translation>{standard} a partir de {at:.0f} m</translation>
  </message>
  <message>
   <source>Profile {number}: {name}</source>
   <translation>Perfil {number}: {name}</translation>
  </message>
  <message>
   <source>At each point, touch and step are those of the season in which they come nearest to their limits. The potential is that of the season with the least margin of touch: {name}.</source>
   <translation>Em cada ponto, o toque e o passo são os da estação do ano em que mais se aproximam dos limites. O potencial é o da estação com a menor margem de toque: {name}.</translation>
  </message>
  <message>
   <source>Profiles</source>
   <translation>Perfis</translation>
  </message>
  <message>
   <source>Within the limits</source>
   <translation>Dentro dos limites</translation>
  </message>
  <message>
   <source>No limit is exceeded in this one soil. The others are not shown.</source>
   <translation>Nenhum limite é excedido neste único solo. Os outros não são mostrados.</translation>
  </message>
  <message>
   <source>No limit applies</source>
   <translation>Nenhum limite se aplica</translation>
  </message>
  <message>
   <source>NOT within the limits</source>
   <translation>FORA dos limites</translation>
  </message>
  <message>
   <source>Resistance by IEEE 80</source>
   <translation>Resistência pela IEEE 80</translation>
  </message>
  <message>
   <source>Mesh voltage by IEEE 80</source>
   <translation>Tensão de reticulado pela IEEE 80</translation>
  </message>
  <message>
   <source>Step voltage by IEEE 80</source>
   <translation>Tensão de passo pela IEEE 80</translation>
  </message>
  <message>
   <source>Least cross-section</source>
   <translation>Seção mínima</translation>
  </message>
  <message>
   <source>Solver</source>
   <translation>Cálculo numérico</translation>
  </message>
  <message>
   <source>Closed forms</source>
   <translation>Fórmulas analíticas</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <source>Resistance (Ω)</source>
   <translation>Resistência (Ω)</translation>
  </message>
  <message>
   <source>Results of the closed forms</source>
   <translation>Resultados das fórmulas analíticas</translation>
  </message>
  <message>
   <source>The formulas hold for a regular grid in uniform soil. Their touch voltage is that in the corner mesh, not outside the fence. No verdict rests on them.</source>
   <translation>As fórmulas valem para uma malha regular em solo uniforme. A tensão de toque que elas dão é a do reticulado do canto, não a de fora da cerca. Nenhum parecer se baseia nelas.</translation>
  </message>
  <message>
   <source>What the formulas were given</source>
   <translation>Dados usados nas fórmulas</translation>
  </message>
  <message>
   <source>Apparent resistivity</source>
   <translation>Resistividade aparente</translation>
  </message>
  <message>
   <source>Resistance of a plate of that area</source>
   <translation>Resistência de uma placa com essa área</translation>
  </message>
  <message>
   <source>Area enclosed</source>
   <translation>Área abrangida</translation>
  </message>
  <message>
   <source>Mean spacing</source>
   <translation>Espaçamento médio</translation>
  </message>
  <message>
   <source>Size of the conductors</source>
   <translation>Dimensionamento dos condutores</translation>
  </message>
  <message>
   <source>For {current:.0f} A and {time:g} s from {ambient:g} °C, by IEEE 80's equation 37. The thinnest metal drawn has {section:.3g} mm². Corrosion and strength often ask for more than heat does.</source>
   <translation>Para {current:.0f} A e {time:g} s a partir de {ambient:g} °C, pela equação 37 da IEEE 80. O metal mais fino desenhado tem {section:.3g} mm². A corrosão e a resistência mecânica muitas vezes exigem mais que o aquecimento.</translation>
  </message>
  <message>
   <source>Material</source>
   <translation>Material</translation>
  </message>
  <message>
   <source>Heated to (°C)</source>
   <translation>Aquecido até (°C)</translation>
  </message>
  <message>
   <source>Least section (mm²)</source>
   <translation>Seção mínima (mm²)</translation>
  </message>
  <message>
   <source>The least cross-section in each material</source>
   <translation>A seção mínima em cada material</translation>
  </message>
  <message>
   <source>Least cross-section for strength</source>
   <translation>Seção mínima para a resistência mecânica</translation>
  </message>
  <message>
   <source>One hand</source>
   <translation>Uma mão</translation>
  </message>
  <message>
   <source>The other hand</source>
   <translation>A outra mão</translation>
  </message>
  <message>
   <source>Touch / limit (V)</source>
   <translation>Toque / limite (V)</translation>
  </message>
  <message>
   <source>Standard</source>
   <translation>Norma</translation>
  </message>
  <message>
   <source>These pieces of metal are within {reach} m of each other, so one person can hold both. Neither shoes nor surfacing protect against the voltage between them. It counts in the verdict and in the risk, and the maps mark its place.</source>
   <translation>Estas peças de metal estão a até {reach} m uma da outra, e uma pessoa pode segurar as duas. Nem o calçado nem o revestimento protegem contra a tensão entre elas. Ela conta no parecer e no risco, e os mapas marcam o seu local.</translation>
  </message>
  <message>
   <source>Each pair, in the fault of least margin ({crs})</source>
   <translation>Cada par, na falta de menor margem ({crs})</translation>
  </message>
  <message>
   <source>To {standard}. Each place is judged on its own ground, for every fault. Each voltage is quoted where it comes nearest to its limit. The currents include the decrement and growth factors.</source>
   <translation>Pela {standard}. Cada ponto é julgado no seu próprio piso, para cada falta. Cada tensão é citada onde mais se aproxima do seu limite. As correntes incluem os fatores de decremento e de crescimento.</translation>
  </message>
  <message>
   <source>Each limit is named with the standard of its place and its fault. Where several hold, it is the strictest.</source>
   <translation>Cada limite é indicado com a norma do seu local e da sua falta. Onde valem várias, é a mais rigorosa.</translation>
  </message>
  <message>
   <source>Limits and faults</source>
   <translation>Limites e faltas</translation>
  </message>
  <message>
   <source>Season</source>
   <translation>Estação</translation>
  </message>
  <message>
   <source>Time (s)</source>
   <translation>Tempo (s)</translation>
  </message>
  <message>
   <source>A year</source>
   <translation>Por ano</translation>
  </message>
  <message>
   <source>Step / limit (V)</source>
   <translation>Passo / limite (V)</translation>
  </message>
  <message>
   <source>Hand to hand / limit (V)</source>
   <translation>Mão a mão / limite (V)</translation>
  </message>
  <message>
   <source>Risk at the worst place</source>
   <translation>Risco no pior ponto</translation>
  </message>
  <message>
   <source>Each fault against its own limits</source>
   <translation>Cada falta diante dos seus próprios limites</translation>
  </message>
  <message>
   <source>Each fault in the seasons of its least margins, with its risk over the year</source>
   <translation>Cada falta nas estações do ano de menor margem, com o seu risco ao longo do ano</translation>
  </message>
  <message>
   <source>Any ground</source>
   <translation>Qualquer piso</translation>
  </message>
  <message>
   <source>Path that skips the feet</source>
   <translation>Trajeto que não passa pelos pés</translation>
  </message>
  <message>
   <source>Bare soil</source>
   <translation>Solo nu</translation>
  </message>
  <message>
   <source>The limits of {standard} for a shock of {time:g} s</source>
   <translation>Os limites da {standard} para um choque de {time:g} s</translation>
  </message>
  <message>
   <source>shoes</source>
   <translation>calçado</translation>
  </message>
  <message>
   <source>bare feet</source>
   <translation>pés descalços</translation>
  </message>
  <message>
   <source>Ground</source>
   <translation>Superfície</translation>
  </message>
  <message>
   <source>Formula</source>
   <translation>Fórmula</translation>
  </message>
  <message>
   <source>With its numbers</source>
   <translation>Com os seus valores</translation>
  </message>
  <message>
   <source>I_B is the current that a body may carry for t seconds. ρ_1 is the resistivity of the soil as the feet meet it, and ρ_s and h_s are the resistivity and the thickness of the surfacing, in Ω·m and m. C_s derates a thin surfacing, and is at most 1.</source>
   <translation>I_B é a corrente que o corpo suporta por t segundos. ρ_1 é a resistividade do solo sob os pés, e ρ_s e h_s são a resistividade e a espessura do revestimento, em Ω·m e m. C_s reduz o efeito de um revestimento fino, e é no máximo 1.</translation>
  </message>
  <message>
   <source>U_Tp and I_B are read from the standard's table, and R_F1 is the resistance of the shoes. The standard has no step limit: the one shown is this software's own.</source>
   <translation>U_Tp e I_B são lidos da tabela da norma, e R_F1 é a resistência do calçado. A norma não tem limite de passo: o apresentado é próprio deste software.</translation>
  </message>
  <message>
   <source>The limits of ENA TS 41-24 are read from its row for the next longer time. A surfacing counts as chippings only under shoes, and if it has the column's thickness and at least {least:g} Ω·m. Where the table has a dash, for over {dash:.0f} V, that is the limit.</source>
   <translation>Os limites da ENA TS 41-24 são lidos na sua linha do tempo imediatamente superior. Um revestimento só conta como brita sob calçado, e se tiver a espessura da coluna e pelo menos {least:g} Ω·m. Onde a tabela tem um traço, para mais de {dash:.0f} V, esse é o limite.</translation>
  </message>
  <message>
   <source>Row of the table</source>
   <translation>Linha da tabela</translation>
  </message>
  <message>
   <source>shoes on {depth} mm of chippings</source>
   <translation>calçado sobre {depth} mm de brita</translation>
  </message>
  <message>
   <source>Most exposed person</source>
   <translation>Pessoa mais exposta</translation>
  </message>
  <message>
   <source>Risk to the group</source>
   <translation>Risco para o grupo</translation>
  </message>
  <message>
   <source>{ratio} times the given intolerable line, at {deaths} or more deaths</source>
   <translation>{ratio} vezes a linha intolerável informada, com {deaths} ou mais mortes</translation>
  </message>
  <message>
   <source>{ratio} times our recalled intolerable line, at {deaths} or more deaths</source>
   <translation>{ratio} vezes a nossa linha intolerável citada de memória, com {deaths} ou mais mortes</translation>
  </message>
  <message>
   <source>That is for one person. The risk to the group is {against}.</source>
   <translation>Isso vale para uma pessoa. O risco para o grupo é {against}.</translation>
  </message>
  <message>
   <source>Persons and groups</source>
   <translation>Pessoas e grupos</translation>
  </message>
  <message>
   <source>The risk to each person</source>
   <translation>O risco para cada pessoa</translation>
  </message>
  <message>
   <source>The risk to the {count} most exposed persons</source>
   <translation>O risco para as {count} pessoas mais expostas</translation>
  </message>
  <message>
   <source>A named person's risk is the sum over their areas and assets, each at its worst spot. The verdict follows the most exposed person.</source>
   <translation>O risco de uma pessoa identificada é a soma das suas áreas e ativos, cada um no seu pior ponto. O parecer segue a pessoa mais exposta.</translation>
  </message>
  <message>
   <source>Person</source>
   <translation>Pessoa</translation>
  </message>
  <message>
   <source>Contacts a year</source>
   <translation>Contatos por ano</translation>
  </message>
  <message>
   <source>Where it comes from</source>
   <translation>De onde vem</translation>
  </message>
  <message>
   <source>Not named</source>
   <translation>Sem nome</translation>
  </message>
  <message>
   <source>Deaths, N</source>
   <translation>Mortes, N</translation>
  </message>
  <message>
   <source>F in a year</source>
   <translation>F anual</translation>
  </message>
  <message>
   <source>Tolerable line</source>
   <translation>Linha tolerável</translation>
  </message>
  <message>
   <source>Intolerable line</source>
   <translation>Linha intolerável</translation>
  </message>
  <message>
   <source>F is how often one fault kills N or more people. The areas and assets have {people} people, who make their contacts independently, each at the worst spot. The number of deaths expected in a year is {deaths}. The risk to the group is {against}.</source>
   <translation>F é a frequência com que uma falta mata N ou mais pessoas. As áreas e os ativos têm {people} pessoas, que fazem os seus contatos de forma independente, cada uma no pior ponto. O número esperado de mortes por ano é {deaths}. O risco para o grupo é {against}.</translation>
  </message>
  <message>
   <source>The limit lines are F₁ divided by N to the power of the slope, and are judged from two deaths. {lines}.</source>
   <translation>As linhas de limite são F₁ dividido por N elevado à inclinação, e são avaliadas a partir de duas mortes. {lines}.</translation>
  </message>
  <message>
   <source>The F-N curve against its limit lines.</source>
   <translation>A curva F-N e as suas linhas de limite.</translation>
  </message>
  <message>
   <source>The risk to the group</source>
   <translation>O risco para o grupo</translation>
  </message>
  <message>
   <source>This site</source>
   <translation>Esta subestação</translation>
  </message>
  <message>
   <source>Resistance, touch and step of four grids</source>
   <translation>Resistência, toque e passo de quatro malhas</translation>
  </message>
  <message>
   <source>The range of CDEGS, ETAP and WinIGS in IEEE 80-2013, Annex H. Touch voltages lie at its low end, and the step voltages of three grids lie below it.</source>
   <translation>A faixa de CDEGS, ETAP e WinIGS na IEEE 80-2013, Anexo H. As tensões de toque ficam no seu extremo inferior, e as de passo de três malhas ficam abaixo dela.</translation>
  </message>
  <message>
   <source>Closed forms, and the solver's resistance</source>
   <translation>Fórmulas analíticas, e a resistência do cálculo numérico</translation>
  </message>
  <message>
   <source>The examples of IEEE 80, Annex B. Not counted: the solver's touch voltage is up to 6 % below that of EPRI's program, and one rounded step voltage is 1.2 % off.</source>
   <translation>Os exemplos da IEEE 80, Anexo B. Fora da contagem: a tensão de toque do cálculo numérico fica até 6 % abaixo da do programa do EPRI, e uma tensão de passo arredondada difere em 1,2 %.</translation>
  </message>
  <message>
   <source>Resistance in three layers, and at high contrast</source>
   <translation>Resistência em três camadas, e com alto contraste</translation>
  </message>
  <message>
   <source>The tests of an open project, and not a paper.</source>
   <translation>Os testes de um projeto aberto, e não um artigo.</translation>
  </message>
  <message>
   <source>Fit of the soil</source>
   <translation>Ajuste do solo</translation>
  </message>
  <message>
   <source>Gonos and Stathopulos (2005), and a new fit to the readings of Kindermann's textbook.</source>
   <translation>Gonos e Stathopulos (2005), e um novo ajuste às leituras do livro de Kindermann.</translation>
  </message>
  <message>
   <source>Split and decrement factors</source>
   <translation>Fatores de divisão e de decremento</translation>
  </message>
  <message>
   <source>IEEE 80 and Coutinho (2021). Not counted: one printed current, which adds complex impedances by their magnitudes, is 0.9 % off.</source>
   <translation>IEEE 80 e Coutinho (2021). Fora da contagem: uma corrente publicada, que soma impedâncias complexas pelos módulos, difere em 0,9 %.</translation>
  </message>
  <message>
   <source>Grid current with induction, and for a fault on a tower</source>
   <translation>Corrente de malha com indução, e para uma falta numa torre</translation>
  </message>
  <message>
   <source>Calculations with OpenDSS and two other programs, and not a paper.</source>
   <translation>Cálculos com o OpenDSS e dois outros programas, e não um artigo.</translation>
  </message>
  <message>
   <source>IEEE 80-2013, Table 2. Not counted: for two clad rods this software asks for 8 % and 24 % more than is printed.</source>
   <translation>IEEE 80-2013, Tabela 2. Fora da contagem: para duas hastes revestidas, este software exige 8 % e 24 % a mais que o publicado.</translation>
  </message>
  <message>
   <source>Limits of touch and step</source>
   <translation>Limites de toque e de passo</translation>
  </message>
  <message>
   <source>Coutinho (2021) and IEEE 80, Annex B. For EN 50522 the check shows only that its table was copied correctly. That of ENA TS 41-24 was rebuilt from the body impedances.</source>
   <translation>Coutinho (2021) e IEEE 80, Anexo B. Para a EN 50522, a verificação mostra apenas que a sua tabela foi copiada corretamente. A da ENA TS 41-24 foi reconstruída a partir das impedâncias do corpo.</translation>
  </message>
  <message>
   <source>Fibrillation with bare feet</source>
   <translation>Fibrilação com pés descalços</translation>
  </message>
  <message>
   <source>A calibration, not a validation: the model was fitted to these results of ENA's Argon.</source>
   <translation>Uma calibração, e não uma validação: o modelo foi ajustado a estes resultados do Argon, da ENA.</translation>
  </message>
  <message>
   <source>Fibrillation with safety footwear</source>
   <translation>Fibrilação com calçado de segurança</translation>
  </message>
  <message>
   <source>A calibration too. Not counted: with its default resistance of the feet, this software is up to 5.4 points below Argon. Above 4 kV, where footwear is assumed to flash over, it is far higher.</source>
   <translation>Também uma calibração. Fora da contagem: com a sua resistência padrão dos pés, este software fica até 5,4 pontos abaixo do Argon. Acima de 4 kV, onde se supõe a ruptura do calçado, fica muito acima.</translation>
  </message>
  <message>
   <source>Fibrillation with ordinary footwear</source>
   <translation>Fibrilação com calçado comum</translation>
  </message>
  <message>
   <source>Argon's results in Coutinho (2021), to which nothing was fitted. The mixture of footwear is recalled, and gives less than Argon for touch. Not counted: up to 31 points less, if Argon was given the top layer's resistivity and not the apparent one.</source>
   <translation>Resultados do Argon em Coutinho (2021), aos quais nada foi ajustado. A mistura de calçados foi lembrada de memória, e dá menos que o Argon no toque. Fora da contagem: até 31 pontos a menos, se o Argon recebeu a resistividade da primeira camada e não a aparente.</translation>
  </message>
  <message>
   <source>Risk of death</source>
   <translation>Risco de fatalidade</translation>
  </message>
  <message>
   <source>Coutinho (2021). Only the coincidence is checked independently. Not counted: short faults, for which the model is drawn to give no less than Argon.</source>
   <translation>Coutinho (2021). Só a coincidência é verificada de forma independente. Fora da contagem: as faltas curtas, para as quais o modelo foi traçado para não dar menos que o Argon.</translation>
  </message>
  <message>
   <source>Seasons, and the feet on thin layers</source>
   <translation>Estações do ano, e os pés sobre camadas finas</translation>
  </message>
  <message>
   <source>Independent calculations, and not a paper: an image series, and a disc on layered soil. Not counted: IEEE 80's derating gives 5 % more than the disc on a layer of 0.05 m, and 15 % more on one of 0.02 m. Several thin layers may get less credit than the disc gives.</source>
   <translation>Cálculos independentes, e não um artigo: uma série de imagens, e um disco sobre solo estratificado. Não contados: o fator de redução da IEEE 80 dá 5 % a mais que o disco em uma camada de 0,05 m, e 15 % a mais em uma de 0,02 m. Várias camadas finas podem receber menos crédito do que o disco dá.</translation>
  </message>
  <message>
   <source>Measured resistance of small electrodes</source>
   <translation>Resistência medida de pequenos eletrodos</translation>
  </message>
  <message>
   <source>A bar at three depths, with one resistivity fitted to the readings (A. G. Leal). Not counted: for a wire with three cylinders, this software is about a third too high.</source>
   <translation>Uma barra em três profundidades, com uma resistividade ajustada às leituras (A. G. Leal). Não contado: para um fio com três cilindros, este programa dá cerca de um terço a mais.</translation>
  </message>
  <message>
   <source>How often the soil's range holds the truth</source>
   <translation>Com que frequência a faixa de solos contém o valor verdadeiro</translation>
  </message>
  <message>
   <source>The stated nine in ten, for resistance and touch, on 200 synthetic surveys of known soils with horizontal layers. No real survey was checked.</source>
   <translation>Os nove em cada dez declarados, para resistência e toque, em 200 sondagens sintéticas de solos conhecidos com camadas horizontais. Nenhuma sondagem real foi verificada.</translation>
  </message>
  <message>
   <source>{gap:g} pp</source>
   <translation>{gap:g} pp</translation>
  </message>
  <message>
   <source>{gap:g} %</source>
   <translation>{gap:g} %</translation>
  </message>
  <message>
   <source>What the earthing methods have been checked against</source>
   <translation>Com o que os métodos de aterramento foram verificados</translation>
  </message>
  <message>
   <source>B. R. M. Coutinho, Avaliação de malhas de aterramento de subestações, UFMG, 2021, which follows NBR 15751, NBR 7117, IEEE 80, IEC 60479-1 and ENA EG-0, is the source of the methods. EN 50522 and the examples of IEEE 80 come from public transcriptions.</source>
   <translation>A fonte dos métodos é B. R. M. Coutinho, Avaliação de malhas de aterramento de subestações, UFMG, 2021, que segue a NBR 15751, a NBR 7117, a IEEE 80, a IEC 60479-1 e o ENA EG-0. A EN 50522 e os exemplos da IEEE 80 vêm de transcrições públicas.</translation>
  </message>
  <message>
   <source>Not checked: the standards' own texts were not seen by the authors of this software, and no substation was checked against field measurements. No published figure checks the step limit that is used with EN 50522, or the long-duration limits of NBR 15751. The series impedance of the conductors is checked only against line theory and a dense circuit with the same formula for the coupling.</source>
   <translation>Não verificado: os textos das próprias normas não foram vistos pelos autores deste programa, e nenhuma subestação foi comparada com medições de campo. Nenhum valor publicado verifica o limite de passo usado com a EN 50522, nem os limites de longa duração da NBR 15751. A impedância série dos condutores é verificada apenas contra a teoria de linhas e um circuito denso com a mesma fórmula para o acoplamento.</translation>
  </message>
  <message>
   <source>Subject</source>
   <translation>Assunto</translation>
  </message>
  <message>
   <source>Checked against</source>
   <translation>Comparado com</translation>
  </message>
  <message>
   <source>Within</source>
   <translation>Dentro de</translation>
  </message>
  <message>
   <source>Comparisons with published and independent figures (pp: percentage points)</source>
   <translation>Comparações com valores publicados e independentes (pp: pontos percentuais)</translation>
  </message>
  <message>
   <source>Zones of potential rise</source>
   <translation>Zonas de elevação de potencial</translation>
  </message>
  <message>
   <source>Nothing rises above {level:g} V.</source>
   <translation>Nada passa de {level:g} V.</translation>
  </message>
  <message>
   <source>Telecom circuits that enter these zones may need protection. The zones are for the greatest fault and the worst season, and the verdict does not rest on them. Their reach depends most on the deep soil. Buried metal that is not drawn, such as a water main, can carry the potential further.</source>
   <translation>Os circuitos de telecomunicações que entram nestas zonas podem precisar de proteção. As zonas valem para a maior falta e a pior estação do ano, e o parecer não depende delas. O seu alcance depende sobretudo do solo profundo. Metal enterrado que não foi desenhado, como uma adutora, pode levar o potencial mais longe.</translation>
  </message>
  <message>
   <source>The ground above each potential.</source>
   <translation>O terreno acima de cada potencial.</translation>
  </message>
  <message>
   <source>Zone</source>
   <translation>Zona</translation>
  </message>
  <message>
   <source>Reach from the site (m)</source>
   <translation>Alcance a partir do local (m)</translation>
  </message>
  <message>
   <source>Area (m²)</source>
   <translation>Área (m²)</translation>
  </message>
  <message>
   <source>The size of each zone</source>
   <translation>O tamanho de cada zona</translation>
  </message>
  <message>
   <source>{level:g} V, over the soil's range</source>
   <translation>{level:g} V, na faixa do solo</translation>
  </message>
  <message>
   <source>{level:g} V</source>
   <translation>{level:g} V</translation>
  </message>
  <message>
   <source>None of the places that were given lies in a zone.</source>
   <translation>Nenhum dos lugares informados fica numa zona.</translation>
  </message>
  <message>
   <source>Zone (V)</source>
   <translation>Zona (V)</translation>
  </message>
  <message>
   <source>Over the soil's range (V)</source>
   <translation>Na faixa do solo (V)</translation>
  </message>
  <message>
   <source>Places in the zones: {shown} of {count}</source>
   <translation>Lugares nas zonas: {shown} de {count}</translation>
  </message>
  <message>
   <source>Places</source>
   <translation>Lugares</translation>
  </message>
  <message>
   <source>As surveyed</source>
   <translation>Como medido</translation>
  </message>
  <message>
   <source>{text}, as surveyed</source>
   <translation>{text}, no solo como medido</translation>
  </message>
  <message>
   <source>{text}, in season '{name}'</source>
   <translation>{text}, na estação '{name}'</translation>
  </message>
  <message>
   <source>{volts:.0f} V, against a limit of {limit:.0f} V</source>
   <translation>{volts:.0f} V, para um limite de {limit:.0f} V</translation>
  </message>
  <message>
   <source>{text}, to {standard}</source>
   <translation>{text}, pela {standard}</translation>
  </message>
  <message>
   <source>This section is for the soil as surveyed.</source>
   <translation>Esta seção vale para o solo como medido.</translation>
  </message>
  <message>
   <source>Coincidence</source>
   <translation>Coincidência</translation>
  </message>
  <message>
   <source>Fibrillation</source>
   <translation>Fibrilação</translation>
  </message>
  <message>
   <source>At the worst place, the greatest part of the risk is from a step voltage of {volts} V for {time:g} s.</source>
   <translation>No pior ponto, a maior parte do risco vem de uma tensão de passo de {volts} V por {time:g} s.</translation>
  </message>
  <message>
   <source>At the worst place, the greatest part of the risk is from {volts} V between the hands for {time:g} s.</source>
   <translation>No pior local, a maior parte do risco vem de {volts} V entre as mãos por {time:g} s.</translation>
  </message>
  <message>
   <source>At the worst place, the greatest part of the risk is from a touch voltage of {volts} V for {time:g} s.</source>
   <translation>No pior ponto, a maior parte do risco vem de uma tensão de toque de {volts} V por {time:g} s.</translation>
  </message>
  <message>
   <source>Colours of the risk bands</source>
   <translation>Cores das faixas de risco</translation>
  </message>
  <message>
   <source>Risk at {volts:.4g} V, by contacts a year (across) and their duration</source>
   <translation>Risco com {volts:.4g} V, por contatos por ano (nas colunas) e sua duração</translation>
  </message>
  <message>
   <source>Contact</source>
   <translation>Contato</translation>
  </message>
  <message>
   <source>Risk at {rate:.4g} faults a year, by voltage (across) and clearing time</source>
   <translation>Risco com {rate:.4g} faltas por ano, por tensão (nas colunas) e tempo de eliminação</translation>
  </message>
  <message>
   <source>How far each may go</source>
   <translation>Até onde cada valor pode ir</translation>
  </message>
  <message>
   <source>Design curve</source>
   <translation>Curva de projeto</translation>
  </message>
  <message>
   <source>Risk against exposure</source>
   <translation>Risco em função da exposição</translation>
  </message>
  <message>
   <source>Risk against clearing time and fault rate</source>
   <translation>Risco em função do tempo de eliminação e da taxa de faltas</translation>
  </message>
  <message>
   <source>Risk against grid current</source>
   <translation>Risco em função da corrente de malha</translation>
  </message>
  <message>
   <source>The risk over the three bands. A risk below the chart is drawn at its floor.</source>
   <translation>O risco sobre as três faixas. Um risco abaixo do gráfico aparece na sua base.</translation>
  </message>
  <message>
   <source>The risk at each current</source>
   <translation>O risco com cada corrente</translation>
  </message>
  <message>
   <source>any</source>
   <translation>qualquer valor</translation>
  </message>
  <message>
   <source>A firm voltage stays within its band even if the risk is {percent:g} % higher than computed. Where it lies far below the greatest voltage, the risk is on a plateau, as between the flashovers of footwear. Design to the firm voltage there. This curve does not replace the limits of a standard.</source>
   <translation>Uma tensão firme fica dentro da sua faixa mesmo que o risco seja {percent:g} % maior que o calculado. Onde ela fica muito abaixo da maior tensão, o risco está em um patamar, como entre as disrupções dos calçados. Ali, projete para a tensão firme. Esta curva não substitui os limites de uma norma.</translation>
  </message>
  <message>
   <source>Voltage against clearing time. A line leaves the chart where any voltage will do.</source>
   <translation>Tensão em função do tempo de eliminação. Uma linha sai do gráfico onde qualquer tensão serve.</translation>
  </message>
  <message>
   <source>The greatest voltage at each clearing time, in V</source>
   <translation>A maior tensão para cada tempo de eliminação, em V</translation>
  </message>
  <message>
   <source>The greatest value of each input within a band</source>
   <translation>O maior valor de cada dado dentro de uma faixa</translation>
  </message>
  <message>
   <source>Each is changed alone. Clearing times are tried from 0.01 to 10 s.</source>
   <translation>Cada valor varia isoladamente. São testados tempos de eliminação de 0,01 a 10 s.</translation>
  </message>
  <message>
   <source>Plan of the site, with its dimensions.</source>
   <translation>Planta da subestação, com as suas cotas.</translation>
  </message>
  <message>
   <source>Touch voltage</source>
   <translation>Tensão de toque</translation>
  </message>
  <message>
   <source>Touch voltage against its limit, where metal is in reach.</source>
   <translation>Tensão de toque diante do seu limite, onde há metal ao alcance.</translation>
  </message>
  <message>
   <source>Step voltage</source>
   <translation>Tensão de passo</translation>
  </message>
  <message>
   <source>Step voltage against its limit, over 1 m in the worst direction.</source>
   <translation>Tensão de passo diante do seu limite, em 1 m na pior direção.</translation>
  </message>
  <message>
   <source>Yearly risk of one person who makes all of their contacts at that place.</source>
   <translation>Risco anual de uma pessoa que faz todos os seus contatos naquele ponto.</translation>
  </message>
  <message>
   <source>Where a person is named, the risk of their other places is added.</source>
   <translation>Onde uma pessoa é identificada, soma-se o risco dos seus outros locais.</translation>
  </message>
  <message>
   <source>Chance of exceeding a limit</source>
   <translation>Probabilidade de exceder um limite</translation>
  </message>
  <message>
   <source>The share of the soils in which touch or step is over its limit at each place.</source>
   <translation>A fração dos solos em que o toque ou o passo excede o seu limite em cada ponto.</translation>
  </message>
  <message>
   <source>Potential of the ground against remote earth.</source>
   <translation>Potencial do solo em relação ao terra remoto.</translation>
  </message>
  <message>
   <source>{probability} a year</source>
   <translation>{probability} por ano</translation>
  </message>
  <message>
   <source>The worst places ({crs})</source>
   <translation>Os piores pontos ({crs})</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <source>Corners of the dimensioned figure ({crs})</source>
   <translation>Vértices da figura cotada ({crs})</translation>
  </message>
  <message>
   <source>Corner</source>
   <translation>Vértice</translation>
  </message>
  <message>
   <source>Each place has its own standard: {names}.</source>
   <translation>Cada local tem a sua própria norma: {names}.</translation>
  </message>
  <message>
   <source>Each place is shown in its worst season.</source>
   <translation>Cada ponto é mostrado na sua pior estação do ano.</translation>
  </message>
  <message>
   <source>The soil is the best fit.</source>
   <translation>O solo é o melhor ajuste.</translation>
  </message>
  <message>
   <source>Coated metal runs beyond this map, and the worst place may be along it.</source>
   <translation>Há metal revestido além deste mapa, e o pior local pode estar ao longo dele.</translation>
  </message>
  <message>
   <source>{voltage}: the limit is {limit:.0f} V</source>
   <translation>{voltage}: o limite é {limit:.0f} V</translation>
  </message>
  <message>
   <source>{voltage}, in % of the limit at each place</source>
   <translation>{voltage}, em % do limite de cada ponto</translation>
  </message>
  <message>
   <source>{voltage}, in % of the limit, in the worst season</source>
   <translation>{voltage}, em % do limite, na pior estação do ano</translation>
  </message>
  <message>
   <source>Survey lines</source>
   <translation>Linhas de sondagem</translation>
  </message>
  <message>
   <source>Touch at the least margin</source>
   <translation>Toque na menor margem</translation>
  </message>
  <message>
   <source>Step at the least margin</source>
   <translation>Passo na menor margem</translation>
  </message>
  <message>
   <source>Up to {value} {unit}</source>
   <translation>Até {value} {unit}</translation>
  </message>
  <message>
   <source>{low} to {high} {unit}</source>
   <translation>{low} a {high} {unit}</translation>
  </message>
  <message>
   <source>Over {value} {unit}</source>
   <translation>Acima de {value} {unit}</translation>
  </message>
  <message>
   <source>Misfit (RMS)</source>
   <translation>Desvio (RMS)</translation>
  </message>
  <message>
   <source>Reduced to two layers</source>
   <translation>Reduzido a duas camadas</translation>
  </message>
  <message>
   <source>Used, though over 50 % from the mean</source>
   <translation>Usada, embora a mais de 50 % da média</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Linha</translation>
  </message>
  <message>
   <source>In the fit</source>
   <translation>No ajuste</translation>
  </message>
  <message>
   <source>Every reading of the survey</source>
   <translation>Todas as leituras da sondagem</translation>
  </message>
  <message>
   <source>The readings, the fitted curve and the model.</source>
   <translation>As leituras, a curva ajustada e o modelo.</translation>
  </message>
  <message>
   <source>The band is what the soils of the range would read.</source>
   <translation>A banda é o que os solos da faixa dariam como leitura.</translation>
  </message>
  <message>
   <source>unlimited</source>
   <translation>infinita</translation>
  </message>
  <message>
   <source>Layer</source>
   <translation>Camada</translation>
  </message>
  <message>
   <source>Thickness (m)</source>
   <translation>Espessura (m)</translation>
  </message>
  <message>
   <source>The fitted layers, with their ranges</source>
   <translation>As camadas ajustadas, com as suas faixas</translation>
  </message>
  <message>
   <source>Ranges are one standard deviation, from the misfit. Horizontal layers were fitted to the mean at each spacing, with the exact forward model for probes on the surface.</source>
   <translation>Os intervalos são de um desvio padrão, obtido do desvio do ajuste. Foram ajustadas camadas horizontais à média de cada espaçamento, com o modelo direto exato para eletrodos na superfície.</translation>
  </message>
  <message>
   <source>Readings</source>
   <translation>Leituras</translation>
  </message>
  <message>
   <source>Mean (Ω·m)</source>
   <translation>Média (Ω·m)</translation>
  </message>
  <message>
   <source>Model (Ω·m)</source>
   <translation>Modelo (Ω·m)</translation>
  </message>
  <message>
   <source>Off by (%)</source>
   <translation>Desvio (%)</translation>
  </message>
  <message>
   <source>The model against the mean at each spacing</source>
   <translation>O modelo diante da média em cada espaçamento</translation>
  </message>
  <message>
   <source>{value} (not fixed by the survey)</source>
   <translation>{value} (não determinada pela sondagem)</translation>
  </message>
  <message>
   <source>{value} ({low} to {high})</source>
   <translation>{value} ({low} a {high})</translation>
  </message>
  <message>
   <source>Step (% of its limit)</source>
   <translation>Passo (% do limite)</translation>
  </message>
  <message>
   <source>The best fit lies outside the range. The range also counts the readings that the fit drops, and layers that the survey cannot see.</source>
   <translation>O melhor ajuste fica fora da faixa. A faixa conta também as leituras que o ajuste descarta, e camadas que a sondagem não consegue ver.</translation>
  </message>
  <message>
   <source>Touch and step are those of each soil's worst season.</source>
   <translation>O toque e o passo são os da pior estação do ano de cada solo.</translation>
  </message>
  <message>
   <source>The soil's range</source>
   <translation>A faixa de solos</translation>
  </message>
  <message>
   <source>{count} soils that agree with the readings were each solved, and judged against their own limits. The site fails in {unsafe} of them, with {touch:.0f} % added to touch and {step:.0f} % to step for the error of that calculation. A pass needs a confidence of {confidence:g} %. The mean risk is {risk} a year.</source>
   <translation>{count} solos que concordam com as leituras foram resolvidos um a um, e avaliados contra os seus próprios limites. O local é reprovado em {unsafe} deles, com {touch:.0f} % somados ao toque e {step:.0f} % ao passo pelo erro desse cálculo. A aprovação exige uma confiança de {confidence:g} %. O risco médio é de {risk} por ano.</translation>
  </message>
  <message>
   <source>The best fit beside the other soils</source>
   <translation>O melhor ajuste ao lado dos outros solos</translation>
  </message>
  <message>
   <source>× {factor:g} to {depth:g} m</source>
   <translation>× {factor:g} até {depth:g} m</translation>
  </message>
  <message>
   <source>{rho:g} Ω·m to {depth:g} m</source>
   <translation>{rho:g} Ω·m até {depth:g} m</translation>
  </message>
  <message>
   <source>{count:g} in 12</source>
   <translation>{count:g} em 12</translation>
  </message>
  <message>
   <source>the rest</source>
   <translation>os demais</translation>
  </message>
  <message>
   <source>Soils over a limit (%)</source>
   <translation>Solos acima de um limite (%)</translation>
  </message>
  <message>
   <source>Top of the soil</source>
   <translation>Topo do solo</translation>
  </message>
  <message>
   <source>Months</source>
   <translation>Meses</translation>
  </message>
  <message>
   <source>Bare soil underfoot (Ω·m)</source>
   <translation>Solo nu sob os pés (Ω·m)</translation>
  </message>
  <message>
   <source>The soil in each season</source>
   <translation>O solo em cada estação do ano</translation>
  </message>
  <message>
   <source>Each season against its own limits</source>
   <translation>Cada estação do ano frente aos seus próprios limites</translation>
  </message>
  <message>
   <source>Each season is judged against its own limits, and the worst decides. The risk of death is weighted by their months.</source>
   <translation>Cada estação do ano é avaliada frente aos seus próprios limites, e a pior decide. O risco de fatalidade é ponderado pelos meses de cada uma.</translation>
  </message>
  <message>
   <source>Seasons</source>
   <translation>Estações do ano</translation>
  </message>
  <message>
   <source>The site and its worst places</source>
   <translation>A subestação e os seus piores pontos</translation>
  </message>
  <message>
   <source>Area over the touch limit</source>
   <translation>Área acima do limite de toque</translation>
  </message>
  <message>
   <source>Area over the step limit</source>
   <translation>Área acima do limite de passo</translation>
  </message>
  <message>
   <source>Ground that is over a limit</source>
   <translation>Áreas acima de um limite</translation>
  </message>
  <message>
   <source>Ground that is over a limit in any season</source>
   <translation>Terreno acima de um limite em alguma estação do ano</translation>
  </message>
  <message>
   <source>Touch and step voltages</source>
   <translation>Tensões de toque e de passo</translation>
  </message>
  <message>
   <source>Worst place</source>
   <translation>Pior ponto</translation>
  </message>
  <message>
   <source>All places of {name}</source>
   <translation>Todos os locais de {name}</translation>
  </message>
  <message>
   <source>Risk is coincidence times fibrillation, for the worse of touch and step, summed over the faults (ENA EG-0). The fibrillation model is calibrated to published results of ENA's Argon program. A site can be within a standard's limits and still be above the tolerable risk.</source>
   <translation>O risco é a probabilidade de coincidência vezes a de fibrilação, para o pior entre toque e passo, somado para todas as faltas (ENA EG-0). O modelo de fibrilação é calibrado com resultados publicados do programa Argon, da ENA. Uma subestação pode estar dentro dos limites de uma norma e ainda assim acima do risco tolerável.</translation>
  </message>
  <message>
   <source>The greatest risk, and what it is made of</source>
   <translation>O maior risco, e os seus fatores</translation>
  </message>
  <message>
   <source>Fibrillation and risk are means over the year, with each season for its months.</source>
   <translation>A fibrilação e o risco são médias do ano, com cada estação pesando pelos seus meses.</translation>
  </message>
  <message>
   <source>Month</source>
   <translation>Mês</translation>
  </message>
  <message>
   <source>Faults (%)</source>
   <translation>Faltas (%)</translation>
  </message>
  <message>
   <source>Presence (%)</source>
   <translation>Presença (%)</translation>
  </message>
  <message>
   <source>The risk by month</source>
   <translation>O risco por mês</translation>
  </message>
  <message>
   <source>A place of a named person has the colour of that person's whole risk.</source>
   <translation>Um local de uma pessoa identificada tem a cor do risco total dessa pessoa.</translation>
  </message>
  <message>
   <source>Asset</source>
   <translation>Ativo</translation>
  </message>
  <message>
   <source>Margin (%)</source>
   <translation>Margem (%)</translation>
  </message>
  <message>
   <source>Worst season</source>
   <translation>Pior estação do ano</translation>
  </message>
  <message>
   <source>Touch voltage and risk at each asset</source>
   <translation>Tensão de toque e risco em cada ativo</translation>
  </message>
  <message>
   <source>Touch is against each asset's own electrode, at the worst spot within 1 m of it.</source>
   <translation>O toque é calculado em relação ao eletrodo de cada ativo, no pior ponto a até 1 m dele.</translation>
  </message>
  <message>
   <source>No limit is exceeded as computed, but the figures are in doubt</source>
   <translation>Pelo cálculo nenhum limite é excedido, mas os valores estão em dúvida</translation>
  </message>
  <message>
   <source>{low} to {high}</source>
   <translation>{low} a {high}</translation>
  </message>
  <message>
   <source>{unsafe} of {count}. Each range above holds nine in ten of them.</source>
   <translation>{unsafe} de {count}. Cada faixa acima contém nove em cada dez deles.</translation>
  </message>
  <message>
   <source>{section:.3g} mm², where heat needs {least:.3g} mm² ({material})</source>
   <translation>{section:.3g} mm², e o aquecimento exige {least:.3g} mm² ({material})</translation>
  </message>
  <message>
   <source>Ground potential rise</source>
   <translation>Elevação de potencial (GPR)</translation>
  </message>
  <message>
   <source>Touch over the soil's range</source>
   <translation>Toque na faixa do solo</translation>
  </message>
  <message>
   <source>Step over the soil's range</source>
   <translation>Passo na faixa do solo</translation>
  </message>
  <message>
   <source>{best}. Range: {ends}</source>
   <translation>{best}. Faixa: {ends}</translation>
  </message>
  <message>
   <source>{volts} V, or {shares} % of the limit</source>
   <translation>{volts} V, ou {shares} % do limite</translation>
  </message>
  <message>
   <source>The earthing meets the limits of {standard}, for the faults, the soil and the surfacing that this report describes.</source>
   <translation>O aterramento atende aos limites da {standard}, para as faltas, o solo e o revestimento descritos neste relatório.</translation>
  </message>
  <message>
   <source>The earthing cannot be declared safe until the findings that block a pass are resolved.</source>
   <translation>O aterramento não pode ser declarado seguro até que sejam resolvidas as constatações que impedem a aprovação.</translation>
  </message>
  <message>
   <source>The earthing does not pass, and must be improved: {reasons}.</source>
   <translation>O aterramento está reprovado, e deve ser melhorado: {reasons}.</translation>
  </message>
  <message>
   <source>As computed, touch voltage reaches {touch} % of its limit, and step voltage {step} %.</source>
   <translation>Pelo cálculo, a tensão de toque chega a {touch} % do seu limite, e a de passo a {step} %.</translation>
  </message>
  <message>
   <source>From hand to hand it reaches {share} %.</source>
   <translation>De mão a mão, ela chega a {share} %.</translation>
  </message>
  <message>
   <source>The risk of death is tolerable.</source>
   <translation>O risco de fatalidade é tolerável.</translation>
  </message>
  <message>
   <source>The risk of death is low as computed, but it is in doubt too.</source>
   <translation>O risco de fatalidade é baixo pelo cálculo, mas também está em dúvida.</translation>
  </message>
  <message>
   <source>The risk of death is above the tolerable, and must be made as low as reasonably practicable (ALARP).</source>
   <translation>O risco de fatalidade está acima do tolerável, e deve ser reduzido tanto quanto razoavelmente praticável (ALARP).</translation>
  </message>
  <message>
   <source>The risk of death is intolerable.</source>
   <translation>O risco de fatalidade é intolerável.</translation>
  </message>
  <message>
   <source>The worst season is '{name}'.</source>
   <translation>A pior estação do ano é '{name}'.</translation>
  </message>
  <message>
   <source>No season has less margin than the soil as surveyed.</source>
   <translation>Nenhuma estação do ano tem margem menor que a do solo como medido.</translation>
  </message>
  <message>
   <source>Those figures are for the best fit of the soil. The site fails in {unsafe} of {count} soils that agree with the survey.</source>
   <translation>Esses valores são os do melhor ajuste do solo. O local é reprovado em {unsafe} de {count} solos que concordam com a sondagem.</translation>
  </message>
  <message>
   <source>Earth fault current</source>
   <translation>Corrente de falta à terra</translation>
  </message>
  <message>
   <source>Current into the soil, and time</source>
   <translation>Corrente injetada no solo, e tempo</translation>
  </message>
  <message>
   <source>Surfacing</source>
   <translation>Revestimento</translation>
  </message>
  <message>
   <source>People</source>
   <translation>Pessoas</translation>
  </message>
  <message>
   <source>{current:.0f} A for {time:g} s, yearly rate {rate:.3g}</source>
   <translation>{current:.0f} A por {time:g} s, taxa anual de {rate:.3g}</translation>
  </message>
  <message>
   <source>{cover}, on the areas that are drawn</source>
   <translation>{cover}, nas áreas desenhadas</translation>
  </message>
  <message>
   <source>{cover}, over the whole site</source>
   <translation>{cover}, em toda a subestação</translation>
  </message>
  <message>
   <source>{contacts:g} contacts a year of {duration:g} s, {footwear}</source>
   <translation>{contacts:g} contatos por ano de {duration:g} s, {footwear}</translation>
  </message>
  <message>
   <source>safety footwear</source>
   <translation>calçado de segurança</translation>
  </message>
  <message>
   <source>ordinary footwear (a recalled mixture)</source>
   <translation>calçado comum (mistura lembrada de memória)</translation>
  </message>
  <message>
   <source>gloves of {ohms} Ω up to {volts:g} V</source>
   <translation>luvas de {ohms} Ω até {volts:g} V</translation>
  </message>
  <message>
   <source>on one foot</source>
   <translation>sobre um pé</translation>
  </message>
  <message>
   <source>coincidence × {factor:g}</source>
   <translation>coincidência × {factor:g}</translation>
  </message>
  <message>
   <source>heart factor {heart:g} and body factor {body:g}</source>
   <translation>fator cardíaco {heart:g} e fator de corpo {body:g}</translation>
  </message>
  <message>
   <source>As it stands</source>
   <translation>Como está</translation>
  </message>
  <message>
   <source>With the measures</source>
   <translation>Com as medidas</translation>
  </message>
  <message>
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <source>Per year</source>
   <translation>Por ano</translation>
  </message>
  <message>
   <source>Tolerable: {limit}</source>
   <translation>Tolerável: {limit}</translation>
  </message>
  <message>
   <source>The house, office, hospital and apartments of Annex E, and the practical guide</source>
   <translation>A casa, o escritório, o hospital e os apartamentos do Anexo E, e o guia prático</translation>
  </message>
  <message>
   <source>R2, R3, animals, explosion, losses in the surroundings, lines that share a route, and the rules that need an LPS</source>
   <translation>R2, R3, animais, explosão, perdas nas vizinhanças, linhas que compartilham um trajeto, e as regras que exigem um SPDA</translation>
  </message>
  <message>
   <source>The house, office and hospital of Annex F</source>
   <translation>A casa, o escritório e o hospital do Anexo F</translation>
  </message>
  <message>
   <source>Thunderstorm warning systems (P_TWS), adjacent structures, t_e below a year, shielded lines, explosion, and Annex E</source>
   <translation>Sistemas de alerta de trovoadas (P_TWS), estruturas adjacentes, t_e inferior a um ano, linhas blindadas, explosão, e o Anexo E</translation>
  </message>
  <message>
   <source>Everything that differs from edition 2</source>
   <translation>Tudo o que difere da edição 2</translation>
  </message>
  <message>
   <source>The guide's tower</source>
   <translation>A torre do guia</translation>
  </message>
  <message>
   <source>Several lines</source>
   <translation>Várias linhas</translation>
  </message>
  <message>
   <source>Published cases</source>
   <translation>Casos publicados</translation>
  </message>
  <message>
   <source>No published example checks</source>
   <translation>Nenhum exemplo publicado verifica</translation>
  </message>
  <message>
   <source>What published cases check. The method of this report is shaded.</source>
   <translation>O que os casos publicados verificam. O método deste relatório está sombreado.</translation>
  </message>
  <message>
   <source>The formulas and tables were compiled from two Portuguese guides and from public implementations. The standards' own texts were not seen by the authors of this software.</source>
   <translation>As fórmulas e tabelas foram compiladas de dois guias portugueses e de implementações públicas. Os autores deste software não consultaram os textos das próprias normas.</translation>
  </message>
  <message>
   <source>Every printed figure of those cases is met within 0.3 % or to its last digit, with these exceptions. The practical guide prints totals that are a tenth of what its inputs give, and this software follows the inputs. One component of that guide's warehouse is 7.20×10⁻⁶ here and 7.3×10⁻⁶ there, for no known reason. R1 of solution c for Annex E's hospital is 0.250×10⁻⁵ here and 0.244×10⁻⁵ there, mainly because the printed table leaves a component out. The simplified guide rounds one risk twice.</source>
   <translation>Todos os valores publicados desses casos são reproduzidos dentro de 0,3 % ou até o último dígito, com estas exceções. O guia prático traz totais que são um décimo do que os seus dados dão, e este software segue os dados. Uma componente do armazém desse guia é 7,20×10⁻⁶ aqui e 7,3×10⁻⁶ lá, sem motivo conhecido. O R1 da solução c do hospital do Anexo E é 0,250×10⁻⁵ aqui e 0,244×10⁻⁵ lá, sobretudo porque a tabela publicada omite uma componente. O guia simplificado arredonda um risco duas vezes.</translation>
  </message>
  <message>
   <source>No published case checks the soil's effect on a buried line. A_L is multiplied by √(ρ/400) above 400 Ω·m, as the practical guide describes.</source>
   <translation>Nenhum caso publicado verifica o efeito do solo em uma linha enterrada. A_L é multiplicada por √(ρ/400) acima de 400 Ω·m, como descreve o guia prático.</translation>
  </message>
  <message>
   <source>In 40 cases, every risk component is within 0.1 % of a separate calculator, which was written by a language model. Annex D of the 2024 edition, its table of telecom SPDs and most of its footnotes are not implemented.</source>
   <translation>Em 40 casos, todas as componentes de risco ficam dentro de 0,1 % das de uma calculadora separada, escrita por um modelo de linguagem. O Anexo D da edição de 2024, a sua tabela de DPS de telecomunicações e a maioria das suas notas de rodapé não estão implementados.</translation>
  </message>
  <message>
   <source>What the lightning methods have been checked against</source>
   <translation>Com o que os métodos de descargas atmosféricas foram verificados</translation>
  </message>
  <message>
   <source>{line}, section {section}</source>
   <translation>{line}, trecho {section}</translation>
  </message>
  <message>
   <source>no line</source>
   <translation>sem linha</translation>
  </message>
  <message>
   <source>Symbol</source>
   <translation>Símbolo</translation>
  </message>
  <message>
   <source>Factor</source>
   <translation>Fator</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tabela</translation>
  </message>
  <message>
   <source>{part}: the factors (* a default; † derived from others)</source>
   <translation>{part}: os fatores (* valor padrão; † derivado de outros)</translation>
  </message>
  <message>
   <source>Buildings that fail</source>
   <translation>Edificações reprovadas</translation>
  </message>
  <message>
   <source>No LPS that passes was found for: {names}.</source>
   <translation>Não foi encontrado SPDA aprovado para: {names}.</translation>
  </message>
  <message>
   <source>Buildings that are undecided</source>
   <translation>Edificações indefinidas</translation>
  </message>
  <message>
   <source>No verdict can be given, until their findings are resolved, for: {names}.</source>
   <translation>Não há parecer, até que as suas constatações sejam resolvidas, para: {names}.</translation>
  </message>
  <message>
   <source>Buildings with an error</source>
   <translation>Edificações com erro</translation>
  </message>
  <message>
   <source>There is no result, because of an error in the inputs, for: {names}.</source>
   <translation>Não há resultado, por um erro nos dados, para: {names}.</translation>
  </message>
  <message>
   <source>Designs that pass</source>
   <translation>Projetos aprovados</translation>
  </message>
  <message>
   <source>The LPS meets the rules of its class for: {names}.</source>
   <translation>O SPDA atende às regras de sua classe para: {names}.</translation>
  </message>
  <message>
   <source>Buildings that need no LPS</source>
   <translation>Edificações que não precisam de SPDA</translation>
  </message>
  <message>
   <source>No LPS is needed for: {names}.</source>
   <translation>Não é preciso SPDA para: {names}.</translation>
  </message>
  <message>
   <source>No result</source>
   <translation>Sem resultado</translation>
  </message>
  <message>
   <source>Not needed</source>
   <translation>Não requer</translation>
  </message>
  <message>
   <source>Building</source>
   <translation>Edificação</translation>
  </message>
  <message>
   <source>Class</source>
   <translation>Classe</translation>
  </message>
  <message>
   <source>Down-conductors</source>
   <translation>Descidas</translation>
  </message>
  <message>
   <source>Separation in air (m)</source>
   <translation>Distância de segurança no ar (m)</translation>
  </message>
  <message>
   <source>The buildings</source>
   <translation>As edificações</translation>
  </message>
  <message>
   <source>The output layer has all {count} of them.</source>
   <translation>A camada de saída tem todas as {count}.</translation>
  </message>
  <message>
   <source>Bill of materials of all the buildings</source>
   <translation>Lista de materiais de todas as edificações</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Edificações</translation>
  </message>
  <message>
   <source>N_G (per km² a year)</source>
   <translation>N_G (por km² por ano)</translation>
  </message>
  <message>
   <source>Soil of buried lines (Ω·m)</source>
   <translation>Solo das linhas enterradas (Ω·m)</translation>
  </message>
  <message>
   <source>{risk} with the measures</source>
   <translation>{risk} com as medidas</translation>
  </message>
  <message>
   <source>The yearly risk on which the design rests</source>
   <translation>O risco anual em que o projeto se baseia</translation>
  </message>
  <message>
   <source>Measures to fit beside the LPS</source>
   <translation>Medidas a instalar além do SPDA</translation>
  </message>
  <message>
   <source>Plan of the LPS of '{name}'. {verdict}.</source>
   <translation>Planta do SPDA de '{name}'. {verdict}.</translation>
  </message>
  <message>
   <source>'{name}': LPS of class {lps}</source>
   <translation>'{name}': SPDA de classe {lps}</translation>
  </message>
  <message>
   <source>The working for '{name}'</source>
   <translation>Memória de cálculo de '{name}'</translation>
  </message>
  <message>
   <source>Bill of materials of '{name}'</source>
   <translation>Lista de materiais de '{name}'</translation>
  </message>
  <message>
   <source>Longest side of a cell</source>
   <translation>Maior lado de um módulo</translation>
  </message>
  <message>
   <source>{found:.2f} m, against {limit:g} m</source>
   <translation>{found:.2f} m, para um limite de {limit:g} m</translation>
  </message>
  <message>
   <source>Greatest gap between down-conductors</source>
   <translation>Maior espaçamento entre descidas</translation>
  </message>
  <message>
   <source>Share of the current, k_c</source>
   <translation>Parcela da corrente, k_c</translation>
  </message>
  <message>
   <source>Separation at the roof's edge, in air</source>
   <translation>Distância de segurança na borda da cobertura, no ar</translation>
  </message>
  <message>
   <source>{length:.2f} m, as on the roof, because the roof is stepped</source>
   <translation>{length:.2f} m, como na cobertura, porque ela tem vários níveis</translation>
  </message>
  <message>
   <source>The same through brick or concrete</source>
   <translation>A mesma através de tijolo ou concreto</translation>
  </message>
  <message>
   <source>Separation at the worst place on the roof</source>
   <translation>Distância de segurança no pior ponto da cobertura</translation>
  </message>
  <message>
   <source>k_i·Σ k_c·l = {k_i:g} × {path} = {air} m in air, and {solid} m through brick or concrete</source>
   <translation>k_i·Σ k_c·l = {k_i:g} × {path} = {air} m no ar, e {solid} m através de tijolo ou concreto</translation>
  </message>
  <message>
   <source>Least length of an electrode</source>
   <translation>Comprimento mínimo de um eletrodo</translation>
  </message>
  <message>
   <source>Mean radius of the ring</source>
   <translation>Raio médio do anel</translation>
  </message>
  <message>
   <source>Electrode to add at each down-conductor</source>
   <translation>Eletrodo a acrescentar em cada descida</translation>
  </message>
  <message>
   <source>l₁ − r_e = {flat:.2f} m laid flat, or half of that driven. The rods are {rod:g} m.</source>
   <translation>l₁ − r_e = {flat:.2f} m na horizontal, ou a metade na vertical. As hastes têm {rod:g} m.</translation>
  </message>
  <message>
   <source>None, because r_e reaches l₁.</source>
   <translation>Nenhum, porque r_e alcança l₁.</translation>
  </message>
  <message>
   <source>Resistance at power frequency</source>
   <translation>Resistência à frequência industrial</translation>
  </message>
  <message>
   <source>{k_c:.3f}, from the worst wall at each height</source>
   <translation>{k_c:.3f}, da pior parede em cada altura</translation>
  </message>
  <message>
   <source>{k_c:.3f}, for n = {count}; c = {gap:.2f} m; h = {height:g} m</source>
   <translation>{k_c:.3f}, para n = {count}; c = {gap:.2f} m; h = {height:g} m</translation>
  </message>
  <message>
   <source>Roof</source>
   <translation>Cobertura</translation>
  </message>
  <message>
   <source>Air terminals</source>
   <translation>Captores</translation>
  </message>
  <message>
   <source>Down to a lower roof</source>
   <translation>Descida até uma cobertura mais baixa</translation>
  </message>
  <message>
   <source>The roof is protected by the mesh method of IEC 62305-3 and NBR 5419-3. After the metal was laid out, every cell and every gap between down-conductors was measured afresh. The mesh is not tested by the rolling sphere.</source>
   <translation>A cobertura é protegida pelo método das malhas da IEC 62305-3 e da NBR 5419-3. Depois de traçados os condutores, cada módulo e cada espaçamento entre descidas foi medido de novo. A malha não é testada pela esfera rolante.</translation>
  </message>
  <message>
   <source>With n down-conductors of height h, at most c apart, k_c is (h + c)/(2h + c) for two, (h + c)/(3h + c) for three, and 1/(2n) + 0.1 + 0.2·∛(c/h) for more. It is at least 0.44 for three, and where c or h is outside 3 to 20 m. The bands get no credit.</source>
   <translation>Com n descidas de altura h, afastadas no máximo de c, k_c é (h + c)/(2h + c) para duas, (h + c)/(3h + c) para três, e 1/(2n) + 0,1 + 0,2·∛(c/h) para mais. É pelo menos 0,44 para três, e onde c ou h está fora de 3 a 20 m. Os anéis intermediários não são levados em conta.</translation>
  </message>
  <message>
   <source>The worst place on the roof is found by dividing the current among the drawn conductors by their lengths, with no mutual coupling. It is never taken as better than the roof's edge.</source>
   <translation>O pior ponto da cobertura é encontrado dividindo a corrente entre os condutores desenhados segundo seus comprimentos, sem acoplamento mútuo. Nunca é considerado melhor que a borda da cobertura.</translation>
  </message>
  <message>
   <source>The ring lies 0.5 m deep and 1 m from the walls. The resistivity for l₁ is the greatest of any layer from the ring down to r_e below it, or to the rods' tips. It is raised if other layers make the ring's resistance that of a higher one, and by the uncertainty of a fitted soil. The resistance is solved in the layered soil, and no verdict rests on it. Where seasons are given, both are those of the worst one.</source>
   <translation>O anel fica a 0,5 m de profundidade e a 1 m das paredes. A resistividade para l₁ é a maior de qualquer camada desde o anel até r_e abaixo dele, ou até a ponta das hastes. Ela é aumentada se outras camadas dão ao anel a resistência de uma maior, e pela incerteza de um solo ajustado. A resistência é calculada no solo estratificado, e nenhum parecer depende dela. Quando há estações do ano, ambas são as da pior.</translation>
  </message>
  <message>
   <source>Method and its limits</source>
   <translation>O método e as suas limitações</translation>
  </message>
  <message>
   <source>Plan of the site, with each structure's verdict as it stands.</source>
   <translation>Planta do local, com o parecer de cada estrutura como está.</translation>
  </message>
  <message>
   <source>It shows {shown} of the {count} structures: those at greatest risk within 1 km of the first.</source>
   <translation>Ela mostra {shown} das {count} estruturas: as de maior risco a até 1 km da primeira.</translation>
  </message>
  <message>
   <source>Plan size (m)</source>
   <translation>Dimensões em planta (m)</translation>
  </message>
  <message>
   <source>Height (m)</source>
   <translation>Altura (m)</translation>
  </message>
  <message>
   <source>The structures that are named on the plan ({crs})</source>
   <translation>As estruturas identificadas na planta ({crs})</translation>
  </message>
  <message>
   <source>Site plan</source>
   <translation>Planta do local</translation>
  </message>
  <message>
   <source>Collection area</source>
   <translation>Área de exposição</translation>
  </message>
  <message>
   <source>Costs</source>
   <translation>Custos</translation>
  </message>
  <message>
   <source>Yearly loss, R4·c_t</source>
   <translation>Perda anual, R4·c_t</translation>
  </message>
  <message>
   <source>Nothing passes. The strongest set that was tried is shown below, and is not enough.</source>
   <translation>Nada atende. O conjunto mais forte que foi testado é apresentado abaixo, e não é suficiente.</translation>
  </message>
  <message>
   <source>These sets of measures pass. The first is the one that is compared below.</source>
   <translation>Estes conjuntos de medidas atendem. O primeiro é o que se compara abaixo.</translation>
  </message>
  <message>
   <source>The protection is undecided. These sets of measures pass as computed, but a finding could make them too few.</source>
   <translation>A proteção está indefinida. Estes conjuntos de medidas atendem pelo cálculo, mas uma constatação pode torná-los insuficientes.</translation>
  </message>
  <message>
   <source>The figures below are those of the structure as it stands.</source>
   <translation>Os valores abaixo são os da estrutura como está.</translation>
  </message>
  <message>
   <source>Collection areas, and dangerous events a year</source>
   <translation>Áreas de exposição, e eventos perigosos por ano</translation>
  </message>
  <message>
   <source>Tolerable</source>
   <translation>Tolerável</translation>
  </message>
  <message>
   <source>Type 1, level {level}, with an I_imp of at least {current:g} kA for three phases and neutral</source>
   <translation>Tipo 1, nível {level}, com I_imp de pelo menos {current:g} kA para três fases e neutro</translation>
  </message>
  <message>
   <source>The components of the risk. D is a flash to the structure, and I one to a line. L1 is the loss of people, and L2 that of the structure.</source>
   <translation>As componentes do risco. D é uma descarga na estrutura, e I uma descarga numa linha. L1 é a perda de pessoas, e L2 a da estrutura.</translation>
  </message>
  <message>
   <source>The risks against their limits</source>
   <translation>Os riscos diante dos seus limites</translation>
  </message>
  <message>
   <source>{risk} in {zone}</source>
   <translation>{risk} em {zone}</translation>
  </message>
  <message>
   <source>Not judged</source>
   <translation>Sem avaliação</translation>
  </message>
  <message>
   <source>Risk</source>
   <translation>Risco</translation>
  </message>
  <message>
   <source>The components of the risk. A, B and C come from flashes to the structure, M from flashes near it, U, V and W from flashes to a line, and Z from flashes near one. A and U are shocks, B and V physical damage, and the others failures of internal systems.</source>
   <translation>As componentes do risco. A, B e C vêm de descargas na estrutura; M, de descargas perto dela; U, V e W, de descargas numa linha; e Z, de descargas perto de uma linha. A e U são choques elétricos, B e V danos físicos, e as demais, falhas de sistemas internos.</translation>
  </message>
  <message>
   <source>Components of {risk}</source>
   <translation>Componentes de {risk}</translation>
  </message>
  <message>
   <source>Probabilities and losses</source>
   <translation>Probabilidades e perdas</translation>
  </message>
  <message>
   <source>Dangerous events a year on the lines</source>
   <translation>Eventos perigosos por ano nas linhas</translation>
  </message>
  <message>
   <source>Whole structure</source>
   <translation>Toda a estrutura</translation>
  </message>
  <message>
   <source>Yearly saving, S_M</source>
   <translation>Economia anual, S_M</translation>
  </message>
  <message>
   <source>Sets of measures</source>
   <translation>Conjuntos de medidas</translation>
  </message>
  <message>
   <source>These are the first {shown} of {count} sets. The output 'Protection options' has them all.</source>
   <translation>Estes são os primeiros {shown} de {count} conjuntos. A saída 'Opções de proteção' tem todos.</translation>
  </message>
  <message>
   <source>I_imp is for type 1 SPDs on three phases and neutral, from Table B.2 of the simplified guide of IEP and CTE 81. That guide gives none for a telecom line.</source>
   <translation>I_imp vale para DPS de tipo 1 em três fases e neutro, conforme a Tabela B.2 do guia simplificado do IEP e da CTE 81. Esse guia não dá valor para uma linha de telecomunicações.</translation>
  </message>
  <message>
   <source>Above level I, I_imp is taken as 1.5, 2 and 3 times that of level I, for a P_EB of 0.005, 0.002 and 0.001. These figures are recalled, and no source for them was seen: have the maker confirm them.</source>
   <translation>Acima do nível I, I_imp é tomada como 1,5, 2 e 3 vezes a do nível I, para P_EB de 0,005, 0,002 e 0,001. Esses valores são citados de memória, e nenhuma fonte foi consultada: peça ao fabricante que os confirme.</translation>
  </message>
  <message>
   <source>Least I_imp (kA)</source>
   <translation>I_imp mínima (kA)</translation>
  </message>
  <message>
   <source>The SPDs at the lines' entry</source>
   <translation>Os DPS na entrada das linhas</translation>
  </message>
  <message>
   <source>Yearly loss without the protection, C_L</source>
   <translation>Perda anual sem a proteção, C_L</translation>
  </message>
  <message>
   <source>Yearly loss with it, C_RL</source>
   <translation>Perda anual com a proteção, C_RL</translation>
  </message>
  <message>
   <source>Its yearly cost, C_PM</source>
   <translation>Custo anual da proteção, C_PM</translation>
  </message>
  <message>
   <source>Footprint</source>
   <translation>Projeção em planta</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Altura</translation>
  </message>
  <message>
   <source>Tower or mast</source>
   <translation>Torre ou mastro</translation>
  </message>
  <message>
   <source>Footprint of the whole building</source>
   <translation>Projeção em planta de toda a edificação</translation>
  </message>
  <message>
   <source>Assumed</source>
   <translation>Presumido</translation>
  </message>
  <message>
   <source>Size of the structure</source>
   <translation>Dimensões da estrutura</translation>
  </message>
  <message>
   <source>Passes</source>
   <translation>Atende</translation>
  </message>
  <message>
   <source>Fails</source>
   <translation>Não atende</translation>
  </message>
  <message>
   <source>Needed</source>
   <translation>Requer</translation>
  </message>
  <message>
   <source>IEC 62305-2:2010, edition 2 (NP EN 62305-2, NBR 5419-2:2015)</source>
   <translation>IEC 62305-2:2010, edição 2 (NP EN 62305-2, NBR 5419-2:2015)</translation>
  </message>
  <message>
   <source>Simplified method of IEP and CTE 81 (2026)</source>
   <translation>Método simplificado do IEP e da CTE 81 (2026)</translation>
  </message>
  <message>
   <source>Structures that pass</source>
   <translation>Estruturas que atendem</translation>
  </message>
  <message>
   <source>Structures that fail</source>
   <translation>Estruturas que não atendem</translation>
  </message>
  <message>
   <source>Structures that are undecided</source>
   <translation>Estruturas indefinidas</translation>
  </message>
  <message>
   <source>Structures outside the method's scope</source>
   <translation>Estruturas fora do âmbito do método</translation>
  </message>
  <message>
   <source>Structures with an error</source>
   <translation>Estruturas com erro</translation>
  </message>
  <message>
   <source>The risk is above the tolerable, and protection is needed, for: {names}.</source>
   <translation>O risco está acima do tolerável, e é preciso proteção, em: {names}.</translation>
  </message>
  <message>
   <source>The simplified method does not apply, and the full one is needed, for: {names}.</source>
   <translation>O método simplificado não se aplica, e é preciso o completo, em: {names}.</translation>
  </message>
  <message>
   <source>The risk is tolerable, with no further protection, for: {names}.</source>
   <translation>O risco é tolerável, sem proteção adicional, em: {names}.</translation>
  </message>
  <message>
   <source>The measures that were found are in the table of structures.</source>
   <translation>As medidas encontradas estão na tabela de estruturas.</translation>
  </message>
  <message>
   <source>Flash density N_G (per km² a year)</source>
   <translation>Densidade de descargas N_G (por km² por ano)</translation>
  </message>
  <message>
   <source>Strike-point density N_SG (per km² a year)</source>
   <translation>Densidade de pontos de impacto N_SG (por km² por ano)</translation>
  </message>
  <message>
   <source>Tolerable risk {risk} (a year)</source>
   <translation>Risco tolerável {risk} (por ano)</translation>
  </message>
  <message>
   <source>The structures, from the greatest risk</source>
   <translation>As estruturas, a partir do maior risco</translation>
  </message>
  <message>
   <source>These are the {shown} at greatest risk, of {count}. The output layer has them all.</source>
   <translation>Estas são as {shown} de maior risco, de um total de {count}. A camada de saída tem todas.</translation>
  </message>
  <message>
   <source>A_D is the ground within three times the height of any part of the footprint. The ground is taken as flat.</source>
   <translation>A_D é o terreno a até três vezes a altura de qualquer parte da projeção em planta. O terreno é considerado plano.</translation>
  </message>
  <message>
   <source>R = (N_D·P_D + N_I·P_I)·r_f·L·(1 + t_s/8760), from IEP and CTE 81, Guia de Cálculo do Risco, Método Simplificado, 2026. It covers physical damage, and not the electrical installation. The guide treats one line; several are summed here, which no published example checks.</source>
   <translation>R = (N_D·P_D + N_I·P_I)·r_f·L·(1 + t_s/8760), de IEP e CTE 81, Guia de Cálculo do Risco, Método Simplificado, 2026. Abrange os danos físicos, e não a instalação elétrica. O guia trata de uma só linha; aqui várias são somadas, o que nenhum exemplo publicado verifica.</translation>
  </message>
  <message>
   <source>Each risk is summed over the zones.</source>
   <translation>Cada risco é somado sobre as zonas.</translation>
  </message>
  <message>
   <source>R and F are judged zone by zone.</source>
   <translation>R e F são julgados zona a zona.</translation>
  </message>
  <message>
   <source>No published example checks this edition. It is edition 2, whose table numbers are shown, with the factor r_s and with the frequency F in place of R2. F is judged zone by zone. N_G must be that of the standard's Table F.1, which this software does not hold.</source>
   <translation>Nenhum exemplo publicado verifica esta edição. Ela é a edição 2, cujos números de tabela são apresentados, com o fator r_s e com a frequência F no lugar de R2. F é avaliada zona a zona. N_G deve ser o da Tabela F.1 da norma, que este software não contém.</translation>
  </message>
  <message>
   <source>Each component is events × probability × loss.</source>
   <translation>Cada componente é eventos × probabilidade × perda.</translation>
  </message>
  <message>
   <source>{caption} (continued)</source>
   <translation>{caption} (continuação)</translation>
  </message>
  <message>
   <source>Page {number} of {count}</source>
   <translation>Página {number} de {count}</translation>
  </message>
  <message>
   <source>Revision {revision}</source>
   <translation>Revisão {revision}</translation>
  </message>
  <message>
   <source>Items that pass</source>
   <translation>Itens que atendem</translation>
  </message>
  <message>
   <source>Items that fail</source>
   <translation>Itens que não atendem</translation>
  </message>
  <message>
   <source>Items that are undecided</source>
   <translation>Itens indefinidos</translation>
  </message>
  <message>
   <source>Item of least margin</source>
   <translation>Item de menor margem</translation>
  </message>
  <message>
   <source>Greatest sphere at the item of least margin (m)</source>
   <translation>Maior esfera no item de menor margem (m)</translation>
  </message>
  <message>
   <source>The sphere that must not reach that item (m)</source>
   <translation>A esfera que não pode atingir esse item (m)</translation>
  </message>
  <message>
   <source>Flashovers a year</source>
   <translation>Descargas disruptivas por ano</translation>
  </message>
  <message>
   <source>The sphere that must be kept out reaches {reached} of the {count} items.</source>
   <translation>A esfera que deve ser barrada atinge {reached} dos {count} itens.</translation>
  </message>
  <message>
   <source>The verdict is on direct strokes alone. It does not cover electrical clearances, back flashover, or the earthing of the masts.</source>
   <translation>O parecer trata só de descargas diretas. Não abrange distâncias elétricas, descarga disruptiva de retorno nem o aterramento dos mastros.</translation>
  </message>
  <message>
   <source>The cover at {height:g} m. Each item has its verdict at its own height.</source>
   <translation>A zona protegida a {height:g} m. Cada item tem o parecer da sua própria altura.</translation>
  </message>
  <message>
   <source>Section '{name}', from its name on the plan. Only what lies on the line is drawn.</source>
   <translation>Corte '{name}', a partir do seu nome na planta. Só é desenhado o que está sobre a linha.</translation>
  </message>
  <message>
   <source>The stroke that comes nearest</source>
   <translation>A descarga que chega mais perto</translation>
  </message>
  <message>
   <source>Where a stroke gets in</source>
   <translation>Por onde uma descarga entra</translation>
  </message>
  <message>
   <source>The sphere at the worst point of '{name}', which is the origin of the axes.</source>
   <translation>A esfera no pior ponto de '{name}', que é a origem dos eixos.</translation>
  </message>
  <message>
   <source>Results for each item</source>
   <translation>Resultados de cada item</translation>
  </message>
  <message>
   <source>Plan</source>
   <translation>Planta</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>Cortes</translation>
  </message>
  <message>
   <source>Masts and wires</source>
   <translation>Mastros e cabos</translation>
  </message>
  <message>
   <source>Limit (m)</source>
   <translation>Limite (m)</translation>
  </message>
  <message>
   <source>Top (m)</source>
   <translation>Topo (m)</translation>
  </message>
  <message>
   <source>Walls (m)</source>
   <translation>Paredes (m)</translation>
  </message>
  <message>
   <source>Stroke (kA)</source>
   <translation>Descarga (kA)</translation>
  </message>
  <message>
   <source>The greatest sphere and stroke that reach each item, from the least margin. Walls are given where a greater sphere reaches them.</source>
   <translation>A maior esfera e a maior descarga que atingem cada item, a partir da menor margem. As paredes são indicadas quando uma esfera maior as atinge.</translation>
  </message>
  <message>
   <source>The stroke that each insulation survives, by IEEE 998</source>
   <translation>A descarga que cada isolação suporta, pela IEEE 998</translation>
  </message>
  <message>
   <source>Azimuth (°)</source>
   <translation>Azimute (°)</translation>
  </message>
  <message>
   <source>Where strokes get in</source>
   <translation>Por onde as descargas entram</translation>
  </message>
  <message>
   <source>Mast</source>
   <translation>Mastro</translation>
  </message>
  <message>
   <source>Proposed</source>
   <translation>Proposto</translation>
  </message>
  <message>
   <source>Yes, to be built</source>
   <translation>Sim, a construir</translation>
  </message>
  <message>
   <source>Span (m)</source>
   <translation>Vão (m)</translation>
  </message>
  <message>
   <source>Start (m)</source>
   <translation>Início (m)</translation>
  </message>
  <message>
   <source>End (m)</source>
   <translation>Fim (m)</translation>
  </message>
  <message>
   <source>Sag (m)</source>
   <translation>Flecha (m)</translation>
  </message>
  <message>
   <source>Masts: {masts}. Spans of wire: {spans}.</source>
   <translation>Mastros: {masts}. Vãos de cabo: {spans}.</translation>
  </message>
  <message>
   <source>Each span, by its first end, with its heights</source>
   <translation>Cada vão, pela sua primeira ponta, com suas alturas</translation>
  </message>
  <message>
   <source>An item is shielded if no sphere of its limit can touch it while it stays clear of the ground, the masts, the wires and any building that is an air terminal. The greatest such sphere is found in three dimensions, over the whole item, and is rounded up. Equipment shields nothing. The plans and sections come from the same test, and their edges lie a little inside the true ones.</source>
   <translation>Um item está blindado se nenhuma esfera do seu limite consegue tocá-lo sem invadir o solo, os mastros, os cabos e as edificações que sejam captores. A maior dessas esferas é buscada em três dimensões, em todo o item, e é arredondada para cima. Equipamentos não blindam nada. As plantas e os cortes vêm da mesma verificação, e suas bordas ficam um pouco para dentro das verdadeiras.</translation>
  </message>
  <message>
   <source>Sphere (m)</source>
   <translation>Esfera (m)</translation>
  </message>
  <message>
   <source>The classes of IEC 62305-3 and NBR 5419-3, where r = 10·I^0.65</source>
   <translation>As classes da IEC 62305-3 e da NBR 5419-3, em que r = 10·I^0,65</translation>
  </message>
  <message>
   <source>By IEEE 998, insulation survives I_s = 2.2·BIL/Z_s, or 2 kA is taken below 115 kV. The limit is then S = 8·k·I_s^0.65. Flashovers are those of vertical leaders with k = 1 and a median current of 24 kA.</source>
   <translation>Pela IEEE 998, a isolação suporta I_s = 2,2·BIL/Z_s, ou adotam-se 2 kA abaixo de 115 kV. O limite é então S = 8·k·I_s^0,65. As descargas disruptivas são as de líderes verticais com k = 1 e corrente mediana de 24 kA.</translation>
  </message>
  <message>
   <source>The standards' own texts were not seen. Where Z_s is not typed, it rests on two recalled formulas with no outside check: R_c·ln(2h/R_c) = BIL/1500, and Z_s = 60·√(ln(2h/R_c)·ln(2h/r)). The geometry meets closed forms for masts and wires within 0.1 %, and agrees with a separate search on random yards.</source>
   <translation>Os textos das normas não foram consultados. Quando Z_s não é digitada, ela depende de duas fórmulas citadas de memória e sem conferência externa: R_c·ln(2h/R_c) = BIL/1500 e Z_s = 60·√(ln(2h/R_c)·ln(2h/r)). A geometria reproduz fórmulas fechadas para mastros e cabos dentro de 0,1 % e concorda com uma busca independente em pátios aleatórios.</translation>
  </message>
  <message>
   <source>Method, and what it has been checked against</source>
   <translation>Método, e com o que ele foi conferido</translation>
  </message>
  <message>
   <source>Air terminal</source>
   <translation>Captor</translation>
  </message>
  <message>
   <source>Proposed masts</source>
   <translation>Mastros propostos</translation>
  </message>
  <message>
   <source>Covered (sphere of {radius:.3g} m)</source>
   <translation>Protegido (esfera de {radius:.3g} m)</translation>
  </message>
  <message>
   <source>Distance along '{name}' (m)</source>
   <translation>Distância ao longo de '{name}' (m)</translation>
  </message>
  <message>
   <source>Sphere of {radius:.3g} m</source>
   <translation>Esfera de {radius:.3g} m</translation>
  </message>
  <message>
   <source>The stroke's last step</source>
   <translation>O último salto da descarga</translation>
  </message>
  <message>
   <source>East (m)</source>
   <translation>Leste (m)</translation>
  </message>
  <message>
   <source>North (m)</source>
   <translation>Norte (m)</translation>
  </message>
  <message>
   <source>Local coordinates in metres, with no CRS</source>
   <translation>Coordenadas locais em metros, sem SRC</translation>
  </message>
  <message>
   <source>Site grid (not placed on the earth)</source>
   <translation>Coordenadas locais (sem georreferenciamento)</translation>
  </message>
  <message>
   <source>Longitude (°)</source>
   <translation>Longitude (°)</translation>
  </message>
  <message>
   <source>Latitude (°)</source>
   <translation>Latitude (°)</translation>
  </message>
  <message>
   <source>Easting ({unit})</source>
   <translation>Leste ({unit})</translation>
  </message>
  <message>
   <source>Northing ({unit})</source>
   <translation>Norte ({unit})</translation>
  </message>
  <message>
   <source>en</source>
   <translation>pt</translation>
  </message>
  <message>
   <source>Logo</source>
   <translation>Logotipo</translation>
  </message>
  <message>
   <source>The limits were not checked. {error}</source>
   <translation>Os limites não foram verificados. {error}</translation>
  </message>
  <message>
   <source>There is nothing to read. Give POTENTIAL, TOUCH or STEP.</source>
   <translation>Não há nada para ler. Forneça POTENTIAL, TOUCH ou STEP.</translation>
  </message>
  <message>
   <source>No soil was given, so the profiles have no limits.</source>
   <translation>O solo não foi informado, por isso os perfis não têm limites.</translation>
  </message>
  <message>
   <source>Give the TOUCH raster or SURFACES, to tell where the surfacing lies.</source>
   <translation>Forneça o raster TOUCH ou SURFACES, para indicar onde fica o revestimento.</translation>
  </message>
  <message>
   <source>Sensitivity of the risk</source>
   <translation>Sensibilidade do risco</translation>
  </message>
  <message>
   <source>this case</source>
   <translation>este caso</translation>
  </message>
  <message>
   <source>{parameter} is {typed:g} A, and every row of '{layer}' has a greater 'current', which was used. With less current the voltages scale up more. Correct or clear it.</source>
   <translation>{parameter} é {typed:g} A, e todas as linhas de '{layer}' têm um 'current' maior, que foi usado. Com menos corrente, as tensões são mais ampliadas. Corrija-o ou apague-o.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has {count} features or parts, and a test has one probe and one traverse. Keep one. Readings off the traverse can be given as points.</source>
   <translation>A camada '{layer}' tem {count} feições ou partes, e um ensaio tem um eletrodo de corrente e um caminhamento. Mantenha uma. Leituras fora do caminhamento podem ser dadas como pontos.</translation>
  </message>
  <message>
   <source>{place} has several points. Give each reading one.</source>
   <translation>{place} tem vários pontos. Dê um a cada leitura.</translation>
  </message>
  <message>
   <source>{place}: 'x' and 'y' do not fit the grid's CRS. Correct them.</source>
   <translation>{place}: 'x' e 'y' não cabem no SRC da malha. Corrija-os.</translation>
  </message>
  <message>
   <source>{place} is drawn in one place, and its 'x' and 'y' give another. The drawn one was used. Correct or clear them.</source>
   <translation>{place} está desenhado em um local, e 'x' e 'y' dão outro. Foi usado o desenhado. Corrija-os ou apague-os.</translation>
  </message>
  <message>
   <source>New metal lies at {depth:g} m, as most of the existing grid does.</source>
   <translation>O metal novo fica a {depth:g} m de profundidade, como a maior parte da malha existente.</translation>
  </message>
  <message>
   <source>ROD_LENGTH was not given, so new rods are {length:g} m long.</source>
   <translation>ROD_LENGTH não foi informado, por isso as hastes novas têm {length:g} m.</translation>
  </message>
  <message>
   <source>Without prices for both conductor and rods, the design has the least metres of metal, and a rod counts as its length.</source>
   <translation>Sem os preços do condutor e das hastes, o projeto é o de menos metros de metal, e cada haste conta pelo seu comprimento.</translation>
  </message>
  <message>
   <source>FASTER_TIME was not given, so faster clearing was taken as half the time, {time:g} s. Check that the protection can do that.</source>
   <translation>FASTER_TIME não foi informado, por isso a eliminação mais rápida foi tomada como metade do tempo, {time:g} s. Verifique se a proteção é capaz disso.</translation>
  </message>
  <message>
   <source>The option of restricted access leaves out what can be reached from outside the outline: {items}. Split an area at the fence if only part of it is public.</source>
   <translation>A opção de acesso restrito deixa de fora o que pode ser alcançado de fora do contorno: {items}. Divida uma área na cerca se só parte dela for pública.</translation>
  </message>
  <message>
   <source>{parameter} took no part, because that measure is no better than what the site has. Clear it, or offer a better one.</source>
   <translation>{parameter} não foi usado, porque essa medida não é melhor do que o que o local já tem. Apague-o, ou ofereça uma melhor.</translation>
  </message>
  <message>
   <source>The outline's CRS is not in true metres, so the DXF has other coordinates than the layers. Its sizes are true.</source>
   <translation>O SRC do contorno não está em metros reais, por isso o DXF tem coordenadas diferentes das camadas. As suas dimensões são reais.</translation>
  </message>
  <message>
   <source>New: the design passes</source>
   <translation>Novo: o projeto é aprovado</translation>
  </message>
  <message>
   <source>New: undecided, see the findings</source>
   <translation>Novo: indefinido, veja as constatações</translation>
  </message>
  <message>
   <source>New: does NOT meet the target</source>
   <translation>Novo: NÃO atende à meta</translation>
  </message>
  <message>
   <source>Other</source>
   <translation>Outro</translation>
  </message>
  <message>
   <source>These CAD layers are frozen or off, and were read because you named them: {layers}. Check that their metal is really buried.</source>
   <translation>Estas camadas CAD estão congeladas ou desligadas, e foram lidas porque você as indicou: {layers}. Confira se o metal delas está mesmo enterrado.</translation>
  </message>
  <message>
   <source>These CAD layers were left out: {layers}.</source>
   <translation>Estas camadas CAD ficaram de fora: {layers}.</translation>
  </message>
  <message>
   <source>{layer} (hidden)</source>
   <translation>{layer} (oculta)</translation>
  </message>
  <message>
   <source>These entities are not shown, or are not metal, and were left out: {entities}.</source>
   <translation>Estas entidades não são exibidas, ou não são metal, e foram deixadas de fora: {entities}.</translation>
  </message>
  <message>
   <source>These blocks are placed but hold nothing: {blocks}. If they are external references, bind them into the drawing.</source>
   <translation>Estes blocos estão inseridos, mas não contêm nada: {blocks}. Se forem referências externas, incorpore-as ao desenho.</translation>
  </message>
  <message>
   <source>{parameter}: '{file}' has nothing named '{name}'. It has: {names}.</source>
   <translation>{parameter}: '{file}' não tem nada chamado '{name}'. Contém: {names}.</translation>
  </message>
  <message>
   <source>The outline and the main grid do not overlap.</source>
   <translation>O contorno e a malha principal não se sobrepõem.</translation>
  </message>
  <message>
   <source>{far} Check the CRS, and above all its UTM zone, or move or delete what is out of place.</source>
   <translation>{far} Confira o SRC, sobretudo seu fuso UTM, ou mova ou exclua o que está fora do lugar.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has features far from the rest of the site ({distance:.1f} km): {features}.</source>
   <translation>A camada '{layer}' tem feições longe do restante da subestação ({distance:.1f} km): {features}.</translation>
  </message>
  <message>
   <source>There is no fault current. Give FAULT_CURRENT, or each line's 'feed'.</source>
   <translation>Não há corrente de falta. Informe FAULT_CURRENT, ou o 'feed' de cada linha.</translation>
  </message>
  <message>
   <source>No earth wires were given, so all the remote current enters the soil.</source>
   <translation>Não foram fornecidos cabos para-raios, por isso toda a corrente remota entra no solo.</translation>
  </message>
  <message>
   <source>{place}: two lines are named '{name}'. Give each its own.</source>
   <translation>{place}: duas linhas têm o nome '{name}'. Dê a cada uma o seu.</translation>
  </message>
  <message>
   <source>{place}: no earth wire is named '{name}', so the route was not used. Give it one of these names: {names}.</source>
   <translation>{place}: nenhum cabo para-raios tem o nome '{name}', por isso o traçado não foi usado. Dê-lhe um destes nomes: {names}.</translation>
  </message>
  <message>
   <source>Earth wires share out FAULT_CURRENT or their own feeds. Give either and clear CURRENT, or leave the earth wires out.</source>
   <translation>Os cabos para-raios repartem FAULT_CURRENT ou as suas próprias contribuições. Informe uma coisa ou outra e limpe CURRENT, ou deixe os cabos para-raios de fora.</translation>
  </message>
  <message>
   <source>{parameter} only sizes the conductors, because CURRENT is given too. CURRENT must be the part of it that enters the soil. Clear CURRENT to have that worked out.</source>
   <translation>{parameter} só dimensiona os condutores, porque CURRENT também foi informado. CURRENT deve ser a parte dela que entra no solo. Apague CURRENT para que ela seja calculada.</translation>
  </message>
  <message>
   <source>No row of '{layer}' has the current that is given beside it, so that current was judged as one more fault, of {time:g} s (TIME). Clear it if it is no real fault.</source>
   <translation>Nenhuma linha de '{layer}' tem a corrente informada ao lado dela, portanto essa corrente foi julgada como mais uma falta, de {time:g} s (TIME). Apague-a se não for uma falta real.</translation>
  </message>
  <message>
   <source>The contour of {value:g} V runs off the map, as do any below it. Widen the margin to see it whole.</source>
   <translation>A equipotencial de {value:g} V sai do mapa, assim como as de valor menor. Aumente a margem para vê-la inteira.</translation>
  </message>
  <message>
   <source>The grid was solved with its series impedance, so POTENTIAL cannot give the assets' touch voltages, and they were read from TOUCH. The Earthing study finds them exactly.</source>
   <translation>A malha foi calculada com a impedância série, por isso POTENTIAL não pode dar as tensões de toque dos ativos, que foram lidas de TOUCH. O Estudo de aterramento as calcula com exatidão.</translation>
  </message>
  <message>
   <source>Raster '{layer}' was solved in {own}, and the soil that is given here is {given}. The raster's soil was used. Solve the grid in the right soil, or clear the one here.</source>
   <translation>O raster '{layer}' foi calculado em {own}, e o solo informado aqui é {given}. Foi usado o solo do raster. Calcule a malha no solo certo, ou apague o daqui.</translation>
  </message>
  <message>
   <source>Rasters '{first}' and '{second}' differ in their cells, CRS, soil or current. Take both from one run of the solver.</source>
   <translation>Os rasters '{first}' e '{second}' diferem nas células, no SRC, no solo ou na corrente. Use ambos de um mesmo cálculo da malha.</translation>
  </message>
  <message>
   <source>CURRENT is {given:g} A, and the rasters were solved for {solved:g} A. Clear it. To assess another current, give it in the fault cases.</source>
   <translation>CURRENT é {given:g} A, e os rasters foram calculados para {solved:g} A. Limpe esse parâmetro. Para avaliar outra corrente, informe-a nos casos de falta.</translation>
  </message>
  <message>
   <source>Raster '{name}' does not carry the electrodes' potentials. Take it from 'Solve a grid', or leave it out.</source>
   <translation>O raster '{name}' não traz os potenciais dos eletrodos. Obtenha-o de 'Calcular malha' ou deixe-o de fora.</translation>
  </message>
  <message>
   <source>The main grid was solved with its series impedance: {material} at {frequency:g} Hz, with a relative permeability of {permeability:g}. The grid resistance given is the magnitude of the impedance at the injection point.</source>
   <translation>A malha principal foi calculada com a sua impedância série: {material} a {frequency:g} Hz, com permeabilidade relativa de {permeability:g}. A resistência de malha apresentada é o módulo da impedância no ponto de injeção.</translation>
  </message>
  <message>
   <source>This algorithm cannot use {parameter}. Clear it.</source>
   <translation>Este algoritmo não pode usar {parameter}. Apague-o.</translation>
  </message>
  <message>
   <source>The point {parameter} does not fit its CRS. Pick it on the map.</source>
   <translation>O ponto {parameter} não é compatível com o seu SRC. Escolha-o no mapa.</translation>
  </message>
  <message>
   <source>Only one of '{first}' and '{second}' has a CRS. Assign every layer its CRS.</source>
   <translation>Entre '{first}' e '{second}', só uma camada tem SRC. Atribua a cada camada o seu SRC.</translation>
  </message>
  <message>
   <source>they cannot be read</source>
   <translation>não é possível lê-las</translation>
  </message>
  <message>
   <source>A selection or a filter left out features of layer '{layer}' that may belong to the structures that were assessed ({rows}). Clear it, or take those in too.</source>
   <translation>Uma seleção ou um filtro deixou de fora feições da camada '{layer}' que podem pertencer às estruturas avaliadas ({rows}). Desfaça a seleção ou o filtro, ou inclua também essas feições.</translation>
  </message>
  <message>
   <source>{name}, at {ratio} times its limit</source>
   <translation>{name}, com {ratio} vezes o seu limite</translation>
  </message>
  <message>
   <source>At greatest risk</source>
   <translation>Com maior risco</translation>
  </message>
  <message>
   <source>The {count} at greatest risk. The others are in the table of structures, or in the output layer.</source>
   <translation>As {count} de maior risco. As demais estão na tabela de estruturas, ou na camada de saída.</translation>
  </message>
  <message>
   <source>Shown in full</source>
   <translation>Apresentadas em detalhe</translation>
  </message>
  <message>
   <source>Lightning only: {finding}</source>
   <translation>Só descargas atmosféricas: {finding}</translation>
  </message>
  <message>
   <source>Lightning only, '{name}': {finding}</source>
   <translation>Só descargas atmosféricas, '{name}': {finding}</translation>
  </message>
  <message>
   <source>{verdict}, apart from the verdict above: {risk} a year against {limit}. Not added to the risk of death. Its findings are marked as lightning's.</source>
   <translation>{verdict}, à parte do parecer acima: {risk} por ano, diante de {limit}. Não é somado ao risco de fatalidade. As suas constatações são marcadas como de descargas atmosféricas.</translation>
  </message>
  <message>
   <source>The lightning risk has a verdict of its own: {verdict}.</source>
   <translation>O risco de descargas atmosféricas tem parecer próprio: {verdict}.</translation>
  </message>
  <message>
   <source>Outline, {name}</source>
   <translation>Contorno, {name}</translation>
  </message>
  <message>
   <source>Lightning. {title}</source>
   <translation>Descargas atmosféricas. {title}</translation>
  </message>
  <message>
   <source>The findings of a risk assessment are given, and its result is not. Give that as {parameter}. In a model, do not skip the output 'Protection'.</source>
   <translation>As constatações de uma avaliação de risco foram informadas, e o seu resultado não. Informe-o como {parameter}. Em um modelo, não ignore a saída 'Protection' (Proteção).</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no field 'lps'. Choose a class (CLASS), or give the output of 'Choose lightning protection'.</source>
   <translation>A camada '{layer}' não tem o campo 'lps'. Escolha uma classe (CLASS), ou informe a saída de 'Escolher a proteção contra descargas'.</translation>
  </message>
  <message>
   <source>From the risk assessment: {finding}</source>
   <translation>Da avaliação de risco: {finding}</translation>
  </message>
  <message>
   <source>The structures' CRS is not in true metres, so the DXF has other coordinates than the layers. Its sizes are true.</source>
   <translation>O SRC das estruturas não está em metros verdadeiros, então o DXF tem coordenadas diferentes das camadas. Suas dimensões são verdadeiras.</translation>
  </message>
  <message>
   <source>For features whose '{field}' is missing or NULL.</source>
   <translation>Para feições com '{field}' ausente ou NULL.</translation>
  </message>
  <message>
   <source>There are no conductors and no rods. Draw or give at least one of them.</source>
   <translation>Não há condutores nem hastes. Desenhe ou informe ao menos um deles.</translation>
  </message>
  <message>
   <source>The monthly profiles cut the risk to {percent:.0f} % of an even year's. That holds only while people really keep away in the months of most faults.</source>
   <translation>Os perfis mensais reduzem o risco a {percent:.0f} % do de um ano uniforme. Isso só vale enquanto as pessoas realmente se mantiverem afastadas nos meses com mais faltas.</translation>
  </message>
  <message>
   <source>{place} is {count:g}. Give a whole number of people.</source>
   <translation>{place} é {count:g}. Informe um número inteiro de pessoas.</translation>
  </message>
  <message>
   <source>{place} is empty, though the row is for a gathering. The risk to the group needs both 'people' and 'hours'. Fill it in.</source>
   <translation>{place} está vazio, embora a linha seja de uma aglomeração. O risco ao grupo precisa de 'people' e de 'hours'. Preencha-o.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has a CRS, so it is on the map already. To move or turn it as a drawing, choose its UNITS.</source>
   <translation>A camada '{layer}' tem SRC, por isso já está no mapa. Para movê-la ou girá-la como um desenho, escolha as suas unidades (UNITS).</translation>
  </message>
  <message>
   <source>A drawing cannot keep its coordinates in degrees. Give its ORIGIN on the map.</source>
   <translation>Um desenho não pode manter as suas coordenadas em graus. Informe a sua posição no mapa (ORIGIN).</translation>
  </message>
  <message>
   <source>The point ({x:.10g}; {y:.10g}) does not fit the CRS {crs}. Correct the CRS, or choose the drawing's UNITS and ORIGIN.</source>
   <translation>O ponto ({x:.10g}; {y:.10g}) não é compatível com o SRC {crs}. Corrija o SRC ou escolha UNITS e ORIGIN para o desenho.</translation>
  </message>
  <message>
   <source>Read in {unit}, '{name}' is {width:.5g} m across.</source>
   <translation>Lido em {unit}, '{name}' tem {width:.5g} m de extensão.</translation>
  </message>
  <message>
   <source>Check UNITS ({others}), and that the CAD layers chosen hold only the grid.</source>
   <translation>Verifique UNITS ({others}) e se as camadas CAD escolhidas contêm apenas a malha.</translation>
  </message>
  <message>
   <source>The file's header says {header}, and UNITS is not chosen. {size} {advice}</source>
   <translation>O cabeçalho do arquivo diz {header}, e UNITS não foi escolhido. {size} {advice}</translation>
  </message>
  <message>
   <source>UNITS was not chosen, so metres were taken. {size}</source>
   <translation>UNITS não foi escolhido, por isso foram adotados metros. {size}</translation>
  </message>
  <message>
   <source>The file's header says {header}, which was not followed. {size}</source>
   <translation>O cabeçalho do arquivo indica {header}, o que não foi seguido. {size}</translation>
  </message>
  <message>
   <source>No surfacing was given, so people stand on the top soil layer.</source>
   <translation>Não foi informado revestimento, por isso as pessoas pisam na camada superior do solo.</translation>
  </message>
  <message>
   <source>There is nothing to shield. Give the equipment ({parameter}), with its heights.</source>
   <translation>Não há nada a blindar. Informe os equipamentos ({parameter}), com suas alturas.</translation>
  </message>
  <message>
   <source>The CRS of layer '{layer}' is not in metres, but its heights were read in metres unless their field names a unit. If they are feet, name it as in 'height_ft'.</source>
   <translation>O SRC da camada '{layer}' não está em metros, mas suas alturas foram lidas em metros, salvo se o campo indicar uma unidade. Se forem pés, nomeie-o como em 'height_ft'.</translation>
  </message>
  <message>
   <source>Lightning shielding</source>
   <translation>Blindagem contra descargas atmosféricas</translation>
  </message>
  <message>
   <source>The soil is given both as a table (SOIL) and as text. Clear one.</source>
   <translation>O solo foi informado como tabela (SOIL) e também como texto. Limpe um deles.</translation>
  </message>
  <message>
   <source>There is no soil. Give a soil table (SOIL), or type RESISTIVITIES and THICKNESSES.</source>
   <translation>Não há solo. Forneça uma tabela de solo (SOIL) ou digite RESISTIVITIES e THICKNESSES.</translation>
  </message>
  <message>
   <source>Soil: {soil}, with a misfit of {rms_percent:.2f} %.</source>
   <translation>Solo: {soil}, com desvio de {rms_percent:.2f} %.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has no 'site', and the other layers name several. Add that field, and fill it in.</source>
   <translation>A camada '{layer}' não tem 'site', e as outras camadas indicam várias subestações. Adicione esse campo e preencha-o.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field 'site' is empty in {rows}, which therefore counts at every site. Fill it in if that is not meant.</source>
   <translation>Na camada '{layer}', o campo 'site' está vazio em {rows}, que por isso conta em todos os locais. Preencha-o se não for essa a intenção.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field 'site' is empty in {rows}. Every site has rows of its own, so these were not used. Fill it in, or delete them.</source>
   <translation>Camada '{layer}', o campo 'site' está vazio em {rows}. Todos os locais têm as suas próprias linhas, portanto estas não foram usadas. Preencha-o, ou exclua-as.</translation>
  </message>
  <message>
   <source>Layer '{layer}', field 'site': no grid is drawn for {sites}, so those rows were not used. Check the spelling.</source>
   <translation>Camada '{layer}', campo 'site': não há malha desenhada para {sites}, por isso esses registros não foram usados. Verifique a grafia.</translation>
  </message>
  <message>
   <source>Layer '{layer}' has nothing for site '{site}', so it was not used there.</source>
   <translation>A camada '{layer}' não tem nada para a subestação '{site}', por isso não foi usada nela.</translation>
  </message>
  <message>
   <source>One raster cannot hold several sites, so these were not written: {outputs}. Select one site's features to get them.</source>
   <translation>Um raster não comporta várias subestações, por isso estes não foram gravados: {outputs}. Selecione as feições de uma só subestação para obtê-los.</translation>
  </message>
  <message>
   <source>Site '{site}' was not assessed. {error}</source>
   <translation>A subestação '{site}' não foi avaliada. {error}</translation>
  </message>
  <message>
   <source>No site could be assessed.</source>
   <translation>Nenhuma subestação pôde ser avaliada.</translation>
  </message>
  <message>
   <source>Ranking of the sites</source>
   <translation>Classificação das subestações</translation>
  </message>
  <message>
   <source>These features name no 'site'. Fill it in.</source>
   <translation>Estas feições não têm 'site'. Preencha-o.</translation>
  </message>
  <message>
   <source>It has no conductors. Draw them, or check the spelling of 'site'.</source>
   <translation>Não tem condutores. Desenhe-os ou verifique a grafia de 'site'.</translation>
  </message>
  <message>
   <source>It has rods, but no conductors and no outline. Check the spelling of 'site', or draw its outline if its electrode is rods alone.</source>
   <translation>Tem hastes, mas não tem condutores nem contorno. Confira a grafia de 'site', ou desenhe o seu contorno se o eletrodo tiver apenas hastes.</translation>
  </message>
  <message>
   <source>There is no soil. Give a SURVEY or a SOIL table, or type RESISTIVITIES and THICKNESSES.</source>
   <translation>Não há solo. Forneça uma sondagem (SURVEY) ou uma tabela SOIL, ou digite RESISTIVITIES e THICKNESSES.</translation>
  </message>
  <message>
   <source>Both a survey and a soil are given. Clear the one that should not count.</source>
   <translation>Foram fornecidos uma sondagem e um solo. Limpe o que não deve contar.</translation>
  </message>
  <message>
   <source>{place} is missing or NULL, so its lightning collection area was left empty. Give the height of its tallest part to get one.</source>
   <translation>{place} está ausente ou é NULL, por isso a área de exposição equivalente ficou vazia. Informe a altura da parte mais alta para obtê-la.</translation>
  </message>
  <message>
   <source>The maps are for {mapped:.0f} A. The fault '{name}', of {current:.0f} A, has the least margin, so the quoted voltages and the profiles are for that one.</source>
   <translation>Os mapas são para {mapped:.0f} A. A falta '{name}', de {current:.0f} A, tem a menor margem, portanto as tensões citadas e os perfis são dela.</translation>
  </message>
  <message>
   <source>Only one soil was tried, so {output} was not written.</source>
   <translation>Apenas um solo foi testado, portanto {output} não foi gravado.</translation>
  </message>
  <message>
   <source>The layers name different sites in their field 'site', and all were used for this one: {items}. Check the spelling, or select one site's features.</source>
   <translation>As camadas citam locais diferentes no campo 'site', e todas foram usadas para este: {items}. Verifique a grafia, ou selecione as feições de um só local.</translation>
  </message>
  <message>
   <source>Earthing study</source>
   <translation>Estudo de aterramento</translation>
  </message>
  <message>
   <source>This study is a temporary file, which QGIS deletes on closing. To keep a study, give it a file name.</source>
   <translation>Este estudo é um arquivo temporário, que o QGIS exclui ao fechar. Para guardar um estudo, dê-lhe um nome de arquivo.</translation>
  </message>
  <message>
   <source>A study is a GeoPackage. End its name with .gpkg.</source>
   <translation>Um estudo é um GeoPackage. Termine o nome com .gpkg.</translation>
  </message>
  <message>
   <source>The project has no CRS. Choose the one that the site is drawn in.</source>
   <translation>O projeto não tem SRC. Escolha aquele em que a subestação é desenhada.</translation>
  </message>
  <message>
   <source>The CRS is in degrees. That works, but lengths are awkward to draw.</source>
   <translation>O SRC está em graus. Funciona, mas dificulta desenhar comprimentos.</translation>
  </message>
  <message>
   <source>Shielding only: {finding}</source>
   <translation>Só a blindagem: {finding}</translation>
  </message>
  <message>
   <source>The study's masts, wires and equipment have a verdict of their own: {verdict}. For their layers and report, set {parameter} to shielding.</source>
   <translation>Os mastros, cabos e equipamentos do estudo têm um parecer próprio: {verdict}. Para suas camadas e seu relatório, defina {parameter} como blindagem.</translation>
  </message>
  <message>
   <source>The study's structures have a lightning verdict of their own: {verdict}. For their layers and report, set {parameter} to lightning.</source>
   <translation>As estruturas do estudo têm um parecer próprio de descargas atmosféricas: {verdict}. Para as suas camadas e o relatório, defina {parameter} como descargas atmosféricas.</translation>
  </message>
  <message>
   <source>Study panel</source>
   <translation>Painel do estudo</translation>
  </message>
  <message>
   <source>New study…</source>
   <translation>Novo estudo…</translation>
  </message>
  <message>
   <source>Open a study…</source>
   <translation>Abrir um estudo…</translation>
  </message>
  <message>
   <source>Run the study</source>
   <translation>Executar o estudo</translation>
  </message>
  <message>
   <source>Write the report…</source>
   <translation>Gerar o relatório…</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Ajuda</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Voltar</translation>
  </message>
  <message>
   <source>Live</source>
   <translation>Ao vivo</translation>
  </message>
  <message>
   <source>Run the study after every edit.</source>
   <translation>Executa o estudo depois de cada edição.</translation>
  </message>
  <message>
   <source>Save the study's edits and the project</source>
   <translation>Salvar as edições do estudo e o projeto</translation>
  </message>
  <message>
   <source>A study is one file. It holds what you draw, and all that you type. Its verdict and maps follow each edit.</source>
   <translation>Um estudo é um só arquivo. Ele guarda o que você desenha e tudo o que você digita. O parecer e os mapas acompanham cada edição.</translation>
  </message>
  <message>
   <source>This study is from an earlier version, and has no place for settings yet. Upgrading adds that, changes none of your features, and keeps a copy of the file.</source>
   <translation>Este estudo é de uma versão anterior, e ainda não tem lugar para as configurações. A atualização acrescenta isso, não altera nenhuma das suas feições, e guarda uma cópia do arquivo.</translation>
  </message>
  <message>
   <source>Upgrade the study</source>
   <translation>Atualizar o estudo</translation>
  </message>
  <message>
   <source>The study was upgraded. '{name}' is the file as it was.</source>
   <translation>O estudo foi atualizado. '{name}' é o arquivo como era.</translation>
  </message>
  <message>
   <source>Stop</source>
   <translation>Parar</translation>
  </message>
  <message>
   <source>Undo: {step}</source>
   <translation>Desfazer: {step}</translation>
  </message>
  <message>
   <source>Not on the map, or filtered, and still counted in full: {layers}.</source>
   <translation>Fora do mapa, ou com filtro, e ainda assim contadas por inteiro: {layers}.</translation>
  </message>
  <message>
   <source>Show it all</source>
   <translation>Mostrar tudo</translation>
  </message>
  <message>
   <source>For a first verdict:</source>
   <translation>Para um primeiro parecer:</translation>
  </message>
  <message>
   <source>To mend</source>
   <translation>A corrigir</translation>
  </message>
  <message>
   <source>{count} more are in the layer of findings.</source>
   <translation>Há mais {count} na camada de constatações.</translation>
  </message>
  <message>
   <source>Show</source>
   <translation>Mostrar</translation>
  </message>
  <message>
   <source>Withdraw</source>
   <translation>Retirar</translation>
  </message>
  <message>
   <source>Accept</source>
   <translation>Aceitar</translation>
  </message>
  <message>
   <source>Place masts</source>
   <translation>Posicionar mastros</translation>
  </message>
  <message>
   <source>No mast was added to the study.</source>
   <translation>Nenhum mastro foi acrescentado ao estudo.</translation>
  </message>
  <message>
   <source>The design's verdict: {verdict}.</source>
   <translation>Parecer do projeto: {verdict}.</translation>
  </message>
  <message>
   <source>The new masts went into the study. The panel can undo that until you save.</source>
   <translation>Os novos mastros entraram no estudo. O painel pode desfazer isso até você salvar.</translation>
  </message>
  <message>
   <source>Grid</source>
   <translation>Malha</translation>
  </message>
  <message>
   <source>Faults</source>
   <translation>Faltas</translation>
  </message>
  <message>
   <source>Test</source>
   <translation>Ensaio</translation>
  </message>
  <message>
   <source>Equipment</source>
   <translation>Equipamentos</translation>
  </message>
  <message>
   <source>Shields</source>
   <translation>Captores</translation>
  </message>
  <message>
   <source>Maps</source>
   <translation>Mapas</translation>
  </message>
  <message>
   <source>Areas</source>
   <translation>Áreas</translation>
  </message>
  <message>
   <source>Layers</source>
   <translation>Camadas</translation>
  </message>
  <message>
   <source>Earth wires</source>
   <translation>Cabos para-raios</translation>
  </message>
  <message>
   <source>Probe</source>
   <translation>Eletrodo</translation>
  </message>
  <message>
   <source>Voltages</source>
   <translation>Tensões</translation>
  </message>
  <message>
   <source>'{text}' is not a whole number.</source>
   <translation>'{text}' não é um número inteiro.</translation>
  </message>
  <message>
   <source>{reason} It was not changed.</source>
   <translation>{reason} O valor não foi alterado.</translation>
  </message>
  <message>
   <source>Not chosen: {option}</source>
   <translation>Não escolhido: {option}</translation>
  </message>
  <message>
   <source>Pick it on the map</source>
   <translation>Escolher no mapa</translation>
  </message>
  <message>
   <source>Advanced ({count} set)</source>
   <translation>Avançado (definidos: {count})</translation>
  </message>
  <message>
   <source>Advanced</source>
   <translation>Avançado</translation>
  </message>
  <message>
   <source>Remove</source>
   <translation>Remover</translation>
  </message>
  <message>
   <source>Choose…</source>
   <translation>Escolher…</translation>
  </message>
  <message>
   <source>Write the DXF…</source>
   <translation>Gravar o DXF…</translation>
  </message>
  <message>
   <source>'{name}' is no picture. Choose a PNG or JPEG file.</source>
   <translation>'{name}' não é uma imagem. Escolha um arquivo PNG ou JPEG.</translation>
  </message>
  <message>
   <source>'{name}' exists. Choose it in the dialog to replace it.</source>
   <translation>'{name}' já existe. Escolha-o na janela para substituí-lo.</translation>
  </message>
  <message>
   <source>Save the edits first? Otherwise the report says that its file does not hold them.</source>
   <translation>Salvar as edições antes? Caso contrário, o relatório dirá que o seu arquivo não as contém.</translation>
  </message>
  <message>
   <source>No report</source>
   <translation>Sem relatório</translation>
  </message>
  <message>
   <source>'{name}' was written. Its verdict: {verdict}.</source>
   <translation>'{name}' foi gerado. O seu parecer: {verdict}.</translation>
  </message>
  <message>
   <source>Open</source>
   <translation>Abrir</translation>
  </message>
  <message>
   <source>Pictures</source>
   <translation>Imagens</translation>
  </message>
  <message>
   <source>As it is headed</source>
   <translation>Como diz o cabeçalho</translation>
  </message>
  <message>
   <source>Spacing, in m</source>
   <translation>Espaçamento, em m</translation>
  </message>
  <message>
   <source>Spacing, in feet</source>
   <translation>Espaçamento, em pés</translation>
  </message>
  <message>
   <source>Apparent resistivity, in Ω·m</source>
   <translation>Resistividade aparente, em Ω·m</translation>
  </message>
  <message>
   <source>Apparent resistivity, in Ω·cm</source>
   <translation>Resistividade aparente, em Ω·cm</translation>
  </message>
  <message>
   <source>Apparent resistivity, in Ω·ft</source>
   <translation>Resistividade aparente, em Ω·ft</translation>
  </message>
  <message>
   <source>Resistance, in Ω</source>
   <translation>Resistência, em Ω</translation>
  </message>
  <message>
   <source>Name of the line</source>
   <translation>Nome da linha</translation>
  </message>
  <message>
   <source>AB/2, in m</source>
   <translation>AB/2, em m</translation>
  </message>
  <message>
   <source>MN, in m</source>
   <translation>MN, em m</translation>
  </message>
  <message>
   <source>MN/2, in m</source>
   <translation>MN/2, em m</translation>
  </message>
  <message>
   <source>Depth of the probes, in m</source>
   <translation>Profundidade dos eletrodos, em m</translation>
  </message>
  <message>
   <source>Leave it out</source>
   <translation>Deixar de fora</translation>
  </message>
  <message>
   <source>pasted cells</source>
   <translation>células coladas</translation>
  </message>
  <message>
   <source>How '{name}' is read</source>
   <translation>Como '{name}' é lido</translation>
  </message>
  <message>
   <source>Replace the readings</source>
   <translation>Substituir as leituras</translation>
  </message>
  <message>
   <source>Use these readings</source>
   <translation>Usar estas leituras</translation>
  </message>
  <message>
   <source>Add to the readings</source>
   <translation>Acrescentar às leituras</translation>
  </message>
  <message>
   <source>Say above each column what it holds, or give the row of the header.</source>
   <translation>Diga acima de cada coluna o que ela contém, ou informe a linha do cabeçalho.</translation>
  </message>
  <message>
   <source>It holds</source>
   <translation>Contém</translation>
  </message>
  <message>
   <source>Read '{name}'</source>
   <translation>Ler '{name}'</translation>
  </message>
  <message>
   <source>Dots are readings, and crosses are readings that were dropped. The line is the fitted soil, and the band holds nine in ten of the soils that agree with the readings.</source>
   <translation>Os pontos são leituras, e as cruzes são leituras descartadas. A linha é o solo ajustado, e a faixa contém nove em cada dez dos solos compatíveis com as leituras.</translation>
  </message>
  <message>
   <source>No readings to show</source>
   <translation>Nenhuma leitura para mostrar</translation>
  </message>
  <message>
   <source>New study</source>
   <translation>Novo estudo</translation>
  </message>
  <message>
   <source>Example. {title}</source>
   <translation>Exemplo. {title}</translation>
  </message>
  <message>
   <source>Earthing of my own site</source>
   <translation>Aterramento do meu próprio local</translation>
  </message>
  <message>
   <source>Lightning risk of my own buildings</source>
   <translation>Risco de descargas atmosféricas das minhas edificações</translation>
  </message>
  <message>
   <source>Shielding of my own yard</source>
   <translation>Blindagem do meu pátio</translation>
  </message>
  <message>
   <source>Not on a map: use local metres</source>
   <translation>Fora do mapa: usar metros locais</translation>
  </message>
  <message>
   <source>At a latitude and longitude</source>
   <translation>Em uma latitude e longitude</translation>
  </message>
  <message>
   <source>At the centre of the map</source>
   <translation>No centro do mapa</translation>
  </message>
  <message>
   <source>Latitude, negative in the south</source>
   <translation>Latitude, negativa ao sul</translation>
  </message>
  <message>
   <source>Longitude, negative in the west</source>
   <translation>Longitude, negativa a oeste</translation>
  </message>
  <message>
   <source>West to east</source>
   <translation>De oeste a leste</translation>
  </message>
  <message>
   <source>South to north</source>
   <translation>De sul a norte</translation>
  </message>
  <message>
   <source>Create</source>
   <translation>Criar</translation>
  </message>
  <message>
   <source>With a size, a rectangle is drawn for you. Leave it empty to draw the shape yourself.</source>
   <translation>Com um tamanho, um retângulo é desenhado para você. Deixe vazio para desenhar a forma você mesmo.</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Nome</translation>
  </message>
  <message>
   <source>Study of</source>
   <translation>Estudo de</translation>
  </message>
  <message>
   <source>Folder</source>
   <translation>Pasta</translation>
  </message>
  <message>
   <source>Where</source>
   <translation>Onde</translation>
  </message>
  <message>
   <source>Degrees</source>
   <translation>Graus</translation>
  </message>
  <message>
   <source>Size (m)</source>
   <translation>Tamanho (m)</translation>
  </message>
  <message>
   <source>Give the study a name that a file can have.</source>
   <translation>Dê ao estudo um nome que um arquivo possa ter.</translation>
  </message>
  <message>
   <source>There is no folder '{folder}'. Choose one.</source>
   <translation>Não existe a pasta '{folder}'. Escolha uma.</translation>
  </message>
  <message>
   <source>Give both sides of the site, or neither.</source>
   <translation>Informe os dois lados do local, ou nenhum.</translation>
  </message>
  <message>
   <source>Give the latitude and the longitude in decimal degrees.</source>
   <translation>Informe a latitude e a longitude em graus decimais.</translation>
  </message>
  <message>
   <source>Keep the earlier value</source>
   <translation>Manter o valor anterior</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Relatório</translation>
  </message>
  <message>
   <source>Give the grid these sizes</source>
   <translation>Dar estas medidas à malha</translation>
  </message>
  <message>
   <source>Every finding of this kind ({code}) will stop blocking a pass, also after later edits. The report will list it as accepted by its author. Accept it?</source>
   <translation>Toda constatação deste tipo ({code}) deixará de impedir a aprovação, mesmo depois de novas edições. O relatório a listará como aceita pelo autor. Aceitá-la?</translation>
  </message>
  <message>
   <source>Sizes of new metal, and of any that has none:</source>
   <translation>Medidas do metal novo, e do que não as tiver:</translation>
  </message>
  <message>
   <source>Draw on the layer '{layer}'.</source>
   <translation>Desenhar na camada '{layer}'.</translation>
  </message>
  <message>
   <source>Open in the toolbox</source>
   <translation>Abrir na caixa de ferramentas</translation>
  </message>
  <message>
   <source>Sensitivity…</source>
   <translation>Sensibilidade…</translation>
  </message>
  <message>
   <source>It has no place for these inputs of the study, so its results may be too mild: {inputs}.</source>
   <translation>Ele não tem lugar para estes dados do estudo, e por isso os seus resultados podem ser brandos demais: {inputs}.</translation>
  </message>
  <message>
   <source>Draw what is to be shielded</source>
   <translation>Desenhe o que deve ser blindado</translation>
  </message>
  <message>
   <source>Draw the buildings</source>
   <translation>Desenhe as edificações</translation>
  </message>
  <message>
   <source>Draw</source>
   <translation>Desenhar</translation>
  </message>
  <message>
   <source>Draw the fence</source>
   <translation>Desenhe a cerca</translation>
  </message>
  <message>
   <source>Give the soil</source>
   <translation>Informe o solo</translation>
  </message>
  <message>
   <source>A known soil</source>
   <translation>Um solo conhecido</translation>
  </message>
  <message>
   <source>Give the fault</source>
   <translation>Informe a falta</translation>
  </message>
  <message>
   <source>Current and duration</source>
   <translation>Corrente e duração</translation>
  </message>
  <message>
   <source>Lay out the grid</source>
   <translation>Trace a malha</translation>
  </message>
  <message>
   <source>Type in the last row to add one, or paste cells from a spreadsheet with Ctrl+V. Ctrl+Z undoes.</source>
   <translation>Digite na última linha para acrescentar uma, ou cole células de uma planilha com Ctrl+V. Ctrl+Z desfaz.</translation>
  </message>
  <message>
   <source>Each row is a layer of a season. Give the depth of its bottom, and a factor or a resistivity. In months, 3 is three months, and 3-3 is March.</source>
   <translation>Cada linha é uma camada de uma estação do ano. Informe a profundidade da sua base, e um fator ou uma resistividade. Em months, 3 são três meses, e 3-3 é março.</translation>
  </message>
  <message>
   <source>Give each spacing its apparent resistivity, or the resistance that the meter read.</source>
   <translation>Dê a cada espaçamento a sua resistividade aparente, ou a resistência lida no medidor.</translation>
  </message>
  <message>
   <source>Read a field sheet…</source>
   <translation>Ler uma planilha de campo…</translation>
  </message>
  <message>
   <source>Give each reading a chainage, or its x and y.</source>
   <translation>Dê a cada leitura uma distância (chainage), ou x e y.</translation>
  </message>
  <message>
   <source>Give each voltage its x and y, unless it is drawn.</source>
   <translation>Dê a cada tensão x e y, a menos que esteja desenhada.</translation>
  </message>
  <message>
   <source>Each row is a feature that is drawn on the map. Ctrl+Z undoes.</source>
   <translation>Cada linha é uma feição desenhada no mapa. Ctrl+Z desfaz.</translation>
  </message>
  <message>
   <source>Delete rows</source>
   <translation>Excluir linhas</translation>
  </message>
  <message>
   <source>Field sheets</source>
   <translation>Planilhas de campo</translation>
  </message>
  <message>
   <source>The inputs have changed. Run the study again.</source>
   <translation>Os dados mudaram. Execute o estudo de novo.</translation>
  </message>
  <message>
   <source>Edit the table</source>
   <translation>Editar a tabela</translation>
  </message>
  <message>
   <source>What was pasted does not fit the table there. Nothing was changed.</source>
   <translation>O que foi colado não cabe na tabela nesse ponto. Nada foi alterado.</translation>
  </message>
  <message>
   <source>Row {row}, '{field}': {reason} Nothing was changed.</source>
   <translation>Linha {row}, '{field}': {reason} Nada foi alterado.</translation>
  </message>
  <message>
   <source>Stopped. The study was not changed.</source>
   <translation>Parado. O estudo não foi alterado.</translation>
  </message>
  <message>
   <source>Open {name}</source>
   <translation>Abrir {name}</translation>
  </message>
  <message>
   <source>Replace the study's grid</source>
   <translation>Substituir a malha do estudo</translation>
  </message>
  <message>
   <source>Add to the study's grid</source>
   <translation>Acrescentar à malha do estudo</translation>
  </message>
  <message>
   <source>{length:.0f} m of conductor and {count} rods went into the study. The panel can undo that until you save.</source>
   <translation>{length:.0f} m de condutor e {count} hastes entraram no estudo. O painel pode desfazer isso até você salvar.</translation>
  </message>
  <message>
   <source>Generate</source>
   <translation>Gerar</translation>
  </message>
  <message>
   <source>Import</source>
   <translation>Importar</translation>
  </message>
  <message>
   <source>Drawings</source>
   <translation>Desenhos</translation>
  </message>
  <message>
   <source>Drawing</source>
   <translation>Desenho</translation>
  </message>
  <message>
   <source>Problems in the drawing</source>
   <translation>Problemas no desenho</translation>
  </message>
  <message>
   <source>Its CAD layers: {layers}</source>
   <translation>As suas camadas de CAD: {layers}</translation>
  </message>
  <message>
   <source>It takes the study's outline, soil, faults, surfacing and people.</source>
   <translation>Usa o contorno, o solo, as faltas, o revestimento e as pessoas do estudo.</translation>
  </message>
  <message>
   <source>Run</source>
   <translation>Executar</translation>
  </message>
  <message>
   <source>It takes the study's place of greatest risk, with the voltage, ground and people there. Of several faults it takes the one that gives the most risk, made as frequent as it must be to stand for them all.</source>
   <translation>Usa o lugar de maior risco do estudo, com a tensão, o piso e as pessoas dali. De várias faltas, usa a que dá o maior risco, tornada tão frequente quanto for preciso para representar todas.</translation>
  </message>
  <message>
   <source>The study has no final result for its inputs yet. Run it first.</source>
   <translation>O estudo ainda não tem um resultado final para os seus dados. Execute-o primeiro.</translation>
  </message>
  <message>
   <source>The study has no voltage at its place of greatest risk.</source>
   <translation>O estudo não tem tensão no seu ponto de maior risco.</translation>
  </message>
  <message>
   <source>The tables are in the report.</source>
   <translation>As tabelas estão no relatório.</translation>
  </message>
  <message>
   <source>Plan the test</source>
   <translation>Planejar o ensaio</translation>
  </message>
  <message>
   <source>It takes the study's grid, current probe and traverse, and its soil as surveyed.</source>
   <translation>Usa a malha, o eletrodo de corrente e o caminhamento do estudo, e o seu solo como medido.</translation>
  </message>
  <message>
   <source>Dots are readings, and crosses are readings that were dropped. The line is the model, and the dashes are the resistance that the readings imply.</source>
   <translation>Os pontos são leituras, e as cruzes são leituras descartadas. A linha é o modelo, e o tracejado é a resistência que as leituras indicam.</translation>
  </message>
  <message>
   <source>Working…</source>
   <translation>Calculando…</translation>
  </message>
  <message>
   <source>The figures are from before the edit.</source>
   <translation>Os valores são de antes da edição.</translation>
  </message>
  <message>
   <source>No verdict</source>
   <translation>Sem parecer</translation>
  </message>
  <message>
   <source>The tab Findings says what it needs.</source>
   <translation>A aba Constatações diz o que falta.</translation>
  </message>
  <message>
   <source>The study has not been run.</source>
   <translation>O estudo não foi executado.</translation>
  </message>
  <message>
   <source>Out of date</source>
   <translation>Desatualizado</translation>
  </message>
  <message>
   <source>The full check is running.</source>
   <translation>A verificação completa está em curso.</translation>
  </message>
  <message>
   <source>Run the full check.</source>
   <translation>Execute a verificação completa.</translation>
  </message>
  <message>
   <source>Provisional: within the limits so far</source>
   <translation>Provisório: dentro dos limites até aqui</translation>
  </message>
  <message>
   <source>Provisional: {verdict}</source>
   <translation>Provisório: {verdict}</translation>
  </message>
  <message>
   <source>a limit is exceeded</source>
   <translation>um limite é excedido</translation>
  </message>
  <message>
   <source>Findings that block a pass: {count}.</source>
   <translation>Constatações que impedem a aprovação: {count}.</translation>
  </message>
  <message>
   <source>See the findings.</source>
   <translation>Veja as constatações.</translation>
  </message>
  <message>
   <source>Conditions: {count}.</source>
   <translation>Condições: {count}.</translation>
  </message>
  <message>
   <source>Accepted findings: {count}.</source>
   <translation>Constatações aceitas: {count}.</translation>
  </message>
  <message>
   <source>Every limit is met.</source>
   <translation>Todos os limites são atendidos.</translation>
  </message>
  <message>
   <source>A value that you typed was refused.</source>
   <translation>Um valor que você digitou foi recusado.</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Resultado</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>Faixa</translation>
  </message>
  <message>
   <source>Change</source>
   <translation>Variação</translation>
  </message>
  <message>
   <source>{sign}{percent:.2g} %</source>
   <translation>{sign}{percent:.2g} %</translation>
  </message>
  <message>
   <source>This plugin cannot run in this QGIS. {reasons}</source>
   <translation>Este complemento não pode ser executado neste QGIS. {reasons}</translation>
  </message>
  <message>
   <source>Python or its packages are missing or too old: what to do</source>
   <translation>O Python ou seus pacotes estão ausentes ou são antigos demais: o que fazer</translation>
  </message>
  <message>
   <source>Layer '{layer}' cannot be edited. Check that its file is not read-only, and that it has no filter.</source>
   <translation>A camada '{layer}' não pode ser editada. Verifique se o seu arquivo não é somente leitura, e se ela não tem filtro.</translation>
  </message>
  <message>
   <source>Layer '{layer}' did not take the new rows.</source>
   <translation>A camada '{layer}' não aceitou as novas linhas.</translation>
  </message>
  <message>
   <source>Yearly risk</source>
   <translation>Risco anual</translation>
  </message>
  <message>
   <source>Group risk</source>
   <translation>Risco do grupo</translation>
  </message>
  <message>
   <source>Resistance</source>
   <translation>Resistência</translation>
  </message>
  <message>
   <source>It fails in {unsafe} of {count} likely soils.</source>
   <translation>Reprovado em {unsafe} de {count} solos prováveis.</translation>
  </message>
  <message>
   <source>The best fit is milder than nearly all.</source>
   <translation>O melhor ajuste é mais brando que quase todos.</translation>
  </message>
  <message>
   <source>Greatest sphere</source>
   <translation>Maior esfera</translation>
  </message>
  <message>
   <source>Risk, times the limit</source>
   <translation>Risco, em vezes o limite</translation>
  </message>
  <message>
   <source>Separation in air</source>
   <translation>Distância de segurança no ar</translation>
  </message>
  <message>
   <source>With bad data</source>
   <translation>Com dados inválidos</translation>
  </message>
  <message>
   <source>No protection is enough</source>
   <translation>Nenhuma proteção basta</translation>
  </message>
  <message>
   <source>The verdict is that of all {count} sites. The figures are those of the site of greatest risk.</source>
   <translation>O parecer é o de todos os {count} locais. Os valores são os do local de maior risco.</translation>
  </message>
  <message>
   <source>Lightning, apart from this: {verdict}.</source>
   <translation>Descargas atmosféricas, à parte: {verdict}.</translation>
  </message>
  <message>
   <source>Class of the LPS</source>
   <translation>Classe do SPDA</translation>
  </message>
  <message>
   <source>The verdict is that of the structures as they stand. The map shows what each needs, and is grey where a finding puts that in doubt.</source>
   <translation>O parecer é o das estruturas como estão. O mapa mostra do que cada uma precisa, e fica cinza onde uma constatação põe isso em dúvida.</translation>
  </message>
  <message>
   <source>{soil}. The misfit is {misfit:.0f} %.</source>
   <translation>{soil}. O desvio é de {misfit:.0f} %.</translation>
  </message>
  <message>
   <source>The edits of layer '{layer}' could not be saved: {reasons}</source>
   <translation>As edições da camada '{layer}' não puderam ser salvas: {reasons}</translation>
  </message>
  <message>
   <source>Stop editing these layers first: {layers}.</source>
   <translation>Encerre primeiro a edição destas camadas: {layers}.</translation>
  </message>
  <message>
   <source>No size is typed that the metal could take. Grey ones are only defaults.</source>
   <translation>Não há medida digitada que o metal possa receber. As cinzas são apenas padrões.</translation>
  </message>
  <message>
   <source>The plugin failed ({error}). The log messages have the details.</source>
   <translation>O complemento falhou ({error}). As mensagens de log têm os detalhes.</translation>
  </message>
  <message>
   <source>Results (no longer updated)</source>
   <translation>Resultados (não mais atualizados)</translation>
  </message>
  <message>
   <source>Results (out of date)</source>
   <translation>Resultados (desatualizados)</translation>
  </message>
  <message>
   <source>Results (provisional)</source>
   <translation>Resultados (provisórios)</translation>
  </message>
  <message>
   <source>Results: {verdict}</source>
   <translation>Resultados: {verdict}</translation>
  </message>
  <message>
   <source>'{name}' has no values under a heading 'reading' or 'voltage'. Nothing was changed.</source>
   <translation>'{name}' não tem valores sob um cabeçalho 'reading' ou 'voltage'. Nada foi alterado.</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Resultados</translation>
  </message>
  <message>
   <source>That place is not on the earth. Check it, and its CRS.</source>
   <translation>Esse lugar não fica na Terra. Verifique-o, e o seu SRC.</translation>
  </message>
  <message>
   <source>Assets with results</source>
   <translation>Ativos com resultados</translation>
  </message>
  <message>
   <source>Measured voltages with results</source>
   <translation>Tensões medidas com resultados</translation>
  </message>
  <message>
   <source>Unsafe areas</source>
   <translation>Áreas inseguras</translation>
  </message>
  <message>
   <source>Towers</source>
   <translation>Torres</translation>
  </message>
  <message>
   <source>ALARP zones</source>
   <translation>Zonas ALARP</translation>
  </message>
  <message>
   <source>Apparatus with results</source>
   <translation>Aparelhos com resultados</translation>
  </message>
  <message>
   <source>Buses with results</source>
   <translation>Barramentos com resultados</translation>
  </message>
  <message>
   <source>Equipment with results</source>
   <translation>Equipamentos com resultados</translation>
  </message>
  <message>
   <source>Cover</source>
   <translation>Zona protegida</translation>
  </message>
  <message>
   <source>Rods of the LPS</source>
   <translation>Hastes do SPDA</translation>
  </message>
  <message>
   <source>Structures with their LPS</source>
   <translation>Estruturas com seu SPDA</translation>
  </message>
  <message>
   <source>'Solve a grid' takes those of one building as they are.</source>
   <translation>'Calcular malha' aceita os de uma edificação como estão.</translation>
  </message>
  <message>
   <source>0.5 in ENA EG-0. It replaces any greater factor, except in areas and at assets that can be reached from outside the outline. It lowers the risk, and changes no voltage limit.</source>
   <translation>0,5 no ENA EG-0. Substitui qualquer fator maior, exceto nas áreas e nos ativos que podem ser alcançados de fora do contorno. Reduz o risco e não altera nenhum limite de tensão.</translation>
  </message>
  <message>
   <source>1 Study</source>
   <translation>1 Estudo</translation>
  </message>
  <message>
   <source>1.2 allows for a fault level 20 % higher in future. It raises every current.</source>
   <translation>1,2 prevê um nível de falta 20 % maior no futuro. Ele aumenta todas as correntes.</translation>
  </message>
  <message>
   <source>16 mm is a 5/8 inch rod.</source>
   <translation>16 mm é uma haste de 5/8 de polegada.</translation>
  </message>
  <message>
   <source>2 Soil</source>
   <translation>2 Solo</translation>
  </message>
  <message>
   <source>3 Grid</source>
   <translation>3 Malha</translation>
  </message>
  <message>
   <source>4 Safety and risk</source>
   <translation>4 Segurança e risco</translation>
  </message>
  <message>
   <source>5 Lightning</source>
   <translation>5 Descargas atmosféricas</translation>
  </message>
  <message>
   <source>50 in Europe and 60 in Brazil and North America.</source>
   <translation>50 na Europa e 60 no Brasil e na América do Norte.</translation>
  </message>
  <message>
   <source>6 Models</source>
   <translation>6 Modelos</translation>
  </message>
  <message>
   <source>9 mm is about 50 mm² of stranded copper.</source>
   <translation>9 mm é cerca de 50 mm² de cabo de cobre.</translation>
  </message>
  <message>
   <source>A DXF, KML or KMZ file, which is read whole, or any layer of lines and points.</source>
   <translation>Um arquivo DXF, KML ou KMZ, que é lido por inteiro, ou qualquer camada de linhas e pontos.</translation>
  </message>
  <message>
   <source>A few metres protect against step voltage at the grid's edge.</source>
   <translation>Alguns metros protegem contra a tensão de passo na borda da malha.</translation>
  </message>
  <message>
   <source>A further standard for this fault. A long-duration one marks a current that the protection does not clear.</source>
   <translation>Uma norma adicional para esta falta. Uma de longa duração indica uma corrente que a proteção não elimina.</translation>
  </message>
  <message>
   <source>A greater change of the reading gets a warning. The default is recalled from NBR 15749.</source>
   <translation>Uma variação maior da leitura gera um aviso. O padrão é citado de memória da NBR 15749.</translation>
  </message>
  <message>
   <source>A grid that stays, and is only added to. Floating metal stays too, and new metal keeps clear of it. A new site has no other.</source>
   <translation>Uma malha que permanece e só recebe acréscimos. O metal flutuante também permanece, e o metal novo se mantém afastado dele. Uma subestação nova não tem outro metal.</translation>
  </message>
  <message>
   <source>A large grid, or one of steel, is not one equipotential: the metal is at its highest where the current enters. The automatic model uses series impedance if an injection point is given. Otherwise a study or a design does so, at the worst entry point, where that raises touch by more than 2 %.</source>
   <translation>Uma malha grande, ou de aço, não é equipotencial: o metal fica no maior potencial onde a corrente entra. O modelo automático usa a impedância série se houver um ponto de injeção. Se não, um estudo ou um projeto a usa, no pior ponto de entrada, quando isso eleva o toque em mais de 2 %.</translation>
  </message>
  <message>
   <source>A line and a tower, as in North:5, with tower 1 nearest. The feeds and the local current are then those of that fault, and no other is tried. Leave it empty for a fault in the station.</source>
   <translation>Uma linha e uma torre, como em Norte:5, sendo a torre 1 a mais próxima. As contribuições e a corrente local são então as dessa falta, e nenhuma outra é testada. Deixe vazio para uma falta na subestação.</translation>
  </message>
  <message>
   <source>A line between the hands, for each two pieces of metal that one person can hold. Written only when there are any.</source>
   <translation>Uma linha entre as mãos, para cada duas peças de metal que uma pessoa pode segurar. Gravada somente quando há alguma.</translation>
  </message>
  <message>
   <source>A nearer probe gets a warning. As recalled, IEEE 81 asks for 5 and NBR 15749 for 3.</source>
   <translation>Um eletrodo mais próximo gera um aviso. De memória, a IEEE 81 pede 5 e a NBR 15749 pede 3.</translation>
  </message>
  <message>
   <source>A new GeoPackage. A file that exists is never overwritten.</source>
   <translation>Um GeoPackage novo. Um arquivo existente nunca é sobrescrito.</translation>
  </message>
  <message>
   <source>A point at each thing that was mended, was left out, or needs a look.</source>
   <translation>Um ponto em cada item que foi corrigido, ficou de fora ou precisa de atenção.</translation>
  </message>
  <message>
   <source>A profile shows one line only, and is no verdict: the worst spot is seldom on it.</source>
   <translation>Um perfil mostra apenas uma linha e não é um parecer: o pior ponto raramente está sobre ela.</translation>
  </message>
  <message>
   <source>A row of the table has r_km, x_km, span and r_tower, and for a finite line spans and r_end. A path whose impedance is known has r_eq and x_eq instead. With feed, the 3·I0 that the line brings, rm_km and xm_km credit its induction, and the fault current may be left empty. The impedances may also come from a tower's or a cable's geometry.</source>
   <translation>Um registro da tabela tem r_km, x_km, span e r_tower e, para uma linha finita, spans e r_end. Um caminho de impedância conhecida tem r_eq e x_eq em seu lugar. Com feed, o 3·I0 que a linha traz, rm_km e xm_km consideram a sua indução, e a corrente de falta pode ficar vazia. As impedâncias também podem vir da geometria de uma torre ou de um cabo.</translation>
  </message>
  <message>
   <source>A step goes from foot to foot, so gloves and the path of the current take no part in it.</source>
   <translation>Um passo vai de um pé ao outro, por isso as luvas e o percurso da corrente não entram nele.</translation>
  </message>
  <message>
   <source>A study of masts, wires and equipment alone gives the results of Shielding by masts and wires. Beside another subject, they give the shielding verdict.</source>
   <translation>Um estudo só de mastros, cabos e equipamentos dá os resultados de Blindagem por mastros e cabos. Ao lado de outro assunto, eles dão o parecer da blindagem.</translation>
  </message>
  <message>
   <source>A table of layers, such as the output of 'Fit a soil model'.</source>
   <translation>Uma tabela de camadas do solo, como a saída de 'Ajustar modelo de solo'.</translation>
  </message>
  <message>
   <source>A table with one row a kind of fault. Each is checked against the limits, and their risks are summed. What a row lacks is taken from the numbers in this dialog. A row with a long-duration 'standard' is a current that the protection does not clear.</source>
   <translation>Uma tabela com um registro por tipo de falta. Cada uma é verificada contra os limites, e os riscos são somados. O que um registro não tiver vem dos números desta janela. Um registro com um 'standard' de longa duração é uma corrente que a proteção não elimina.</translation>
  </message>
  <message>
   <source>A table with one row a line that is bonded to the grid. Without it, all the remote current enters the soil.</source>
   <translation>Uma tabela com um registro por linha interligada à malha. Sem ela, toda a corrente remota entra no solo.</translation>
  </message>
  <message>
   <source>A wider circle is a ring of conductor, and a wider block is taken apart. With 0, only points are rods.</source>
   <translation>Um círculo maior é um anel de condutor, e um bloco maior é decomposto. Com 0, só os pontos são hastes.</translation>
  </message>
  <message>
   <source>A year.</source>
   <translation>Por ano.</translation>
  </message>
  <message>
   <source>A_D is the ground within three times the height of any part of the structure. A_M is the ground within 500 m, less the footprint. The ground is taken as flat. Features that share a value in the field structure are parts of one structure, and a point is a mast. Structures that touch get the areas of the whole building.</source>
   <translation>A_D é o terreno a até três vezes a altura de qualquer parte da estrutura. A_M é o terreno a até 500 m, menos a projeção em planta. O terreno é considerado plano. Feições com o mesmo valor no campo structure são partes de uma estrutura, e um ponto é um mastro. Estruturas que se tocam recebem as áreas de toda a edificação.</translation>
  </message>
  <message>
   <source>A_DJ: collection area of the far structure.</source>
   <translation>A_DJ: área de exposição da estrutura adjacente.</translation>
  </message>
  <message>
   <source>A_i (simplified): collection area of the line, where there is no c_i.</source>
   <translation>A_i (simplificado): área de exposição da linha, quando não há c_i.</translation>
  </message>
  <message>
   <source>Accuracy</source>
   <translation>Precisão</translation>
  </message>
  <message>
   <source>Accuracy of the final check</source>
   <translation>Precisão da verificação final</translation>
  </message>
  <message>
   <source>Add the layers to the project</source>
   <translation>Adicionar as camadas ao projeto</translation>
  </message>
  <message>
   <source>Add the lightning risk (IEC 62305-2)</source>
   <translation>Incluir o risco de descargas atmosféricas (IEC 62305-2)</translation>
  </message>
  <message>
   <source>Aerial</source>
   <translation>Aérea</translation>
  </message>
  <message>
   <source>Agricultural (0.01)</source>
   <translation>Agrícola (0,01)</translation>
  </message>
  <message>
   <source>Also try fire provisions</source>
   <translation>Testar também medidas contra incêndio</translation>
  </message>
  <message>
   <source>Aluminium-clad steel wire</source>
   <translation>Fio de aço revestido de alumínio</translation>
  </message>
  <message>
   <source>Always</source>
   <translation>Sempre</translation>
  </message>
  <message>
   <source>An aerial line takes more flashes than a buried one.</source>
   <translation>Uma linha aérea recebe mais descargas que uma enterrada.</translation>
  </message>
  <message>
   <source>Angle of the feed in degrees, from the local current's. NULL for 0.</source>
   <translation>Ângulo da contribuição em graus, a partir do da corrente local. NULL para 0.</translation>
  </message>
  <message>
   <source>Angle of the mesh</source>
   <translation>Ângulo do reticulado</translation>
  </message>
  <message>
   <source>Anticlockwise from east. If empty, the mesh follows the outline's sides.</source>
   <translation>No sentido anti-horário, a partir do leste. Se vazio, o reticulado segue os lados do contorno.</translation>
  </message>
  <message>
   <source>Anticlockwise, about the base point.</source>
   <translation>No sentido anti-horário, em torno do ponto base.</translation>
  </message>
  <message>
   <source>Apparent resistivity.</source>
   <translation>Resistividade aparente.</translation>
  </message>
  <message>
   <source>As 'Choose lightning protection' writes it.</source>
   <translation>Como 'Escolher a proteção contra descargas' o grava.</translation>
  </message>
  <message>
   <source>As a fraction, for cost and benefit.</source>
   <translation>Como fração, para a análise de custo-benefício.</translation>
  </message>
  <message>
   <source>As each structure needs</source>
   <translation>Conforme cada estrutura precisa</translation>
  </message>
  <message>
   <source>As in EN</source>
   <translation>Como na EN</translation>
  </message>
  <message>
   <source>As in IEC and NBR</source>
   <translation>Como na IEC e na NBR</translation>
  </message>
  <message>
   <source>As the layer's CRS, or else metres</source>
   <translation>As do SRC da camada, ou então metros</translation>
  </message>
  <message>
   <source>As their joints allow, such as 250 for bolted ones. If empty, the metal's melting point, which suits welded joints.</source>
   <translation>A que as conexões permitem, como 250 para as aparafusadas. Se vazio, o ponto de fusão do metal, adequado a conexões soldadas.</translation>
  </message>
  <message>
   <source>Assesses lightning risk by the simplified method of IEP and CTE 81 (2026), and finds the least protection level that passes.</source>
   <translation>Avalia o risco de descargas atmosféricas pelo método simplificado do IEP e da CTE 81 (2026) e encontra o menor nível de proteção que atende.</translation>
  </message>
  <message>
   <source>Assesses the lightning risk of one structure or a whole town, by IEC 62305-2.</source>
   <translation>Avalia o risco de descargas atmosféricas de uma estrutura ou de uma cidade inteira, pela IEC 62305-2.</translation>
  </message>
  <message>
   <source>Assesses the outline and any buildings, as Lightning risk would, with the factors in their fields. For an open yard, set the outline's field 'outside' to yes. Giving buildings or a density also turns this on.</source>
   <translation>Avalia o contorno e as edificações, como faria o Risco de descargas atmosféricas, com os fatores dos seus campos. Para um pátio aberto, defina o campo 'outside' do contorno como yes. Fornecer edificações ou uma densidade também ativa esta opção.</translation>
  </message>
  <message>
   <source>Assume lines</source>
   <translation>Presumir linhas</translation>
  </message>
  <message>
   <source>Assume lines only if no lines layer is given</source>
   <translation>Presumir linhas só se não houver camada de linhas</translation>
  </message>
  <message>
   <source>Assume none</source>
   <translation>Não presumir nenhuma</translation>
  </message>
  <message>
   <source>At the spot that is studied, such as MAX_TOUCH of 'Solve a grid'.</source>
   <translation>No ponto estudado, como MAX_TOUCH de 'Calcular malha'.</translation>
  </message>
  <message>
   <source>At the worst place. The twelve add up to the year's.</source>
   <translation>No pior ponto. Os doze somam o risco do ano.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <source>Automatic, also in 'Solve a grid'</source>
   <translation>Automático, também em 'Calcular malha'</translation>
  </message>
  <message>
   <source>Band of the risk to the group</source>
   <translation>Faixa do risco para o grupo</translation>
  </message>
  <message>
   <source>Before the test: high end of the resistance (Ω)</source>
   <translation>Antes do ensaio: extremo superior da resistência (Ω)</translation>
  </message>
  <message>
   <source>Before the test: high end of the touch voltage (V)</source>
   <translation>Antes do ensaio: extremo superior da tensão de toque (V)</translation>
  </message>
  <message>
   <source>Before the test: low end of the resistance (Ω)</source>
   <translation>Antes do ensaio: extremo inferior da resistência (Ω)</translation>
  </message>
  <message>
   <source>Before the test: low end of the touch voltage (V)</source>
   <translation>Antes do ensaio: extremo inferior da tensão de toque (V)</translation>
  </message>
  <message>
   <source>Before the test: share of the soils in which the site fails</source>
   <translation>Antes do ensaio: fração dos solos em que o local é reprovado</translation>
  </message>
  <message>
   <source>Between semicolons, as in 430;650;1000. If empty, the contours take round values, and the zones 430 and 650 V.</source>
   <translation>Entre pontos e vírgulas, como em 430;650;1000. Se vazio, as curvas tomam valores redondos, e as zonas 430 e 650 V.</translation>
  </message>
  <message>
   <source>Between semicolons, with * for any text. If empty, every layer that is switched on.</source>
   <translation>Separadas por ponto e vírgula, com * para qualquer texto. Se vazio, todas as camadas ligadas.</translation>
  </message>
  <message>
   <source>Between semicolons, with * for any text. If empty, every small block on the rods' layers.</source>
   <translation>Separados por ponto e vírgula, com * para qualquer texto. Se vazio, todos os blocos pequenos das camadas das hastes.</translation>
  </message>
  <message>
   <source>Between semicolons, with * for any text. If empty, the layers of the conductors.</source>
   <translation>Separadas por ponto e vírgula, com * para qualquer texto. Se vazio, as camadas dos condutores.</translation>
  </message>
  <message>
   <source>Between semicolons.</source>
   <translation>Valores separados por ponto e vírgula.</translation>
  </message>
  <message>
   <source>Between semicolons. By default it is that of the tallest equipment.</source>
   <translation>Entre pontos e vírgulas. Por padrão, é a do equipamento mais alto.</translation>
  </message>
  <message>
   <source>Between semicolons. If empty, around the voltage that is studied.</source>
   <translation>Entre pontos e vírgulas. Se vazio, em torno da tensão estudada.</translation>
  </message>
  <message>
   <source>Between semicolons. If empty, from 0.3 to 3 times the grid current.</source>
   <translation>Separadas por ponto e vírgula. Se vazio, de 0,3 a 3 vezes a corrente de malha.</translation>
  </message>
  <message>
   <source>Between semicolons: outages per 100 km and year if the line's length is given, and else faults a year.</source>
   <translation>Separadas por ponto e vírgula: desligamentos por 100 km por ano, se o comprimento da linha for informado; senão, faltas por ano.</translation>
  </message>
  <message>
   <source>Between the conductors that run nearest to east, or at the angle given. If empty, the same.</source>
   <translation>Entre os condutores de direção mais próxima do leste, ou no ângulo informado. Se vazio, o mesmo.</translation>
  </message>
  <message>
   <source>Blocks that are rods</source>
   <translation>Blocos que são hastes</translation>
  </message>
  <message>
   <source>Body factor for step</source>
   <translation>Fator do corpo para passo</translation>
  </message>
  <message>
   <source>Body factor for touch</source>
   <translation>Fator do corpo para toque</translation>
  </message>
  <message>
   <source>Buildings and telecom plant around the site. Those in a zone of potential rise are listed.</source>
   <translation>Edificações e instalações de telecomunicações ao redor do local. As que ficam numa zona de elevação de potencial são listadas.</translation>
  </message>
  <message>
   <source>Buildings shelter the lines among them.</source>
   <translation>As edificações protegem as linhas que passam entre elas.</translation>
  </message>
  <message>
   <source>Buildings that got an LPS</source>
   <translation>Edificações que receberam SPDA</translation>
  </message>
  <message>
   <source>Buried</source>
   <translation>Enterrada</translation>
  </message>
  <message>
   <source>Buried conductors, drawn in plan. Their Z is never taken as depth.</source>
   <translation>Condutores enterrados, desenhados em planta. O seu Z nunca é tomado como profundidade.</translation>
  </message>
  <message>
   <source>Buried conductors, drawn in plan. Their Z is never taken as depth. Leave them out where the electrode is rods alone.</source>
   <translation>Condutores enterrados, desenhados em planta. O seu Z nunca é tomado como profundidade. Deixe-os de fora onde o eletrodo tiver apenas hastes.</translation>
  </message>
  <message>
   <source>By 'bil', or else class I</source>
   <translation>Pelo 'bil', ou então classe I</translation>
  </message>
  <message>
   <source>By default it is each structure's field 'lps', or in a study what its lightning protection finds. A class that you choose applies to every structure.</source>
   <translation>Por padrão é o campo 'lps' de cada estrutura ou, em um estudo, o que sua proteção contra descargas encontra. Uma classe escolhida vale para todas as estruturas.</translation>
  </message>
  <message>
   <source>By default it is the earthing, unless the study holds nothing but lightning's layers.</source>
   <translation>Por padrão é o aterramento, a menos que o estudo só tenha camadas de descargas atmosféricas.</translation>
  </message>
  <message>
   <source>By default it is told from the sheet's title, its headings and its MN, or else is Wenner.</source>
   <translation>Por padrão, é deduzido do título da planilha, dos cabeçalhos e de MN; senão, é Wenner.</translation>
  </message>
  <message>
   <source>CAD layers of the conductors</source>
   <translation>Camadas CAD dos condutores</translation>
  </message>
  <message>
   <source>CAD layers of the rods</source>
   <translation>Camadas CAD das hastes</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>SRC</translation>
  </message>
  <message>
   <source>CRS of the result</source>
   <translation>SRC do resultado</translation>
  </message>
  <message>
   <source>C_D: location among other objects.</source>
   <translation>C_D: localização entre outros objetos.</translation>
  </message>
  <message>
   <source>C_DJ: location of the far structure.</source>
   <translation>C_DJ: localização da estrutura adjacente.</translation>
  </message>
  <message>
   <source>C_E: the line's surroundings.</source>
   <translation>C_E: ambiente da linha.</translation>
  </message>
  <message>
   <source>C_I: how the line is laid.</source>
   <translation>C_I: instalação da linha.</translation>
  </message>
  <message>
   <source>C_L: yearly loss without that protection, if it is known.</source>
   <translation>C_L: perda anual sem essa proteção, se conhecida.</translation>
  </message>
  <message>
   <source>C_LD in P_C. By default 1, unless the wiring is shielded.</source>
   <translation>C_LD em P_C. Por padrão 1, a menos que o cabeamento seja blindado.</translation>
  </message>
  <message>
   <source>C_LD: shielding and bonding of the line. A named option also sets c_li.</source>
   <translation>C_LD: blindagem e interligação da linha. Uma opção com nome também define c_li.</translation>
  </message>
  <message>
   <source>C_LI: shielding against flashes near the line.</source>
   <translation>C_LI: blindagem contra descargas perto da linha.</translation>
  </message>
  <message>
   <source>C_P: price of the protection that it has.</source>
   <translation>C_P: preço da proteção existente.</translation>
  </message>
  <message>
   <source>C_T for the far structure, if not the section's.</source>
   <translation>C_T da estrutura adjacente, se não for o do trecho.</translation>
  </message>
  <message>
   <source>C_T: line type. A high_voltage section is one before a transformer.</source>
   <translation>C_T: tipo de linha. Um trecho high_voltage é o que fica antes de um transformador.</translation>
  </message>
  <message>
   <source>Centimetres</source>
   <translation>Centímetros</translation>
  </message>
  <message>
   <source>Chainage at which the meter reads true (m)</source>
   <translation>Distância em que a leitura é exata (m)</translation>
  </message>
  <message>
   <source>Change that a plateau allows</source>
   <translation>Variação que um patamar admite</translation>
  </message>
  <message>
   <source>Check against the limits</source>
   <translation>Verificar os limites</translation>
  </message>
  <message>
   <source>Checks masts and shield wires by the rolling sphere, in three dimensions.</source>
   <translation>Verifica mastros e cabos-guarda pela esfera rolante, em três dimensões.</translation>
  </message>
  <message>
   <source>Checks touch and step voltages against the limits of a standard.</source>
   <translation>Verifica as tensões de toque e de passo contra os limites de uma norma.</translation>
  </message>
  <message>
   <source>Choose a class, or give the output of Choose lightning protection. A structure that needs no LPS gets none. One whose risk is undecided cannot pass, and one for which no class is enough fails. Structures that touch share one LPS.</source>
   <translation>Escolha uma classe, ou informe a saída de Escolher a proteção contra descargas. Uma estrutura que não precisa de SPDA não recebe nenhum. Uma cujo risco está indefinido não pode ser aprovada, e uma para a qual nenhuma classe basta é reprovada. Estruturas que se tocam compartilham um SPDA.</translation>
  </message>
  <message>
   <source>Choose lightning protection</source>
   <translation>Escolher a proteção contra descargas</translation>
  </message>
  <message>
   <source>Choose the units yourself, name the CAD layers that hold the grid, and look at the layer of problems. A line that is not really buried metal makes the site look safer than it is.</source>
   <translation>Escolha você mesmo as unidades, indique as camadas CAD que contêm a malha e examine a camada de problemas. Uma linha que não seja de fato metal enterrado faz a subestação parecer mais segura do que é.</translation>
  </message>
  <message>
   <source>Choose them yourself: a DXF's header often names the wrong ones, so it is not followed.</source>
   <translation>Escolha-as você mesmo: o cabeçalho de um DXF muitas vezes indica as unidades erradas, por isso não é seguido.</translation>
  </message>
  <message>
   <source>Church (0.05)</source>
   <translation>Igreja (0,05)</translation>
  </message>
  <message>
   <source>Civic building (0.1)</source>
   <translation>Edifício cívico (0,1)</translation>
  </message>
  <message>
   <source>Class of protection</source>
   <translation>Classe de proteção</translation>
  </message>
  <message>
   <source>Class of the LPS: none, or IV to I. 'Choose lightning protection' writes it.</source>
   <translation>Classe do SPDA: none, ou IV a I. 'Escolher a proteção contra descargas' a grava.</translation>
  </message>
  <message>
   <source>Clearance from the equipment</source>
   <translation>Afastamento dos equipamentos</translation>
  </message>
  <message>
   <source>Coincidence reduction factor</source>
   <translation>Fator de redução da coincidência</translation>
  </message>
  <message>
   <source>Coincidence reduction factor: 1 for none, 0.8 for a sign, 0.5 for restricted access or protective equipment, 0.4 for an insulating cover, 0.1 for a barrier (ENA EG-0).</source>
   <translation>Fator de redução da coincidência: 1 para nenhuma, 0,8 para placa de advertência, 0,5 para acesso restrito ou equipamento de proteção, 0,4 para cobertura isolante, 0,1 para barreira (ENA EG-0).</translation>
  </message>
  <message>
   <source>Collection areas</source>
   <translation>Áreas de exposição equivalentes</translation>
  </message>
  <message>
   <source>Collection areas for nearby strikes</source>
   <translation>Áreas de exposição a descargas próximas</translation>
  </message>
  <message>
   <source>Comma (1.250,5)</source>
   <translation>Vírgula (1.250,5)</translation>
  </message>
  <message>
   <source>Commercial (0.02)</source>
   <translation>Comercial (0,02)</translation>
  </message>
  <message>
   <source>Conductor model</source>
   <translation>Modelo dos condutores</translation>
  </message>
  <message>
   <source>Conductors and rods that come this close are joined.</source>
   <translation>Condutores e hastes a esta distância ou menos são unidos.</translation>
  </message>
  <message>
   <source>Conductors have the fields depth (m) and diam_mm. Rods have length, depth and diam_mm. A survey has line, spacing and rho_a or resistance.</source>
   <translation>Os condutores têm os campos depth (m) e diam_mm. As hastes têm length, depth e diam_mm. Uma sondagem tem line, spacing e rho_a ou resistance.</translation>
  </message>
  <message>
   <source>Conductors may run in any direction at any depth, and rods may pass through any number of soil layers. Crossings are joined and overlaps merged. Metal with an 'electrode' name floats.</source>
   <translation>Os condutores podem ter qualquer direção e profundidade, e as hastes podem atravessar qualquer número de camadas do solo. Os cruzamentos são unidos e as sobreposições, fundidas. O metal com um nome em 'electrode' é flutuante.</translation>
  </message>
  <message>
   <source>Confidence that a pass needs</source>
   <translation>Confiança exigida para a aprovação</translation>
  </message>
  <message>
   <source>Contacts a year to try</source>
   <translation>Contatos por ano a testar</translation>
  </message>
  <message>
   <source>Contacts a year, of one person with earthed metal.</source>
   <translation>Contatos por ano, de uma pessoa com metal aterrado.</translation>
  </message>
  <message>
   <source>Contours of the surface potential.</source>
   <translation>Curvas de igual potencial na superfície.</translation>
  </message>
  <message>
   <source>Copper, annealed</source>
   <translation>Cobre recozido</translation>
  </message>
  <message>
   <source>Copper, hard-drawn</source>
   <translation>Cobre duro</translation>
  </message>
  <message>
   <source>Copper-clad steel rod, 17 %</source>
   <translation>Haste de aço cobreado, 17 %</translation>
  </message>
  <message>
   <source>Copper-clad steel wire, 30 %</source>
   <translation>Fio de aço cobreado, 30 %</translation>
  </message>
  <message>
   <source>Copper-clad steel wire, 40 %</source>
   <translation>Fio de aço cobreado, 40 %</translation>
  </message>
  <message>
   <source>Corners only</source>
   <translation>Só nos cantos</translation>
  </message>
  <message>
   <source>Corners, and all junctions</source>
   <translation>Nos cantos e em todas as junções</translation>
  </message>
  <message>
   <source>Corners, and junctions on the perimeter</source>
   <translation>Nos cantos e nas junções do perímetro</translation>
  </message>
  <message>
   <source>Cost of the new metal</source>
   <translation>Custo do metal novo</translation>
  </message>
  <message>
   <source>Coutinho (2021), Tables 3.8 and 3.10. A path that skips the feet gets no credit for the ground or for footwear.</source>
   <translation>Coutinho (2021), Tabelas 3.8 e 3.10. Num percurso que não passa pelos pés, o solo e o calçado não contam como proteção.</translation>
  </message>
  <message>
   <source>Creates a GeoPackage with every input layer, ready to draw on.</source>
   <translation>Cria um GeoPackage com todas as camadas de entrada, prontas para desenhar.</translation>
  </message>
  <message>
   <source>Credit masts with k = 1.2</source>
   <translation>Adotar k = 1,2 para mastros</translation>
  </message>
  <message>
   <source>Cross-section of a new rod, which is solid.</source>
   <translation>Seção de uma haste nova, que é maciça.</translation>
  </message>
  <message>
   <source>Cross-section, which carries the heat.</source>
   <translation>Seção transversal, que suporta o aquecimento.</translation>
  </message>
  <message>
   <source>Current from the station's own neutrals</source>
   <translation>Corrente dos neutros da própria subestação</translation>
  </message>
  <message>
   <source>Current into the soil.</source>
   <translation>Corrente injetada no solo.</translation>
  </message>
  <message>
   <source>Current that the rasters are for</source>
   <translation>Corrente a que os rasters correspondem</translation>
  </message>
  <message>
   <source>Currents in the earth wires</source>
   <translation>Correntes nos cabos para-raios</translation>
  </message>
  <message>
   <source>Curve of the meter</source>
   <translation>Curva do terrômetro</translation>
  </message>
  <message>
   <source>Danger to the environment, in the simplified method: biological, chemical or radioactive.</source>
   <translation>Perigo para o meio ambiente, no método simplificado: biológico, químico ou radioativo.</translation>
  </message>
  <message>
   <source>Deaths expected in the group in a year</source>
   <translation>Mortes esperadas no grupo por ano</translation>
  </message>
  <message>
   <source>Decide from the values</source>
   <translation>Decidir pelos valores</translation>
  </message>
  <message>
   <source>Decides text such as 1.250. By default the other values of the column, and then of the table, decide; if they cannot, the run stops.</source>
   <translation>Decide textos como 1.250. Por padrão, decidem os outros valores da coluna e depois os da tabela; se não bastarem, a execução é interrompida.</translation>
  </message>
  <message>
   <source>Decimal mark of numbers stored as text</source>
   <translation>Separador decimal dos números guardados como texto</translation>
  </message>
  <message>
   <source>Delivered and spread.</source>
   <translation>Entregue e espalhada.</translation>
  </message>
  <message>
   <source>Density polygons</source>
   <translation>Polígonos de densidade</translation>
  </message>
  <message>
   <source>Density raster</source>
   <translation>Raster de densidade</translation>
  </message>
  <message>
   <source>Depth at the last vertex, if the conductor slopes.</source>
   <translation>Profundidade no último vértice, se o condutor for inclinado.</translation>
  </message>
  <message>
   <source>Depth of burial, positive downwards.</source>
   <translation>Profundidade de instalação, positiva para baixo.</translation>
  </message>
  <message>
   <source>Depth of conductors</source>
   <translation>Profundidade dos condutores</translation>
  </message>
  <message>
   <source>Depth of the layer's bottom below the surface.</source>
   <translation>Profundidade da base da camada abaixo da superfície.</translation>
  </message>
  <message>
   <source>Depth of the probes</source>
   <translation>Profundidade dos eletrodos de medição</translation>
  </message>
  <message>
   <source>Depth of the probes. It applies to resistance.</source>
   <translation>Profundidade dos eletrodos. Aplica-se a resistance.</translation>
  </message>
  <message>
   <source>Depth of the rod's top, positive downwards.</source>
   <translation>Profundidade do topo da haste, positiva para baixo.</translation>
  </message>
  <message>
   <source>Depth of the rods' tops</source>
   <translation>Profundidade do topo das hastes</translation>
  </message>
  <message>
   <source>Depth: higher is deeper</source>
   <translation>Profundidade: maior é mais fundo</translation>
  </message>
  <message>
   <source>Design a grid</source>
   <translation>Projetar malha</translation>
  </message>
  <message>
   <source>Design a lightning protection system</source>
   <translation>Projetar um SPDA</translation>
  </message>
  <message>
   <source>Designs each building's roof mesh, down-conductors and earth ring, by IEC 62305-3.</source>
   <translation>Projeta a malha captora, as descidas e o anel de aterramento de cada edificação, pela IEC 62305-3.</translation>
  </message>
  <message>
   <source>Diameter of conductors</source>
   <translation>Diâmetro dos condutores</translation>
  </message>
  <message>
   <source>Diameter of rods</source>
   <translation>Diâmetro das hastes</translation>
  </message>
  <message>
   <source>Diameter of the conductor, for the surge impedance.</source>
   <translation>Diâmetro do condutor, para a impedância de surto.</translation>
  </message>
  <message>
   <source>Diameter.</source>
   <translation>Diâmetro.</translation>
  </message>
  <message>
   <source>Distance along the traverse, from its start at the grid.</source>
   <translation>Distância ao longo do caminhamento, desde o seu início na malha.</translation>
  </message>
  <message>
   <source>Distance between earthed towers.</source>
   <translation>Distância entre torres aterradas.</translation>
  </message>
  <message>
   <source>Distance between the centres of two wires or cables.</source>
   <translation>Distância entre os centros de dois cabos.</translation>
  </message>
  <message>
   <source>Distance between the points</source>
   <translation>Distância entre os pontos</translation>
  </message>
  <message>
   <source>Distance between the potential probes, for Schlumberger.</source>
   <translation>Distância entre eletrodos de potencial, para Schlumberger.</translation>
  </message>
  <message>
   <source>Distance from the wires to the farthest phase. For two wires, the geometric mean.</source>
   <translation>Distância dos cabos à fase mais afastada. Para dois cabos, a média geométrica.</translation>
  </message>
  <message>
   <source>Distance of the probe from the electrical centre (m)</source>
   <translation>Distância do eletrodo de corrente ao centro elétrico (m)</translation>
  </message>
  <message>
   <source>Draft (2 %)</source>
   <translation>Preliminar (2 %)</translation>
  </message>
  <message>
   <source>Drawing as DXF</source>
   <translation>Desenho em DXF</translation>
  </message>
  <message>
   <source>Drawn lines, a table or a field sheet (CSV, XLSX, XLS or ODS), with one row a reading, one column a spacing, or one column a line.</source>
   <translation>Linhas desenhadas, uma tabela ou uma planilha de campo (CSV, XLSX, XLS ou ODS), com uma linha por leitura, uma coluna por espaçamento ou uma coluna por linha de medição.</translation>
  </message>
  <message>
   <source>Draws a grid of conductors, with a perimeter and rods, inside any outline.</source>
   <translation>Desenha uma malha de condutores, com perímetro e hastes, dentro de qualquer contorno.</translation>
  </message>
  <message>
   <source>Driven and connected.</source>
   <translation>Cravada e conectada.</translation>
  </message>
  <message>
   <source>Drop readings over 50 % from their spacing's mean</source>
   <translation>Descartar leituras a mais de 50 % da média do seu espaçamento</translation>
  </message>
  <message>
   <source>Duration of a contact</source>
   <translation>Duração de um contato</translation>
  </message>
  <message>
   <source>Duration of a contact (s)</source>
   <translation>Duração de um contato (s)</translation>
  </message>
  <message>
   <source>Duration of the fault</source>
   <translation>Duração da falta</translation>
  </message>
  <message>
   <source>Duration of the fault (s)</source>
   <translation>Duração da falta (s)</translation>
  </message>
  <message>
   <source>Duration of the fault, with reclosures added up.</source>
   <translation>Duração da falta, somados os religamentos.</translation>
  </message>
  <message>
   <source>Durations of a contact to try</source>
   <translation>Durações de contato a testar</translation>
  </message>
  <message>
   <source>Durations of the fault to try</source>
   <translation>Durações de falta a testar</translation>
  </message>
  <message>
   <source>Dwelling (0.1, as in Annex E)</source>
   <translation>Residência (0,1, como no Anexo E)</translation>
  </message>
  <message>
   <source>EN 50522:2010</source>
   <translation>EN 50522:2010</translation>
  </message>
  <message>
   <source>EN 50522:2022</source>
   <translation>EN 50522:2022</translation>
  </message>
  <message>
   <source>ENA TS 41-24</source>
   <translation>ENA TS 41-24</translation>
  </message>
  <message>
   <source>Each cell is judged on its own ground: the surfacing where there is some, and the top soil layer elsewhere. The solver's rasters carry the peaks that lie between their cells, and those are judged too. Each asset gets its margin, and so does each pair of metal that one person can hold. An exposure area or an asset may have a standard of its own.</source>
   <translation>Cada célula é avaliada com a sua própria superfície: o revestimento, onde existe, e a camada superior do solo no restante. Os rasters do cálculo trazem os picos que ficam entre as células, e estes também são avaliados. Cada ativo recebe a sua margem, assim como cada par de metais que uma pessoa pode segurar. Uma área de exposição ou um ativo pode ter norma própria.</translation>
  </message>
  <message>
   <source>Each electrode is taken as one equipotential, at power frequency. That understates the voltages near a fault on a large grid, and a warning says when. Under Advanced, pick the injection point to give the conductors their series impedance, or have the worst one found.</source>
   <translation>Cada eletrodo é tomado como equipotencial, na frequência industrial. Isso subestima as tensões perto de uma falta numa malha grande, e um aviso diz quando. Em Avançado, escolha o ponto de injeção para dar aos condutores a sua impedância série, ou deixe que o pior seja encontrado.</translation>
  </message>
  <message>
   <source>Each fault's voltages against its own limits, where they come nearest.</source>
   <translation>As tensões de cada falta diante dos seus próprios limites, onde mais se aproximam deles.</translation>
  </message>
  <message>
   <source>Each is a point on its wall.</source>
   <translation>Cada uma é um ponto em sua parede.</translation>
  </message>
  <message>
   <source>Each is changed alone. 0 means that no value will do, and NULL that any will.</source>
   <translation>Cada valor varia isoladamente. 0 significa que nenhum valor serve, e NULL, que qualquer um serve.</translation>
  </message>
  <message>
   <source>Each is read from its first vertex.</source>
   <translation>Cada uma é lida a partir do primeiro vértice.</translation>
  </message>
  <message>
   <source>Each item with the greatest sphere and stroke that reach it.</source>
   <translation>Cada item com a maior esfera e a maior descarga que o atingem.</translation>
  </message>
  <message>
   <source>Each layer has its form, with units, drop-down lists and ranges, and its style. Draw only the layers that you need. The study's panel holds its settings, and shows its verdict.</source>
   <translation>Cada camada tem o seu formulário, com unidades, listas e faixas, e o seu estilo. Desenhe apenas as camadas de que precisar. O painel do estudo guarda as suas configurações, e mostra o seu parecer.</translation>
  </message>
  <message>
   <source>Each measured touch or step, scaled to each fault. What was not stated takes the safe side.</source>
   <translation>Cada toque ou passo medido, extrapolado para cada falta. O que não foi informado é tomado a favor da segurança.</translation>
  </message>
  <message>
   <source>Each reading of the fall of potential, at its place.</source>
   <translation>Cada leitura da queda de potencial, no seu local.</translation>
  </message>
  <message>
   <source>Each season's voltages against its own limits. The row 'surveyed' is the soil as it was given.</source>
   <translation>As tensões de cada estação do ano contra os seus próprios limites. A linha 'surveyed' é o solo como foi informado.</translation>
  </message>
  <message>
   <source>Earth fault current (A)</source>
   <translation>Corrente de falta à terra (A)</translation>
  </message>
  <message>
   <source>Earth faults a year</source>
   <translation>Faltas à terra por ano</translation>
  </message>
  <message>
   <source>Earth wires, cable screens and neutrals form a network with the grid. The result includes the decrement factor and the growth factor.</source>
   <translation>Cabos para-raios, blindagens de cabos e neutros formam uma rede com a malha. O resultado inclui o fator de decremento e o fator de crescimento.</translation>
  </message>
  <message>
   <source>Earth wires, screens and neutrals that stay bonded take part of the test current, and flatter the grid. It counts as alone if their clamp readings were subtracted.</source>
   <translation>Cabos para-raios, blindagens e neutros que ficam interligados levam parte da corrente de ensaio, e favorecem a malha. Ela conta como isolada se as leituras de alicate deles foram subtraídas.</translation>
  </message>
  <message>
   <source>Earthing: a 138 kV substation</source>
   <translation>Aterramento: uma subestação de 138 kV</translation>
  </message>
  <message>
   <source>Earthing: a synthetic 69 kV substation that passes</source>
   <translation>Aterramento: uma subestação sintética de 69 kV que é aprovada</translation>
  </message>
  <message>
   <source>Easting or longitude in the grid's CRS, if it is not drawn.</source>
   <translation>Coordenada leste ou longitude no SRC da malha, se não estiver desenhado.</translation>
  </message>
  <message>
   <source>Edition</source>
   <translation>Edição</translation>
  </message>
  <message>
   <source>Edition 2 sums R1 over the zones, and R2 to R4 where their losses are given. The 2024 edition judges R, and the frequency of damage F, zone by zone.</source>
   <translation>A edição 2 soma R1 em todas as zonas, e R2 a R4 onde as suas perdas são informadas. A edição de 2024 avalia R, e a frequência de danos F, zona a zona.</translation>
  </message>
  <message>
   <source>Electrodes</source>
   <translation>Eletrodos</translation>
  </message>
  <message>
   <source>Equipment is exposed to direct strikes, in NBR 2026.</source>
   <translation>Equipamentos expostos a descargas diretas, na NBR 2026.</translation>
  </message>
  <message>
   <source>Equipotential</source>
   <translation>Equipotencial</translation>
  </message>
  <message>
   <source>Equipotentials</source>
   <translation>Equipotenciais</translation>
  </message>
  <message>
   <source>Error allowed in the 61.8 % rule</source>
   <translation>Erro admitido na regra dos 61,8 %</translation>
  </message>
  <message>
   <source>Error of the 61.8 % rule (%)</source>
   <translation>Erro da regra dos 61,8 % (%)</translation>
  </message>
  <message>
   <source>Estimate a grid by the formulas</source>
   <translation>Estimar malha pelas fórmulas</translation>
  </message>
  <message>
   <source>Every cell of the mesh and every gap between down-conductors is then measured afresh. The results include the separation distance, the rods that a small ring needs, and the resistance of the ring in the layered soil.</source>
   <translation>Cada módulo da malha e cada espaçamento entre descidas é então medido de novo. Os resultados incluem a distância de segurança, as hastes de que um anel pequeno precisa, e a resistência do anel no solo estratificado.</translation>
  </message>
  <message>
   <source>Every combination of conductor, gravel, faster clearing and restricted access, best first.</source>
   <translation>Todas as combinações de condutor, brita, eliminação mais rápida e acesso restrito, a melhor primeiro.</translation>
  </message>
  <message>
   <source>Every reading, dropped ones too. It can be edited and given back as the survey.</source>
   <translation>Todas as leituras, inclusive as descartadas. Pode ser editada e usada de novo como sondagem.</translation>
  </message>
  <message>
   <source>Every set of measures that passes and has nothing to spare.</source>
   <translation>Todos os conjuntos de medidas que atendem sem nada de supérfluo.</translation>
  </message>
  <message>
   <source>Existing conductors</source>
   <translation>Condutores existentes</translation>
  </message>
  <message>
   <source>Existing rods</source>
   <translation>Hastes existentes</translation>
  </message>
  <message>
   <source>F_T (2024, NBR 2026): tolerable frequency of damage. By default 1, or 0.1 where lives depend on the equipment. With none, F is not judged.</source>
   <translation>F_T (2024, NBR 2026): frequência de danos tolerável. Por padrão 1, ou 0,1 onde vidas dependem dos equipamentos. Com none, F não é julgada.</translation>
  </message>
  <message>
   <source>Fault rates to try</source>
   <translation>Taxas de faltas a testar</translation>
  </message>
  <message>
   <source>Faulted tower</source>
   <translation>Torre em falta</translation>
  </message>
  <message>
   <source>Faults a year.</source>
   <translation>Faltas por ano.</translation>
  </message>
  <message>
   <source>Faults by month</source>
   <translation>Faltas por mês</translation>
  </message>
  <message>
   <source>Faults with results</source>
   <translation>Faltas com resultados</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>Pés</translation>
  </message>
  <message>
   <source>Fills the layers, so that the study can be run at once.</source>
   <translation>Preenche as camadas, para que o estudo possa ser executado de imediato.</translation>
  </message>
  <message>
   <source>Findings of the risk assessment</source>
   <translation>Constatações da avaliação de risco</translation>
  </message>
  <message>
   <source>Findings that you accept</source>
   <translation>Constatações que você aceita</translation>
  </message>
  <message>
   <source>Finds a grid's resistance, and the potential, touch and step voltages around it.</source>
   <translation>Calcula a resistência de uma malha, e o potencial e as tensões de toque e de passo ao seu redor.</translation>
  </message>
  <message>
   <source>Finds the collection areas of buildings, their lightning risk, and the least protection that passes. To change the chain, open plugin/models/footprintstoprotection.model3 of the plugin's folder in the model designer.</source>
   <translation>Calcula as áreas de exposição equivalentes das edificações, o seu risco de descargas atmosféricas e a proteção mínima que atende. Para alterar a sequência, abra plugin/models/footprintstoprotection.model3, da pasta do complemento, no modelador gráfico.</translation>
  </message>
  <message>
   <source>Finds the least lightning protection of buildings, and designs the LPS of each that needs one. The findings of the risk go on to the design, and bear on its verdict. To change the chain, open plugin/models/footprintstolps.model3 of the plugin's folder in the model designer.</source>
   <translation>Encontra a proteção mínima contra descargas das edificações, e projeta o SPDA de cada uma que precisa dele. As constatações do risco seguem para o projeto, e pesam no seu parecer. Para alterar a cadeia, abra plugin/models/footprintstolps.model3, da pasta do complemento, no modelador.</translation>
  </message>
  <message>
   <source>Finds the least lightning protection that makes every risk tolerable, by IEC 62305-2.</source>
   <translation>Encontra a proteção mínima contra descargas atmosféricas que torna todos os riscos toleráveis, pela IEC 62305-2.</translation>
  </message>
  <message>
   <source>Finds the lightning collection areas of structures of any shape (IEC 62305-2, edition 2).</source>
   <translation>Calcula as áreas de exposição equivalentes de estruturas de qualquer forma (IEC 62305-2, edição 2).</translation>
  </message>
  <message>
   <source>Finds the part of an earth fault's current that enters the soil through the grid.</source>
   <translation>Calcula a parte da corrente de uma falta à terra que entra no solo pela malha.</translation>
  </message>
  <message>
   <source>Fine (0.1 %)</source>
   <translation>Fina (0,1 %)</translation>
  </message>
  <message>
   <source>Fine, by its number in the study</source>
   <translation>Fina, pelo seu número no estudo</translation>
  </message>
  <message>
   <source>Fire risk, where there is no r_f</source>
   <translation>Risco de incêndio, quando não há r_f</translation>
  </message>
  <message>
   <source>Fit a soil model</source>
   <translation>Ajustar modelo de solo</translation>
  </message>
  <message>
   <source>Fits horizontal soil layers to Wenner or Schlumberger readings.</source>
   <translation>Ajusta camadas horizontais de solo a leituras de Wenner ou Schlumberger.</translation>
  </message>
  <message>
   <source>Fits the soil, solves the grid, checks the limits and maps the risk of death, over the soil's range and in each season. The greatest touch voltage of the best fit, as surveyed, then feeds the sensitivity tables. To change the chain, open plugin/models/surveytoalarp.model3 of the plugin's folder in the model designer.</source>
   <translation>Ajusta o solo, calcula a malha, verifica os limites e mapeia o risco de fatalidade, na faixa de solos e em cada estação do ano. A maior tensão de toque do melhor ajuste, como medido, alimenta então as tabelas de sensibilidade. Para alterar a cadeia, abra plugin/models/surveytoalarp.model3, na pasta do complemento, no modelador.</translation>
  </message>
  <message>
   <source>Fitted soil model</source>
   <translation>Modelo de solo ajustado</translation>
  </message>
  <message>
   <source>Flash density N_G</source>
   <translation>Densidade de descargas N_G</translation>
  </message>
  <message>
   <source>Flashes on the lines</source>
   <translation>Descargas nas linhas</translation>
  </message>
  <message>
   <source>Flashes to ground, where the fields give no density.</source>
   <translation>Descargas para a terra, quando os campos não dão a densidade.</translation>
  </message>
  <message>
   <source>Flashes to ground. For structures that get no density from their fields, the polygons or the raster.</source>
   <translation>Descargas para a terra. Para estruturas que não recebem densidade dos seus campos, dos polígonos nem do raster.</translation>
  </message>
  <message>
   <source>Flashes to ground. It gives the flashovers of what has a 'bil'.</source>
   <translation>Descargas para a terra. Fornece as descargas disruptivas do que tem 'bil'.</translation>
  </message>
  <message>
   <source>Flashes, N_G</source>
   <translation>Descargas, N_G</translation>
  </message>
  <message>
   <source>Floating electrode. Empty for the main grid.</source>
   <translation>Eletrodo flutuante. Vazio para a malha principal.</translation>
  </message>
  <message>
   <source>Footprints or masts on the site, with their heights and factors.</source>
   <translation>Projeções em planta ou mastros na subestação, com alturas e fatores.</translation>
  </message>
  <message>
   <source>Footprints to LPS design</source>
   <translation>Das edificações ao projeto de SPDA</translation>
  </message>
  <message>
   <source>Footprints to protection level</source>
   <translation>Das edificações ao nível de proteção</translation>
  </message>
  <message>
   <source>Footprints with their heights, such as the output of 'Choose lightning protection'.</source>
   <translation>Plantas com suas alturas, como a saída de 'Escolher a proteção contra descargas'.</translation>
  </message>
  <message>
   <source>Footprints, or points for masts, with their heights and factors.</source>
   <translation>Projeções em planta, ou pontos para mastros, com alturas e fatores.</translation>
  </message>
  <message>
   <source>Footprints, or points for masts, with their heights.</source>
   <translation>Projeções em planta, ou pontos para mastros, com as alturas.</translation>
  </message>
  <message>
   <source>Footwear</source>
   <translation>Calçado</translation>
  </message>
  <message>
   <source>Footwear.</source>
   <translation>Calçado.</translation>
  </message>
  <message>
   <source>For NBR 15751's long-duration limits, add a fault case with such a 'standard', and the current that the protection does not clear.</source>
   <translation>Para os limites de longa duração da NBR 15751, acrescente um caso de falta com um 'standard' desses e com a corrente que a proteção não elimina.</translation>
  </message>
  <message>
   <source>For a current probe and a traverse drawn anywhere, it gives the curve that the meter will read, the place where that is the grid's resistance, the error of the 61.8 % rule, and the shortest lead. Its report and its field sheet have the coordinates of the places to read at.</source>
   <translation>Para um eletrodo de corrente e um caminhamento desenhados em qualquer lugar, dá a curva que o terrômetro vai ler, o ponto em que ela é a resistência da malha, o erro da regra dos 61,8 % e o menor cabo. O relatório e a planilha de campo têm as coordenadas dos pontos de leitura.</translation>
  </message>
  <message>
   <source>For a field sheet whose header is not found. It is the row's number in the file.</source>
   <translation>Para uma planilha de campo cujo cabeçalho não é encontrado. É o número da linha no arquivo.</translation>
  </message>
  <message>
   <source>For buried lines, which take more flashes in soil of over 400 Ω·m. If it is left empty, a study file's own soil is taken, or else 400 Ω·m.</source>
   <translation>Para linhas enterradas, que recebem mais descargas em solo de mais de 400 Ω·m. Se ficar vazia, é adotado o solo do arquivo de estudo ou, na falta dele, 400 Ω·m.</translation>
  </message>
  <message>
   <source>For columns whose heading names only a spacing or a line. By default resistivity.</source>
   <translation>Para colunas cujo cabeçalho indica só um espaçamento ou uma linha. Por padrão, resistividade.</translation>
  </message>
  <message>
   <source>For drawn lines.</source>
   <translation>Para linhas desenhadas.</translation>
  </message>
  <message>
   <source>For each building, as laid, with nothing for waste, holders or bonding.</source>
   <translation>Para cada edificação, como instalado, sem perdas, suportes nem equipotencialização.</translation>
  </message>
  <message>
   <source>For each item it finds the greatest sphere and stroke that reach it, and the class that it has. An item with a 'bil' is judged by IEEE 998, and any other by a class of IEC 62305-3 or NBR 5419-3. The ground is taken as level, and heights are in metres above it.</source>
   <translation>Para cada item, encontra a maior esfera e a maior descarga que o atingem, e a classe que ele tem. Um item com 'bil' é avaliado pela IEEE 998, e os demais por uma classe da IEC 62305-3 ou da NBR 5419-3. O terreno é considerado plano, e as alturas são em metros acima dele.</translation>
  </message>
  <message>
   <source>For features whose 'height' is missing or NULL, and that have no storeys.</source>
   <translation>Para feições cujo 'height' falta ou é NULL, e que não têm pavimentos.</translation>
  </message>
  <message>
   <source>For headings that are not understood: one for each column, as in a (ft); R (ohm); -. A dash leaves a column out, and an empty place keeps its heading.</source>
   <translation>Para cabeçalhos que não são entendidos: um para cada coluna, como em a (ft); R (ohm); -. Um traço deixa uma coluna de fora, e uma posição vazia mantém o cabeçalho dela.</translation>
  </message>
  <message>
   <source>For heat alone. Corrosion and strength often ask for more.</source>
   <translation>Só pelo critério térmico. A corrosão e a resistência mecânica muitas vezes exigem mais.</translation>
  </message>
  <message>
   <source>For one internal system in one zone.</source>
   <translation>Para um sistema interno em uma zona.</translation>
  </message>
  <message>
   <source>For one internal system in one zone. Better and best have a P_SPD of 0.005 and 0.001.</source>
   <translation>Para um sistema interno numa zona. Os níveis better e best têm P_SPD de 0,005 e 0,001.</translation>
  </message>
  <message>
   <source>For one line. Two more may follow, for a P_EB of 0.005 and 0.001.</source>
   <translation>Para uma linha. Podem seguir-se mais dois, para P_EB de 0,005 e 0,001.</translation>
  </message>
  <message>
   <source>For one structure, without its entry SPDs, as in 3000;4000;5000;6000. With any prices, the cheapest set is chosen. Two more may follow, for I_frame and I_metal_roof.</source>
   <translation>Para uma estrutura, sem os DPS de entrada, como em 3000;4000;5000;6000. Havendo algum preço, é escolhido o conjunto mais barato. Podem seguir-se mais dois, para I_frame e I_metal_roof.</translation>
  </message>
  <message>
   <source>For one structure.</source>
   <translation>Para uma estrutura.</translation>
  </message>
  <message>
   <source>For one zone.</source>
   <translation>Para uma zona.</translation>
  </message>
  <message>
   <source>For resistances with no 'probe_dep'. With 0, a Wenner reading is 2πaR.</source>
   <translation>Para resistências sem 'probe_dep'. Com 0, uma leitura de Wenner é 2πaR.</translation>
  </message>
  <message>
   <source>For structures with l_f_r2.</source>
   <translation>Para estruturas com l_f_r2.</translation>
  </message>
  <message>
   <source>For structures with l_f_r3.</source>
   <translation>Para estruturas com l_f_r3.</translation>
  </message>
  <message>
   <source>For structures with l_f_r4 and no values. With values, cost and benefit decide.</source>
   <translation>Para estruturas com l_f_r4 e sem valores. Com valores, decide a análise de custo-benefício.</translation>
  </message>
  <message>
   <source>For the lives saved. Each is taken to bear the worst risk.</source>
   <translation>Para as vidas salvas. Considera-se que cada pessoa corre o pior risco.</translation>
  </message>
  <message>
   <source>For the report's charts. Without them, one runs through the greatest touch voltage.</source>
   <translation>Para os gráficos do relatório. Sem elas, um perfil passa pela maior tensão de toque.</translation>
  </message>
  <message>
   <source>For the whole length of one line.</source>
   <translation>Para todo o comprimento de uma linha.</translation>
  </message>
  <message>
   <source>For what has a 'bil' and no 'z_s'. If it is empty, a recalled formula gives it.</source>
   <translation>Para o que tem 'bil' e não tem 'z_s'. Se ficar vazia, vem de uma fórmula citada de memória.</translation>
  </message>
  <message>
   <source>For what the drawing gives no value. If empty, the field is left NULL.</source>
   <translation>Para o que não tem valor no desenho. Se vazio, o campo fica NULL.</translation>
  </message>
  <message>
   <source>From 'Solve a grid', in V.</source>
   <translation>De 'Calcular malha', em V.</translation>
  </message>
  <message>
   <source>From 'Solve a grid', or measured.</source>
   <translation>De 'Calcular malha', ou medida.</translation>
  </message>
  <message>
   <source>From 0 to 1, for a person who is there during a fault. Several faults are weighted by their coincidence.</source>
   <translation>De 0 a 1, para uma pessoa que está ali durante uma falta. Várias faltas são ponderadas pela sua coincidência.</translation>
  </message>
  <message>
   <source>From 0 to 1. What a local transformer's neutral supplies returns through metal.</source>
   <translation>De 0 a 1. O que o neutro de um transformador local fornece retorna por caminho metálico.</translation>
  </message>
  <message>
   <source>From 0 to 1: the share of the survey's soils in which touch or step is over its limit there, in any season. It needs a survey.</source>
   <translation>De 0 a 1: a fração dos solos da sondagem em que o toque ou o passo excede ali o seu limite, em qualquer estação do ano. Exige uma sondagem.</translation>
  </message>
  <message>
   <source>From a survey: how many times higher the soil may be.</source>
   <translation>De uma sondagem: quantas vezes maior o solo pode ser.</translation>
  </message>
  <message>
   <source>From a survey: its readings and their fit, packed. Do not edit it.</source>
   <translation>De uma sondagem: as leituras e o seu ajuste, compactados. Não edite.</translation>
  </message>
  <message>
   <source>From a survey: its widest Wenner spacing.</source>
   <translation>De uma sondagem: o seu maior espaçamento de Wenner.</translation>
  </message>
  <message>
   <source>From a survey: the most that its readings support underfoot.</source>
   <translation>De uma sondagem: o máximo que as suas leituras sustentam sob os pés.</translation>
  </message>
  <message>
   <source>From the most exposed. An area or asset that names nobody has a row of its own.</source>
   <translation>A partir da mais exposta. Uma área ou um ativo que não identifica ninguém tem a sua própria linha.</translation>
  </message>
  <message>
   <source>From the same run of 'Solve a grid', in V.</source>
   <translation>Da mesma execução de 'Calcular malha', em V.</translation>
  </message>
  <message>
   <source>From the same run. With it, each asset is measured against its own electrode, wherever it stands. Without it, assets take the touch raster's values.</source>
   <translation>Da mesma execução. Com ele, cada ativo é medido em relação ao seu próprio eletrodo, onde quer que esteja. Sem ele, os ativos recebem os valores do raster de toque.</translation>
  </message>
  <message>
   <source>From the sheet</source>
   <translation>Conforme a planilha</translation>
  </message>
  <message>
   <source>F₁ of the line F = F₁·N^(-slope), a year. A group over it fails the site. If empty it is 0.0001, which we recalled and is no standard's, and a group over it leaves the site undecided.</source>
   <translation>F₁ da linha F = F₁·N^(-inclinação), por ano. Um grupo acima dela reprova a subestação. Se vazio, vale 0,0001, que citamos de memória e não é de nenhuma norma, e um grupo acima dela deixa o parecer indefinido.</translation>
  </message>
  <message>
   <source>F₁ of the lower line, a year. If empty it is 0.000001, which we recalled and is no standard's.</source>
   <translation>F₁ da linha inferior, por ano. Se vazio, vale 0,000001, que citamos de memória e não é de nenhuma norma.</translation>
  </message>
  <message>
   <source>Generate a grid</source>
   <translation>Gerar malha</translation>
  </message>
  <message>
   <source>Geometric mean radius of one wire.</source>
   <translation>Raio médio geométrico de um cabo.</translation>
  </message>
  <message>
   <source>Give any of the three rasters. The limits need the soil, and the touch raster or the surfaced areas to tell where the surfacing lies. An exposure area's own standard holds within it.</source>
   <translation>Forneça qualquer dos três rasters. Os limites precisam do solo, e do raster de toque ou das áreas revestidas para saber onde fica o revestimento. A norma própria de uma área de exposição vale dentro dela.</translation>
  </message>
  <message>
   <source>Give it to get the lowest masts, up to so many. Leave it empty to get the fewest.</source>
   <translation>Informe para obter os mastros mais baixos, até essa quantidade. Deixe vazio para obter o menor número.</translation>
  </message>
  <message>
   <source>Give prices and a value of life to rank the options by cost. To draw another option, run again with its surfacing, duration or coincidence reduction factor.</source>
   <translation>Informe preços e um valor da vida para classificar as opções pelo custo. Para desenhar outra opção, execute de novo com o revestimento, a duração ou o fator de redução da coincidência dela.</translation>
  </message>
  <message>
   <source>Give the density of the site. Without a lines layer, each structure is taken to have a power and a telecom line of 1000 m.</source>
   <translation>Informe a densidade do local. Sem camada de linhas, considera-se que cada estrutura tem uma linha de energia e uma de telecomunicações, de 1000 m.</translation>
  </message>
  <message>
   <source>Give the whole fault current too, because the conductors carry all of it.</source>
   <translation>Informe também a corrente de falta total, porque os condutores conduzem toda ela.</translation>
  </message>
  <message>
   <source>Gives 15, 10, 5, 3 or 2 outages per 100 km and year at 69, 138, 230, 345 or 500 kV (Coutinho 2021, Table 3.6).</source>
   <translation>Dá 15, 10, 5, 3 ou 2 desligamentos por 100 km por ano em 69, 138, 230, 345 ou 500 kV (Coutinho 2021, Tabela 3.6).</translation>
  </message>
  <message>
   <source>Gives each fault the decrement factor for its DC offset (IEEE 80). Leave it empty if your currents include that factor already.</source>
   <translation>Dá a cada falta o fator de decremento da sua componente contínua (IEEE 80). Deixe vazio se as suas correntes já incluem esse fator.</translation>
  </message>
  <message>
   <source>Gives the hand formulas of NBR 15751 and IEEE 80, and the least size of the conductors.</source>
   <translation>Aplica as fórmulas de cálculo manual da NBR 15751 e da IEEE 80 e dá a seção mínima dos condutores.</translation>
  </message>
  <message>
   <source>Gives the one resistivity that the lightning risk takes for a buried line in layered soil.</source>
   <translation>Dá a resistividade única que o risco de descargas atmosféricas adota para uma linha enterrada em solo estratificado.</translation>
  </message>
  <message>
   <source>Gloves</source>
   <translation>Luvas</translation>
  </message>
  <message>
   <source>Grading (1 is even)</source>
   <translation>Gradação (1 é uniforme)</translation>
  </message>
  <message>
   <source>Greatest clearing time short of intolerable (s)</source>
   <translation>Maior tempo de eliminação abaixo do intolerável (s)</translation>
  </message>
  <message>
   <source>Greatest gap between a line's end and its structure</source>
   <translation>Maior folga entre o fim de uma linha e a sua estrutura</translation>
  </message>
  <message>
   <source>Greatest grid current short of intolerable (A)</source>
   <translation>Maior corrente de malha abaixo do intolerável (A)</translation>
  </message>
  <message>
   <source>Greatest height of a new mast</source>
   <translation>Altura máxima de um novo mastro</translation>
  </message>
  <message>
   <source>Greatest lightning risk to life (a year)</source>
   <translation>Maior risco à vida por descargas atmosféricas (por ano)</translation>
  </message>
  <message>
   <source>Greatest measured voltage, over its limit</source>
   <translation>Maior tensão medida, dividida pelo seu limite</translation>
  </message>
  <message>
   <source>Greatest resistance of a ring (Ω)</source>
   <translation>Maior resistência de um anel (Ω)</translation>
  </message>
  <message>
   <source>Greatest separation distance in air (m)</source>
   <translation>Maior distância de segurança no ar (m)</translation>
  </message>
  <message>
   <source>Greatest size of a rod's symbol</source>
   <translation>Tamanho máximo do símbolo de uma haste</translation>
  </message>
  <message>
   <source>Greatest spacing of parallel conductors</source>
   <translation>Espaçamento máximo de condutores paralelos</translation>
  </message>
  <message>
   <source>Greatest step voltage, or on mixed ground that of least margin (V)</source>
   <translation>Maior tensão de passo ou, em piso misto, a de menor margem (V)</translation>
  </message>
  <message>
   <source>Greatest temperature of the conductors</source>
   <translation>Temperatura máxima dos condutores</translation>
  </message>
  <message>
   <source>Greatest tolerable clearing time (s)</source>
   <translation>Maior tempo de eliminação tolerável (s)</translation>
  </message>
  <message>
   <source>Greatest tolerable grid current (A)</source>
   <translation>Maior corrente de malha tolerável (A)</translation>
  </message>
  <message>
   <source>Greatest tolerable voltage (V)</source>
   <translation>Maior tensão tolerável (V)</translation>
  </message>
  <message>
   <source>Greatest values within each band</source>
   <translation>Maiores valores dentro de cada faixa</translation>
  </message>
  <message>
   <source>Greatest voltage short of intolerable (V)</source>
   <translation>Maior tensão abaixo do intolerável (V)</translation>
  </message>
  <message>
   <source>Greatest yearly risk of death</source>
   <translation>Maior risco anual de fatalidade</translation>
  </message>
  <message>
   <source>Greatest yearly risk of death, as a mean over the soils</source>
   <translation>Maior risco anual de fatalidade, na média dos solos</translation>
  </message>
  <message>
   <source>Grid current</source>
   <translation>Corrente de malha</translation>
  </message>
  <message>
   <source>Grid current that gives it</source>
   <translation>Corrente de malha que a produz</translation>
  </message>
  <message>
   <source>Grid currents to try</source>
   <translation>Correntes de malha a testar</translation>
  </message>
  <message>
   <source>Grid resistance, 5 % of the soils are below (Ω)</source>
   <translation>Resistência da malha, 5 % dos solos ficam abaixo (Ω)</translation>
  </message>
  <message>
   <source>Grid resistance, 95 % of the soils are below (Ω)</source>
   <translation>Resistência da malha, 95 % dos solos ficam abaixo (Ω)</translation>
  </message>
  <message>
   <source>Ground strike points, which the 2024 and simplified methods use. They are about 2·N_G.</source>
   <translation>Pontos de impacto no solo, usados pelo método de 2024 e pelo simplificado. São cerca de 2·N_G.</translation>
  </message>
  <message>
   <source>Hand-to-hand pairs</source>
   <translation>Pares de mão a mão</translation>
  </message>
  <message>
   <source>Height above ground of a tower or mast on it.</source>
   <translation>Altura de torre ou mastro sobre ela, medida do solo.</translation>
  </message>
  <message>
   <source>Height above the ground.</source>
   <translation>Altura acima do solo.</translation>
  </message>
  <message>
   <source>Height at the first vertex.</source>
   <translation>Altura no primeiro vértice.</translation>
  </message>
  <message>
   <source>Height at the last vertex. Empty if it is the same.</source>
   <translation>Altura no último vértice. Vazia se for a mesma.</translation>
  </message>
  <message>
   <source>Height of structures</source>
   <translation>Altura das estruturas</translation>
  </message>
  <message>
   <source>Height of structures (m)</source>
   <translation>Altura das estruturas (m)</translation>
  </message>
  <message>
   <source>Height of the new masts (m)</source>
   <translation>Altura dos novos mastros (m)</translation>
  </message>
  <message>
   <source>Height of the roof that it stands on. Empty on the ground.</source>
   <translation>Altura da cobertura em que se apoia. Vazia no solo.</translation>
  </message>
  <message>
   <source>Height of the structure at the far end.</source>
   <translation>Altura da estrutura adjacente.</translation>
  </message>
  <message>
   <source>Height of the tip above the foot.</source>
   <translation>Altura da ponta acima do pé.</translation>
  </message>
  <message>
   <source>Height of the top above the ground, or above its 'base'.</source>
   <translation>Altura do topo acima do solo, ou acima da sua 'base'.</translation>
  </message>
  <message>
   <source>Height: lower is deeper</source>
   <translation>Cota: menor é mais fundo</translation>
  </message>
  <message>
   <source>Heights of the cover map</source>
   <translation>Alturas do mapa da zona protegida</translation>
  </message>
  <message>
   <source>High (0.1)</source>
   <translation>Alto (0,1)</translation>
  </message>
  <message>
   <source>High is above 800 MJ/m², and is within the method only with under 400 hours of occupancy a year. Low is below 400 MJ/m².</source>
   <translation>Alto é acima de 800 MJ/m², e só cabe no método com menos de 400 horas de ocupação por ano. Baixo é abaixo de 400 MJ/m².</translation>
  </message>
  <message>
   <source>High is above 800 MJ/m², or a combustible structure or roof. Low is below 400 MJ/m².</source>
   <translation>Alto é acima de 800 MJ/m², ou estrutura ou cobertura combustível. Baixo é abaixo de 400 MJ/m².</translation>
  </message>
  <message>
   <source>Hospital (0.1)</source>
   <translation>Hospital (0,1)</translation>
  </message>
  <message>
   <source>Hotel (0.1)</source>
   <translation>Hotel (0,1)</translation>
  </message>
  <message>
   <source>Hours a year in which they gather. NULL if they come at any time.</source>
   <translation>Horas por ano em que se reúnem. NULL se vêm a qualquer hora.</translation>
  </message>
  <message>
   <source>How drought, rain, frost or thaw change the top of the soil, with one row a layer. The rods are sized for the worst season.</source>
   <translation>Como seca, chuva, congelamento ou degelo alteram o topo do solo, com uma linha por camada. As hastes são dimensionadas para a pior estação.</translation>
  </message>
  <message>
   <source>How drought, rain, frost or thaw change the top of the soil, with one row a layer. The worst season decides the verdict, and the risk is weighted by their months.</source>
   <translation>Como seca, chuva, congelamento ou degelo alteram o topo do solo, com uma linha por camada. A pior estação decide o parecer, e o risco é ponderado pelos seus meses.</translation>
  </message>
  <message>
   <source>How far apart in plan two pieces of metal can be held.</source>
   <translation>A que distância em planta duas peças de metal podem ser seguradas.</translation>
  </message>
  <message>
   <source>How far conductors may lie outside the outline</source>
   <translation>Até onde os condutores podem sair do contorno</translation>
  </message>
  <message>
   <source>How far outside the outline it lies. 1 m protects people who touch the fence from outside. A negative offset lies inside.</source>
   <translation>A que distância ele fica fora do contorno. 1 m protege quem toca a cerca pelo lado de fora. Um afastamento negativo fica para dentro.</translation>
  </message>
  <message>
   <source>How far they reach beyond the metal and the outline.</source>
   <translation>Quanto eles se estendem além do metal e do contorno.</translation>
  </message>
  <message>
   <source>How many months it lasts, as in 3, or which ones, as in 6-8 or 12;1;2.</source>
   <translation>Quantos meses dura, como 3, ou quais, como 6-8 ou 12;1;2.</translation>
  </message>
  <message>
   <source>How many times as resistive as on the day of the survey.</source>
   <translation>Quantas vezes mais resistivo que no dia da sondagem.</translation>
  </message>
  <message>
   <source>How often the most exposed person touches earthed metal.</source>
   <translation>Quantas vezes a pessoa mais exposta toca metal aterrado.</translation>
  </message>
  <message>
   <source>I</source>
   <translation>I</translation>
  </message>
  <message>
   <source>I (20 m)</source>
   <translation>I (20 m)</translation>
  </message>
  <message>
   <source>IEC 62305-2:2024</source>
   <translation>IEC 62305-2:2024</translation>
  </message>
  <message>
   <source>IEEE 80 takes 40.</source>
   <translation>A IEEE 80 adota 40.</translation>
  </message>
  <message>
   <source>IEEE 80, 50 kg</source>
   <translation>IEEE 80, 50 kg</translation>
  </message>
  <message>
   <source>IEEE 80, 70 kg</source>
   <translation>IEEE 80, 70 kg</translation>
  </message>
  <message>
   <source>IEEE 998 gives masts a longer striking distance. It is applied only if every shield is a mast.</source>
   <translation>A IEEE 998 dá aos mastros uma distância de atração maior. Só é aplicado se todos os captores forem mastros.</translation>
  </message>
  <message>
   <source>II</source>
   <translation>II</translation>
  </message>
  <message>
   <source>II (30 m)</source>
   <translation>II (30 m)</translation>
  </message>
  <message>
   <source>III</source>
   <translation>III</translation>
  </message>
  <message>
   <source>III (45 m)</source>
   <translation>III (45 m)</translation>
  </message>
  <message>
   <source>IV</source>
   <translation>IV</translation>
  </message>
  <message>
   <source>IV (60 m)</source>
   <translation>IV (60 m)</translation>
  </message>
  <message>
   <source>Id of the structure at the far end, if it is in the layer.</source>
   <translation>Id da estrutura adjacente, na outra extremidade, se estiver na camada.</translation>
  </message>
  <message>
   <source>Id of the structure that it belongs to.</source>
   <translation>Id da estrutura a que pertence.</translation>
  </message>
  <message>
   <source>Id. Features that share one are parts of one structure.</source>
   <translation>Id. Feições com o mesmo id são partes de uma estrutura.</translation>
  </message>
  <message>
   <source>If empty it is 1.5, which we recalled and is no standard's.</source>
   <translation>Se vazio, vale 1,5, que citamos de memória e não é de nenhuma norma.</translation>
  </message>
  <message>
   <source>If empty, it is 300 for bare, zinc-coated and stainless-clad steel, and 1 for the rest.</source>
   <translation>Se vazio, é 300 para aço nu, zincado ou revestido de inox, e 1 para os demais.</translation>
  </message>
  <message>
   <source>If empty, that of the place on the map, or of the layer. With no place on the map, the drawing's coordinates are taken to be in it.</source>
   <translation>Se vazio, o da posição no mapa ou o da camada. Sem posição no mapa, considera-se que as coordenadas do desenho estão nele.</translation>
  </message>
  <message>
   <source>If empty, the cell size.</source>
   <translation>Se vazio, o tamanho da célula.</translation>
  </message>
  <message>
   <source>If the study holds both a grid and structures, the verdict is that of the earthing, and the structures give the lightning verdict. Edits that are not saved yet count, and the report says so.</source>
   <translation>Se o estudo tiver uma malha e também estruturas, o parecer é o do aterramento, e as estruturas dão o parecer de descargas atmosféricas. As edições ainda não salvas contam, e o relatório diz isso.</translation>
  </message>
  <message>
   <source>Import a drawing</source>
   <translation>Importar desenho</translation>
  </message>
  <message>
   <source>In a group, with their relations.</source>
   <translation>Num grupo, com as suas relações.</translation>
  </message>
  <message>
   <source>In all, over the service life.</source>
   <translation>No total, ao longo da vida útil.</translation>
  </message>
  <message>
   <source>In all, such as a new relay and its settings.</source>
   <translation>No total, por exemplo um relé novo e os seus ajustes.</translation>
  </message>
  <message>
   <source>In plan and in metres, with each kind of metal on a CAD layer of its own. Down-conductors and rods are circles.</source>
   <translation>Em planta e em metros, com cada tipo de condutor em sua própria camada de CAD. Descidas e hastes são círculos.</translation>
  </message>
  <message>
   <source>In plan and in metres, with new and existing metal on CAD layers of their own. Rods are circles.</source>
   <translation>Em planta e em metros, com o metal novo e o existente em camadas CAD próprias. As hastes são círculos.</translation>
  </message>
  <message>
   <source>In plan, from a mast's axis to any item. A live part gets at least 1 m, and 2 mm for each kV of its 'bil'.</source>
   <translation>Em planta, do eixo de um mastro a qualquer item. Uma parte energizada recebe pelo menos 1 m, e 2 mm para cada kV do seu 'bil'.</translation>
  </message>
  <message>
   <source>In the 2024 and 2026 editions, for zones with no f_t. If it is left empty, it is 0.1 where lives depend on the equipment, and 1 elsewhere.</source>
   <translation>Nas edições de 2024 e 2026, para zonas sem f_t. Se ficar vazia, é 0,1 onde vidas dependem dos equipamentos, e 1 nos demais casos.</translation>
  </message>
  <message>
   <source>In the drawing's units.</source>
   <translation>Nas unidades do desenho.</translation>
  </message>
  <message>
   <source>In the drawing's units. Used only where Z has a meaning.</source>
   <translation>Nas unidades do desenho. Usado só quando Z tem significado.</translation>
  </message>
  <message>
   <source>Inches</source>
   <translation>Polegadas</translation>
  </message>
  <message>
   <source>Industrial (0.02)</source>
   <translation>Industrial (0,02)</translation>
  </message>
  <message>
   <source>Injection point</source>
   <translation>Ponto de injeção</translation>
  </message>
  <message>
   <source>Instead of the table: one for each layer, between semicolons, as in 300;100.</source>
   <translation>Em vez da tabela: uma por camada, separadas por ponto e vírgula, como em 300;100.</translation>
  </message>
  <message>
   <source>Intolerable line for a group</source>
   <translation>Linha intolerável para um grupo</translation>
  </message>
  <message>
   <source>It also suggests the location factor C_D, from the structures within three times the height: 0.25 if taller ones surround it, 0.5 if ones of at least half its height do, and otherwise 1. They must cover a third of its horizon, with no opening wider than that. It cannot see trees or a hilltop.</source>
   <translation>Também sugere o fator de localização C_D, a partir das estruturas a até três vezes a altura: 0,25 se cercada por outras mais altas, 0,5 se cercada por outras com pelo menos metade da sua altura, e 1 nos demais casos. Elas devem cobrir um terço do seu horizonte, sem abertura maior que isso. Não detecta árvores nem o topo de uma colina.</translation>
  </message>
  <message>
   <source>It fits the soil to a survey, or takes a given soil. It then solves the grid, checks touch and step voltages against a standard, maps the yearly risk in ALARP bands, and finds the outline's lightning collection area. Each step is also an algorithm of its own, with the same results.</source>
   <translation>Ajusta o solo a uma sondagem ou usa um solo informado. Depois calcula a malha, verifica as tensões de toque e de passo contra uma norma, mapeia o risco anual em faixas ALARP e calcula a área de exposição equivalente do contorno. Cada etapa é também um algoritmo próprio, com os mesmos resultados.</translation>
  </message>
  <message>
   <source>It gives the numbers, texts and outputs of Earthing study, or for a study of lightning those of Lightning risk. The report has the study's title block. Change the settings in the plugin's panel, or in the file's table 'settings'.</source>
   <translation>Dá os números, textos e saídas do Estudo de aterramento ou, em um estudo de descargas atmosféricas, os do Risco de descargas atmosféricas. O relatório tem o carimbo do estudo. Altere as configurações no painel do complemento, ou na tabela 'settings' do arquivo.</translation>
  </message>
  <message>
   <source>It gives the tables of Coutinho (2021), section 4.2.2, in ALARP colours. It also answers the inverse questions: the greatest voltage, current, clearing time and number of contacts that stay within each band, and the design curve of voltage against clearing time.</source>
   <translation>Dá as tabelas de Coutinho (2021), seção 4.2.2, nas cores ALARP. Também responde às perguntas inversas: os maiores valores de tensão, corrente, tempo de eliminação e número de contatos que ficam dentro de cada faixa, e a curva de projeto da tensão em função do tempo de eliminação.</translation>
  </message>
  <message>
   <source>It holds on any ground, in place of the standard's.</source>
   <translation>Vale em qualquer superfície, no lugar do limite da norma.</translation>
  </message>
  <message>
   <source>It is that at a depth of 0.7 m, or the mean of the top 10 m if that is more. It is at least 400 Ω·m, because a better soil earns no credit. In a model, give it to the lightning algorithms as their soil resistivity.</source>
   <translation>É a da profundidade de 0,7 m, ou a média dos 10 m superiores, se esta for maior. É de pelo menos 400 Ω·m, pois um solo melhor não dá crédito. Em um modelo, passe-a aos algoritmos de descargas atmosféricas como a resistividade do solo.</translation>
  </message>
  <message>
   <source>It is tolerable up to one in a million a year, and intolerable from one in ten thousand. Between them it must be made as low as reasonably practicable (ALARP).</source>
   <translation>O risco é tolerável até um em um milhão por ano, e intolerável a partir de um em dez mil. Entre os dois, deve ser reduzido a um nível tão baixo quanto razoavelmente praticável (ALARP).</translation>
  </message>
  <message>
   <source>It may be assessed apart from the structures that it touches: it is a vertical slice behind 120-minute fire walls, with SPDs where shared lines enter it.</source>
   <translation>Ela pode ser avaliada à parte das estruturas que toca: é uma seção vertical atrás de paredes corta-fogo de 120 minutos, com DPS na entrada das linhas comuns.</translation>
  </message>
  <message>
   <source>It replaces the standard as the target, for touch and step. 0.000001 is the edge of the tolerable band. With a touch limit as well, both must hold.</source>
   <translation>Substitui a norma como meta, para toque e passo. 0,000001 é o limite da faixa tolerável. Havendo também um limite de toque, os dois devem ser atendidos.</translation>
  </message>
  <message>
   <source>It replaces the standard as the target. Step is then only reported, unless it has a limit of your own too.</source>
   <translation>Substitui a norma como meta. O passo é então apenas relatado, a menos que também tenha um limite próprio.</translation>
  </message>
  <message>
   <source>It sets the loss L_F, which is given here for edition 2. For dwellings, Annex E takes 0.1 and the Portuguese practical guide takes 0.01 (Other): R1 differs tenfold.</source>
   <translation>Define a perda L_F, aqui indicada para a edição 2. Para residências, o Anexo E adota 0,1 e o guia prático português adota 0,01 (Outro): R1 difere dez vezes.</translation>
  </message>
  <message>
   <source>It sets the volume too.</source>
   <translation>Define também o volume.</translation>
  </message>
  <message>
   <source>It takes the inputs of Lightning risk, and tries classes of LPS, SPDs at the lines' entry, coordinated SPDs and fire provisions on top of what each structure has. An LPS includes entry SPDs of its own level. Each measure goes on every line, system or zone that lacks it.</source>
   <translation>Recebe as entradas de Risco de descargas atmosféricas e testa classes de SPDA, DPS na entrada das linhas, DPS coordenados e medidas contra incêndio, além do que cada estrutura já tem. Um SPDA inclui DPS de entrada do mesmo nível. Cada medida é aplicada a toda linha, sistema ou zona que não a tenha.</translation>
  </message>
  <message>
   <source>It takes the survey, seasons, faults, surfaces, exposure, assets and floating metal of 'Earthing study'. Every fault must meet the target at every place and in every season. With a survey, so must nearly all of the soils that agree with the readings.</source>
   <translation>Aceita a sondagem, as estações, as faltas, os revestimentos, a exposição, os ativos e o metal flutuante do 'Estudo de aterramento'. Cada falta deve atender à meta em todos os locais e em todas as estações. Com uma sondagem, o mesmo vale para quase todos os solos que concordam com as leituras.</translation>
  </message>
  <message>
   <source>Its GeoPackage. It is only read.</source>
   <translation>O seu GeoPackage. Ele é apenas lido.</translation>
  </message>
  <message>
   <source>Its band: tolerable, alarp or intolerable</source>
   <translation>A sua faixa: tolerable, alarp ou intolerable</translation>
  </message>
  <message>
   <source>Its constants are those of IEEE 80, Table 1.</source>
   <translation>As suas constantes são as da IEEE 80, Tabela 1.</translation>
  </message>
  <message>
   <source>Its first band is read at each structure.</source>
   <translation>A primeira banda é lida em cada estrutura.</translation>
  </message>
  <message>
   <source>Its zone. Empty for every indoor zone.</source>
   <translation>Zona do sistema. Vazio para todas as zonas internas.</translation>
  </message>
  <message>
   <source>Junctions nearer than this to a rod get none. If empty, it is the rods' length, because closer rods shield each other.</source>
   <translation>Junções a menos desta distância de uma haste não recebem outra. Se vazio, é o comprimento das hastes, porque hastes mais próximas interferem entre si.</translation>
  </message>
  <message>
   <source>K_S1: shielding by the outer walls or the LPS.</source>
   <translation>K_S1: blindagem pelas paredes externas ou SPDA.</translation>
  </message>
  <message>
   <source>K_S2: shielding inside the structure.</source>
   <translation>K_S2: blindagem no interior da estrutura.</translation>
  </message>
  <message>
   <source>K_S3: wiring, by the area of its loops in m².</source>
   <translation>K_S3: cabeamento, pela área dos seus laços em m².</translation>
  </message>
  <message>
   <source>K_S4: withstand factor, if it is not 1/u_w.</source>
   <translation>K_S4: fator de suportabilidade, se não for 1/u_w.</translation>
  </message>
  <message>
   <source>Keep it, even if the outlier rule would drop it.</source>
   <translation>Manter a leitura, mesmo que a regra de descarte a exclua.</translation>
  </message>
  <message>
   <source>Kind of voltage</source>
   <translation>Tipo de tensão</translation>
  </message>
  <message>
   <source>L (simplified): the loss, if it is not 0.05.</source>
   <translation>L (simplificado): perda, se não for 0,05.</translation>
  </message>
  <message>
   <source>LPS report</source>
   <translation>Relatório do SPDA</translation>
  </message>
  <message>
   <source>L_D (2024): loss by a strike to a person.</source>
   <translation>L_D (2024): perda por descarga numa pessoa.</translation>
  </message>
  <message>
   <source>L_F of a public service. It asks for R2.</source>
   <translation>L_F de serviço ao público. Ativa o cálculo de R2.</translation>
  </message>
  <message>
   <source>L_F of cultural heritage. It asks for R3, as the use museum does.</source>
   <translation>L_F do patrimônio cultural. Solicita R3, como faz o uso museum.</translation>
  </message>
  <message>
   <source>L_F of economic loss. It asks for R4.</source>
   <translation>L_F de perda econômica. Ativa o cálculo de R4.</translation>
  </message>
  <message>
   <source>L_F1 (2024): loss of life. By default l_f.</source>
   <translation>L_F1 (2024): perda de vida. Por padrão, l_f.</translation>
  </message>
  <message>
   <source>L_F1E (2024): loss of life outside.</source>
   <translation>L_F1E (2024): perda de vida no exterior.</translation>
  </message>
  <message>
   <source>L_F2 (2024): loss of goods. By default as L_F1.</source>
   <translation>L_F2 (2024): perda de bens. Por padrão, como L_F1.</translation>
  </message>
  <message>
   <source>L_F2E (2024): loss of goods outside.</source>
   <translation>L_F2E (2024): perda de bens no exterior.</translation>
  </message>
  <message>
   <source>L_F: loss of life by physical damage, by use. A use also sets the other losses. For dwellings, Annex E takes 0.1 and some guides 0.01, which moves R1 tenfold.</source>
   <translation>L_F: perda de vida por danos físicos, conforme o uso. O uso também define as outras perdas. Para residências, o Anexo E adota 0,1 e alguns guias 0,01, o que muda R1 dez vezes.</translation>
  </message>
  <message>
   <source>L_FE: loss in the surroundings, by physical damage.</source>
   <translation>L_FE: perda nos arredores, por danos físicos.</translation>
  </message>
  <message>
   <source>L_O of a public service.</source>
   <translation>L_O de serviço ao público.</translation>
  </message>
  <message>
   <source>L_O of economic loss.</source>
   <translation>L_O de perda econômica.</translation>
  </message>
  <message>
   <source>L_O1 (2024): loss of life by failure of systems.</source>
   <translation>L_O1 (2024): perda de vida por falha de sistemas.</translation>
  </message>
  <message>
   <source>L_O2 (2024): loss of goods by failure of systems, with a risk of explosion.</source>
   <translation>L_O2 (2024): perda de bens por falha de sistemas, com risco de explosão.</translation>
  </message>
  <message>
   <source>L_O: loss of life by failure of systems.</source>
   <translation>L_O: perda de vida por falha de sistemas.</translation>
  </message>
  <message>
   <source>L_T of economic loss: animals.</source>
   <translation>L_T de perda econômica: animais.</translation>
  </message>
  <message>
   <source>L_T: loss of life by shock.</source>
   <translation>L_T: perda de vida por choque elétrico.</translation>
  </message>
  <message>
   <source>Laid, with its trench and joints. Use one currency throughout. An option that lacks a price has no cost.</source>
   <translation>Instalado, com vala e conexões. Use sempre a mesma moeda. Uma opção a que falte um preço fica sem custo.</translation>
  </message>
  <message>
   <source>Leakage</source>
   <translation>Corrente dispersa</translation>
  </message>
  <message>
   <source>Least cross-section of the conductors (mm²)</source>
   <translation>Seção mínima dos condutores (mm²)</translation>
  </message>
  <message>
   <source>Least distance of the probe, in widths of the grid</source>
   <translation>Menor distância do eletrodo de corrente, em larguras da malha</translation>
  </message>
  <message>
   <source>Least size of each material</source>
   <translation>Seção mínima para cada material</translation>
  </message>
  <message>
   <source>Least spacing of parallel conductors</source>
   <translation>Espaçamento mínimo de condutores paralelos</translation>
  </message>
  <message>
   <source>Least spacing of the rods</source>
   <translation>Espaçamento mínimo das hastes</translation>
  </message>
  <message>
   <source>Leave it empty for no rods.</source>
   <translation>Deixe vazio para não usar hastes.</translation>
  </message>
  <message>
   <source>Length of conductor (m)</source>
   <translation>Comprimento de condutor (m)</translation>
  </message>
  <message>
   <source>Length of new conductor (m)</source>
   <translation>Comprimento de condutor novo (m)</translation>
  </message>
  <message>
   <source>Length of rods</source>
   <translation>Comprimento das hastes</translation>
  </message>
  <message>
   <source>Length of the line</source>
   <translation>Comprimento da linha</translation>
  </message>
  <message>
   <source>Length of the line, where there is no per_year.</source>
   <translation>Comprimento da linha, quando não há per_year.</translation>
  </message>
  <message>
   <source>Length of the rod.</source>
   <translation>Comprimento da haste.</translation>
  </message>
  <message>
   <source>Length of the section. A drawn line without it is measured.</source>
   <translation>Comprimento do trecho. Sem ele, a linha desenhada é medida.</translation>
  </message>
  <message>
   <source>Length of the structure at the far end.</source>
   <translation>Comprimento da estrutura adjacente.</translation>
  </message>
  <message>
   <source>Lightning collection areas</source>
   <translation>Áreas de exposição equivalentes a descargas</translation>
  </message>
  <message>
   <source>Lightning impulse withstand. Empty for what is judged by class.</source>
   <translation>Tensão suportável de impulso atmosférico. Vazia para o que é avaliado por classe.</translation>
  </message>
  <message>
   <source>Lightning risk of the buildings</source>
   <translation>Risco de descargas nas edificações</translation>
  </message>
  <message>
   <source>Lightning risk, simplified</source>
   <translation>Risco de descargas, simplificado</translation>
  </message>
  <message>
   <source>Lightning risk, simplified method</source>
   <translation>Risco de descargas, método simplificado</translation>
  </message>
  <message>
   <source>Lightning verdict: pass, fail or undecided</source>
   <translation>Parecer de descargas atmosféricas: pass, fail ou undecided</translation>
  </message>
  <message>
   <source>Lightning: a village</source>
   <translation>Descargas atmosféricas: um povoado</translation>
  </message>
  <message>
   <source>Lightning: buildings</source>
   <translation>Descargas: edificações</translation>
  </message>
  <message>
   <source>Lightning: edition</source>
   <translation>Descargas: edição</translation>
  </message>
  <message>
   <source>Lightning: flash density N_G</source>
   <translation>Descargas: densidade de descargas N_G</translation>
  </message>
  <message>
   <source>Lightning: or strike-point density N_SG</source>
   <translation>Descargas: ou densidade de pontos de impacto N_SG</translation>
  </message>
  <message>
   <source>Lightning: service lines</source>
   <translation>Descargas: linhas de serviço</translation>
  </message>
  <message>
   <source>Line environment, where there is no c_e</source>
   <translation>Ambiente da linha, quando não há c_e</translation>
  </message>
  <message>
   <source>Line installation, where there is no c_i</source>
   <translation>Instalação da linha, quando não há c_i</translation>
  </message>
  <message>
   <source>Lines that are named as the earth wires are, with a vertex at the station, at each tower and at the far end. They give the spans, and put the towers on the map.</source>
   <translation>Linhas com os mesmos nomes dos cabos para-raios, com um vértice na subestação, em cada torre e na extremidade remota. Elas dão os vãos e põem as torres no mapa.</translation>
  </message>
  <message>
   <source>Lines with a 'height' and a 'sag', and a 'height_end' if they slope.</source>
   <translation>Linhas com 'height' e 'sag', e 'height_end' se forem inclinadas.</translation>
  </message>
  <message>
   <source>Lines, arcs and large circles become conductors. Points, upright lines, small circles and small blocks become rods. Texts, dimensions, hatches, paper space and all that is hidden are left out. Near misses are joined, and what is drawn twice is kept once.</source>
   <translation>Linhas, arcos e círculos grandes tornam-se condutores. Pontos, linhas verticais, círculos pequenos e blocos pequenos tornam-se hastes. Textos, cotas, hachuras, o espaço do papel e tudo o que está oculto ficam de fora. Pontas que quase se tocam são unidas, e o que foi desenhado duas vezes é mantido uma vez.</translation>
  </message>
  <message>
   <source>Loss in the surroundings (l_fe), in edition 2</source>
   <translation>Perda nos arredores (l_fe), na edição 2</translation>
  </message>
  <message>
   <source>Low (0.001)</source>
   <translation>Baixo (0,001)</translation>
  </message>
  <message>
   <source>Manual ones are extinguishers, hydrants, alarms, compartments or escape routes. Automatic ones are extinguishing, or a surge-protected alarm that brings firefighters in 10 minutes.</source>
   <translation>As manuais são extintores, hidrantes, alarmes, compartimentação ou rotas de fuga. As automáticas são a extinção automática, ou um alarme protegido contra surtos que traga os bombeiros em 10 minutos.</translation>
  </message>
  <message>
   <source>Map the risk of death</source>
   <translation>Mapear o risco de fatalidade</translation>
  </message>
  <message>
   <source>Maps the yearly risk of death from touch and step voltages, in ALARP bands.</source>
   <translation>Mapeia o risco anual de fatalidade por tensões de toque e de passo, em faixas ALARP.</translation>
  </message>
  <message>
   <source>Margin of the rasters</source>
   <translation>Margem dos rasters</translation>
  </message>
  <message>
   <source>Material of the conductors</source>
   <translation>Material dos condutores</translation>
  </message>
  <message>
   <source>Mean duration of a contact.</source>
   <translation>Duração média de um contato.</translation>
  </message>
  <message>
   <source>Mean radius of a cable's screen.</source>
   <translation>Raio médio da blindagem de um cabo.</translation>
  </message>
  <message>
   <source>Meaning of Z</source>
   <translation>Significado de Z</translation>
  </message>
  <message>
   <source>Measured square to its sides. 1 m protects people who touch the fence from outside.</source>
   <translation>Medido perpendicularmente aos lados. 1 m protege quem toca a cerca pelo lado de fora.</translation>
  </message>
  <message>
   <source>Mesh voltage by IEEE 80 (V)</source>
   <translation>Tensão de reticulado pela IEEE 80 (V)</translation>
  </message>
  <message>
   <source>Mesh voltage by NBR 15751 (V)</source>
   <translation>Tensão de reticulado pela NBR 15751 (V)</translation>
  </message>
  <message>
   <source>Mesh width of the inner shield, where there is no k_s2.</source>
   <translation>Reticulado da blindagem interna, em largura, quando não há k_s2.</translation>
  </message>
  <message>
   <source>Mesh width of the outer shield, where there is no k_s1.</source>
   <translation>Reticulado da blindagem externa, em largura, quando não há k_s1.</translation>
  </message>
  <message>
   <source>Metal of two electrodes that is this close in plan can be held at once, and the voltage between the two is judged. If empty, 2 m, which is not from a standard.</source>
   <translation>Metais de dois eletrodos a esta distância em planta podem ser segurados ao mesmo tempo, e a tensão entre os dois é avaliada. Se vazio, 2 m, valor que não vem de uma norma.</translation>
  </message>
  <message>
   <source>Metal that people touch, such as a gate, a handle or a fence. Each is assessed against its own electrode, at the worst spot within 1 m.</source>
   <translation>Metal que as pessoas tocam, como um portão, um punho de manobra ou uma cerca. Cada um é avaliado em relação ao seu próprio eletrodo, no pior ponto a até 1 m.</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>Metros</translation>
  </message>
  <message>
   <source>Millimetres</source>
   <translation>Milímetros</translation>
  </message>
  <message>
   <source>Misfit of a fitted model.</source>
   <translation>Desvio de um modelo ajustado.</translation>
  </message>
  <message>
   <source>Misfit of the soil model (RMS, %)</source>
   <translation>Desvio do modelo de solo (RMS, %)</translation>
  </message>
  <message>
   <source>More equipment, as lines. Give the height of their supports.</source>
   <translation>Mais equipamentos, como linhas. Informe a altura dos seus suportes.</translation>
  </message>
  <message>
   <source>More equipment, as points.</source>
   <translation>Mais equipamentos, como pontos.</translation>
  </message>
  <message>
   <source>Most contacts a year short of intolerable</source>
   <translation>Máximo de contatos por ano abaixo do intolerável</translation>
  </message>
  <message>
   <source>Most contacts a year that are tolerable</source>
   <translation>Máximo tolerável de contatos por ano</translation>
  </message>
  <message>
   <source>Most drawings are flat, or have a Z that means nothing.</source>
   <translation>A maioria dos desenhos é plana ou tem um Z sem significado.</translation>
  </message>
  <message>
   <source>Most new masts</source>
   <translation>Máximo de novos mastros</translation>
  </message>
  <message>
   <source>Museum (0.05)</source>
   <translation>Museu (0,05)</translation>
  </message>
  <message>
   <source>Mutual reactance between the earth wires and the faulted phase.</source>
   <translation>Reatância mútua entre os cabos para-raios e a fase em falta.</translation>
  </message>
  <message>
   <source>Mutual resistance between the earth wires and the faulted phase.</source>
   <translation>Resistência mútua entre os cabos para-raios e a fase em falta.</translation>
  </message>
  <message>
   <source>NBR 15751 (50 kg)</source>
   <translation>NBR 15751 (50 kg)</translation>
  </message>
  <message>
   <source>NBR 15751, long duration: 10.6 mA (50 % of women)</source>
   <translation>NBR 15751, longa duração: 10,6 mA (50 % das mulheres)</translation>
  </message>
  <message>
   <source>NBR 15751, long duration: 16 mA (50 % of men)</source>
   <translation>NBR 15751, longa duração: 16 mA (50 % dos homens)</translation>
  </message>
  <message>
   <source>NBR 15751, long duration: 6 mA (99.5 % of women)</source>
   <translation>NBR 15751, longa duração: 6 mA (99,5 % das mulheres)</translation>
  </message>
  <message>
   <source>NBR 15751, long duration: 9 mA (99.5 % of men)</source>
   <translation>NBR 15751, longa duração: 9 mA (99,5 % dos homens)</translation>
  </message>
  <message>
   <source>NBR 5419-2:2026</source>
   <translation>NBR 5419-2:2026</translation>
  </message>
  <message>
   <source>NBR 5419-2:2026 is edition 2 with additions, and not the 2024 method.</source>
   <translation>A NBR 5419-2:2026 é a edição 2 com acréscimos, e não o método de 2024.</translation>
  </message>
  <message>
   <source>N_G: flashes to ground.</source>
   <translation>N_G: descargas para a terra.</translation>
  </message>
  <message>
   <source>N_SG is about twice N_G, so the wrong choice halves or doubles every risk.</source>
   <translation>N_SG é cerca do dobro de N_G, por isso a escolha errada reduz à metade ou duplica todos os riscos.</translation>
  </message>
  <message>
   <source>N_SG: ground strike points, which are k·N_G.</source>
   <translation>N_SG: pontos de impacto no solo, que são k·N_G.</translation>
  </message>
  <message>
   <source>Name of its route. Lines of a structure that share one count once.</source>
   <translation>Nome do traçado. As linhas de uma estrutura com o mesmo traçado contam uma só vez.</translation>
  </message>
  <message>
   <source>Name of the CAD layer.</source>
   <translation>Nome da camada CAD.</translation>
  </message>
  <message>
   <source>Name of the gathering. Those of different names never meet.</source>
   <translation>Nome da reunião. As de nomes diferentes nunca coincidem.</translation>
  </message>
  <message>
   <source>Name of the line, as in the table of earth wires.</source>
   <translation>Nome da linha, como na tabela de cabos para-raios.</translation>
  </message>
  <message>
   <source>Name of the line. Rows of one structure that share it are its sections.</source>
   <translation>Nome da linha. Os registros de uma estrutura com o mesmo nome são os seus trechos.</translation>
  </message>
  <message>
   <source>Name of the season. Rows that share a name are its layers.</source>
   <translation>Nome da estação do ano. As linhas com o mesmo nome são as suas camadas.</translation>
  </message>
  <message>
   <source>Name of the substation, where the layers hold several.</source>
   <translation>Nome da subestação, quando as camadas contêm várias.</translation>
  </message>
  <message>
   <source>Name of the survey line.</source>
   <translation>Nome da linha de medição.</translation>
  </message>
  <message>
   <source>Name of the zone.</source>
   <translation>Nome da zona.</translation>
  </message>
  <message>
   <source>Name, for the results and the report.</source>
   <translation>Nome, para os resultados e o relatório.</translation>
  </message>
  <message>
   <source>Needed only with fault cases, and rasters from another program. The solver's carry it.</source>
   <translation>Necessária só com casos de falta e rasters de outro programa. Os deste complemento já a trazem.</translation>
  </message>
  <message>
   <source>Neutral's point</source>
   <translation>Ponto do neutro</translation>
  </message>
  <message>
   <source>Never</source>
   <translation>Nunca</translation>
  </message>
  <message>
   <source>No fault then lasts longer. If empty, half the duration of the longest.</source>
   <translation>Nenhuma falta dura então mais do que isso. Se vazio, metade da duração da mais longa.</translation>
  </message>
  <message>
   <source>No new metal goes there. Touch and step are still judged there.</source>
   <translation>Nenhum metal novo é colocado ali. O toque e o passo continuam a ser avaliados ali.</translation>
  </message>
  <message>
   <source>None: empty layers</source>
   <translation>Nenhum: camadas vazias</translation>
  </message>
  <message>
   <source>None: ignore it</source>
   <translation>Nenhum: ignorar</translation>
  </message>
  <message>
   <source>Northing or latitude in the grid's CRS, if it is not drawn.</source>
   <translation>Coordenada norte ou latitude no SRC da malha, se não estiver desenhado.</translation>
  </message>
  <message>
   <source>Not stated</source>
   <translation>Não informado</translation>
  </message>
  <message>
   <source>Not used: the formulas take the area that the grid encloses.</source>
   <translation>Não é usado: as fórmulas adotam a área abrangida pela malha.</translation>
  </message>
  <message>
   <source>Nothing but the assets can be touched</source>
   <translation>Só os ativos podem ser tocados</translation>
  </message>
  <message>
   <source>Number of earth wires or screens. NULL for one.</source>
   <translation>Número de cabos para-raios ou de blindagens. NULL para um.</translation>
  </message>
  <message>
   <source>Number of independent soils that agree with the test</source>
   <translation>Número de solos independentes compatíveis com o ensaio</translation>
  </message>
  <message>
   <source>Number of new rods</source>
   <translation>Número de hastes novas</translation>
  </message>
  <message>
   <source>Number of people exposed</source>
   <translation>Número de pessoas expostas</translation>
  </message>
  <message>
   <source>Number of people, who each make these contacts. NULL for one.</source>
   <translation>Número de pessoas, cada uma com estes contatos. NULL para uma.</translation>
  </message>
  <message>
   <source>Number of problems</source>
   <translation>Número de problemas</translation>
  </message>
  <message>
   <source>Number of rods</source>
   <translation>Número de hastes</translation>
  </message>
  <message>
   <source>Number of sites assessed</source>
   <translation>Número de subestações avaliadas</translation>
  </message>
  <message>
   <source>Number of sites with bad data</source>
   <translation>Número de subestações com dados inválidos</translation>
  </message>
  <message>
   <source>Number of soil layers (0 chooses)</source>
   <translation>Número de camadas do solo (0 é automático)</translation>
  </message>
  <message>
   <source>Number of spans. NULL for an endless line.</source>
   <translation>Número de vãos. NULL para uma linha infinita.</translation>
  </message>
  <message>
   <source>Number of such lines. NULL for one.</source>
   <translation>Número de linhas iguais. NULL para uma.</translation>
  </message>
  <message>
   <source>Number of the layer. 1 is the top.</source>
   <translation>Número da camada. 1 é a superior.</translation>
  </message>
  <message>
   <source>Of IEC 62305-3 or NBR 5419-3. If one is chosen, what has a 'bil' must meet it as well as its own insulation level.</source>
   <translation>Da IEC 62305-3 ou da NBR 5419-3. Se uma for escolhida, o que tem 'bil' deve atendê-la além do seu próprio nível de isolamento.</translation>
  </message>
  <message>
   <source>Of a new site's grid, and of existing conductors with no 'depth'.</source>
   <translation>Da malha de uma subestação nova, e dos condutores existentes sem 'depth'.</translation>
  </message>
  <message>
   <source>Of new rods, which are 3 m long if it is empty, and of existing ones with no 'length'.</source>
   <translation>Das hastes novas, que têm 3 m se ficar vazio, e das existentes sem 'length'.</translation>
  </message>
  <message>
   <source>Of the conductors, and of the rods' tops.</source>
   <translation>Dos condutores e do topo das hastes.</translation>
  </message>
  <message>
   <source>Of the fall of potential. Each has a chainage or a point, and a reading in Ω or else a voltage and a current. The field sheet can be filled in and given here.</source>
   <translation>Da queda de potencial. Cada uma tem uma distância ou um ponto, e uma leitura em Ω ou então uma tensão e uma corrente. A planilha de campo pode ser preenchida e fornecida aqui.</translation>
  </message>
  <message>
   <source>Of the rasters. If empty or 0, it is 0.25 m, or more on a large site. The greatest touch and step voltages do not depend on it.</source>
   <translation>Dos rasters. Se vazio ou 0, é 0,25 m, ou mais numa subestação grande. As maiores tensões de toque e de passo não dependem dele.</translation>
  </message>
  <message>
   <source>Of those that do not pass, the undecided</source>
   <translation>Das que não atendem, as indefinidas</translation>
  </message>
  <message>
   <source>Office (0.02)</source>
   <translation>Escritório (0,02)</translation>
  </message>
  <message>
   <source>Offset of the perimeter conductor</source>
   <translation>Afastamento do condutor perimetral</translation>
  </message>
  <message>
   <source>On average. Coutinho (2021) takes 4 s for an operator.</source>
   <translation>Em média. Coutinho (2021) adota 4 s para um operador.</translation>
  </message>
  <message>
   <source>One feature a structure, with its risk, its verdict and the least protection that passes.</source>
   <translation>Uma feição por estrutura, com o risco, o parecer e a proteção mínima que atende.</translation>
  </message>
  <message>
   <source>One feature a structure, with its risks as it stands, the measures, and its risks with them.</source>
   <translation>Uma feição por estrutura, com os riscos atuais, as medidas e os riscos com elas.</translation>
  </message>
  <message>
   <source>One feature a structure, with its risks, its verdict and the defaults that were used.</source>
   <translation>Uma feição por estrutura, com os riscos, o parecer e os valores padrão usados.</translation>
  </message>
  <message>
   <source>One feature a structure, with the attributes of its first part.</source>
   <translation>Uma feição por estrutura, com os atributos da sua primeira parte.</translation>
  </message>
  <message>
   <source>One feature a structure. Structures that touch have the figures of their whole building.</source>
   <translation>Uma feição por estrutura. Estruturas que se tocam têm os valores de toda a sua edificação.</translation>
  </message>
  <message>
   <source>One in metres is best to draw in, such as the site's UTM zone. If empty, an example keeps its own, and an empty study takes the project's.</source>
   <translation>Para desenhar, o melhor é um em metros, como o fuso UTM do local. Se vazio, um exemplo mantém o seu, e um estudo vazio adota o do projeto.</translation>
  </message>
  <message>
   <source>One row a layer. Other algorithms take it as their soil.</source>
   <translation>Um registro por camada do solo. Outros algoritmos a aceitam como solo.</translation>
  </message>
  <message>
   <source>One row for each combination tried.</source>
   <translation>Um registro para cada combinação testada.</translation>
  </message>
  <message>
   <source>One row for each line of each structure, with its dangerous events a year.</source>
   <translation>Um registro para cada linha de cada estrutura, com os seus eventos perigosos por ano.</translation>
  </message>
  <message>
   <source>One row for each risk in each zone. The rows of the frequency F use the same columns.</source>
   <translation>Um registro para cada risco em cada zona. Os registros da frequência F usam as mesmas colunas.</translation>
  </message>
  <message>
   <source>One row for each row of the earth wires.</source>
   <translation>Um registro para cada registro dos cabos para-raios.</translation>
  </message>
  <message>
   <source>One row for each tower, and for each line's far end. Those of a drawn route are points.</source>
   <translation>Um registro para cada torre e para a extremidade remota de cada linha. Os de um traçado desenhado são pontos.</translation>
  </message>
  <message>
   <source>Only ENA TS 41-24 uses it. Its limits for shoes hold with safety footwear.</source>
   <translation>Só a ENA TS 41-24 o usa. Os seus limites para pés calçados valem com calçado de segurança.</translation>
  </message>
  <message>
   <source>Only a loop around the outside of an existing grid may come closer to it.</source>
   <translation>Só um anel em volta de uma malha existente pode ficar mais perto dela.</translation>
  </message>
  <message>
   <source>Only where no density is known. N_G is taken as a tenth of them.</source>
   <translation>Só quando a densidade não é conhecida. N_G é tomado como um décimo deles.</translation>
  </message>
  <message>
   <source>Open, or loaded with 1 kΩ. If empty, the safe side is taken.</source>
   <translation>Aberto, ou com carga de 1 kΩ. Se vazio, é tomado a favor da segurança.</translation>
  </message>
  <message>
   <source>Option: coincidence reduction factor with restricted access</source>
   <translation>Opção: fator de redução da coincidência com acesso restrito</translation>
  </message>
  <message>
   <source>Option: duration with faster clearing</source>
   <translation>Opção: duração com eliminação mais rápida</translation>
  </message>
  <message>
   <source>Option: reach of new gravel outside the outline</source>
   <translation>Opção: alcance da brita nova fora do contorno</translation>
  </message>
  <message>
   <source>Option: resistivity of new gravel</source>
   <translation>Opção: resistividade da brita nova</translation>
  </message>
  <message>
   <source>Option: thickness of new gravel</source>
   <translation>Opção: espessura da brita nova</translation>
  </message>
  <message>
   <source>Or soil resistivities, from the top</source>
   <translation>Ou resistividades do solo, de cima para baixo</translation>
  </message>
  <message>
   <source>Or soil resistivities, from the top (Ω·m)</source>
   <translation>Ou resistividades do solo, de cima para baixo (Ω·m)</translation>
  </message>
  <message>
   <source>Or strike-point density N_SG</source>
   <translation>Ou densidade de pontos de impacto N_SG</translation>
  </message>
  <message>
   <source>Or the chainage in per cent of the current probe's distance.</source>
   <translation>Ou a distância em porcentagem da distância do eletrodo de corrente.</translation>
  </message>
  <message>
   <source>Or thunderstorm days T_D</source>
   <translation>Ou dias de trovoada T_D</translation>
  </message>
  <message>
   <source>Ordinary (0.01)</source>
   <translation>Normal (0,01)</translation>
  </message>
  <message>
   <source>Other (0.01)</source>
   <translation>Outro (0,01)</translation>
  </message>
  <message>
   <source>Otherwise such a structure counts as isolated.</source>
   <translation>Caso contrário, essa estrutura conta como isolada.</translation>
  </message>
  <message>
   <source>Outages per 100 km and year</source>
   <translation>Desligamentos por 100 km por ano</translation>
  </message>
  <message>
   <source>Outer diameter of concrete or backfill. Empty for bare metal.</source>
   <translation>Diâmetro externo do concreto ou enchimento. Vazio para metal nu.</translation>
  </message>
  <message>
   <source>Outline or structures, with results</source>
   <translation>Contorno ou estruturas, com resultados</translation>
  </message>
  <message>
   <source>Outline with results</source>
   <translation>Contorno com resultados</translation>
  </message>
  <message>
   <source>Over which the lives saved are counted.</source>
   <translation>Período em que se contam as vidas salvas.</translation>
  </message>
  <message>
   <source>P_B: class of the lightning protection system.</source>
   <translation>P_B: classe do SPDA.</translation>
  </message>
  <message>
   <source>P_D: the simplified method's name of p_b.</source>
   <translation>P_D: nome de p_b no método simplificado.</translation>
  </message>
  <message>
   <source>P_EB: level of the SPDs at the line's entry. By default, that of the LPS.</source>
   <translation>P_EB: nível dos DPS na entrada da linha. Por padrão, o do SPDA.</translation>
  </message>
  <message>
   <source>P_I: the simplified method's name of p_eb.</source>
   <translation>P_I: nome de p_eb no método simplificado.</translation>
  </message>
  <message>
   <source>P_LD: failure by a flash to the line. By default from u_w and r_s.</source>
   <translation>P_LD: falha por descarga na linha. Por padrão, obtida de u_w e r_s.</translation>
  </message>
  <message>
   <source>P_LI: failure by a flash near the line. By default from u_w and kind.</source>
   <translation>P_LI: falha por descarga perto da linha. Por padrão, obtida de u_w e kind.</translation>
  </message>
  <message>
   <source>P_LPS: the 2024 name of p_b.</source>
   <translation>P_LPS: nome de p_b na edição de 2024.</translation>
  </message>
  <message>
   <source>P_O (2024): people stand exposed, as on a roof.</source>
   <translation>P_O (2024): pessoas expostas, como numa cobertura.</translation>
  </message>
  <message>
   <source>P_S (2024): construction. Concrete and steel mean a continuous frame.</source>
   <translation>P_S (2024): construção. Concreto e aço significam uma armação contínua.</translation>
  </message>
  <message>
   <source>P_SPD: level of the coordinated SPDs.</source>
   <translation>P_SPD: nível dos DPS coordenados.</translation>
  </message>
  <message>
   <source>P_TA: measures against touch and step.</source>
   <translation>P_TA: medidas contra toque e passo.</translation>
  </message>
  <message>
   <source>P_TU: measures against touching a line.</source>
   <translation>P_TU: medidas contra o toque numa linha.</translation>
  </message>
  <message>
   <source>P_TWS (2024): chance of missing a storm, with a warning system.</source>
   <translation>P_TWS (2024): probabilidade de trovoada sem alerta, havendo sistema de alerta.</translation>
  </message>
  <message>
   <source>P_am (2024): measures against touch and step.</source>
   <translation>P_am (2024): medidas contra toque e passo.</translation>
  </message>
  <message>
   <source>Parts of a structure with their own people, fire risk or losses. Without them a structure is one zone.</source>
   <translation>Partes de uma estrutura com pessoas, risco de incêndio ou perdas próprias. Sem elas, a estrutura é uma só zona.</translation>
  </message>
  <message>
   <source>Path of the current</source>
   <translation>Percurso da corrente</translation>
  </message>
  <message>
   <source>Place on the map</source>
   <translation>Posição no mapa</translation>
  </message>
  <message>
   <source>Place that reads true</source>
   <translation>Ponto de leitura exata</translation>
  </message>
  <message>
   <source>Places in the zones of potential rise</source>
   <translation>Lugares nas zonas de elevação de potencial</translation>
  </message>
  <message>
   <source>Plan or read an earth test</source>
   <translation>Planejar ou interpretar um ensaio de aterramento</translation>
  </message>
  <message>
   <source>Plans a fall-of-potential test of a built grid, and finds the resistance that its readings imply.</source>
   <translation>Planeja um ensaio de queda de potencial de uma malha construída, e encontra a resistência que as suas leituras indicam.</translation>
  </message>
  <message>
   <source>Point (1,250.5)</source>
   <translation>Ponto (1,250.5)</translation>
  </message>
  <message>
   <source>Points with a 'height'. Rods on roofs too.</source>
   <translation>Pontos com 'height'. Também hastes em coberturas.</translation>
  </message>
  <message>
   <source>Polygons with their own contacts, duration, footwear and standard, such as the yard and the pavement. The numbers in this dialog hold elsewhere. Where areas overlap, the worse counts.</source>
   <translation>Polígonos com contatos, duração, calçado e norma próprios, como o pátio e a calçada. No restante valem os números desta janela. Onde as áreas se sobrepõem, vale a pior.</translation>
  </message>
  <message>
   <source>Polygons, such as municipalities, with the field n_g, n_sg or t_d.</source>
   <translation>Polígonos, como municípios, com o campo n_g, n_sg ou t_d.</translation>
  </message>
  <message>
   <source>Positive-sequence reactance behind the far end. Give 5000 if only loads lie there.</source>
   <translation>Reatância de sequência positiva atrás da extremidade remota. Informe 5000 se ali só houver cargas.</translation>
  </message>
  <message>
   <source>Positive-sequence reactance behind this station, without the line. Give 5000 if only loads lie there.</source>
   <translation>Reatância de sequência positiva atrás desta subestação, sem a linha. Informe 5000 se ali só houver cargas.</translation>
  </message>
  <message>
   <source>Potentials of the contours and zones</source>
   <translation>Potenciais das curvas e das zonas</translation>
  </message>
  <message>
   <source>Power and telecom lines, drawn or as a table. A line belongs to every structure that it ends on, and to the one that its field 'structure' names.</source>
   <translation>Linhas de energia e de sinal, desenhadas ou em tabela. Uma linha pertence a toda estrutura em que termina, e àquela que o seu campo 'structure' indica.</translation>
  </message>
  <message>
   <source>Power frequency</source>
   <translation>Frequência da rede</translation>
  </message>
  <message>
   <source>Presence by month</source>
   <translation>Presença por mês</translation>
  </message>
  <message>
   <source>Price of a cubic metre of gravel</source>
   <translation>Preço do metro cúbico de brita</translation>
  </message>
  <message>
   <source>Price of a metre of conductor</source>
   <translation>Preço do metro de condutor</translation>
  </message>
  <message>
   <source>Price of a rod</source>
   <translation>Preço de uma haste</translation>
  </message>
  <message>
   <source>Price of faster clearing</source>
   <translation>Preço da eliminação mais rápida</translation>
  </message>
  <message>
   <source>Price of restricted access</source>
   <translation>Preço do acesso restrito</translation>
  </message>
  <message>
   <source>Prices of a shield (mesh of 5 m; mesh of 1 m; solid)</source>
   <translation>Preços de uma blindagem (reticulado de 5 m; reticulado de 1 m; contínua)</translation>
  </message>
  <message>
   <source>Prices of an LPS (IV; III; II; I)</source>
   <translation>Preços de um SPDA (IV; III; II; I)</translation>
  </message>
  <message>
   <source>Prices of coordinated SPDs (III-IV; II; I; better; best)</source>
   <translation>Preços de DPS coordenados (III-IV; II; I; better; best)</translation>
  </message>
  <message>
   <source>Prices of entry SPDs (III-IV; II; I)</source>
   <translation>Preços de DPS de entrada (III-IV; II; I)</translation>
  </message>
  <message>
   <source>Prices of fire provisions (manual; automatic)</source>
   <translation>Preços das medidas contra incêndio (manuais; automáticas)</translation>
  </message>
  <message>
   <source>Prices of rewiring (loops of 10 m²; no loops; shielded)</source>
   <translation>Preços de novo cabeamento (laços de 10 m²; sem laços; blindado)</translation>
  </message>
  <message>
   <source>Prices of shielding a line (bonded shield; metal duct)</source>
   <translation>Preços da blindagem de uma linha (blindagem interligada; duto metálico)</translation>
  </message>
  <message>
   <source>Probability of fibrillation</source>
   <translation>Probabilidade de fibrilação</translation>
  </message>
  <message>
   <source>Probe array</source>
   <translation>Arranjo de medição</translation>
  </message>
  <message>
   <source>Profile points</source>
   <translation>Pontos dos perfis</translation>
  </message>
  <message>
   <source>Profiles along lines</source>
   <translation>Perfis ao longo de linhas</translation>
  </message>
  <message>
   <source>Proposes few or low masts that shield the equipment, beside the masts and wires that exist.</source>
   <translation>Propõe mastros, poucos ou baixos, que blindem os equipamentos, além dos mastros e cabos existentes.</translation>
  </message>
  <message>
   <source>Proposes the lightest grid it can find that meets a target, and weighs it against gravel, faster clearing and restricted access.</source>
   <translation>Propõe a malha mais leve que consegue encontrar para atender a uma meta, e a compara com brita, eliminação mais rápida e acesso restrito.</translation>
  </message>
  <message>
   <source>Protection options</source>
   <translation>Opções de proteção</translation>
  </message>
  <message>
   <source>Protection report</source>
   <translation>Relatório de proteção</translation>
  </message>
  <message>
   <source>Public entertainment (0.05)</source>
   <translation>Entretenimento público (0,05)</translation>
  </message>
  <message>
   <source>R_F1, such as 1000 for old, wet shoes. If empty, people are barefoot.</source>
   <translation>R_F1, como 1000 para calçado velho e molhado. Se vazio, as pessoas estão descalças.</translation>
  </message>
  <message>
   <source>R_S: resistance of the shield, if it is bonded to the equipment's bar.</source>
   <translation>R_S: resistência da blindagem, se interligada ao barramento do equipamento.</translation>
  </message>
  <message>
   <source>R_T of R1, and of R in the 2024 and simplified methods.</source>
   <translation>R_T de R1, e de R no método de 2024 e no simplificado.</translation>
  </message>
  <message>
   <source>Reach from hand to hand</source>
   <translation>Alcance de mão a mão</translation>
  </message>
  <message>
   <source>Reactance between leads that lie 1 m apart (Ω)</source>
   <translation>Reatância entre cabos a 1 m um do outro (Ω)</translation>
  </message>
  <message>
   <source>Reactance of the earth wires.</source>
   <translation>Reatância dos cabos para-raios.</translation>
  </message>
  <message>
   <source>Reactance of the whole path.</source>
   <translation>Reatância de todo o caminho.</translation>
  </message>
  <message>
   <source>Read the warnings: a soil that fits poorly makes every later figure as uncertain.</source>
   <translation>Leia os avisos: um solo mal ajustado transmite a mesma incerteza a todos os valores seguintes.</translation>
  </message>
  <message>
   <source>Reading at 61.8 % (Ω)</source>
   <translation>Leitura a 61,8 % (Ω)</translation>
  </message>
  <message>
   <source>Readings against the model</source>
   <translation>Leituras comparadas ao modelo</translation>
  </message>
  <message>
   <source>Reads potential, touch and step along drawn lines, and charts them against their limits.</source>
   <translation>Lê o potencial, o toque e o passo ao longo de linhas desenhadas e traça os seus gráficos com os limites.</translation>
  </message>
  <message>
   <source>Ready to edit and to solve.</source>
   <translation>Para editar e calcular.</translation>
  </message>
  <message>
   <source>Relative permeability of the conductors</source>
   <translation>Permeabilidade relativa dos condutores</translation>
  </message>
  <message>
   <source>Replaces 1.5·Cs·ρs everywhere, to reproduce another program's set-up. Normally empty.</source>
   <translation>Substitui 1,5·Cs·ρs em toda parte, para reproduzir a configuração de outro programa. Normalmente vazio.</translation>
  </message>
  <message>
   <source>Replaces that of the ground: 1.5·Cs·ρs for touch, or 6·Cs·ρs for step. Normally empty.</source>
   <translation>Substitui a do piso: 1,5·Cs·ρs para o toque, ou 6·Cs·ρs para o passo. Normalmente fica vazia.</translation>
  </message>
  <message>
   <source>Report as PDF</source>
   <translation>Relatório em PDF</translation>
  </message>
  <message>
   <source>Resistance by IEEE 80 (Ω)</source>
   <translation>Resistência pela IEEE 80 (Ω)</translation>
  </message>
  <message>
   <source>Resistance by NBR 15751 (Ω)</source>
   <translation>Resistência pela NBR 15751 (Ω)</translation>
  </message>
  <message>
   <source>Resistance of a pipe's coating. Empty for bare metal.</source>
   <translation>Resistência do revestimento de um tubo. Vazio para metal nu.</translation>
  </message>
  <message>
   <source>Resistance of a plate of the grid's area (Ω)</source>
   <translation>Resistência de uma placa com a área da malha (Ω)</translation>
  </message>
  <message>
   <source>Resistance of a tower's footing.</source>
   <translation>Resistência de pé de torre.</translation>
  </message>
  <message>
   <source>Resistance of one glove, or 0 for none. It lowers the risk from touch, and raises no limit.</source>
   <translation>Resistência de uma luva, ou 0 se não houver. Reduz o risco do toque, e não eleva nenhum limite.</translation>
  </message>
  <message>
   <source>Resistance of one wire or screen alone, where there is no r_km.</source>
   <translation>Resistência de um só cabo ou blindagem, quando não há r_km.</translation>
  </message>
  <message>
   <source>Resistance of the earth wires, all together, with earth return.</source>
   <translation>Resistência dos cabos para-raios, em conjunto, com retorno pela terra.</translation>
  </message>
  <message>
   <source>Resistance of the far substation. NULL for a tower.</source>
   <translation>Resistência da subestação remota. NULL para uma torre.</translation>
  </message>
  <message>
   <source>Resistance of the shoes, for EN 50522</source>
   <translation>Resistência do calçado, para a EN 50522</translation>
  </message>
  <message>
   <source>Resistance of the whole path, in place of a ladder.</source>
   <translation>Resistência de todo o caminho, no lugar do circuito em escada.</translation>
  </message>
  <message>
   <source>Resistance that the test implies (Ω)</source>
   <translation>Resistência que o ensaio indica (Ω)</translation>
  </message>
  <message>
   <source>Resistance that the test implies, high end (Ω)</source>
   <translation>Resistência que o ensaio indica, extremo superior (Ω)</translation>
  </message>
  <message>
   <source>Resistance that the test implies, low end (Ω)</source>
   <translation>Resistência que o ensaio indica, extremo inferior (Ω)</translation>
  </message>
  <message>
   <source>Resistance under the feet</source>
   <translation>Resistência sob os pés</translation>
  </message>
  <message>
   <source>Resistance under the feet, for touch</source>
   <translation>Resistência sob os pés, para toque</translation>
  </message>
  <message>
   <source>Resistivity of that concrete or backfill.</source>
   <translation>Resistividade desse concreto ou enchimento.</translation>
  </message>
  <message>
   <source>Resistivity of the deep soil along the line. NULL for the site's bottom layer.</source>
   <translation>Resistividade do solo profundo ao longo da linha. NULL para a última camada do local.</translation>
  </message>
  <message>
   <source>Resistivity of the surfacing</source>
   <translation>Resistividade do revestimento</translation>
  </message>
  <message>
   <source>Resistivity of the surfacing (Ω·m)</source>
   <translation>Resistividade do revestimento (Ω·m)</translation>
  </message>
  <message>
   <source>Resistivity of the surfacing when wet.</source>
   <translation>Resistividade do revestimento molhado.</translation>
  </message>
  <message>
   <source>Resistivity, where there is no factor.</source>
   <translation>Resistividade, onde não há fator.</translation>
  </message>
  <message>
   <source>Resistivity.</source>
   <translation>Resistividade.</translation>
  </message>
  <message>
   <source>Risk by month</source>
   <translation>Risco por mês</translation>
  </message>
  <message>
   <source>Risk components</source>
   <translation>Componentes de risco</translation>
  </message>
  <message>
   <source>Risk to each person</source>
   <translation>Risco para cada pessoa</translation>
  </message>
  <message>
   <source>Risk to the group, times its intolerable line</source>
   <translation>Risco para o grupo, vezes a sua linha intolerável</translation>
  </message>
  <message>
   <source>Rods do the most on the perimeter, and least inside a mesh.</source>
   <translation>As hastes rendem mais no perímetro, e menos no interior do reticulado.</translation>
  </message>
  <message>
   <source>Rods may be used</source>
   <translation>Permitir hastes</translation>
  </message>
  <message>
   <source>Roofs are taken as flat, with nothing that sticks out. Walls over 60 m, masts and a risk of explosion are not designed for, and block a pass. The figures are from public guides, and were not checked against the standard's own text.</source>
   <translation>As coberturas são consideradas planas, sem nada que sobressaia. Paredes acima de 60 m, mastros e risco de explosão não são cobertos pelo projeto, e impedem a aprovação. Os valores vêm de guias públicos, e não foram conferidos com o texto da própria norma.</translation>
  </message>
  <message>
   <source>Rotation</source>
   <translation>Rotação</translation>
  </message>
  <message>
   <source>Run a study file</source>
   <translation>Executar um arquivo de estudo</translation>
  </message>
  <message>
   <source>Runs a study file, with the layers, settings and accepted findings that it holds.</source>
   <translation>Executa um arquivo de estudo, com as camadas, configurações e constatações aceitas que ele guarda.</translation>
  </message>
  <message>
   <source>Runs the whole study, from drawn layers to a map of the risk of death.</source>
   <translation>Executa o estudo completo, das camadas desenhadas ao mapa do risco de fatalidade.</translation>
  </message>
  <message>
   <source>Rural (1)</source>
   <translation>Rural (1)</translation>
  </message>
  <message>
   <source>Safety footwear insulates half of its wearers up to 4 kV, and the other half not at all. Ordinary footwear is a mixture for the public, whose figures are recalled and not a standard's.</source>
   <translation>O calçado de segurança isola metade de quem o usa até 4 kV, e não isola em nada a outra metade. O calçado comum é uma mistura para o público, cujos valores foram lembrados de memória e não são de uma norma.</translation>
  </message>
  <message>
   <source>Sag of each span, when it is hottest.</source>
   <translation>Flecha de cada vão, na maior temperatura.</translation>
  </message>
  <message>
   <source>Save it to a file of your own: a temporary one is lost when QGIS closes.</source>
   <translation>Salve-o num arquivo seu: um arquivo temporário se perde quando o QGIS é fechado.</translation>
  </message>
  <message>
   <source>Schlumberger</source>
   <translation>Schlumberger</translation>
  </message>
  <message>
   <source>School (0.1)</source>
   <translation>Escola (0,1)</translation>
  </message>
  <message>
   <source>Season of the test</source>
   <translation>Estação do ensaio</translation>
  </message>
  <message>
   <source>Seasons with results</source>
   <translation>Estações do ano com resultados</translation>
  </message>
  <message>
   <source>Sensitivity report</source>
   <translation>Relatório de sensibilidade</translation>
  </message>
  <message>
   <source>Series impedance</source>
   <translation>Impedância série</translation>
  </message>
  <message>
   <source>Service life in years</source>
   <translation>Vida útil em anos</translation>
  </message>
  <message>
   <source>Share by which that reading could narrow the range</source>
   <translation>Fração em que essa leitura poderia estreitar a faixa</translation>
  </message>
  <message>
   <source>Share of the fault current from remote sources</source>
   <translation>Parcela da corrente de falta vinda de fontes remotas</translation>
  </message>
  <message>
   <source>Share of the feed that the far station's own neutrals supply. NULL for all.</source>
   <translation>Parcela da contribuição fornecida pelos neutros da própria subestação remota. NULL para toda.</translation>
  </message>
  <message>
   <source>Share of the probe's distance at which the meter reads true</source>
   <translation>Fração da distância do eletrodo de corrente em que a leitura é exata</translation>
  </message>
  <message>
   <source>Share of the soils in which the site fails</source>
   <translation>Fração dos solos em que o local é reprovado</translation>
  </message>
  <message>
   <source>Share that reads true, 5 % of the soils are below</source>
   <translation>Fração de leitura exata, 5 % dos solos ficam abaixo</translation>
  </message>
  <message>
   <source>Share that reads true, 95 % of the soils are below</source>
   <translation>Fração de leitura exata, 95 % dos solos ficam abaixo</translation>
  </message>
  <message>
   <source>Shielding by masts and wires</source>
   <translation>Blindagem por mastros e cabos</translation>
  </message>
  <message>
   <source>Shielding verdict, beside another subject's</source>
   <translation>Parecer da blindagem, ao lado do de outro assunto</translation>
  </message>
  <message>
   <source>Shift that tests the plateau</source>
   <translation>Deslocamento que testa o patamar</translation>
  </message>
  <message>
   <source>Shortest such distance for the error allowed (m)</source>
   <translation>Menor dessas distâncias para o erro admitido (m)</translation>
  </message>
  <message>
   <source>Shows how the risk at one spot changes with exposure, clearing time, fault rate and current.</source>
   <translation>Mostra como o risco num ponto varia com a exposição, o tempo de eliminação, a taxa de faltas e a corrente.</translation>
  </message>
  <message>
   <source>Slope of the lines for a group</source>
   <translation>Inclinação das linhas para um grupo</translation>
  </message>
  <message>
   <source>Snapping distance</source>
   <translation>Distância de aderência</translation>
  </message>
  <message>
   <source>So many soils that agree with the readings are each solved and judged. With 0, only the best fit is.</source>
   <translation>Esse número de solos que concordam com as leituras é resolvido e avaliado, um a um. Com 0, apenas o melhor ajuste.</translation>
  </message>
  <message>
   <source>So that equipment can be bonded to the grid. If empty, 15 m, or twice the least spacing if that is more. An existing grid is not filled in for this alone: a finding names its widest gap.</source>
   <translation>Para que os equipamentos possam ser ligados à malha. Se vazio, 15 m, ou o dobro do espaçamento mínimo, se for maior. Uma malha existente não é preenchida só por isso: uma constatação aponta o seu maior vão.</translation>
  </message>
  <message>
   <source>Soil along a buried line</source>
   <translation>Solo ao longo de uma linha enterrada</translation>
  </message>
  <message>
   <source>Soil reduced to two layers</source>
   <translation>Solo reduzido a duas camadas</translation>
  </message>
  <message>
   <source>Soil report</source>
   <translation>Relatório do solo</translation>
  </message>
  <message>
   <source>Soil resistivity along a buried line (Ω·m)</source>
   <translation>Resistividade do solo ao longo de uma linha enterrada (Ω·m)</translation>
  </message>
  <message>
   <source>Soil resistivity, where there is no rho_soil</source>
   <translation>Resistividade do solo, quando não há rho_soil</translation>
  </message>
  <message>
   <source>Soil resistivity, where there is no rho_soil (Ω·m)</source>
   <translation>Resistividade do solo, onde não há rho_soil (Ω·m)</translation>
  </message>
  <message>
   <source>Soil thicknesses, from the top</source>
   <translation>Espessuras do solo, de cima para baixo</translation>
  </message>
  <message>
   <source>Soil thicknesses, from the top (m)</source>
   <translation>Espessuras do solo, de cima para baixo (m)</translation>
  </message>
  <message>
   <source>Soils to try from the survey</source>
   <translation>Solos a testar a partir da sondagem</translation>
  </message>
  <message>
   <source>Solve a grid</source>
   <translation>Calcular malha</translation>
  </message>
  <message>
   <source>Spacing in the other direction</source>
   <translation>Espaçamento na outra direção</translation>
  </message>
  <message>
   <source>Spacing of the conductors</source>
   <translation>Espaçamento dos condutores</translation>
  </message>
  <message>
   <source>Split factor, with the remote share</source>
   <translation>Fator de divisão, com a parcela remota</translation>
  </message>
  <message>
   <source>Stainless steel 304</source>
   <translation>Aço inoxidável 304</translation>
  </message>
  <message>
   <source>Stainless-clad steel rod</source>
   <translation>Haste de aço revestida de inox</translation>
  </message>
  <message>
   <source>Standard (0.5 %)</source>
   <translation>Padrão (0,5 %)</translation>
  </message>
  <message>
   <source>Steel 1020</source>
   <translation>Aço 1020</translation>
  </message>
  <message>
   <source>Step limit on bare ground (V)</source>
   <translation>Limite de passo em solo nu (V)</translation>
  </message>
  <message>
   <source>Step limit on the site (V)</source>
   <translation>Limite de passo na subestação (V)</translation>
  </message>
  <message>
   <source>Step voltage by IEEE 80 (V)</source>
   <translation>Tensão de passo pela IEEE 80 (V)</translation>
  </message>
  <message>
   <source>Step voltage by NBR 15751 (V)</source>
   <translation>Tensão de passo pela NBR 15751 (V)</translation>
  </message>
  <message>
   <source>Step voltage, 5 % of the soils are below (V)</source>
   <translation>Tensão de passo, 5 % dos solos ficam abaixo (V)</translation>
  </message>
  <message>
   <source>Step voltage, 95 % of the soils are below (V)</source>
   <translation>Tensão de passo, 95 % dos solos ficam abaixo (V)</translation>
  </message>
  <message>
   <source>Storeys above the ground. Where there is no height, each is taken as 3 m.</source>
   <translation>Pavimentos acima do solo. Onde não há altura, cada um é tomado como 3 m.</translation>
  </message>
  <message>
   <source>Strike points, N_SG</source>
   <translation>Pontos de impacto, N_SG</translation>
  </message>
  <message>
   <source>Structures for which nothing passes</source>
   <translation>Estruturas para as quais nada atende</translation>
  </message>
  <message>
   <source>Structures need only a height. A factor's field is its symbol in lower case, such as c_d, p_b, r_f or l_f, and takes a number or a named option, such as isolated, IV, low or school. Lines, zones and systems take what they lack from their structure. What is still missing gets a cautious default, which the output lists. A structure with bad data gets an error and no verdict, and the others go on.</source>
   <translation>As estruturas só precisam de uma altura. O campo de um fator é o seu símbolo em minúsculas, como c_d, p_b, r_f ou l_f, e aceita um número ou o nome de uma opção, como isolated, IV, low ou school. Linhas, zonas e sistemas herdam da estrutura o que não têm. O que ainda faltar recebe um valor padrão conservador, listado na saída. Uma estrutura com dados inválidos recebe um erro e nenhum parecer, e as demais prosseguem.</translation>
  </message>
  <message>
   <source>Structures need only a height. They may have h_p (a tower), c_d, r_f, t_s (hours of occupancy a year), p_d (their LPS) and p_i (their entry SPDs). A line's c_i is aerial or buried. Without a lines layer, each structure is taken to have one line. The output lists every default.</source>
   <translation>As estruturas só precisam de uma altura. Podem ter h_p (uma torre), c_d, r_f, t_s (horas de ocupação por ano), p_d (o SPDA) e p_i (os DPS de entrada). O c_i de uma linha é aerial ou buried. Sem camada de linhas, considera-se que cada estrutura tem uma linha. A saída lista todos os valores padrão.</translation>
  </message>
  <message>
   <source>Structures shown in full in the report</source>
   <translation>Estruturas detalhadas no relatório</translation>
  </message>
  <message>
   <source>Structures that do not pass</source>
   <translation>Estruturas que não atendem</translation>
  </message>
  <message>
   <source>Structures with no line</source>
   <translation>Estruturas sem linha</translation>
  </message>
  <message>
   <source>Structures with their areas</source>
   <translation>Estruturas com as suas áreas</translation>
  </message>
  <message>
   <source>Study</source>
   <translation>Estudo</translation>
  </message>
  <message>
   <source>Suburban (0.5)</source>
   <translation>Suburbano (0,5)</translation>
  </message>
  <message>
   <source>Surge impedance</source>
   <translation>Impedância de surto</translation>
  </message>
  <message>
   <source>Surge impedance. Empty to have it computed.</source>
   <translation>Impedância de surto. Vazia para que seja calculada.</translation>
  </message>
  <message>
   <source>Survey to ALARP map</source>
   <translation>Da sondagem ao mapa ALARP</translation>
  </message>
  <message>
   <source>Symmetrical RMS, 3·I0, from the protection study. The part that enters the soil is worked out from it, and the conductors are sized for all of it.</source>
   <translation>Valor eficaz simétrico, 3·I0, do estudo de proteção. Dele se calcula a parte que entra no solo, e os condutores são dimensionados para o total.</translation>
  </message>
  <message>
   <source>System voltage. Below 115 kV the design stroke is 2 kA.</source>
   <translation>Tensão do sistema. Abaixo de 115 kV, a descarga de projeto é de 2 kA.</translation>
  </message>
  <message>
   <source>T_D: thunderstorm days a year, where no density is known.</source>
   <translation>T_D: dias de trovoada por ano, quando a densidade não é conhecida.</translation>
  </message>
  <message>
   <source>Table 3.10 of Coutinho (2021) prints 0.275, but that work's results need 1.</source>
   <translation>A Tabela 3.10 de Coutinho (2021) traz 0,275, mas os resultados desse trabalho exigem 1.</translation>
  </message>
  <message>
   <source>Take C_D from the neighbours, where there is no c_d</source>
   <translation>Obter C_D das estruturas vizinhas, quando não há c_d</translation>
  </message>
  <message>
   <source>Target: a step limit of your own</source>
   <translation>Meta: um limite de passo próprio</translation>
  </message>
  <message>
   <source>Target: a touch limit of your own</source>
   <translation>Meta: um limite de toque próprio</translation>
  </message>
  <message>
   <source>Target: a yearly risk of death</source>
   <translation>Meta: um risco anual de fatalidade</translation>
  </message>
  <message>
   <source>Temperature before the fault</source>
   <translation>Temperatura antes da falta</translation>
  </message>
  <message>
   <source>Test current</source>
   <translation>Corrente de ensaio</translation>
  </message>
  <message>
   <source>Test readings against the model</source>
   <translation>Leituras do ensaio frente ao modelo</translation>
  </message>
  <message>
   <source>That of 'Earthing study', or for lightning that of its own algorithm.</source>
   <translation>A do 'Estudo de aterramento' ou, para descargas atmosféricas, a do seu próprio algoritmo.</translation>
  </message>
  <message>
   <source>The 3·I0 that the line brings from its far end to the fault. 0 if it brings none.</source>
   <translation>O 3·I0 que a linha traz da sua extremidade remota até a falta. 0 se não traz nenhum.</translation>
  </message>
  <message>
   <source>The CAD layer that it came from.</source>
   <translation>Camada CAD de origem.</translation>
  </message>
  <message>
   <source>The EN text adds it to the finished loss. The IEC and NBR texts add it to L_F, so the fire risk and provisions scale it.</source>
   <translation>O texto da EN a soma à perda final. Os da IEC e da NBR a somam a L_F, de modo que o risco de incêndio e as medidas contra ele a multiplicam.</translation>
  </message>
  <message>
   <source>The F-N curve. It is empty unless an area or asset has several people.</source>
   <translation>A curva F-N. Fica vazia, a menos que uma área ou um ativo tenha várias pessoas.</translation>
  </message>
  <message>
   <source>The area to fill. It may be concave, or have holes.</source>
   <translation>A área a preencher. Pode ser côncava ou ter furos.</translation>
  </message>
  <message>
   <source>The body's impedance over its hand-to-hand value. If empty, that of the path.</source>
   <translation>A impedância do corpo dividida pelo seu valor de mão a mão. Se vazio, o do percurso.</translation>
  </message>
  <message>
   <source>The buildings, if any are given, with their risks and verdicts.</source>
   <translation>As edificações, se fornecidas, com os seus riscos e pareceres.</translation>
  </message>
  <message>
   <source>The collection area with which the risk was assessed.</source>
   <translation>A área de exposição com que o risco foi avaliado.</translation>
  </message>
  <message>
   <source>The conductors on the roofs, from joint to joint, and the bands round high walls.</source>
   <translation>Os condutores das coberturas, de conexão a conexão, e os anéis intermediários das paredes altas.</translation>
  </message>
  <message>
   <source>The current's path through the body.</source>
   <translation>O percurso da corrente pelo corpo.</translation>
  </message>
  <message>
   <source>The density raster holds</source>
   <translation>O raster de densidade contém</translation>
  </message>
  <message>
   <source>The equipment meets its withstand level, as its product standard sets it.</source>
   <translation>Equipamento conforme à tensão suportável, como a define a sua norma de produto.</translation>
  </message>
  <message>
   <source>The equipment that each line feeds in each zone. Without them, each line feeds one system in each indoor zone.</source>
   <translation>Os equipamentos que cada linha alimenta em cada zona. Sem eles, cada linha alimenta um sistema em cada zona interna.</translation>
  </message>
  <message>
   <source>The formulas give the resistance, the mesh voltage and the step voltage of a regular grid in uniform soil, and are a cross-check of the solver. Layered soil enters as its apparent resistivity: the uniform one that gives this grid the same resistance.</source>
   <translation>As fórmulas dão a resistência, a tensão de reticulado e a tensão de passo de uma malha regular em solo uniforme, e servem para conferir o cálculo numérico. O solo estratificado entra pela sua resistividade aparente: a do solo uniforme que dá a esta malha a mesma resistência.</translation>
  </message>
  <message>
   <source>The frame acts as a natural LPS. It must be continuous steel or reinforced concrete.</source>
   <translation>Armação que atua como SPDA natural. Deve ser contínua, de aço ou de concreto armado.</translation>
  </message>
  <message>
   <source>The full method assumes a power and a telecom line, and the simplified method a power line, each 1000 m long. The field 'services' overrides this.</source>
   <translation>O método completo presume uma linha de energia e uma de telecomunicações, e o simplificado uma de energia, cada uma com 1000 m. O campo 'services' prevalece sobre isto.</translation>
  </message>
  <message>
   <source>The gap at the edge over that in the middle. Touch is worst near the edge, and about 0.3 evens it out.</source>
   <translation>O espaçamento na borda dividido pelo do centro. O toque é pior perto da borda, e cerca de 0,3 o uniformiza.</translation>
  </message>
  <message>
   <source>The greatest voltage within each band, against the clearing time. 0 means that no voltage will do, and NULL that any will.</source>
   <translation>A maior tensão dentro de cada faixa, em função do tempo de eliminação. 0 significa que nenhuma tensão serve, e NULL que qualquer uma serve.</translation>
  </message>
  <message>
   <source>The greatest volts between a foot in the cell and the other 1 m away.</source>
   <translation>A maior tensão entre um pé na célula e o outro a 1 m.</translation>
  </message>
  <message>
   <source>The grid alone</source>
   <translation>Somente a malha</translation>
  </message>
  <message>
   <source>The ground above each of LEVELS, or else above 430 and 650 V, up to 50 km away.</source>
   <translation>O terreno acima de cada valor de LEVELS, ou então acima de 430 e 650 V, até 50 km de distância.</translation>
  </message>
  <message>
   <source>The ground whose lightning each structure would take.</source>
   <translation>O terreno cujas descargas cada estrutura captaria.</translation>
  </message>
  <message>
   <source>The ground within 500 m of each structure, less its footprint.</source>
   <translation>O terreno a até 500 m de cada estrutura, menos a sua projeção em planta.</translation>
  </message>
  <message>
   <source>The help of Lightning risk, and the report, say which parts no published example checks.</source>
   <translation>A ajuda de Risco de descargas atmosféricas e o relatório dizem que partes nenhum exemplo publicado verifica.</translation>
  </message>
  <message>
   <source>The import that it came from, whose findings the study keeps.</source>
   <translation>A importação de que veio, cujas constatações o estudo guarda.</translation>
  </message>
  <message>
   <source>The layers hold the design that needs no other measure. The ordinary solver has checked it, with a margin for its error. If nothing meets the target they hold the nearest.</source>
   <translation>As camadas contêm o projeto que não precisa de outra medida. O cálculo normal o verificou, com uma margem para o seu erro. Se nada atender à meta, elas contêm o mais próximo.</translation>
  </message>
  <message>
   <source>The least for new conductors, which get a larger standard size if the fault's heat needs it. Also that of existing ones with no 'diam_mm'.</source>
   <translation>O mínimo para condutores novos, que recebem uma seção padronizada maior se o calor da falta exigir. É também o dos existentes sem 'diam_mm'.</translation>
  </message>
  <message>
   <source>The least for new rods, which are sized as the conductors are. Also that of existing ones with no 'diam_mm'.</source>
   <translation>O mínimo para hastes novas, dimensionadas como os condutores. É também o das existentes sem 'diam_mm'.</translation>
  </message>
  <message>
   <source>The least set avoids automatic extinguishing if it can. It then has the lowest class of LPS, and the least coordinated SPDs, manual fire provisions and entry SPDs. With prices the cheapest set is chosen, and a level with no price is not tried. The other sets that pass are listed as options.</source>
   <translation>O conjunto mínimo evita a extinção automática, se puder. Depois, tem a classe de SPDA menos exigente e o mínimo de DPS coordenados, medidas manuais contra incêndio e DPS de entrada. Com preços, é escolhido o conjunto mais barato, e um nível sem preço não é testado. Os outros conjuntos que atendem são listados como opções.</translation>
  </message>
  <message>
   <source>The line along which the potential probe is moved. Chainage starts at its end that is nearer to the grid. By default it runs from the grid's electrical centre to the current probe.</source>
   <translation>A linha ao longo da qual o eletrodo de potencial é deslocado. A distância começa na ponta mais próxima da malha. Por padrão, vai do centro elétrico da malha até o eletrodo de corrente.</translation>
  </message>
  <message>
   <source>The line that feeds it. Empty for a system with no metallic line.</source>
   <translation>Linha que o alimenta. Vazio para um sistema sem linha metálica.</translation>
  </message>
  <message>
   <source>The line's own outages per 100 km and year.</source>
   <translation>Desligamentos da própria linha, por 100 km por ano.</translation>
  </message>
  <message>
   <source>The line's own record, in place of the usual rate for its voltage.</source>
   <translation>O histórico da própria linha, no lugar da taxa usual para a sua tensão.</translation>
  </message>
  <message>
   <source>The line's positive-sequence reactance.</source>
   <translation>A reatância de sequência positiva da linha.</translation>
  </message>
  <message>
   <source>The line's positive-sequence resistance.</source>
   <translation>A resistência de sequência positiva da linha.</translation>
  </message>
  <message>
   <source>The line's zero-sequence reactance.</source>
   <translation>A reatância de sequência zero da linha.</translation>
  </message>
  <message>
   <source>The line's zero-sequence resistance.</source>
   <translation>A resistência de sequência zero da linha.</translation>
  </message>
  <message>
   <source>The lines of the buildings, or of the outline if there are none.</source>
   <translation>As linhas das edificações, ou do contorno se não houver edificações.</translation>
  </message>
  <message>
   <source>The masts are made as low as their number allows, in steps of half a metre.</source>
   <translation>Os mastros ficam tão baixos quanto sua quantidade permite, em passos de meio metro.</translation>
  </message>
  <message>
   <source>The measured voltage.</source>
   <translation>A tensão medida.</translation>
  </message>
  <message>
   <source>The mesh follows the outline's sides, and lines up with its inner corners. Every run ends on the perimeter. With a 'site' field, each site gets a grid of its own.</source>
   <translation>O reticulado segue os lados do contorno e se alinha com os seus cantos internos. Todo condutor termina no perímetro. Com um campo 'site', cada subestação recebe a sua própria malha.</translation>
  </message>
  <message>
   <source>The messages of all findings, one a line</source>
   <translation>As mensagens de todas as constatações, uma por linha</translation>
  </message>
  <message>
   <source>The meter's reading, where there is no rho_a.</source>
   <translation>Leitura do terrômetro, quando não há rho_a.</translation>
  </message>
  <message>
   <source>The method does not apply with a risk of explosion (the field explosion), a danger to the environment (env_hazard), or a high fire risk with 400 hours of occupancy or more. Nor does it assess a hospital's equipment, a public service or cultural heritage. Such a structure gets the verdict full_method: use Lightning risk for it.</source>
   <translation>O método não se aplica com risco de explosão (campo explosion), perigo para o meio ambiente (env_hazard) ou risco de incêndio alto com 400 horas de ocupação ou mais. Ele também não avalia os equipamentos de um hospital, um serviço público ou um patrimônio cultural. Uma estrutura assim recebe o parecer full_method: use para ela o Risco de descargas atmosféricas.</translation>
  </message>
  <message>
   <source>The method works in N_SG. If N_G is given, N_SG is taken as twice that. It does not assess the electrical installation. The guide treats one line; several are summed here.</source>
   <translation>O método trabalha com N_SG. Se for informado N_G, N_SG é tomado como o dobro. Ele não avalia a instalação elétrica. O guia trata de uma só linha; aqui várias são somadas.</translation>
  </message>
  <message>
   <source>The most exposed person, if named</source>
   <translation>A pessoa mais exposta, se identificada</translation>
  </message>
  <message>
   <source>The most that you would spend to save one, with any factor for gross disproportion. Each option's cost per life saved is compared with it.</source>
   <translation>O máximo que se gastaria para salvar uma, incluído o eventual fator de desproporção flagrante. O custo por vida salva de cada opção é comparado com ele.</translation>
  </message>
  <message>
   <source>The name of one of the seasons, or 'surveyed' if the soil was as on the day of the survey.</source>
   <translation>O nome de uma das estações, ou 'surveyed' se o solo estava como no dia da sondagem.</translation>
  </message>
  <message>
   <source>The neighbours, buildings and assets that lie in a zone, from the highest potential.</source>
   <translation>Os vizinhos, as edificações e os ativos que ficam numa zona, a partir do maior potencial.</translation>
  </message>
  <message>
   <source>The new metal as laid, with nothing for waste or for risers to equipment.</source>
   <translation>O metal novo tal como instalado, sem perdas nem rabichos de ligação aos equipamentos.</translation>
  </message>
  <message>
   <source>The numerical error allowed in the resistance and the surface potential, as a share of GPR.</source>
   <translation>O erro numérico admitido na resistência e no potencial na superfície, como fração do GPR.</translation>
  </message>
  <message>
   <source>The outline with the whole site's figures. With no outline, the area where touch applies.</source>
   <translation>O contorno com os valores de toda a subestação. Sem contorno, a área em que o toque se aplica.</translation>
  </message>
  <message>
   <source>The output of 'Choose lightning protection', where the structures are the original footprints. Each takes the class of the feature that covers it.</source>
   <translation>A saída de 'Escolher a proteção contra descargas', quando as estruturas são as plantas originais. Cada uma recebe a classe da feição que a cobre.</translation>
  </message>
  <message>
   <source>The part of the fault current that flows from the grid into the soil.</source>
   <translation>A parte da corrente de falta que flui da malha para o solo.</translation>
  </message>
  <message>
   <source>The part of the fault current that flows from the grid into the soil. Leave it empty to have it follow each layout's resistance, from the earth fault current under Advanced, or taken from the fault cases.</source>
   <translation>A parte da corrente de falta que flui da malha para o solo. Deixe vazio para que acompanhe a resistência de cada arranjo, a partir da corrente de falta à terra em Parâmetros avançados, ou para que seja tomada dos casos de falta.</translation>
  </message>
  <message>
   <source>The part of the fault current that flows from the grid into the soil. Leave it empty to have it worked out from the earth fault current under Advanced, or taken from the fault cases.</source>
   <translation>A parte da corrente de falta que flui da malha para o solo. Deixe vazio para que seja calculada a partir da corrente de falta à terra em Parâmetros avançados, ou obtida dos casos de falta.</translation>
  </message>
  <message>
   <source>The places to read at. Fill in 'reading', and give it back as the readings.</source>
   <translation>Os pontos de leitura. Preencha 'reading', e forneça-a de volta como as leituras.</translation>
  </message>
  <message>
   <source>The potential of the main grid, and that transferred to each floating electrode.</source>
   <translation>O potencial da malha principal e o transferido a cada eletrodo flutuante.</translation>
  </message>
  <message>
   <source>The potential probe is moved each way by this share of the current probe's distance.</source>
   <translation>O eletrodo de potencial é deslocado para cada lado por esta fração da distância do eletrodo de corrente.</translation>
  </message>
  <message>
   <source>The proposal is checked by the exact test of 'Shielding by masts and wires', whose results it gives. It comes from a search, so it is not proven to be the least. If no layout is found, none is proposed, and the results are those of the yard as it stands.</source>
   <translation>A proposta é conferida pela verificação exata de 'Blindagem por mastros e cabos', cujos resultados ela fornece. Vem de uma busca, então não se prova que seja a mínima. Se nenhum arranjo for encontrado, nenhum é proposto, e os resultados são os do pátio como está.</translation>
  </message>
  <message>
   <source>The rasters also carry their soil, their thinnest conductor and the doubts about their solve, so you need not give the soil again. The verdict here is on the voltages and on the conductor's heat. 'Map the risk of death' adds the risk to it.</source>
   <translation>Os rasters também levam o seu solo, o seu condutor mais fino e as dúvidas sobre o seu cálculo, portanto não é preciso informar o solo de novo. O parecer aqui é sobre as tensões e o aquecimento do condutor. 'Mapear o risco de fatalidade' acrescenta o risco a ele.</translation>
  </message>
  <message>
   <source>The readings are averaged at each spacing, after the outlier rule of NBR 7117. One to five layers are then fitted with the exact layered model, from many starts.</source>
   <translation>Calcula-se a média das leituras em cada espaçamento, após a regra de descarte da NBR 7117. Depois ajustam-se de uma a cinco camadas com o modelo estratificado exato, a partir de muitos pontos iniciais.</translation>
  </message>
  <message>
   <source>The readings, where the survey holds only the drawn lines. They are joined on 'line'.</source>
   <translation>As leituras, quando a sondagem contém só as linhas desenhadas. A união é feita por 'line'.</translation>
  </message>
  <message>
   <source>The report has a plan, sections, and a view that shows where a stroke gets in.</source>
   <translation>O relatório tem uma planta, cortes e uma vista que mostra por onde uma descarga entra.</translation>
  </message>
  <message>
   <source>The report has a section along each. By default it has one through the worst place.</source>
   <translation>O relatório tem um corte ao longo de cada uma. Por padrão, tem um que passa pelo pior ponto.</translation>
  </message>
  <message>
   <source>The result is a first layout to edit and solve. It has not been checked against any limit.</source>
   <translation>O resultado é um primeiro arranjo, para editar e calcular. Não foi verificado contra nenhum limite.</translation>
  </message>
  <message>
   <source>The results are for the best fit of the soil, as it was surveyed. The rasters carry its survey, its seasons and any site test to the later steps, which judge them.</source>
   <translation>Os resultados são para o melhor ajuste do solo, como foi medido. Os rasters levam a sondagem, as estações e qualquer ensaio de campo às etapas seguintes, que os julgam.</translation>
  </message>
  <message>
   <source>The results, findings, inputs and method, as one self-contained page.</source>
   <translation>Os resultados, as constatações, as entradas e o método, em uma única página independente.</translation>
  </message>
  <message>
   <source>The risk is the chance that a fault and a contact coincide, times the share of people whose heart would fibrillate, summed over the faults (ENA EG-0). A cell's risk is that of one person who makes all of their contacts there. Areas and assets may each have their own exposure.</source>
   <translation>O risco é a probabilidade de uma falta e um contato coincidirem, vezes a fração de pessoas cujo coração entraria em fibrilação, somada para todas as faltas (ENA EG-0). O risco de uma célula é o de uma pessoa que faz ali todos os seus contatos. Cada área e cada ativo pode ter a sua própria exposição.</translation>
  </message>
  <message>
   <source>The risk map as one feature a band.</source>
   <translation>O mapa de risco, com uma feição por faixa.</translation>
  </message>
  <message>
   <source>The rods of that grid.</source>
   <translation>As hastes dessa malha.</translation>
  </message>
  <message>
   <source>The rule of NBR 7117, for up to a third of the readings at a spacing.</source>
   <translation>A regra da NBR 7117, para até um terço das leituras de um espaçamento.</translation>
  </message>
  <message>
   <source>The same report, on A4 pages.</source>
   <translation>O mesmo relatório, em páginas A4.</translation>
  </message>
  <message>
   <source>The services that enter it. One that the lines layer lacks is taken as a line of 1000 m.</source>
   <translation>Os serviços que entram nela. O que faltar na camada de linhas é tomado como uma linha de 1000 m.</translation>
  </message>
  <message>
   <source>The share of the soils that must be safe.</source>
   <translation>A fração dos solos que deve ser segura.</translation>
  </message>
  <message>
   <source>The share of those soils in which the site must be safe, such as 0.95.</source>
   <translation>A fração desses solos em que o local deve ser seguro, como 0,95.</translation>
  </message>
  <message>
   <source>The shortest lead that keeps the rule within this error is found.</source>
   <translation>É encontrado o menor cabo que mantém a regra dentro deste erro.</translation>
  </message>
  <message>
   <source>The site, taken as its fence: touch covers it and 1 m beyond. It may be concave, or have holes where nobody stands.</source>
   <translation>A subestação, delimitada pela cerca: o toque abrange essa área e 1 m além. Pode ser côncava ou ter furos onde ninguém pisa.</translation>
  </message>
  <message>
   <source>The site, taken as its fence: touch covers it and 1 m beyond. Without it, touch covers the inside of the grid's outer boundary.</source>
   <translation>A subestação, delimitada pela cerca: o toque abrange essa área e 1 m além. Sem o contorno, o toque abrange o interior do perímetro da malha.</translation>
  </message>
  <message>
   <source>The solver's elements, with minus their depth as Z.</source>
   <translation>Os elementos do cálculo, com Z igual à profundidade com sinal negativo.</translation>
  </message>
  <message>
   <source>The solver's estimated error is kept in hand, so a finer check may pass a lighter grid.</source>
   <translation>O erro estimado do cálculo é guardado como folga, por isso uma verificação mais fina pode aprovar uma malha mais leve.</translation>
  </message>
  <message>
   <source>The stake by which the test current returns. It is one point.</source>
   <translation>A haste pela qual a corrente de ensaio retorna. É um único ponto.</translation>
  </message>
  <message>
   <source>The standards' own texts were not seen. No published example checks R2, R3, losses in the surroundings or NBR 5419-2:2026. In the 2024 edition, none checks warning systems, adjacent structures, shielded lines or explosion.</source>
   <translation>Os textos das próprias normas não foram consultados. Nenhum exemplo publicado verifica R2, R3, perdas nos arredores ou a NBR 5419-2:2026. Na edição de 2024, nenhum verifica sistemas de alerta, estruturas adjacentes, linhas blindadas ou explosão.</translation>
  </message>
  <message>
   <source>The target is the standard's touch and step limits, unless you give a touch limit or a yearly risk. A new site gets a graded mesh. An existing grid stays, and gets ties, outer loops and rods where they do the most. New metal is sized for the heat of the whole fault current.</source>
   <translation>A meta são os limites de toque e de passo da norma, a menos que você informe um limite de toque ou um risco anual. Um local novo recebe uma malha de espaçamento graduado. Uma malha existente é mantida, e recebe interligações, anéis externos e hastes onde mais ajudam. O metal novo é dimensionado para o calor de toda a corrente de falta.</translation>
  </message>
  <message>
   <source>The test current.</source>
   <translation>A corrente de ensaio.</translation>
  </message>
  <message>
   <source>The upper layers merged by Σd / Σ(d/ρ), for hand formulas and other programs.</source>
   <translation>As camadas superiores combinadas por Σd / Σ(d/ρ), para fórmulas de cálculo manual e outros programas.</translation>
  </message>
  <message>
   <source>The verdict is a pass (1 or 0)</source>
   <translation>O parecer é de aprovação (1 ou 0)</translation>
  </message>
  <message>
   <source>The verdict is fail, undecided or pass. It is undecided while a finding blocks it: read the findings in the log or the report, and mend or accept them.</source>
   <translation>O parecer é reprovado, indefinido ou aprovado. Ele é indefinido enquanto uma constatação o impedir: leia as constatações no log ou no relatório, e corrija-as ou aceite-as.</translation>
  </message>
  <message>
   <source>The verdict is fail, undecided or pass. It is undecided while a finding blocks it: read the findings, and mend or accept them. Footprints that touch are assessed with the size of the whole building, and what no zone covers remains a zone.</source>
   <translation>O parecer é reprovado, indefinido ou aprovado. Ele é indefinido enquanto uma constatação o impedir: leia as constatações, e corrija-as ou aceite-as. Projeções em planta que se tocam são avaliadas com o tamanho de toda a edificação, e o que nenhuma zona cobre continua sendo uma zona.</translation>
  </message>
  <message>
   <source>The verdict is that of the structure as it stands. The solution is undecided while a finding could make the chosen measures too few.</source>
   <translation>O parecer é o da estrutura como ela está. A solução fica indefinida enquanto uma constatação puder tornar insuficientes as medidas escolhidas.</translation>
  </message>
  <message>
   <source>The verdict is that of the whole study: the risk, the limits of the standard, and the heat. It covers the soil's range and its seasons, where the rasters carry them.</source>
   <translation>O parecer é o do estudo completo: o risco, os limites da norma e o aquecimento. Ele abrange a faixa de solos e as estações do ano, quando os rasters as trazem.</translation>
  </message>
  <message>
   <source>The voltage with no test current.</source>
   <translation>A tensão sem corrente de ensaio.</translation>
  </message>
  <message>
   <source>The voltage with the polarity reversed.</source>
   <translation>A tensão com a polaridade invertida.</translation>
  </message>
  <message>
   <source>The voltages along each line. NULL where there is no such value.</source>
   <translation>As tensões ao longo de cada linha. NULL onde o valor não existe.</translation>
  </message>
  <message>
   <source>The whole earth fault current, which heats the conductors.</source>
   <translation>A corrente total de falta à terra, que aquece os condutores.</translation>
  </message>
  <message>
   <source>The whole grid, existing and new, ready to edit and to solve.</source>
   <translation>Toda a malha, existente e nova, pronta para editar e calcular.</translation>
  </message>
  <message>
   <source>The whole injected current, for measured voltages that have no 'current'.</source>
   <translation>Toda a corrente injetada, para tensões medidas que não têm 'current'.</translation>
  </message>
  <message>
   <source>The widest gap allowed. The gaps are evened out to fit the outline.</source>
   <translation>O maior espaçamento admitido. Os espaçamentos são igualados para caber no contorno.</translation>
  </message>
  <message>
   <source>The worst point of each item that its sphere reaches.</source>
   <translation>O pior ponto de cada item atingido por sua esfera.</translation>
  </message>
  <message>
   <source>The yearly probability for one person who makes all of their contacts in that cell. Where a person is named, the risk of their other places is added.</source>
   <translation>A probabilidade anual para uma pessoa que faz todos os seus contatos nessa célula. Onde uma pessoa é identificada, soma-se o risco dos seus outros locais.</translation>
  </message>
  <message>
   <source>Their codes, between semicolons. An accepted finding no longer blocks a pass, and the report lists it as accepted by you. A limit that is exceeded cannot be accepted.</source>
   <translation>Os seus códigos, separados por ponto e vírgula. Uma constatação aceita deixa de impedir a aprovação, e o relatório a lista como aceita por você. Um limite excedido não pode ser aceito.</translation>
  </message>
  <message>
   <source>Their symmetrical 3·I0 for a fault in the station, in place of the remote share. It returns through metal. Give 0 if no neutral is earthed here.</source>
   <translation>O seu 3·I0 simétrico para uma falta na subestação, em lugar da parcela remota. Ele retorna pelo metal. Informe 0 se nenhum neutro for aterrado aqui.</translation>
  </message>
  <message>
   <source>These are an LPS that uses the frame, entry SPDs above level I, rewiring, a shield about the structure and shields on the lines. With prices, those that have one are tried, unless you choose never.</source>
   <translation>São um SPDA que usa a estrutura, DPS de entrada acima do nível I, novo cabeamento, uma blindagem em volta da estrutura e blindagens nas linhas. Havendo preços, são testadas as medidas que têm preço, a menos que se escolha nunca.</translation>
  </message>
  <message>
   <source>They are used only where they beat conductor.</source>
   <translation>Só são usadas onde rendem mais que o condutor.</translation>
  </message>
  <message>
   <source>Thickness of the surfacing</source>
   <translation>Espessura do revestimento</translation>
  </message>
  <message>
   <source>Thickness of the surfacing (m)</source>
   <translation>Espessura do revestimento (m)</translation>
  </message>
  <message>
   <source>Thickness of the surfacing.</source>
   <translation>Espessura do revestimento.</translation>
  </message>
  <message>
   <source>Thickness. NULL for the last layer.</source>
   <translation>Espessura. NULL para a última camada.</translation>
  </message>
  <message>
   <source>Those at greatest risk come first. To report on others, select them.</source>
   <translation>As de maior risco vêm primeiro. Para incluir outras no relatório, selecione-as.</translation>
  </message>
  <message>
   <source>Those of 'Choose lightning protection'. They are listed with the design's own.</source>
   <translation>As de 'Escolher a proteção contra descargas'. São listadas com as do próprio projeto.</translation>
  </message>
  <message>
   <source>Those that do not pass come first. To report on others, select them.</source>
   <translation>As que não são aprovadas vêm primeiro. Para relatar outras, selecione-as.</translation>
  </message>
  <message>
   <source>Those that raise this grid's potential, on the site and on its lines.</source>
   <translation>As que elevam o potencial desta malha, na subestação e nas suas linhas.</translation>
  </message>
  <message>
   <source>Those to add to the existing ones. It is empty if none is needed, or none were found.</source>
   <translation>Os que se somam aos existentes. Fica vazia se nenhum for necessário ou se nenhum for encontrado.</translation>
  </message>
  <message>
   <source>Thunderstorm days, T_D</source>
   <translation>Dias de trovoada, T_D</translation>
  </message>
  <message>
   <source>Tolerable economic risk, R4</source>
   <translation>Risco econômico tolerável, R4</translation>
  </message>
  <message>
   <source>Tolerable frequency of damage F_T</source>
   <translation>Frequência de danos tolerável F_T</translation>
  </message>
  <message>
   <source>Tolerable line for a group</source>
   <translation>Linha tolerável para um grupo</translation>
  </message>
  <message>
   <source>Tolerable risk R_T</source>
   <translation>Risco tolerável R_T</translation>
  </message>
  <message>
   <source>Tolerable risk to a public service, R2</source>
   <translation>Risco tolerável ao serviço ao público, R2</translation>
  </message>
  <message>
   <source>Tolerable risk to cultural heritage, R3</source>
   <translation>Risco tolerável ao patrimônio cultural, R3</translation>
  </message>
  <message>
   <source>Tolerable risk to life, R1 or R</source>
   <translation>Risco tolerável à vida, R1 ou R</translation>
  </message>
  <message>
   <source>Touch is then assessed only within 1 m of them, and not over the whole site.</source>
   <translation>O toque é então avaliado só a até 1 m deles, e não em toda a subestação.</translation>
  </message>
  <message>
   <source>Touch limit at the place of least margin (V)</source>
   <translation>Limite de toque no ponto de menor margem (V)</translation>
  </message>
  <message>
   <source>Touch or step voltage</source>
   <translation>Tensão de toque ou de passo</translation>
  </message>
  <message>
   <source>Touch or step. If empty, the safe side is taken.</source>
   <translation>Toque ou passo. Se vazio, é tomado a favor da segurança.</translation>
  </message>
  <message>
   <source>Touch voltage at the place of least margin (V)</source>
   <translation>Tensão de toque no ponto de menor margem (V)</translation>
  </message>
  <message>
   <source>Touch voltage, 5 % of the soils are below (V)</source>
   <translation>Tensão de toque, 5 % dos solos ficam abaixo (V)</translation>
  </message>
  <message>
   <source>Touch voltage, 95 % of the soils are below (V)</source>
   <translation>Tensão de toque, 95 % dos solos ficam abaixo (V)</translation>
  </message>
  <message>
   <source>Tower whose fault gives that current</source>
   <translation>Torre cuja falta dá essa corrente</translation>
  </message>
  <message>
   <source>Try levels above I, shields and routing</source>
   <translation>Testar níveis acima de I, blindagens e roteamento</translation>
  </message>
  <message>
   <source>Turns a DXF file, or any layer of lines, into conductors and rods.</source>
   <translation>Converte um arquivo DXF, ou qualquer camada de linhas, em condutores e hastes.</translation>
  </message>
  <message>
   <source>Twelve weights from January, between semicolons. If empty, contacts are spread evenly.</source>
   <translation>Doze pesos a partir de janeiro, separados por ponto e vírgula. Se vazio, os contatos são distribuídos por igual.</translation>
  </message>
  <message>
   <source>Twelve weights from January, between semicolons. If empty, faults are spread evenly.</source>
   <translation>Doze pesos a partir de janeiro, separados por ponto e vírgula. Se vazio, as faltas são distribuídas por igual.</translation>
  </message>
  <message>
   <source>U_W: impulse withstand voltage, of the weakest equipment.</source>
   <translation>U_W: tensão suportável de impulso, do equipamento mais frágil.</translation>
  </message>
  <message>
   <source>Under Advanced are seasons, fault cases, earth wires, surfaced areas, exposure areas, assets, the lightning risk, and fields of other names. If the layers have a 'site' field, every site is assessed and ranked.</source>
   <translation>Em Parâmetros avançados estão as estações do ano, os casos de falta, os cabos para-raios, as áreas revestidas, as áreas de exposição de pessoas, os ativos, o risco de descargas atmosféricas e os campos com outros nomes. Se as camadas tiverem um campo 'site', todas as subestações são avaliadas e classificadas.</translation>
  </message>
  <message>
   <source>Units of the drawing</source>
   <translation>Unidades do desenho</translation>
  </message>
  <message>
   <source>Unknown (L_F 0.1)</source>
   <translation>Desconhecido (L_F 0,1)</translation>
  </message>
  <message>
   <source>Until it is cleared, with reclosures added up.</source>
   <translation>Até a sua eliminação, somados os religamentos.</translation>
  </message>
  <message>
   <source>Urban (0.1)</source>
   <translation>Urbano (0,1)</translation>
  </message>
  <message>
   <source>Urban, with buildings over 20 m (0.01)</source>
   <translation>Urbano, com edifícios de mais de 20 m (0,01)</translation>
  </message>
  <message>
   <source>Use, where there is no l_f</source>
   <translation>Uso, quando não há l_f</translation>
  </message>
  <message>
   <source>Used only where there is surfacing.</source>
   <translation>Usada só onde há revestimento.</translation>
  </message>
  <message>
   <source>Users that the zone serves.</source>
   <translation>Usuários atendidos pela zona.</translation>
  </message>
  <message>
   <source>Value of a statistical life</source>
   <translation>Valor de uma vida estatística</translation>
  </message>
  <message>
   <source>Verdict: pass, fail or undecided</source>
   <translation>Parecer: pass, fail ou undecided</translation>
  </message>
  <message>
   <source>Vertical rods.</source>
   <translation>Hastes verticais.</translation>
  </message>
  <message>
   <source>Voltage between the line's phases.</source>
   <translation>Tensão entre as fases da linha.</translation>
  </message>
  <message>
   <source>Voltage of the line</source>
   <translation>Tensão da linha</translation>
  </message>
  <message>
   <source>Voltage of the line, which gives its usual outage rate.</source>
   <translation>Tensão da linha, que dá a sua taxa usual de desligamentos.</translation>
  </message>
  <message>
   <source>Voltage that gloves withstand</source>
   <translation>Tensão que as luvas suportam</translation>
  </message>
  <message>
   <source>Voltage that the gloves withstand. Above it they count for nothing.</source>
   <translation>Tensão que as luvas suportam. Acima dela, não contam para nada.</translation>
  </message>
  <message>
   <source>Voltages to try</source>
   <translation>Tensões a testar</translation>
  </message>
  <message>
   <source>Voltages under an injected current, each at the point where the feet stood. They are scaled to each fault, and one that is over its limit fails the site.</source>
   <translation>Tensões sob uma corrente injetada, cada uma no ponto onde ficaram os pés. São extrapoladas para cada falta, e uma que passe do seu limite reprova o local.</translation>
  </message>
  <message>
   <source>Volts against remote earth.</source>
   <translation>Tensão em relação ao terra remoto.</translation>
  </message>
  <message>
   <source>Volts between metal and the ground. NoData where nothing can be touched.</source>
   <translation>Tensão entre o metal e o solo. NoData onde nada pode ser tocado.</translation>
  </message>
  <message>
   <source>Wenner</source>
   <translation>Wenner</translation>
  </message>
  <message>
   <source>Wenner spacing a, or AB/2 for Schlumberger. A drawn line without it joins the current probes.</source>
   <translation>Espaçamento a de Wenner, ou AB/2 para Schlumberger. Sem ele, a linha desenhada une os eletrodos de corrente.</translation>
  </message>
  <message>
   <source>Wenner spacing to measure next (m)</source>
   <translation>Espaçamento de Wenner a medir em seguida (m)</translation>
  </message>
  <message>
   <source>What is drawn</source>
   <translation>O que estiver desenhado</translation>
  </message>
  <message>
   <source>What is to be shielded: points, lines or polygons with a 'height'. What has a 'bil' is judged by its insulation. It shields nothing, unless it is a polygon marked as a 'terminal'.</source>
   <translation>O que deve ser blindado: pontos, linhas ou polígonos com 'height'. O que tem 'bil' é avaliado pela sua isolação. Não blinda nada, salvo se for um polígono marcado como 'terminal'.</translation>
  </message>
  <message>
   <source>What the line carries.</source>
   <translation>Serviço que a linha transporta.</translation>
  </message>
  <message>
   <source>What the meter read.</source>
   <translation>O que o terrômetro leu.</translation>
  </message>
  <message>
   <source>What the meter should read all along the traverse.</source>
   <translation>O que o terrômetro deve ler ao longo de todo o caminhamento.</translation>
  </message>
  <message>
   <source>What the run has to say beside its figures. One that concerns a place is a point there.</source>
   <translation>O que a execução tem a dizer além dos seus números. Uma constatação que diz respeito a um lugar é um ponto nele.</translation>
  </message>
  <message>
   <source>What the smallest sphere of the study cannot reach, at each height of the map.</source>
   <translation>O que a menor esfera do estudo não alcança, em cada altura do mapa.</translation>
  </message>
  <message>
   <source>What to assess</source>
   <translation>O que avaliar</translation>
  </message>
  <message>
   <source>What unlabelled readings are</source>
   <translation>O que são as leituras sem identificação</translation>
  </message>
  <message>
   <source>What was tested</source>
   <translation>O que foi ensaiado</translation>
  </message>
  <message>
   <source>What your standard or owner asks for against damage and corrosion, often 50 for copper. A thinner conductor fails. If empty, only heat is checked.</source>
   <translation>O que a sua norma ou o proprietário pede contra danos e corrosão, em geral 50 para o cobre. Um condutor mais fino reprova. Se vazio, só o aquecimento é verificado.</translation>
  </message>
  <message>
   <source>When wet. It is laid wherever the ground has no cover as good.</source>
   <translation>Quando molhada. É aplicada onde o terreno não tiver revestimento tão bom.</translation>
  </message>
  <message>
   <source>When wet: 3000 for crushed stone. It covers the main grid's touch area, and the rest is bare. Leave it empty for no surfacing.</source>
   <translation>Quando molhado: 3000 para brita. Cobre a área de toque da malha principal, e o restante é solo nu. Deixe vazio se não houver revestimento.</translation>
  </message>
  <message>
   <source>When wet: 3000 for crushed stone. Leave it empty for none.</source>
   <translation>Quando molhado: 3000 para brita. Deixe vazio se não houver.</translation>
  </message>
  <message>
   <source>Where a voltage is over its limit. Empty if there is no such place.</source>
   <translation>Onde uma tensão excede o seu limite. Vazia se isso não ocorrer em nenhum lugar.</translation>
  </message>
  <message>
   <source>Where new masts may stand. By default that is among and beside the equipment.</source>
   <translation>Onde os novos mastros podem ficar. Por padrão, entre os equipamentos e ao lado deles.</translation>
  </message>
  <message>
   <source>Where none of those sets passes, it also tries levels above I, rewiring, a shield about the structure and shields on the lines. If nothing passes, the output says so. Measures against touch and step are not tried: give them as fields, and run it again.</source>
   <translation>Quando nenhum desses conjuntos atende, também são testados níveis acima de I, novo cabeamento, uma blindagem em volta da estrutura e blindagens nas linhas. Se nada atender, a saída o indica. Medidas contra toque e passo não são testadas: informe-as nos campos e execute de novo.</translation>
  </message>
  <message>
   <source>Where nothing else passes</source>
   <translation>Quando nada mais atende</translation>
  </message>
  <message>
   <source>Where the drawing's base point goes. If empty, the drawing keeps its own coordinates.</source>
   <translation>Onde fica o ponto base do desenho. Se vazio, o desenho mantém as suas coordenadas.</translation>
  </message>
  <message>
   <source>Where the fault current enters the main grid. With it, the conductors have their series impedance, GPR is that of this point, and touch is against the nearest metal.</source>
   <translation>Onde a corrente de falta entra na malha principal. Com ele, os condutores têm a sua impedância série, o GPR é o deste ponto e o toque é em relação ao metal mais próximo.</translation>
  </message>
  <message>
   <source>Where the meter reads the grid's resistance. It is empty if there is no such place.</source>
   <translation>Onde o terrômetro lê a resistência da malha. Fica vazia se não houver tal ponto.</translation>
  </message>
  <message>
   <source>Where the rods go</source>
   <translation>Onde ficam as hastes</translation>
  </message>
  <message>
   <source>Where the soil has a survey or seasons, the grid is solved again in each of those soils, as in the Earthing study.</source>
   <translation>Quando o solo tem sondagem ou estações do ano, a malha é calculada de novo em cada um desses solos, como no Estudo de aterramento.</translation>
  </message>
  <message>
   <source>Where the station's own neutrals are joined to the main grid. Their share of the fault current flows to it through the conductors, and raises the voltages on its way.</source>
   <translation>Onde os neutros da própria subestação se ligam à malha principal. A parcela deles na corrente de falta flui até esse ponto pelos condutores e eleva as tensões no caminho.</translation>
  </message>
  <message>
   <source>Whether it is an air terminal. Only a polygon can be one, such as a bonded metal building.</source>
   <translation>Se é um captor. Só um polígono pode ser, como uma edificação metálica aterrada.</translation>
  </message>
  <message>
   <source>Whether it is yet to be built. That is then a condition of the pass.</source>
   <translation>Se ainda será construído. Isso passa a ser uma condição da aprovação.</translation>
  </message>
  <message>
   <source>Whether the zone is outdoors.</source>
   <translation>Zona ao ar livre, ou não.</translation>
  </message>
  <message>
   <source>Whether there is a risk of explosion.</source>
   <translation>Risco de explosão, se existe ou não.</translation>
  </message>
  <message>
   <source>Who makes the contacts. Rows of one name add up. Put semicolons between several.</source>
   <translation>Quem faz os contatos. As linhas de mesmo nome se somam. Separe vários nomes com ponto e vírgula.</translation>
  </message>
  <message>
   <source>Whole value of the zone. By default c_a + c_b + c_c + c_s.</source>
   <translation>Valor total da zona. Por padrão, c_a + c_b + c_c + c_s.</translation>
  </message>
  <message>
   <source>Whose limits apply, where an area or an asset has no 'standard' of its own. Those for 50 and 70 kg hold from 0.03 to 3 s. The long-duration ones take no account of the time. ENA TS 41-24 credits shoes and chippings only with safety footwear.</source>
   <translation>A norma cujos limites se aplicam, onde uma área ou um ativo não tem 'standard' próprio. Os de 50 e 70 kg valem de 0,03 a 3 s. Os de longa duração não consideram o tempo. A ENA TS 41-24 só dá crédito ao calçado e à brita com calçado de segurança.</translation>
  </message>
  <message>
   <source>Whose limits hold here, in place of STANDARD. Where several do, the stricter counts.</source>
   <translation>A norma cujos limites valem aqui, em lugar de STANDARD. Onde valem várias, conta a mais rigorosa.</translation>
  </message>
  <message>
   <source>Width of the structure at the far end.</source>
   <translation>Largura da estrutura adjacente.</translation>
  </message>
  <message>
   <source>With 0, a life saved in the last year counts as much as one in the first.</source>
   <translation>Com 0, uma vida salva no último ano conta tanto quanto uma no primeiro.</translation>
  </message>
  <message>
   <source>With 0, as many layers are taken as the readings justify.</source>
   <translation>Com 0, são adotadas tantas camadas quantas as leituras justificarem.</translation>
  </message>
  <message>
   <source>With a line's sequence impedances, a fault is tried on each of its towers, and the result is the greatest current of all.</source>
   <translation>Com as impedâncias de sequência de uma linha, uma falta é testada em cada uma das suas torres, e o resultado é a maior corrente de todas.</translation>
  </message>
  <message>
   <source>With a survey, it also tries many soils that agree with the readings, and a pass needs nearly all of them to be safe. With a table of seasons, the worst season decides. The readings of a test of the built grid narrow those soils, and measured voltages are judged too.</source>
   <translation>Com uma sondagem, também testa muitos solos compatíveis com as leituras, e a aprovação exige que quase todos sejam seguros. Com uma tabela de estações, a pior estação decide. As leituras de um ensaio da malha construída estreitam esses solos, e as tensões medidas também são julgadas.</translation>
  </message>
  <message>
   <source>With a survey, it says how sure the true place is. It needs no fault current, and gives no verdict. For that, give the same readings to 'Earthing study', which also takes measured touch and step voltages.</source>
   <translation>Com uma sondagem, diz quão certo é o ponto de leitura exata. Não precisa de corrente de falta, e não dá parecer. Para isso, forneça as mesmas leituras ao 'Estudo de aterramento', que também aceita tensões de toque e de passo medidas.</translation>
  </message>
  <message>
   <source>With earth wires bonded</source>
   <translation>Com cabos para-raios interligados</translation>
  </message>
  <message>
   <source>With it, the risk is also given against the current.</source>
   <translation>Com ela, o risco também é dado em função da corrente.</translation>
  </message>
  <message>
   <source>With its voltage or outage rate, it gives the faults a year, as the number above does. The greater counts.</source>
   <translation>Com a sua tensão ou taxa de desligamentos, dá as faltas por ano, como o número acima. Vale a maior.</translation>
  </message>
  <message>
   <source>With the resistivities: one for each layer but the last, between semicolons.</source>
   <translation>Com as resistividades: uma por camada, exceto a última, separadas por ponto e vírgula.</translation>
  </message>
  <message>
   <source>With this layer, only its polygons are surfaced, and the two numbers above stand in for its missing values. Where polygons overlap, the less resistive one counts.</source>
   <translation>Com esta camada, só os seus polígonos são revestidos, e os dois números acima suprem os valores que lhe faltem. Onde os polígonos se sobrepõem, vale o menos resistivo.</translation>
  </message>
  <message>
   <source>Worked example</source>
   <translation>Exemplo resolvido</translation>
  </message>
  <message>
   <source>Written only when there are assets.</source>
   <translation>Gravada só quando há ativos.</translation>
  </message>
  <message>
   <source>X of the base point</source>
   <translation>X do ponto base</translation>
  </message>
  <message>
   <source>X/R of the system</source>
   <translation>X/R do sistema</translation>
  </message>
  <message>
   <source>Y of the base point</source>
   <translation>Y do ponto base</translation>
  </message>
  <message>
   <source>Yearly discount rate</source>
   <translation>Taxa anual de desconto</translation>
  </message>
  <message>
   <source>Yearly rate of amortisation</source>
   <translation>Taxa anual de amortização</translation>
  </message>
  <message>
   <source>Yearly rate of interest</source>
   <translation>Taxa anual de juros</translation>
  </message>
  <message>
   <source>Yearly rate of maintenance</source>
   <translation>Taxa anual de manutenção</translation>
  </message>
  <message>
   <source>Yearly risk of death in the base case</source>
   <translation>Risco anual de fatalidade no caso base</translation>
  </message>
  <message>
   <source>Z of the ground</source>
   <translation>Z do terreno</translation>
  </message>
  <message>
   <source>Zero-sequence reactance behind the far end. NULL for none.</source>
   <translation>Reatância de sequência zero atrás da extremidade remota. NULL para nenhuma.</translation>
  </message>
  <message>
   <source>Zero-sequence reactance behind this station, without the line. NULL for none.</source>
   <translation>Reatância de sequência zero atrás desta subestação, sem a linha. NULL para nenhuma.</translation>
  </message>
  <message>
   <source>Zinc-coated steel rod</source>
   <translation>Haste de aço zincado</translation>
  </message>
  <message>
   <source>a: yearly rate of amortisation, as a fraction.</source>
   <translation>a: taxa anual de amortização, como fração.</translation>
  </message>
  <message>
   <source>c_a: value of the zone's animals.</source>
   <translation>c_a: valor dos animais da zona.</translation>
  </message>
  <message>
   <source>c_b: value of the zone's part of the building.</source>
   <translation>c_b: valor da parte da edificação na zona.</translation>
  </message>
  <message>
   <source>c_c: value of the zone's contents.</source>
   <translation>c_c: valor do conteúdo da zona.</translation>
  </message>
  <message>
   <source>c_e: value of the goods nearby, in the endangered place.</source>
   <translation>c_e: valor dos bens próximos, no local em perigo.</translation>
  </message>
  <message>
   <source>c_s: value of the zone's internal systems, with their work.</source>
   <translation>c_s: valor dos sistemas internos da zona, com as suas atividades.</translation>
  </message>
  <message>
   <source>c_t: whole value of the structure. The C_T of a line belongs on the lines layer.</source>
   <translation>c_t: valor total da estrutura. O C_T de uma linha fica na camada de linhas.</translation>
  </message>
  <message>
   <source>c_z: value of the zone's heritage.</source>
   <translation>c_z: valor do patrimônio cultural da zona.</translation>
  </message>
  <message>
   <source>existing or new.</source>
   <translation>existing (existente) ou new (novo).</translation>
  </message>
  <message>
   <source>h_z: panic or difficult evacuation.</source>
   <translation>h_z: pânico ou dificuldade de evacuação.</translation>
  </message>
  <message>
   <source>i: yearly rate of interest, as a fraction.</source>
   <translation>i: taxa anual de juros, como fração.</translation>
  </message>
  <message>
   <source>k: strike points of one flash.</source>
   <translation>k: pontos de impacto por descarga.</translation>
  </message>
  <message>
   <source>m: yearly rate of maintenance, as a fraction.</source>
   <translation>m: taxa anual de manutenção, como fração.</translation>
  </message>
  <message>
   <source>n_t: people in the structure. The zones must add up to it.</source>
   <translation>n_t: pessoas na estrutura. A soma das zonas deve ser igual a ele.</translation>
  </message>
  <message>
   <source>n_z: people in the zone.</source>
   <translation>n_z: pessoas na zona.</translation>
  </message>
  <message>
   <source>r_f: risk of fire, or of explosion by zone (0 or 20, 1 or 21, 2 or 22).</source>
   <translation>r_f: risco de incêndio, ou de explosão por zona (0 ou 20, 1 ou 21, 2 ou 22).</translation>
  </message>
  <message>
   <source>r_p: the best of the fire provisions.</source>
   <translation>r_p: melhor medida contra incêndio.</translation>
  </message>
  <message>
   <source>r_s (NBR 2026): construction.</source>
   <translation>r_s (NBR 2026): construção.</translation>
  </message>
  <message>
   <source>r_t: surface of the ground or floor.</source>
   <translation>r_t: superfície do solo ou do piso.</translation>
  </message>
  <message>
   <source>t_e (2024): hours a year with equipment exposed.</source>
   <translation>t_e (2024): horas por ano com equipamentos expostos.</translation>
  </message>
  <message>
   <source>t_e: hours a year with people nearby, in the endangered place.</source>
   <translation>t_e: horas por ano com pessoas próximas, no local em perigo.</translation>
  </message>
  <message>
   <source>t_s: the simplified method's name of t_z.</source>
   <translation>t_s: nome de t_z no método simplificado.</translation>
  </message>
  <message>
   <source>t_z: hours a year with people present.</source>
   <translation>t_z: horas por ano com pessoas presentes.</translation>
  </message>
  <message>
   <source>ρ: resistivity of the soil. Over 400 Ω·m, a buried line takes more flashes.</source>
   <translation>ρ: resistividade do solo. Acima de 400 Ω·m, uma linha enterrada recebe mais descargas.</translation>
  </message>
 </context>
</TS>
