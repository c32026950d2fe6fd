Feature: A package against its catalogues

  @<clause> @5.4.1.3.a @each:catalogued-<scope> @id:package-<scope>-is-declared
  Scenario Outline: A catalogue declares a <scope> with its UUID
    Then DeclaredAs() returns "<kind>"

    Examples:
      | scope   | kind    | clause    |
      | model   | Model   | 5.4.1.3.c |
      | service | Service | 5.4.1.3.d |

  @<clause> @each:declared-component @id:package-<kind>-declared
  Scenario Outline: Each <member> that it publishes is declared, and as it is published
    Given the component
    Then Undeclared("<kind>") returns []
    And Differences("<kind>") returns []

    Examples:
      | member       | kind        | clause    |
      | field        | Field       | 5.4.1.3.g |
      | property     | Property    | 5.4.1.3.h |
      | operation    | Operation   | 5.4.1.3.i |
      | entry point  | EntryPoint  | 5.4.1.3.j |
      | event source | EventSource | 5.4.1.3.k |
      | event sink   | EventSink   | 5.4.1.3.l |
      | container    | Container   | 5.4.1.3.m |
      | reference    | Reference   | 5.4.1.3.n |

  @<clause> @<also> @each:declared-component @id:package-<kind>-published
  Scenario Outline: Each declared <member> is published
    Given the component
    Then Unpublished("<kind>") returns []

    Examples:
      | member                       | kind        | clause    | also          |
      | state, input or output field | Field       | 5.4.1.3.g | 5.2.3.1.c.2.c |
      | entry point                  | EntryPoint  | 5.4.1.3.j | 5.2.7.2.a     |
      | event source                 | EventSource | 5.4.1.3.k | 5.2.6.4.a     |
      | event sink                   | EventSink   | 5.4.1.3.l | 5.2.6.3.a     |
      | container                    | Container   | 5.4.1.3.m | 5.2.5.1.a     |
      | reference                    | Reference   | 5.4.1.3.n | 5.2.4.1.a     |
