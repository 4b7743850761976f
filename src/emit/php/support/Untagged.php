<?php

declare(strict_types=1);

namespace Transport\TransportSupport;

use Transport\TransportError;

/** A union that is read as the first variant that fits. */
final class Untagged implements Codec
{
    /** @param list<Variant> $variants */
    public function __construct(private readonly array $variants)
    {
    }

    public function read(mixed $json, Place $at): object
    {
        if ($at->attempts !== null) {
            // Without this memory, unions within unions would take exponential time.
            $outcome = $at->attempts->outcomes[spl_object_id($this)] ??= $this->tryEach($json, $at);
        } else {
            $outcome = $this->tryEach($json, self::start($at, decoded: false));
            // What `json_decode` may have changed is allowed for only if nothing fits as it stands.
            if (is_string($outcome) && $at->decoded) {
                $outcome = $this->tryEach($json, self::start($at, decoded: true));
            }
        }
        return is_string($outcome) ? $at->fail('unknown-variant', $outcome) : $outcome;
    }

    public function write(mixed $value, Place $at): mixed
    {
        return Variant::of($value, $this->variants, $at)->payload?->write($value, $at->in('value'));
    }

    private static function start(Place $at, bool $decoded): Place
    {
        $place = clone $at;
        $place->attempts = new \stdClass();
        $place->decoded = $decoded;
        return $place;
    }

    /** Gives the variant, or the reason why there is none. */
    private function tryEach(mixed $json, Place $at): object|string
    {
        $furthest = null;
        foreach ($this->variants as $variant) {
            try {
                if ($variant->payload !== null) {
                    return $variant->payload->read($json, $at);
                }
                if ($json === null) {
                    return new $variant->class();
                }
            } catch (TransportError $error) {
                if ($error->getCode() === 'too-deep') {
                    throw $error;
                }
                if ($furthest === null || count($error->path) > count($furthest[1])) {
                    $furthest = [$variant->name, $error->path, $error->reason];
                }
            }
        }
        if ($furthest === null) {
            return 'fits no variant';
        }
        [$name, $path, $reason] = $furthest;
        $where = implode('.', [$name, ...array_slice($path, count($at->path()))]);
        $message = "fits no variant; the nearest fails at $where: $reason";
        return preg_match('/^.{0,300}/su', $message, $start) ? $start[0] : 'fits no variant';
    }
}
