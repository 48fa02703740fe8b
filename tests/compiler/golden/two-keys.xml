<?xml version="1.0" encoding="UTF-8"?>
<FFSignatureFile xmlns="http://www.nationalarchives.gov.uk/pronom/SignatureFile" Version="952536367" DateCreated="1970-01-01T00:00:00">
 <InternalSignatureCollection>
  <InternalSignature ID="923227904" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">22</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">BB</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">7B</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">EF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B22[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]7B</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20]7B</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFEDE71F</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="4101">
     <Sequence>7B</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFF52FB</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="4101">
     <Sequence>7D</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>226B696C6E22</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8CB3A3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>22636F6E6522</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8CB3A3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
  <InternalSignature ID="923227905" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FE</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FF</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">7B</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">FF</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">00</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">FE</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="3">
     <Sequence>00</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="8198">
     <Sequence>7B</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[09:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[09:20]00[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007D00[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007D00[09:20]00[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007D00[09:20]00[09:20]00[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00[09:20]00[09:20]00[09:20]00[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE3A45A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="8198">
     <Sequence>7D</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>22006B0069006C006E0022</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00[09:20]003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00[09:20]00[09:20]003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00[09:20]00[09:20]00[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2D8D7D</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>220063006F006E00650022</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00[09:20]003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00[09:20]00[09:20]003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00[09:20]00[09:20]00[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2D8D7D</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
  <InternalSignature ID="923227906" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FE</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">7B</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">FF</LeftFragment>
     <LeftFragment Position="2" MinOffset="0" MaxOffset="0">00</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="7">
     <Sequence>000000</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="16392">
     <Sequence>7B</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D000000[09:20]000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D000000[09:20]000000[09:20]000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D000000[09:20]000000[09:20]000000[09:20]000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]000000[09:20]000000[09:20]000000[09:20]000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000007D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000007D000000[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000007D000000[09:20]000000[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000007D000000[09:20]000000[09:20]000000[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">000000[09:20]000000[09:20]000000[09:20]000000[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF23FB2B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="16392">
     <Sequence>7D</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>220000006B000000690000006C0000006E00000022</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">000000[09:20]0000003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">000000[09:20]000000[09:20]0000003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">000000[09:20]000000[09:20]000000[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4D900D</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>22000000630000006F0000006E0000006500000022</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">000000[09:20]0000003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">000000[09:20]000000[09:20]0000003A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">000000[09:20]000000[09:20]000000[09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4D900D</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
 </InternalSignatureCollection>
 <FileFormatCollection>
  <FileFormat ID="3606359" Name="JSONID2PRONOM Conversion" PUID="jsonid2pronom/1" MIMEType="application/json">
   <InternalSignatureID>923227904</InternalSignatureID>
   <InternalSignatureID>923227905</InternalSignatureID>
   <InternalSignatureID>923227906</InternalSignatureID>
  </FileFormat>
 </FileFormatCollection>
</FFSignatureFile>
