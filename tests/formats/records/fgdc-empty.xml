<metadata><idinfo/></metadata>
