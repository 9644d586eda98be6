// The Galileo format for dynamic fault trees: the union of what Storm and DFTCalc read.
// docs/dialects.md says what each statement means in either dialect.
//
// After a change, run: dotnet build src/Parser -t:GenerateParser
//
// The rules do not see the gaps between tokens (docs/performance.md says why). Gaps count in two places, `end` and `name`.
grammar Galileo;

options { caseInsensitive = true; }

file : statement* EOF ;

statement
    : ( asTopLevel=topLevel
      | asParameter=parameter
      | asGate=gate
      | asBasicEvent=basicEvent
      | asConstantEvent=constantEvent
      | asStrayInputs=strayInputs
      ) end
    | SEMICOLON
    ;

// All but the semicolon get a warning. The reader shows the rules a LINE_END only where it leaves no doubt:
// after `toplevel NAME` or `param NAME`, and before a line that begins like one of
//     A lambda=        "G" and "A"        "A" cnst true        toplevel "T"
end : SEMICOLON | LINE_END | EOF ;

topLevel : TOPLEVEL name ;

parameter : PARAM name ;

gate : name type=gateType name* ;

gateType
    : keyword=( AND | OR | K_OF_N | VOT_K
              | NOT | NAND | NOR | XOR | IFF | INHIBIT
              | PAND | PAND_EXCLUSIVE | POR | POR_EXCLUSIVE | BEFORE | SIMULT | SAND
              | WSP | CSP | HSP | SPARE
              | FDEP | SEQ | MUTEX
              | INSPECTION | REPLACEMENT | REPAIR_UNIT )
    | keyword=PDEP EQUALS probability=sum
    ;

basicEvent : name attributes+=attribute+ ;

// Any other WORD as the key is refused by name.
attribute
    : key=( LAMBDA | DORM | PROB | PHASES | RATE | SHAPE | MEAN | STDDEV
          | COV | RES | REPL | REPAIR | INTERVAL | PRIO | MAINTAIN | WORD )
      EQUALS expression=sum
    ;

constantEvent : name CNST failed=(TRUE | FALSE) ;

// What follows a stray ';' within a gate's line: "G" or "A"; "B";
strayInputs : quoted+ ;

sum : terms+=product (operators+=(PLUS | MINUS) terms+=product)* ;

product : factors+=factor (operators+=(TIMES | DIVIDE) factors+=factor)* ;

factor : sign=(PLUS | MINUS)? (number=NUMBER | variable=word | OPEN inner=sum CLOSE) (POWER exponentSign=MINUS? exponent=NUMBER)? ;

// Outside a value, the reader joins unquoted tokens with no gap between them into one WORD, as in Pump-1 or A+B.
name : quoted | NUMBER | word ;

// Storm and DFTCalc both skip the stray comma in "A", "B". The reader takes any other comma for a WORD.
quoted : (QUOTED | QUOTED_DOUBLY) COMMA* ;

// No keyword is reserved.
word
    : WORD | TOPLEVEL | PARAM | CNST | TRUE | FALSE
    | AND | OR | K_OF_N | VOT_K | NOT | NAND | NOR | XOR | IFF | INHIBIT
    | PAND | PAND_EXCLUSIVE | POR | POR_EXCLUSIVE | BEFORE | SIMULT | SAND | WSP | CSP | HSP | SPARE
    | FDEP | PDEP | SEQ | MUTEX | INSPECTION | REPLACEMENT | REPAIR_UNIT
    | LAMBDA | DORM | PROB | PHASES | RATE | SHAPE | MEAN | STDDEV | COV | RES | REPL | REPAIR | INTERVAL | PRIO | MAINTAIN
    ;

// The reader takes TOPLEVEL to CLOSE as one range: the unquoted tokens.
TOPLEVEL : 'toplevel' ;
PARAM    : 'param' ;
CNST     : 'cnst' ;
TRUE     : 'true' ;
FALSE    : 'false' ;

// Gates, dependencies and restrictions. The reader takes AND to REPAIR_UNIT as one range.
AND            : 'and' ;
OR             : 'or' ;
K_OF_N         : DIGIT+ 'of' DIGIT+ ;
VOT_K          : 'vot' DIGIT+ ;
NOT            : 'not' ;
NAND           : 'nand' ;
NOR            : 'nor' ;
XOR            : 'xor' ;
IFF            : 'iff' ;
INHIBIT        : 'inhibit' ;
PAND           : 'pand' ('-incl' | '-inc' | '<=' | '_i')? ;
PAND_EXCLUSIVE : 'pand' ('-excl' | '-ex' | '<') ;
POR            : 'por' ('-incl' | '-inc' | '<=' | '_i')? ;
POR_EXCLUSIVE  : 'por' ('-excl' | '-ex' | '<') ;
BEFORE         : 'before' ;
SIMULT         : 'simult' ;
SAND           : 'sand' ;
WSP            : 'wsp' ;
CSP            : 'csp' ;
HSP            : 'hsp' ;
SPARE          : 'spare' ;
FDEP           : 'fdep' ;
PDEP           : 'pdep' ;
SEQ            : 'seq' ;
MUTEX          : 'mutex' ;
INSPECTION     : DIGIT* 'insp' DECIMAL ;
REPLACEMENT    : DIGIT+ 'rep' DECIMAL ;
REPAIR_UNIT    : 'ru' ('_f' | '_p' | '_nd')? ;

// Attributes of basic events. The reader takes LAMBDA to MAINTAIN as one range.
LAMBDA   : 'lambda' ;
DORM     : 'dorm' ;
PROB     : 'prob' ;
PHASES   : 'phases' ;
RATE     : 'rate' ;
SHAPE    : 'shape' ;
MEAN     : 'mean' ;
STDDEV   : 'stddev' ;
COV      : 'cov' ;
RES      : 'res' ;
REPL     : 'repl' ;
REPAIR   : 'repair' ;
INTERVAL : 'interval' ;
PRIO     : 'prio' ;
MAINTAIN : 'maintain' ;

NUMBER : DECIMAL ;
COMMA  : ',' ;
WORD   : ~[ \t\r\n\u000B\f\u001A\u0085\u00A0\u2000-\u200B\u2028\u2029\u202F\u3000\uFEFF;="\u201C-\u201F\u00AB\u00BB+\-*/^()]+ ;

PLUS   : '+' ;
MINUS  : '-' ;
TIMES  : '*' ;
DIVIDE : '/' ;
POWER  : '^' ;
OPEN   : '(' ;
CLOSE  : ')' ;

EQUALS    : '=' ;
SEMICOLON : ';' ;

QUOTED        : STRAIGHT | TYPOGRAPHIC_QUOTE ~["\u201C-\u201F\u00AB\u00BB\r\n]* ('"' | TYPOGRAPHIC_QUOTE) ;
QUOTED_DOUBLY : STRAIGHT '"' ; // "A""

BLANK    : [ \t\r\u000B\f\u001A\u0085\u00A0\u2000-\u200B\u2028\u2029\u202F\u3000\uFEFF]+ -> channel(HIDDEN) ;
LINE_END : '\n' -> channel(HIDDEN) ;
COMMENT  : ('//' ~[\r\n]* | OPEN_COMMENT '*'+ '/') -> channel(HIDDEN) ;

// No rule accepts these; they let the reader name the cause.
QUOTED_JOINED    : STRAIGHT ('"' ~[" \t\r\n;]+ '"')+ ; // "A""B"
UNCLOSED_QUOTE   : '"' | TYPOGRAPHIC_QUOTE ;
UNCLOSED_COMMENT : OPEN_COMMENT '*'* ;

fragment DIGIT             : [0-9] ;
fragment DECIMAL           : (DIGIT+ ('.' DIGIT*)? | '.' DIGIT+) ('e' [+\-]? DIGIT+)? ;
fragment STRAIGHT          : '"' ~["\r\n]* '"' ;
fragment TYPOGRAPHIC_QUOTE : [\u201C-\u201F\u00AB\u00BB] ;
fragment OPEN_COMMENT      : '/*' (~'*' | '*'+ ~[*/])* ;
