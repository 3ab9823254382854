package saml

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"errors"
	"strings"
	"time"

	crewjam "github.com/crewjam/saml"

	"github.com/kith-server/kith/internal/base/fault"
)

// An Answer is what a provider has signed about a person.
type Answer struct {
	Subject, Email, Name string
	IssuedAt             time.Time
	Session              Session
}

// A Session is what a provider wants back in order to sign someone out.
type Session struct {
	NameID crewjam.NameID
	Index  string
}

// The names under which providers give each attribute, in the order to try them.
const claims = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/"

var (
	emailNames  = []string{"email", "mail", "emailAddress", claims + "emailaddress", "urn:oid:0.9.2342.19200300.100.1.3"}
	fullNames   = []string{"displayName", "name", "http://schemas.microsoft.com/identity/claims/displayname", "urn:oid:2.16.840.1.113730.3.1.241"}
	givenNames  = []string{"firstName", "givenName", claims + "givenname", "urn:oid:2.5.4.42"}
	familyNames = []string{"lastName", "sn", "surname", claims + "surname", "urn:oid:2.5.4.4"}
)

// advice words the library's kinds of error. The first that fits counts.
var advice = []struct {
	kind     error
	sentence string
}{
	{crewjam.ErrDecryptionFailed, "The assertion is encrypted. Switch its encryption off at the provider."},
	{crewjam.ErrUntrustedCertificate, "The answer is signed with a certificate that this connection does not have. Add the provider's present one."},
	{crewjam.ErrUnsupported, "The answer uses something that Kith does not take. Have it signed with SHA-256."},
	{crewjam.ErrInvalidSignature, "The answer is not signed with a certificate of this connection."},
	{crewjam.ErrMissingElement, "The answer lacks a part that Kith needs."},
	{crewjam.ErrIssuerMismatch, "The answer is from another issuer than this connection names."},
	{crewjam.ErrDestinationMismatch, "The answer is meant for another connection. Check the reply URL at the provider."},
	{crewjam.ErrAudienceMismatch, "The answer is meant for another connection. Check the entity ID at the provider."},
	{crewjam.ErrRequestIDMismatch, "The answer is to another sign-in than this one."},
	{crewjam.ErrExpired, "The answer is too old. Check the provider's clock."},
	{crewjam.ErrNotYetValid, "The answer is dated in the future. Check the provider's clock."},
}

// Unasked reports whether a posted answer names no request, as when someone starts at their provider's own page.
func Unasked(posted string) bool {
	document, err := base64.StdEncoding.DecodeString(posted)
	return err == nil && len(document) > 0 && !bytes.Contains(document, []byte("InResponseTo"))
}

// Read checks the SAMLResponse that a browser has posted with a state.
func (p Pair) Read(posted, state string) (*Answer, error) {
	document, err := base64.StdEncoding.DecodeString(posted)
	switch {
	case err != nil:
		return nil, refuse("The SAMLResponse is not in Base64.")
	case len(document) > MaxAnswerBytes || bytes.Count(document, []byte("<")) > maxTags:
		return nil, ErrTooLarge
	}
	sp, err := p.library()
	if err != nil {
		return nil, err
	}
	assertion, err := sp.ParseXMLResponse(document, []string{requestID(state)}, sp.AcsURL)
	if err != nil {
		return nil, explain(err)
	}
	return answerIn(assertion)
}

// ErrTooLarge is the error of an answer that is past a limit.
var ErrTooLarge = refuse("The answer has over %d KiB or %d tags. Have the provider leave out groups, and other attributes that Kith does not read.", MaxAnswerBytes>>10, maxTags)

func refuse(format string, args ...any) error { return fault.New(fault.BadUserInput, format, args...) }

func explain(err error) error {
	if invalid, ok := errors.AsType[*crewjam.InvalidResponseError](err); ok {
		err = invalid.PrivateErr
	}
	if refusal, ok := errors.AsType[crewjam.ErrBadStatus](err); ok {
		return refuse("The provider refused the sign-in, with the status %.200s. Check that the person is assigned to the application.", refusal.Status)
	}
	for _, a := range advice {
		if errors.Is(err, a.kind) {
			return refuse("%s (%.300v)", a.sentence, err)
		}
	}
	if err.Error() == "signature element not present" { // The library exports no kind for it.
		return refuse("The answer is not signed. Have the provider sign the assertion or the response.")
	}
	return refuse("The answer could not be read. (%.300v)", err)
}

func answerIn(assertion *crewjam.Assertion) (*Answer, error) {
	nameID := assertion.Subject.NameID
	if nameID == nil || strings.TrimSpace(nameID.Value) == "" || nameID.Format == string(crewjam.TransientNameIDFormat) {
		return nil, refuse("The NameID is missing or transient, so Kith would not know the person again. Have the provider send a persistent one, or their address.")
	}
	subject := strings.TrimSpace(nameID.Value)
	return &Answer{
		Subject: subject, Email: cmp.Or(attribute(assertion, emailNames), subject), IssuedAt: assertion.IssueInstant,
		Name:    cmp.Or(attribute(assertion, fullNames), attribute(assertion, givenNames)+" "+attribute(assertion, familyNames)),
		Session: Session{NameID: *nameID, Index: assertion.AuthnStatements[0].SessionIndex},
	}, nil
}

// attribute returns the first value that an assertion has under one of some names.
func attribute(assertion *crewjam.Assertion, names []string) string {
	for _, name := range names {
		for _, statement := range assertion.AttributeStatements {
			for _, a := range statement.Attributes {
				if strings.EqualFold(a.Name, name) && len(a.Values) > 0 {
					return strings.TrimSpace(a.Values[0].Value)
				}
			}
		}
	}
	return ""
}
