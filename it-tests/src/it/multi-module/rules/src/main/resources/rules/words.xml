<words>rules</words>
