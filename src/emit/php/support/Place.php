<?php

declare(strict_types=1);

namespace Transport\TransportSupport;

use Transport\TransportError;

/** Where a codec is in a value, and by which rules it reads there. */
final class Place
{
    private const MAX_DEPTH = 1000;

    /** Inside an untagged union, what has been tried at this spot of the JSON. */
    public ?\stdClass $attempts = null;
    private ?self $parent = null;
    private int|string|null $key = null;
    private int $depth = 0;

    /** @param bool $decoded the JSON went through `json_decode`, so a list may have been an object */
    public function __construct(private readonly string $type, public bool $decoded = false)
    {
    }

    /** The place of a part. `$key` goes into the path, and `$jsonKey` leads there in the JSON, if that differs. */
    public function in(int|string|null $key, int|string|null $jsonKey = null): self
    {
        $part = clone $this;
        $part->parent = $this;
        $part->key = $key;
        if ($this->attempts !== null) {
            $part->attempts = $this->attempts->parts[$jsonKey ?? $key] ??= new \stdClass();
        }
        return $part;
    }

    /** Whether a type is read from its second form too. That never decides an untagged union's variant. */
    public function isLenient(): bool
    {
        return $this->attempts === null;
    }

    public function deeper(): self
    {
        if ($this->depth >= self::MAX_DEPTH) {
            $this->fail('too-deep', 'nested more than ' . self::MAX_DEPTH . ' deep');
        }
        $deeper = clone $this;
        $deeper->depth++;
        return $deeper;
    }

    /** @return list<int|string> */
    public function path(): array
    {
        $keys = [];
        for ($place = $this; $place !== null; $place = $place->parent) {
            if ($place->key !== null) {
                $keys[] = $place->key;
            }
        }
        return array_reverse($keys);
    }

    public function fail(string $code, string $reason): never
    {
        throw new TransportError($this->type, $code, $reason, $this->path());
    }

    public function mismatch(string $expected, mixed $value): never
    {
        $got = match (true) {
            is_int($value), is_float($value), $value instanceof BigInteger => 'number',
            is_bool($value) => 'boolean',
            Json::isObject($value) => 'object',
            default => get_debug_type($value),
        };
        $this->fail('invalid-type', "expected $expected, got $got");
    }
}
