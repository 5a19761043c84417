export const HELP_OPENING = `Examples:
  tjp '$' data.json                                         # lay out a file
  tjp -r '$.version' package.json                           # one value, without quotes
  tjp '$.users[?@.age > 30].name' data.json                 # filter an array
  tjp '$.users[?@.name == $n]' --arg n="$NAME" data.json    # use a shell variable
  tjp '$.users[*]' --count data.json                        # count
  tjp '$.users[*]' --field 'id=$.id' --csv data.json        # make a table
  tjp '$' --where '@.level == "error"' log.jsonl.gz         # choose records of a log
  tjp '$.version' --set-string "$V" -i package.json         # change a value
  tjp '$.users' --append '{"id": 3}' -i data.json           # add an element
  tjp '$.users[?@.id == 2]' --delete -i data.json           # remove elements
`;

export const HELP_CLOSING = `
In JSON Lines, $ is each record in turn, so $[?...] chooses among the members
of a record. To choose among the records, use --where, in which @ is the record:
  tjp '$' --where '@.level != "ok"' --delete -i log.jsonl

Exit status: 0 with matches, 1 with none, 2 on an error.`;
