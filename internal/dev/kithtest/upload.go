package kithtest

import (
	"bytes"
	"encoding/json"
	"errors"
	"mime/multipart"
	"net/http"
)

// Upload posts an operation with a file, which goes at a path such as variables.file.
func (a *Actor) Upload(query string, variables V, path, file string) Result {
	a.World.T.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	operations, err := json.Marshal(V{"query": query, "variables": variables})
	err = errors.Join(err, form.WriteField("operations", string(operations)),
		form.WriteField("map", `{"0": ["`+path+`"]}`), form.WriteField("0", file), form.Close())
	a.World.check(err)
	return a.Send(http.MethodPost, "/graphql", http.Header{"Content-Type": {form.FormDataContentType()}}, &body)
}
