import type { HeadingPatterns } from '../tables/headings';
import { ADDRESS_HEADINGS } from '../tables/position-columns';

const THING = '(servicerequest|request|report|case|issue|ticket|incident|problem|complaint|sr)';

function whole(...patterns: string[]): RegExp[] {
  return patterns.map((pattern) => new RegExp(`^(${pattern})$`));
}

/** A column about "when" goes by its verb, with a word for the date on either side. */
function dated(verbs: string): string {
  const when = '(date|datetime|time|timestamp|data|fecha|datum)';
  return `${THING}?(${when}(de|da|do|of)?)?(${verbs})(${when}|at|on|am|em)?`;
}

/** Fields take their columns in this order, so a title names the category only where nothing else does. */
export const REPORT_HEADINGS: HeadingPatterns = {
  'duplicate-of': whole(
    `${THING}?(parent|master|original)${THING}?(id|no|number|ref|reference)?`,
    'duplicateof(id)?|duplicateid|mergedinto|duplicadode|duplikatvon',
  ),
  id: whole(
    `${THING}(id|no|number|ref|reference)|uniquekey|protocolo`,
    'id|ref|reference|referencia|referenz|number|numero|nummer|nr|no|codigo|folio',
  ),
  category: whole(
    `servicename|${THING}?(category|categories)(name)?|categoria|kategorie|categorie`,
    `${THING}type|servicetype|service|servico|servicio|type|tipo|assunto|servicecode`,
    `${THING}?title|subject|titulo|titel`,
  ),
  title: whole(`${THING}?title|subject|summary|titulo|titel|titre`),
  description: whole(
    `(public|${THING})?(description|details?)|descricao|descripcion|beschreibung|omschrijving`,
    'text|texto|message|comments?|relato',
  ),
  address: ADDRESS_HEADINGS,
  status: whole(`(current|${THING})?status|situacao|statut|estatus`, 'state|estado|etat|zustand'),
  closed: whole(
    dated('closed|close|closing|fechamento|encerramento|cierre|geschlossen'),
    dated('resolved|resolution|completed|completion|fixed|conclusao|erledigt'),
  ),
  updated: whole(dated('(last)?(updated|update|modified|changed)|atualizacao|geandert')),
  date: whole(
    dated(
      'requested|created|creation|reported|opened|open|submitted|received|abertura|criacao|criado|solicitacao|creacion|erstellt|gemeldet',
    ),
    `${THING}?(datetime|datahora|timestamp)`,
    `${THING}?(date|data|fecha|datum|日付)`,
  ),
  time: whole(`${THING}?(time|hora|uhrzeit|heure)|time(created|reported|requested)`),
  private: whole('(is)?(private|nonpublic|confidential|hidden)|privado|sigiloso|visibility'),
};
