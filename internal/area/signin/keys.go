package signin

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/go-jose/go-jose/v4"

	"github.com/kith-server/kith/internal/base/netguard"
)

// keysLife is how long the provider's keys go on serving after they were last read.
const keysLife = 6 * time.Hour

// publicKeyAlgorithms are the signatures that a published key can check.
var publicKeyAlgorithms = []jose.SignatureAlgorithm{
	jose.RS256, jose.RS384, jose.RS512, jose.PS256, jose.PS384, jose.PS512, jose.ES256, jose.ES384, jose.ES512, jose.EdDSA,
}

func (p *provider) fetchKeys(ctx context.Context, keysURL string) ([]jose.JSONWebKey, error) {
	body, err := netguard.Get(ctx, p.client, keysURL)
	if err != nil {
		return nil, fmt.Errorf("cannot read its keys: %w", err)
	}
	var set struct{ Keys []json.RawMessage }
	if json.Unmarshal(body, &set) != nil || set.Keys == nil {
		return nil, fmt.Errorf("cannot read its keys: %s did not answer with a key set", keysURL)
	}
	var keys []jose.JSONWebKey
	for _, published := range set.Keys {
		// A key of an unknown kind must not spoil the others.
		var key jose.JSONWebKey
		if key.UnmarshalJSON(published) == nil {
			keys = append(keys, key)
		}
	}
	return keys, nil
}

// A signatureCheck is the oidc.KeySet for one token. The library's own cannot say how
// old its keys are, nor keep them when a fetch fails without keeping them for good.
type signatureCheck struct {
	keys *remembered[[]jose.JSONWebKey]
	// outage is set if the keys could not be had. It is kept here because the library passes
	// on only an error's text.
	outage error
}

// VerifySignature tries the known keys, and then those that the provider has now.
func (c *signatureCheck) VerifySignature(ctx context.Context, jwt string) ([]byte, error) {
	signed, err := jose.ParseSignedCompact(jwt, publicKeyAlgorithms)
	if err != nil {
		return nil, err
	}
	keyID := signed.Signatures[0].Header.KeyID
	for _, load := range []func(context.Context) ([]jose.JSONWebKey, error){c.keys.get, c.keys.fresh} {
		var keys []jose.JSONWebKey
		keys, c.outage = load(ctx)
		if c.outage != nil {
			return nil, c.outage
		}
		for _, key := range keys {
			if keyID != "" && keyID != key.KeyID {
				continue
			}
			if payload, err := signed.Verify(&key); err == nil {
				return payload, nil
			}
		}
	}
	return nil, errors.New("no key of the provider's made this signature")
}
