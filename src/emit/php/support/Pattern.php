<?php

declare(strict_types=1);

namespace Transport\TransportSupport;

final class Pattern extends Constraint
{
    /** @param string $source the schema's expression, of which `$pcre` is the translation */
    public function __construct(Codec $inner, private readonly string $source, private readonly string $pcre)
    {
        parent::__construct($inner);
    }

    protected function check(mixed $json, Place $at): void
    {
        // Not the `u` flag, with which \d, \w and \b would reach beyond ASCII.
        $found = preg_match("/(*UTF)$this->pcre/D", $json);
        if ($found === false && preg_last_error() === PREG_JIT_STACKLIMIT_ERROR) {
            $found = preg_match("/(*NO_JIT)(*UTF)$this->pcre/D", $json);
        }
        if ($found === false) {
            $at->fail('exception', "cannot match /$this->source/: " . preg_last_error_msg());
        }
        if ($found === 0) {
            $at->fail('constraint', "expected a match of /$this->source/");
        }
    }
}
