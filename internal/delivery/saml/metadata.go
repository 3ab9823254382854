package saml

import (
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/pem"
	"errors"
	"fmt"
	"regexp"
	"strings"

	crewjam "github.com/crewjam/saml"
	"github.com/crewjam/saml/samlsp"

	"github.com/kith-server/kith/internal/store"
)

const minRSABits = 2048

// ReadMetadata returns the provider that a metadata document describes.
func ReadMetadata(document string) (p Provider, err error) {
	if len(document) > MaxMetadataBytes {
		return p, fmt.Errorf("it has over %d KiB", MaxMetadataBytes>>10)
	}
	entity, err := samlsp.ParseMetadata([]byte(strings.TrimPrefix(document, "\ufeff")))
	if err != nil {
		return p, fmt.Errorf("it is not SAML metadata (%.200w)", err)
	}
	if len(entity.IDPSSODescriptors) == 0 {
		return p, errors.New("it describes no identity provider")
	}
	role := entity.IDPSSODescriptors[0]
	p = Provider{EntityID: entity.EntityID, SignInURL: byRedirect(role.SingleSignOnServices), SignOutURL: byRedirect(role.SingleLogoutServices)}
	if p.SignInURL == "" {
		return p, errors.New("its provider takes no request by HTTP-Redirect")
	}
	for _, key := range role.KeyDescriptors {
		if certificates := key.KeyInfo.X509Data.X509Certificates; key.Use != "encryption" && len(certificates) > 0 {
			p.Certificates = append(p.Certificates, certificates[0].Data)
		}
	}
	return p, nil
}

func byRedirect(endpoints []crewjam.Endpoint) string {
	for _, e := range endpoints {
		if e.Binding == crewjam.HTTPRedirectBinding {
			return e.Location
		}
	}
	return ""
}

var armour = regexp.MustCompile(`-----(BEGIN|END) CERTIFICATE-----`)

// A Certificate is one that may sign.
type Certificate struct {
	// Base64 is as a Provider has it.
	Base64, PEM, Fingerprint string
	ExpiresAt                store.Instant
}

// ReadCertificates returns those in some texts. Each is PEM, or Base64 alone.
func ReadCertificates(texts ...string) (found []*Certificate, err error) {
	const between = "-----END CERTIFICATE-----"
	for _, piece := range armour.Split(strings.ReplaceAll(strings.Join(texts, between), "\ufeff", ""), -1) {
		der, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(piece), ""))
		if err != nil {
			return nil, errors.New("it is not a certificate in PEM or Base64")
		}
		if len(der) == 0 {
			continue
		}
		certificate, err := x509.ParseCertificate(der)
		if err != nil {
			return nil, errors.New("it is not an X.509 certificate")
		}
		if key, isRSA := certificate.PublicKey.(*rsa.PublicKey); isRSA && key.N.BitLen() < minRSABits {
			return nil, fmt.Errorf("its key has fewer than %d bits", minRSABits)
		}
		found = append(found, &Certificate{
			Base64: base64.StdEncoding.EncodeToString(der), PEM: string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})),
			Fingerprint: fmt.Sprintf("%X", sha256.Sum256(der)), ExpiresAt: store.At(certificate.NotAfter),
		})
	}
	return found, nil
}
